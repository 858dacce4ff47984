"""Reference files merge by column, ids know no case, and more data never costs a match."""

from figure_inputs import (
    DAY,
    bond,
    each_given,
    emitter,
    equity,
    given,
    isin,
    issuer,
    lei,
    line,
    listed,
    msci,
    nav,
    near,
    price,
    row,
    units,
)

ALIGNED = emitter("A", 1000, 100_000, taxonomy_turnover_share=0.1)


def master(security, **cells):
    return row("security_master", security_id=security, **cells)


def green(security, share=0.8, file="green_bonds", **cells):
    return row(file, security_id=security, bond_label="green", taxonomy_proceeds_share=share, **cells)


def held(security, **cells):
    return line("corporate_bond", security, 10, **cells)


def aligned(marts):
    return marts.one("taxonomy_alignment", kpi="turnover", includes_sovereigns=True).aligned_share


def differences(marts):
    found = marts.rows("data_checks", check_name="reference_rows_differ")
    return [each.message for each in found]


@each_given(
    "share",
    {
        "beside the master": ([ALIGNED, held("B"), master("B", issuer_id="A"), green("B")], 0.8),
        "by the line's ISIN": ([ALIGNED, held("B", issuer_id="A", isin=isin("XS0REF1")), green(isin("XS0REF1"))], 0.8),
        "by the master's ISIN": (
            [ALIGNED, held("B"), master("B", issuer_id="A", isin=isin("XS0REF2")), green(isin("XS0REF2"))],
            0.8,
        ),
        "held by ISIN and listed by code": (
            [ALIGNED, held(isin("XS0REF3")), master("B", issuer_id="A", isin=isin("XS0REF3")), green("B")],
            0.8,
        ),
        "by CUSIP": ([ALIGNED, held(isin("US0REF4"), issuer_id="A"), green("LISTED", cusip="0REF4ZZZZ")], 0.8),
        "in another case": ([ALIGNED, held("b1"), master("B1", issuer_id="a"), green("B1")], 0.8),
        "its own id first": (
            [
                *(ALIGNED, held("B", issuer_id="A", isin=isin("XS0REF5"))),
                *(green("B", 0.5, "a_first_list"), green(isin("XS0REF5"), file="z_last_list")),
            ],
            0.5,
        ),
        "one id for two bonds": (
            [
                *(ALIGNED, green(isin("XS0REF6")), green(isin("XS0REF7"), 0.4)),
                *(held("B", issuer_id="A", isin=isin(code)) for code in ("XS0REF6", "XS0REF7")),
            ],
            (0.8 + 0.4) / 2,
        ),
    },
)
def test_a_list_of_green_bonds_adds_to_what_is_known_of_a_bond(marts, share):
    assert aligned(marts) == near(share)
    assert marts.pai("T1.1.scope_1").coverage_share == 1


@given(
    line("derivative", "PUT", 10, isin=isin("DE0REF8")),
    line("equity", "SHARE", 10, isin=isin("DE0REF8")),
    master(isin("DE0REF8"), asset_class="equity", issuer_id="A"),
    ALIGNED,
)
def test_a_row_for_a_share_does_not_describe_an_option_on_it(marts):
    assert marts.pai("T1.1.scope_1").value == near(1000)


@given(
    *(ALIGNED, held("B", issuer_id="A", isin=isin("XS0REF9"))),
    *(green("B", 0.3, "list_one"), green(isin("XS0REF9"), 0.4, "list_two")),
    *(price("B", 7), row("prices_again", security_id="b", as_of_date=DAY, price=8, currency="EUR")),
    *(green("C", 0.6, "list_three"), green("C", 0.6, "list_four", name="C")),
)
def test_two_values_for_one_cell_are_a_finding_that_names_both_rows(marts):
    [bonds] = [each for each in differences(marts) if "list_one" in each]
    assert "is 0.4 in list_two.csv, row 2, and 0.3 in list_one.csv, row 2" in bonds
    assert any("8.0 in prices_again.csv, row 2" in each for each in differences(marts))
    assert not any("list_three" in each for each in differences(marts))


@given(
    *(equity("A", 10), issuer("A", esg_quartile=2)),
    listed("P", "fund", name="Larch", isin=isin("LU0REF1")),
    row("articles", portfolio_id="p", sfdr_article=8),
    row("commitments", portfolio_id="P", minimum_promoting=0.5),
    row("commitments_by_isin", portfolio_id=isin("LU0REF1"), minimum_sustainable=0.1),
    row("policy_one", portfolio_id="p", esg_best_quartile=1),
    row("policy_two", portfolio_id="P", considered_pais="T1.4"),
)
def test_portfolios_commitments_and_policies_merge_by_column(marts):
    [portfolio] = marts.rows("portfolios", portfolio_id="P")
    assert (portfolio.name, portfolio.sfdr_article) == ("Larch", 8)
    assert len(marts.of("sustainable_commitments")) == 2
    assert marts.one("sustainable_shares").promotes_share == 0


@given(
    *(listed("Growth", "fund"), equity("A", 10, "GROWTH"), equity("a", 5, "growth"), nav(15, "gROWTH")),
    *(units("growth", 3), emitter("A", 100, 700), issuer("a", revenue=1e6)),
)
def test_ids_that_differ_only_in_case_are_one(marts):
    assert [bool(marts.rows("portfolios", portfolio_id=name)) for name in ("Growth", "GROWTH", "growth")] == [1, 0, 0]
    assert marts.positions(portfolio="Growth") == {"A": 15}
    assert marts.pai("T1.1.scope_1", "Growth").value == near(105)
    assert marts.pai("T1.1.scope_1").value == near(21)
    assert marts.chosen("issuer:A", "revenue") is not None


@given(
    [equity(name, 10) for name in "ABC"],
    [issuer(name, sector=sector) for name, sector in zip("ABC", ("Water", "WATER", "water"), strict=True)],
)
def test_sectors_that_differ_only_in_case_are_one(marts):
    assert {each.sector for each in marts.of("positions")} == {"Water"}


def vendor(name, **cells):
    return msci("V", issuer_name=name, evic_eur=1000, carbon_emissions_scope_1=100_000, **cells)


def exclusion(**cells):
    return row("exclusions", as_of_date=DAY, is_excluded=False, **cells)


def target(name, **cells):
    cells |= {"near_term_status": "Committed", "near_term_target_classification": ""}
    return row("sbti", company_name=name, date_updated="2023-02-12", **cells)


def own_data(name, **cells):
    return emitter("A", 1000, 100_000, name=name, **cells)


@each_given(
    "tonnes",
    {
        "a list by the share's ISIN": (
            [
                *(vendor("Tamarack AG", issuer_isin=isin("DE0KEEP1")), exclusion(isin=isin("DE0KEEP2"))),
                line("equity", isin("DE0KEEP2"), 10, name="Tamarack AG"),
            ],
            1000,
        ),
        "a list by two bonds' ISINs, with names": (
            [
                own_data("Tupelo AG", isin=isin("DE0KEEP3")),
                *(exclusion(isin=isin(code), name="Tupelo AG") for code in ("XS0KEEP4", "FR0KEEP5")),
                *(held(isin(code), name="Tupelo AG 1% 2030") for code in ("XS0KEEP4", "FR0KEEP5")),
                held("THIRD", name="Tupelo AG"),
            ],
            3000,
        ),
        "a list by LEI": (
            [
                *(vendor("Teak", issuer_isin=isin("DE0KEEP6")), target("Teak Holding", lei=lei("KEEP6"))),
                line("equity", isin("DE0KEEP6"), 10, lei=lei("KEEP6")),
            ],
            1000,
        ),
        "a list with the exact name": (
            [own_data("TOYON B"), target("Toyon AB"), line("equity", "S", 10, name="Toyon AB")],
            1000,
        ),
        "scores by ISIN alone": (
            [
                own_data("Tanoak SA"),
                row("scores", isin=isin("FR0KEEP7"), as_of_date=DAY, esg_risk_score=20),
                held(isin("FR0KEEP7"), name="Tanoak SA"),
            ],
            1000,
        ),
        "a list with a subsidiary on it": (
            [ALIGNED, issuer("SUB", parent_issuer_id="A"), exclusion(issuer_id="SUB"), bond("SUB", 10)],
            1000,
        ),
        "but the firm's own id overrules a name": (
            [vendor("Tulipwood AG"), issuer("OTHER", revenue=1e6), equity("OTHER", 10, name="Tulipwood AG")],
            None,
        ),
        "and so does another LEI": (
            [
                *(own_data("Tamarisk AG", lei=lei("KEEP8")), exclusion(isin=isin("XS0KEEP9"), lei=lei("KEEP9"))),
                held(isin("XS0KEEP9"), name="Tamarisk AG"),
            ],
            None,
        ),
    },
)
def test_more_data_never_costs_a_match(marts, tonnes):
    assert marts.pai("T1.1.scope_1").value == near(tonnes)


@given(
    own_data("Torreya AG"),
    row("exclusions", isin=isin("XS0KEEPA"), as_of_date=DAY, is_excluded=True),
    held(isin("XS0KEEPA"), name="Torreya AG 2% 2030"),
)
def test_a_list_by_isin_still_marks_the_company(marts):
    assert marts.chosen("issuer:A", "is_excluded").number_value == 1
    assert marts.pai("T1.1.scope_1").value == near(1000)


def custodian(security, word, millions, **cells):
    described = {"Portfolio": "CUSTODY", "Date": DAY, "Security ID": security, "Security Name": security}
    return row("custodian", **described, **{"Asset Class": word, "Market Value EUR": millions * 1e6}, **cells)


@given(
    custodian("Softa", "Equity", 50, issuer_id="SOFT"),
    custodian("Pita Term Loan B", "Term Loan", 50, issuer_id="PIT"),
    custodian("Sold", "Receivables", 30),
    custodian("Bought", "Payables", -30),
    custodian("Posted", "Collateral", 5),
    custodian("Payable to brokers", "Other", -5),
    issuer("SOFT", is_fossil_fuel_active=False, esg_quartile=1),
    issuer("PIT", is_fossil_fuel_active=True, esg_quartile=1),
)
def test_a_loan_is_an_investment_in_its_borrower_and_balances_net_with_cash(marts):
    marts.prefix = ""
    assert marts.pai("T1.4", "CUSTODY").value == near(0.5)
    assert marts.one("sustainable_shares", "CUSTODY").promotes_share == near(1)
