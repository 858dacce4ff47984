"""--template: the firm's own look."""

import zipfile

import docx
import pytest
from docx.shared import Inches, Pt

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.exports.periodic import write_periodic
from sfdr_warehouse.exports.statement import Options, write_statement
from sfdr_warehouse.wording import Language


@pytest.fixture
def letterhead(demo_warehouse):
    return demo_warehouse.parent / "demo" / "texts" / "template.docx"


def documents(db, folder, template):
    write_statement(db, 2025, None, folder / "s.docx", Options(template=template))
    write_periodic(db, 2025, "GLOBAL_EQUITY", folder / "p.docx", Language(), template)
    return [docx.Document(folder / name) for name in ("s.docx", "p.docx")]


def test_the_look_is_the_templates_and_every_page_still_says_draft(db, letterhead, tmp_path):
    theirs = docx.Document(letterhead)
    section = theirs.sections[0]
    section.page_width, section.page_height, section.left_margin = Inches(8.5), Inches(11), Inches(1)
    section.different_first_page_header_footer = True
    theirs.styles["Heading 1"].font.size = Pt(21)
    theirs.add_comment(theirs.add_paragraph().add_run("Last year's secret"), "Another secret")
    theirs.add_section()  # which has no header of its own
    theirs.save(tmp_path / "firm.docx")
    statement, annex = documents(db, tmp_path, tmp_path / "firm.docx")
    for word in (statement, annex):
        first = word.sections[0]
        assert (first.page_width, first.page_height, first.left_margin) == (Inches(8.5), Inches(11), Inches(1))
        assert (word.styles["Heading 1"].font.size, word.styles["Normal"].font.name) == (Pt(21), "Arial")
        assert first.header._element.xpath(".//pic:pic") and "Made-up Lane" in first.footer.paragraphs[0].text
        assert all(footer.paragraphs[-1].text.startswith("DRAFT") for footer in (first.footer, first.first_page_footer))
    assert [each.page_width > each.page_height for each in statement.sections] == [False, True, False, True]
    assert len(annex.sections) == 1
    with zipfile.ZipFile(tmp_path / "s.docx") as archive:
        assert not any(b"secret" in archive.read(name) for name in archive.namelist())


def test_a_dotx_without_our_styles_or_any_list_serves(db, tmp_path):
    theirs = docx.Document()
    for style in list(theirs.styles):
        if style.name != "Normal":
            style.delete()
    theirs.part.rels.pop(next(key for key, each in theirs.part.rels.items() if each.reltype.endswith("numbering")))
    theirs.save(tmp_path / "bare.docx")
    with zipfile.ZipFile(tmp_path / "bare.docx") as old, zipfile.ZipFile(tmp_path / "bare.dotx", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"document.main+xml", b"template.main+xml"))
    for word in documents(db, tmp_path, tmp_path / "bare.dotx"):
        assert {"Title", "Heading 1", "List Paragraph"} < {paragraph.style.name for paragraph in word.paragraphs}


@pytest.mark.parametrize(
    ("template", "out", "message"),
    [
        ("absent.docx", "s.docx", "absent.docx cannot be read"),
        ("text.docx", "s.docx", "text.docx is not a Word file"),
        ("text.docx", "s.html", "s.html is none"),
        ("text.docx", "text.docx", "is the template"),
    ],
)
def test_refusals_name_the_file(db, tmp_path, template, out, message):
    (tmp_path / "text.docx").write_text("theirs")
    with pytest.raises(SfdrError, match=message):
        write_statement(db, 2025, None, tmp_path / out, Options(template=tmp_path / template))
    assert [path.read_text() for path in tmp_path.iterdir()] == ["theirs"]
