"""Sovereigns on tables laid out like EDGAR's, with made-up figures. Each portfolio holds EUR 10m of one country."""

from figure_books import DATIA
from figure_inputs import (
    USD_AT_YEAR_END,
    USD_MEAN,
    M,
    cash,
    country,
    each_given,
    given,
    issuer,
    line,
    near,
    row,
    sovereign,
)


def edgar(code, megatonnes, gas="ghg"):
    return row(f"edgar_{gas}", **{"EDGAR Country Code": code, "Country": code, "2021": 1, "2022": megatonnes})


def gdp(code, millions, **fields):
    """PPP GDP is twice the nominal one."""
    return country(code, gdp_usd=millions * M, gdp_ppp_usd=2 * millions * M, **fields)


def assert_figures(marts, megatonnes, gdp_millions, portfolio="P"):
    assert marts.pai("T1.15", portfolio).value == near(megatonnes * M / (gdp_millions / USD_MEAN))
    financed = 10 * USD_AT_YEAR_END / (2 * gdp_millions) * megatonnes * M
    assert marts.carbon("sovereign", portfolio).financed_tco2e == near(financed)


def group(code, **gdps):
    held = [sovereign(member, 10, portfolio=member) for member in gdps]
    rows = [*held, edgar(code, 300), *(gdp(member, millions) for member, millions in gdps.items() if millions)]
    return rows, gdps


@each_given(
    "gdps",
    {
        "ESP": group("ESP", ESP=900_000, AND=3000),
        "FRA": group("FRA", FRA=800_000, MCO=8000),
        "ITA": group("ITA", ITA=700_000, SMR=2000, VAT=None),
        "CHE": group("CHE", CHE=600_000, LIE=7000),
        "SCG": group("SCG", SRB=60_000, MNE=6000),
        "ISR": group("ISR", ISR=500_000, PSE=19_000),
        "SDN": group("SDN", SDN=50_000, SSD=None),
    },
)
def test_every_member_takes_the_groups_emissions_over_the_summed_gdp(marts, gdps):
    for member in gdps:
        assert_figures(marts, 300, sum(filter(None, gdps.values())), member)


@given(
    *(sovereign("ESP", 10), edgar("ESP", 300), gdp("ESP", 900_000), country("AND", "2021-12-31", gdp_usd=3000 * M)),
    book=DATIA,
)
def test_a_member_without_gdp_that_year_is_left_out_of_the_sum(marts):
    assert_figures(marts, 300, 900_000)


@given(sovereign("MCO", 10), edgar("FRA", 300), gdp("MCO", 8000), book=DATIA)
def test_a_small_members_gdp_does_not_carry_the_groups_emissions(marts):
    assert marts.pai("T1.15").value is marts.carbon("sovereign").financed_tco2e is None


@given(sovereign("NA", 10), edgar("NAM", 13), edgar("NAM", 4, "co2"), edgar("EU27", 3000), gdp("NA", 12_000))
def test_all_gases_win_over_co2_except_for_datia(marts):
    assert_figures(marts, 13, 12_000)
    assert marts.by_method("T1.15")[2] == near(4 * M / (12_000 / USD_MEAN))
    assert (marts.pai("T1.15").fallback_share, marts.findings("co2_only")) == (0, [])


@given(sovereign("CHL", 10), edgar("CHL", 80, "co2"), gdp("CHL", 300_000))
def test_co2_alone_serves_and_is_flagged(marts):
    assert_figures(marts, 80, 300_000)
    assert marts.pai("T1.15").fallback_share == marts.carbon("sovereign").fallback_share == 1
    assert marts.findings("co2_only")


@given(sovereign("PER", 10), gdp("PER", 240_000, ghg_tco2e=90 * M, country_scope_123_tco2e=150 * M))
def test_pai_15_takes_all_scopes_while_the_footprint_stays_territorial(marts):
    assert marts.pai("T1.15").value == near(150 * M / (240_000 / USD_MEAN))
    assert marts.carbon("sovereign").financed_tco2e == near(10 * USD_AT_YEAR_END / 480_000 * 90 * M)


@given(
    *(sovereign("FIN", 10), sovereign("DNK", 30)),
    *(gdp("FIN", 250_000, ghg_tco2e=50 * M, land_use_tco2e=-20 * M), gdp("DNK", 400_000, ghg_tco2e=40 * M)),
)
def test_land_use_is_shown_apart_where_it_is_loaded(marts):
    found = marts.carbon("sovereign")
    finland, denmark = 10 * USD_AT_YEAR_END / 500_000, 30 * USD_AT_YEAR_END / 800_000
    assert found.financed_tco2e == near(finland * 50 * M + denmark * 40 * M)
    assert (found.with_land_use_tco2e, found.land_use_coverage_share) == near((finland * (50 - 20) * M, 10 / 40))


@given(
    *(sovereign("BLR", 10), sovereign("IRN", 5), sovereign("IRN", -5, security_id="SHORT"), sovereign("ISL", 20)),
    *(line("supranational_bond", "BANK", 30, issuer_id="BANK"), issuer("BANK", sector="Banks"), cash(40)),
    *(country("BLR", has_social_violations=True), country("IRN", has_social_violations=True)),
)
def test_countries_held_include_unknown_ones_but_not_supranationals_or_netted_out_ones(marts):
    assert (marts.pai("T1.16.count").value, marts.pai("T1.16.share").value) == near((1, 1 / 2))
    found = marts.pai("T1.16.investments")
    assert (found.value, found.eligible_share, found.coverage_share) == near((0.1, 0.6, 0.1))
