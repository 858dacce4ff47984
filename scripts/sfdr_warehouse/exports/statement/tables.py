"""The tables of Annex I, and the historical comparison."""

from collections.abc import Mapping, Sequence

from sfdr_warehouse.exports import engagement
from sfdr_warehouse.exports.documents.model import Band, Cell, Column, Figure, Span, Table, Text, as_text
from sfdr_warehouse.exports.statement.countries import Note
from sfdr_warehouse.exports.statement.explanations import explanation
from sfdr_warehouse.exports.statement.reading import Statement
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.marts.notices import EARLIER_YEARS

_FIRST_SOCIAL_INDICATOR = 10


def annex_table(statement: Statement, rows: Sequence[Record], notes: Mapping[str, Note]) -> Table:
    say, texts, is_first = statement.say, statement.texts, rows[0]["annex_table"] == 1
    columns = [
        Column(say("columns.indicator" if is_first else "columns.impact"), 20),
        Column(None if is_first else say("columns.impact_on_factors"), 26),
        Column(say("columns.metric"), 36),
        Column(say("columns.year", year=statement.year), 15, is_numeric=True),
        Column(_heading(statement, rows, 1), 17, is_numeric=True),
        Column(say("columns.explanation"), 50),
        Column(say("columns.actions"), 32),
    ]
    lines: list[Band | list[Cell]] = []
    for above, row in zip([None, *rows], rows, strict=False):
        bands = [band for band in _bands(statement, row) if above is None or band not in _bands(statement, above)]
        same = above if above and above["indicator_id"] == row["indicator_id"] else None
        is_same_theme = above and not bands and above["theme"] == row["theme"]
        has_same_actions = same and texts.get("actions", same) == texts.get("actions", row)
        lines += bands
        lines.append(
            [
                None if is_same_theme else [Span(row["theme"])],
                None if same else [Span(f"{row['indicator_number']}. {row['indicator_name']}", "strong")],
                _metric(statement, row, same),
                *_figures(statement, row, (0, 1)),
                _explanation(statement, row, same, notes.get(row["metric_id"], Note(""))),
                None if has_same_actions else _actions(statement, row, same),
            ]
        )
    return Table(columns, lines)


def history_table(statement: Statement) -> Table | None:
    """This year and as many of the five before it as reach back to a figure."""
    say, rows = statement.say, statement.rows
    known = [back for back, name in enumerate(EARLIER_YEARS, 1) if any(row[name] is not None for row in rows)]
    if not known:
        return None
    backs = range(max(known) + 1)
    columns = [Column(say("columns.indicator"), 46), Column(say("columns.metric"), 62)]
    columns += [Column(_heading(statement, rows, back), 17, is_numeric=True) for back in backs]
    lines: list[Band | list[Cell]] = []
    for above, row in zip([None, *rows], rows, strict=False):
        if above is None or above["annex_table"] != row["annex_table"]:
            lines.append(Band(say("table", number=row["annex_table"]), is_major=True))
        same = above if above and above["indicator_id"] == row["indicator_id"] else None
        name = None if same else [Span(f"{row['indicator_number']}. {row['indicator_name']}", "strong")]
        lines.append([name, _metric(statement, row, same), *_figures(statement, row, backs)])
    return Table(columns, lines)


def _heading(statement: Statement, rows: Sequence[Record], years_back: int) -> str:
    year = statement.year - years_back
    recomputed = [str(year) in (row["recomputed_years"] or "") for row in rows]
    key = "year_recomputed" if all(recomputed) else "year_partly_recomputed" if any(recomputed) else "year"
    return statement.say(f"columns.{key}", year=year)


def _bands(statement: Statement, row: Record) -> list[Band]:
    bands = [Band(statement.say(f"bands.{row['investee_class']}"), is_major=True)]
    if row["investee_class"] == "company" and row["annex_table"] < 3:
        is_social = row["annex_table"] == 1 and row["indicator_number"] >= _FIRST_SOCIAL_INDICATOR
        bands.append(Band(statement.say("bands.social" if is_social else "bands.climate"), is_major=False))
    return bands


def _metric(statement: Statement, row: Record, same: Record | None) -> Text:
    """Parts that share the official wording give it once, and then their own short names."""
    lines = [] if same and same["metric_name"] == row["metric_name"] else [Span(row["metric_name"])]
    if row["shares_wording"]:
        lines.append(Span(("\n" if lines else "") + row["part_name"], "strong"))
    if row["unit"] in ("share", "countries"):
        return lines
    return [*lines, Span(f"\n({statement.language.unit(row['unit'])})", "quiet")]


def _figures(statement: Statement, row: Record, backs: Sequence[int]) -> list[Cell]:
    names = ("value", *EARLIER_YEARS)
    figures = [(row[names[back]], row["unit"], statement.eligible_share(row, back)) for back in backs]
    return [Figure(*figure, statement.language.figure(*figure)) for figure in figures]


def _actions(statement: Statement, row: Record, same: Record | None) -> Text:
    """The counts are those of the whole indicator, so they stand in its first row."""
    words = as_text(statement.texts.required("actions", statement.say("missing.actions"), row))
    counts = None if same else statement.engagements.get(row["indicator_id"])
    return [*words, Span("\n" + engagement.sentence(statement.language, counts))] if counts else words


def _explanation(statement: Statement, row: Record, same: Record | None, note: Note) -> Text:
    texts = statement.texts
    own = texts.get("explanation", row)
    is_repeated = same and texts.get("explanation", same) == own
    lines = [*as_text(texts.blocks("explanation", row)), Span("\n")] if own and not is_repeated else []
    lines.append(Span(explanation(statement, row, note.text)))
    if note.lacks_scale and not own:
        lines += [Span("\n"), texts.mark("explanation", statement.say("missing.score"), row)]
    return lines
