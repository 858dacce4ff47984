"""The empty Word file that a document is written into: ours, or the firm's own with its styles, header and footer."""

import io
import zipfile
import zlib
from copy import deepcopy
from pathlib import Path
from typing import Any

import docx
from docx.enum.section import WD_ORIENT
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.exports.documents.word_parts import CELL_STYLE, LIST_STYLE, MARGIN_STYLE, SMALL_STYLE, element

NAVY = "1F3A56"
_A4_MM, _MARGIN_MM = (210, 297), 16
_HEADINGS = ("Title", "Heading 1", "Heading 2", "Heading 3", "Heading 4")
_SIZES = {
    False: {"Normal": 10.5, "Title": 19, "Heading 1": 13, "Heading 2": 11, "Heading 3": 10.5, "Heading 4": 10.5},
    True: {"Normal": 10, "Title": 13, "Heading 1": 12, "Heading 2": 10.5, "Heading 3": 10, "Heading 4": 9.5},
}
_OF_A_TEMPLATE = b"application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml"
_DARKEST_TOO_LIGHT = 150  # of 255: white text cannot be read on it


def blank(template: Path | None, *, is_upright: bool) -> Any:
    word = _emptied(template) if template else _ours(is_upright)
    _add_styles(word, is_upright, keeps=template is not None)
    return word


def accent(word: Any) -> str:
    """The colour of the headings, which the tables' headers take."""
    colour = word.styles["Heading 1"].font.color.rgb
    is_dark = colour and 0.3 * colour[0] + 0.59 * colour[1] + 0.11 * colour[2] < _DARKEST_TOO_LIGHT
    return str(colour) if is_dark else NAVY


def turn(section: Any, *, is_wide: bool) -> None:
    short, long = sorted((section.page_width, section.page_height))
    section.orientation = WD_ORIENT.LANDSCAPE if is_wide else WD_ORIENT.PORTRAIT
    section.page_width, section.page_height = (long, short) if is_wide else (short, long)


def _ours(is_upright: bool) -> Any:
    word = docx.Document()
    section = word.sections[0]
    section.page_width, section.page_height = map(Mm, _A4_MM)
    turn(section, is_wide=not is_upright)
    section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = Mm(_MARGIN_MM)
    section.footer_distance = Mm(8)
    word.styles["Normal"].font.name = "Calibri"
    return word


def _emptied(template: Path) -> Any:
    """Without the file's own text and whatever that brought along, such as pictures and comments."""
    word = _opened(template)
    body = word.element.body
    last = body.get_or_add_sectPr()
    for earlier in reversed(body.xpath("./w:p/w:pPr/w:sectPr")):  # a section inherits the headers that it lacks
        for reference in earlier.xpath("./w:headerReference | ./w:footerReference"):
            if not any(each.tag == reference.tag and each.type_ == reference.type_ for each in last):
                last.insert(0, deepcopy(reference))
    used = set(body.xpath(".//@r:id | .//@r:embed | .//@r:link")) - set(last.xpath(".//@r:id"))
    body.clear_content()
    for key, relation in list(word.part.rels.items()):
        if key in used or relation.reltype.startswith(RELATIONSHIP_TYPE.COMMENTS):
            del word.part.rels[key]
    for columns in last.findall(qn("w:cols")):
        last.remove(columns)
    section = word.sections[0]
    if not (section.page_width and section.page_height):
        section.page_width, section.page_height = map(Mm, _A4_MM)
    for side in ("left_margin", "right_margin"):
        if getattr(section, side) is None:
            setattr(section, side, Mm(_MARGIN_MM))
    return word


def _opened(template: Path) -> Any:
    """A .dotx differs from a .docx only in the type that it states."""
    copy = io.BytesIO()
    try:
        with zipfile.ZipFile(template) as theirs, zipfile.ZipFile(copy, "w") as ours:
            for name in theirs.namelist():
                content = theirs.read(name)
                if name == "[Content_Types].xml":
                    content = content.replace(_OF_A_TEMPLATE, CONTENT_TYPE.WML_DOCUMENT_MAIN.encode())
                ours.writestr(name, content)
        return docx.Document(copy)
    except OSError as error:
        raise SfdrError(f"The template {template} cannot be read: {error.strerror}. Check --template.") from None
    except (zipfile.BadZipFile, zlib.error, KeyError, ValueError, SyntaxError, RuntimeError):
        raise SfdrError(
            f"The template {template} is not a Word file that can be read. Save it as .docx or .dotx, without macros "
            "or a password."
        ) from None


def _add_styles(word: Any, is_upright: bool, *, keeps: bool) -> None:
    """Word saves only the styles that a file uses. Those that a template `keeps` are left as they are."""
    sizes = _SIZES[is_upright] | {
        "Footer": 7.5 if is_upright else 8.5,
        CELL_STYLE: 8.5,
        SMALL_STYLE: 8,
        MARGIN_STYLE: 8,
    }
    for name in (*sizes, LIST_STYLE):
        if name not in word.styles:
            is_ours = name in (CELL_STYLE, SMALL_STYLE, MARGIN_STYLE)
            style = word.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=not is_ours)
            style.base_style = None if name == "Normal" else word.styles["Normal"]
        elif keeps:
            continue
        style = word.styles[name]
        layout = style.paragraph_format
        style.font.size = Pt(sizes[name]) if name in sizes else None
        if name == "Normal":
            layout.space_after, layout.line_spacing = Pt(6), 1.05 if is_upright else None
        elif name in _HEADINGS:
            _style_heading(style, _HEADINGS.index(name), accent(word) if keeps and "Heading 1" in word.styles else NAVY)
        elif name in (CELL_STYLE, MARGIN_STYLE):
            layout.space_before, layout.space_after = (Pt(2), Pt(2)) if name == CELL_STYLE else (Pt(0), Pt(4))
            layout.line_spacing, layout.first_line_indent, layout.left_indent = 1, 0, 0
            layout.alignment = WD_ALIGN_PARAGRAPH.LEFT


def _style_heading(style: Any, level: int, colour: str) -> None:
    style.font.color.rgb = RGBColor.from_string(colour)
    if level:
        style.font.bold, style.font.italic = level != 3, level == 3
        layout = style.paragraph_format
        layout.space_before, layout.space_after = Pt(14 if level < 3 else 10), Pt(4 if level < 3 else 3)
        layout.keep_with_next = True
        if not style.element.xpath("./w:pPr/w:outlineLvl"):
            style.element.get_or_add_pPr().append(element("w:outlineLvl", val=str(level - 1)))
