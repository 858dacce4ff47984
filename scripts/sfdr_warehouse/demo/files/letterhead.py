"""The made-up manager's Word template: its type, its colour, a logo in the header and an address in the footer."""

import io
import struct
import zipfile
import zlib
from pathlib import Path

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Mm, Pt, RGBColor

from sfdr_warehouse.demo import TEMPLATE
from sfdr_warehouse.demo.files.formats import NOTICE, write_zip
from sfdr_warehouse.demo.world.chance import MANAGER

_TEAL, _WHITE = bytes.fromhex("14505A"), bytes.fromhex("FFFFFF")
_SIZES = {"Normal": 10, "Title": 15, "Heading 1": 12.5, "Heading 2": 10.5, "Heading 3": 10, "Heading 4": 9.5}
_LOGO_PIXELS = 96


def write(folder: Path) -> None:
    word = docx.Document()
    for name, size in (_SIZES | {"Header": 11, "Footer": 7.5}).items():
        style = word.styles[name]
        style.element.get_or_add_rPr().remove_all("w:rFonts")  # the theme's would win over a name
        style.font.name, style.font.size = "Arial" if name in ("Normal", "Footer") else "Georgia", Pt(size)
        if name not in ("Normal", "Footer"):
            style.font.color.rgb = RGBColor(*_TEAL)
        if name.startswith("Heading"):
            style.paragraph_format.space_before, style.paragraph_format.space_after = Pt(12), Pt(4)
    word.styles["Normal"].paragraph_format.space_after = Pt(6)
    section = word.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = Mm(16)
    section.top_margin, section.bottom_margin = Mm(26), Mm(20)
    section.header_distance = section.footer_distance = Mm(9)
    header = section.header.paragraphs[0]
    header.alignment = WD_ALIGN_PARAGRAPH.RIGHT
    header.add_run(f"{MANAGER}  ")
    header.add_run().add_picture(io.BytesIO(_logo()), height=Mm(9))
    section.footer.paragraphs[0].text = f"{MANAGER} · 1 Made-up Lane, Nowhere · fablemere.example"
    word.add_paragraph(f"{NOTICE}. The text of a template is left out of the documents.")
    saved = io.BytesIO()
    word.save(saved)
    with zipfile.ZipFile(saved) as archive:  # again, without today's date
        write_zip(folder / TEMPLATE, {name: archive.read(name) for name in archive.namelist()})


def _logo() -> bytes:
    """A PNG of a disc with three ripples."""
    size = _LOGO_PIXELS

    def pixel(x: int, y: int) -> bytes:
        is_inside = (2 * x - size) ** 2 + (2 * y - size) ** 2 < size**2
        return _TEAL if is_inside and not (y > size / 2 and y % 16 < 4) else _WHITE

    rows = b"".join(b"\0" + b"".join(pixel(x, y) for x in range(size)) for y in range(size))
    chunks = [b"IHDR" + struct.pack(">IIBBBBB", size, size, 8, 2, 0, 0, 0), b"IDAT" + zlib.compress(rows), b"IEND"]
    framed = (struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks)
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)
