"""Article 2(17), branch by branch. An outcome is (promotes, environmental fraction, social fraction)."""

import pytest
from figure_books import OWN_RULES
from figure_inputs import (
    DAY,
    M,
    bond,
    building,
    cash,
    country,
    each_given,
    equity,
    given,
    isin,
    issuer,
    line,
    listed,
    near,
    row,
    sovereign,
    sustainalytics,
    units,
)

RISKS = ("governance_risk", "business_ethics_risk", "human_capital_risk", "health_safety_risk")
THEMES = {
    "climate": "revenue_share_climate_action",
    "ecosystems": "revenue_share_healthy_ecosystems",
    "resources": "revenue_share_resource_security",
    "needs": "revenue_share_basic_needs",
    "development": "revenue_share_human_development",
}
NO, PROMOTES, GREEN, SOCIAL = (False, 0, 0), (True, 0, 0), (True, 1, 0), (True, 0, 1)


def sound(name="A", **changes):
    """A company that passes every step with 60% of its revenue from climate action, but for the changes."""
    fields = {"esg_quartile": 1, "esg_risk_score": 10, "climate": 0.6, **dict.fromkeys(RISKS, "low")} | changes
    return issuer(name, **{THEMES.get(field, field): value for field, value in fields.items()})


def company(label=None, **changes):
    return [bond("A", 10, security_id="A", bond_label=label), sound(**changes)]


def earning(**shares):
    return company(**{"climate": None} | shares)


def limit(metric, test, threshold):
    return row("pai_limits", portfolio_id="P", metric_id=metric, test=test, threshold=threshold)


def outcome(marts, security="A"):
    found = marts.flags(security)
    return found.promotes_characteristics, near(found.environmental_fraction), near(found.social_fraction)


def year_before(score, day="2021-12-31"):
    return issuer("A", day, esg_risk_score=score)


STEP_1 = {
    "quartile 2": (company(esg_quartile=2, esg_trend="negative"), GREEN, "Sustainable"),
    "quartile 3, positive": (company(esg_quartile=3, esg_trend="positive"), GREEN, "Sustainable"),
    "quartile 3, neutral": (company(esg_quartile=3, esg_trend="neutral"), NO, "quartile 3"),
    "quartile 3, no trend": (company(esg_quartile=3), NO, "unknown"),
    "quartile 4, positive": (company(esg_quartile=4, esg_trend="positive"), NO, "quartile 4"),
    "a lower score than a year before": ([*company(esg_quartile=3), year_before(10.1)], GREEN, "Sustainable"),
    "the same score": ([*company(esg_quartile=3), year_before(10)], NO, "neutral"),
    "a higher score": ([*company(esg_quartile=3), year_before(9)], NO, "negative"),
    "lower only than months before": ([*company(esg_quartile=3), year_before(20, "2022-01-01")], NO, "unknown"),
    "one score, a year old": ([*company(esg_quartile=3, esg_risk_score=None), year_before(10)], NO, "unknown"),
    "the vendor's trend wins": ([*company(esg_quartile=3, esg_trend="negative"), year_before(20)], NO, "negative"),
    "score 29.9": (company(esg_risk_score=29.9), GREEN, "Sustainable"),
    "score 30": (company(esg_risk_score=30), NO, "score of 30"),
    "no score": (company(esg_quartile=None, esg_risk_score=None), NO, "no ESG risk score"),
    "no sector": (company(esg_quartile=None), NO, "no sector"),
    "a label passes whatever the score": (company("social", esg_quartile=4, esg_risk_score=50), SOCIAL, "social bond"),
}
STEP_2 = {
    **{
        f"{risk} {level}": (company(**{risk: level}), PROMOTES, f"risk is {level}")
        for risk in RISKS
        for level in ("high", "severe")
    },
    "medium risks": (company(**dict.fromkeys(RISKS, "medium")), GREEN, "Sustainable"),
    "one risk known": (company(**dict.fromkeys(RISKS[:3])), GREEN, "Sustainable"),
    "no risk known": (company(**dict.fromkeys(RISKS)), PROMOTES, "none of its four"),
    "controversy 5": (company(controversy_level=5, controversy_outlook="positive"), PROMOTES, "level 5"),
    "controversy 4, negative": (company(controversy_level=4, controversy_outlook="negative"), PROMOTES, "level 4"),
    "controversy 4, neutral": (company(controversy_level=4, controversy_outlook="neutral"), GREEN, "Sustainable"),
    "controversy 4, no outlook": (company(controversy_level=4), GREEN, "Sustainable"),
    "controversy 3, negative": (company(controversy_level=3, controversy_outlook="negative"), GREEN, "Sustainable"),
    "norms": (company(violates_global_norms=True), PROMOTES, "T1.10"),
    "weapons": (company(makes_controversial_weapons=True), PROMOTES, "T1.14"),
    "fossil fuels are no default limit": (company(is_fossil_fuel_active=True), GREEN, "Sustainable"),
    "a label is no excuse": (company("green", governance_risk="high"), PROMOTES, "governance"),
    "a label without issuer data": ([bond("A", 10, security_id="A", bond_label="green")], PROMOTES, "none of its four"),
}
STEP_3 = {
    "green bond": (earning(label="green", needs=0.9), GREEN, "green bond"),
    "social bond": (company("social"), SOCIAL, "social bond"),
    "sustainability bond": (company("sustainability"), (True, 0.5, 0.5), "sustainability bond"),
    "E 25% in three themes": (earning(climate=0.08, ecosystems=0.09, resources=0.08, needs=0.2), GREEN, "25.0%"),
    "E below 25%": (earning(climate=0.249, needs=0.1), (True, 0.249, 0.1), "in part"),
    "E above 0 with SBTi": (earning(climate=0.01, needs=0.2, has_sbti_1_5_target=True), GREEN, "SBTi"),
    "SBTi without E": (earning(climate=0, needs=0.2, has_sbti_1_5_target=True), (True, 0, 0.2), "in part"),
    "S 25% in two themes": (earning(needs=0.2, development=0.05, climate=0.2), SOCIAL, "25.0%"),
    "S below 25%": (earning(development=0.249), (True, 0, 0.249), "in part"),
    "medicine rank 5": (earning(needs=0.01, access_to_medicine_rank=5), SOCIAL, "medicine"),
    "medicine rank 6": (earning(needs=0.01, access_to_medicine_rank=6), (True, 0, 0.01), "in part"),
    "the firm's own list": (
        earning(needs=0.01, access_to_medicine_rank=15, is_access_to_medicine_leader=True),
        SOCIAL,
        "medicine",
    ),
    "a leader without S": (earning(climate=0.1, access_to_medicine_rank=1), (True, 0.1, 0), "in part"),
    "both": (earning(climate=0.6, needs=0.3), (True, 0.6 / 0.9, 0.3 / 0.9), "in full"),
    "both, capped": (earning(climate=0.9, resources=0.6, needs=0.25), (True, 1 / 1.25, 0.25 / 1.25), "in full"),
    "no theme": (earning(), PROMOTES, "no known revenue"),
}


@each_given("expected, words", STEP_1 | STEP_2 | STEP_3)
def test_outcome_and_reason_under_the_default_policy(marts, expected, words):
    assert outcome(marts) == expected
    assert words in marts.flags("A").reason


@given(company(governance_risk=None, controversy_level=4, makes_controversial_weapons=False))
def test_unknowns_that_pass_are_listed(marts):
    assert marts.flags("A").unknowns == "governance_risk, controversy_outlook, T1.10"


@each_given(
    "expected",
    {
        "the score beside a quartile": (company(esg_risk_score=None), "esg_risk_score"),
        "the trend of quartile 3": (company(esg_quartile=3), "esg_trend"),
        "an exclusion": (
            [*company(is_excluded=False), row("fund_policies", portfolio_id="P", step_1_exclusions="T1.4;is_excluded")],
            "is_fossil_fuel_active",
        ),
        "a limit on three scopes, with one below it": (
            [*company(evic=100 * M, scope_1_tco2e=100), limit("T1.2", "above", 500)],
            "T1.2",
        ),
        "a limit on a sector, without a sector": ([*company(), limit("T1.6.C", "above", 1)], "T1.6.C"),
    },
)
def test_a_test_that_lacks_its_datum_is_listed(marts, expected):
    always = {"controversy_level", "T1.10", "T1.14"}
    assert set(marts.flags("A").unknowns.split(", ")) - always == {expected}


@given(company(evic=100 * M, scope_1_tco2e=100 * 501), limit("T1.2", "above", 500))
def test_one_scope_can_cross_a_limit_on_three(marts):
    assert marts.flags("A").reason_code == "pai_limit"


@given(
    *(building("WHOLE", 40), building("PART", 30), building("NOT", 20), building("UNKNOWN", 10)),
    *(issuer("WHOLE", is_taxonomy_aligned=True), issuer("PART", taxonomy_turnover_share=0.5)),
    issuer("NOT", is_taxonomy_aligned=False),
)
def test_the_aligned_part_of_a_building_is_environmentally_sustainable(marts):
    found = marts.one("sustainable_shares")
    assert (found.promotes_share, found.environmental_share, found.taxonomy_aligned_share) == near((0.55, 0.55, 0.55))
    assert (found.failing_share, found.no_data_share, found.coverage_share) == near((0.35, 0.1, 0.9))


@given(company(violates_global_norms=True))
def test_a_check_names_what_promotes_despite_harm(marts):
    assert [(each.subject, each.value_eur) for each in marts.findings("promotes_despite_harm")] == [
        ("issuer:A", 10 * M)
    ]


def peer(name, score, **changes):
    return sound(name, **{"esg_quartile": None, "sector": "Steel", "esg_risk_score": score} | changes)


@given(
    [equity(name, 10) for name in "BDEFH"],
    [peer(name, score) for name, score in zip("ABCDEFGH", (5, 6, 7, 8, 8, 9, 10, 11), strict=True)],
    *(peer("UNSCORED", None), peer("ELSEWHERE", 1, sector="Banks"), equity("RATED", 10)),
    issuer("EXPIRED", "2018-12-31", sector="Steel", esg_risk_score=1),
    peer("RATED", 12, esg_quartile=1),
)
def test_quartiles_are_computed_over_the_whole_sector_unless_the_vendor_gives_one(marts):
    better = {"B": 1, "D": 3, "E": 3, "F": 5, "H": 7}
    assert {name: marts.flags(name).quartile for name in better} == {name: 1 + 4 * n // 9 for name, n in better.items()}
    assert marts.flags("RATED").quartile == 1


@given(
    [equity(name, 10, portfolio) for name in ("FOUR0", "FOUR1", "FIVE0") for portfolio in "PQ"],
    [peer(f"FOUR{number}", number, sector="Four") for number in range(4)],
    [peer(f"FIVE{number}", number, sector="Five") for number in range(5)],
)
def test_a_quartile_among_fewer_than_five_stands_with_one_warning_for_the_sector(marts):
    assert marts.flags("FOUR0").quartile == 1
    warned = [each.subject for each in marts.findings("few_peers", None)]
    assert (warned.count("Four"), warned.count("Five")) == (1, 0)


HIGH_INCOME = {"NOR": 10, "SWE": 20, "AUT": 30, "BEL": 40, "JPN": 50, "KOR": 60, "NZL": 70}
OTHER_INCOME = {"BRA": 80, "IND": 85, "KEN": 90, "MEX": 95}
RANKED_COUNTRIES = given(
    [sovereign(code, 10) for code in ("BEL", "JPN", "KOR", "NZL", "BRA", "KEN")],
    sovereign("NZL", 10, security_id="LABELLED", bond_label="green"),
    line("supranational_bond", "BANK", 10, issuer_id="BANK"),
    line("supranational_bond", "BANK-GREEN", 10, issuer_id="BANK", bond_label="green"),
    sound("BANK", country_risk_score=5, income_group="High income"),
    [country(code, country_risk_score=score, income_group="High income") for code, score in HIGH_INCOME.items()],
    [country(code, country_risk_score=score, income_group="Low income") for code, score in OTHER_INCOME.items()],
    *(country("JPN", country_outlook="positive"), country("KOR", country_outlook="positive")),
    country("KEN", "2021-12-31", country_risk_score=91),
)


# With the bank, the high-income block has eight members, two to a quartile. The other block has one to a quartile.
@RANKED_COUNTRIES
@pytest.mark.parametrize(
    ("security", "quartile", "expected"),
    [
        ("BANK", 1, PROMOTES),
        ("BANK-GREEN", 1, PROMOTES),
        ("BEL", 3, NO),
        ("JPN", 3, PROMOTES),
        ("KOR", 4, NO),
        ("LABELLED", 4, PROMOTES),
        ("BRA", 1, PROMOTES),
        ("KEN", 3, PROMOTES),
    ],
)
def test_public_debt_is_ranked_in_its_income_block_and_is_never_sustainable(marts, security, quartile, expected):
    assert (marts.flags(security).quartile, outcome(marts, security)) == (quartile, expected)


def sbti(key, status, classification, day="2022-06-01"):
    cells = {"near_term_status": status, "near_term_target_classification": classification, "date_updated": day}
    return [*earning(climate=0.1, isin=isin(key)), row("sbti", company_name=key, isin=isin(key), **cells)]


@each_given(
    "expected",
    {
        "validated at 1.5": (sbti("DE0SUS1", "Targets set", "1.5°C"), GREEN),
        "validated at 2": (sbti("DE0SUS2", "Targets set", "Well-below 2°C"), (True, 0.1, 0)),
        "committed": (sbti("DE0SUS3", "Committed", "1.5°C"), (True, 0.1, 0)),
        "removed": (sbti("DE0SUS4", "Commitment removed", "1.5°C"), (True, 0.1, 0)),
        "validated later": (sbti("DE0SUS5", "Targets set", "1.5°C", "2023-02-01"), (True, 0.1, 0)),
        "medicine ranking": (
            [
                *earning(needs=0.1, isin=isin("DE0SUS6")),
                row("medicine", company="Made-up Pharma", isin=isin("DE0SUS6"), index_year=2022, atmi_rank=3),
            ],
            SOCIAL,
        ),
        "Sustainalytics": (
            [
                equity("A", 10),
                sustainalytics("A", esg_risk_quartile="Q2", corporate_governance_risk_category="Low Risk"),
                sustainalytics("A", climate_action_revenue_percentage=12, basic_needs_revenue_percentage=7),
            ],
            (True, 0.12, 0.07),
        ),
    },
)
def test_publishers_lists_and_a_vendors_extract(marts, expected):
    assert outcome(marts) == expected


OWN_POLICY = {
    "quartile 2": (company(esg_quartile=2), NO),
    "quartile 2, positive": (company(esg_quartile=2, esg_trend="positive"), GREEN),
    "quartile 3, positive": (company(esg_quartile=3, esg_trend="positive"), NO),
    "score 25": (company(esg_risk_score=25), NO),
    "excluded by a metric": (company(makes_controversial_weapons=True), NO),
    "excluded by the firm's list": (company("green", is_excluded=True), NO),
    "not on that list": (company(is_excluded=False), GREEN),
    "excluded by a risk": (company(business_ethics_risk="high"), NO),
    "medium risk": (company(governance_risk="medium"), PROMOTES),
    "controversy 4": (company(controversy_level=4), PROMOTES),
    "controversy 3, negative": (company(controversy_level=3, controversy_outlook="negative"), PROMOTES),
    "controversy 3": (company(controversy_level=3), GREEN),
    "a limit turned off": (company(violates_global_norms=True), GREEN),
    "a flag": (company(is_fossil_fuel_active=True), PROMOTES),
    "at the upper level": (company(evic=200 * M, scope_1_tco2e=200 * 500), GREEN),
    "above it": (company(evic=200 * M, scope_1_tco2e=200 * 500 + 1), PROMOTES),
    "at the lower level": (company(board_women=2, board_members=10), GREEN),
    "below it": (company(board_women=2, board_members=11), PROMOTES),
    "E below 50%": (earning(climate=0.49), (True, 0.49, 0)),
    "E 50%": (earning(climate=0.5), GREEN),
    "S 10%, from a regrouped theme": (earning(needs=0.04, resources=0.06), SOCIAL),
    "a theme dropped": (earning(ecosystems=0.9), PROMOTES),
    "sustainability bond": (company("sustainability"), (True, 0.7, 0.3)),
    "medicine rank 10": (earning(needs=0.01, access_to_medicine_rank=10), SOCIAL),
    "medicine rank 11": (earning(needs=0.01, access_to_medicine_rank=11), (True, 0, 0.01)),
}


@each_given("expected", OWN_POLICY, book=OWN_RULES)
def test_outcome_under_the_firms_own_policy(marts, expected):
    assert outcome(marts) == expected


def ranked(field, own, *others):
    peers = [issuer(f"PEER{number}", sector="Steel", **{field: value}) for number, value in enumerate(others)]
    return [*company(sector="Steel", **{field: own}), *peers, issuer("BANK", sector="Banks", **{field: 1})]


@each_given(
    "expected",
    {
        "the highest of four": (ranked("ghg_intensity", 90, 80, 70, 60), PROMOTES),
        "the second of four": (ranked("ghg_intensity", 80, 90, 70, 60), GREEN),
        "the second of eight": (ranked("ghg_intensity", 80, 90, 70, 60, 50, 40, 30, 20), PROMOTES),
        "tied for highest": (ranked("ghg_intensity", 90, 90, 70, 60), GREEN),
        "peers without data do not count": (ranked("ghg_intensity", 90, 80, 70, None, None), GREEN),
        "unknown": (ranked("ghg_intensity", None, 80, 70, 60), GREEN),
        "the lowest of four": (ranked("water_recycled_share", 0.1, 0.2, 0.3, 0.4), PROMOTES),
        "the second lowest": (ranked("water_recycled_share", 0.2, 0.1, 0.3, 0.4), GREEN),
    },
    book=OWN_RULES,
)
def test_a_limit_on_the_worst_quarter_of_the_loaded_sector(marts, expected):
    assert outcome(marts) == expected


FUND = given(
    *(equity("A", 25), equity("A", -5, security_id="SHORT"), equity("PART", 10), equity("HARM", 8), equity("POOR", 12)),
    *(units("F", 10), listed("F", "external"), bond("POOR", 60, "F", bond_label="social"), cash(40, "F")),
    *(sovereign("LUX", 15, bond_label="green"), line("fund", "OPAQUE", 5), building("HOUSE", 9), cash(11)),
    *(
        sound(),
        sound("PART", climate=0.2, needs=0.1),
        sound("HARM", controversy_level=5),
        sound("POOR", esg_quartile=4),
    ),
    row("commitments", portfolio_id="P", valid_from="2020-01-01", minimum_promoting=0.9),
    row("commitments", portfolio_id="P", valid_from=DAY, minimum_promoting=0.5, minimum_sustainable=0.3),
    row("commitments", portfolio_id="P", valid_from="2023-01-01", minimum_promoting=0.8),
    *(equity("PART", 10, "Q"), row("commitments", portfolio_id="Q", minimum_environmental=0.2, minimum_social=0.1)),
)
# All investments are 100, of which F's social bond is 6.
PROMOTING, ENVIRONMENTAL, SOCIALLY = 20 + 10 + 8 + 6 + 15, 20 + 10 * 0.2, 6 + 10 * 0.1


@FUND
def test_shares_are_of_all_net_investments(marts):
    found = marts.one("sustainable_shares")
    assert [100 * found.promotes_share, 100 * found.sustainable_share] == near([PROMOTING, ENVIRONMENTAL + SOCIALLY])
    assert [100 * found.environmental_share, 100 * found.social_share] == near([ENVIRONMENTAL, SOCIALLY])
    assert all(each.reason for each in marts.of("sustainable_flags"))
    assert {outcome(marts, security)[0] for security in ("OPAQUE", "HOUSE", "CASH")} == {False}


@FUND
def test_the_funnel_shows_the_value_lost_at_each_step(marts):
    lost = {each.step: each.lost_eur / M for each in marts.of("sustainable_funnel")}
    assert lost == near(
        {"all": 0, "assessed": 4 + 5 + 9 + 11, "promotes": 12, "companies": 15, "no_harm": 8, "sustainable": 10 * 0.7}
    )


@FUND
def test_headroom_against_the_commitments_in_force(marts):
    headroom = {each.commitment: each.headroom_eur / M for each in marts.of("sustainable_commitments")}
    assert headroom == near({"promoting": PROMOTING - 50, "sustainable": ENVIRONMENTAL + SOCIALLY - 30})
    assert [each.subject for each in marts.findings("commitment_breached")] == ["sustainable"]


@FUND
def test_meeting_a_commitment_exactly_is_no_breach(marts):
    assert [each.is_breached for each in marts.of("sustainable_commitments", "Q")] == [False, False]
