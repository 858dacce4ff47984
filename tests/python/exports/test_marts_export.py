import csv

import pyarrow.parquet
import pytest

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.exports.marts import write_marts
from sfdr_warehouse.store.database import records
from sfdr_warehouse.store.outputs import outputs_in


def test_parquet_is_the_mart_exactly(db, tmp_path):
    folder = tmp_path / "it's here"
    counts = write_marts(db, folder, only=["pai_statement", "portfolios", "metrics"], skip=["metrics"])
    table = pyarrow.parquet.read_table(folder / "pai_statement.parquet")
    assert table.to_pylist() == records(db, "from marts.pai_statement")
    assert counts["pai_statement.parquet"] == len(table)
    assert b"Made-up" in pyarrow.parquet.read_metadata(folder / "portfolios.parquet").metadata[b"notice"]
    assert outputs_in(folder) == {"pai_statement.parquet", "portfolios.parquet", "MADE_UP_DATA.txt"}


def test_csv_guards_text_and_leaves_numbers(db, tmp_path):
    db.execute("create table marts.own as select '=1+1' as a, ' @x' as b, 'a-b' as c, -1.5 as d, null::varchar as e")
    for _ in range(2):  # an earlier export may be replaced
        write_marts(db, tmp_path, "csv", only=["own"])
    with (tmp_path / "own.csv").open(newline="") as file:
        assert list(csv.reader(file))[1] == ["'=1+1", "' @x", "a-b", "-1.5", ""]


def test_csv_starts_with_the_mark_that_excel_needs(db, tmp_path):
    db.execute("create table marts.own as select 'Société' as name, 1 as n")
    for bom, start in ((True, b"\xef\xbb\xbf"), (False, b"")):
        write_marts(db, tmp_path, "csv", only=["own"], bom=bom)
        assert (tmp_path / "own.csv").read_bytes() == start + "name,n\nSociété,1\n".encode()


def test_refusals(db, tmp_path):
    (tmp_path / "holdings.csv").write_text("theirs")
    with pytest.raises(SfdrError, match=r"holdings\.csv is not from an earlier export"):
        write_marts(db, tmp_path, "csv")
    with pytest.raises(SfdrError, match="parquet, csv"):
        write_marts(db, tmp_path, "json")
    with pytest.raises(SfdrError, match=r"no mart nope.*pai_statement"):
        write_marts(db, tmp_path, only=["nope"])
    with pytest.raises(SfdrError, match="names a file"):
        write_marts(db, tmp_path / "all.csv")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["theirs"]
