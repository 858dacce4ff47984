"""The statement's sections, in the order and the words of Annex I."""

import json
from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from sfdr_warehouse.exports.documents.model import Block, Document, Heading, Paragraph, Span, Text
from sfdr_warehouse.exports.statement import explanations, tables
from sfdr_warehouse.exports.statement.scores import describe_scores
from sfdr_warehouse.exports.texts import Texts
from sfdr_warehouse.formatting import long_date
from sfdr_warehouse.marts import lookup
from sfdr_warehouse.marts.lookup import ENTITY, Record
from sfdr_warehouse.store.database import records, scalar
from sfdr_warehouse.wording import Language

_TITLE = "Statement on principal adverse impacts of investment decisions on sustainability factors"
_ADDITIONAL = {
    2: "Table 2. Additional climate and other environment-related indicators",
    3: "Table 3. Additional " + tables.SOCIAL.lower(),
}
_SECTIONS = {
    "policies": (
        "Description of policies to identify and prioritise principal adverse impacts on sustainability factors",
        "the policies (Article 7)",
    ),
    "engagement": ("Engagement policies", "the engagement policies (Article 8)"),
    "standards": ("References to international standards", "the references to international standards (Article 9)"),
}

# From the catalogue's side, so that a year known only by a few published figures still has every row of Table 1.
_ROWS = """
    select
        metric_id, indicator_id, annex_table, indicator_number, investee_class, theme, indicator_name, metric_name,
        part_name, kind, coalesce(statement.unit, metrics.unit) as unit,
        count(*) over (partition by indicator_id, metric_name) > 1 as shares_wording,
        statement.* exclude (metric_id, unit)
    from marts.metrics
    left join (from marts.pai_statement where portfolio_id = ? and year = ?) as statement using (metric_id)
    where is_in_annex and coalesce(statement.is_selected, metrics.is_selected)
    order by sort_order
"""


def compose(connection: DuckDBPyConnection, year: int, wanted: str) -> Document:
    portfolio = lookup.find_portfolio(connection, wanted)
    lookup.check_statement_year(connection, portfolio, year)
    portfolio_id = portfolio["portfolio_id"]
    rows = records(connection, _ROWS, [portfolio_id, year])
    query = "select year, metric_id, eligible_share from marts.pai_statement where portfolio_id = ?"
    eligible = {(row[0], row[1]): row[2] for row in connection.execute(query, [portfolio_id]).fetchall()}
    publication_id = next((row["publication_id"] for row in rows if row["publication_id"]), None)
    frozen = scalar(connection, "select texts from raw.publications where publication_id = ?", [publication_id])
    texts = Texts(connection, year, portfolio_id, Language(), json.loads(frozen or "[]"))
    scores = describe_scores(connection, portfolio_id, year, rows)

    def table(number: int) -> Block:
        if chosen := [row for row in rows if row["annex_table"] == number]:
            return tables.annex_table(chosen, year, eligible, texts, scores)
        return Paragraph([Span(f"[Missing: at least one indicator of Table {number} (Article 6)]", "missing")])

    blocks = _opening(texts, portfolio, year)
    blocks.append(Heading("Description of the principal adverse impacts on sustainability factors"))
    if basis := explanations.basis(rows):
        blocks.append(Paragraph([Span(basis)]))
    blocks += [table(1), Heading("Other indicators for principal adverse impacts on sustainability factors")]
    for number, title in _ADDITIONAL.items():
        blocks += [Heading(title, level=2), table(number)]
    if other := texts.get("other_indicators"):
        blocks += [Heading("Any other indicators", level=2), Paragraph([Span(other)])]
    for section, (title, what) in _SECTIONS.items():
        blocks += [Heading(title), Paragraph([texts.required(section, what)])]
    history = _history(texts, tables.history_table(rows, year, eligible))

    is_draft = publication_id is None and not all(row["is_published"] for row in rows)
    is_made_up = lookup.is_made_up(connection)
    notices = [lookup.MADE_UP] if is_made_up else []
    if is_draft:
        notices.insert(0, _draft_notice(rows))
    else:
        blocks.insert(0, Paragraph([Span(_published_note(connection, publication_id, texts), "quiet")]))
    footer = [
        "DRAFT" if is_draft else "",
        "Made-up data" if is_made_up else "",
        f"Principal adverse impacts {year}",
        "" if portfolio_id == ENTITY else portfolio_id,
    ]
    title = f"{'Draft: ' if is_draft else ''}{_TITLE}"
    return Document(title, " · ".join(filter(None, footer)), is_draft, notices, blocks, history, rows, texts.missing)


def _opening(texts: Texts, portfolio: Record, year: int) -> list[Block]:
    name = texts.required("firm_name", "name of the financial market participant")
    lei, subsidiaries = texts.get("firm_lei"), texts.get("subsidiaries")
    participant: Text = [name, Span(f" (LEI {lei})")] if lei else [name]
    blocks: list[Block] = [Paragraph([Span("Financial market participant: ", "strong"), *participant])]
    if portfolio["portfolio_id"] != ENTITY:
        scope = f"{portfolio['name']} ({portfolio['portfolio_id']}). The figures are those of this portfolio alone."
        blocks.append(Paragraph([Span("Portfolio: ", "strong"), Span(scope)]))
    considers = (
        " considers principal adverse impacts of its investment decisions on sustainability factors. The present "
        "statement is the consolidated statement on principal adverse impacts on sustainability factors of "
    )
    ending = f" and its subsidiaries, namely {subsidiaries.removesuffix('.')}." if subsidiaries else "."
    period = (
        "This statement on principal adverse impacts on sustainability factors covers the reference period from "
        f"1 January to 31 December {year}."
    )
    return [
        *blocks,
        Heading("Summary"),
        Paragraph([*participant, Span(considers), name, Span(ending)]),
        Paragraph([Span(period)]),
        Paragraph([texts.required("summary", "the summary (Article 5)")]),
    ]


def _history(texts: Texts, table: Block | None) -> list[Block]:
    heading = Heading("Historical comparison")
    if table is None:
        text = texts.get("historical_comparison") or "There are no figures for an earlier reference period."
        return [heading, Paragraph([Span(text)])]
    comment = texts.required("historical_comparison", "comment on the change from earlier periods (Article 10)")
    return [heading, Paragraph([comment]), table]


def _draft_notice(rows: Sequence[Record]) -> str:
    notice = "This is a draft: the statement has not been published, and its figures may still change."
    if count := sum(bool(row["is_published"]) for row in rows):
        notice += f" Published by other means, and shown as published: {count} of its {len(rows)} figures."
    return notice


def _published_note(connection: DuckDBPyConnection, publication_id: int | None, texts: Texts) -> str:
    if publication_id is None:
        return "The figures are those that the firm published at the time."
    [publication] = records(connection, "from raw.publications where publication_id = ?", [publication_id])
    note = f"Published on {long_date(publication['published_at'])}."
    if publication["reason"]:
        note += f" Restated: {publication['reason'].removesuffix('.')}."
    return note + (" Texts that were missing then have been added since." if texts.uses_current else "")
