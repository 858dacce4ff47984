"""sfdr what-if on the demo's warehouse, and trades booked on a copy of it without a build."""

import json
import shutil
from datetime import date
from hashlib import sha256

import duckdb
import pytest
from pytest import approx

from sfdr_warehouse import api
from sfdr_warehouse.cli.moves import before_and_after
from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.marts.standing import Move, moves
from sfdr_warehouse.scenarios import carrying, comparing, trading
from sfdr_warehouse.store.database import records

LAST = "as_of_date = (select max(as_of_date) from marts.holdings)"
SHARES = f"""
    select security_id, value_eur, quantity, environmental_fraction + social_fraction as fraction
    from marts.holdings as lines join marts.sustainable_flags using (portfolio_id, as_of_date, security_id)
    where portfolio_id = ? and {LAST} and lines.asset_class = 'equity' order by value_eur desc
"""
HEADER = "portfolio_id,security_id,side,quantity,market_value,currency,asset_class\n"


@pytest.fixture(scope="module")
def copy(demo_warehouse, tmp_path_factory):
    with duckdb.connect(shutil.copy(demo_warehouse, tmp_path_factory.mktemp("trading"))) as connection:
        yield connection


@pytest.fixture
def trade(copy, tmp_path):
    """trade(text) books the file, and gives the warnings. It is taken back after the test."""

    def trade(text, **options):
        (tmp_path / "trades.csv").write_text(text, encoding="utf-8")
        warnings = []
        orders = trading.read(copy, tmp_path / "trades.csv", FileOptions(**options), warnings)
        copy.begin()
        try:
            trading.apply(copy, orders, warnings)
            query = f"""select security_id, sum(market_value / per_eur), sum(quantity) from raw.holdings
                join intermediate.int_rates_dated using (currency)
                where portfolio_id = 'SUSTAINABLE' and {LAST} and day = as_of_date group by all"""
            return {name: sizes for name, *sizes in copy.execute(query).fetchall()}, warnings
        finally:
            copy.rollback()

    return trade


@pytest.fixture(scope="module")
def held(copy):
    return records(copy, SHARES, ["SUSTAINABLE"])


def test_a_trade_scales_the_holding_at_its_own_price_and_is_settled_in_cash(trade, held):
    first, second, third = held[:3]
    lines, warnings = trade(
        f"{HEADER}SUSTAINABLE,{first['security_id']},sell,{first['quantity'] / 4},,,\n"
        f"SUSTAINABLE,{second['security_id']},buy,,1000,EUR,\n"
        f"SUSTAINABLE,{third['security_id']},sell,,{third['value_eur']:.2f},EUR,\n"
    )
    assert lines[first["security_id"]] == approx([first["value_eur"] * 0.75, first["quantity"] * 0.75])
    grown = 1 + 1000 / second["value_eur"]
    assert lines[second["security_id"]] == approx([second["value_eur"] + 1000, second["quantity"] * grown])
    assert third["security_id"] not in lines
    assert lines[trading.CASH][0] == approx(first["value_eur"] / 4 - 1000 + third["value_eur"])
    assert warnings == []


def test_a_purchase_takes_its_price_from_another_holder_or_its_amount(trade, held, copy):
    own = {line["security_id"] for line in held}
    other = next(line for line in records(copy, SHARES, ["GLOBAL_EQUITY"]) if line["security_id"] not in own)
    [(per_eur,)] = copy.execute(
        f"select per_eur from marts.holdings where currency = 'USD' and {LAST} limit 1"
    ).fetchall()
    lines, warnings = trade(
        f"ISIN;Quantity;Amount;Currency;asset_class;Trader\n{other['security_id']};200;;;;x\n"
        "NEW;;900.000.000,00;USD;equity;x\n",
        portfolio="SUSTAINABLE",
    )
    assert lines[other["security_id"]] == approx([200 * other["value_eur"] / other["quantity"], 200])
    assert lines["NEW"] == [approx(9e8 / per_eur), None]
    assert "not read: Trader" in warnings[0] and "SUSTAINABLE would be overdrawn by EUR" in warnings[1]


@pytest.mark.parametrize(
    "row, message",
    [
        ("SUSTAINABLE,{held},sell,,9e9,EUR,", "row 2: The trades sell EUR 9,000,000,000.00 of"),
        ("SUSTAINABLE,NEW,sell,,5,EUR,equity", "SUSTAINABLE holds EUR 0.00"),
        ("SUSTAINABLE,TYPO,buy,,5,EUR,", "No holdings or securities file has TYPO"),
        ("SUSTAINABLE,NEW,buy,7,,,equity", "gives a price"),
        ("SUSTAINABEL,{held},buy,7,,,", "Did you mean SUSTAINABLE?"),
        ("BM_EUROPE,{held},buy,,5,EUR,", "has only weights"),
        ("SUSTAINABLE,CASH-EUR,buy,,5,EUR,", "is cash"),
        ("SUSTAINABLE,{held},buy,,5,MNT,", "no rate for MNT"),
        ("SUSTAINABLE,{held},buy,,5,,", "has no currency"),
        ("SUSTAINABLE,{held},buy,-7,,,", "negative size"),
        ("SUSTAINABLE,{held},,7,,,", "Write buy or sell"),
        ("SUSTAINABLE,{held},buy,,,,", "has no size"),
    ],
)
def test_a_trade_that_cannot_be_booked_is_refused(trade, held, row, message):
    with pytest.raises(api.SfdrError) as refusal:
        trade(f"{HEADER}{row.format(held=held[0]['security_id'])}\n")
    assert message in str(refusal.value)


def test_trades_and_a_candidate_commitment_breach_and_change_nothing(demo_warehouse, sfdr, held, copy, tmp_path):
    query = f"from marts.sustainable_shares where portfolio_id = 'SUSTAINABLE' and {LAST}"
    [shares], sold = records(copy, query), next(line for line in held if line["fraction"] == 1)
    # The proceeds stay in the fund as cash, so all investments are the same and the share falls by the sale's.
    expected = shares["sustainable_share"] - sold["value_eur"] / shares["all_investments_eur"]
    (tmp_path / "trades.csv").write_text(f"{HEADER}SUSTAINABLE,{sold['security_id']},sell,{sold['quantity']},,,\n")
    (tmp_path / "tighter.csv").write_text(
        f"portfolio_id,valid_from,minimum_sustainable\nSUSTAINABLE,2025-01-01,{expected + 0.001:.4f}\n"
    )

    def state():
        files = [demo_warehouse, *sorted((demo_warehouse.parent / ".sfdr").rglob("*.json"))]
        return [sha256(path.read_bytes()).digest() for path in files]

    before = state()
    options = ["--trades", "trades.csv", "--set", "impact_basis=nav", "--fail-on-breach", "--json"]
    process = sfdr("what-if", "tighter.csv", *options, "--warehouse", demo_warehouse, cwd=tmp_path, check=False)
    assert process.returncode == 3, process.stderr
    assert state() == before

    result = json.loads(process.stdout)
    assert result["ok"] and result["would_breach"] and list(result["settings"]) == ["impact_basis"]
    moved = {(move["portfolio_id"], move["figure"]): move for move in result["figures"]}
    share = moved["SUSTAINABLE", "sustainable_share"]
    assert (share["before"], share["after"]) == approx((shares["sustainable_share"], expected), abs=1e-9)
    assert "GLOBAL_EQUITY" not in {portfolio for portfolio, _ in moved}
    [breach] = [rule for rule in result["commitments"] if rule["would_breach"]]
    assert (breach["rule"], breach["before"]["status"], breach["after"]["status"]) == ("sustainable", "met", "breached")
    names = {rule["rule"]: rule for rule in result["name_rules"] if rule["portfolio_id"] == "SUSTAINABLE"}
    assert names["sustainable_minimum"]["after"]["actual_share"] == approx(expected)
    assert [(row["security_id"], row["after"]) for row in result["securities"]] == [(sold["security_id"], None)]
    assert "This would breach: SUSTAINABLE's commitment sustainable" in process.stderr


def test_holdings_are_carried_to_newer_data_and_back(copy):
    totals = """select (select count(*) from raw.holdings), (select count(*) from raw.navs),
        (select sum(per_eur::decimal(18, 6)) from raw.fx_rates)"""
    lines = "select * exclude (as_of_date) from raw.holdings where as_of_date = ? order by all"
    last, newer = date(2025, 12, 31), date(2026, 3, 15)
    assert carrying.carry(copy, []) is None
    copy.begin()
    try:
        before = copy.execute(totals).fetchall()
        copy.execute("update raw.issuer_data set as_of_date = ? where as_of_date = ?", [newer, last])
        carried = carrying.carry(copy, [])
        assert (carried.day, carried.dates["SUSTAINABLE"], carried.open_year) == (newer, last, None)
        assert copy.execute(lines, [newer]).fetchall() == copy.execute(lines, [last]).fetchall()
        rate = "select per_eur from raw.fx_rates where currency = 'USD' and rate_date <= ? order by rate_date desc"
        assert copy.execute(rate, [newer]).fetchone() == copy.execute(rate, [last]).fetchone()
        carrying.take_back(copy, carried)
        assert copy.execute(totals).fetchall() == before
    finally:
        copy.rollback()


@pytest.mark.parametrize(
    "before, after, verdict",
    [
        ({"SMOKE": ("breached", 5)}, {"ARMS": ("breached", 4)}, "breach"),
        ({"SMOKE": ("breached", 5), "ARMS": ("breached", 1)}, {"ARMS": ("breached", 2)}, "breach"),
        ({"SMOKE": ("breached", 5)}, {"SMOKE": ("breached", 4)}, "no_breach"),
        ({"OLD": ("cannot_tell", 5)}, {"OLD": ("cannot_tell", 5), "NEW": ("cannot_tell", 1)}, "cannot_tell"),
        ({"OLD": ("cannot_tell", 5)}, {"OLD": ("cannot_tell", 5)}, "no_breach"),
        ({"OLD": ("cannot_tell", 5)}, {"OLD": ("breached", 5)}, "breach"),
    ],
)
def test_each_excluded_or_untested_purchase_stands_by_itself(before, after, verdict):
    with duckdb.connect() as connection:
        connection.execute("create schema what_if")
        for when, held in {"before": before, "after": after}.items():
            columns = "portfolio_id text, rule text, investee_id text, status text, value_eur double"
            connection.execute(f"create table what_if.excluded_{when} ({columns})")
            rows = [(name, *cells) for name, cells in held.items()]
            connection.executemany(f"insert into what_if.excluded_{when} values ('F', 'exclusions', ?, ?, ?)", rows)
        assert comparing.verdict([], comparing.exclusions(connection, has_trades=True)) == verdict


def test_nothing_to_try_is_refused(demo_warehouse):
    with pytest.raises(api.SfdrError, match="nothing to try"):
        api.what_if(warehouse=demo_warehouse)


@pytest.mark.parametrize(
    "before, after, would_breach",
    [
        (0.1, -0.1, True),
        (None, -0.1, True),
        (-0.1, -0.2, True),
        (-0.1, -0.1, False),
        (-0.2, -0.1, False),
        (0.2, 0.1, False),
    ],
)
def test_only_a_new_or_deeper_breach_counts(before, after, would_breach):
    def rule(headroom):
        shares = {"required_share": 0.5, "actual_share": 0.5 + headroom, "headroom_share": headroom}
        return [{"portfolio_id": "F", "rule": "social", "status": "breached" if headroom < 0 else "met", **shares}]

    [compared] = comparing.rules(rule(before) if before else [], rule(after))
    assert compared["would_breach"] == would_breach


def test_a_figure_moves_when_it_differs_or_becomes_known_and_is_shown_so_that_it_can_be_seen():
    june, july = date(2025, 6, 30), date(2025, 7, 31)
    old = {"portfolio_id": "F", "as_of_date": june, "pai_footprint": 5, "financed_tco2e": None, "pai_coverage": 1}
    new = old | {"as_of_date": july, "pai_footprint": 6, "financed_tco2e": 0, "promotes_share": 0.5}
    assert moves([old], [new]) == [
        Move("F", "pai_footprint", 5, 6, june, july),
        Move("F", "financed_tco2e", None, 0, june, july),
    ]
    assert before_and_after(0.45, 0.44999, None, is_share=True) == ["45.000%", "44.999%", "-"]
