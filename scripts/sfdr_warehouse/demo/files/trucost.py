"""S&P Trucost's layout: a row per company and fiscal year."""

from pathlib import Path

from sfdr_warehouse.demo.files.formats import NOTICE, Record, figure, table, write_csv
from sfdr_warehouse.demo.world.chance import Dice
from sfdr_warehouse.demo.world.companies import Company, companies
from sfdr_warehouse.demo.world.disclosures import true_figures
from sfdr_warehouse.demo.world.markets import YEARS, mean_per_eur, year_end

# How scope 1 was obtained, and how far that strays from the company's own figure.
_METHODS = (
    *[("Exact Value from CDP", 0.0)] * 6,
    ("Value derived from fuel use provided in CDP", 0.08),
    ("Estimate derived by applying revenue-based intensity factors to revenue data", 0.4),
)


def write(folder: Path) -> None:
    records = [_company(company, year) for company in companies() if "trucost" in company.vendors for year in YEARS]
    write_csv(folder / "vendors/made_up_trucost.csv", [[NOTICE], *table(records)])


def _company(company: Company, year: int) -> Record:
    dice, facts = Dice("trucost", company.number), true_figures(company, year)
    method, spread = dice.pick(_METHODS)
    error, upstream = dice.factor(spread), dice.between(0.2, 0.7)
    scope_3 = facts["scope_3_tco2e"] * dice.factor(0.2)
    return {
        "institutionid": 99_000_000 + 11 * company.number,
        "isin": company.isin,
        "companyname": company.name,
        "fiscalyear": year,
        "periodenddate": year_end(year),
        "di_319413": figure(facts["scope_1_tco2e"], error),
        "di_319403_text": method,
        "di_319414": figure(facts["scope_2_tco2e"], error) if dice.chance(0.85) else None,
        "di_329689_text": method,
        "di_367750": figure(facts["scope_2_market_tco2e"], error),
        "di_319415": figure(scope_3, upstream),
        "di_326737": figure(scope_3, 1 - upstream),
        "di_319522": figure(facts["revenue"], mean_per_eur("USD", year) / 1e6),
    }
