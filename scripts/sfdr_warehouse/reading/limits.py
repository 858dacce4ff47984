"""Sizes past which a file is refused. Each is far above real use."""

from sfdr_warehouse.errors import InputError

FILE_BYTES = 8 * 2**30
WORKBOOK_BYTES = 2**30  # unpacked; a workbook is read into memory
UNPACKED_BYTES = 8 * 2**30
ZIP_MEMBERS = 1_000
COLUMNS = 2_000
SHEET_CELLS = 50_000_000
ROW_BYTES = 2_000_000  # counted in characters
XML_DEPTH = 50
PHRASE = 300  # characters of a cell that are searched for a meaning
HEAD_ROWS = 100  # the header is looked for in this many filled rows


def enforce(amount: int, limit: int, what: str, file: str) -> None:
    if amount > limit:
        raise InputError(
            f"{amount:,} {what} is over the limit of {limit:,}", "Split it, or leave out what is not needed.", file=file
        )
