"""Holdings: the plain layout, the FinDatEx TPT, and any table whose headers say what they hold."""

from dataclasses import replace
from functools import partial
from itertools import zip_longest

from sfdr_warehouse.delivery import Delivery, Finding
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Row, Sheet, Table, fold
from sfdr_warehouse.sources.holdings import headers, nport, tables, tpt
from sfdr_warehouse.sources.holdings.class_words import ASSET_CLASSES
from sfdr_warehouse.sources.holdings.lines import read_lines
from sfdr_warehouse.sources.holdings.sheets import as_parts, is_class
from sfdr_warehouse.sources.identifiers import are_isins
from sfdr_warehouse.sources.layout import Context, FileLayout, Layout, SheetLayout
from sfdr_warehouse.sources.misspellings import note_misspelt
from sfdr_warehouse.sources.units import joined_header

__all__ = ["ASSET_CLASSES", "LAYOUTS", "LOOSE_LAYOUTS", "as_parts", "is_class"]

_PLAIN_COLUMNS = [
    "portfolio_id",
    "as_of_date",
    "security_id",
    "market_value",
    "currency",
    "weight",
    "name",
    "quantity",
    "nominal",
    "nominal_currency",
    "isin",
    "lei",
    "cusip",
    "ticker",
    "issuer_id",
    "issuer_name",
    "asset_class",
    "country",
    "bond_label",
    "is_eu_green_bond",
    "taxonomy_proceeds_share",
    "look_through_portfolio_id",
]
_TRADES = {"orderid", "orderno", "buysell", "transactiontype", "tradeid", "transactionid"}


def _read_plain(sheet: Sheet, context: Context) -> list[Delivery] | None:
    def score(cells: list[str]) -> int:
        columns = headers.read_header(cells, context.options)
        return columns.score() if columns.is_plain else 0

    header = sheet.find_header(score)
    return [_read_table(sheet, header, context)] if header else None


def _read_statement(sheet: Sheet, context: Context) -> list[Delivery] | None:
    """A broker's statement opens with field names and values, and must not be taken for a vendor's long layout."""
    return _read_loose(sheet, context) if tables.is_tagged(sheet.head[0]) else None


def _read_loose(sheet: Sheet, context: Context) -> list[Delivery] | None:
    is_said = context.options.kind is not None
    if context.options.portfolio and len(context.sheets) == 1:  # so that Name and Value head no sheet of notes
        context = replace(context, options=replace(context.options, kind="holdings"))
    read_header = partial(headers.read_header, options=context.options)

    def header_of(part: Sheet) -> Row | None:
        return part.find_header(lambda cells: read_header(cells).score())

    if (header := header_of(sheet) or _above_isins(sheet, context)) is None:
        return None
    if not is_said and (sign := next((cell for cell in header[1] if fold(cell) in _TRADES), None)):
        remedy = "Export the positions on one date. If these are positions, give --kind holdings."
        raise InputError("The table lists trades, not holdings", remedy, file=sheet.file, row=header[0], column=sign)
    lists = tables.split(sheet, header, read_header, context)
    deliveries = [_read_table(each, header_of(each) or header, context) for each in lists]
    for delivery in deliveries:
        tables.refuse_overlap(delivery, context)
    if tables.is_tagged(header):
        message = (
            f"Of this statement only {header[1][0]} is loaded. Cash is in another of its tables: add it with --part."
        )
        deliveries[0].findings.append(Finding("sheet_not_read", "warning", message, header[0]))
    return tables.without_repeats(deliveries, context) if len(deliveries) > 1 else deliveries


def _above_isins(sheet: Sheet, context: Context) -> Row | None:
    """A header that names the values, where only the cells show which column says what is held."""
    header = sheet.find_header(lambda cells: headers.read_header(cells, context.options).has_value)
    below = [cells for row, cells in sheet.head if header and row > header[0]]
    return header if any(map(are_isins, zip_longest(*below, fillvalue=""))) else None


def _read_table(sheet: Sheet, header: Row, context: Context) -> Delivery:
    options = context.options
    columns, rows = headers.read_header(header[1], options), 1
    if not options.columns and (joined := joined_header(sheet, header)):
        with_units = headers.read_header(joined, options)
        # A unit that hides what a column holds, or stands under a column of codes, is no unit.
        if with_units.at.keys() >= columns.at.keys() and len(with_units.amounts) >= len(columns.amounts):
            header, columns, rows = (header[0], joined), with_units, 2
    table = Table(sheet, header, options, context.connection, header_rows=rows, keep_totals=True, checks_widths=False)
    table.check_options([*_PLAIN_COLUMNS, *headers.MEANINGS.values()])
    delivery = read_lines(table, columns)
    if columns.is_plain:
        note_misspelt(delivery, _PLAIN_COLUMNS)
    return delivery


def _read_filing(context: Context) -> list[Delivery] | None:
    return nport.read(context, _read_table)


LAYOUTS: list[Layout] = [
    FileLayout(("holdings",), _read_filing),
    *(SheetLayout(("holdings",), reader) for reader in (_read_plain, tpt.read, _read_statement)),
]
LOOSE_LAYOUTS = [SheetLayout(("holdings",), _read_loose)]
