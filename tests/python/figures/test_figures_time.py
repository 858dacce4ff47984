"""ENTITY through time, and the causes of a change. A scenario that reads ENTITY has its years to itself."""

from figure_inputs import DAY, bond, each_given, emitter, equity, fund_figures, given, issuer, listed, near, units

BEFORE = "2021-12-31"


def ends(year):
    return [f"{year}-{day}" for day in ("03-31", "06-30", "09-30", "12-31")]


def merger(year):
    days = [*ends(year)[:3], f"{year}-12-27"]
    held = [equity("A", 100, name, day) for name in ("GONE", "P") for day in days]
    return [emitter("A", 1000, 100_000, f"{year - 1}-12-31"), *held, equity("A", 200, day=f"{year}-12-31")]


@given(merger(1991), listed("GONE", "fund", closed_on="1991-12-28"))
def test_a_portfolio_leaves_the_entity_when_it_closes(marts):
    assert marts.statement("T1.1.scope_1", 1991, "ENTITY").value == near(20_000)
    assert not marts.findings("entity_may_count_twice", "ENTITY", year=1991)


@given(merger(1993))
def test_a_merger_that_is_not_stated_warns(marts):
    assert [each.subject for each in marts.findings("entity_may_count_twice", "ENTITY", year=1993)] == ["GONE"]


@given(
    [equity("A", 10, day=day) for day in ends(1995)],
    [equity("A", 10, "GONE", day) for day in ends(1995)[:2]],
    listed("GONE", "fund", closed_on="1995-06-30"),
)
def test_a_closed_portfolio_is_not_missed_but_its_later_holdings_warn(marts):
    assert not marts.findings("entity_incomplete", "ENTITY", year=1995) + marts.findings("incomplete_year", "GONE")
    assert [each.as_of_date for each in marts.findings("holdings_after_closing", "GONE")] == ["1995-06-30"]


@given(
    *(
        emitter("A", 1000, 100_000, "1996-12-31"),
        equity("A", 100, day="1997-09-30"),
        equity("A", 100, day="1997-12-31"),
    ),
    *(equity("A", 1, "SMALL", "1997-09-30"), equity("A", 1, "SMALL", "1997-12-30")),
    *(equity("A", 100, day="1998-03-31"), equity("A", 1, "SMALL", "1998-03-31")),
)
def test_the_entity_is_compared_only_between_dates_at_which_it_is_whole(marts):
    which = {"comparison": "previous", "measure": "financed_tco2e", "asset_group": "total"}
    found = marts.one("carbon_changes", "ENTITY", "1997-12-31", **which)
    assert (found.from_date, found.change, found.position_size) == ("1997-09-30", near(0), near(0))
    assert not marts.of("carbon_changes", "ENTITY", "1997-12-30")
    assert not marts.carbon("total", "ENTITY", "1997-12-30").is_whole
    assert not marts.findings("entity_may_count_twice", "ENTITY", year=1997)


@given(
    [equity("A", 1, day=day) for day in ends(1999) + ends(2000)],
    [equity("A", 99, "BIG", day) for day in ends(2000)],
)
def test_a_recomputed_year_of_a_small_part_of_the_firm_warns(marts):
    assert "99.0%" in marts.findings("earlier_year_partial", "ENTITY", year=2000)[0].message


@each_given(
    "prior, recomputed",
    {
        "one date": ([emitter("A", 100, 700, BEFORE), equity("A", 1, day=BEFORE), equity("A", 10)], None, None),
        "four": (
            [emitter("A", 100, 700, BEFORE), *(equity("A", 1, day=day) for day in ends(2021)), equity("A", 10)],
            7,
            "2021",
        ),
    },
)
def test_an_earlier_year_stands_beside_a_statement_only_if_it_is_whole_and_is_marked(marts, prior, recomputed):
    found = marts.statement("T1.1.scope_1")
    assert (found.prior_value, found.recomputed_years) == (near(prior), recomputed)


def causes(marts):
    found = marts.one("carbon_changes", comparison="previous", measure="financed_tco2e", asset_group="total")
    names = ("new_holdings", "exits", "position_size", "issuer_emissions", "evic_or_gdp", "data_coverage")
    return {name: round(getattr(found, name), 6) for name in names if abs(getattr(found, name)) > 1e-9}


A = emitter("A", 100, 700, BEFORE)
SUB = [bond("SUB", 10, day=BEFORE), bond("SUB", 10)]


@each_given(
    "expected",
    {
        "a security finds its issuer": (
            [A, equity("A", 10, day=BEFORE, issuer_id=None), equity("A", 10)],
            {"data_coverage": 70},
        ),
        "a subsidiary starts to report": (
            [A, *SUB, issuer("SUB", BEFORE, parent_issuer_id="A"), emitter("SUB", 100, 200)],
            {"data_coverage": 20 - 70},
        ),
        "it joins a parent that is held and bought": (
            [A, *SUB, issuer("SUB", DAY, parent_issuer_id="A"), equity("A", 10, day=BEFORE), equity("A", 30)],
            {"data_coverage": 70, "position_size": 140},
        ),
        "a fund is looked through for the first time": (
            [
                *(A, units("F", 10, day=BEFORE), units("F", 10), listed("F", "external"), equity("A", 20, "F")),
                fund_figures("F-UNITS", BEFORE, scope_12_per_million=5, fund_coverage=1),
            ],
            {"data_coverage": 70 - 50},
        ),
        "a real sale and purchase": (
            [A, emitter("B", 100, 200), equity("A", 10, day=BEFORE), equity("B", 10)],
            {"exits": -70, "new_holdings": 20},
        ),
    },
)
def test_a_holding_that_only_switched_investee_gained_or_lost_data(marts, expected):
    assert causes(marts) == expected
