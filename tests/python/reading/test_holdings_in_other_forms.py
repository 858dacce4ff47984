"""Units, signs, headings and classes where a statement puts them in less usual places."""

from datetime import date

import pytest

GIVEN = {"portfolio": "P", "as_of": date(2024, 12, 31)}
SHARES = GIVEN | {"asset_class": "equity"}
SAP, ASML = "DE0007164600", "NL0010273215"


def lines(read):
    return list(zip(read.column("asset_class"), read.column("market_value"), strict=True))


@pytest.mark.parametrize(
    ("header", "value"),
    [("Bestand_TEUR", 2e3), ("ValueEURm", 2e6), ("Encours (Md€)", 2e9), ("Importe (miles de millones)", 2e9)],
)
def test_the_unit_of_a_mapped_header(read, header, value):
    found = read(f"Name,{header}\nA,2\n", columns={header: "market_value"}, currency="EUR", **SHARES)
    assert found.column("market_value") == [value]


@pytest.mark.parametrize(
    ("header", "currency", "value"), [("Market Value (GBp)", "GBP", 2), ("Marknadsvärde (tkr)", "SEK", 200_000)]
)
def test_the_unit_of_a_known_header(read, header, currency, value):
    assert read(f"Name,{header}\nA,200\n", currency=currency, **SHARES).column("market_value") == [value]


@pytest.mark.parametrize(
    ("note", "value", "checks"),
    [("All amounts in thousands of EUR.", 5000, []), ("Market cap figures in millions.", 5, ["assumed_values"])],
)
def test_a_unit_in_the_small_print(read, note, value, checks):
    found = read(f"Name,ISIN,Market Value EUR\nSAP,{SAP},5\n\n{note}\n", **SHARES)
    assert (found.column("market_value"), found.checks) == ([value], checks)


@pytest.mark.parametrize(
    ("header", "held", "owed"), [("Asset/Liability", "A", "L"), ("A/L", "A", "L"), ("Book", "Asset", "Liability")]
)
def test_liabilities_are_negative(read, header, held, owed):
    found = read(f"Name,{header},Market Value EUR\nSAP,{held},9\nOverdraft,{owed},2\n", **SHARES)
    assert lines(found) == [("equity", 9), ("cash", -2)]


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("S/H", "HS"),
        ("Level", "12"),
        ("Look-through", "NY"),
        ("Direction", ["1", "-1"]),
        ("Strike", ["", "200"]),
        ("Unit", ["EUR m", "EUR k"]),
    ],
)
def test_a_column_of_unclear_effect_is_told(read, header, cells):
    table = f"Name,{header},Market Value EUR\nA,{cells[0]},9\nB,{cells[1]},2\n"
    assert read(table, **SHARES).checks == ["column_not_understood"]
    assert not read(table, columns={header: "ignore"}, **SHARES).checks


def test_headings_of_sides_and_countries(read):
    rows = "Long positions,\nGermany,\nSAP,9\nSecurities sold short,\nASML,4\nCash,2\n"
    assert lines(read(f"Name,Market Value EUR\n{rows}", **SHARES)) == [("equity", 9), ("equity", -4), ("cash", 2)]


def test_an_unknown_heading_is_named_and_can_be_translated(read):
    table = "Name,Market Value EUR\nBonds,\nAcme AG 1% 2030,9\nParticipations,\nSAP,4\n"
    assert "{'Participations': ...}" in read.refusal(table, **GIVEN)
    found = read(table, values={"asset_class": {"Participations": "equity"}}, **GIVEN)
    assert lines(found) == [("corporate_bond", 9), ("equity", 4)]


def test_balances_in_the_column_of_isins(read):
    rows = f"Actions;;\n{SAP};SAP;9\nDettes;;-2\nComptes financiers;;3\n"
    found = read(f"Code ISIN;Libellé;Valeur boursière (EUR)\n{rows}", **GIVEN)
    assert (lines(found), found.checks) == ([("equity", 9), ("cash", -2), ("cash", 3)], [])


def test_classes_under_an_unknown_header(read):
    found = read("Name,Kategorie,Market Value EUR\nA,Aktien,9\nB,Fonds,2\n", **SHARES)
    assert found.column("asset_class") == ["equity", "fund"]


def test_a_class_in_several_words(read):
    classes = {
        "Inflation Linked Government Bond": "sovereign_bond",
        "Government Guaranteed Bond": "corporate_bond",
        "Floating Rate Note": "corporate_bond",
        "Credit Linked Note": "structured",
        "Government Bond Future": "derivative",
        "Corporate Bond Fund": "fund",
        "Namensaktien": "equity",
        "Term Loan": "corporate_bond",
    }
    rows = "".join(f"Acme {at} AG,{word},{at + 1}.1\n" for at, word in enumerate(classes))
    assert read(f"Name,Asset Class,Market Value EUR\n{rows}", **GIVEN).column("asset_class") == [*classes.values()]


def test_names_that_are_no_shares(read):
    classes = {
        "X MSCI WORLD 1C": "fund",
        "ACME 2.875 2029": "corporate_bond",
        "SPAIN 3.25 04/34": "sovereign_bond",
        "Accrued fees": "cash",
        "Dividends receivable": "cash",
        "Variation margin": "cash",
        "MSCI INC": "equity",
    }
    rows = "".join(f"{name},{at + 1}.1\n" for at, name in enumerate(classes))
    assert read(f"Name,Market Value EUR\n{rows}", **SHARES).column("asset_class") == [*classes.values()]


def test_a_state_among_shares_is_doubted(read):
    assert read("Name,Market Value EUR\nBUNDESREPUB. DEUTSCHLAND,9\n", **SHARES).checks == ["asset_class_in_doubt"]


def test_a_put_does_not_take_the_code_of_a_share_that_the_file_lacks(read):
    found = read(f"Name,ISIN,Asset Class,Put/Call,Market Value EUR\nASML,{ASML},Equity,Put,9\n", **GIVEN)
    assert found.column("security_id") == [f"{ASML}:put"]


def test_lines_that_only_the_benchmark_holds_are_left_out(read):
    found = read("Name,Benchmark Weight,Weight (bps)\nA,4000,10000\nB,6000,\n", **SHARES)
    assert found.column("weight") == [1]


def test_a_tpt_with_its_numbers_above_its_names(read):
    names = "Portfolio identifying data;Currency;Valuation date;CIC code of the instrument;Code;Market valuation"
    row = f"F;EUR;2024-12-31;DE31;{SAP};9"
    assert lines(read(f"1;4;6;12;14;24\n{names}\n{row}\n")) == [("equity", 9)]


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("Portfolio_identifying_data;CIC_code_of_the_instrument\nF;DE31\n", "TPT"),
        ("00001_EMT_Version;00010_Financial_Instrument_Identifying_Data\nV4;F\n", "EMT"),
        ("".join(f"200{at}0_Financial_Instrument_Field;{at}\n" for at in range(6)), "Transpose"),
        ("Country Name,Country Code,Series Name,2023 [YR2023]\nFrance,FRA,GDP,3\n", "lacks Series Code"),
    ],
)
def test_a_known_file_in_an_unreadable_form_is_called_by_its_name(read, table, said):
    assert said in read.refusal(table)


@pytest.mark.parametrize(
    ("title", "value"),
    [
        ("Portfolio valuation (EUR '000)", 5e3),
        ("Currency:,TEUR", 5e3),
        ("Unit: EUR million", 5e6),
        ("(000's omitted)", 5e3),
        ("Bedragen x € 1.000", 5e3),
        ("Growth Fund (M EUR)", 5),
        ("Average market cap (in EUR m),120", 5),
        ("Fund size (EUR mn)", 5),
    ],
)
def test_a_unit_in_the_title(read, title, value):
    found = read(f"{title}\nName,ISIN,Market Value\nSAP,{SAP},5\n", currency="EUR", **SHARES)
    assert found.column("market_value") == [value]


@pytest.mark.parametrize(("header", "long", "short"), [("Is Short", "N", "Y"), ("Kauf/Verkauf", "Kauf", "Verkauf")])
def test_other_marks_of_a_short_line(read, header, long, short):
    found = read(f"Name,{header},Market Value EUR\nA,{long},9\nB,{short},2\n", **SHARES)
    assert (found.column("market_value"), found.checks) == ([9, -2], [])


def test_a_second_column_of_classes_refines_the_first(read):
    rows = "A,Equity,Common Stock,,1.1\nB,Equity,ETF,,2\nC,Equity,Index Future,,4\nD,Equity,,Exchange Traded Funds,8\n"
    rows += "E,Fixed Income,Government Bond,,16\nEuropean Investment Bank,Fixed Income,Government Bond,,32\n"
    found = read(f"Name,Asset Class,Security Type,Sector,Market Value EUR\n{rows}", **GIVEN)
    assert found.column("asset_class") == [
        "equity",
        "fund",
        "derivative",
        "fund",
        "sovereign_bond",
        "supranational_bond",
    ]
