"""Currency, NAV, look-through, fund-level figures, netting and the entity. Values are in EUR m."""

from figure_books import OWN_RULES
from figure_inputs import (
    USD_AT_YEAR_END,
    M,
    bond,
    cash,
    each_given,
    emitter,
    equity,
    fund_figures,
    given,
    isin,
    issuer,
    line,
    listed,
    nav,
    near,
    rate,
    row,
    sovereign,
    units,
)


@given(
    *(equity("A", 10, currency="USD"), equity("B", 9, currency="CHF"), equity("C", 66, currency="TWD")),
    *(rate("2022-12-23", "CHF", 2), rate("2022-12-24", "CHF", 0.9), rate("2023-01-01", "CHF", 3)),
    *(rate("2022-12-30", "TWD", 30), rate("2022-12-31", "TWD", 33)),
)
def test_the_rate_is_that_of_the_day_or_the_last_of_seven_days_before(marts):
    assert marts.positions() == near({"A": 10 / USD_AT_YEAR_END, "B": 9 / 0.9, "C": 66 / 33})


@given(equity("A", 9, currency="CHF"), rate("2022-12-17", "CHF", 0.9), book=OWN_RULES)
def test_the_age_of_a_rate_is_a_setting(marts):
    assert marts.positions() == near({"A": 9 / 0.9})


HELD = [equity("A", 40), equity("B", -10), cash(20), emitter("A", 400, 1000)]


@each_given("millions", {"given": ([*HELD, nav(65, currency="USD")], 65 / 1.25), "summed": (HELD, 40 - 10 + 20)})
def test_nav_is_the_one_given_else_the_signed_sum(marts, millions):
    assert marts.carbon("total").nav_eur == near(millions * M)
    assert marts.carbon("total").footprint == near(40 / 400 * 1000 / millions)
    assert marts.pai("T1.2").value == near(40 / 400 * 1000 / (40 + 20))


WEIGHTS = [equity("A", None, weight=0.6), cash(None, weight=0.4), emitter("A", 400, 1000)]


@each_given("millions", {"nav": ([*WEIGHTS, nav(50)], 50), "benchmark": ([*WEIGHTS, listed("P", "benchmark")], 1)})
def test_weights_are_scaled_to_the_nav_or_for_a_benchmark_to_one_million(marts, millions):
    assert marts.positions() == near({"A": 0.6 * millions, "CASH": 0.4 * millions})
    assert marts.pai("T1.1.total").value == near(0.6 * millions / 400 * 1000)


@given(WEIGHTS)
def test_a_fund_of_weights_without_nav_has_ratios_and_no_absolute_figures(marts):
    assert (marts.pai("T1.2").value, marts.carbon("total").footprint) == near((0.6 / 400 * 1000,) * 2)
    assert marts.pai("T1.1.total").value is marts.statement("T1.1.total").value is None
    assert marts.carbon("total").financed_tco2e is marts.carbon("total").adjusted_tco2e is None
    assert {each.value_eur for each in (*marts.of("positions"), *marts.of("holdings"))} == {None}
    assert marts.findings("nav_missing")


@given(equity("A", 5), equity("A", 5), equity("A", 2), emitter("A", 120, 1000))
def test_repeated_lines_are_lots_even_when_identical(marts):
    assert len(marts.of("holdings")) == 3
    assert marts.pai("T1.1.total").value == near((5 + 5 + 2) / 120 * 1000)


@given(
    equity("WRONG", 10, security_id="X"),
    row("securities", security_id="X", issuer_id="RIGHT", asset_class="corporate_bond"),
    *(emitter("WRONG", 100, 1), emitter("RIGHT", 100, 700)),
)
def test_the_securities_file_corrects_a_line(marts):
    assert marts.pai("T1.1.total").value == near(10 / 100 * 700)


@given(
    *(units("F", 20), equity("A", 5)),
    *(equity("A", 50, "F"), units("G", 40, "F"), nav(100, "F"), listed("F", "external")),
    *(equity("B", 150, "G", currency="USD"), cash(40, "G"), listed("G", "external")),
    *(emitter("A", 1000, 4000), emitter("B", 600, 9000)),
)
def test_nested_funds_are_scaled_by_value_held_over_nav(marts):
    # P holds 20/100 of F, whose lines leave 10 of its NAV. F holds 40 of G, whose NAV is 150 / 1.25 + 40 = 160.
    of_g = 20 / 100 * 40 / 160
    expected = {"A": 5 + 20 / 100 * 50, "B": of_g * 120, "CASH": of_g * 40, "OTHER:F": 20 / 100 * 10}
    assert marts.positions("value_eur") == near(expected)
    assert sum(expected.values()) == near(20 + 5)
    assert marts.one("positions", security_id="B").look_through_path == "P > F > G"
    assert [each.security_id for each in marts.of("positions", asset_class="other")] == ["OTHER:F"]
    assert marts.pai("T1.1.total").value == near(expected["A"] / 1000 * 4000 + expected["B"] / 600 * 9000)


@given(
    *(units("F", 10), units("G", 30), units("H", 8, "F"), cash(2, "F"), units("H", 5, "G"), cash(5, "G")),
    equity("A", 77, "H"),
)
def test_two_ways_to_one_fund_are_no_cycle(marts):
    assert marts.positions() == near({"A": 10 * 0.8 + 30 * 0.5, "CASH": 10 * 0.2 + 30 * 0.5})


def fund_dated(*days):
    return [units("F", 10), listed("F", "external"), *(equity(day, 50, "F", day) for day in days)]


@each_given(
    "security",
    {
        "newest up to the date": (fund_dated("2022-10-31", "2022-11-30", "2023-01-02"), "2022-11-30"),
        "100 days old": (fund_dated("2022-09-22"), "2022-09-22"),
        "101 days old": (fund_dated("2022-09-21"), "F-UNITS"),
    },
)
def test_look_through_takes_the_newest_holdings_of_100_days(marts, security):
    assert marts.positions() == near({security: 10})
    assert bool(marts.findings("look_through_unavailable")) == (security == "F-UNITS")


@given(fund_dated("2022-11-30"), book=OWN_RULES)
def test_the_age_of_a_funds_holdings_is_a_setting(marts):
    assert marts.positions() == near({"F-UNITS": 10})


@given(
    *(line("fund", isin("LU0AUD1"), 10), listed("F", "external", isin=isin("LU0AUD1"))),
    *(equity("A", None, "F", weight=0.7), equity("B", None, "F", weight=0.25)),
)
def test_a_fund_of_weights_is_found_by_its_isin_and_looked_through(marts):
    assert marts.positions() == near({"A": 7, "B": 2.5, "OTHER:F": 0.5})


@given(
    line("structured", "NOTE", 10, look_through_portfolio_id="N"),
    *(bond("A", 90, "N"), line("derivative", "SWAP", 10, "N", issuer_id="A"), listed("N", "external")),
    *(line("structured", "CLOSED", 5, issuer_id="A"), emitter("A", 100, 1000)),
)
def test_a_structured_note_is_its_collateral_and_its_swap_has_no_impact(marts):
    assert marts.positions() == near({"A-BOND": 9, "SWAP": 1, "CLOSED": 5})
    assert marts.pai("T1.2").value == near(9 / 100 * 1000 / 15)
    assert marts.carbon("total").coverage_share == near(9 / (9 + 5))


@given(units("F", -10), equity("A", 12), equity("A", 50, "F"), equity("B", 50, "F"), listed("F", "external"))
def test_a_short_fund_nets_against_direct_holdings(marts):
    assert marts.positions("value_eur") == near({"A": 12 - 5, "B": -5})
    assert marts.positions() == near({"A": 7, "B": 0})


@given(
    *(equity("A", 30), bond("A", 10), equity("A", -8, security_id="A-SHORT"), equity("B", 5), bond("B", -9)),
    *(cash(7), cash(-3, security_id="OVERDRAFT")),
    *(line("derivative", "CALL", 2, issuer_id="A"), line("derivative", "SWAP", -1)),
    *(sovereign("EST", 6), sovereign("EST", -2, security_id="EST-SHORT")),
    *(emitter("A", 320, 1000), emitter("B", 10, 5000)),
)
def test_longs_and_shorts_net_per_investee_and_stop_at_zero(marts):
    longs = {"A": 32 * 30 / 40, "A-BOND": 32 * 10 / 40, "CASH": 7 - 3, "CALL": 2 - 1, "EST": 6 - 2}
    others = dict.fromkeys(["A-SHORT", "B", "B-BOND", "OVERDRAFT", "SWAP", "EST-SHORT"], 0)
    assert marts.positions() == near(longs | others)
    assert marts.pai("T1.2").value == near(32 / 320 * 1000 / (32 + 4 + 1 + 4))


@given(equity("A", 10), equity("A", -10, "Q"), cash(20, "Q"), emitter("A", 100, 1000))
def test_portfolios_do_not_net_against_each_other(marts):
    assert (marts.pai("T1.1.total").value, marts.pai("T1.1.total", "Q").value) == near((100, 0))


@given(
    *(line("fund", "F", 20), line("fund", "OPAQUE", 10), equity("A", 50), cash(20)),
    emitter("A", 500, 1000, is_fossil_fuel_active=True, board_women_share=0.2),
    fund_figures("F", scope_1_per_million=30, scope_2_per_million=10, scope_3_per_million=200, fund_coverage=0.8),
    fund_figures("F", equity_weight=0.6, corporate_bond_weight=0.3),
    fund_figures("F", t1_4=0.15, t1_4_coverage=0.5, t1_13=0.4, t1_13_coverage=0.75),
)
def test_a_fund_without_holdings_carries_its_own_figures_and_coverage(marts):
    assert marts.pai("T1.1.scope_1").value == near(50 / 500 * 1000 + 20 * 30)
    found = marts.pai("T1.2")
    assert found.value == near((50 / 500 * 1000 + 20 * (30 + 10 + 200)) / 100)
    assert (found.eligible_share, found.coverage_share) == near(((50 + 20 * 0.9) / 100, (50 + 20 * 0.8) / 100))
    assert marts.pai("T1.4").value == near((50 + 20 * 0.15) / 100)
    assert marts.pai("T1.13").value == near((50 * 0.2 + 20 * 0.75 * 0.4) / (50 + 20 * 0.75))
    carbon = marts.carbon("fund")
    assert (carbon.financed_tco2e, carbon.scope_3_tco2e) == near((20 * (30 + 10), 20 * 200))
    assert carbon.coverage_share == near(20 * 0.8 / (20 + 10))
    assert [each.subject for each in marts.findings("fund_opaque")] == ["fund:OPAQUE"]


@given(
    line("fund", "F", 20),
    fund_figures("F", scope_12_per_million=50, scope_12_coverage=1),
    fund_figures("F", equity_weight=0.5, corporate_bond_weight=0.2, sovereign_bond_weight=0.3),
)
def test_a_funds_emissions_are_allocated_by_its_weights(marts):
    found = {each.member: each.financed_tco2e for each in marts.of("carbon_breakdown", dimension="asset_type")}
    assert found == near({"fund_equity": 500, "fund_corporate_bond": 200, "fund_sovereign_bond": 300})


@given(line("fund", "F", 20), fund_figures("F", scope_12_per_million=50, fund_coverage=1, sovereign_bond_weight=1))
def test_emissions_allocated_to_government_debt_are_not_those_of_companies(marts):
    assert marts.carbon("fund").financed_tco2e == near(20 * 50)
    assert (marts.pai("T1.1.total").value, marts.pai("T1.2").eligible_share) == (0, 0)


@given(line("fund", "F", 20), fund_figures("F", t1_1_scope_1=9000, t1_1_scope_1_coverage=1, fund_nav=300 * M))
def test_a_whole_funds_tonnes_are_owned_in_the_ratio_of_its_nav(marts):
    assert marts.pai("T1.1.scope_1").value == near(20 / 300 * 9000)


@given(line("fund", "F", 20), fund_figures("F", scope_12_per_million=50, equity_weight=1))
def test_a_funds_figure_without_coverage_is_reported_and_not_used(marts):
    assert marts.carbon("fund").financed_tco2e is marts.pai("T1.2").value is None
    assert marts.findings("fund_coverage_missing")


@given(
    *(units("F", 10), equity("A", 50, "F"), listed("F", "external"), emitter("A", 100, 700)),
    fund_figures("F-UNITS", scope_12_per_million=5000, fund_coverage=1),
)
def test_holdings_win_over_fund_level_figures(marts):
    assert marts.carbon("total").financed_tco2e == near(10 / 100 * 700)


@given(
    line("fund", isin("LU0AUD2"), 20),
    row(
        "msci_funds",
        fund_isin=isin("LU0AUD2"),
        fund_name="Made-up fund",
        fund_holdings_date="2022-11-30",
        fund_sfdr_carbon_footprint=140,
        fund_sfdr_carbon_footprint_cov=80,
        fund_sfdr_carbon_footprint_eligible=95,
    ),
    cash(5),
)
def test_a_vendors_fund_metrics(marts):
    found = marts.pai("T1.2")
    assert (found.value, found.coverage_share, found.eligible_share) == near(
        (20 * 140 / 25, 20 * 0.8 / 25, 20 * 0.95 / 25)
    )


@given(
    *(line("fund", "F", 20, isin=isin("LU0AUD4")), cash(5)),
    row(
        "eet",
        **{
            "00010_EET_Version": "V1.1.3",
            "20000_Financial_Instrument_Identifying_Data": isin("LU0AUD4"),
            "30010_PAI_Reference_Date": "2022-12-31",
            "30220_Carbon_Footprint_Scope12_Value": 45,
            "30240_Carbon_Footprint_Scope12_Coverage": 0.6,
            "30380_Exposure_To_Companies_Active_In_The_Fossil_Fuel_Sector_Value": 0.1,
            "30400_Exposure_To_Companies_Active_In_The_Fossil_Fuel_Sector_Coverage": 0.9,
        },
    ),
)
def test_a_received_eet_finds_a_fund_that_is_held_under_an_own_code(marts):
    assert (marts.carbon("fund").financed_tco2e, marts.carbon("fund").coverage_share) == near((20 * 45, 0.6))
    assert (marts.pai("T1.4").value, marts.pai("T1.4").coverage_share) == near((20 * 0.1 / 25, 20 * 0.9 / 25))


END = "2010-12-31"


@given(
    *(listed("F", "fund"), listed("P", "mandate"), listed("X", "external"), listed("I", "benchmark")),
    *(equity("A", 60, "F", "2010-12-30"), equity("B", 40, "F", "2010-12-30")),
    *(units("F", 25, "P", END), units("X", 20, "P", END), equity("B", -15, "P", END), cash(10, "P", END)),
    *(equity("C", 150, "X", END), units("F", 50, "X", END), equity("A", 999, "I", END)),
    *(emitter("A", 600, 1000, "2010-06-30"), emitter("B", 500, 4000, "2010-06-30"), emitter("C", 150, 70, END)),
)
def test_the_entity_pools_own_portfolios_counts_nothing_twice_and_then_nets(marts):
    # P's units of F drop out, both the 25 it holds and the 20/200 x 50 that it holds through X.
    assert marts.positions(portfolio="ENTITY", day=END) == near({"A": 60, "B": 40 - 15, "C": 15, "CASH": 10})
    tonnes = 60 / 600 * 1000 + 25 / 500 * 4000 + 15 / 150 * 70
    assert marts.pai("T1.2", "ENTITY", END).value == near(tonnes / 110)
    assert marts.statement("T1.1.total", 2010, "ENTITY").value == near(tonnes)
    assert marts.carbon("total", "ENTITY", END).nav_eur == near((100 + 40 - 25 - 5) * M)


@given(
    *(units("F", 25, "P", "2011-12-31"), equity("A", 100, "F", "2011-11-30")),
    *(listed("F", "fund"), issuer("A", "2011-11-30", evic=900 * M)),
)
def test_an_own_fund_that_is_missing_from_the_pool_is_looked_through_and_reported(marts):
    assert marts.positions(portfolio="ENTITY", day="2011-12-31") == near({"A": 25})
    assert "F" in [each.subject for each in marts.findings("entity_incomplete", "ENTITY", year=2011)]


@given(units("F", 25, "P", "2012-12-28"), cash(5, "P", "2012-12-28"), equity("A", 100, "F", "2012-12-31"))
def test_units_of_a_pooled_fund_drop_out_even_when_their_holder_is_dated_earlier(marts):
    assert marts.positions(portfolio="ENTITY", day="2012-12-31") == near({"A": 100, "CASH": 5})


@given(
    *(listed("F", "fund", isin=isin("LU0AUD3")), equity("A", 100, "F", "2013-12-31")),
    line("equity", isin("LU0AUD3"), 25, "P", "2013-12-31"),
)
def test_units_of_an_own_fund_drop_out_even_when_the_custodian_calls_them_equity(marts):
    assert marts.positions(portfolio="ENTITY", day="2013-12-31") == near({"A": 100})
