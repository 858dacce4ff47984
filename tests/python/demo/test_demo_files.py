"""The demo's files are repeatable, say that they are made up, and agree with one another."""

import csv
import os
import re
import subprocess
import sys
import zipfile
from collections import defaultdict
from fnmatch import fnmatch

import docx
import pytest
from stdnum import isin, lei

from sfdr_warehouse.demo import write_demo
from sfdr_warehouse.project import seed

MADE_UP = re.compile("made.up", re.IGNORECASE)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("demo") / "inputs"
    write_demo(path)
    return path


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def text_of(path):
    if path.suffix == ".docx":
        return " ".join(paragraph.text for paragraph in docx.Document(path).paragraphs)
    if not zipfile.is_zipfile(path):
        return path.read_text(encoding="utf-8")
    with zipfile.ZipFile(path) as archive:
        return archive.comment.decode() + "".join(archive.read(name).decode() for name in archive.namelist())


def records(path, skip=0):
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()[skip:]))


def test_another_process_writes_the_same_bytes(folder, tmp_path):
    script = "import sys, pathlib, sfdr_warehouse.demo as d; d.write_demo(pathlib.Path(sys.argv[1]))"
    elsewhere = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Pacific/Auckland", "LC_ALL": "C"}
    subprocess.run([sys.executable, "-c", script, tmp_path], env=elsewhere, check=True)
    assert contents(tmp_path) == contents(folder)


def test_writing_again_restores_an_edited_file(folder, tmp_path):
    (tmp_path / "books").mkdir()
    (tmp_path / "books/navs.csv").write_text("edited")
    write_demo(tmp_path)
    assert contents(tmp_path) == contents(folder)


def test_files_in_a_publishers_layout_say_they_are_made_up(folder):
    paths = [*folder.glob("vendors/*"), *folder.glob("public/*"), *folder.glob("books/*ishares*")]
    assert len(paths) == 15
    assert [path.name for path in paths if not MADE_UP.match(path.name)] == []
    paths += [folder / "research/country_data.csv", folder / "README.md", folder / "sfdr.yml"]
    assert [path.name for path in paths if not MADE_UP.search(text_of(path))] == []


def test_the_readme_lists_every_file(folder):
    patterns = re.findall("`([^`]+)`", text_of(folder / "README.md"))
    assert [name for name in contents(folder) if not any(fnmatch(name, p) for p in patterns)] == ["README.md"]


def test_identifiers_are_valid_and_nobodys(folder):
    text = " ".join(text_of(folder / name) for name in contents(folder))
    isins = set(re.findall(r"\b[A-Z]{2}[A-Z0-9]{9}\d\b", text))
    leis = set(re.findall(r"\b[A-Z0-9]{18}\d\d\b", text))
    assert len(isins) > 500 and len(leis) > 400
    assert [code for code in isins if not (code.startswith("XFDEMO") and isin.is_valid(code))] == []
    assert [code for code in leis if not (code.startswith("DEMO") and lei.is_valid(code))] == []


def test_only_uninhabited_islands_are_accused(folder):
    governments = records(folder / "vendors/made_up_msci_governments.csv", skip=1)
    assert {row["ISSUER_CNTRY_DOMICILE"] for row in governments if "Yes" in row.values()} == {"BV", "HM"}


def test_year_end_values_are_quantity_times_price(folder):
    prices = {
        (row["security_id"], row["as_of_date"]): float(row["price"]) for row in records(folder / "books/prices.csv")
    }
    priced = [
        row for row in records(folder / "books/holdings.csv") if (row["security_id"], row["as_of_date"]) in prices
    ]
    assert len(priced) > 1000
    for row in priced:
        price = prices[row["security_id"], row["as_of_date"]]
        assert float(row["market_value"]) == pytest.approx(int(row["quantity"]) * price, abs=0.01)


def test_benchmark_weights_add_up_to_one(folder):
    totals = defaultdict(float)
    for row in records(folder / "books/benchmark_weights.csv"):
        totals[row["as_of_date"]] += float(row["weight"])
    assert list(totals.values()) == pytest.approx([1.0] * 8, abs=1e-6)


def test_own_figures_are_within_the_catalogues_ranges(folder):
    rows = records(folder / "research/issuer_data.csv") + records(folder / "research/country_data.csv", skip=1)
    for field in seed("fields"):
        if field["type"] in ("number", "stock", "flow"):
            low, high = float(field["minimum"] or "-inf"), float(field["maximum"])
            values = [float(row[field["field"]]) for row in rows if row.get(field["field"])]
            assert [value for value in values if not low <= value <= high] == [], field["field"]


@pytest.mark.parametrize("name", ["msci_issuers", "msci_governments", "msci_fund_metrics", "trucost"])
def test_vendors_files_have_confirmed_headers_only(folder, name):
    confirmed = {row["column_name"] for row in seed("vendor_mappings") if row["is_confirmed"] == "true"}
    headers = records(folder / f"vendors/made_up_{name}.csv", skip=1)[0]
    assert {header.lower() for header in headers} - confirmed == set()
