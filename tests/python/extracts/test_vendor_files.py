from datetime import date

import pytest

from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.reading import open_sheets
from sfdr_warehouse.sources.vendors.mappings import read_mappings
from sfdr_warehouse.sources.vendors.recognising import recognise

ISIN, OTHER_ISIN, BAD_ISIN = "XS0000000009", "XS0000000017", "XS0000000001"
DAY = date(2024, 12, 31)
FIGURES = "column_name, number_value", "number_value is not null"
MSCI = "ISSUERID,ISSUER_ISIN,CARBON_EMISSIONS_SCOPE_1"


def test_msci_issuers_land_unscaled(desk):
    cells = {
        "ISSUERID": "IID000000000000001",
        "ISSUER_ISIN": ISIN.lower(),
        "ISSUER_CNTRY_DOMICILE": "NA",
        "NACE_CLASS_CODE": "06.10",
        "CARBON_EMISSIONS_SCOPE_1": "1.234.567,5",
        "CARBON_EMISSIONS_SCOPE_1_FY19": "1.500",
        "CARBON_EMISSIONS_SCOPE_2": "Not Disclosed",
        "CARBON_EMISSIONS_SCOPE_3": "n/a",
        "CARBON_EMISSIONS_YEAR": "2023",
        "EVIC_EUR": "2.000",
        "FEMALE_DIRECTORS_PCT": "25%",
        "GENDER_PAY_GAP_RATIO": "12,5",
        "GICS_SUB_IND": "n/a",
        "SOMETHING_NEW": "x",
    }
    delivery = desk.read(desk.csv("a.csv", [cells, cells.values()], ";"), as_of=DAY)
    assert (delivery.kind, delivery.source, delivery.ignored_columns) == ("msci_issuers", "msci", ["SOMETHING_NEW"])
    assert desk.select("distinct subject, as_of_date, country, source_row") == [("issuer", DAY, "NAM", 2)]
    assert desk.select("column_name, text_value, number_value", "column_name <> 'carbon_emissions_year'") == [
        ("carbon_emissions_scope_1", "1.234.567,5", 1_234_567.5),
        ("carbon_emissions_scope_1_fy19", "1.500", 1500),
        ("carbon_emissions_scope_2", "Not Disclosed", None),
        ("carbon_emissions_scope_3", "n/a", None),
        ("evic_eur", "2.000", 2000),
        ("female_directors_pct", "25%", 25),
        ("gender_pay_gap_ratio", "12,5", 12.5),
        ("issuer_cntry_domicile", "NA", None),
        ("issuer_isin", ISIN, None),
        ("issuerid", "IID000000000000001", None),
        ("nace_class_code", "06.10", None),
        ("something_new", "x", None),
    ]
    assert desk.select("date_value", "date_value is not null") == [(date(2023, 12, 31),)]


def test_placeholders_are_no_identifiers_and_a_bad_isin_stays(desk):
    text = f"{MSCI},ISSUER_CUSIP\nA,-,1,\nB,NA,2,0\nC,Not Available,3,1.2E+08\nD,{BAD_ISIN},4,12345674\n"
    desk.read(desk.text("a.csv", text), as_of=DAY)
    assert desk.select("text_value", "column_name in ('issuer_isin', 'issuer_cusip')") == [("012345674",), (BAD_ISIN,)]
    assert desk.findings() == [("bad_check_digit", 5)]


def test_codes_that_were_saved_as_numbers(desk):
    rows = [["ISSUERID", "NACE_CLASS_CODE"], ["1001.0", 6.1], [1002, "2410.0"], [1003, 20.2], [1004, "C24.10"]]
    desk.read(desk.workbook("a.xlsx", data=rows), as_of=DAY)
    cells = desk.select("string_agg(text_value, ' ' order by column_name)", "true group by source_row")
    assert cells == [("1001 06.10",), ("1002 2410",), ("1003 20.20",), ("1004 C24.10",)]


def test_one_export_with_companies_and_governments(desk):
    text = (
        "ISSUERID,ISSUER_NAME,ISSUER_CNTRY_DOMICILE,EVIC_EUR,CTRY_GHG_INTEN_GDP_EUR\n"
        "A,Alpha,,10,\nB,Spain,ES,,210\nC,Beta,FR,,\nD,A development bank,SNAT,,5\n"
    )
    desk.read(desk.text("a.csv", text), as_of=DAY)
    assert [(d.kind, d.row_count) for d in desk.deliveries] == [("msci_issuers", 2), ("msci_governments", 1)]
    assert desk.select(*FIGURES) == [("evic_eur", 10)]
    governments = "select subject, country, number_value from raw.msci_governments where number_value is not null"
    assert desk.connection.execute(governments).fetchall() == [("country", "ESP", 210)]
    assert desk.findings() == [("unknown_country", 5)]


def test_msci_funds(desk):
    text = f"FUND_ISIN,FUND_HOLDINGS_DATE,FUND_SFDR_CARBON_FOOTPRINT\n{ISIN},2024-12-31,310.5\n"
    assert desk.read(desk.text("a.csv", text)).kind == "msci_funds"
    assert desk.select("subject, as_of_date, number_value", FIGURES[1]) == [("fund", DAY, 310.5)]


NAMES = ["EntityId", "ISIN", "Score (renamed)", "Level"]
IDS = [None, None, 181110112399, 121010112599]


@pytest.mark.parametrize(
    "header",
    [
        [NAMES, IDS],
        [IDS, NAMES],
        [NAMES, NAMES[:2] + IDS[2:]],
        [[None, None, *NAMES[2:]], NAMES[:2] + IDS[2:]],
        [["Made-up export"], [], NAMES, ["Field ID", *IDS[1:]]],
        [NAMES[:2] + IDS[2:]],
        [["As of 2024-12-31"], NAMES[:2] + IDS[2:]],
        [["As of", "2024-12-31"], NAMES[:2] + IDS[2:]],
        [NAMES, ["Id of the field", None, "181,110,112,399", "121010112599.0"]],
        [["Entity Id", "ISIN", "Score (181110112399)", "Level (121010112599)"]],
    ],
)
def test_sustainalytics_by_field_id(desk, header):
    rows = [*header, [100000000001, ISIN, 21.5, "High"], [1002, OTHER_ISIN, 30, 2]]
    delivery = desk.read(desk.workbook("a.xlsx", Results=rows), as_of=DAY)
    assert (delivery.kind, delivery.row_count) == ("sustainalytics", 2)
    first = len(header) + 1
    assert desk.select("source_row, column_code, text_value, number_value", "column_code is not null") == [
        (first, "121010112599", "High", None),
        (first, "181110112399", "21.5", 21.5),
        (first + 1, "121010112599", "2", 2),
        (first + 1, "181110112399", "30", 30),
    ]


@pytest.mark.parametrize("ids", ["", ",1.8111E+11\n"])
def test_sustainalytics_by_name(desk, ids):
    delivery = desk.read(desk.text("a.csv", f"ISIN,ESG Risk Score\n{ids}{ISIN},21.5\n"), as_of=DAY)
    assert (delivery.source, delivery.row_count) == ("sustainalytics", 1)
    assert desk.select(*FIGURES) == [("esg_risk_score", 21.5)]


def test_sustainalytics_country_risk_takes_the_column_that_names_most_countries(desk):
    desk.read(desk.text("a.csv", "Country,Country Code,Country Risk Score\nSpain,ES,15\nSouth-K,KR,14\n"), as_of=DAY)
    assert desk.select("subject, country, number_value", FIGURES[1]) == [("country", "ESP", 15), ("country", "KOR", 14)]


def test_trucost_is_dated_by_period_end_and_else_by_fiscal_year(desk):
    text = "Institution ID,Fiscal Year,Period End Date,di_319413\n1,2022,31/03/2023,10\n1,2021,,20\n"
    assert desk.read(desk.text("a.csv", text), as_of=DAY).kind == "trucost"
    assert desk.select("as_of_date, number_value", "column_name = 'di_319413'") == [
        (date(2021, 12, 31), 20),
        (date(2023, 3, 31), 10),
    ]
    assert desk.select("distinct text_value", "column_name = 'institutionid'") == [("1",)]


@pytest.mark.parametrize(("letter", "is_workbook"), [("L", False), ("M", True)])
def test_received_eet(desk, letter, is_workbook):
    rows = [
        [
            "00010_EET_Version",
            "10040_General_Reference_Date",
            "20000_Financial_Instrument_Identifying_Data",
            "30010_PAI_Reference_Date",
            f"30820_Energy_Consumption_Intensity_Per_High_Impact_Climate_Sector_NACE_{letter}_Value",
            "30840_Coverage",
        ],
        ["V1.1.2", "2025-03-31", ISIN, "2024-12-31", 0.75, "85%"],
        ["V1.1.2", "2025-03-31", "OWN-CODE", None, 0.5, None],
    ]
    path = desk.workbook("a.xlsx", EET=rows) if is_workbook else desk.csv("a.csv", rows, "|")
    assert desk.read(path).kind == "eet"
    assert desk.select("subject, as_of_date, column_code, number_value", FIGURES[1]) == [
        ("fund", DAY, "30820", 0.75),
        ("fund", DAY, "30840", 0.85),
        ("fund", date(2025, 3, 31), "30820", 0.5),
    ]
    assert desk.findings() == []


@pytest.mark.parametrize(
    ("name", "title", "options"),
    [
        ("a.csv", "Access to Medicine Index (made up)\n", {}),
        ("access-to-medicine.csv", "", {}),
        ("a.csv", "", {"kind": "access_to_medicine"}),
    ],
)
def test_access_to_medicine_ranking(desk, name, title, options):
    assert (
        desk.read(desk.text(name, f"{title}Rank,Company,Year\n3,Alpha,2024\n"), **options).kind == "access_to_medicine"
    )
    assert desk.select("as_of_date, number_value", "column_name = 'rank'") == [(DAY, 3)]


@pytest.mark.parametrize(
    ("name", "title", "options", "day"),
    [
        ("a.csv", "Generated 15 January 2025\nData as of 31 Dec 2024\n", {}, DAY),
        ("a_2025-01-15.csv", "Made-up extract 2024-12-31\n", {}, DAY),
        ("msci_2024_12_31.csv", "", {}, DAY),
        ("msci_20241231.csv", "", {}, DAY),
        ("msci_2025-01-15.csv", "", {"as_of": DAY}, DAY),
        ("msci_03-04-2024.csv", "", {"date_order": "dmy"}, date(2024, 4, 3)),
        ("msci_03-04-2024.csv", "", {}, None),
        ("msci_2024.csv", "", {}, None),
        ("msci_2024-06-30_2024-12-31.csv", "", {}, None),
        ("msci_2025-01-15.csv", "As of 03/04/2024\n", {}, None),
    ],
)
def test_the_date_of_an_extract(desk, name, title, options, day):
    path = desk.text(name, f"{title}{MSCI}\nA,{ISIN},1\n")
    if day is None:
        assert "--as-of" in desk.refusal(path, **options)
    else:
        delivery = desk.read(path, **options)
        assert desk.select("distinct as_of_date") == [(day,)]
        assert ("date" in delivery.formats) == ("as_of" not in options)


def add_vendor(desk, source, status="active"):
    rows = [(source, "Firm Code", "issuer_id", None), (source, "Women %", "board_women_share", 0.01)]
    desk.add_rules("vendor_mappings", "source, column_name, field, scale", rows, status)


def test_a_new_vendor_needs_only_a_mapping(desk):
    path = desk.text("a.csv", "Firm Code,Women %\nA,40%\n")
    add_vendor(desk, "gone", status="unloaded")
    assert "fits no known layout" in desk.refusal(path, as_of=DAY)
    add_vendor(desk, "acme")
    delivery = desk.read(path, as_of=DAY)
    assert (delivery.kind, delivery.source, desk.select(*FIGURES)) == ("other_vendors", "acme", [("women", 40)])
    add_vendor(desk, "zenith")
    assert "acme and zenith equally well. Say whose it is with --source" in desk.refusal(path, as_of=DAY)
    assert desk.read(path, as_of=DAY, source="zenith").source == "zenith"
    assert "Did you mean zenith?" in desk.refusal(path, as_of=DAY, source="zenit")


def test_the_firm_overrides_a_unit_and_gives_a_mark_a_meaning(desk):
    columns = "source, column_name, field, code_list"
    rows = [("msci", "FEMALE_DIRECTORS_PCT", "board_women_share", None), ("msci", "POL", "lacks_water_policy", "own")]
    desk.add_rules("vendor_mappings", columns, rows)
    desk.add_rules("code_words", "code_list, word, value", [("own", "-", "1")])
    desk.read(desk.text("a.csv", "ISSUERID,ISSUER_NAME,FEMALE_DIRECTORS_PCT,POL,OTHER\nA,-,25%,-,-\n"), as_of=DAY)
    assert desk.select("column_name, text_value, number_value") == [
        ("female_directors_pct", "25%", 0.25),
        ("issuerid", "A", None),
        ("pol", "-", None),
    ]


@pytest.mark.parametrize(
    "header",
    [
        "issuer_id,as_of_date,isin,sector,esg_risk_score",
        "Issuer ID,As Of Date,ISIN,ESG Risk Score",
        "issuer_id,as_of_date,isin,evic_eur,sales_eur",
        "isin,name,esg_risk_score",
        "country,as_of_date,country_risk_score",
        "country,country_risk_score",
        "ISIN,Name,Sector,Country,Currency",
        "ISIN,Name,Industry Group,Weight (%),ESG Risk Score",
        "Rank,Name,ISIN",
    ],
)
def test_plain_files_and_holdings_are_not_taken_for_extracts(desk, header):
    path = desk.text("a.csv", f"{header}\n{','.join('1' for _ in header.split(','))}\n")
    with open_sheets(path, FileOptions()) as [sheet]:
        assert recognise(sheet, FileOptions(), read_mappings(desk.connection)) is None


def test_doubtful_units_and_years_are_reported(desk):
    rows = "".join(f"I{at},0.{at + 20},5,2021/22\n" for at in range(10))
    text = f"ISSUERID,FEMALE_DIRECTORS_PCT,CARBON_EMISSIONS_SCOPE_1,CARBON_EMISSIONS_YEAR\n{rows}"
    desk.read(desk.text("a.csv", text), as_of=DAY)
    assert desk.findings() == [("date_not_read", 2), ("percent_looks_like_fraction", 2)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("ISSUERID;AS_OF_DATE;EVIC_EUR\nA;2024-12-31;1.234\n", "row 2, column EVIC_EUR: '1.234' could have a decimal"),
        ("ISSUERID,AS_OF_DATE,EVIC_EUR\nNA,2024-12-31,1\n", "row 2: The row does not say whom it describes"),
        ("ISSUERID,AS_OF_DATE,EVIC_EUR\nA,2024-12-31,1\nB,,2\n", "row 3, column AS_OF_DATE: The row has no date"),
        ("ISSUERID,AS_OF_DATE,EVIC_EUR\nA,soon,1\n", "'soon' is not a date"),
        ("ISSUERID,AS_OF_DATE,EVIC_EUR\n", "a header and no rows"),
        ("ISSUER_NAME,AS_OF_DATE,CTRY_GHG_INTEN_GDP_EUR\nAtlantis,2024-12-31,1\n", "'Atlantis' is not a country"),
    ],
)
def test_refusals(desk, text, message):
    assert message in desk.refusal(desk.text("a.csv", text))
