"""The statement's sections, in the order of Annex I."""

from duckdb import DuckDBPyConnection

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
        what = say("missing.indicator", number=number)
        return Paragraph([Span(language.say("document.missing", what=what), "missing")])

    blocks = [*_opening(statement), Heading(say("headings.description"))]
    blocks += [
        Paragraph([Span(say("see_method", title=say("method.title")))]),
        table(1),
        Heading(say("headings.other")),
    ]
    for number in (2, 3):
        blocks += [Heading(say(f"headings.table_{number}"), level=2), table(number)]
    if other := texts.get("other_indicators"):
        blocks += [Heading(say("headings.any_other"), level=2), Paragraph([Span(other)])]
    for section in ("policies", "engagement", "standards"):
        blocks += [Heading(say(f"headings.{section}")), Paragraph([texts.required(section, say(f"missing.{section}"))])]
    closing = [*_history(statement), *method.section(statement)]

    is_draft = statement.publication is None and not all_published(statement)
    is_made_up = lookup.is_made_up(connection)
    if not is_draft:
        blocks.insert(0, Paragraph([Span(_published_note(statement), "quiet")]))
    notices = [
        _draft_notice(statement) if is_draft else "",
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
    )


def _opening(statement: Statement) -> list[Block]:
    say, texts, portfolio = statement.say, statement.texts, statement.portfolio
    name, lei = texts.required("firm_name", say("missing.firm_name")), texts.get("firm_lei")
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
        Paragraph([texts.required("summary", say("missing.summary"))]),
    ]


def _history(statement: Statement) -> list[Block]:
    say, texts, table = statement.say, statement.texts, tables.history_table(statement)
    heading = Heading(say("headings.history"))
    if table is None:
        return [heading, Paragraph([Span(texts.get("historical_comparison") or say("no_history"))])]
    return [heading, Paragraph([texts.required("historical_comparison", say("missing.history"))]), table]


def _draft_notice(statement: Statement) -> str:
    notice = statement.say("draft")
    if count := sum(bool(row["is_published"]) for row in statement.rows):
        notice += " " + statement.say("partly_published", count=count, total=len(statement.rows))
    return notice


def _published_note(statement: Statement) -> str:
    language, publication = statement.language, statement.publication
    if publication is None:
        return statement.say("published_elsewhere")
    sentences = [language.say("document.published", day=language.day(publication["published_at"]))]
    if publication["reason"]:
        sentences.append(language.say("document.restated", reason=publication["reason"].removesuffix(".")))
    if statement.texts.uses_current:
        sentences.append(language.say("document.texts_added"))
    return " ".join(sentences)
