"""What the countries' figures rest on: which emissions, and what a score is, as Table 3 wants to be told."""

from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from sfdr_warehouse.exports.statement.reading import Statement
from sfdr_warehouse.marts import country_sources
from sfdr_warehouse.marts.country_sources import INTENSITY, SCORES
from sfdr_warehouse.marts.lookup import Record, has_drifted

_GINI = "income_inequality_score"
_HIGHEST_ESTIMATE = 5  # the World Bank gives governance as an estimate of about -2.5 to 2.5, or as a score up to 100


@dataclass(frozen=True)
class Note:
    text: str
    lacks_scale: bool = False  # only the firm can say what the score measures


def notes(connection: DuckDBPyConnection, statement: Statement) -> dict[str, Note]:
    """By metric."""
    rows = {
        row["metric_id"]: row
        for row in statement.rows
        if row["metric_id"] in (INTENSITY, *SCORES) and row["value"] is not None and row["coverage_share"] != 0
    }
    portfolio_id, publication = statement.portfolio["portfolio_id"], statement.publication
    used = country_sources.as_published(connection, portfolio_id, publication["publication_id"]) if publication else []
    # Today's sources say nothing about a published figure that they no longer give.
    wanted = [metric for metric, row in rows.items() if not has_drifted(row)]
    used = used or country_sources.today(connection, portfolio_id, statement.year, wanted)
    found = {}
    for metric, row in rows.items():
        sources = [each for each in used if each["metric_id"] == metric]
        if metric != INTENSITY:
            found[metric] = _score(statement, sources)
        elif row["method"]:
            found[metric] = Note(_emissions(statement, row, {each["source"] for each in sources}))
    return found


def _emissions(statement: Statement, row: Record, kinds: set[str]) -> str:
    if not kinds:
        return statement.say("countries.territorial_co2" if row["method"] == "datia" else "countries.usual_emissions")
    if kinds == {"territorial"}:
        return statement.say("countries.territorial_co2" if row["method"] == "datia" else "countries.territorial")
    parts = [statement.say(f"countries.kinds.{kind}") for kind in ("territorial", "scopes", "given") if kind in kinds]
    return statement.say("countries.emissions", kinds=statement.language.joined(parts))


def _score(statement: Statement, sources: list[Record]) -> Note:
    if not sources:
        return Note("", lacks_scale=True)
    scales = [_scale(source) for source in sources]
    parts = [_part(statement, source, scale) for source, scale in zip(sources, scales, strict=True)]
    text = statement.say("countries.score", sources="; ".join(parts))
    if len(parts) > 1:
        text += " " + statement.say("countries.not_rescaled")
    return Note(text, lacks_scale=None in scales)


def _scale(used: Record) -> str | None:
    if used["source"] != "world_bank" or SCORES[used["metric_id"]] == "human_rights_score":
        return None
    if SCORES[used["metric_id"]] == _GINI:
        return "gini"
    if used["highest"] <= _HIGHEST_ESTIMATE:
        return "estimate"
    return "hundred" if used["lowest"] > _HIGHEST_ESTIMATE else None


def _part(statement: Statement, used: Record, scale: str | None) -> str:
    say, source, number = statement.say, used["source"], statement.language.number
    if scale is None:
        name = statement.language.provider(source)
        what = say("countries.other", source=name, lowest=number(used["lowest"]), highest=number(used["highest"]))
    elif scale == "gini":
        what = say("countries.gini")
    else:
        what = say(f"countries.{scale}", subject=say(f"countries.subjects.{SCORES[used['metric_id']]}"))
    years = "–".join(map(str, sorted({used["first_year"], used["last_year"]})))
    key = "countries.for_one" if used["investees"] == 1 else "countries.for_several"
    return say(key, what=what, years=years, count=used["investees"])
