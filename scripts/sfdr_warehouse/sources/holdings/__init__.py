"""Holdings: the plain layout, the FinDatEx TPT, and any table whose headers say what they hold."""

from collections.abc import Callable
from functools import partial

from sfdr_warehouse.delivery import Delivery, FileOptions
from sfdr_warehouse.reading import Sheet, Table
from sfdr_warehouse.sources.holdings import headers, tpt
from sfdr_warehouse.sources.holdings.class_words import ASSET_CLASSES
from sfdr_warehouse.sources.holdings.headers import Columns
from sfdr_warehouse.sources.holdings.lines import read_lines
from sfdr_warehouse.sources.layout import Context, SheetLayout
from sfdr_warehouse.sources.misspellings import note_misspelt
from sfdr_warehouse.sources.units import joined_header

__all__ = ["ASSET_CLASSES", "LAYOUTS", "LOOSE_LAYOUTS"]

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
    "look_through_portfolio_id",
]


def _plain_header(cells: list[str], options: FileOptions) -> Columns:
    columns = headers.read_header(cells, options)
    return columns if columns.is_plain else Columns()


def _read(
    read_header: Callable[[list[str], FileOptions], Columns], sheet: Sheet, context: Context
) -> list[Delivery] | None:
    options = context.options
    header = sheet.find_header(lambda cells: read_header(cells, options).score())
    if header is None:
        return None
    columns, rows = read_header(header[1], options), 1
    if not options.columns and (joined := joined_header(sheet, header)):
        with_units = read_header(joined, options)
        # A unit that hides what a column holds, or stands under a column of codes, is no unit.
        if with_units.at.keys() >= columns.at.keys() and len(with_units.amounts) >= len(columns.amounts):
            header, columns, rows = (header[0], joined), with_units, 2
    table = Table(sheet, header, options, context.connection, header_rows=rows, keep_totals=True)
    table.check_options([*_PLAIN_COLUMNS, *headers.MEANINGS.values()])
    delivery = read_lines(table, columns)
    if columns.is_plain:
        note_misspelt(delivery, _PLAIN_COLUMNS)
    return [delivery]


LAYOUTS = [SheetLayout(("holdings",), reader) for reader in (partial(_read, _plain_header), tpt.read)]
LOOSE_LAYOUTS = [SheetLayout(("holdings",), partial(_read, headers.read_header))]
