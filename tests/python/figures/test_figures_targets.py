"""Carbon by asset class, and targets. Values are in EUR m."""

from math import log

from figure_inputs import (
    DAY,
    M,
    bond,
    country,
    each_given,
    emitter,
    equity,
    given,
    issuer,
    listed,
    near,
    row,
    sovereign,
)

BEFORE = "2021-12-31"
INDEXED = [listed("P", "mandate", benchmark_id="INDEX"), listed("INDEX", "benchmark")]


def of_class(marts, asset_class):
    return marts.one("carbon_by_asset_class", asset_class=asset_class)


@given(
    *(INDEXED, equity("A", 20), equity("B", 20), sovereign("STP", 60), equity("C", 1, "INDEX")),
    *(emitter("A", 1000, 100_000, revenue=500 * M), emitter("C", 1000, 50_000)),
    country("STP", ghg_tco2e=1e6, gdp_ppp_usd=1e10, data_quality="reported"),
)
def test_bonds_of_states_do_not_make_the_shares_cleaner(marts):
    shares, states = of_class(marts, "equity"), of_class(marts, "sovereign_bond")
    assert (shares.financed_tco2e, shares.coverage_share, shares.waci) == near((2000, 0.5, 200))
    assert (shares.footprint, shares.benchmark_footprint, shares.sector_effect) == near((100, 50, None))
    assert (states.footprint, states.pcaf_score, states.benchmark_footprint) == near((125, 2, None))
    assert [marts.carbon(group).covered_footprint for group in ("corporate", "total")] == near([100, None])


@given(equity("A", 30), bond("A", 10), emitter("A", 100, 1000, has_sbti_1_5_target=True), bond("B", 5))
def test_a_companys_emissions_divide_among_its_securities(marts):
    shares, bonds = of_class(marts, "equity"), of_class(marts, "corporate_bond")
    assert (shares.financed_tco2e, bonds.financed_tco2e, bonds.footprint) == near((300, 100, 10))
    found = marts.one("carbon_largest_emitters")
    assert (found.investee_id, found.emissions_share, found.has_sbti_1_5_target) == ("issuer:A", 1, True)


@given(
    *(INDEXED, equity("A", 2), equity("B", 8), equity("C", 5, "INDEX"), equity("B", 5, "INDEX")),
    *(emitter("A", 100, 30_000, sector="Power"), emitter("C", 100, 50_000, sector="Power")),
    emitter("B", 100, 10_000, sector="Banks"),
)
def test_the_gap_to_the_benchmark_splits_into_weights_and_selection(marts):
    found = of_class(marts, "equity")
    assert (found.footprint, found.benchmark_footprint) == near((140, 300))
    assert (found.sector_effect, found.selection_effect) == near((-0.3 * 200 + 0.3 * -200, 0.2 * (300 - 500)))


def target(metric="T1.2", **cells):
    return row("targets", portfolio_id="P", metric_id=metric, **{"base_year": 2021, "target_year": 2027} | cells)


def progress(marts):
    [found] = marts.rows("target_progress", portfolio_id="P", year=2022)
    return found


def years(evic=100, tonnes=9500, millions=10, quantity=100):
    """10% of a company of 10,000 t, which is 100 t per EUR m, and then what is given."""
    return [
        *(equity("A", 10, day=BEFORE, quantity=100), equity("A", millions, quantity=quantity)),
        emitter("A", 100, 10_000, BEFORE, revenue=50 * M, board_women_share=0.3),
        emitter("A", evic, tonnes, revenue=50 * M, board_women_share=0.33),
    ]


BENCHMARK = [*INDEXED, equity("C", 1, "INDEX"), emitter("C", 100, 20_000)]


@each_given(
    "value, path, is_on_track",
    {
        "behind": ([*years(), target(reduction="60%")], 95, 90, False),
        "on the line": ([*years(tonnes=9000), target(target_value=40)], 90, 90, True),
        "the first of two milestones": (
            [*years(), target(reduction="10%", target_year=2023), target(target_value=0, target_year=2050)],
            *(95, 95, True),
        ),
        "more is better": ([*years(), target("T1.13", target_value="42%")], 0.33, 0.32, True),
        "an asset class": ([*years(), target("waci", asset_class="equity", reduction=0.6)], 190, 180, False),
        "below the benchmark": ([*years(), *BENCHMARK, target(below_benchmark="50%")], 95, 100, True),
        "an own indicator that is to rise": (
            [
                *years(),
                row(
                    "own_indicators", metric_id="aimed_women", label="Women", field="board_women_share", kind="average"
                ),
                target("aimed_women", target_value="60%"),
            ],
            *(0.33, 0.35, False),
        ),
        "no base year": ([*years(), target(reduction=0.6, base_year=2019)], 95, None, None),
    },
)
def test_a_target_has_a_straight_path(marts, value, path, is_on_track):
    found = progress(marts)
    assert (found.value, found.path_value, found.is_on_track) == (near(value), near(path), is_on_track)
    assert len(marts.findings("target_not_followed")) == (path is None)


def of_shares(metric):
    return target(metric, asset_class="equity", reduction=0.5)


LATE = [*(equity("B", 10, day=day, quantity=7) for day in (BEFORE, DAY)), emitter("B", 100, 30_000)]
HALF = 1000 * log(2)


@each_given(
    "causes",
    {
        "the company cuts": ([*years(), target(reduction=0.5)], (-5, 0, 0, 0)),
        "a rally": ([*years(200, 10_000, 20), target(reduction=0.5)], (0, 0, -50, 0)),
        "a rally, by class": ([*years(200, 10_000, 20), of_shares("footprint")], (0, 0, -50, 0)),
        "a cut and a purchase": ([*years(100, 5000, 20, 200), of_shares("financed_tco2e")], (-HALF, HALF, 0, 0)),
        "a company gains data": ([*years(tonnes=10_000), *LATE, of_shares("footprint")], (0, 0, 0, 100)),
        "an intensity falls": ([*years(), of_shares("waci")], (-10, 0, 0, 0)),
    },
)
def test_the_move_since_the_base_year_has_its_causes(marts, causes):
    found = progress(marts)
    assert (found.from_companies, found.from_trades, found.from_prices, found.from_data) == near(causes)
    assert (found.change, found.from_other) == near((sum(causes), 0))


@given(equity("A", 1), issuer("A", evic=100 * M), target("T1.99", reduction=0.5))
def test_a_target_on_an_unknown_metric_warns(marts):
    [found] = marts.findings("target_not_followed")
    assert "no known metric" in found.message
