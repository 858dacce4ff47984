"""Where a figure is absent or provisional, the user is told so, and what to do."""

import pytest

from sfdr_warehouse.cli import summary
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.explaining import ask, break_down, narrating
from sfdr_warehouse.exports.eet import write_eet
from sfdr_warehouse.exports.statement.composing import compose
from sfdr_warehouse.marts import notices
from sfdr_warehouse.marts.summary import read_figures


def test_a_metric_outside_the_annex_is_no_line_of_the_statement_and_says_so(db):
    db.execute("update marts.pai_statement set is_selected = true where metric_id like '%.scope_12'")
    assert not [row for row in compose(db, 2025, "ENTITY").figures if row["metric_id"].endswith(".scope_12")]
    for metric, is_outside in (("T1.2.scope_12", True), ("T1.2", False)):
        lines = narrating.summary(break_down(db, ask(db, "US_EQUITY", metric)))
        assert any("no line of Annex I" in line.text for line in lines) == is_outside


def test_a_draft_without_holdings_is_not_sent_to_publish(db):
    db.execute("delete from marts.pai_statement where year = 2023 and metric_id = 'T1.4'")
    advice = notices.how_to_end_draft(db, 2023, compose(db, 2023, "ENTITY").figures)
    assert "leave out T1.4." in advice and "sfdr publish" not in advice
    assert "sfdr publish --year 2025" in notices.how_to_end_draft(db, 2025, compose(db, 2025, "ENTITY").figures)


def test_a_statement_of_too_few_quarters_warns(db):
    def warnings():
        return notices.statement_warnings(db, "ENTITY", 2025, compose(db, 2025, "ENTITY").figures)

    assert warnings() == []
    db.execute("update marts.pai_statement set quarters = 3 where year = 2025")
    assert warnings() == ["The figures rest on only 3 of the four quarter-ends."]


def test_weights_without_a_nav_are_named_as_the_cause(db, tmp_path):
    db.execute("""
        delete from marts.pai_statement where portfolio_id = 'ENTITY' and year = 2025;
        update marts.carbon_footprint set nav_eur = null where portfolio_id = 'PROPERTY';
        insert into marts.data_checks by name
        select 'nav_missing' as check_name, 'warning' as severity, 'PROPERTY' as portfolio_id,
            date '2025-12-31' as as_of_date, '' as message, false as is_waived
    """)
    with pytest.raises(SfdrError, match="load a navs file for PROPERTY"):
        compose(db, 2025, "ENTITY")
    with pytest.raises(SfdrError, match="Load holdings for its quarter-ends"):
        compose(db, 2019, "ENTITY")
    warnings = write_eet(db, 2025, tmp_path / "eet.csv").warnings
    assert [funds for warning, funds in warnings.items() if "navs file" in warning] == [["PROPERTY"]]


def test_the_headline_shows_a_dash_where_nothing_is_known(db, capsys):
    db.execute("""
        update marts.sustainable_shares set coverage_share = 0, sustainable_share = 0 where portfolio_id = 'US_EQUITY';
        update marts.sustainable_shares set sustainable_share = 0 where portfolio_id = 'PROPERTY';
        update marts.pai_snapshots set value = 0, eligible_share = 0 where portfolio_id in ('BALANCED', 'PROPERTY');
    """)
    summary._show_headline(read_figures(db))
    shown = {cells[0]: cells for line in capsys.readouterr().out.splitlines() if (cells := line.split())}
    assert (shown["US_EQUITY"][-1], shown["PROPERTY"][-1]) == ("-", "0%")
    assert (shown["BALANCED"][2], shown["PROPERTY"][2]) == ("-", "n/a")  # the first holds funds it cannot see into


def test_a_funds_drift_in_an_unpublished_year_asks_for_no_restatement(db):
    [notice] = notices.drift(db)
    assert "1 of them would differ today (EUROPE_VALUE)" in notice and "--restate" not in notice
