"""A breakdown's full list as a file. Its column `contribution` adds up to the figure."""

import csv
from collections.abc import Iterable, Iterator
from pathlib import Path

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.explaining.breakdown import Breakdown
from sfdr_warehouse.explaining.narrating import origin, summary
from sfdr_warehouse.exports import files
from sfdr_warehouse.exports.plain_text import no_formula, printable
from sfdr_warehouse.marts.lookup import MADE_UP, Record

EXTENSIONS = (".csv", ".xlsx")

_COLUMNS = [
    *("portfolio_id", "metric_id", "as_of_date", "investee_id", "investee_name", "investee_class", "contribution"),
    *("contribution_at_date", "numerator", "net_value_eur", "eligible_eur", "covered_eur", "evic_eur", "ownership"),
    *("datum", "quality", "data_date", "gap_reason", "source_file", "source_row", "evic_source_file"),
    *("evic_source_row", "look_through_paths", "inputs", "is_peer_estimate"),
]
_POSITIONS = ["security_id", "look_through_path", "value_eur", "source_file", "source_row"]
_INPUTS = [
    *("field", "number_value", "text_value", "unit", "data_date", "quality", "source_file", "source_row"),
    "peer_estimate",
]


def write_list(breakdown: Breakdown, out: Path) -> None:
    if not breakdown.dates:
        raise SfdrError("The figure was published by other means, so there is no list to write. Leave out --out.")
    with files.replacing(out) as path:
        (_write_csv if out.suffix.lower() == ".csv" else _write_workbook)(breakdown, path)


def _rows(breakdown: Breakdown) -> Iterator[Record]:
    for line in breakdown.lines:
        yield line | {
            "metric_id": breakdown.metric["metric_id"],
            "look_through_paths": "; ".join(dict.fromkeys(row["look_through_path"] for row in line["positions"])),
            "inputs": "; ".join(f"{row['field']} = {_exact(row)} ({origin(row)})" for row in line["inputs"]),
        }


def _exact(row: Record) -> str:
    return f"{row['number_value']:.15g}" if row["number_value"] is not None else row["text_value"] or "unknown"


def _write_csv(breakdown: Breakdown, path: Path) -> None:
    _write_rows(_COLUMNS, _rows(breakdown), path, is_made_up=breakdown.question.is_made_up)


def write_rows(rows: list[Record], out: Path, *, is_made_up: bool) -> None:
    """A list that is a mart's rows as they are."""
    from sfdr_warehouse.exports.workbooks import new_book

    if not rows:
        raise SfdrError("No holding bears on this, so there is no list to write. Leave out --out.")
    with files.replacing(out) as path:
        if out.suffix.lower() == ".csv":
            _write_rows(list(rows[0]), rows, path, is_made_up=is_made_up)
            return
        notice = {"notice": MADE_UP} if is_made_up else {}
        with new_book(path) as book:
            book.add_list("Holdings", [*rows[0], *notice], ([*row.values(), *notice.values()] for row in rows))


def _write_rows(columns: list[str], rows: Iterable[Record], path: Path, *, is_made_up: bool) -> None:
    notice = {"notice": MADE_UP} if is_made_up else {}
    with path.open("w", encoding="utf-8-sig", newline="") as file:  # Excel takes UTF-8 only with the mark
        writer = csv.writer(file)
        writer.writerow([*columns, *notice])
        for row in rows:
            cells = [*(row[name] for name in columns), *notice.values()]
            writer.writerow([no_formula(printable(cell)) if isinstance(cell, str) else cell for cell in cells])


def _write_workbook(breakdown: Breakdown, path: Path) -> None:
    from sfdr_warehouse.exports.workbooks import new_book

    with new_book(path) as book:
        book.add_list("Contributions", _COLUMNS, ([row[name] for name in _COLUMNS] for row in _rows(breakdown)))
        key = ["as_of_date", "investee_id", "investee_name"]
        for title, part, names in (("Positions", "positions", _POSITIONS), ("Inputs", "inputs", _INPUTS)):
            rows = (
                [*(line[name] for name in key), *(row[name] for name in names)]
                for line in breakdown.lines
                for row in line[part]
            )
            book.add_list(title, [*key, *names], rows)
        about = book.workbook.add_worksheet("About")
        about.set_column(0, 0, 130)
        for index, item in enumerate(summary(breakdown)):
            book.put(about, index, 0, item.text.strip(), text_wrap=True, bold=item.style == "bold")
