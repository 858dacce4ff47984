"""The class of a line that has a Solvency II Complementary Identification Code.

The code says how an insurer treats the instrument, so its "government bonds" take in agencies and guaranteed banks,
and its "corporate bonds" take in treasury bills. SFDR asks who the investee is, so on debt the issuer decides.
"""

import re
from typing import NamedTuple

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.reading import Table, country_code, sql
from sfdr_warehouse.reading.words import shown, spaced
from sfdr_warehouse.sources.holdings import class_words
from sfdr_warehouse.sources.holdings.headers import Columns

SOVEREIGN, SUPRANATIONAL, CORPORATE = "sovereign_bond", "supranational_bond", "corporate_bond"

_BY_CATEGORY = {
    "0": "other", "1": SOVEREIGN, "2": CORPORATE, "3": "equity", "4": "fund", "5": "structured", "6": "other",
    "7": "cash", "8": "other", "9": "real_estate", "L": "cash",
}  # fmt: skip
_BY_KIND = {"12": SUPRANATIONAL, "16": CORPORATE, "95": "other"}  # 16: covered bonds; 95: plant and equipment
_LOANS_TO_PEOPLE = ("86", "87", "88")
# Field 137 of the TPT, which follows the sectors of ESA 2010.
_BY_COUNTERPARTY = {"1": SOVEREIGN, "10": SOVEREIGN, "11": "other"} | dict.fromkeys("25789", CORPORATE)
_AGENCY = re.compile(
    r"\b(kfw|kreditanstalt|rentenbank|cades|caisse (d amort|des depots|francaise de fin)|unedic|bpifrance|oekb"
    r"|kontrollbank|agence francaise de dev|instituto de credito oficial|cassa depositi|kommuninvest|kommunalbanken"
    r"|kommunekredit|municipality finance|waterschapsbank|nederlandse gemeenten|fannie mae|freddie mac)"
)
_CENTRAL_BANK = re.compile(r"\b(central bank|banco central|banque centrale|bundesbank|reserve bank|monetary authority)")
_LEGAL_FORM = re.compile(r" (inc|ltd|limited|llc|plc|ag|gmbh|se|sa|s a|sas|spa|s p a|nv|n v|bv|b v|asa|oyj)$")
_JOINT = "\x1f"


class _Line(NamedTuple):
    """What a line shows of its issuer. The names are meanings of columns."""

    cic: str
    category: str
    issuer_name: str
    name: str
    country: str
    nace: str
    nace_21: str
    counterparty_sector: str
    asset_or_liability: str


def kind_of(code: str) -> str:
    """The category and subcategory of a code, or nothing if it is no CIC."""
    return code[2:].upper() if re.fullmatch(r"[A-Za-z]{2}[0-9A-Fa-f][0-9]", code) else ""


def class_of(kind: str) -> str | None:
    """The class that a category, with or without its subcategory, suggests by itself."""
    return _BY_KIND.get(kind) or _BY_CATEGORY.get(kind[0], "derivative") if kind else None


def asset_class(table: Table, columns: Columns) -> str:
    """SQL for the class, null where the line has neither a code nor a category."""
    at, reworded = columns.at, table.reworded("asset_class")
    cells = {name: f"coalesce({table.text(at[name])}, '')" if name in at else "''" for name in _Line._fields}
    key = f"concat_ws('{_JOINT}', {', '.join(f'replace({cell}, chr(31), chr(32))' for cell in cells.values())})"
    classes: dict[str, str | None] = {}
    changed: dict[tuple[str, str], tuple[int, _Line]] = {}
    for text, row in table.distinct(key).items():
        line = _Line(*text.split(_JOINT))
        kind = kind_of(reworded(line.cic)) if line.cic else _category(line)
        classes[text] = found = _decide(kind, line)
        if found and found != class_of(kind) and kind[0] in "12":
            changed.setdefault((kind, found), (row, line))
    for (kind, found), (row, line) in changed.items():
        message = (
            f"Lines of CIC {kind}, such as {shown(line.issuer_name or line.name)}, count as {found} because of who "
            "the issuer is. To change that, give their asset_class in a securities file."
        )
        table.findings.append(Finding("asset_class_inferred", "info", message, row))
    return sql.translation(table.connection, key, classes, "varchar")


def _category(line: _Line) -> str:
    return line.category[0].upper() if re.fullmatch("[0-9A-FL]|3[LX]", line.category.upper()) else ""


def _decide(kind: str, line: _Line) -> str | None:
    if not kind or kind[0] not in "128":
        return class_of(kind)
    is_borrowed = kind[0] == "8" and line.asset_or_liability.upper().startswith("L")
    if is_borrowed or line.category.upper() == "L" or kind in _LOANS_TO_PEOPLE:
        return "other"
    name = line.issuer_name or line.name
    named, coded = class_words.public_issuer(name), _by_codes(line)
    is_international = line.country.upper() in ("EU", "XA")
    if kind[0] == "1":
        return SUPRANATIONAL if is_international else named or _of_government_bond(kind, spaced(name), coded)
    if kind[0] == "8" and re.search(r"\b(repos?|repurchase|pension livree)\b", spaced(line.name)):
        return "cash"
    if is_international and (coded != CORPORATE or re.match("[A-Z]?6[4-6]|[KL]$", line.nace or line.nace_21)):
        return SUPRANATIONAL  # development banks are often coded as banks
    if named == SUPRANATIONAL:
        return named
    if _AGENCY.search(spaced(name)):
        return CORPORATE
    if found := coded or named:
        return found
    # A loan counts as debt of its borrower, if it names one. A mortgage's may well be a person.
    has_borrower = class_words.is_company(name) or (line.issuer_name and kind != "84")
    return CORPORATE if kind[0] == "2" or has_borrower else "other"


def _of_government_bond(kind: str, words: str, coded: str | None) -> str | None:
    if _AGENCY.search(words):
        return CORPORATE
    if kind == "17" or _is_central_bank(words) or class_words.is_regional(words):
        return SOVEREIGN
    if kind == "12":
        return CORPORATE if _LEGAL_FORM.search(words) and coded != SUPRANATIONAL else SUPRANATIONAL
    return coded or (CORPORATE if class_words.is_company(words) else class_of(kind))


def _is_central_bank(words: str) -> bool:
    state = re.fullmatch(r"(?:national )?(?:bank of|banque de|banco de|banca d) (.+)", words)
    return bool(_CENTRAL_BANK.search(words) or (state and country_code(state[1])))


def _by_codes(line: _Line) -> str | None:
    """The class that the issuer's activity or institutional sector shows."""
    for code, public, international in ((line.nace_21, "P", "V"), (line.nace, "O", "U")):
        digits = re.sub(r"\D", "", code)
        if digits.startswith("99") or code.upper() == international:
            return SUPRANATIONAL
        if digits.startswith(("84", "6411")) or code.upper() == public:  # 64.11 is central banking
            return SOVEREIGN
    has_activity = any(re.fullmatch(r"[A-V]|[A-V]? ?(?!00)\d[\d.]+", code) for code in (line.nace, line.nace_21))
    return _BY_COUNTERPARTY.get(line.counterparty_sector) or (CORPORATE if has_activity else None)
