"""The yearly statement. Values are in EUR m, and A has an EVIC of 100 and 5,000 t unless a test says otherwise."""

from figure_books import DATIA, OWN_RULES
from figure_inputs import (
    DAY,
    QUARTERS,
    M,
    cash,
    each_given,
    emitter,
    equity,
    given,
    issuer,
    near,
    price,
    row,
    sovereign,
)

Q1, Q2, Q3, Q4 = QUARTERS
A = emitter("A", 100, 5000)


@given(
    A,
    [equity("A", millions, day=day) for day, millions in zip(QUARTERS, (10, 20, 30, 40), strict=True)],
    [cash(millions, day=day) for day, millions in zip(QUARTERS, (90, 20, 10, 160), strict=True)],
    equity("A", 99, day="2022-11-30"),
)
def test_the_year_is_the_mean_of_the_results_and_not_of_the_holdings(marts):
    assert marts.statement("T1.1.total").value == near((500 + 1000 + 1500 + 2000) / 4)
    found = marts.statement("T1.2")
    assert found.value == near((500 / 100 + 1000 / 40 + 1500 / 40 + 2000 / 200) / 4)
    assert (found.quarters, found.coverage_share) == near((4, (10 / 100 + 20 / 40 + 30 / 40 + 40 / 200) / 4))
    assert not marts.findings("incomplete_year")


@given(
    A,
    *(equity("A", 1, day="2022-03-24"), equity("A", 99, day="2022-06-22"), equity("A", 99, day="2022-07-01")),
    *(equity("A", 99, day="2022-09-27"), equity("A", 5, day="2022-09-29")),
)
def test_a_quarter_end_is_the_newest_date_in_the_seven_days_up_to_it(marts):
    found = marts.statement("T1.1.total")
    assert (found.value, found.quarters) == near(((1 + 5) / 2 / 100 * 5000, 2))
    assert [each.severity for each in marts.findings("incomplete_year")] == ["warning"]


TWO_YEARS_OF_DATA = [A, emitter("A", 50, 8000, "2021-12-31"), *(equity("A", 10, day=day) for day in QUARTERS)]


@given(TWO_YEARS_OF_DATA)
def test_the_year_ends_data_serve_all_four_quarters(marts):
    assert marts.pai("T1.1.total", day=Q1).value == near(10 / 50 * 8000)
    assert marts.statement("T1.1.total").value == near(10 / 100 * 5000)


def assert_mean_of_snapshots(marts):
    found = marts.statement("T1.1.total")
    assert (found.value, found.statement_basis) == (near((3 * 10 / 50 * 8000 + 10 / 100 * 5000) / 4), "snapshots")


@given(TWO_YEARS_OF_DATA, book=OWN_RULES)
def test_snapshots_are_the_default_basis_under_sp_global(marts):
    assert_mean_of_snapshots(marts)


@given(TWO_YEARS_OF_DATA, book=DATIA)
def test_the_basis_is_a_setting(marts):
    assert_mean_of_snapshots(marts)


@given(
    [equity("A", millions, day=f"2011{day[4:]}") for day, millions in zip(QUARTERS, (90, 90, 10, 20), strict=True)],
    emitter("A", 100, 5000, "2011-01-31"),
    equity("A", 10, day="2010-03-31"),
    book=DATIA,
)
def test_a_first_period_from_1_july_has_two_quarter_ends_and_lacks_none(marts):
    found = marts.statement("T1.1.total", 2011)
    assert (found.value, found.quarters) == near(((10 + 20) / 2 / 100 * 5000, 2))
    assert [each.year for each in marts.findings("incomplete_year")] == [2010]


MIXED = [
    *(equity("A", 10), equity("N", 20), equity("X", 30), cash(40), issuer("N", evic=100 * M)),
    emitter("A", 100, 5000, is_fossil_fuel_active=True, board_women_share=0.4),
]


@given(MIXED, book=OWN_RULES)
def test_sp_global_picks_the_value_and_the_firm_its_indicators(marts):
    for figure in (marts.pai, marts.statement):
        assert [figure(metric).value for metric in ("T1.2", "T1.4", "T1.13")] == near([500 / 10, 10 / 30, 0.4])
    selected = {each.metric_id for each in marts.rows("pai_statement", portfolio_id="P", is_selected=True)}
    assert {each for each in selected if each[:2] != "T1"} == {"T2.6.consumption", "T2.6.recycled", "T3.3"}


@given(MIXED, book=DATIA)
def test_datia_picks_the_value(marts):
    for figure in (marts.pai, marts.statement):
        assert [figure(metric).value for metric in ("T1.2", "T1.4", "T1.13")] == near([5, 10 / 100, 10 * 0.4 / 100])


def gaps(*dated):
    return [equity("A", 10), *(issuer("A", day, gender_pay_gap=gap) for day, gap in dated)]


@each_given(
    "gap, late_share",
    {
        "30 June": (gaps(("2023-06-30", 0.3)), 0.3, 1),
        "1 July": (gaps(("2023-07-01", 0.3)), None, 0),
        "an old value wins": (gaps(("2020-12-31", 0.1), ("2023-01-31", 0.3)), 0.1, 0),
        "an expired one does not": (gaps(("2019-06-30", 0.1), ("2023-01-31", 0.3)), 0.3, 1),
        "the earliest": (gaps(("2023-01-31", 0.2), ("2023-05-31", 0.3)), 0.2, 1),
    },
)
def test_a_field_with_nothing_by_the_year_end_takes_a_late_value_flagged(marts, gap, late_share):
    found = marts.statement("T1.12")
    assert (found.value, found.late_data_share) == near((gap, late_share))
    assert marts.pai("T1.12").value == near(None if late_share else gap)


SHARES = equity("A", 8, day=Q1, quantity=100_000)


@each_given(
    "millions",
    {
        "a loaded price": ([A, SHARES, price("A", 110)], 11),
        "seven days before": ([A, SHARES, price("A", 110, "2022-12-24"), price("A", 1, "2023-01-02")], 11),
        "eight days before": ([A, SHARES, price("A", 110, "2022-12-23")], None),
        "implied by another portfolio": ([A, SHARES, equity("A", 6, "Q", quantity=50_000)], 12),
        "loaded wins over implied": ([A, SHARES, equity("A", 6, "Q", quantity=50_000), price("A", 110)], 11),
        "no quantity": ([A, equity("A", 8, day=Q1), price("A", 110)], None),
        "at the EVIC's date, in the EVIC's currency at the rate of that day": (
            [emitter("A", 100, 5000, Q2), SHARES, price("A", 150, Q2, "USD"), price("A", 1)],
            15 / 1.2,
        ),
        "at the date of the capital that stands in": (
            [issuer("A", Q2, total_capital=100 * M, scope_1_tco2e=5000), SHARES, price("A", 90, Q2), price("A", 1)],
            9,
        ),
        "at a late EVIC's date": (
            [emitter("A", 100, 5000, "2023-03-31"), SHARES, price("A", 70, "2023-03-31"), price("A", 1)],
            7,
        ),
    },
)
def test_a_line_with_a_quantity_is_repriced_at_the_date_of_its_evic(marts, millions):
    found = marts.statement("T1.1.total")
    assert (found.value, found.repriced_share) == near(((millions or 8) / 100 * 5000, 1 if millions else 0))


@given(
    *(emitter("A", 100, 5000, is_fossil_fuel_active=True), price("A", 110), price("EST", 2), price("SHORT", 50)),
    *(SHARES, equity("A", -9, day=Q1, security_id="SHORT", quantity=-100_000)),
    *(sovereign("EST", 4, day=Q1, quantity=4 * M), cash(10, day=Q1)),
)
def test_repricing_comes_before_netting_and_changes_the_value_everywhere(marts):
    # At market the short outweighs the long. Repriced, 11 - 5 remain, and the sovereign bond keeps its value.
    assert marts.pai("T1.4", day=Q1).value == 0
    assert marts.statement("T1.2").value == near(6 / 100 * 5000 / (6 + 4 + 10))
    assert (marts.statement("T1.4").value, marts.statement("T1.4").repriced_share) == near((6 / 20, 6 / 20))


def published(year, value):
    return row("published_figures", portfolio_id="P", year=year, metric_id="T1.1.total", value=value)


@given(
    [equity("A", year - 2015, day=f"{year}-12-31") for year in (2016, 2018, 2020, 2021, 2022)],
    [equity("A", 5, day=f"2020{day[4:]}") for day in QUARTERS[:3]],
    [emitter("A", 100, 5000, day) for day in ("2016-12-31", "2019-12-31", DAY)],
    *(published(2017, 77), published(2021, 333)),
)
def test_five_earlier_years_stand_beside_it_and_a_published_figure_wins(marts):
    found = marts.statement("T1.1.total")
    earlier = [getattr(found, f"value_{years}_years_before") for years in (2, 3, 4, 5)]
    assert [found.value, found.prior_value, *earlier] == near([7 * 50, 333, 5 * 50, None, None, 77])
    assert found.recomputed_years == "2020"  # 2018 has one quarter-end only
    before = marts.statement("T1.1.total", 2021)
    assert (before.value, before.recomputed_value, before.is_published) == near((333, 6 * 50, True))
    [drift] = marts.rows("pai_statement_drift", portfolio_id="P", year=2021)
    assert (drift.difference, drift.has_drifted) == near((300 - 333, True))


@given(
    equity("A", 80),
    equity("X", 20),
    emitter("A", 100, 5000, scope_3_tco2e=0, is_fossil_fuel_active=False),
    book=OWN_RULES,
)
def test_coverage_below_the_firms_own_minimum_is_a_warning(marts):
    low = {each.metric_id: each for each in marts.findings("low_coverage", as_of_date=DAY)}
    assert (low["T1.4"].severity, low["T1.4"].value_eur) == ("warning", near(20 * M))
    assert "T1.2" not in low
