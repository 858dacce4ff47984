"""The things to mend, and the rows of marts.data_checks behind them, in words."""

from collections.abc import Sequence
from typing import Any

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.store.database import records

_SHOWN_PER_CHECK = 3
UNWAIVED = "(severity = 'error' or (severity = 'warning' and not is_waived))"
HOW_TO_LIST = "`sfdr findings` lists all that there is to mend, and marts.data_checks has every row behind it."
HOW_TO_WAIVE = (
    "Mend each finding, or waive a warning: load a file with the columns check_name and reason, and any of "
    "portfolio_id, metric_id, subject, year and valid_until to narrow it. `sfdr findings --waivers FILE` writes one."
)
_CHOSEN = "coalesce(check_name = $check, true) and ($everything or " + UNWAIVED + ")"
_THINGS = f"""
    from marts.findings where {_CHOSEN}
        and coalesce(list_contains(string_split(portfolio_ids, ', '), $portfolio), true)
    order by place
"""
_ROWS = f"from marts.data_checks where {_CHOSEN} and coalesce(portfolio_id = $portfolio, true)"
# A blank matches anything, so each names what it can. A breach is waived for one fund, and up to its last date.
WAIVERS = f"""
    select check_name, if(count(distinct portfolio_id) = 1 and count(portfolio_id) = count(*), min(portfolio_id), null)
            as portfolio_id,
        metric_id, subject, if(count(distinct year) = 1 and count(year) = count(*), min(year), null) as year,
        null::varchar as reason, if(check_name like '%breached', max(as_of_date), null) as valid_until,
        null::varchar as approved_by
    from ({_ROWS}) as checks where severity = 'warning' and not is_waived
    group by check_name, metric_id, subject,
        if(check_name like '%breached' or $portfolio is not null, checks.portfolio_id, null)
    order by max(value_eur) desc nulls last, check_name, subject, metric_id, 2
"""


def to_mend(
    connection: DuckDBPyConnection, check: str | None = None, portfolio: str | None = None, *, everything: bool = False
) -> list[Record]:
    """Largest first. What concerns no portfolio in particular concerns each."""
    return records(connection, _THINGS, {"check": check, "portfolio": portfolio, "everything": everything})


def subjects(connection: DuckDBPyConnection, check: str, portfolio: str | None, *, everything: bool) -> list[Record]:
    """Each subject of one check, with its largest row."""
    query = f"""
        select subject, value_eur, {located_message()} as message, investees.name as issuer_name, investees.lei,
            (select min(isin) from marts.securities where securities.investee_id = investees.investee_id) as isin
        from ({_ROWS}) as checks left join marts.investees on subject = investee_id
        qualify row_number() over (partition by subject, metric_id order by value_eur desc nulls last, message) = 1
        order by value_eur desc nulls last, subject, message
    """
    return records(connection, query, {"check": check, "portfolio": portfolio, "everything": everything})


def describe(connection: DuckDBPyConnection, table: str, condition: str, parameters: Sequence[Any] = ()) -> list[str]:
    """Lines for the largest few findings of each check."""
    query = f"""
        select check_name, count(*) as total,
            list(located order by value_eur desc nulls last, located)[:{_SHOWN_PER_CHECK}] as messages
        from (select *, {located_message()} as located from {table} where {condition})
        group by check_name order by min(severity), max(value_eur) desc nulls last, check_name
    """
    lines = []
    for check in records(connection, query, parameters):
        lines += [f"  {check['check_name']}: {message}" for message in check["messages"]]
        if check["total"] > _SHOWN_PER_CHECK:
            lines.append(f"  {check['check_name']}: and {check['total'] - _SHOWN_PER_CHECK:,} more")
    return lines


def located_message() -> str:
    """SQL for a finding's message, followed by whatever it concerns and does not itself name."""
    concerns = ["portfolio_id", "coalesce(as_of_date::varchar, year::varchar)", "metric_id", "subject", "source_file"]
    unnamed = ", ".join(f"case when not contains(message, {value}) then {value} end" for value in concerns)
    return f"concat(message, ' (' || nullif(concat_ws(', ', {unnamed}, 'row ' || source_row), '') || ')')"
