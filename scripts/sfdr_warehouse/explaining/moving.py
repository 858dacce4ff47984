"""Why a statement's figure moved from the year before, by cause and by investee."""

from duckdb import DuckDBPyConnection

from sfdr_warehouse.explaining.narrating import Grid, Line, Story
from sfdr_warehouse.explaining.question import Question
from sfdr_warehouse.exports.plain_text import one_line
from sfdr_warehouse.formatting import figure, number, percent
from sfdr_warehouse.marts import changes

_NOISE = 1e-9


def why_it_moved(connection: DuckDBPyConnection, question: Question, top: int) -> Story:
    [metric] = question.metrics
    if question.year is None:
        return []
    key = (question.portfolio_id, question.year, [metric["metric_id"]])
    row = changes.of_year(connection, *key).get(metric["metric_id"])
    if row is None or row["change"] is None:
        return []
    unit, before = row["unit"], question.year - 1
    size = max(abs(row["start_value"]), abs(row["end_value"]))

    def signed(amount: float) -> str:
        if abs(amount) <= _NOISE * size:
            return "0"
        return ("+" if amount > 0 else "-") + (percent if unit == "share" else number)(abs(amount)).replace("%", " pts")

    ends = f"{figure(row['start_value'], unit)} to {figure(row['end_value'], unit)}"
    story: Story = [Line(f"\nWhy it moved from {before}: {ends}, {signed(row['change'])}", "bold")]
    if not row["is_start_shown"]:
        story.append(Line(f"The statement does not show {before}, which was neither published nor fully loaded."))
    if row["restatement"] is None:
        return [*story, Line("The causes are unknown: the loaded holdings and data do not give both years' figures.")]
    rows = [["All investees", signed(row["change"]), *(signed(row[cause]) for cause in changes.CAUSES)]]
    rows += [
        [
            one_line(mover["investee_name"]),
            signed(mover["change"]),
            *(signed(mover[cause]) for cause in changes.OF_INVESTEES),
            "",
        ]
        for mover in changes.largest(connection, *key, top)
    ]
    headers = ["Largest moves", "Change", *changes.CAUSES.values()]
    kept = [0, 1, *(index for index in range(2, len(headers)) if any(row[index] not in ("0", "") for row in rows))]
    story.append(Grid([headers[i] for i in kept], [[row[i] for i in kept] for row in rows], range(1, len(kept))))
    amounts = {label: signed(row.get(part) or 0) for part, label in changes.PARTS.items()}
    if parts := [f"{label.lower()} {amount}" for label, amount in amounts.items() if amount != "0"]:
        story.append(Line(f"Within those: {'; '.join(parts)}."))
    return [*story, Line("marts.pai_changes_by_investee has every investee.")]
