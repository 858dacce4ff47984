"""The carbon footprint, and why it moved. Values are in EUR m."""

from math import log

import pytest
from figure_books import OWN_RULES
from figure_inputs import (
    DAY,
    USD_AT_YEAR_END,
    M,
    bond,
    building,
    cash,
    country,
    each_given,
    emitter,
    equity,
    fund_figures,
    given,
    issuer,
    line,
    listed,
    near,
    sovereign,
    units,
)

MIXED = given(
    *(equity("A", 20), bond("A", 5), equity("B", 15), equity("HALF", 10), equity("SHORT", -4)),
    *(sovereign("IRL", 24), sovereign("MLT", 6), line("fund", "F", 8), line("fund", "OPAQUE", 2)),
    *(cash(30), line("derivative", "SWAP", 4), building("HOUSE", 5)),
    issuer("A", evic=500 * M, scope_1_tco2e=3000, scope_2_market_tco2e=1000, scope_3_tco2e=9000, revenue=80 * M),
    issuer("A", sector="Steel", country="SE"),
    issuer("B", total_capital=300 * M, scope_12_tco2e=1400, revenue=700 * M, sector="Banks", country="SE"),
    issuer("HALF", evic=100 * M, scope_1_tco2e=777, scope_3_tco2e=500, sector="Steel"),
    *(emitter("SHORT", 10, 9999), issuer("HOUSE", asset_value=5 * M, scope_1_tco2e=9, scope_2_tco2e=9)),
    country("IRL", ghg_tco2e=60 * M, gdp_ppp_usd=600_000 * M, gdp_usd=1000 * M),
    fund_figures("F", scope_12_per_million=45, fund_coverage=0.75, equity_weight=1),
    *(listed("P", "fund", benchmark_id="I"), listed("I", "benchmark")),
    *(equity("A", None, "I", weight=0.4), equity("X", None, "I", weight=0.6)),
)
NAV = 20 + 5 + 15 + 10 - 4 + 24 + 6 + 8 + 2 + 30 + 4 + 5
OF_A, OF_B, OF_IRELAND, OF_FUND = 25 / 500 * 4000, 15 / 300 * 1400, 24 * USD_AT_YEAR_END / 600_000 * 60 * M, 8 * 45
GROUPS = {
    "corporate": (OF_A + OF_B, (25 + 15) / 50),
    "sovereign": (OF_IRELAND, 24 / 30),
    "fund": (OF_FUND, 8 * 0.75 / 10),
    "real_estate": (18, 1),
    "total": (OF_A + OF_B + OF_IRELAND + OF_FUND + 18, (40 + 24 + 6 + 5) / (50 + 30 + 10 + 5)),
}


@MIXED
@pytest.mark.parametrize("group", GROUPS)
def test_each_group_is_adjusted_by_its_own_coverage_and_divided_by_nav(marts, group):
    found, (tonnes, coverage) = marts.carbon(group), GROUPS[group]
    assert (found.financed_tco2e, found.coverage_share) == near((tonnes, coverage))
    assert found.adjusted_tco2e == near(tonnes / coverage)
    assert (found.footprint, found.adjusted_footprint) == near((tonnes / NAV, tonnes / coverage / NAV))
    assert bool(found.note) == (group == "total")


@MIXED
def test_scope_3_intensity_and_fallback_are_shown_apart(marts):
    found = marts.carbon("corporate")
    assert (found.scope_3_tco2e, found.scope_3_coverage_share) == near((25 / 500 * 9000 + 10 / 100 * 500, 35 / 50))
    assert (found.waci, found.waci_coverage_share) == near(((25 * 4000 / 80 + 15 * 1400 / 700) / 40, 40 / 50))
    assert found.fallback_share == near(15 / 50)


@MIXED
def test_the_benchmark_stands_beside_the_fund(marts):
    found, footprint = marts.carbon("corporate"), 0.4 / 500 * 4000
    assert (found.benchmark_footprint, found.benchmark_adjusted_footprint) == near((footprint, footprint / 0.4))
    assert (found.benchmark_coverage_share, found.benchmark_waci) == near((0.4, 4000 / 80))
    assert marts.carbon("corporate", "I").footprint == near(footprint)


@MIXED
@pytest.mark.parametrize(
    ("dimension", "expected"),
    [
        (
            "issuer",
            {"issuer:A": OF_A, "issuer:B": OF_B, "country:IRL": OF_IRELAND, "fund:F": OF_FUND, "issuer:HOUSE": 18},
        ),
        ("sector", {"Steel": OF_A, "Banks": OF_B, "Sovereigns": OF_IRELAND, "Funds": OF_FUND, "Buildings": 18}),
        ("country", {"SWE": OF_A + OF_B, "IRL": OF_IRELAND, "Unknown": OF_FUND + 18}),
    ],
)
def test_breakdowns_sum_to_the_total(marts, dimension, expected):
    found = marts.of("carbon_breakdown", dimension=dimension)
    assert {each.member: each.financed_tco2e for each in found if each.financed_tco2e is not None} == near(expected)
    assert sum(each.value_eur for each in found) == near(95 * M)


@given(line(None, "X", 10), cash(5), cash(5, "CASH"))
def test_lines_of_no_class_finance_an_unknown_amount_and_cash_none(marts):
    found = marts.carbon("total")
    assert (found.financed_tco2e, found.adjusted_footprint, found.coverage_share) == (None, None, 0)
    assert marts.carbon("total", "CASH").financed_tco2e == 0


@given(equity("X", 10), cash(5))
def test_an_uncovered_group_is_unknown_and_one_not_held_is_zero(marts):
    unknown, absent = marts.carbon("corporate"), marts.carbon("sovereign")
    assert (unknown.financed_tco2e, unknown.adjusted_footprint, unknown.coverage_share) == (None, None, 0)
    assert (absent.financed_tco2e, absent.coverage_share) == (0, None)
    assert marts.carbon("total").financed_tco2e is None


BONDS = [
    *(equity("A", 5), bond("A", 10, currency="USD", nominal=12.5 * M), bond("B", 6)),
    *(units("F", 3), bond("B", 30, "F", nominal=40 * M), listed("F", "external")),
    *(sovereign("PRT", 4, nominal=9 * M), country("PRT", ghg_tco2e=50 * M, gdp_ppp_usd=400_000 * M)),
    *(emitter("A", 100, 1000), emitter("B", 100, 300)),
]
AT_MARKET = (5 + 10 / USD_AT_YEAR_END) / 100 * 1000 + (6 + 3) / 100 * 300


@given(BONDS)
def test_bonds_count_at_market_value(marts):
    assert marts.carbon("corporate").financed_tco2e == near(AT_MARKET)


@given(BONDS, book=OWN_RULES)
def test_the_nominal_setting_changes_only_corporate_bonds_in_the_footprint(marts):
    at_nominal = (5 + 12.5 / USD_AT_YEAR_END) / 100 * 1000 + (6 + 3 / 30 * 40) / 100 * 300
    assert marts.carbon("corporate").financed_tco2e == near(at_nominal)
    assert marts.carbon("sovereign").financed_tco2e == near(4 * USD_AT_YEAR_END / 400_000 * 50 * M)
    assert marts.pai("T1.1.total").value == near(AT_MARKET)
    assert [each.value_eur for each in marts.findings("nominal_missing")] == [6 * M]


QUALITIES = {"verified": 1, "reported": 2, "energy": 4, "production": 8, "revenue": 16, "assets": 32}


@given(
    [equity(word, millions) for word, millions in QUALITIES.items()],
    [emitter(word, 100, 1, data_quality=word) for word in QUALITIES],
    *(equity("UNSTATED", 37), emitter("UNSTATED", 100, 1)),
)
def test_the_pcaf_score_is_weighted_by_value(marts):
    found = marts.carbon("corporate")
    assert found.pcaf_score == near((1 * 1 + 2 * 2 + 4 * 2 + 8 * 3 + 16 * 4 + 32 * 5) / 63)
    assert found.pcaf_coverage_share == near(63 / 100)


@given(equity("A", 10), emitter("A", 100, 700, data_quality="verified", scope_1_tco2e_source="estimated"))
def test_an_estimate_never_scores_as_verified(marts):
    assert marts.carbon("corporate").pcaf_score != 1


BEFORE = "2022-09-30"
CAUSES = ("new_holdings", "exits", "position_size", "issuer_emissions", "evic_or_gdp", "data_coverage")


def moved(start, end):
    """(value, EVIC, tonnes) at two dates, in a fund of 100. Data that is None is unknown, and no value is no line."""
    rows = []
    for day, (millions, evic, tonnes) in ((BEFORE, start), (DAY, end)):
        rows += [cash(100 - millions, day=day), *([equity("A", millions, day=day)] if millions else [])]
        rows += [emitter("A", evic, tonnes, day)] if evic else []
    return rows


def split(marts, measure="financed_tco2e", comparison="previous", group="total"):
    found = marts.one("carbon_changes", comparison=comparison, measure=measure, asset_group=group)
    assert sum(getattr(found, cause) for cause in CAUSES) == near(found.change)
    return {cause: getattr(found, cause) for cause in CAUSES}


def only(**causes):
    return near(dict.fromkeys(CAUSES, 0) | causes)


# From 10/100 x 1000 = 100 t to 30/200 x 800 = 120 t.
LOG_MEAN = (120 - 100) / log(120 / 100)


@each_given(
    "causes",
    {
        "nothing": (moved((10, 100, 1000), (10, 100, 1000)), {}),
        "bought": (moved((0, 100, 1000), (10, 100, 700)), {"new_holdings": 70}),
        "sold": (moved((10, 100, 1000), (0, 100, 700)), {"exits": -100}),
        "added to": (moved((10, 100, 1000), (15, 100, 1000)), {"position_size": 50}),
        "decarbonised": (moved((10, 100, 1000), (10, 100, 700)), {"issuer_emissions": -30}),
        "EVIC grew": (moved((10, 100, 1000), (10, 125, 1000)), {"evic_or_gdp": -20}),
        "data gained": (moved((10, None, None), (10, 100, 700)), {"data_coverage": 70}),
        "data lost": (
            [*moved((10, None, None), (10, None, None)), emitter("A", 100, 700, "2019-10-31")],
            {"data_coverage": -70},
        ),
        "to zero": (moved((10, 100, 1000), (20, 150, 0)), {"issuer_emissions": -100}),
        "from zero": (moved((10, 100, 0), (20, 200, 1000)), {"issuer_emissions": 100}),
        "zero throughout": (moved((10, 100, 0), (20, 150, 0)), {}),
        "a rally": (
            moved((10, 100, 1000), (20, 200, 1000)),
            {"position_size": 100 * log(2), "evic_or_gdp": -100 * log(2)},
        ),
        "all three": (
            moved((10, 100, 1000), (30, 200, 800)),
            {
                "position_size": LOG_MEAN * log(30 / 10),
                "issuer_emissions": LOG_MEAN * log(800 / 1000),
                "evic_or_gdp": LOG_MEAN * log(100 / 200),
            },
        ),
    },
)
def test_each_cause_of_change(marts, causes):
    assert split(marts) == only(**causes)
    assert split(marts, "footprint") == only(**{cause: tonnes / 100 for cause, tonnes in causes.items()})


@given(equity("A", 10, day=BEFORE), emitter("A", 100, 1000, BEFORE), equity("A", 20), emitter("A", 200, 1000))
def test_a_market_rally_halves_the_footprint_and_is_not_decarbonisation(marts):
    assert split(marts, "footprint") == only(evic_or_gdp=100 / 20 - 100 / 10)


@given(
    *(equity("A", 10, day="2021-12-31"), equity("A", 40, day=BEFORE), equity("A", 30)),
    emitter("A", 100, 1000, "2021-12-31"),
)
def test_change_is_measured_from_the_previous_date_and_from_a_year_before(marts):
    assert split(marts) == only(position_size=300 - 400)
    assert split(marts, comparison="year_on_year") == only(position_size=300 - 100)


@given(
    *(sovereign("GRC", 10, day="2022-12-30"), sovereign("GRC", 10)),
    country("GRC", "2021-12-31", ghg_tco2e=80 * M, gdp_ppp_usd=400_000 * M),
    country("GRC", gdp_ppp_usd=500_000 * M),
)
def test_a_countrys_growth_is_a_change_of_gdp(marts):
    change = 10 * USD_AT_YEAR_END * 80 * M * (1 / 500_000 - 1 / 400_000)
    assert split(marts, group="sovereign") == only(evic_or_gdp=change)
