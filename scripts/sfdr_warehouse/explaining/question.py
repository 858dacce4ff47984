"""Which figure the user means."""

from dataclasses import dataclass
from datetime import date

from duckdb import DuckDBPyConnection

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.marts import lookup
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.store.database import records

_FINANCED = {
    "corporate": "amount held / EVIC x scope 1 and 2 emissions",
    "sovereign": "value / GDP at purchasing power parity x territorial emissions",
    "fund": "value x the fund's own tonnes per EUR",
    "real_estate": "share of the building owned x scope 1 and 2 emissions",
}
_CARBON = {
    "financed_tco2e": ("Financed emissions", "tCO2e", "none", ""),
    "footprint": ("Carbon footprint", "tCO2e per EUR m of NAV", "nav", "; over NAV in EUR m"),
}


@dataclass(frozen=True)
class Question:
    portfolio: Record
    metrics: list[Record]  # several for an indicator with parts
    as_of: date | None  # or else the year
    year: int | None
    asset_group: str | None  # set for the carbon figures
    is_made_up: bool

    @property
    def portfolio_id(self) -> str:
        return str(self.portfolio["portfolio_id"])

    @property
    def period(self) -> str:
        return f"at {self.as_of}" if self.as_of else f"statement for {self.year}"


def ask(
    connection: DuckDBPyConnection,
    portfolio: str,
    metric: str,
    as_of: date | None = None,
    year: int | None = None,
    asset_group: str | None = None,
) -> Question:
    """With neither a date nor a year, the portfolio's last date."""
    found = lookup.find_portfolio(connection, portfolio)
    group = lookup.choose(asset_group or "total", [*_FINANCED, "total"], "asset group")
    metrics = _find_metrics(connection, metric, group)
    is_carbon = metrics[0]["indicator_id"] == "carbon"
    if asset_group and not is_carbon:
        raise SfdrError(f"--asset-group goes with {' and '.join(_CARBON)}. Leave it out.")
    name = found["portfolio_id"]
    if year and is_carbon:
        choice = _dates(connection, name)[1]
        raise SfdrError(f"The carbon figures are for dates, not years (the statement's are T1.1 and T1.2). {choice}")
    if year:
        lookup.check_statement_year(connection, found, year)
    else:
        as_of = holding_date(connection, name, as_of)
    return Question(found, metrics, as_of, year, group if is_carbon else None, lookup.is_made_up(connection))


def holding_date(connection: DuckDBPyConnection, portfolio_id: str, as_of: date | None) -> date:
    """The date asked for, or else the last."""
    dates, choice = _dates(connection, portfolio_id)
    if not dates or (as_of or dates[0]) not in dates:
        raise SfdrError(f"{portfolio_id} has no holdings{f' at {as_of}' if as_of else ''}. {choice}")
    return as_of or dates[0]


def _dates(connection: DuckDBPyConnection, name: str) -> tuple[list[date], str]:
    query = "select distinct as_of_date from marts.pai_snapshots where portfolio_id = ? order by 1 desc"
    if dates := lookup.column(connection, query, [name]):
        return dates, f"Give --as-of one of: {lookup.listed(dates)}."
    return [], lookup.how_to_get_figures(connection, name)


def _find_metrics(connection: DuckDBPyConnection, wanted: str, group: str) -> list[Record]:
    metrics = [*records(connection, "from marts.metrics order by sort_order"), *_carbon_metrics(group)]
    key = wanted.strip().casefold().removeprefix("carbon.")
    for name in ("metric_id", "indicator_id"):
        if found := [metric for metric in metrics if metric[name].casefold() == key]:
            return found
    parts = [metric["metric_id"] for metric in metrics if key.startswith(metric["indicator_id"].casefold() + ".")]
    indicators = dict.fromkeys(metric["indicator_id"] for metric in metrics if metric["indicator_id"] != "carbon")
    choices = parts or [
        *indicators,
        *_CARBON,
        "taxonomy",
        "name",
        "allocation",
        "top_investments",
        "sectors",
        "indicators",
    ]
    raise SfdrError(f"There is no metric {wanted}. Choose one of: {', '.join(choices)}. Or give a security's id.")


def _carbon_metrics(group: str) -> list[Record]:
    terms = _FINANCED.get(group) or "; ".join(f"{term} ({name})" for name, term in _FINANCED.items())
    return [
        {
            "metric_id": metric_id,
            "indicator_id": "carbon",
            "indicator_name": title,
            "part_name": group,
            "unit": unit,
            "denominator_name": denominator,
            "formula": f"sum of {terms}{over}",
            "method": None,
            "kind": "carbon",
        }
        for metric_id, (title, unit, denominator, over) in _CARBON.items()
    ]
