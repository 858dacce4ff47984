"""sfdr findings"""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import typer

from sfdr_warehouse.cli.common import DEFAULT_WAREHOUSE, Json, Warehouse, open_marts
from sfdr_warehouse.cli.terminal import plural, say
from sfdr_warehouse.marts import findings as found
from sfdr_warehouse.marts import lookup
from sfdr_warehouse.marts.lookup import Record

_MOST_NAMED = 4


@dataclass(frozen=True)
class FindingsResult:
    warehouse: Path
    findings: list[Record]
    subjects: list[Record]  # with --check
    waivers: Path | None


def findings(
    check: Annotated[str | None, typer.Option(metavar="NAME", help="Only this check, with each subject.")] = None,
    portfolio: Annotated[str | None, typer.Option(metavar="ID", help="Only what touches this portfolio.")] = None,
    everything: Annotated[bool, typer.Option("--all", help="Also info, and what is waived.")] = False,
    waivers: Annotated[
        Path | None, typer.Option(metavar="FILE.csv", help="Write waivers for these warnings, to be completed.")
    ] = None,
    as_json: Json = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> FindingsResult:
    """List what there is to mend, largest first."""
    from sfdr_warehouse.exports.waivers import write_waivers

    with open_marts(warehouse) as connection:
        lookup.require_mart(connection, "findings")
        portfolio = portfolio and lookup.find_portfolio(connection, portfolio)["portfolio_id"]
        if check:
            names = lookup.column(connection, "select distinct check_name from marts.findings order by 1")
            check = lookup.choose(check, names, "check with findings")
        things = found.to_mend(connection, check, portfolio, everything=everything)
        subjects = found.subjects(connection, check, portfolio, everything=everything) if check else []
        others = len(found.to_mend(connection, check, portfolio, everything=True)) - len(things)
        written = write_waivers(connection, waivers, check, portfolio) if waivers else 0
        if lookup.is_made_up(connection):
            say(lookup.MADE_UP, "yellow")
    say(f"{plural(len(things), 'finding')}, largest first" if things else "No open warnings.", "bold")
    for thing in things:
        show_finding(thing)
    if len(subjects) > len(things):
        say("\nEach subject", "bold")
        for row in subjects:
            say(f"  {', '.join(filter(None, [_issuer(row) or row['subject'], _euros(row)]))}: {row['message']}")
    if others:
        say(f"--all also lists {others:,} that are info or waived.")
    if written:
        say(f"Wrote {plural(written, 'waiver')} to {waivers}. Give each its reason or delete it, then load the file.")
    return FindingsResult(warehouse, things, subjects, waivers if written else None)


def show_finding(thing: Record) -> None:
    subject = _issuer(thing) or thing["subject"]
    if subject and f"such as {subject}" in thing["message"]:
        subject = None
    elif subject is None and thing["subject_count"]:
        subject = plural(thing["subject_count"], "subject")
    state = "waived" if thing["is_waived"] else "info" if thing["severity"] == "info" else None
    say(
        f"  {thing['check_name']}{f' ({state})' if state else ''}: "
        + "; ".join(filter(None, [subject, *_reach(thing)]))
    )
    place = ", row ".join(str(part) for part in (thing["source_file"], thing["source_row"]) if part)
    message = thing["message"] + (f" ({place})" if thing["source_file"] else "")
    say(f"    {'The largest: ' if thing['check_count'] > 1 else ''}{message}", "dim")
    if thing["is_waived"]:
        notes = [("approved by", thing["approved_by"]), ("until", thing["waived_until"])]
        say(
            ", ".join(
                [f"    Waived: {thing['waiver_reason']}", *(f"{words} {value}" for words, value in notes if value)]
            )
        )
    elif thing["remedy"].lower() not in message.lower():
        say(f"    {thing['remedy']}", "dim")


def _issuer(row: Record) -> str | None:
    codes = ", ".join(filter(None, (row["isin"], row["lei"])))
    return f"{row['issuer_name']} ({codes})" if codes else row["issuer_name"]


def _euros(row: Record) -> str | None:
    return f"EUR {row['value_eur']:,.0f}" if row["value_eur"] else None


def _reach(thing: Record) -> list[str | None]:
    def named(items: str | None, noun: str) -> str | None:
        count = len((items or "").split(", "))
        return items if count <= _MOST_NAMED else plural(count, noun)

    ends = (
        [thing["first_date"], thing["last_date"]] if thing["first_date"] else [thing["first_year"], thing["last_year"]]
    )
    when = " to ".join(dict.fromkeys(str(end) for end in ends if end))
    return [_euros(thing), named(thing["portfolio_ids"], "portfolio"), named(thing["metric_ids"], "metric"), when]
