"""Sustainalytics' workbooks: companies, with field ids in a second header row, and country risk."""

from pathlib import Path

from sfdr_warehouse.demo.files.formats import NOTICE, Record, Row, table, write_workbook
from sfdr_warehouse.demo.world.chance import Dice
from sfdr_warehouse.demo.world.companies import Company, companies, esg_quartiles
from sfdr_warehouse.demo.world.countries import SOVEREIGNS, Country
from sfdr_warehouse.demo.world.markets import YEARS, year_end
from sfdr_warehouse.project import seed

_FIELD_IDS = {
    "ESG Risk Score": "181110112399",
    "Overall Global Compact Compliance Status": "231112111799",
    "Highest Controversy Level": "121010112599",
    "Controversial Weapons Tailor-made and Essential": "171611102999",
    "Oil and Gas Production Level of Involvement": "173311112999",
}
_ISSUES = ("governance_risk", "business_ethics_risk", "human_capital_risk", "health_safety_risk")
# The vendor's headers for these fields are not known, so the manager names the columns and maps them itself.
_CUSTOM_FIELDS = (
    *("sector", "esg_quartile", "esg_trend", "controversy_outlook", *_ISSUES, "country_risk_score", "country_outlook"),
    *(row["field"] for row in seed("revenue_themes")),
)


def _custom(field: str) -> str:
    return f"Custom {field.replace('_', ' ').replace('share', 'percent')}"


def custom_mappings() -> list[Row]:
    rows = [("sustainalytics", _custom(field), field, 0.01 if "share" in field else None) for field in _CUSTOM_FIELDS]
    return [("source", "column_name", "field", "scale"), *rows]


def write(folder: Path) -> None:
    rated = [company for company in companies() if "sustainalytics" in company.vendors]
    header, *rows = table([_company(company, year) for company in rated for year in YEARS])
    field_ids = [_FIELD_IDS.get(str(column)) for column in header]
    write_workbook(
        folder / "vendors/made_up_sustainalytics_companies.xlsx",
        {"Results": [[NOTICE], header, field_ids, *rows]},
    )
    countries = table([_country(country, year) for country in SOVEREIGNS for year in YEARS[1:]])
    write_workbook(folder / "vendors/made_up_sustainalytics_countries.xlsx", {"Results": [[NOTICE], *countries]})


def _company(company: Company, year: int) -> Record:
    dice = Dice("sustainalytics", company.number)
    record: Record = {
        "EntityId": str(9_900_000_000 + 37 * company.number),
        "EntityName": company.name,
        "ISIN": company.isin,
        "FieldDate": year_end(year),
        _custom("sector"): company.industry.sector,
        "ESG Risk Score": company.esg_risk[year],
    }
    if year == YEARS[0]:
        return record

    # Where the quartile or the trend is left out, the warehouse works it out from the scores.
    if dice.chance(0.85):
        record[_custom("esg_quartile")] = esg_quartiles(year)[company]
    if dice.chance(0.7):
        change = company.esg_risk[year] - company.esg_risk[year - 1]
        record[_custom("esg_trend")] = "Positive" if change < -0.4 else "Negative" if change > 0.4 else "Neutral"
    # Raters differ most on breaches of norms.
    is_breach = dice.chance(0.6) and company.violates_norms
    status = "Non-Compliant" if is_breach else "Watchlist" if company.violates_norms else "Compliant"
    record |= {
        "Overall Global Compact Compliance Status": status,
        "Highest Controversy Level": company.controversy,
        _custom("controversy_outlook"): company.controversy_outlook,
        "Controversial Weapons Tailor-made and Essential": "CW1" if company.makes_weapons else "No Involvement",
        "Oil and Gas Production Level of Involvement": 5 if company.industry.noun == "Petroleum" else None,
    }
    record |= {_custom(issue): level for issue, level in zip(_ISSUES, company.issue_risks, strict=False)}
    for theme, share in company.themes.items():
        growth = 1.02 ** (year - YEARS[1])
        record[_custom(f"revenue_share_{theme}")] = round(100 * share * growth, 1) or None
    return record


def _country(country: Country, year: int) -> Record:
    return {
        "Country": country.name,
        "FieldDate": year_end(year),
        _custom("country_risk_score"): country.score("risk", year, 9, 38),
        _custom("country_outlook"): Dice("outlook", country.code).pick(
            ("Positive", "Stable", "Stable", "Positive", "Negative")
        ),
    }
