"""The marts as a BI tool joins and sums them."""

import duckdb
import pytest

DAY = "'2025-12-31'"


@pytest.fixture(scope="module")
def rows(demo_warehouse):
    with duckdb.connect() as connection:
        connection.execute(f"attach '{demo_warehouse}' as demo (read_only); use demo.marts")
        yield lambda query: connection.execute(query).fetchall()


def test_the_funds_and_mandates_of_entity_positions_add_up_to_the_firm(rows):
    held = dict(
        rows(f"select portfolio_id, sum(net_value_eur) from entity_positions where as_of_date = {DAY} group by 1")
    )
    [(firm,)] = rows(f"select max(all_investments_eur) from pai_snapshots where as_of_date = {DAY}")
    assert sum(held.values()) == pytest.approx(firm)
    assert set(held) == {
        name for (name,) in rows("select portfolio_id from portfolios where kind in ('fund', 'mandate')")
    }


def test_a_snapshot_date_counts_once(rows):
    where = "portfolio_id = 'BALANCED' and metric_id = 'T1.2'"
    [(figure,)] = rows(f"select value from pai_snapshots where {where} and as_of_date = {DAY}")
    [(summed,)] = rows(f"select sum(contribution) from pai_contributions where {where} and snapshot_date = {DAY}")
    assert summed == pytest.approx(figure)
    for mart, key in [("issuers_enriched", "investee_id"), ("issuer_values", "(investee_id, field)")]:
        [(count, distinct)] = rows(f"select count(*), count(distinct {key}) from {mart} where snapshot_date = {DAY}")
        assert count == distinct > 100


def test_no_two_rows_of_a_statement_have_one_label(rows):
    query = "select metric_id, metric_label from pai_statement where portfolio_id = 'ENTITY' and year = 2025"
    labels = dict(rows(query))
    assert len(set(labels.values())) == len(labels)
    assert labels["T1.2"] == "T1.2 Carbon footprint"


def test_gdp_in_eur_is_named_so(rows):
    query = """
        select distinct value_name, unit, number_value = gdp_eur
        from issuer_values join issuers_enriched using (snapshot_date, investee_id) where field = 'gdp_usd'
    """
    assert rows(query) == [("gdp_eur", "EUR", True)]


def test_positions_have_the_sector_and_country_of_the_carbon_breakdown(rows):
    query = f"""
        select count(*), count(*) filter ((p.sector, p.country) is not distinct from (c.sector, c.country)),
            count(p.sector), count(p.country)
        from positions as p join carbon_contributions as c using (portfolio_id, as_of_date, investee_id)
        where portfolio_id = 'ENTITY' and as_of_date = {DAY} and asset_group = 'corporate'
    """
    [(lines, agreeing, sectors, countries)] = rows(query)
    assert lines == agreeing and min(sectors, countries) > 0.9 * lines


def test_a_reason_code_tells_the_outcome(rows):
    query = """
        select distinct reason_code, promotes_characteristics, environmental_fraction + social_fraction > 0
        from sustainable_flags where portfolio_id = 'ENTITY'
    """
    outcomes = rows(query)
    assert 10 <= len(outcomes) == len({code for code, *_ in outcomes}) <= 22
    sustainable = {code for code, _, is_sustainable in outcomes if is_sustainable}
    assert sustainable == {
        "aligned_building",
        "fund_report",
        "labelled_bond",
        "sustainable_in_full",
        "sustainable_in_part",
    }
