"""The SEC's Form N-PORT as it is filed: a fund's whole portfolio in XML, with every value in dollars."""

from collections.abc import Callable
from dataclasses import replace

from sfdr_warehouse.delivery import Delivery
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Row, Sheet, is_missing, limits, parse_number
from sfdr_warehouse.reading.workbook import Worksheet
from sfdr_warehouse.reading.xml_document import XmlDocument
from sfdr_warehouse.sources.layout import Context

_OF_LINE = (
    *("name", "title", "lei", "cusip", "isin", "ticker", "balance", "curCd", "valUSD", "payoffProfile"),
    *("assetCat", "issuerCat", "invCountry", "maturityDt"),
)
_OF_FUND = ("seriesId", "repPdDate", "netAssets")
_OURS = {
    "seriesId": "portfolio_id",
    "repPdDate": "as_of_date",
    "netAssets": "nav",
    "name": "issuer_name",
    "title": "name",
}
_OURS |= {"curCd": "nominal_currency"}
_CASH = "cshNotRptdInCorD"  # cash that is on no line


def read(context: Context, read_table: Callable[[Sheet, Row, Context], Delivery]) -> list[Delivery] | None:
    document = next((sheet for sheet in context.sheets if isinstance(sheet, XmlDocument)), None)
    if document is None or (found := _filing(document)) is None:
        return None
    fund, lines = found
    # A closed-end fund has no series.
    fund["seriesId"] = context.options.portfolio or fund.get("seriesId") or fund.get("regCik", "")
    if parse_number(fund.get(_CASH, "")):
        lines.append({"title": "Cash", "valUSD": fund[_CASH], "assetCat": "cash"})
    header = [*_OF_FUND, *_OF_LINE]
    rows = [header, *([*(fund.get(n, "") for n in _OF_FUND), *(line.get(n, "") for n in _OF_LINE)] for line in lines)]
    sheet = Worksheet(rows.copy, document.path, document.file, document.name, document.scratch)
    sheet.formats = {"format": "XML, whose first holding counts as row 2"}
    options = replace(context.options, decimal=".", columns=_OURS | context.options.columns)
    delivery = read_table(sheet, (1, header), replace(context, options=options))
    delivery.layout = "Form N-PORT"
    return [delivery]


def _filing(document: XmlDocument) -> tuple[dict[str, str], list[dict[str, str]]] | None:
    """What the filing says of the fund, and of each line. A derivative's underlying has the same tags further down."""
    fund: dict[str, str] = {}
    lines: list[dict[str, str]] = []
    line: dict[str, str] = {}
    for path, attributes, text in document.elements():
        inner = path[4:]
        if path[0] != "edgarSubmission":
            return None
        if path[2:4] != ("invstOrSecs", "invstOrSec"):
            fund |= {path[3]: text} if len(path) == 4 and path[3] in (*_OF_FUND, "regCik", _CASH) else {}
        elif not inner:
            lines.append(_tidied(line))
            limits.enforce(len(lines) * len(_OF_LINE), limits.SHEET_CELLS, "cells", document.file)
            line = {}
        elif len(inner) == 1:  # a choice outside the form's list is an attribute, as in <assetConditional assetCat=...>
            line |= {inner[0]: text} | attributes
        elif len(inner) == 2 and inner[0] in ("identifiers", "debtSec"):
            line.setdefault(inner[1], attributes.get("value", text))
    if "repPdDate" not in fund:
        return None
    if not lines:
        raise InputError("The filing lists no holdings", "Use a public filing, NPORT-P.", file=document.file)
    return fund, lines


def _tidied(line: dict[str, str]) -> dict[str, str]:
    """A derivative is filed under its counterparty's name, which is not what it invests in."""
    kept = {name: line[name] for name in _OF_LINE if not is_missing(line.get(name, ""))}
    if "derivativeInfo" in line:
        kept = {"title": kept.get("name", "")} | kept | {"name": "", "lei": "", "assetCat": "derivative"}
        kept["payoffProfile"] = ""  # its value has its own sign, whichever side the fund is on
    return kept | ({"invCountry": ""} if kept.get("invCountry") == "XX" else {})
