"""What the companies report under the EU Taxonomy, and their revenue from what a fund's name can exclude."""

from sfdr_warehouse.demo.world.chance import Dice
from sfdr_warehouse.demo.world.companies import Company
from sfdr_warehouse.demo.world.countries import EUROPE
from sfdr_warehouse.demo.world.markets import YEARS

# A typical aligned share of turnover, and the parts of that which are transitional and enabling.
_ALIGNED = {
    "Renewables": (0.8, 0.0, 0.1),
    "Turbines": (0.6, 0.0, 0.9),
    "Railways": (0.5, 0.2, 0.1),
    "Water": (0.45, 0.0, 0.0),
    "Recycling": (0.4, 0.0, 0.0),
    "Forestry": (0.35, 0.0, 0.0),
    "Power": (0.3, 0.5, 0.3),
    "Estates": (0.25, 0.1, 0.0),
    "Builders": (0.15, 0.3, 0.3),
    "Steel": (0.15, 1.0, 0.0),
    "Machinery": (0.12, 0.0, 1.0),
    "Motors": (0.1, 0.0, 1.0),
    "Chips": (0.08, 0.0, 1.0),
    "Cement": (0.05, 1.0, 0.0),
    "Bank": (0.03, 0.0, 0.0),
}
# Held by the sustainable fund. In the last year it begins to carry coal, which that fund's name excludes.
_COAL_CARRIER = 318


def reports_alignment(company: Company) -> bool:
    return company.country.code in EUROPE


def alignment(company: Company, year: int) -> dict[str, float]:
    """Shares of turnover, but for `capex` and `opex`. Outside Europe they are what a vendor would estimate."""
    typical, transitional, enabling = _ALIGNED.get(company.industry.noun, (0.0, 0.0, 0.0))
    dice = Dice("alignment", company.number)
    turnover = min(0.95, typical * dice.factor(0.25) * 1.06 ** (year - YEARS[1]))
    is_utility = company.industry.noun == "Power"
    return {
        "turnover": turnover,
        "capex": min(0.98, turnover * dice.between(1.0, 1.5)),
        "opex": turnover * dice.between(0.6, 1.0),
        "transitional": turnover * transitional,
        "enabling": turnover * enabling,
        "mitigation": turnover * 0.97,
        "adaptation": turnover * 0.03,
        "gas": turnover * 0.1 * is_utility,
        "nuclear": turnover * 0.4 * is_utility,
    }


def fossil_revenue(company: Company, year: int) -> dict[str, float]:
    dice, noun = Dice("fossil revenue", company.number), company.industry.noun
    oil = round(dice.between(0.4, 0.75), 2) * (noun == "Petroleum")
    coal = round(dice.between(0.02, 0.3), 2) * (noun == "Mining" and dice.chance(0.4))
    return {
        "coal": 0.03 if company.number == _COAL_CARRIER and year == YEARS[-1] else coal,
        "oil": oil,
        "gas": round(0.95 - oil, 2) if oil else 0.0,
        "high_carbon_power": round(dice.between(0.25, 0.8), 2) * (noun == "Power"),
    }
