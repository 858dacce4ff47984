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

from sfdr_warehouse.marts.changes import CAUSES, OF_INVESTEES, PARTS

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


def shares(name, millions, quantity, day):
    return equity(name, millions, day=day, quantity=quantity)


def assert_both(marts, metric, **expected):
    """The statement's causes and their parts, and the same in the carbon footprint where it has the measure."""
    names = [*OF_INVESTEES, *PARTS]
    expected = pytest.approx(dict.fromkeys(names, 0) | expected, abs=1e-8)
    assert {name: getattr(change(marts, metric), name) for name in names} == expected
    if measure := {TOTAL: "financed_tco2e", "T1.2": "footprint"}.get(metric):
        carbon = marts.one("carbon_changes", comparison="year_on_year", measure=measure, asset_group="total")
        carbon.issuer_data, carbon.valuation = carbon.issuer_emissions, carbon.evic_or_gdp
        assert {name: getattr(carbon, name) for name in names} == expected


RALLY = 500 * log(1.5)
UNTRADED = [shares("A", 10, 100, BEFORE), shares("A", 30, 100, DAY), *(shares("B", 10, 50, day) for day in BOTH)]


@each_given(
    "metric, causes",
    {
        "a rally": (
            [A, shares("A", 10, 100, BEFORE), shares("A", 15, 100, DAY), emitter("A", 150, 5000)],
            TOTAL,
            {"position_size": RALLY, "prices": RALLY, "valuation": -RALLY},
        ),
        "a rally without quantities": (
            [A, equity("A", 10, day=BEFORE), equity("A", 15), emitter("A", 150, 5000)],
            TOTAL,
            {"position_size": RALLY, "prices": RALLY, "valuation": -RALLY},
        ),
        "a rally lowers a footprint": (
            [A, shares("A", 10, 100, BEFORE), shares("A", 20, 100, DAY), emitter("A", 200, 5000)],
            "T1.2",
            {"valuation": -25},
        ),
        "a purchase": (
            [A, shares("A", 10, 100, BEFORE), shares("A", 20, 200, DAY)],
            TOTAL,
            {"position_size": 500, "trades": 500},
        ),
        "prices shift a weight": (
            [A, emitter("A", 100, 5000), *UNTRADED],
            "T1.2",
            {"position_size": 12.5, "prices": 12.5},
        ),
        "prices shift an average, whatever is bought outside it": (
            [*UNTRADED, shares("C", 50, 5, DAY), gap("A", 0.2, BEFORE), gap("B", 0, BEFORE)],
            "T1.12",
            {"position_size": 0.05, "prices": 0.05},
        ),
        "a report replaces a vendor's estimate while more is bought": (
            [
                *(shares("A", 10, 100, BEFORE), shares("A", 20, 200, DAY)),
                emitter("A", 100, 5000, BEFORE, data_quality="estimated"),
                emitter("A", 100, 2500, data_quality="reported"),
            ],
            TOTAL,
            {"position_size": 500 * log(2), "trades": 500 * log(2), "data_coverage": -500 * log(2)},
        ),
        "another method for scope 2": (
            [
                *held("A", 10),
                issuer("A", BEFORE, evic=100 * M, scope_1_tco2e=1000, scope_2_market_tco2e=0),
                issuer("A", scope_1_tco2e=1000, scope_2_tco2e=3000),
            ],
            "T1.2",
            {"data_coverage": 30},
        ),
        "a sum gives way to its parts": (
            [*held("A", 10), issuer("A", BEFORE, evic=100 * M, scope_12_tco2e=5000), emitter("A", 100, 3000)],
            "T1.2",
            {"issuer_data": -20},
        ),
        "an EVIC replaces a book value": (
            [
                *held("A", 10),
                issuer("A", BEFORE, total_capital=50 * M, scope_1_tco2e=5000, scope_2_tco2e=0),
                emitter("A", 100, 5000),
            ],
            TOTAL,
            {"data_coverage": -500},
        ),
        "a sector becomes known": (
            [
                *(*held("A", 10), *held("B", 10), issuer("A", BEFORE, energy_intensity=1, nace_code="35.11")),
                *(issuer("B", BEFORE, energy_intensity=3), issuer("B", nace_code="35.11")),
            ],
            "T1.6.D",
            {"data_coverage": 1},
        ),
        "a held fund's figure halves": (
            [
                *(line("fund", "F", 10, day=day) for day in BOTH),
                fund_figures("F", BEFORE, scope_12_per_million=400, t1_2=400, fund_coverage=1),
                fund_figures("F", scope_12_per_million=200, t1_2=200, fund_coverage=1),
            ],
            "T1.2",
            {"issuer_data": -200, "held_funds": -200},
        ),
    },
)
def test_trades_prices_and_data_of_another_kind(marts, metric, causes):
    assert_both(marts, metric, **causes)


def mill(name, tonnes, day):
    return emitter(name, 100, tonnes, day, revenue=10 * M, sector="Mills", scope_3_tco2e=tonnes)


@given(
    *([mill(f"PEER{n}", 1000, BEFORE) for n in range(5)], mill("PEER5", 7000, DAY), held("A", 10)),
    issuer("A", BEFORE, evic=100 * M, revenue=10 * M, sector="Mills"),
    book=DATIA,
)
def test_an_estimate_that_its_peers_move_is_a_change_in_data(marts):
    assert_both(marts, TOTAL, data_coverage=200 - 100)


@given(
    *([mill(f"PEER{n}", 1000, BEFORE) for n in range(5)], held("A", 10)),
    *(emitter("A", 100, 3000, BEFORE, revenue=10 * M, sector="Mills"), emitter("A", 100, 2000)),
    issuer("PEER5", evic=100 * M, revenue=10 * M, sector="Mills", scope_3_tco2e=13_000),
    book=DATIA,
)
def test_in_a_sum_only_the_estimated_scope_is_a_change_in_data(marts):
    assert_causes(marts, "T1.1.total", issuer_data=200 - 300, data_coverage=300 - 100)


@given(
    *(emitter("A", 100, 5000, "2006-12-31"), emitter("B", 100, 1000, "2006-12-31")),
    [equity("A", 10, day=day, quantity=100) for day in ("2006-12-31", "2007-12-31")],
    [equity(name, 10, "JOINS", "2007-12-31", quantity=100) for name in "AB"],
)
@pytest.mark.parametrize(
    "metric, measure, moved", [(TOTAL, "financed_tco2e", 600), ("T1.2", "footprint", 1100 / 30 - 50)]
)
def test_a_portfolio_that_joins_the_firm_is_no_purchase(marts, metric, measure, moved):
    [found] = marts.rows("pai_changes", portfolio_id="ENTITY", year=2007, metric_id=metric)
    where = {"comparison": "previous", "measure": measure, "asset_group": "total"}
    for each in (found, marts.one("carbon_changes", "ENTITY", "2007-12-31", **where)):
        assert (each.change, each.portfolios, each.new_holdings, each.trades) == near((moved, moved, 0, 0))
