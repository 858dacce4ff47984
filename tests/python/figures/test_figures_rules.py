"""Rules of the firm's own, operator by operator. All are one fund's, since the book is shared."""

import csv

import pytest
from figure_inputs import (
    DAY,
    QUARTERS,
    M,
    bond,
    cash,
    country,
    each_given,
    equity,
    fund_figures,
    given,
    issuer,
    line,
    listed,
    near,
    row,
    sovereign,
    units,
)

from sfdr_warehouse.explaining import securities
from sfdr_warehouse.project import PROJECT_DIR

RATING = row("own_fields", field="our_rating", type="grade", grades="CCC;B;BB;BBB;A;AA;AAA")
WATCHED = row("own_fields", field="is_watched", type="flag")
THEME = row("own_fields", field="our_theme", type="text")
IMPACT = row("own_fields", field="our_impact", type="number")
SOUND = {"esg_quartile": 1, "governance_risk": "low"}


def rule(field, operator, value, test="promotes", portfolio="P", **cells):
    named = {"portfolio_id": portfolio, "test": test, "rule": f"{field} {operator} {value}"}
    return row("policy_rules", **named | {"field": field, "operator": operator, "value": value} | cells)


def one(field, operator, value, found, *more, **cells):
    return [equity("A", 10), issuer("A", **{field: found}), rule(field, operator, value, **cells), *more]


def ranked(operator, share, own, *others, field="board_women_share"):
    peers = [issuer(f"PEER{number}", sector="Steel", **{field: value}) for number, value in enumerate(others)]
    bank = issuer("BANK", sector="Banks", **{field: 1})
    return [equity("A", 10), issuer("A", sector="Steel", **{field: own}), rule(field, operator, share), *peers, bank]


def metric(metric_id, operator, value, **fields):
    return [equity("A", 10), issuer("A", **fields), rule(metric_id, operator, value)]


# For a limit of 5%: whether 4.9%, 5% and 5.1% meet it.
ORDERS = {
    "is": (False, True, False),
    "is_not": (True, False, True),
    "at_least": (False, True, True),
    "at_most": (True, True, False),
    "above": (False, False, True),
    "below": (True, False, False),
    "one_of": (False, True, False),
    "none_of": (True, False, True),
}
OPERATORS = {
    **{
        f"{found} {operator} {limit}": (one(field, operator, limit, found, *more), expected)
        for field, limit, values, more in [
            ("coal_revenue_share", "5%", (0.049, 0.05, 0.051), []),
            ("our_rating", "bbb", ("BB", "BBB", "A"), [RATING]),
        ]
        for operator, results in ORDERS.items()
        for found, expected in zip(values, results, strict=True)
    },
    **{f"unknown {operator}": (one("coal_revenue_share", operator, "5%", None), None) for operator in ORDERS},
    "a flag is": (one("is_watched", "is", "no", False, WATCHED), True),
    "a flag is not": (one("is_watched", "is_not", "true", True, WATCHED), False),
    "a text in another case": (one("our_theme", "is", "WATER", "Water", THEME), True),
    "a text is compared whole": (one("our_theme", "one_of", "Water use; Air", "Water", THEME), False),
    "a text with a comma": (one("our_theme", "none_of", "Oil, gas", "Oil, Gas", THEME), False),
    "a text that looks like code": (one("our_theme", "is", "') or {{ 1 }} --", "') or {{ 1 }} --", THEME), True),
    "a list of numbers": (one("controversy_level", "one_of", "4; 5", 5), True),
    "a decimal comma": (one("our_impact", "above", "0,25", 0.3, IMPACT), True),
    "a risk rises with the risk": (one("governance_risk", "at_most", "medium", "High"), False),
    "the highest of four": (ranked("among_highest", "25%", 0.4, 0.3, 0.2, 0.1), True),
    "the second of four": (ranked("among_highest", "25%", 0.3, 0.4, 0.2, 0.1), False),
    "tied for highest": (ranked("among_highest", "25%", 0.4, 0.4, 0.2, 0.1), False),
    "the lower half": (ranked("among_lowest", 0.5, 0.2, 0.4, 0.3, 0.1), True),
    "peers without data do not count": (ranked("among_lowest", 0.5, 0.2, 0.4, None, 0.1), False),
    "a rank without a sector": (one("board_women_share", "among_lowest", 0.5, 0.1), None),
    "a metric": (metric("t1.2", "at_most", 3, evic=M, scope_123_tco2e=3), True),
    "a flag metric": (metric("T1.4", "is", "false", is_fossil_fuel_active=True), False),
    "a ratio from its parts": (metric("ghg_intensity", "above", 49, revenue=2 * M, scope_123_tco2e=100), True),
    "one scope is under a limit on three": (metric("T1.2", "below", 5, evic=M, scope_1_tco2e=4), None),
    "one scope is over it": (metric("T1.2", "below", 5, evic=M, scope_1_tco2e=6), False),
    "a part is over a limit on its whole": (
        metric("coal_revenue_share", "below", "5%", thermal_coal_revenue_share=0.3),
        False,
    ),
    "a part is under it": (metric("coal_revenue_share", "below", "5%", thermal_coal_revenue_share=0.03), None),
    "a part shows that there is some": (metric("oil_and_gas_revenue_share", "is", 0, gas_revenue_share=0.02), False),
    "a revenue proves a verdict": (metric("reaches_coal_limit", "is", "false", coal_revenue_share=0.01), False),
    "more aligned than eligible": (
        metric(
            "taxonomy_turnover_share", "above", 0, taxonomy_turnover_share=0.5, taxonomy_turnover_eligible_share=0.1
        ),
        None,
    ),
    "another sector's metric": (metric("T1.6.C", "below", 1, nace_code="64.19"), True),
}


@each_given("expected", OPERATORS)
def test_an_operator_at_its_boundary(marts, expected):
    found = marts.one("policy_results")
    assert (found.is_met, found.is_unknown) == (bool(expected), expected is None)
    code = {True: None, False: "rule_not_met", None: "rule_lacks_data"}[expected]
    flags = marts.flags("A")
    assert (None if flags.promotes_characteristics else flags.reason_code) == code


@given(
    *(equity("CLEAN", 50), equity("UNLISTED", 30), equity("LISTED", 10), cash(10)),
    *(issuer("CLEAN", is_excluded=False), issuer("LISTED", is_excluded=True)),
    rule("is_excluded", "is", "false", if_unknown="pass"),
)
def test_a_fund_promotes_by_exclusion_alone(marts):
    found = marts.one("sustainable_shares")
    assert (found.promotes_share, found.failing_share, found.no_data_share) == near((0.8, 0.1, 0))
    assert "is_excluded" in marts.flags("UNLISTED").unknowns
    assert marts.flags("LISTED").exclusions == "is_excluded"


@given(
    [equity(name, 20) for name in ("ONE", "NEITHER", "MAYBE", "BARRED", "EMPTY")],
    issuer("ONE", esg_risk_score=40, has_sbti_1_5_target=True, is_excluded=False),
    issuer("NEITHER", esg_risk_score=40, has_sbti_1_5_target=False, is_excluded=False),
    *(issuer("MAYBE", esg_risk_score=40, is_excluded=False), issuer("BARRED", is_excluded=True)),
    *(rule("esg_risk_score", "below", 20, any_of="a"), rule("has_sbti_1_5_target", "is", "true", any_of="A")),
    rule("is_excluded", "is", "false"),
)
def test_one_of_an_any_of_is_enough_and_want_of_data_is_told_apart(marts):
    found = marts.one("sustainable_shares")
    assert (found.promotes_share, found.failing_share, found.no_data_share) == near((0.2, 0.4, 0.4))
    assert marts.flags("MAYBE").reason == "Does not promote, only for want of data: has_sbti_1_5_target."


def earning(name, norms, coal, target, aligned):
    cells = {"violates_global_norms": norms, "coal_revenue_share": coal, "has_sbti_1_5_target": target}
    return issuer(name, taxonomy_turnover_share=aligned, **cells)


OWN_TEST = given(
    *(equity("TARGET", 40), equity("PART", 30), equity("COAL", 20), equity("BRIBE", 10)),
    *(earning("TARGET", False, 0, True, 0.1), earning("PART", False, 0, False, 0.2)),
    *(earning("COAL", False, 0.05, True, 0), earning("BRIBE", True, 0, True, 0.9)),
    *(rule("is_excluded", "is", "false", if_unknown="pass"), rule("coal_revenue_share", "below", "5%", "no_harm")),
    rule("violates_global_norms", "is", "false", "good_governance"),
    rule("has_sbti_1_5_target", "is", "true", "environmental"),
    rule("taxonomy_turnover_share", "above", 0, "environmental", counts_as="taxonomy_turnover_share"),
)


@OWN_TEST
def test_all_steps_by_rules(marts):
    found = marts.one("sustainable_shares")
    assert (found.promotes_share, found.sustainable_share) == near((0.9, 0.4 + 0.3 * 0.2))


@OWN_TEST
def test_a_security_is_explained_rule_by_rule(marts):
    connection, prefix = marts.warehouse.connection, marts.prefix
    assert securities.is_security(connection, f"{prefix}coal")
    told = "\n".join(
        each.text for each in securities.explain(connection, f"{prefix}P", f"{prefix}COAL", None, None, 0).story
    )
    assert "coal_revenue_share below 5%: not met" in told and "false: unknown, and let pass" in told
    assert f"found: coal_revenue_share = 0.05, dated {DAY} [issuer_data.csv, row " in told


def contributing(*rules, label=None, **fields):
    return [bond("A", 10, security_id="A", bond_label=label), issuer("A", **SOUND | fields), *rules]


E_SHARE, S_SHARE = "revenue_share_climate_action", "revenue_share_basic_needs"
BY_E, BY_S = (
    rule(field, "above", 0, test, counts_as=field) for field, test in [(E_SHARE, "environmental"), (S_SHARE, "social")]
)
GREEN = rule("bond_label", "is", "green", "environmental")
BY_IMPACT = rule("esg_quartile", "is", 1, "environmental", counts_as="our_impact")
NO_COAL = rule("coal_revenue_share", "is", 0, "no_harm")


@each_given(
    "environmental, social, code",
    {
        "a label gives nothing": (contributing(BY_E, BY_S, label="green"), 0, 0, "no_contribution"),
        "unless a rule reads it": (contributing(BY_E, GREEN, label="green"), 1, 0, "sustainable_by_rule"),
        "scaled to the whole": (
            contributing(BY_E, BY_S, **{E_SHARE: 0.9, S_SHARE: 0.3}),
            0.75,
            0.25,
            "sustainable_by_rule",
        ),
        "the default's other test": (
            contributing(BY_E, **{E_SHARE: 0.5, S_SHARE: 0.1}),
            0.5,
            0.1,
            "sustainable_by_rule",
        ),
        "no share to count": (contributing(BY_IMPACT, IMPACT, our_impact=40), 0, 0, "no_contribution"),
        "the default's harm": (contributing(BY_E, controversy_level=5, **{E_SHARE: 1}), 0, 0, "controversy"),
        "harm unknown": (contributing(NO_COAL, **{E_SHARE: 1}), 0, 0, "harm_unknown"),
        "the limits still hold": (
            contributing(NO_COAL, coal_revenue_share=0, violates_global_norms=True),
            0,
            0,
            "pai_limit",
        ),
    },
)
def test_the_sustainable_fraction(marts, environmental, social, code):
    found = marts.flags("A")
    assert (found.environmental_fraction, found.social_fraction) == near((environmental, social))
    assert found.reason_code == code


@given(
    *(sovereign("FJI", 30, security_id="GREEN", bond_label="green"), sovereign("FJI", 50), equity("A", 20)),
    *(country("FJI", is_excluded=False), issuer("A", esg_quartile=4)),
    rule("is_excluded", "is", "false", investee_class="sovereign"),
    rule("bond_label", "is", "green", "environmental", investee_class="sovereign"),
)
def test_rules_go_class_by_class_and_may_admit_public_debt(marts):
    found = marts.one("sustainable_shares")
    assert (found.promotes_share, found.sustainable_share) == near((0.8, 0.3))
    assert marts.flags("A").reason_code == "low_esg_quartile"


@given(
    *(listed("P", "fund", sfdr_article=8), listed("F", "external")),
    [
        held
        for day in QUARTERS
        for held in (equity("LOW", 50, day=day), units("F", 50, day=day), equity("MID", 9, "F", day))
    ],
    *(issuer("LOW", "2022-01-01", esg_risk_score=10), issuer("MID", "2022-01-01", esg_risk_score=25)),
    *(rule("esg_risk_score", "below", 30), rule("esg_risk_score", "below", 20, valid_from="2022-09-30")),
)
def test_later_rules_replace_earlier_ones_from_their_day_and_judge_what_is_looked_through(marts):
    assert [marts.one("sustainable_shares", day=day).promotes_share for day in QUARTERS] == near([1, 1, 0.5, 0.5])
    assert [each.promotes_share for each in marts.rows("periodic_reports", portfolio_id="P")] == near([0.75])


def example(name):
    for path in (PROJECT_DIR / "examples" / "policies" / name).glob("*.csv"):
        with path.open(encoding="utf-8", newline="") as file:
            for cells in csv.DictReader(file):
                yield row(path.stem, **cells | ({"portfolio_id": "P"} if "portfolio_id" in cells else {}))


def tried(name, **fields):
    known = {"violates_global_norms": False, "is_fossil_fuel_active": False, "governance_risk": "low", E_SHARE: 0.3}
    return [*example(name), equity("A", 10), issuer("A", **known | fields)]


@each_given(
    "expected",
    {
        "exclusions only": (tried("exclusions-only"), (1, 1)),
        "best in class": (tried("best-in-class", esg_rating="BBB"), (0, 0)),
        "revenue-weighted": (tried("revenue-weighted", social_goals_share=0.2), (1, 0.5)),
    },
)
def test_a_worked_policy(marts, expected):
    found = marts.one("sustainable_shares")
    assert (found.promotes_share, found.sustainable_share) == near(expected)


# Each with its field and kind, and the figure and coverage of 60 in A, 20 in B and 20 in C.
INDICATORS = {
    "our_average": ("our_impact", "average", (60 * 10 + 20 * 30) / 80, 0.8),
    "our_share": ("is_watched", "share", 0.2, 1),
    "our_count": ("is_watched", "count", 1, 1),
    "our_total": ("our_impact", "owned_total", 0.1 * 10 + 0.2 * 30, 0.8),
    "our_density": ("our_impact", "owned_per_million", (0.1 * 10 + 0.2 * 30) / 100, 0.8),
}
MEASURED = given(
    *(IMPACT, WATCHED, listed("P", "fund", sfdr_article=8, benchmark_id="I"), listed("I", "benchmark")),
    [
        row("own_indicators", metric_id=name, label=name.upper(), field=each[0], kind=each[1])
        for name, each in INDICATORS.items()
    ],
    row("fund_policies", portfolio_id="P", sustainability_indicators=",".join(INDICATORS)),
    [equity(name, size, day=day) for day in QUARTERS for name, size in [("A", 60), ("B", 20), ("C", 20)]],
    [equity("B", 1, "I", day) for day in QUARTERS],
    issuer("A", "2022-01-01", our_impact=10, is_watched=False, evic=600 * M),
    issuer("B", "2022-01-01", our_impact=30, is_watched=True, evic=100 * M),
    issuer("C", "2022-01-01", is_watched=False),
    *(line("fund", "OPAQUE", 5, "Q"), fund_figures("OPAQUE", equity_weight=1)),
)


@MEASURED
@pytest.mark.parametrize("name", INDICATORS)
def test_an_own_indicator_is_in_the_annex_and_not_in_the_statement(marts, name):
    [found] = marts.rows("periodic_indicators", portfolio_id="P", metric_id=name)
    assert (found.value, found.coverage_share) == near(INDICATORS[name][2:])
    assert found.own_label == name.upper()
    assert marts.by_method(name) == near((found.value,) * 3)
    assert not marts.statement(name).is_selected
    assert marts.pai(name, "Q").value is None


@MEASURED
def test_an_own_indicator_has_its_benchmarks_value(marts):
    found = {each.metric_id: each.benchmark_value for each in marts.rows("periodic_indicators", portfolio_id="P")}
    assert (found["our_average"], found["our_total"]) == near((30, None))
