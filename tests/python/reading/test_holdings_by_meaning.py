from datetime import date

import pytest
import xlsxwriter

from sfdr_warehouse.sources.holdings.class_words import public_issuer

GIVEN = {"portfolio": "P", "as_of": date(2024, 12, 31)}
IN_EUR = GIVEN | {"currency": "EUR"}


@pytest.mark.parametrize(
    ("title", "header", "share", "bond", "country"),
    [
        (
            "Holdings as of 31 Dec 2024",
            "Security Name;Asset Class;Country;Market Value (EUR)",
            "Equity",
            "Bonds",
            "Spain",
        ),
        (
            "Cartera a 31/12/2024",
            "Descripción;Tipo de activo;País;Valor de mercado €",
            "Acciones",
            "Renta fija",
            "España",
        ),
        ("Stichtag;31.12.2024", "Bezeichnung;Wertpapierart;Land;Kurswert in EUR", "Aktien", "Renten", "Spanien"),
        (
            "Inventaire au 31 déc. 2024",
            "Libellé;Classe d'actif;Pays;Valorisation EUR",
            "Actions",
            "Obligations",
            "Espagne",
        ),
        ("Dati al 31/12/2024", "Titolo;Tipologia;Paese;Controvalore (EUR)", "Azioni", "Obbligazioni", "Spagna"),
    ],
)
def test_five_languages(read, title, header, share, bond, country):
    rows = f"Alfa SA;{share};{country};1.000,50\nAlfa SA 2030;{bond};{country};20\nKingdom of Spain;{bond};{country};30"
    found = read(f"{title}\nPrinted 15/01/2025\n\n{header}\n{rows}\nTotal;;;1.050,50\n", portfolio="P")
    assert found.column("asset_class") == ["equity", "corporate_bond", "sovereign_bond"]
    assert found.column("market_value") == [1000.5, 20, 30]
    assert {(row["as_of_date"], row["currency"], row["country"]) for row in found.tables["holdings"]} == {
        (date(2024, 12, 31), "EUR", "ESP")
    }
    assert found.checks == []


def test_sections_and_subtotals(read):
    rows = "Equities,\nTotal SA,10\nBeta,20\nTotal Equities,30\nCash,\nCurrent account,5\nSubtotal,5\n,35\n"
    found = read("Name,Market Value\n" + rows, **IN_EUR)
    assert found.column("name") == ["Total SA", "Beta", "Current account"]
    assert (found.column("asset_class"), found.checks) == (["equity", "equity", "cash"], [])


def test_the_company_total_is_a_holding(read):
    assert read("Name,Country,Market Value\nBeta,Spain,10\nTotal,France,10\n", **IN_EUR).column("name") == [
        "Beta",
        "Total",
    ]


def test_a_total_that_disagrees_is_reported(read):
    found = read("Name,Market Value\nAlpha,1000\nBeta,2000\nTotal,4000\n", **IN_EUR)
    assert (found.column("market_value"), found.checks) == ([1000, 2000], ["total_mismatch"])


@pytest.mark.parametrize(
    ("content", "options", "said"),
    [
        ("Name,Market Value\nAlpha,\nBeta,2\n", IN_EUR, "row 2, column Market Value: The holding has no value"),
        ("Name,Market Value\nAlpha,1\nBeta Holdings,\n", IN_EUR, "row 3, column Market Value"),
        ("Name,Market Value\nAlpha,10\n,3\nBeta,20\n", IN_EUR, "row 3: The row has no identifier"),
        ("Name,Market Value,Market Currency\nAlpha,1,USD\n", GIVEN, "--currency"),
        ("Name,Market Value USD\nAlpha,1\n", IN_EUR, "The file says USD"),
        ("Name,Market Value,Currency\nAlpha,1,USD\nBeta,2,EUR\n", IN_EUR, "{Currency: nominal_currency}"),
        ("Name,Market Value\nAlpha,1\n", {"currency": "EUR", "as_of": date(2024, 1, 1)}, "--portfolio"),
        ("Name,Asset Class,Market Value\nAlpha,Tulips,1\n", IN_EUR | {"asset_class": "equity"}, "values: {asset_class"),
        ("Name,Asset Class,Market Value\nAlpha 2030,Fixed Income,1\n", IN_EUR, "--asset-class"),
        ("As of 30/06/2024\nName,Market Value\nAlpha,1\n", IN_EUR, "--as-of says"),
        ("As of 03/04/2024\nName,Market Value\nAlpha,1\n", {"portfolio": "P", "currency": "EUR"}, "--date-order"),
        ("AUM,EUR 5m\nName,Weight\nAlpha,1\n", GIVEN | {"nav": 9e6}, "--nav says"),
        ("Name,Weight\nAlpha,1\n", GIVEN | {"nav": 9e6}, "which currency the NAV"),
        ("Name,Weight\nAlpha,60%\nBeta,40\n", GIVEN, "no percent sign"),
    ],
)
def test_refusals(read, content, options, said):
    assert said in read.refusal(content, **options)


@pytest.mark.parametrize(
    ("rows", "options", "expected"),
    [
        # 100 x 10 is the value as it stands, or the value after conversion at 1.25.
        ("Quantity,Price\nAlpha,1000,USD,100,10\nBeta,1000,EUR,100,10", GIVEN, ["USD", "EUR"]),
        ("Quantity,Price\nAlpha,800,USD,100,10\nBeta,1000,EUR,100,10", IN_EUR, ["EUR", "EUR"]),
        ("Weight\nAlpha,800,USD,40\nBeta,1200,EUR,60", IN_EUR, ["EUR", "EUR"]),
        # 0.054% is shown as 0.05.
        ("Weight\nAlpha,54,USD,0.05\nBeta,99946,EUR,99.95", IN_EUR, ["EUR", "EUR"]),
        ("Weight\nAlpha,1000,USD,40\nBeta,1200,EUR,60", GIVEN, ["USD", "EUR"]),
    ],
)
def test_a_bare_currency_column_is_judged_by_the_other_figures(read, rows, options, expected):
    assert read("Name,Market Value,Currency," + rows, **options).column("currency") == expected


def test_values_in_thousands_and_short_positions(read):
    found = read("Name,Long/Short,Market Value (EUR '000),Shares\nAlpha,Long,2,5\nBeta,Short,1,4\n", **GIVEN)
    assert (found.column("market_value"), found.column("quantity")) == ([2000, -1000], [5, -4])


def test_a_list_of_funds_is_one_portfolio(read):
    found = read("Fund,Market Value\nAlpha,1\nBeta,2\n", asset_class="fund", **IN_EUR)
    assert (found.column("portfolio_id"), found.column("name")) == (["P", "P"], ["Alpha", "Beta"])


def test_classes_from_evidence(read):
    lines = {
        "Alpha,Fixed Income,Banking": "corporate_bond",
        "Alpha,Fixed Income,Treasury": "sovereign_bond",
        "European Investment Bank,Fixed Income,Financials": "supranational_bond",
        "Province of Nowhere,Fixed Income,Government Related": "sovereign_bond",
        "Nowhere Railways,Fixed Income,Government Related": "corporate_bond",
        "Commonwealth Bank of Nowhere,Fixed Income,": "corporate_bond",
        "Alpha Liquidity Fund,Money Market,": "fund",
        "EUR CASH,Money Market,": "cash",
        "Cash Converters,,": "equity",
        "US DOLLAR,,": "cash",
    }
    content = "Name,Asset Class,Sector,Market Value\n" + "".join(f"{line},1\n" for line in lines)
    assert read(content, asset_class="equity", **IN_EUR).column("asset_class") == list(lines.values())


def test_columns_and_values_map_anything_else(read):
    found = read(
        "Papier;Soort;Waarde;Munt;Kleur\nA1;Aandeel;1.000,5;USD;3\nA2;Staatslening;2,5;EUR;4\n",
        columns={"Papier": "security_id", "soort": "asset_class", "Waarde": "market_value", "Munt": "currency"},
        values={"asset_class": {"aandeel": "equity", "Staatslening": "sovereign_bond"}},
        **GIVEN,
    )
    assert (found.column("asset_class"), found.column("currency")) == (["equity", "sovereign_bond"], ["USD", "EUR"])
    assert (found.column("market_value"), found.delivery.ignored_columns) == ([1000.5, 2.5], ["Kleur"])


def test_a_nav_per_share_is_not_the_funds(read):
    assert "navs" not in read("NAV,101.25\nName,Weight\nAlpha,1\n", **IN_EUR).tables


def test_a_creation_basket_gives_weights(read):
    title = 'Fund CCY,USD\nAUM,"9,000,000.00"\n'
    found = read(title + "Components,Basket Shares,Fund CCY Market Value\nAlpha,3,30\nBeta,1,10\n", **GIVEN)
    assert (found.column("weight"), found.column("quantity")) == ([0.75, 0.25], [None, None])
    assert (found.column("nav", "navs"), found.column("currency", "navs")) == ([9e6], ["USD"])


def test_weights_displayed_as_percentages(read, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "top.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Name", "Weight (%)"])
        sheet.write_row(1, 0, ["Alpha", 0.25], book.add_format({"num_format": "0.00%"}))
    assert read(tmp_path / "top.xlsx", **GIVEN).column("weight") == [0.25]


def test_damaged_cusips(read):
    content = "Name,CUSIP,ISIN,Market Value\nA,37833100,,1\nB,37833101,,1\nC,3.45E+71,US345397E664,1\n"
    assert read(content, **IN_EUR).column("cusip") == ["037833100", None, "345397E66"]


def test_tpt(read):
    header = "1_Portfolio_id|4_Currency|5_NAV|6_Valuation_date|12_CIC_code|14_Code|17_Name|24_Market_valuation\n"
    classes = {"DE11": "sovereign_bond", "LU12": "supranational_bond", "XL21": "corporate_bond", "IE43": "fund"}
    classes |= {"XT71": "cash", "XLE2": "derivative", "XL51": "structured", "XT91": "real_estate"}
    found = read(header + "".join(f"F|EUR|80|2024-12-31|{cic}|X{cic}|Line|10\n" for cic in classes))
    assert (found.column("asset_class"), found.column("nav", "navs")) == (list(classes.values()), [80])


def test_names_and_codes_that_sound_like_totals(read):
    found = read("Ticker,Name,Market Value\nA,,100\nB,,50\nSUM,,70\n,Alpha Total,9\nTOTAL,,229\n", **IN_EUR)
    assert (found.column("market_value"), found.checks) == ([100, 50, 70, 9], [])


def test_the_sector_lands_as_written(read):
    rows = "Name,Sector,Asset Class,Market Value\nAlfa,Energy,Equity,1\nBeta,-,Equity,2\nGamma,Agency,Bond,3\n"
    found = read(rows, values={"sector": {"Agency": "sovereign_bond"}}, **IN_EUR)
    assert found.column("sector") == ["Energy", None, "Agency"]
    assert read("security_id,asset_class,sector\nA,equity,Energy\n").column("sector") == ["Energy"]


def test_a_company_named_with_its_state_is_not_the_state():
    assert public_issuer("Republic of Korea") == "sovereign_bond"
    assert public_issuer("Madeup Corp/Republic of Korea") is None
