"""The auditor's pack of the demo, whose workbook LibreOffice recalculates."""

import csv
import hashlib
import io
import shutil
import subprocess
import zipfile

import openpyxl
import pytest

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.exports.audit import write_pack
from sfdr_warehouse.store.database import connect, records
from sfdr_warehouse.wording import Language

HOSTILE = "=1+1"
STATED = "select metric_id, recomputed_value from marts.pai_statement where portfolio_id = 'ENTITY' and year = 2025"


@pytest.fixture(scope="module")
def packed(demo_warehouse, tmp_path_factory):
    folder = tmp_path_factory.mktemp("audit")
    with connect(shutil.copy(demo_warehouse, folder)) as connection:
        connection.execute("update raw.waivers set reason = ?", [HOSTILE])
        connection.execute("update intermediate.int_securities_resolved set name = ?", [HOSTILE])
        write_pack(connection, 2025, folder / "audit.zip", Language("en"), lambda _: None)
        stated = dict(connection.execute(STATED).fetchall())
        loads = records(connection, "select source_file, sha256 from raw.loads order by load_id")
    with zipfile.ZipFile(folder / "audit.zip") as archive:
        yield archive, stated, loads


def rows_of(archive, name):
    return list(csv.DictReader(io.StringIO(archive.read(name).decode("utf-8-sig"))))


def test_it_holds_the_documents_and_the_records_with_their_checksums(packed):
    archive, _, loads = packed
    sums = dict(line.split("  ")[::-1] for line in archive.read("SHA256SUMS").decode().splitlines())
    assert sums == {
        name: hashlib.sha256(archive.read(name)).hexdigest()
        for name in set(archive.namelist()) - {"SHA256SUMS", "README.txt"}
    }
    documents = ["pai-statement-2025.docx", "periodic-2025-SUSTAINABLE.docx", "eet-2025.csv"]
    lists = ["settings", "waivers", "findings", "breaches"]
    assert {*(f"documents/{name}" for name in documents), *(f"{name}.csv" for name in lists)} <= set(sums)
    assert [{name: row[name] for name in loads[0]} for row in rows_of(archive, "inputs.csv")] == loads
    assert {row["reason"] for row in rows_of(archive, "waivers.csv")} == {f"'{HOSTILE}"}
    assert "made-up" in archive.read("README.txt").decode().lower()


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_the_formulas_give_table_1(packed, tmp_path):
    archive, stated, _ = packed
    path = archive.extract("table-1.xlsx", tmp_path)
    stored = openpyxl.load_workbook(path, read_only=True, data_only=True)
    assert not any(row[3] for row in stored["Table 1"].iter_rows(min_row=2, values_only=True))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "computed", path]
    subprocess.run(command, check=True, capture_output=True)
    computed = openpyxl.load_workbook(tmp_path / "computed" / "table-1.xlsx", read_only=True, data_only=True)
    rows = [row for row in computed["Table 1"].iter_rows(min_row=2, values_only=True) if row[0] in stated]
    assert {row[0].split(".")[1] for row in rows} == {str(number) for number in range(1, 19)}
    found = {row[0]: None if row[3] == "" else row[3] for row in rows}
    assert found == pytest.approx({metric: stated[metric] for metric in found}, rel=1e-9)
    assert all(row[5] for row in rows)
    assert HOSTILE in {row[4] for row in computed["Holdings"].iter_rows(values_only=True)}


def test_a_term_leads_to_the_holdings_and_the_issuers_amounts(packed):
    book = openpyxl.load_workbook(io.BytesIO(packed[0].read("table-1.xlsx")), read_only=True)
    rows = list(book["T1.2"].iter_rows(min_row=2, values_only=True))
    assert all(row[3].startswith("=Investees!E") for row in rows)
    assert any(str(row[4]).count("Investees!") == 3 and "/Investees!F" in row[6] for row in rows)
    assert next(book["Investees"].iter_rows(min_row=2, values_only=True))[4].startswith("=SUM(Holdings!")


@pytest.mark.parametrize("year, name, message", [(2019, "a.zip", "2019"), (2025, "a.xlsx", r"\.zip")])
def test_a_wrong_year_or_file_is_refused_and_leaves_nothing(db, tmp_path, year, name, message):
    with pytest.raises(SfdrError, match=message):
        write_pack(db, year, tmp_path / name, Language("en"), lambda _: None)
    assert not list(tmp_path.iterdir())
