"""Impact against a benchmark. Values are in EUR m."""

import pytest
from figure_books import OWN_RULES
from figure_inputs import USD_MEAN, M, bond, cash, each_given, emitter, equity, given, issuer, listed, near, sovereign


def company(name, evic, revenue, tonnes, renewable, energy, waste, water, tax, profit, women):
    return emitter(
        name,
        evic,
        tonnes,
        revenue=revenue * M,
        renewable_energy_consumed_gwh=renewable,
        energy_consumed_gwh=energy,
        waste_t=waste,
        water_consumed_m3=water,
        tax_paid=tax * M,
        pretax_profit=profit * M,
        board_women=women,
        board_members=10,
    )


# The fund owns 10% of A and 5% of B, and knows nothing of X. EUR 1m of the benchmark owns 0.8 / 400 of C.
FUND = [
    *(equity("A", 10), bond("B", 30), equity("X", 10), sovereign("SVK", 20), cash(10)),
    *(listed("P", "fund", benchmark_id="I"), equity("C", None, "I", weight=0.8), equity("X", None, "I", weight=0.2)),
    company("A", 100, 50, 1000, renewable=6, energy=10, waste=500, water=8000, tax=2, profit=10, women=5),
    company("B", 600, 200, 4000, renewable=20, energy=100, waste=9000, water=60_000, tax=12, profit=40, women=3),
    company("C", 400, 100, 20_000, renewable=50, energy=100, waste=2000, water=90_000, tax=5, profit=20, women=4),
]
DEFAULT_FUND = given(FUND)


def average(a, b):
    return (10 * a + 30 * b) / 40


def owned(a, b):
    return (0.1 * a + 0.05 * b) / 40


# value and per_million of the fund, the same of the benchmark, and whether the fund is better
KPIS = {
    "emissions": (owned(1000, 4000), owned(1000, 4000), 20_000 / 400, 20_000 / 400, True),
    "renewable_energy": (average(6 / 10, 20 / 100), owned(6, 20), 50 / 100, 50 / 400, False),
    "waste": (average(500 / 50, 9000 / 200), owned(500, 9000), 2000 / 100, 2000 / 400, False),
    "water": (average(8000 / 50, 60_000 / 200), owned(8000, 60_000), 90_000 / 100, 90_000 / 400, True),
    "tax": (average(2 / 10, 12 / 40), owned(2 * M, 12 * M), 5 / 20, 5 * M / 400, True),
    "women_on_board": (average(5 / 10, 3 / 10), None, 4 / 10, None, False),
}


@DEFAULT_FUND
@pytest.mark.parametrize("kpi", KPIS)
def test_each_kpi_is_extrapolated_from_the_covered_value(marts, kpi):
    value, per_million, other, other_per_million, is_better = KPIS[kpi]
    found = marts.one("impact_kpis", kpi=kpi)
    assert (found.value, found.per_million) == near((value, per_million))
    assert (found.benchmark_value, found.benchmark_per_million) == near((other, other_per_million))
    assert (found.coverage_share, found.benchmark_coverage_share, found.company_share) == near((40 / 50, 0.8, 50 / 80))
    assert (found.difference, found.relative_difference) == near((value - other, value / other - 1))
    assert found.is_better is is_better
    assert ("better" if is_better else "worse") in found.verdict


DIVISORS = {
    "emissions": {"petrol_litres": 0.00225, "petrol_tankers": 56.25},
    "renewable_energy": {"solar_panel_years": 0.00073, "solar_panel_months": 0.00073 / 12, "solar_panel_days": 2e-6},
    "waste": {
        "pet_bottles": 33.3e-6,
        "person_years": 0.4733,
        "person_months": 0.4733 / 12,
        "person_days": 0.4733 / 365,
    },
    "water": {"person_days": 0.128, "person_years": 0.128 * 365, "olympic_pools": 2500},
    "tax": {"education_eur": 1 / 0.137, "health_eur": 1 / 0.109},
    "women_on_board": {},
}
AMOUNTS = (1000, 5000, 10_000, 15_000, 20_000, 25_000, 50_000, 100_000, 1_000_000)


@DEFAULT_FUND
@pytest.mark.parametrize("kpi", KPIS)
def test_every_equivalent_of_every_amount(marts, kpi):
    _, own, _, other, _ = KPIS[kpi]
    per_million = other - own if kpi in ("emissions", "waste", "water") else own
    found = {
        (each.amount_eur, each.equivalent): each.equivalent_value for each in marts.of("impact_equivalents", kpi=kpi)
    }
    assert found == near(
        {(amount, name): per_million * amount / M / by for amount in AMOUNTS for name, by in DIVISORS[kpi].items()}
    )


@given(FUND, book=OWN_RULES)
def test_the_unextrapolated_figures_are_over_nav(marts):
    found = marts.one("impact_kpis", kpi="water")
    assert (found.per_million, found.benchmark_per_million) == near(
        ((0.1 * 8000 + 0.05 * 60_000) / 80, 0.8 / 400 * 90_000)
    )
    assert found.value == near(average(8000 / 50, 60_000 / 200))


@given(
    *(equity("A", 10), equity("B", 30), issuer("A", evic=100 * M, waste_t=500, scope_1_tco2e=700)),
    issuer("B", revenue=200 * M, waste_t=9000),
)
def test_value_and_per_million_each_have_their_own_coverage_and_emissions_need_both_scopes(marts):
    found = marts.one("impact_kpis", kpi="waste")
    assert (found.value, found.coverage_share) == near((9000 / 200, 30 / 40))
    assert (found.per_million, found.per_million_coverage_share) == near((0.1 * 500 / 10, 10 / 40))
    assert marts.one("impact_kpis", kpi="emissions").value is None
    assert (found.impact_per_million, found.is_better) == (None, None)


def taxed(**fields):
    return [equity("A", 10), issuer("A", evic=100 * M, **fields)]


@each_given(
    "rate, per_million",
    {
        "rate times profit": (taxed(tax_rate=0.25, pretax_profit=8 * M), 0.25, 0.25 * 8 * M / 100),
        "a rate alone": (taxed(tax_rate=0.25), 0.25, None),
        "tax on a loss has no rate": (taxed(tax_paid=M, pretax_profit=-8 * M), None, M / 100),
        "tax above the profit has no rate": (taxed(tax_paid=9 * M, pretax_profit=8 * M), None, 9 * M / 100),
        "a ready rate on a loss": (taxed(tax_rate=0.25, pretax_profit=-8 * M), None, None),
        "in USD": (
            [equity("A", 10), issuer("A", evic=100 * M), issuer("A", currency="USD", tax_paid=11 * M)],
            None,
            11 * M / USD_MEAN / 100,
        ),
    },
)
def test_tax(marts, rate, per_million):
    found = marts.one("impact_kpis", kpi="tax")
    assert (found.value, found.per_million) == near((rate, per_million))
