"""MSCI's layouts: issuers, governments and fund metrics, each as a time series of year-ends."""

from pathlib import Path

from sfdr_warehouse.demo.files.formats import NOTICE, Record, figure, table, write_csv
from sfdr_warehouse.demo.world.activities import alignment, fossil_revenue, reports_alignment
from sfdr_warehouse.demo.world.chance import Dice
from sfdr_warehouse.demo.world.companies import Company, companies
from sfdr_warehouse.demo.world.countries import SANCTIONED, SOVEREIGNS, TAX_HAVEN, Country
from sfdr_warehouse.demo.world.disclosures import disclosed, true_figures
from sfdr_warehouse.demo.world.markets import YEARS, mean_per_eur, per_eur, year_end
from sfdr_warehouse.demo.world.portfolios import EMERGING, MIXED
from sfdr_warehouse.demo.world.securities import Security, finance_subsidiaries

_AMOUNTS = {
    "TOTL_ERGY_CONSUMP_GWH": "energy_consumed_gwh",
    "TOTL_ERGY_CONSUMP_RENEW_GWH": "renewable_energy_consumed_gwh",
    "WATER_EM_EFF_METRIC_TONS": "water_emissions_t",
    "HAZARD_WASTE_METRIC_TON": "hazardous_waste_t",
    "TOT_WRKDAY_LOST_VALUE": "workdays_lost",
}
# The field, and the words for adverse and for not.
_FLAGS = {
    "ACTIVE_FF_SECTOR_EXPOSURE": ("is_fossil_fuel_active", "Yes", "Not Disclosed"),
    "OPS_PROT_BIODIV_CONTROVS": ("harms_biodiversity_areas", "Yes", "No"),
    "MECH_UN_GLOBAL_COMPACT": ("lacks_norms_monitoring", "No Evidence", "Yes"),
    "CARBON_EMISSIONS_REDUCT_INITIATIVES": ("lacks_carbon_reduction_initiatives", "Not Disclosed", "Yes"),
    "WORKPLACE_ACC_PREV_POL": ("lacks_accident_prevention_policy", "Not Disclosed", "Yes"),
}
_TAXONOMY = {
    "REVENUE_ALIGNED": "turnover",
    "CAPEX_ALIGNED": "capex",
    "OPEX_ALIGNED": "opex",
    "TRANSITION_ALIGNED": "transitional",
    "ENABLE_ALIGNED": "enabling",
    "MITIGATION_ALIGNED": "mitigation",
    "ADAPT_ALIGNED": "adaptation",
    "TOTAL_ELIGIBLE_ALIGNED_4_28_DENOM_TURNOVER": "nuclear",
    "TOTAL_ELIGIBLE_ALIGNED_4_30_DENOM_TURNOVER": "gas",
}
_OF_FINANCIALS = {"FIN_TOTAL_ALIGNED_TURNOVER": "turnover", "FIN_TOTAL_ALIGNED_CAPEX": "capex"}
# A typical value for a fund wholly in companies.
_FUND_FIGURES = {
    "FUND_SFDR_GHG_INTENSITY": 1150,
    "FUND_SFDR_ACTIVE_FF_SECTOR_EXPOSURE": 9,
    "FUND_SFDR_OPS_PROT_BIODIV_CONTROVS": 5,
    "FUND_SFDR_HAZARD_WASTE_METRIC_TON": 1.6,
    "FUND_SFDR_VIOLATIONS_UNGC_OECD": 1.2,
    "FUND_SFDR_MECH_UN_GLOBAL_COMPACT": 30,
    "FUND_SFDR_CONTRO_WEAP_CBLMBW_ANYTIE": 0.1,
    "FUND_CARBON_EMISSIONS_REDUCT_INITIATIVES": 40,
}


def write(folder: Path) -> None:
    issuers = [_issuer(company, year) for company in companies() if "msci" in company.vendors for year in YEARS]
    issuers += [_subsidiary(parent, *subsidiary) for parent, subsidiary in finance_subsidiaries().items()]
    governments = [_government(index, country, year) for index, country in enumerate(SOVEREIGNS) for year in YEARS[1:]]
    funds = [_fund(*fund, year) for fund in ((EMERGING, 97, 0, 1.7), (MIXED, 70, 25, 1.0)) for year in YEARS[1:]]
    for name, records in (("issuers", issuers), ("governments", governments), ("fund_metrics", funds)):
        write_csv(folder / f"vendors/made_up_msci_{name}.csv", [[NOTICE], *table(records)])


def _issuer_id(number: int) -> str:
    return f"IID999{number:012d}"


def _issuer(company: Company, year: int) -> Record:
    known = disclosed(company, year)
    record: Record = {
        "ISSUERID": _issuer_id(company.number),
        "ISSUER_NAME": company.name,
        "ISSUER_ISIN": company.isin,
        "ISSUER_CNTRY_DOMICILE": company.country.alpha_2,
        "PARENT_ISSUERID": None,
        "AS_OF_DATE": year_end(year),
        "NACE_SECTION_CODE": company.industry.nace_section,
        "NACE_CLASS_CODE": company.industry.nace_code.replace(".", ""),
        "EVIC_EUR": figure(company.evic_eur(year), 1e-6),
        "SALES_USD_RECENT": figure(known["revenue"], mean_per_eur("USD", year) / 1e6),
    }
    is_late = year == YEARS[-1] and Dice("late", company.number).chance(0.1)
    if "scope_1_tco2e" in known and not is_late:
        method = Dice("method", company.number).pick(("Reported",) * 8 + ("E.CSI", "E.PROD"))
        record |= {
            "CARBON_EMISSIONS_YEAR": year,
            "CARBON_EMISSIONS_SCOPE_1": figure(known["scope_1_tco2e"]),
            "CARBON_EMISSIONS_SCOPE_1_KEY": method,
            "CARBON_EMISSIONS_SCOPE_2": figure(known["scope_2_tco2e"]),
            "CARBON_EMISSIONS_SCOPE_2_KEY": method,
            "CARBON_EMISSIONS_SCOPE_3_TOTAL": figure(known.get("scope_3_tco2e")),
        }
    if year == YEARS[0]:
        return record

    record |= {column: figure(known.get(field)) for column, field in _AMOUNTS.items()}
    record["GENDER_PAY_GAP_RATIO"] = figure(known.get("gender_pay_gap"), 100)
    if "renewable_production_share" in known:
        record["PCT_TOTL_ERGY_PRODUCT_NONRENEW"] = round(100 - 100 * known["renewable_production_share"], 2)
    if "board_members" in known:
        record["FEMALE_DIRECTORS_PCT"] = round(100 * known["board_women"] / known["board_members"], 2)
    facts = true_figures(company, year)
    record |= {column: adverse if facts[field] else fine for column, (field, adverse, fine) in _FLAGS.items()}
    record["CONTRO_WEAP_CBLMBW_ANYTIE"] = "Yes" if company.makes_weapons else "No"
    record["OVERALL_FLAG"] = "Red" if company.violates_norms else "Orange" if company.controversy > 2 else "Green"
    revenue = fossil_revenue(company, year)
    record |= {"TOB_PRODUCER": 0, "OG_REV": round(100 * (revenue["oil"] + revenue["gas"]), 1)}
    return record | _taxonomy(company, year)


def _taxonomy(company: Company, year: int) -> Record:
    percents = {name: round(100 * share, 2) for name, share in alignment(company, year).items()}
    if not reports_alignment(company):
        return {"EST_EU_TAXONOMY_MAX_REV": percents["turnover"]}
    columns = _OF_FINANCIALS if company.industry.sector == "Financials" else _TAXONOMY
    return {f"REP_EU_TAXONOMY_{column}": percents[name] for column, name in columns.items()}


def _subsidiary(parent: Company, name: str, isin: str) -> Record:
    return {
        "ISSUERID": _issuer_id(10_000 + parent.number),
        "ISSUER_NAME": name,
        "ISSUER_ISIN": isin,
        "ISSUER_CNTRY_DOMICILE": "NL",
        "PARENT_ISSUERID": _issuer_id(parent.number),
        "AS_OF_DATE": year_end(YEARS[1]),
    }


def _government(index: int, country: Country, year: int) -> Record:
    return {
        "ISSUERID": _issuer_id(40_000 + index),
        "ISSUER_NAME": country.name,
        "ISSUER_CNTRY_DOMICILE": country.alpha_2,
        "AS_OF_DATE": year_end(year),
        "GOVERNMENT_EU_SANCTIONS": "Yes" if country is SANCTIONED else "No",
        "GOVERNMENT_UN_SANCTIONS": "No",
        "NON_COOP_TAX_JURIS": "Yes" if country is TAX_HAVEN else "No",
        "GOVERNMENT_FUNDAMENTAL_RIGHTS": round(country.score("rights", year, 92, 50) / 100, 3),
    }


def _fund(fund: Security, companies_pct: int, sovereigns_pct: int, carbon_factor: float, year: int) -> Record:
    dice = Dice("fund metrics", fund.security_id, year)
    covered = round(companies_pct * dice.between(0.85, 0.93), 1)
    trend = covered / 100 * 0.92 ** (year - YEARS[1])
    scopes = [round(tonnes * carbon_factor * trend * dice.factor(0.03), 1) for tonnes in (62, 15, 390)]
    record: Record = {
        "FUND_ISIN": fund.security_id,
        "FUND_NAME": fund.name,
        "FUND_LATEST_HOLDINGS_DATE": year_end(year),
        "FUND_NAV_USD": figure(fund.prices[year_end(year)], 12e6 * per_eur("USD", year_end(year))),
        "FUND_SFDR_INVEST_IN_COMPANIES": companies_pct,
        "FUND_SFDR_INVEST_IN_SOVEREIGNS": sovereigns_pct,
    }
    figures = {f"FUND_SFDR_CARBON_FOOTPRINT_SCOPE_{n}": tonnes for n, tonnes in enumerate(scopes, start=1)}
    figures["FUND_SFDR_CARBON_FOOTPRINT"] = sum(scopes)
    figures |= {column: typical * trend * dice.factor(0.05) for column, typical in _FUND_FIGURES.items()}
    figures["FUND_SFDR_PCT_TOTL_ERGY_CONSUMP_NONRENEW"] = dice.between(62, 70)
    for column, value in figures.items():
        record |= {column: round(value, 2), f"{column}_COV": covered}
    women = round(dice.between(26, 33), 2)
    return record | {"FUND_SFDR_FEMALE_DIRECTORS_PCT": women, "FUND_SFDR_FEMALE_DIRECTORS_COV": covered}
