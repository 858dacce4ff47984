"""The figures of a fund's periodic report. Values are in EUR m."""

from figure_books import DATIA
from figure_inputs import (
    DAY,
    QUARTERS,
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
    near,
    row,
    sovereign,
    units,
)

TO_JUNE = ("2021-09-30", "2021-12-31", "2022-03-31", "2022-06-30")
ARTICLE_8 = listed("P", "fund", sfdr_article=8)
EARLY = "2021-01-01"


def report(marts, year=2022):
    [found] = marts.rows("periodic_reports", portfolio_id="P", year=year)
    return found


def rows(marts, mart, year=2022, **where):
    return marts.rows(f"periodic_{mart}", portfolio_id="P", year=year, **where)


def top(marts):
    return {each.security_id: each.net_share for each in sorted(rows(marts, "top_investments"), key=lambda x: x.rank)}


def sized(*millions):
    return [equity(f"S{number:02}", size) for number, size in enumerate(millions)]


def sound(name, day=DAY, **fields):
    return issuer(name, day, **{"esg_quartile": 1, "governance_risk": "low"} | fields)


@each_given(
    "count",
    {
        "the third passes half": (sized(30, 15, 6, *[4.9] * 10), 3),
        "two make exactly half": (sized(25, 25, *[5] * 10), 2),
        "just short of half": (sized(25, 24.99, 5.01, *[5] * 9), 3),
        "fifteen at most": (sized(*[1] * 40), 15),
        "thirds of a half": (sized(*[1] * 6), 3),
        "one": (sized(1), 1),
    },
)
def test_the_list_ends_at_fifteen_or_at_half(marts, count):
    assert list(top(marts)) == [f"S{number:02}" for number in range(count)]


@given(
    listed("P", "fund", sfdr_article=8, year_end_month=6),
    [equity(name, 10, day=day) for day in TO_JUNE for name in "ABCD"],
    equity("Z", 160, day=TO_JUNE[1]),
    [equity("OUT", 99, day=day) for day in ("2021-06-30", "2022-05-31", "2022-09-30")],
)
def test_the_year_is_the_funds_own_and_what_was_not_held_counts_as_zero(marts):
    # Z is 80% once. The others are 25% three times and 5% once.
    assert top(marts) == {"A": near(0.2), "B": near(0.2), "C": near(0.2)}
    found = report(marts)
    assert (found.period_start, found.period_end, found.dates) == ("2021-07-01", "2022-06-30", ", ".join(TO_JUNE))
    assert found.is_complete
    severities = {each.year: each.severity for each in marts.findings("incomplete_period")}
    assert severities == {2021: "warning", 2023: "info"}


@given(
    listed("P", "fund", sfdr_article=9, year_end_month=2),
    [equity("A", 10, day=day) for day in ("2021-05-24", "2021-08-23", "2021-11-29", "2021-11-30", "2022-02-28")],
)
def test_a_quarter_end_takes_the_newest_holdings_of_its_last_seven_days_or_is_missed(marts):
    found = report(marts)
    assert (found.dates, found.missing_dates) == ("2021-05-24, 2021-11-30, 2022-02-28", "2021-08-31")
    assert (found.is_complete, found.quarters, top(marts)) == (False, 3, {"A": near(1)})
    [finding] = marts.findings("incomplete_period")
    assert finding.severity == "warning" and "2021-08-31" in finding.message


@given(listed("P", "fund", sfdr_article=8, closed_on="2022-09-30"), [equity("A", 1, day=day) for day in QUARTERS[:2]])
def test_a_closed_fund_owes_no_later_holdings(marts):
    assert (report(marts).is_complete, report(marts).quarters) == (True, 2)


@given(
    [equity("A", 10, day=day) for day in QUARTERS[:3]],
    equity("B", 10),
    equity("A", 10, day="2021-09-30"),
    book=DATIA,
)
def test_the_periods_end_can_stand_for_the_year(marts):
    assert (top(marts), report(marts).is_complete, report(marts).basis) == ({"B": 1}, True, "period_end")
    assert (report(marts, 2021).dates, report(marts, 2021).missing_dates) == ("2021-09-30", "2021-12-31")


@given(
    units("CHILD", 24),
    equity("A", 50, "CHILD"),
    [equity("A", 11, name="A plc"), equity("A", 11, name="A plc"), cash(14)],
    [equity("B", 45), bond("B", 15), line("equity", "B-SHORT", -40, issuer_id="B"), equity("C", -9), equity("D", 20)],
    issuer("A", sector="Banks", country="DE"),
)
def test_top_investments_are_as_held_with_lots_added_and_shorts_netted(marts):
    # 24 + 22 + 14 + 20 of B + 20 = 100. C stops at zero, and B's shares keep a third of 45.
    assert top(marts) == {"CHILD-UNITS": near(0.24), "A": near(0.22), "D": near(0.2)}
    [found] = rows(marts, "top_investments", rank=2)
    assert (found.name, found.sector, found.country) == ("A plc", "Banks", "DEU")


@given(equity("A", None, weight=0.6), equity("B", None, weight=0.4))
def test_weights_serve_as_well_as_values(marts):
    assert top(marts) == {"A": near(0.6)}


@given(
    [equity(name, 10) for name in ("GREEN", "PART", "SOCIAL", "HARMFUL", "LAGGARD", "UNKNOWN")],
    [line("fund", "F", 20), cash(15), line("derivative", "SWAP", 5)],
    sound("GREEN", revenue_share_climate_action=0.5, taxonomy_turnover_share=0.3),
    sound("PART", revenue_share_climate_action=0.1, taxonomy_turnover_share=0.4),
    sound("SOCIAL", revenue_share_basic_needs=0.5, taxonomy_turnover_share=0.2),
    sound("HARMFUL", revenue_share_climate_action=0.9, taxonomy_turnover_share=0.9, controversy_level=5),
    sound("LAGGARD", esg_quartile=4),
    fund_figures(
        "F", promotes_share=0.9, sustainable_share=0.5, environmental_share=0.3, aligned_environmental_share=0.1
    ),
)
def test_each_euro_is_in_one_leaf_of_the_allocation(marts):
    expected = {
        "taxonomy_aligned_share": 3 + 1 + 2,  # PART has no more than its sustainable tenth
        "other_environmental_share": 7 + 4,
        "social_share": 10,
        "unsplit_share": 4,
        "only_promoting_share": 9 + 10 + 8,
        "cash_share": 15,
        "derivative_share": 5,
        "no_data_share": 10,
        "failing_share": 10,
        "held_funds_other_share": 2,
    }
    assert sum(expected.values()) == 100
    found = report(marts)
    assert [100 * getattr(found, name) for name in expected] == near(list(expected.values()))
    assert (found.promotes_share, found.sustainable_share, found.not_sustainable_share) == near((0.58, 0.31, 0.69))
    [graph] = rows(marts, "taxonomy", kpi="turnover", includes_sovereigns=True)
    assert graph.aligned_share == near(0.18)


@given(
    [equity("A", 10, day=QUARTERS[0]), sovereign("DEU", 30, day=QUARTERS[0]), sovereign("DEU", 1000)],
    issuer("A", EARLY, taxonomy_turnover_share=0.4),
)
def test_the_taxonomy_graphs_are_means_of_shares_and_not_of_values(marts):
    graphs = {each.includes_sovereigns: each for each in rows(marts, "taxonomy", kpi="turnover")}
    assert (graphs[True].aligned_share, graphs[False].aligned_share) == near((0.05, 0.4))
    assert graphs[False].investments_share == near(0.125)


@given(
    ARTICLE_8,
    [equity("OIL", 40, day=QUARTERS[0]), equity("WIND", 60, day=QUARTERS[0])],
    [equity("WIND", 50), equity("UNKNOWN", 10, sector="Retail"), line("fund", "F", 20), cash(20)],
    issuer("OIL", EARLY, sector="Energy", nace_code="06.10", is_fossil_fuel_active=True),
    issuer("WIND", EARLY, sector="Energy", nace_code="35.11", is_fossil_fuel_active=False),
    fund_figures("F", t1_4=0.1, t1_4_coverage=0.5),
)
def test_sectors_add_up_and_show_fossil_fuels_as_t1_4_does(marts):
    found = {
        (each.investee_class, each.sector, each.nace_division): (each.net_share, each.fossil_fuel_share)
        for each in rows(marts, "sectors")
    }
    assert found == {
        ("company", "Energy", "06"): near((0.2, 0.2)),
        ("company", "Energy", "35"): near((0.55, 0)),
        ("company", "Retail", None): near((0.05, None)),
        ("fund", None, None): near((0.1, 0.01)),
        ("cash", None, None): near((0.1, None)),
    }
    [pai] = rows(marts, "indicators", metric_id="T1.4")
    assert (report(marts).fossil_fuel_share, report(marts).fossil_fuel_coverage_share) == near((0.21, 0.8))
    assert (pai.value, pai.coverage_share) == near((0.21, 0.8))


@given(
    listed("P", "fund", sfdr_article=8, benchmark_id="INDEX"),
    row("fund_policies", portfolio_id="P", sustainability_indicators="T1.2, t1.1.scope_1", considered_pais="T1.5"),
    [equity("A", 10, day=QUARTERS[0]), equity("B", 10)],
    [equity("B", 1, "INDEX", day) for day in (QUARTERS[0], DAY)],
    equity("A", 10, day="2021-12-31"),
    [emitter("A", 100, 1000, EARLY), emitter("B", 100, 3000, EARLY)],
)
def test_a_fund_chooses_its_indicators_and_is_compared_at_the_same_dates(marts):
    found = {each.metric_id: each for each in rows(marts, "indicators")}
    assert {name for name, each in found.items() if each.is_indicator} == {"T1.2", "T1.1.scope_1"}
    assert {name for name, each in found.items() if each.is_pai} == {"T1.5.consumption", "T1.5.production"}
    assert (found["T1.2"].value, found["T1.2"].benchmark_value) == near((20, 30))
    assert (found["T1.1.scope_1"].value, found["T1.1.scope_1"].benchmark_value) == near((200, None))
    assert (found["T1.5.consumption"].value, found["T1.5.consumption"].coverage_share) == (None, 0)
    assert rows(marts, "indicators", 2021, metric_id="T1.2")[0].benchmark_value is None


@given(ARTICLE_8, cash(10, day=QUARTERS[0]), equity("UNKNOWN", 10))
def test_a_quarter_in_cash_does_not_turn_unknown_into_zero(marts):
    values = {each.metric_id: each.value for each in rows(marts, "indicators")}
    assert (values["T1.2"], values["sustainable_share"]) == (None, None)


@given(
    ARTICLE_8,
    row("fund_policies", portfolio_id="P", considered_pais="none"),
    [equity("A", 10, day=day.replace("2022", year)) for day in QUARTERS for year in ("2016", "2017", "2022")],
    equity("A", 10, day="2019-12-31"),
    sound("A", "2017-09-30"),
)
def test_complete_periods_of_the_last_five_years_stand_beside_a_report(marts):
    assert [each.is_pai for each in rows(marts, "indicators")] == [False, False]
    shown = rows(marts, "figures", section="allocation", measure="promotes_share")
    # The first two quarter-ends of 2017 had no data yet, and take that of September.
    assert {each.period_year: each.value for each in shown} == {2022: 0, 2017: 1}


@given(listed("P", "fund", sfdr_article=6), equity("A", 10))
def test_an_article_6_fund_has_its_allocation_and_none_of_the_tables(marts):
    assert report(marts).no_data_share == 1
    assert not any(rows(marts, mart) for mart in ("top_investments", "sectors", "indicators"))


def earlier(metric, value, year=2021, **cells):
    cells = {"portfolio_id": "P", "year": year, "document": "periodic"} | cells
    return row("published_figures", metric_id=metric, value=value, **cells)


@given(
    ARTICLE_8,
    [equity("A", 10, day=day.replace("2022", year)) for day in QUARTERS for year in ("2021", "2022")],
    sound("A", EARLY),
    earlier("promotes_share", 0.615),
    earlier("T1.2", 40, coverage_share=0.5),
    earlier("aligned_capex_ex_sovereigns_share", 0),
    earlier("promotes_share", 0.5, 2020),
    earlier("not_promoting_share", 0.49, 2020),
)
def test_a_report_made_elsewhere_stands_for_its_period_whole_and_is_no_statement(marts):
    def shown(year):
        return {(x.section, x.item, x.measure): x.value for x in rows(marts, "figures", period_year=year)}

    assert shown(2021) == {
        ("report", "", "is_recomputed"): 0,
        ("allocation", "", "promotes_share"): 0.615,
        ("allocation", "", "not_promoting_share"): 0.385,
        ("indicators", "promotes_share", "value"): 0.615,
        ("indicators", "T1.2", "value"): 40,
        ("indicators", "T1.2", "coverage_share"): 0.5,
        ("taxonomy", "capex_ex_sovereigns", "aligned_share"): 0,
    }
    assert shown(2020)["allocation", "", "not_promoting_share"] == 0.49
    assert not marts.statement("T1.2", 2021).is_published


@given(
    [listed(fund, "fund", sfdr_article=8) for fund in "PQ"],
    [equity("A", 10, fund) for fund in "PQ"],
    sound("A", revenue_share_climate_action=0.6, taxonomy_turnover_share=0.25),
    row("fund_policies", portfolio_id="P", claims_taxonomy_alignment="no"),
    row("commitments", portfolio_id="P", minimum_taxonomy=0.1),
)
def test_a_fund_that_claims_no_alignment_reports_none_whatever_was_measured(marts):
    own, [other] = report(marts), marts.rows("periodic_reports", portfolio_id="Q", year=2022)
    assert (other.claims_taxonomy_alignment, other.taxonomy_aligned_share) == (True, 0.25)
    assert (own.claims_taxonomy_alignment, own.taxonomy_aligned_share) == (False, 0)
    assert own.other_environmental_share == own.environmental_share == other.environmental_share
    assert {(each.aligned_share, each.no_gas_or_nuclear_share) for each in rows(marts, "taxonomy")} == {(0, 0)}
    assert marts.one("taxonomy_alignment", kpi="turnover", includes_sovereigns=True).aligned_share == 0.25
    assert len(marts.findings("taxonomy_claim_contradicted")) == 1


def engaged(day, action="Letter", **cells):
    return row("engagements", date=day, action=action, **cells)


@given(
    listed("P", "fund", sfdr_article=8, year_end_month=6),
    units("CHILD", 10, day="2022-06-30"),
    equity("A", 10, day="2022-06-30", isin=isin("XSENGAGED")),
    equity("B", 10, "CHILD", day="2022-06-30"),
    issuer("UNHELD"),
    engaged("2021-08-01", issuer_id="A", metric_id="T1.1.scope_1", outcome="A target"),
    engaged("2022-02-01", issuer_id="A", metric_id="T1.1"),
    engaged("2022-02-01", isin=isin("XSENGAGED"), metric_id="T1.13"),  # the same letter
    engaged("2022-03-01", "Vote", issuer_id="B"),
    engaged("2022-03-01", issuer_id="UNHELD", metric_id="T1.1"),
    engaged("2022-07-01", issuer_id="B", metric_id="T1.1"),
    engaged("2022-03-01", issuer_id="NOBODY"),
)
def test_a_fund_counts_engagement_with_what_it_held_in_each_documents_period(marts):
    def counts(document):
        found = marts.rows("engagement_counts", portfolio_id="P", year=2022, document=document)
        return {each.indicator_id: (each.actions, each.issuers, each.outcomes) for each in found}

    assert counts("periodic") == {None: (3, 2, 1), "T1.1": (2, 1, 1), "T1.13": (1, 1, 0)}
    assert counts("statement") == {None: (3, 2, 0), "T1.1": (2, 2, 0), "T1.13": (1, 1, 0)}
    assert [each.value for each in rows(marts, "figures", section="engagements", item="", measure="actions")] == [3]
    [firm] = marts.rows("engagement_counts", portfolio_id="ENTITY", year=2022, indicator_id=None)
    assert (firm.actions, firm.issuers) == (5, 4)
    assert [each.subject for each in marts.findings("engagement_unmatched", None)] == ["NOBODY"]
