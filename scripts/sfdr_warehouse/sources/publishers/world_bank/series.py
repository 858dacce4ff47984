"""Indicator downloads: the bulk CSV or workbook, DataBank extracts in their three shapes, and Data360's CSV."""

import re

from sfdr_warehouse.delivery import Delivery, FileOptions
from sfdr_warehouse.reading import Row, Sheet, Table, fold, normalise, read_numbers, sql
from sfdr_warehouse.sources.layout import Context
from sfdr_warehouse.sources.publishers.shapes import header_with, keep_rows, position, unpivoted, year_columns
from sfdr_warehouse.sources.publishers.world_bank import cells


def _names(*headers: str) -> tuple[str, ...]:
    return tuple(map(normalise, headers))


_COUNTRY = _names("Country Code", "Código del país", "Código de país", "Code du pays", "Code pays", "REF_AREA")
_INDICATOR = _names(
    "Indicator Code", "Series Code", "Código del indicador", "Código de la serie", "Código de serie",
    "Code de l'indicateur", "Code de la série",
)  # fmt: skip
_TIME = _names("Time", "Year", "Tiempo", "Año", "Temps", "Année", "TIME_PERIOD")
_VALUE = _names("Value", "Valor", "Valeur", "OBS_VALUE")
_NOTES = re.compile("(series|country|footnote)metadata|definitionandsource")
_DATABASE = re.compile("^WB_W[DG]I_", re.IGNORECASE)  # Data360 puts it before the code
_SERIES_HEADER = re.compile(r"(.*?) *\[(\w+(?:\.\w+)+)\]")


def read(sheet: Sheet, context: Context) -> list[Delivery] | None:
    if _is_notes(sheet, context.options):
        if len(context.sheets) > 1:
            return []
        # Unpacked into an input folder, it must not stop the load.
        return [Delivery(cells.SOURCE, "World Bank notes, without figures", cells.SOURCE, sheet.file, {}, row_count=0)]
    header = _header(sheet, context.options)
    if header is None:
        return None
    table = Table(sheet, header, context.options, context.connection)
    if year_columns(table.headers):
        return [_years_across(table)]
    return [_series_across(table) if any(map(_SERIES_HEADER.fullmatch, table.headers)) else _row_per_value(table)]


def _header(sheet: Sheet, options: FileOptions) -> Row | None:
    header = header_with(sheet, options, _COUNTRY, _INDICATOR)
    if header and year_columns(header[1]):
        return header
    header = header_with(sheet, options, _COUNTRY, _TIME)
    if header is None or any(map(_SERIES_HEADER.fullmatch, header[1])):
        return header
    is_data360 = any(cell.startswith(("WB_WDI_", "WB_WGI_", "GOV_WGI_")) for _, row in sheet.head for cell in row)
    return header_with(sheet, options, _COUNTRY, _TIME, _VALUE, ["indicator"] if is_data360 else _INDICATOR)


def _is_notes(sheet: Sheet, options: FileOptions) -> bool:
    """The descriptions that come with a download. DataBank's start with a copy of the data, so the name must tell."""
    if header_with(sheet, options, _INDICATOR, ["source_note"]):
        return True
    return bool(_NOTES.search(fold(sheet.name)) and header_with(sheet, options, (*_INDICATOR, "code")))


def _indicator(code: str) -> str:
    return normalise(_DATABASE.sub("", code))


def _keep_mapped(table: Table, indicator: int) -> str:
    """Leave out the rows of indicators that nothing uses, and give SQL for each row's indicator."""
    table.refuse(f"c{indicator} is null", indicator, "The row has no indicator code", "Fill in the cell.")
    title = table.find("indicator_name", "series_name")
    titles = "''" if title is None else f"coalesce(min(c{title}), '')"
    query = f"select c{indicator}, {titles}, min(source_row) from {table.rows} group by 1 order by 3"
    found = table.connection.execute(query).fetchall()
    titled = {_DATABASE.sub("", name): (text, row) for name, text, row in found}
    table.findings += cells.check_indicators(table.connection, table.sheet.file, titled)
    known = cells.mapped_indicators(table.connection)
    used = [name for name, *_ in found if _indicator(name) in known]
    keep_rows(table, sql.one_of(f"c{indicator}", used))
    table.formats["indicators"] = ", ".join(used)
    return table.translate(indicator, _indicator)


def _row_per_value(table: Table) -> Delivery:
    code, time, value = position(table, _COUNTRY), position(table, _TIME), position(table, _VALUE)
    indicator = position(table, (*_INDICATOR, "indicator"))
    name, country = _keep_mapped(table, indicator), cells.countries(table, code)
    day = table.date(time, years=True)
    table.refuse(f"{day} is null", time, "The row has no year", "Fill in the cell.")
    if (power := table.find("unit_mult")) is not None:
        table.refuse(f"c{power} <> '0'", power, "The value is not in whole units", "Use the bulk download.")
    figures = (
        f"(select source_row, {country} as country, {day} as day, {name} as indicator, c{value} as cell, "
        f"{read_numbers(table, [value])[value].sql} as number from {table.rows} where number is not null)"
    )
    mapped = {code: "country", time: "year", indicator: "indicator", value: "value"}
    return cells.delivery(table, "World Bank list of values", figures, mapped)


def _years_across(table: Table) -> Delivery:
    code, indicator = position(table, _COUNTRY), position(table, _INDICATOR)
    name, years = _keep_mapped(table, indicator), year_columns(table.headers)
    keys = f"{cells.countries(table, code)} as country, {name} as indicator"
    figures = f"(select *, make_date(label, 12, 31) as day from {unpivoted(table, years, keys)})"
    layout = "World Bank DataBank extract" if "_yr" in "".join(table.names) else "World Bank bulk download"
    return cells.delivery(
        table, layout, figures, {code: "country", indicator: "indicator"} | dict.fromkeys(years, "value")
    )


def _series_across(table: Table) -> Delivery:
    code, time = position(table, _COUNTRY), position(table, _TIME)
    series = {at: match for at, header in enumerate(table.headers) if (match := _SERIES_HEADER.fullmatch(header))}
    found = {match[2]: (match[1], table.header_row) for match in series.values()}
    table.findings += cells.check_indicators(table.connection, table.sheet.file, found)
    known = cells.mapped_indicators(table.connection)
    used = {at: normalise(match[2]) for at, match in series.items() if normalise(match[2]) in known}
    country, day = cells.countries(table, code), table.date(time, years=True)
    table.refuse(f"{day} is null", time, "The row has no year", "Fill in the cell.")
    figures = f"(select *, label as indicator from {unpivoted(table, used, f'{country} as country, {day} as day')})"
    return cells.delivery(table, "World Bank DataBank extract", figures, {code: "country", time: "year"} | used)
