"""What a statement says, read from the marts and from its publication."""

import json
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse.exports.quoting import Quotable, Quotes
from sfdr_warehouse.exports.texts import Texts
from sfdr_warehouse.marts import changes, corrections, engagements, lookup, providers
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.store.database import records, scalar
from sfdr_warehouse.wording import Language

SUPPLEMENTARY = ("T1.6.all", "T1.16.investments")  # lines that the Annex does not ask for
_MOST_NAMED = 3

# From the catalogue's side, so that a year known only by a few published figures still has every row of Table 1.
_ROWS = """
    select
        metric_id, indicator_id, annex_table, indicator_number, investee_class, kind,
        coalesce(statement.unit, metrics.unit) as unit,
        count(*) over (partition by indicator_id, metric_name) > 1 as shares_wording,
        statement.* exclude (metric_id, unit)
    from marts.metrics
    left join (from marts.pai_statement where portfolio_id = ? and year = ?) as statement using (metric_id)
    where is_in_annex and coalesce(statement.is_selected, metrics.is_selected)
    order by sort_order
"""


@dataclass(frozen=True)
class Options:
    language: Language = field(default_factory=Language)
    has_supplementary_lines: bool = True
    names_holdings: bool = False
    template: Path | None = None  # the firm's own Word file


@dataclass(frozen=True)
class Statement:
    language: Language
    portfolio: Record
    year: int
    period_start: date
    rows: list[Record]  # of marts.pai_statement, with their names in the language
    eligible: dict[tuple[int, str], float | None]  # by year and metric
    causes: dict[str, Record]  # by metric
    movers: dict[str, list[Record]]  # by metric; empty unless holdings are to be named
    publication: Record | None
    texts: Texts
    providers: list[str]  # the sources of the figures' data
    engagements: dict[str | None, Record]  # by indicator, and under None for all
    corrections: Record | None = None

    def say(self, key: str, /, **values: object) -> str:
        return self.language.say(f"statement.{key}", **values)

    def eligible_share(self, row: Record, years_back: int) -> float | None:
        return self.eligible.get((self.year - years_back, row["metric_id"]))


def read(connection: DuckDBPyConnection, year: int, wanted: str, options: Options) -> Statement:
    portfolio = lookup.find_portfolio(connection, wanted)
    lookup.check_statement_year(connection, portfolio, year)
    portfolio_id, language = portfolio["portfolio_id"], options.language
    rows = [
        language.metric(row)
        for row in records(connection, _ROWS, [portfolio_id, year])
        if options.has_supplementary_lines or row["metric_id"] not in SUPPLEMENTARY
    ]
    query = "select year, metric_id, eligible_share from marts.pai_statement where portfolio_id = ?"
    eligible = {(row[0], row[1]): row[2] for row in connection.execute(query, [portfolio_id]).fetchall()}
    publication_id = next((row["publication_id"] for row in rows if row["publication_id"]), None)
    publication = next(
        iter(records(connection, "from raw.publications where publication_id = ?", [publication_id])), None
    )
    causes = today = changes.of_year(connection, portfolio_id, year, [row["metric_id"] for row in rows])
    if publication:
        causes = changes.as_published(connection, portfolio_id, publication["publication_id"])
    movers = defaultdict(list)
    if options.names_holdings:
        # Today's holdings say nothing about a change that they no longer give.
        metrics = [row["metric_id"] for row in rows if _gives(today.get(row["metric_id"]))]
        for mover in changes.largest(connection, portfolio_id, year, metrics, _MOST_NAMED):
            movers[mover["metric_id"]].append(mover)
    texts = Texts(connection, year, portfolio_id, language, json.loads(publication["texts"]) if publication else [])
    texts.quotes = _quotes(connection, portfolio_id, year, language, eligible)
    start = _period_start(connection, year, publication)
    rows = [row | {"quarters_in_period": 4 - (start.month - 1) // 3} for row in rows]
    sources = providers.of_statement(connection, portfolio_id, year, rows, publication)
    counts = engagements.of_statement(connection, portfolio_id, year, publication)
    corrected = corrections.of_statement(connection, portfolio_id, year, publication)
    told = (causes, dict(movers), publication, texts, sources, counts, corrected)
    return Statement(language, portfolio, year, start, rows, eligible, *told)


def _quotes(
    connection: DuckDBPyConnection,
    portfolio_id: str,
    year: int,
    language: Language,
    eligible: dict[tuple[int, str], float | None],
) -> Quotes:
    now, before = {}, {}
    for row in records(
        connection, "from marts.pai_statement where portfolio_id = ? and year = ?", [portfolio_id, year]
    ):
        metric = row["metric_id"]
        now[metric] = Quotable(row["value"], row["unit"], row["eligible_share"], row["coverage_share"])
        before[metric] = Quotable(row["prior_value"], row["unit"], eligible.get((year - 1, metric)))
    return Quotes(language, now, before)


def _gives(change: Record | None) -> bool:
    return change is not None and change["restatement"] == 0


def _period_start(connection: DuckDBPyConnection, year: int, publication: Record | None) -> date:
    """From the settings under which the figures were computed."""
    if publication:
        since = json.loads(publication["settings"]).get("considered_since")
    else:
        since = scalar(connection, "select max(value) from marts.settings where name = 'considered_since'")
    first = date.fromisoformat(since) if since else None
    return first if first and first.year == year else date(year, 1, 1)
