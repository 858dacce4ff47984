"""The Tripartite Template. Funds, codes and amounts are made up."""

import duckdb
import pytest

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.loading import batch
from sfdr_warehouse.loading.inputs import gather
from sfdr_warehouse.loading.listener import Listener
from sfdr_warehouse.store import database, history

HEADERS = {
    "fund": "1_Portfolio_identifying_data",
    "code_type": "2_Type_of_identification_code_for_the_fund_share_or_portfolio",
    "fund_name": "3_Portfolio_name",
    "currency": "4_Portfolio_currency_(B)",
    "nav": "5_Net_asset_valuation_of_the_portfolio_or_the_share_class_in_portfolio_currency",
    "day": "6_Valuation_date",
    "price": "8_Share_price",
    "shares": "8b_Total_number_of_shares",
    "cic": "12_CIC_code_of_the_instrument",
    "code": "14_Identification_code_of_the_instrument",
    "type": "15_Type_of_identification_code_for_the_instrument",
    "name": "17_Instrument_name",
    "side": "17b_Asset_liability",
    "quoted_in": "21_Quotation_currency_(A)",
    "local_value": "22_Market_valuation_in_quotation_currency_(A)",
    "value": "24_Market_valuation_in_portfolio_currency_(B)",
    "exposure": "28_Market_exposure_amount_in_portfolio_currency_(B)",
    "issuer": "46_Issuer_name",
    "country": "52_Issuer_country",
    "nace": "54_Economic_sector",
    "underlying": "80_Issuer_name_of_the_underlying_asset",
    "category": "131_Underlying_asset_category",
    "sector": "137_Counterparty_sector",
    "nace_21": "148_Economic_sector_NACE2.1",
}
USUAL = {"fund": "A", "currency": "EUR", "day": "2025-12-31", "cic": "DE31", "name": "Line", "value": 10}


def tpt(*lines):
    rows = [USUAL | {"code": f"X{number}"} | line for number, line in enumerate(lines)]
    table = [HEADERS.values(), *([str(row.get(name, "")) for name in HEADERS] for row in rows)]
    return "".join("|".join(cells) + "\n" for cells in table)


CLASSES = [
    ("corporate_bond", "DE19", "Hazel Development Bank AG", {"nace": "K6419"}),
    ("corporate_bond", "DE19", "Hazel Förderanstalt", {"nace_21": "L"}),
    ("corporate_bond", "DE11", "Hazel Förderanstalt", {"sector": 2}),
    ("corporate_bond", "DE15", "Hazel Rail GmbH", {}),
    ("corporate_bond", "DE11", "KfW", {}),
    ("corporate_bond", "FR16", "Ivy", {}),
    ("sovereign_bond", "DE19", "Hazelshire", {"nace": "O8411"}),
    ("sovereign_bond", "DE13", "Land Hessen", {"nace": "K6499"}),
    ("sovereign_bond", "DE11", "Bund", {}),
    ("sovereign_bond", "KR15", "Bank of Korea", {"country": "KR"}),
    ("sovereign_bond", "FR12", "French Republic", {"country": "FR"}),
    ("sovereign_bond", "FR24", "French Republic", {"country": "FR"}),
    ("sovereign_bond", "DE21", "Hazelshire", {"nace_21": "P8411"}),
    ("corporate_bond", "US21", "Republic of Tea", {"nace": "C1083"}),
    ("supranational_bond", "LU19", "European Union", {"country": "EU", "nace": "U9900"}),
    ("supranational_bond", "LU15", "Kale Mechanism", {"country": "XA"}),
    ("supranational_bond", "LU21", "Kale Bank", {"country": "XA", "nace": "K6499"}),
    ("supranational_bond", "LU21", "European Investment Bank", {"country": "LU", "nace": "K6419"}),
    ("supranational_bond", "LU12", "Kale Development Bank", {"country": "LU", "nace": "K6499"}),
    ("corporate_bond", "XT89", "Juniper Cement GmbH", {"nace": "C2351"}),
    ("corporate_bond", "XT81", "Juniper", {}),
    ("sovereign_bond", "XT81", "City of Juniper", {}),
    ("other", "XT84", "J. Doe", {}),
    ("other", "XT88", "J. Doe", {}),
    ("other", "XT81", "", {}),
    ("other", "XT81", "Ivy Bank SA", {"category": "L"}),
    ("other", "XT81", "Ivy Bank SA", {"side": "L"}),
    ("cash", "XT82", "Ivy Bank SA", {"name": "Reverse repo"}),
    ("corporate_bond", "DE11", "Hazel Anstalt", {"sector": "2.0"}),
    ("equity", "", "Fir", {"category": "3X - Unlisted equity"}),
    ("equity", "", "Fir", {"category": "3L"}),
]


def test_the_issuer_decides_the_class_of_debt(read):
    found = read(tpt(*({"cic": cic, "issuer": issuer, "country": "DE"} | more for _, cic, issuer, more in CLASSES)))
    assert list(zip(found.column("asset_class"), CLASSES, strict=True)) == [(case[0], case) for case in CLASSES]
    assert set(found.checks) == {"asset_class_inferred", "liability_signed"}


def test_the_firm_can_say_what_a_code_means(read):
    content = tpt({"cic": "DE19", "issuer": "KfW", "country": "DE"})
    assert read(content, values={"asset_class": {"DE19": "sovereign_bond"}}).column("asset_class") == ["sovereign_bond"]


@pytest.mark.parametrize(
    ("nav", "written", "marks", "loaded"),
    [
        (8, 2, {"side": "L"}, -2),
        (8, 2, {"category": "L"}, -2),
        ("", 2, {"side": "L"}, -2),
        (8, -2, {"side": "L"}, -2),
        (12, 2, {"side": "L"}, 2),  # the NAV shows that the amounts are signed already
    ],
)
def test_a_liability_is_negative(read, nav, written, marks, loaded):
    found = read(tpt({"nav": nav, "side": "A"}, {"nav": nav, "cic": "XT09", "value": written} | marks))
    assert found.column("market_value") == [10, loaded]


def test_nace_codes_of_both_revisions(read):
    cases = {
        ("C2351", ""): "C2351",
        ("K", "L6419"): "K6419",
        ("", "L"): "K",  # finance, and not the real estate of Rev. 2
        ("L", ""): "L",
        ("B610", ""): "B0610",
        ("35.11", ""): "D3511",
        ("Banks", ""): None,
        ("C6419", ""): None,
    }
    found = read(tpt(*({"nace": old, "nace_21": new} for old, new in cases), {"cic": "XT71", "nace": "K6419"}))
    assert (found.column("nace_code"), found.checks) == ([*cases.values(), None], ["unknown_nace_code"])


def test_a_derivative_is_on_its_underlying_and_not_its_counterparty(read):
    swap = {"cic": "XLD4", "issuer": "Ivy Bank SA", "underlying": "Fir Steel AG", "exposure": 70}
    found = read(tpt(swap, {"cic": "XLE2", "issuer": "Ivy Bank SA", "exposure": 90}, {"exposure": 10}))
    assert found.column("issuer_name") == ["Fir Steel AG", None, None]
    assert found.column("exposure") == [70, None, None]


def test_the_templates_own_codes(read):
    found = read(tpt({"value": "", "local_value": 7, "quoted_in": "NIS", "code": "FIR IT Equity", "type": 5}))
    assert [found.column(name) for name in ("market_value", "currency", "ticker")] == [[7], ["ILS"], ["FIR"]]


A = {"fund": "A", "code": "X", "nav": 10, "fund_name": "Gorse A", "code_type": 99}
B = {"fund": "B", "code": "X", "nav": 30, "value": 30, "currency": "USD"}


def test_a_share_class_is_a_portfolio_until_it_is_given_a_fund(read):
    found = read(tpt(A, B))
    assert (found.column("portfolio_id"), found.column("part")) == (["A", "B"], [None, None])
    first = found.tables["share_classes"][0]
    assert [first[name] for name in ("share_class_id", "name", "currency", "code_type")] == [
        "A",
        "Gorse A",
        "EUR",
        "99",
    ]


@pytest.mark.parametrize("options", [{"portfolio": "F"}, {"values": {"portfolio_id": {"A": "F", "B": "F"}}}])
def test_the_classes_of_a_fund_are_its_parts(read, options):
    found = read(tpt(A, B), **options)
    for table in ("holdings", "navs"):
        assert found.column("portfolio_id", table) == ["F", "F"]
        assert found.column("part", table) == ["share class A", "share class B"]


def test_a_class_with_the_whole_funds_lines_is_no_part(read):
    whole = {"price": 2, "shares": 1}
    assert read(tpt(A | whole), portfolio="F").column("part") == [None]
    assert "their own part of F" in read.refusal(tpt(A | whole, B), portfolio="F")


def test_what_cannot_be_one_fund_is_refused(read):
    assert "hold different investments" in read.refusal(tpt(A, B | {"code": "Y"}), portfolio="F")
    assert "ENTITY is reserved" in read.refusal(tpt(A), portfolio="entity")
    assert read(tpt({"fund": ""}), portfolio="F").column("portfolio_id") == ["F"]


@pytest.mark.parametrize("whole", ["a.csv", "z.csv"])
def test_a_folder_cannot_give_both_a_fund_and_its_class(tmp_path, whole):
    (tmp_path / "class.csv").write_text(tpt(A))
    (tmp_path / whole).write_text("as_of_date,security_id,market_value,currency\n2025-12-31,X,40,EUR\n")
    with database.connect(tmp_path / "w.duckdb") as connection, pytest.raises(SfdrError, match="and so does"):
        database.create(connection)
        batch.load(connection, gather([tmp_path], {"portfolio": "F"}), tmp_path / "w.duckdb", Listener())


def test_classes_and_the_whole_fund_replace_each_other():
    with duckdb.connect() as connection:
        database.create(connection)
        for load_id, part in enumerate(["share class A", None, "cash", "share class B"], 1):
            load = "insert into raw.loads values (?, 1, '', '', '', '', '', '', '{}', 1, '2026-01-01', 'active')"
            connection.execute(load, [load_id])
            columns = "load_id, part, source_file, source_row, portfolio_id, as_of_date, security_id"
            line = f"insert into raw.holdings ({columns}) values (?, ?, '', 2, 'F', '2025-12-31', 'X')"
            connection.execute(line, [load_id, part])
        in_force = {part: load_id for (_, _, part), load_id in history.holdings_in_force(connection).items()}
    assert in_force == {"share class A": 2, "": 4, "cash": 3, "share class B": 4}


def test_the_firms_lists_of_classes_and_portfolios(read):
    found = read("portfolio_id,share_class_id,name,currency\nF,A,Gorse A,usd\n")
    assert (found.delivery.kind, found.column("currency")) == ("share_classes", ["USD"])
    found = read("portfolio_id,sfdr_article,year_end_month,lei\nF,8,6,529900d6bf99lw9r2e68\n")
    assert [found.column(name)[0] for name in ("sfdr_article", "year_end_month", "lei")] == [
        8,
        6,
        "529900D6BF99LW9R2E68",
    ]
    assert "Write 6, 8 or 9" in read.refusal("portfolio_id,sfdr_article\nF,7\n")
    assert "Give 1 to 12" in read.refusal("portfolio_id,year_end_month\nF,13\n")


def test_an_eet_without_indicators_is_still_an_eet(read):
    header = "00010_EET_Version,10040_General_Reference_Date,20000_Financial_Instrument_Identifying_Data\n"
    found = read(header + "V1.1.3,2024-12-31,FUND-A\n")
    assert (found.delivery.kind, found.checks) == ("eet", ["eet_without_figures"])
