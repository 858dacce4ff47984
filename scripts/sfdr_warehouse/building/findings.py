"""The findings of marts.data_checks, and a failed build, in words."""

from collections.abc import Sequence
from typing import Any

from duckdb import DuckDBPyConnection

from sfdr_warehouse.building.dbt import Node, Outcome
from sfdr_warehouse.store.database import records

_SHOWN_PER_CHECK = 3
_SHOWN_NODES = 5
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


def explain_failure(connection: DuckDBPyConnection, outcome: Outcome, *, is_strict: bool) -> list[str]:
    failed = [node for node in outcome.nodes if node.status in ("error", "fail")]
    lines = [f"  {outcome.error.strip()}"] if outcome.error else []
    for node in failed[:_SHOWN_NODES]:
        if node.status == "fail" and "no_input_errors" in node.name:
            lines += describe(connection, "intermediate.int_input_errors", "true")
        elif node.status == "fail" and "no_blocking_findings" in node.name:
            lines += describe(connection, "marts.data_checks", UNWAIVED if is_strict else "severity = 'error'")
            if is_strict:
                lines.append(f"Under strict, warnings stop the build. {HOW_TO_WAIVE}")
        else:
            lines.append(_describe_node(node))
    if len(failed) > _SHOWN_NODES:
        lines.append(f"  and {len(failed) - _SHOWN_NODES} more")
    return lines


def _describe_node(node: Node) -> str:
    message = " ".join(node.message.split())[:600]
    if "Out of Memory" in message:
        message += " Raise the setting memory_limit, or free disk space."
    elif "IO Error" in message or "No space left" in message:
        message += " Check that the disk has room for a second copy of the warehouse."
    return f"  The {node.resource_type} {node.name} failed: {message}"
