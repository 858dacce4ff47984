"""Margin notes, boxes, trees and graphs in Word. They are text and tables, so they can be searched and edited."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT, WD_ROW_HEIGHT_RULE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Emu, Mm, Pt, RGBColor

from sfdr_warehouse.exports.documents.model import Box, Colour, Graph, MarginNote, Span, TickBoxes, Tree
from sfdr_warehouse.exports.documents.word_parts import (
    CELL_STYLE,
    MARGIN_STYLE,
    add_gap,
    add_text,
    element,
    page_width,
    shading,
)

INDENT = Mm(40)  # of all else, which leaves the page's own margins and so its header as they are
_NOTE_WIDTH = Mm(36)
_SHADE = "EEF2F7"
_LEFT, _CENTRE, _RIGHT = WD_ALIGN_PARAGRAPH.LEFT, WD_ALIGN_PARAGRAPH.CENTER, WD_ALIGN_PARAGRAPH.RIGHT
_BAR_LABEL_STEPS, _BAR_TOTAL_STEPS = 52, 28


def add(word: Any, block: MarginNote | Box | TickBoxes | Tree | Graph) -> None:
    match block:
        case MarginNote():
            return _add_note(word, block)
        case Box():
            _add_box(word, block)
        case TickBoxes():
            _add_ticks(word, block)
        case Tree():
            _add_tree(word, block)
        case Graph():
            _add_bars(word, block)
            add_gap(word, keeps_with_next=True)
            _add_legend(word, block)
    add_gap(word, keeps_with_next=isinstance(block, TickBoxes))


def _add_note(word: Any, note: MarginNote) -> None:
    """Paragraphs with the same frame share it, and it moves with the paragraph after them."""
    place = {"w": str(_NOTE_WIDTH.twips), "x": "1", "y": "1"}
    for spans in note.paragraphs:
        paragraph = word.add_paragraph(style=MARGIN_STYLE)
        frame = element("w:framePr", **place, wrap="around", hAnchor="margin", vAnchor="text")
        paragraph.paragraph_format.element.get_or_add_pPr().extend([frame, shading(_SHADE)])
        add_text(paragraph, spans)


def _add_box(word: Any, box: Box) -> None:
    [cell] = _grid(word, [1], 1).rows[0].cells
    _shade(cell, _SHADE)
    for index, spans in enumerate(box.paragraphs):
        paragraph = cell.add_paragraph(style=CELL_STYLE) if index else cell.paragraphs[0]
        paragraph.paragraph_format.keep_with_next = None
        add_text(paragraph, spans)


def _add_ticks(word: Any, boxes: TickBoxes) -> None:
    for cell, ticks in zip(_grid(word, [1] * len(boxes.columns), 1).rows[0].cells, boxes.columns, strict=True):
        _shade(cell, _SHADE, gap=len(boxes.columns) > 1)
        for index, tick in enumerate(ticks):
            paragraph = cell.add_paragraph(style=CELL_STYLE) if index else cell.paragraphs[0]
            layout = paragraph.paragraph_format
            layout.left_indent, layout.first_line_indent = Mm(5 * (tick.level + 1)), Mm(-5)
            layout.keep_with_next = None
            layout.tab_stops.add_tab_stop(layout.left_indent)
            sign = paragraph.add_run(tick.sign + "\t")
            sign.font.name, sign.font.size = "Segoe UI Symbol", Pt(10)
            add_text(paragraph, tick.spans)


def _add_tree(word: Any, tree: Tree) -> None:
    """Each box is as tall as its branches together."""
    grid = _grid(word, [2] + [3] * (tree.depth - 1), tree.leaves, height_mm=12)

    def place(node: Tree, row: int, column: int) -> None:
        for below in range(row, row + node.leaves):
            _shade(grid.cell(below, column), node.colour.fill, gap=True)
        cell = grid.cell(row, column).merge(grid.cell(row + node.leaves - 1, column))
        _write(cell, [Span(node.label + "\n"), Span(node.figure, "strong")], _CENTRE, node.colour)
        for branch in node.branches:
            place(branch, row, column + 1)
            row += branch.leaves

    place(tree, 0, 0)


def _add_bars(word: Any, graph: Graph) -> None:
    """The table has a column between every two places at which a segment ends."""
    title = word.add_paragraph()
    title.paragraph_format.keep_with_next = True
    add_text(title, [Span(graph.title, "strong")])
    bars = [graph.segments(index) for index in range(len(graph.bars))]
    labelled = [0, graph.STEPS // 4, graph.STEPS * 3 // 4, graph.STEPS]
    edges = sorted({*labelled, *(segment.end for bar in bars for segment in bar)})
    widths = [_BAR_LABEL_STEPS, *(end - start for start, end in pairwise(edges)), _BAR_TOTAL_STEPS]
    grid = _grid(word, widths, len(bars) + 1, height_mm=6)
    margins = element("w:tblCellMar")
    margins.extend(element(f"w:{side}", w="0", type="dxa") for side in ("left", "right"))
    grid._tbl.tblPr.insert_element_before(margins, "w:tblLook")

    def between(row: int, start: int, end: int) -> Any:
        return grid.cell(row, edges.index(start) + 1).merge(grid.cell(row, edges.index(end)))

    for row, bar in enumerate(bars):
        _write(grid.cell(row, 0), [Span(graph.bars[row])], _LEFT)
        _write(grid.cell(row, len(edges)), [Span(graph.totals[row], "strong")], _RIGHT)
        for segment in bar:
            cell = between(row, segment.start, segment.end)
            _shade(cell, segment.colour.fill, gap=True, sides=("top", "bottom"))
            _write(cell, [Span(segment.text)], _CENTRE, segment.colour)
    for (start, end), label, alignment in zip(pairwise(labelled), graph.axis, (_LEFT, _CENTRE, _RIGHT), strict=True):
        _write(between(len(bars), start, end), [Span(label, "quiet")], alignment)


def _add_legend(word: Any, graph: Graph) -> None:
    header, *rows = _grid(word, [5, 66, *[69 / len(graph.bars)] * len(graph.bars)], len(graph.series) + 1).rows
    for cell, name in zip(header.cells[2:], graph.bars, strict=True):
        _write(cell, [Span(name, "quiet")], _RIGHT)
    for row, series in zip(rows, graph.series, strict=True):
        _shade(row.cells[0], series.colour.fill, gap=True)
        _write(row.cells[1], [Span(series.label)], _LEFT)
        for cell, figure in zip(row.cells[2:], series.figures, strict=True):
            _write(cell, [Span(str(figure))], _RIGHT)


def _grid(word: Any, widths: Sequence[float], rows: int, height_mm: int | None = None) -> Any:
    """A table without rules, as wide as the text, that stays on one page with what follows it."""
    grid = word.add_table(rows=0, cols=len(widths))
    grid.autofit = False
    for column, width in zip(grid.columns, widths, strict=True):
        column.width = Emu(round((page_width(word) - INDENT) * width / sum(widths)))
    style_id = word.styles[CELL_STYLE].style_id
    for _ in range(rows):
        row = grid.add_row()
        row._tr.get_or_add_trPr().append(element("w:cantSplit"))
        if height_mm:
            row.height, row.height_rule = Mm(height_mm), WD_ROW_HEIGHT_RULE.AT_LEAST
        for cell in row.cells:
            layout = cell.paragraphs[0].paragraph_format
            layout.element.style, layout.keep_with_next = style_id, True
    return grid


def _shade(
    cell: Any, fill: str, *, gap: bool = False, sides: Sequence[str] = ("top", "left", "bottom", "right")
) -> None:
    """A white rule makes the gap between shaded cells."""
    if gap:
        borders = element("w:tcBorders")
        borders.extend(element(f"w:{side}", val="single", sz="24", color="FFFFFF") for side in sides)
        cell._tc.get_or_add_tcPr().append(borders)
    cell._tc.get_or_add_tcPr().append(shading(fill))


def _write(cell: Any, spans: list[Span], alignment: WD_ALIGN_PARAGRAPH, on: Colour | None = None) -> None:
    cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
    paragraph = cell.paragraphs[0]
    paragraph.alignment = alignment
    add_text(paragraph, spans)
    if on:
        for run in paragraph.runs:
            run.font.color.rgb = RGBColor.from_string(on.ink)
