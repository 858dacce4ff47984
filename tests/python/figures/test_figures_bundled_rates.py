"""Which of several publishers' rates serves."""

from figure_inputs import M, equity, given, near, row


def banca_ditalia(currency, per_eur):
    cells = {"ISO Code": currency, "Rate": per_eur, "Rate convention": "Foreign currency amount for 1 Euro."}
    return row("banca_ditalia", **cells, **{"Reference date (CET)": "2022-12-30"})


@given(equity("A", 7.4365, currency="DKK"))
def test_a_currency_without_any_rate_takes_the_ecbs_from_the_install(marts):
    assert marts.one("holdings").value_eur == near(M)  # the ECB's rate of 30 December 2022
    assert [each for each in marts.rows("data_checks", check_name="bundled_rates") if "DKK" in each.message]


@given(
    equity("A", 30, currency="MAD"),
    equity("B", 40, currency="MYR"),
    row("a_ecb", Date="2022-12-30", MYR=4),
    banca_ditalia("MAD", 10),
    banca_ditalia("MYR", 5),
)
def test_banca_ditalias_rate_serves_where_the_ecb_has_none(marts):
    assert marts.positions() == {"A": near(3), "B": near(10)}
