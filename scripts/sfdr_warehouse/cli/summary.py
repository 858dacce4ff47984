"""The short table with which a run ends."""

from collections import Counter
from typing import Any

from sfdr_warehouse import settings
from sfdr_warehouse.api import BuildResult
from sfdr_warehouse.cli.findings import show_finding
from sfdr_warehouse.cli.moves import show_moves
from sfdr_warehouse.cli.terminal import plural, say, show_table, warn
from sfdr_warehouse.loading.batch import LoadReport
from sfdr_warehouse.marts.findings import HOW_TO_LIST
from sfdr_warehouse.marts.summary import Summary

_MOST_FILES = 30
_MOST_PORTFOLIOS = 12
_MOST_CHECKS = 6
_MOST_MOVED = 4
_LOW_COVERAGE = 0.5
_GROUPS = ("companies", "sovereigns")


def show_build(result: BuildResult, *, lists_files: bool = True) -> None:
    show_loads(result.loads, lists_files=lists_files)
    summary = result.summary
    if summary.is_made_up:
        say("\nThese figures rest on the demo's made-up data.", "bold")
    if summary.figures:
        _show_headline(summary.figures)
    _show_breaches(result.new_breaches)
    _show_findings(summary)
    for notice in summary.drift:
        say(f"\n{notice}")
    if result.moved:
        say("\nMoved since the last build", "bold")
        show_moves(result.moved, _MOST_MOVED)
    elif result.moved is not None and summary.figures:
        say("\nNo headline figure has moved since the last build.")
    say()
    show_settings(summary.settings)
    say(f"Warehouse: {result.warehouse}")
    say(f"Log: {result.dbt.log}")


def show_loads(report: LoadReport, *, lists_files: bool = True) -> None:
    if lists_files and 0 < len(report.landed) <= _MOST_FILES:
        rows = [[load.load_id, load.source_file, load.kind, f"{load.row_count:,}"] for load in report.landed]
        show_table(["Load", "File", "Kind", "Rows"], rows, numeric={0, 3})
    elif report.landed:
        files, count = len({load.path for load in report.landed}), sum(load.row_count for load in report.landed)
        say(f"Loaded {plural(count, 'row')} from {plural(files, 'file')}. `sfdr loads` lists them.")
    show_load_notes(report)


def show_load_notes(report: LoadReport) -> None:
    if report.unchanged:
        what = report.unchanged[0].name if len(report.unchanged) == 1 else plural(len(report.unchanged), "file")
        say(f"Already loaded and unchanged: {what}.")
    for note in report.notes:
        say(note)
    for warning in report.warnings:
        warn(warning)


def show_settings(in_force: dict[str, str]) -> None:
    defaults = settings.defaults()
    own = [f"{name}={value}" for name, value in in_force.items() if defaults.get(name) != value]
    say(f"Settings: {'; '.join(own) or 'the defaults'}")


def _show_headline(rows: list[dict[str, Any]]) -> None:
    say()
    show_table(
        [
            "Portfolio",
            "Date",
            "PAI 2\nt/EUR m",
            "covered",
            "Companies\nt/EUR m",
            "Sovereigns\nt/EUR m",
            "Sustain-\nable",
        ],
        [
            [
                row["portfolio_id"],
                row["as_of_date"],
                _number(row["pai_footprint"], 1) if row["pai_applies"] else "n/a",
                _percent(row["pai_coverage"]),
                *(_footprint(row, group) for group in _GROUPS),
                _percent(row["sustainable_share"]),
            ]
            for row in rows[:_MOST_PORTFOLIOS]
        ],
        numeric=range(2, 7),
    )
    if len(rows) > _MOST_PORTFOLIOS:
        say(f"and {plural(len(rows) - _MOST_PORTFOLIOS, 'other portfolio')}")
    say(
        "PAI 2 is scope 1+2+3. Companies (scope 1+2) and sovereigns are each per EUR m covered, with their coverage. "
        "A dash is unknown.",
        "dim",
    )
    thin = [
        f"{_percent(share)} of {row['portfolio_id']}'s {group}"
        for row in rows
        for group in _GROUPS
        if (share := row[f"{group}_coverage"]) is not None and share < _LOW_COVERAGE
    ]
    if thin:
        names = ", ".join(thin[:_MOST_PORTFOLIOS])
        more = f" and as little of {len(thin) - _MOST_PORTFOLIOS} more" if len(thin) > _MOST_PORTFOLIOS else ""
        warn(f"Low coverage: emissions are known for {names}{more}. Do not rely on those footprints.")


def _footprint(row: dict[str, Any], group: str) -> str:
    coverage = row[f"{group}_coverage"]
    return "n/a" if coverage is None else f"{_number(row[f'{group}_footprint'], 1)} {_percent(coverage):>4}"


def _show_findings(summary: Summary) -> None:
    say("\nTo fix first" if summary.findings else "\nNo open warnings.", "bold")
    for thing in summary.to_mend[:_MOST_CHECKS]:
        show_finding(thing)
    if not summary.to_mend:  # a firm's own project may lack the mart
        for check in summary.findings:
            say(f"  {check['check_name']}: {plural(check['total'], 'warning')}. {check['message']}")
    if rest := Counter(thing["check_name"] for thing in summary.to_mend[_MOST_CHECKS:]):
        say("  Also: " + ", ".join(f"{name} ({count:,})" for name, count in rest.items()))
    if summary.findings or summary.waived:
        say(f"  {f'Waived: {summary.waived:,}. ' if summary.waived else ''}{HOW_TO_LIST}")


def _show_breaches(breaches: list[dict[str, Any]]) -> None:
    if breaches:
        say("\nNew breaches", "bold")
    for row in breaches:
        when = f"since {row['first_date']}" if row["is_open"] else f"{row['first_date']} to {row['last_date']}"
        what = ", ".join(filter(None, (row["portfolio_id"], row["rule"], row["subject_name"], when)))
        say(f"  {what} ({'cause unknown' if row['cause'] == 'unknown' else row['cause']}). {row['detail']}")


def _number(value: float | None, decimals: int) -> str:
    return "-" if value is None else f"{value:,.{decimals}f}"


def _percent(share: float | None) -> str:
    if share is None:
        return "-"
    if 0 < share < 0.005:
        return "<1%"
    return ">99%" if 0.995 <= share < 1 - 1e-9 else f"{share:.0%}"
