"""Why no layout took a file, and the options that would describe it."""

import re
from collections.abc import Iterator
from itertools import islice

from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Row, Sheet, body, country_code, describing, is_missing, limits, numbers
from sfdr_warehouse.reading.words import shown
from sfdr_warehouse.reading.xml_document import XmlDocument
from sfdr_warehouse.sources import across, identifiers, lookalikes, plain, publishers, vendors
from sfdr_warehouse.sources.holdings import headers
from sfdr_warehouse.sources.layout import Context

_SEARCHED_ROWS = 20_000  # for a header that is too far down to be read unasked


def refusal(context: Context, sheets: list[Sheet]) -> InputError:
    options, file = context.options, context.path.name
    if any(isinstance(sheet, XmlDocument) for sheet in context.sheets):
        return InputError("This is XML, but neither a workbook nor Form N-PORT", "Save it as CSV or xlsx.", file=file)
    if not sheets:
        return InputError("The file holds no table", "Give a table as CSV, Excel or Parquet.", file=file)
    sheet = sheets[0]
    if options.field:
        cause = "With --field the header needs years or dates, and none is found"
        return InputError(cause, "Leave out --field, or give --header-row.", file=sheet.file)
    known = lookalikes.why_unread(sheet) or publishers.sbti.why_unread(sheet, context) or _too_far_down(sheet, options)
    if known := known or across.why_unread(sheet, options) or vendors.why_unread(sheet, context):
        return known
    row, cells = max(sheet.candidates, key=lambda row: sum(not body.is_figure(cell) for cell in row[1] if cell))
    seen = ", ".join(shown(cell) for cell in [cell for cell in cells if cell][:12])
    cause = f"The header fits no {f'layout of kind {options.kind}' if options.kind else 'known layout'}: {seen}"
    remedy = "Say what the file is with --kind, and map its headers under `columns` in sfdr.yml (see docs/inputs.md)."
    remedy = plain.missing_columns(sheet, options) or remedy
    if sheet.header_row is None and len(sheet.head) == limits.HEAD_ROWS:
        remedy += f" Below the first {limits.HEAD_ROWS} filled rows, a header is found only with --header-row."
    error = InputError(cause, remedy, file=sheet.file, row=row)
    return _as_holdings(error, sheet, (row, cells), options) if options.kind in (None, "holdings") else error


def _too_far_down(sheet: Sheet, options: FileOptions) -> InputError | None:
    if sheet.header_row is not None or len(sheet.head) < limits.HEAD_ROWS:
        return None
    widest = max(sum(map(bool, cells)) for _, cells in sheet.head)
    for row, cells in _rows_past_the_head(sheet):
        filled = [cell for cell in cells if cell]
        is_labels = len(filled) > 1 and not any(map(body.is_figure, filled))
        if is_labels and (len(filled) > widest + 1 or headers.read_header(cells, options).score()):
            cause = f"This seems to be the header, but it is past the limit of {limits.HEAD_ROWS} filled rows"
            error = InputError(cause, "Give --header-row.", file=sheet.file, row=row)
            return error.proposing("header_row", row, "that row is the header")
    return None


def _rows_past_the_head(sheet: Sheet) -> Iterator[Row]:
    try:
        yield from islice(sheet.rows(), limits.HEAD_ROWS, _SEARCHED_ROWS)
    except InputError:
        return


def _as_holdings(error: InputError, sheet: Sheet, header: Row, options: FileOptions) -> InputError:
    """Propose, by their cells, the columns that a list of holdings needs."""
    row, labels = header
    if any(identifiers.isin_in(cell) or body.is_figure(cell) for cell in labels) and header == sheet.head[0]:
        row, labels = 0, [""] * len(labels)
    below = [cells for number, cells in sheet.head if number > row]
    known = headers.read_header(labels, options)
    taken = {*known.at.values(), *describing.mapped_to(labels, options)}
    free = {
        at: cells
        for at in range(len(labels))
        if at not in taken and (cells := [each[at] for each in below if at < len(each) and not is_missing(each[at])])
    }
    guesses = {
        "isin": next((at for at, cells in free.items() if identifiers.are_isins(cells)), None),
        "name": max(free, key=lambda at: _names(free[at]), default=None),
        "market_value": max(free, key=lambda at: _size(free[at]), default=None),
    }
    is_fit = {
        "isin": lambda _: True,
        "name": _names,
        "market_value": lambda cells: _size(cells) and not known.has_value,
    }
    columns = {
        describing.key(at, labels): ours
        for ours, at in guesses.items()
        if at is not None and ours not in known.at and is_fit[ours](free[at])
    }
    has_value = known.has_value or "market_value" in columns.values()
    if (at := guesses["market_value"]) is not None and not known.has_value and 95 < _size(free[at]) < 105:
        columns[describing.key(at, labels)] = "weight"
    if columns and has_value:
        if row == 0:
            error.proposing("header_row", 0, "the table has no header")
        error.proposing("columns", columns, "these are holdings, and the guesses from their cells are right")
    return error


def _names(cells: list[str]) -> int:
    """How many different cells could be names."""
    return len({cell for cell in cells if re.search(r"[^\W\d]{2}.* |[a-z]{3}", cell) and not country_code(cell)})


def _size(cells: list[str]) -> float:
    """The sum of a column of numbers. Values are as a rule larger than quantities and prices."""
    values = [
        numbers.parse_number(cell) or numbers.parse_number(cell, numbers.COMMA) for cell in cells if len(cell) < 40
    ]
    read = [abs(value) for value in values if value]
    return sum(read) if len(read) * 2 > len(cells) else 0
