"""The EET that another manager sends for its fund, cut to the fields that it fills."""

from pathlib import Path

from sfdr_warehouse.demo.files.formats import Record, figure, table, write_csv
from sfdr_warehouse.demo.world.chance import Dice
from sfdr_warehouse.demo.world.markets import YEARS, year_end
from sfdr_warehouse.demo.world.portfolios import CREDIT

_NAV_MILLIONS = 800
_LAST_REPORTED = "Financial_Instrument_EU_SFDR_Last_Reported_Investments"

# The numbers of the value, coverage and eligibility fields, their name, and the figure for the first year.
_FIGURES = (
    (30020, 30040, 30050, "GHG_Emissions_Scope_1", 48 * _NAV_MILLIONS),
    (30060, 30080, 30090, "GHG_Emissions_Scope_2", 11 * _NAV_MILLIONS),
    (30100, 30120, 30130, "GHG_Emissions_Scope_3", 301 * _NAV_MILLIONS),
    (30180, 30200, 30210, "GHG_Emissions_Total_Scope123", 360 * _NAV_MILLIONS),
    (30220, 30240, 30250, "Carbon_Footprint_Scope12", 59),
    (30260, 30280, 30290, "Carbon_Footprint_Scope123", 360),
    (30340, 30360, 30370, "GHG_Intensity_Of_Investee_Companies_Scope123", 820),
    (30380, 30400, 30410, "Exposure_To_Companies_Active_In_The_Fossil_Fuel_Sector", 0.085),
    (30420, 30440, 30450, "Share_Energy_Consumption_From_Non-Renewable_Sources", 0.68),
    (30860, 30880, 30890, "Activities_Negatively_Affecting_Biodiversity-sensitive_Areas", 0.04),
    (30940, 30960, 30970, "Hazardous_Waste_Ratio", 1.1),
    (31050, 31070, 31080, "Unadjusted_Gender_Pay_Gap", 0.14),
)


def write(folder: Path) -> None:
    write_csv(folder / "vendors/made_up_received_eet.csv", table([_report(year) for year in YEARS[1:]]), delimiter="|")


def _report(year: int) -> Record:
    record: Record = {
        "00010_EET_Version": "V1.1.3",
        "00050_EET_File_Generation_Date_And_Time": f"{YEARS[-1] + 1}-01-31 09:00:00",
        "00080_EET_Data_Reporting_SFDR_Entity_Level": "Y",
        "10000_Manufacturer_Name": "Daydream Investors (made up)",
        "10010_Manufacturer_Code_Type": "N",
        "10040_General_Reference_Date": year_end(year),
        "20000_Financial_Instrument_Identifying_Data": CREDIT.security_id,
        "20010_Financial_Instrument_Type_Of_Identification_Code": 1,
        "20020_Financial_Instrument_Name": CREDIT.name,
        "20030_Financial_Instrument_Currency": "EUR",
        "20040_Financial_Instrument_SFDR_Product_Type": 8,
        "20660_Financial_Instrument_Percentage_Taxonomy_Aligned_Incl_Sovereign_Revenue": 0.048,
        "20690_Financial_Instrument_Percentage_Taxonomy_Aligned_Excl_Sovereign_Revenue": 0.05,
        "20480_Financial_Instrument_Last_Reported_Asset_Allocation_Date": year_end(year),
        f"20490_{_LAST_REPORTED}_With_Environmental_Or_Social_Characteristics": 0.86,
        f"20510_{_LAST_REPORTED}_Are_Sustainable_Investments": 0.31,
        f"20530_{_LAST_REPORTED}_Are_Sustainable_Investments_Environmental": 0.22,
        f"20560_{_LAST_REPORTED}_Are_Sustainable_Investments_Social": 0.09,
        "30000_PAI_Snapshot_Frequency": "Q",
        "30010_PAI_Reference_Date": year_end(year),
    }
    coverage = round(Dice("eet", year).between(0.8, 0.88), 3)
    for value_field, coverage_field, eligible_field, name, first_value in _FIGURES:
        record[f"{value_field}_{name}_Value"] = figure(first_value, 0.94 ** (year - YEARS[1]))
        record[f"{coverage_field}_{name}_Coverage"] = coverage
        record[f"{eligible_field}_{name}_Eligible_Assets"] = 0.96
    return record | {"70010_Financial_Instrument_Total_Fund_NAV_Or_Notional": _NAV_MILLIONS * 10**6}
