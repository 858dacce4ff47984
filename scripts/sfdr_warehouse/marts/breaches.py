"""The log of breaches, and what is new in it."""

from collections import defaultdict
from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.store.database import has_table, records


def read_log(connection: DuckDBPyConnection) -> list[Record] | None:
    """None where no build has made one."""
    if not has_table(connection, "marts", "breaches"):
        return None
    order = "not is_open, first_date desc, portfolio_id, rule, subject"
    return records(connection, f"from marts.breaches order by {order}")


def new_since(before: Sequence[Record] | None, after: Sequence[Record]) -> list[Record]:
    """The episodes that share no date with an earlier one of their rule. With no earlier log, the open ones."""
    if before is None:
        return [row for row in after if row["is_open"]]
    known = defaultdict(list)
    for row in before:
        known[row["portfolio_id"], row["rule"], row["subject"]].append(row)
    return [
        row
        for row in after
        if not any(
            old["first_date"] <= row["last_date"] and row["first_date"] <= old["last_date"]
            for old in known[row["portfolio_id"], row["rule"], row["subject"]]
        )
    ]
