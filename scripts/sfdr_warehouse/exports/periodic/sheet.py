"""The blocks of a report as they are written, in its language and the words of its annex."""

from collections.abc import Sequence
from functools import reduce
from typing import Any

from sfdr_warehouse.exports.documents.model import (
    Band,
    Block,
    Cell,
    Column,
    Figure,
    Heading,
    MarginNote,
    Paragraph,
    Span,
    Table,
    Text,
)
from sfdr_warehouse.exports.periodic.figures import Period, Report, is_some
from sfdr_warehouse.exports.quoting import Quotes
from sfdr_warehouse.exports.texts import Texts
from sfdr_warehouse.wording import Language

_OWN_HEADINGS = 4  # below every question of the template


class Sheet:
    def __init__(self, report: Report, language: Language, texts: Texts) -> None:
        self.report, self.language, self.texts = report, language, texts
        texts.quotes = Quotes(language, report.now.quotable(), report.earlier[0].quotable() if report.earlier else {})
        self.blocks: list[Block] = []
        self.gaps: list[str] = []  # what is marked as missing and is no text

    def say(self, key: str, /, **values: object) -> str:
        """The annex's own wording of the key, or else the one that both annexes share."""
        annex = f"article_{self.report.article}"
        own: Any = reduce(lambda words, step: words.get(step, {}), key.split("."), self.words[annex])
        return self.language.say(f"periodic.{annex}.{key}" if own else f"periodic.{key}", **values)

    @property
    def words(self) -> Any:
        return self.language.words["periodic"]

    def spans(self, key: str, /, **values: object) -> list[Text]:
        """The wording's paragraphs, with its terms in bold."""
        return [
            [Span(part, "strong" if index % 2 else "plain") for index, part in enumerate(line.split("**")) if part]
            for line in self.say(key, **values).split("\n")
        ]

    def percent(self, share: float | None) -> str:
        return self.language.percent(share if share is None or is_some(share) else 0)

    def share(self, share: float | None, *, applies: bool = True, is_minor: bool = False) -> Figure:
        if not applies:
            return Figure(None, "share", 0, self.language.say("not_applicable"))
        return Figure(share, "share", None, self.percent(share), is_minor)

    def ask(self, question: str, level: int = 1, notes: Sequence[str] = ()) -> None:
        self.note(*notes)
        self.blocks.append(Heading(self.say(f"questions.{question}"), level))

    def note(self, *notes: str, **values: object) -> None:
        if notes:
            self.blocks.append(MarginNote([text for note in notes for text in self.spans(f"notes.{note}", **values)]))

    def write(self, *sentences: str, is_small: bool = False) -> None:
        if text := " ".join(filter(None, sentences)):
            self.blocks.append(Paragraph([Span(text)], is_small))

    def own_text(self, name: str, *, is_needed: bool = True) -> None:
        """The firm's text periodic_NAME. One that the wording can describe as missing is required."""
        section = f"periodic_{name}"
        if (is_needed and name in self.words["missing"]) or self.texts.exists(section):
            what = self.say(f"missing.{name if name in self.words['missing'] else 'translation'}")
            self.blocks += self.texts.required(section, what, level=_OWN_HEADINGS)

    def gap(self, name: str) -> Span:
        if name not in self.gaps:
            self.gaps.append(name)
        return self.texts.mark(None, self.say(f"missing.{name}"))

    def table(self, title: str, numbers: Sequence[str], rows: Sequence[Band | list[Cell]]) -> None:
        """A column of names, and columns of figures."""
        width = min(15 if len(numbers) > 1 else 22, 69 / len(numbers))
        columns = [Column(self.say(f"columns.{title}"), 100 - width * len(numbers))]
        self.blocks.append(Table(columns + [Column(name, width, is_numeric=True) for name in numbers], [*rows]))

    @property
    def periods(self) -> list[Period]:
        return [self.report.now, *self.report.earlier]

    def history(self, title: str, rows: Sequence[Band | list[Cell]]) -> None:
        """A table with a figure for each of the periods."""
        years = [self.say("columns.unpublished", year=p.year) if p.is_recomputed else str(p.year) for p in self.periods]
        self.table(title, years, rows)
        if any(period.is_recomputed for period in self.periods):
            self.write(self.say("says.unpublished"), is_small=True)
