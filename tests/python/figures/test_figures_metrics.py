"""Every metric of Annex I under each method. Values are in EUR m, and results in the order esa, sp_global, datia."""

import pytest
from figure_inputs import (
    USD_MEAN,
    M,
    bond,
    building,
    cash,
    country,
    each_given,
    equity,
    given,
    issuer,
    near,
    sovereign,
)

# A and B are covered, N has other data only, and X has none.
ALL, ELIGIBLE, IN_SCOPE, COVERED = 20 + 30 + 15 + 5 + 55, 20 + 30 + 15 + 5, 20 + 30 + 15, 20 + 30
OWN_A, OWN_B = 20 / 400, 30 / 1500


def companies(a, b):
    return [
        *(equity("A", 20), bond("B", 30), equity("N", 15), equity("X", 5), cash(55)),
        issuer("A", evic=400 * M, revenue=200 * M, **a),
        issuer("B", evic=1500 * M, revenue=600 * M, **b),
        issuer("N", esg_risk_score=20),
    ]


def buildings(a, b):
    return [
        *(building("A", 20), building("B", 30), building("N", 15), building("X", 5), cash(55)),
        *(issuer("A", asset_value=400 * M, **a), issuer("B", asset_value=1500 * M, **b)),
        issuer("N", asset_value=90 * M),
    ]


def over(numerator, *denominators):
    return tuple(numerator / denominator for denominator in denominators)


def pooled(rows, a, b):
    return rows, ((OWN_A * a[0] + OWN_B * b[0]) / (OWN_A * a[1] + OWN_B * b[1]),) * 3


def total(rows, a, b):
    return rows, over(OWN_A * a + OWN_B * b, 1, 1, 1)


def owned(rows, a, b):
    return rows, over(OWN_A * a + OWN_B * b, ALL, COVERED, ALL)


def intensity(rows, a, b):
    return rows, over(20 * a + 30 * b, ALL, COVERED, ALL)


def average(rows, a, b):
    return rows, over(20 * a + 30 * b, COVERED, COVERED, ALL)


def share(field, holder=companies):
    return holder({field: True}, {field: False}), over(20, ALL, IN_SCOPE, ALL)


def incidents(rows, a, b):
    return rows, ((OWN_A * a + OWN_B * b) / ALL, *over(20 * a + 30 * b, COVERED, ALL))


def both(field, a, b, holder=companies):
    return holder({field: a}, {field: b}), a, b


def energy_source(source):
    parts = {f"{source}_energy_consumed_gwh": 30, "energy_consumed_gwh": 120}
    return average(companies(parts, {f"{source}_energy_share": 0.6}), 30 / 120, 0.6)


SCOPES_A = {"scope_1_tco2e": 1000, "scope_2_tco2e": 300, "scope_3_tco2e": 7000}
SCOPES_B = {"scope_1_tco2e": 9000, "scope_2_tco2e": 800, "scope_3_tco2e": 4000}
COMPANY_FLAGS = {
    "T1.4": "is_fossil_fuel_active",
    "T1.7": "harms_biodiversity_areas",
    "T1.10": "violates_global_norms",
    "T1.11": "lacks_norms_monitoring",
    "T1.14": "makes_controversial_weapons",
    "T2.4": "lacks_carbon_reduction_initiatives",
    "T2.7": "lacks_water_policy",
    "T2.8": "has_unmanaged_water_stress",
    "T2.9": "produces_agrochemicals",
    "T2.10": "causes_land_degradation",
    "T2.11": "lacks_land_practices",
    "T2.12": "lacks_ocean_practices",
    "T2.14.species": "affects_threatened_species",
    "T2.14.policy": "lacks_biodiversity_policy",
    "T2.15": "lacks_deforestation_policy",
    "T3.1": "lacks_accident_prevention_policy",
    "T3.4": "lacks_supplier_code",
    "T3.5": "lacks_grievance_mechanism",
    "T3.6": "lacks_whistleblower_protection",
    "T3.9": "lacks_human_rights_policy",
    "T3.10": "lacks_human_rights_due_diligence",
    "T3.11": "lacks_trafficking_policy",
    "T3.12": "has_child_labour_risk",
    "T3.13": "has_forced_labour_risk",
    "T3.15": "lacks_anti_corruption_policy",
    "T3.16": "has_unaddressed_corruption_breaches",
}
# Where a ratio may come from its parts or ready-made, A gives the parts and B the ratio.
METRICS = {
    **{metric: share(field) for metric, field in COMPANY_FLAGS.items()},
    "T1.1.scope_1": total(companies(SCOPES_A, SCOPES_B), 1000, 9000),
    "T1.1.scope_2": total(companies(SCOPES_A, SCOPES_B), 300, 800),
    "T1.1.scope_3": total(companies(SCOPES_A, SCOPES_B), 7000, 4000),
    "T1.1.total": total(companies(SCOPES_A, SCOPES_B), 1000 + 300 + 7000, 9000 + 800 + 4000),
    "T1.2": owned(companies(SCOPES_A, SCOPES_B), 1000 + 300 + 7000, 9000 + 800 + 4000),
    "T1.3": intensity(companies(SCOPES_A, {"ghg_intensity": 77}), (1000 + 300 + 7000) / 200, 77),
    "T1.2.scope_12": owned(companies(SCOPES_A, {"scope_12_tco2e": 9800}), 1000 + 300, 9800),
    "T1.3.scope_12": intensity(companies(SCOPES_A, {"scope_12_intensity": 16}), (1000 + 300) / 200, 16),
    "T1.5.consumption": average(
        companies(
            {"renewable_energy_consumed_gwh": 30, "energy_consumed_gwh": 120}, {"renewable_consumption_share": 0.6}
        ),
        1 - 30 / 120,
        1 - 0.6,
    ),
    "T1.5.production": average(
        companies({"renewable_energy_produced_gwh": 9, "energy_produced_gwh": 90}, {"renewable_production_share": 0.7}),
        1 - 9 / 90,
        1 - 0.7,
    ),
    "T1.6.all": (
        companies({"energy_consumed_gwh": 120, "nace_code": "24.10"}, {"energy_intensity": 2.5, "nace_code": "35.11"}),
        over(20 * 120 / 200 + 30 * 2.5, COVERED, IN_SCOPE, ALL),
    ),
    "T1.8": owned(*both("water_emissions_t", 40, 700)),
    "T1.9": owned(*both("hazardous_waste_t", 41, 710)),
    "T1.12": average(*both("gender_pay_gap", 0.18, -0.04)),
    "T1.13": average(companies({"board_women": 3, "board_members": 12}, {"board_women_share": 0.4}), 3 / 12, 0.4),
    "T1.17": share("is_fossil_fuel_asset", buildings),
    "T2.1": owned(*both("inorganic_pollutants_t", 42, 720)),
    "T2.2": owned(*both("air_pollutants_t", 43, 730)),
    "T2.3": owned(*both("ozone_depleting_substances_t", 44, 740)),
    **{f"T2.5.{source}": energy_source(source) for source in ("coal", "oil", "gas", "nuclear")},
    "T2.5.other": energy_source("other_non_renewable"),
    "T2.6.consumption": average(companies({"water_consumed_m3": 9000}, {"water_intensity": 70}), 9000 / 200, 70),
    "T2.6.recycled": average(
        companies({"water_recycled_m3": 900, "water_consumed_m3": 9000}, {"water_recycled_share": 0.3}), 900 / 9000, 0.3
    ),
    "T2.13": owned(*both("non_recycled_waste_t", 45, 750)),
    "T2.18.scope_1": total(buildings(SCOPES_A, SCOPES_B), 1000, 9000),
    "T2.18.scope_2": total(buildings(SCOPES_A, SCOPES_B), 300, 800),
    "T2.18.scope_3": total(buildings(SCOPES_A, SCOPES_B), 7000, 4000),
    "T2.18.total": total(buildings(SCOPES_A, SCOPES_B), 1000 + 300 + 7000, 9000 + 800 + 4000),
    "T2.19": pooled(
        buildings(
            {"energy_consumed_gwh": 3, "floor_area_m2": 20_000}, {"energy_per_m2_gwh": 0.0004, "floor_area_m2": 5000}
        ),
        (3, 20_000),
        (0.0004 * 5000, 5000),
    ),
    "T2.20": (buildings({"lacks_waste_facilities": True}, {"lacks_waste_facilities": False}), (20 / COVERED,) * 3),
    "T2.21": pooled(
        buildings(
            {"raw_materials_t": 600, "building_materials_t": 800},
            {"raw_materials_share": 0.5, "building_materials_t": 90},
        ),
        (600, 800),
        (45, 90),
    ),
    "T2.22": pooled(
        buildings(
            {"non_vegetated_area_m2": 900, "plot_area_m2": 1000}, {"non_vegetated_share": 0.2, "plot_area_m2": 70}
        ),
        (900, 1000),
        (14, 70),
    ),
    "T3.2": average(
        companies({"work_injuries": 22, "work_deaths": 2, "hours_worked": 8 * M}, {"accident_rate": 1.5}),
        (22 + 2) / 8,
        1.5,
    ),
    "T3.3": incidents(*both("workdays_lost", 500, 9000)),
    "T3.7.reported": incidents(*both("discrimination_incidents", 7, 12)),
    "T3.7.sanctioned": incidents(*both("discrimination_sanctions", 2, 5)),
    "T3.8": average(companies({"highest_pay": 3 * M, "median_pay": 50_000}, {"ceo_pay_ratio": 110}), 3000 / 50, 110),
    "T3.14": incidents(*both("human_rights_incidents", 3, 1)),
    "T3.17.convictions": (
        companies(
            {"corruption_convictions": 1, "corruption_fines": 4}, {"corruption_convictions": 2, "corruption_fines": 6}
        ),
        # Datia adds the fines to the convictions.
        ((OWN_A * 1 + OWN_B * 2) / ALL, (20 * 1 + 30 * 2) / COVERED, (20 * (1 + 4) + 30 * (2 + 6)) / ALL),
    ),
    "T3.17.fines": incidents(*both("corruption_fines", 4, 6)),
    "T3.17.amount": incidents(*both("corruption_fines_amount", 250_000, 4 * M)),
}


@each_given("metric, expected", {metric: (rows, metric, expected) for metric, (rows, expected) in METRICS.items()})
def test_metric_of_companies_or_buildings(marts, metric, expected):
    found = marts.pai(metric)
    assert marts.by_method(metric) == near(expected)
    assert (found.value, found.eligible_share, found.coverage_share) == near(
        (expected[0], ELIGIBLE / ALL, COVERED / ALL)
    )


SECTORS = {"A": "01.11", "B": "06.10", "C": "24.10", "D": "35.11", "E": "38.21"}
SECTORS |= {"F": "41.20", "G": "47.11", "H": "51.10", "L": "68.20"}


def sector_holdings(code):
    return [
        *(equity("A", 20), bond("B", 30), equity("N", 15), equity("BANK", 5), cash(55)),
        issuer("A", nace_code=code, energy_consumed_gwh=120, revenue=200 * M),
        issuer("B", nace_code=code, energy_intensity=2.5),
        issuer("N", nace_code=code),
        issuer("BANK", nace_code="64.19", energy_intensity=9),
    ]


@each_given("letter", {letter: (sector_holdings(code), letter) for letter, code in SECTORS.items()})
def test_energy_intensity_within_a_sector(marts, letter):
    found = marts.pai(f"T1.6.{letter}")
    assert marts.by_method(f"T1.6.{letter}") == near(over(20 * 120 / 200 + 30 * 2.5, COVERED, IN_SCOPE, ALL))
    assert (found.eligible_share, found.coverage_of_in_scope) == near((IN_SCOPE / ALL, COVERED / IN_SCOPE))
    assert not any(marts.pai(f"T1.6.{other}").is_applicable for other in SECTORS.keys() - {letter})


SCORES = {
    "T3.18": ("income_inequality_score", 29, 41),
    "T3.19": ("freedom_of_expression_score", 0.6, -0.9),
    "T3.20": ("human_rights_score", 71, 55),
    "T3.21": ("corruption_score", 0.5, -0.2),
    "T3.23": ("political_stability_score", 0.8, 0.1),
    "T3.24": ("rule_of_law_score", 1.1, 0.3),
}
# GDP in USD is a flow, so 660bn is EUR 600,000m and 220bn is EUR 200,000m.
GDP_POL, GDP_CZE = 660_000 / USD_MEAN, 220_000 / USD_MEAN
COUNTRIES = given(
    *(sovereign("POL", 12), sovereign("POL", 8, security_id="POL-2"), sovereign("CZE", 30)),
    *(sovereign("HUN", 15), sovereign("BGR", 5), cash(55)),
    country("POL", gdp_usd=660_000 * M, ghg_tco2e=400 * M, co2_t=300 * M, country_scope_123_tco2e=520 * M),
    country("CZE", gdp_usd=220_000 * M, ghg_tco2e=110 * M, co2_t=90 * M),
    country("POL", has_social_violations=True, is_non_cooperative_tax_jurisdiction=False),
    country("CZE", has_social_violations=False, is_non_cooperative_tax_jurisdiction=True),
    country("POL", **{field: a for field, a, _ in SCORES.values()}),
    country("CZE", **{field: b for field, _, b in SCORES.values()}),
    country("HUN", population=9 * M),
)
ALL_GASES = 20 * 520 * M / GDP_POL + 30 * 110 * M / GDP_CZE
SOVEREIGN_METRICS = {
    "T1.15": (ALL_GASES / ALL, ALL_GASES / COVERED, (20 * 300 * M / GDP_POL + 30 * 90 * M / GDP_CZE) / ALL),
    "T1.16.count": (1, 1, 1),
    "T1.16.share": (1 / 4, 1 / 4, 1 / 4),
    "T1.16.investments": over(20, ALL, IN_SCOPE, ALL),
    "T3.22": over(30, ALL, IN_SCOPE, ALL),
    **{metric: over(20 * a + 30 * b, COVERED, COVERED, ALL) for metric, (_, a, b) in SCORES.items()},
}


@COUNTRIES
@pytest.mark.parametrize("metric", SOVEREIGN_METRICS)
def test_metric_of_countries(marts, metric):
    found = marts.pai(metric)
    assert marts.by_method(metric) == near(SOVEREIGN_METRICS[metric])
    assert (found.eligible_share, found.coverage_share) == near((ELIGIBLE / ALL, COVERED / ALL))


@COUNTRIES
def test_every_metric_has_a_row_and_a_test(marts):
    tested = {*METRICS, *SOVEREIGN_METRICS, *(f"T1.6.{letter}" for letter in SECTORS), "T1.18", "T2.16", "T2.17"}
    own = {each.metric_id for each in marts.rows("metrics") if each.annex_table is None}
    assert sorted(each.metric_id for each in marts.of("pai_snapshots") if each.metric_id not in own) == sorted(tested)
    indicators = {".".join(metric.split(".")[:2]) for metric in tested}
    assert indicators == {f"T{table}.{n + 1}" for table, count in ((1, 18), (2, 22), (3, 24)) for n in range(count)}


@given(companies(SCOPES_A, SCOPES_B))
def test_the_four_denominators(marts):
    def four(found):
        return found.value_all, found.value_eligible, found.value_in_scope, found.value_covered

    tonnes = OWN_A * 8300 + OWN_B * 13_800
    assert four(marts.pai("T1.2")) == near(over(tonnes, ALL, ELIGIBLE, IN_SCOPE, COVERED))
    assert four(marts.pai("T1.1.total")) == near((tonnes,) * 4)
    assert marts.pai("T1.2").coverage_of_in_scope == near(COVERED / IN_SCOPE)


@given(companies({}, {}))
def test_eligible_and_uncovered_is_null_while_not_eligible_is_zero(marts):
    for metric in ("T1.1.total", "T1.2", "T1.3", "T1.4", "T1.13", "T3.3"):
        assert marts.by_method(metric) == (None, None, None), metric
    for metric in ("T1.15", "T1.16.count", "T1.17", "T2.18.total"):
        assert (marts.pai(metric).value, marts.pai(metric).is_applicable) == (0, False), metric
    for metric in ("T1.6.C", "T1.16.share", "T1.18", "T3.18"):
        assert marts.pai(metric).value is None, metric


@given(equity("A", -5), issuer("A", is_fossil_fuel_active=True))
def test_without_any_net_investment_ratios_are_null(marts):
    assert (marts.pai("T1.4").value, marts.pai("T1.2").value, marts.pai("T1.1.total").value) == (None, None, 0)


@given(
    *(equity("A", 10), equity("B", 20), equity("C", 30), cash(40)),
    issuer("A", evic=100 * M, scope_1_tco2e=1, data_quality="reported"),
    issuer("B", total_capital=100 * M, scope_1_tco2e=1, data_quality="reported", scope_1_tco2e_source="estimated"),
    issuer("C", evic=100 * M, scope_1_tco2e=1),
)
def test_shares_on_reported_estimated_and_fallback_data(marts):
    found = marts.pai("T1.1.scope_1")
    assert (found.reported_share, found.estimated_share, found.fallback_share) == near((0.1, 0.2, 0.2))


@given(companies(SCOPES_A, SCOPES_B))
def test_contributions_add_up_to_the_figure_and_name_the_gaps(marts):
    found = {each.investee_id: each for each in marts.of("pai_contributions", basis="snapshot", metric_id="T1.2")}
    assert found["issuer:A"].contribution == near(OWN_A * 8300 / ALL)
    assert found["issuer:B"].contribution == near(OWN_B * 13_800 / ALL)
    assert {name for name, each in found.items() if each.gap_reason} == {"issuer:N", "issuer:X"}
