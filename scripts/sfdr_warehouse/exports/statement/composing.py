"""The statement's sections, in the order of Annex I."""

from duckdb import DuckDBPyConnection

from sfdr_warehouse.exports import engagement, standing
from sfdr_warehouse.exports.documents.model import Block, Document, Heading, Paragraph, Span, Text
from sfdr_warehouse.exports.statement import countries, method, tables
from sfdr_warehouse.exports.statement.explanations import all_published
from sfdr_warehouse.exports.statement.reading import Options, Statement, read
from sfdr_warehouse.marts import lookup
from sfdr_warehouse.marts.lookup import ENTITY

_SHEETS = ("statement", "other", "history", "method", "figures")
_PLACE = "\0"  # where a name goes that keeps a style of its own


def compose(connection: DuckDBPyConnection, year: int, wanted: str, options: Options | None = None) -> Document:
    statement = read(connection, year, wanted, options or Options())
    say, language, texts = statement.say, statement.language, statement.texts
    notes = countries.notes(connection, statement)

    def table(number: int) -> Block:
        if chosen := [row for row in statement.rows if row["annex_table"] == number]:
            return tables.annex_table(statement, chosen, notes)
        return Paragraph([texts.mark(None, say("missing.indicator", number=number))])

    blocks = [*_opening(statement), Heading(say("headings.description"))]
    blocks += [
        Paragraph([Span(say("see_method", title=say("method.title")))]),
        table(1),
        Heading(say("headings.other")),
    ]
    for number in (2, 3):
        blocks += [Heading(say(f"headings.table_{number}"), level=2), table(number)]
    if other := texts.blocks("other_indicators", level=3):
        blocks += [Heading(say("headings.any_other"), level=2), *other]
    for section in ("policies", "engagement", "standards"):
        blocks += [Heading(say(f"headings.{section}")), *texts.required(section, say(f"missing.{section}"))]
        if section == "engagement" and (counts := statement.engagements.get(None)):
            blocks.append(Paragraph([Span(engagement.sentence(language, counts))]))
    closing = [*_history(statement), *method.section(statement)]

    is_frozen = statement.publication is not None or all_published(statement)
    is_draft = not is_frozen or bool(texts.marks)
    is_made_up = lookup.is_made_up(connection)
    if is_frozen:
        publication = statement.publication
        note = standing.published(language, texts, publication) if publication else say("published_elsewhere")
        blocks.insert(0, Paragraph([Span(note, "quiet")]))
    notices = [
        "" if is_frozen else _draft_notice(statement),
        standing.incomplete(language, texts),
        language.say("document.made_up") if is_made_up else "",
        language.notice,
    ]
    portfolio_id = statement.portfolio["portfolio_id"]
    footer = [
        language.say("document.draft") if is_draft else "",
        language.say("document.made_up_short") if is_made_up else "",
        say("footer", year=year),
        "" if portfolio_id == ENTITY else portfolio_id,
    ]
    return Document(
        language.say("document.draft_title", title=say("title")) if is_draft else say("title"),
        " · ".join(filter(None, footer)),
        is_draft,
        list(filter(None, notices)),
        blocks,
        closing,
        statement.rows,
        texts.missing,
        language=language.code,
        page_word=language.say("document.page"),
        sheets=[say(f"sheets.{name}") for name in _SHEETS],
        unlabelled=texts.unlabelled,
        is_frozen=is_frozen,
    )


def _opening(statement: Statement) -> list[Block]:
    say, texts, portfolio = statement.say, statement.texts, statement.portfolio
    firm, lei = texts.get("firm_name"), texts.get("firm_lei")
    name = Span(firm) if firm else texts.mark("firm_name", say("missing.firm_name"))
    participant: Text = [name, Span(f" (LEI {lei})")] if lei else [name]

    def naming(key: str, firm: Text, **values: str) -> Text:
        first, *rest = say(key, firm=_PLACE, **{k: v.replace(_PLACE, "\ufffd") for k, v in values.items()}).split(
            _PLACE
        )
        return [Span(first), *(span for text in rest for span in (*firm, Span(text)))]

    blocks: list[Block] = [Paragraph([Span(say("participant") + " ", "strong"), *participant])]
    if portfolio["portfolio_id"] != ENTITY:
        own_id, title = portfolio["portfolio_id"], portfolio["name"]
        named = own_id if title in (None, own_id) else f"{title} ({own_id})"
        blocks.append(Paragraph([Span(say("portfolio") + " ", "strong"), Span(named)]))
        scope = naming("of_portfolio", [name], portfolio=named)
    elif subsidiaries := texts.get("subsidiaries"):
        scope = naming("of_group", [name], subsidiaries=subsidiaries.removesuffix("."))
    else:
        scope = naming("of_firm", [name])
    start = statement.language.day(statement.period_start, say("day_pattern"))
    return [
        *blocks,
        Heading(say("headings.summary")),
        Paragraph([*naming("considers", participant), Span(" "), *scope]),
        Paragraph([Span(say("period", start=start, year=statement.year))]),
        *texts.required("summary", say("missing.summary")),
    ]


def _history(statement: Statement) -> list[Block]:
    say, texts, table = statement.say, statement.texts, tables.history_table(statement)
    heading = Heading(say("headings.history"))
    if table is None:
        return [heading, *(texts.blocks("historical_comparison") or [Paragraph([Span(say("no_history"))])])]
    return [heading, *texts.required("historical_comparison", say("missing.history")), table]


def _draft_notice(statement: Statement) -> str:
    notice = statement.say("draft")
    if count := sum(bool(row["is_published"]) for row in statement.rows):
        notice += " " + statement.say("partly_published", count=count, total=len(statement.rows))
    return notice
