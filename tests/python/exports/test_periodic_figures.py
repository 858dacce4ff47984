"""The demo's periodic figures: their lines, and the findings that stop a publication."""

import pytest

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.explaining import periodic
from sfdr_warehouse.publishing_periodic import check_findings
from sfdr_warehouse.store.database import records, scalar


def test_the_lines_of_the_allocation_add_up_to_the_report(db):
    rows = periodic.explain(db, "BALANCED", "allocation", None, 2025, 3).rows
    [report] = records(db, "from marts.periodic_reports where portfolio_id = 'BALANCED' and year = 2025")
    for name in ("promotes_share", "taxonomy_aligned_share", "other_environmental_share", "social_share"):
        assert 0 < sum(row[name] for row in rows) == pytest.approx(report[name])


def test_the_lines_of_the_sectors_add_up_to_the_report(db):
    rows = periodic.explain(db, "EURO_BOND", "sectors", None, None, 3).rows
    assert str(max(row["as_of_date"] for row in rows)) == "2025-09-30"
    query = """select sum(net_share) from marts.periodic_sectors
        where portfolio_id = 'EURO_BOND' and year = 2025 and sector = 'Utilities'"""
    assert sum(row["net_share"] for row in rows if row["sector"] == "Utilities") == pytest.approx(scalar(db, query))


@pytest.mark.parametrize("table", ["top_investments", "indicators"])
def test_a_table_is_shown_by_quarter_end(sfdr, demo_warehouse, table):
    shown = sfdr("explain", "GLOBAL_EQUITY", table, "--warehouse", demo_warehouse).stdout
    assert "financial year 2025" in shown and "2025-03-31" in shown


@pytest.mark.parametrize(
    "fund, portfolio, day, year, stops",
    [
        ("EURO_BOND", "EURO_BOND", "2024-10-01", 2024, True),  # its year runs from October to September
        ("EURO_BOND", "EURO_BOND", "2025-09-30", 2025, True),
        ("EURO_BOND", "EURO_BOND", "2025-12-31", 2025, False),
        ("EURO_BOND", "EURO_BOND", "2024-09-30", 2024, False),  # an incomplete year is not shown beside it
        ("EURO_BOND", "BM_BOND", "2025-06-30", 2025, True),
        ("EURO_BOND", "GLOBAL_EQUITY", "2025-06-30", 2025, False),
        ("EURO_BOND", "EURO_BOND", None, 2025, False),  # the statement's
        ("EURO_BOND", None, None, None, True),
        ("EURO_BOND", None, None, 2024, True),
        ("EURO_BOND", None, None, 2023, False),
        ("GLOBAL_EQUITY", "GLOBAL_EQUITY", "2024-06-30", 2024, True),  # shown beside it, as recomputed
        ("BALANCED", "EXT_PACIFIC", "2025-06-30", 2025, True),  # looked through
    ],
)
def test_a_warning_stops_the_reports_that_it_concerns(db, fund, portfolio, day, year, stops):
    db.execute("delete from marts.data_checks")
    columns = "check_name, severity, is_waived, message, portfolio_id, as_of_date, year"
    db.execute(
        f"insert into marts.data_checks ({columns}) values ('doubt', 'warning', false, 'A doubt.', ?, ?, ?)",
        [portfolio, day, year],
    )
    if stops:
        with pytest.raises(SfdrError, match="A doubt"):
            check_findings(db, 2025, [fund])
        db.execute("update marts.data_checks set is_waived = true")
    check_findings(db, 2025, [fund])


def test_a_year_that_is_still_running_is_not_published(db):
    with pytest.raises(SfdrError, match="lacks the holdings of 2026-03-31, 2026-06-30, 2026-09-30"):
        check_findings(db, 2026, ["EURO_BOND"])
