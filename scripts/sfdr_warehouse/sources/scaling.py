"""What a column's numbers are multiplied by: the options `units` and `scale`, or else what the file states."""

import math
import re
from collections.abc import Mapping

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Table, is_missing, sql
from sfdr_warehouse.reading.body import is_figure
from sfdr_warehouse.reading.limits import PHRASE
from sfdr_warehouse.reading.words import shown
from sfdr_warehouse.sources import units

_MOST_UNITS = 30
_UNIT_HEADER = re.compile(r"(^|_)(unit|uom|scale|einheit|unidad|unite|unita|eenheid|multiplier)($|_)")


def scaled(
    table: Table, column: int, cells: str, wanted: str, *, stated: float | None = None, is_amount: bool | None = None
) -> str:
    """SQL for a column's numbers in the unit wanted."""
    by = multiplier(table, column, wanted, stated=stated, is_amount=is_amount)
    return cells if by is None else f"({cells} * {by})"


def multiplier(
    table: Table, column: int, wanted: str, *, stated: float | None = None, is_amount: bool | None = None
) -> str | None:
    """SQL for each row's factor, or None where it is 1.

    `stated` is the file's own, where the caller has read it. A `scale` without headers is for what `is_amount`, as
    money is.
    """
    given = _given(table, column, wanted == "currency" if is_amount is None else is_amount)
    label = f"unit of {table.key(column)}"
    if (unit_column := _unit_columns(table).get(column)) is not None:
        table.applied.add("units")
        table.formats[label] = f"from {table.key(unit_column)}" + (f", times {given:g}" if given else "")
        return f"({_by_row(table, column, unit_column, wanted)} * {given or 1.0!r}::double)"
    own = _stated(table, column, wanted, is_needed=given is None) if stated is None else stated
    if given is None:
        _doubt(table, column, own)
    elif own != 1 and not math.isclose(own, given):
        message = f"The file's own unit for {table.key(column)} is {own:g}, and --scale {given:g} is used in its place."
        table.findings.append(Finding("assumed_values", "warning", message, table.header_row, table.headers[column]))
    by = given or own
    if by == 1 or (wanted == "share" and column in table.sheet.percent_columns()):
        return None
    table.formats[label] = f"times {by:g}"
    # A cell that is written as 25% is a fraction already.
    return (
        f"(case when contains(c{column}, '%') then 1 else {by!r}::double end)"
        if wanted == "share"
        else f"{by!r}::double"
    )


def _given(table: Table, column: int, is_amount: bool) -> float | None:
    scale = table.options.scale
    if isinstance(scale, dict):
        scale = {table.position(header, "scale"): by for header, by in scale.items()}.get(column)
    elif not is_amount:
        return None
    if scale is not None:
        table.applied.add("scale")
    return scale


def _stated(table: Table, column: int, wanted: str, *, is_needed: bool) -> float:
    try:
        return units.factor(table.headers[column], wanted) if units.is_mapped(table, column) else 1
    except InputError as error:
        if not is_needed:
            return 1
        remedy = error.remedy.replace("--scale", "`scale` for the column in sfdr.yml")
        refusal = table.error(error.cause, remedy, table.header_row, column)
        raise refusal.proposing("scale", {table.key(column): 1}, "the numbers are in the field's own unit") from None


def _doubt(table: Table, column: int, own: float) -> None:
    header = table.headers[column]
    if own != 1 and f"multiples in {table.key(column)}" in table.formats:
        cause = f"The file gives the unit {own:g} for the column, and some cells have a multiple of their own"
        raise table.error(cause, "Give --scale: it is 1 if the cells are complete.", table.header_row, column)
    if own == 1 and units.is_mapped(table, column) and (words := units.unknown_words(units.unit_part(header))):
        message = (
            f"{shown(words[0])} in the header {shown(header)} may be a unit, and is not known, so the numbers are "
            "loaded as they stand. Give --scale, which is 1 if that is right."
        )
        table.findings.append(Finding("unit_not_understood", "warning", message, table.header_row, header))


def _unit_columns(table: Table) -> dict[int, int]:
    return {table.position(one, "units"): table.position(its, "units") for one, its in table.options.units.items()}


def _by_row(table: Table, column: int, unit_column: int, wanted: str) -> str:
    reworded, has_figure = table.reworded("unit"), f"{table.text(column)} is not null"
    cause = f"The row gives no unit for {table.key(column)}"
    table.refuse(f"{has_figure} and {table.text(unit_column)} is null", unit_column, cause, "Fill in the cell.")
    factors = {}
    for text, row in table.distinct(f"case when {has_figure} then c{unit_column} end").items():
        try:
            if units.unknown_words(reworded(text)):
                raise InputError(f"{shown(text)} is not a known unit", "")
            factors[text] = float(units.factor(reworded(text), wanted))
        except InputError as error:
            remedy = "Translate it to a unit such as t, kt, Mt, GWh or EUR m in sfdr.yml, under `values`."
            refusal = table.error(error.cause, remedy, row, unit_column)
            raise refusal.proposing("values", {"unit": {text: "UNIT"}}, "you write its unit for UNIT") from None
    return sql.translation(table.connection, f"c{unit_column}", factors, "double")


def currency_of_units(table: Table, amounts: list[int], currency: int | None) -> int | None:
    """The column of currencies. Units such as `USD m` make one where there is none, and must agree with any other."""
    reworded = table.reworded("unit")
    for at, unit_column in _unit_columns(table).items():
        codes = {text: units.in_header(reworded(text)).currency for text in table.distinct(f"c{unit_column}")}
        if at not in amounts or not any(codes.values()):
            continue
        cells = sql.translation(table.connection, f"c{unit_column}", codes, "varchar")
        if currency is None:
            currency = table.add_column("currency", cells)
        cause = "{} is not in the currency given for the row"
        table.refuse(f"{cells} <> {table.currency(currency)}", unit_column, cause, "Correct one of the two.")
    return currency


def unit_columns_used(table: Table) -> dict[int, str]:
    return {its: f"unit of {table.key(one)}" for one, its in _unit_columns(table).items()}


def unsaid_units(table: Table, unread: list[int], wanted: Mapping[int, str]) -> tuple[int, list[int]] | None:
    """An unread column whose cells are units, and the columns among `wanted` whose numbers it would change."""
    said = _unit_columns(table)
    open_columns = {at: unit for at, unit in wanted.items() if at not in said and not is_scaled(table, at, unit)}
    found = _columns_of_units(table, [at for at in unread if at not in said.values()])
    for column, texts in found.items():
        nearest = [at for at in open_columns if min(found, key=lambda its: abs(its - at - 0.1)) == column]
        if changed := [at for at in nearest if any(_changes(text, open_columns[at]) for text in texts)]:
            return column, sorted(changed, key=lambda at: abs(at - column))
    return None


def warn_of_unknown_units(table: Table, unread: list[int]) -> None:
    """A column that is headed as units says something, even in words that are not known."""
    said = _unit_columns(table).values()
    for at in [at for at in unread if _UNIT_HEADER.search(table.names[at]) and at not in said]:
        unknown = [text for text in table.distinct(table.text(at)) if units.unknown_words(text[:PHRASE])]
        if unknown:
            message = (
                f"The column {table.key(at)} may give units, such as {shown(unknown[0])}, and is not used. In "
                "sfdr.yml, name it under `units`, or map it to ignore under `columns`."
            )
            table.findings.append(Finding("unit_not_understood", "warning", message, table.header_row, table.key(at)))


def varying_units(table: Table, unread: list[int]) -> list[int]:
    """The columns that give units of one kind in several sizes."""
    found = {at: {units.in_header(text) for text in texts} for at, texts in _columns_of_units(table, unread).items()}
    return [
        at for at, each in found.items() if len({u.measure for u in each}) < len({(u.measure, u.scale) for u in each})
    ]


def _columns_of_units(table: Table, unread: list[int]) -> dict[int, list[str]]:
    below = [cells for row, cells in table.sheet.head if row > table.header_row]
    found = {}
    for at in unread:
        sample = {cells[at] for cells in below if at < len(cells) and not is_missing(cells[at])}
        is_named = bool(_UNIT_HEADER.search(table.names[at]))
        if table.names[at] != "ignore" and len(sample) <= _MOST_UNITS and (is_named or _are_units([*sample])):
            texts = [text for text in table.distinct(f"c{at}") if not is_missing(text)]
            if len(texts) <= _MOST_UNITS and _are_units(texts, is_named=is_named):
                found[at] = texts
    return found


def is_scaled(table: Table, column: int, wanted: str) -> bool:
    return _given(table.draft(), column, wanted == "currency") is not None


def _are_units(texts: list[str], *, is_named: bool = False) -> bool:
    """A lone K or M may be a grade, unless the header says that it is a unit."""
    known = [text for text in texts if len(text) < 40 and not units.unknown_words(text) and not is_figure(text)]
    sized = [
        unit
        for text in known
        if (len(text) > 1 or is_named) and ((unit := units.in_header(text)).measure or unit.scale != 1)
    ]
    is_power = is_named and any(text in ("1000", "1000000") for text in texts)
    return is_power or (bool(sized) and len(known) * 2 >= len(texts))


def _changes(text: str, wanted: str) -> bool:
    unit, ours = units.in_header(text), units.in_header(wanted)
    is_of_kind = unit.measure == ours.measure or (unit.measure is None and not unit.currency)
    try:
        return is_of_kind and unit.is_ratio == ours.is_ratio and units.factor(text, wanted) != 1
    except InputError:
        return True
