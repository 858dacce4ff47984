"""The public sources' layouts: EDGAR, the World Bank, the ECB, the SBTi and an access-to-medicine ranking."""

import csv
from datetime import date
from pathlib import Path

from sfdr_warehouse.demo.files.formats import NOTICE, Record, Row, csv_text, table, write_csv, write_workbook, write_zip
from sfdr_warehouse.demo.world.chance import Dice
from sfdr_warehouse.demo.world.companies import Company, companies
from sfdr_warehouse.demo.world.countries import COUNTRIES
from sfdr_warehouse.demo.world.markets import YEARS, daily_rates

_EDGAR_GROUPS = {
    "CHE": "Switzerland and Liechtenstein",
    "ESP": "Spain and Andorra",
    "FRA": "France and Monaco",
    "ITA": "Italy, San Marino and the Holy See",
}
# The series' name, and its best and worst value.
_SCORES = {
    "SI.POV.GINI": ("Gini index", 26, 48),
    "VA.EST": ("Voice and Accountability: Estimate", 1.6, -0.2),
    "CC.EST": ("Control of Corruption: Estimate", 1.9, -0.3),
    "PV.EST": ("Political Stability and Absence of Violence/Terrorism: Estimate", 1.1, -0.4),
    "RL.EST": ("Rule of Law: Estimate", 1.8, -0.2),
}
_SBTI_LIST_DATE = date(2024, 1, 15)


def write(folder: Path) -> None:
    folder /= "public"
    write_workbook(folder / "made_up_edgar_ghg.xlsx", _edgar())
    write_zip(folder / "made_up_world_bank_gdp.zip", _bulk_download())
    write_csv(folder / "made_up_world_bank_databank.csv", _databank_extract())
    write_workbook(folder / "made_up_world_bank_income_groups.xlsx", _income_groups())
    write_zip(folder / "made_up_eurofxref-hist.zip", {"eurofxref-hist.csv": csv_text(_ecb_history())})
    targets = [_sbti(company) for company in companies() if company.target]
    write_workbook(
        folder / "made_up_sbti_companies.xlsx",
        {"Data": [[NOTICE], *table([*targets, {"date_updated": _SBTI_LIST_DATE}])]},
    )
    write_csv(folder / "made_up_access_to_medicine.csv", [[NOTICE], *table(_medicine_ranking())])


def _edgar() -> dict[str, list[Row]]:
    totals: list[Row] = [
        [country.code, _EDGAR_GROUPS.get(country.code, country.name), *map(country.emissions_mt, YEARS)]
        for country in COUNTRIES.values()
    ]
    land_use: list[Row] = [
        ["GWP_100_AR5_GHG", "Net", country.code, name, *map(country.land_use_mt, YEARS)]
        for country in COUNTRIES.values()
        for name in [_EDGAR_GROUPS.get(country.code, country.name)]
    ]
    return {
        "info": [
            [NOTICE],
            ["Greenhouse gases together (GHG). The totals are without land use."],
            ["values in GHG_totals_by_country sheet are expressed in Mt CO2eq/yr"],
        ],
        "GHG_totals_by_country": [["EDGAR Country Code", "Country", *YEARS], *totals],
        "LULUCF_countries": [["Substance", "Sector", "EDGAR Country Code", "Country", *YEARS], *land_use],
    }


def _bulk_download() -> dict[str, str]:
    def quoted(rows: list[Row]) -> str:
        return csv_text(rows, quoting=csv.QUOTE_ALL).replace("\n", ",\n")

    code, countries = "NY.GDP.MKTP.CD", COUNTRIES.values()
    title = f'"Data Source","World Development Indicators","{NOTICE}"\n\n"Last Updated Date","2026-01-31",\n\n'
    values: list[Row] = [["Country Name", "Country Code", "Indicator Name", "Indicator Code", *YEARS]]
    values += [[c.name, c.code, "GDP (current US$)", code, *map(c.gdp_usd, YEARS)] for c in countries]
    metadata: list[Row] = [["Country Code", "Region", "IncomeGroup", "SpecialNotes", "TableName"]]
    metadata += [[c.code, "Made-up region", c.income_group, NOTICE, c.name] for c in countries]
    name = f"API_{code}_DS2_en_csv_v2_0.csv"
    return {name: "\ufeff" + title + quoted(values), f"Metadata_Country_{name}": "\ufeff" + quoted(metadata)}


def _databank_extract() -> list[Row]:
    header = ["Country Name", "Country Code", "Series Name", "Series Code", *(f"{year} [YR{year}]" for year in YEARS)]
    rows: list[Row] = [header]
    for country in COUNTRIES.values():
        key = [country.name, country.code]
        rows.append([*key, "GDP, PPP (current international $)", "NY.GDP.MKTP.PP.CD", *map(country.gdp_ppp_usd, YEARS)])
        for code, (name, best, worst) in _SCORES.items():
            # Scores appear a year later than GDP.
            rows.append([*key, name, code, *(country.score(code, year, best, worst) for year in YEARS[:-1]), ".."])
    footer = ("", f"Data from database: {NOTICE}", "Last Updated: 01/31/2026")
    return rows + [[text, *[""] * (len(header) - 1)] for text in footer]


def _income_groups() -> dict[str, list[Row]]:
    economies: list[Row] = [[c.name, c.code, "Made-up region", c.income_group, None] for c in COUNTRIES.values()]
    header = ["Economy", "Code", "Region", "Income group", "Lending category"]
    return {"List of economies": [header, *economies], "notes": [["Notes"], [NOTICE]]}


def _ecb_history() -> list[Row]:
    days = list(daily_rates().items())[::-1]
    return [["Date", *days[0][1], ""], *([day, *rates.values(), ""] for day, rates in days)]


def _sbti(company: Company) -> Record:
    dice, is_set = Dice("sbti", company.number), company.target.endswith("°C")
    return {
        "sbti_id": 99_000_000 + company.number,
        "company_name": company.name,
        "isin": company.isin if company.is_listed else None,
        "lei": company.lei if "plain" in company.vendors else None,
        "organization_type": "Corporate",
        "location": company.country.name,
        "sector": company.industry.sector,
        "near_term_status": "Targets set" if is_set else company.target,
        "near_term_target_classification": company.target if is_set else None,
        "near_term_target_year": 2030 if is_set else None,
        "long_term_status": None,
        "long_term_target_classification": None,
        "net_zero_status": None,
        "date_updated": date(2023, dice.whole(1, 12), dice.whole(1, 28)),
    }


def _medicine_ranking() -> list[Record]:
    ranked = {company.medicine_rank: company for company in companies() if company.medicine_rank}
    return [
        {"Company": company.name, "ISIN": company.isin, "Index Year": year, "Access to Medicine Index Rank": rank}
        for year in (2022, 2024)
        for rank, company in sorted(ranked.items())
    ]
