"""What must hold for any portfolio, tried on random ones from fixed seeds."""

from random import Random

import pytest
from figure_inputs import QUARTERS, M, cash, equity, fund_figures, given, issuer, line, listed, nav, near, row, units

DAYS = QUARTERS[2:]
TOTALS = ("T1.1.", "T2.18.")
FIELDS = {
    "scope_1_tco2e": 900_000,
    "scope_2_tco2e": 90_000,
    "scope_3_tco2e": 5_000_000,
    "revenue": 9000 * M,
    "energy_consumed_gwh": 900,
    "hazardous_waste_t": 4000,
    "waste_t": 90_000,
    "workdays_lost": 700,
    "esg_risk_score": 40,
}


def random_issuer(random, name):
    fields = {field: random.randint(1, most) for field, most in FIELDS.items()} | {
        "evic": random.randint(2000, 90_000) * M,
        "nace_code": random.choice(["24.10", "35.11", "64.19"]),
        "sector": random.choice("XY"),
        "is_fossil_fuel_active": random.random() < 0.4,
        "board_women_share": random.randint(0, 60) / 100,
        "revenue_share_climate_action": random.randint(0, 50) / 100,
        "governance_risk": random.choice(["low", "medium", "high"]),
    }
    known = {field: value for field, value in fields.items() if random.random() < 0.85}
    return issuer(name, "2022-06-30", currency=random.choice(["EUR", "USD"]), **known)


def random_lines(random, portfolio, day, funds):
    def millions():
        return random.randint(-8, 40) + 0.5

    rows = [cash(200, portfolio, day), line("derivative", "SWAP", millions(), portfolio, day)]
    rows += [line("fund", "FIGURED", millions(), portfolio, day)]
    rows += [units(fund, millions(), portfolio, day) for fund in funds]
    for name in (f"C{random.randrange(14)}" for _ in range(16)):
        value, currency = millions(), random.choice(["EUR", "USD"])
        rows.append(
            equity(name, value, portfolio, day, currency=currency, quantity=value * random.randint(8000, 12_000))
        )
    return rows


def scaled(each, portfolio, factor):
    amounts = {name: each.cells[name] * factor for name in ("market_value", "quantity") if name in each.cells}
    return row(each.file, **each.cells | amounts | {"portfolio_id": portfolio})


def random_manager(seed):
    random = Random(seed)
    # Two names have no data. The prices make repricing independent of the lines that the variants add.
    rows = [random_issuer(random, f"C{number}") for number in range(12)]
    rows += [
        row("prices", security_id=f"C{number}", as_of_date="2022-06-30", price=random.randint(80, 120), currency="EUR")
        for number in range(14)
    ]
    rows += [fund_figures("FIGURED", "2022-06-30", scope_12_per_million=55, fund_coverage=0.7, equity_weight=0.9)]
    rows += [listed(fund, "external") for fund in "FGH"]
    own = []
    for day in DAYS:
        for fund, held in (("F", "GH"), ("G", "H"), ("H", "")):
            rows += random_lines(random, fund, day, held)
        rows.append(nav(random.randint(400, 700), "G", day))
        own += random_lines(random, "P", day, "FG")
    rows += own
    rows += [scaled(each, "SHUFFLED", 1) for each in random.sample(own, len(own))]
    rows += [scaled(each, "DOUBLED", 2) for each in own]
    for each in own:
        part = random.randint(1, 15) / 16
        rows += [scaled(each, "LOTS", part), scaled(each, "LOTS", 1 - part)]
    return rows


SEEDS = pytest.mark.parametrize("seed", [pytest.param(seed, marks=given(random_manager(seed))) for seed in range(5)])


def figures(marts, portfolio, scale=1):
    """Every figure of a portfolio, with the absolute ones divided by the scale."""
    found = {}

    def add(mart, keys, ratios, absolutes=()):
        for each in marts.rows(mart, portfolio_id=portfolio):
            is_total = getattr(each, "metric_id", "").startswith(TOTALS)
            for column in (*ratios, *absolutes):
                value, is_absolute = getattr(each, column), column in absolutes or (is_total and column == "value")
                key = (mart, column, *(getattr(each, name) for name in keys))
                found[key] = value / scale if value and is_absolute else value

    add("pai_by_method", ("as_of_date", "metric_id", "method"), ("value", "coverage_share"))
    add("pai_statement", ("year", "metric_id"), ("value", "eligible_share", "coverage_share", "repriced_share"))
    add("carbon_footprint", ("as_of_date", "asset_group"), ("footprint", "coverage_share", "waci"), ("financed_tco2e",))
    add("sustainable_shares", ("as_of_date",), ("promotes_share", "sustainable_share"))
    add("impact_kpis", ("as_of_date", "kpi"), ("value", "per_million", "coverage_share"))
    assert sum(map(bool, found.values())) > 200
    return found


def assert_same(found, expected):
    assert found == {key: near(value) for key, value in expected.items()}


@SEEDS
def test_look_through_conserves_value(marts, seed):
    for day in DAYS:
        for portfolio in "PFG":
            loaded = sum(each.value_eur for each in marts.of("holdings", portfolio, day))
            assert sum(marts.positions("value_eur", portfolio, day).values()) == near(loaded / M)
        assert "P > F > G > H" in {each.look_through_path for each in marts.of("positions", day=day)}


@SEEDS
def test_splitting_lines_into_lots_changes_nothing(marts, seed):
    assert_same(figures(marts, "LOTS"), figures(marts, "P"))


@SEEDS
def test_the_order_of_lines_changes_nothing(marts, seed):
    assert figures(marts, "SHUFFLED") == figures(marts, "P")


@SEEDS
def test_doubling_every_position_doubles_totals_and_leaves_ratios_alone(marts, seed):
    assert_same(figures(marts, "DOUBLED", scale=2), figures(marts, "P"))


def renamed(rows, suffix):
    names = ("portfolio_id", "look_through_portfolio_id", "security_id", "issuer_id", "sector")
    return [
        row(each.file, **each.cells | {name: each.cells[name] + suffix for name in names if name in each.cells})
        for each in rows
    ]


@given(random_manager(5), renamed(Random(6).sample(random_manager(5), len(random_manager(5))), "-AGAIN"))
def test_the_order_of_rows_in_every_file_changes_nothing(marts):
    assert figures(marts, "P-AGAIN") == figures(marts, "P")
