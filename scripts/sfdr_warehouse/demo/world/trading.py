"""Runs a portfolio through the quarters."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date

from sfdr_warehouse.demo.world.chance import Dice
from sfdr_warehouse.demo.world.markets import QUARTER_ENDS, per_eur
from sfdr_warehouse.demo.world.securities import Security, cash

_NO_TRADE_BAND = 0.12


@dataclass(frozen=True)
class Sleeve:
    """A part of a portfolio with a target weight, negative for shorts. Without a count it holds every candidate."""

    weight: float
    candidates: Sequence[Security]
    count: int | None = None
    turnover: float = 0.06  # the share of its names replaced each quarter


@dataclass(frozen=True)
class Portfolio:
    portfolio_id: str
    name: str
    kind: str
    size_eur: float
    sleeves: Sequence[Sleeve]
    benchmark_id: str = ""
    isin: str = ""
    currency: str = "EUR"
    cash_weight: float = 0.025
    idle_cash: dict[date, float] = field(default_factory=dict)  # subscriptions not yet invested, as a share of the rest


@dataclass(frozen=True)
class Line:
    security: Security
    quantity: float

    def value(self, day: date) -> float:
        return round(self.quantity * self.security.prices[day], 2)

    def value_eur(self, day: date) -> float:
        return self.quantity * _price_eur(self.security, day)


def run(portfolio: Portfolio) -> dict[date, list[Line]]:
    """The lines at each quarter-end. A security in two sleeves has two lines, which are lots."""
    dice = Dice("trading", portfolio.portfolio_id)
    books: list[dict[Security, float]] = [{} for _ in portfolio.sleeves]
    size, history = portfolio.size_eur, {}
    for quarter, day in enumerate(QUARTER_ENDS):
        if quarter:
            growth = _value_eur(books, day) / _value_eur(books, QUARTER_ENDS[quarter - 1])
            size *= growth * (1 if portfolio.kind == "benchmark" else dice.around(1.004, 0.012))
        books = [
            _rebalance(dice, sleeve, book, sleeve.weight * size, day, is_index=portfolio.kind == "benchmark")
            for sleeve, book in zip(portfolio.sleeves, books, strict=True)
        ]
        lines = [Line(security, quantity) for book in books for security, quantity in book.items()]
        cash_eur = size * (portfolio.cash_weight * dice.between(0.7, 1.3) + portfolio.idle_cash.get(day, 0))
        if cash_eur:
            lines.append(Line(cash(portfolio.currency), round(cash_eur * per_eur(portfolio.currency, day), 2)))
        history[day] = lines
    return history


def _rebalance(
    dice: Dice, sleeve: Sleeve, book: dict[Security, float], target_eur: float, day: date, is_index: bool
) -> dict[Security, float]:
    available = [security for security in sleeve.candidates if security.issued <= day]
    if available and available[0].asset_class == "real_estate":
        return dict.fromkeys(available, 1.0)
    if available and available[0].asset_class == "derivative":
        return {security: round(target_eur * dice.between(-0.6, 1.4), 2) for security in available}

    held = [security for security in book if sleeve.count is None or not dice.chance(sleeve.turnover)]
    others = dice.shuffled([security for security in available if security not in book])
    # A name is sold only for another of its industry, so that a portfolio keeps its character.
    for sold in [security for security in book if security not in held]:
        peer = next((other for other in others if _industry(other) == _industry(sold)), sold)
        held.append(peer)
        others = [other for other in others if other is not peer]
    held += others if sleeve.count is None else others[: sleeve.count - len(held)]
    sizes = {security: _size(security, day, is_index) for security in held}
    if not is_index:
        # The manager's conviction in a name lasts as long as the position.
        sizes = {s: size * Dice("conviction", sleeve.weight, s.security_id).factor(0.3) for s, size in sizes.items()}
    total = sum(sizes.values())
    quantities = {}
    for security, size in sizes.items():
        wanted = target_eur * size / total / _price_eur(security, day)
        is_close = not is_index and security in book and abs(book[security] / wanted - 1) < _NO_TRADE_BAND
        quantities[security] = book[security] if is_close else round(wanted, -1)
    return quantities


def _industry(security: Security) -> str:
    return security.company.industry.noun if security.company else ""


def _size(security: Security, day: date, is_index: bool) -> float:
    """An index weighs shares by market capitalisation; a manager leans only a little toward large companies."""
    if security.company is None or security.is_bond:
        return 1.0
    return float((security.company.shares * _price_eur(security, day)) ** (1.0 if is_index else 0.35))


def _price_eur(security: Security, day: date) -> float:
    return security.prices[day] / per_eur(security.currency, day)


def _value_eur(books: list[dict[Security, float]], day: date) -> float:
    return sum(quantity * _price_eur(security, day) for book in books for security, quantity in book.items())
