import html
import json
import re

import docx
import openpyxl
import pytest

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.exports.documents import as_page
from sfdr_warehouse.exports.documents.model import Table
from sfdr_warehouse.exports.statement import Options, compose, write_statement
from sfdr_warehouse.store.database import scalar
from sfdr_warehouse.store.outputs import outputs_in
from sfdr_warehouse.wording import Language

FORMATS = ["xlsx", "docx", "html"]
SECTIONS = [
    "Statement on principal adverse impacts of investment decisions on sustainability factors",
    "Financial market participant",
    "Summary",
    "Description of the principal adverse impacts on sustainability factors",
    "Actions taken, and actions planned and targets set for the next reference period",
    "Indicators applicable to investments in investee companies",
    "Indicators applicable to investments in sovereigns and supranationals",
    "Indicators applicable to investments in real estate assets",
    "Other indicators for principal adverse impacts on sustainability factors",
    "Description of policies to identify and prioritise principal adverse impacts on sustainability factors",
    "Engagement policies",
    "References to international standards",
    "Historical comparison",
    "Each figure is the mean",
]


def text_of(path):
    if path.suffix == ".html":
        return html.unescape(re.sub("<[^>]*>", "", path.read_text(encoding="utf-8")))
    if path.suffix == ".docx":
        return "".join(docx.Document(path).element.xpath("//w:t/text()"))
    rows = [row for sheet in openpyxl.load_workbook(path) for row in sheet.values]
    return "\n".join(str(value) for row in rows for value in row if value is not None)


def written(db, path, year=2025, portfolio=None):
    write_statement(db, year, portfolio, path)
    return text_of(path)


def rows_of(document):
    """Metric -> this year, last year, explanation and actions, as text."""
    tables = [block for block in document.blocks if isinstance(block, Table) and not block.is_prose]
    rows = [row for table in tables for row in table.rows if isinstance(row, list)]
    return {
        figure["metric_id"]: [str(row[3]), str(row[4]), *("".join(s.text for s in cell or []) for cell in row[5:])]
        for figure, row in zip(document.figures, rows, strict=True)
    }


@pytest.mark.parametrize("extension", FORMATS)
def test_has_the_official_sections_in_order_and_says_what_it_is(db, tmp_path, extension):
    text = written(db, tmp_path / f"s.{extension}")
    places = [text.index(section) for section in SECTIONS]
    assert places == sorted(places)
    for words in ("Draft: ", "Made-up sample data", "Impact 2024", "Impact 2022", "MSCI"):
        assert words in text
    assert "Lack of a human rights policy" in text and "Deforestation" not in text
    assert {path.name for path in tmp_path.iterdir()} - {".sfdr-outputs"} == outputs_in(tmp_path) == {f"s.{extension}"}


def test_has_the_wording_of_annex_i(db, tmp_path, shared):
    db.execute("update marts.pai_statement set is_selected = true")
    text = written(db, tmp_path / "s.html")
    annex = (shared / "reference/annex-1.txt").read_text(encoding="utf-8").replace("in terms [sic] ", "")
    indicators = re.findall(r"^T\d\.\d+ \| (.*)", annex, re.M)
    assert len(indicators) == 64
    assert [part for line in indicators for part in re.split(r" \| | ;; ", line) if part not in text] == []


def test_the_workbook_holds_the_marts_numbers(db, tmp_path):
    write_statement(db, 2025, "entity", tmp_path / "s.xlsx")
    rows = [row for sheet in openpyxl.load_workbook(tmp_path / "s.xlsx").worksheets[:2] for row in sheet.values]
    shown = [value for row in rows if isinstance(row[3], int | float) for value in row[3:5]]
    query = """
        select value, prior_value from marts.pai_statement as statement join marts.metrics using (metric_id)
        where portfolio_id = 'ENTITY' and year = 2025 and statement.is_selected order by sort_order
    """
    assert shown == pytest.approx([value for row in db.execute(query).fetchall() for value in row], rel=1e-12)


def test_unknown_and_inapplicable_are_not_zero_and_rows_are_explained(db):
    change = "update marts.pai_statement set {} where portfolio_id = 'US_EQUITY' and year = 2025 and metric_id = '{}'"
    db.execute(change.format("value = null, coverage_share = 0", "T1.8"))
    shares = "coverage_share = 0.8, eligible_share = 0.9, reported_share = 0.5, estimated_share = 0.3"
    db.execute(change.format(f"value = 0.0000123, {shares}, method = 'sp_global'", "T1.9"))
    document = compose(db, 2025, "US_EQUITY")
    rows = rows_of(document)
    assert rows["T1.17"][:2] == ["not applicable", "not applicable"]
    assert rows["T1.8"][0] == "no data" and "no eligible investment has the data" in rows["T1.8"][2]
    assert rows["T1.9"][0] == "0.0000123"
    assert rows["T1.9"][2].endswith("Data covers 88.9% of eligible investments.")  # 80 of 90
    [quality] = [row for row in document.history[-1].rows if isinstance(row, list) and "Hazardous" in row[0][0].text]
    assert [quality[1][0].text, *map(str, quality[2:6])] == ["Covered investments", "90.0%", "80.0%", "50.0%", "30.0%"]


def test_our_estimates_are_named_in_the_row_and_their_method_once(db):
    assert "peers" not in str(compose(db, 2025, "US_EQUITY").history)
    shares = "peer_estimate_share = 0.1, coverage_share = 0.6, eligible_share = 0.8"
    db.execute(f"update marts.pai_statement set {shares} where metric_id = 'T1.2'")
    document = compose(db, 2025, "US_EQUITY")
    assert (
        "62.5% of eligible investments. A further 12.5% rest wholly or partly on our own"
        in rows_of(document)["T1.2"][2]
    )
    assert str(document.blocks + document.history).count("five or more peers") == 1


def test_a_year_known_only_by_published_figures_keeps_every_row(db):
    db.execute("delete from marts.pai_statement where year = 2023 and metric_id != 'T1.1.scope_1'")
    rows = rows_of(compose(db, 2023, "ENTITY"))
    assert "published at the time" in rows["T1.1.scope_1"][2]
    assert rows["T1.18"][0] == "no data"


def test_country_scores_say_what_they_are(db):
    db.execute("update marts.pai_statement set is_selected = true where metric_id in ('T3.20', 'T3.21')")
    rows = rows_of(compose(db, 2025, "EURO_BOND"))
    assert "Worldwide Governance Indicator of control of corruption (about −2.5 to 2.5; higher" in rows["T3.21"][2]
    assert "from MSCI" in rows["T3.20"][2] and "[Missing: what the score measures" in rows["T3.20"][2]


def test_the_most_specific_text_wins_and_then_the_newest(db, load):
    def actions(metric_id, text, **scope):
        return {"section": "actions", "metric_id": metric_id, "text": text, **scope}

    db.execute("update raw.statement_texts set language = null where language = 'en'")
    load("statement_texts", actions("T1.1.total", "part"), actions("T1.2", "year", year=2025), actions("T1.3", "old"))
    load("statement_texts", actions("T1.4", "own", portfolio_id="PENSION"))
    load("statement_texts", *(actions(metric, "new") for metric in ("T1.1", "T1.2", "T1.3", "T1.4")))
    load("statement_texts", actions("T1.3", "other year", year=2024), actions("T1.3", "other", portfolio_id="BALANCED"))
    load("statement_texts", actions("T1.3", "taken back"), status="unloaded")
    rows = rows_of(compose(db, 2025, "PENSION"))
    shown = [rows[metric][3].partition("\n")[0] for metric in ("T1.1.scope_1", "T1.1.total", "T1.2", "T1.3", "T1.4")]
    assert shown == ["new", "part", "year", "new", "own"]


def test_a_published_year_is_frozen_and_no_draft(db, tmp_path):
    frozen = {"section": "summary", "text": "As filed.", "load_id": 1, "source_row": 2}
    texts = json.dumps([frozen | dict.fromkeys(["metric_id", "year", "portfolio_id"])])
    db.execute(
        "insert into raw.publications values (7, 2025, '2026-06-30', '1', null, '{}', '[]', '[]', ?, null, null, null)",
        [texts],
    )
    db.execute("update marts.pai_statement set is_published = true, publication_id = 7 where year = 2025")
    db.execute("update marts.pai_statement set value = 987654 where year = 2025 and metric_id = 'T1.2'")
    today = scalar(
        db,
        "select text from raw.statement_texts where text like '%across seven funds%'",
    )
    text = written(db, tmp_path / "s.html")
    assert "draft" not in text.lower() and today not in text
    for words in ("Published on 30 June 2026", "As filed.", "987,654", "have been added since"):
        assert words in text


def test_a_published_year_with_a_missing_text_stays_a_draft_and_says_why(db, tmp_path):
    db.execute(
        "insert into raw.publications values (7, 2025, '2026-06-30', '1', null, '{}', '[]', '[]', '[]', "
        "null, null, null)"
    )
    db.execute("update marts.pai_statement set is_published = true, publication_id = 7 where year = 2025")
    db.execute("delete from raw.statement_texts where section = 'policies'")
    document = write_statement(db, 2025, None, tmp_path / "s.html")
    assert document.is_frozen and document.title.startswith("Draft: ") and document.footer.startswith("DRAFT")
    assert "missing: the policies (Article 7)" in document.notices[0]
    assert "Published on" not in text_of(tmp_path / "s.html")


@pytest.mark.parametrize("code", ["en", "es"])
@pytest.mark.parametrize("portfolio", ["ENTITY", "PENSION"])
def test_the_demos_statement_lacks_nothing(db, code, portfolio):
    assert compose(db, 2025, portfolio, Options(Language(code))).missing == []


def test_the_method_names_the_providers_whose_data_the_figures_read(db):
    firm, buildings = (str(compose(db, 2025, name).history) for name in ("ENTITY", "PROPERTY"))
    assert all(name in firm for name in ("MSCI", "EDGAR", "the World Bank", "European ESG Template", "own files"))
    assert "Access to Medicine" not in firm  # loaded, but read by no adverse impact
    assert "EDGAR" not in buildings


def test_without_texts_each_is_marked(db, tmp_path):
    db.execute("delete from raw.statement_texts")
    db.execute("update raw.load_files set is_made_up = false")
    document = write_statement(db, 2025, None, tmp_path / "s.html")
    assert {"firm_name", "summary", "policies", "engagement", "standards", "actions T1.1"} < set(document.missing)
    text = text_of(tmp_path / "s.html")
    assert "[Missing: the summary (Article 5)]" in text and "Made-up" not in text


@pytest.mark.parametrize("extension", FORMATS)
def test_users_text_stays_text_and_whole(db, load, tmp_path, extension):
    awkward = {"summary": "=1+1", "policies": "<script>a()</script> {{ 7*7 }}", "standards": "<r>a & b</r>"}
    db.execute("delete from raw.statement_texts")
    words = [f"w{index}x" for index in range(7000)]  # more than the 32,767 characters of a cell
    load(
        "statement_texts",
        *({"section": section, "text": text} for section, text in awkward.items()),
        {"section": "engagement", "text": "bell\x07null\x00end"},
        {"section": "actions", "metric_id": "T1.3", "text": " ".join(words)},
    )
    path = tmp_path / f"s.{extension}"
    text = written(db, path)
    assert all(each in text for each in awkward.values()) and "bell\ufffdnull\ufffdend" in text
    assert re.findall(r"w\d+x", text) == words
    if extension == "html":
        assert "<script" not in path.read_text(encoding="utf-8")
    if extension == "xlsx":
        for sheet in openpyxl.load_workbook(path):
            assert all(cell.data_type != "f" for row in sheet.rows for cell in row)
            assert all((row.height or 0) <= 409 for row in sheet.row_dimensions.values())


@pytest.mark.parametrize(
    ("year", "portfolio", "name", "message"),
    [
        (2019, None, "s.xlsx", "no statement for 2019.*2024, 2025"),
        (2025, "NOPE", "s.xlsx", "no portfolio NOPE.*BALANCED"),
        (2025, "BM_WORLD", "s.xlsx", "benchmark, so it has no statement.*ENTITY"),
        (2025, None, "s.pdf", r"\.xlsx, \.docx, \.html"),
    ],
)
def test_refusals_list_what_there_is(db, tmp_path, year, portfolio, name, message):
    with pytest.raises(SfdrError, match=message):
        write_statement(db, year, portfolio, tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_a_failure_leaves_the_earlier_file(db, tmp_path, monkeypatch):
    def fail(document, path):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(as_page, "write", fail)
    (tmp_path / "s.html").write_text("earlier")
    with pytest.raises(SfdrError, match=r"s\.html could not be written: No space"):
        write_statement(db, 2025, None, tmp_path / "s.html")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_an_input_file_is_not_overwritten(db, tmp_path):
    path = tmp_path / "vendor.xlsx"
    path.write_text("theirs")
    db.execute("update raw.load_files set path = ? where load_id = 1", [str(path.resolve())])
    with pytest.raises(SfdrError, match="input files"):
        write_statement(db, 2025, None, path)
    assert path.read_text() == "theirs"
