from datetime import date

import pytest


def test_history_skips_gaps_and_keeps_retired_currencies(desk):
    path = desk.text("a.csv", "Date,USD,JPY,CYP,\n2024-01-03,1.0919,156.16,N/A,\n2007-12-31,1.4721,164.93,0.585274,\n")
    delivery = desk.read(path)
    assert (delivery.kind, delivery.source) == ("fx_rates", "ecb")
    assert desk.select("source_row, rate_date, currency, per_eur", "currency <> 'JPY'") == [
        (2, date(2024, 1, 3), "USD", 1.0919),
        (3, date(2007, 12, 31), "CYP", 0.585274),
        (3, date(2007, 12, 31), "USD", 1.4721),
    ]


def test_saved_by_a_german_spreadsheet(desk):
    desk.read(desk.text("a.csv", "Datum;usd;CZK\n29.12.2023;1,105;24,724\n28.12.2023;1,1114;24,715\n"))
    assert desk.select("currency, per_eur", "rate_date = '2023-12-29'") == [("CZK", 24.724), ("USD", 1.105)]


def test_columns_moved_and_added(desk):
    assert desk.read(desk.text("a.csv", "GBP,USD,Date,Row\n0.86,1.09,2024-01-03,7\n")).ignored_columns == ["Row"]
    assert desk.select("currency, per_eur") == [("GBP", 0.86), ("USD", 1.09)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Date,USD,JPY\n2024-01-03,0.9158,0.0064\n", "row 2, column JPY: The rate is in euros per unit"),
        ("Date,EUR,GBP\n2024-01-03,0.9158,0.79\n", "may not be per euro"),
        ("Date,USD,GBP\n2024-01-03,0,0.86\n", "row 2, column USD: The rate is not above zero"),
        ("Date,USD,GBP\n2024-01-03,1.09,0.86\n2024-01-03,1.09,0.87\n", "row 3, column GBP: An earlier row"),
        ("Date,USD,GBP\n2024-01-03,1.09,high\n", "row 2, column GBP: 'high' is not a number"),
        ("Date,USD,GBP\n,1.09,0.86\n", "row 2, column Date: The row has no date"),
        ("Date,USD,GBP\n", "no rates"),
        ("Fund,Date,USD,GBP\nA,2024-01-03,109,86\n", "fits no known layout"),
    ],
)
def test_refusals(desk, text, message):
    assert message in desk.refusal(desk.text("a.csv", text))


def test_real_history(desk):
    desk.read(desk.real("country/eurofxref-hist.zip"))
    assert desk.select("per_eur", "rate_date = '2023-12-29' and currency in ('USD', 'GBP')") == [(0.86905,), (1.105,)]
    assert desk.select("max(rate_date)", "currency = 'RUB'") == [(date(2022, 3, 1),)]


def test_real_daily_file(desk):
    desk.read(desk.real("country/eurofxref.csv"))
    assert desk.select("rate_date, count(*)", "true group by 1") == [(date(2026, 11, 23), 29)]
    assert desk.select("per_eur", "currency = 'CZK'") == [(24.455,)]


@pytest.mark.parametrize(
    "table",
    [
        'DATE,TIME PERIOD,"US dollar/Euro (EXR.{0}.USD.EUR.SP00.A)"\n2024-12-25,25 Dec 2024,\n'
        "2024-12-31,31 Dec 2024,1.0389\n",
        "KEY,CURRENCY,CURRENCY_DENOM,TIME_PERIOD,OBS_VALUE\nEXR.{0}.USD.EUR.SP00.A,USD,EUR,2024-12-25,\n"
        "EXR.{0}.USD.EUR.SP00.A,USD,EUR,2024-12-31,1.0389\n",
    ],
    ids=["series across", "a row per rate"],
)
def test_data_portal_gives_daily_rates_only(desk, table):
    desk.read(desk.text("a.csv", table.format("D")))
    assert desk.select("source, rate_date, currency, per_eur") == [("ecb", date(2024, 12, 31), "USD", 1.0389)]
    assert "not a daily reference rate" in desk.refusal(desk.text("a.csv", table.format("M")))
