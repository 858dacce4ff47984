import csv
from datetime import date

import openpyxl
import pytest

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.explaining import ask, break_down, disclosures
from sfdr_warehouse.explaining.listing import write_list, write_rows
from sfdr_warehouse.explaining.moving import why_it_moved
from sfdr_warehouse.explaining.narrating import Line, tell
from sfdr_warehouse.store.database import scalar

JUNE = date(2025, 6, 30)


def exported(breakdown, path):
    write_list(breakdown, path)
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def total(rows):
    return sum(float(row["contribution"] or 0) for row in rows)


def told(breakdown):
    return "\n".join(item.text if isinstance(item, Line) else str(item.rows) for item in tell(breakdown, 3))


@pytest.mark.parametrize("metric", ["T1.1.total", "T1.6.C", "T1.16.share", "T1.18", "T2.16"])
def test_a_years_list_sums_to_the_statement(db, tmp_path, metric):
    query = "select value from marts.pai_statement where portfolio_id = 'ENTITY' and year = 2025 and metric_id = ?"
    rows = exported(break_down(db, ask(db, "ENTITY", metric, year=2025)), tmp_path / "x.csv")
    assert total(rows) == pytest.approx(scalar(db, query, [metric]), rel=1e-9) and total(rows) > 0
    assert len({row["as_of_date"] for row in rows}) == 4 and "Made-up" in rows[0]["notice"]


@pytest.mark.parametrize(("metric", "group"), [("footprint", "total"), ("financed_tco2e", "sovereign")])
def test_a_carbon_list_sums_to_the_footprint(db, tmp_path, metric, group):
    query = f"select {metric} from marts.carbon_footprint where (portfolio_id, as_of_date, asset_group) = (?, ?, ?)"
    rows = exported(break_down(db, ask(db, "BALANCED", metric, JUNE, asset_group=group)), tmp_path / "x.csv")
    assert total(rows) == pytest.approx(scalar(db, query, ["BALANCED", JUNE, group]), rel=1e-9)


def test_a_date_is_traced_to_the_files_rows(db, demo_warehouse, tmp_path):
    breakdown = break_down(db, ask(db, "pension", "t1.1.scope_1", JUNE))
    line = next(line for line in breakdown.lines if (line["source_file"] or "").endswith("msci_issuers.csv"))
    [datum] = [row for row in line["inputs"] if row["field"] == "scope_1_tco2e"]

    def row_in_file(row):
        lines = (demo_warehouse.parent / "demo" / row["source_file"]).read_text(errors="replace").split("\n")
        return lines[row["source_row"] - 1]

    assert str(int(datum["number_value"])) in row_in_file(datum)
    assert line["positions"][0]["security_id"] in row_in_file(line["positions"][0])
    assert line["contribution"] == pytest.approx(line["net_value_eur"] / line["evic_eur"] * datum["number_value"])
    assert any(" > " in row["look_through_path"] for line in breakdown.lines for row in line["positions"])
    for words in ("sum of value / EVIC x scope_1_tco2e", "held in PENSION", ", row ", "no EVIC", "Made-up"):
        assert words in told(breakdown)

    line["investee_name"] = "=1+1"
    assert "'=1+1" in [row["investee_name"] for row in exported(breakdown, tmp_path / "x.csv")]
    write_list(breakdown, tmp_path / "x.xlsx")
    book = openpyxl.load_workbook(tmp_path / "x.xlsx")
    header, *rows = book["Contributions"].values
    assert sum(row[header.index("contribution")] or 0 for row in rows) == pytest.approx(breakdown.value, rel=1e-9)
    assert {cell.data_type for sheet in book for row in sheet.rows for cell in row if cell.value == "=1+1"} == {"s"}


def test_a_null_quarter_is_left_out_and_drift_is_told(db, tmp_path):
    where = "where portfolio_id = 'US_EQUITY' and year = 2025 and metric_id = 'T1.3'"
    db.execute(f"create temp table quarters as from marts.pai_quarters {where}")
    db.execute("update quarters set value = null where as_of_date = ?", [JUNE])
    db.execute("create or replace view marts.pai_quarters as from quarters")
    mean = scalar(db, "select sum(value) / 3 from quarters")
    db.execute(f"update marts.pai_statement set value = 111, is_published = true, recomputed_value = ? {where}", [mean])
    breakdown = break_down(db, ask(db, "US_EQUITY", "T1.3", year=2025))
    assert total(exported(breakdown, tmp_path / "x.csv")) == pytest.approx(mean, rel=1e-9)
    for words in (") / 3 = ", "want of a result: 2025-06-30", "The published figure, 111, differs"):
        assert words in told(breakdown)


def test_figures_with_nothing_behind_them(db, tmp_path):
    assert "not applicable" in told(break_down(db, ask(db, "US_EQUITY", "T1.17")))
    published = break_down(db, ask(db, "ENTITY", "T1.1.scope_1", year=2023))
    assert "cannot be taken apart" in told(published)
    with pytest.raises(SfdrError, match="no list"):
        write_list(published, tmp_path / "x.csv")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("PENSION", "T9"), r"no metric T9.*T1\.1, .*footprint"),
        (("PENSION", "T1.1.scope_9"), r"one of: T1\.1\.scope_1, "),
        (("PENSION", "T1.2", date(2025, 1, 1)), "no holdings at 2025-01-01.*2025-12-31"),
        (("PENSION", "T1.2", None, 2001), "2024, 2025"),
        (("PENSION", "footprint", None, 2025), "for dates, not years"),
    ],
)
def test_refusals_list_what_there_is(db, arguments, message):
    with pytest.raises(SfdrError, match=message):
        ask(db, *arguments)


@pytest.mark.parametrize("metric, sovereigns", [("taxonomy.capex", True), ("Taxonomy.CapEx.ex_sovereigns", False)])
def test_the_list_of_an_alignment_sums_to_the_mart(db, tmp_path, metric, sovereigns):
    query = """
        select aligned_share from marts.taxonomy_alignment
        where portfolio_id = 'BALANCED' and as_of_date = ? and kpi = 'capex' and includes_sovereigns = ?
    """
    found = disclosures.explain(db, "BALANCED", metric, JUNE, None, 3)
    write_rows(found.rows, tmp_path / "x.csv", is_made_up=found.is_made_up)
    with (tmp_path / "x.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert total(rows) == pytest.approx(scalar(db, query, [JUNE, sovereigns])) and total(rows) > 0
    assert {row["data_file"] for row in rows} >= {"vendors/made_up_msci_issuers.csv"} and "Made-up" in rows[0]["notice"]


def test_a_name_breach_is_explained_down_to_the_revenues_row(db):
    text = "\n".join(line.text for line in disclosures.explain(db, "SUSTAINABLE", "name", None, None, 1).story)
    assert 'PAB exclusions, for "sustainable": breached' in text
    assert "coal_revenue_share = 0.03 (research/issuer_data.csv, row" in text
    assert "no term" in disclosures.explain(db, "BALANCED", "name", None, None, 1).story[-1].text
    with pytest.raises(SfdrError, match="Give --as-of"):
        disclosures.explain(db, "SUSTAINABLE", "name", None, 2025, 1)


def test_a_financial_years_alignment_sums_to_the_periodic_report(db):
    query = """
        select aligned_share from marts.periodic_taxonomy
        where portfolio_id = 'EURO_BOND' and year = 2025 and kpi = 'turnover' and not includes_sovereigns
    """
    rows = disclosures.explain(db, "EURO_BOND", "taxonomy.turnover.ex_sovereigns", None, 2025, 1).rows
    assert total(rows) == pytest.approx(scalar(db, query)) and len({row["as_of_date"] for row in rows}) == 4
    with pytest.raises(SfdrError, match="It has one for: 2024"):
        disclosures.explain(db, "EURO_BOND", "taxonomy", None, 2019, 1)


def test_a_year_tells_why_it_moved_and_who_moved_it(db):
    where = "where portfolio_id = 'EUROPE_VALUE' and year = 2025 and metric_id = 'T1.2'"
    heading, grid, *_ = why_it_moved(db, ask(db, "EUROPE_VALUE", "T1.2", year=2025), 2)
    assert "Why it moved from 2024: 571 to " in heading.text and len(grid.rows) == 3
    restated = scalar(db, f"select restatement from marts.pai_changes {where}")
    assert float(grid.rows[0][grid.headers.index("Restatement")]) == pytest.approx(restated, rel=0.01)
    largest = f"select arg_max(investee_name, abs(change)) from marts.pai_changes_by_investee {where}"
    assert grid.rows[1][0] == scalar(db, largest)
    assert "causes are unknown" in why_it_moved(db, ask(db, "ENTITY", "T1.2", year=2024), 2)[-1].text
    assert why_it_moved(db, ask(db, "ENTITY", "T1.2", as_of=JUNE), 2) == []
