"""Repricing changes the price and nothing else. Values are in EUR m; A has an EVIC of 1,000 and 100,000 t."""

from figure_inputs import (
    DAY,
    QUARTERS,
    M,
    bond,
    building,
    each_given,
    emitter,
    equity,
    given,
    issuer,
    near,
    price,
    rate,
    row,
)

Q1, Q2, Q3, Q4 = QUARTERS
A = emitter("A", 1000, 100_000)


def quarters(make, name, values, quantities=(None,) * 4, portfolio="P", **cells):
    return [
        make(name, value, portfolio=portfolio, day=day, quantity=quantity, **cells)
        for day, value, quantity in zip(QUARTERS, values, quantities, strict=True)
        if value is not None
    ]


def split(day, ratio, security="A"):
    return row("splits", security_id=security, as_of_date=day, new_shares_per_old=ratio)


def warnings(marts, portfolio="P"):
    names = ("split_suspected", "repricing_jump", "building_stake_unclear", "ownership_above_100")
    return {name for name in names if marts.findings(name, portfolio)}


@each_given(
    "quantity",
    {
        str(quantity): ([A, price("A-BOND", 1), *quarters(bond, "A", [10] * 4, [quantity] * 4)], quantity)
        for quantity in (0, -10 * M)
    },
)
def test_a_quantity_of_zero_or_of_the_other_sign_is_no_quantity(marts, quantity):
    found = marts.statement("T1.1.scope_1")
    assert (found.value, found.repriced_share) == near((1000, 0))


@given(A, quarters(equity, "A", [0, 10, 10, 10], [1e5] * 4))
def test_shares_that_are_written_off_are_still_owned_and_warn(marts):
    assert marts.statement("T1.1.scope_1").value == near(1000)
    assert marts.rows("data_checks", check_name="repricing_jump", portfolio_id="P")


YEN = [rate("2021-12-31", "JPY", 140), *(rate(day, "JPY", 175) for day in QUARTERS)]


@given(
    *(YEN, emitter("A", 140_000, 100_000, "2021-12-31", currency="JPY")),
    *(equity("A", 10, day="2021-12-31", quantity=M), quarters(equity, "A", [8] * 4, [M] * 4)),
    equity("A", 1400, "LOCAL", "2021-12-31", quantity=M, currency="JPY", security_id="A-LOCAL"),
    quarters(equity, "A", [1400] * 4, [M] * 4, "LOCAL", currency="JPY", security_id="A-LOCAL"),
)
def test_price_and_evic_pass_through_the_same_rate(marts):
    # 1m shares at JPY 1,400 of an EVIC of JPY 140bn are 1%, in whichever currency they are valued.
    assert [marts.statement("T1.1.scope_1", portfolio=name).value for name in ("P", "LOCAL")] == near([1000, 1000])


@each_given(
    "expected_warnings",
    {
        "a split": ([A, *quarters(equity, "A", [10] * 4, [1e5, 1e5, 1e5, 2e5]), split("2022-11-15", 2)], set()),
        "two, one on the day": (
            [A, *quarters(equity, "A", [10] * 4, [1e5, 3e5, 3e5, 3e4]), split(Q2, 3), split("2022-10-01", 0.1)],
            set(),
        ),
        "after the EVIC's date": (
            [
                *(emitter("A", 1000, 100_000, "2021-12-31"), price("A", 100, "2021-12-31"), split("2022-05-01", 4)),
                *quarters(equity, "A", [9, 12, 7, 11], [1e5, 4e5, 4e5, 4e5]),
            ],
            set(),
        ),
        "tenfold and not loaded": (
            [A, *quarters(equity, "A", [10] * 4, [1e5, 1e5, 1e5, 1e6])],
            {"split_suspected", "repricing_jump"},
        ),
    },
)
def test_one_percent_stays_one_percent_through_a_split(marts, expected_warnings):
    assert marts.statement("T1.1.scope_1").value == near(1000)
    assert warnings(marts) == expected_warnings


@each_given(
    "is_suspected",
    {
        "two for one": ([A, *quarters(equity, "A", [10, 10, 10, 11], [1e5, 1e5, 1e5, 2e5])], True),
        "three for two in a rising market": ([A, *quarters(equity, "A", [10, 10, 11, 11], [2e5, 2e5, 3e5, 3e5])], True),
        "one for three": ([A, *quarters(equity, "A", [10] * 4, [3e5, 1e5, 1e5, 1e5])], True),
        "bought at the same price": ([A, *quarters(equity, "A", [10, 10, 10, 20], [1e5, 1e5, 1e5, 2e5])], False),
        "a fall without a trade": ([A, *quarters(equity, "A", [10, 10, 10, 5], [1e5] * 4)], False),
    },
)
def test_a_quantity_and_price_that_move_against_each_other_warn(marts, is_suspected):
    assert warnings(marts) == ({"split_suspected"} if is_suspected else set())


@given(
    *(emitter("A", 1000, 100_000, "2020-12-31"), equity("A", 10, day="2020-12-31", quantity=1e5)),
    *(equity("A", 10, day="2021-03-31", quantity=2e5), equity("A", 10, quantity=2e5)),
)
def test_a_suspected_split_concerns_every_statement_whose_prices_are_older(marts):
    assert sorted(each.year for each in marts.findings("split_suspected")) == [2021, 2022]


@given(
    A,
    quarters(bond, "A", [9, 9, 9, 10], [10 * M] * 4),
    quarters(bond, "A", [18, 18, 18, 20], [200_000] * 4, "PER_100"),
    quarters(bond, "A", [9, 9, None, None], [10_000] * 4, "SOLD"),
)
def test_an_implied_price_serves_only_quantities_in_its_own_convention(marts):
    found = [marts.statement("T1.1.scope_1", portfolio=name).value for name in ("P", "PER_100", "SOLD")]
    assert found == near([1000, 2000, 900])
    assert [warnings(marts, name) for name in ("P", "PER_100", "SOLD")] == [set(), set(), {"repricing_jump"}]


@given(A, price("A-BOND", 98), bond("A", 9.5, day=Q1, quantity=10 * M))
def test_a_price_in_percent_does_not_multiply_a_bond_by_a_hundred(marts):
    assert marts.statement("T1.1.scope_1").value == near(950)
    assert warnings(marts) == {"repricing_jump"}


def valued(*valuations):
    return [issuer("B", "2021-12-31", scope_1_tco2e=1000, scope_2_tco2e=0)] + [
        issuer("B", day, asset_value=millions * M) for day, millions in valuations
    ]


def held(values, quantities=(None,) * 4):
    return quarters(building, "B", values, quantities)


@each_given(
    "tonnes, expected_warnings",
    {
        "rising": (valued((DAY, 100)) + held([80, 85, 90, 100]), 1000, set()),
        "falling": (valued((DAY, 100)) + held([130, 120, 110, 100]), 1000, set()),
        "valued only the year before": (valued(("2021-12-31", 80)) + held([82, 85, 90, 100]), 1000, set()),
        "two fifths": (valued((DAY, 100)) + held([32, 34, 36, 40]), 400, set()),
        "valued each quarter, and a part bought": (
            valued(*zip(QUARTERS, (80, 80, 90, 100), strict=True)) + held([60, 60, 90, 100]),
            (750 + 750 + 1000 + 1000) / 4,
            set(),
        ),
        "quantities show the trade": (valued((DAY, 100)) + held([45, 45, 95, 100], [1, 1, 2, 2]), 750, set()),
        "too far to be a revaluation": (valued((DAY, 100)) + held([50, 50, 100, 100]), 750, {"building_stake_unclear"}),
        "outside two valuations": (
            valued(("2021-12-31", 100), (DAY, 100)) + held([75, 75, 100, 100]),
            875,
            {"building_stake_unclear"},
        ),
    },
)
def test_the_stake_in_a_building_holds_while_it_is_revalued(marts, tonnes, expected_warnings):
    assert marts.statement("T2.18.scope_1").value == near(tonnes)
    assert warnings(marts) == expected_warnings


@given(valued((Q1, 80)), held([80, 85, 78, 100]))
def test_a_building_owned_whole_is_whole_in_every_snapshot(marts):
    assert [marts.pai("T2.18.scope_1", day=day).value for day in QUARTERS] == near([1000] * 4)
    assert [marts.carbon("real_estate", day=day).financed_tco2e for day in QUARTERS] == near([1000] * 4)
    change = marts.one("carbon_changes", comparison="previous", measure="financed_tco2e", asset_group="real_estate")
    assert (change.change, change.issuer_emissions) == near((0, 0))
