"""The manager's portfolios, their benchmarks, and the outside products that they hold."""

from collections.abc import Callable
from datetime import date
from functools import cache

from sfdr_warehouse.demo.world import securities
from sfdr_warehouse.demo.world.companies import Company, esg_quartiles
from sfdr_warehouse.demo.world.countries import COUNTRIES, EUROPE, HIGH, SANCTIONED, TAX_HAVEN
from sfdr_warehouse.demo.world.markets import YEARS
from sfdr_warehouse.demo.world.securities import Security, derivative, fund_unit
from sfdr_warehouse.demo.world.trading import Line, Portfolio, Sleeve, run

# A large subscription still sits in cash on this day, which takes the sustainable fund below its commitment.
BREACH_DATE = date(2025, 3, 31)

GLOBAL = fund_unit(1, "Fablemere Global Equity", 1.0, "GLOBAL_EQUITY")
EUROPEAN = fund_unit(2, "Fablemere European Value", 1.0, "EUROPE_VALUE")
AMERICAN = fund_unit(3, "Fablemere US Equity ETF", 1.0, "US_EQUITY")
BONDS = fund_unit(4, "Fablemere Euro Bond", 0.15, "EURO_BOND")
BALANCED = fund_unit(5, "Fablemere Balanced", 0.6, "BALANCED")
PROPERTY = fund_unit(6, "Fablemere Property", 0.15, "PROPERTY")
SUSTAINABLE = fund_unit(7, "Fablemere Sustainable Future", 0.8, "SUSTAINABLE")

# Outside funds: one sends its holdings, two are in MSCI's fund metrics, one sends an EET, and one sends nothing.
PACIFIC = fund_unit(11, "Tall Tale Pacific Equity", 1.0, "EXT_PACIFIC")
EMERGING = fund_unit(12, "Tall Tale Emerging Markets", 1.1)
MIXED = fund_unit(13, "Once Upon a Time Multi-Asset", 0.5)
CREDIT = fund_unit(14, "Daydream Global Credit", 0.2)
MONEY_MARKET = fund_unit(15, "Daydream Money Market", 0.0)
NOTE = fund_unit(16, "Castle in the Air Index-Linked Note 2029", 0.4, "EXT_NOTE", "structured")


@cache
def portfolios() -> list[Portfolio]:
    return [*_own_portfolios(), *_benchmarks(), *_outside_products()]


@cache
def histories() -> dict[str, dict[date, list[Line]]]:
    return {portfolio.portfolio_id: run(portfolio) for portfolio in portfolios()}


def _own_portfolios() -> list[Portfolio]:
    shares, credit = securities.equities(), securities.corporate_bonds()
    european = _of(shares, lambda company: company.country.code in EUROPE)
    labelled = [bond for bond in credit if bond.bond_label]
    screened = _of(shares, _passes_screen)
    public_green = [bond for bond in securities.sovereign_bonds() if bond.bond_label]
    outside_euro = _government_bonds(lambda code: code in COUNTRIES and COUNTRIES[code].income_group != HIGH)
    islands = _government_bonds(lambda code: code in (SANCTIONED.code, TAX_HAVEN.code))

    global_equity = [
        Sleeve(0.78, _of(shares, lambda company: company.industry.scope_1 * company.carbon_factor < 400), 95),
        Sleeve(0.16, screened, 20),
        Sleeve(0.035, _of(shares, _is_heavy), 8),
    ]
    europe_value = [Sleeve(0.67, european, 48), Sleeve(0.305, _of(european, _is_heavy), 22)]
    us_equity = [Sleeve(0.99, _of(shares, lambda company: company.country.code == "USA"), 75, turnover=0.03)]
    euro_bond = [
        Sleeve(0.45, [bond for bond in credit if not bond.bond_label], 85),
        Sleeve(0.12, [bond for bond in labelled if not bond.is_eu_green_bond], 24),
        Sleeve(0.015, [bond for bond in labelled if bond.is_eu_green_bond]),
        Sleeve(0.012, securities.unmatched_bonds()),
        Sleeve(0.26, _euro_government_bonds()),
        Sleeve(0.04, public_green),
        Sleeve(0.035, outside_euro),
        Sleeve(0.008, islands),
        Sleeve(0.035, securities.supranational_bonds()),
    ]
    balanced = [
        Sleeve(0.36, [GLOBAL, SUSTAINABLE]),
        Sleeve(0.3, [BONDS]),
        Sleeve(0.06, [PACIFIC]),
        Sleeve(0.13, [EMERGING, MIXED, CREDIT]),
        Sleeve(0.025, [MONEY_MARKET]),
        Sleeve(0.03, [NOTE]),
        Sleeve(0.07, _euro_government_bonds(), 4),
    ]
    pension = [
        Sleeve(0.4, shares, 60, turnover=0.1),
        Sleeve(0.12, _of(shares, lambda company: company.is_featured)),
        Sleeve(-0.05, _of(shares, _is_heavy), 12, turnover=0.15),
        Sleeve(0.16, credit, 35),
        Sleeve(0.03, _of(labelled, lambda company: company.is_featured)),
        Sleeve(0.17, _government_bonds(lambda code: code in COUNTRIES and COUNTRIES[code].income_group == HIGH)),
        Sleeve(0.07, [BALANCED]),
        Sleeve(0.03, [NOTE]),
        Sleeve(0.006, [derivative("FUT-EQUITY", "Equity index future"), derivative("FWD-USD", "EUR/USD forward")]),
        Sleeve(0.004, [derivative("IRS-10Y", "Ten-year interest rate swap")]),
    ]
    buildings = [
        Sleeve(0.8, securities.property_stakes()),
        Sleeve(0.17, _of(screened, lambda company: company.industry.noun == "Estates")),
    ]
    sustainable = [
        Sleeve(0.8, _of(screened, lambda company: max(company.themes.values()) >= 0.25), 32),
        Sleeve(0.175, _of(labelled, _passes_screen), 12),
    ]
    return [
        _fund(GLOBAL, 1400e6, global_equity, "BM_WORLD"),
        _fund(EUROPEAN, 620e6, europe_value, "BM_EUROPE"),
        Portfolio("US_EQUITY", AMERICAN.name, "fund", 480e6, us_equity, "BM_WORLD", AMERICAN.security_id, "USD", 0.01),
        _fund(BONDS, 1150e6, euro_bond, "BM_BOND"),
        _fund(BALANCED, 700e6, balanced, "BM_BALANCED"),
        Portfolio(
            "PENSION", "Lamplighters' Pension Mandate", "mandate", 850e6, pension, "BM_BALANCED", "", "EUR", 0.06
        ),
        _fund(PROPERTY, 680e6, buildings, ""),
        _fund(SUSTAINABLE, 540e6, sustainable, "BM_WORLD", {BREACH_DATE: 0.25}),
    ]


def _benchmarks() -> list[Portfolio]:
    shares = securities.equities()
    european = _of(shares, lambda company: company.country.code in EUROPE)
    bonds = [Sleeve(0.6, securities.corporate_bonds(), 110, turnover=0.03), Sleeve(0.4, _euro_government_bonds())]
    world_unit = fund_unit(21, "Make-Believe World Index", 1.0, "BM_WORLD")
    bond_unit = fund_unit(22, "Make-Believe Euro Bond Index", 0.15, "BM_BOND")
    indices = (
        ("BM_WORLD", world_unit.name, [Sleeve(1.0, shares, 240, turnover=0.01)]),
        ("BM_EUROPE", "Make-Believe Europe Index", [Sleeve(1.0, european, 120, turnover=0.01)]),
        ("BM_BOND", bond_unit.name, bonds),
        ("BM_BALANCED", "Make-Believe 50/50 Index", [Sleeve(0.5, [world_unit]), Sleeve(0.5, [bond_unit])]),
    )
    return [Portfolio(key, name, "benchmark", 100e6, sleeves, cash_weight=0) for key, name, sleeves in indices]


def _outside_products() -> list[Portfolio]:
    pacific = _of(securities.equities(), lambda company: company.country.code in ("JPN", "AUS"))
    note = [
        Sleeve(0.55, _of(securities.corporate_bonds(), lambda company: company.industry.noun == "Bank"), 5, turnover=0),
        Sleeve(0.38, _euro_government_bonds(), 2, turnover=0),
        Sleeve(0.05, [derivative("SWAP-NOTE", "Equity index swap")]),
    ]
    return [
        Portfolio(
            "EXT_PACIFIC", PACIFIC.name, "external", 900e6, [Sleeve(0.975, pacific, 28)], "", PACIFIC.security_id
        ),
        Portfolio("EXT_NOTE", NOTE.name, "external", 150e6, note, "", NOTE.security_id),
    ]


def _fund(
    unit: Security,
    size_eur: float,
    sleeves: list[Sleeve],
    benchmark_id: str,
    idle_cash: dict[date, float] | None = None,
) -> Portfolio:
    key = unit.keys["look_through_portfolio_id"]
    return Portfolio(
        key, unit.name, "fund", size_eur, sleeves, benchmark_id, unit.security_id, idle_cash=idle_cash or {}
    )


def _of(candidates: list[Security], test: Callable[[Company], bool]) -> list[Security]:
    return [security for security in candidates if security.company and test(security.company)]


def _government_bonds(test: Callable[[str], bool]) -> list[Security]:
    return [bond for bond in securities.sovereign_bonds() if not bond.bond_label and test(bond.keys["country"])]


def _euro_government_bonds() -> list[Security]:
    rich = [country for country in COUNTRIES.values() if country.income_group == HIGH]
    return _government_bonds([country.code for country in rich if country.currency == "EUR"].__contains__)


def _is_heavy(company: Company) -> bool:
    return company.industry.scope_1 >= 250


def _passes_screen(company: Company) -> bool:
    """The manager's own screen for stock picking. The warehouse decides what is sustainable."""
    return (
        all(esg_quartiles(year).get(company, 4) <= 2 and company.esg_risk[year] < 30 for year in YEARS[1:])
        and bool(company.issue_risks)
        and not {"High", "Severe"} & set(company.issue_risks)
        and company.controversy < 4
        and not (company.violates_norms or company.makes_weapons or company.has_one_woman_director)
        and company.industry.scope_1 * company.carbon_factor < 300
    )
