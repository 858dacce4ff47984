"""An EET that has none of the mapped figures, as managers send for pre-contractual or MiFID purposes."""

import re

from sfdr_warehouse.delivery import Delivery, Finding
from sfdr_warehouse.reading import Sheet, Table
from sfdr_warehouse.sources.extract import Extract, extract_cells
from sfdr_warehouse.sources.layout import Context


def read(sheet: Sheet, context: Context) -> list[Delivery] | None:
    header = sheet.find_header(_is_header)
    if header is None or context.options.source not in (None, "eet"):
        return None
    table = Table(sheet, header, context.options, context.connection)
    at = _numbered(table.headers)
    codes = {position: code for code, position in at.items()}
    extract = Extract("eet", "fund", [at["20000"]], as_of=at.get("10040", at.get("30010")), texts=codes, codes=codes)
    cells = extract_cells(table, extract)
    message = "This is an EET with no PAI fields, so its funds gain no figures. Ask for the entity-level EET."
    table.findings.append(Finding("eet_without_figures", "info", message))
    return [table.delivery("eet", "European ESG Template, funds", "eet", {"eet": cells}, {at["20000"]: "security_id"})]


def _numbered(cells: list[str]) -> dict[str, int]:
    return {match[1]: at for at, cell in enumerate(cells) if (match := re.match(r"(\d{5,6})[_ ][A-Za-z]", cell))}


def _is_header(cells: list[str]) -> bool:
    """FinDatEx's other templates number their fields in the same way."""
    return "20000" in _numbered(cells) and any(re.search(r"(?i)[_ ](EET|SFDR)[_ ]", cell) for cell in cells)
