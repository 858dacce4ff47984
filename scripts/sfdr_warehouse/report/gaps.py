"""What is missing, ranked by the value that it would cover, and the findings of the checks."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts.lookup import ENTITY, Record
from sfdr_warehouse.marts.portfolios import Portfolio, Site, by_portfolio, latest
from sfdr_warehouse.project import seed
from sfdr_warehouse.report.figures import Figures
from sfdr_warehouse.store.database import records

_MOST_APART = 10
_MOST_INVESTEES = 20
_MOST_EXAMPLES = 10

# The entity's pool can hold millions of gaps, so they are ranked where they are, in one pass over the view.
_RANKED = f"""
    with gaps as materialized {{gaps}},
    data as (
        select portfolio_id, 'datum' as ranking, gap_reason as subject,
            sum(uncovered_eur::decimal(38, 2))::double as uncovered_eur,  -- exact, so that ties keep their order
            count(*) as count, list_distinct(flatten(list(distinct string_split(metric_ids, ', ')))) as items,
            min_by(
                struct_pack(investee_name, uncovered_eur), (-coalesce(uncovered_eur, 0), investee_id), {_MOST_EXAMPLES}
            ) as examples
        from gaps group by portfolio_id, gap_reason
    ),
    investees as (
        select portfolio_id, 'investee' as ranking, min(investee_name) as subject, max(uncovered_eur) as uncovered_eur,
            count(*) as count, list(gap_reason order by gap_reason) as items
        from gaps group by portfolio_id, investee_id
        qualify row_number() over (
            partition by portfolio_id order by max(uncovered_eur) desc nulls last, investee_id
        ) <= {_MOST_INVESTEES}
    )
    from (from data union all by name from investees) order by uncovered_eur desc nulls last, count desc, subject
"""

_FINDINGS = f"""
    select check_name, severity, is_waived, count(*) as count, max(value_eur) as value_eur,
        list(
            struct_pack(portfolio_id, as_of_date, year, value_eur, source_file, source_row, message, waiver_reason)
            order by as_of_date desc nulls last, value_eur desc nulls last, portfolio_id, year desc, message
        )[:{_MOST_EXAMPLES}] as examples
    from marts.data_checks group by check_name, severity, is_waived
    order by is_waived, list_position(['error', 'warning', 'info'], severity), value_eur desc nulls last, check_name
"""


@dataclass(frozen=True)
class Gaps:
    portfolio: Portfolio
    data: list[Record]
    investees: list[Record]


def outside_entity(figures: Sequence[Figures], site: Site) -> list[Portfolio]:
    """The portfolios whose latest holdings the entity's latest date does not pool, newest first."""
    day = next((item.portfolio.last_date for item in figures if item.portfolio.portfolio_id == ENTITY), None)
    window = timedelta(days=int(site.settings["quarter_end_max_age_days"]))
    outside = [
        item.portfolio
        for item in figures
        if item.portfolio.portfolio_id != ENTITY
        and not (
            day
            and item.portfolio.last_date
            and day - window <= item.portfolio.last_date <= day
            and item.carbon.get("total", {}).get("value_eur") is not None
        )
    ]
    return sorted(outside, key=lambda portfolio: str(portfolio.last_date), reverse=True)


def read_gaps(connection: DuckDBPyConnection, figures: Sequence[Figures], outside: Sequence[Portfolio]) -> list[Gaps]:
    """The entity's gaps, then those of the newest portfolios outside it, which would otherwise go unseen."""
    portfolios = [item.portfolio for item in figures if item.portfolio.portfolio_id == ENTITY]
    portfolios += outside[:_MOST_APART]
    ranked = by_portfolio(connection, _RANKED.replace("{gaps}", latest("data_gaps", portfolios)))
    order = dict(connection.execute("select metric_id, sort_order from marts.metrics").fetchall())
    fields = {row["field"]: row for row in seed("fields")}
    gaps = []
    for portfolio in portfolios:
        rows = ranked[portfolio.portfolio_id]
        data = [
            row | _described(row["subject"], fields) | {"metrics": sorted(row["items"], key=order.__getitem__)}
            for row in rows
            if row["ranking"] == "datum"
        ]
        investees = [
            row | {"lacks": [_described(reason, fields) for reason in row["items"]]}
            for row in rows
            if row["ranking"] == "investee"
        ]
        gaps.append(Gaps(portfolio, data, investees))
    return gaps


def read_findings(connection: DuckDBPyConnection) -> list[Record]:
    return records(connection, _FINDINGS)


def _described(reason: str, fields: dict[str, Record]) -> Record:
    """A reason such as `no gender_pay_gap` in the words of the field catalogue."""
    match = re.fullmatch(r"no (\w+)( with .+)?", reason)
    if not match or match[1] not in fields:
        return {"title": reason[:1].upper() + reason[1:], "field": None}
    title = fields[match[1]]["description"]
    if fields[match[1]]["type"] == "flag":  # as it stands, the description would read as a charge
        title = f"Yes or no: {title[:1].lower()}{title[1:]}"
    return {"title": title + (f",{match[2]}" if match[2] else ""), "field": match[1]}
