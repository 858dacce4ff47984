"""Publishing on the real project: a copy of the demo publishes 2024, and then gets corrected holdings."""

import csv
import json
import shutil
from types import SimpleNamespace

import docx
import duckdb
import pytest

import guide

STATEMENT = """
    select * exclude (recomputed_value) from marts.pai_statement where year = 2024 order by portfolio_id, metric_id
"""
VALUES = "select portfolio_id, metric_id, value from marts.pai_statement where year = 2024 order by all"
FUNDS = ("--portfolio", "global_equity", "--portfolio", "BALANCED")
REPORTS = """
    select * exclude (publication_id, recomputed_value, has_drifted) from marts.periodic_figures
    where year = 2025 and portfolio_id in ('GLOBAL_EQUITY', 'BALANCED') order by all
"""
DRIFTED = "select distinct portfolio_id from marts.pai_statement_drift where has_drifted order by 1"


def query(warehouse, sql):
    with duckdb.connect(warehouse, read_only=True) as connection:
        return connection.execute(sql).fetchall()


def write_doubled_holdings(source, target):
    with source.open(encoding="utf-8") as file:
        lines = [row for row in csv.DictReader(file) if row["portfolio_id"] == "PENSION"]
    lines = [row for row in lines if row["as_of_date"].startswith("2024")]
    for row in lines:
        row |= {name: f"{2 * float(row[name]):.2f}" for name in ("market_value", "quantity") if row[name]}
    with target.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, lines[0])
        writer.writeheader()
        writer.writerows(lines)


@pytest.fixture(scope="module")
def cycle(sfdr, demo_warehouse, tmp_path_factory):
    folder = tmp_path_factory.mktemp("filing")
    warehouse = shutil.copy(demo_warehouse, folder)

    def export(name):
        output = sfdr("export", "statement", "--year", 2024, "--out", name, cwd=folder).stdout
        return output, (folder / name).read_text(encoding="utf-8")

    seen = SimpleNamespace(warehouse=warehouse, folder=folder, draft=query(warehouse, VALUES))
    for command in guide.PUBLISHING:
        sfdr(*command, cwd=folder)
        if command[0] == "publish":
            seen.dbt_results = json.loads(next(folder.glob(".sfdr/**/run_results.json")).read_bytes())["results"]
    seen.draft_reports = query(warehouse, REPORTS)
    seen.periodic = json.loads(sfdr("publish", "--periodic", "--year", 2025, *FUNDS, "--json", cwd=folder).stdout)
    seen.published, seen.drifted = query(warehouse, STATEMENT), query(warehouse, DRIFTED)
    seen.first_export, seen.first_page = export("first.html")

    (folder / "later").mkdir()
    write_doubled_holdings(demo_warehouse.parent / "demo/books/holdings.csv", folder / "later/holdings.csv")
    (folder / "later/published.csv").write_text("portfolio_id,year,metric_id,value\nENTITY,2021,T1.2,400\n")
    (folder / "later/policy.csv").write_text("portfolio_id,esg_best_quartile\nEURO_BOND,1\nGLOBAL_EQUITY,1\n")
    seen.build = sfdr("build", "later", cwd=folder).stdout
    seen.second_export, seen.second_page = export("second.html")
    return seen


def test_publishing_freezes_the_draft_and_a_funds_own_published_figure(cycle):
    frozen = query(cycle.warehouse, "select portfolio_id, metric_id, value from raw.published_statements order by all")
    assert frozen == cycle.draft
    assert ("EUROPE_VALUE", "T1.2", 571) in frozen
    assert cycle.drifted == [("EUROPE_VALUE",)]
    assert "Draft" not in cycle.first_page
    assert "--restate" not in cycle.first_export


def test_publishing_audits_table_1_of_every_portfolio(cycle):
    [audit] = [result for result in cycle.dbt_results if "table_1_agrees" in result["unique_id"]]
    assert audit["status"] == "pass"
    assert "'ENTITY'" not in audit["compiled_code"]


def test_the_guide_ends_with_the_files_that_it_names(cycle):
    assert "principal adverse impacts" in " ".join(
        each.text for each in docx.Document(cycle.folder / "pai-2024.docx").paragraphs
    )
    assert len((cycle.folder / "eet-2024.csv").read_text(encoding="utf-8").splitlines()) > 1


def test_later_loads_leave_the_statement_as_it_was(cycle):
    assert query(cycle.warehouse, STATEMENT) == cycle.published
    assert cycle.second_page == cycle.first_page


def test_the_next_years_change_starts_from_the_published_figure(cycle):
    # PENSION's holdings of 2024 were doubled after publication, so the recomputed total is twice the published one.
    where = "portfolio_id = 'PENSION' and year = 2025 and metric_id = 'T1.1.total'"
    [(start, restatement)] = query(
        cycle.warehouse, f"select start_value, restatement from marts.pai_changes where {where}"
    )
    assert restatement == pytest.approx(start)


def test_the_drift_shows_what_would_differ(cycle):
    assert query(cycle.warehouse, DRIFTED) == [("ENTITY",), ("EUROPE_VALUE",), ("PENSION",)]
    doubled = """
        select relative_difference, has_drifted from marts.pai_statement_drift
        where portfolio_id = 'PENSION' and metric_id in ('T1.1.total', 'T1.2') order by metric_id
    """
    total, footprint = query(cycle.warehouse, doubled)
    assert total == (pytest.approx(1), True)
    assert footprint == (pytest.approx(0, abs=1e-9), False)


def test_the_commands_tell_of_the_drift_and_the_way_to_restate(sfdr, cycle):
    restate = "sfdr publish --year 2024 --restate"
    assert "(ENTITY, EUROPE_VALUE, PENSION)" in cycle.build and restate in cycle.build
    assert "would differ today (ENTITY)" in cycle.second_export
    assert "the figures for 2021 were loaded or changed since" in cycle.second_export
    assert "would differ today (EUROPE_VALUE)" in sfdr("export", "eet", "--year", 2024, cwd=cycle.folder).stdout
    again = sfdr("publish", "--year", 2024, cwd=cycle.folder, check=False)
    assert again.returncode == 1 and "--restate" in again.stderr


def test_a_year_that_the_firm_published_by_other_means_is_not_published_again(sfdr, cycle):
    refused = sfdr("publish", "--year", 2023, cwd=cycle.folder, check=False)
    assert refused.returncode == 1 and "by other means" in refused.stderr


def test_a_periodic_report_is_frozen_as_drafted_with_its_earlier_period(cycle):
    assert [each["portfolio_id"] for each in cycle.periodic["publications"]] == ["GLOBAL_EQUITY", "BALANCED"]
    assert {row[2] for row in cycle.draft_reports} == {2023, 2024, 2025}  # 2023 was made elsewhere
    assert query(cycle.warehouse, REPORTS) == cycle.draft_reports
    [(settings, texts)] = query(cycle.warehouse, "select settings, texts from raw.periodic_publications limit 1")
    assert json.loads(settings)["fund_policies.GLOBAL_EQUITY.environmental_revenue_threshold"] == "0.2"
    assert {row["portfolio_id"] for row in json.loads(texts)} == {None, "ENTITY"}  # and not SUSTAINABLE's


def test_a_stricter_policy_shows_as_drift_and_leaves_the_eet_as_published(sfdr, cycle):
    assert query(cycle.warehouse, "select portfolio_id, year from marts.periodic_reports where has_drifted") == [
        ("GLOBAL_EQUITY", 2025)
    ]
    [(published, today, eet)] = query(
        cycle.warehouse,
        """select value, recomputed_value, promotes_share from marts.periodic_figures
        join marts.eet_products using (portfolio_id, year)
        where portfolio_id = 'GLOBAL_EQUITY' and period_year = 2025 and year = 2025 and measure = 'promotes_share'""",
    )
    assert today < published == eet
    assert "periodic reports for 2025 stand, but would differ today (GLOBAL_EQUITY)" in cycle.build


@pytest.mark.parametrize(
    "options, expected",
    [
        (["--periodic", "--portfolio", "balanced"], "give --restate"),
        (["--periodic", "--portfolio", "EURO_BOND", "--restate", "--reason", "x"], "Leave out --restate"),
        (["--portfolio", "BALANCED"], "add --periodic"),
    ],
)
def test_publishing_a_periodic_report_twice_takes_a_reason(sfdr, cycle, options, expected):
    refused = sfdr("publish", "--year", 2025, *options, cwd=cycle.folder, check=False)
    assert refused.returncode == 1 and expected in refused.stderr


def test_the_record_verifies_after_later_loads(sfdr, cycle):
    publications = json.loads(sfdr("verify", "--json", cwd=cycle.folder).stdout)["publications"]
    found = {(each["document"], each["has_checksum"], each["is_intact"]) for each in publications}
    assert found == {("statement", True, True), ("periodic", True, True)}
