"""The options that describe a table, and the refusals that propose them. Every table is made up."""

from datetime import date

import pytest
import yaml

from sfdr_warehouse import config
from sfdr_warehouse.cli import main
from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.loading.remedies import proposed_lines

DAY = date(2024, 12, 31)
GIVEN = {"portfolio": "P", "as_of": DAY, "currency": "EUR", "asset_class": "equity"}
ALDER, BIRCH = "DE000MADE014", "FR000MADE025"
HEADER, LINES = "ISIN,Name,Market Value\n", f"{ALDER},Alder AG,6\n{BIRCH},Birch SA,3\n"
SHAPED = (
    f"Code,Name,Value\nprepared,by the back office,7\n{HEADER}{ALDER},Alder AG,6\n,memo: pledged,4\n"
    f"{BIRCH},Birch SA,3\n,Last year,8\n"
)
UNITS = (
    "name,as_of_date,currency,evic,emissions_unit,direct\n"
    "Alder,2024-12-31,EUR,1000,Mt CO2,4\nBirch,2024-12-31,EUR,1000,t CO2,2000000\n"
)
DIRECT = {"kind": "issuer_data", "columns": {"direct": "scope_1_tco2e"}}


def proposed(read, content, **options):
    """The options of the lines that a refusal gives to paste."""
    with pytest.raises(InputError) as caught:
        read.all(content, **options)
    lines = "\n".join(proposed_lines(caught.value, FileOptions(**options)))
    return config.typed_options(yaml.load(lines, yaml.BaseLoader) or {}, "")


def test_the_options_say_where_the_table_is_and_in_what_unit(read):
    found = read(SHAPED, header_row=3, last_row=6, skip_rows={"Name": ["MEMO*"]}, scale=1e5, **GIVEN)
    assert (found.column("market_value"), found.column("source_row")) == ([6e5, 3e5], [4, 6])
    assert [str(rows) for rows in found.delivery.left_out] == ["1 row (5): by skip_rows, as Name is 'MEMO*'"]
    assert found.checks == ["rows_left_out"]


def test_a_table_above_the_header_is_no_title(read):
    first = f"ISIN,Name,Maturity,Value\n{BIRCH},Birch SA,2031-06-30,1\n"
    found = read(f"As of 2024-12-31\n{first}{HEADER}{LINES}", header_row=4, portfolio="P", currency="EUR")
    assert (found.column("as_of_date"), found.column("market_value")) == ([DAY, DAY], [6, 3])


def test_what_stands_past_the_last_row_is_not_lost_sight_of(read):
    assert read(HEADER + LINES, last_row=2, **GIVEN).checks == ["rows_past_the_last"]
    noted = read(f"{HEADER}{LINES}\nAll amounts in thousands\n", last_row=3, **GIVEN)
    assert noted.column("market_value") == [6000, 3000]


def test_scale_stands_in_place_of_the_file_s_own_unit(read):
    table = f"ISIN,Name,Market Value ('000)\n{LINES}"
    same, other = (read(table, scale=scale, **GIVEN) for scale in (1000, 10))
    assert (same.column("market_value"), same.checks) == ([6000, 3000], [])
    assert (other.column("market_value"), other.checks) == ([60, 30], ["assumed_values"])


def test_scale_is_for_money_unless_it_names_its_columns(read):
    table, given = "name,evic,scope_1_tco2e\nAlder,2,3\n", {"as_of": DAY, "currency": "EUR"}
    for scale, expected in ((1e6, [2e6, 3]), ({"evic": 1e6, "scope_1_tco2e": 1e3}, [2e6, 3e3])):
        found = read(table, scale=scale, **given)
        assert found.cells("evic") + found.cells("scope_1_tco2e") == expected
    assert read("portfolio_id,as_of_date,nav,currency\nP,2024-12-31,5,EUR\n", scale=1e3).column("nav") == [5000]


def test_an_option_that_has_no_effect_is_refused(read):
    assert "`scale` applies to no column" in read.refusal("portfolio_id,name\nP,Made up\n", scale=10)
    assert "Did you mean Name" in read.refusal(HEADER + LINES, skip_rows={"Nme": ["x"]}, **GIVEN)
    assert "which is empty" in read.refusal(HEADER + LINES, header_row=9, **GIVEN)


@pytest.mark.parametrize(
    ("table", "option"),
    [
        (f"{HEADER}{ALDER},Alder AG,6\n,memo: 100% pledged,see note\n{BIRCH},Birch SA,3\n", "skip_rows"),
        (f"{HEADER},Section one,\n{ALDER},Alder AG,6\n,Section two,\n{BIRCH},Birch SA,3\n", "skip_rows"),
        (f"{HEADER}{LINES}\nSector,Share,Count\nBanks,high,4\nMines,low,5\n", "last_row"),
        ("".join(f"note {n}\n" for n in range(150)) + HEADER + LINES, "header_row"),
        (f"Tunnus,Kohde,Arvo\n{LINES}", "columns"),
        (LINES, "header_row"),
        (f"ISIN,Name,Value,Value\n{ALDER},Alder AG,6,1\n{BIRCH},Birch SA,3,2\n", "columns"),
    ],
    ids=["memo", "sections", "second table", "far header", "unknown headers", "no header", "one header twice"],
)
def test_the_proposed_lines_get_past_the_refusal(read, table, option):
    lines = proposed(read, table, **GIVEN)
    found = read(table, **GIVEN, **lines)
    assert option in lines and (found.column("isin"), found.column("market_value")) == ([ALDER, BIRCH], [6, 3])


def test_a_column_of_units_is_asked_about_and_then_used(read):
    lines = proposed(read, UNITS, **DIRECT)
    assert lines == {"units": {"direct": "emissions_unit"}}
    found = read(UNITS, **DIRECT, **lines)
    assert (found.cells("scope_1_tco2e"), found.cells("evic")) == ([4e6, 2e6], [1000, 1000])
    assert read(UNITS.replace("Mt", "t"), **DIRECT).cells("scope_1_tco2e") == [4, 2e6]
    for unit, said in (("bushels", "not a known unit"), ("GWh", "cannot be turned"), ("MT", "metric"), ("", "no unit")):
        assert said in read.refusal(UNITS.replace("Mt CO2", unit), **DIRECT, **lines)


def test_units_of_money_give_the_currency_too(read):
    found = read("name,revenue,u\nAlder,2,USD m\nBirch,3,TEUR\n", as_of=DAY, units={"revenue": "u"})
    assert (found.cells("revenue"), found.cells("revenue", "currency")) == ([2e6, 3e3], ["USD", "EUR"])
    table = f"ISIN,Market Value,In\n{ALDER},6,thousands\n{BIRCH},3,millions\n"
    assert read(table, **GIVEN).checks == ["column_not_understood"]
    assert read(table, units={"Market Value": "In"}, **GIVEN).column("market_value") == [6e3, 3e6]


@pytest.mark.parametrize("years", ["2023,2024,2025", "FY23,FY24,FY25", "31/12/2023,31/12/2024,31/12/2025"])
@pytest.mark.parametrize(("label", "code"), [("ISIN", "{}"), ("Code", "{}(WC18100)"), ("", "{}")])
def test_years_across(read, years, label, code):
    table = f"NAME,{label},{years}\nAlder,{code.format(ALDER)},9,10,#NA\nBirch,{code.format(BIRCH)},20000.4,8,NA\n"
    assert "row 1: The columns from" in (said := read.refusal(table, as_of=DAY)) and "years" in said
    found = read(table, field="evic", scale=1e6, currency="EUR")
    assert (found.cells("evic_fy2024"), found.cells("isin", "text_value")) == ([1e7, 8e6], [ALDER, BIRCH])
    assert (found.cells("evic_fy2025"), set(found.column("as_of_date"))) == ([], {DAY})


def test_other_dates_across(read):
    table = f"ISIN,Q3 2024,Dec 2024\n{ALDER},9,10\n{BIRCH},,8\n"
    prices = read(table, field="price", currency="EUR").tables["prices"]
    assert sorted((row["price"], row["as_of_date"]) for row in prices) == [(8, DAY), (9, date(2024, 9, 30)), (10, DAY)]
    assert [each.cells("evic") for each in read.all(table, field="evic", currency="EUR")] == [[9], [10, 8]]
    assert read("Country,2023\nSpain,48\n", field="population", scale=1e6).cells("population_fy2023") == [48e6]


def test_two_measures_across_are_not_mixed(read):
    table = f"ISIN,Scope 1 2024 (kt),Scope 2 2024 (kt)\n{ALDER},1,2\n"
    lines = proposed(read, table, field="scope_1_tco2e")
    assert read(table, field="scope_1_tco2e", **lines).cells("scope_1_tco2e_fy2024") == [1000]


def run(capsys, *arguments):
    with pytest.raises(SystemExit) as ended:
        main(list(map(str, arguments)))
    return ended.value.code, " ".join("".join(capsys.readouterr()).split())


def test_the_dry_run_shows_how_a_file_was_understood(tmp_path, capsys):
    (file := tmp_path / "h.csv").write_text(SHAPED)
    flags = "--portfolio P --as-of 2024-12-31 --currency EUR --asset-class equity --header-row 3 --last-row 6"
    flags += " --skip-rows Name=memo* --scale 1000 --dry-run"
    code, said = run(capsys, "load", file, "--warehouse", tmp_path / "w.duckdb", *flags.split())
    assert code == 0 and "Market Value -> market_value" in said and "equity: EUR 9,000.00 in 2 lines" in said
    assert "rows left out 1 row (5): by skip_rows" in said and "h.csv: Left out 1 row (5)" in said


def test_init_and_a_refusal_give_the_lines(tmp_path, capsys):
    (folder := tmp_path / "in").mkdir()
    (folder / "d.csv").write_text(UNITS.replace("direct", "scope_1_tco2e"))
    (folder / "y.csv").write_text(f"ISIN,2023,2024\n{ALDER},1,2\n")
    line = "units: {scope_1_tco2e: emissions_unit}"
    code, said = run(capsys, "load", folder, "--warehouse", tmp_path / "w.duckdb")
    assert code == 1 and f"- path: d.csv {line}" in said and "- path: y.csv field:" in said
    run(capsys, "init", folder, "--no-ask")
    written = (folder / "sfdr.yml").read_text()
    assert f"# {line}" in written and "# field: " in written
