"""A document as a Word file that the firm can go on editing."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Emu, Mm, RGBColor
from docx.table import Table as WordTable

from sfdr_warehouse.exports.documents import word_lists, word_shapes, word_template
from sfdr_warehouse.exports.documents.model import (
    Band,
    Block,
    Cell,
    Document,
    Figure,
    Heading,
    Listing,
    MarginNote,
    Paragraph,
    Span,
    Table,
)
from sfdr_warehouse.exports.documents.word_parts import (
    CELL_STYLE,
    LIST_STYLE,
    MARGIN_STYLE,
    SMALL_STYLE,
    add_gap,
    add_text,
    element,
    page_width,
    shading,
    tint,
)
from sfdr_warehouse.exports.plain_text import printable

_RULE = "C5CED8"
_PAGE_FIELD = ".//w:instrText[contains(., 'PAGE')] | .//*[contains(@w:instr, 'PAGE')]"
_LIST_STEP = Mm(7)
_CHARACTER, _CELL_MARGINS = Mm(1.95), Mm(4)  # in a wide bold type
_LEAST_KEPT = 0.6
_MOST_UPRIGHT_COLUMNS = 5
_MOST_UNBROKEN_ROWS = 16
_LONGEST_UNBROKEN_CELL = 1200  # characters; Word cuts off a row that may not break and is taller than the page


def write(document: Document, path: Path, template: Path | None = None) -> None:
    word = word_template.blank(template, is_upright=document.is_upright)
    _describe(word, document)
    _add_footers(word, document)
    word.add_heading(printable(document.title), 0)
    for notice in document.notices:
        paragraph = word.add_paragraph()
        paragraph.paragraph_format.element.get_or_add_pPr().append(shading("FDF0D5"))
        add_text(paragraph, [Span(notice, "strong")])
    opening = len(word.paragraphs)
    is_portrait = word.sections[0].page_width < word.sections[0].page_height
    for chapter in _chapters(document.blocks + document.history):
        if is_portrait and not document.is_upright:
            _turn_for(word, chapter)
        for above, block in zip([None, *chapter], chapter, strict=False):
            _add(word, block, above, is_upright=document.is_upright)
    if document.is_upright:
        _make_room_for_notes(word, opening)
    word.save(str(path))


def _describe(word: Any, document: Document) -> None:
    properties = word.core_properties
    properties.title, properties.language = printable(document.title)[:255], document.language
    properties.author = properties.comments = properties.last_modified_by = ""
    properties.created = properties.modified = datetime.now(UTC)
    font = word.styles["Normal"].element.get_or_add_rPr()
    font.remove_all("w:lang")
    font.append(element("w:lang", val=document.language))


def _add_footers(word: Any, document: Document) -> None:
    """Under a template's own, so that every page says whether it is a draft."""
    section = word.sections[0]
    pages = [(section.header, section.footer)]
    if section.different_first_page_header_footer:
        pages.append((section.first_page_header, section.first_page_footer))
    if word.settings.odd_and_even_pages_header_footer:
        pages.append((section.even_page_header, section.even_page_footer))
    for header, footer in pages:
        parts = [each.part.element for each in (header, footer) if not each.is_linked_to_previous]
        is_numbered = any(part.xpath(_PAGE_FIELD) for part in parts)
        paragraph = footer.paragraphs[0] if footer.is_linked_to_previous else footer.add_paragraph(style="Footer")
        paragraph.add_run(printable(document.footer if is_numbered else f"{document.footer} · {document.page_word} "))
        if not is_numbered:
            page = element("w:fldSimple", instr="PAGE")
            page.append(paragraph.add_run("1").element)
            paragraph.paragraph_format.element.append(page)


def _chapters(blocks: Sequence[Block]) -> Iterator[Sequence[Block]]:
    starts = [index for index, block in enumerate(blocks) if isinstance(block, Heading) and block.level == 1 and index]
    for start, end in zip([0, *starts], [*starts, len(blocks)], strict=True):
        yield blocks[start:end]


def _turn_for(word: Any, chapter: Sequence[Block]) -> None:
    """Prose keeps a template's upright pages, and a chapter with a wide table gets them on their side."""
    is_wide = any(isinstance(block, Table) and len(block.columns) > _MOST_UPRIGHT_COLUMNS for block in chapter)
    if is_wide != (word.sections[-1].page_width > word.sections[-1].page_height):
        section = word.add_section()
        section.different_first_page_header_footer = False
        section._sectPr.remove_all("w:pgNumType")  # or the pages would be counted from the start again
        word_template.turn(section, is_wide=is_wide)


def _add(word: Any, block: Block, above: Block | None, *, is_upright: bool, depth: int = 0) -> None:
    if isinstance(block, Heading):
        word.add_heading(printable(block.text), block.level)
    elif isinstance(block, Paragraph):
        paragraph = word.add_paragraph(style=SMALL_STYLE if block.is_small else None)
        # Near the foot of a page the note beside it would run off the paper.
        paragraph.paragraph_format.keep_with_next = isinstance(above, MarginNote) or None
        paragraph.paragraph_format.left_indent = _LIST_STEP * depth or None
        add_text(paragraph, block.spans)
    elif isinstance(block, Listing):
        _add_list(word, block, is_upright=is_upright, depth=depth + 1)
    elif isinstance(block, Table):
        grid = _add_table(word, block, page_width(word) - word_shapes.INDENT * is_upright)
        if is_upright or block.is_prose:
            _keep_together(grid)
            add_gap(word, keeps_with_next=not block.is_prose)
    else:
        word_shapes.add(word, block)


def _add_list(word: Any, listing: Listing, *, is_upright: bool, depth: int) -> None:
    list_id = word_lists.new_list(word, listing.start)
    for item in listing.items:
        paragraph = word.add_paragraph(style=LIST_STYLE)
        word_lists.number(paragraph, list_id)
        layout = paragraph.paragraph_format
        layout.left_indent, layout.first_line_indent = _LIST_STEP * depth, -_LIST_STEP
        for index, block in enumerate(item):
            if index == 0 and isinstance(block, Paragraph):
                add_text(paragraph, block.spans)
            else:
                _add(word, block, None, is_upright=is_upright, depth=depth)


def _make_room_for_notes(word: Any, opening: int) -> None:
    """Indent all but the notes, and the paragraphs that open the document."""
    note_style = word.styles[MARGIN_STYLE].style_id
    for block in list(word.iter_inner_content())[opening:]:
        if isinstance(block, WordTable):
            indent = element("w:tblInd", w=str(word_shapes.INDENT.twips), type="dxa")
            block._tbl.tblPr.insert_element_before(indent, "w:tblBorders", "w:tblLayout", "w:tblCellMar", "w:tblLook")
        elif block.paragraph_format.element.style != note_style:
            block.paragraph_format.left_indent = word_shapes.INDENT + (block.paragraph_format.left_indent or 0)


def _keep_together(grid: Any) -> None:
    """A short table stays on one page. In a long one a total stays with its parts, and the end with its note."""
    rows = list(grid.rows)
    for row in rows:
        paragraph = row.cells[0].paragraphs[0]
        if len(rows) <= _MOST_UNBROKEN_ROWS or row in rows[-2:] or any(run.bold for run in paragraph.runs):
            paragraph.paragraph_format.keep_with_next = True


def _widths(table: Table, width: int) -> list[float]:
    """A figure must not break, whatever a template's type and margins, so the columns of text make room for it."""
    scale = width / sum(column.width for column in table.columns)
    widths = [column.width * scale for column in table.columns]
    for index, column in enumerate(table.columns):
        figures = [str(row[index]) for row in table.rows if isinstance(row, list) and isinstance(row[index], Figure)]
        if figures:
            longest = max(map(len, " ".join([column.title or "", *figures]).split(" ")))
            widths[index] = max(widths[index], _CELL_MARGINS + longest * _CHARACTER)
    of_text = sum(each for each, column in zip(widths, table.columns, strict=True) if not column.is_numeric)
    kept = max(1 - (sum(widths) - width) / (of_text or width), _LEAST_KEPT)
    widths = [each * (1 if column.is_numeric else kept) for each, column in zip(widths, table.columns, strict=True)]
    return [each * width / sum(widths) for each in widths]


def _add_table(word: Any, table: Table, width: int) -> Any:
    grid = word.add_table(rows=0, cols=len(table.columns))
    grid.autofit = False
    accent = word_template.accent(word)
    for column, share in zip(grid.columns, _widths(table, width), strict=True):
        column.width = Emu(round(share))
    style = word.styles[CELL_STYLE]
    cells = _add_row(grid, style, "w:cantSplit", "w:tblHeader")
    for column, first, last in table.titles():
        paragraph = _add_banner(cells[first].merge(cells[last]), column.title or "", accent)
        paragraph.runs[0].font.color.rgb = RGBColor.from_string("FFFFFF")
        paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT if column.is_numeric else None
    for row, below in zip(table.rows, [*table.rows[1:], None], strict=False):
        if isinstance(row, Band):
            cells = _add_row(grid, style, "w:cantSplit")
            _add_banner(cells[0].merge(cells[-1]), row.text, tint(accent, 0.16 if row.is_major else 0.07))
            continue
        longest = max(
            sum(len(s.text) + 40 * s.text.count("\n") for s in cell) for cell in row if isinstance(cell, list)
        )
        cells = _add_row(grid, style, *(["w:cantSplit"] if longest < _LONGEST_UNBROKEN_CELL else []))
        for index, (cell, content) in enumerate(zip(cells, row, strict=True)):
            _fill(cell, content, goes_on=isinstance(below, list) and below[index] is None)
            if table.columns[index].is_numeric:
                cell.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.RIGHT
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
        add_text(paragraph, [content.span])
    elif content:
        add_text(paragraph, content)


def _rule(cell: Any, *, top: bool = True, bottom: bool = True) -> None:
    borders = element("w:tcBorders")
    for side, is_drawn in {"top": top, "left": True, "bottom": bottom, "right": True}.items():
        borders.append(element(f"w:{side}", val="single" if is_drawn else "nil", sz="4", color=_RULE))
    cell._tc.get_or_add_tcPr().append(borders)
