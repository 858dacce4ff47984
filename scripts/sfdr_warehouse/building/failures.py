"""A failed build, in words."""

from duckdb import DuckDBPyConnection

from sfdr_warehouse.building.dbt import Node, Outcome
from sfdr_warehouse.marts.findings import HOW_TO_WAIVE, UNWAIVED, describe, located_message
from sfdr_warehouse.store.database import records

_SHOWN_NODES = 5
_SHOWN_CAUSES = 30
# The tests of the inputs, with the table in which each stores its rows.
_OF_INPUTS = {"no_input_errors": "interface.input_errors", "no_rule_errors": "interface.rule_errors"}


def explain_failure(connection: DuckDBPyConnection, outcome: Outcome, *, is_strict: bool) -> list[str]:
    failed = [node for node in outcome.nodes if node.status in ("error", "fail")]
    # Whatever else fails beside a fault of the inputs, or beside a model that could not be built, follows from it.
    of_inputs = [node for node in failed if _stored_faults(node)]
    failed = of_inputs or [node for node in failed if "test" not in node.resource_type] or failed
    lines = [f"  {outcome.error.strip()}"] if outcome.error else []
    for node in failed[:_SHOWN_NODES]:
        if table := _stored_faults(node):
            lines += _input_errors(connection, table)
        elif node.status == "fail" and "no_blocking_findings" in node.name:
            lines += describe(connection, "marts.data_checks", UNWAIVED if is_strict else "severity = 'error'")
            if is_strict:
                lines.append(f"Under strict, warnings stop the build. {HOW_TO_WAIVE}")
        else:
            lines.append(_describe_node(node))
    if len(failed) > _SHOWN_NODES:
        lines.append(f"  and {len(failed) - _SHOWN_NODES} more")
    return lines


def _stored_faults(node: Node) -> str | None:
    return next((table for test, table in _OF_INPUTS.items() if node.status == "fail" and test in node.name), None)


def _input_errors(connection: DuckDBPyConnection, table: str) -> list[str]:
    """A line for each cause, such as a currency without rates, however many portfolios and dates it touches."""
    query = f"""
        select check_name, count(*) - 1 as others,
            first({located_message()} order by portfolio_id = 'ENTITY', as_of_date, portfolio_id, source_row) as message
        from {table} group by check_name, subject order by check_name, subject
    """
    lines = [
        f"  {cause['check_name']}: {cause['message']}" + (f" And {more:,} more." if (more := cause["others"]) else "")
        for cause in records(connection, query)
    ]
    rest = len(lines) - _SHOWN_CAUSES
    return lines[:_SHOWN_CAUSES] + ([f"  and {rest:,} other causes"] if rest > 0 else [])


def _describe_node(node: Node) -> str:
    message = " ".join(node.message.split())[:600]
    if "Out of Memory" in message:
        message += " Raise the setting memory_limit, or free disk space."
    elif "IO Error" in message or "No space left" in message:
        message += " Check that the disk has room for a second copy of the warehouse."
    return f"  The {node.resource_type} {node.name} failed: {message}"
