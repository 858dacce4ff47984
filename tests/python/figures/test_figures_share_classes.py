"""Funds that come as TPTs: their share classes, whose they are, and their issuers' sectors."""

from figure_inputs import DAY, M, emitter, given, isin, line, listed, near, row

FIELDS = {
    "share_class": "1_Portfolio_identifying_data",
    "name": "3_Portfolio_name",
    "currency": "4_Portfolio_currency_(B)",
    "nav": "5_Net_asset_valuation",
    "day": "6_Valuation_date",
    "cic": "12_CIC_code_of_the_instrument",
    "code": "14_Identification_code_of_the_instrument",
    "value": "24_Market_valuation_in_portfolio_currency_(B)",
    "issuer": "46_Issuer_name",
    "nace": "54_Economic_sector",
    "side": "17b_Asset_liability",
}


def tpt(share_class, code, millions, nav=None, file="tpt", **more):
    cells = {"share_class": share_class, "currency": "EUR", "day": DAY, "cic": "DE31", "code": code}
    cells |= {"value": millions * M, "nav": (nav or millions) * M} | more
    return row(file, **{FIELDS[name]: value for name, value in cells.items()})


def company(code, **fields):
    """Emits 100 t per EUR m invested."""
    return emitter(code, 1000, 100_000, isin=code, revenue=500 * M, energy_consumed_gwh=900, **fields)


BONDS, AGENCY, COVERED, LOAN, KNOWN = (isin(f"XFTPT{word}") for word in ("BONDS", "AGEN", "COVER", "LOAN", "KNOWN"))


@given(
    listed(BONDS, "fund", sfdr_article=8, year_end_month=6),
    tpt(BONDS, AGENCY, 10, 50, cic="DE19", nace="K6419", name="Gorse Bonds A"),
    tpt(BONDS, COVERED, 10, 50, cic="FR16", nace="K6419"),
    tpt(BONDS, LOAN, 10, 50, cic="XT89", nace="C2351"),
    tpt(BONDS, KNOWN, 10, 50, cic="DE21", nace="C2351"),
    tpt(BONDS, "TPT-CASH", 12, 50, cic="XT71"),
    tpt(BONDS, "TPT-PAYABLE", 2, 50, cic="XT09", side="L"),
    [company(code) for code in (AGENCY, COVERED, LOAN)],
    company(KNOWN, nace_section="D"),
)
def test_agencies_covered_bonds_and_loans_are_investments_in_companies(marts):
    assert marts.pai("T1.1.scope_1", BONDS).value == near(4 * 10 * 100)
    # Of 52m invested, the loan is in section C. The issuer data puts the other manufacturer in D.
    in_c, in_d = marts.pai("T1.6.C", BONDS), marts.pai("T1.6.D", BONDS)
    assert (in_c.value, in_c.eligible_share, in_d.eligible_share) == near((900 / 500, 10 / 52, 10 / 52))
    assert sum(each.value_eur for each in marts.of("holdings", BONDS)) == near(50 * M)
    [fund] = marts.rows("portfolios", portfolio_id=BONDS)
    assert (fund.name, fund.sfdr_article, fund.year_end_month) == ("Gorse Bonds A", 8, 6)
    assert [each.severity for each in marts.findings("share_class_stands_for_fund", BONDS)] == ["warning"]


HELD, STRAY, STEEL = (isin(f"XFTPT{word}") for word in ("HELD", "STRAY", "STEEL"))


@given(
    listed(HELD, None, name="Held"),
    tpt(HELD, STEEL, 900),
    tpt(STRAY, STEEL, 50),
    line("fund", HELD, 10),
    company(STEEL),
)
def test_a_received_tpt_is_not_the_firms_fund(marts):
    assert marts.pai("T1.1.scope_1").value == near(10 * 100)
    for fund in (HELD, STRAY):
        assert [each.kind for each in marts.rows("portfolios", portfolio_id=fund)] == ["external"]
        assert "counts as external" in marts.findings("portfolio_kind_assumed", fund)[0].message
    held = [each.net_value_eur for each in marts.of("positions", "ENTITY") if each.security_id == STEEL]
    assert sum(held) == near(10 * M)


TWO, A, B, C, FIR = (isin(f"XFTPT{word}") for word in ("TWO", "A", "B", "C", "FIR"))
MIXED, D, E = (isin(f"XFTPT{word}") for word in ("MIXED", "D", "E"))
CLASSES = given(
    listed(TWO, "fund"),
    row("holdings", portfolio_id=TWO, as_of_date="2022-09-30", security_id=FIR, market_value=M, currency="EUR"),
    tpt(A, FIR, 10, 10.2, file=f"tpt-a of {TWO}", name="Fir A"),
    tpt(B, FIR, 30, 30.3, file=f"tpt-b of {TWO}"),
    row("share_classes", portfolio_id=TWO, share_class_id=C, name="Fir C", currency="CHF"),
    tpt(D, FIR, 10, file=f"tpt-d of {MIXED}"),
    tpt(E, FIR, 25, file=f"tpt-e of {MIXED}", currency="USD"),
    [row("share_classes", portfolio_id=MIXED, share_class_id=code) for code in (D, E)],
    line("fund", C, 4.05),
    company(FIR),
)


@CLASSES
def test_share_classes_add_up_to_their_fund(marts):
    assert (marts.carbon("total", TWO).nav_eur, marts.pai("T1.1.scope_1", TWO).value) == near((40.5 * M, 4000))
    assert marts.carbon("total", MIXED).nav_eur == near((10 + 25 / 1.25) * M)
    assert marts.pai("T1.1.scope_1").value == near(400)  # a tenth of the fund, through a class that has no TPT
    [finding] = marts.findings("share_class_stands_for_fund", TWO)
    assert finding.severity == "warning" and f"leave out {C}" in finding.message
    assert not marts.findings("share_class_stands_for_fund", MIXED)


@CLASSES
def test_each_class_has_a_row_for_the_eet(marts):
    rows = marts.rows("eet_products", portfolio_id=TWO)
    assert {each.share_class_id: (each.name, each.currency, each.code_type, each.nav_eur) for each in rows} == {
        A: ("Fir A", "EUR", "1", near(40.5 * M)),
        B: (TWO, "EUR", "1", near(40.5 * M)),
        C: ("Fir C", "CHF", "1", near(40.5 * M)),
    }


LATE, F, G, H = (isin(f"XFTPT{word}") for word in ("LATE", "F", "G", "H"))


@given(
    tpt(F, "TPT-X", 7, file=f"tpt-f of {LATE}"),
    tpt(G, "TPT-X", 7, file=f"tpt-g of {LATE}"),
    tpt(H, "TPT-X", 3),
    row("share_classes", portfolio_id=LATE, share_class_id=H),
)
def test_classes_that_may_count_twice_are_named(marts):
    assert marts.findings("share_classes_alike", LATE)
    assert marts.findings("share_class_in_two_funds", LATE, subject=H)
