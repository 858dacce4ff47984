"""Recognising a file by its content, and reading it into temporary tables."""

import math
from itertools import takewhile
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse import declarations, own_fields
from sfdr_warehouse.delivery import Delivery, FileOptions, Finding
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Sheet, body, currency_code, dates, markdown, open_sheets, sql
from sfdr_warehouse.reading.words import shown, suggest
from sfdr_warehouse.sources import across, holdings, plain, publishers, texts, unrecognised, vendors
from sfdr_warehouse.sources.layout import Context, FileLayout, Layout, SheetLayout

# The first layout that accepts a sheet reads it, so those that ask the most of a header come first.
LAYOUTS: list[Layout] = [
    *publishers.LAYOUTS,
    *plain.LAYOUTS,
    *holdings.LAYOUTS,
    *vendors.LAYOUTS,
    *plain.EXTRACT_LAYOUTS,
    *holdings.LOOSE_LAYOUTS,
]
_MOST_ROWS, _TITLE_ROWS = 200_000, 15
KINDS = sorted({kind for layout in LAYOUTS for kind in layout.kinds})


def read_file(path: Path, options: FileOptions, connection: DuckDBPyConnection) -> list[Delivery]:
    """Every table that the file holds. Call it outside a transaction: a failed attempt to parse would abort one."""
    check_options(options, path.name)
    if path.suffix.lower() in markdown.SUFFIXES and path.is_file():
        return [texts.read(path, options, connection)]
    before = _temporary_tables(connection)
    with own_fields.made_known(connection), open_sheets(path, options) as sheets:
        deliveries = _read(Context(path, sheets, options, connection))
    _account_for(deliveries, options)
    kept = {table for delivery in deliveries for table in delivery.tables.values()}
    for table in _temporary_tables(connection) - before - kept:
        connection.execute(f"drop table {table}")
    return deliveries


def explaining_kinds(path: Path, options: FileOptions) -> set[str]:
    """The kinds of its tables that say how other files are read, and so must land before them."""
    kinds = set(declarations.EXPLAINING_KINDS)
    if options.kind:
        return kinds & {options.kind}
    try:
        # Thousands of times more than any set of rules, and slow to open twice.
        if path.is_dir() or path.stat().st_size > 2**20:
            return set()
        with open_sheets(path, options) as sheets:
            return kinds & {plain.kind_of(sheet, options) for sheet in sheets}
    except (InputError, OSError):
        return set()  # read_file reports it


def reading_order(kinds: set[str]) -> int:
    """Of a file with these explaining kinds. A mapping may name a field of the firm's own."""
    return 0 if "own_fields" in kinds else 1 if kinds else 2


def _read(context: Context) -> list[Delivery]:
    for layout in _layouts(context) if not context.options.field else ():
        if isinstance(layout, FileLayout) and (deliveries := layout.read(context)):
            return deliveries
    read = {sheet: _read_described(sheet, context) for sheet in context.sheets}
    read |= holdings.as_parts(read, context, _read_described)
    deliveries = [delivery for found in read.values() for delivery in found or []]
    unread = [sheet for sheet, found in read.items() if found is None]
    if not deliveries:
        raise unrecognised.refusal(context, unread)
    for sheet in unread:
        is_table = sum(sum(map(bool, cells)) > 2 for _, cells in sheet.head) > 2 or holdings.is_class(sheet.name)
        message = f"{sheet.file} has no known layout and was not loaded. If it holds data, load it with --sheet."
        deliveries[0].findings.append(Finding("sheet_not_read", "warning" if is_table else "info", message))
    return deliveries


def _layouts(context: Context) -> list[Layout]:
    return [layout for layout in LAYOUTS if context.options.kind in (None, *layout.kinds)]


def _read_described(sheet: Sheet, context: Context) -> list[Delivery] | None:
    if not sheet.head:
        return []
    try:
        return across.read(sheet, context, _read_sheet) if context.options.field else _read_sheet(sheet, context)
    except InputError as error:
        raise _by_its_cause(error, sheet) from None


def _read_sheet(sheet: Sheet, context: Context) -> list[Delivery] | None:
    readers = (layout.read(sheet, context) for layout in _layouts(context) if isinstance(layout, SheetLayout))
    return next((result for result in readers if result is not None), None)


def _account_for(deliveries: list[Delivery], options: FileOptions) -> None:
    """Refuse an option that changed nothing because the layout has no use for it, and record the rows left out."""
    for option in ("skip_rows", "scale", "units"):
        if deliveries and getattr(options, option) and not any(option in each.applied for each in deliveries):
            cause = f"`{option}` applies to no column of this file, which is read as {deliveries[0].layout}"
            remedy = "Leave out the option. A vendor's column takes its scale from a vendor_mappings file."
            raise InputError(cause, remedy, file=deliveries[0].source_file)
    for delivery in deliveries:
        unusual = [rows for rows in delivery.left_out if not rows.is_routine]
        delivery.findings += [Finding("rows_left_out", "info", f"Left out {rows}.", rows.rows[0]) for rows in unusual]


def _by_its_cause(error: InputError, sheet: Sheet) -> InputError:
    """A fault in a row is only a symptom if another table starts there, unless an option would settle it."""
    if not error.row or error.row > _MOST_ROWS or "second table" in error.cause or "--" in error.remedy:
        return error
    last = error.row + _TITLE_ROWS
    try:
        start = body.second_header(takewhile(lambda row: row[0] <= last, sheet.rows()))
    except InputError:
        return error
    if start is None or start < error.row - _TITLE_ROWS:
        return error
    cause = f"A second table seems to start at row {start}, and cannot be read as part of the first ({error.cause})"
    remedy = f"Say where each table is with --header-row and --last-row. If there is only one: {error.remedy}"
    refusal = InputError(cause, remedy, file=error.file, row=error.row, column=error.column)
    above = [
        number for number, cells in takewhile(lambda row: row[0] < start, sheet.rows()) if sum(map(bool, cells)) > 1
    ]
    return refusal.proposing("last_row", max(above, default=start - 1), "only the first table is wanted")


def check_options(options: FileOptions, file: str) -> None:
    for option, value, known in (
        ("--kind", options.kind, KINDS),
        ("--decimal", options.decimal, (".", ",")),
        ("--date-order", options.date_order, dates.ORDERS),
        ("--asset-class", options.asset_class, holdings.ASSET_CLASSES),
    ):
        if value is not None and value not in known:
            raise InputError(f"{option} cannot be {shown(value)}", suggest(value, known), file=file)
    if options.currency is not None and not currency_code(options.currency):
        raise InputError(f"--currency cannot be {shown(options.currency)}", "Use an ISO code such as EUR.", file=file)
    if options.last_row is not None and options.last_row <= (options.header_row or 0):
        raise InputError(f"--last-row cannot be {options.last_row}", "Give a row below the header.", file=file)
    if options.nav is not None and not (math.isfinite(options.nav) and options.nav > 0):
        raise InputError(f"--nav cannot be {options.nav}", "Give an amount above zero.", file=file)


def _temporary_tables(connection: DuckDBPyConnection) -> set[str]:
    query = f"select table_name from duckdb_tables() where temporary and prefix(table_name, '{sql.PREFIX}')"
    return {name for (name,) in connection.execute(query).fetchall()}
