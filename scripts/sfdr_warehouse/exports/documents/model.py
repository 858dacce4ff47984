"""A document as headings, paragraphs and tables, which each format lays out in its own way."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import ClassVar, Literal

from sfdr_warehouse import formatting
from sfdr_warehouse.marts.lookup import Record


@dataclass(frozen=True)
class Span:
    text: str
    style: Literal["plain", "strong", "quiet", "missing"] = "plain"
    is_italic: bool = False


Text = list[Span]


@dataclass(frozen=True)
class Figure:
    value: float | None
    unit: str | None
    eligible_share: float | None
    text: str | None = None  # in the document's language
    is_minor: bool = False  # a part of a total, or a figure about another

    @property
    def is_number(self) -> bool:
        return self.value is not None and formatting.is_applicable(self.value, self.eligible_share)

    @property
    def span(self) -> Span:
        return Span(str(self), "quiet" if not self.is_number else "plain" if self.is_minor else "strong")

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
    is_small: bool = False  # a footnote, or a note under a table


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
    is_prose: bool = False  # a part of the firm's text

    def titles(self) -> list[tuple[Column, int, int]]:
        """Each titled column, with the first and the last position under its title."""
        starts = [index for index, column in enumerate(self.columns) if column.title is not None]
        ends = [*starts[1:], len(self.columns)]
        return [(self.columns[start], start, end - 1) for start, end in zip(starts, ends, strict=True)]


@dataclass(frozen=True)
class Listing:
    items: list[list["Block"]]
    start: int | None = None  # the first number; None for bullets


@dataclass(frozen=True)
class MarginNote:
    """Stands beside the block that follows it."""

    paragraphs: list[Text]


@dataclass(frozen=True)
class Box:
    """Shaded paragraphs."""

    paragraphs: list[Text]


@dataclass(frozen=True)
class Tick:
    spans: Text
    is_ticked: bool
    level: int = 0

    @property
    def sign(self) -> str:
        return "\N{BALLOT BOX WITH X}" if self.is_ticked else "\N{BALLOT BOX}"


@dataclass(frozen=True)
class TickBoxes:
    columns: list[list[Tick]]


@dataclass(frozen=True)
class Tree:
    label: str
    figure: str
    colour: "Colour"
    branches: list["Tree"] = field(default_factory=list)

    @property
    def leaves(self) -> int:
        return sum(branch.leaves for branch in self.branches) or 1

    @property
    def depth(self) -> int:
        return 1 + max((branch.depth for branch in self.branches), default=0)


class Colour(Enum):
    """A fill, and the ink that can be read on it."""

    DARKEST_GREEN = "123D26", "FFFFFF"
    DARK_GREEN = "2B7548", "FFFFFF"
    GREEN = "7DC496", "1B2430"
    PALE_GREEN = "D5EBDC", "1B2430"
    GREY = "DDE1E6", "1B2430"

    def __init__(self, fill: str, ink: str) -> None:
        self.fill, self.ink = fill, ink


@dataclass(frozen=True)
class Series:
    label: str
    colour: Colour
    figures: list[Figure]  # a share for each bar


@dataclass(frozen=True)
class Segment:
    start: int  # in steps of the axis
    end: int
    colour: Colour
    text: str  # empty where it would not fit


@dataclass(frozen=True)
class Graph:
    """Horizontal bars that are stacked to 100%. The legend gives every figure, since most segments are thin."""

    STEPS: ClassVar[int] = 200

    title: str
    bars: list[str]
    totals: list[str]  # at the end of each bar
    series: list[Series]
    axis: tuple[str, str, str]

    def segments(self, bar: int) -> list[Segment]:
        """A share above zero is always seen. The last series fills the rest, unless it is unknown."""
        segments, start = [], 0
        for series in self.series:
            figure, room = series.figures[bar], self.STEPS - start
            if figure.value is not None and figure.value > 0 and room:
                steps = room if series is self.series[-1] else min(room, max(1, round(figure.value * self.STEPS)))
                fits = steps >= 3 * len(str(figure)) + 4
                segments.append(Segment(start, start + steps, series.colour, str(figure) if fits else ""))
                start += steps
        return segments


Block = Heading | Paragraph | Table | Listing | MarginNote | Box | TickBoxes | Tree | Graph


@dataclass
class Document:
    title: str
    footer: str
    is_draft: bool
    notices: list[str]  # what a reader must know first
    blocks: list[Block]
    history: list[Block] = field(default_factory=list)  # a statement's last sections, whose tables have other columns
    figures: list[Record] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)  # the firm's texts that are marked as missing
    language: str = "en"
    page_word: str = "Page"  # before the page number
    sheets: list[str] = field(default_factory=list)  # the names of a workbook's sheets
    unlabelled: list[str] = field(default_factory=list)  # the firm's texts that state no language
    is_upright: bool = False  # portrait pages, with a margin for notes
    is_frozen: bool = False  # its figures are published, though it is a draft for as long as a text is missing


def as_text(blocks: Sequence[Block], indent: str = "") -> Text:
    """Prose as lines, for a cell of a table or of a workbook."""
    lines: list[Text] = []
    for block in blocks:
        match block:
            case Heading():
                lines.append([Span(block.text, "strong")])
            case Paragraph():
                lines.append(block.spans)
            case Listing():
                for number, item in enumerate(block.items, block.start or 0):
                    mark = "•" if block.start is None else f"{number}."
                    lines.append([Span(f"{indent}{mark} "), *as_text(item, indent + "\N{EM SPACE}")])
            case Table():
                lines.append([Span(" | ".join(column.title or "" for column in block.columns), "strong")])
                rows = [[cell for cell in row if isinstance(cell, list)] for row in block.rows if isinstance(row, list)]
                lines += [joined(row, " | ") for row in rows]
    return joined(lines, "\n")


def joined(texts: Sequence[Text], separator: str) -> Text:
    return [span for text in texts for span in (Span(separator), *text)][1:]
