import pytest

HEADER = ["EDGAR Country Code", "Country", 2020, 2023]
COUNTRIES = [["DEU", "Germany", 700.5, 650.25], ["ANT", "Curaçao", 2.5, None], ["SCG", "Serbia and Montenegro", 70, 71]]
AGGREGATES = [["AIR", "International Aviation", 300, 500], [], ["EU27", "EU27", 3300, 3200]]


def world(*totals):
    return ["GLOBAL TOTAL", "GLOBAL TOTAL", *totals]


def booklet(desk, unit):
    return desk.workbook(
        "a.xlsx",
        info=[
            ["values in GHG_per_capita_by_countr sheet are expressed in t CO2eq/cap/yr"],
            [f"values in GHG_totals_by_country sheet are expressed in {unit}"],
        ],
        GHG_per_capita_by_country=[HEADER, ["DEU", "Germany", 8.5, 8.1]],
        GHG_totals_by_country=[HEADER, *COUNTRIES, *AGGREGATES],
    )


def test_booklet_gives_the_totals_of_countries_only(desk):
    desk.read(booklet(desk, "Mt CO2eq/yr"))
    assert desk.select("country, year, gas, megatonnes, source_row") == [
        ("CUW", 2020, "ghg", 2.5, 3),
        ("DEU", 2020, "ghg", 700.5, 2),
        ("DEU", 2023, "ghg", 650.25, 2),
        ("SCG", 2020, "ghg", 70, 4),
        ("SCG", 2023, "ghg", 71, 4),
    ]
    assert (len(desk.deliveries), desk.findings()) == (1, [])


def test_the_stated_unit_is_converted(desk):
    desk.read(booklet(desk, "kt CO2eq/yr"))
    assert desk.select("megatonnes", "country = 'CUW'") == [(pytest.approx(0.0025),)]


@pytest.mark.parametrize("unit", ["t CO2eq/cap/yr", "bushels"])
def test_a_stated_unit_that_is_no_mass_is_refused(desk, unit):
    assert "no unit of national totals" in desk.refusal(booklet(desk, unit))


@pytest.mark.parametrize(
    ("title", "total", "gas", "megatonnes"),
    [
        ([], [world(49_000, 53_500)], "ghg", 2.5),
        ([], [world(36_000, 39_100)], "co2", 2.5),
        ([["Unit: Mt CO2eq"]], [], "ghg", 2.5),
        ([["GHG emissions of all world countries"], ["Unit: Gg CO2"]], [], "co2", 0.0025),
    ],
)
def test_a_sheet_saved_alone(desk, title, total, gas, megatonnes):
    desk.read(desk.csv("a.csv", [*title, HEADER, *COUNTRIES, *total]))
    assert desk.select("gas, megatonnes", "country = 'CUW'") == [(gas, pytest.approx(megatonnes))]


def test_land_use_takes_net_rows_only(desk):
    rows = [
        ["Substance", "Sector", *HEADER],
        *[["CO2", "Deforestation", "BRA", "Brazil", 900, 800]] * 120,
        ["GWP_100_AR5_GHG", "Net", "BRA", "Brazil", 500, -100],
        ["GWP_100_AR5_GHG", "Net", None, None, 1500, 1600],
    ]
    desk.read(desk.csv("a.csv", rows))
    assert desk.select("country, year, gas, megatonnes") == [
        ("BRA", 2020, "lulucf", 500),
        ("BRA", 2023, "lulucf", -100),
    ]


@pytest.mark.parametrize(
    ("name", "rows", "message"),
    [
        ("a.csv", [HEADER, *COUNTRIES], "does not say the unit"),
        ("a.csv", [HEADER, *COUNTRIES, world(6.3, 6.6)], "does not say the unit"),
        ("GHG_totals_by_country.csv", [HEADER, *COUNTRIES, world(49.0, 53.5)], "does not say the unit"),
        ("a.csv", [["Unit: Mt"], HEADER, *COUNTRIES], "all gases or CO2 only"),
        ("GHG_per_GDP_by_country.csv", [HEADER, *COUNTRIES], "national totals are needed"),
        ("a.csv", [["Sector", *HEADER], ["Waste", *COUNTRIES[0]]], "national totals are needed"),
        ("a.csv", [["Unit: Mt"], ["Substance", *HEADER], ["GWP_100_AR5_CH4", *COUNTRIES[0]]], "'GWP_100_AR5_CH4'"),
        ("GHG_totals_by_country.csv", [HEADER, ["DEU", "Germany", 700_500, 1]], "row 2, column 2020: No country emits"),
        ("GHG_totals_by_country.csv", [HEADER, ["DEU", "Germany", 1, -1]], "cannot be negative"),
        ("GHG_totals_by_country.csv", [HEADER, ["QQQ", "Nowhere", 1, 1]], "'QQQ' is neither a country"),
        ("GHG_totals_by_country.csv", [HEADER, COUNTRIES[0], ["DEU", "Germany", 1, 1]], "row 3, column 2020"),
    ],
)
def test_refusals(desk, name, rows, message):
    assert message in desk.refusal(desk.csv(name, rows))


@pytest.mark.parametrize(
    ("name", "gas", "countries", "year", "brazil"),
    [
        ("EDGAR_2024_GHG_booklet_2024.xlsx", "ghg", 208, 2023, 1300),
        ("EDGAR_2024_GHG_booklet_2024_fossilCO2only.xlsx", "co2", 208, 2023, 480),
        ("2025_sheet_LULUCF_countries.xlsx", "lulucf", 203, 2024, 594),
    ],
)
def test_real_files(desk, name, gas, countries, year, brazil):
    assert desk.read(desk.real(f"country/{name}")).row_count == countries
    assert desk.select("gas, round(megatonnes)", f"country = 'BRA' and year = {year}") == [(gas, brazil)]
    assert desk.select("distinct country", "country in ('ANT', 'CUW', 'SCG', 'AIR', 'SEA')") == [("CUW",), ("SCG",)]
    assert (len(desk.deliveries), desk.findings()) == (1, [])
