from datetime import date

import pytest

from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.sources import explaining_kinds

HOLDINGS = "portfolio_id,as_of_date,security_id,market_value,currency,"


@pytest.mark.parametrize(
    ("kind", "content", "column", "expected"),
    [
        ("securities", "security_id,asset_class,country\nA,sovereign_bond,NA\nA,sovereign_bond,NA", "country", "NAM"),
        ("securities", "security_id,bond_label,is_eu_green_bond\nA,Green,yes", "is_eu_green_bond", True),
        ("portfolios", "portfolio_id,kind\nP,Mandate", "kind", "mandate"),
        ("navs", "Cartera;Fecha;NAV;Divisa\nP;31/12/2024;1.500.000,5;eur", "nav", 1_500_000.5),
        ("prices", "security_id,as_of_date,price,currency\nA,2024-12-31,12.125,EUR", "price", 12.125),
        ("fx_rates", "date,currency,per_eur\n2024-12-31,TWD,34.05", "source", "plain"),
        ("vendor_mappings", "source,column_name,field\nAcme,Scope 1 (t),scope_1_tco2e", "column_name", "scope_1_t"),
        ("code_words", "code_list,word,value\ntrue_false,N/A,", "word", "n/a"),
        ("coverage_minimums", "metric_id,minimum_coverage\nt1.2,60%", "minimum_coverage", 0.6),
        ("revenue_themes", "field,objective\nrevenue_share_basic_needs,none", "objective", "none"),
        ("pai_limits", "metric_id,test,threshold\nT1.3,highest in sector,0.1", "test", "highest_in_sector"),
        ("pai_limits", "portfolio_id,metric_id,test\nP,T1.10,off", "test", "off"),
        ("fund_policies", "portfolio_id;social_revenue_threshold\nP;0,1", "social_revenue_threshold", 0.1),
        ("fund_policies", "portfolio_id,step_1_exclusions\nP,none", "step_1_exclusions", "none"),
        ("commitments", "portfolio_id,minimum_sustainable\nP,0.2", "minimum_sustainable", 0.2),
        ("commitments", "portfolio_id,minimum_taxonomy,taxonomy_kpi\nP,5%,CapEx", "taxonomy_kpi", "capex"),
        ("name_terms", "term,category\nOcean*,Environmental", "category", "environmental"),
        ("name_terms", "portfolio_id,category\nP,none", "category", "none"),
        ("portfolios", "portfolio_id,name,category\nP,Green,Equity", "name", "Green"),
        ("waivers", "check_name,year,reason\nanything,2024,Agreed by the committee", "year", 2024),
        ("published_figures", "portfolio_id,year,metric_id,value\nENTITY,2023,T1.2,80.5", "value", 80.5),
        ("statement_texts", 'section,text\nsummary,"One, two.\n\nThree."', "text", "One, two.\n\nThree."),
        ("eet_fields", "field,value\n00020_EET_Producer_Name,N/A", "value", "N/A"),
    ],
)
def test_each_kind_is_recognised_and_typed(read, kind, content, column, expected):
    found = read(content)
    assert (found.delivery.kind, found.column(column)) == (kind, [expected])
    assert explaining_kinds(read.folder / "input.csv", FileOptions()) == {kind} & {"vendor_mappings", "code_words"}


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("security_id,asset_class\nA,equity\nA,fund", "row 3: The row contradicts row 2"),
        ("security_id,asset_class\nA,equty", "Did you mean equity?"),
        ("security_id,bond_label\nA,gren", "Did you mean green?"),
        ("security_id,asset_class,country\nA,sovereign_bond,Atlantis", "row 2, column country: 'Atlantis' is not"),
        ("portfolio_id,kind\nENTITY,fund", "reserved"),
        ("portfolio_id,kind\nP,benchmrk", "Did you mean benchmark?"),
        ("portfolio_id,as_of_date,nav,currency\nP,2024-12-31,1,EUR\nP,2024-12-31,2,EUR", "contradicts"),
        ("date,currency,per_eur\n2024-12-31,USD,0", "not above zero"),
        ("date,currency,per_eur\n2024-12-31,USD,", "row 2, column per_eur: The cell is empty"),
        ("source,column_name,field\nacme,x,scope_1_tco2", "Did you mean scope_1_tco2e?"),
        ("metric_id,minimum_coverage\nT1.1.scope1,0.5", "Did you mean T1.1.scope_1?"),
        ("metric_id,minimum_coverage\nT1.2,50", "not a share"),
        ("metric_id,test\nT1.3,flag", "'T1.3' is not a flag"),
        ("metric_id,test,threshold\nT1.15,above,100", "not about companies"),
        ("metric_id,test,threshold\nT1.13,below,30", "cannot be '30'"),
        ("metric_id,test,threshold\nT1.3,highest_in_sector,10", "not a share of the sector"),
        ("metric_id,test,threshold\nT1.3,above,", "needs a threshold"),
        ("section,text\nactions,We vote.", "needs a metric_id"),
        ("issuer_id,as_of_date,waste_t\nA,2024-12-31,lots", "row 2, column waste_t: 'lots' is not a number"),
        ("issuer_id,as_of_date,violates_global_norms\nA,2024-12-31,maybe", "Write true or false"),
        ("issuer_id,as_of_date,governance_risk\nA,2024-12-31,hihg", "Did you mean high?"),
        ("issuer_id,as_of_date,evic\nA,2024-12-31,5", "has no currency"),
        ("issuer_id,waste_t\nA,5", "--as-of"),
        ("issuer_id,as_of_date,waste_t\n,2024-12-31,5\nB,2024-12-31,5", "row 2: The row does not say whom"),
        ("country,as_of_date,population\nWorld,2024-12-31,8", "'World' is not a country"),
        (HOLDINGS + "name\nP,2024-12-31,A,,EUR,Alpha", "row 2, column market_value: The holding has no value"),
        (HOLDINGS + "name\nP,2024-12-31,A,5,,Alpha", "row 2, column currency"),
        (HOLDINGS + "name\nentity,2024-12-31,A,5,EUR,Alpha", "reserved"),
        (HOLDINGS + "name\nP,2024-12-31,3.45E+71,5,EUR,Alpha", "turned into a number"),
        (HOLDINGS + "weight\nP,2024-12-31,A,5,EUR,\nP,2024-12-31,B,,,0.5", "row 3, column market_value"),
        ("portfolio_id,as_of_date,security_id,weight\nP,2024-12-31,A,25", "Write them as fractions"),
    ],
)
def test_refusals(read, content, said):
    assert said in read.refusal(content)


def test_issuer_cells(read):
    found = read(
        "issuer_id;as_of_date;Country;nace_code;Board Women Share;waste_t;waste_t_year;esg_trend;shoe_size\n"
        "007;2023;NA;01.10;25%;1.234;FY2022;Positive;44\n"
        "008;31.12.2024;Spanien;1,10;0,5;n/a;;;\n"
    )
    assert found.cells("issuer_id", "text_value") == ["007", "008"]
    assert found.cells("issuer_id", "country") == ["NAM", "ESP"]
    assert found.cells("issuer_id", "as_of_date") == [date(2023, 12, 31), date(2024, 12, 31)]
    assert (found.cells("nace_code", "text_value"), found.cells("nace_code")) == (["01.10"] * 2, [None] * 2)
    assert (found.cells("board_women_share"), found.cells("waste_t")) == ([0.25, 0.5], [1234])
    assert found.cells("waste_t_year", "date_value") == [date(2022, 12, 31)]
    assert (found.cells("shoe_size"), found.delivery.ignored_columns) == ([44], ["shoe_size"])


def test_a_firms_own_list_needs_no_issuer_id(read):
    found = read("name,is_excluded\nTotal,yes\n", as_of=date(2024, 1, 1))
    assert (found.delivery.kind, found.cells("name", "text_value")) == ("issuer_data", ["Total"])


def test_fund_data(read):
    found = read("security_id,as_of_date,T1.2,t1_2_coverage\nF,2024-12-31,80,90%\n")
    assert (found.delivery.kind, found.cells("t1_2"), found.cells("t1_2_coverage")) == ("fund_data", [80], [0.9])


def test_check_digits_are_findings_and_the_values_stay(read):
    found = read(
        HOLDINGS + "lei\nP,2024-12-31,US0378331006,5,EUR,529900D6BF99LW9R2E69\nP,2024-12-31,us0378331005,5,EUR,"
    )
    assert found.column("isin") == found.column("security_id") == ["US0378331006", "US0378331005"]
    assert found.checks == ["bad_check_digit"] * 2


def test_own_codes_that_look_like_isins(read):
    found = read(HOLDINGS + "name\n" + "".join(f"P,2024-12-31,SEC00000000{n},5,EUR,\n" for n in range(9)))
    assert (set(found.column("isin")), found.checks) == ({None}, [])


def test_a_misspelt_column_is_reported(read):
    found = read(HOLDINGS + "aset_class,desk\nP,2024-12-31,A,5,EUR,equity,7\n")
    assert (found.delivery.ignored_columns, found.checks) == (["aset_class", "desk"], ["misspelt_column"])
    assert found.column("asset_class") == [None]


def test_a_benchmark_in_weights_beside_a_fund_in_values(read):
    found = read(
        HOLDINGS + "weight\nP,2024-12-31,A,5,EUR,1\nB,2024-12-31,A,,,60\nB,2024-12-31,C,,,40\nP,2024-12-31,C,0,EUR,0"
    )
    assert found.column("weight") == [None, 0.6, 0.4, None]


@pytest.mark.parametrize("portfolio", ["P", "TOTAL-RETURN"])
def test_a_dated_line_without_an_id_is_not_taken_for_a_total(read, portfolio):
    rows = "".join(f"{portfolio},2024-12-31,{code},{value},EUR,\n" for code, value in (("A", 1), ("B", 2), ("", 20)))
    assert "row 4, column security_id" in read.refusal(HOLDINGS + "name\n" + rows)


def test_other_peoples_lists_are_not_securities(read):
    assert "fits no known layout" in read.refusal("ISIN,Type,Comment\nUS0378331005,Equity,fine\n")


def test_portfolios_with_an_isin_and_an_article_are_no_fund_data(read):
    found = read("portfolio_id,name,isin,sfdr_article\nF,Made up,DE000MADE014,8\nM,Made up too,,\n")
    assert (found.delivery.kind, found.column("sfdr_article")) == ("portfolios", [8, None])
