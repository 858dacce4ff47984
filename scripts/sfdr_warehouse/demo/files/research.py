"""The manager's own research, in the plain layouts: what no vendor sells it."""

from pathlib import Path

from sfdr_warehouse.demo.files.formats import NOTICE, Record, figure, table, write_csv
from sfdr_warehouse.demo.world.activities import alignment, fossil_revenue, reports_alignment
from sfdr_warehouse.demo.world.chance import made_up_lei
from sfdr_warehouse.demo.world.companies import Company, companies
from sfdr_warehouse.demo.world.countries import HIGH, SANCTIONED, TAX_HAVEN, Country
from sfdr_warehouse.demo.world.disclosures import disclosed
from sfdr_warehouse.demo.world.markets import YEARS, mean_per_eur, per_eur, year_end
from sfdr_warehouse.demo.world.properties import properties
from sfdr_warehouse.demo.world.securities import SUPRANATIONALS
from sfdr_warehouse.project import seed

_KEYS = ("issuer_id", "as_of_date", "name", "isin", "lei", "country", "currency", "sector", "nace_code")
_FLOWS = ("revenue", "pretax_profit", "tax_paid", "highest_pay", "median_pay", "corruption_fines_amount")
_KPIS = ("turnover", "capex", "opex")

# Left to the vendors, unless the company is not listed.
_BOUGHT = frozenset(
    [
        "revenue",
        "scope_1_tco2e",
        "scope_2_tco2e",
        "scope_2_market_tco2e",
        "scope_3_tco2e",
        "energy_consumed_gwh",
        "renewable_energy_consumed_gwh",
        "renewable_production_share",
        "water_emissions_t",
        "hazardous_waste_t",
        "gender_pay_gap",
        "board_women",
        "board_members",
        "workdays_lost",
        "is_fossil_fuel_active",
        "harms_biodiversity_areas",
        "lacks_norms_monitoring",
        "lacks_carbon_reduction_initiatives",
        "lacks_accident_prevention_policy",
    ]
)


def write(folder: Path) -> None:
    flags = {row["field"] for row in seed("fields") if row["type"] == "flag"}
    issuers = [_company(c, year, flags) for c in companies() if "plain" in c.vendors for year in YEARS[1:]]
    issuers += _properties() + _supranationals()
    write_csv(folder / "research/issuer_data.csv", table(issuers, _KEYS))
    write_csv(folder / "research/country_data.csv", [[NOTICE], *table(_countries())])


def _company(company: Company, year: int, flags: set[str]) -> Record:
    currency = company.country.currency
    record: Record = {
        "issuer_id": company.issuer_id,
        "as_of_date": year_end(year),
        "name": company.name,
        "isin": company.isin if company.is_listed else None,
        "lei": company.lei,
        "country": company.country.code,
        "currency": currency,
        "sector": company.industry.sector,
        "nace_code": company.industry.nace_code,
    }
    known_before = disclosed(company, year - 1) if year > YEARS[1] else {}
    for field, value in disclosed(company, year).items():
        if company.is_listed and field in _BOUGHT:
            continue
        if field not in flags:
            record[field] = figure(value, mean_per_eur(currency, year) if field in _FLOWS else 1)
        elif value != known_before.get(field):  # a flag stands until a later row changes it
            record[field] = bool(value)
    record |= {f"{name}_revenue_share": share for name, share in fossil_revenue(company, year).items()}
    if "msci" not in company.vendors:
        record["produces_tobacco"] = False
        if reports_alignment(company):
            record |= {f"taxonomy_{name}_share": figure(alignment(company, year)[name]) for name in _KPIS}

    rate = per_eur(currency, year_end(year))
    if not company.is_listed:
        record["total_capital"] = figure(0.8 * company.evic_eur(year), rate)
        record["data_quality"] = ("verified", "reported", "production", "revenue", "assets")[company.number % 5]
    elif "msci" not in company.vendors and company.number % 4:
        record["market_cap"] = figure(company.market_cap_eur(year), rate)
        record["total_debt"] = figure(company.debt_eur, rate)
    if company.is_own_medicine_leader:
        record["is_access_to_medicine_leader"] = True
    return record


def _properties() -> list[Record]:
    return [
        {"issuer_id": building.issuer_id, "as_of_date": year_end(year), "name": building.name}
        | {"country": building.country, "currency": "EUR"}
        | {field: figure(v) if isinstance(v, float) else v for field, v in building.survey(year).items()}
        for building in properties()
        for year in YEARS[1:]
    ]


def _supranationals() -> list[Record]:
    """A supranational is described like a country, here by averages over its imagined members."""
    return [
        {
            "issuer_id": issuer_id,
            "as_of_date": year_end(year),
            "name": name,
            "lei": made_up_lei(900 + index),
            "country_ghg_intensity": round((240 + 90 * index) * 0.95 ** (year - YEARS[1])),
            "has_social_violations": False,
            "is_non_cooperative_tax_jurisdiction": False,
            "income_group": HIGH,
            "country_risk_score": 11.5 + 9 * index,
            "country_outlook": "neutral",
        }
        for index, (issuer_id, name) in enumerate(SUPRANATIONALS.items())
        for year in YEARS[1:]
    ]


def _countries() -> list[Record]:
    return [_island(island, year) for island in (SANCTIONED, TAX_HAVEN) for year in YEARS[1:]]


def _island(island: Country, year: int) -> Record:
    """What the public files give for other countries."""
    return {
        "country": island.code,
        "as_of_date": year_end(year),
        "ghg_tco2e": figure(island.emissions_mt(year), 1e6),
        "land_use_tco2e": figure(island.land_use_mt(year), 1e6),
        "gdp_usd": island.gdp_usd(year),
        "gdp_ppp_usd": island.gdp_ppp_usd(year),
        "income_group": island.income_group,
        "income_inequality_score": island.score("SI.POV.GINI", year, 26, 48),
        "rule_of_law_score": island.score("RL.EST", year, 0, -1.5),
    }
