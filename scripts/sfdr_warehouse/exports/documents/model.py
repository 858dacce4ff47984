"""A document as headings, paragraphs and tables, which each format lays out in its own way."""

from dataclasses import dataclass, field
from typing import Literal

from sfdr_warehouse import formatting
from sfdr_warehouse.marts.lookup import Record


@dataclass(frozen=True)
class Span:
    text: str
    style: Literal["plain", "strong", "quiet", "missing"] = "plain"


Text = list[Span]


@dataclass(frozen=True)
class Figure:
    value: float | None
    unit: str | None
    eligible_share: float | None
    text: str | None = None  # in the document's language

    @property
    def is_number(self) -> bool:
        return self.value is not None and formatting.is_applicable(self.value, self.eligible_share)

    def __str__(self) -> str:
        return self.text or formatting.figure(self.value, self.unit, self.eligible_share)


Cell = Text | Figure | None  # None goes on from the cell above


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1


@dataclass(frozen=True)
class Paragraph:
    spans: Text


@dataclass(frozen=True)
class Band:
    """A heading across a table."""

    text: str
    is_major: bool


@dataclass(frozen=True)
class Column:
    title: str | None  # None shares the title on its left
    width: float  # in characters; pages scale them
    is_numeric: bool = False


@dataclass(frozen=True)
class Table:
    columns: list[Column]
    rows: list[Band | list[Cell]]

    def titles(self) -> list[tuple[Column, int, int]]:
        """Each titled column, with the first and the last position under its title."""
        starts = [index for index, column in enumerate(self.columns) if column.title is not None]
        ends = [*starts[1:], len(self.columns)]
        return [(self.columns[start], start, end - 1) for start, end in zip(starts, ends, strict=True)]


Block = Heading | Paragraph | Table


@dataclass
class Document:
    title: str
    footer: str
    is_draft: bool
    notices: list[str]  # what a reader must know first
    blocks: list[Block]
    history: list[Block] = field(default_factory=list)  # a statement's last section, whose table has other columns
    figures: list[Record] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)  # the firm's texts that are marked as missing
    language: str = "en"
    page_word: str = "Page"  # before the page number
