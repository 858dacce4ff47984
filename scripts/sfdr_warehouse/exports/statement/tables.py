"""The tables of Annex I, and the historical comparison."""

from collections.abc import Mapping, Sequence

from sfdr_warehouse.exports.documents.model import Band, Cell, Column, Figure, Span, Table, Text
from sfdr_warehouse.exports.statement.explanations import explanation
from sfdr_warehouse.exports.texts import Texts
from sfdr_warehouse.formatting import unit_name
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.marts.notices import EARLIER_YEARS

Eligible = Mapping[tuple[int, str], float | None]  # by year and metric

_CLASSES = {
    "company": "Indicators applicable to investments in investee companies",
    "sovereign": "Indicators applicable to investments in sovereigns and supranationals",
    "real_estate": "Indicators applicable to investments in real estate assets",
}
_CLIMATE = "CLIMATE AND OTHER ENVIRONMENT-RELATED INDICATORS"
SOCIAL = "INDICATORS FOR SOCIAL AND EMPLOYEE, RESPECT FOR HUMAN RIGHTS, ANTI-CORRUPTION AND ANTI-BRIBERY MATTERS"
_FIRST_SOCIAL_INDICATOR = 10
_ADDITIONAL_TITLES = (
    "Adverse sustainability impact",
    "Adverse impact on sustainability factors (qualitative or quantitative)",
)
_ACTIONS = "Actions taken, and actions planned and targets set for the next reference period"


def annex_table(
    rows: Sequence[Record], year: int, eligible: Eligible, texts: Texts, scores: Mapping[str, tuple[str, bool]]
) -> Table:
    titles = ("Adverse sustainability indicator", None) if rows[0]["annex_table"] == 1 else _ADDITIONAL_TITLES
    columns = [
        Column(titles[0], 17),
        Column(titles[1], 25),
        Column("Metric", 36),
        Column(f"Impact {year}", 15, is_numeric=True),
        Column(_heading(rows, year - 1), 15, is_numeric=True),
        Column("Explanation", 54),
        Column(_ACTIONS, 30),
    ]
    lines: list[Band | list[Cell]] = []
    for above, row in zip([None, *rows], rows, strict=False):
        bands = [band for band in _bands(row) if above is None or band not in _bands(above)]
        same = above if above and above["indicator_id"] == row["indicator_id"] else None
        is_same_theme = above and not bands and above["theme"] == row["theme"]
        has_same_actions = same and texts.get("actions", same) == texts.get("actions", row)
        lines += bands
        lines.append(
            [
                None if is_same_theme else [Span(row["theme"])],
                None if same else [Span(f"{row['indicator_number']}. {row['indicator_name']}", "strong")],
                _metric(row, same),
                *_figures(row, year, eligible, (0, 1)),
                _explanation(row, same, texts, scores.get(row["metric_id"])),
                None if has_same_actions else [texts.required("actions", "actions and targets", row)],
            ]
        )
    return Table(columns, lines)


def history_table(rows: Sequence[Record], year: int, eligible: Eligible) -> Table | None:
    """This year and as many of the five before it as reach back to a figure."""
    known = [back for back, name in enumerate(EARLIER_YEARS, 1) if any(row[name] is not None for row in rows)]
    if not known:
        return None
    backs = range(max(known) + 1)
    columns = [Column("Adverse sustainability indicator", 46), Column("Metric", 62)]
    columns += [Column(_heading(rows, year - back), 16, is_numeric=True) for back in backs]
    lines: list[Band | list[Cell]] = []
    for above, row in zip([None, *rows], rows, strict=False):
        if above is None or above["annex_table"] != row["annex_table"]:
            lines.append(Band(f"Table {row['annex_table']}", is_major=True))
        same = above if above and above["indicator_id"] == row["indicator_id"] else None
        name = None if same else [Span(f"{row['indicator_number']}. {row['indicator_name']}", "strong")]
        lines.append([name, _metric(row, same), *_figures(row, year, eligible, backs)])
    return Table(columns, lines)


def _heading(rows: Sequence[Record], year: int) -> str:
    # The marts of an earlier release lack the column until they are built again.
    recomputed = [str(year) in (row.get("recomputed_years") or "") for row in rows]
    return f"Impact {year}" + (f" ({'' if all(recomputed) else 'partly '}recomputed)" if any(recomputed) else "")


def _bands(row: Record) -> list[Band]:
    bands = [Band(_CLASSES[row["investee_class"]], is_major=True)]
    if row["investee_class"] == "company" and row["annex_table"] < 3:
        is_social = row["annex_table"] == 1 and row["indicator_number"] >= _FIRST_SOCIAL_INDICATOR
        bands.append(Band(SOCIAL if is_social else _CLIMATE, is_major=False))
    return bands


def _metric(row: Record, same: Record | None) -> Text:
    """Parts that share the official wording give it once, and then their own short names."""
    lines = [] if same and same["metric_name"] == row["metric_name"] else [Span(row["metric_name"])]
    if row["shares_wording"]:
        lines.append(Span(("\n" if lines else "") + row["part_name"], "strong"))
    return lines if row["unit"] in ("share", "countries") else [*lines, Span(f"\n({unit_name(row['unit'])})", "quiet")]


def _figures(row: Record, year: int, eligible: Eligible, backs: Sequence[int]) -> list[Cell]:
    names = ("value", *EARLIER_YEARS)
    return [Figure(row[names[back]], row["unit"], eligible.get((year - back, row["metric_id"]))) for back in backs]


def _explanation(row: Record, same: Record | None, texts: Texts, score: tuple[str, bool] | None) -> Text:
    own = texts.get("explanation", row)
    is_repeated = same and texts.get("explanation", same) == own
    lines = [Span(own + "\n")] if own and not is_repeated else []
    if score and score[0]:
        lines.append(Span(score[0] + "\n"))
    lines.append(Span(explanation(row)))
    if score and score[1] and not own:
        lines += [Span("\n"), texts.mark("explanation", "what the score measures, and its scale", row)]
    return lines
