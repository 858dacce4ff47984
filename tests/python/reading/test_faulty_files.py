"""Faults of form are refused with their place, and harmless oddities are read."""

import gzip
import zipfile
from datetime import date

import pytest
import xlsxwriter

from sfdr_warehouse.reading import limits

HEADER = "portfolio_id,as_of_date,security_id,market_value,currency,name\n"
ROW = "P,2024-12-31,A,100,EUR,Alpha\n"
PRICES = "security_id;as_of_date;price;currency\n"


def workbook(path, **sheets):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for at, row in enumerate(rows):
                sheet.write_row(at, 0, row)
    return path


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (HEADER + ROW + "\nP,2024-12-31,B,1,234,EUR,Beta\n" + ROW, "row 4: The row has 7 fields"),
        (HEADER + ROW * 200 + "P,2024-12-31,B,1,234,567,EUR,Beta\n", "row 202: The row has 8 fields"),
        (HEADER + ROW + "P,2024-12-31,B,1,234,EUR,\n" + ROW, "row 3: The row has 7 fields"),
        (HEADER + ROW + "P,2024-12-31,B,10", "row 3: The row has 4 fields"),
        ("as_of_date,portfolio_id,security_id,weight\n2024-12-31,P,A,1\n2024-12-31", "row 3: The row has 1 fields"),
        (HEADER + ROW + 'P,2024-12-31,B,1,EUR,"Beta\n' + ROW, "row 3: A quoted cell is never closed"),
        (HEADER + 'P,2024-12-31,B,1,EUR,"Beta\n' + ROW + 'P,2024-12-31,B,1,EUR,5"\n', "row 2: A quoted cell"),
        (HEADER + ROW + "P,2024-12-31,B,NaN,EUR,Beta\n", "row 3, column market_value: 'NaN' is not a number"),
        (HEADER + "P,2024-12-31,B,1e999,EUR,Beta\n", "row 2, column market_value: '1e999' is too large"),
        (HEADER + "P,2024-12-31,B,$5,EUR,Beta\n", "not in the currency given"),
        (HEADER + "P,2024-12-31,B,5,GBp,Beta\n", "'GBp' is not a currency"),
        (HEADER + "P,2024-02-31,B,5,EUR,Beta\n", "row 2, column as_of_date: '2024-02-31' is not a date"),
        (HEADER.replace("name", "market_value") + "P,2024-12-31,B,5,EUR,6\n", "same header and different cells"),
        (PRICES + "A;2024-12-31;1.234;EUR\n", "--decimal"),
        (PRICES + "A;2024-12-31;12.345;EUR\nB;2024-12-31;5000;EUR\n", "--decimal"),
        (PRICES + "A;2024-12-31;1.5;EUR\nB;2024-12-31;2,5;EUR\n", "row 3, column price: '2,5' does not fit"),
        (PRICES + "A;03/04/2024;1;EUR\n", "--date-order"),
        (PRICES + "A;13/04/2024;1;EUR\nB;04/13/2024;1;EUR\n", "row 3, column as_of_date: The column has the day first"),
        ((HEADER + ROW.replace("Alpha", "éé é")).encode() + b"P,2024-12-31,B,1,EUR,\xe9\n", "row 3: The file is UTF-8"),
        ((HEADER + ROW).encode("utf-16")[:-1], "cut off"),
        ((HEADER + ROW.replace("Alpha", "株式会社")).encode("cp932"), "--encoding"),
        (b"", "empty"),
        (b"\x89PNG\0\0\0\r" + bytes(range(200)), "not text"),
        (b"PK\x03\x04 and no more", "damaged"),
        (b"PAR1 and no more", "damaged"),
        (b"\xd0\xcf\x11\xe0 and no more", "cannot be opened"),
        ("<!doctype html><title>Log in</title>", "web page"),
        ("colour,size\nred,4\n", "fits no known layout"),
        (HEADER.replace("market_value", "market_valeu") + ROW, "Is market_valeu meant for"),
    ],
)
def test_refusals(read, content, said):
    assert said in read.refusal(content)


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"kind": "holding"}, "Did you mean holdings?"),
        ({"kind": "navs"}, "As navs it lacks nav"),
        ({"encoding": "klingon"}, "not an encoding"),
        ({"sheet": "Two"}, "no sheet Two"),
        ({"currency": "USD"}, "The file says 'EUR', but --currency says USD"),
        ({"portfolio": "Q"}, "--portfolio says Q"),
        ({"as_of": date(2024, 6, 30)}, "--as-of says 2024-06-30"),
        ({"nav": -1.0}, "--nav cannot be"),
        ({"columns": {"nmae": "ticker"}}, "Did you mean name?"),
        ({"columns": {"name": "tikcer"}}, "Did you mean ticker?"),
    ],
)
def test_wrong_options(read, options, said):
    assert said in read.refusal(HEADER + ROW, **options)


def test_options_settle_what_is_ambiguous(read):
    content = PRICES + "A;03/04/2024;1.234;EUR\n"
    one, other = read(content, decimal=",", date_order="dmy"), read(content, decimal=".", date_order="mdy")
    assert one.column("price") + one.column("as_of_date") == [1234, date(2024, 4, 3)]
    assert other.column("price") + other.column("as_of_date") == [1.234, date(2024, 3, 4)]


def test_evidence_for_the_decimal_mark(read):
    assert read(HEADER + ROW.replace("100", "1.234")).column("market_value") == [1.234]
    german = "portfolio_id;as_of_date;security_id;market_value;currency;quantity\nP;31.12.2024;A;10,5;EUR;1.234\n"
    assert read(german).column("quantity") == [1234]


def test_stored_numbers_ignore_the_style_of_text_cells(read, tmp_path):
    rows = [PRICES.strip().split(";"), ["A", "2024-12-31", 1.234, "EUR"], ["B", "2024-12-31", "1.234,5", "EUR"]]
    assert read(workbook(tmp_path / "mixed.xlsx", one=rows)).column("price") == [1.234, 1234.5]


@pytest.mark.parametrize(
    ("name", "encoding"), [("Müller Société", "cp1252"), ("Газпром нефть", "cp1251"), ("Łódź Spółka", "cp1250")]
)
def test_code_pages(read, name, encoding):
    found = read((HEADER + ROW.replace("Alpha", name)).encode(encoding))
    assert (found.column("name"), found.checks) == ([name], ["assumed_encoding"])


def test_look_alike_text_is_one_text(read):
    assert read(HEADER + ROW.replace("Alpha", "\xa0Fondo\xa0N\u0303 ")).column("name") == ["Fondo Ñ"]


def test_hostile_names_stay_text(read):
    name = "x'); drop table raw.loads; -- {{ ref('a') }} {}"
    found = read(f"portfolio_id,as_of_date,security_id,weight,country\n{name},2024-12-31,{name},1,{name}\n")
    assert found.column("portfolio_id") == found.column("security_id") == [name]


def test_row_numbers_survive_line_breaks_and_repeated_headers(read):
    found = read(HEADER + ROW.replace("Alpha", '"One\n\nTwo"') + "\n" + HEADER + ROW.replace("Alpha", '="007"'))
    assert (found.column("source_row"), found.column("name")) == ([2, 5], ["One\n\nTwo", "007"])


def test_row_numbers_in_a_file_that_is_read_in_parallel(read):
    rows = 2 * 4 * limits.ROW_BYTES // 500
    content = HEADER + ROW.replace("Alpha", "x" * 500) * rows + "\nP,2024-12-31,B,oops,EUR,Beta\n" + ROW
    assert f"row {rows + 3}, column market_value" in read.refusal(content)


def test_rows_that_omit_their_empty_endings(read):
    found = read(HEADER + ROW + "P,2024-12-31,B,2,EUR\nP,2024-12-31,C,3,EUR\n")
    assert (found.column("market_value"), found.checks) == ([100, 2, 3], ["short_rows"])


def test_a_sparse_last_row_is_not_a_footer(read):
    found = read("issuer_id,as_of_date,waste_t,work_deaths,hours_worked,board_women\nA,2024,1,,,\n#7,2024,2,,,\n")
    assert found.cells("waste_t") == [1, 2]


def test_every_sheet_of_a_workbook_is_read_or_reported(read, tmp_path):
    path = workbook(
        tmp_path / "book.xlsx",
        notes=[["Name", "Value"], ["Author", "nobody"]],
        lines=[HEADER.strip().split(","), ROW.strip().split(",")],
        rates=[["date", "currency", "per_eur"], ["2024-12-31", "USD", 1.25]],
    )
    lines, rates = read.all(path)
    assert (lines.delivery.source_file, lines.checks) == ("book.xlsx[lines]", ["sheet_not_read"])
    assert rates.column("per_eur") == read(path, sheet="Rates").column("per_eur") == [1.25]


def test_gzip(read):
    assert read(gzip.compress((HEADER + ROW).encode())).column("market_value") == [100]


def test_excel_2003_xml(read):
    def row(cells, index=""):
        return f"<ss:Row{index}>" + "".join(
            f'<ss:Cell><ss:Data ss:Type="{"String" if isinstance(cell, str) else "Number"}">{cell}</ss:Data></ss:Cell>'
            for cell in cells
        )

    content = (
        '\ufeff<?xml version="1.0"?><ss:Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">'
        f'<ss:Worksheet ss:Name="Holdings"><ss:Table>{row(HEADER.strip().split(","))}</ss:Row>'
        + row(["P", "2024-12-31", "A", 1.234, "EUR", "A & B &amp; C"], ' ss:Index="5"')
        + "</ss:Row></ss:Table></ss:Worksheet></ss:Workbook>"
    )
    found = read(content)
    assert [found.column(name) for name in ("source_row", "market_value", "name")] == [[5], [1.234], ["A & B & C"]]
    assert "cut off" in read.refusal(content[:-40])


@pytest.mark.parametrize("limit", ["FILE_BYTES", "UNPACKED_BYTES", "ZIP_MEMBERS", "WORKBOOK_BYTES"])
def test_limits_on_size(read, tmp_path, monkeypatch, limit):
    with zipfile.ZipFile(tmp_path / "two.zip", "w") as archive:
        archive.writestr("one.csv", HEADER + ROW)
        archive.write(workbook(tmp_path / "two.xlsx", one=[["x"]]), "two.xlsx")
    monkeypatch.setattr(limits, limit, 1)
    assert "over the limit of 1." in read.refusal(tmp_path / "two.zip")


def test_limits_on_shape(read, tmp_path):
    assert "columns is over the limit" in read.refusal("a," * limits.COLUMNS + "a\n")
    assert "in one row is over the limit" in read.refusal(HEADER + "x" * (limits.ROW_BYTES + 1))
    with xlsxwriter.Workbook(tmp_path / "far.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "near")
        sheet.write("XFD1048576", "far")
    assert "cells in the used area" in read.refusal(tmp_path / "far.xlsx")


def test_a_zoned_midnight_in_parquet_does_not_become_the_day_before(read, tmp_path):
    row = "timestamptz '2024-12-31 00:00:00+01' as date, 'USD' as currency, 1.25 as per_eur"
    read.connection.execute(f"copy (select {row}) to '{tmp_path / 'rates.parquet'}'")
    assert "unclear local day" in read.refusal(tmp_path / "rates.parquet")
