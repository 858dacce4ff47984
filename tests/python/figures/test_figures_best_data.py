"""The best figure serves, and an absurd one is unknown. The holding is 1% of A, whose EVIC is EUR 1,000m."""

from figure_books import DATIA
from figure_inputs import (
    DAY,
    M,
    country,
    each_given,
    emitter,
    equity,
    given,
    isin,
    issuer,
    near,
    rate,
    row,
    sovereign,
    trucost,
)

HELD = [equity("A", 10), issuer("A", evic=1000 * M)]
OLD = "2020-12-31"


def scopes(day=DAY, **tonnes):
    return issuer("A", day, **{f"scope_{name[1:]}_tco2e": value for name, value in tonnes.items()})


@each_given(
    "tonnes, is_complete",
    {
        "a total beats two scopes": ([*HELD, scopes(s1=10_000, s2=5000, s123=M)], M, True),
        "even a newer two": ([*HELD, scopes(OLD, s123=M), scopes(s1=10_000, s2=5000)], M, True),
        "1+2 and 3 beat 1 and 3": ([*HELD, scopes(s1=10_000, s12=50_000, s3=100_000)], 150_000, True),
        "1+2 beats 1": ([*HELD, scopes(s1=10_000, s12=50_000)], 50_000, False),
        "separate scopes beat a total of their date": ([*HELD, scopes(s1=100, s2=200, s3=300, s123=700)], 600, True),
        "a newer total": ([*HELD, scopes(OLD, s1=100, s2=200, s3=300), scopes(s123=500)], 500, True),
        "a newer 1+2": ([*HELD, scopes(OLD, s1=100, s2=200, s3=300), scopes(s12=50)], 350, True),
        "location-based though older": (
            [*HELD, scopes(OLD, s2=200), scopes(s1=100, s2_market=7, s3=300)],
            600,
            True,
        ),
        "a whole scope 3 beats one direction": (
            [*HELD, scopes(OLD, s3=900), scopes(s1=100, s2=200, s3_upstream=50)],
            1200,
            True,
        ),
        "so does a total": ([*HELD, scopes(s1=100, s2=200, s3_upstream=50, s123=5000)], 5000, True),
    },
)
def test_a_complete_total_beats_a_partial_sum_and_the_newer_of_two_wins(marts, tonnes, is_complete):
    found = marts.pai("T1.1.total")
    assert (found.value, found.all_scopes_share) == near((tonnes / 100, int(is_complete)))
    assert bool(marts.findings("low_coverage", metric_id="T1.1.total")) != is_complete


@given(HELD, issuer("A", revenue=500 * M, scope_1_tco2e=10_000, scope_2_tco2e=5000, ghg_intensity=2000))
def test_a_ready_intensity_of_all_scopes_beats_one_of_two(marts):
    assert (marts.pai("T1.3").value, marts.pai("T1.3.scope_12").value) == near((2000, 30))


@given(
    equity("A", 10),
    issuer("A", OLD, evic=250 * M, scope_1_tco2e=90_000, scope_2_tco2e=10_000),
    issuer("A", market_cap=800 * M, total_debt=200 * M, scope_12_tco2e=40_000),
)
def test_newer_parts_beat_an_older_whole(marts):
    assert marts.carbon("corporate").financed_tco2e == near(10 / (800 + 200) * 40_000)


@given(
    equity("A", 10),
    issuer("A", isin=isin("TW0BEST1"), currency="CLP", revenue=36_000 * M, scope_1_tco2e=700),
    trucost("T", isin=isin("TW0BEST1"), di_319522=1100),
)
def test_a_value_without_a_rate_gives_way_to_the_next_source(marts):
    assert (marts.chosen("issuer:A", "revenue").source, marts.pai("T1.3").value) == ("trucost", near(700 / 1000))
    assert not marts.findings("data_exchange_rate_missing")


def sized(evic=1000 * M, **fields):
    known = {"revenue": 500 * M, "scope_1_tco2e": 100_000, "scope_2_tco2e": 0, "scope_3_tco2e": 0} | fields
    return [equity("A", 0.1), issuer("A", evic=evic, nace_code="24.10", **known)]


@each_given(
    "field, unknown, known",
    {
        "revenue in millions": (sized(revenue=500), "revenue", "T1.3", "T1.2"),
        "revenue in thousands": (sized(revenue=500_000), "revenue", "T1.3", "T1.2"),
        "revenue a thousandfold": (sized(revenue=500_000 * M), "revenue", "T1.3", "T1.2"),
        "EVIC in thousands": (sized(evic=M), "evic", "T1.2", "T1.3"),
        "kilograms": (sized(scope_1_tco2e=100 * M), "scope_1_tco2e", "T1.2", "T1.1.scope_3"),
        "megatonnes": (sized(scope_1_tco2e=0.1), "scope_1_tco2e", "T1.2", "T1.1.scope_3"),
        "scope 3 in kilograms": (sized(scope_3_tco2e=3000 * M), "scope_3_tco2e", "T1.2", "T1.1.scope_1"),
        "a total below its parts": (
            sized(scope_3_tco2e=None, scope_123_tco2e=900),
            "scope_123",
            "T1.2",
            "T1.1.scope_1",
        ),
        "a total below scope 1 alone": (
            sized(scope_2_tco2e=None, scope_3_tco2e=None, scope_123_tco2e=900),
            "scope_123",
            "T1.2",
            "T1.1.scope_1",
        ),
        "a total below scope 3 alone": (
            sized(scope_1_tco2e=None, scope_2_tco2e=None, scope_3_tco2e=M, scope_123_tco2e=900),
            "scope_123",
            "T1.2",
            "T1.1.scope_3",
        ),
        "scope 1+2 below scope 1": (
            sized(scope_2_tco2e=None, scope_12_tco2e=150),
            "scope_12_tco2e",
            "T1.2.scope_12",
            "T1.1.scope_1",
        ),
        "no EVIC to tell by": (sized(evic=None, revenue=500), "revenue", "T1.3", None),
        "a ratio beyond its range": (sized(highest_pay=9 * M, median_pay=50), "median_pay", "T3.8", "T1.2"),
        "water": (sized(revenue=100 * M, water_consumed_m3=9e11), "water", "T2.6.consumption", "T1.3"),
    },
)
def test_what_is_absurd_beside_the_companys_size_is_unknown_and_warns(marts, field, unknown, known):
    assert marts.pai(unknown).value is None
    assert known is None or marts.pai(known).value is not None
    [finding] = marts.findings("value_implausible")
    assert finding.severity == "warning" and field in finding.message


@given(sized(revenue=500))
def test_an_absurd_revenue_reaches_no_other_figure(marts):
    assert marts.carbon("corporate").waci is None
    assert "beside an EVIC" in marts.chosen("issuer:A", "revenue").doubt


@given(sized(evic=400 * M, revenue=300 * M, scope_1_tco2e=9 * M, scope_3_tco2e=200 * M))
def test_a_coal_company_is_not_absurd(marts):
    assert marts.pai("T1.3").value == near(209 * M / 300)
    assert not marts.findings("value_implausible")


@given(sovereign("FJI", 10), country("FJI", ghg_tco2e=3 * M, gdp_usd=5000, gdp_ppp_usd=13_000))
def test_a_gdp_in_millions_is_unknown_and_warns(marts):
    assert marts.pai("T1.15").value is marts.carbon("sovereign").financed_tco2e is None
    assert marts.findings("value_implausible")


def ecb(day, **rates):
    return row("ecb", Date=day, **dict.fromkeys(("NOK", "HUF", "RUB"), "N/A") | rates)


@given(
    *(ecb("2017-06-30", NOK=11.8, HUF=309), ecb("2017-06-29", NOK=11.7, HUF=310), ecb("2017-07-07", NOK=12.5)),
    *(rate("2017-06-29", "NOK", 11), rate("2017-06-30", "HUF", 0.0032)),
    [equity("A", 110, day=day, currency="NOK") for day in ("2017-06-30", "2017-07-07")],
)
def test_the_firms_rate_wins_within_its_age_limit_and_warns_far_from_the_ecbs(marts):
    assert [marts.one("holdings", day=day).per_eur for day in ("2017-06-30", "2017-07-07")] == [11, 12.5]
    assert [each.subject for each in marts.rows("data_checks", check_name="rate_far_from_published")] == ["HUF"]


@given(
    equity("A", 19.5583, day="2026-03-31", currency="BGN"),
    issuer("A", "2025-12-31", currency="BGN", evic=1955.83 * M, scope_1_tco2e=700),
    issuer("A", "2026-03-31", currency="BGN", revenue=1955.83 * M),
    rate("2024-01-02", "BGN", 1.9558),
)
def test_a_currency_that_joined_the_euro_keeps_its_fixed_rate(marts):
    assert [marts.pai(metric, day="2026-03-31").value for metric in ("T1.1.scope_1", "T1.3")] == near([7, 0.7])


@given(
    *(ecb("2022-01-03", RUB=84), ecb("2022-03-01", RUB=116), equity("A", 10), equity("B", 10)),
    issuer("A", currency="RUB", revenue=10_000 * M, scope_1_tco2e=700),
    issuer("B", currency="USD", revenue=110 * M, scope_1_tco2e=700),
)
def test_a_years_mean_from_two_months_warns(marts):
    [finding] = marts.findings("mean_rate_thin")
    assert finding.subject == "issuer:A" and "RUB" in finding.message


@given(
    *(equity("STEEL", 10), equity("BANK", 30)),
    emitter("STEEL", 100, 700, nace_code="24.10", energy_intensity=8),
    emitter("BANK", 100, 700, nace_code="64.19", energy_intensity=2),
    book=DATIA,
)
def test_datia_takes_energy_intensity_over_the_high_impact_sectors_only(marts):
    assert marts.by_method("T1.6.all") == near(((80 + 60) / 40, (80 + 60) / 40, 80 / 40))
