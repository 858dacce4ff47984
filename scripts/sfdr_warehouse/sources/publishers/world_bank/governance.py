"""The Worldwide Governance Indicators: a sheet for each indicator with years across, or one row per estimate."""

from sfdr_warehouse.delivery import Delivery, FileOptions
from sfdr_warehouse.reading import Row, Sheet, Table, fold, normalise, read_numbers, sql
from sfdr_warehouse.sources.layout import Context
from sfdr_warehouse.sources.publishers.shapes import (
    header_with,
    keep_rows,
    position,
    title_lines,
    unpivoted,
    year_columns,
)
from sfdr_warehouse.sources.publishers.world_bank import cells

_INDICATORS = {
    "voiceandaccountability": "va_est",
    "politicalstability": "pv_est",
    "governmenteffectiveness": "ge_est",
    "regulatoryquality": "rq_est",
    "ruleoflaw": "rl_est",
    "controlofcorruption": "cc_est",
}
_ESTIMATE = ("estimate", "governance_estimate_approx_2_5_to_2_5")
_DIMENSION = ("indicator", "governance_dimension")
_LAYOUT = "Worldwide Governance Indicators"


def read(sheet: Sheet, context: Context) -> list[Delivery] | None:
    header = _header(sheet, context.options)
    if header is None:
        is_cover = fold(sheet.name) == "introduction" and any(_header(s, context.options) for s in context.sheets)
        return [] if is_cover else None
    if "year" in map(normalise, header[1]):
        return _row_per_estimate(Table(sheet, header, context.options, context.connection), context)
    return _years_across(sheet, header, context)


def _header(sheet: Sheet, options: FileOptions) -> Row | None:
    return header_with(sheet, options, cells.COUNTRY_CODE, _ESTIMATE, ("country_territory", *_DIMENSION))


def _years_across(sheet: Sheet, header: Row, context: Context) -> list[Delivery] | None:
    above = [row for number, row in sheet.head if number < header[0]]
    years = year_columns(above[-1]) if above else {}
    if not years:
        return None
    labels = [fold(text) for text in [*title_lines(sheet, header[0])[:1], sheet.name]]
    indicator = next((code for label in labels for name, code in _INDICATORS.items() if name in label), None)
    if indicator and _is_spare(sheet, context, {indicator: ("", header[0])}):
        return []
    table = Table(sheet, header, context.options, context.connection)
    if indicator is None:
        remedy = "Keep the indicator's name, such as Rule of Law, in the first row."
        raise table.error("The sheet does not say which governance indicator it holds", remedy, header[0])
    estimates = [at for at, name in enumerate(table.names) if name == "estimate"]
    if undated := [at for at in estimates if at not in years]:
        raise table.error("The estimate has no year above it", "Fill in the year.", header[0], undated[0])
    code = position(table, cells.COUNTRY_CODE)
    long = unpivoted(table, {at: years[at] for at in estimates}, f"{cells.countries(table, code)} as country")
    figures = f"(select *, '{indicator}' as indicator, make_date(label, 12, 31) as day from {long})"
    return [cells.delivery(table, _LAYOUT, figures, {code: "country"} | dict.fromkeys(estimates, indicator))]


def _row_per_estimate(table: Table, context: Context) -> list[Delivery]:
    code, year = position(table, cells.COUNTRY_CODE), position(table, ["year"])
    dimension, estimate = position(table, _DIMENSION), position(table, _ESTIMATE)
    indicator = table.translate(dimension, lambda text: f"{normalise(text)}_est")
    if _is_spare(table.sheet, context, {name: ("", row) for name, row in table.distinct(indicator).items()}):
        return []
    keep_rows(table, sql.one_of(indicator, cells.mapped_indicators(table.connection)))
    country, day = cells.countries(table, code), table.date(year, years=True)
    table.refuse(f"{day} is null", year, "The row has no year", "Fill in the cell.")
    figures = (
        f"(select source_row, {country} as country, {day} as day, {indicator} as indicator, c{estimate} as cell, "
        f"{read_numbers(table, [estimate])[estimate].sql} as number from {table.rows} where number is not null)"
    )
    mapped = {code: "country", year: "year", dimension: "indicator", estimate: "value"}
    return [cells.delivery(table, _LAYOUT, figures, mapped)]


def _is_spare(sheet: Sheet, context: Context, found: dict[str, tuple[str, int]]) -> bool:
    """Whether a workbook's sheet has only indicators that nothing uses. On its own, such a sheet is refused."""
    if len(context.sheets) == 1:
        cells.check_indicators(context.connection, sheet.file, found)
    return not cells.mapped_indicators(context.connection).intersection(found)
