"""The firm's corrections. The fund holds EUR 10m of A, which emits 100,000 t."""

from figure_inputs import (
    DAY,
    QUARTERS,
    M,
    cash,
    country,
    each_given,
    emitter,
    equity,
    fund_figures,
    given,
    isin,
    issuer,
    line,
    listed,
    near,
    price,
    row,
    sovereign,
)

BEFORE, MARCH, JUNE = "2021-12-31", *QUARTERS[:2]
HELD = equity("A", 10)


def override(field, value, day=DAY, whose=None, **cells):
    who = whose or {"issuer_id": "A"}
    return row("overrides", **who, field=field, value=value, valid_from=day, reason="B shares", **cells)


def evic(millions, day=DAY, **cells):
    return override("evic", millions and millions * M, day, currency="EUR", **cells)


@given(HELD, cash(30), emitter("A", 1000, 100_000), evic(2000, approved_by="Compliance"))
def test_the_old_value_and_the_reason_stay_on_record(marts):
    assert marts.pai("T1.1.scope_1").value == near(500)
    [kept] = marts.rows("overrides", issuer_id="A")
    assert (kept.replaced_value, kept.replaced_currency, kept.replaced_source) == ("1000000000", "EUR", "plain")
    assert (kept.approved_by, kept.is_in_force, kept.is_used, kept.last_date) == ("Compliance", True, True, None)
    value = marts.chosen("issuer:A", "evic")
    assert (value.source, value.replaced_number_value, value.override_reason) == ("override", 1000 * M, "B shares")
    [told] = marts.rows("statement_corrections", portfolio_id="P")
    assert (told.year, told.corrections, told.corrected_share) == (2022, 1, near(10 / 40))


WRONG = [HELD, emitter("A", 1000, 100_000, BEFORE)]


@each_given(
    "tonnes",
    {
        "the error is repeated": ([*WRONG, evic(2000, MARCH), issuer("A", evic=1000 * M)], 500),
        "a new value": ([*WRONG, evic(2000, MARCH), issuer("A", evic=2500 * M)], 400),
        "before its end": ([*WRONG, evic(2000, MARCH, valid_until=DAY), issuer("A", evic=2500 * M)], 500),
        "after its end": ([*WRONG, evic(2000, MARCH, valid_until="2022-12-30")], 1000),
        "before its start": ([*WRONG, evic(2000, "2023-01-01")], 1000),
        "a later override": ([*WRONG, evic(2000, MARCH), evic(4000, JUNE)], 250),
        "newer parts": ([*WRONG, evic(2000, MARCH), issuer("A", market_cap=900 * M, total_debt=100 * M)], 500),
        "a blank": ([*WRONG, evic(None)], None),
        "in dollars": ([*WRONG, override("evic", 2500 * M, currency="USD")], 500),
        "by ISIN": (
            [*WRONG, issuer("A", isin=isin("DEOVR1")), evic(2000, whose={"isin": isin("DEOVR1")})],
            500,
        ),
        "by security": ([*WRONG, evic(2000, whose={"security_id": "A"})], 500),
        "a gap": ([HELD, issuer("A", scope_1_tco2e=100_000), evic(2000, "2010-01-01")], 500),
    },
)
def test_an_override_serves_for_its_time(marts, tonnes):
    assert marts.pai("T1.1.scope_1").value == near(tonnes)


@each_given(
    "tonnes",
    {
        "the price of the EVIC's day": (
            [equity("A", 10, quantity=M), emitter("A", 1000, 100_000, BEFORE), price("A", 8, BEFORE), evic(2000, JUNE)],
            8 / 2000 * 100_000,
        ),
        "a value from after the year": (
            [HELD, emitter("A", 1000, 100_000, "2023-03-31"), evic(2000, "2023-03-31")],
            500,
        ),
    },
)
def test_the_statement_takes_a_correction_where_it_took_the_wrong_value(marts, tonnes):
    assert marts.statement("T1.1.scope_1").value == near(tonnes)


FUND = [line("fund", "F", 10), fund_figures("F", t1_4=0.2, fund_coverage=0.8)]
OF_FUND = {"security_id": "F"}


@each_given(
    "metric, value, coverage",
    {
        "a part of a share": (
            [HELD, issuer("A", BEFORE, board_women=1, board_members=10), override("board_women", 4)],
            *("T1.13", 0.4, 1),
        ),
        "in percent": (
            [HELD, issuer("A", board_women=1, board_members=10), override("board_women_share", "45%")],
            *("T1.13", 0.45, 1),
        ),
        "a sector": (
            [HELD, issuer("A", nace_code="24.10", energy_intensity=2), override("nace_section", "D")],
            *("T1.6.D", 2, 1),
        ),
        "a flag against revenue": (
            [HELD, issuer("A", coal_revenue_share=0.03), override("is_fossil_fuel_active", "no")],
            *("T1.4", 0, 1),
        ),
        "the revenue": (
            [HELD, issuer("A", coal_revenue_share=0.03, is_fossil_fuel_active=0), override("coal_revenue_share", 0)],
            *("T1.4", 0, 1),
        ),
        "a fund's figure": ([*FUND, override("t1_4", 0.3, whose=OF_FUND)], "T1.4", 0.3, 0.8),
        "its coverage": ([*FUND, override("fund_coverage", 0.5, whose=OF_FUND)], "T1.4", 0.2, 0.5),
        "a country": (
            [
                *(sovereign("VUT", 10), country("VUT", corruption_score=10)),
                override("corruption_score", 40, whose={"country": "VUT"}),
            ],
            *("T3.21", 40, 1),
        ),
    },
)
def test_what_follows_from_a_value_follows_from_its_correction(marts, metric, value, coverage):
    assert (marts.pai(metric).value, marts.pai(metric).coverage_share) == near((value, coverage))


@given(
    HELD,
    issuer("A", taxonomy_turnover_share=0.9, taxonomy_turnover_gas_share=0.1),
    override("taxonomy_turnover_share", 0.3),
)
def test_a_corrected_kpi_keeps_its_parts(marts):
    found = marts.one("taxonomy_contributions", kpi="turnover", includes_sovereigns=True)
    assert (found.aligned_eur, found.fossil_gas_eur) == near((3 * M, M))


@given(
    *(HELD, listed("P", "fund", name="Larch Climate", name_rules_from=BEFORE), override("reaches_coal_limit", "false")),
    issuer("A", makes_controversial_weapons=False, produces_tobacco=False, violates_global_norms=False),
    issuer("A", coal_revenue_share=0.2, oil_and_gas_revenue_share=0, high_carbon_power_revenue_share=0),
)
def test_a_corrected_verdict_sets_aside_the_share_that_contradicts_it(marts):
    assert marts.one("fund_name_checks", rule="exclusions").status == "met"


@given(*WRONG, override("scope_1_tco2e", -5), override("hours_worked", 1, whose={"issuer_id": "NOBODY"}))
def test_an_override_that_cannot_serve_warns(marts):
    assert marts.pai("T1.1.scope_1").value is None
    messages = " ".join(each.message for each in marts.rows("data_checks", check_name="override_unusable"))
    assert "is impossible" in messages and "hours_worked" in messages
