"""Whose extract a sheet is, and where its header stands."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import zip_longest

from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Sheet, fold, normalise, renamed
from sfdr_warehouse.reading.words import suggest
from sfdr_warehouse.sources.identifiers import isin_in
from sfdr_warehouse.sources.vendors.mappings import MSCI_KINDS, Column, Vendor, fields

IDENTIFIERS = {"issuer_id", "security_id", "isin", "lei", "cusip", "ticker", "name"}
KEYS = {"issuer": IDENTIFIERS, "fund": {"security_id", "isin"}, "country": {"country", "name"}}

_FIELD_ID = re.compile(r"(?<!\d)\d{12}(?!\d)")
_ID_CELL = re.compile(r"\d{12}|\d[.,]\d+E\+11|field ?(cluster ?)?ids?", re.IGNORECASE)  # Excel's CSV gives 1.8E+11
_FORMATTED_ID = re.compile(r"\d{3}([.,'\s]?\d{3}){3}([.,]0+)?")
_FIGURE = re.compile(r"-?\d+[.,]\d*[1-9]\d*")
_FIELD_NUMBER = re.compile(r"(\d{5,6})(_|$)")
# Any list of companies may have these, so they show nothing unless the file names the source.
COMMONPLACE = {
    *("sector", "industry_group", "gics_sector_name", "gics_sub_industry_name", "nace_code"),
    *("rank", "ranking", "overall_rank"),
}
_MSCI_ID = re.compile(r"IID\d{15}")
_HOLDINGS = re.compile(r"(^|_)(weight|weighting|market_value|quantity|nominal)(_pct|_eur|_usd)?$")


@dataclass(frozen=True)
class Header:
    """One or two rows of a sheet, read with one vendor's mapping. The lists go by position."""

    vendor: Vendor
    row: int
    last_row: int
    labels: list[str]
    names: list[str]
    codes: list[str | None]
    columns: list[Column | None]
    is_reference: bool = False  # it has no figures, and links the vendor's ids to other identifiers

    @property
    def unmapped(self) -> list[str]:
        return [label for label, column in zip(self.labels, self.columns, strict=True) if label and column is None]

    def companions(self, positions: Iterable[int], role: str) -> list[int]:
        """The columns that date (date_column) or qualify (quality_column) these, as the models find them."""
        wanted = set()
        for at in positions:
            name, column = self.names[at], self.columns[at]
            stems = {name, re.sub("_(value|recent)$", "", name)}
            wanted |= column.companions(role) if column else set()
            if role == "date_column":
                wanted |= {f"{stem}_year" for stem in stems}
            else:
                wanted |= {f"{name}_source", *(f"{stem}_key" for stem in stems if self.vendor.source == "msci")}
        return [at for at, name in enumerate(self.names) if {name, self.codes[at]} & wanted]

    @property
    def score(self) -> tuple[int, int]:
        return sum(column is not None for column in self.columns), self.last_row - self.row

    @property
    def subjects(self) -> list[str]:
        """The subjects that the header has both figures and a key for, issuers first."""
        if self.is_reference:
            return ["issuer"]
        described = {subject for column in self.columns if column for subject in column.subjects}
        keys = {field for column in self.columns if column for field in column.precedences}
        return [subject for subject, wanted in KEYS.items() if subject in described and keys & wanted]


def recognise(sheet: Sheet, options: FileOptions, vendors: Mapping[str, Vendor]) -> Header | None:
    found, references = [], []
    for possible in headers(sheet, options, vendors):
        best = next((header for header in possible if header.subjects), None)
        if best and (options.kind or options.source or _is_telling(best, sheet)):
            found.append(best)
        elif possible and _is_reference(possible[0], sheet, options):
            references.append(possible[0] if possible[0].subjects else replace(possible[0], is_reference=True))
    found = found or references
    found.sort(key=lambda header: header.score, reverse=True)
    if len(found) > 1 and found[0].score == found[1].score:
        cause = f"The header fits the mappings of {found[0].vendor.source} and {found[1].vendor.source} equally well"
        raise InputError(cause, "Say whose it is with --source.", file=sheet.file, row=found[0].row)
    return found[0] if found else None


def candidates(sheet: Sheet, options: FileOptions, vendors: Mapping[str, Vendor]) -> list[Vendor]:
    known = {source: vendor for source, vendor in vendors.items() if source not in ("plain", "world_bank")}
    if options.source not in (None, "plain"):
        named = [vendor for source, vendor in known.items() if fold(source) == fold(options.source or "")]
        if not named:
            remedy = f"{suggest(options.source or '', known)} For a new vendor, load its vendor_mappings file first."
            raise InputError(f"No mapping has the source {options.source} (--source)", remedy, file=sheet.file)
        known = {vendor.source: vendor for vendor in named}
    if options.source == "plain":
        return []
    return [vendor for vendor in known.values() if options.kind in (None, *map(vendor.kind, MSCI_KINDS))]


def headers(sheet: Sheet, options: FileOptions, vendors: Mapping[str, Vendor]) -> Iterator[list[Header]]:
    """For each vendor that the options allow, the ways to read the sheet's header, the best first."""
    head = [(number, [_ungrouped(cell) for cell in cells]) for number, cells in sheet.head]
    rows = [(number, cells, [normalise(cell) for cell in renamed(cells, options)]) for number, cells in head]
    for vendor in candidates(sheet, options, vendors):
        found = [header for header in _headers(rows, vendor) if sheet.header_row in (None, header.row, header.last_row)]
        yield sorted(found, key=lambda header: header.score, reverse=True)


def _headers(rows: list[tuple[int, list[str], list[str]]], vendor: Vendor) -> Iterator[Header]:
    """Each row that has a known header, alone and together with a row of field ids above or below it."""
    for at, (number, cells, names) in enumerate(rows):
        if not any(vendor.find(vendor.spelling(name), code_in(vendor, name)) for name in _possible_headers(names)):
            continue
        if any(_FIGURE.fullmatch(cell) or isin_in(cell) == cell for cell in cells):
            continue  # a row of data, in which 20000.4 only looks like a field's number
        yield _header(vendor, number, number, cells, names, [])
        for other_number, other_cells, other_names in rows[max(at - 1, 0) : at + 2]:
            if other_number == number:
                continue
            first, last = sorted((number, other_number))
            if _is_id_row(other_cells, names, vendor) and not any(map(_ID_CELL.fullmatch, cells)):
                yield _header(vendor, first, last, cells, names, other_cells)
            elif other_number < number and sum(map(bool, other_cells)) > 1 and _is_id_row(cells, other_names, vendor):
                yield _header(vendor, first, last, other_cells, other_names, cells)


def _ungrouped(cell: str) -> str:
    """A field id that was formatted as a number."""
    return re.sub(r"\D", "", cell)[:12] if _FORMATTED_ID.fullmatch(cell) else cell


def _possible_headers(names: list[str]) -> list[str]:
    """A bare 20000 is a field's number only in a row of such numbers. Beside an id and a date it is an amount."""
    filled = [name for name in names if name]
    is_numbered = sum(bool(_FIELD_NUMBER.match(name)) for name in filled) >= 0.8 * len(filled)
    shortest = 5 if is_numbered else 7
    return [name for name in filled if not name[0].isdigit() or len(name) >= (shortest if name.isdigit() else 5)]


def _is_id_row(cells: list[str], names: list[str], vendor: Vendor) -> bool:
    """A known field id, or nothing but ids and headers. A row of data has an identifier, which is neither."""
    if any(_FIELD_ID.fullmatch(cell) and cell in vendor.columns for cell in cells):
        return True
    others = [normalise(cell) for cell in cells if cell and not _ID_CELL.fullmatch(cell)]
    has_id = any(cell[:1].isdigit() and _ID_CELL.fullmatch(cell) for cell in cells)
    return has_id and all(name in names or vendor.spelling(name) in vendor.columns for name in others)


def _header(vendor: Vendor, row: int, last_row: int, cells: list[str], names: list[str], ids: list[str]) -> Header:
    labels, spelt, codes = [], [], []
    for cell, name, field_id in zip_longest(cells, names, ids, fillvalue=""):
        labels.append(cell or field_id)
        spelt.append(vendor.spelling(name or normalise(field_id)))
        codes.append(field_id if _FIELD_ID.fullmatch(field_id) else code_in(vendor, name))
    columns = [vendor.find(name, code) for name, code in zip(spelt, codes, strict=True)]
    return Header(vendor, row, last_row, labels, spelt, codes, columns)


def code_in(vendor: Vendor, name: str) -> str | None:
    """A field id inside a header, or the number that starts one, as in the EET."""
    if match := _FIELD_ID.search(name):
        return match[0]
    match = _FIELD_NUMBER.match(name)
    return match[1] if match and match[1] in vendor.columns else None


def _is_telling(header: Header, sheet: Sheet) -> bool:
    """Whether the header shows this vendor's extract, rather than a plain file or holdings with some ESG columns."""
    is_named = _is_named(header, sheet)
    figures = [
        (label, column)
        for label, column in zip(header.labels, header.columns, strict=True)
        if column and column.subjects and (is_named or column.name not in COMMONPLACE)
    ]
    if all("fund_sfdr_article" in column.precedences for _, column in figures):  # even an EET without figures has it
        return False
    if len(figures) < 3 and is_holdings(_unknown(header)):
        return False
    written = {normalise(label) for label in header.labels}
    if {"issuer_id", "as_of_date"} <= written and "issuer_id" not in header.vendor.columns:
        return False
    plain = sum(
        normalise(label) in fields() and not code for label, code in zip(header.labels, header.codes, strict=True)
    )
    if header.score[0] != plain:
        return header.score[0] > plain
    return is_named or not (written & {"issuer_id", "as_of_date"} or any(label in fields() for label, _ in figures))


def _is_named(header: Header, sheet: Sheet) -> bool:
    title = " ".join([sheet.file, *(cell for number, cells in sheet.head if number < header.row for cell in cells)])
    return fold(header.vendor.source) in fold(title)


def _is_reference(header: Header, sheet: Sheet, options: FileOptions) -> bool:
    """Whether the header sets the vendor's own id beside another identifier, and is nothing else that we read."""
    keys = {
        field: label
        for label, column in zip(header.labels, header.columns, strict=True)
        for field in (column.precedences if column else ())
        if field in IDENTIFIERS
    }
    if "issuer_id" not in keys or len(keys) < 2 or "issuer_id" in header.names:
        return False
    if options.kind or options.source:
        return True
    plain = {fold(name) for name, field in fields().items() if field["subject"] != "key"} - {*map(fold, COMMONPLACE)}
    if is_holdings(header.names) or plain & {*map(fold, header.labels)} or normalise(keys["issuer_id"]) == "issuer_id":
        return False
    if fold(keys["issuer_id"]) != "issuerid":  # which could also be the plain layout's issuer_id
        return True
    has_ids = any(_MSCI_ID.fullmatch(cell) for _, cells in sheet.head for cell in cells)
    return has_ids or "issuer_isin" in header.names or _is_named(header, sheet)


def is_holdings(headers: Iterable[str]) -> bool:
    return any(_HOLDINGS.search(normalise(header)) for header in headers)


def _unknown(header: Header) -> list[str]:
    return [name for name, column in zip(header.names, header.columns, strict=True) if column is None]
