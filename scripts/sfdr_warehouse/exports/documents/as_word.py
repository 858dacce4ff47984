"""A document as a Word file that the firm can go on editing."""

from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import docx
from docx.enum.section import WD_ORIENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Emu, Mm, Pt, RGBColor

from sfdr_warehouse.exports.documents import word_shapes
from sfdr_warehouse.exports.documents.model import (
    Band,
    Cell,
    Document,
    Figure,
    Heading,
    MarginNote,
    Paragraph,
    Span,
    Table,
)
from sfdr_warehouse.exports.documents.word_parts import (
    CELL_STYLE,
    MARGIN_STYLE,
    SMALL_STYLE,
    add_gap,
    add_text,
    element,
    shading,
    text_width,
)
from sfdr_warehouse.exports.plain_text import printable

_PAGE_MM, _MARGIN_MM = (297, 210), 16
_NAVY, _RULE = "1F3A56", "C5CED8"
_MOST_UNBROKEN_ROWS = 16
_LONGEST_UNBROKEN_CELL = 1200  # characters; Word cuts off a row that may not break and is taller than the page


def write(document: Document, path: Path) -> None:
    word = docx.Document()
    _set_up(word, document)
    word.add_heading(document.title, 0)
    for notice in document.notices:
        paragraph = word.add_paragraph()
        paragraph.paragraph_format.element.get_or_add_pPr().append(shading("FDF0D5"))
        add_text(paragraph, [Span(notice, "strong")])
    blocks = document.blocks + document.history
    for above, block in zip([None, *blocks], blocks, strict=False):
        if isinstance(block, Heading):
            word.add_heading(printable(block.text), block.level)
        elif isinstance(block, Paragraph):
            paragraph = word.add_paragraph(style=SMALL_STYLE if block.is_small else None)
            # Near the foot of a page the note beside it would run off the paper.
            paragraph.paragraph_format.keep_with_next = isinstance(above, MarginNote) or None
            add_text(paragraph, block.spans)
        elif isinstance(block, Table):
            grid = _add_table(word, block)
            if document.is_upright:
                _keep_together(grid)
                add_gap(word, keeps_with_next=True)
        else:
            word_shapes.add(word, block)
    word.save(str(path))


def _set_up(word: Any, document: Document) -> None:
    properties = word.core_properties
    properties.title, properties.author, properties.comments = document.title, "", ""
    properties.created = properties.modified = datetime.now(UTC)
    properties.language = document.language
    word.styles["Normal"].element.get_or_add_rPr().append(element("w:lang", val=document.language))
    section = word.sections[0]
    section.orientation = WD_ORIENT.LANDSCAPE
    section.page_width, section.page_height = map(Mm, _PAGE_MM)
    section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = Mm(_MARGIN_MM)
    section.footer_distance = Mm(8)
    cells = word.styles.add_style(CELL_STYLE, 1)
    cells.base_style = word.styles["Normal"]
    cells.paragraph_format.space_before = cells.paragraph_format.space_after = Pt(2)
    cells.paragraph_format.line_spacing = 1
    word.styles["Normal"].font.name = "Calibri"
    word.styles["Normal"].paragraph_format.space_after = Pt(6)
    sizes = {"Normal": 10.5, CELL_STYLE: 8.5, "Footer": 8.5, "Title": 19, "Heading 1": 13, "Heading 2": 11}
    for name, size in sizes.items():
        word.styles[name].font.size = Pt(size)
    for name in ("Title", "Heading 1", "Heading 2"):
        word.styles[name].font.color.rgb = RGBColor.from_string(_NAVY)
    for name in ("Heading 1", "Heading 2"):
        word.styles[name].paragraph_format.space_before = Pt(14)
        word.styles[name].paragraph_format.space_after = Pt(4)
    small = word.styles.add_style(SMALL_STYLE, 1)
    small.base_style, small.font.size = word.styles["Normal"], Pt(8)
    if document.is_upright:
        _set_upright(word)
    footer = section.footer.paragraphs[0]
    footer.add_run(printable(f"{document.footer} · {document.page_word} "))
    page = element("w:fldSimple", instr="PAGE")
    page.append(footer.add_run("1").element)
    footer.paragraph_format.element.append(page)


def _set_upright(word: Any) -> None:
    section = word.sections[0]
    section.orientation = WD_ORIENT.PORTRAIT
    section.page_height, section.page_width = map(Mm, _PAGE_MM)
    section.left_margin = Mm(word_shapes.MARGIN_MM)
    note = word.styles.add_style(MARGIN_STYLE, 1)
    note.base_style = word.styles["Normal"]
    note.paragraph_format.space_after = Pt(4)
    note.paragraph_format.line_spacing = 1
    word.styles["Normal"].paragraph_format.line_spacing = 1.05
    sizes = {"Title": 13, "Heading 1": 12, "Heading 2": 10.5, "Heading 3": 10, "Normal": 10, MARGIN_STYLE: 8}
    for name, size in (sizes | {"Footer": 7.5}).items():
        word.styles[name].font.size = Pt(size)
    lowest = word.styles["Heading 3"]
    lowest.font.color.rgb, lowest.font.bold, lowest.font.italic = RGBColor.from_string(_NAVY), False, True
    lowest.paragraph_format.space_after = Pt(3)


def _keep_together(grid: Any) -> None:
    """A short table stays on one page. In a long one a total stays with its parts, and the end with its note."""
    rows = list(grid.rows)
    for row in rows:
        paragraph = row.cells[0].paragraphs[0]
        if len(rows) <= _MOST_UNBROKEN_ROWS or row in rows[-2:] or any(run.bold for run in paragraph.runs):
            paragraph.paragraph_format.keep_with_next = True


def _add_table(word: Any, table: Table) -> Any:
    grid = word.add_table(rows=0, cols=len(table.columns), style="Table Grid")
    grid.autofit = False
    scale = text_width(word) / sum(column.width for column in table.columns)
    for column, wanted in zip(grid.columns, table.columns, strict=True):
        column.width = Emu(round(wanted.width * scale))
    style = word.styles[CELL_STYLE]
    cells = _add_row(grid, style, "w:cantSplit", "w:tblHeader")
    for column, first, last in table.titles():
        paragraph = _add_banner(cells[first].merge(cells[last]), column.title or "", _NAVY)
        paragraph.runs[0].font.color.rgb = RGBColor.from_string("FFFFFF")
        paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT if column.is_numeric else None
    for row, below in zip(table.rows, [*table.rows[1:], None], strict=True):
        if isinstance(row, Band):
            cells = _add_row(grid, style, "w:cantSplit")
            _add_banner(cells[0].merge(cells[-1]), row.text, "D9E3EE" if row.is_major else "EEF2F7")
            continue
        longest = max(
            sum(len(s.text) + 40 * s.text.count("\n") for s in cell) for cell in row if isinstance(cell, list)
        )
        cells = _add_row(grid, style, *(["w:cantSplit"] if longest < _LONGEST_UNBROKEN_CELL else []))
        for index, (cell, content) in enumerate(zip(cells, row, strict=True)):
            _fill(cell, content, goes_on=isinstance(below, list) and below[index] is None)
    return grid


def _add_row(grid: Any, style: Any, *flags: str) -> Any:
    row = grid.add_row()
    row._tr.get_or_add_trPr().extend(element(flag) for flag in flags)
    cells = row.cells
    for cell in cells:
        cell.paragraphs[0].paragraph_format.element.style = style.style_id
    return cells


def _add_banner(cell: Any, text: str, fill: str) -> Any:
    _rule(cell)
    cell._tc.get_or_add_tcPr().append(shading(fill))
    paragraph = cell.paragraphs[0]
    paragraph.paragraph_format.keep_with_next = True
    add_text(paragraph, [Span(text, "strong")])
    return paragraph


def _fill(cell: Any, content: Cell, *, goes_on: bool) -> None:
    """Cells are joined by leaving out the rule between them: merged ones break badly across pages."""
    _rule(cell, top=content is not None, bottom=not goes_on)
    paragraph = cell.paragraphs[0]
    if isinstance(content, Figure):
        paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        add_text(paragraph, [content.span])
    elif content:
        add_text(paragraph, content)


def _rule(cell: Any, *, top: bool = True, bottom: bool = True) -> None:
    borders = element("w:tcBorders")
    for side, is_drawn in {"top": top, "left": True, "bottom": bottom, "right": True}.items():
        borders.append(element(f"w:{side}", val="single" if is_drawn else "nil", sz="4", color=_RULE))
    cell._tc.get_or_add_tcPr().append(borders)
