"""Custodians' statements with subtotals, and units stated away from the header. Every table is made up."""

from datetime import date

import pytest

GIVEN = {"portfolio": "P", "as_of": date(2024, 12, 31)}
HEADER = "Name,ISIN,Market value (EUR)\n"
SAP, SIEMENS, BUND = "SAP,DE0007164600,5000\n", "Siemens,DE0007236101,1000\n", "Bund,DE0001102580,3000\n"


@pytest.mark.parametrize(
    "body",
    [
        f"Equities,,6000\n{SAP}{SIEMENS}Government bonds,,3000\n{BUND}Cash,,700\n",
        f"{SAP}{SIEMENS}Equities,,6000\n{BUND}Government bonds,,3000\nCash,,700\nTotal,,9700\n",
        f",Equities,6000\n{SAP}{SIEMENS},Government bonds,3000\n{BUND}Cash,,700\n",
        f"Listed equities,,6001\nGermany,,6001\n{SAP}{SIEMENS}Government bonds,,3000\nGermany,,3000\n{BUND}Cash,,700\n",
        f"Equities,,\n{SAP}{SIEMENS}Government bonds,,\n{BUND}Cash,,700\n",
    ],
    ids=["above", "below", "in the code's column", "nested and rounded", "headings and then cash"],
)
def test_subtotals_are_left_out_and_give_the_class(read, body):
    found = read(HEADER + body, **GIVEN)
    assert found.column("market_value") == [5000, 1000, 3000, 700]
    assert found.column("asset_class") == ["equity", "equity", "sovereign_bond", "cash"]
    assert not {"total_mismatch", "possible_subtotal"} & {*found.checks}


@pytest.mark.parametrize("label", ["Fondsvermögen", "Actif net", "Patrimonio netto", "Net asset value", "My fund"])
def test_the_sum_of_all_lines_is_no_holding(read, label):
    assert read(f"{HEADER}{SAP}{SIEMENS}{BUND}{label},,9000\n", **GIVEN).column("market_value") == [5000, 1000, 3000]


def test_cash_that_happens_to_equal_a_sum_stays(read):
    found = read(f"{HEADER}{SAP}{SIEMENS}{BUND}Cash,,9000\n", **GIVEN)
    assert (found.column("market_value"), found.checks) == ([5000, 1000, 3000, 9000], [])


@pytest.mark.parametrize("row", ["Equities,,6500\n", "Germany,,6000\n"])
def test_a_subtotal_that_is_not_proven_stays_with_a_warning(read, row):
    found = read(HEADER + SAP + SIEMENS + row + BUND, **GIVEN)
    assert (len(found.column("market_value")), found.checks) == (4, ["possible_subtotal"])


def test_german_statement(read):
    found = read(
        "Vermögensaufstellung per 31.12.2024\nDepot-Nr.;4711\nErstellt am;15.01.2025\n\n"
        "ISIN;Bezeichnung;Kurswert;\n;;in Whg.;in TEUR\nBörsengehandelte Aktien;;;\n"
        "JP3633400001;Toyota;314.600,00;1,93\nVerzinsliche Wertpapiere;;;\n"
        "DE0001102580;0% Bundesrep.Deutschland 22/32;3.000,00;3,00\nSonstige Verbindlichkeiten;;;\n"
        ";Gebühren;100,00-;0,10-\nFondsvermögen;;;4,83\n"
    )
    assert found.column("market_value") == pytest.approx([1930, 3000, -100])
    assert found.column("asset_class") == ["equity", "sovereign_bond", "cash"]
    assert (found.column("portfolio_id")[0], found.column("currency")[0], found.checks) == ("4711", "EUR", [])


@pytest.mark.parametrize(
    "title", ["Angaben in TEUR", "Cifras en miles de euros", "Holdings (in EUR '000)", "en K€", "In thousands of EUR"]
)
def test_scale_in_the_title(read, title):
    found = read(f"{title}\nName,ISIN,Market value,Total net assets,Fund currency\nSAP,DE0007164600,5,6,EUR\n", **GIVEN)
    assert (found.column("market_value"), found.column("nav", "navs")) == ([5000], [6000])


@pytest.mark.parametrize(
    "table",
    [
        "portfolio_id,as_of_date,nav,currency\nP,2024-12-31,5,EUR",
        "issuer_id,as_of_date,evic,currency\nA,2024-12-31,5,EUR",
    ],
)
def test_plain_amounts_under_a_scaled_title_are_refused(read, table):
    assert "whole units" in read.refusal(f"Amounts in EUR millions\n{table}\n")
    assert read(f"Amounts in EUR\n{table}\n").delivery.row_count == 1


def test_row_of_units_in_a_plain_file(read):
    table = "issuer_id,as_of_date,currency,scope_1_tco2e,evic\n,,,{}\nA,2024-12-31,EUR,5,200\n"
    assert read(table.format("t CO2e,EUR")).cells("evic") == read(table.format("-,-")).cells("evic") == [200]
    assert "this field is in tCO2e" in read.refusal(table.format("ktCO2e,EUR"))
    assert "whole units" in read.refusal(table.format("tCO2e,EUR m"))
    assert "another currency" in read.refusal(table.format("tCO2e,USD"))


def test_placeholders_for_an_isin_do_not_make_cash_a_share(read):
    found = read(
        "ShareClass ISIN;Constituent ISIN;SEDOL;Constituent Name;Constituent Weighting\n"
        "IE00BJ0KDQ92;DE0007164600;4846288;SAP;0.96\nIE00BJ0KDQ92;_CURRENCYEUR;;EURO CURRENCY;0.01\n"
        "IE00BJ0KDQ92;Unassigned;Unassigned;Swedish Krona;0.01\nIE00BJ0KDQ92;Unassigned;Unassigned;Japanese Yen;0.01\n"
        "IE00BJ0KDQ92;___ADI2V9YR9;;SOME INDEX MAR25;0.01\n",
        as_of=date(2024, 12, 31),
        asset_class="equity",
    )
    assert found.column("asset_class") == ["equity", "cash", "cash", "cash", "derivative"]
    assert (len({*found.column("security_id")}), found.checks) == (5, [])


def test_entity_in_any_case(read):
    found = read("portfolio_id,year,metric_id,value\nEntity,2023,T1.2,5\n")
    assert found.column("portfolio_id") == ["ENTITY"]


def test_the_closing_rows_of_a_statement(read):
    found = read(
        f"{HEADER}{SAP}Übertrag,,5000\nÜbertrag,,5000\n{SIEMENS}Altri,,50\nWertpapiervermögen,,6050\nStückzinsen,,5\n"
        "Fondsvermögen,,6055\nAnteilwert,,60.55\nUmlaufende Anteile,,100\n",
        asset_class="equity",
        **GIVEN,
    )
    assert (found.column("market_value"), found.checks) == ([5000, 1000, 50, 5], [])
    assert found.column("asset_class") == ["equity", "equity", "equity", "cash"]


def test_value_in_the_portfolios_currency_wins(read):
    header = "Libellé;Code ISIN;Devise;Valorisation en devise;Valorisation en devise du portefeuille\n"
    found = read(f"{header}Toyota;JP3633400001;JPY;314600,00;1930,00\n", currency="EUR", **GIVEN)
    assert (found.column("market_value"), found.column("currency")) == ([1930], ["EUR"])


def test_weights_beside_values_show_a_cut_file(read):
    table = "Name,ISIN,Market value EUR,Weight\nSAP,DE0007164600,600,{}\nSiemens,DE0007236101,400,{}\n"
    assert read(table.format(60, 40), **GIVEN).checks == []
    [finding] = read(table.format(30, 20), **GIVEN).delivery.findings
    assert "are 50% of it" in finding.message


@pytest.mark.parametrize("label", ["Actif géré", "Verwaltetes Vermögen"])
def test_fund_size_in_french_and_german_titles(read, label):
    found = read(f"{label};1.012,55 Mio. EUR\n\nISIN;Name;Weight\nDE0007164600;SAP;100%\n", **GIVEN)
    assert found.column("nav", "navs") == pytest.approx([1_012_550_000])
