"""Funds that are known only by their own figures. Values are in EUR m."""

from figure_inputs import (
    DAY,
    M,
    country,
    each_given,
    emitter,
    equity,
    fund_figures,
    given,
    line,
    listed,
    near,
    sovereign,
    units,
)

BEFORE = "2021-12-31"
HELD = line("fund", "F", 90)
DIRECT = [equity("A", 10), emitter("A", 100, 700, is_fossil_fuel_active=False)]


@each_given(
    "eligible",
    {
        "a coverage": ([HELD, fund_figures("F", t1_2=500, t1_2_coverage=0.95)], 0.95),
        "an eligible share without a figure": ([HELD, fund_figures("F", t1_8_eligible=0.8)], 0.8),
        "the largest sign": ([HELD, fund_figures("F", equity_weight=0.6, t1_13=0.3, t1_13_coverage=0.7)], 0.7),
    },
)
def test_what_shows_that_a_fund_holds_companies_makes_it_eligible_for_all_their_metrics(marts, eligible):
    for metric in ("T1.4", "T1.14", "T1.6.C", "T3.9"):
        found = marts.statement(metric)
        assert (found.value, found.eligible_share, found.coverage_share) == near((None, eligible, 0))
    assert not marts.findings("fund_opaque")


@given(HELD, DIRECT, fund_figures("F", t1_2=500, t1_2_coverage=0.95))
def test_a_fund_known_in_part_lowers_the_coverage_of_the_rest(marts):
    found = marts.statement("T1.4")
    assert (found.eligible_share, found.coverage_share) == near((0.1 + 0.9 * 0.95, 0.1))
    low = {each.metric_id for each in marts.findings("low_coverage")}
    assert "T1.4" in low and "T1.6.C" not in low


@each_given(
    "warns",
    {
        "only a NAV": ([HELD, fund_figures("F", fund_nav=900 * M)], True),
        "a third": ([HELD, fund_figures("F", t1_2=500, t1_2_coverage=0.3)], True),
        "mostly cash": (
            [HELD, fund_figures("F", equity_weight=0, corporate_bond_weight=0.2, sovereign_bond_weight=0)],
            False,
        ),
    },
)
def test_a_fund_of_which_little_is_known_warns(marts, warns):
    assert bool(marts.findings("fund_opaque")) == warns


def tonnes(day, scope_1=None, nav=None):
    figures = {"t1_1_scope_1": scope_1, "t1_1_scope_2": scope_1 and 0, "fund_coverage": scope_1 and 1}
    return fund_figures("F", day, fund_nav=nav and nav * M, **figures)


@each_given(
    "owned",
    {
        "a newer NAV": ([HELD, tonnes(BEFORE, 5000, 900), tonnes(DAY, nav=1800)], 500),
        "newer tonnes": ([HELD, tonnes(BEFORE, 5000, 900), tonnes(DAY, 20_000)], 500),
        "never together": ([HELD, tonnes(BEFORE, nav=900), tonnes(DAY, 20_000)], None),
    },
)
def test_a_funds_tonnes_go_over_the_nav_of_their_own_date(marts, owned):
    assert (marts.pai("T1.1.scope_1").value, marts.carbon("fund").financed_tco2e) == near((owned, owned))


@given(HELD, fund_figures("F", scope_12_per_million=45, fund_coverage=1))
def test_a_funds_two_scopes_are_not_all_three(marts):
    assert (marts.pai("T1.2").value, marts.pai("T1.2").all_scopes_share) == near((45, 0))


@given(HELD, tonnes(DAY, 5000, 80), units("G", 30), listed("G", "external"), equity("A", 20, "G"))
def test_holding_more_than_a_funds_nav_warns(marts):
    assert sorted(each.subject for each in marts.findings("fund_overowned")) == ["G", "fund:F"]


def countries(name, invested, flagged, count, share=0.3):
    figures = {"t1_16_count": count, "t1_16_count_coverage": share, "t1_16_count_eligible": share}
    lists = {"invested_countries": invested, "flagged_countries": flagged}
    return [line("fund", name, 10), fund_figures(name, **figures, **lists)]


def direct(code, is_flagged):
    return [sovereign(code, 10), country(code, has_social_violations=is_flagged)]


@each_given(
    "count, share",
    {
        "alone": (countries("F", "BY;IR;AD;AG;AI;AQ;AS;AW;AX;BB", "BY;IR", 2), 2, 0.2),
        "two funds and a bond overlap": (
            [*countries("F", "BY;KP;AD", "BY;KP", 2), *countries("G", "BY;AG", "BY", 1), *direct("PRK", True)],
            2,
            2 / 4,
        ),
        "flagged by the firm's own data": (
            [*countries("F", "ER;AD", None, 0), country("ERI", has_social_violations=True)],
            1,
            1 / 2,
        ),
        "a count without names": (countries("F", None, None, 2), None, None),
        "none, without names": (countries("F", None, None, 0), 0, None),
    },
)
def test_the_countries_in_a_fund_join_those_held_directly(marts, count, share):
    assert (marts.pai("T1.16.count").value, marts.pai("T1.16.share").value) == near((count, share))
    assert marts.pai("T1.16.count").is_applicable
    parts = marts.of("pai_contributions", basis="snapshot", metric_id="T1.16.count")
    assert sum(each.contribution or 0 for each in parts) == (count or 0)


@given(line("fund", "F", 100, day=BEFORE), line("fund", "F", 125), tonnes(BEFORE, 1e5, 1000), tonnes(DAY, 1e5, 1250))
def test_the_rally_of_a_held_fund_is_no_decarbonisation(marts):
    found = marts.one("carbon_changes", comparison="previous", measure="financed_tco2e", asset_group="total")
    assert (found.change, found.issuer_emissions, found.position_size) == near((0, 0, -found.evic_or_gdp))
    assert found.position_size > 0


@each_given(
    "metric",
    {
        metric: ([HELD, fund_figures("F", **{field: figure, f"{field}_coverage": 0.9})], metric)
        for metric, field, figure in [
            ("T1.2", "t1_2", 5e8),
            ("T1.3", "t1_3", 2e8),
            ("T1.4", "t1_4", -0.5),
            ("T1.15", "t1_15", 2e8),
        ]
    },
)
def test_a_funds_figure_has_the_range_of_an_investees(marts, metric):
    assert marts.pai(metric).value is None
    subjects = [each.subject for each in marts.rows("data_checks", check_name="value_out_of_range")]
    assert metric.lower().replace(".", "_") in subjects


@given(HELD, fund_figures("F", t1_4=0.8, t1_4_coverage=0.6, t1_10=0.6, t1_10_coverage=0.6))
def test_a_fund_that_flags_more_than_it_covers_warns(marts):
    [finding] = marts.findings("value_implausible")
    assert "covers in T1.4." in finding.message
