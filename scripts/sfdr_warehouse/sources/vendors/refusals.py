"""Why a sheet that looks like a vendor's extract cannot be read as one."""

import re

from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Sheet, Table, fold
from sfdr_warehouse.sources.layout import Context
from sfdr_warehouse.sources.vendors import suggesting
from sfdr_warehouse.sources.vendors.long_layout import Widened
from sfdr_warehouse.sources.vendors.mappings import KINDS, fields, read_mappings, title
from sfdr_warehouse.sources.vendors.recognising import COMMONPLACE, KEYS, Header, headers, is_holdings

_OWN_KEYS = {
    **{name: name for name in ("isin", "lei", "cusip", "ticker", "name", "currency")},
    **dict.fromkeys(("company", "companyname", "issuername"), "name"),
    **dict.fromkeys(("issuerid", "instrument"), "issuer_id"),
    **dict.fromkeys(("date", "asofdate", "year"), "as_of_date"),
}
_RENAME = "map a header to one under `columns` in sfdr.yml"


def why_unread(sheet: Sheet, context: Context) -> InputError | None:
    options = context.options
    if options.kind not in (None, *KINDS) or options.source == "plain" or options.portfolio:
        return None
    best = _likeliest(sheet, options, context)
    if best and (options.kind or options.source or (_evidence(best) > is_holdings(best.names))):
        return _incomplete(best, sheet, best.unmapped)
    return _unmapped(sheet)


def of_long_layout(table: Table, wide: Widened, context: Context) -> InputError:
    if best := _likeliest(wide, wide.options, context):
        return _incomplete(best, wide, wide.unknown)
    cause = "The file has one row per field, and no mapping knows its columns or its fields"
    return table.error(cause, "Map its identifier and its fields' names in a vendor_mappings file.", table.header_row)


def _likeliest(sheet: Sheet, options: FileOptions, context: Context) -> Header | None:
    found = [header for each in headers(sheet, options, read_mappings(context.connection)) for header in each]
    return max(found, key=lambda header: (_evidence(header), header.score), default=None)


def _evidence(header: Header) -> int:
    """How many of the columns are this vendor's own figures, ids or item numbers, and no common word."""
    common = {*map(fold, (*fields(), *COMMONPLACE, "fund id"))}
    return sum(
        fold(label) not in common and bool(column.subjects or re.search(r"id$|\d", column.name))
        for label, column in zip(header.labels, header.columns, strict=True)
        if column
    )


def _incomplete(header: Header, sheet: Sheet, unmapped: list[str]) -> InputError:
    vendor = header.vendor
    start = f"The header is that of an extract from {title(vendor.source)}, but"
    described = {subject for column in header.columns if column for subject in column.subjects}
    if described and not header.subjects:
        wanted = set.union(*(KEYS[subject] for subject in described))
        names = ", ".join(name for name, column in vendor.columns.items() if wanted & column.precedences.keys())
        cause, remedy = "no column says whom a row describes", f"Add one of {names}, or {_RENAME}."
    elif described:
        cause = "it could also be a plain file or a list of holdings"
        remedy = f"Give --source {vendor.source} if it is that vendor's."
    else:
        cause = f"it has no figure that is mapped. Not mapped: {', '.join(unmapped[:8]) or 'nothing'}"
        guesses = suggesting.suggestions(unmapped, vendor)
        remedy = _paste(guesses, vendor.source) if guesses else "Map them in a vendor_mappings file (docs/vendors.md)."
    return InputError(f"{start} {cause}", remedy, file=sheet.file, row=header.row)


def _unmapped(sheet: Sheet) -> InputError | None:
    """An extract of a vendor that no mapping knows."""
    row, cells = max(sheet.candidates, key=lambda row: sum(map(bool, row[1])))
    guesses = suggesting.suggestions([cell for cell in cells if cell not in fields()], None, given=COMMONPLACE)
    if not guesses or is_holdings(cells) or "portfolio_id" in cells:
        return None
    keys = [suggesting.Suggestion(cell, _OWN_KEYS[fold(cell)]) for cell in cells if fold(cell) in _OWN_KEYS]
    cause = f"The file seems to hold issuers' figures, such as {guesses[0].header}, but no mapping knows its headers"
    return InputError(cause, _paste([*keys, *guesses], "my_vendor"), file=sheet.file, row=row)


def _paste(guesses: list[suggesting.Suggestion], source: str) -> str:
    rows = "\n".join([",".join(suggesting.MAPPING_COLUMNS), *(guess.row(source) for guess in guesses)])
    return f"Check these rows' fields and units, and load them first as a vendor_mappings file:\n{rows}\n"
