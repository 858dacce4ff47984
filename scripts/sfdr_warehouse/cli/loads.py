"""sfdr loads and sfdr unload"""

from pathlib import Path
from typing import Annotated

import typer

from sfdr_warehouse.cli.common import DEFAULT_WAREHOUSE, Warehouse
from sfdr_warehouse.cli.terminal import Progress, say, show_table, warn
from sfdr_warehouse.store import history
from sfdr_warehouse.store.history import HoldingsKey, Load
from sfdr_warehouse.store.warehouse import reading, require, staged


def loads(warehouse: Warehouse = DEFAULT_WAREHOUSE) -> None:
    """List every load, and whether it is in force."""
    with reading(warehouse) as connection:
        known, given = history.loads(connection), history.holdings_by_load(connection)
        in_force, notice = history.holdings_in_force(connection), history.stale_notice(connection)
    rows = []
    for load in known:
        keys = sorted(given.get(load.load_id, ()))
        what = [load.kind, f"{load.row_count:,}", history.describe_holdings(keys, limit=1)]
        rows.append(
            [load.load_id, load.source_file, *what, f"{load.loaded_at:%Y-%m-%d %H:%M}", _state(load, keys, in_force)]
        )
    show_table(["Load", "File", "Kind", "Rows", "Holdings", "Loaded (UTC)", "State"], rows, numeric={0, 3})
    if notice:
        say(notice)


def unload(
    load_ids: Annotated[list[int], typer.Argument(metavar="LOAD...", help="Numbers from `sfdr loads`.")],
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Take loads back, and restore what they had replaced."""
    require(warehouse)
    with staged(warehouse, Progress().note) as stage:
        with stage.connect() as connection:
            before = history.holdings_in_force(connection)
            taken = [history.unload(connection, load_id) for load_id in sorted(set(load_ids))]
            changes = history.holdings_changes(before, history.holdings_in_force(connection))
            notice = history.stale_notice(connection)
        stage.commit()
    for load, restored in taken:
        say(f"Took back {load}. Its rows stay on record.")
        for earlier in restored:
            say(f"Restored {earlier}.")
        if load.is_active and load.folder and Path(load.path).exists():
            warn(f"{load.path} is still there, and loading its folder will bring it back. Mend, remove or ignore it.")
    for (_, new), keys in changes.items():
        state = f"come from load {new} again" if new else "are no longer in force"
        say(f"The holdings of {history.describe_holdings(keys)} {state}.")
    if notice:
        say(notice)


def _state(load: Load, keys: list[HoldingsKey], in_force: dict[HoldingsKey, int]) -> str:
    if not load.is_active:
        return f"replaced by {load.replaced_by}" if load.replaced_by else load.status
    later = [in_force[key] for key in keys if in_force[key] != load.load_id]
    if not later:
        return "in force"
    by = ", ".join(map(str, sorted(set(later))))
    return f"replaced by {by}" if len(later) == len(keys) else f"in force, partly replaced by {by}"
