"""Everything that a portfolio can hold."""

from dataclasses import dataclass, field
from datetime import date
from functools import cache

from sfdr_warehouse.demo.world.chance import Dice, fairy_tale_places, made_up_isin
from sfdr_warehouse.demo.world.companies import Company, companies
from sfdr_warehouse.demo.world.countries import COUNTRIES, SOVEREIGNS
from sfdr_warehouse.demo.world.markets import PRICE_DATES, Prices, price_path
from sfdr_warehouse.demo.world.properties import properties

BOND_UNIT = 100  # the nominal of one unit of quantity
EU_GREEN_BONDS_FROM = date(2024, 12, 21)
SUPRANATIONALS = {"SUP01": "Bank of the Seven Kingdoms", "SUP02": "Faraway Islands Development Fund"}


@dataclass(eq=False)
class Security:
    security_id: str
    name: str
    asset_class: str
    currency: str
    prices: Prices
    company: Company | None = None
    keys: dict[str, str] = field(default_factory=dict)  # how the securities file points to the investee
    bond_label: str = ""
    is_eu_green_bond: bool = False
    issued: date = date.min

    @property
    def is_bond(self) -> bool:
        return self.asset_class.endswith("_bond")


@cache
def equities() -> list[Security]:
    """Most are found by ISIN alone."""
    shares = []
    for company in companies():
        if company.is_listed:
            keys = {"issuer_id": company.issuer_id} if company.number % 5 == 0 and "plain" in company.vendors else {}
            currency = company.country.currency
            shares.append(Security(company.isin, company.name, "equity", currency, company.prices, company, keys))
    return shares


@cache
def finance_subsidiaries() -> dict[Company, tuple[str, str]]:
    """By parent, the name of a subsidiary that borrows for it and the ISIN of its bond. It has no data of its own."""
    parents = [company for company in companies() if company.number % 22 == 0 and "msci" in company.vendors]
    return {parent: (f"{parent.place} Finance BV", made_up_isin(10_000 + parent.number)) for parent in parents}


@cache
def corporate_bonds() -> list[Security]:
    bonds = []
    for company in companies():
        if company.number % 2 and company.is_listed and not company.is_featured:
            continue
        dice, issuer = Dice("bonds", company.number), company.short_name
        if company in finance_subsidiaries():
            bonds.append(_bond(10_000 + company.number, finance_subsidiaries()[company][0], "corporate", {}, company))
            continue
        if "plain" not in company.vendors or dice.chance(0.2):
            keys = {"issuer_name": company.name.upper()}
        else:
            keys = {"lei": company.lei} if dice.chance(0.8) else {"issuer_id": company.issuer_id}
        bonds.append(_bond(10_000 + company.number, issuer, "corporate", keys, company))
        if company.is_featured or dice.chance(0.25):
            label = dice.pick(("green", "green", "green", "social", "sustainability"))
            is_eu = label == "green" and company.country.currency == "EUR" and dice.chance(0.6)
            bonds.append(_bond(20_000 + company.number, issuer, "corporate", keys, company, label, is_eu))
    return bonds


@cache
def unmatched_bonds() -> list[Security]:
    """Private placements of issuers that no source knows."""
    names = [f"{place} Holdings" for place in fairy_tale_places()[-28:-24]]
    return [_bond(30_000 + index, name, "corporate", {"issuer_name": name}) for index, name in enumerate(names)]


@cache
def sovereign_bonds() -> list[Security]:
    bonds = []
    labels = {"DEU": "green", "FRA": "green", "ITA": "green", "NLD": "green", "ESP": "social", "MEX": "sustainability"}
    for index, country in enumerate(SOVEREIGNS):
        issuer, keys = f"Made-up {country.name}", {"country": country.code}
        bonds.append(_bond(40_000 + index, issuer, "sovereign", keys, currency=country.currency))
        if label := labels.get(country.code):
            is_eu = country.code in ("FRA", "NLD")
            bonds.append(_bond(41_000 + index, issuer, "sovereign", keys, None, label, is_eu, country.currency))
    return bonds


@cache
def supranational_bonds() -> list[Security]:
    return [
        _bond(42_000 + 10 * index + offset, name, "supranational", {"issuer_id": issuer_id}, None, label)
        for index, (issuer_id, name) in enumerate(SUPRANATIONALS.items())
        for offset, label in enumerate(("", "green"))
    ]


@cache
def property_stakes() -> list[Security]:
    """Priced at the value of the stake held."""
    return [
        Security(
            building.issuer_id,
            building.name,
            "real_estate",
            "EUR",
            {day: value * building.stake for day, value in building.values.items()},
            keys={"issuer_id": building.issuer_id, "country": COUNTRIES[building.country].code},
        )
        for building in properties()
    ]


def fund_unit(number: int, name: str, beta: float, portfolio_id: str = "", asset_class: str = "fund") -> Security:
    keys = {"look_through_portfolio_id": portfolio_id} if portfolio_id else {}
    prices = price_path(Dice("fund", number), 100, beta, 0.002 + 0.01 * beta)
    return Security(made_up_isin(50_000 + number), name, asset_class, "EUR", prices, keys=keys)


def cash(currency: str) -> Security:
    return Security(f"CASH-{currency}", f"Cash in {currency}", "cash", currency, dict.fromkeys(PRICE_DATES, 1.0))


def derivative(security_id: str, name: str) -> Security:
    return Security(security_id, name, "derivative", "EUR", dict.fromkeys(PRICE_DATES, 1.0))


def _bond(
    number: int,
    issuer: str,
    kind: str,
    keys: dict[str, str],
    company: Company | None = None,
    label: str = "",
    is_eu_green_bond: bool = False,
    currency: str = "EUR",
) -> Security:
    dice = Dice("bond", number)
    if company and company.country.code == "USA" and dice.chance(0.4):
        currency = "USD"
    words = (issuer, f"{dice.whole(6, 38) / 8:g}%", str(dice.whole(2027, 2038)), label.title())
    prices = price_path(dice, dice.between(0.92, 1.0) * BOND_UNIT, 0.15, 0.008)
    issued = EU_GREEN_BONDS_FROM if is_eu_green_bond else date.min
    name = " ".join(words).strip()
    return Security(
        made_up_isin(number), name, f"{kind}_bond", currency, prices, company, keys, label, is_eu_green_bond, issued
    )
