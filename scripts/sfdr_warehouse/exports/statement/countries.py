"""What the countries' figures rest on: which emissions, and what a score is, as Table 3 wants to be told."""

from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from sfdr_warehouse.exports.statement.reading import Statement
from sfdr_warehouse.marts.lookup import Record, has_drifted
from sfdr_warehouse.project import seed
from sfdr_warehouse.store.database import has_table, records

_GINI = "income_inequality_score"
_HIGHEST_ESTIMATE = 5  # the World Bank gives governance as an estimate of about -2.5 to 2.5, or as a score up to 100
_VENDORS = {"msci": "MSCI", "sustainalytics": "Sustainalytics", "trucost": "S&P"}

_SOURCES_USED = """
    with held as (
        select distinct
            basis, investee_id,
            case basis when 'statement' then make_date(year, 12, 31) else as_of_date end as as_of_date
        from (from marts.statement_positions where portfolio_id = $1 and net_value_eur is distinct from 0)
        join (from marts.pai_quarters where portfolio_id = $1 and year = $2 and metric_id = 'T1.15') using (as_of_date)
    )
    select
        field, source, count(distinct investee_id) as investees, min(number_value) as lowest,
        max(number_value) as highest, min(year(data_date)) as first_year, max(year(data_date)) as last_year
    from marts.issuer_values join held using (basis, investee_id, as_of_date)
    where list_contains($3, field)
    group by all order by investees desc, source
"""
_EMISSIONS_USED = """
    select distinct
        case
            when investee_class = 'fund' or input_fields = 'country_ghg_intensity' then 'given'
            when contains(input_fields, 'scope_') then 'scopes'
            else 'territorial'
        end as kind
    from marts.pai_contributions
    where portfolio_id = $1 and metric_id = 'T1.15' and contribution is not null and basis = $3
        and as_of_date between make_date($2, 1, 1) and make_date($2, 12, 31)
        and as_of_date in (select as_of_date from marts.pai_quarters where portfolio_id = $1 and metric_id = 'T1.15')
"""


@dataclass(frozen=True)
class Note:
    text: str
    lacks_scale: bool = False  # only the firm can say what the score measures


def notes(connection: DuckDBPyConnection, statement: Statement) -> dict[str, Note]:
    """By metric."""
    rows = [row for row in statement.rows if row["value"] is not None and row["coverage_share"] != 0]
    field_of = {metric["metric_id"]: metric["field"] for metric in seed("pai_metrics")}
    scores = {field_of[row["metric_id"]]: row for row in rows if row["unit"] == "score"}
    key = [statement.portfolio["portfolio_id"], statement.year]
    used = records(connection, _SOURCES_USED, [*key, list(scores)]) if scores else []
    found = {
        # Today's sources say nothing about a published figure that they no longer give.
        row["metric_id"]: _score(statement, [each for each in used if each["field"] == field and not has_drifted(row)])
        for field, row in scores.items()
    }
    for row in rows:
        if row["metric_id"] == "T1.15" and row["method"]:
            found["T1.15"] = Note(_emissions(connection, statement, row))
    return found


def _emissions(connection: DuckDBPyConnection, statement: Statement, row: Record) -> str:
    if has_drifted(row) or not has_table(connection, "marts", "pai_contributions"):
        return statement.say("countries.territorial_co2" if row["method"] == "datia" else "countries.usual_emissions")
    basis = "statement" if row["statement_basis"] == "esa" else "snapshot"
    used = records(connection, _EMISSIONS_USED, [statement.portfolio["portfolio_id"], statement.year, basis])
    kinds = {each["kind"] for each in used}
    if kinds == {"territorial"}:
        return statement.say("countries.territorial_co2" if row["method"] == "datia" else "countries.territorial")
    parts = [statement.say(f"countries.kinds.{kind}") for kind in ("territorial", "scopes", "given") if kind in kinds]
    return statement.say("countries.emissions", kinds=statement.language.joined(parts)) if parts else ""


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
    if used["source"] != "world_bank" or used["field"] == "human_rights_score":
        return None
    if used["field"] == _GINI:
        return "gini"
    if used["highest"] <= _HIGHEST_ESTIMATE:
        return "estimate"
    return "hundred" if used["lowest"] > _HIGHEST_ESTIMATE else None


def _part(statement: Statement, used: Record, scale: str | None) -> str:
    say, source, number = statement.say, used["source"], statement.language.number
    if scale is None:
        name = say(f"countries.sources.{source}") if source in ("plain", "world_bank") else _VENDORS.get(source, source)
        what = say("countries.other", source=name, lowest=number(used["lowest"]), highest=number(used["highest"]))
    elif scale == "gini":
        what = say("countries.gini")
    else:
        what = say(f"countries.{scale}", subject=say(f"countries.subjects.{used['field']}"))
    years = "–".join(map(str, sorted({used["first_year"], used["last_year"]})))
    key = "countries.for_one" if used["investees"] == 1 else "countries.for_several"
    return say(key, what=what, years=years, count=used["investees"])
