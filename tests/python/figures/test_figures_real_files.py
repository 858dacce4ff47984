"""Publishers' own files, where they are beside the checkout. Expected values are read from them here, apart."""

import csv
from collections import defaultdict

import pytest
import yaml
from figure_inputs import M, issuer, near, rate
from figure_warehouse import Marts, Warehouse, disagreements, write_files
from python_calamine import CalamineWorkbook

EQUITY_FUND, BOND_FUND = "ishares_uk_SWDA_2021-08-30_isin.csv", "ishares_us_LQD_corp_bonds.csv"
OLD_LIST, NEW_LIST = "sbti_cta_2023-11.xlsx", "sbti_companies_2026-02.xlsx"
OLD_DAY, NEW_DAY = "2023-11-29", "2026-03-31"
USD = 1.25
SHARED_ISIN = "US7140461093"  # the older list gives it to three companies whose targets differ


@pytest.fixture(scope="module")
def first_run(build, shared):
    return Marts(Warehouse(build(shared / "cases" / "first-run" / "inputs")))


def test_first_run(first_run, shared):
    assert disagreements(first_run, shared / "cases" / "first-run" / "expected.csv") == []


def test_first_run_warns_of_its_coverage(first_run):
    [finding] = first_run.findings("low_carbon_coverage", "WORLD")
    assert "only 2.3%" in finding.message


def lines(shared, name, asset_class, title_rows=0):
    text = (shared / "real" / "holdings" / name).read_text(encoding="utf-8-sig").splitlines()[title_rows:]
    return [each for each in csv.DictReader(text) if each["Asset Class"] == asset_class and len(each["ISIN"]) == 12]


@pytest.fixture(scope="module")
def companies(shared):
    return {each["ISIN"]: each for each in lines(shared, EQUITY_FUND, "Equity", title_rows=2)}


@pytest.fixture(scope="module")
def funds(build, shared, companies, tmp_path_factory):
    """The equity fund's companies, known by the ISIN of their shares alone, with made-up and equal data."""
    rows = [rate(day, "USD", USD) for day in (OLD_DAY, NEW_DAY)]
    rows += [
        issuer(f"of {isin}", OLD_DAY, isin=isin, name=each["Name"], evic=1_000_000 * M, scope_1_tco2e=2 * M)
        for isin, each in companies.items()
    ]
    folder, real = write_files(tmp_path_factory.mktemp("real"), rows), shared / "real"
    files = [{"path": str(real / "holdings" / BOND_FUND), "portfolio": "BONDS", "as_of": NEW_DAY, "currency": "USD"}]
    # The equity fund's file is older than both lists, so it is given their dates.
    for day in (OLD_DAY, NEW_DAY):
        dated = (real / "holdings" / EQUITY_FUND).read_bytes().replace(b"30/Aug/2021", day.encode())
        (folder / f"world-{day}.csv").write_bytes(dated)
        files.append({"path": f"world-{day}.csv", "portfolio": "WORLD", "currency": "USD"})
    files += [{"path": str(real / "company" / OLD_LIST), "as_of": OLD_DAY}, {"path": str(real / "company" / NEW_LIST)}]
    (folder / "sfdr.yml").write_text(yaml.safe_dump({"files": files}), encoding="utf-8")
    return Marts(Warehouse(build(folder)))


def test_bonds_find_the_issuers_of_shares_and_keep_their_value(funds, shared, companies):
    bonds = lines(shared, BOND_FUND, "Fixed Income")
    assert not {each["ISIN"] for each in bonds} & companies.keys()
    by_prefix = defaultdict(list)
    for isin in companies:
        if isin[:2] in ("US", "CA"):
            by_prefix[isin[2:8]].append(f"of {isin}")
    expected = {
        each["ISIN"]: by_prefix[each["ISIN"][2:8]][0]
        for each in bonds
        if each["ISIN"][:2] in ("US", "CA") and len(by_prefix[each["ISIN"][2:8]]) == 1
    }
    found = {each.security_id: each for each in funds.of("positions", "BONDS", NEW_DAY, asset_class="corporate_bond")}
    assert len(expected) > 1000
    assert {isin: found[isin].issuer_id for isin in expected} == expected
    assert "name" in {each.match_route for each in found.values()}
    dollars = {each["ISIN"]: float(each["Market Value"].replace(",", "")) for each in bonds}
    assert {isin: found[isin].value_eur * USD for isin in dollars} == near(dollars)
    # Every company emits 2 t per EUR m of EVIC.
    matched = sum(each.value_eur for each in found.values() if (each.issuer_id or "").startswith("of "))
    assert funds.pai("T1.1.scope_1", "BONDS", NEW_DAY).value == near(2 * matched / M)


def sbti_rows(shared, name):
    header, *rows = CalamineWorkbook.from_path(shared / "real" / "company" / name).get_sheet_by_index(0).to_python()
    return [dict(zip(header, each, strict=True)) for each in rows]


def assert_targets(funds, day, companies, targets):
    """targets has (ISIN, whether the row is a validated near-term target at 1.5°C)."""
    expected = defaultdict(bool)
    for isin, is_validated in targets:
        if isin in companies and isin != SHARED_ISIN:
            expected[isin] |= is_validated
    found = {each.security_id: each.has_sbti_1_5_target for each in funds.of("sustainable_flags", "WORLD", day)}
    assert sum(expected.values()) > 200
    assert len(expected) - sum(expected.values()) > 20
    assert {isin: found[isin] for isin in expected} == expected


def test_the_list_by_target_matches_the_equity_fund_by_isin(funds, shared, companies):
    targets = [
        (
            each["ISIN"],
            each["Action"] == "Target"
            and each["Target"].lower() == "near-term"
            and "1.5" in each["Company Temperature Alignment"],
        )
        for each in sbti_rows(shared, OLD_LIST)
    ]
    assert_targets(funds, OLD_DAY, companies, targets)


def test_the_list_by_company_matches_the_equity_fund_by_isin(funds, shared, companies):
    targets = [
        (each["isin"], each["near_term_status"] == "Targets set" and "1.5" in each["near_term_target_classification"])
        for each in sbti_rows(shared, NEW_LIST)
    ]
    assert_targets(funds, NEW_DAY, companies, targets)
