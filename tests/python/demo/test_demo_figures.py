"""The built demo has something to show everywhere, and its public files reach the figures."""

import csv
import zipfile

import duckdb
import openpyxl
import pytest

from sfdr_warehouse.project import seed

DAY = "2024-12-31"
WHERE = f"portfolio_id = 'EURO_BOND' and as_of_date = '{DAY}'"


@pytest.fixture(scope="module")
def rows(demo_warehouse):
    with duckdb.connect() as connection:
        connection.execute(f"attach '{demo_warehouse}' as demo (read_only); use demo")
        yield lambda query: connection.execute(query).fetchall()


@pytest.fixture(scope="module")
def inputs(demo_warehouse):
    return demo_warehouse.parent / "demo"


@pytest.fixture(scope="module")
def held(rows):
    """The bond fund's EUR by country."""
    query = f"""
        select substr(investee_id, 9), sum(net_value_eur) from marts.positions
        where {WHERE} and starts_with(investee_id, 'country:') group by all
    """
    return dict(rows(query))


def world_bank(inputs, series):
    with (inputs / "public/made_up_world_bank_databank.csv").open(encoding="utf-8") as file:
        found = [row for row in csv.DictReader(file) if row["Series Code"] == series]
    return {row["Country Code"]: float(row["2024 [YR2024]"]) for row in found}


def own_data(inputs, field):
    lines = (inputs / "research/country_data.csv").read_text(encoding="utf-8").splitlines()[1:]
    found = [row for row in csv.DictReader(lines) if row["as_of_date"] == DAY and row.get(field)]
    assert len(found) <= 2  # the two islands: every other country's figure is the publisher's
    return {row["country"]: float(row[field]) for row in found}


def edgar_tonnes(inputs, sheet):
    header, *lines = openpyxl.load_workbook(inputs / "public/made_up_edgar_ghg.xlsx")[sheet].values
    return {line[header.index("EDGAR Country Code")]: line[header.index(2024)] * 1e6 for line in lines}


@pytest.mark.parametrize("year", [2024, 2025])
def test_every_metric_of_the_firms_statement_has_a_value(rows, year):
    values = dict(
        rows(f"select metric_id, value from marts.pai_statement where portfolio_id = 'ENTITY' and year = {year}")
    )
    assert set(values) == {"average_esg_risk", *(metric["metric_id"] for metric in seed("pai_metrics"))}
    assert [metric for metric, value in values.items() if not value] == []


def test_every_mart_has_rows(rows):
    marts = [name for (name,) in rows("select table_name from information_schema.tables where table_schema = 'marts'")]
    assert "pai_statement_drift" in marts
    assert [name for name in marts if not rows(f"select 1 from marts.{name} limit 1")] == []


@pytest.mark.parametrize(
    ("metric", "series", "field"),
    [
        ("T3.19", "VA.EST", "freedom_of_expression_score"),
        ("T3.21", "CC.EST", "corruption_score"),
        ("T3.23", "PV.EST", "political_stability_score"),
        ("T3.24", "RL.EST", "rule_of_law_score"),
    ],
)
def test_a_governance_score_is_the_world_banks_weighted_by_value(rows, inputs, held, metric, series, field):
    scores = world_bank(inputs, series) | own_data(inputs, field)
    covered = {country: value for country, value in held.items() if country in scores}
    expected = sum(value * scores[country] for country, value in covered.items()) / sum(covered.values())
    assert len(covered) > 10
    query = f"select value from marts.pai_snapshots where {WHERE} and metric_id = '{metric}'"
    assert rows(query) == [(pytest.approx(expected),)]


def test_edgars_land_use_is_added_to_the_sovereign_emissions(rows, inputs, held):
    history = zipfile.Path(inputs / "public/made_up_eurofxref-hist.zip", "eurofxref-hist.csv").read_text("utf-8")
    [usd] = [float(row["USD"]) for row in csv.DictReader(history.splitlines()) if row["Date"] == DAY]
    gdp = world_bank(inputs, "NY.GDP.MKTP.PP.CD") | own_data(inputs, "gdp_ppp_usd")

    def financed(sheet, field):
        tonnes = edgar_tonnes(inputs, sheet) | own_data(inputs, field)
        return sum(value * usd / gdp[country] * tonnes[country] for country, value in held.items())

    without, land_use = financed("GHG_totals_by_country", "ghg_tco2e"), financed("LULUCF_countries", "land_use_tco2e")
    assert abs(land_use) > 0.001 * without
    query = f"""
        select financed_tco2e, with_land_use_tco2e from marts.carbon_footprint
        where {WHERE} and asset_group = 'sovereign'
    """
    assert rows(query) == [pytest.approx((without, without + land_use))]
