import re
from datetime import date

import pytest

from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.exports.eet import write_eet
from sfdr_warehouse.exports.eet.figures import metric_fields
from sfdr_warehouse.exports.eet.template import as_number, fields
from sfdr_warehouse.project import seed
from sfdr_warehouse.sources import read_file
from sfdr_warehouse.store.database import connect, create, records, scalar


@pytest.fixture
def export(db, tmp_path):
    """Gives what was reported, and each fund's row by field number, split as the simplest recipient would."""

    def export(*portfolios, year=2025):
        written = write_eet(db, year, tmp_path / "eet.csv", portfolios)
        header, *lines = (line.split("|") for line in (tmp_path / "eet.csv").read_text(encoding="utf-8").splitlines())
        assert header == [field.name for field in fields().values()]
        rows = [dict(zip(fields(), line, strict=True)) for line in lines]
        names = written.funds if len(written.funds) == len(rows) else written.share_classes
        return written, dict(zip(names, rows, strict=True))

    return export


def test_the_fields_are_the_templates(shared):
    lines = (shared / "reference/eet-fields.tsv").read_text(encoding="utf-8").splitlines()
    rows = [line.split("\t") for line in lines if line[:1].isdigit()]
    assert [(field.name, field.need) for field in fields().values()] == [(r[1], r[4].strip("O")) for r in rows]


def test_each_metric_goes_into_fields_of_its_unit():
    assert len(fields()) == 616
    units = {row["metric_id"]: row["unit"] for row in seed("pai_metrics")}
    for metric_id, (value, coverage, eligible) in metric_fields().items():
        assert (fields()[value].type == "share") == (units[metric_id] == "share"), metric_id
        assert fields()[coverage].name.endswith("Coverage") and fields()[eligible].name.endswith("Assets")
    assert [as_number(1.5e-9), as_number(2.5e13), as_number(-0.0)] == ["0.0000000015", "25000000000000", "0"]


def test_a_row_per_fund_with_the_marts_figures(db, export):
    written, rows = export()
    assert list(rows) == scalar(
        db, "select list(portfolio_id order by portfolio_id) from marts.portfolios where kind = 'fund'"
    )
    row, where = rows["SUSTAINABLE"], "where portfolio_id = 'SUSTAINABLE' and as_of_date = '2025-12-31'"
    [shares] = records(
        db,
        """select avg(columns('_share')) from marts.sustainable_shares
        where portfolio_id = 'SUSTAINABLE' and year(as_of_date) = 2025""",
    )
    minimums = dict(
        db.execute(f"select commitment, minimum_share from marts.sustainable_commitments {where}").fetchall()
    )
    pai = {
        r["metric_id"]: r
        for r in records(db, "from marts.pai_statement where portfolio_id = 'SUSTAINABLE' and year = 2025")
    }
    expected = {
        "30260": pai["T1.2"]["value"],
        "30280": pai["T1.2"]["coverage_share"],
        "30290": pai["T1.2"]["eligible_share"],
        "31090": pai["T1.13"]["value"],
        "30140": pai["T1.1.scope_1"]["value"] + pai["T1.1.scope_2"]["value"],
        "20490": shares["promotes_share"],
        "20500": 1 - shares["sustainable_share"],  # it is under Article 9
        "20510": shares["sustainable_share"],
        "20520": shares["promotes_share"] - shares["sustainable_share"],
        "20530": shares["environmental_share"],
        "20540": shares["taxonomy_aligned_share"],
        "20550": shares["other_environmental_share"],
        "20560": shares["social_share"],
        "20400": minimums["promoting"],
        "20420": minimums["sustainable"],
        "20220": minimums["environmental"],
        "20440": minimums["environmental"],
        "20470": minimums["social"],
        "70010": scalar(db, f"select max(nav_eur) from marts.carbon_footprint {where}"),
    }
    assert {code: float(row[code]) for code in expected} == pytest.approx(expected, rel=1e-9)
    assert [row[code] for code in ("00010", "20010", "30000", "30010", "20180")] == [
        "V1.1.3",
        "1",
        "Q",
        "2025-12-31",
        "",
    ]
    assert "Made-up" in row["00020"] and any("draft" in warning for warning in written.warnings)
    assert [rows["EURO_BOND"][code] for code in ("20150", "20480", "30010")] == ["2025-09-30"] * 2 + ["2025-12-31"]
    assert "DE" in rows["EURO_BOND"]["100010"].split(";")
    empty = {field.name for code, field in fields().items() if field.is_mandatory and not row[code]}
    assert empty == {
        name for part in (written.missing, written.uncovered) for name in part if "SUSTAINABLE" in part[name]
    }


def test_unknown_is_empty_and_doubts_are_told(db, export):
    change = "update marts.pai_statement set {} where portfolio_id = 'PENSION' and metric_id = '{}'"
    db.execute(change.format("value = null, coverage_share = 0", "T1.8"))
    db.execute(change.format("value = 0, coverage_share = 0, eligible_share = 0", "T1.17"))
    db.execute(change.format("value = 0.25, method = 'datia'", "T1.16.count"))
    db.execute("update marts.periodic_figures set value = 0 where section = 'allocation'")
    written, rows = export("PENSION")
    row = rows["PENSION"]
    assert [row[code] for code in ("30900", "30920", "31290", "31320", "20510", "31210")] == ["", "0", "", "0", "", "1"]
    assert [row["20000"], row["20010"], row["100000"]] == ["PENSION", "99", ""]
    assert any("ESAs' denominators" in warning for warning in written.warnings)


def test_it_loads_back_with_the_same_figures(db, export, tmp_path):
    export()
    with connect(tmp_path / "other.duckdb") as other:
        create(other)
        [delivery] = read_file(tmp_path / "eet.csv", FileOptions(), other)
        cells = records(other, f"from {delivery.tables['eet']}")
    assert {(cell["subject"], cell["as_of_date"]) for cell in cells} == {("fund", date(2025, 12, 31))}
    isins = {cell["source_row"]: cell["text_value"] for cell in cells if cell["column_code"] == "20000"}
    mapped = {row["column_name"]: row["field"] for row in seed("vendor_mappings") if row["source"] == "eet"}
    loaded = {(isins[cell["source_row"]], mapped.get(cell["column_code"])): cell["number_value"] for cell in cells}
    query = """
        from marts.pai_statement join marts.portfolios using (portfolio_id)
        where year = 2025 and kind = 'fund' and coverage_share > 0 and metric_id != 'T1.16.count'
    """
    rows = [row for row in records(db, query) if row["metric_id"] in metric_fields()]
    assert len(rows) > 300
    for row in rows:
        name = re.sub("[^a-z0-9]+", "_", row["metric_id"].lower())
        back = [loaded.get((row["isin"], name + part)) for part in ("", "_coverage", "_eligible")]
        assert back == pytest.approx([row["value"], row["coverage_share"], row["eligible_share"]], rel=1e-10), name


def test_static_fields(db, load, export):
    def given(field, value, portfolio_id=None):
        return {"field": field, "value": value, "portfolio_id": portfolio_id}

    load("eet_fields", given("20030", "chf", "BALANCED"), given("10030", "old"), given("20040", "9", "SUSTAINABLE"))
    load("eet_fields", given("20030", "EUR"), given("10030_manufacturer_email", "new"), given("60", "yes"))
    load("eet_fields", given("20450", "12.5%"), given("30260", "1"), given("20600", "0.44"), given("40", "x", "TYPO"))
    load("eet_fields", given("10030", "taken back"), status="unloaded")
    db.execute("update marts.portfolios set name = ? where portfolio_id = 'BALANCED'", ['=A|B\r\n"C"\u2028D'])
    written, rows = export()
    row = rows["BALANCED"]
    assert [row[code] for code in ("20030", "10030", "00060", "20450", "20600")] == ["CHF", "new", "Y", "0.125", "0.44"]
    assert row["20020"] == "'=A/B 'C' D" and row["30260"] != "1" and rows["EURO_BOND"]["20030"] == "EUR"
    assert rows["SUSTAINABLE"]["20220"] == rows["SUSTAINABLE"]["20440"] != "" == rows["SUSTAINABLE"]["20180"]
    assert ["TYPO"] in written.warnings.values() and any("30260" in warning for warning in written.warnings)


def test_an_article_6_fund_has_no_periodic_figures(db, load, export):
    db.execute("update raw.eet_fields set field = '10030' where field like '20040%'")
    db.execute("update marts.portfolios set sfdr_article = if(portfolio_id = 'BALANCED', 6, 8)")
    load(
        "eet_fields", {"field": "20660", "value": "0.1"}, {"portfolio_id": "EURO_BOND", "field": "20040", "value": "6"}
    )
    written, rows = export()
    for fund, article in {"BALANCED": "6", "EURO_BOND": "6", "SUSTAINABLE": "8"}.items():
        assert rows[fund]["20040"] == article and rows[fund]["30020"]
        assert {bool(rows[fund][code]) for code in ("20480", "20490", "20500", "20510", "20660")} == {article == "8"}
    assert [funds for text, funds in written.warnings.items() if "sfdr_article" in text] == [["EURO_BOND"]]


def test_conditional_fields_left_empty_are_named(load, export):
    load("eet_fields", {"portfolio_id": "BALANCED", "field": "20040", "value": "0"}, {"field": "20610", "value": "0"})
    named = {code: funds for (_, code), funds in export()[0].conditional.items()}
    assert named["20050"] == ["BALANCED"] and not named.keys() & {"10020", "20610", "80020", "100010"}
    assert "SUSTAINABLE" in named["20620"] and "US_EQUITY" not in named["20620"]  # Articles 8 and 6


def test_a_row_per_share_class(db, load, export):
    insert = "insert into staging.stg_firm__share_classes (portfolio_id, share_class_id, name, currency, is_listed)"
    db.execute(f"{insert} values ('BALANCED', 'B-CHF', 'Hedged', 'CHF', true), ('BALANCED', 'B-I', null, null, true)")
    given = [("BALANCED", "20020", "One name"), ("BALANCED", "20030", "EUR"), ("B-I", "20020", "Institutional")]
    load("eet_fields", *(dict(zip(("portfolio_id", "field", "value"), each, strict=True)) for each in given))
    written, rows = export("BALANCED")
    [(isin, name)] = db.execute("select isin, name from marts.portfolios where portfolio_id = 'BALANCED'").fetchall()
    assert {tuple(row[code] for code in ("20000", "20010", "20020", "20030")) for row in rows.values()} == {
        (isin, "1", name, "EUR"),
        ("B-CHF", "99", "Hedged", "CHF"),
        ("B-I", "99", "Institutional", "EUR"),
    }
    assert len({(row["30020"], row["70010"], row["20040"]) for row in rows.values()}) == 1
    assert all(funds == ["BALANCED"] for funds in written.warnings.values())


@pytest.mark.parametrize(
    ("field", "value", "message"),
    [
        ("Manufacturer_Name", "x", "row 2, column field: .*such as 10000_Manufacturer_Name"),
        ("10020_Manufacturer_Name", "x", "column field"),
        ("20040", "Article 8", "row 2, column value: .*one of 0 6 8 9"),
        ("20450", "25", "a share from 0 to 1"),
        ("20390", "03/04/2024", "a date such as"),
    ],
)
def test_a_bad_static_field_is_refused_with_its_place(load, export, field, value, message):
    load("eet_fields", {"field": field, "value": value})
    with pytest.raises(SfdrError, match=f"own.csv.*{message}"):
        export()


def test_an_unknown_year_lists_the_years(export):
    with pytest.raises(SfdrError, match=r"No fund has figures for 2019.*2024, 2025"):
        export(year=2019)


def test_the_taxonomy_fields_are_the_periodic_reports_by_their_names(db, export):
    row = export("SUSTAINABLE")[1]["SUSTAINABLE"]
    bars = records(db, "from marts.periodic_taxonomy where portfolio_id = 'SUSTAINABLE' and year = 2025")
    bars = {(bar["kpi"], bar["includes_sovereigns"]): bar for bar in bars}
    parts = {"no_fossil": "no_gas_or_nuclear", "fossil_gas": "fossil_gas", "nuclear": "nuclear", "": "aligned"}
    codes = [code for code in fields() if 20660 <= int(code) <= 20710 or 90080 <= int(code) <= 90250]
    assert len(codes) == 24
    for code in codes:
        name = fields()[code].name.lower().replace("revenue", "turnover")
        part = next(part for words, part in parts.items() if words in name)
        bar = bars[name.rpartition("_")[2], "_incl_" in name]
        found = float(row[code]) if row[code] else None  # no investee splits its OpEx by fuel
        assert found == pytest.approx(bar[f"{part}_share"], abs=1e-9), code
    assert float(row["20790"]) == pytest.approx(bars["turnover", True]["enabling_share"]) and float(row["20790"]) > 0
    assert (row["20600"], row["20630"], row["20640"]) == ("0.05", "R", "")


def test_a_firms_own_taxonomy_figures_are_not_mixed_with_the_marts(export, load):
    load("eet_fields", {"portfolio_id": "SUSTAINABLE", "field": "20660", "value": "0.9"})
    written, rows = export()
    assert [rows["SUSTAINABLE"][code] for code in ("20660", "20670", "20600")] == ["0.9", "", "0.05"]
    assert [funds for warning, funds in written.warnings.items() if "Taxonomy" in warning] == [["SUSTAINABLE"]]


def test_it_declares_periodic_data_and_the_adverse_impacts_that_are_considered(db, load, export):
    db.execute("update marts.periodic_figures set value = 0 where portfolio_id = 'BALANCED' and measure = 'is_pai'")
    load("eet_fields", {"portfolio_id": "EURO_BOND", "field": "20100", "value": "N"})
    rows = export()[1]
    # Then whether it considers the carbon footprint, and emissions to water.
    assert {fund: [rows[fund][code] for code in ("00070", "20100", "30270", "30910")] for fund in rows} == {
        "GLOBAL_EQUITY": ["Y", "Y", "Y", "N"],
        "SUSTAINABLE": ["Y", "Y", "Y", "Y"],
        **{fund: ["Y", "N", "", ""] for fund in ("BALANCED", "EURO_BOND")},
        **{fund: ["N", "", "", ""] for fund in ("EUROPE_VALUE", "PROPERTY", "US_EQUITY")},
    }


def test_a_taxonomy_commitment_never_reads_as_zero_and_what_a_product_lacks_is_listed(export):
    written, rows = export()
    shown = {fund: [rows[fund][code] for code in ("20450", "20170", "20190", "20230")] for fund in rows}
    assert shown["EURO_BOND"] == ["0.02", "Y", "Y", ""] and shown["SUSTAINABLE"] == ["0.05", "", "", "Y"]
    assert shown["BALANCED"] == ["", "Y", "", ""]
    named = {code: set(funds) for (_, code), funds in written.conditional.items()}
    assert named["20450"] == named["20190"] == {"BALANCED", "GLOBAL_EQUITY"} and named["20570"] == {"SUSTAINABLE"}
    assert "US_EQUITY" in named["20100"] - named["20120"]


def test_a_fund_that_claims_no_alignment_says_so_in_every_field(db, export):
    db.execute("""
        update marts.periodic_figures set value = 0
        where portfolio_id = 'BALANCED' and (section = 'taxonomy' or measure = 'claims_taxonomy_alignment')
    """)
    row = export("BALANCED")[1]["BALANCED"]
    assert {row[code] for code in ("20450", "20600", "20610", "20660", "20710", "90080")} == {"0"}
    assert {row[code] for code in ("20190", "90000", "90030")} == {"N"}
