"""Banca d'Italia's rates, and the ECB's that come with the install."""

from datetime import date

import pytest

from sfdr_warehouse.loading import batch, bundled_rates, made_up
from sfdr_warehouse.loading.inputs import gather
from sfdr_warehouse.loading.listener import Listener

HEADER = "Country,Currency,ISO Code,UIC Code,Rate,Rate convention,Reference date (CET)\n"
ROW = "Somewhere,Money,{},001,{},Foreign currency amount for 1 Euro.,2025-12-31\n"


def test_banca_ditalia(desk):
    rows = [("TWD", 36.5), ("XOF", 655.957), ("XOF", 655.957), ("RUB", "N.A."), ("EUR", 1)]
    desk.read(desk.text("a.csv", HEADER + "".join(ROW.format(*row) for row in rows)))
    assert desk.select("source, rate_date, currency, per_eur") == [
        ("banca_ditalia", date(2025, 12, 31), "TWD", 36.5),
        ("banca_ditalia", date(2025, 12, 31), "XOF", 655.957),
    ]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (ROW.format("TWD", 31).replace("Euro", "Dollar"), "not a rate per euro"),
        (ROW.format("TWD", 36) + ROW.format("TWD", 37), "another rate for this date"),
        (ROW.format("", 36), "not a currency"),
        (ROW.format("RUB", "N.A."), "no rates"),
    ],
)
def test_banca_ditalias_faulty_files(desk, rows, cause):
    assert cause in desk.refusal(desk.text("a.csv", HEADER + rows))


def test_banca_ditalias_own_file(desk):
    desk.read(desk.real("country/banca_ditalia_daily_rates.csv"))
    assert desk.select("per_eur", "currency = 'USD'") == [(1.1886,)]
    assert desk.select("currency", "currency in ('TWD', 'XCD', 'RUB')") == [("TWD",), ("XCD",)]


def hold(desk, currency, asset_class="equity", status="active"):
    columns = "portfolio_id, as_of_date, security_id, currency, asset_class"
    desk.add_rules("holdings", columns, [("P", "2022-12-31", "A", currency, asset_class)], status)


def bundled(desk):
    """The currencies that a build would land now."""
    ids = [load.load_id for load in bundled_rates.land(desk.connection, desk.folder / "w.duckdb")]
    query = "select distinct currency from raw.fx_rates where list_contains(?, load_id) and source = 'ecb_bundled'"
    return {currency for (currency,) in desk.connection.execute(query, [ids]).fetchall()}


def test_bundled_rates_land_only_where_needed_and_only_once(desk):
    for currency in ("EUR", "TWD", "CHF"):
        hold(desk, currency)
    hold(desk, "JPY", status="unloaded")
    desk.add_rules("fx_rates", "source, rate_date, currency, per_eur", [("plain", "2001-01-01", "CHF", 1.5)])
    assert bundled(desk) == set()
    hold(desk, "EUR", "sovereign_bond")
    desk.add_rules("navs", "portfolio_id, as_of_date, nav, currency", [("P", "2022-12-31", 1, "SEK")])
    assert bundled(desk) == {"USD", "SEK"}
    assert bundled(desk) == set()


def test_a_vendors_column_can_need_them_and_they_are_nobodys_file(desk):
    desk.add_rules("vendor_mappings", "source, column_name, field, currency", [("own", "value", "evic", "GBP")])
    assert bundled(desk) == set()
    columns = "source, subject, as_of_date, column_name, text_value"
    desk.add_rules("other_vendors", columns, [("own", "issuer", "2022-12-31", "value", "1")])
    assert bundled(desk) == {"GBP"}
    made_up.refuse_real_data(desk.connection, desk.folder, desk.folder / "w.duckdb")
    desk.text("own.csv", "Date,GBP\n2022-12-30,0.9\n")
    report = batch.load(desk.connection, gather([desk.folder]), desk.folder / "w.duckdb", Listener())
    assert (len(report.landed), report.warnings) == (1, [])
