"""Alignment with the EU Taxonomy, by Article 17. Values are in EUR m."""

from figure_books import OWN_RULES
from figure_inputs import (
    DAY,
    M,
    bond,
    building,
    cash,
    each_given,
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
    sovereign,
    units,
)

KPIS = ("turnover", "capex", "opex")
BEFORE = "2021-12-31"


def reports(name, day=DAY, **shares):
    return issuer(name, day, **{f"taxonomy_{key}_share": share for key, share in shares.items()})


def graph(marts, kpi="turnover", sovereigns=True):
    return marts.one("taxonomy_alignment", kpi=kpi, includes_sovereigns=sovereigns)


def bars(marts, sovereigns=True):
    return [graph(marts, kpi, sovereigns).aligned_share for kpi in KPIS]


def rows_of(marts, kpi="turnover", sovereigns=True):
    return marts.of("taxonomy_contributions", kpi=kpi, includes_sovereigns=sovereigns)


def assert_rows_add_up(marts):
    for each in marts.of("taxonomy_alignment"):
        rows = rows_of(marts, each.kpi, each.includes_sovereigns)
        columns = ("contribution", "coverage_share", "weight", "investments_eur", "aligned_eur", "nuclear_eur")
        nuclear_eur = each.nuclear_share * each.investments_eur
        expected = [each.aligned_share, each.coverage_share, 1, each.investments_eur, each.aligned_eur, nuclear_eur]
        assert [sum(getattr(found, column) for found in rows) for column in columns] == near(expected)


MAKER = reports("MAKER", turnover=0.2, capex=0.4, opex=0.1, turnover_eligible=0.5, turnover_enabling=0.1)
MIXED = [
    equity("MAKER", 300),
    bond("UTILITY", 200),
    equity("BANK", 100),
    bond("MAKER", 50, bond_label="green", taxonomy_proceeds_share=0.8),
    line("sovereign_bond", "GREEN-BUND", 20, country="DEU", is_eu_green_bond=True),
    sovereign("DEU", 230),
    equity("SILENT", 50),
    cash(50),
    MAKER,
    reports("UTILITY", turnover=0.5, capex=0.6, opex=0.3, turnover_gas=0.05, turnover_nuclear=0.15),
    reports("UTILITY", turnover_transitional=0.2, turnover_mitigation=0.5, turnover_adaptation=0.4),
    reports("BANK", turnover=0.04, capex=0.05),
]
mixed = given(MIXED)


@mixed
def test_both_graphs_by_each_kpi(marts):
    # Turnover is 60 + 100 + 4 + 40 + 20, CapEx 120 + 120 + 5 + 40 + 20, and OpEx 30 + 60 + 40 + 20.
    assert bars(marts) == near([0.224, 0.305, 0.15])
    assert bars(marts, sovereigns=False) == near([204 / 750, 285 / 750, 130 / 750])
    second = graph(marts, sovereigns=False)
    assert (second.investments_share, second.sovereign_share, second.investments_eur) == near((0.75, 0.25, 750 * M))
    assert_rows_add_up(marts)


@mixed
def test_the_parts_are_shares_of_all_investments_and_objectives_may_overlap(marts):
    found = graph(marts)
    assert (found.fossil_gas_share, found.nuclear_share, found.no_gas_or_nuclear_share) == near((0.01, 0.03, 0.184))
    assert (found.transitional_share, found.enabling_share) == near((0.04, 0.03))
    assert (found.mitigation_share, found.adaptation_share, found.water_share) == near((0.1, 0.08, 0))
    assert found.eligible_share == near((150 + 100 + 4 + 40 + 20) / 1000)


@mixed
def test_what_has_no_figure_lowers_the_coverage_and_is_not_scaled_away(marts):
    assert [graph(marts, kpi).coverage_share for kpi in KPIS] == near([0.67, 0.67, 0.57])
    statuses = {each.security_id: each.status for each in rows_of(marts, "opex")}
    assert [statuses[name] for name in ("MAKER", "BANK", "CASH")] == ["reported", "no_data", "never_aligned"]


@each_given(
    "expected",
    {
        "a label alone leaves the issuer's shares": ([bond("MAKER", 1, bond_label="green"), MAKER], [0.2, 0.4, 0.1]),
        "proceeds replace them": ([bond("MAKER", 1, taxonomy_proceeds_share=0.15), MAKER], [0.15] * 3),
        "earmarked for nothing aligned": (
            [bond("MAKER", 1, bond_label="social", taxonomy_proceeds_share=0), MAKER],
            [0] * 3,
        ),
        "an ordinary bond ties none": ([bond("MAKER", 1, taxonomy_proceeds_share=0), MAKER], [0.2, 0.4, 0.1]),
        "an EU Green Bond": ([bond("MAKER", 1, is_eu_green_bond=True)], [1] * 3),
        "a share has no proceeds": ([equity("MAKER", 1, taxonomy_proceeds_share=1), MAKER], [0.2, 0.4, 0.1]),
        "the securities file": (
            [bond("A", 1), row("securities", security_id="A-BOND", taxonomy_proceeds_share="70%")],
            [0.7] * 3,
        ),
        "a securitisation": ([line("structured", "POOL", 1, taxonomy_proceeds_share=0.3)], [0.3] * 3),
        "infrastructure": ([line("other", "GRID", 1, taxonomy_proceeds_share=1), cash(1)], [0.5] * 3),
        "buildings": (
            [
                *(building("NEW", 3), issuer("NEW", is_taxonomy_aligned=True)),
                *(building("OLD", 1), issuer("OLD", is_taxonomy_aligned=False)),
            ],
            [0.75] * 3,
        ),
        "eligible is not aligned": ([equity("A", 1), reports("A", turnover_eligible=0.9)], [0] * 3),
        "a short sale nets": ([equity("MAKER", 8), bond("MAKER", -3), cash(5), MAKER], [0.1, 0.2, 0.05]),
        "a net short stops at zero": (
            [equity("MAKER", -3), equity("A", 4), reports("A", turnover=0.5), MAKER],
            [0.5, 0, 0],
        ),
        "a derivative is only in the denominator": (
            [equity("MAKER", 1), line("derivative", "CALL", 1, issuer_id="MAKER", exposure=9 * M), MAKER],
            [0.1, 0.2, 0.05],
        ),
        "a fund is looked through": (
            [units("F", 5), cash(5), equity("MAKER", 10, "F"), cash(10, "F"), listed("F", "external"), MAKER],
            [0.05, 0.1, 0.025],
        ),
        "a figure of the future": ([equity("A", 1), reports("A", "2023-01-01", turnover=0.5)], [0] * 3),
    },
)
def test_what_counts(marts, expected):
    assert bars(marts) == near(expected)
    assert_rows_add_up(marts)


@given(sovereign("DEU", 3), line("supranational_bond", "EIB", 1, issuer_id="EIB", is_eu_green_bond=True))
def test_a_fund_of_sovereigns_has_no_second_graph(marts):
    assert (graph(marts).aligned_share, graph(marts).sovereign_share) == near((0.25, 1))
    assert (bars(marts, sovereigns=False), graph(marts, sovereigns=False).investments_share) == ([None] * 3, 0)


@given(equity("MAKER", None, weight=0.5), cash(None, weight=0.5), MAKER)
def test_weights_give_shares_and_no_amounts(marts):
    assert (graph(marts).aligned_share, graph(marts).aligned_eur) == near((0.1, None))


@given(equity("A", 1), reports("A", BEFORE, turnover=0.5, turnover_gas=0.4, capex=0.3), reports("A", turnover=0.2))
def test_a_part_stays_with_the_total_of_its_own_date(marts):
    assert (bars(marts), graph(marts).fossil_gas_share) == near(([0.2, 0, 0], 0))


@each_given(
    "aligned, gas, enabling, said",
    {
        "equal to the whole": (
            [equity("A", 1), reports("A", turnover=0.3, turnover_gas=0.1, turnover_nuclear=0.2, turnover_eligible=0.3)],
            *(0.3, 0.1, 0, None),
        ),
        "rounding": ([equity("A", 1), reports("A", turnover=0.3, turnover_enabling=0.301)], 0.3, 0, 0.3, None),
        "gas and nuclear": (
            [equity("A", 1), reports("A", turnover=0.3, turnover_gas=0.2, turnover_nuclear=0.2, turnover_enabling=0.1)],
            *(0.3, 0, 0.1, "gas and nuclear exceed"),
        ),
        "enabling": (
            [equity("A", 1), reports("A", turnover=0.3, turnover_gas=0.1, turnover_enabling=0.302)],
            *(0.3, 0.1, 0, "the enabling part exceeds"),
        ),
        "eligible": (
            [equity("A", 1), reports("A", turnover=0.3, turnover_eligible=0.2)],
            *(0, 0, 0, "the aligned share exceeds the eligible"),
        ),
    },
)
def test_a_part_above_its_whole_is_a_finding_and_does_not_count(marts, aligned, gas, enabling, said):
    found = graph(marts)
    assert (found.aligned_share, found.fossil_gas_share, found.enabling_share) == near((aligned, gas, enabling))
    assert [said in each.message for each in marts.findings("taxonomy_contradiction")] == ([True] if said else [])


@given(
    *(equity("A", 1), reports("A", turnover=0.3, turnover_eligible=0.2)),
    *(equity("B", 2), reports("B", capex=0.1, capex_enabling=0.5)),
    *(equity("MAKER", 4), MAKER),
)
def test_several_contradictions_are_one_finding_and_each_is_in_the_contributions(marts):
    [found] = marts.findings("taxonomy_contradiction")
    assert (found.subject, found.value_eur) == (None, near(3 * M))
    assert found.message.endswith("each of 2 investees.")
    named = {each.security_id for each in marts.of("taxonomy_contributions") if each.contradiction}
    assert named == {"A", "B"}


VENDOR = [
    *(equity(name, 10) for name in ("POWER", "BANK", "GUESSED", "OLDER")),
    msci(
        "POWER",
        rep_eu_taxonomy_revenue_aligned=40,
        rep_eu_taxonomy_total_eligible_aligned_4_27_denom_turnover=4,
        rep_eu_taxonomy_total_eligible_aligned_4_28_denom_turnover=8,
        rep_eu_taxonomy_total_eligible_aligned_4_30_denom_turnover=2,
        est_eu_taxonomy_max_rev=90,
    ),
    msci("BANK", rep_eu_taxonomy_fin_total_aligned_turnover=4),
    msci("GUESSED", est_eu_taxonomy_max_rev=60, eu_taxonomy_eligible_max_rev=100),
    reports("OLDER", BEFORE, turnover=0.08),
    issuer("OLDER", taxonomy_turnover_share=0.5, taxonomy_turnover_share_source="estimated"),
]


@given(VENDOR)
def test_mscis_reported_columns_count_and_estimates_do_not(marts):
    found = graph(marts)
    assert (found.aligned_share, found.estimated_share, found.coverage_share) == near(
        ((0.4 + 0.04 + 0.08) / 4, 0, 0.75)
    )
    assert (found.nuclear_share, found.fossil_gas_share) == near((0.03, 0.005))
    assert [each.status for each in rows_of(marts) if each.security_id == "GUESSED"] == ["estimate_not_counted"]


@given(VENDOR, book=OWN_RULES)
def test_under_the_setting_estimates_fill_what_is_not_reported(marts):
    found = graph(marts)
    assert (found.aligned_share, found.estimated_share, found.coverage_share) == near((0.13 + 0.15, 0.15, 1))


def future(exposure, **cells):
    return line("derivative", f"FUTURE{exposure}", 0, exposure=exposure * M, **cells or {"issuer_id": "MAKER"})


@each_given(
    "aligned_m",
    {
        "long": ([equity("MAKER", 100), future(50), cash(100), MAKER], 20),
        "short": ([equity("MAKER", 100), future(-30), cash(100), MAKER], 14),
        "both": ([equity("MAKER", 100), future(50), future(-30), cash(100), MAKER], 14),
        "on an index": (
            [
                *(future(50, look_through_portfolio_id="INDEX"), equity("MAKER", 10), cash(100), MAKER),
                *(equity("MAKER", None, "INDEX", weight=1), listed("INDEX", "benchmark")),
            ],
            2,
        ),
    },
    book=OWN_RULES,
)
def test_exposure_through_derivatives_can_only_lower_what_is_aligned(marts, aligned_m):
    assert graph(marts).aligned_eur == near(aligned_m * M)
    assert_rows_add_up(marts)


def eet(code, **fields):
    names = {
        "with_sovereigns": "20660_Financial_Instrument_Percentage_Taxonomy_Aligned_Incl_Sovereign_Revenue",
        "without": "20690_Financial_Instrument_Percentage_Taxonomy_Aligned_Excl_Sovereign_Revenue",
        "nuclear": "90100_Financial_Instrument_EU_Taxonomy_Nuclear_Current_Percentage_Turnover",
    }
    head = {
        "00010_EET_Version": "V1.1.3",
        "10040_General_Reference_Date": "2023-04-30",
        "20000_Financial_Instrument_Identifying_Data": code,
        "20010_Financial_Instrument_Type_Of_Identification_Code": 1,
        "20480_Financial_Instrument_Last_Reported_Asset_Allocation_Date": DAY,
    }
    return row("taxonomy_eet", **head | {names[name]: value for name, value in fields.items()})


HELD = isin("LUTAXO")


@each_given(
    "first, second, included",
    {
        # 12% of the fund is 20% of its part without sovereigns, which is therefore 60%.
        "an EET": (
            [line("fund", HELD, 50), cash(50), eet(HELD, with_sovereigns=0.12, without=0.2, nuclear=0.03)],
            *(0.06, 6 / 80, 0.8),
        ),
        "no sign of sovereigns": (
            [line("fund", "F", 50), cash(50), fund_figures("F", taxonomy_turnover_share=0.12)],
            *(0.06, 0.06, 1),
        ),
        # Half is sovereign, and 10% of the other half is aligned: the rest of the 30% is sovereign green bonds.
        "a stated weight": (
            [
                *(line("fund", "F", 50), cash(50)),
                fund_figures(
                    "F",
                    fund_taxonomy_turnover_share=0.3,
                    fund_taxonomy_turnover_ex_sovereigns_share=0.1,
                    sovereign_bond_weight=0.5,
                ),
            ],
            *(0.15, 2.5 / 75, 0.75),
        ),
        "no figures": ([line("fund", "F", 50), cash(50)], 0, 0, 1),
    },
)
def test_a_fund_without_holdings_counts_at_what_it_reported(marts, first, second, included):
    without = graph(marts, sovereigns=False)
    assert (graph(marts).aligned_share, without.aligned_share) == near((first, second))
    assert (without.investments_share, without.sovereign_share) == near((included, 1 - included))
    assert_rows_add_up(marts)


def promise(**minimums):
    return row("commitments", portfolio_id="P", **minimums)


@each_given(
    "breached",
    {
        "just met": ([*MIXED, promise(minimum_taxonomy=0.224, minimum_taxonomy_ex_sovereigns=0.272)], {}),
        "just missed": (
            [*MIXED, promise(minimum_taxonomy=0.225, minimum_taxonomy_ex_sovereigns=0.28, minimum_enabling=0.03)],
            {"taxonomy": 1, "taxonomy_ex_sovereigns": 6},
        ),
        "by CapEx": (
            [*MIXED, promise(minimum_taxonomy=0.3, minimum_transitional=0.01, taxonomy_kpi="capex")],
            {"transitional": 10},
        ),
    },
)
def test_a_minimum_of_alignment_is_a_commitment(marts, breached):
    assert len(marts.of("sustainable_commitments")) >= 2
    shortfalls = {each.subject: each.value_eur / M for each in marts.findings("commitment_breached")}
    assert shortfalls == {name: near(millions) for name, millions in breached.items()}
