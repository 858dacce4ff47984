"""A small file that would unfold past a limit is refused, and the refusal names the limit."""

import io
import struct
import zipfile

import duckdb
import pytest
from openpyxl import Workbook

from sfdr_warehouse.config import read_config
from sfdr_warehouse.errors import InputError

ROW, AREA = "over the limit of 2,000,000", "used area of a sheet is over the limit of 50,000,000"


def zipped(members):
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return content.getvalue()


def xlsx(cells, shared=None):
    Workbook().save(content := io.BytesIO())
    with zipfile.ZipFile(content) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    sheet = f'<worksheet><dimension ref="A1"/><sheetData><row>{cells}</row></sheetData></worksheet>'
    texts = {"xl/sharedStrings.xml": f"<sst><si><t>{shared}</t></si></sst>"} if shared else {}
    return zipped(members | {"xl/worksheets/sheet1.xml": sheet} | texts)


def inline(length):
    return xlsx(f'<c r="A1" t="inlineStr"><is><t>{"x" * length}</t></is></c>')


def ods(rows, columns, text="x"):
    cell = f'<table:table-cell table:number-columns-repeated="{columns}" office:value-type="string"><text:p>{text}'
    row = f'<table:table-row table:number-rows-repeated="{rows}">{cell}</text:p></table:table-cell></table:table-row>'
    return zipped({"content.xml": f"<table:table>{row}</table:table>"})


def xlsb():
    records = b"\x00\x04" + struct.pack("<I", 1_000_000) + b"\x02\x0c" + struct.pack("<III", 16_000, 0, 0)
    return zipped({"xl/workbook.bin": b"", "xl/worksheets/sheet1.bin": records})


FILES = {
    "long cell": (lambda: inline(3_000_000), ROW),
    "vast cell": (lambda: inline(20_000_000), ROW),
    "far cell": (lambda: xlsx('<c r="A1"><v>1</v></c><c r="XFD1000000"><v>1</v></c>'), AREA),
    "shared text": (lambda: xlsx('<c t="s"><v>0</v></c>' * 1500, "x" * 1_000_000), "characters in all cells"),
    "repeated cells": (lambda: ods(1_000_000, 1_000), AREA),
    "repeated text": (lambda: ods(100_000, 10, "x" * 10_000), "characters in all cells"),
    "far binary cell": (xlsb, AREA),
    "long line": (lambda: "a,b\n" + "x" * 3_000_000, ROW),
    "long quoted cell": (lambda: 'a,b\n1,"' + ("x" * 1000 + "\n") * 3000 + '"\n', "limit of 2,000,000"),
    "wide row": (lambda: "a," * 3000, "columns is over the limit of 2,000"),
}


@pytest.mark.parametrize("name", FILES)
def test_a_file_past_a_limit(read, name):
    make, said = FILES[name]
    assert said in read.refusal(make())


def test_parquet_past_a_limit(read, tmp_path):
    duckdb.execute(f"copy (select repeat('x', 3000000) as name) to '{tmp_path}/a.parquet'")
    assert ROW in read.refusal(tmp_path / "a.parquet")


def test_the_limit_of_a_row_is_in_characters(read):
    text = "é" * 1_100_000
    assert read(f"section,text\nsummary,{text}\n").column("text") == [text]


def tower(level):
    return "settings:\n  a0: &a0 {x: y}\n" + "".join(f"  a{n + 1}: &a{n + 1} {level(f'*a{n}')}\n" for n in range(10))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (tower(lambda alias: f"[{', '.join([alias] * 9)}]"), "limit of 200,000 values"),
        (tower(lambda alias: f"{{<<: [{', '.join([alias] * 9)}]}}"), "limit of 200,000 values"),
        ("settings: &a [*a]", "limit of 200,000 values"),
        ("files: " + "[" * 5000, "limit of 20 levels"),
    ],
    ids=["aliases", "merge keys", "itself", "brackets"],
)
def test_yaml_past_a_limit(tmp_path, text, said):
    (path := tmp_path / "sfdr.yml").write_text(text)
    with pytest.raises(InputError, match=said):
        read_config(path)


def test_ordinary_aliases_are_read(tmp_path):
    (path := tmp_path / "sfdr.yml").write_text("files: [{path: a, columns: &c {X: name}}, {path: b, columns: *c}]")
    assert [entry.options for entry in read_config(path).entries] == [{"columns": {"X": "name"}}] * 2
