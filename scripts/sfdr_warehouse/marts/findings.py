"""The findings of marts.data_checks, in words."""

from collections.abc import Sequence
from typing import Any

from duckdb import DuckDBPyConnection

from sfdr_warehouse.store.database import records

_SHOWN_PER_CHECK = 3
UNWAIVED = "(severity = 'error' or (severity = 'warning' and not is_waived))"
HOW_TO_LIST = "marts.data_checks has every finding: `sfdr export marts --mart data_checks --format csv`."
HOW_TO_WAIVE = (
    "Mend each finding, or waive a warning: load a file with the columns check_name and reason, and any of "
    "portfolio_id, metric_id, subject and year to narrow it."
)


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
