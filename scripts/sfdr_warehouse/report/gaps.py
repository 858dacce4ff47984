"""What is missing, ranked by the value that it would cover, and the findings of the checks."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts import copying
from sfdr_warehouse.marts.lookup import ENTITY, MADE_UP, Record, column
from sfdr_warehouse.marts.portfolios import Portfolio, Site, latest
from sfdr_warehouse.project import seed
from sfdr_warehouse.store.database import has_table, literal, records

_MOST_APART = 10
_MOST_INVESTEES = 20
_MOST_EXAMPLES = 10

# The entity's pool can hold millions of gaps, so they are kept, ranked and written where they are.
_GAPS = """
    select gaps.*, isin, lei from (from marts.data_gaps where {at}) as gaps left join ({codes}) using (investee_id)
"""
_CODES = """
    select investee_id, min(isin) as isin, min(lei) as lei
    from marts.investees left join marts.securities using (investee_id) group by investee_id
"""
_NO_CODES = "select null::varchar as investee_id, null::varchar as isin, null::varchar as lei"
_BY_DATUM = f"""
    select gap_reason,
        sum(uncovered_eur::decimal(38, 2))::double as uncovered_eur,  -- exact, so that ties keep their order
        count(*) as count, list_distinct(flatten(list(distinct string_split(metric_ids, ', ')))) as metrics,
        min_by(
            struct_pack(investee_name, isin, lei, uncovered_eur), (-coalesce(uncovered_eur, 0), investee_id),
            {_MOST_EXAMPLES}
        ) as examples
    from report_gaps where portfolio_id = ? group by gap_reason order by 2 desc nulls last, count desc, gap_reason
"""
_BY_INVESTEE = f"""
    select min(investee_name) as investee_name, min(isin) as isin, min(lei) as lei, max(uncovered_eur) as uncovered_eur,
        list(gap_reason order by gap_reason) as reasons, count(*) over () as total
    from report_gaps where portfolio_id = ? group by investee_id
    order by 4 desc nulls last, investee_id limit {_MOST_INVESTEES}
"""
_LISTED = """
    select portfolio_id, as_of_date, investee_name, isin, lei, investee_id, investee_class, gap_reason,
        round(uncovered_eur, 2) as uncovered_eur, metric_ids {notice}
    from report_gaps order by portfolio_id != 'ENTITY', portfolio_id, 9 desc nulls last, investee_id, gap_reason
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


def outside_entity(connection: DuckDBPyConnection, portfolios: Sequence[Portfolio], site: Site) -> list[Portfolio]:
    """The portfolios whose latest holdings the entity's latest date does not pool, newest first."""
    day = next((portfolio.last_date for portfolio in portfolios if portfolio.portfolio_id == ENTITY), None)
    window = timedelta(days=int(site.settings["quarter_end_max_age_days"]))
    totals = f"{latest('carbon_footprint', portfolios)} where asset_group = 'total' and value_eur is not null"
    valued = column(connection, f"select portfolio_id from {totals}")
    outside = [
        portfolio
        for portfolio in portfolios
        if portfolio.last_date
        and portfolio.portfolio_id != ENTITY
        and not (day and day - window <= portfolio.last_date <= day and portfolio.portfolio_id in valued)
    ]
    return sorted(outside, key=lambda portfolio: str(portfolio.last_date), reverse=True)


def write_gaps(connection: DuckDBPyConnection, portfolios: Sequence[Portfolio], path: Path, site: Site) -> list[Gaps]:
    """Write every gap of the portfolios as CSV, and give the largest of the first few."""
    codes = _CODES if has_table(connection, "marts", "investees") else _NO_CODES
    connection.execute(f"create or replace temporary table report_gaps as {_GAPS.format(at='false', codes=codes)}")
    for portfolio in portfolios:  # asked for several at once, the view computes far more than their rows
        connection.execute(f"insert into report_gaps {_GAPS.format(at=portfolio.at_last_date, codes=codes)}")
    listed = _LISTED.format(notice=f", {literal(MADE_UP)} as notice" if site.is_made_up else "")
    copying.copy(connection, copying.for_spreadsheets(connection, listed), path)
    metrics = records(connection, "select metric_id, indicator_name from marts.metrics order by sort_order")
    fields = {row["field"]: row for row in seed("fields")}
    found = []
    for portfolio in portfolios[: _MOST_APART + 1]:
        data = records(connection, _BY_DATUM, [portfolio.portfolio_id])
        for row in data:
            names = (each["indicator_name"] for each in metrics if each["metric_id"] in row["metrics"])
            row |= _described(row["gap_reason"], fields) | {"indicators": list(dict.fromkeys(names))}
        investees = records(connection, _BY_INVESTEE, [portfolio.portfolio_id])
        for row in investees:
            row["lacks"] = [_described(reason, fields) for reason in row["reasons"]]
        found.append(Gaps(portfolio, data, investees))
    connection.execute("drop table report_gaps")
    return found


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
