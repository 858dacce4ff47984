"""Nothing with meaning is dropped in silence, and a row without any does not stop a load. Every table is made up."""

from datetime import date

import pytest
from openpyxl import Workbook

from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading.currencies import is_currency_name
from sfdr_warehouse.sources.holdings import class_words, instruments
from sfdr_warehouse.sources.identifiers import whole_cusips

DAY = date(2024, 12, 31)
GIVEN = {"portfolio": "P", "as_of": DAY, "currency": "EUR"}
SHARES, BONDS = (GIVEN | {"asset_class": each} for each in ("equity", "corporate_bond"))
ALDER, BIRCH = "DE000MADE014", "FR000MADE025"


def lines(found):
    return list(zip(found.column("asset_class"), found.column("market_value"), strict=True))


def warnings(found):
    return [finding.check_name for finding in found.delivery.findings if finding.severity == "warning"]


@pytest.mark.parametrize(
    "table",
    [
        "name,investee_isin,weight\nAlder AG,{},60%\nBirch SA,{},40%\n",
        "name,,weight\nAlder AG,{},60%\nBirch SA,{},40%\n",
        "Security_Long_Name,Ref,weight\nAlder AG,{},60%\nBirch SA,{},40%\n",
        "Name,Weight\nAlder AG ({}),60%\nBirch SA - ISIN: {},40%\n",
        'ISIN / Name,Weight\n"{}\nAlder AG",60%\n{} / Birch SA,40%\n',
        "ISIN,Weight\n{} Alder AG,60%\n{} Birch SA,40%\n",
    ],
)
def test_isins_and_names_are_found_by_their_cells(read, table):
    found = read(table.format(ALDER, BIRCH), **SHARES)
    assert (found.column("security_id"), found.column("name")) == ([ALDER, BIRCH], ["Alder AG", "Birch SA"])


def test_the_isin_of_something_else_is_named_and_not_used(read):
    found = read(f"Name,Ref,Weight\nAlder,{BIRCH},60\nCedar,{BIRCH},40\n", **SHARES)
    assert (found.column("isin"), warnings(found)) == ([None, None], ["column_not_understood"])


def test_a_name_and_a_value_are_holdings_once_a_portfolio_is_given(read):
    assert read("Stock,Value\nAlder,１２．５\n```\n", **SHARES).column("market_value") == [12.5]


def test_a_quantity_is_not_a_name(read):
    found = read("asset_name,holding,market_value\nALDER PLC ORD 5P,1200,3000\nBIRCH ORD 10P,800,4000\n", **SHARES)
    assert (found.column("name")[0], found.column("quantity")) == ("ALDER PLC ORD 5P", [1200, 800])


def test_classes_and_issuers_under_other_headers(read):
    table = (
        "grp,{},description,fair_value\nPROVINCIAL & GUARANTEED,Province of Ontario,3.10% due 2031,5000\n"
        "CORPORATE BONDS,Alder Rail Inc.,3.10% due 2031,1000\nCORPORATE BONDS,Birch Inc.,3.10% due 2031,10\n"
    )
    found = read(table.format("borrower"), **GIVEN)
    assert lines(found) == [("sovereign_bond", 5000), ("corporate_bond", 1000), ("corporate_bond", 10)]
    assert len(set(found.column("security_id"))) == 3 and "under grp" in found.delivery.findings[0].message
    assert "column_not_understood" in warnings(read(table.format("who"), **GIVEN))


@pytest.mark.parametrize(
    ("word", "meant"),
    [
        ("EQUITY - REIT", "equity"),
        ("Equities (Large Cap)", "equity"),
        ("Overseas Equities", "equity"),
        ("Equity - ETF", "fund"),
        ("Equities - Pooled", "fund"),
        ("Equity: Futures", "derivative"),
        ("Fixed Income / Government", "sovereign_bond"),
        ("Cash - Equity", None),
    ],
)
def test_a_class_with_a_qualifier(word, meant):
    assert class_words.class_in_column(word) == meant


STATES = """Federation of Malaysia, Romanian Government, Portugal Obrigacoes do Tesou,
PORTUGAL(REP OF) 2.5% BDS 15/10/40, SPAIN(KINGDOM OF) 1.45%, Peruvian Government Internat, Hellenic Republic,
United Mexican States, Swiss Confederation, Brazil Notas do Tesouro Nacional,
U.S. Treasury Notes, UK TSY 4.25% 2032, Russian Federation, Sultanate of Oman, Svenska Staten, Japanese Govt Bond,
United States Treasury Inflation Indexed, South Africa Government, United Kingdom Gilt"""
COMPANIES = """State Street, Treasury Wine Estates, Republic Services, China State Construction, Canadian Pacific,
State Bank of India, United States Steel, Singapore Airlines, British Land, Korea Electric Power, Commonwealth Edison,
Deutsche Bahn, American States Water, Kingdom Holding, Orion Corp/Republic of Korea"""


def test_a_state_is_a_country_beside_a_word_for_a_state():
    assert [name for name in STATES.split(",") if class_words.public_issuer(name.strip()) != "sovereign_bond"] == []
    assert [name for name in COMPANIES.split(",") if class_words.public_issuer(name.strip())] == []


def test_states_and_pooled_funds_are_no_companies_by_default(read):
    names = ["ALDER PLC 4.5% MTN 12/05/31", "PORTUGAL(REP OF) 2.5% BDS 15/10/40", "ROWAN STERLING CREDIT B GROSS ACC"]
    names += ["Rowan Credit Fund Class A", "Romanian Government"]
    for cell in ("Fixed Income", ""):
        found = read("Asset Class,Name,Market Value\n" + "".join(f"{cell},{name},1\n" for name in names), **BONDS)
        assert found.column("asset_class") == ["corporate_bond", "sovereign_bond", "fund", "fund", "sovereign_bond"]
    assert warnings(read("Name,Market Value\nHungary Allampapir,1\n", **BONDS)) == ["asset_class_in_doubt"]
    assert not any(map(instruments.fund_class, ["ACC Ltd", "Alder Inc", "Birch A Inc"]))


def test_bonds_named_with_a_bare_coupon(read):
    table = 'Name,Market Value\nEl A/S,1\n"2,00 BIRK REALKREDIT 13H JA 2029 RF",5\nASK KREDIT VAR. 22E OA 2028,4\n'
    assert lines(read(table, **SHARES)) == [("equity", 1), ("corporate_bond", 5), ("corporate_bond", 4)]


def test_currencies_are_cash_and_an_unvalued_contract_is_left_out(read):
    money = ["Swiss Franc", "British Pounds", "Czech Koruna", "Taiwan Dollar", "U.S. Dollars", "Pound Sterling", "Euro"]
    assert all(map(is_currency_name, money))
    assert not any(map(is_currency_name, ["Dollar Tree", "Sterling", "Real Matters", "Rand Capital", "Family Dollar"]))
    table = f"ISIN,Name,Shares,Price,Market Value\n{ALDER},Alder AG,100,80,9000\nUnassigned,Czech Koruna,72,1,3\n"
    found = read(f"{table},Offshore Chinese Yuan,8,1.00,1\n,CURRENCY CONTRACT - NOK,-500,,\n", **SHARES)
    assert (lines(found), warnings(found)) == ([("equity", 9000), ("cash", 3), ("cash", 1)], ["line_without_value"])


@pytest.mark.parametrize(
    ("unit", "scale"),
    [("(t.kr.)", 1e3), ("(Rs. in Lacs)", 1e5), ("mio. kr.", 1e6), ("(1.000 kr)", 1e3), ("T€", 1e3), ("(clean)", 1)],
)
def test_a_unit_in_a_mapped_header(read, unit, scale):
    found = read(f"ISIN,Arvo {unit}\n{ALDER},12\n", columns={f"Arvo {unit}": "market_value"}, **SHARES)
    assert (found.column("market_value"), found.checks) == ([12 * scale], [])


@pytest.mark.parametrize("header", ["Arvo (wan)", "Arvo in oku", "Arvo ezer EUR"])
def test_a_unit_that_is_not_known_is_named(read, header):
    table, given = f"ISIN,{header}\n{ALDER},12\n", SHARES | {"columns": {header: "market_value"}}
    assert read(table, **given).checks == ["unit_not_understood"] and read(table, scale=1, **given).checks == []


def test_units_in_a_title(read):
    table = f"ISIN,Market Value\n{ALDER},12\n"
    assert read(f"Amounts in wan\n{table}", **SHARES).checks == ["unit_not_understood"]
    assert read(f"(Rs. in Lacs)\n{table}", **SHARES).column("market_value") == [12e5]


def test_a_unit_in_the_small_print_that_is_not_known_is_named(read):
    table = f"ISIN,Market Value\n{ALDER},12\n{BIRCH},5\n,\n"
    assert read(f"{table}All amounts are in hundreds of euros,\n", **SHARES).checks == ["unit_not_understood"]
    assert read(f"{table}Figures in italics are estimates,\n", **SHARES).checks == []
    known = read(f"{table}All amounts are in thousands of euros,\n", **SHARES)
    assert (known.column("market_value"), known.checks) == ([12_000, 5_000], [])


def test_a_row_that_may_be_part_of_another_is_named(read):
    table = f"ISIN,Name,Market Value\n{ALDER},Alder AG,100\n,of which on loan,40\n{BIRCH},Birch SA,200\n"
    assert warnings(read(table, **SHARES)) == ["assumed_values"]
    skipped = read(table, skip_rows={"Name": ["of which*"]}, **SHARES)
    assert (skipped.column("market_value"), warnings(skipped)) == ([100, 200], [])


def test_a_region_is_not_corporate_in_silence(read):
    assert len(warnings(read("Name,Market Value\nLand Hessen 1% 2029,5\n", **BONDS))) == 1
    assert warnings(read("Name,Market Value\nLand Securities plc 1% 2029,5\n", **BONDS)) == []


def test_multiples_inside_the_cells(read):
    table = 'Security,Market Value\nAlder,1.25BLN\nBirch,212.00MLN\nCedar,840000\nElm,"1,200.5 K"\n'
    assert read(table, **SHARES).column("market_value") == [1.25e9, 212e6, 840_000, 1_200_500]
    assert "'840M' is not a number" in read.refusal(table.replace("840000", "840M"), **SHARES)
    assert "multiple of their own" in read.refusal(table.replace("Value", "Value (m)"), **SHARES)
    assert read("name,evic\nAlder,1.5B\n", as_of=DAY, currency="EUR").cells("evic") == [1.5e9]


@pytest.mark.parametrize("row", ["CED,Cedar Co.,,", "NONEHELD,NONE HELD,-,-", "CED,Cedar Co.,,0"])
def test_a_row_that_holds_nothing_is_counted_where_the_rest_add_up(read, row):
    found = read(f"Ticker,Name,Weight,Shares\nALD,Alder,60%,1\n{row}\nBIR,Birch,40%,2\n", **SHARES)
    assert (found.column("weight"), found.checks) == ([0.6, 0.4], ["rows_left_out"])


def test_a_value_that_may_be_lost_still_stops_the_load(read):
    assert "has no value" in read.refusal("Ticker,Weight\nALD,60%\nCED,\nBIR,30%\n", **SHARES)
    table = f"ISIN,Name,Market Value\n{ALDER},Alder,6\n{BIRCH},Birch,\nNL000MADE039,Cedar,3\n"
    assert "has no value" in read.refusal(table, **SHARES)
    assert "has no value" in read.refusal(f"{table},Total,12\n", **SHARES)
    assert read(f"{table},Total,9\n", **SHARES).column("market_value") == [6, 3]


STATEMENT = (
    "ISIN,Name,Quantity,Market Value,% of NAV\n,Equities,,,\n,(a) Listed on an exchange,,,\n"
    f"{ALDER},Alder AG,100,6000,60\n,{{}},,,\n{BIRCH},{{}},50,3000,30\n,Sub Total,,9000,90\n,(b) Unlisted,,Nil,Nil\n"
    ",Cash,,1000,10\n,Grand Total,,10000,100\n,,,,\n,Notes,,,\n,Turnover ratio,0.31,,\n{}"
)


@pytest.mark.parametrize(
    "notes",
    [
        ",Swaps at notional value,,-2500,-25\n",
        ",Average maturity,,3 years\nOther,9\n",
        f"ISIN,Name,Market Value\n{ALDER},Alder AG,6000\n",
    ],
)
def test_a_statement_ends_at_its_grand_total(read, notes):
    found = read(STATEMENT.format("Banks", "Birch SA", notes), **GIVEN)
    assert lines(found) == [("equity", 6000), ("equity", 3000), ("cash", 1000)]
    assert warnings(found) == ["rows_past_the_last"]


def test_an_unknown_heading_may_end_the_class_above_it(read):
    found = read(STATEMENT.format("Velkakirjat", "Birch SA 2% 2031", ""), **GIVEN)
    assert (lines(found)[1], warnings(found)) == (("corporate_bond", 3000), ["asset_class_in_doubt"])


def test_a_heading_may_have_a_remark_and_a_sold_fund_is_no_heading(read):
    found = read("Name,Weight,Note\nEquities,,x\nAlder,60,x\nCash,,x\nAccount 1,40,x\n", **GIVEN)
    assert found.column("asset_class") == ["equity", "cash"]
    found = read("Name,Weight\nAlder,60\nRowan Growth Fund,\nBirch,40\n", **SHARES)
    assert found.column("asset_class") == ["equity", "equity"]


def test_a_header_that_comes_twice_matters_only_if_it_is_read(read):
    table = f"Name;ISIN;Gewinn;%;Heute;%;Wert\nAlder AG;{ALDER};300,00;30,00 %;13,00;1,01 %;1.300,00\n"
    assert lines(read(table, **SHARES)) == [("equity", 1300)]
    assert read("name,note,scope_1_tco2e,note\nAlder,a,5,b\n", as_of=DAY).cells("scope_1_tco2e") == [5]


def test_cusips_without_their_check_digit(read):
    found = read("name,cusip,scope_1_tco2e\nAlder,01234510,1\n", as_of=DAY)
    assert found.cells("cusip", "text_value") == ["012345104"]
    assert [*whole_cusips(["1234510", "12345A10"]).values()] == ["012345104", "12345A106"]
    assert whole_cusips(["12345104", "12345A106"])["12345104"] == "012345104"  # this one lost its zero
    assert whole_cusips(["0123May1", "12345A106"])["0123May1"] is None


@pytest.mark.parametrize("error", ['"$$ER: E100,UNKNOWN CODE"', "#N/A Invalid Security"])
def test_a_terminal_s_errors_are_no_figures(read, error):
    table = f"NAME,ISIN,2023,2024\n,,{error},\nALDER,{ALDER},11,10\nBIRCH,{BIRCH},8,{error}\n"
    found = read(table, kind="issuer_data", as_of=DAY, columns={"2024": "scope_1_tco2e"})
    assert (found.cells("scope_1_tco2e"), found.checks) == ([10], ["rows_left_out"])


def test_a_column_of_words_under_a_number_s_name_is_no_fault_of_one_cell(read):
    table = "Symbol,Name,Total ESG Risk score,Controversy Level\nALD,Alder,21.5,Low\nBIR,Birch,38,Significant\n"
    assert "`columns`" in read.refusal(table, as_of=DAY)


def workbook(path, **sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name.replace("_", " "))
        for row in [["Name", "Market Value"], *rows]:
            sheet.append(row)
    book.save(path)
    return path


def test_a_sheet_for_each_asset_class(read, tmp_path):
    sheets = {
        "UK_Equities": [["Alder", 6], ["Rowan World UCITS ETF", 2]],
        "Fixed_Income": [["Birch SA 2% 2031", 3], ["Romanian Government", 4]],
        "Cash": [["Account 1", 1]],
    }
    found = read.all(workbook(tmp_path / "a.xlsx", **sheets), nav=16, **GIVEN)
    assert [lines(each) for each in found] == [
        [("equity", 6), ("fund", 2)],
        [("corporate_bond", 3), ("sovereign_bond", 4)],
        [("cash", 1)],
    ]
    assert [each.column("part")[0] for each in found] == ["sheet uk equities", "sheet fixed income", "sheet cash"]
    assert ["navs" in each.tables for each in found] == [True, False, False] and not any(map(warnings, found))
    # A summary repeats the others, so no sheet is taken for a part, and the load refuses them as rivals.
    beside = read.all(workbook(tmp_path / "b.xlsx", Summary=[["All", 16]], **sheets), **GIVEN)
    assert {each.column("part")[0] for each in beside} == {None}


@pytest.mark.parametrize("amounts", ["100000,20000", "20000,30020", "30180,20000"])
def test_an_amount_is_not_the_number_of_a_field(read, amounts):
    found = read(f"issuer_id,as_of_date,scope_1_tco2e,scope_2_tco2e\nALDER,2024-12-31,{amounts}\n")
    assert found.delivery.kind == "issuer_data"
    assert found.cells("scope_1_tco2e") + found.cells("scope_2_tco2e") == [float(each) for each in amounts.split(",")]


def test_a_fault_of_every_row_is_not_mended_by_leaving_some_out(read):
    table = "check_name,subject,reason\n" + "".join(f"low_coverage,S{number},\n" for number in range(35))
    with pytest.raises(InputError, match="column reason") as caught:
        read(table)
    assert not caught.value.proposals
