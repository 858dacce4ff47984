"""Buildings by the Annex's wording, and derivatives by their exposure. Values are in EUR m."""

from figure_books import OWN_RULES
from figure_inputs import M, bond, building, cash, each_given, emitter, equity, given, issuer, line, listed, near


@given(
    *(building("OFFICE", 45), building("SHED", 10), cash(145)),
    issuer("OFFICE", asset_value=90 * M, plot_area_m2=1000, non_vegetated_area_m2=100, raw_materials_t=10),
    issuer(
        "OFFICE", building_materials_t=100, energy_consumed_gwh=1, floor_area_m2=10_000, lacks_waste_facilities=True
    ),
    issuer("SHED", asset_value=10 * M, plot_area_m2=99_000, non_vegetated_share=1, raw_materials_t=9900),
    issuer("SHED", building_materials_t=9900, energy_per_m2_gwh=1e-5, floor_area_m2=90_000),
)
def test_buildings_pool_their_owned_totals(marts):
    # Half of the office is owned, and all of the shed.
    expected = [(0.5 + 0.9) / (5000 + 90_000), 1, (5 + 9900) / (50 + 9900), (50 + 99_000) / (500 + 99_000)]
    metrics = ("T2.19", "T2.20", "T2.21", "T2.22")
    assert [marts.statement(metric).value for metric in metrics] == near(expected)
    assert marts.by_method("T2.21") == near((expected[2],) * 3)
    parts = marts.of("pai_contributions", basis="snapshot", metric_id="T2.22")
    assert sum(each.contribution for each in parts) == near(expected[3])


@given(building("A", 10), issuer("A", asset_value=10 * M, raw_materials_share=0.5))
def test_a_ready_ratio_without_its_whole_cannot_be_pooled(marts):
    assert marts.pai("T2.21").value is None
    assert marts.one("pai_contributions", basis="snapshot", metric_id="T2.21").gap_reason == "no building_materials_t"


@given(
    *(building("TOWER", 90), building("UNKNOWN", 25), equity("REIT", 10), emitter("REIT", 1000, 1000)),
    issuer("TOWER", asset_value=90 * M, scope_1_tco2e=600, scope_2_tco2e=300),
)
def test_buildings_are_in_the_footprint_and_in_its_coverage(marts):
    assert (marts.carbon("real_estate").financed_tco2e, marts.carbon("total").financed_tco2e) == near((900, 910))
    assert marts.carbon("total").coverage_share == near(100 / 125)


def derivative(name, value, exposure, **cells):
    return line("derivative", name, value, exposure=exposure * M, **cells)


OIL = emitter("OIL", 1000, M, is_fossil_fuel_active=True)
SWAPS = [OIL, derivative("SWAP", 2, 40, issuer_id="OIL"), derivative("FUTURE", 0, -10, issuer_id="OIL"), cash(98)]


@given(SWAPS, book=OWN_RULES)
def test_under_exposure_a_derivative_is_its_underlying_funded_from_cash(marts):
    assert (marts.pai("T1.1.scope_1").value, marts.pai("T1.4").value_all) == near((30_000, 0.3))
    assert marts.positions("value_eur") == near_each({"SWAP": 40, "FUTURE": -10, "CASH": 98, "FUNDING:P": -28})
    assert (marts.carbon("total").nav_eur, marts.carbon("total").footprint) == near((100 * M, 300))
    assert not marts.findings("exposure_not_counted")


def near_each(values):
    return {name: near(value) for name, value in values.items()}


@given(
    *(OIL, cash(100), derivative("INDEX", 0, 50, look_through_portfolio_id="I"), derivative("FORWARD", 1, 20)),
    *(listed("I", "benchmark"), equity("OIL", None, "I", weight=0.4), equity("X", None, "I", weight=0.6)),
    book=OWN_RULES,
)
def test_an_index_future_is_looked_through_and_one_without_an_underlying_warns(marts):
    assert marts.pai("T1.1.scope_1").value == near(0.4 * 50 / 1000 * M)
    assert [each.value_eur for each in marts.findings("exposure_not_counted")] == [20 * M]
    assert not marts.findings("fund_overowned")


@each_given(
    "warns",
    {
        "half the NAV": (SWAPS, True),
        "five percent": ([OIL, cash(100), derivative("SWAP", 0, 5, issuer_id="OIL")], False),
        "on a portfolio": (
            [OIL, cash(90), derivative("S", 10, 30, look_through_portfolio_id="I"), equity("OIL", 50, "I")],
            True,
        ),
    },
)
def test_by_default_a_derivative_has_no_impact_and_a_large_exposure_warns(marts, warns):
    assert marts.pai("T1.1.scope_1").value == 0
    assert bool(marts.findings("exposure_not_counted")) == warns


@each_given(
    "nominal",
    {str(each): ([OIL, bond("OIL", 10, nominal=each)], each) for each in (0, -10 * M, 10_000)},
    book=OWN_RULES,
)
def test_a_nominal_that_cannot_be_the_bonds_is_no_nominal(marts, nominal):
    assert marts.carbon("corporate").financed_tco2e == near(10_000)
    assert marts.findings("nominal_missing")
