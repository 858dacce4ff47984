"""The calendar, exchange rates and price paths."""

from datetime import date, timedelta
from functools import cache

from sfdr_warehouse.demo.world.chance import Dice

YEARS = (2022, 2023, 2024, 2025)
QUARTER_ENDS = tuple(date(year, *day) for year in (2024, 2025) for day in ((3, 31), (6, 30), (9, 30), (12, 31)))
PRICE_DATES = (date(2022, 12, 31), date(2023, 12, 31), *QUARTER_ENDS)

# The market's return up to each price date: a rally with two setbacks.
_MARKET_RETURNS = (0.0, 0.13, 0.05, 0.02, 0.03, -0.02, -0.04, 0.05, 0.04, 0.02)
_TYPICAL_PER_EUR = {"USD": 1.1, "JPY": 155.0, "GBP": 0.86, "SEK": 11.2, "CHF": 0.97, "AUD": 1.62, "CAD": 1.47}

Prices = dict[date, float]


def year_end(year: int) -> date:
    return date(year, 12, 31)


@cache
def daily_rates() -> dict[date, dict[str, float]]:
    """Units per EUR on each weekday, oldest first."""
    dice = Dice("rates")
    gaps = dict.fromkeys(_TYPICAL_PER_EUR, 0.0)
    rates = {}
    day = date(2021, 1, 4)
    while day <= QUARTER_ENDS[-1]:
        if day.weekday() < 5 and (day.month, day.day) not in ((1, 1), (12, 25), (12, 26)):
            gaps = {currency: 0.995 * gap + dice.around(0, 0.0035) for currency, gap in gaps.items()}
            rates[day] = {code: float(f"{_TYPICAL_PER_EUR[code] * (1 + gap):.5g}") for code, gap in gaps.items()}
        day += timedelta(days=1)
    return rates


def per_eur(currency: str, day: date) -> float:
    if currency == "EUR":
        return 1.0
    while day not in daily_rates():
        day -= timedelta(days=1)
    return daily_rates()[day][currency]


@cache
def mean_per_eur(currency: str, year: int) -> float:
    rates = [per_eur(currency, day) for day in daily_rates() if day.year == year]
    return sum(rates) / len(rates)


def price_path(dice: Dice, start: float, beta: float, volatility: float) -> Prices:
    prices = {}
    for day, market_return in zip(PRICE_DATES, _MARKET_RETURNS, strict=True):
        start *= (1 + beta * market_return) * dice.factor(volatility)
        prices[day] = round(start, 2)
    return prices
