"""The Science Based Targets initiative's lists: one row per company, or one per target and commitment."""

import re
from collections.abc import Mapping
from dataclasses import replace
from datetime import date

from sfdr_warehouse.delivery import Delivery, Finding
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Sheet, Table, fold, is_missing, normalise, sql
from sfdr_warehouse.reading.words import shown, synonyms
from sfdr_warehouse.sources import identifiers
from sfdr_warehouse.sources.layout import Context
from sfdr_warehouse.sources.publishers.shapes import header_with, position, require_rows
from sfdr_warehouse.sources.vendors.dating import clear_dates, extract_date, undated

_NAME = ("company_name", "company")
_STATUS = {
    "near_term": ("near_term_status", "near_term_target_status"),
    "long_term": ("long_term_status", "long_term_target_status"),
    "net_zero": ("net_zero_status",),
}
# The company's classification comes first: it is the one that the list by company gives.
_CLASSIFICATION = ("company_temperature_alignment", "target_classification", "target_classification_short")
# Until 2021 there were near-term targets only, and the headers did not say so.
_EARLY_STATUS = ("target_status", "status")
_EARLY_CLASSIFICATION = ("target_qualification", "target_classification")
_OWN_HEADERS = {"sbti_id", *_STATUS["near_term"], "near_term_target_classification", "target_qualification"}
# The day of the last change to a company's entry moves on, so a date of the target itself comes first.
_TARGET_DATE = ("date_published", "date_committed_target_published")
_DATE = (*_TARGET_DATE, "date_updated", "date")
_SET = "targets set, target set, validated targets, validated target, targets validated"
_STATUSES = synonyms(
    {
        "validated": f"{_SET}, validated, approved",
        "committed": "committed, commitment to set targets",
        "removed": "commitment removed, removed, withdrawn",
        "expired": "expired, targets expired, target expired",
    }
)
_ROW_STATUSES = _STATUSES | synonyms({"current": f"{_SET}, active, extended, na"})
_TERMS = synonyms(
    {"near_term": "near-term, standard", "long_term": "long-term, long-term pre-CNZS", "net_zero": "net-zero"}
)
_SHAPES = {"isin": identifiers.ISIN_SHAPE, "lei": "[A-Z0-9]{18}[0-9]{2}"}


def read(sheet: Sheet, context: Context) -> list[Delivery] | None:
    by_company = header_with(sheet, context.options, _NAME, _STATUS["near_term"])
    header = by_company or header_with(sheet, context.options, _NAME, ["action"], ["target"], _CLASSIFICATION)
    if header is None and not header_with(sheet, context.options, ["action"]):
        header = by_company = header_with(sheet, context.options, _NAME, _EARLY_STATUS, _EARLY_CLASSIFICATION)
    if header is None:
        return None
    table = Table(sheet, header, context.options, context.connection)
    require_rows(table, table.rows, "companies")
    name = position(table, _NAME)
    table.refuse(f"c{name} is null", name, "The row names no company", "Fill in the name, or delete the row.")
    mapped = {name: "name"}

    def column(field: str, *names: str) -> int | None:
        at = table.find(*names)
        mapped.update({} if at is None else {at: field})
        return at

    own_id, place, day = (
        column("sbti_id", "sbti_id"),
        column("country", "location", "country"),
        column("published_date", *_DATE),
    )
    if own_id is not None:  # a column of numeric ids with gaps is saved as 1001.0
        table.rewrite({own_id: f"regexp_replace(c{own_id}, '[.]0$', '')"})
    published = "null::date" if day is None else table.date(day, strict=False)
    isins, leis = (_identifiers(table, column(kind, kind), kind) for kind in _SHAPES)
    country = "null::varchar" if place is None else table.country(place, strict=False)
    company = (
        f"source_row, {sql.literal(_list_date(table))} as as_of_date, "
        f"{_text(table, own_id)} as sbti_id, c{name} as name, {country} as country, {published} as published_date, "
        f"unnest(string_split(coalesce({isins}, ''), ' ')) as isin, split_part({leis}, ' ', 1) as lei"
    )
    targets = _of_companies(table, mapped) if by_company else _of_targets(table, mapped)
    rows = " union all ".join(f"select {company}, {target} from {table.rows}{where}" for target, where in targets)
    landed = sql.materialise(table.connection, f"select * replace (nullif(isin, '') as isin) from ({rows})")
    layout = "SBTi list by company" if by_company else "SBTi list by target"
    if by_company and table.find(*_TARGET_DATE) is not None:
        layout += ", dated by target"
    return [table.delivery("sbti", layout, "sbti", {"sbti": landed}, mapped)]


def why_unread(sheet: Sheet, context: Context) -> InputError | None:
    """What a table lacks that has some of the lists' own headers."""
    options = context.options
    header = header_with(sheet, options, {*_OWN_HEADERS, *_CLASSIFICATION})
    if options.kind not in (None, "sbti") or not (header or options.kind):
        return None
    row, cells = header or max(sheet.head, key=lambda row: sum(map(bool, row[1])))
    names = set(map(normalise, cells))
    by_target = [("action",), ("target",), _CLASSIFICATION]
    by_company = [(*_STATUS["near_term"], *_EARLY_STATUS), ("near_term_target_classification", *_EARLY_CLASSIFICATION)]
    needed = [_NAME, *(by_target if names & {"action", "target"} else by_company)]
    absent = [group[0] for group in needed if not names.intersection(group)] or [_STATUS["near_term"][0]]
    remedy = "Download the whole list again, or map a header to it under `columns` in sfdr.yml."
    return InputError(f"As a list of the SBTi it lacks {', '.join(absent)}", remedy, file=sheet.file, row=row)


def _of_companies(table: Table, mapped: dict[int, str]) -> list[tuple[str, str]]:
    """For each term, SQL for term, status and classification, and for the rows that have it."""
    targets = []
    for term, names in _STATUS.items():
        status, classification = table.find(*names), table.find(f"{term}_target_classification")
        if status is None and term == "near_term":
            status, classification = table.find(*_EARLY_STATUS), table.find(*_EARLY_CLASSIFICATION)
        if status is None:
            continue
        if classification is None and term == "near_term":
            cause = "The list does not say which targets are for 1.5°C"
            raise table.error(cause, "Keep the column near_term_target_classification.", table.header_row)
        mapped.update({status: "status"} | ({} if classification is None else {classification: "classification"}))
        targets.append(
            (
                f"'{term}' as term, {_words(table, status, _STATUSES)} as status, "
                f"{_text(table, classification)} as classification",
                "" if term == "near_term" else f" where {_text(table, status)} is not null",
            )
        )
    return targets


def _of_targets(table: Table, mapped: dict[int, str]) -> list[tuple[str, str]]:
    action, target = position(table, ["action"]), position(table, ["target"])
    status, commitment = table.find("status"), table.find("commitment_type")
    classifications = [table.names.index(name) for name in _CLASSIFICATION if name in table.names]
    used = {action: "status", status: "status", target: "term", commitment: "term"}
    mapped.update({at: field for at, field in used.items() if at is not None})
    mapped.update(dict.fromkeys(classifications, "classification"))
    standing = _words(table, action, {"target": "validated", "commitment": "committed"})
    if status is not None:
        # "Target set" or "Validated Targets" on a commitment's row says that another row has the target.
        word = _words(table, status, _ROW_STATUSES)
        standing = f"case when {_text(table, status)} is null or {word} = 'current' then {standing} else {word} end"
    term = _words(table, target, _TERMS)
    if commitment is not None:
        term = f"coalesce({term}, {table.translate(commitment, lambda text: _TERMS.get(fold(text)))})"
    classification = f"coalesce({', '.join(_text(table, at) for at in classifications)})"
    return [(f"{term} as term, {standing} as status, {classification} as classification", "")]


def _text(table: Table, column: int | None) -> str:
    return "null::varchar" if column is None else f"nullif({table.text(column)}, 'NA')"


def _words(table: Table, column: int, meanings: Mapping[str, str]) -> str:
    """SQL for the meaning of each cell. An unknown word has none, so it can never count as a validated target."""
    reworded = table.reworded(table.names[column])
    for text, row in table.distinct(_text(table, column)).items():
        if fold(reworded(text)) not in meanings:
            message = (
                f"{shown(text)} under {table.headers[column]} is not a known word, so such rows count as no target. "
                f"Translate it in sfdr.yml under values: {{{table.names[column]}: {{...}}}}."
            )
            severity = "info" if len(text) > 40 else "warning"  # a sentence has slipped in from the next column
            table.findings.append(Finding("unknown_code_word", severity, message, row, text[:80]))
    return table.translate(column, lambda text: meanings.get(fold(reworded(text))))


def _identifiers(table: Table, column: int | None, kind: str) -> str:
    """SQL for the codes in each cell, with spaces between. Companies fill these cells in as they please."""
    if column is None:
        return "null::varchar"
    shape = _SHAPES[kind]

    def codes(text: str) -> str | None:
        whole = text.upper().replace(" ", "")
        found = [whole] if re.fullmatch(shape, whole) else re.findall(rf"\b{shape}\b", text.upper())
        return " ".join(dict.fromkeys(found)) or None

    cells = table.distinct(f"c{column}")
    others = [text for text in cells if not codes(text) and not is_missing(text) and re.search(r"\d", text)]
    if others:
        message = (
            f"{len(others)} entries under {table.headers[column]}, such as {shown(others[0])}, hold no {kind.upper()}. "
            "Those companies can match by their other identifiers or their name only."
        )
        table.findings.append(Finding("not_an_identifier", "info", message, cells[others[0]]))
    listed = table.translate(column, codes)
    first = len(table.findings)
    identifiers.check_digits(table, f"split_part({listed}, ' ', 1)", kind)
    # The user cannot mend the publisher's list, and a wrong code can only miss a match.
    table.findings[first:] = [replace(finding, severity="info") for finding in table.findings[first:]]
    return listed


def _list_date(table: Table) -> date:
    if table.options.as_of:
        return table.options.as_of
    column = table.find("date_updated", *_DATE)
    published = "null::date" if column is None else table.date(column, strict=False)
    latest: date | None = table.connection.execute(f"select max({published}) from {table.rows}").fetchall()[0][0]
    if latest and column is not None:
        # The list by company closes with a row that holds only its date.
        closing = f"select arg_max(c{column}, source_row) from {table.grid.table}"
        latest = max([latest, *clear_dates(table.connection.execute(closing).fetchall()[0][0], table.options)])
        table.formats["date"] = f"{latest}, the latest under {table.headers[column]}"
    if day := latest or extract_date(table):
        return day
    raise undated(table)
