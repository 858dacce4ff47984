"""Why a statement's figure moved from 2021 to 2022. Values are in EUR m."""

from math import log

import pytest
from figure_books import DATIA, OWN_RULES
from figure_inputs import (
    DAY,
    QUARTERS,
    M,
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
    row,
    sovereign,
    units,
)

from sfdr_warehouse.marts.changes import CAUSES, OF_INVESTEES

BEFORE = "2021-12-31"
BOTH = (BEFORE, DAY)
EIGHT = (*(f"2021{day[4:]}" for day in QUARTERS), *QUARTERS)
TOTAL = "T1.1.scope_1"
A = emitter("A", 100, 5000, BEFORE)


def held(name, millions, days=BOTH):
    return [equity(name, millions, day=day) for day in days]


def change(marts, metric):
    [found] = marts.rows("pai_changes", portfolio_id="P", year=2022, metric_id=metric)
    return found


def assert_causes(marts, metric, **causes):
    """Every other cause is zero, and the investees add up."""
    found = change(marts, metric)
    assert {name: getattr(found, name) for name in CAUSES} == pytest.approx(dict.fromkeys(CAUSES, 0) | causes, abs=1e-9)
    assert found.change == near(sum(causes.values()))
    investees = marts.rows("pai_changes_by_investee", portfolio_id="P", year=2022, metric_id=metric)
    for name in OF_INVESTEES:
        assert sum(getattr(each, name) for each in investees) == near(getattr(found, name))


def published(year, value):
    return row("published_figures", portfolio_id="P", year=year, metric_id=TOTAL, value=value)


def office(name, millions, day, **fields):
    return [building(name, millions, day=day), issuer(name, day, asset_value=millions * M, **fields)]


def flagged(code, is_flagged, day):
    return [sovereign(code, 10, day=day), country(code, day, has_social_violations=is_flagged)]


def gap(name, value, day):
    return issuer(name, day, gender_pay_gap=value)


LOG_MEAN = (400 - 500) / log(400 / 500)


@each_given(
    "metric, causes",
    {
        "own emissions": ([A, *held("A", 10), emitter("A", 100, 3000)], TOTAL, {"issuer_data": -200}),
        "the EVIC doubles": ([A, *held("A", 10), emitter("A", 200, 5000)], TOTAL, {"valuation": -250}),
        "one is sold and one bought": (
            [A, equity("A", 10, day=BEFORE), equity("B", 10), emitter("B", 100, 1000)],
            TOTAL,
            {"exits": -500, "new_holdings": 100},
        ),
        "held for one quarter and then for four": (
            [A, *held("A", 10, EIGHT[3:]), *(cash(5, day=day) for day in EIGHT)],
            TOTAL,
            {"position_size": 500 - 500 / 4},
        ),
        "three factors at once": (
            [A, equity("A", 10, day=BEFORE), equity("A", 20), emitter("A", 125, 2500)],
            TOTAL,
            {"position_size": LOG_MEAN * log(2), "issuer_data": LOG_MEAN * log(0.5), "valuation": LOG_MEAN * log(0.8)},
        ),
        "cash dilutes a footprint": ([A, *held("A", 10), cash(10)], "T1.2", {"position_size": 25 - 50}),
        "a company gains data": (
            [A, *held("A", 10), *held("B", 10), emitter("B", 100, 1000)],
            TOTAL,
            {"data_coverage": 100},
        ),
        "a total gains a scope": (
            [A, *held("A", 10), emitter("A", 100, 5000, scope_3_tco2e=20_000)],
            "T1.1.total",
            {"data_coverage": 2000},
        ),
        "a total gains a scope and still lacks one": (
            [*held("A", 10), issuer("A", BEFORE, evic=100 * M, scope_1_tco2e=5000), issuer("A", scope_3_tco2e=20_000)],
            "T1.1.total",
            {"data_coverage": 2000},
        ),
        "an intensity falls with revenue": (
            [*held("A", 10), emitter("A", 100, 5000, BEFORE, revenue=50 * M), emitter("A", 300, 5000, revenue=100 * M)],
            "T1.3",
            {"issuer_data": 50 - 100},
        ),
        "a flag is lifted": (
            [
                *(*held("A", 10), *(cash(30, day=day) for day in BOTH)),
                *(issuer("A", BEFORE, is_fossil_fuel_active=True), issuer("A", is_fossil_fuel_active=False)),
            ],
            "T1.4",
            {"issuer_data": -0.25},
        ),
        "an average gains an investee with no trade": (
            [*held("A", 10), *held("B", 10), gap("A", 0.1, BEFORE), gap("B", 0.3, DAY)],
            "T1.12",
            {"data_coverage": 0.2 - 0.1},
        ),
        "a purchase dilutes an average": (
            [*held("A", 10), equity("B", 10), gap("A", 0.1, BEFORE), gap("B", 0.3, DAY)],
            "T1.12",
            {"new_holdings": 0.15, "position_size": -0.05},
        ),
        "a datum changes sign": (
            [*held("A", 10), gap("A", 0.1, BEFORE), gap("A", -0.05, DAY)],
            "T1.12",
            {"issuer_data": -0.15},
        ),
        "a count ignores how much is held": (
            [*flagged("TUV", True, BEFORE), sovereign("TUV", 70), *flagged("NRU", True, DAY)],
            "T1.16.count",
            {"new_holdings": 1},
        ),
        "a share of countries": (
            [*flagged("KIR", True, BEFORE), sovereign("KIR", 70), *flagged("PLW", False, DAY)],
            "T1.16.share",
            {"position_size": -0.5},
        ),
        "a building saves energy and is revalued": (
            [
                *office("H", 10, BEFORE, energy_consumed_gwh=4, floor_area_m2=1000),
                *office("H", 30, DAY, energy_consumed_gwh=3, floor_area_m2=1000),
            ],
            "T2.19",
            {"issuer_data": -0.001},
        ),
        "a building gains data": (
            [
                *(each for day in BOTH for each in office("H", 10, day, energy_consumed_gwh=4, floor_area_m2=1000)),
                *(*office("K", 10, BEFORE), *office("K", 10, DAY, energy_consumed_gwh=4, floor_area_m2=3000)),
            ],
            "T2.19",
            {"data_coverage": 8 / 4000 - 4 / 1000},
        ),
        "a fund covers more of itself": (
            [
                *(line("fund", "F", 10, day=day) for day in BOTH),
                *(fund_figures("F", BEFORE, t1_2=40, t1_2_coverage=0.4), fund_figures("F", t1_2=80, t1_2_coverage=0.8)),
            ],
            "T1.2",
            {"data_coverage": 40},
        ),
        "a fund is looked through at last": (
            [
                *(A, *held("A", 10), *(units("F", 10, day=day) for day in BOTH), listed("F", "external")),
                *(equity("B", 10, "F"), emitter("B", 100, 1000)),
            ],
            TOTAL,
            {"data_coverage": 100},
        ),
        "the year before was published higher": (
            [A, *held("A", 10), emitter("A", 100, 3000), published(2021, 530)],
            TOTAL,
            {"issuer_data": -200, "restatement": -30},
        ),
        "the year itself was published higher": ([A, *held("A", 10), published(2022, 510)], TOTAL, {"restatement": 10}),
    },
)
def test_each_cause(marts, metric, causes):
    assert_causes(marts, metric, **causes)


@given(A, held("A", 10, EIGHT), emitter("A", 100, 3000), book=OWN_RULES)
def test_with_each_quarters_own_data_the_quarters_without_a_result_weigh_nothing(marts):
    # 2021 has data only in December. 2022 has three quarters at 500 t and one at 300.
    assert_causes(marts, TOTAL, issuer_data=(3 * 500 + 300) / 4 - 500)


@given(
    *(held("A", 10), held("B", 10), [issuer("A", day, is_fossil_fuel_active=True) for day in BOTH]),
    issuer("B", evic=100 * M),
    book=OWN_RULES,
)
def test_a_company_that_comes_into_scope_dilutes_a_share_as_coverage(marts):
    assert_causes(marts, "T1.4", data_coverage=-0.5)


@given(
    [emitter(f"PEER{n}", 100, 1000, BEFORE, revenue=10 * M, sector="Mills") for n in range(5)],
    *(held("A", 10), issuer("A", BEFORE, evic=100 * M, revenue=10 * M, sector="Mills"), emitter("A", 100, 3000)),
    book=DATIA,
)
def test_data_that_replaces_our_estimate_is_no_change_at_the_company(marts):
    assert_causes(marts, TOTAL, data_coverage=300 - 100)


@given(held("A", 10), emitter("A", 100, 5000))
def test_a_change_from_an_unknown_figure_is_unknown(marts):
    found = change(marts, TOTAL)
    assert found.end_value == near(500)
    assert [getattr(found, name) for name in ("start_value", "change", *CAUSES)] == [None] * 9
    assert not marts.rows("pai_changes_by_investee", portfolio_id="P", metric_id=TOTAL)
    assert not marts.rows("pai_changes", portfolio_id="P", year=2021)


@given(A, equity("A", 10), published(2021, 530))
def test_a_year_known_only_as_published_has_a_change_and_no_causes(marts):
    found = change(marts, TOTAL)
    assert (found.change, found.is_start_shown) == (near(-30), True)
    assert [getattr(found, name) for name in CAUSES] == [None] * 7
