import json
import zipfile
from datetime import date

import pytest

CELLS = "country, column_name, year(as_of_date), number_value"
BULK = """"Data Source","World Development Indicators",

"Last Updated Date","2025-04-15",

"Country Name","Country Code","Indicator Name","Indicator Code","2022","2023",
"Namibia","NAM","A series","{0}","12500000000.5","",
"Kosovo","XKX","A series","{0}","9000000000","10000000000",
"Euro area","EMU","A series","{0}","14000000000000","15000000000000",
"""
METADATA = """"Country Code","Region","IncomeGroup","SpecialNotes","TableName",
"NAM","Africa","Upper middle income","","Namibia",
"VEN","America","","","Venezuela, RB",
"EMU","","","","Euro area",
"""
NOTES = '"INDICATOR_CODE","INDICATOR_NAME","SOURCE_NOTE","SOURCE_ORGANIZATION",\n"NY.GDP.MKTP.CD","GDP","Words","Us",\n'
GDP = [
    ("NAM", "ny_gdp_mktp_cd", 2022, 12_500_000_000.5),
    ("XKX", "ny_gdp_mktp_cd", 2022, 9e9),
    ("XKX", "ny_gdp_mktp_cd", 2023, 1e10),
]


def test_bulk_zip_gives_figures_and_dated_income_groups(desk):
    with zipfile.ZipFile(desk.folder / "a.zip", "w") as archive:
        archive.writestr("Metadata_Indicator_API.csv", NOTES)
        archive.writestr("API.csv", BULK.format("NY.GDP.MKTP.CD"))
        archive.writestr("Metadata_Country_API.csv", METADATA)
    desk.read(desk.folder / "a.zip")
    assert desk.select(CELLS, "number_value is not null") == GDP
    groups = desk.select("country, as_of_date, text_value", "column_name = 'income_group'")
    assert groups == [("NAM", date(2025, 4, 15), "Upper middle income")]
    assert desk.findings() == []


def test_the_files_of_an_unpacked_zip(desk):
    metadata = desk.text("Metadata_Country_API.csv", METADATA)
    assert "--as-of" in desk.refusal(metadata)
    desk.read(metadata, as_of=date(2023, 7, 1))
    assert desk.select("as_of_date") == [(date(2023, 7, 1),)]
    desk.text("API.csv", BULK.format("NY.GDP.MKTP.CD"))
    desk.read(metadata)
    assert desk.select("as_of_date") == [(date(2025, 4, 15),)]
    assert desk.read(desk.text("Metadata_Indicator_API.csv", NOTES)).tables == {}


def test_an_indicator_is_refused_until_the_firm_maps_it(desk):
    path = desk.text("GDP.csv", BULK.format("NY.GDP.MKTP.KD"))
    assert "row 6: The indicator code is NY.GDP.MKTP.KD" in desk.refusal(path)
    desk.add_rules("vendor_mappings", "source, column_name, field", [("world_bank", "NY.GDP.MKTP.KD", "gdp_usd")])
    desk.read(path)
    assert desk.select("distinct column_name") == [("ny_gdp_mktp_kd",)]


def test_databank_extract_reports_the_series_that_it_leaves_out(desk):
    rows = [
        ["Country Name", "Country Code", "Series Name", "Series Code", "2022 [YR2022]", "2023 [YR2023]"],
        ["Spain", "ESP", "Population", "SP.POP.TOTL", 47_000_000, ".."],
        ["Spain", "ESP", "Inflation", "FP.CPI.TOTL.ZG", 8.4, 3.5],
        [""] * 6,
        ["Last Updated: 06/28/2024", *[""] * 5],
    ]
    desk.read(desk.csv("a.csv", rows))
    assert desk.select(CELLS) == [("ESP", "sp_pop_totl", 2022, 47e6)]
    assert desk.findings() == [("indicator_not_used", 3)]


def test_databank_extract_with_series_across(desk):
    rows = [
        ["Time", "Time Code", "Country Name", "Country Code", "Gini index [SI.POV.GINI]", "Law [GOV_WGI_RL.EST]"],
        [2022, "YR2022", "Spain", "ESP", 33.6, -0.25],
        [2022, "YR2022", "World", "WLD", 60, ".."],
    ]
    desk.read(desk.csv("a.csv", rows))
    assert desk.select(CELLS) == [("ESP", "gov_wgi_rl_est", 2022, -0.25), ("ESP", "si_pov_gini", 2022, 33.6)]


def answer(code="NY.GDP.MKTP.CD", year="2022", **about):
    records = [
        {"indicator": {"id": code}, "country": {"id": two}, "countryiso3code": three, "date": year, "value": value}
        for two, three, value in (("XD", "", 6e13), ("NA", "NAM", 1.25e10), ("ES", "", 1.4e12), ("VE", "VEN", None))
    ]
    return json.dumps([{"page": 1, "pages": 1, "per_page": 50, "total": 4} | about, records])


def test_complete_api_answer(desk):
    desk.read(desk.text("a.json", answer()))
    assert desk.select(f"{CELLS}, source_row") == [
        ("ESP", "ny_gdp_mktp_cd", 2022, 1.4e12, 3),
        ("NAM", "ny_gdp_mktp_cd", 2022, 1.25e10, 2),
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (answer(pages=2, total=8), "page 1 of 2, with 4 of 8 rows. Ask again with per_page=8"),
        (answer(total=5), "incomplete"),
        (answer()[:-20], "cut off"),
        (answer(code="NY.GDP.PCAP.CD"), "The indicator code is NY.GDP.PCAP.CD"),
        (answer(year="2022Q1"), "row 2: The entry is not a yearly figure"),
        ('[{"message": [{"key": "Invalid value"}]}]', "Invalid value"),
    ],
    ids=["pages", "total", "cut", "indicator", "quarter", "error"],
)
def test_api_refusals(desk, text, message):
    assert message in desk.refusal(desk.text("a.json", text))


def test_class_workbook_takes_the_date_of_its_notes(desk):
    economies = [
        ["Economy", "Code", "Region", "Income group", "Lending category"],
        ["Spain", "ESP", "Europe", "High income"],
        ["High income", "HIC"],
    ]
    notes = [["Income classifications set on 1 July 2023 remain in effect until 1 July 2024."]]
    desk.read(desk.workbook("CLASS_2024_01_15.xlsx", economies=economies, Notes=notes))
    assert desk.select("country, as_of_date, text_value") == [("ESP", date(2023, 7, 1), "High income")]


def test_governance_workbook_with_former_codes(desk):
    def sheet(title):
        return [
            [title],
            [None, None, 2021, 2021, 2022, 2022],
            ["Country/Territory", "Code", "Estimate", "Rank", "Estimate", "Rank"],
            ["Romania", "ROM", 0.41, 64, "#N/A", "#N/A"],
            ["Netherlands Antilles (former)", "ANT", 0.9, 80, 0.8, 79],
        ]

    desk.read(desk.workbook("a.xlsx", one=sheet("Regulatory Quality"), two=sheet("Rule of Law")))
    assert desk.select(CELLS) == [("ROU", "rl_est", 2021, 0.41)]
    assert "does not say which governance indicator" in desk.refusal(desk.workbook("b.xlsx", one=sheet("Scores")))


@pytest.mark.parametrize(
    "header",
    [
        ["code", "year", "indicator", "estimate"],
        ["Economy (code)", "Year", "Governance dimension", "Governance estimate (approx. -2.5 to +2.5)"],
    ],
)
def test_governance_with_a_row_per_estimate(desk, header):
    rows = [header, ["ZAR", 2023, "cc", -1.48], ["ZAR", 2023, "ge", -1.7], ["ADO", 2023, "cc", ".."]]
    desk.read(desk.workbook("a.xlsx", wgi=rows))
    assert desk.select(CELLS) == [("COD", "cc_est", 2023, -1.48)]


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        ("API_NY.GDP.MKTP.PP.CD_DS2_en_csv_v2_1090665.csv", ("ABW", "ny_gdp_mktp_pp_cd", 1990, 1363802057.62078)),
        ("gdp_nominal_bulk_2025.zip", ("ABW", "ny_gdp_mktp_cd", 2023, 3648573136.15155)),
        ("population_bulk_2025.zip", ("AFG", "sp_pop_totl", 2023, 41454761)),
        ("P_Data_Extract_From_World_Development_Indicators.zip", ("ARG", "sp_pop_totl", 2023, 46654581)),
        ("wgidataset_2023.xlsx", ("COD", "va_est", 1996, -1.6009485721588135)),
    ],
)
def test_real_indicators(desk, name, cell):
    desk.read(desk.real(f"country/{name}"))
    assert desk.select(CELLS, "(country, column_name, year(as_of_date)) = ('{}', '{}', {})".format(*cell)) == [cell]
    assert desk.select("country", "country in ('WLD', 'EUU', 'HIC', 'CHI', 'ANT')") == []
    assert desk.findings() == []


def test_real_income_groups(desk):
    desk.read(desk.real("country/CLASS_2025_10_07.xlsx"))
    groups = desk.select("country, as_of_date, text_value", "country in ('CRI', 'VEN', 'ETH')")
    assert groups == [("CRI", date(2025, 7, 1), "High income")]
    assert desk.findings() == []


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("GDP_PPP_actually_per_capita.csv", "NY.GDP.PCAP.PP.CD (GDP per capita"),
        ("api_NY.GDP.MKTP.CD_page1of2_2024.json", "page 1 of 2, with 10,000 of 17,024 rows"),
    ],
)
def test_real_files_that_must_be_refused(desk, name, message):
    assert message in desk.refusal(desk.real(f"must-refuse/{name}"))


@pytest.mark.parametrize(
    "table",
    [
        "Country Code,Series Code,Time,Value\nDEU,{0},2022,4100.5\nWLD,{0},2022,9000\n",
        "REF_AREA,INDICATOR,TIME_PERIOD,OBS_VALUE,UNIT_MULT\nDEU,WB_WDI_{1},2022,4100.5,0\n",
        "Nom du pays,Code du pays,Code de la série,2022 [YR2022]\nAllemagne,DEU,{0},4100.5\n",
        "Código del país,Código de la serie,2022 [YR2022]\nDEU,{0},4100.5\n",
    ],
    ids=["list", "Data360", "French", "Spanish"],
)
def test_other_shapes_and_languages_check_the_code_too(desk, table):
    desk.read(desk.text("a.csv", table.format("NY.GDP.MKTP.CD", "NY_GDP_MKTP_CD")))
    assert desk.select("country, year(as_of_date), column_name, number_value") == [
        ("DEU", 2022, "ny_gdp_mktp_cd", 4100.5)
    ]
    assert "no figure uses" in desk.refusal(desk.text("a.csv", table.format("NY.GDP.PCAP.CD", "NY_GDP_PCAP_CD")))


def test_the_revised_governance_codes(desk):
    header = "Country Name,Country Code,Series Name,Series Code,2024 [YR2024]\n"
    desk.read(desk.text("a.csv", f"{header}France,FRA,Score (0-100),GOV_WGI_CC.SC,72.1\n"))
    assert desk.select("column_name, number_value") == [("gov_wgi_cc_sc", 72.1)]
    desk.read(desk.text("a.csv", "REF_AREA,INDICATOR,TIME_PERIOD,OBS_VALUE\nFRA,WB_WGI_CC_EST,2023,1.2\n"))
    assert desk.select("column_name, number_value") == [("cc_est", 1.2)]
    assert "GOV_WGI_CC.EST" in desk.refusal(desk.text("a.csv", f"{header}France,FRA,Rank,CC.PER.RNK,85\n"))
