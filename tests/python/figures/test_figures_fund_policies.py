"""A fund's own policy, and held funds at the shares that they reported. Values are in EUR m."""

from figure_books import FUND_IN_SETTINGS, OWN_RULES
from figure_inputs import DAY, bond, cash, each_given, equity, fund_figures, given, isin, issuer, line, near, row, units

BEFORE = "2021-12-31"


def company(name="A", **changes):
    """It passes every step of the default policy, with 30% of its revenue from climate action."""
    fields = {"esg_quartile": 2, "esg_risk_score": 20, "revenue_share_climate_action": 0.3, "governance_risk": "low"}
    return issuer(name, **fields | changes)


def policy(portfolio="P", **cells):
    return row("fund_policies", portfolio_id=portfolio, **cells)


def limit(metric, test, threshold=None):
    return row("pai_limits", portfolio_id="P", metric_id=metric, test=test, threshold=threshold)


def outcome(marts, portfolio):
    flags, shares = marts.flags("A", portfolio), marts.one("sustainable_shares", portfolio)
    assert (flags.promoting_fraction, flags.environmental_fraction + flags.social_fraction) == near(
        (shares.promotes_share, shares.sustainable_share)
    )
    return shares.promotes_share, shares.sustainable_share


BOTH = [equity("A", 10), equity("A", 10, "OTHER")]
NO, PROMOTES, WHOLE = (0, 0), (1, 0), (1, 1)


@each_given(
    "own, firms",
    {
        "a better quartile": ([*BOTH, company(), policy(esg_best_quartile=1)], NO, WHOLE),
        "a worse quartile": ([*BOTH, company(esg_quartile=4), policy(esg_best_quartile=4)], WHOLE, NO),
        "a score at its limit": ([*BOTH, company(), policy(esg_high_risk_score=20)], NO, WHOLE),
        "a score below its limit": ([*BOTH, company(), policy(esg_high_risk_score=20.5)], WHOLE, WHOLE),
        "revenue at its threshold": ([*BOTH, company(), policy(environmental_revenue_threshold="30%")], WHOLE, WHOLE),
        "revenue below it": ([*BOTH, company(), policy(environmental_revenue_threshold=0.31)], (1, 0.3), WHOLE),
        "a risk level": ([*BOTH, company(), policy(failing_risk_level="Low")], PROMOTES, WHOLE),
        "exclusions": (
            [*BOTH, company(is_fossil_fuel_active=True), policy(step_1_exclusions="T1.14; t1.4")],
            NO,
            WHOLE,
        ),
        "a limit crossed": ([*BOTH, company(board_women_share=0.29), limit("T1.13", "below", 0.3)], PROMOTES, WHOLE),
        "a limit met": ([*BOTH, company(board_women_share=0.3), limit("T1.13", "below", 0.3)], WHOLE, WHOLE),
        "a limit turned off": ([*BOTH, company(violates_global_norms=True), limit("T1.10", "off")], WHOLE, PROMOTES),
        "the firm's other limits stay": (
            [*BOTH, company(violates_global_norms=True), limit("T1.14", "off")],
            PROMOTES,
            PROMOTES,
        ),
    },
)
def test_a_funds_own_policy_binds_it_alone(marts, own, firms):
    assert outcome(marts, "P") == near(own)
    assert outcome(marts, "OTHER") == near(firms)
    assert (marts.flags("A").policy_id, marts.flags("A", "OTHER").policy_id) == ("P", "ENTITY")


@given(units("CHILD", 10), equity("A", 10, "CHILD"), company(), policy("CHILD", esg_best_quartile=1))
def test_what_is_looked_through_is_judged_by_the_holders_policy(marts):
    assert (outcome(marts, "P"), outcome(marts, "CHILD")) == (WHOLE, NO)


@given(equity("A", -5), cash(10), company(), policy(esg_best_quartile=1))
def test_a_short_position_gets_its_reason_too(marts):
    assert marts.flags("A").reason_code == "low_esg_quartile"


@given(cash(1), policy("MISSPELT", esg_best_quartile=1))
def test_a_policy_for_no_portfolio_is_a_warning(marts):
    assert marts.findings("portfolio_without_holdings", "MISSPELT")


@given(
    [equity(name, 10, FUND_IN_SETTINGS) for name in "AB"],
    bond("C", 20, FUND_IN_SETTINGS),
    company("A", esg_quartile=3, is_excluded=True, is_fossil_fuel_active=True),
    company("B", board_women_share=0.3),
    company("C", esg_risk_score=25),
    policy(FUND_IN_SETTINGS, esg_best_quartile=1, environmental_revenue_threshold=0.2),
    book=OWN_RULES,
)
def test_sfdr_yml_wins_over_the_file_and_the_rest_is_the_firms(marts):
    codes = [marts.flags(name, FUND_IN_SETTINGS).reason_code for name in ("A", "B", "C-BOND")]
    assert codes == ["sustainable_in_full", "pai_limit", "high_esg_risk"]


HALF = [line("fund", "F", 10), cash(10)]


def reports(*rows, **shares):
    return [*HALF, *rows, fund_figures("F", **{f"{name}_share": share for name, share in shares.items()})]


@each_given(
    "expected, warns",
    {
        "every box": (reports(promotes=0.9, sustainable=0.6, environmental=0.4, social=0.2), (0.9, 0.4, 0.2, 0), False),
        "no split": (reports(promotes=0.98, sustainable=0.95), (0.98, 0, 0, 0.95), False),
        "a split in part": (reports(promotes=0.9, sustainable=0.6, social=0.2), (0.9, 0, 0.2, 0.4), False),
        "Article 9 has no #1B": (reports(sustainable=0.95), (0.95, 0, 0, 0.95), False),
        "only promoting": (reports(promotes=0.8), (0.8, 0, 0, 0), False),
        "only the leaves": (
            reports(only_promoting=0.3, aligned_environmental=0.1, other_environmental=0.2, social=0.1),
            (0.7, 0.3, 0.1, 0),
            False,
        ),
        "rounding": (reports(promotes=0.5, sustainable=0.51), (0.51, 0, 0, 0.51), False),
        "more sustainable than promoting": (reports(promotes=0.5, sustainable=0.6), (0.6, 0, 0, 0.6), True),
        "parts above the whole": (reports(sustainable=0.6, environmental=0.6, social=0.3), (0.6, 0.4, 0.2, 0), True),
        "the last report": (
            reports(fund_figures("F", BEFORE, promotes_share=1, sustainable_share=1), promotes=0.5, sustainable=0.2),
            (0.5, 0, 0, 0.2),
            False,
        ),
        "no box of an older one": (
            reports(fund_figures("F", BEFORE, sustainable_share=0.9), promotes=0.5),
            (0.5, 0, 0, 0),
            False,
        ),
    },
)
def test_a_held_fund_counts_at_what_it_reported(marts, expected, warns):
    found = marts.one("sustainable_shares")
    shares = (found.promotes_share, found.environmental_share, found.social_share, found.unsplit_share)
    assert shares == near(tuple(share / 2 for share in expected))
    assert found.sustainable_share == near(sum(expected[1:]) / 2)
    assert (found.held_funds_other_share, found.no_data_share) == near(((1 - expected[0]) / 2, 0))
    assert marts.flags("F").reason_code == "fund_report"
    assert bool(marts.findings("fund_shares_conflict")) == warns


@each_given(
    "promoting, no_data",
    {
        "a later report": ([*HALF, fund_figures("F", "2023-01-01", sustainable_share=0.9)], 0, 0.5),
        "a report of 36 months ago": ([*HALF, fund_figures("F", "2019-12-31", sustainable_share=0.9)], 0.45, 0),
        "an expired report": ([*HALF, fund_figures("F", "2019-12-30", sustainable_share=0.9)], 0, 0.5),
    },
)
def test_a_report_out_of_time_is_no_data(marts, promoting, no_data):
    found = marts.one("sustainable_shares")
    assert (found.promotes_share, found.no_data_share) == near((promoting, no_data))


SENDER, PERIOD_SENDER = isin("LUSHARES"), isin("LUPERIOD")


@given(
    line("fund", SENDER, 10),
    row(
        "eet_allocation",
        **{
            "00010_EET_Version": "V1.1.3",
            "10040_General_Reference_Date": "2023-04-30",
            "20000_Financial_Instrument_Identifying_Data": SENDER,
            "20010_Financial_Instrument_Type_Of_Identification_Code": 1,
            "20480_Financial_Instrument_Last_Reported_Asset_Allocation_Date": DAY,
            "20490_Financial_Instrument_EU_SFDR_Last_Reported_Investments_With_Environmental_Or_Social": 0.8,
            "20510_Financial_Instrument_EU_SFDR_Last_Reported_Investments_Are_Sustainable_Investments": 0.5,
        },
    ),
)
def test_an_eets_allocation_has_its_own_date(marts):
    assert marts.flags(SENDER).reason == (
        "As the fund reported for 2022-12-31 (eet): 80.0% promotes, and 50.0% is sustainable."
    )


@given(
    line("fund", PERIOD_SENDER, 10),
    row(
        "eet_period",
        **{
            "00010_EET_Version": "V1.1.3",
            "10040_General_Reference_Date": "2023-04-30",
            "20000_Financial_Instrument_Identifying_Data": PERIOD_SENDER,
            "20010_Financial_Instrument_Type_Of_Identification_Code": 1,
            "20150_Financial_Instrument_End_Date_Of_Reporting_Period_PDFP": DAY,
            "20490_Financial_Instrument_EU_SFDR_Last_Reported_Investments_With_Environmental_Or_Social": 0.9,
        },
    ),
)
def test_else_it_is_dated_by_the_end_of_the_period(marts):
    assert marts.one("sustainable_shares").promotes_share == near(0.9)
