"""Which value a field takes, and what is formed from it. The holding is EUR 10m of A throughout."""

from figure_books import OWN_RULES
from figure_inputs import (
    USD_AT_YEAR_END,
    USD_MEAN,
    M,
    building,
    cash,
    each_given,
    emitter,
    equity,
    given,
    isin,
    issuer,
    msci,
    near,
    sustainalytics,
    trucost,
)

HELD = equity("A", 10)


def gaps(*dated):
    return [HELD, *(issuer("A", day, gender_pay_gap=gap, board_members=9) for day, gap in dated)]


@each_given(
    "gap",
    {
        "the newest up to the date": (gaps(("2021-12-31", 0.1), ("2022-12-31", 0.2), ("2023-01-01", 0.3)), 0.2),
        "only a later one": (gaps(("2023-01-01", 0.3)), None),
        "36 months old": (gaps(("2019-12-31", 0.1)), 0.1),
        "a day older": (gaps(("2019-12-30", 0.1)), None),
        "a blank hides nothing": (gaps(("2021-12-31", 0.1), ("2022-12-31", None)), 0.1),
        "zero is a value": (gaps(("2021-12-31", 0.1), ("2022-12-31", 0)), 0),
        "its own year dates it": ([HELD, issuer("A", "2023-09-30", gender_pay_gap=0.1, gender_pay_gap_year=2022)], 0.1),
        "its own year expires it": ([HELD, issuer("A", gender_pay_gap=0.1, gender_pay_gap_year=2018)], None),
    },
)
def test_a_field_takes_its_newest_unexpired_value(marts, gap):
    assert marts.pai("T1.12").value == near(gap)


@each_given(
    "gap",
    {"12 months": (gaps(("2021-12-31", 0.1)), 0.1), "older": (gaps(("2021-12-30", 0.1)), None)},
    book=OWN_RULES,
)
def test_the_age_of_data_is_a_setting(marts, gap):
    assert marts.pai("T1.12").value == near(gap)


@given(HELD, issuer("A", "2018-12-31", nace_code="24.10", sector="Steel"), issuer("A", energy_intensity=2))
def test_sector_and_nace_code_expire_too(marts):
    assert (marts.pai("T1.6.C").eligible_share, marts.pai("T1.6.all").value) == (0, 2)
    assert marts.chosen("issuer:A", "sector") is None


@given(
    equity("X", 10, security_id=isin("DE0DAT1"), issuer_id=None),
    *(issuer("A", "2015-12-31", isin=isin("DE0DAT1"), evic=1), emitter("A", 100, 700)),
)
def test_identifiers_never_expire(marts):
    assert marts.pai("T1.1.scope_1").value == near(10 / 100 * 700)


def four_sources(key, plain_day="2021-12-31"):
    """Each source gives one more of the four fields than the one before, with a value of its own."""
    return [
        HELD,
        issuer("A", plain_day, isin=key, evic=100 * M, scope_1_tco2e=1),
        msci("M", issuer_isin=key, carbon_emissions_scope_1=2, carbon_emissions_scope_2=20, evic_eur=7000),
        sustainalytics("S", isin=key, scope_1_ghg_emissions=3, scope_2_ghg_emissions=30, scope_3_ghg_emissions=300),
        trucost("T", isin=key, di_319413=4, di_319414=40, di_319415=150, di_326737=250, di_319522=55),
    ]


@given(four_sources(isin("DE0DAT2")))
def test_the_first_source_with_a_value_wins_even_over_a_newer_one(marts):
    assert marts.pai("T1.1.total").value == near(10 / 100 * (1 + 20 + 300))
    assert marts.pai("T1.3").value == near((1 + 20 + 300) / (55 / USD_MEAN))
    chosen = marts.chosen("issuer:A", "scope_1_tco2e")
    assert (chosen.source, chosen.data_date) == ("plain", "2021-12-31")
    assert all(said in chosen.other_sources for said in ("msci 2 ", "sustainalytics 3 ", "trucost 4 "))


@given(four_sources(isin("DE0DAT3"), plain_day="2018-12-31"))
def test_an_expired_value_gives_way_to_the_next_source(marts):
    assert marts.pai("T1.1.scope_1").value == near(10 / 7000 * 2)


@given(four_sources(isin("DE0DAT2")), book=OWN_RULES)
def test_priority_is_a_setting_and_can_differ_by_field(marts):
    assert marts.pai("T1.1.total").value == near(10 / 100 * (4 + 40 + 150 + 250))


@given(HELD, issuer("A", "2022-06-30", currency="USD", evic=500 * M, revenue=220 * M, scope_1_tco2e=700))
def test_an_older_stock_takes_the_holding_dates_rate_and_an_older_flow_its_own_years(marts):
    assert marts.pai("T1.1.scope_1").value == near(10 / (500 / USD_AT_YEAR_END) * 700)
    assert marts.pai("T1.3").value == near(700 / (220 / ((2 + 1 + 1.2) / 3)))


@given(HELD, issuer("A", currency="CLP", evic=500 * M, revenue=220 * M, scope_1_tco2e=700))
def test_an_amount_without_a_rate_is_unknown_and_reported(marts):
    assert marts.pai("T1.2").value is marts.pai("T1.3").value is None
    assert "CLP" in marts.findings("data_exchange_rate_missing")[0].message


def board(*rows):
    return [HELD, *rows]


@each_given(
    "share",
    {
        "parts win over the ready share": (
            board(issuer("A", board_women=2, board_members=8, board_women_share=0.5)),
            2 / 8,
        ),
        "parts of two dates": (board(issuer("A", "2021-12-31", board_members=8), issuer("A", board_women=2)), None),
        "parts of two sources": (
            board(issuer("A", isin=isin("DE0DAT4"), board_women=2), msci("M", isin=isin("DE0DAT4"), board_size=8)),
            None,
        ),
        "an older pair stays a pair": (
            board(issuer("A", "2021-12-31", board_women=2, board_members=8), issuer("A", board_women=5)),
            2 / 8,
        ),
        "above 100%": (board(issuer("A", board_women=9, board_members=8)), None),
        "a whole of zero": (board(issuer("A", board_women=0, board_members=0)), None),
        "an impossible pair hides nothing": (
            board(issuer("A", "2021-12-31", board_women_share=0.3), issuer("A", board_women=9, board_members=8)),
            0.3,
        ),
        "none": (board(issuer("A", board_women=0, board_members=8)), 0),
        "all": (board(issuer("A", board_women=8, board_members=8)), 1),
    },
)
def test_a_part_of_a_whole_is_formed_within_one_source_and_date(marts, share):
    assert marts.pai("T1.13").value == near(share)


@given(HELD, cash(10), issuer("A", "2021-12-31", scope_123_tco2e=700), issuer("A", revenue=50 * M, ghg_intensity=99))
def test_other_ratios_take_each_field_on_its_own_and_flag_different_years(marts):
    found = marts.pai("T1.3")
    assert (found.value, found.mixed_years_share) == near((10 / 20 * 700 / 50, 10 / 20))


@given(HELD, equity("B", 10), emitter("A", 100, 700, revenue=0), emitter("B", 100, 700, revenue=-M))
def test_there_is_no_intensity_without_positive_revenue(marts):
    assert (marts.pai("T1.3").value, marts.pai("T1.3").coverage_share) == (None, 0)


def capital(older=None, **millions):
    rows = [HELD, issuer("A", scope_1_tco2e=700, **{name: amount * M for name, amount in millions.items()})]
    return [*rows, issuer("A", "2020-12-31", evic=older * M)] if older else rows


@each_given(
    "evic, is_fallback",
    {
        "given": (capital(evic=100, market_cap=200, total_debt=30, total_capital=50), 100, False),
        "from parts": (
            capital(market_cap=200, preferred_stock=5, minority_interest=15, total_debt=30, total_capital=50),
            200 + 5 + 15 + 30,
            False,
        ),
        "no debt": (capital(market_cap=200, total_debt=0), 200, False),
        "price times shares": (
            [*capital(shares_outstanding=4, total_debt=30), issuer("A", share_price=25)],
            4 * 25 + 30,
            False,
        ),
        "total capital": (capital(total_capital=50), 50, True),
        "book equity and debt": (capital(book_equity=-10, total_debt=70), 60, True),
        "an older EVIC wins over capital": (capital(older=100, total_capital=50), 100, False),
        "zero is missing": (capital(evic=0, total_capital=50), 50, True),
        "negative is missing": (capital(older=100, evic=-5), 100, False),
        "a price of zero is missing": (
            [*capital(shares_outstanding=4, total_debt=30, total_capital=50), issuer("A", share_price=0)],
            50,
            True,
        ),
        "exactly the holding": (capital(evic=10), 10, False),
    },
)
def test_evic_and_its_fallbacks(marts, evic, is_fallback):
    found = marts.pai("T1.1.scope_1")
    assert (found.value, found.fallback_share) == near((10 / evic * 700, int(is_fallback)))


@given(
    [equity(name, 10) for name in "ABC"],
    issuer("A", scope_1_tco2e=700, total_capital=-50 * M),
    issuer("B", scope_1_tco2e=700, book_equity=-80 * M, total_debt=70 * M),
    issuer("C", scope_1_tco2e=700, total_debt=70 * M),
)
def test_negative_capital_or_debt_alone_is_no_evic(marts):
    assert marts.pai("T1.1.scope_1").value is None


@given(HELD, equity("B", 30), emitter("A", 9.99, 700), emitter("B", 300, 50))
def test_ownership_above_100_percent_is_uncovered_and_named(marts):
    assert (marts.pai("T1.1.total").value, marts.pai("T1.2").coverage_share) == near((30 / 300 * 50, 30 / 40))
    assert (marts.carbon("corporate").financed_tco2e, marts.carbon("corporate").coverage_share) == near((5, 30 / 40))
    assert marts.one("impact_kpis", kpi="emissions").value == near(5 / 30)
    assert [each.subject for each in marts.findings("ownership_above_100")] == ["issuer:A"]


WHOLE_BUILDINGS = {f"B{number}": round(1_234_567.89 * number + 0.07 * number**2, 2) for number in range(1, 41)}


@given(
    [
        building(name, None, market_value=part, currency="USD")
        for name, value in WHOLE_BUILDINGS.items()
        for part in (round(value - 400_000.1, 2), 400_000.1)
    ],
    [issuer(name, currency="USD", asset_value=value, scope_1_tco2e=5) for name, value in WHOLE_BUILDINGS.items()],
)
def test_a_wholly_owned_building_is_not_lost_to_rounding(marts):
    assert (marts.pai("T2.18.scope_1").value, marts.pai("T2.18.scope_1").coverage_share) == near((40 * 5, 1))
    assert not marts.findings("ownership_above_100")


@given(
    *(equity("A", 10), equity("B", 20), equity("C", 30), cash(40)),
    issuer("A", evic=100 * M, scope_1_tco2e=1000, scope_2_tco2e=200, scope_2_market_tco2e=7, scope_3_tco2e=5000),
    issuer("B", evic=100 * M, scope_1_tco2e=300, scope_2_market_tco2e=40),
    issuer("C", evic=100 * M, scope_3_tco2e=900),
)
def test_the_total_is_the_sum_of_the_scopes_that_each_issuer_has(marts):
    lines = [0.1 * 1000 + 0.2 * 300, 0.1 * 200 + 0.2 * 40, 0.1 * 5000 + 0.3 * 900]
    assert [marts.pai(f"T1.1.scope_{scope}").value for scope in (1, 2, 3)] == near(lines)
    found = marts.pai("T1.1.total")
    assert (found.value, found.coverage_share, found.all_scopes_share) == near((sum(lines), 0.6, 0.1))


def nace(**fields):
    return [HELD, issuer("A", energy_intensity=2, **fields)]


@each_given(
    "letter",
    {
        "finance is L in Rev. 2.1": (nace(nace_code="L64.19"), None),
        "real estate is M in Rev. 2.1": (nace(nace_code="M68.20"), "L"),
        "digits win over a section": (nace(nace_code="64.19", nace_section="L"), None),
        "a letter alone": (nace(nace_code="L"), "L"),
        "a section alone": (nace(nace_section="D"), "D"),
        "a zero lost in a spreadsheet": (nace(nace_code="6.1"), "B"),
        "no point": (nace(nace_code="0111"), "A"),
        "a division": (nace(nace_code="33"), "C"),
        "a vendor's class without its zero": (
            [HELD, msci("A", nace_class_code=610, energy_consump_inten_eur=2)],
            "B",
        ),
        "finance in words is not F": (nace(nace_section="Financial and insurance activities"), None),
    },
)
def test_sector_letters_come_from_nace_digits(marts, letter):
    found = {each: marts.pai(f"T1.6.{each}").value for each in "ABCDEFGHL"}
    assert {each: value for each, value in found.items() if value is not None} == ({letter: 2} if letter else {})


@each_given(
    "share",
    {
        "20.20": (nace(nace_code="20.20"), 1),
        "20.14": (nace(nace_code="20.14"), 0),
        "division 20": (nace(nace_code="20"), None),
        "the flag wins": (nace(nace_code="20.14", produces_agrochemicals=True), 1),
        "a vendor's flag wins too": (
            [
                *nace(nace_code="20.14", isin=isin("DE0DAT5")),
                msci("M", isin=isin("DE0DAT5"), agrochemicals_producer="Yes"),
            ],
            1,
        ),
    },
)
def test_agrochemicals_follow_from_nace_where_no_flag_is_given(marts, share):
    assert marts.pai("T2.9").value == share
