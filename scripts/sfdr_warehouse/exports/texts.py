"""The firm's own words."""

from collections.abc import Sequence
from dataclasses import replace

from duckdb import DuckDBPyConnection

from sfdr_warehouse.exports.documents import from_markdown
from sfdr_warehouse.exports.documents.model import Block, Paragraph, Span, Text, as_text
from sfdr_warehouse.exports.quoting import QUOTE, Quotes
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.reading.markdown import SUFFIXES
from sfdr_warehouse.store.database import records
from sfdr_warehouse.wording import ENGLISH, Language

_NAMES = ("firm_name", "firm_lei", "subsidiaries", "periodic_lei")  # the same in any language


class Texts:
    """What a publication froze comes first. Today's files fill in only what it lacks."""

    def __init__(
        self, connection: DuckDBPyConnection, year: int, portfolio: str, language: Language, frozen: Sequence[Record]
    ) -> None:
        active = "from raw.statement_texts semi join (from raw.loads where status = 'active') using (load_id)"
        # What was frozen before texts had a language was issued in English, and leaves room for a translation.
        frozen = [{"language": None if row["section"] in _NAMES else ENGLISH} | row for row in frozen]
        self._language = language
        self._frozen = _in_force(frozen, year, portfolio, language.code)
        current = records(connection, active)
        self._current = _in_force(current, year, portfolio, language.code)
        self._sections = {row["section"] for row in _about([*frozen, *current], year, portfolio)}
        self.quotes = Quotes(language, {}, {})
        self.uses_current = False
        self.missing: list[str] = []  # sections, and quoted figures
        self.marks: list[str] = []  # all that the document marks as missing, in its own words
        self.unlabelled: list[str] = []  # the sections whose text served without saying what language it is in

    def row(self, section: str, metric: Record | None = None) -> Record | None:
        """A text on the metric wins over one on its indicator."""
        subjects = [metric["metric_id"], metric["indicator_id"]] if metric else [None]
        for texts in (self._frozen, self._current):
            for subject in subjects:
                if row := texts.get((section, subject)):
                    self.uses_current |= texts is self._current
                    if not row["language"] and section not in (*_NAMES, *self.unlabelled):
                        self.unlabelled.append(section)
                    return row
        return None

    def blocks(self, section: str, metric: Record | None = None, level: int = 2) -> list[Block]:
        """Only a Markdown file's text is Markdown: a table's cell stays as it was typed."""
        row = self.row(section, metric)
        if row is None:
            return []
        if str(row.get("source_file")).lower().endswith(SUFFIXES):
            return from_markdown.blocks(row["text"], self._quoted, level)
        return [Paragraph(self._quoted(Span(row["text"])))]

    def get(self, section: str, metric: Record | None = None) -> str | None:
        return "".join(span.text for span in as_text(self.blocks(section, metric))) or None

    def exists(self, section: str) -> bool:
        """In any language, so that every translation of a document has the same sections."""
        return section in self._sections

    def required(self, section: str, what: str, metric: Record | None = None, level: int = 2) -> list[Block]:
        return self.blocks(section, metric, level) or [Paragraph([self.mark(section, what, metric)])]

    def mark(self, section: str | None, what: str, metric: Record | None = None) -> Span:
        """`section` is None for what no text can supply."""
        name = f"{section} {metric['indicator_id']}" if metric else section
        if name and name not in self.missing:
            self.missing.append(name)
        if what not in self.marks:
            self.marks.append(what)
        return Span(self._language.say("document.missing", what=what), "missing")

    def _quoted(self, span: Span) -> Text:
        spans: Text = []
        text, done = "", 0
        for found in QUOTE.finditer(span.text):
            if self.quotes.is_ours(found["name"]):
                text, done = text + span.text[done : found.start()], found.end()
                if figure := self.quotes.text(found["name"], found["part"]):
                    text += figure
                else:
                    what = self._language.say("document.no_figure", quote=found[0])
                    spans, text = [*spans, replace(span, text=text), self.mark(found[0], what)], ""
        return [*spans, replace(span, text=text + span.text[done:])]


def _about(rows: list[Record], year: int, portfolio: str) -> list[Record]:
    rows = [row for row in rows if (row["portfolio_id"] or portfolio).upper() == portfolio.upper()]
    rows = [row for row in rows if row["year"] in (None, year)]
    return [row for row in rows if row["text"].strip()]


def _in_force(rows: list[Record], year: int, portfolio: str, code: str) -> dict[tuple[str, str | None], Record]:
    """A row for the portfolio wins, then one for the year, then one in the language, then the newest."""
    rows = [row for row in _about(rows, year, portfolio) if (row["language"] or code).lower() == code.lower()]
    rows.sort(key=lambda row: (row["load_id"], row["source_row"]))
    rows.sort(key=lambda row: (bool(row["portfolio_id"]), bool(row["year"]), bool(row["language"])))
    return {(row["section"], row["metric_id"]): row for row in rows}
