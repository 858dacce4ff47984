"""Reading the number columns of a table."""

from collections.abc import Collection
from dataclasses import dataclass

from sfdr_warehouse.reading import currencies, numbers
from sfdr_warehouse.reading.numbers import COMMA, DOTS, POINT, Survey
from sfdr_warehouse.reading.sql import one_of
from sfdr_warehouse.reading.table import Table
from sfdr_warehouse.reading.words import shown

_NAMES = {POINT: "point", COMMA: "comma", DOTS: "the last point"}


@dataclass(frozen=True)
class NumberColumn:
    sql: str  # a percent sign has divided by 100
    survey: Survey


def read_numbers(table: Table, columns: Collection[int]) -> dict[int, NumberColumn]:
    """SQL for columns that must hold numbers. Ask for all of a table's at once: they are evidence for each other."""
    if not columns:
        return {}
    typed = table.grid.typed
    cells = " union all ".join(
        f"select {at} as position, source_row, c{at} as cell from {table.rows}"
        + (f" where n{at} is null or not isfinite(n{at})" if at in typed else "")
        for at in columns
    )
    surveys = numbers.survey(table.connection, f"({cells})", columns)
    result = {}
    for at, style in settle_styles(table, surveys, strict=columns).items():
        found = surveys[at]
        if found.is_plain and style == POINT and "missing" not in found.shapes:
            value = f"c{at}::double"
        else:
            value = numbers.value_sql(f"c{at}", style, found.currency_marks, is_plain=found.is_plain)
        if not found.is_plain:
            table.refuse(f"isinf({value})", at, "{} is too large to be a number", "Correct the cell.")
        result[at] = NumberColumn(f"coalesce(n{at}, {value})" if at in typed else f"({value})", found)
    return result


def settle_styles(
    table: Table, surveys: dict[int, Survey], strict: Collection[int], lenient: Collection[int] = ()
) -> dict[int, str]:
    """The style of each surveyed column. Text is refused in `strict` columns, and doubt in `lenient` ones too.

    Any other column is left out of the result when its style is in doubt.
    """
    used = {*strict, *lenient}
    neighbours = {style for at in used for style in surveys[at].proven} - {DOTS}
    styles = {}
    for at, found in surveys.items():
        if at in strict and (text := found.first("text")):
            raise table.error(f"{shown(text[1])} is not a number", "Correct the cell, or leave it empty.", text[0], at)
        style = _style(table, found, neighbours)
        if style is None:
            if at in used and (unsure := found.first("either.", "either,")):
                cause = f"{shown(unsure[1])} could have a decimal mark or a thousands mark"
                raise table.error(cause, numbers.DECIMAL_REMEDY, unsure[0], at)
        elif misfit := found.misfit(style):
            if at in used:
                why = "--decimal says" if table.options.decimal else "other cells of the column show"
                cause = f"{shown(misfit[1])} does not fit the decimal mark, which {why} is {_NAMES[style]}"
                raise table.error(cause, "Write the column's numbers one way, or correct --decimal.", misfit[0], at)
        else:
            styles[at] = style
    if marks := {_NAMES[styles[at]] for at in used if surveys[at].first(POINT, COMMA, DOTS, "either.", "either,")}:
        table.formats["decimal mark"] = " and ".join(sorted(marks))
    return styles


def _style(table: Table, found: Survey, neighbours: set[str]) -> str | None:
    if found.proven == {DOTS}:
        return DOTS
    if table.options.decimal:
        return table.options.decimal
    if found.proven:
        return min(found.proven, key=lambda style: found.shapes[style])
    marks = [mark for mark in (POINT, COMMA) if f"either{mark}" in found.shapes]
    if not marks:
        return POINT
    if len(neighbours) == 1:
        return next(iter(neighbours))
    if neighbours:
        return None
    if len(marks) == 1 and "long" in found.shapes:  # a column that writes 12345 does not group thousands
        return marks[0]
    # Codes such as 24.10 look like numbers, so a point in a column that is not read proves nothing.
    if _unread_styles(table) == {COMMA}:
        return COMMA
    if marks == [POINT] and (table.sheet.separator == "," or "format" in table.sheet.formats):
        return POINT
    return POINT if table.sheet.separator == "," and _unread_styles(table) == {POINT} else None


def _unread_styles(table: Table) -> set[str]:
    below = [cells for number, cells in table.sheet.head if number > table.header_row]
    typed = table.grid.typed
    return numbers.proven_styles(cell for cells in below for at, cell in enumerate(cells) if at not in typed)


def check_currency_marks(table: Table, column: int, marks: Collection[str], currency: str) -> None:
    """Refuse an amount such as "$ 12" on a row whose currency, an SQL expression, is another."""
    for mark in marks:
        longer = [other for other in marks if mark in other and other != mark]
        has_mark = f"contains(c{column}, '{mark}')" + "".join(f" and not contains(c{column}, '{m}')" for m in longer)
        differs = f"{has_mark} and not {one_of(currency, currencies.meanings(mark))}"
        table.refuse(differs, column, "{} is not in the currency given for the row", "Correct one of the two.")
