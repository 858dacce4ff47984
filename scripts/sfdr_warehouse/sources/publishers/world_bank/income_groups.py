"""Income groups, from the CLASS workbook or the country metadata of an indicator download."""

import re
from collections.abc import Sequence
from datetime import date

from sfdr_warehouse.delivery import Delivery, FileOptions
from sfdr_warehouse.reading import Row, Sheet, Table, fold, open_sheets, sql
from sfdr_warehouse.sources.layout import Context
from sfdr_warehouse.sources.publishers.shapes import header_with, position
from sfdr_warehouse.sources.publishers.world_bank import cells
from sfdr_warehouse.sources.vendors.dating import clear_dates, extract_date, undated

_GROUP = ("income_group", "incomegroup")
_OWN_HEADERS = ("economy", "lending_category", "tablename", "table_name", "specialnotes", "region")
_COMPANIONS = {"composition", "compositions", "groups", "notes"}
_STATED = re.compile(r"(?:classifications set on|last updated(?: date)?:?)\s+(.{6,22})", re.IGNORECASE)
_METADATA = "Metadata_Country_"


def read(sheet: Sheet, context: Context) -> list[Delivery] | None:
    header = _header(sheet, context.options)
    if header is None:
        is_companion = fold(sheet.name) in _COMPANIONS and any(_header(s, context.options) for s in context.sheets)
        return [] if is_companion else None
    table = Table(sheet, header, context.options, context.connection)
    code, group = position(table, cells.COUNTRY_CODE), position(table, _GROUP)
    table.leave_out([number for number, _ in table.fetch(f"c{code} is null and c{group} is null")])  # subheadings
    day = context.options.as_of or _stated_date(table, context.sheets) or _date_of_download(table, context)
    if not (day := day or extract_date(table)):
        raise undated(table)
    country = cells.countries(table, code)
    figures = (
        f"(select source_row, {country} as country, {sql.literal(day)} as day, 'income_group' as indicator, "
        f"{table.text(group)} as cell, null as number from {table.rows} where cell is not null)"
    )
    return [cells.delivery(table, "World Bank income groups", figures, {code: "country", group: "income_group"})]


def _header(sheet: Sheet, options: FileOptions) -> Row | None:
    return header_with(sheet, options, cells.COUNTRY_CODE, _GROUP, _OWN_HEADERS)


def _stated_date(table: Table, sheets: Sequence[Sheet]) -> date | None:
    for sheet in sheets:
        for _, row in sheet.head:
            stated = _STATED.search(" ".join(filter(None, row))) if sum(map(bool, row)) < 3 else None
            if stated and (days := clear_dates(stated[1], table.options)):
                table.formats["date"] = f"{days[0]}, as stated in {sheet.name}"
                return days[0]
    return None


def _date_of_download(table: Table, context: Context) -> date | None:
    """Unpacked from its zip, the metadata has no date but that of the data file beside it."""
    data = context.path.with_name(context.path.name.removeprefix(_METADATA) or context.path.name)
    if data == context.path or not data.is_file():
        return None
    with open_sheets(data, FileOptions()) as sheets:
        return _stated_date(table, sheets)
