"""EDGAR's booklets: national totals of all gases or of fossil CO2, and net emissions from land use."""

import re

from sfdr_warehouse.delivery import Delivery, FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Row, Sheet, Table, fold, normalise, sql
from sfdr_warehouse.sources.layout import Context
from sfdr_warehouse.sources.publishers import edgar_units
from sfdr_warehouse.sources.publishers.shapes import (
    header_with,
    iso_code,
    keep_rows,
    position,
    require_rows,
    unpivoted,
    year_columns,
)

_CODE = ("edgar_country_code", "country_code_a3")
_SECTOR = ("sector", "ipcc_code_2006_for_standard_report", "ipcc_code_1996_for_standard_report")
_OWN_CODES = {"ANT": "CUW", "SCG": "SCG"}  # Curaçao; Serbia and Montenegro, which a seed splits
_WORLD = "GLOBALTOTAL"
_AGGREGATES = {"AIR", "SEA", "EU27", "EU28", _WORLD}
_RATIO = re.compile("pergdp|percap")
_NOTES = re.compile("info|citation|readme|lulucf")


def read(sheet: Sheet, context: Context) -> list[Delivery] | None:
    header = _header(sheet, context.options)
    if header and _is_wanted(sheet, header):
        return [_read_table(Table(sheet, header, context.options, context.connection), context)]
    if not header and not _NOTES.match(fold(sheet.name)):
        return None
    if any((other := _header(each, context.options)) and _is_wanted(each, other) for each in context.sheets):
        return []
    if header:
        cause = "This EDGAR table is by sector, per head or per unit of GDP, and national totals are needed"
        raise InputError(cause, "Load the sheet GHG_totals_by_country.", file=sheet.file, row=header[0])
    return None


def _header(sheet: Sheet, options: FileOptions) -> Row | None:
    header = header_with(sheet, options, _CODE)
    return header if header and year_columns(header[1]) else None


def _is_wanted(sheet: Sheet, header: Row) -> bool:
    """Totals, or land use: the one table by sector that has net rows."""
    sector = next((at for at, cell in enumerate(header[1]) if normalise(cell) in _SECTOR), None)
    if sector is None:
        return not _RATIO.search(fold(sheet.name))
    if "bysector" in fold(sheet.name):
        return False
    return any(cell.lower() == "net" for _, cells in sheet.rows() for cell in cells[sector : sector + 1])


def _read_table(table: Table, context: Context) -> Delivery:
    code, sector = position(table, _CODE), table.find(*_SECTOR)
    years = year_columns(table.headers)
    if sector is not None:
        components = keep_rows(table, f"lower(c{sector}) = 'net'")
        table.formats["components of net rows left out"] = str(components)
    else:
        table.refuse(f"c{code} is null", code, "The row has no country code", "Fill in the cell.")
    country = table.translate(code, _country)
    keys = f"{country} as country, upper(replace(c{code}, ' ', '')) = '{_WORLD}' as is_world"
    figures = sql.materialise(table.connection, f"from {unpivoted(table, years, keys)}")
    world = dict(table.connection.execute(f"select label, number from {figures} where is_world").fetchall())
    table.formats["aggregates left out"] = str(keep_rows(table, f"{country} is not null"))
    gas, to_megatonnes = edgar_units.establish(table, context.sheets, world, is_land_use=sector is not None)
    emissions = sql.materialise(
        table.connection,
        f"select source_row, country, label as year, '{gas}' as gas, number * {sql.literal(to_megatonnes)} "
        f"as megatonnes from {figures} where country is not null",
    )
    require_rows(table, emissions, "figures for countries")
    _check(table, emissions, {year: at for at, year in years.items()})
    layout = {"ghg": "EDGAR all gases", "co2": "EDGAR fossil CO2", "lulucf": "EDGAR land use"}[gas]
    mapped = {code: "country"} | dict.fromkeys(years, "megatonnes")
    return table.delivery("edgar", layout, "edgar", {"edgar": emissions}, mapped)


def _country(text: str) -> str | None:
    code = text.upper().replace(" ", "")
    if code in _AGGREGATES:
        return None
    if country := _OWN_CODES.get(code) or iso_code(code):
        return country
    raise InputError(f"{text!r} is neither a country nor one of EDGAR's aggregates", "Correct it, or delete the row.")


def _check(table: Table, emissions: str, columns: dict[int, int]) -> None:
    faults = (
        (
            f"where abs(megatonnes) > {edgar_units.MOST_OF_ONE_COUNTRY}",
            "No country emits this much in the unit that the file implies",
            edgar_units.REMEDY,
        ),
        (
            "where megatonnes < 0 and gas <> 'lulucf'",
            "Emissions without land use cannot be negative",
            "Correct the cell.",
        ),
        (
            "qualify megatonnes <> first_value(megatonnes) over (partition by country, year order by source_row)",
            "An earlier row gives another figure for this country and year",
            "Keep one total for each country.",
        ),
    )
    for clause, cause, remedy in faults:
        query = f"select source_row, year from {emissions} {clause} order by all limit 1"
        for row, year in table.connection.execute(query).fetchall():
            raise table.error(cause, remedy, row, columns[year])
