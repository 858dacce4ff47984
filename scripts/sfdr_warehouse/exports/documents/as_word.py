"""A document as a Word file that the firm can go on editing."""

from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import docx
from docx.enum.section import WD_ORIENT
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_COLOR_INDEX
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from sfdr_warehouse.exports.documents.model import (
    Band,
    Cell,
    Document,
    Figure,
    Heading,
    Paragraph,
    Span,
    Table,
    Text,
)
from sfdr_warehouse.exports.plain_text import printable

_PAGE_MM, _MARGIN_MM = (297, 210), 16
_NAVY, _RULE = "1F3A56", "C5CED8"
_COLOURS = {"quiet": "566270", "missing": "9A1B1B"}
_CELL_STYLE = "Table Text"
_LONGEST_UNBROKEN_CELL = 1200  # characters; Word cuts off a row that may not break and is taller than the page


def write(document: Document, path: Path) -> None:
    word = docx.Document()
    _set_up(word, document)
    word.add_heading(document.title, 0)
    for notice in document.notices:
        paragraph = word.add_paragraph()
        paragraph.paragraph_format.element.get_or_add_pPr().append(_shading("FDF0D5"))
        _add_text(paragraph, [Span(notice, "strong")])
    for block in document.blocks + document.history:
        if isinstance(block, Heading):
            word.add_heading(block.text, block.level)
        elif isinstance(block, Paragraph):
            _add_text(word.add_paragraph(), block.spans)
        else:
            _add_table(word, block)
    word.save(str(path))


def _set_up(word: Any, document: Document) -> None:
    properties = word.core_properties
    properties.title, properties.author, properties.comments = document.title, "", ""
    properties.created = properties.modified = datetime.now(UTC)
    properties.language = document.language
    word.styles["Normal"].element.get_or_add_rPr().append(_element("w:lang", val=document.language))
    section = word.sections[0]
    section.orientation = WD_ORIENT.LANDSCAPE
    section.page_width, section.page_height = map(Mm, _PAGE_MM)
    section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = Mm(_MARGIN_MM)
    section.footer_distance = Mm(8)
    cells = word.styles.add_style(_CELL_STYLE, 1)
    cells.base_style = word.styles["Normal"]
    cells.paragraph_format.space_before = cells.paragraph_format.space_after = Pt(2)
    cells.paragraph_format.line_spacing = 1
    word.styles["Normal"].font.name = "Calibri"
    word.styles["Normal"].paragraph_format.space_after = Pt(6)
    sizes = {"Normal": 10.5, _CELL_STYLE: 8.5, "Footer": 8.5, "Title": 19, "Heading 1": 13, "Heading 2": 11}
    for name, size in sizes.items():
        word.styles[name].font.size = Pt(size)
    for name in ("Title", "Heading 1", "Heading 2"):
        word.styles[name].font.color.rgb = RGBColor.from_string(_NAVY)
    for name in ("Heading 1", "Heading 2"):
        word.styles[name].paragraph_format.space_before = Pt(14)
        word.styles[name].paragraph_format.space_after = Pt(4)
    footer = section.footer.paragraphs[0]
    footer.add_run(printable(f"{document.footer} · {document.page_word} "))
    page = _element("w:fldSimple", instr="PAGE")
    page.append(footer.add_run("1").element)
    footer.paragraph_format.element.append(page)


def _add_text(paragraph: Any, spans: Text) -> None:
    for span in spans:
        run = paragraph.add_run(printable(span.text))
        run.bold = span.style == "strong" or None
        if span.style in _COLOURS:
            run.font.color.rgb = RGBColor.from_string(_COLOURS[span.style])
        if span.style == "missing":
            run.font.highlight_color = WD_COLOR_INDEX.YELLOW


def _add_table(word: Any, table: Table) -> None:
    grid = word.add_table(rows=0, cols=len(table.columns), style="Table Grid")
    grid.autofit = False
    scale = (_PAGE_MM[0] - 2 * _MARGIN_MM) / sum(column.width for column in table.columns)
    for column, wanted in zip(grid.columns, table.columns, strict=True):
        column.width = Mm(wanted.width * scale)
    style = word.styles[_CELL_STYLE]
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


def _add_row(grid: Any, style: Any, *flags: str) -> Any:
    row = grid.add_row()
    row._tr.get_or_add_trPr().extend(_element(flag) for flag in flags)
    cells = row.cells
    for cell in cells:
        cell.paragraphs[0].paragraph_format.element.style = style.style_id
    return cells


def _add_banner(cell: Any, text: str, fill: str) -> Any:
    _rule(cell)
    cell._tc.get_or_add_tcPr().append(_shading(fill))
    paragraph = cell.paragraphs[0]
    paragraph.paragraph_format.keep_with_next = True
    _add_text(paragraph, [Span(text, "strong")])
    return paragraph


def _fill(cell: Any, content: Cell, *, goes_on: bool) -> None:
    """Cells are joined by leaving out the rule between them: merged ones break badly across pages."""
    _rule(cell, top=content is not None, bottom=not goes_on)
    paragraph = cell.paragraphs[0]
    if isinstance(content, Figure):
        paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        _add_text(paragraph, [Span(str(content), "strong" if content.is_number else "quiet")])
    elif content:
        _add_text(paragraph, content)


def _rule(cell: Any, *, top: bool = True, bottom: bool = True) -> None:
    borders = _element("w:tcBorders")
    for side, is_drawn in {"top": top, "left": True, "bottom": bottom, "right": True}.items():
        borders.append(_element(f"w:{side}", val="single" if is_drawn else "nil", sz="4", color=_RULE))
    cell._tc.get_or_add_tcPr().append(borders)


def _shading(fill: str) -> Any:
    return _element("w:shd", val="clear", color="auto", fill=fill)


def _element(tag: str, **attributes: str) -> Any:
    return OxmlElement(tag, {qn(f"w:{name}"): value for name, value in attributes.items()})
