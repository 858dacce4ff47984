"""Things to mend, and waivers that end. Values are in EUR m."""

from figure_inputs import DAY, QUARTERS, M, cash, emitter, equity, given, isin, issuer, lei, near, row

JUNE = QUARTERS[1]


def overowned(company, millions, **cells):
    lines = [equity(company, millions, fund, day, **cells) for fund in "PQ" for day in (JUNE, DAY)]
    return [emitter(company, 1, 10, JUNE), *lines]


@given(overowned("KILN", 9000, name="Kiln Works", isin=isin("SEKILN"), lei=lei("KILN")))
def test_one_issuers_fault_is_one_finding_with_its_codes_and_remedy(marts):
    [found] = marts.rows("findings", check_name="ownership_above_100", investee_id="issuer:KILN")
    assert (found.issuer_name, found.isin, found.lei) == ("Kiln Works", isin("SEKILN"), lei("KILN"))
    assert (found.first_date, found.last_date, found.remedy) == (JUNE, DAY, "Check the units of both.")
    assert {"P", "Q"} <= set(found.portfolio_ids.split(", ")) and found.check_count >= 4
    assert found.value_eur == near(18_000 * M)  # both funds, on one date, and not again for ENTITY


@given([each for number in range(7) for each in overowned(f"C{number}", 2)])
def test_a_check_with_many_subjects_keeps_its_three_largest_apart(marts):
    found = marts.rows("findings", check_name="ownership_above_100", is_waived=False)
    assert [each.subject is None for each in sorted(found, key=lambda each: each.subject_count)] == [False] * 3 + [True]


@given(
    row("commitments", portfolio_id="P", minimum_promoting=0.5),
    issuer("A", JUNE, esg_quartile=1),
    [each for day in (JUNE, DAY) for each in (equity("A", 1, day=day), cash(9, day=day))],
    row(
        "waivers",
        check_name="commitment_breached",
        portfolio_id="P",
        reason="Launch",
        valid_until=JUNE,
        approved_by="AB",
    ),
)
def test_a_waiver_covers_the_dates_up_to_its_end(marts):
    assert {each.as_of_date: each.is_waived for each in marts.findings("commitment_breached")} == {
        JUNE: True,
        DAY: False,
    }
    found = marts.rows("findings", check_name="commitment_breached", portfolio_ids=f"{marts.prefix}P")
    assert {each.last_date: (each.approved_by, each.waived_until) for each in found} == {
        JUNE: ("AB", JUNE),
        DAY: (None, None),
    }
    assert len(marts.rows("breaches", portfolio_id="P", first_date=JUNE, last_date=DAY)) == 1
