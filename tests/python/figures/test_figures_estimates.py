"""Estimates for gaps. The book divides averages and intensities by all investments."""

import pytest
from figure_books import DATIA
from figure_inputs import DAY, M, bond, cash, each_given, equity, given, issuer, near, row

from sfdr_warehouse.explaining import ask, break_down
from sfdr_warehouse.explaining.narrating import Line, tell

SCOPES = ("T1.1.scope_1", "T1.1.scope_2", "T1.1.scope_3", "T1.1.total")
NEWEST = "2031-12-31"  # the book's last date, which the back-test takes


def peers(count=5, name="PEER", day=DAY, **changes):
    """Five have EUR 1,000m of revenue and 2,000m of EVIC, and 100,000, 10,000 and 200,000 t in the three scopes.

    So scope 1 is 100 t per EUR m of revenue, though 10 t at four of them, and 50 t per EUR m of EVIC.
    """
    sizes = [(600, 96_000), *[(100, 1000)] * (count - 1)]
    same = {"sector": "Steel", "evic": 400 * M, "scope_2_tco2e": 2000, "scope_3_tco2e": 40_000}
    same |= {"energy_consumed_gwh": 100, "waste_t": 600, "hazardous_waste_t": 40, "water_consumed_m3": 8000}
    same |= {"is_fossil_fuel_active": True, "board_women_share": 0.3}
    return [
        issuer(f"{name}{number}", day, **same | {"revenue": revenue * M, "scope_1_tco2e": tonnes} | changes)
        for number, (revenue, tonnes) in enumerate(sizes)
    ]


def company(day=DAY, **changes):
    """1% of a company with EUR 200m of revenue."""
    fields = {"sector": "Steel", "evic": 1000 * M, "revenue": 200 * M} | changes
    return [equity("A", 10, day=day), issuer("A", day, **fields)]


def gap(**changes):
    return [*peers(), *company(**changes)]


BY_REVENUE, BY_EVIC, UNKNOWN = [200, 20, 400, 620], [500, 50, 1000, 1550], [None] * 4
ONLY_SUMS = dict.fromkeys(("scope_1_tco2e", "scope_2_tco2e", "scope_3_tco2e"))


@each_given(
    "scopes, carbon, score",
    {
        "by revenue": (gap(), BY_REVENUE, 220, 4),
        "no revenue": (gap(revenue=None), BY_EVIC, 550, 5),
        "no evic": (gap(evic=None), BY_EVIC, 550, 5),
        "only a sector": (gap(evic=None, revenue=None), BY_EVIC, 550, 5),
        "an absurd revenue": (gap(revenue=200), BY_EVIC, 550, 5),
        "peers without revenue": ([*peers(revenue=None), *company()], BY_EVIC, 550, 5),
        "one scope": (gap(scope_1_tco2e=700), [7, 20, 400, 427], 27, 4),
        "zero is a figure": (gap(scope_1_tco2e=0), [0, 20, 400, 420], 20, 4),
        "market-based scope 2": (gap(scope_2_market_tco2e=300), [200, 3, 400, 603], 203, 4),
        "a combined figure": (gap(scope_12_tco2e=900), [None, None, 400, 409], 9, None),
        "a total": (gap(scope_123_tco2e=900), [None, None, None, 9], None, None),
        "tonnes and no evic": (gap(evic=None, scope_1_tco2e=700), UNKNOWN, None, None),
        "peers with scope 1+2 only": (
            [*peers(**ONLY_SUMS, scope_12_tco2e=4000), *company()],
            [None, None, None, 40],
            40,
            4,
        ),
        "peers with totals only": (
            [*peers(**ONLY_SUMS, scope_123_tco2e=4000), *company()],
            [None, None, None, 40],
            None,
            None,
        ),
        "four peers": ([*peers(4), *company()], UNKNOWN, None, None),
        "a vendor's estimate": ([*peers(4), *peers(1, "X", data_quality="estimated"), *company()], UNKNOWN, None, None),
        "an absurd peer": (
            [*gap(), issuer("X", sector="Steel", revenue=100 * M, scope_1_tco2e=9e9)],
            BY_REVENUE,
            220,
            4,
        ),
        "no sector": (gap(sector=None), UNKNOWN, None, None),
        "owned more than whole": (gap(evic=5 * M), UNKNOWN, None, None),
    },
    book=DATIA,
)
def test_what_a_company_takes_from_its_peers(marts, scopes, carbon, score):
    assert [marts.pai(metric).value for metric in SCOPES] == near(scopes)
    found = marts.carbon("corporate")
    assert (found.financed_tco2e, found.pcaf_score, found.peer_estimate_share) == near(
        (carbon, score, int(bool(score)))
    )


def classed(name, code, count, tonnes):
    return peers(count, name, sector=None, nace_code=code, revenue=100 * M, scope_1_tco2e=tonnes)


@each_given(
    "tonnes",
    {
        "the class": (
            [*classed("N", "24.10", 5, 1000), *classed("W", "24.42", 5, 9000), *company(nace_code="C24.10")],
            2 * 10,
        ),
        "the division": (
            [*classed("N", "51.10", 4, 1000), *classed("W", "51.21", 1, 6000), *company(nace_code="5110")],
            2 * 20,
        ),
        "a narrower sector": ([*classed("N", "61.10", 6, 1000), *peers(), *company(nace_code="61.10")], 200),
        "a wider sector": ([*classed("N", "41.10", 5, 1000), *peers(6), *company(nace_code="41.10")], 2 * 10),
        "the section": ([*classed("N", "05.10", 5, 3000), *company(nace_code="07.10")], 2 * 30),
        "the holdings' sector": ([*peers(), equity("A", 10, sector="STEEL")], 500),
        "a share's before a bond's": ([*peers(), equity("A", 5, sector="Steel"), bond("A", 5, sector="Bonds")], 500),
        "the securities file's": (
            [*peers(), equity("A", 10, sector="Other"), row("securities", security_id="A", name="A", sector="Steel")],
            500,
        ),
        "a source's wins": ([*peers(), equity("A", 10, sector="Steel"), issuer("A", sector="Banks")], None),
    },
    book=DATIA,
)
def test_peers_are_the_narrowest_sector_with_five(marts, tonnes):
    assert marts.pai("T1.1.scope_1").value == near(tonnes)


MIXED = given(gap(scope_1_tco2e=700, nace_code="35.11"), equity("PEER1", 4), cash(6), book=DATIA)


@MIXED
def test_every_mart_shows_the_share(marts):
    found = marts.pai("T1.2")
    assert (found.value, found.coverage_share, found.estimated_share) == near(((427 + 430) / 20, 0.7, 0.5))
    shown = [found, marts.statement("T1.2"), marts.one("pai_quarters", metric_id="T1.2")]
    assert [each.peer_estimate_share for each in shown] == near([0.5] * 3)
    assert marts.pai("T1.1.scope_1").peer_estimate_share == 0
    for lines in (marts.of("pai_contributions", metric_id="T1.2"), marts.of("carbon_contributions")):
        assert {each.investee_id: each.is_peer_estimate for each in lines} == {"issuer:A": True, "issuer:PEER1": False}
    carbon = marts.carbon("corporate")
    shares = [carbon.peer_estimate_share, carbon.scope_3_peer_estimate_share, carbon.waci_peer_estimate_share]
    assert shares == near([10 / 14] * 3)
    value = marts.chosen("issuer:A", "scope_2_tco2e")
    assert (value.number_value, value.source, value.quality) == (near(2000), "peers", "estimated")
    assert value.peer_estimate == "10 per EUR m of revenue at 5 peers in Steel"


@MIXED
def test_energy_waste_and_water_are_estimated_and_nothing_else(marts):
    figures = [marts.pai(metric).value for metric in ("T1.6.D", "T1.9", "T2.6.consumption", "T1.4", "T1.13")]
    assert figures == near([10 * 0.5 / 20, (0.4 + 0.4) / 20, (10 * 40 + 4 * 80) / 20, 4 / 20, 4 * 0.3 / 20])
    waste = marts.one("impact_kpis", kpi="waste")
    assert (waste.value, waste.per_million) == near(((10 * 3 + 4 * 6) / 14, (6 + 6) / 14))
    assert (waste.peer_estimate_share, waste.per_million_peer_estimate_share) == near((10 / 14, 10 / 14))
    assert marts.one("impact_kpis", kpi="women_on_board").peer_estimate_share == 0


@MIXED
@pytest.mark.parametrize("metric", ["T1.2", "financed_tco2e"])
def test_explain_names_the_peers(marts, metric):
    connection = marts.warehouse.connection
    story = tell(break_down(connection, ask(connection, f"{marts.prefix}P", metric)), 3)
    told = "\n".join(item.text if isinstance(item, Line) else str(item.headers) for item in story)
    for words in (
        "On our estimates",
        "(our estimate)",
        "scope_1_tco2e = 700",
        "from 10 per EUR m of revenue at 5 peers",
    ):
        assert words in told


@each_given(
    "intensity, share",
    {
        "completed": (gap(scope_1_tco2e=700), 3.5 + 10 + 200, 1),
        "without revenue": (gap(revenue=None), 310, 1),
        "own tonnes and no evic": (gap(evic=None, scope_1_tco2e=700), 3.5 + 10 + 200, 1),
        "own tonnes and no revenue": (gap(revenue=None, scope_1_tco2e=700), None, 0),
        "a ready ratio stands": (gap(scope_1_tco2e=700, ghg_intensity=77), 77, 0),
    },
    book=DATIA,
)
def test_the_intensity(marts, intensity, share):
    assert (marts.pai("T1.3").value, marts.pai("T1.3").peer_estimate_share) == near((intensity, share))


@given(peers(), equity("A", 10, sector="Steel"), book=DATIA)
def test_a_company_without_data_is_in_scope_only_where_it_is_estimated(marts):
    assert (marts.pai("T1.2").coverage_of_in_scope, marts.pai("T1.4").coverage_of_in_scope) == (1, None)
    assert marts.one("pai_contributions", metric_id="T1.2").gap_reason is None
    assert marts.one("impact_kpis", kpi="emissions").value == near(55)


SOUND = {"esg_quartile": 1, "governance_risk": "low", "revenue_share_climate_action": 0.6}


@each_given(
    "passes",
    {
        "estimated above it": (gap(**SOUND), True),
        "completed to above it": (gap(**SOUND, scope_1_tco2e=40_000), True),
        "its own scope is above it": (gap(**SOUND, scope_1_tco2e=60_000), False),
    },
    book=DATIA,
)
def test_a_limit_of_50_t_reads_no_estimate(marts, passes):
    assert marts.pai("T1.2").value > 50
    assert marts.flags("A").environmental_fraction == int(passes)


@given(peers(esg_risk_score=20), equity("A", 10, sector="Steel"), issuer("A", esg_risk_score=5), book=DATIA)
def test_the_holdings_sector_ranks_a_company(marts):
    assert marts.flags("A").quartile == 1


@given(peers(day="2021-12-31"), company("2021-12-31"), company(scope_1_tco2e=700, scope_2_tco2e=0), book=DATIA)
def test_data_that_replaces_an_estimate_is_no_decarbonisation(marts):
    changes = marts.of("carbon_changes", measure="financed_tco2e", asset_group="corporate")
    assert changes and all((each.data_coverage, each.issuer_emissions) == near((7 - 220, 0)) for each in changes)


@given(peers(6, day=NEWEST), equity("PEER0", 1, day=NEWEST), book=DATIA)
def test_the_back_test_hides_each_company(marts):
    def tested(name, base):
        [found] = marts.rows("estimate_backtest", investee_id=f"issuer:{name}", field="scope_1_tco2e", base=base)
        return found.actual, found.estimate, found.peer_count, found.is_held

    assert tested("PEER0", "revenue") == (96_000, near(600 * 10), 5, True)
    assert tested("PEER1", "revenue") == (1000, near(100 * 100), 5, False)
    assert tested("PEER1", "evic") == (1000, near(400 * 50), 5, False)


@given(gap(), equity("B", 10, sector="Steel"))
def test_estimates_are_off_by_default(marts):
    found = marts.pai("T1.1.scope_1")
    assert (found.value, found.peer_estimate_share, marts.carbon("corporate").financed_tco2e) == (None, 0, None)
    assert marts.one("carbon_contributions", investee_id="issuer:B").sector == "Steel"


def past(day="2018-12-31", **fields):
    return issuer("A", day, revenue=100 * M, **fields)


@each_given(
    "metric, value",
    {
        "a sum less its other part": (gap(scope_12_tco2e=900, scope_1_tco2e=700), "T1.1.scope_2", 2),
        "a total less two scopes": (gap(scope_123_tco2e=2000, scope_12_tco2e=900), "T1.1.scope_3", 11),
        "a total stands beside what it implies": (gap(scope_123_tco2e=2000, scope_12_tco2e=900), "T1.1.total", 20),
        "its ratio times its revenue": (gap(ghg_intensity=77), "T1.1.total", 2 * 77),
        "its ratio before its past": ([*gap(scope_12_intensity=5), past(scope_12_tco2e=9000)], "T1.1.total", 10 + 400),
        "its past before its peers": ([*gap(), past(scope_1_tco2e=1000)], "T1.1.scope_1", 20),
        "its past beside its peers": ([*gap(), past(scope_1_tco2e=1000)], "T1.1.total", 20 + 20 + 400),
        "its past without peers": ([*company(), past(scope_1_tco2e=1000)], "T1.1.scope_1", 20),
        "its last year": (
            [*gap(), past(scope_1_tco2e=1000), past("2019-06-30", scope_1_tco2e=3000)],
            "T1.1.scope_1",
            60,
        ),
        "five years old": ([*gap(), past("2017-12-31", scope_1_tco2e=1000)], "T1.1.scope_1", 20),
        "older than five years": ([*gap(), past("2017-12-30", scope_1_tco2e=1000)], "T1.1.scope_1", 200),
        "a past estimate": ([*gap(), past(scope_1_tco2e=1000, data_quality="estimated")], "T1.1.scope_1", 200),
        "a part below its whole": (gap(waste_t=10), "T1.9", 0.01 * 10 / 10),
        "a past part below its whole": ([*gap(waste_t=10), past(hazardous_waste_t=500)], "T1.9", 0.01 * 10 / 10),
        "a whole above its parts": (
            gap(nace_code="35.11", coal_energy_consumed_gwh=300, gas_energy_consumed_gwh=100),
            "T1.6.D",
            400 / 200,
        ),
    },
    book=DATIA,
)
def test_the_companys_own_figures_come_first_and_set_the_bounds(marts, metric, value):
    assert marts.pai(metric).value == near(value)


def located(name, count, country, tonnes):
    return peers(count, name, country=country, revenue=100 * M, scope_1_tco2e=tonnes)


@each_given(
    "tonnes",
    {
        "five remain": ([*located("E", 5, "DE", 1000), *located("W", 5, "CN", 9000), *company(country="SE")], 2 * 10),
        "four remain": ([*located("E", 4, "DE", 1000), *located("W", 4, "CN", 9000), *company(country="SE")], 2 * 50),
    },
    book=DATIA,
)
def test_peers_narrow_to_the_region(marts, tonnes):
    assert marts.pai("T1.1.scope_1").value == near(tonnes)


INTENSITIES = (10, 20, 40, 80, 160, 320, 640, 1280, 2560)
SPREAD = [
    issuer(f"PEER{n}", sector="Steel", evic=400 * M, revenue=100 * M, scope_1_tco2e=100 * each)
    for n, each in enumerate(INTENSITIES)
]


@given(SPREAD, [equity(f"PEER{n}", 4, f"P{n}") for n in range(9)], book=DATIA)
@pytest.mark.parametrize("hidden", range(9))
def test_the_back_test_of_a_portfolio_tries_both_methods(marts, hidden):
    others = INTENSITIES[:hidden] + INTENSITIES[hidden + 1 :]
    found = marts.of("estimate_backtest_by_portfolio", f"P{hidden}", field="scope_1_tco2e")
    assert {each.method: (each.actual, each.estimate) for each in found} == {
        "pooled": near((INTENSITIES[hidden], sum(others) / 8)),
        "interquartile": near((INTENSITIES[hidden], sum(others[2:6]) / 4)),
    }


@each_given(
    "warnings",
    {
        "clean companies and a gap": ([*SPREAD, equity("PEER0", 4), *company()], 1),
        "no gap": ([*SPREAD, equity("PEER0", 4)], 0),
        "a gap that its own past fills": ([*SPREAD, equity("PEER0", 4), *company(), past(scope_1_tco2e=1000)], 0),
        "companies like their peers": ([*SPREAD, equity("PEER6", 4), *company()], 0),
    },
    book=DATIA,
)
def test_estimates_that_do_not_fit_a_portfolio_warn(marts, warnings):
    assert len(marts.findings("estimates_unfit")) == warnings
