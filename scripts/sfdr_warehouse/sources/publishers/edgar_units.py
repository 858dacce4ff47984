"""Which gas an EDGAR table holds, and in which unit. The tables themselves say neither."""

import re
from collections.abc import Mapping, Sequence

from sfdr_warehouse.reading import Sheet, Table, fold
from sfdr_warehouse.reading.words import shown
from sfdr_warehouse.sources.publishers.shapes import title_lines

MOST_OF_ONE_COUNTRY = 40_000  # Mt: over twice China's
REMEDY = "Load the booklet as published, or put a line such as 'Unit: Mt CO2eq' or 'Unit: kt CO2' above the header."

_MEGATONNES = {"t": 1e-6, "kt": 1e-3, "kton": 1e-3, "gg": 1e-3, "mt": 1.0, "mton": 1.0, "tg": 1.0, "gt": 1e3}
_UNIT = re.compile(rf"(?:\bin|\bunits?:?|\()\s*({'|'.join(_MEGATONNES)})(?:\b|(?=co2))([^,;)]*)", re.IGNORECASE)
_SHEET_NOTE = re.compile(r"values in (.+?) sheet", re.IGNORECASE)
# World totals in Mt, rounded from the 2024 booklets. The two series are a third apart; editions differ far less.
_WORLD_TOTALS = {
    "ghg": {1990: 32_700, 2000: 36_200, 2010: 45_800, 2020: 49_300, 2023: 53_000},
    "co2": {1990: 22_700, 2000: 25_700, 2010: 34_000, 2020: 36_200, 2023: 39_000},
}
_TOLERANCE = 0.1


def establish(
    table: Table, sheets: Sequence[Sheet], world: Mapping[int, float], *, is_land_use: bool
) -> tuple[str, float]:
    """The gas, and the factor to megatonnes. `world` is the table's own GLOBAL TOTAL by year."""
    titles = title_lines(table.sheet, table.header_row)
    name = fold(table.sheet.name)
    unit = _stated_unit(table, [*titles, *_notes(sheets, "lulucf" if is_land_use else "totals")])
    if unit:
        table.formats["unit"] = f"{unit[0]}, as stated"
    elif is_land_use or ("totalsbycountry" in name and min(world.values(), default=100) >= 100):
        table.formats["unit"] = "Mt, as in this sheet of EDGAR's booklets"
    elif _gas_of_total(world, 1):
        table.formats["unit"] = "Mt, from the world total"
    else:
        raise table.error("The file does not say the unit of its emissions", REMEDY, table.header_row)
    factor = unit[1] if unit else 1.0
    gas, evidence = _gas(table, titles, _gas_of_total(world, factor))
    if is_land_use and gas != "ghg":
        raise table.error("The net land-use rows are not of all gases", "Load the sheet LULUCF_countries as published.")
    table.formats["gas"] = f"{'all gases' if gas == 'ghg' else 'CO2 only'}, from {evidence}"
    return "lulucf" if is_land_use else gas, factor


def _notes(sheets: Sequence[Sheet], word: str) -> list[str]:
    """The info sheet's lines on this kind of sheet. They do not always give its exact name."""
    lines = [" ".join(filter(None, cells)) for sheet in sheets for _, cells in sheet.head if sum(map(bool, cells)) < 3]
    return [line for line in lines if (about := _SHEET_NOTE.search(line)) and word in fold(about[1])]


def _stated_unit(table: Table, lines: list[str]) -> tuple[str, float] | None:
    for line in lines:
        match = _UNIT.search(line)
        if match and not re.search(r"(/|\bper )\s*(cap|k?usd|gdp|head|person)", match[2], re.IGNORECASE):
            return match[1], _MEGATONNES[match[1].lower()]
        if match or re.search(r"expressed in|^units?:", line, re.IGNORECASE):
            raise table.error(f"The file says {shown(line)}, which is no unit of national totals", REMEDY)
    return None


def _gas(table: Table, titles: list[str], by_total: str | None) -> tuple[str, str]:
    substance = table.find("substance")
    if substance is not None:
        words = table.distinct(f"c{substance}")
        gases = {_gas_named(word) for word in words}
        if len(gases) == 1 and (gas := gases.pop()):
            return gas, "the column Substance"
        cause = f"The substance must be all gases or CO2 throughout, and is {', '.join(map(shown, list(words)[:5]))}"
        raise table.error(cause, "Load the sheet GHG_totals_by_country.", table.header_row, substance)
    # The report's own title says GHG in both booklets, so only a line that gives a unit or a substance counts.
    labelled = [line for line in titles if _UNIT.search(line) or re.match("compound|substance", line, re.IGNORECASE)]
    if gas := next(filter(None, map(_gas_named, labelled)), None):
        return gas, "the title"
    if named := re.search("(ghg|co2)totals", fold(table.sheet.name)):
        return named[1], "the sheet's name"
    if by_total:
        return by_total, "the world total"
    raise table.error("The file does not say whether it holds all gases or CO2 only", REMEDY, table.header_row)


def _gas_named(text: str) -> str | None:
    word = fold(text)
    if re.search("ch4|n2o|fgas|co2bio", word):
        return None
    return "ghg" if re.search("ghg|co2eq|co2e$", word) else "co2" if "co2" in word else None


def _gas_of_total(world: Mapping[int, float], factor: float) -> str | None:
    for gas, totals in _WORLD_TOTALS.items():
        ratios = [world[year] * factor / total for year, total in totals.items() if year in world]
        if ratios and all(abs(ratio - 1) < _TOLERANCE for ratio in ratios):
            return gas
    return None
