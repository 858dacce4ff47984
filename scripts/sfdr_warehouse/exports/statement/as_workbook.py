"""The statement as a workbook. Figures are numbers at full precision, formatted as in the other formats."""

import re
import textwrap
from collections.abc import Sequence
from itertools import zip_longest
from pathlib import Path
from typing import Any, TypeGuard

from sfdr_warehouse.exports.documents.model import (
    Band,
    Block,
    Cell,
    Document,
    Figure,
    Heading,
    Listing,
    Paragraph,
    Span,
    Table,
    Text,
    as_text,
)
from sfdr_warehouse.exports.plain_text import one_line, printable
from sfdr_warehouse.exports.workbooks import HEADER, Book, new_book
from sfdr_warehouse.formatting import spreadsheet_format

_FONT_SIZE, _LINE_POINTS = 10, 13.2
_MOST_LINES = 28  # a row is at most 409 points high, so a longer text goes on in the rows below
_LONGEST_SHEET_NAME = 31
_BASE = {"font_size": _FONT_SIZE, "text_wrap": True, "valign": "top"}
_GRID = {"left": 1, "right": 1, "border_color": "#C5CED8", "align": "left", "indent": 1}
_STYLES: dict[str, dict[str, Any]] = {
    "plain": {},
    "strong": {"bold": True},
    "quiet": {"font_color": "#566270"},
    "missing": {"font_color": "#9A1B1B", "bg_color": "#FFF3B0"},
}
_FIGURES = [
    *("portfolio_id", "year", "metric_id", "unit", "value", "prior_value", "eligible_share", "coverage_share"),
    *("reported_share", "estimated_share", "quarters", "method", "is_published", "peer_estimate_share"),
]


def write(document: Document, path: Path) -> None:
    with new_book(path) as book:
        book.workbook.set_properties({"title": document.title})
        # A sheet can repeat only one header on its printed pages, so Table 1 ends the first.
        end = next(index for index, block in enumerate(document.blocks, 1) if _is_grid(block))
        last = max(index for index, block in enumerate(document.history) if isinstance(block, Heading))
        parts = (document.blocks[:end], document.blocks[end:], document.history[:last], document.history[last:])
        *names, figures = _sheet_names(document.sheets)
        for name, blocks in zip(names, parts, strict=True):
            _Sheet(book, name, document, blocks)
        rows = [[*(_listed(row, name) for name in _FIGURES), document.footer] for row in document.figures]
        book.add_list(figures, [*_FIGURES, "statement"], rows)


def _is_grid(block: Block) -> TypeGuard[Table]:
    """A sheet has the columns of our table, so one in the firm's text is written as lines."""
    return isinstance(block, Table) and not block.is_prose


def _sheet_names(wanted: Sequence[str]) -> list[str]:
    """As Excel allows them, whatever a firm's wording says."""
    names: list[str] = []
    for number, name in enumerate(wanted, 1):
        name = re.sub(r"[][:*?/\\]", " ", one_line(name))[:_LONGEST_SHEET_NAME].strip(" '")
        is_taken = name.casefold() in ("", "history", *(each.casefold() for each in names))
        names.append(f"{name[: _LONGEST_SHEET_NAME - 2]} {number}".strip() if is_taken else name)
    return names


def _listed(row: dict[str, Any], name: str) -> object:
    is_void = name == "value" and not Figure(row["value"], row["unit"], row["eligible_share"]).is_number
    return None if is_void else row[name]


class _Sheet:
    def __init__(self, book: Book, name: str, document: Document, blocks: Sequence[Block]) -> None:
        self.book, self.sheet, self.row = book, book.workbook.add_worksheet(name), 0
        self.tables = [block for block in blocks if _is_grid(block)]
        self.widths = [column.width for column in self.tables[0].columns] if self.tables else [70, 70]
        self._set_up(document)
        self._across([Span(document.title)], bold=True, font_size=15, font_color="#1F3A56")
        for notice in document.notices:
            self._across([Span(notice)], bold=True, bg_color="#FDF0D5")
        for block in blocks:
            if isinstance(block, Heading):
                self.row += 1
                self._across([Span(block.text)], bold=True, font_size=14 - block.level, font_color="#1F3A56")
            elif _is_grid(block):
                self._table(block)
            elif isinstance(block, Paragraph | Listing | Table):
                self._across(as_text([block]))

    def _set_up(self, document: Document) -> None:
        for index, width in enumerate(self.widths):
            self.sheet.set_column(index, index, width)
        self.sheet.hide_gridlines(2)
        self.sheet.set_landscape()
        self.sheet.set_paper(9)  # A4
        self.sheet.set_margins(0.5, 0.5, 0.5, 0.7)
        self.sheet.fit_to_pages(1, 0)
        footer, page = (one_line(text).replace("&", "&&") for text in (document.footer[:100], document.page_word[:20]))
        self.sheet.set_footer(f"&L{footer}&R{page} &P")

    def _across(self, spans: Text, **style: Any) -> None:
        scale = style.get("font_size", _FONT_SIZE) / _FONT_SIZE
        for piece, lines in _pieces(spans, sum(self.widths) / scale):
            self.sheet.merge_range(self.row, 0, self.row, len(self.widths) - 1, "", self.book.style(**_BASE | style))
            self._text(0, piece, _BASE | style)
            self._end_row(lines * scale)

    def _table(self, table: Table) -> None:
        if len(self.tables) == 1:
            self.sheet.repeat_rows(self.row)
        lines = 1
        for column, first, last in table.titles():
            style = _BASE | _GRID | HEADER | {"align": "right" if column.is_numeric else "left"}
            if last > first:
                self.sheet.merge_range(self.row, first, self.row, last, "", self.book.style(**style))
            self.book.put(self.sheet, self.row, first, column.title, **style)
            lines = max(lines, _count_lines(column.title or "", sum(self.widths[first : last + 1])))
        self._end_row(lines)
        for row, below in zip(table.rows, [*table.rows[1:], None], strict=True):
            if isinstance(row, Band):
                fill = "#D9E3EE" if row.is_major else "#EEF2F7"
                self._across([Span(row.text)], bold=True, bg_color=fill, top=1, bottom=1, **_GRID)
            else:
                self._cells(row, is_last=below is None)

    def _cells(self, cells: Sequence[Cell], *, is_last: bool) -> None:
        columns: list[Sequence[tuple[Cell, int]]] = []
        for content, width in zip(cells, self.widths, strict=True):
            if isinstance(content, list):
                columns.append(_pieces(content, width))
            else:
                columns.append([(content, 1)])
        rows = list(zip_longest(*columns, fillvalue=(None, 1)))
        for index, row in enumerate(rows):
            for column, (cell, _) in enumerate(row):
                rules = {"top": int(index == 0 and cell is not None), "bottom": int(is_last and index == len(rows) - 1)}
                self._cell(column, cell, _BASE | _GRID | rules)
            self._end_row(max(lines for _, lines in row))

    def _cell(self, column: int, cell: Cell, style: dict[str, Any]) -> None:
        if not isinstance(cell, Figure):
            self._text(column, cell or [], style)
        elif cell.value is not None and cell.is_number:
            pattern = spreadsheet_format(cell.value, cell.unit)
            number = {"align": "right", "bold": not cell.is_minor, "num_format": pattern}
            self.book.put(self.sheet, self.row, column, cell.value, **style | number)
        else:
            self._text(column, [Span(str(cell), "quiet")], style | {"align": "right"})

    def _text(self, column: int, spans: Text, style: dict[str, Any]) -> None:
        """One style for the cell: a mark of something missing shows over any other."""
        kinds = {span.style for span in spans}
        kind = "missing" if "missing" in kinds else kinds.pop() if len(kinds) == 1 else "plain"
        self.book.put(self.sheet, self.row, column, "".join(span.text for span in spans), **style | _STYLES[kind])

    def _end_row(self, lines: float) -> None:
        """Spreadsheets do not fit a row to merged cells, so every height is set."""
        self.sheet.set_row(self.row, lines * _LINE_POINTS + 5)
        self.row += 1


def _line_length(width: float) -> int:
    """A column's width counts digits, which are wider than prose; the indent takes two."""
    return int((width - 2) * 1.15)


def _count_lines(text: str, width: float) -> int:
    return sum(len(textwrap.wrap(line, _line_length(width))) or 1 for line in text.split("\n"))


def _pieces(spans: Text, width: float) -> list[tuple[Text, int]]:
    """The text cut between lines into pieces that each fit a row, and the number of lines in each."""
    text = printable("".join(span.text for span in spans))
    if (count := _count_lines(text, width)) <= _MOST_LINES:
        return [(spans, count)]
    wrapper = textwrap.TextWrapper(
        _line_length(width), expand_tabs=False, replace_whitespace=False, drop_whitespace=False
    )
    lines = [line for paragraph in text.splitlines(keepends=True) for line in wrapper.wrap(paragraph)]
    pieces = ["".join(lines[start : start + _MOST_LINES]) for start in range(0, len(lines), _MOST_LINES)]
    marks = [span.text for span in spans if span.style == "missing"]
    styled = [Span(piece, "missing" if any(mark in piece for mark in marks) else "plain") for piece in pieces]
    return [([span], min(_count_lines(span.text, width), _MOST_LINES + 2)) for span in styled]
