"""The record of loads: where their files are now, which are in force, and taking one back."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any

from duckdb import DuckDBPyConnection

from sfdr_warehouse import settings
from sfdr_warehouse.delivery import SHARE_CLASS_PART
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.store import hosted, older_marts
from sfdr_warehouse.store.database import has_table, scalar

HoldingsKey = tuple[str, date, str]  # portfolio, date and part
# Ids that differ only in case are one, and keep the spelling that was loaded first.
_PARTS = """
    select * replace (first(portfolio_id) over spellings as portfolio_id)
    from (select distinct load_id, portfolio_id, as_of_date, part from raw.holdings)
    window spellings as (partition by upper(portfolio_id) order by load_id, portfolio_id)
"""


@dataclass(frozen=True)
class Load:
    load_id: int
    reading_id: int
    kind: str
    source: str
    source_file: str
    path: str
    path_from_warehouse: str
    folder: str | None
    sha256: str
    options: str
    mappings: str
    row_count: int
    loaded_at: datetime
    status: str
    replaced_by: int | None
    is_made_up: bool

    @property
    def is_active(self) -> bool:
        return self.status == "active"

    def option(self, name: str) -> Any:
        return json.loads(self.options).get(name)

    def __str__(self) -> str:
        return f"load {self.load_id} ({self.source_file})"


def loads(connection: DuckDBPyConnection, first_id: int = 1) -> list[Load]:
    """The loads from `first_id` on, oldest first."""
    columns = ", ".join(Load.__dataclass_fields__)
    query = f"select {columns} from raw.loads join raw.load_files using (load_id) where load_id >= ? order by load_id"
    return [Load(*row) for row in connection.execute(query, [first_id]).fetchall()]


def set_status(connection: DuckDBPyConnection, load_id: int, status: str, replaced_by: int | None = None) -> None:
    connection.execute("update raw.loads set status = ? where load_id = ?", [status, load_id])
    connection.execute("update raw.load_files set replaced_by = ? where load_id = ?", [replaced_by, load_id])


def unload(connection: DuckDBPyConnection, load_id: int) -> tuple[Load, list[Load]]:
    """Take a load back. Gives it, and the loads that it had replaced and that are active again."""
    known = {load.load_id: load for load in loads(connection)}
    if load_id not in known:
        raise SfdrError(f"There is no load {load_id}. `sfdr loads` lists them.")
    load = known[load_id]
    if load.status == "unloaded":
        raise SfdrError(f"Load {load_id} was already taken back. To have it again, run `sfdr load` on its file.")
    earlier = [other for other in known.values() if other.replaced_by == load_id]
    for other in earlier:  # they inherit its place: active, or replaced by whatever replaced it
        set_status(connection, other.load_id, load.status, load.replaced_by)
    set_status(connection, load_id, "unloaded")
    return load, earlier if load.is_active else []


def holdings_in_force(connection: DuckDBPyConnection) -> dict[HoldingsKey, int]:
    """(portfolio, date, part) -> the load in force, by the rule that the models apply."""
    rows = connection.execute(f"""
        with parts as (
            select portfolio_id, as_of_date, coalesce(part, '') as part, max(load_id) as load_id
            from ({_PARTS}) where load_id in (select load_id from raw.loads where status = 'active') group by all
        )
        select own.portfolio_id, own.as_of_date, own.part, greatest(own.load_id, max(rival.load_id))
        from parts own left join parts rival  -- a whole fund and its share classes replace each other
            on (own.portfolio_id, own.as_of_date) = (rival.portfolio_id, rival.as_of_date)
            and '' in (own.part, rival.part) and prefix(own.part || rival.part, '{SHARE_CLASS_PART}')
        group by own.portfolio_id, own.as_of_date, own.part, own.load_id order by all
    """).fetchall()
    return {(portfolio, day, part): load_id for portfolio, day, part, load_id in rows}


def holdings_by_load(connection: DuckDBPyConnection) -> dict[int, set[HoldingsKey]]:
    given: dict[int, set[HoldingsKey]] = {}
    query = f"select distinct load_id, portfolio_id, as_of_date, coalesce(part, '') from ({_PARTS})"
    for load_id, portfolio, day, part in connection.execute(query).fetchall():
        given.setdefault(load_id, set()).add((portfolio, day, part))
    return given


def holdings_changes(
    before: dict[HoldingsKey, int], after: dict[HoldingsKey, int]
) -> dict[tuple[int, int | None], list[HoldingsKey]]:
    """(the load that was in force, the one that is, if any) -> the holdings that changed hands so."""
    changes: dict[tuple[int, int | None], list[HoldingsKey]] = {}
    for key, load_id in before.items():
        if after.get(key) != load_id:
            changes.setdefault((load_id, after.get(key)), []).append(key)
    return changes


def describe_holdings(keys: Sequence[HoldingsKey], limit: int = 3) -> str:
    names = [f"{portfolio} at {day}" + (f" (part {part})" if part else "") for portfolio, day, part in sorted(keys)]
    return ", ".join(names[:limit]) + (f" and {len(names) - limit} more" if len(names) > limit else "")


def inputs_hash(connection: DuckDBPyConnection) -> str:
    active = connection.execute("select load_id from raw.loads where status = 'active' order by 1").fetchall()
    return hashlib.sha256(json.dumps([active, settings.in_force(connection)], sort_keys=True).encode()).hexdigest()


def stale_notice(connection: DuckDBPyConnection) -> str | None:
    """What to tell a reader of marts that do not reflect the loads and settings, or None if they do."""
    if hosted.is_hosted(connection):
        return hosted.stale_notice(connection)
    if older_marts.are_older(connection):
        return "The marts are as an earlier version computed them. Run `sfdr build` to bring them up to date."
    built_from = scalar(connection, "select inputs_hash from raw.builds")
    if built_from == inputs_hash(connection):
        return None
    if not has_table(connection, "marts", "data_checks"):
        return "There are no marts yet. Run `sfdr build` to compute them."
    if built_from is None:  # built by plain dbt, which leaves no record
        return "The marts may be older than the loads. Run `sfdr build` to be sure."
    return "The marts are older than the loads or settings. Run `sfdr build` to bring them up to date."
