"""What each company discloses for a fiscal year, under the names of the field catalogue. Amounts are in EUR."""

from functools import cache

from sfdr_warehouse.demo.world.chance import Dice, clamp
from sfdr_warehouse.demo.world.companies import Company
from sfdr_warehouse.demo.world.markets import YEARS

Figures = dict[str, float]

# The share of companies for which each is true: in industries with little physical footprint, and in the others.
_FLAG_RATES = {
    "harms_biodiversity_areas": (0.005, 0.12),
    "lacks_norms_monitoring": (0.22, 0.25),
    "lacks_carbon_reduction_initiatives": (0.45, 0.4),
    "lacks_water_policy": (0.45, 0.2),
    "causes_land_degradation": (0.01, 0.2),
    "lacks_land_practices": (0.6, 0.45),
    "lacks_ocean_practices": (0.8, 0.7),
    "affects_threatened_species": (0.01, 0.14),
    "lacks_biodiversity_policy": (0.5, 0.35),
    "lacks_deforestation_policy": (0.7, 0.55),
    "lacks_accident_prevention_policy": (0.22, 0.06),
    "lacks_supplier_code": (0.14, 0.12),
    "lacks_grievance_mechanism": (0.1, 0.1),
    "lacks_whistleblower_protection": (0.05, 0.05),
    "lacks_human_rights_policy": (0.13, 0.1),
    "lacks_human_rights_due_diligence": (0.32, 0.28),
    "lacks_trafficking_policy": (0.3, 0.3),
    "has_child_labour_risk": (0.06, 0.16),
    "has_forced_labour_risk": (0.07, 0.18),
    "lacks_anti_corruption_policy": (0.04, 0.04),
    "has_unaddressed_corruption_breaches": (0.025, 0.04),
}
# Tonnes per EUR m of revenue, for a company of middling footprint.
_TONNES = {
    "water_emissions_t": 0.25,
    "hazardous_waste_t": 2.2,
    "inorganic_pollutants_t": 0.06,
    "air_pollutants_t": 0.3,
    "ozone_depleting_substances_t": 0.0002,
}
_FUELS = {"coal": 0.1, "oil": 0.2, "gas": 0.5, "nuclear": 0.14, "other_non_renewable": 0.06}


@cache
def true_figures(company: Company, year: int) -> Figures:
    """Every figure, disclosed or not. A flag is 1 or 0."""
    # The same draws every year give a company its character; the year's own draws add noise.
    traits, noise = Dice("traits", company.number), Dice("year", company.number, year)
    age = year - YEARS[0]
    return (
        _environment(company, year, traits, noise)
        | _people(company, year, traits, noise)
        | _flags(company, age, traits)
    )


@cache
def disclosed(company: Company, year: int) -> Figures:
    """The figures that are known. A company tends to keep its gaps, and closes a few each year."""
    figures = true_figures(company, year)
    return {field: figures[field] for field, gap in _gaps(company).items() if gap > -0.015 * (year - YEARS[0])}


@cache
def _gaps(company: Company) -> Figures:
    """How far each field is from being withheld; parts of one ratio go together."""
    dice = Dice("gaps", company.number)
    topics = {"scope_1": 0.97, "scope_2": 0.97, "scope_3": 0.88, "energy": 0.86, "board": 0.96, "waste": 0.84}
    topics |= {"water": 0.8, "pay_gap": 0.7, "_pay": 0.8, "work": 0.82, "corruption": 0.92, "tax": 0.95}
    margins = {topic: share - dice.unit() for topic, share in topics.items()}
    margins["scope_2"] = margins["scope_1"]
    if company.industry.nace_section in "BDFH":  # few are held, so each gap weighs heavily on T1.6
        margins["energy"] += 0.14
    gaps = {}
    for field in true_figures(company, YEARS[0]):
        topic = next((topic for topic in topics if topic in field), None)
        gaps[field] = margins[topic] if topic else 0.9 - dice.unit()
    return gaps | dict.fromkeys(("revenue", "is_fossil_fuel_active"), 1.0)


def _environment(company: Company, year: int, traits: Dice, noise: Dice) -> Figures:
    industry, age = company.industry, year - YEARS[0]
    millions = company.revenue_eur[year] / 1e6
    yearly_cut = traits.around(0.09 if company.target == "1.5°C" else 0.065, 0.025)
    activity = millions * company.carbon_factor * (1 - yearly_cut) ** age
    renewable = clamp(traits.between(0.05, 0.55) + 0.012 * _lead(company) + 0.025 * age, 0.01, 1)
    scope_1 = industry.scope_1 * activity * noise.factor(0.03)
    scope_2 = industry.scope_2 * activity * traits.factor(0.3) * noise.factor(0.03)
    energy = (scope_1 / 330 + scope_2 / 280) * traits.factor(0.2)
    footprint = millions * ((industry.scope_1 + industry.scope_2) / 100) ** 0.8 * 0.975**age
    waste = 22 * footprint * traits.factor(0.7)
    water = 1900 * footprint * traits.factor(0.7)
    figures = {
        "revenue": millions * 1e6,
        "scope_1_tco2e": scope_1,
        "scope_2_tco2e": scope_2,
        "scope_2_market_tco2e": scope_2 * (1 - renewable),
        "scope_3_tco2e": industry.scope_3 * millions * traits.factor(0.4) * 0.93**age * noise.factor(0.05),
        "energy_consumed_gwh": energy,
        "renewable_energy_consumed_gwh": energy * renewable,
        "waste_t": waste,
        "non_recycled_waste_t": waste * traits.between(0.2, 0.7),
        "water_consumed_m3": water,
        "water_recycled_m3": water * traits.between(0.02, 0.45),
    }
    figures |= {field: tonnes * footprint * traits.factor(0.7) for field, tonnes in _TONNES.items()}
    mix = {fuel: share * traits.factor(0.6) for fuel, share in _FUELS.items()}
    figures |= {f"{fuel}_energy_share": (1 - renewable) * part / sum(mix.values()) for fuel, part in mix.items()}
    if industry.nace_section in "BDE" or traits.chance(0.25):
        low, high = {"Renewables": (0.9, 0.95), "Petroleum": (0.0, 0.04)}.get(industry.noun, (0.1, 0.6))
        figures["renewable_production_share"] = traits.between(low, high) + 0.015 * age
    return figures


def _people(company: Company, year: int, traits: Dice, noise: Dice) -> Figures:
    age, revenue = year - YEARS[0], company.revenue_eur[year]
    hours = revenue / traits.between(150, 350)
    injuries = hours / 1e6 * (3.2 if _is_heavy(company) else 1.1) * traits.factor(0.5) * noise.factor(0.1) * 0.96**age
    members = traits.whole(8, 16)
    women = round(members * (traits.between(0.17, 0.46) + 0.003 * _lead(company) + 0.012 * age))
    profit = revenue * (traits.around(0.13, 0.06) + noise.around(0, 0.015))
    pay = traits.between(42_000, 90_000) * 1.03**age
    incidents = round(traits.between(0, 9) * noise.factor(0.3)) if traits.chance(0.4) else 0
    fines = noise.whole(1, 2) if traits.chance(0.08) else 0
    return {
        "pretax_profit": profit,
        "tax_paid": max(profit, 0) * traits.between(0.14, 0.31),
        "gender_pay_gap": traits.around(0.14, 0.055) - 0.005 * age,
        "board_members": members,
        "board_women": 1 if company.has_one_woman_director else max(women, 3),
        "hours_worked": hours,
        "work_injuries": round(injuries),
        "work_deaths": int(injuries / 250),
        "workdays_lost": round(injuries * traits.between(10, 30)),
        "median_pay": pay,
        "highest_pay": pay * (150 if company.country.code == "USA" else 60) * traits.factor(0.4),
        "discrimination_incidents": incidents,
        "discrimination_sanctions": incidents // 4,
        "human_rights_incidents": noise.whole(1, 3) if company.controversy >= 4 or company.violates_norms else 0,
        "corruption_fines": fines,
        "corruption_convictions": fines if traits.chance(0.5) else 0,
        "corruption_fines_amount": fines * 4e6 * noise.factor(0.6),
    }


def _flags(company: Company, age: int, traits: Dice) -> Figures:
    is_heavy = _is_heavy(company)
    flags = {field: traits.chance(rates[is_heavy] * 0.94**age) for field, rates in _FLAG_RATES.items()}
    flags["has_unmanaged_water_stress"] = traits.chance(0.2) and flags["lacks_water_policy"]
    flags["lacks_carbon_reduction_initiatives"] &= company.target != "1.5°C"
    fossil_rates = {"Petroleum": 1.0, "Power": 0.95, "Mining": 0.4, "Chemicals": 0.25, "Railways": 0.4, "Steel": 0.3}
    flags["is_fossil_fuel_active"] = traits.chance(fossil_rates.get(company.industry.noun, 0.0))
    return {field: float(flag) for field, flag in flags.items()}


def _lead(company: Company) -> float:
    """By how many points of ESG risk it beats a middling company."""
    return 22 - company.esg_risk[YEARS[0]]


def _is_heavy(company: Company) -> bool:
    return company.industry.scope_1 >= 40
