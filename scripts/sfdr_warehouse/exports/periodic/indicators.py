"""Tables of the fund's sustainability indicators and principal adverse impacts."""

from collections.abc import Sequence

from sfdr_warehouse.exports import engagement
from sfdr_warehouse.exports.documents.model import Cell, Figure, Paragraph, Span, Text
from sfdr_warehouse.exports.periodic.figures import is_some, shown
from sfdr_warehouse.exports.periodic.sheet import Sheet
from sfdr_warehouse.formatting import is_applicable
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.project import seed


def add_results(sheet: Sheet, rows: Sequence[Record]) -> None:
    cells: list[list[Cell]] = [[_name(sheet, row, with_estimates=True), *_with_coverage(sheet, row)] for row in rows]
    sheet.table("indicator", [str(sheet.report.now.year), sheet.say("columns.coverage")], cells)
    method = sheet.report.head["pai_method"]
    departs = method != "esa" and any(row["metric_id"].startswith("T") for row in rows)
    sheet.write(sheet.say("says.coverage"), sheet.say("says.method", method=method) if departs else "", is_small=True)


def add_adverse_impacts(sheet: Sheet, rows: Sequence[Record]) -> None:
    """A fund of government bonds needs no page of companies' indicators."""
    if applicable := [row for row in rows if is_applicable(row["value"], row["eligible_share"])]:
        add_results(sheet, applicable)
    if len(applicable) < len(rows):
        sheet.write(sheet.say("says.not_eligible"), is_small=True)


def add_history(sheet: Sheet, rows: Sequence[Record]) -> None:
    def over_time(row: Record) -> list[Cell]:
        found = [period.indicators.get(row["metric_id"], {}) for period in sheet.periods]
        return [_name(sheet, row), *(_figure(sheet, each, row["unit"]) for each in found)]

    sheet.history("indicator", [over_time(row) for row in rows])


def add_benchmark(sheet: Sheet, rows: Sequence[Record]) -> None:
    if not any(row["benchmark_value"] is not None for row in rows):
        sheet.blocks.append(Paragraph([sheet.gap("benchmark_figures")]))
        return

    def compared(row: Record) -> list[Cell]:
        theirs = {"value": row["benchmark_value"], "coverage_share": row["benchmark_coverage_share"]}
        return [_name(sheet, row), *_with_coverage(sheet, row), *_with_coverage(sheet, theirs | {"unit": row["unit"]})]

    titles = [sheet.say(f"columns.{name}") for name in ("product", "coverage", "benchmark", "coverage")]
    sheet.write(sheet.say("says.benchmark", name=sheet.report.head["benchmark_name"]))
    sheet.table("indicator", titles, [compared(row) for row in rows])


def add_engagement(sheet: Sheet) -> None:
    counts, language, nouns = sheet.report.engagements, sheet.language, ("actions", "issuers", "outcomes")
    if not counts:
        return
    sheet.write(engagement.sentence(language, counts[""]))
    rows: list[list[Cell]] = [
        [[Span(name)], *(Figure(counts[key][noun], None, None, language.number(counts[key][noun])) for noun in nouns)]
        for key, name in language.words["indicators"].items()
        if key in counts
    ]
    if rows:
        sheet.table("indicator", [language.say(f"engagement.{noun}.title") for noun in nouns], rows)
    sheet.write(language.say("engagement.of_a_fund"), is_small=True)


def _with_coverage(sheet: Sheet, row: Record) -> list[Cell]:
    """Our estimates are no data, so they are no part of the coverage that is shown."""
    covered = row["coverage_share"] and max(row["coverage_share"] - (row.get("peer_estimate_share") or 0), 0)
    coverage = sheet.share(covered, applies=row.get("eligible_share") != 0, is_minor=True)
    return [_figure(sheet, row, row["unit"]), coverage]


def _figure(sheet: Sheet, row: Record, unit: str) -> Figure:
    value, eligible = shown(row), row.get("eligible_share")
    return Figure(value, unit, eligible, sheet.language.figure(value, unit, eligible))


def _name(sheet: Sheet, row: Record, *, with_estimates: bool = False) -> Text:
    if row["metric_id"] in sheet.words["shares"]:
        return [Span(sheet.say(f"shares.{row['metric_id']}"))]
    kind = next((each["investee_class"] for each in seed("pai_metrics") if each["metric_id"] == row["metric_id"]), None)
    own = {"indicator_name": row.get("own_label") or row["metric_id"], "part_name": None}
    named = sheet.language.metric(row) if kind else own
    details = [] if kind in ("company", None) else [sheet.say(f"classes.{kind}")]
    if row["unit"] not in ("share", "investees", "", None):
        details.append(sheet.language.unit(row["unit"]))
    if with_estimates and is_some(row["peer_estimate_share"]):
        details.append(sheet.say("says.peer_estimates", share=sheet.percent(row["peer_estimate_share"])))
    name = ": ".join(filter(None, [named["indicator_name"], named["part_name"]]))
    return [Span(name), Span(f" ({'; '.join(details)})", "quiet")] if details else [Span(name)]
