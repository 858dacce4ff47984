"""ESMA's guidelines on funds' names. Values are in EUR m."""

from figure_books import OWN_RULES
from figure_inputs import (
    DAY,
    M,
    bond,
    building,
    cash,
    each_given,
    equity,
    given,
    issuer,
    line,
    listed,
    msci,
    near,
    row,
    sovereign,
    units,
)

JUNE = "2022-06-30"
CONDUCT = {"makes_controversial_weapons": False, "produces_tobacco": False, "violates_global_norms": False}
REVENUES = ("coal", "oil", "gas", "high_carbon_power")


def named(name, kind="fund", **cells):
    return listed("P", kind, name=name, **{"name_rules_from": "2022-01-01"} | cells)


def term(category, words=None, portfolio="P"):
    return row("name_terms", portfolio_id=portfolio, term=words, category=category)


def company(name="A", day=DAY, **changes):
    """Clear of every exclusion, but for the changes. A number is a share of revenue."""
    facts = CONDUCT | dict.fromkeys(REVENUES, 0) | changes
    is_flag = {key: key in CONDUCT or key.startswith("reaches") for key in facts}
    return issuer(name, day, **{key if is_flag[key] else f"{key}_revenue_share": fact for key, fact in facts.items()})


def check(marts, rule="exclusions", day=DAY):
    return marts.one("fund_name_checks", day=day, rule=rule)


NAMES = {
    "Climate Transition": ("CTB", "transition"),
    "Impact Net-Zero": ("CTB", "net zero"),
    "Sustainable Transition": ("PAB", "sustainable"),
    "World ESG2030": ("PAB", "esg"),
    "Social Bond": ("CTB", "social"),
    "Good Governance": ("CTB", "governance"),
    "Social Impact": ("PAB", "impact"),
    "Renta Fija Transición Climática": ("CTB", "transicion"),
    "Bolsa SOSTENIBLE, FI": ("PAB", "sostenible"),
    "Klimaschutzfonds": ("PAB", "klimaschutzfonds"),
    "Aktien Nachhaltigkeit": ("PAB", "nachhaltigkeit"),
    "GRÜNE Anleihen": ("PAB", "grune"),
    "Gru\u0308ne Aktien": ("PAB", "grune"),
    "Obligations Vertes d'Europe": ("PAB", "vertes"),
    "Égalité": ("CTB", "egalite"),
    "Azionario Sostenibilità": ("PAB", "sostenibilita"),
    "Bowling Evergreen Greenwich Paribas Economy": None,
    "Grundbesitz Ökonomie Convertibles": None,
    "Aktien Weltklima": ("PAB", "weltklima"),
    "Euro GreenBonds": ("PAB", "greenbonds"),
    "Energiewende": ("CTB", "energiewende"),
    "Fossil Free": ("PAB", "fossil free"),
    "Carbon Neutral": ("PAB", "carbon neutral"),
    "Circular Economy": ("PAB", "circular economy"),
    "CleanTech": ("PAB", "cleantech"),
    "Human Rights": ("CTB", "human rights"),
    "Lärk Hållbar Global": ("PAB", "hallbar"),
    "Gröna Obligationer": ("PAB", "grona"),
    "Klimatomställning": ("CTB", "klimatomstallning"),
    "Fossielvrij": ("PAB", "fossielvrij"),
    "Menschenrechte": ("CTB", "menschenrechte"),
    "Droits de l'Homme": ("CTB", "droits de l homme"),
    "Economía Circular": ("PAB", "economia circular"),
    "Diritti Umani": ("CTB", "diritti umani"),
    "Miljoenen Grönland": None,
    "Sri Lanka and Cabo Verde": None,
    "Sri Lanka SRI": ("PAB", "sri"),
    "Consumer Durables and Social Media": None,
}


@each_given("expected", {name: ([named(name), cash(1)], expected) for name, expected in NAMES.items()})
def test_the_name_decides_the_rules(marts, expected):
    rules = {each.rule: (each.exclusion_set, each.term) for each in marts.of("fund_name_checks")}
    assert rules.get("exclusions") == expected
    assert ("threshold" in rules) == bool(expected)
    is_sustainability = bool(expected) and expected[1].startswith(("sustain", "sosten", "nachhaltig", "hallbar"))
    assert ("sustainable_minimum" in rules) == is_sustainability


@each_given(
    "expected",
    {
        "a mandate": ([cash(1), named("Green", "mandate")], None),
        "a surname": ([cash(1), named("Green Brothers Equity"), term("none", "Green Brothers")], None),
        "a surname and the term": (
            [cash(1), named("Green Brothers Green Bonds"), term("none", "Green Brothers")],
            "PAB",
        ),
        "a term of the firm's": ([cash(1), named("Zzoceans"), term("environmental", "zzocean*", None)], "PAB"),
        "the fund over the firm": (
            [cash(1), named("Zzreef"), term("impact", "zzreef", None), term("social", "zzreef")],
            "CTB",
        ),
        "another fund's": ([cash(1), named("Green"), term("none", "green", "Q")], "PAB"),
        "a category for the fund": ([cash(1), named("Green"), term("social")], "CTB"),
        "none for the fund": ([cash(1), named("Green"), term("none")], None),
    },
)
def test_the_firm_can_override_the_terms(marts, expected):
    assert [each.exclusion_set for each in marts.of("fund_name_checks", rule="exclusions")] == [expected] * bool(
        expected
    )


@given(named("Responsible Water"), term("none", "water"), cash(1))
def test_a_doubtful_word_is_reported_and_not_tested(marts):
    assert [each.subject for each in marts.findings("fund_name_doubtful")] == ["responsible"]
    assert not marts.of("fund_name_checks")


@given(named("Fossil Free Nature"), cash(1))
def test_a_term_settles_a_doubtful_word_inside_it(marts):
    assert [each.subject for each in marts.findings("fund_name_doubtful")] == ["nature"]


def smoking_on(*days, start=None):
    lines = [equity("A", 1, day=day) for day in days]
    return [named("ESG", name_rules_from=start), company(day="2023-12-31", produces_tobacco=True), *lines]


@each_given(
    "breached",
    {
        "it existed": (smoking_on("2023-12-31", "2024-11-20", "2025-05-20", "2025-05-21"), ["2025-05-21"]),
        "a new fund": (smoking_on("2024-11-21", "2025-05-21"), ["2024-11-21", "2025-05-21"]),
        "renamed": (smoking_on("2025-05-21", "2025-06-30", start="2025-06-01"), ["2025-06-30"]),
    },
)
def test_nothing_is_breached_before_the_guidelines_apply(marts, breached):
    for mart in ("fund_name_checks", "fund_name_holdings"):
        assert sorted({each.as_of_date for each in marts.rows(mart, portfolio_id="P")}) == breached
    assert sorted(each.as_of_date for each in marts.findings("fund_name_breached", subject="exclusions")) == breached


UNSPLIT = {"oil": None, "gas": None}
POINTS = {
    "just under every limit": ({"coal": 0.0099, "oil": 0.0999, "gas": 0.4999, "high_carbon_power": 0.4999}, None, None),
    "weapons": ({"makes_controversial_weapons": True}, "weapons", None),
    "tobacco": ({"produces_tobacco": True}, "tobacco", None),
    "norms": ({"violates_global_norms": True}, "norms", None),
    "1% coal": ({"coal": 0.01}, "coal", None),
    "10% oil": ({"oil": 0.1}, "oil", None),
    "50% gas": ({"gas": 0.5}, "gas", None),
    "50% power": ({"high_carbon_power": 0.5}, "power", None),
    "an unknown flag": ({"produces_tobacco": None}, None, "tobacco"),
    "a breach beside an unknown": ({"coal": 0.2, "gas": None}, "coal", "gas"),
    "together under 10%": (UNSPLIT | {"oil_and_gas": 0.0999}, None, None),
    "together 10%": (UNSPLIT | {"oil_and_gas": 0.1}, None, "oil"),
    "together under 60%": (UNSPLIT | {"oil_and_gas": 0.5999}, None, "oil, gas"),
    "together 60%": (UNSPLIT | {"oil_and_gas": 0.6}, "oil_or_gas", "oil, gas"),
    "the rest is oil": ({"oil": None, "gas": 0.2, "oil_and_gas": 0.3}, "oil", None),
    "the rest is gas": ({"oil": 0.05, "gas": None, "oil_and_gas": 0.3}, None, None),
    "a floor clears nothing": ({"coal": None, "thermal_coal": 0}, None, "coal"),
    "floors add up": ({"coal": None, "thermal_coal": 0.006, "metallurgical_coal": 0.004}, "coal", None),
    "a ceiling condemns nothing": (UNSPLIT | {"oil_and_gas_related": 0.9}, None, "oil, gas"),
    "a ceiling below its own fuel": ({"oil": None, "gas": 0.3, "oil_and_gas": 0.05}, None, "oil"),
    "ready flags": ({"coal": None, "reaches_coal_limit": False, "oil": None, "reaches_oil_limit": True}, "oil", None),
}


@each_given(
    "failed, unknown",
    {name: ([named("ESG"), equity("A", 1), company(**facts)], *rest) for name, (facts, *rest) in POINTS.items()},
)
def test_each_exclusion_at_its_limit(marts, failed, unknown):
    found = [(each.exclusions, each.unknown_exclusions) for each in marts.of("fund_name_holdings")]
    assert found == ([(failed, unknown)] if failed or unknown else [])
    assert check(marts).status == ("breached" if failed else "cannot_tell" if unknown else "met")


def clear_in_june_then(**shares):
    later = issuer("A", **{f"{key}_revenue_share": share for key, share in shares.items()})
    return [named("ESG"), equity("A", 1), company(day=JUNE, oil=0.02), later]


@each_given(
    "status",
    {
        "coal": (clear_in_june_then(thermal_coal=0.05), "breached"),
        "some coal": (clear_in_june_then(thermal_coal=0.005), "cannot_tell"),
        "power": (clear_in_june_then(coal_power=0.5), "breached"),
        "both fuels": (clear_in_june_then(oil_and_gas=0.7), "breached"),
        "either fuel": (clear_in_june_then(oil_and_gas=0.3), "cannot_tell"),
        "no more than before": (clear_in_june_then(oil_and_gas=0.02, thermal_coal=0, coal_power=0), "met"),
    },
)
def test_an_older_share_does_not_hide_a_newer_floor(marts, status):
    assert check(marts).status == status


OILY = company(oil=0.4)


def finances(answer):
    return row("securities", security_id="A-BOND", finances_excluded_activities=answer)


def swap(millions, security="SWAP", **cells):
    return line("derivative", security, 0, exposure=millions and millions * M, **{"issuer_id": "A"} | cells)


GREEN_BOND = bond("A", 1, bond_label="green")
HOLDINGS = {
    "a transition term allows oil": ("Transition", [equity("A", 1), company(oil=0.4, coal=None)], "met"),
    "and not tobacco": ("Transition", [equity("A", 1), company(produces_tobacco=True)], "breached"),
    "no companies": ("ESG", [sovereign("DEU", 1), cash(1), building("B", 1), line("other", "FEES", 1)], "met"),
    "no data": ("ESG", [equity("A", 1)], "cannot_tell"),
    "a net short": ("ESG", [equity("A", 1), bond("A", -2), cash(5), OILY], "met"),
    "a fund without holdings": ("ESG", [line("fund", "F", 1)], "cannot_tell"),
    "looked through": ("ESG", [units("F", 1), equity("A", 1, "F"), listed("F", "external"), OILY], "breached"),
    "an EU Green Bond": ("ESG", [bond("A", 1, is_eu_green_bond=True), company(violates_global_norms=True)], "met"),
    "a green bond of a clear issuer": ("ESG", [GREEN_BOND, company()], "met"),
    "of an oil company": ("ESG", [GREEN_BOND, OILY], "cannot_tell"),
    "with clear proceeds": ("ESG", [GREEN_BOND, OILY, finances(False)], "met"),
    "with excluded proceeds": ("ESG", [GREEN_BOND, company(), finances(True)], "breached"),
    "of a violator": ("ESG", [GREEN_BOND, company(violates_global_norms=True), finances(False)], "breached"),
    "a swap on an oil company": ("ESG", [swap(1), cash(9), OILY], "cannot_tell"),
    "of no stated size": ("ESG", [swap(None), cash(9), OILY], "cannot_tell"),
    "a short swap": ("ESG", [swap(-1), cash(9), OILY], "met"),
    "a closed swap": ("ESG", [swap(1), swap(-1, "BACK"), cash(9), OILY], "met"),
    "a swap on a clear company": ("ESG", [swap(1), cash(9), company()], "met"),
    "on an unknown one": ("ESG", [swap(1), cash(9)], "cannot_tell"),
    "a forward with a bank": ("ESG", [swap(None), cash(9)], "met"),
    "a share has no label": ("ESG", [equity("A", 1, bond_label="green"), OILY], "breached"),
}


@each_given("status", {case: ([named(name), *rows], status) for case, (name, rows, status) in HOLDINGS.items()})
def test_which_holdings_are_tested(marts, status):
    assert check(marts).status == status


@given(
    named("Green"),
    [each for day in (JUNE, DAY) for each in (equity("A", 2, day=day, name="Derrick"), cash(98, day=day))],
    company(day=JUNE, oil=0.09),
    company(oil=0.12),
)
def test_every_date_is_tested_and_a_breach_is_a_finding_that_names_its_cause(marts):
    assert [check(marts, day=day).status for day in (JUNE, DAY)] == ["met", "breached"]
    [found] = marts.findings("fund_name_breached", subject="exclusions")
    assert (found.as_of_date, found.severity, found.value_eur) == (DAY, "warning", near(2 * M))
    assert "Derrick (2.0%): excluded for oil at 12.0% of revenue" in found.message


@given(
    named("ESG"),
    *(equity(name, 1) for name in "AB"),
    msci("A", tob_producer=1, thermal_coal_max_rev_pct=1, og_rev=9.9, generat_max_rev_thermal_coal=50),
    msci("B", og_rev=80, og_rev_extraction_prod=35, og_rev_refining=25, thermal_coal_max_rev_pct=0),
)
def test_mscis_columns_are_floors_and_ceilings(marts):
    found = {each.security_id: (each.exclusions, each.unknown_exclusions) for each in marts.of("fund_name_holdings")}
    assert found["A"] == ("tobacco, coal, power", "weapons, norms")
    assert found["B"] == ("oil_or_gas", "weapons, tobacco, norms, coal, oil, gas, power")


def rated(name, millions, quartile=1, **fields):
    return [equity(name, millions), issuer(name, esg_quartile=quartile, **fields)]


def sustainable(millions):
    return rated("GOOD", millions, governance_risk="low", revenue_share_climate_action=1)


@each_given(
    "status, unknown",
    {
        "80%": ([named("Social"), *rated("A", 80), cash(20)], "met", 0),
        "just under": ([named("Social"), *rated("A", 79.99), cash(20.01)], "breached", 0),
        "no data could fill it": ([named("Social"), *rated("A", 70), equity("B", 10), cash(20)], "cannot_tell", 0.1),
        "too little unknown": (
            [named("Social"), *rated("A", 70), equity("B", 9), *rated("C", 21, 4)],
            "breached",
            0.09,
        ),
        "an unknown trend": ([named("Social"), *rated("A", 70), *rated("B", 30, 3)], "cannot_tell", 0.3),
        "a silent fund": ([named("Social"), *rated("A", 70), line("fund", "F", 30)], "cannot_tell", 0.3),
    },
)
def test_four_fifths_must_promote(marts, status, unknown):
    found = check(marts, "threshold")
    assert (found.status, found.unknown_share) == (status, near(unknown))


@each_given(
    "status, unknown",
    {
        "half": ([named("Sustainable"), *sustainable(50), cash(50)], "met", 0),
        "just under": ([named("Sustainable"), *sustainable(49.99), sovereign("DEU", 50.01)], "breached", 0),
        "no themes known": (
            [named("Sustainable"), *sustainable(40), *rated("B", 60, governance_risk="low")],
            "cannot_tell",
            0.6,
        ),
        "known to harm": (
            [named("Sustainable"), *sustainable(40), *rated("B", 60, governance_risk="high")],
            "breached",
            0,
        ),
        "governance unknown": (
            [named("Sustainable"), *sustainable(40), *rated("B", 60, revenue_share_climate_action=0.1)],
            *("breached", 0.06),
        ),
    },
)
def test_half_must_be_sustainable(marts, status, unknown):
    found = check(marts, "sustainable_minimum")
    assert (found.status, found.unknown_share) == (status, near(unknown))


@given(named("Sustainable"), sustainable(55), cash(45), book=OWN_RULES)
def test_the_firm_can_raise_the_sustainable_minimum(marts):
    found = check(marts, "sustainable_minimum")
    assert (found.status, found.required_share, found.breach_eur) == ("breached", 0.6, near(5 * M))


@given(named("Green Fund"), company(), equity("A", 0))
def test_a_fund_that_holds_nothing_is_in_no_breach(marts):
    assert check(marts, "threshold").status == "cannot_tell"


@given(named("Climate", sfdr_article=9), sustainable(70), rated("B", 25, governance_risk="high"), cash(5))
def test_under_article_9_four_fifths_must_be_sustainable(marts):
    found = check(marts, "threshold")
    assert (found.status, found.actual_share, found.measure) == ("breached", near(0.7), "sustainable")


def promise(**minimums):
    return row("commitments", portfolio_id="P", **minimums)


@each_given(
    "status",
    {
        "lower": ([named("Sustainable"), *sustainable(90), cash(10), promise(minimum_sustainable=0.49)], "breached"),
        "equal": ([named("Sustainable"), *sustainable(90), cash(10), promise(minimum_sustainable=0.5)], "met"),
    },
)
def test_a_sustainability_term_needs_a_commitment_to_match(marts, status):
    found = check(marts, "sustainable_minimum")
    assert (found.status, found.breach_eur) == (status, 0)
    assert ("commits to only 49.0%" in found.detail) == (status == "breached")
