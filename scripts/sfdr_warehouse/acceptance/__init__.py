"""Validating a vendor or issuer delivery before it lands. dbt tests the models; this tests what is delivered."""

import json
from collections.abc import Sequence
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from sfdr_warehouse import declarations
from sfdr_warehouse.acceptance import child
from sfdr_warehouse.acceptance.profile import profile
from sfdr_warehouse.acceptance.rules import RULES
from sfdr_warehouse.delivery import Delivery
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.store.history import Load

_SOURCES: dict[str, str] = {
    kind: declared["source"]
    for kind, declared in declarations.tables().items()
    if declared["layout"] == "cells" and declared.get("is_profiled", True)
}
_MOST_REASONS = 3
_WHOLE_DELIVERY = "(all columns)"


class Check(NamedTuple):
    """A row of raw.delivery_checks: one for a rule that holds, and one per column for a rule that does not."""

    expectation: str
    column_name: str | None
    is_success: bool
    is_gross: bool
    message: str
    result: str


def is_vendor_extract(load: Load) -> bool:
    return _SOURCES.get(load.kind, "plain") != "plain"


def validate(
    connection: DuckDBPyConnection,
    delivery: Delivery,
    earlier: Sequence[Load],
    replaced: Sequence[Load],
    *,
    accept: bool,
) -> list[Check]:
    """The delivery's checks. A gross failure refuses it, unless the user accepts it."""
    table = next((table for table in delivery.tables if table in _SOURCES), None)
    if table is None:
        return []
    earlier = [load for load in earlier if (load.kind, load.source) == (delivery.kind, delivery.source)]
    replaced = [load for load in replaced if load in earlier]
    found = profile(connection, delivery.source, table, delivery.tables[table], earlier, replaced)
    statistics = {rule: values for rule in RULES if (values := rule.statistics(found))}
    if not statistics:
        return []

    limits = [
        {
            "column": rule.name,
            "max_value": rule.maximum,
            "description": rule.description,
            "severity": "critical" if rule.is_gross else "warning",
        }
        for rule in statistics
    ]
    observed = {
        rule.name: {name or _WHOLE_DELIVERY: float(pair[0]) for name, pair in values.items()}
        for rule, values in statistics.items()
    }
    results = child.call("judge", observed, limits)
    checks: dict[str, Check] = {}  # by message, so that one fault is told once
    for rule, values in statistics.items():
        result = results[rule.name]
        stored = json.dumps(result)
        if result["success"]:
            checks[rule.description] = Check(rule.name, None, True, False, f"{rule.description}.", stored)
            continue
        for item in result["result"]["unexpected_index_list"]:
            column = None if item["column"] == _WHOLE_DELIVERY else item["column"]
            message = values[column][1]
            checks.setdefault(message, Check(rule.name, column, False, rule.is_gross, message, stored))
    gross = [check for check in checks.values() if check.is_gross]
    if gross and not accept:
        more = f" The same goes for {len(gross) - _MOST_REASONS} more columns." if len(gross) > _MOST_REASONS else ""
        raise InputError(
            f"The delivery was refused. {' '.join(check.message for check in gross[:_MOST_REASONS])}{more}",
            "If it is right as it stands, load it with --accept, or give its entry in sfdr.yml `accept: true`.",
            file=delivery.source_file,
            column=gross[0].column_name,
        )
    return list(checks.values())
