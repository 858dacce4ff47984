"""A breakdown in words and small tables."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from sfdr_warehouse.explaining.breakdown import Breakdown
from sfdr_warehouse.explaining.question import Question
from sfdr_warehouse.exports.plain_text import one_line
from sfdr_warehouse.formatting import NO_DATA, euros, figure, figure_with_unit, number, percent, unit_name
from sfdr_warehouse.marts.lookup import MADE_UP, Record, has_drifted

_DENOMINATORS = {
    "all": "all investments",
    "in_scope": "the value in scope",
    "covered": "the covered value",
    "regulated": "the covered value that must follow the EPC and NZEB rules",
    "countries": "countries held",
    "owned_whole": "the area or weight owned",
    "nav": "NAV",
}
_BASES = {"corporate": "EVIC", "company": "EVIC", "sovereign": "PPP GDP", "real_estate": "asset value"}
_MOST_POSITIONS, _MOST_NAMES = 4, 3


@dataclass(frozen=True)
class Line:
    text: str
    style: str = ""


@dataclass(frozen=True)
class Grid:
    headers: Sequence[str]
    rows: Sequence[Sequence[str]]
    numeric: Sequence[int]


Story = list[Line | Grid]


def tell(breakdown: Breakdown, top: int) -> Story:
    if not breakdown.dates:
        return [*summary(breakdown)]
    return [*summary(breakdown), *_arithmetic(breakdown), *_largest(breakdown, top), *_gaps(breakdown)]


def parts(question: Question, figures: Sequence[Record | None]) -> Story:
    rows = [
        (
            metric["metric_id"],
            _title(metric),
            figure_with_unit(row["value"], row.get("unit", metric["unit"]), row["eligible_share"]) if row else NO_DATA,
        )
        for metric, row in zip(question.metrics, figures, strict=True)
    ]
    ending = Line(f"{question.metrics[0]['indicator_id']} has several parts. Name one to see how it comes about.")
    return [*opening(question), Grid(["Metric", "Part", "Figure"], rows, ()), ending]


def summary(breakdown: Breakdown) -> list[Line]:
    metric, statement = breakdown.metric, breakdown.statement
    row = statement or breakdown.dates[0]
    shown = figure_with_unit(row["value"], row.get("unit", metric["unit"]), row["eligible_share"])
    status = "" if statement is None else " (published)" if statement["is_published"] else " (draft)"
    label = "" if metric["kind"] == "carbon" else f"{metric['metric_id']} "
    lines = [*opening(breakdown.question), Line(f"{label}{_title(metric)}: {shown}{status}", "bold")]
    if metric.get("is_in_annex") is False:
        lines.append(Line("This is no line of Annex I, and the statement does not show it."))
    if not breakdown.dates:
        return [*lines, Line("No holdings are loaded for the year, so the published figure cannot be taken apart.")]
    if statement and has_drifted(statement):
        published, today = (NO_DATA if value is None else f"{value:,.12g}" for value in (row["value"], breakdown.value))
        text = f"The published figure, {published}, differs from the {today} that today's inputs and settings give."
        lines.append(Line(f"{text} What follows explains the recomputed one.", "yellow"))
    return [*lines, Line(f"Formula{f' ({method})' if (method := metric['method']) else ''}: {metric['formula']}")]


def place(row: Record) -> str:
    return f"{one_line(row['source_file'])}, row {row['source_row']}"


def opening(question: Question, period: str | None = None) -> list[Line]:
    name, title = one_line(question.portfolio_id), one_line(question.portfolio["name"])
    heading = Line(f"{name}{'' if title == name else f' ({title})'}, {period or question.period}")
    return [Line(MADE_UP, "yellow"), heading] if question.is_made_up else [heading]


def _title(metric: Record) -> str:
    return f"{metric['indicator_name']}{f' ({part})' if (part := metric['part_name']) else ''}"


def _arithmetic(breakdown: Breakdown) -> Story:
    metric, dates = breakdown.metric, breakdown.dates
    is_carbon, over = metric["kind"] == "carbon", metric["denominator_name"]
    # The PAI marts scale the numerator to a denominator in EUR, which would show tonnes times a million.
    is_per_million = metric["formula"].endswith("in EUR m")
    scale = 1e6 if is_per_million and not is_carbon else 1
    rows = [
        (
            str(row["as_of_date"]),
            number(_divided(row["numerator"], scale)),
            "none" if over == "none" else number(_divided(row["denominator"], 1e6 if is_per_million else 1)),
            figure(row["value"], metric["unit"], row["eligible_share"]),
            *([] if is_carbon else [percent(row["eligible_share"])]),
            percent(row["coverage_share"]),
        )
        for row in dates
    ]
    headers = ["Date", "Numerator", "Denominator", "Result", *([] if is_carbon else ["Eligible"]), "Covered"]
    if any(row["peer_estimate_share"] for row in dates):
        headers.append("On our estimates")
        rows = [(*cells, percent(row["peer_estimate_share"])) for cells, row in zip(rows, dates, strict=True)]
    notes = []
    if over != "none":
        unit = "" if over in ("countries", "owned_whole") else ", in EUR m" if is_per_million else ", in EUR"
        notes.append(f"The denominator is {_DENOMINATORS[over]}{unit}.")
    notes.append(f"Shares are of {'the value of the asset group' if is_carbon else 'all investments'}.")
    if any(line["net_value_eur"] is None for line in breakdown.lines):
        notes.append("The holdings are weights without a NAV, so there are no amounts.")
    if estimated := [line["contribution"] or 0 for line in breakdown.lines if line["is_peer_estimate"]]:
        share = f" They add {percent(sum(estimated) / breakdown.value)} of the figure." if breakdown.value else ""
        notes.append(f"Some companies rest, in whole or in part, on our estimates.{share}")
    story: Story = [Line(""), Grid(headers, rows, range(1, len(headers))), Line(" ".join(notes))]
    return [*story, *_mean(breakdown)] if breakdown.statement else story


def _divided(value: float | None, divisor: float) -> float | None:
    return None if value is None else value / divisor


def _mean(breakdown: Breakdown) -> Story:
    unit, dates = breakdown.metric["unit"], breakdown.dates
    if breakdown.value is None:
        return [Line("The year has no figure: no quarter with eligible investments has a result.")]
    results = [figure(row["value"], unit) for row in dates if row["value"] is not None]
    notes = [f"The year is the mean: ({' + '.join(results)}) / {len(results)} = {figure(breakdown.value, unit)}."]
    if left_out := [str(row["as_of_date"]) for row in dates if row["value"] is None]:
        notes.append(f"Left out for want of a result: {', '.join(left_out)}.")
    if len(dates) < 4:
        notes.append(f"Only {len(dates)} of the four quarter-ends {'is' if len(dates) == 1 else 'are'} loaded.")
    if dates[0]["basis"] == "statement":
        notes.append("Every quarter uses the year's closing data and prices, so it can differ from --as-of that date.")
    return [Line(note) for note in notes]


def _largest(breakdown: Breakdown, top: int) -> Story:
    unit, total = breakdown.metric["unit"], breakdown.value
    by_investee = defaultdict(list)
    for line in breakdown.lines:
        if line["contribution"]:
            by_investee[line["investee_id"]].append(line)
    if not by_investee:
        return [Line("\nNo investee adds to the figure.")] if total is not None else []
    sums = {key: sum(line["contribution"] for line in lines) for key, lines in by_investee.items()}
    ranked = sorted(sums, key=lambda key: (-abs(sums[key]), key))
    story: Story = [Line(f"\nLargest contributions{'' if unit == 'share' else f', in {unit_name(unit)}'}", "bold")]
    for rank, key in enumerate(ranked[:top], 1):
        line = max(by_investee[key], key=lambda line: line["as_of_date"])
        share = f", {percent(sums[key] / total)} of the figure" if total else ""
        story.append(Line(f"{rank:>2}. {_name(line)} ({one_line(key)}): {figure(sums[key], unit)}{share}", "bold"))
        story += [Line(f"      {text}") for text in _details(breakdown, line)]
    if rest := ranked[top:]:
        amount = figure(sum(sums[key] for key in rest), unit)
        story.append(Line(f"    {len(rest):,} more add {amount}. --out writes the full list."))
    return story


def _details(breakdown: Breakdown, line: Record) -> list[str]:
    facts = [f"value {euros(line['net_value_eur'])}"] if line["net_value_eur"] is not None else []
    if line["evic_eur"] is not None and line["investee_class"] in _BASES:
        facts.append(f"{_BASES[line['investee_class']]} {euros(line['evic_eur'])}")
        facts += [f"ownership {percent(line['ownership'])}"] if line["ownership"] is not None else []
    if line["datum"] is not None:
        quality = "our estimate" if line["is_peer_estimate"] else line["quality"]
        facts.append(f"datum {number(line['datum'])}" + (f" ({quality})" if quality else ""))
    texts = [(f"at {line['as_of_date']}: " if breakdown.statement else "") + ", ".join(facts)]
    for row in line["positions"][:_MOST_POSITIONS]:
        amount = f", {euros(row['value_eur'])}" if row["value_eur"] is not None else ""
        texts.append(
            f"held in {one_line(row['look_through_path'])}: {one_line(row['security_id'])}{amount} [{place(row)}]"
        )
    if more := len(line["positions"][_MOST_POSITIONS:]):
        texts.append(f"and {more:,} more holding line{'s' * (more > 1)}")
    for row in line["inputs"]:
        dated = f", dated {row['data_date']}" if row["data_date"] else ""
        texts.append(f"{row['field']} = {_input(row)}{dated} [{origin(row)}]")
    if line["source_file"] and not line["inputs"]:
        texts.append(f"datum from [{place(line)}]")
    return texts


def origin(row: Record) -> str:
    """Where an input came from: its file and row, or its peers. A correction also tells what it replaced, and why."""
    if row["override_reason"]:
        old = row | {"number_value": row["replaced_number_value"], "text_value": row["replaced_text_value"]}
        was = f"{_input(old)} from {one_line(row['replaced_source'])}" if row["replaced_source"] else NO_DATA
        return f"{place(row)}, in place of {was}: {one_line(row['override_reason'])}"
    return f"estimated from {one_line(row['peer_estimate'])}" if row["peer_estimate"] else place(row)


def _input(row: Record) -> str:
    if row["number_value"] is None:
        return one_line(row["text_value"] or NO_DATA)
    if row["unit"] in (None, "", "flag"):
        return number(row["number_value"])
    return euros(row["number_value"]) if row["unit"] == "EUR" else figure_with_unit(row["number_value"], row["unit"])


def _gaps(breakdown: Breakdown) -> Story:
    by_reason = defaultdict(list)
    for line in sorted(breakdown.lines, key=lambda line: -(_uncovered(line) or 0)):
        if line["gap_reason"]:
            by_reason[line["gap_reason"]].append(line)
    if not by_reason:
        return [Line("\nNothing eligible is uncovered.")]
    days = [row["as_of_date"] for row in breakdown.dates]
    rows = []
    for reason, lines in by_reason.items():
        names = list({line["investee_id"]: _name(line) for line in lines}.values())
        amounts = [[_uncovered(line) for line in lines if line["as_of_date"] == day] for day in days]
        shown = [NO_DATA if None in each else euros(sum(filter(None, each))) for each in amounts]
        rows.append([reason, f"{len(names):,}", *shown, ", ".join(names[:_MOST_NAMES])])
    headers = ["Why", "Investees", *map(str, days), "Largest"]
    return [Line("\nUncovered", "bold"), Grid(headers, rows, range(1, len(headers) - 1))]


def _uncovered(line: Record) -> float | None:
    """Nothing says how much of a fund without figures is eligible, so all of it is shown."""
    whole = line["eligible_eur"] or line["net_value_eur"]
    return None if whole is None else float(whole - (line["covered_eur"] or 0))


def _name(line: Record) -> str:
    return one_line(line["investee_name"] or line["investee_id"])
