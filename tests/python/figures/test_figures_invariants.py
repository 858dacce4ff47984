"""What must not matter to a statement, tried on random books from fixed seeds."""

from dataclasses import dataclass, replace
from random import Random

import pytest
from figure_inputs import QUARTERS, cash, equity, given, issuer, near, rate, row

DAYS = ("2021-12-31", *QUARTERS)
PER_EUR = {
    "EUR": dict.fromkeys(DAYS, 1),
    "USD": dict(zip(DAYS, (2, 1, 1.2, 0.95, 1.25), strict=True)),
    "CZK": dict(zip(DAYS, (20, 31, 26, 22, 28), strict=True)),
}
METRICS = ("T1.1.total", "T1.2", "T1.3", "T1.4", "T1.13")


@dataclass(frozen=True)
class Company:
    """Prices are in the company's own currency. Its data is of the day `reported`, on which it is held."""

    currency: str
    reported: str
    fields: dict
    scopes: dict
    prices: dict
    shares: dict
    valued_in: str = "EUR"
    split: tuple | None = None
    later: bool = False


def random_company(random):
    price, currency = random.uniform(20, 200), random.choice(list(PER_EUR))
    fields = {
        "evic": random.randint(2000, 9000) * 1e6 * PER_EUR[currency][DAYS[0]],
        "revenue": random.randint(500, 5000) * 1e6 * PER_EUR[currency][DAYS[0]],
        "is_fossil_fuel_active": random.random() < 0.5,
        "board_women_share": random.randint(1, 60) / 100,
    }
    scopes = {f"scope_{n}_tco2e": random.randint(1000, 900_000) for n in (1, 2, 3)}
    shares = {day: random.randint(80_000, 110_000) for day in DAYS}
    return Company(currency, random.choice([DAYS[0], DAYS[-1]]), fields, scopes, dict.fromkeys(DAYS, price), shares)


def rows_of(companies, portfolio):
    rows = [cash(5, portfolio, day) for day in DAYS]
    for number, each in enumerate(companies):
        name = f"{portfolio}{number}"
        rows.append(issuer(name, each.reported, currency=each.currency, **each.fields, **each.scopes))
        split_day, ratio = each.split or ("9999", 1)
        for day in DAYS:
            value = each.shares[day] * each.prices[day] / PER_EUR[each.currency][day] * PER_EUR[each.valued_in][day]
            quantity = each.shares[day] * (ratio if day >= split_day else 1)
            rows.append(equity(name, value / 1e6, portfolio, day, currency=each.valued_in, quantity=quantity))
        if each.split:
            rows.append(row("splits", security_id=name, as_of_date=split_day, new_shares_per_old=ratio))
        if each.later:
            changed = {field: value * 3 for field, value in each.scopes.items()}
            rows += [
                issuer(name, "2023-02-28", evic=1e9, is_fossil_fuel_active=True, **changed),
                issuer(name, "2023-09-30", parent_issuer_id=f"{portfolio}0", revenue=1e9),
                equity(name, 77, portfolio, "2023-03-31", quantity=1),
                row("prices", security_id=name, as_of_date="2023-02-28", price=1, currency="EUR"),
                row("splits", security_id=name, as_of_date="2023-01-15", new_shares_per_old=7),
            ]
    return rows


def moved(random, each):
    return {
        day: price * (1 if day == each.reported else random.uniform(0.6, 1.8)) for day, price in each.prices.items()
    }


def divided(random, each):
    total = sum(each.scopes.values())
    first, second = sorted(random.sample(range(1000, total), 2))
    return random.choice(
        [
            {"scope_123_tco2e": total},
            {"scope_123_tco2e": total, "scope_1_tco2e": first},
            {"scope_12_tco2e": second, "scope_3_tco2e": total - second, "scope_1_tco2e": first},
            {"scope_1_tco2e": first, "scope_2_market_tco2e": second - first, "scope_3_tco2e": total - second},
        ]
    )


CHANGES = {
    "CURRENCY": lambda random, each: replace(each, valued_in=random.choice(["USD", "CZK"])),
    "SPLIT": lambda random, each: replace(each, split=(f"2022-{random.randint(1, 12):02}-15", random.choice([0.2, 3]))),
    "PRICE": lambda random, each: replace(each, prices=moved(random, each)),
    "SCOPES": lambda random, each: replace(each, scopes=divided(random, each)),
    "LATER": lambda random, each: replace(each, later=True),
}


def book(seed):
    random = Random(seed)
    companies = [random_company(random) for _ in range(6)]
    rows = [rate(day, "CZK", per_eur) for day, per_eur in PER_EUR["CZK"].items()] + rows_of(companies, "P")
    for name, change in CHANGES.items():
        rows += rows_of([change(random, each) for each in companies], name)
    return given(rows)


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("seed", [pytest.param(seed, marks=book(seed)) for seed in range(4)])
def test_it_does_not_matter(marts, seed, change):
    expected = [marts.statement(metric).value for metric in METRICS]
    assert expected[0] > 0
    assert [marts.statement(metric, portfolio=change).value for metric in METRICS] == near(expected)
