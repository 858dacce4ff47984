"""One year has one set of figures, in the statement, the periodic report and the EET. Values are in EUR m."""

from figure_inputs import (
    DAY,
    QUARTERS,
    M,
    cash,
    country,
    each_given,
    emitter,
    equity,
    fund_figures,
    given,
    isin,
    issuer,
    line,
    listed,
    near,
    row,
    sovereign,
)

ARTICLE_8 = listed("P", "fund", sfdr_article=8)
TO_JUNE = ("2021-09-30", "2021-12-31", "2022-03-31", "2022-06-30")
BEFORE = "2021-06-30"


def one(marts, mart, year=2022, **where):
    [found] = marts.rows(mart, portfolio_id="P", year=year, **where)
    return found


def indicator(marts, metric):
    return one(marts, "periodic_indicators", metric_id=metric)


def graph(marts):
    return one(marts, "periodic_taxonomy", kpi="turnover", includes_sovereigns=True)


@given(
    ARTICLE_8,
    [equity("A", 10, day=day) for day in QUARTERS],
    emitter("A", 1000, 200_000, "2021-12-31", is_fossil_fuel_active=False),
    emitter("A", 1000, 100_000, is_fossil_fuel_active=True),
)
def test_a_december_funds_report_has_its_row_of_the_statement(marts):
    # 1% of the year's 100,000 t, and not the mean of 2,000 three times and 1,000 once.
    assert indicator(marts, "T1.1.scope_1").value == marts.statement("T1.1.scope_1").value == 1000
    assert one(marts, "eet_indicators", metric_id="T1.1.scope_1").value == 1000
    assert one(marts, "periodic_reports").fossil_fuel_share == marts.statement("T1.4").value == 1
    assert one(marts, "periodic_sectors").fossil_fuel_share == 1


@given(
    ARTICLE_8,
    [equity("A", 10, day=day) for day in QUARTERS],
    emitter("A", 1000, 100_000),
    row("published_figures", portfolio_id="P", year=2022, metric_id="T1.1.scope_1", value=990),
)
def test_the_report_repeats_what_the_statement_published(marts):
    assert indicator(marts, "T1.1.scope_1").value == 990


@given(
    listed("P", "fund", sfdr_article=8, year_end_month=6, benchmark_id="INDEX"),
    [equity("A", value, day=day, quantity=100_000) for day, value in zip(TO_JUNE, (5, 8, 9, 10), strict=True)],
    [equity("A", 1, "INDEX", day) for day in TO_JUNE],
    emitter("A", 500, 200_000, BEFORE),
    emitter("A", 1000, 100_000, TO_JUNE[-1]),
    emitter("A", 1000, 7, DAY),
)
def test_another_year_is_computed_in_the_same_way_at_its_own_end(marts):
    # The shares are worth 10 of 1,000 on 30 June, and so all year. The benchmark has the same company.
    assert indicator(marts, "T1.1.scope_1").value == near(1000)
    assert (indicator(marts, "T1.2").value, indicator(marts, "T1.2").benchmark_value) == near((100, 100))


@given(
    ARTICLE_8,
    [equity("A", 10, day=day) for day in QUARTERS],
    issuer("A", esg_quartile=1, governance_risk="low", revenue_share_climate_action=0.6, taxonomy_turnover_share=0.4),
)
def test_a_field_without_a_value_takes_the_earliest_later_one(marts):
    report = one(marts, "periodic_reports")
    assert (report.promotes_share, report.sustainable_share, graph(marts).aligned_share) == near((1, 1, 0.4))
    assert (report.late_data_share, indicator(marts, "promotes_share").value) == near((0.75, 1))
    assert sum(each.promotes_share for each in marts.rows("periodic_positions", portfolio_id="P")) == near(1)
    assert marts.one("sustainable_shares", day=QUARTERS[0]).coverage_share == 0


@given(
    ARTICLE_8,
    [equity("A", 10, day=day) for day in QUARTERS],
    issuer("A", BEFORE, esg_quartile=4, taxonomy_turnover_share=0.2),
    issuer("A", esg_quartile=1, taxonomy_turnover_share=0.6),
)
def test_a_quarter_end_that_had_data_is_judged_on_it(marts):
    report = one(marts, "periodic_reports")
    assert (report.promotes_share, graph(marts).aligned_share, report.late_data_share) == near((0.25, 0.3, 0))


@given(
    ARTICLE_8,
    [equity("UNKNOWN", 10, day=QUARTERS[0]), equity("A", 10)],
    issuer("A", esg_quartile=1, taxonomy_turnover_share=0.4),
)
def test_a_date_that_was_never_assessed_is_no_zero_in_the_mean(marts):
    report = one(marts, "periodic_reports")
    assert (report.promotes_share, report.coverage_share, report.unassessed_dates) == (1, 0.5, QUARTERS[0])
    assert (graph(marts).aligned_share, graph(marts).coverage_share) == near((0.4, 0.5))
    assert indicator(marts, "promotes_share").value == 1


@given(ARTICLE_8, equity("A", 10), issuer("A", taxonomy_turnover_share=0.4, taxonomy_turnover_enabling_share=0.1))
def test_a_split_that_no_investee_gives_is_unknown(marts):
    found = graph(marts)
    assert (found.mitigation_share, found.fossil_gas_share, found.transitional_share) == (None, None, None)
    assert found.enabling_share == near(0.1)


@given(
    listed("P", "fund", sfdr_article=9),
    [equity("A", 70), equity("B", 25), cash(5)],
    issuer("A", esg_quartile=1, governance_risk="low", revenue_share_climate_action=0.6),
    issuer("B", esg_quartile=1),
)
def test_the_eet_has_annex_vs_remainder_and_no_split_without_taxonomy_data(marts):
    found = one(marts, "eet_products")
    assert (found.not_sustainable_share, found.environmental_share) == near((0.3, 0.7))
    assert (found.taxonomy_aligned_share, found.other_environmental_share) == (None, None)


@given(
    listed("P", "fund", sfdr_article=8, benchmark_id="INDEX"),
    row("fund_policies", portfolio_id="P", esg_best_quartile=3),
    [equity(name, 50, portfolio) for name in "AB" for portfolio in ("P", "INDEX")],
    [issuer("A", esg_quartile=1), issuer("B", esg_quartile=3)],
)
def test_a_benchmark_is_judged_by_its_funds_policy(marts):
    assert (indicator(marts, "promotes_share").value, indicator(marts, "promotes_share").benchmark_value) == (1, 1)


@given(listed("P", "fund", sfdr_article=8, closed_on="2022-07-15"), [equity("A", 1, day=day) for day in QUARTERS[:2]])
def test_a_closed_funds_period_ends_when_it_closed(marts):
    report = one(marts, "periodic_reports")
    assert (report.period_end, report.is_complete) == ("2022-07-15", True)


@given(
    [line("equity", "OLD", 60, day=day, isin=isin("DE0ONEYEAR")) for day in QUARTERS[:2]],
    [line("equity", "NEW", 60, day=day, isin=isin("DE0ONEYEAR")) for day in QUARTERS[2:]],
    [equity("B", 40, day=day) for day in QUARTERS],
)
def test_a_security_is_one_under_any_of_its_codes(marts):
    found = one(marts, "periodic_top_investments")
    assert (found.security_id, found.net_share) == ("NEW", near(0.6))


@each_given(
    "tonnes",
    {
        name: (
            [
                *[listed("P", "fund"), listed("SISTER", "fund"), listed("INDEX", "benchmark")],
                *[equity("A", 5, day=QUARTERS[0], quantity=100_000), emitter("A", 10_000, 1 * M)],
                *[equity("A", value, holder, quantity=100_000) for holder, value in at_year_end.items()],
            ],
            tonnes,
        )
        for name, at_year_end, tonnes in [
            ("its own line", {"P": 10, "SISTER": 11, "INDEX": 5}, 1000),
            ("the firm's other portfolios", {"SISTER": 11, "INDEX": 5}, 1100),
            ("a benchmark where none has it", {"INDEX": 8.5}, 850),
        ]
    },
)
def test_a_year_end_price_comes_from_the_nearest_portfolio(marts, tonnes):
    assert marts.statement("T1.1.scope_1").value == near(tonnes)


@given(ARTICLE_8, [equity("A", 60), equity("B", 40)], issuer("A", nace_code="35.11", energy_intensity=2))
def test_a_sector_is_not_inapplicable_while_companies_have_none(marts):
    mining, power = marts.statement("T1.6.B"), marts.statement("T1.6.D")
    assert (mining.value, mining.eligible_share, mining.unknown_sector_share) == (None, None, 0.4)
    assert (power.value, power.surely_eligible_share) == (2, 0.6)
    assert marts.pai("T1.6.B").is_applicable and indicator(marts, "T1.6.B").eligible_share is None


@given(
    [sovereign("SMR", 50), line("fund", "F", 50)],
    country("SMR", has_social_violations=False),
    fund_figures("F", t1_16_count=1, t1_16_count_coverage=1, flagged_countries="TD", invested_countries="TD;BT"),
)
def test_the_countries_of_a_held_fund_are_listed_with_those_held(marts):
    found = {each.country: each.is_flagged for each in marts.rows("pai_countries", portfolio_id="P", year=2022)}
    assert found == {"SMR": False, "TCD": True, "BTN": False}


@each_given(
    "share",
    {
        name: ([ARTICLE_8, equity("A", 10), issuer("A", esg_quartile=1, governance_risk="low", **data), *rows], share)
        for name, data, rows, share in [
            ("never tested", {}, [], None),
            ("tested", {"revenue_share_climate_action": 0}, [], 0),
            ("never claimed", {}, [row("commitments", portfolio_id="P", minimum_sustainable=0)], 0),
        ]
    },
)
def test_a_sustainable_share_that_was_never_tested_is_unknown(marts, share):
    assert one(marts, "eet_products").sustainable_share == indicator(marts, "sustainable_share").value == share
    assert one(marts, "eet_products").promotes_share == 1
