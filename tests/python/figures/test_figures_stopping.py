"""What stops a build, and what a build gives when there is nothing but holdings."""

import re
import shutil

import pytest
from figure_inputs import QUARTERS, cash, emitter, equity, line, near, rate, row, sovereign, units
from figure_warehouse import Marts, Warehouse, write_files


@pytest.fixture(scope="module")
def refusal(sfdr, tmp_path_factory):
    folder = tmp_path_factory.mktemp("refused")
    rows = [
        *(equity("A", 10, currency="TWD"), equity("B", 10, currency="CHF"), rate("2022-12-23", "CHF", 1)),
        *(units("LOOP-2", 5, "LOOP-1"), units("LOOP-1", 5, "LOOP-2")),
        *(units("MIDDLE", 5, "TOP"), units("LOW", 5, "MIDDLE"), units("BOTTOM", 5, "LOW"), cash(5, "BOTTOM")),
        # Nine levels of eight funds, each of which holds all of the next: 8 ** 8 paths from the top.
        *(units(f"W{n + 1}{low}", 1, f"W{n}{high}") for n in range(8) for low in "abcdefgh" for high in "abcdefgh"),
        *(cash(8, f"W8{low}") for low in "abcdefgh"),
    ]
    inputs = write_files(folder / "inputs", rows, {"look_through_max_depth": 2, "look_through_max_branching": 63})
    result = sfdr("build", inputs, "--warehouse", folder / "warehouse.duckdb", check=False)
    assert result.returncode
    assert not (folder / "warehouse.duckdb").exists()
    return " ".join(result.stderr.split())


@pytest.mark.parametrize("currency", ["TWD", "CHF"], ids=["no rate", "eight days old"])
def test_a_missing_rate_stops_the_build_and_names_currency_and_date(refusal, currency):
    assert f"no exchange rate for {currency} on 2022-12-31" in refusal


def test_a_cycle_stops_the_build_and_names_the_loop(refusal):
    assert "LOOP-1 > LOOP-2 > LOOP-1" in refusal


def test_nesting_deeper_than_stated_stops_the_build(refusal):
    assert "TOP > MIDDLE > LOW > BOTTOM" in refusal


def test_funds_that_branch_more_than_stated_stop_the_build(refusal):
    # Two levels of eight are 64-fold.
    assert re.findall(r"too many paths, such as (.+?)\.", refusal) == ["W0a > W1a > W2a"]


def waiver(check, **cells):
    return row("waivers", check_name=check, reason="No data bought yet", **cells)


HOLDINGS = [
    each
    for day in QUARTERS
    for each in (equity("A", 50, day=day), sovereign("DEU", 30, day=day), line("real_estate", "HOUSE", 20, day=day))
]
OTHER_WAIVERS = [waiver("input_missing"), waiver("low_carbon_coverage"), waiver("sector_unknown")]


def test_strict_stops_at_low_coverage_that_no_waiver_meets(sfdr, tmp_path):
    waivers = [waiver("low_coverage", portfolio_id="ENTITY"), waiver("low_coverage", portfolio_id="P", year=2021)]
    waivers += [waiver("low_coverage", portfolio_id="P", metric_id=f"T1.{n}") for n in range(1, 19) if n != 10]
    waivers += [waiver("low_coverage", metric_id=metric) for metric in ("T2.4", "T3.9")]
    inputs = write_files(tmp_path / "inputs", [*HOLDINGS, *OTHER_WAIVERS, *waivers])
    result = sfdr("build", inputs, "--strict", "--warehouse", tmp_path / "warehouse.duckdb", check=False)
    assert result.returncode
    # The waiver for T1.1 covers that indicator's parts, and not T1.10.
    assert set(re.findall(r"(T[\w.]+)\s+covers\s+only", result.stderr)) == {"T1.10"}


@pytest.fixture(scope="module")
def bare_file(build, tmp_path_factory):
    """Built strictly, so that it exists only if waivers work."""
    rows = [*HOLDINGS, *OTHER_WAIVERS, waiver("low_coverage", year=2022)]
    return build(write_files(tmp_path_factory.mktemp("bare"), rows), "--strict")


@pytest.fixture(scope="module")
def bare(bare_file):
    return Marts(Warehouse(bare_file))


def test_waived_warnings_stay_on_record_with_their_reason(bare):
    warnings = bare.rows("data_checks", severity="warning")
    checks = {"input_missing", "low_coverage", "low_carbon_coverage", "sector_unknown"}
    assert {each.check_name for each in warnings} == checks
    assert {(each.is_waived, each.waiver_reason) for each in warnings} == {(True, "No data bought yet")}


def test_holdings_alone_give_nulls_and_never_zeros(bare):
    for figures in (bare.of("pai_snapshots"), bare.rows("pai_statement", portfolio_id="P")):
        assert len(figures) == len(bare.rows("metrics"))
        # That nothing was an EU Green Bond in 2022 takes no data.
        assert {each.metric_id for each in figures if each.value is not None} == {"T2.16", "T2.17"}
    assert {bare.carbon(group).financed_tco2e for group in ("corporate", "sovereign", "total")} == {None}
    assert {each.value for each in bare.of("impact_kpis")} == {None}
    assert (bare.one("sustainable_shares").sustainable_share, bare.one("sustainable_shares").coverage_share) == (0, 0)


def test_holdings_alone_say_what_is_missing(bare):
    missing = {each.subject for each in bare.rows("data_checks", check_name="input_missing")}
    assert missing >= {"company emissions", "EVIC", "country emissions", "nominal GDP", "PPP GDP", "property values"}


def test_data_loaded_later_reaches_the_dates_that_it_describes(build, bare_file, tmp_path):
    data = [emitter("A", 500, 1000, "2022-08-31", esg_quartile=1), emitter("A", 500, 3000, "2022-12-31")]
    copy = shutil.copy(bare_file, tmp_path)
    marts = Marts(Warehouse(build(write_files(tmp_path / "data", data), warehouse=copy)))
    assert [marts.pai("T1.1.total", day=day).value for day in QUARTERS] == near([None, None, 100, 300])
    assert marts.statement("T1.1.total").value == near(50 / 500 * 3000)
    assert [marts.one("sustainable_shares", day=day).promotes_share for day in QUARTERS] == [0, 0, 0.5, 0.5]
    change = marts.one("carbon_changes", comparison="previous", measure="financed_tco2e", asset_group="total")
    assert change.issuer_emissions == near(300 - 100)
