"""Lists that Word numbers itself, so that the firm can add an item."""

from typing import Any

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.parts.numbering import NumberingPart

from sfdr_warehouse.exports.documents.word_parts import element


def new_list(word: Any, start: int | None) -> int:
    """The id that its items share."""
    numbering = _numbering(word)
    key = max(map(int, numbering.xpath("./w:abstractNum/@w:abstractNumId")), default=0) + 1
    level = element("w:lvl", ilvl="0")
    kind, mark = ("bullet", "•") if start is None else ("decimal", "%1.")
    for name, value in {"start": str(1 if start is None else start), "numFmt": kind, "lvlText": mark}.items():
        level.append(element(f"w:{name}", val=value))
    definition = element("w:abstractNum", abstractNumId=str(key))
    definition.append(level)
    numbering.insert_element_before(definition, "w:num", "w:numIdMacAtCleanup")
    return int(numbering.add_num(key).numId)


def number(paragraph: Any, list_id: int) -> None:
    properties = paragraph.paragraph_format.element.get_or_add_pPr().get_or_add_numPr()
    properties.get_or_add_ilvl().val, properties.get_or_add_numId().val = 0, list_id


def _numbering(word: Any) -> Any:
    """A template that never had a list has no such part, and python-docx cannot add it."""
    try:
        return word.part.part_related_by(RELATIONSHIP_TYPE.NUMBERING).element
    except KeyError:
        empty = parse_xml(f"<w:numbering {nsdecls('w')}/>")
        part = NumberingPart(PackURI("/word/numbering.xml"), CONTENT_TYPE.WML_NUMBERING, empty, word.part.package)
        word.part.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
        return empty
