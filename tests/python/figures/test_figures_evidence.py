"""Which value is believed where reports, sources and years differ. The fund holds EUR 10m of A and nothing else."""

from figure_inputs import (
    DAY,
    M,
    bond,
    building,
    each_given,
    emitter,
    equity,
    fund_figures,
    given,
    isin,
    issuer,
    line,
    listed,
    msci,
    near,
    row,
    sustainalytics,
)

BEFORE, JUNE = "2021-12-31", "2022-06-30"
HELD = equity("A", 10)
UNITS = line("fund", "F", 10)


def both(key):
    """The holding, and the cells by which the firm's data and MSCI's know it."""
    return [equity("A", 10, isin=isin(key))], {"issuer_isin": isin(key)}


def own_and_msci(key, own_day, own, day, **columns):
    held, known_as = both(key)
    return [*held, issuer("A", own_day, **own), msci("M", day, **known_as, **columns)]


def doubts(marts, check):
    return [each for each in marts.rows("data_checks", check_name=check) if each.subject == "issuer:A"]


def boxes(day=DAY, **shares):
    return fund_figures("F", day, **{f"{name}_share": share for name, share in shares.items()})


OLD_REPORT = [UNITS, boxes(BEFORE, promotes=0.9, sustainable=0.6, environmental=0.3, social=0.3)]


@each_given(
    "expected",
    {
        "no box 1A": ([*OLD_REPORT, boxes(promotes=0.9, only_promoting=0.9)], (0.9, 0, 0)),
        "no social box": ([*OLD_REPORT, boxes(promotes=0.9, sustainable=0.6, environmental=0.6)], (0.9, 0.6, 0)),
        "no box 1": ([*OLD_REPORT, boxes(sustainable=0.1, only_promoting=0.4)], (0.5, 0.1, 0)),
        "now Article 6": ([*OLD_REPORT, fund_figures("F", fund_sfdr_article=6)], (0, 0, 0)),
        "still Article 8": ([*OLD_REPORT, fund_figures("F", fund_sfdr_article=8)], (0.9, 0.6, 0.3)),
        "once Article 6": ([*OLD_REPORT, fund_figures("F", "2020-12-31", fund_sfdr_article=6)], (0.9, 0.6, 0.3)),
    },
)
def test_a_held_funds_boxes_come_from_its_newest_report(marts, expected):
    found = marts.one("sustainable_shares")
    assert (found.promotes_share, found.sustainable_share, found.social_share) == near(expected)
    assert found.no_data_share == 0


@given(
    line("fund", isin("LUEVID"), 10),
    fund_figures(isin("LUEVID"), BEFORE, promotes_share=0.9, sustainable_share=0.6),
    row(
        "eet_of_article_6",
        **{
            "10040_EET_General_Reference_Date": DAY,
            "20000_Financial_Instrument_Identifying_Data": isin("LUEVID"),
            "20040_Financial_Instrument_SFDR_Product_Type": 6,
        },
    ),
)
def test_an_eet_under_article_6_ends_the_firms_older_figures(marts):
    assert marts.one("sustainable_shares").promotes_share == 0


@given(UNITS, fund_figures("F", scope_12_per_million=100, scope_12_coverage=0.9, sovereign_bond_weight=0.05))
def test_a_fund_with_only_a_sovereign_weight_holds_companies_too(marts):
    assert (marts.pai("T1.4").value, marts.pai("T1.15").value) == (None, None)
    assert marts.pai("T1.2.scope_12").value == near(95)


CLEAN, ADVERSE = {"violates_global_norms": False}, {"violates_global_norms": True}


@each_given(
    "share, warns",
    {
        "newer and adverse": (own_and_msci("DEEVA1", BEFORE, CLEAN, DAY, ungc_compliance="Fail"), 1, False),
        "older and adverse": (own_and_msci("DEEVA2", DAY, CLEAN, BEFORE, ungc_compliance="Fail"), 0, False),
        "of one date": (own_and_msci("DEEVA3", DAY, CLEAN, DAY, ungc_compliance="Fail"), 0, True),
        "newer and clean": (own_and_msci("DEEVA4", BEFORE, ADVERSE, DAY, ungc_compliance="Pass"), 1, True),
        "after the date": (own_and_msci("DEEVA5", BEFORE, CLEAN, "2023-01-31", ungc_compliance="Fail"), 0, False),
    },
)
def test_a_newer_adverse_flag_beats_an_older_clean_one(marts, share, warns):
    assert marts.pai("T1.10").value == share
    assert bool(doubts(marts, "sources_disagree")) == warns


def fossil(day=DAY, flag=None, **shares):
    return issuer("A", day, is_fossil_fuel_active=flag, **{f"{key}_revenue_share": x for key, x in shares.items()})


@each_given(
    "share",
    {
        "coal and a clean flag": ([HELD, fossil(flag=False, coal=0.03)], 1),
        "gas and no flag": ([HELD, fossil(gas=0.2)], 1),
        "an older flag": ([HELD, fossil(BEFORE, False), fossil(oil_and_gas_extraction=0.2)], 1),
        "a newer flag": ([HELD, fossil(BEFORE, coal=0.03), fossil(flag=False)], 0),
        "coal that was sold": ([HELD, fossil(BEFORE, False, coal=0.03), fossil(coal=0)], 0),
        "a verdict": ([HELD, issuer("A", reaches_oil_limit=True)], 1),
        "another source's coal": (
            own_and_msci("DEEVF1", DAY, {"is_fossil_fuel_active": False}, DAY, thermal_coal_max_rev_pct=3),
            1,
        ),
        "none of three fuels is not none at all": ([HELD, fossil(coal=0, oil=0, gas=0)], None),
    },
)
def test_revenue_from_fossil_fuels_makes_a_company_active_in_them(marts, share):
    assert marts.pai("T1.4").value == share


CONDUCT = {"makes_controversial_weapons": False, "produces_tobacco": False, "violates_global_norms": False}


def climate_fund(old, **new):
    shares = {"coal": 0, "high_carbon_power": 0} | old

    def named(cells):
        return {key if key.startswith("reaches") else f"{key}_revenue_share": cell for key, cell in cells.items()}

    return [
        *(listed("P", "fund", name="Larch Climate", name_rules_from=BEFORE), HELD),
        *(issuer("A", BEFORE, **CONDUCT, **named(shares)), issuer("A", **named(new))),
    ]


@each_given(
    "status",
    {
        "an old zero and new oil": (climate_fund({"oil_and_gas": 0}, oil_and_gas_extraction=0.7), "breached"),
        "and some oil": (climate_fund({"oil_and_gas_related": 0}, oil_and_gas_extraction=0.3), "cannot_tell"),
        "an old verdict and no oil": (climate_fund({"reaches_oil_limit": True}, oil_and_gas=0), "met"),
        "old oil and none now": (climate_fund({"oil": 0.4}, oil_and_gas=0), "met"),
        "old extraction": (climate_fund({"oil_and_gas_extraction": 0.7}, oil_and_gas_related=0.01), "met"),
        "old coal and a new verdict": (climate_fund({"oil_and_gas": 0, "coal": 0.3}, reaches_coal_limit=False), "met"),
        "a floor of the same date": (climate_fund({"oil_and_gas": 0}, coal=0, thermal_coal=0.05), "breached"),
    },
)
def test_fossil_revenues_and_verdicts_give_way_to_newer_ones(marts, status):
    assert marts.one("fund_name_checks", rule="exclusions").status == status


def kpis(day=DAY, **shares):
    return issuer("A", day, **{f"taxonomy_{key}_share": share for key, share in shares.items()})


@each_given(
    "turnover, capex",
    {
        "one report": ([HELD, kpis(BEFORE, turnover=0.3, capex=0.5), kpis(turnover=0.1)], 0.1, None),
        "an estimate is no report": ([HELD, kpis(BEFORE, turnover=0.3), kpis(turnover_estimated=0.9)], 0.3, None),
        "less is eligible now": ([HELD, kpis(BEFORE, turnover=0.3), kpis(turnover_eligible=0.1)], None, None),
        "nothing is": ([HELD, kpis(BEFORE, turnover=0.3), kpis(turnover_eligible=0)], 0, None),
        "24 months old": ([HELD, kpis("2020-12-31", turnover=0.3)], 0.3, None),
        "a day older": ([HELD, kpis("2020-12-30", turnover=0.3)], None, None),
        "a company with the flag": ([HELD, kpis(turnover=0.12), issuer("A", is_taxonomy_aligned=True)], 0.12, None),
        "with only the flag": ([HELD, issuer("A", is_taxonomy_aligned=True)], None, None),
        "a building": ([building("A", 10), kpis(turnover=0.4), issuer("A", is_taxonomy_aligned=True)], 0.4, 0.4),
        "an EU Green Bond": ([bond("A", 10, is_eu_green_bond=True, taxonomy_proceeds_share=0.85)], 0.85, 0.85),
    },
)
def test_taxonomy_kpis_come_from_the_newest_report_and_a_share_beats_a_flag(marts, turnover, capex):
    found = [marts.one("taxonomy_contributions", kpi=kpi, includes_sovereigns=True) for kpi in ("turnover", "capex")]
    assert [each.aligned_fraction for each in found] == near([turnover, capex])


@given(
    listed("P", "fund", sfdr_article=8),
    HELD,
    equity("B", 10),
    kpis(BEFORE, turnover=0.3),
    issuer("B", taxonomy_capex_share=0),
)
def test_the_annex_gives_the_years_of_the_kpis(marts):
    assert {each.data_years for each in marts.rows("periodic_taxonomy", portfolio_id="P")} == {"2021–2022"}


@each_given(
    "score, trend",
    {
        "a worse score": (
            [HELD, issuer("A", BEFORE, esg_risk_score=15, esg_trend="positive"), issuer("A", esg_risk_score=25)],
            25,
            "negative",
        ),
        "a vendor's newer report": (
            [
                equity("A", 10, isin=isin("DEEVT1")),
                issuer("A", BEFORE, esg_risk_score=15, esg_trend="positive"),
                sustainalytics("S", isin=isin("DEEVT1"), esg_risk_score=25, esg_risk_trend="neutral"),
            ],
            25,
            "neutral",
        ),
    },
)
def test_a_score_and_its_trend_come_together(marts, score, trend):
    assert marts.chosen("issuer:A", "esg_risk_score").number_value == score
    assert marts.flags("A").trend == trend


@each_given(
    "section",
    {
        "a bank under L": ([HELD, issuer("A", sector="Banks", nace_section="L")], None),
        "by the holdings' sector": ([equity("A", 10, sector="Insurance"), issuer("A", nace_code="L")], None),
        "real estate under L": ([HELD, issuer("A", sector="Real Estate", nace_section="L")], "L"),
        "real estate under M": ([HELD, issuer("A", sector="Real Estate", nace_section="M")], None),
        "a stated revision": ([HELD, issuer("A", sector="Real Estate", nace_rev_2_1="M")], "L"),
        "before J": ([HELD, issuer("A", nace_rev_2_1="C")], "C"),
        "a developer": ([HELD, issuer("A", nace_code="M68.12")], "F"),
        "a garage": ([HELD, issuer("A", nace_code="95.31")], "G"),
        "a newer letter": ([HELD, issuer("A", BEFORE, nace_code="24.10"), issuer("A", nace_section="D")], "D"),
        "of Rev. 2.1": ([HELD, issuer("A", BEFORE, nace_code="64.19"), issuer("A", nace_section="L")], "K"),
    },
)
def test_nace_sections_are_those_of_rev_2(marts, section):
    [found] = marts.rows("investees", investee_id="issuer:A")
    assert found.nace_section == section


@given(
    *(equity("A", 10, day=JUNE, sector="Materials"), HELD, emitter("A", 1000, 100_000)),
    *(equity("B", 10, sector="Materials"), emitter("B", 1000, 50_000, sector="Utilities")),
)
def test_the_holdings_sector_serves_where_no_source_has_one(marts):
    found = {each.member: each.financed_tco2e for each in marts.of("carbon_breakdown", dimension="sector")}
    assert found == {"Materials": near(1000), "Utilities": near(500)}


OWN = {"evic": 1000 * M, "scope_1_tco2e": 100_000}
LARGE = [equity("B", 1000), emitter("B", 2000, 10 * M)]


@each_given(
    "warns",
    {
        "twice as much": (own_and_msci("DEEVS1", DAY, OWN, DAY, carbon_emissions_scope_1=200_000), True),
        "a third more": (own_and_msci("DEEVS2", DAY, OWN, DAY, carbon_emissions_scope_1=133_000), False),
        "a small part": ([*own_and_msci("DEEVS3", DAY, OWN, DAY, carbon_emissions_scope_1=200_000), *LARGE], False),
        "another EVIC": (own_and_msci("DEEVS4", DAY, OWN, DAY, evic_eur=4000), True),
        "a larger capitalisation": ([HELD, issuer("A", **OWN, market_cap=4000 * M)], True),
        "of another time": ([HELD, issuer("A", **OWN), issuer("A", BEFORE, market_cap=4000 * M)], False),
    },
)
def test_sources_far_apart_warn_once_where_a_figure_rests_on_it(marts, warns):
    assert len(doubts(marts, "sources_disagree")) == warns


def years(before, now, *others):
    return [HELD, equity("A", 10, day=JUNE), emitter("A", 1000, before, BEFORE), emitter("A", 1000, now), *others]


@each_given(
    "warns",
    {
        "tenfold": (years(100_000, M), True),
        "a tenth": (years(M, 100_000), True),
        "to nothing": (years(M, 0), True),
        "repeated": (years(100_000, M, emitter("A", 1000, M, "2022-09-30")), True),
        "fourfold": (years(100_000, 400_000), False),
        "of no weight": (years(100, 1000, *LARGE, equity("B", 1000, day=JUNE)), False),
    },
)
def test_a_jump_warns_once_where_a_figure_rests_on_it(marts, warns):
    assert ["scope_1_tco2e" in each.message for each in doubts(marts, "value_jumped")] == [True] * warns


def with_target(key, name, share):
    cells = {"near_term_status": "Targets set", "near_term_target_classification": "1.5°C"}
    return [
        equity(key, 10, day="2009-12-31"),
        issuer(key, "2009-12-31", name=name, isin=isin(key), revenue_share_climate_action=share),
        row("sbti_later", company_name=name, isin=isin(key), date_updated="2015-05-29", **cells),
    ]


@given(with_target("DEEVB1", "Made-up Larch", 0.1), with_target("DEEVB2", "Made-up Rowan", 0.3))
def test_a_target_that_the_list_dates_later_warns_where_it_would_count(marts):
    [found] = marts.rows("data_checks", check_name="sbti_date_unclear", year=2009)
    assert ("Larch" in found.message, "Rowan" in found.message) == (True, False)
