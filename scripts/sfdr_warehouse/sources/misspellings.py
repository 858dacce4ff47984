"""A column that is ignored because of a slip in its header."""

from collections.abc import Iterable

from sfdr_warehouse.delivery import Delivery, Finding
from sfdr_warehouse.reading.words import nearest, normalise


def note_misspelt(delivery: Delivery, known: Iterable[str]) -> None:
    absent = [name for name in known if name not in delivery.mapped_columns.values()]
    for header in delivery.ignored_columns:
        if close := nearest(normalise(header), absent, cutoff=0.82):
            message = f"The column {header} is not known and was not loaded. Did you mean {close}?"
            delivery.findings.append(Finding("misspelt_column", "warning", message, delivery.header_row, header))
