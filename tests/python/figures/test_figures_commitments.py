"""Commitments and coverage where data is missing. Values are in EUR m."""

from figure_inputs import M, cash, each_given, equity, given, issuer, listed, near, row


def promise(**minimums):
    return row("commitments", portfolio_id="P", **minimums)


def rated(name, millions, quartile=1, **fields):
    return [equity(name, millions), issuer(name, esg_quartile=quartile, **fields)]


HALF = promise(minimum_promoting=0.5)


@each_given(
    "actual, is_breached",
    {
        "no ESG data": ([equity("A", 100), HALF], None, None),
        "no Taxonomy data": ([*rated("A", 100), promise(minimum_taxonomy=0.1)], None, None),
        "a minimum of nothing": ([*rated("A", 100), promise(minimum_taxonomy=0)], None, None),
        "no themes": ([*rated("A", 100, governance_risk="low"), promise(minimum_sustainable=0.1)], None, None),
        "mostly unknown": ([*rated("A", 40), equity("B", 60), HALF], 0.4, None),
        "mostly known": ([*rated("A", 40), equity("B", 20), *rated("C", 40, 4), HALF], 0.4, True),
        "known to be nothing": ([*rated("A", 100, 4), HALF], 0, True),
        "too little to fill the gap": ([equity("A", 40), cash(60), HALF], 0, True),
        "met on what is known": ([*rated("A", 30), equity("B", 70), promise(minimum_promoting=0.3)], 0.3, False),
    },
)
def test_a_commitment_is_neither_met_nor_missed_for_want_of_data(marts, actual, is_breached):
    found = marts.one("sustainable_commitments")
    assert (found.actual_share, found.is_breached) == (near(actual), is_breached)
    assert bool(marts.findings("commitment_breached")) == bool(is_breached)
    assert bool(marts.findings("commitment_cannot_tell")) == (is_breached is None and found.minimum_share > 0)


@given(rated("A", 20), equity("B", 40), cash(40))
def test_cash_does_not_lower_the_coverage(marts):
    found = marts.one("sustainable_coverage", topic="esg")
    assert (found.coverage_of_eligible, found.uncovered_eur) == near((1 / 3, 40 * M))


def under(article, *rows):
    return [listed("P", "fund", sfdr_article=article), *rows]


UNCLAIMED = row("fund_policies", portfolio_id="P", claims_taxonomy_alignment=False)


@each_given(
    "topics",
    {
        "no data": (under(8, equity("A", 1)), ["esg", "taxonomy"]),
        "half is enough": (under(9, equity("A", 1), *rated("B", 1, taxonomy_turnover_share=0)), []),
        "no alignment is claimed": (under(8, equity("A", 1), UNCLAIMED), ["esg"]),
        "nothing is claimed": (under(6, equity("A", 1)), []),
    },
)
def test_esg_and_taxonomy_coverage_have_a_minimum(marts, topics):
    assert sorted(each.subject for each in marts.findings("low_coverage", metric_id=None)) == topics
