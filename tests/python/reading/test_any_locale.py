"""A table written in any locale and container reads back the same."""

import csv
import io
import zipfile
from datetime import date
from decimal import Decimal

import duckdb
import pytest
import xlsxwriter
from babel.dates import format_date
from babel.numbers import format_currency, format_decimal
from hypothesis import given, settings
from hypothesis import strategies as st

from sfdr_warehouse.reading import country_code, numbers, parse_date, parse_number

LOCALES = ["en_GB", "en_US", "de_DE", "de_CH", "es_ES", "fr_FR", "it_IT", "sv_SE", "en_IN"]
HEADER = ["portfolio_id", "as_of_date", "security_id", "name", "market_value", "currency", "quantity"]
seeded = settings(derandomize=True, deadline=None, database=None)

amounts = st.integers(-(10**12), 10**12).map(lambda cents: Decimal(cents) / 100)
days = st.dates(date(2001, 1, 1), date(2040, 12, 31))
names = st.text("abcXYZ éñüß&;,|'\"{}=%", min_size=1, max_size=12).map(lambda text: f"A{text}z")
lines = st.lists(st.tuples(days, names, amounts, st.integers(0, 10**7)), max_size=6).map(
    # The first line settles the day's place and the decimal mark.
    lambda rows: [(date(2024, 12, 31), "Société Générale", Decimal("1234567.25"), 1500), *rows]
)


def spell_amount(amount, locale, style):
    if style == "brackets":
        digits = format_decimal(abs(amount), "#,##0.00", locale=locale)
        return f"({digits})" if amount < 0 else digits
    if style == "currency":
        return format_currency(amount, "EUR", locale=locale)
    return format_decimal(amount, "#,##0.00" if style == "grouped" else "0.00", locale=locale)


def spell_day(day, locale, style):
    return str((day - date(1899, 12, 30)).days) if style == "serial" else format_date(day, style, locale=locale)


def assert_same(found, rows):
    expected = [(day, name, float(amount), quantity) for day, name, amount, quantity in rows]
    columns = (found.column(name) for name in ("as_of_date", "name", "market_value", "quantity"))
    assert list(zip(*columns, strict=True)) == expected


@settings(seeded, max_examples=60)
@given(
    rows=lines,
    locale=st.sampled_from(LOCALES),
    number_style=st.sampled_from(["bare", "grouped", "brackets", "currency"]),
    date_style=st.sampled_from(["short", "medium", "long", "yyyyMMdd", "dd-MMM-yyyy", "serial"]),
    separator=st.sampled_from(",;\t|"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]),
    ending=st.sampled_from(["\n", "\r\n", "\r"]),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    dressed=st.booleans(),
)
def test_text_reads_back(read, rows, locale, number_style, date_style, separator, encoding, ending, quoting, dressed):
    table = [[f" {name.replace('_', ' ').title()} " if dressed else name for name in HEADER]]
    for at, (day, name, amount, quantity) in enumerate(rows):
        value, count = spell_amount(amount, locale, number_style), format_decimal(quantity, locale=locale)
        table += [["P", spell_day(day, locale, date_style), f"S{at}", name, value, "EUR", count], *[[]] * dressed]
    if dressed:
        table = [["Made-up holdings"], [], *table, ["Source: nobody"]]
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=ending, quoting=quoting).writerows(table)
    content = text.getvalue()
    if encoding == "cp1252":
        content = content.replace("\u202f", "\xa0").replace("−", "-")
    found = read(content.encode(encoding))
    assert_same(found, rows)
    assert found.column("source_row") == [4 + 2 * at if dressed else 2 + at for at in range(len(rows))]


@settings(seeded, max_examples=15)
@given(rows=lines, container=st.sampled_from(["xlsx", "parquet", "zip"]))
def test_containers_read_back(read, rows, container):
    table = [
        ["P", day, f"S{at}", name, float(amount), "EUR", quantity]
        for at, (day, name, amount, quantity) in enumerate(rows)
    ]
    path = read.folder / f"input.{container}"
    if container == "xlsx":
        with xlsxwriter.Workbook(path, {"default_date_format": "dd/mm/yy"}) as book:
            sheet = book.add_worksheet()
            for at, row in enumerate([HEADER, *table]):
                sheet.write_row(at, 1, row)
    elif container == "parquet":
        import pyarrow.parquet

        pyarrow.parquet.write_table(pyarrow.table(dict(zip(HEADER, zip(*table, strict=True), strict=True))), path)
    else:
        text = io.StringIO()
        csv.writer(text).writerows([HEADER, *table])
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("out/holdings.csv", text.getvalue())
            archive.writestr("__MACOSX/out/._holdings.csv", b"\0\5")
    found = read(path)
    assert_same(found, rows)
    assert found.column("source_row") == list(range(2, len(rows) + 2))


@settings(seeded, max_examples=30)
@given(
    cells=st.lists(st.from_regex(r"[-(+]?(€ ?|CHF )?[0-9.,' ]{1,9}(e-?[0-9])?[%)-]?", fullmatch=True), min_size=20),
    style=st.sampled_from([numbers.POINT, numbers.COMMA, numbers.DOTS]),
)
def test_python_and_sql_read_numbers_alike(cells, style):
    cells = [cell for cell in cells if style != numbers.DOTS or not cell.isdigit()]
    value = numbers.value_sql("cell", style, {"€", "CHF"}, is_plain=False)
    found = duckdb.execute(f"select {value} from (select unnest(?::varchar[]) as cell)", [cells]).fetchall()
    assert [number for (number,) in found] == pytest.approx([parse_number(cell, style) for cell in cells])


@pytest.mark.parametrize(
    ("text", "style", "expected"),
    [
        ("1.234,56-", ",", -1234.56),
        ("(€ 1 234,5)", ",", -1234.5),
        ("1'234.50 CHF", ".", 1234.5),
        ("12,5 %", ",", 0.125),
        ("1.5E-3", ".", 0.0015),
        ("$ 16.098.027.00", "dots", 16_098_027),
        *[(text, ".", None) for text in ("1,23", "12,34,5", "1.2.3", "NaN", "inf", "1_000", "12 MLN", "--5", "(-5)")],
    ],
)
def test_number_spellings(text, style, expected):
    assert parse_number(text, style) == expected


@pytest.mark.parametrize(
    "text",
    [
        "31.Mrz.2024",
        "31 de marzo de 2024",
        "March 31st, 2024",
        "2024-03-31T23:00:00Z",
        "45382",
        "31/Mar/24",
        "2024/3/31",
    ],
)
def test_date_spellings(text):
    assert parse_date(text) == date(2024, 3, 31)


@pytest.mark.parametrize("text", ["31/02/2024", "2024", "12", "March 2024", "0001-01-01"])
def test_what_is_not_a_date(text):
    assert parse_date(text) is None


def test_countries_in_six_languages():
    names = ["Germany", "Alemania", "Deutschland", "Allemagne", "Germania", "Tyskland", "de", "DEU"]
    assert {country_code(name) for name in names} == {"DEU"}
    assert [country_code(name) for name in ("NA", "The Netherlands", "European Union")] == ["NAM", "NLD", None]
