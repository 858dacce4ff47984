"""The field that an unmapped header probably holds, as a row to paste into a vendor_mappings file."""

import csv
import io
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cache

from sfdr_warehouse.delivery import Delivery, Finding
from sfdr_warehouse.reading.words import normalise, spaced
from sfdr_warehouse.sources.vendors.mappings import Vendor, fields

MAPPING_COLUMNS = ("source", "column_name", "field", "scale", "shift", "currency", "code_list")
_MOST_SUGGESTIONS = 8
_LIKENESS = 0.88

# Columns about another column, and subjects that no field holds.
_NO_FIGURE = re.compile(
    r"\b(year|date|key|source|method|reference\w*|taxonomy|target|change|growth|rank|percentile|fy \d+)\b"
)
# A header with one of these is another figure than the same header without it.
_QUALIFIER = re.compile(r"\b(\d+|[a-z]|cov|coverage|eligible|inten|intensity|per|pct|percent|eur|usd|fund|score)\b")
_RATIO = re.compile(r"\b(inten|intensity|per|footprint|score|cov|coverage|fund)\b")
_MULTIPLES = {r"kt|k|thousands?|000": "1000", r"m|mn|mm|millions?": "1000000", r"bn|billions?": "1000000000"}
# What headers call the figures of Table 1: the pattern, then field, scale, shift and code list. The first fit wins.
_PHRASES = (
    (r"scope (123|1 2 3|1 2 and 3)\b", "scope_123_tco2e", "", "", "no_figure"),
    (r"scope (12|1 2|1 and 2)\b", "scope_12_tco2e", "", "", "no_figure"),
    (r"scope 1\b", "scope_1_tco2e", "", "", "no_figure"),
    (r"scope 2\b.*market|market.*scope 2\b", "scope_2_market_tco2e", "", "", "no_figure"),
    (r"scope 2\b", "scope_2_tco2e", "", "", "no_figure"),
    (r"scope 3\b.*upstream|upstream.*scope 3\b", "scope_3_upstream_tco2e", "", "", "no_figure"),
    (r"scope 3\b.*downstream|downstream.*scope 3\b", "scope_3_downstream_tco2e", "", "", "no_figure"),
    (r"scope 3\b(?!.*\bcat)", "scope_3_tco2e", "", "", "no_figure"),
    (r"\bevic\b|enterprise value incl", "evic", "", "", "no_figure"),
    (r"^(total |net )?(revenues?|sales)( \w{1,8}){0,2}$|^revenue .*total$", "revenue", "", "", "no_figure"),
    (r"hazard\w* waste", "hazardous_waste_t", "", "", "no_figure"),
    (r"emissions to water", "water_emissions_t", "", "", "no_figure"),
    (r"(?=.*(women|female|gender)).*(board|director)", "board_women_share", "0.01", "", "no_figure"),
    (r"gender pay gap", "gender_pay_gap", "0.01", "", "no_figure"),
    (r"non ?renew.*consum|consum.*non ?renew", "renewable_consumption_share", "-0.01", "1", "no_figure"),
    (r"fossil fuel.*(involv|activ|expos)", "is_fossil_fuel_active", "", "", "involvement"),
    (r"bio\w* sens", "harms_biodiversity_areas", "", "", "involvement"),
    (r"contr\w* weap", "makes_controversial_weapons", "", "", "involvement"),
    (r"lack.*(ungc|oecd)", "lacks_norms_monitoring", "", "", "involvement"),
    (r"(ungc|oecd|global compact).*violat|violat.*(ungc|oecd)", "violates_global_norms", "", "", "involvement"),
    (r"^nace( code| classification)?$", "nace_code", "", "", ""),
)  # fmt: skip


@dataclass(frozen=True)
class Suggestion:
    header: str
    field: str
    scale: str = ""
    shift: str = ""
    currency: str = ""
    code_list: str = ""

    def row(self, source: str) -> str:
        text = io.StringIO()
        csv.writer(text).writerow([source, *vars(self).values()])
        return text.getvalue().strip()


def suggestions(headers: Iterable[str], vendor: Vendor | None, given: Collection[str] = ()) -> list[Suggestion]:
    """At most one header for each field, and none for the fields that are `given` by mapped columns."""
    known = {name: {"field": name} for name, field in fields().items() if field["subject"] != "key"}
    columns = vendor.columns.values() if vendor else ()
    known |= {column.name: dict(column.rows[0]) for column in columns if column.subjects}
    found: dict[str, Suggestion] = {}
    for header in headers:
        if not _NO_FIGURE.search(_words(header)) and (
            guess := _by_spelling(header, known) or _by_phrase(header, known)
        ):
            found.setdefault(guess.field, guess)
    return [guess for field, guess in found.items() if field not in given][:_MOST_SUGGESTIONS]


def findings(found: Iterable[Suggestion], source: str, row: int) -> list[Finding]:
    """The build shows each of these for as long as its column has no mapping."""
    return [
        Finding(
            "mapping_suggested",
            "info",
            f"{guess.header} looks like {guess.field}. Check its unit and words, and put this in a vendor_mappings "
            f"file under the header {','.join(MAPPING_COLUMNS)}: `{guess.row(source)}`",
            row,
            normalise(guess.header),
        )
        for guess in found
    ]


def plain_findings(delivery: Delivery) -> list[Finding]:
    """A plain file needs no mapping, only the field's own name and unit."""
    return [
        Finding(
            "mapping_suggested",
            "info",
            f"{guess.header} looks like {guess.field}. If it is, and in that field's unit, give it that name.",
            delivery.header_row,
            normalise(guess.header),
        )
        for guess in suggestions(delivery.ignored_columns, None, set(delivery.mapped_columns.values()))
    ]


@cache
def _words(header: str) -> str:
    """ClimateScope1Emissions is `climate scope 1 emissions`."""
    text = re.sub(r"(?i)co2e?", " ghg ", header)
    return spaced(
        re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=[A-Za-z])(?=\d)|(?<=\d)(?=[A-Za-z])", " ", text)
    )


@cache
def _word_set(header: str) -> frozenset[str]:
    return frozenset(_words(header).split())


def _by_spelling(header: str, known: Mapping[str, Mapping[str, str]]) -> Suggestion | None:
    """A known header but for a letter or two, which then lends its unit and words."""
    words, own = _words(header), _word_set(header)
    near = [name for name in known if len(own - _word_set(name)) <= 1 and len(_word_set(name) - own) <= 1]
    likeness = {
        name: SequenceMatcher(None, words, _words(name)).ratio()
        for name in near
        if _QUALIFIER.findall(_words(name)) == _QUALIFIER.findall(words)
    }
    best = max(likeness, key=likeness.__getitem__, default=None)
    if best is None or likeness[best] < _LIKENESS:
        return None
    return Suggestion(header, *(str(known[best].get(key) or "") for key in MAPPING_COLUMNS[2:]))


def _by_phrase(header: str, known: Mapping[str, Mapping[str, str]]) -> Suggestion | None:
    words = _words(header)
    fit = next((rest for pattern, *rest in _PHRASES if re.search(pattern, words)), None)
    if fit is None or _RATIO.search(words):
        return None
    field, scale, shift, code_list = fit
    if not scale and code_list == "no_figure":
        if re.search(r"\b(pct|percent|share)\b", words) or "%" in header:
            return None
        scale = next((factor for names, factor in _MULTIPLES.items() if re.search(rf"\b({names})\b", words)), "")
        # A header that names no multiple is probably in that of the vendor's other columns for the field.
        scale = scale or next((str(r["scale"]) for r in known.values() if r["field"] == field and r.get("scale")), "")
    currency = re.search(r"\b(eur|usd|gbp|chf|jpy)\b", words) if fields()[field]["type"] in ("stock", "flow") else None
    return Suggestion(header, field, scale, shift, currency[0].upper() if currency else "", code_list)
