"""Episodes of breaches, and their causes. Values are in EUR m."""

from figure_inputs import (
    DAY,
    QUARTERS,
    M,
    bond,
    cash,
    each_given,
    equity,
    given,
    issuer,
    listed,
    near,
    price,
    row,
    units,
)

MARCH, JUNE, SEPTEMBER, _ = QUARTERS
CLEAN = {"makes_controversial_weapons": False, "produces_tobacco": False, "violates_global_norms": False}
NAMED = listed("P", "fund", name="Transition", name_rules_from="2022-01-01")
SMOKER = issuer("SMOKE", MARCH, **CLEAN | {"produces_tobacco": True})


def episodes(marts, rule):
    found = marts.rows("breaches", portfolio_id="P", rule=rule)
    return sorted((each.first_date, each.last_date, each.is_open, each.cause, each.subject) for each in found)


@given(
    NAMED,
    SMOKER,
    issuer("BRIBE", MARCH, **CLEAN),
    issuer("BRIBE", "2022-05-15", violates_global_norms=True),
    [cash(90, day=day) for day in QUARTERS],
    [equity("BRIBE", 10, day=day) for day in (MARCH, JUNE, SEPTEMBER)],
    [equity("SMOKE", 5, day=day) for day in (MARCH, SEPTEMBER, DAY)],
)
def test_each_excluded_company_has_episodes_of_its_own(marts):
    assert episodes(marts, "exclusions") == [
        (MARCH, MARCH, False, "unknown", "issuer:SMOKE"),
        (JUNE, SEPTEMBER, False, "passive", "issuer:BRIBE"),
        (SEPTEMBER, DAY, True, "active", "issuer:SMOKE"),
    ]


@each_given(
    "cause",
    {
        "after an EU Green Bond": (
            [NAMED, SMOKER, bond("SMOKE", 1, day=JUNE, is_eu_green_bond=True), equity("SMOKE", 1)],
            "active",
        ),
        "bought by a held fund": (
            [
                *(NAMED, SMOKER, listed("F", "external"), units("F", 1, day=JUNE), units("F", 1)),
                *(cash(5, "F", JUNE), equity("SMOKE", 5, "F")),
            ],
            "passive",
        ),
        "bought with a fund": (
            [NAMED, SMOKER, listed("F", "external"), cash(1, day=JUNE), units("F", 1), equity("SMOKE", 5, "F")],
            "active",
        ),
    },
)
def test_the_cause_of_an_exclusion(marts, cause):
    assert episodes(marts, "exclusions") == [(DAY, DAY, True, cause, "issuer:SMOKE")]


@given(
    row("fund_policies", portfolio_id="P", step_1_exclusions="is_excluded"),
    issuer("A", MARCH, is_excluded=True),
    cash(2, day=JUNE),
    equity("A", 2),
)
def test_the_funds_own_exclusions_are_logged(marts):
    [found] = marts.rows("breaches", portfolio_id="P")
    assert (found.rule, found.subject, found.cause) == ("policy_exclusions", "issuer:A", "active")
    assert found.largest_breach_eur == near(2 * M)


@given(
    row(
        "policy_rules",
        portfolio_id="P",
        test="promotes",
        rule="Little coal",
        field="coal_revenue_share",
        operator="below",
        value="5%",
    ),
    issuer("A", MARCH, coal_revenue_share=0.3),
    cash(2, day=JUNE),
    equity("A", 2),
)
def test_a_cap_on_fossil_revenue_is_an_exclusion(marts):
    assert episodes(marts, "policy_exclusions") == [(DAY, DAY, True, "active", "issuer:A")]


def then(*rows, quantity=60, minimum="promoting"):
    """In June, GOOD is 60% of a fund that must keep it at half."""
    return [
        row("commitments", portfolio_id="P", **{f"minimum_{minimum}": 0.5}),
        issuer("GOOD", MARCH, esg_quartile=1, taxonomy_turnover_share=1),
        issuer("POOR", MARCH, esg_quartile=4, taxonomy_turnover_share=0),
        equity("GOOD", 60, day=JUNE, quantity=quantity),
        equity("POOR", 40, day=JUNE, quantity=40),
        *rows,
    ]


POOR = equity("POOR", 40, quantity=40)
DOWNGRADED = issuer("GOOD", SEPTEMBER, esg_quartile=4)


@each_given(
    "cause, untraded",
    {
        "a sale": (then(equity("GOOD", 30, quantity=30), POOR, cash(30)), "active", 0.6),
        "a fall": (then(equity("GOOD", 30, quantity=60), POOR), "passive", 30 / 70),
        "a fall and a sale": (then(equity("GOOD", 15, quantity=30), POOR, cash(15)), "passive", 30 / 70),
        "a downgrade": (then(equity("GOOD", 60, quantity=60), POOR, DOWNGRADED), "passive", 0),
        "no quantities": (then(equity("GOOD", 30), POOR, quantity=None), "unknown", 0.6),
        "sold out": (then(POOR, cash(60)), "active", 0.6),
        "sold out after a fall": (then(POOR, cash(30), price("GOOD", M / 2)), "passive", 30 / 70),
        "sold out after new data": (then(POOR, cash(60), DOWNGRADED), "unknown", 0.6),
        "an aligned sale": (then(equity("GOOD", 30, quantity=30), POOR, cash(30), minimum="taxonomy"), "active", 0.6),
        "an aligned fall": (then(equity("GOOD", 30, quantity=60), POOR, minimum="taxonomy"), "passive", 30 / 70),
    },
)
def test_a_shortfall_is_passive_if_the_earlier_holdings_would_fall_short_too(marts, cause, untraded):
    [found] = marts.rows("breaches", portfolio_id="P")
    assert (found.first_date, found.cause, found.untraded_share) == (DAY, cause, near(untraded))
