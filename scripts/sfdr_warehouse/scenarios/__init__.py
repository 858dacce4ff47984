"""What settings, candidate files or trades would do, worked out on a copy of the warehouse. See docs/policies.md."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from sfdr_warehouse import settings
from sfdr_warehouse.building.pipeline import rehearsing
from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.loading.batch import LoadReport
from sfdr_warehouse.loading.inputs import Inputs
from sfdr_warehouse.loading.listener import Listener
from sfdr_warehouse.marts import standing
from sfdr_warehouse.marts.lookup import Record, is_made_up
from sfdr_warehouse.scenarios import carrying, comparing, trading


@dataclass(frozen=True)
class WhatIfResult:
    warehouse: Path
    settings: dict[str, dict[str, str | None]]  # those that differ, each with `before` and `after`
    loads: LoadReport
    trades: list[trading.Trade]
    warnings: list[str]
    figures: list[standing.Move]
    statement: list[Record]
    commitments: list[Record]
    name_rules: list[Record]
    securities: list[Record]
    would_breach: bool
    is_made_up: bool
    exclusions: list[Record]  # investees that would be newly excluded or untested, or of which more is bought
    verdict: str  # breach, cannot_tell or no_breach


def try_out(
    warehouse: Path,
    listener: Listener,
    overrides: Mapping[str, str],
    inputs: Inputs | None,
    trades_file: Path | None,
    trades_options: FileOptions,
) -> WhatIfResult:
    lenient = {"strict": "false"}  # a breach is a finding, and must be shown rather than stop the build
    warnings: list[str] = []
    with rehearsing(warehouse, listener) as run:
        with run.stage.connect() as connection:
            in_force, kept = settings.in_force(connection), settings.stored(connection, "override")
            run.dbt.memory_limit = overrides.get("memory_limit", in_force["memory_limit"])
            run.dbt.parse()
            orders = trading.read(connection, trades_file, trades_options, warnings) if trades_file else []
        traded = {order["portfolio_id"] for order in orders}
        if is_stale := not run.is_up_to_date():
            warnings.append("The marts are out of date, so the figures before are those that `sfdr build` would give.")
        with run.stage.connect() as connection:
            carried = earlier = carrying.carry(connection, traded) if orders or inputs else None
        if is_stale or carried:
            run.prepare(None, kept | lenient)
            run.build()
        with run.stage.connect() as connection:
            before = comparing.read_standing(connection, "before")
            if inputs and carried:
                carrying.take_back(connection, carried)

        run.prepare(inputs, kept | dict(overrides) | lenient)
        if inputs:
            with run.stage.connect() as connection:
                carried = carrying.carry(connection, traded, [load.load_id for load in run.loads.landed])
        warnings += [carried.notice()] if carried else []
        real_dates = carried.dates if carried else {}
        trades = []
        if orders:
            if inputs:  # they may bring the very holdings and rates that the trades need
                run.build()
            with run.stage.connect() as connection:
                trades = trading.apply(connection, orders, warnings)
            trades = [replace(one, as_of_date=real_dates.get(one.portfolio_id, one.as_of_date)) for one in trades]
        run.build()

        with run.stage.connect() as connection:
            after, coming = comparing.read_standing(connection, "after"), settings.in_force(connection)
            commitments = comparing.rules(before.commitments, after.commitments)
            exclusions = comparing.exclusions(connection, has_trades=bool(trades))
            name_rules = comparing.rules(before.name_rules, after.name_rules, exclusions)
            verdict = comparing.verdict(commitments + name_rules, exclusions)
            open_years = {each.open_year for each in (earlier, carried) if each}
            moved = [
                row for row in comparing.statement(before.statement, after.statement) if row["year"] not in open_years
            ]
            return WhatIfResult(
                warehouse,
                settings={
                    name: {"before": in_force.get(name), "after": coming.get(name)}
                    for name in coming | in_force
                    if name != "strict" and in_force.get(name) != coming.get(name)
                },
                loads=run.loads,
                trades=trades,
                warnings=warnings,
                figures=standing.moves(before.figures, after.figures),
                # A trade is booked on the last date only to be measured. It cannot change a year that is past.
                statement=[] if trades else moved,
                commitments=commitments,
                name_rules=name_rules,
                securities=comparing.securities(connection, trades),
                would_breach=verdict == "breach",
                is_made_up=is_made_up(connection),
                exclusions=exclusions,
                verdict=verdict,
            )
