"""Reading the number columns of a table."""

from collections.abc import Collection
from dataclasses import dataclass

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import currencies, numbers
from sfdr_warehouse.reading.numbers import COMMA, DOTS, POINT, Survey
from sfdr_warehouse.reading.sql import one_of, translation
from sfdr_warehouse.reading.table import Table
from sfdr_warehouse.reading.words import shown

_NAMES = {POINT: "point", COMMA: "comma", DOTS: "the last point"}
_MULTIPLE = "^([^A-Za-z]*[0-9]) ?([A-Za-z]{1,3})[.]?$"
_POWERS = {
    word: power
    for power, words in {3: "K TSD", 6: "M MM MN MLN MIO MIL", 9: "B BN BLN MRD BIL", 12: "TN TLN TRN"}.items()
    for word in words.split()
}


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
    if write_out_multiples(table, [at for at in columns if "text" in surveys[at].shapes]):
        return read_numbers(table, columns)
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


def write_out_multiples(table: Table, columns: Collection[int]) -> bool:
    """Turn cells such as 1.25BLN into 1.25E9, and say whether there were any.

    1,250M stays text, and so does an M beside MM: on some screens that is a thousand.
    """
    rewritten = {}
    for at in [at for at in columns if f"multiples in {table.key(at)}" not in table.formats]:
        words = table.distinct(f"nullif(upper(regexp_extract(c{at}, '{_MULTIPLE}', 2)), '')")
        powers = {word: _POWERS[word] for word in words if word in _POWERS}
        if "M" in powers and list(powers.values()).count(6) > 1:
            del powers["M"]
        number = f"regexp_extract(c{at}, '{_MULTIPLE}', 1)"
        is_pointed = table.options.decimal == POINT or (table.sheet.separator == "," and not table.options.decimal)
        grouping = "," if is_pointed else "[.]" if table.options.decimal else "[.,]"
        is_clear = f"not regexp_matches({number}, '(^|[^0-9.,])[1-9][0-9]{{0,2}}{grouping}[0-9]{{3}}$')"
        bare = f"regexp_replace({number}, ',([0-9]{{3}}[.])', '\\1')"
        power = translation(table.connection, f"upper(regexp_extract(c{at}, '{_MULTIPLE}', 2))", powers, "varchar")
        cell = f"case when {is_clear} then {bare} || 'E' || {power} end"
        if powers and table.fetch(f"{cell} is not null", limit=1):
            rewritten[at] = f"coalesce({cell}, c{at})"
            table.formats[f"multiples in {table.key(at)}"] = ", ".join(f"{word} is 1E{n}" for word, n in powers.items())
            if list(powers) == ["M"]:
                message = (
                    f"An M after the numbers of {table.key(at)} is read as millions. Check that it is no thousand."
                )
                table.findings.append(Finding("assumed_values", "warning", message, words["M"]))
    table.rewrite(rewritten)
    return bool(rewritten)


def _no_number(table: Table, column: int, text: tuple[int, str], *, has_numbers: bool) -> InputError:
    cause = f"{shown(text[1])} is not a number"
    if has_numbers or len(table.fetch(f"c{column} is not null", limit=2)) < 2 or column in table.grid.typed:
        return table.error(cause, "Correct the cell, or leave it empty.", text[0], column)
    remedy = "If the header means something else here, map it to another column or to ignore under `columns`."
    error = table.error(f"{cause}, nor is any other cell of the column", remedy, text[0], column)
    return error.instead("columns", {table.key(column): "ignore"}, "the column is not needed")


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
            raise _no_number(table, at, text, has_numbers=bool(found.shapes.keys() - {"text", "missing"}))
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
