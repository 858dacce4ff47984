"""The small pieces of a Word file."""

from typing import Any

from docx.enum.text import WD_COLOR_INDEX
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Pt, RGBColor

from sfdr_warehouse.exports.documents.model import Text
from sfdr_warehouse.exports.plain_text import printable

CELL_STYLE, SMALL_STYLE, MARGIN_STYLE, LIST_STYLE = "Table Text", "Small Print", "Margin Note", "List Paragraph"
_COLOURS = {"quiet": "566270", "missing": "9A1B1B"}


def add_text(paragraph: Any, spans: Text) -> None:
    for span in spans:
        run = paragraph.add_run(printable(span.text))
        run.bold, run.italic = span.style == "strong" or None, span.is_italic or None
        if span.style in _COLOURS:
            run.font.color.rgb = RGBColor.from_string(_COLOURS[span.style])
        if span.style == "missing":
            run.font.highlight_color = WD_COLOR_INDEX.YELLOW


def shading(fill: str) -> Any:
    return element("w:shd", val="clear", color="auto", fill=fill)


def element(tag: str, **attributes: str) -> Any:
    return OxmlElement(tag, {qn(f"w:{name}"): value for name, value in attributes.items()})


def add_gap(word: Any, *, keeps_with_next: bool = False) -> None:
    """After a table, which has no spacing of its own and would merge with a next one."""
    layout = word.add_paragraph().paragraph_format
    layout.space_after, layout.line_spacing = Pt(0), Pt(7)
    layout.keep_with_next = keeps_with_next


def page_width(word: Any) -> int:
    section = word.sections[-1]
    return int(section.page_width - section.left_margin - section.right_margin)


def tint(colour: str, strength: float) -> str:
    return "".join(f"{round(255 - (255 - part) * strength):02X}" for part in RGBColor.from_string(colour))
