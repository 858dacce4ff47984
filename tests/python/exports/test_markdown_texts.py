"""Texts in Markdown, from the file to each format."""

import re

import docx
import duckdb
import openpyxl
import pytest

from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.exports.periodic import write_periodic
from sfdr_warehouse.exports.statement import Options, compose, write_statement
from sfdr_warehouse.loading.inputs import gather
from sfdr_warehouse.sources import read_file
from sfdr_warehouse.starting.skeleton import write_skeleton
from sfdr_warehouse.store.database import records
from sfdr_warehouse.wording import Language

FRONT = "---\nkind: texts\n---\n"
PROSE = """
Our **carbon footprint** was {T1.2}, *not* `{T1.2}`. <i id=probe>x</i> {{ T1.2 }} {name} [Policy](https://a.example/p)

## Steps

3. Ask
   - twice
4. Sell

| Source | Share |
|---|--:|
| Acme | {T1.4} |
"""


@pytest.fixture
def rows_of(tmp_path):
    def rows_of(text, encoding="utf-8"):
        (tmp_path / "texts.md").write_text(text, encoding=encoding, newline="\r\n")
        with duckdb.connect() as connection:
            [delivery] = read_file(tmp_path / "texts.md", FileOptions(), connection)
            return records(connection, f"from {delivery.tables['statement_texts']}")

    return rows_of


@pytest.fixture
def write(db, load, rows_of):
    db.execute("update marts.pai_statement set value = 1234.5, prior_value = 7 where metric_id = 'T1.2'")

    def write(text):
        db.execute("delete from raw.statement_texts")
        load("statement_texts", *(row | {"source_file": "texts.md"} for row in rows_of(text)))

    return write


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_top_heading_names_the_section_and_the_front_matter_its_scope(rows_of, encoding):
    front = "---\nkind: texts\nyear: 2025\nportfolio_id: 007\nlanguage: no\n---\n"
    body = (
        "# Historical comparison\n<!-- a\nquestion -->\nAño.\n```\n# code\n```\n# policies\n# actions t1.1, T1.2\nAsk."
    )
    rows = rows_of(front + body, encoding)
    assert [(row["source_row"], row["section"], row["metric_id"], row["text"]) for row in rows] == [
        (7, "historical_comparison", None, "Año.\n```\n# code\n```"),
        (15, "actions", "T1.1", "Ask."),
        (15, "actions", "T1.2", "Ask."),
    ]
    assert {(row["year"], row["portfolio_id"], row["language"]) for row in rows} == {(2025, "007", "no")}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (FRONT + "# sumary\nx", "row 4: 'sumary' is not a known section. Did you mean summary"),
        (FRONT + "\nx\n# summary\ny", "row 5: This text is in no section"),
        (FRONT + "# summary\nx\n# summary\ny", "row 6: summary has a text in row 4 too"),
        (FRONT + "# actions\nx", "actions needs an indicator"),
        (FRONT + "# actions T1.99\nx", "'T1.99' is not a known indicator"),
        ("---\nkind: texts\nportfolio: A\n---\n", "unknown key 'portfolio'. Did you mean portfolio_id"),
        ("---\nkind: texts\nyear: 25\n---\n", "year cannot be '25'"),
        ("---\nkind: texts\nyear: [\n---\n", "not valid YAML"),
        ("# summary\nx", "no front matter"),
    ],
)
def test_a_faulty_file_is_refused_with_its_line(rows_of, text, message):
    with pytest.raises(InputError, match=message):
        rows_of(text)


def test_a_folders_other_markdown_and_the_untouched_skeleton_are_passed_over(tmp_path):
    (tmp_path / "notes.md").write_text("---\ntitle: Notes\n---\nkind: texts\n")
    (tmp_path / "own.md").write_text(FRONT)
    assert write_skeleton(tmp_path, "") == ["texts/statement.md", "texts/periodic.md"]
    assert [file.name for file in gather([tmp_path]).files] == ["own.md"]


def test_the_skeleton_asks_for_every_text_that_a_document_needs(db, load, rows_of, tmp_path):
    db.execute("delete from raw.statement_texts")
    for name in write_skeleton(tmp_path, "T2.4,T3.9"):
        text = (tmp_path / name).read_text(encoding="utf-8")
        assert rows_of(text) == []
        load("statement_texts", *rows_of(re.sub(r"(?m)^(# \S.*\n)(?=\n<!--)", r"\1Answered.\n", text)))
    assert compose(db, 2025, "ENTITY").missing == []
    for fund in ("GLOBAL_EQUITY", "SUSTAINABLE"):
        assert write_periodic(db, 2025, fund, tmp_path / "a.html", Language()).document.missing == []


def test_html_has_the_markup_and_the_figure_and_nothing_else_is_obeyed(db, write, tmp_path):
    write(f"{FRONT}# summary{PROSE}")
    write_statement(db, 2025, None, tmp_path / "s.html")
    page = (tmp_path / "s.html").read_text(encoding="utf-8").replace("\n", "")
    assert "<strong>carbon footprint</strong> was 1,234 tCO₂e per EUR m invested, <em>not</em> {T1.2}." in page
    assert "&lt;i id=probe&gt;x&lt;/i&gt; {{ T1.2 }} {name} Policy (https://a.example/p)" in page
    assert '<h3>Steps</h3><ol start="3"><li><p>Ask</p><ul><li>twice</li></ul></li><li>Sell</li></ol>' in page
    assert re.search(r'>Acme</td><td[^>]*class="figure">[\d.]+%<', page)


def test_word_has_real_lists_and_tables_and_the_workbook_has_lines(db, write, tmp_path):
    write(f"{FRONT}# summary{PROSE}# actions T1.1{PROSE}")
    write_statement(db, 2025, None, tmp_path / "s.docx")
    word = docx.Document(tmp_path / "s.docx")
    assert [each.text for each in word.paragraphs if each._p.xpath(".//w:numPr")] == ["Ask", "twice", "Sell"]
    assert word.tables[0].cell(1, 0).text == "Acme" and "3. Ask\n\u2003• twice" in word.tables[1].cell(3, 6).text
    write_statement(db, 2025, None, tmp_path / "s.xlsx")
    cells = [str(cell) for row in openpyxl.load_workbook(tmp_path / "s.xlsx").worksheets[0].values for cell in row]
    assert any(cell.startswith("Source | Share\nAcme | ") for cell in cells) and "Impact 2025" in cells


def test_a_quote_follows_the_language_and_one_of_no_figure_is_marked(db, write):
    write(f"{FRONT}# summary\n{{T1.2:number}} / {{T1.2:previous}} / {{T1.99}} {{T1.2:nope}}")
    document = compose(db, 2025, "ENTITY", Options(Language("es")))
    assert "1.234 / 7 tCO₂e por millón EUR invertido / " in str(document.blocks)
    assert {"{T1.99}", "{T1.2:nope}"} < set(document.missing)


def test_an_annex_quotes_its_own_tables(db, write, tmp_path):
    write(f"{FRONT}# periodic_attainment\nIt was {{promotes_share}}, and {{T1.2:previous}}.")
    where = "where portfolio_id = 'GLOBAL_EQUITY' and year"
    [now] = records(db, f"from marts.periodic_reports {where} = 2025")
    [before] = records(db, f"from marts.periodic_indicators {where} = 2024 and metric_id = 'T1.2'")
    language = Language()
    wanted = f"It was {language.percent(now['promotes_share'])}, and {language.number(before['value'])} tCO₂e per"
    assert wanted in str(write_periodic(db, 2025, "GLOBAL_EQUITY", tmp_path / "a.html", language).document.blocks)
