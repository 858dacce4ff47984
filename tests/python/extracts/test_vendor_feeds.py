"""Vendors' real headers and layouts, with made-up values; and what is said of a file that cannot be read."""

from datetime import date

import pytest

from sfdr_warehouse.errors import InputError

ISIN = "XS0000000009"
IID = "IID999000000000001"
DAY = date(2024, 12, 31)
LONG = "entityid,fielddate,fieldname,fieldvalue\n"


def suggested(delivery):
    return [found.message.split("`")[1] for found in delivery.findings if found.check_name == "mapping_suggested"]


@pytest.mark.parametrize(
    ("text", "kind", "day"),
    [
        (
            f"ISSUER_NAME,ISSUERID,ISSUER_ISIN,ASSET_TYPE,AS_OF_DATE\nAlpha,{IID},{ISIN},Equity,20241231",
            "msci_issuers",
            DAY,
        ),
        (f"ISSUERID,ISIN\n{IID},{ISIN}", "msci_issuers", None),
        (f"ISSUERID,ISSUER_NAME,REP_EU_TAXONOMY_FIN_GAR\n{IID},Alpha,4", "msci_issuers", None),
        (f"EntityId,EntityName,ISIN\n1001,Alpha,{ISIN}", "sustainalytics", None),
        ("EntityId,CUSIP,Ticker\n1001,012345674,ALP", "sustainalytics", None),
        (f"institutionid,isin\n1001,{ISIN}", "trucost", None),
    ],
)
def test_a_reference_file_links_a_vendors_ids_and_needs_no_date(desk, text, kind, day):
    delivery = desk.read(desk.text("a.csv", text))
    assert (delivery.kind, delivery.layout.endswith("identifiers only")) == (kind, True)
    assert desk.select("distinct subject, as_of_date") == [("issuer", day or date(1900, 1, 1))]


@pytest.mark.parametrize("header", ["issuer_id,isin,as_of_date", "IssuerID,ISIN,as_of_date"])
def test_the_firms_own_links_stay_plain(desk, header):
    assert desk.read(desk.text("a.csv", f"{header}\nA,{ISIN},2024-12-31\n")).source == "plain"


def test_mscis_year_columns_are_read_as_dates(desk):
    cells = {
        "ISSUERID": IID,
        "EVIC_EUR": 5,
        "EVIC_FISCAL_YEAR_END_DATE": 20230930,
        "RECLM_WATER_VALUE": 7,
        "RECLM_WATER_YEAR": 2022,
        "CARBON_EMISSIONS_SCOPE_1": 9,
        "CARBON_EMISSIONS_INTENSITY_YEAR": 2021,
    }
    assert desk.read(desk.csv("a.csv", [cells, cells.values()]), as_of=DAY).ignored_columns == []
    days = desk.select("date_value", "date_value is not null")
    assert days == [(date(2021, 12, 31),), (date(2022, 12, 31),), (date(2023, 9, 30),)]


def test_a_funds_figures_are_dated_by_its_holdings(desk):
    text = f"FUND_ISIN,AS_OF_DATE,FUND_LATEST_HOLDINGS_DATE,FUND_SFDR_GHG_INTENSITY\n{ISIN},20250215,20241231,8\n"
    assert desk.read(desk.text("a.csv", text)).kind == "msci_funds"
    assert desk.select("distinct as_of_date") == [(DAY,)]


def test_trucosts_named_export(desk):
    text = (
        "TCUID,Company,ISIN,Financial Year,Country,Carbon-Scope 1  (tonnes CO2e),Total-Direct (USD mn)\n"
        f"101,Alpha,{ISIN},2023,GERMANY,1000,3\n"
    )
    delivery = desk.read(desk.text("a.csv", text))
    assert (delivery.kind, delivery.ignored_columns) == ("trucost", ["TCUID", "Total-Direct (USD mn)"])
    found = desk.select("as_of_date, country, number_value", "column_name = 'carbon_scope_1_tonnes_co2e'")
    assert found == [(date(2023, 12, 31), "DEU", 1000)]


@pytest.mark.parametrize("is_workbook", [False, True])
def test_the_long_layout_keeps_each_value_on_its_row(desk, is_workbook):
    rows = [
        LONG.strip().split(","),
        [1001, "2024-12-04", "ESG Risk Score", 21.5],
        [1001, "2024-06-01", "Highest Controversy Level", "High"],
        [1002, "2024-12-04", "esg_risk_score", 33],
        [1002, "2024-12-04", "Something Else", "x"],
    ]
    delivery = desk.read(desk.workbook("a.xlsx", data=rows) if is_workbook else desk.csv("a.csv", rows))
    assert (delivery.kind, delivery.row_count, delivery.ignored_columns) == ("sustainalytics", 4, ["Something Else"])
    found = desk.select(
        "source_row, as_of_date, column_name, number_value", "column_name not in ('entityid', 'fielddate')"
    )
    assert found == [
        (2, date(2024, 12, 4), "esg_risk_score", 21.5),
        (3, date(2024, 6, 1), "highest_controversy_level", None),
        (4, date(2024, 12, 4), "esg_risk_score", 33),
        (5, date(2024, 12, 4), "something_else", None),
    ]


def test_in_the_long_layout_an_id_wins_and_a_year_dates_its_own_issuer(desk):
    text = (
        "EntityId,FieldDate,FieldId,FieldName,FieldValue\n1,2024-12-04,181110112399,Renamed,21.5\n"
        "1,2024-12-04,,Scope 1 GHG Emissions,700\n1,2024-12-04,,GHG Emissions Year,2022\n"
        "2,2024-12-04,,Scope 1 GHG Emissions,800\n"
    )
    desk.read(desk.text("a.csv", text))
    assert desk.select("source_row, number_value", "column_code = '181110112399'") == [(2, 21.5)]
    assert desk.select("source_row", "date_value = '2022-12-31'") == [(2,), (3,), (4,)]


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("FEMALE_DIRECTOR_PCT", "msci,FEMALE_DIRECTOR_PCT,board_women_share,0.01,,,no_figure"),
        ("HUMAN_RGTS_POLI", "msci,HUMAN_RGTS_POLI,lacks_human_rights_policy,,,,policy_silence_adverse"),
        ("Scope 2, market (kt)", 'msci,"Scope 2, market (kt)",scope_2_market_tco2e,1000,,,no_figure'),
        ("Revenue USD mn", "msci,Revenue USD mn,revenue,1000000,,USD,no_figure"),
        ("EVIC_GBP", "msci,EVIC_GBP,evic,1000000,,GBP,no_figure"),
        ("CARBON_EMISSIONS_SCOPE_2_INTEN", None),
        ("CARBON_EMISSIONS_SCOPE_2_referencelevel", None),
        ("GHG_SCOPE_1", None),  # a mapped column gives it already
        ("REP_EU_TAXONOMY_REVENUE_ALIGNED_OTHER", None),
        ("OG_REV_OTHER", None),
    ],
)
def test_an_unmapped_header_gets_a_row_to_paste(desk, header, row):
    path = desk.csv("a.csv", [["ISSUERID", "CARBON_EMISSIONS_SCOPE_1", header], [IID, 1, 2]])
    assert suggested(desk.read(path, as_of=DAY)) == ([row] if row else [])


@pytest.mark.parametrize(
    ("headers", "fields"),
    [
        (
            "ISIN|ClimateScope1Emissions|FossilFuelInvolvementPAI|CompNegAffectBioSensAreas|InvolvInContrWeapons"
            "|LackProcessesUNGCOECDGuidelines|UNGCOECDGuidelinesViolation",
            "isin scope_1_tco2e is_fossil_fuel_active harms_biodiversity_areas makes_controversial_weapons "
            "lacks_norms_monitoring violates_global_norms",
        ),
        (
            "Instrument|CO2 Equivalent Emissions Indirect, Scope 2|Board Gender Diversity, Percent"
            "|Revenue from Business Activities - Total|Hazardous Waste|CO2 Estimation Method",
            "issuer_id scope_2_tco2e board_women_share revenue hazardous_waste_t",
        ),
        ("Ticker|GHG_SCOPE_1|PCT_WOMEN_ON_BOARD", "ticker scope_1_tco2e board_women_share"),
    ],
)
def test_an_unknown_vendor_is_told_the_mapping_that_loads_it(desk, headers, fields):
    path = desk.csv("a.csv", [headers.split("|"), [ISIN] + [1] * headers.count("|")])
    rules = desk.text("rules.csv", desk.refusal(path, as_of=DAY).split("\n", 1)[1])
    assert desk.read(rules).kind == "vendor_mappings"
    assert desk.select("field") == sorted((field,) for field in fields.split())
    desk.add_rules("vendor_mappings", "source, column_name, field", desk.select("source, column_name, field"))
    assert desk.read(path, as_of=DAY).source == "my_vendor"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("fiscalyear,di_319413,ticker_symbol\n2023,5,A", "S&P Trucost, but no column says whom a row describes"),
        (f"TCUID,Company,ISIN,Water (m3)\n1,Alpha,{ISIN},5", "Trucost, but it has no figure that is mapped.*Water"),
        ("FUND_NAME,AS_OF_DATE,FUND_SFDR_GHG_INTENSITY\nAlpha,20241231,5", "MSCI, but no column.*fund_isin"),
        (f"{LONG}1,2024-12-04,Odd Score,5", "Sustainalytics, but it has no figure that is mapped.*Odd Score"),
        ("fielddate,fieldname,fieldvalue\n2024-12-04,ESG Risk Score,5", "no column says whom.*entityid"),
        (f"{LONG}1,2024-12-04,,5", "row 2, column fieldname: The row names no field"),
        (LONG, "a header and no rows"),
        (
            f"Company Name,ISIN,Country,Sector,Target Qualification\nAlpha,{ISIN},Spain,Media,2C",
            "SBTi it lacks near_term_st",
        ),
        (f"sbti_id,isin,near_term_status,near_term_target_classification\n1,{ISIN},Committed,", "lacks company_name"),
        (f"Company Name,ISIN,Action,Target Classification\nAlpha,{ISIN},Target,2C", "SBTi it lacks target"),
    ],
)
def test_a_refusal_names_the_cause_and_asks_for_no_market_value(desk, text, cause):
    with pytest.raises(InputError, match=cause) as caught:
        desk.read(desk.text("a.csv", text))
    assert "market_value" not in str(caught.value)


def test_a_plain_file_is_told_the_fields_name(desk):
    delivery = desk.read(desk.text("a.csv", "issuer_id,as_of_date,board_women,GHG scope 1\nA,2024-12-31,3,5\n"))
    assert ["looks like scope_1_tco2e" in found.message for found in delivery.findings] == [True]


def test_holdings_without_values_are_still_told_so(desk):
    assert "market_value" in desk.refusal(desk.text("a.csv", f"Name,ISIN,Sector,Country\nAlpha,{ISIN},Media,Spain\n"))


def test_a_second_row_of_labels_is_no_issuer_and_one_of_units_is_refused(desk):
    header, row = "ISSUERID,AS_OF_DATE,EVIC_EUR\n", "IID000000009000001,2024-12-31,5\n"
    desk.read(desk.text("msci.csv", f"{header}Issuer ID,As of,EVIC (EUR m)\n{row}"))
    assert desk.select("distinct source_row") == [(3,)]
    assert "gives units" in desk.refusal(desk.text("msci.csv", f"{header},,EUR\n{row}"))


def test_msci_with_one_row_per_factor(desk):
    table = "ISSUERID,AS_OF_DATE,FACTOR_NAME,FACTOR_VALUE\nIID000000009000001,2024-12-31,EVIC_EUR,5\n"
    assert desk.read(desk.text("feed.csv", table)).kind == "msci_issuers"
    assert desk.select("number_value", "column_name = 'evic_eur'") == [(5,)]
