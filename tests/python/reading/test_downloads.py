"""Made-up holdings in the shapes that publishers, brokers and filings give them."""

from datetime import date

import pytest
import xlsxwriter

from sfdr_warehouse.reading import country_code

GIVEN = {"portfolio": "P", "as_of": date(2024, 12, 31)}
IN_EUR = GIVEN | {"currency": "EUR"}
EQUITY = {"asset_class": "equity"}


def lines(found, *names):
    return list(zip(*map(found.column, names), strict=True))


@pytest.mark.parametrize(
    ("name", "word", "expected"),
    [
        ("ISHARES MSCI EXAMPLIA UCITS ETF", "Equity", "fund"),
        ("ISHARES $ EXAMPLE CORP BOND", "Fixed Income", "fund"),
        ("ISHARES PHYSICAL GOLD ETC", "Equity", "other"),
        ("VANGUARD INTERNATIONAL SEMICONDUCTOR", "Equity", "equity"),
        ("EXAMPLE ETF MAR25", "Futures", "derivative"),
    ],
)
def test_a_fund_is_a_fund_whatever_the_file_calls_it(read, name, word, expected):
    found = read(f"Name,Asset Class,Market Value\nAlpha Corp,Equity,7\n{name},{word},3\n", **IN_EUR)
    assert found.column("asset_class") == ["equity", expected]


def test_the_plain_layout_keeps_its_class_with_a_warning(read):
    found = read("security_id,name,asset_class,market_value\nA,Example UCITS ETF,equity,1\n", **IN_EUR)
    assert (found.column("asset_class"), found.checks) == (["equity"], ["asset_class_in_doubt"])


def test_a_line_beats_the_default_class(read):
    expected = {
        "Alfa": "equity",
        "3M Co": "equity",
        "Gamma Inc 5.5% Pfd 2030": "equity",
        "Beta Hypotek AB 1.5% 16-09-2029": "corporate_bond",
        "Delta AB FRN 270301": "corporate_bond",
        "Italy Buoni Poliennali Del T 1.1% 15-05-2033": "sovereign_bond",
        "DBR 2.3 02/15/33": "sovereign_bond",
        "Spain 3.25% 2034": "sovereign_bond",
        "Example World UCITS ETF": "fund",
        "ALFA 17JAN25 200 C": "derivative",
    }
    found = read("Name,Market Value\n" + "".join(f"{name},1\n" for name in expected), **IN_EUR, **EQUITY)
    assert dict(lines(found, "name", "asset_class")) == expected
    assert "asset_class_in_doubt" not in found.checks


@pytest.mark.parametrize(
    ("row", "expected"),
    [("Epsilon,2.5,2030-01-15,1", "corporate_bond"), ("Epsilon 4%,,,1", "equity"), ("Epsilon Fund,,,1", "equity")],
)
def test_doubt_about_the_default_class_is_a_warning(read, row, expected):
    found = read(f"Name,Coupon (%),Maturity,Market Value\nAlfa,,,5\n{row}\n", **IN_EUR, **EQUITY)
    assert found.column("asset_class") == ["equity", expected]
    assert "asset_class_in_doubt" in found.checks


def test_the_swedish_register_counts_shares_and_not_bonds(read):
    header = "Tillgångsslag_enligt_LVF_5_kap,Instrumentnamn,Bransch,Antal,Marknadsvärde\n"
    rows = "ÖverlåtbartVärdepapper,Alfa,Finans,100,500\nÖverlåtbartVärdepapper,Beta Hypotek 1588,Finans,Saknad,300\n"
    assert read(header + rows, **GIVEN, **EQUITY).column("asset_class") == ["equity", "corporate_bond"]


@pytest.mark.parametrize(
    "header",
    [
        "Issuer,Class,Cusip,Value,PutCall,SharesPrnAmount,Type",
        "NAMEOFISSUER,TITLEOFCLASS,CUSIP,VALUE,PUTCALL,SSHPRNAMT,SSHPRNAMTTYPE",
        "Issuer,Class,Cusip,Value,Right,SharesPrnAmount,SH/PRN",
    ],
)
def test_form_13f(read, header):
    rows = (
        "ALPHA CORP,COM,000360206,1000,,10,SH\nALPHA CORP,COM,000360206,5000,Put,50,SH\n"
        "BETA INC,NOTE 2.500% 3/1,000361AB1,70,,80,PRN\nISHARES TR,EXAMPLE IDX,000362103,9,,1,SH\n"
    )
    found = read(f"{header}\n{rows}", **GIVEN, currency="USD")
    assert lines(found, "security_id", "asset_class", "quantity", "nominal") == [
        ("000360206", "equity", 10, None),
        ("000360206:put", "derivative", 50, None),
        ("000361AB1", "corporate_bond", None, 80),
        ("000362103", "fund", 1, None),
    ]
    assert "option_value_in_doubt" in found.checks


def test_form_n_port(read):
    found = read(
        "name,cusip,balance,units,curCd,valUSD,pctVal,payoffProfile,assetCat,issuerCat,invCountry\n"
        "Alpha,000000000,10,NS,JPY,700,70,Long,EC,CORP,JP\nBeta,000000000,5,NS,EUR,100,10,Short,EC,CORP,DE\n"
        "Examplia,N/A,400,PA,EUR,400,40,Long,DBT,NUSS,FR\n",
        **GIVEN,
    )
    assert lines(found, "security_id", "market_value", "currency", "quantity") == [
        ("Alpha:JPN", 700, "USD", 10),
        ("Beta:DEU", -100, "USD", -5),
        ("Examplia:FRA:sovereign_bond", 400, "USD", None),
    ]


def test_lots_under_summaries_in_each_line_s_currency(read):
    found = read(
        "CurrencyPrimary,FXRateToBase,AssetClass,Description,Quantity,PositionValue,PercentOfNAV,LevelOfDetail,Weight\n"
        "EUR,1,STK,ALPHA AG,100,1000,50.00,SUMMARY,0.0\nEUR,1,STK,ALPHA AG,100,1000,,LOT,0.0\n"
        "JPY,0.00625,STK,BETA KK,100,160000,50.00,SUMMARY,0.0\nEUR,1,STK,GAMMA AG,1,5,,LOT,0.0\n",
        **IN_EUR,
    )
    assert lines(found, "market_value", "currency") == [(1000, "EUR"), (160000, "JPY"), (5, "EUR")]


def test_a_broker_s_statement_of_many_tables(read):
    found = read(
        'Statement,Header,Field Name,Field Value\nStatement,Data,Period,"December 31, 2024"\n'
        "Open Positions,Header,DataDiscriminator,Asset Category,Currency,Symbol,Quantity,Close Price,Value\n"
        "Open Positions,Data,Summary,Stocks,USD,ALP,10,6,60\nOpen Positions,Data,Lot,Stocks,USD,ALP,10,6,60\n"
        "Open Positions,Total,,Stocks,USD,,,,60\n"
        "Dividends,Header,Currency,Date,Amount\nDividends,Data,USD,2024-05-15,2\n",
        portfolio="P",
    )
    assert lines(found, "ticker", "market_value", "as_of_date") == [("ALP", 60, date(2024, 12, 31))]
    assert "sheet_not_read" in found.checks


def test_a_column_that_changes_a_row_is_known_by_its_cells(read):
    found = read("Name,Direction,Market Value\nAlpha,Long,7\nBeta,Short,3\n", **IN_EUR)
    assert found.column("market_value") == [7, -3]
    found = read("Name,Side,Market Value\nAlpha,Long,7\nBeta,Borrowed,3\n", **IN_EUR)
    assert found.checks == ["column_not_understood"]
    table = "Name,Denomination,Market Value,Weight\nAlpha,EUR,100,50\nBeta,JPY,{},50\n"
    assert read(table.format(16000), **IN_EUR).column("currency") == ["EUR", "JPY"]
    assert read(table.format(100), **IN_EUR).column("currency") == ["EUR", "EUR"]
    assert "column Denomination" in read.refusal("Name,Denomination,Market Value\nAlpha,EUR,1\nBeta,JPY,2\n", **IN_EUR)


def test_a_cash_account_at_a_broker_is_no_asset_class(read):
    found = read("Symbol,Description,Current Value,Type\nALP,ALPHA INC,$100.00,Cash\n", **GIVEN, **EQUITY)
    assert found.column("asset_class") == ["equity"]


def test_trades_are_not_holdings(read):
    assert "lists trades" in read.refusal("Product,ISIN,Waarde,Order ID\nAlpha,DE000TST0014,5,a1\n", **IN_EUR)


def test_cash_without_a_code_or_a_name(read):
    rows = "Full name;ISIN;Weight\nALPHA AG;DE000TST0014;0,602\nBETA AG;DE000TST0022;0,4\n"
    rows += "Cash and/or Derivatives;;-0,002\n"
    assert read(rows, **GIVEN, **EQUITY).column("asset_class") == ["equity", "equity", "cash"]
    rows = "Name;Anlageklasse;Währung;Gewichtung\nALPHA;EQUITY;EUR;0,9994\n;CASH;EUR;0,0003\nFUT;FUTURE;EUR;0,0003\n"
    assert lines(read(rows, **GIVEN), "security_id", "weight")[1] == ("EUR:cash", 0.0003)


def test_a_future_without_a_weight_is_reported(read):
    found = read("Name,Type of Security,Weighting\nALPHA,Azioni,1\nINDEX FUT MAR25,Future,N/A\n", **GIVEN)
    assert (found.column("weight"), found.checks) == ([1], ["line_without_value"])


def test_dashes_and_an_empty_column_of_values(read):
    found = read("Name,Market Value,Weight\nAlpha,,60\n-,-,-\n----,,\nBeta,-,40\n", **GIVEN)
    assert (found.column("weight"), found.checks) == ([0.6, 0.4], ["values_missing"])


def test_small_print_over_several_cells(read):
    prose = "This made-up paragraph stands for the small print that follows the table"
    rows = f"Name,Ticker,Weight,Shares\nAlpha,ALP,60,1\nBeta,BET,40,2\n,,,\n{prose},,,\n"
    rows += "Read the leaflet by clicking,here,,\n"
    assert read(f"{rows}{prose},and it runs on,,\n", **GIVEN).column("name") == ["Alpha", "Beta"]


@pytest.mark.parametrize(
    "header",
    [
        "Product,Symbool/ISIN,Aantal,Slotkoers,Lokale waarde,,Waarde in EUR",
        "Producto,Symbol/ISIN,Cantidad,Precio de,Valor local,,Valor en EUR",
        "Produkt,Symbol/ISIN,Anzahl,Schlußkurs,Wert,,Wert in EUR",
    ],
)
def test_a_dutch_broker(read, header):
    rows = 'CASH & CASH FUND & FTX CASH (USD),,,,USD,"11,00","10,00"\n'
    rows += 'ALPHA AG,DE000TST0014,10,"20,00",EUR,"200,00","200,00"'
    found = read(f"{header}\n{rows}\n", **GIVEN, **EQUITY)
    assert lines(found, "asset_class", "isin", "market_value", "currency") == [
        ("cash", None, 10, "EUR"),
        ("equity", "DE000TST0014", 200, "EUR"),
    ]


def test_names_of_countries():
    names = {"Paesi Bassi (Olanda)": "NLD", "Verenigd Koninkrijk": "GBR", "Corea (Sud)": "KOR", "Corea (Nord)": "PRK"}
    names |= {
        "Bundesrepublik Deutschland": "DEU",
        "Korea, Republik": "KOR",
        "China (Taiwan)": "TWN",
        "Mali/Niger": None,
    }
    assert {name: country_code(name) for name in names} == names


BY_CLASS = [
    ["Example ETF (XMPL)"],
    ["Equity", "as of 12/31/2024"],
    ["", "SEDOL", "HOLDINGS", "% OF FUNDS*", "COUNTRY", "MARKET VALUE*", "SHARES"],
    ["", "B000019", "Alpha Ltd.", "89.00%", "CN", 8900.125, 100],
    [],
    ["Fixed income", "as of 12/31/2024"],
    ["", "SEDOL", "HOLDINGS", "MARKET VALUE*", "% OF FUNDS*", "FACE AMOUNT", "COUPON", "MATURITY DATE"],
    ["", "B000020", "TREASURY BILL", 1000, "10.00%", 1010, "<0.01%", "03/15/2025"],
    [],
    ["Short-term reserves", "as of 12/31/2024"],
    ["", "SEDOL", "HOLDINGS", "% OF FUNDS*", "FACE AMOUNT"],
    ["", "---", "US Dollar", "1.00%", 100],
]


@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_a_table_for_each_asset_class(read, tmp_path, form):
    content = "".join(",".join(map(str, row)) + "\n" for row in BY_CLASS)
    if form == "xlsx":
        with xlsxwriter.Workbook(content := tmp_path / "book.xlsx") as book:
            sheet = book.add_worksheet()
            for at, row in enumerate(BY_CLASS):
                sheet.write_row(at, 0, row)
    assert lines(read(content, portfolio="P", currency="USD"), "source_row", "asset_class", "market_value") == [
        (4, "equity", 8900.125),
        (8, "sovereign_bond", 1000),
        (12, "cash", 100),
    ]


TITLED = 'Fund Name:,{}\nFund Holdings as of,"Dec 31, 2024"\n\nName,Asset Class,Market Value,Weight (%)\n{}\n\n'


def test_a_second_table_that_looks_through_the_first_is_left_out(read):
    first = TITLED.format("A", "EXAMPLE COUNTRY ETF,Equity,990,99\nUSD CASH,Cash,10,1")
    found = read(first + TITLED.format("A", "ALPHA PLC,Equity,990,99\nUSD CASH,Cash,10,1"), currency="USD")
    assert (found.column("market_value"), found.checks[-1]) == ([990, 10], "second_table_left_out")
    assert "second table" in read.refusal(first + TITLED.format("A", "ALPHA PLC,Equity,500,100"), currency="USD")


def test_a_table_for_each_fund(read):
    both = TITLED.format("A", "Alpha,Equity,5,100") + TITLED.format("B", "Beta,Equity,7,100")
    found = read.all(both, currency="USD")
    assert [lines(each, "portfolio_id", "market_value") for each in found] == [[("A", 5)], [("B", 7)]]


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("Name,Ticker,Market Value\nAlpha,A,5\n\nName,Ticker,Market Value,Shares\nAlpha,A,5,1\nBeta,B,2,1\n", IN_EUR),
        ("Name,Ticker,Market Value\nAlpha,A,5\n\nPair,Rate,Source\nEURUSD,1.1,Bank\n", IN_EUR),
        ("date,currency,per_eur\n2024-12-31,USD,1.04\n\nportfolio_id,as_of_date,nav\nP,2024-12-31,5\n", {}),
    ],
)
def test_a_second_table_is_named_as_the_cause(read, content, options):
    assert "second table" in read.refusal(content, **options)


def test_a_list_of_companies_is_not_told_to_add_values(read):
    assert "market_value" not in read.refusal("Company Name,ISIN,Country,Verdict\nAlpha,DE000TST0014,Germany,Fine\n")


@pytest.mark.parametrize(
    ("header", "value"),
    [("Outstanding ($B)", 617e9), ("Outstanding (USD bn)", 617e9), ("Held (x$1000)", 617e3), ("Class B held", 617)],
)
def test_the_unit_of_a_mapped_value(read, header, value):
    found = read(f"ISIN,{header}\nDE000TST0014,617\n", columns={header: "market_value"}, currency="USD", **GIVEN)
    assert found.column("market_value") == [value]


@pytest.mark.parametrize(
    ("header", "field", "cell", "value"),
    [
        ("Revenue (USD m)", "revenue", "383285", 383285e6),
        ("Scope 1 (kt CO2e)", "scope_1_tco2e", "55.2", 55200),
        ("Scope 1 (MtCO2e)", "scope_1_tco2e", "2", 2e6),
        ("Scope 1 (tCO2e)", "scope_1_tco2e", "2", 2),
        ("Energy (MWh)", "energy_consumed_gwh", "1500", 1.5),
        ("Pay gap (%)", "gender_pay_gap", "12", 0.12),
        ("Pay gap (%)", "gender_pay_gap", "12%", 0.12),
    ],
)
def test_the_unit_of_a_mapped_field(read, header, field, cell, value):
    found = read(f"isin,as_of_date,{header}\nDE000TST0014,2024,{cell}\n", columns={header: field})
    assert found.cells(field) == [pytest.approx(value)]


@pytest.mark.parametrize(
    ("header", "field", "said"),
    [
        ("Scope 1 (t/EUR m)", "scope_1_tco2e", "cannot be turned into tCO2e"),
        ("Scope 1 (MWh)", "scope_1_tco2e", "cannot be turned into tCO2e"),
        ("Scope 1 (MT)", "scope_1_tco2e", "metric tons or megatonnes"),
        ("Revenue (USD m)", "revenue", "The header says USD"),
    ],
)
def test_a_mapped_unit_that_does_not_fit_is_refused(read, header, field, said):
    assert said in read.refusal(
        f"isin,as_of_date,{header}\nDE000TST0014,2024,1\n", columns={header: field}, currency="EUR"
    )


def test_the_unit_of_a_mapped_nav(read):
    found = read("portfolio_id,as_of_date,Size (EUR m)\nP,2024-12-31,2.5\n", columns={"Size (EUR m)": "nav"})
    assert lines(found, "nav", "currency") == [(2.5e6, "EUR")]


def test_a_dutch_statement(read):
    found = read(
        "Peildatum;31-12-2024\nNaam;Beleggingscategorie;Land;Marktwaarde (EUR)\nAlfa NV;Aandelen;Duitsland;900,00\n"
        "Nederland 2,5% 2033;Obligaties;Nederland;100,00\nTotaal;;;1.000,00\n",
        portfolio="P",
    )
    assert lines(found, "asset_class", "country") == [("equity", "DEU"), ("sovereign_bond", "NLD")]


def test_a_custodian_s_tables_with_their_totals(read):
    found = read(
        "Depot per 31.12.2024\nAktien\nISIN;Bezeichnung;Stück;Kurswert EUR\nDE000TST0014;Alfa;10;100,00\n"
        "Summe Aktien;;;100,00\n\nRenten\nISIN;Bezeichnung;Kupon;Nominal;Kurswert EUR\n"
        "DE000TST0022;Bundesanleihe;2,0;100;90,00\nSumme Renten;;;;90,00\n\n"
        "Liquidität\nBezeichnung;Kurswert EUR\nKontokorrent;10,00\nGesamtvermögen;200,00\n",
        portfolio="P",
    )
    assert lines(found, "asset_class", "market_value") == [("equity", 100), ("sovereign_bond", 90), ("cash", 10)]
    assert found.checks == []


def test_dashes_for_a_name(read):
    found = read("Name,ISIN,Weight\nAlpha,DE000TST0014,99.9\n-,-,0.1\n--,--,0.00\n", **GIVEN, **EQUITY)
    assert (found.column("asset_class"), found.checks) == (["equity", "other"], ["line_without_name"])


@pytest.mark.parametrize(("value", "checks"), [(16000, ["assumed_currency"]), (100, [])])
def test_values_that_look_local_are_a_warning(read, value, checks):
    rows = f"Name,Quantity,Price,Market Value,Local Currency\nAlpha,10,10,100,EUR\nBeta,10,1600,{value},JPY\n"
    assert read(rows, **IN_EUR).checks == checks


def test_a_control_character_in_a_workbook_s_numbers(read, tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "book.xlsx") as book:
        sheet = book.add_worksheet()
        for at, row in enumerate([("Name", "Market Value"), ("Alpha", 1), ("Beta", "\x1fnone")]):
            sheet.write_row(at, 0, row)
    assert "'none' is not a number" in read.refusal(path, **IN_EUR)
