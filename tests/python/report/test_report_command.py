"""`sfdr report`, and the folder that it writes."""

import re
import shutil

import duckdb
import pytest

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.marts.portfolios import slug
from sfdr_warehouse.report.folder import new_pages


def files(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def write_pages(folder, texts):
    with new_pages(folder) as pages:
        for name, text in texts.items():
            pages.add(name, text)


def test_the_demo_ends_with_a_statement_and_a_report_outside_its_inputs(demo_warehouse):
    lines = dict(re.findall(r"^(Statement|Report): (.+)$", (demo_warehouse.parent / "output.txt").read_text(), re.M))
    assert lines == {"Statement": "demo-output/pai-statement-2025.xlsx", "Report": "demo-output/report/index.html"}
    assert all((demo_warehouse.parent / path).is_file() for path in lines.values())


def test_the_report_goes_to_its_default_folder_and_is_the_same_each_time(sfdr, demo_warehouse, demo_report, tmp_path):
    assert "Report: report/index.html" in sfdr("report", "--warehouse", demo_warehouse, cwd=tmp_path).stdout
    assert files(tmp_path / "report") == files(demo_report)
    assert (tmp_path / ".sfdr-outputs").read_text().split() == ["report"]


def test_the_calculator_alone_has_own_funds_and_no_holdings(sfdr, demo_warehouse, demo_report, demo_rows, tmp_path):
    out = shutil.copytree(demo_report, tmp_path / "site")
    sfdr("report", "--calculator-only", "--out", out, "--warehouse", demo_warehouse)
    written = files(out)
    assert written == files(demo_report / "calculator") | {".sfdr-report": b"es.html\nindex.html\n"}
    text = b"".join(written.values()).decode()
    private = demo_rows("""
        select security_id as text from marts.holdings where length(security_id) > 8
        union select investee_name from marts.issuer_values where investee_id like 'issuer:%'
        union select split_part(name, '''', 1) from marts.portfolios where kind in ('mandate', 'external', 'entity')
        union select source_file from raw.loads
    """)
    assert len(private) > 500
    assert [row["text"] for row in private if row["text"] in text] == []
    assert all(row["name"] in text for row in demo_rows("from marts.portfolios where kind = 'fund'"))
    assert "../" not in text


def test_without_a_fund_there_is_a_report_but_no_calculator(sfdr, demo_warehouse, tmp_path):
    with duckdb.connect(shutil.copy(demo_warehouse, tmp_path)) as connection:
        connection.execute("update marts.portfolios set kind = 'benchmark', last_date = null")
    assert "kind fund" in sfdr("report", "--calculator-only", cwd=tmp_path, check=False).stderr
    assert not (tmp_path / "report").exists()
    sfdr("report", cwd=tmp_path)
    assert set(files(tmp_path / "report")) == {".sfdr-report", "gaps.csv", "gaps.html", "index.html"}
    assert b"No fund or mandate has holdings" in files(tmp_path / "report")["index.html"]


def test_a_folder_with_other_files_is_left_alone(sfdr, demo_warehouse, tmp_path):
    (tmp_path / "index.html").write_text("mine")
    for out, cause in [(tmp_path, "holds other files"), (tmp_path / "index.html", "is a file")]:
        result = sfdr("report", "--out", out, "--warehouse", demo_warehouse, check=False)
        assert result.returncode == 1
        assert cause in result.stderr
    assert files(tmp_path) == {"index.html": b"mine"}


def test_a_new_report_replaces_only_its_own_pages(tmp_path):
    out = tmp_path / "report"
    write_pages(out, {"index.html": "old", "portfolios/closed.html": "old"})
    for path in (out / "portfolios" / "notes.html", tmp_path / "outside.html"):
        path.write_text("mine")
    with (out / ".sfdr-report").open("a") as manifest:
        manifest.write("../outside.html\n")
    write_pages(out, {"index.html": "new"})
    with pytest.raises(SfdrError, match="not a page of the report"):
        write_pages(out, {"index.html": "newer", "portfolios/notes.html": "ours"})
    assert files(out) == {".sfdr-report": b"index.html\n", "index.html": b"new", "portfolios/notes.html": b"mine"}
    assert (tmp_path / "outside.html").exists()


def test_a_full_disk_leaves_the_last_good_report_and_names_the_page(tmp_path):
    out = tmp_path / "report"
    write_pages(out, {"index.html": "old", "portfolios/a.html": "old"})
    before = files(out)
    with pytest.raises(SfdrError, match=r"a\.html could not be written: No space"), new_pages(out) as pages:
        pages.add("index.html", "new")
        with pages.file("portfolios/a.html"):
            raise OSError(28, "No space left on device")
    assert files(out) == before


def test_any_id_gives_a_safe_name_of_its_own():
    ids = ["a/b", "a\\b", "A/B", "a b", "a'b", "..", "CON", "基金", "基", "x" * 400, "x" * 401]
    names = {slug(name) for name in ids}
    assert len(names) == len(ids)
    assert all(re.fullmatch(r"[a-z0-9][a-z0-9-]{5,60}", name) for name in names)
