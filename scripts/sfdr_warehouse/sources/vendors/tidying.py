"""Cells of an extract that would mislead if they landed as they are."""

import re
from collections.abc import Collection, Mapping

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.reading import Table, currency_code, sql
from sfdr_warehouse.reading.body import is_figure
from sfdr_warehouse.reading.words import MISSING, shown, spaced
from sfdr_warehouse.sources import identifiers

_PLACEHOLDERS = MISSING | {
    "na",
    "nan",
    "none",
    "not available",
    "not applicable",
    "not disclosed",
    "no data",
    "unknown",
}
_LABEL = re.compile(r"((issuer|company|entity|fund|security|msci) )*(id|name|isin|lei|cusip|ticker|company)( code)?")
_FEWEST_PERCENTAGES = 10


def leave_out_labels(table: Table, identifiers: Collection[int], row: int) -> None:
    """An export may describe its columns in a second row, where an identifier's cell says only what it is."""
    for _, cells in table.fetch(f"source_row = {row}"):
        keys = [spaced(cells[at]) for at in identifiers if at < len(cells) and cells[at]]
        if any(map(is_figure, cells)):
            return
        if not keys and any(cell in ("%", "t") or currency_code(cell) for cell in cells):
            cause = "The row under the header gives units, but each column is read in the unit of its mapping"
            raise table.error(cause, "Leave the row out. If a unit differs, change that column's mapping.", row)
        if keys and all(map(_LABEL.fullmatch, keys)):
            table.leave_out([row], "labels")
            table.formats["labels"] = f"row {row}, left out"


def clean_codes(table: Table, columns: Mapping[int, set[str]]) -> None:
    """Undo what spreadsheets do to codes, and empty the placeholders, which would join all rows that have one.

    `columns` gives each column's fields.
    """
    cleaned = {}
    for at, fields in columns.items():
        marks = MISSING if fields & {"ticker", "name"} else _PLACEHOLDERS | {"0"}
        cell = f"c{at}"
        if "cusip" in fields:  # without its leading zeros, a CUSIP starts with another issuer's number
            whole = identifiers.whole_cusips(table.distinct(f"c{at}"))
            whole = {text: code for text, code in whole.items() if len(text) != 9}
            repaired = sql.translation(table.connection, cell, whole, "varchar")
            cell = f"case when length({cell}) = 9 then {cell} else {repaired} end"
        elif "nace_class" in fields:  # as a number, 06.10 became 6.1 and 0610 became 610.0
            cell = table.translate(at, _nace_class)
        elif not fields & {"ticker", "name"}:  # a column of numeric ids with gaps is saved as 1001.0
            cell = f"regexp_replace({cell}, '^([0-9]+)[.]0$', '\\1')"
        if "security_id" in fields:
            is_isin = f"regexp_full_match(c{at}, '{identifiers.ISIN_SHAPE}')"
            identifiers.check_digits(table, f"case when {is_isin} then c{at} end", "isin")
        cleaned[at] = f"case when not {sql.one_of(f'lower(c{at})', marks)} then {cell} end"
    table.rewrite(cleaned)


def _nace_class(text: str) -> str:
    if match := re.fullmatch(r"(\d\d?)[.,](\d\d?)", text):
        return f"{match[1]:0>2}.{match[2]:0<2}"
    return text.removesuffix(".0")


def drop_placeholders(table: Table, cells: str, words: Mapping[int, set[str]], keys: Collection[int]) -> None:
    """Keep a mark such as n/a only where the column's code list says what it means: no sector is called n/a."""
    marks = MISSING | {"na"}
    names = [table.names[at] for at in keys]
    known = [f"{table.names[at]} {word}" for at, listed in words.items() for word in listed & _PLACEHOLDERS]
    unlisted = [table.names[at] for at, listed in words.items() if not listed]
    table.connection.execute(
        f"""delete from {cells} where number_value is null and strlen(text_value) < 15
        and ({sql.one_of("lower(text_value)", marks)}
            or {sql.one_of("column_name", unlisted)} and {sql.one_of("lower(text_value)", _PLACEHOLDERS)})
        and not (text_value = 'NA' and {sql.one_of("column_name", names)})
        and not {sql.one_of("column_name || ' ' || lower(text_value)", known)}"""
    )


def report_unread_dates(table: Table, cells: str, columns: Collection[int]) -> None:
    query = f"""select column_name, count(*), min(source_row), arg_min(text_value, source_row) from {cells}
        where {sql.one_of("column_name", [table.names[at] for at in columns])} and date_value is null
            and not {sql.one_of("lower(text_value)", _PLACEHOLDERS)} group by 1 order by 1"""
    for name, count, row, text in table.connection.execute(query).fetchall():
        message = (
            f"{count:,} cells of {name}, such as {shown(text)}, are no year or date, so their figures take the "
            "extract's date and may seem newer than they are. Write them as 2024 or 2024-12-31."
        )
        table.findings.append(Finding("date_not_read", "warning", message, row, name))


def report_fractions(table: Table, cells: str, columns: Collection[int]) -> None:
    """A column that is mapped in percent and delivered as fractions is in range, and a hundred times too small."""
    query = f"""select column_name, min(source_row) from {cells}
        where {sql.one_of("column_name", [table.names[at] for at in columns])} and number_value <> 0
        group by 1 having count(*) >= {_FEWEST_PERCENTAGES} and max(abs(number_value)) <= 1 order by 1"""
    for name, row in table.connection.execute(query).fetchall():
        message = (
            f"{name} is mapped in percent, but no value is above 1. If it holds fractions, "
            "override its scale in a vendor_mappings file."
        )
        table.findings.append(Finding("percent_looks_like_fraction", "warning", message, row, name))
