"""Indicator downloads: the bulk CSV or workbook, and DataBank extracts with years or with series across."""

import re

from sfdr_warehouse.delivery import Delivery, FileOptions
from sfdr_warehouse.reading import Row, Sheet, Table, fold, normalise, sql
from sfdr_warehouse.sources.layout import Context
from sfdr_warehouse.sources.publishers.shapes import header_with, keep_rows, position, unpivoted, year_columns
from sfdr_warehouse.sources.publishers.world_bank import cells

_COUNTRY = ("country_code",)
_INDICATOR = ("indicator_code", "series_code")
_TIME = ("time", "year")
_NOTES = re.compile("(series|country|footnote)metadata|definitionandsource")
_SERIES_HEADER = re.compile(r"(.*?) *\[(\w+(?:\.\w+)+)\]")


def read(sheet: Sheet, context: Context) -> list[Delivery] | None:
    if _is_notes(sheet, context.options):
        if len(context.sheets) > 1:
            return []
        # Unpacked into an input folder, it must not stop the load.
        return [Delivery(cells.SOURCE, "World Bank notes, without figures", cells.SOURCE, sheet.file, {}, row_count=0)]
    header = _header(sheet, context.options)
    if header is None:
        return None
    table = Table(sheet, header, context.options, context.connection)
    return [_years_across(table) if year_columns(table.headers) else _series_across(table)]


def _header(sheet: Sheet, options: FileOptions) -> Row | None:
    header = header_with(sheet, options, _COUNTRY, _INDICATOR)
    if header and year_columns(header[1]):
        return header
    header = header_with(sheet, options, _COUNTRY, _TIME)
    return header if header and any(map(_SERIES_HEADER.fullmatch, header[1])) else None


def _is_notes(sheet: Sheet, options: FileOptions) -> bool:
    """The descriptions that come with a download. DataBank's start with a copy of the data, so the name must tell."""
    if header_with(sheet, options, _INDICATOR, ["source_note"]):
        return True
    return bool(_NOTES.search(fold(sheet.name)) and header_with(sheet, options, (*_INDICATOR, "code")))


def _years_across(table: Table) -> Delivery:
    code, indicator = position(table, _COUNTRY), position(table, _INDICATOR)
    table.refuse(f"c{indicator} is null", indicator, "The row has no indicator code", "Fill in the cell.")
    title = table.find("indicator_name", "series_name")
    titles = "''" if title is None else f"coalesce(min(c{title}), '')"
    query = f"select c{indicator}, {titles}, min(source_row) from {table.rows} group by 1 order by 3"
    found = {name: (text, row) for name, text, row in table.connection.execute(query).fetchall()}
    table.findings += cells.check_indicators(table.connection, table.sheet.file, found)
    known = cells.mapped_indicators(table.connection)
    used = [name for name in found if normalise(name) in known]
    keep_rows(table, sql.one_of(f"c{indicator}", used))
    table.formats["indicators"] = ", ".join(used)
    years = year_columns(table.headers)
    keys = f"{cells.countries(table, code)} as country, {table.translate(indicator, normalise)} as indicator"
    figures = f"(select *, make_date(label, 12, 31) as day from {unpivoted(table, years, keys)})"
    layout = "World Bank DataBank extract" if table.names[indicator] == "series_code" else "World Bank bulk download"
    return cells.delivery(
        table, layout, figures, {code: "country", indicator: "indicator"} | dict.fromkeys(years, "value")
    )


def _series_across(table: Table) -> Delivery:
    code, time = position(table, _COUNTRY), position(table, _TIME)
    series = {at: match for at, header in enumerate(table.headers) if (match := _SERIES_HEADER.fullmatch(header))}
    found = {match[2]: (match[1], table.header_row) for match in series.values()}
    table.findings += cells.check_indicators(table.connection, table.sheet.file, found)
    known = cells.mapped_indicators(table.connection)
    used = {at: normalise(match[2]) for at, match in series.items() if normalise(match[2]) in known}
    country, day = cells.countries(table, code), table.date(time, years=True)
    table.refuse(f"{day} is null", time, "The row has no year", "Fill in the cell.")
    figures = f"(select *, label as indicator from {unpivoted(table, used, f'{country} as country, {day} as day')})"
    return cells.delivery(table, "World Bank DataBank extract", figures, {code: "country", time: "year"} | used)
