"""Reading a figure's dates and investees from the marts."""

from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.explaining.question import Question
from sfdr_warehouse.explaining.tracing import trace
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.store.database import records

_SNAPSHOT = """
    select 'snapshot' as basis, * from marts.pai_snapshots where portfolio_id = ? and as_of_date = ? and metric_id = ?
"""
_QUARTERS = "from marts.pai_quarters where portfolio_id = ? and year = ? and metric_id = ? order by as_of_date"
_STATEMENT = "from marts.pai_statement where portfolio_id = ? and year = ? and metric_id = ?"
_CONTRIBUTIONS = """
    from marts.pai_contributions
    where basis = ? and portfolio_id = ? and as_of_date between ? and ? and metric_id = ?
"""
_CARBON = """
    select
        'snapshot' as basis, as_of_date, if($4 = 'footprint', footprint, financed_tco2e) as value, coverage_share,
        if(coverage_share is null, 0, null) as eligible_share, financed_tco2e as numerator, nav_eur as denominator,
        peer_estimate_share
    from marts.carbon_footprint where portfolio_id = $1 and as_of_date = $2 and asset_group = $3
"""
# The carbon mart does not say where an EVIC came from; the PAI mart does, for the same companies.
_CARBON_CONTRIBUTIONS = """
    select
        'snapshot' as basis, carbon.* exclude (sector, country), asset_group as investee_class,
        net_value_eur as eligible_eur, if(is_peer_estimate and evic_fields is null, null, base_eur) as evic_eur,
        amount_eur / evic_eur as ownership, emissions_tco2e as datum, financed_tco2e as numerator,
        if(is_peer_estimate, 'estimated', null) as quality,
        if($4 = 'footprint', footprint, financed_tco2e) as contribution,
        evic_fields, evic_source_file, evic_source_row
    from marts.carbon_contributions as carbon
    left join (
        select investee_id, evic_fields, evic_source_file, evic_source_row from marts.pai_contributions
        where basis = 'snapshot' and portfolio_id = $1 and as_of_date = $2 and metric_id = 'T1.2'
            and investee_class = 'company'
    ) using (investee_id)
    where portfolio_id = $1 and as_of_date = $2 and $3 in (asset_group, 'total')
"""


@dataclass(frozen=True)
class Breakdown:
    question: Question
    metric: Record
    statement: Record | None  # for a year
    dates: list[Record]  # the one date, or the year's quarter-ends
    lines: list[Record]  # by date and investee, largest first; their `contribution` adds up to `value`

    @property
    def value(self) -> float | None:
        """What today's inputs give, whatever was published."""
        value: float | None = self.statement["recomputed_value"] if self.statement else self.dates[0]["value"]
        return value


def break_down(connection: DuckDBPyConnection, question: Question) -> Breakdown:
    [metric] = question.metrics
    statement, dates = _figure(connection, question, metric)
    if question.year and statement is None:
        raise SfdrError(
            f"{question.portfolio_id} has only figures published by other means for {question.year}, and "
            f"{metric['metric_id']} is not among them. Load it, or holdings for the year's quarter-ends."
        )
    lines = _lines(connection, question, metric, dates) if dates else []
    counted = {row["as_of_date"] for row in dates if row["value"] is not None}
    for line in lines:
        line["contribution_at_date"] = own = line["contribution"]
        # Each quarter with a result weighs the same in the year's mean.
        line["contribution"] = own / len(counted) if own is not None and line["as_of_date"] in counted else None
    lines.sort(key=lambda line: (-abs(line["contribution"] or 0), line["as_of_date"], line["investee_id"]))
    if lines:
        trace(connection, question, dates, lines)
    return Breakdown(question, metric, statement, dates, lines)


def figures_of_parts(connection: DuckDBPyConnection, question: Question) -> list[Record | None]:
    figures = [_figure(connection, question, metric) for metric in question.metrics]
    return [statement if question.year else dates[0] for statement, dates in figures]


def _figure(connection: DuckDBPyConnection, question: Question, metric: Record) -> tuple[Record | None, list[Record]]:
    key = [question.portfolio_id, question.year or question.as_of]
    if question.asset_group:
        return None, records(connection, _CARBON, [*key, question.asset_group, metric["metric_id"]])
    key.append(metric["metric_id"])
    if question.year:
        return next(iter(records(connection, _STATEMENT, key)), None), records(connection, _QUARTERS, key)
    return None, records(connection, _SNAPSHOT, key)


def _lines(connection: DuckDBPyConnection, question: Question, metric: Record, dates: list[Record]) -> list[Record]:
    if question.asset_group:
        key = [question.portfolio_id, question.as_of, question.asset_group, metric["metric_id"]]
        return records(connection, _CARBON_CONTRIBUTIONS, key)
    days = [row["as_of_date"] for row in dates]
    key = [dates[0]["basis"], question.portfolio_id, days[0], days[-1], metric["metric_id"]]
    return [line for line in records(connection, _CONTRIBUTIONS, key) if line["as_of_date"] in days]
