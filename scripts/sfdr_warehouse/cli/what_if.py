"""sfdr what-if"""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from sfdr_warehouse import api, settings
from sfdr_warehouse.cli.common import DEFAULT_WAREHOUSE, Accept, Json, ResultWithStatus, Warehouse
from sfdr_warehouse.cli.moves import before_and_after, show_moves
from sfdr_warehouse.cli.summary import show_load_notes
from sfdr_warehouse.cli.terminal import Progress, plural, say, show_table, warn
from sfdr_warehouse.marts.lookup import Record

_BREACH_STATUS = 3
_DOUBT_STATUS = 4
_MOST_PORTFOLIOS = 12
_MOST_ROWS = 20


def what_if(
    paths: Annotated[
        list[Path] | None, typer.Argument(metavar="[PATH]...", help="Files or folders to try, as if loaded.")
    ] = None,
    assignments: Annotated[
        list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help="A setting to try.")
    ] = None,
    trades: Annotated[Path | None, typer.Option(metavar="FILE", help="Trades to try on the latest holdings.")] = None,
    fail_on_breach: Annotated[
        bool,
        typer.Option("--fail-on-breach", help="Exit with 3 at a new or deeper breach of a commitment or name rule."),
    ] = False,
    fail_on_doubt: Annotated[
        bool, typer.Option("--fail-on-doubt", help="The same, and exit with 4 where too little is known to tell.")
    ] = False,
    portfolio: Annotated[str | None, typer.Option(help="The portfolio of trades that name none.")] = None,
    currency: Annotated[str | None, typer.Option(help="The currency of trades that name none.")] = None,
    sheet: Annotated[str | None, typer.Option(help="The sheet that has the trades.")] = None,
    encoding: Annotated[str | None, typer.Option(help="The text encoding of the trades.")] = None,
    decimal: Annotated[str | None, typer.Option(metavar=".|,", help="The decimal mark of the trades.")] = None,
    accept: Accept = False,
    as_json: Json = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> api.WhatIfResult:
    """Show what settings, trades or new files would change.

    The warehouse stays as it is.
    """
    with Progress().shown() as progress:
        result = api.what_if(
            paths or [],
            warehouse=warehouse,
            settings=settings.from_assignments(assignments or []),
            trades=trades,
            accept=accept,
            listener=progress,
            portfolio=portfolio,
            currency=currency,
            sheet=sheet,
            encoding=encoding,
            decimal=decimal,
        )
    _show(result)
    if (fail_on_breach or fail_on_doubt) and result.would_breach:
        raise ResultWithStatus(result, _BREACH_STATUS)
    if fail_on_doubt and result.verdict == "cannot_tell":
        raise ResultWithStatus(result, _DOUBT_STATUS)
    return result


def _show(result: api.WhatIfResult) -> None:
    _show_scenario(result)
    say("\nHeadline figures" if result.figures else "\nNo headline figure would move.", "bold")
    if result.figures:
        show_moves(result.figures, _MOST_PORTFOLIOS)
    if result.statement:
        _show_statement(result.statement)
    _show_rules("Commitments", result.commitments)
    _show_rules("Name rules", result.name_rules)
    _show_securities(result.securities)
    _show_exclusions(result.exclusions)
    _show_verdict(result)
    say(f"Nothing was changed in {result.warehouse}.")


def _show_exclusions(exclusions: Sequence[Record]) -> None:
    if exclusions:
        say("\nNewly excluded or untested, or bought although so", "bold")
    for row in exclusions[:_MOST_ROWS]:
        say(f"  {row['name']} in {row['portfolio_id']}: {row['detail']}")
    _show_rest(len(exclusions))


def _show_verdict(result: api.WhatIfResult) -> None:
    kinds = [("commitment", result.commitments), ("name rule", result.name_rules)]
    breaches, doubts = (
        [f"{rule['portfolio_id']}'s {kind} {rule['rule']}" for kind, rules in kinds for rule in rules if rule[flag]]
        for flag in ("would_breach", "is_in_doubt")
    )
    own = {row["portfolio_id"] for row in result.exclusions if row["rule"] == "policy_exclusions"}
    breaches += [f"{portfolio}'s own exclusions" for portfolio in sorted(own)]
    if breaches:
        say(f"\nThis would breach: {', '.join(breaches)}.", "bold")
    if doubts:
        say(f"\nCannot tell, for want of data, whether this would keep to: {', '.join(doubts)}.", "bold")
    if result.verdict == "no_breach":
        say("\nNo breach would arise or deepen.", "bold")


def _show_scenario(result: api.WhatIfResult) -> None:
    for name, values in result.settings.items():
        say(f"Setting {name}: {values['after'] or 'none'} in place of {values['before'] or 'none'}")
    if result.loads.landed:
        say(f"As if loaded: {', '.join(load.source_file for load in result.loads.landed)}")
    show_load_notes(result.loads)
    if result.trades:
        rows = [[one.portfolio_id, one.as_of_date, one.security_id, f"{one.value_eur:+,.0f}"] for one in result.trades]
        _show_rows(["Portfolio", "Holdings of", "Traded", "EUR"], rows, {3})
    for warning in result.warnings:
        warn(warning)
    if result.is_made_up:
        say("\nThese figures rest on the demo's made-up data.", "bold")


def _show_statement(changes: Sequence[Record]) -> None:
    say("\nThe firm's statement", "bold")
    rows = [
        [
            f"{row['year']}{' (published)' if row['is_published'] else ''}",
            row["metric_id"],
            row["name"],
            *before_and_after(row["before"], row["after"], is_share=row["unit"] == "share"),
        ]
        for row in changes
    ]
    _show_rows(["Year", "Metric", "Name", "Before", "After"], rows, {3, 4})


def _show_rules(title: str, rules: Sequence[Record]) -> None:
    if not rules:
        return
    shown = [rule for rule in rules if rule["has_changed"] or rule["after"]["status"] == "breached"]
    say(f"\n{title}" if shown else f"\n{title}: none would move, and none is breached.", "bold")
    rows = []
    for rule in sorted(shown, key=lambda rule: (not rule["would_breach"], not rule["has_changed"])):
        old, new = rule["before"] or {}, rule["after"] or {}
        required = (new or old)["required_share"]
        shares = before_and_after(required, old.get("actual_share"), new.get("actual_share"), is_share=True)
        if old and new and old["required_share"] != required:
            shares[0] = " to ".join(before_and_after(old["required_share"], required, is_share=True))
        was, comes = (each.get("status", "none").replace("_", " ") for each in (old, new))
        status = f"was {was}, now {comes}" if was != comes else f"still {comes}"
        status += ", anew or by more" if rule["would_breach"] and was == comes else ""
        rows.append([rule["portfolio_id"], rule["rule"], *shares, status])
    if rows:
        _show_rows(["Portfolio", "Rule", "Limit", "Before", "After", "Status"], rows, {2, 3, 4})


def _show_securities(securities: Sequence[Record]) -> None:
    say("\nSecurities that would change status" if securities else "\nNo security would change status.", "bold")
    for row in securities[:_MOST_ROWS]:
        name = f"{row['name']} ({row['security_id']})" if row["name"] else row["security_id"]
        holders = row["portfolios"]
        where = ", ".join(holders) if len(holders) <= 3 else plural(len(holders), "portfolio")
        value = "" if row["value_eur"] is None else f", EUR {row['value_eur']:,.0f}"
        say(f"  {name}{value} in {where}: was {_status(row['before'])}, now {_status(row['after'])}")
        if row["reason"]:
            say(f"    {row['reason']}", "dim")
    _show_rest(len(securities))


def _status(status: Record | None) -> str:
    if status is None:
        return "not held"
    shares = {name: status[f"{name}_fraction"] for name in ("environmental", "social")}
    if status["sustainable_fraction"]:
        parts = [f"{share * 100:.3g}% {name}" for name, share in shares.items() if share]
        words = f"sustainable ({', '.join(parts) or format(status['sustainable_fraction'], '.0%')})"
    else:
        words = "promoting" if status["promoting_fraction"] else "not promoting"
    notes = {"breached": " and excluded by the fund's name", "cannot_tell": " and untested for the fund's name"}
    return words + notes.get(status["name_exclusion"], "")


def _show_rows(headers: list[str], rows: Sequence[Sequence[object]], numeric: set[int]) -> None:
    show_table(headers, rows[:_MOST_ROWS], numeric)
    _show_rest(len(rows))


def _show_rest(count: int) -> None:
    if count > _MOST_ROWS:
        say(f"and {count - _MOST_ROWS:,} more, which --json lists")
