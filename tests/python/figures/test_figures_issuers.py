"""The ladder from a security to its issuer. Each scenario holds EUR 10m, and tells its issuers apart by tonnes."""

from figure_books import DATIA, OWN_RULES
from figure_inputs import (
    M,
    each_given,
    emitter,
    equity,
    given,
    isin,
    issuer,
    lei,
    line,
    msci,
    near,
    row,
    sustainalytics,
    trucost,
)


def held(security="X", **cells):
    return line("corporate_bond", security, 10, **cells)


def at_msci(issuer_id, tonnes, **keys):
    """The holding is a tenth of this company."""
    return msci(issuer_id, evic_eur=100, carbon_emissions_scope_1=tonnes, **keys)


def assert_match(marts, route, tonnes):
    assert marts.one("positions").match_route == route
    assert marts.pai("T1.1.scope_1").value == near(tonnes and tonnes / 10)


# In each case every lower rung leads to the other company.
LADDER = {
    "issuer id": (
        [
            held(isin("DE0AUD1"), issuer_id="A", lei=lei("AUD1")),
            *(emitter("A", 100, 700), at_msci("B", 1, issuer_lei=lei("AUD1"), issuer_isin=isin("DE0AUD1"))),
        ],
        "issuer_id",
        700,
    ),
    "a vendor's issuer id": ([held(issuer_id="A"), at_msci("A", 700)], "issuer_id", 700),
    "LEI": (
        [
            held(isin("DE0AUD2"), lei=lei("AUD2")),
            *(at_msci("A", 700, issuer_lei=lei("AUD2")), at_msci("B", 1, issuer_isin=isin("DE0AUD2"))),
        ],
        "lei",
        700,
    ),
    "ISIN": (
        [
            held(isin("US9AUD03AA")),
            *(at_msci("A", 700, issuer_isin=isin("US9AUD03AA")), at_msci("B", 1, issuer_isin=isin("US9AUD0310"))),
        ],
        "isin",
        700,
    ),
    "CUSIP prefix": (
        [
            held(isin("US9AUD04AA"), ticker="AUD4", country="US"),
            at_msci("A", 700, issuer_isin=isin("US9AUD0410")),
            at_msci("B", 1, issuer_ticker="AUD4", issuer_cntry_domicile="US"),
        ],
        "cusip_prefix",
        700,
    ),
    "Canadian CUSIP prefix": (
        [held(isin("CA9AUD05AA")), at_msci("A", 700, issuer_isin=isin("CA9AUD0510"))],
        "cusip_prefix",
        700,
    ),
    "ticker with country": (
        [
            held(ticker="AUD6", country="FR", name="Sixth Made-up"),
            at_msci("A", 700, issuer_ticker="AUD6", issuer_cntry_domicile="FR"),
            at_msci("B", 1, issuer_ticker="AUD6", issuer_cntry_domicile="AU"),
            at_msci("C", 2, issuer_name="Sixth Made-up"),
        ],
        "ticker",
        700,
    ),
    "normalised name": (
        [held(name="SEPTIEME FICTIVE & FILS SA"), at_msci("A", 700, issuer_name="Septième Fictive and Fils, S.A.")],
        "name",
        700,
    ),
}
NO_GUESSES = {
    "a prefix outside North America": (
        [held(isin("DE9AUD08AA")), at_msci("A", 700, issuer_isin=isin("DE9AUD0810"))],
        "unmatched",
        None,
    ),
    "a ticker without country": (
        [held(ticker="AUD9"), at_msci("A", 700, issuer_ticker="AUD9", issuer_cntry_domicile="FR")],
        "unmatched",
        None,
    ),
    "a similar name": (
        [held(name="Tenth Made-up Finance"), at_msci("A", 700, issuer_name="Tenth Made-up")],
        "unmatched",
        None,
    ),
    "a namesake abroad": (
        [
            held(name="Eleventh Made-up AG", country="DE"),
            at_msci("A", 700, issuer_name="Eleventh Made-up Inc", issuer_cntry_domicile="US"),
        ],
        "unmatched",
        None,
    ),
    "two issuers of one name": (
        [
            held(name="Twelfth Made-up"),
            *(at_msci("A", 700, issuer_name="Twelfth Made-up plc"), at_msci("B", 1, issuer_name="Twelfth Made-up Ltd")),
        ],
        "ambiguous_name",
        None,
    ),
    "two issuers of one prefix": (
        [
            held(isin("US9AUD13AA")),
            *(at_msci("A", 700, issuer_isin=isin("US9AUD1310")), at_msci("B", 1, issuer_isin=isin("US9AUD1320"))),
        ],
        "ambiguous_cusip_prefix",
        None,
    ),
    "two issuers of one ISIN": (
        [held(isin("DE0AUD14")), *(emitter(name, 100, 700, isin=isin("DE0AUD14")) for name in "AB")],
        "ambiguous_isin",
        None,
    ),
}


@each_given("route, tonnes", LADDER)
def test_the_first_rung_that_finds_an_issuer_decides(marts, route, tonnes):
    assert_match(marts, route, tonnes)


@each_given("route, tonnes", NO_GUESSES)
def test_nothing_is_guessed_and_the_value_stays(marts, route, tonnes):
    assert_match(marts, route, tonnes)
    assert [each.value_eur for each in marts.findings("issuer_unmatched")] == [10 * M]
    assert (marts.pai("T1.2").eligible_share, marts.pai("T1.2").coverage_share) == (1, 0)


@each_given(
    "route, tonnes",
    {
        "ISIN": ([held(isin("DE0AUD1")), emitter("A", 100, 700, isin=isin("DE0AUD1"))], "isin", 700),
        "prefix": ([held(isin("US9AUD04AA")), emitter("A", 100, 700, isin=isin("US9AUD0410"))], "unmatched", None),
        "name": ([held(name="Made-up"), emitter("A", 100, 700, name="Made-up")], "unmatched", None),
    },
    book=OWN_RULES,
)
def test_exact_matching_stops_after_the_isin(marts, route, tonnes):
    assert_match(marts, route, tonnes)


@given(
    held(isin("DE0AUD15"), issuer_id="A"),
    *(issuer("A", evic=100 * M), trucost("1", isin=isin("DE0AUD15"), di_319413=700)),
)
def test_a_holding_that_names_its_issuer_links_it_to_the_vendors(marts):
    assert_match(marts, "issuer_id", 700)


@given(
    held(isin("DE0AUD16"), lei=lei("AUD16")),
    *(emitter("A", 100, 700, lei=lei("AUD16")), emitter("B", 100, 1, isin=isin("DE0AUD16"))),
)
def test_routes_that_disagree_are_reported(marts):
    assert_match(marts, "lei", 700)
    assert marts.findings("issuer_routes_disagree")


@given(
    held(issuer_id="OWN"),
    issuer("OWN", lei=lei("AUD17"), revenue=50 * M),
    msci("M-1", issuer_lei=lei("AUD17"), issuer_isin=isin("DE0AUD17"), evic_eur=100),
    sustainalytics("1017", isin=isin("DE0AUD17"), scope_2_ghg_emissions=300),
    trucost("2017", isin=isin("DE0AUD17"), di_319413=700),
)
def test_four_sources_with_four_ids_describe_one_company(marts):
    assert marts.positions() == near({"X": 10})
    assert marts.pai("T1.1.total").value == near(10 / 100 * (700 + 300))
    assert marts.pai("T1.3").value == near((700 + 300) / 50)


@given(held(issuer_id="A", isin=isin("DE0AUD18")), at_msci("M-1", 700, isin=isin("DE0AUD18")))
def test_an_own_issuer_id_that_no_data_knows_falls_to_the_isin(marts):
    assert marts.pai("T1.1.scope_1").value == near(10 / 100 * 700)


@given(
    held(isin("DE0AUD19")),
    sustainalytics("4711", isin=isin("DE0AUD19"), evic_eur_millions=100, scope_1_ghg_emissions=700),
    trucost("4711", isin=isin("DE0AUD20"), di_319414=9000),
)
def test_two_vendors_may_give_one_number_to_different_companies(marts):
    assert marts.pai("T1.1.total").value == near(10 / 100 * 700)


@given(
    *(line("equity", isin("GB0AUD21"), 10), line("equity", isin("GB0AUD22"), 6)),
    line("corporate_bond", isin("XS0AUD23"), -4, lei=lei("AUD21"), name="Twenty-first Made-up"),
    [
        at_msci("A", 700, issuer_isin=isin(each), issuer_lei=lei("AUD21"), issuer_name="Twenty-first Made-up")
        for each in ("GB0AUD21", "GB0AUD22")
    ],
    [sustainalytics("1", isin=isin(each), scope_2_ghg_emissions=300) for each in ("GB0AUD21", "GB0AUD22")],
)
def test_several_isins_and_routes_give_one_investee_and_no_more_value(marts):
    assert len(marts.of("positions")) == 3
    assert len({each.investee_id for each in marts.of("positions")}) == 1
    assert marts.pai("T1.1.total").value == near((10 + 6 - 4) / 100 * (700 + 300))


@given(
    held(isin("DE0AUD24")),
    at_msci("A", 700, issuer_isin=isin("DE0AUD24"), issuer_name="Twenty-fourth Made-up", issuer_cntry_domicile="DE"),
    trucost("1", companyname="Twenty-fourth Made-up", isin=isin("JP0AUD25"), country="JP", di_319414=9000),
)
def test_namesakes_at_two_vendors_keep_their_own_data(marts):
    assert marts.pai("T1.1.total").value == near(10 / 100 * 700)


FAMILY = [held(issuer_id="SUB"), emitter("TOP", 100, 700)]


@each_given(
    "route, tonnes",
    {
        "no data": ([*FAMILY, issuer("SUB", parent_issuer_id="TOP", nace_code="64.99")], "parent", 700),
        "own data": ([*FAMILY, emitter("SUB", 100, 30, parent_issuer_id="TOP")], "issuer_id", 30),
        "some own data is never mixed with the parent's": (
            [*FAMILY, issuer("SUB", parent_issuer_id="TOP", evic=20 * M)],
            "issuer_id",
            None,
        ),
        "expired data": ([*FAMILY, emitter("SUB", 100, 30, "2018-12-31", parent_issuer_id="TOP")], "parent", 700),
        "grandparent": (
            [*FAMILY, issuer("SUB", parent_issuer_id="MID"), issuer("MID", parent_issuer_id="TOP")],
            "parent",
            700,
        ),
        "a vendor's ultimate parent": (
            [held(issuer_id="SUB"), msci("SUB", parent_ultimate_issuerid="TOP"), at_msci("TOP", 700)],
            "parent",
            700,
        ),
    },
)
def test_a_subsidiary_without_data_inherits_its_parents(marts, route, tonnes):
    assert_match(marts, route, tonnes)


@given(FAMILY, issuer("SUB", parent_issuer_id="TOP"), book=DATIA)
def test_inheritance_can_be_turned_off(marts):
    assert_match(marts, "issuer_id", None)


@given(
    line("sovereign_bond", "GOV", 10, country="LVA", issuer_id="A"),
    line("sovereign_bond", "NOWHERE", 5),
    equity("A", 5),
    emitter("A", 100, 700),
    row("country_data", country="Latvia", as_of_date="2022-12-31", corruption_score=0.7),
)
def test_a_sovereign_bonds_investee_is_its_country(marts):
    assert marts.pai("T1.1.scope_1").value == near(5 / 100 * 700)
    found = marts.pai("T3.21")
    assert (found.value, found.eligible_share, found.coverage_share) == near((0.7, 15 / 20, 10 / 20))
    assert marts.findings("country_missing")


@given(
    held(isin("JP0AUD26")),
    *(emitter("A", 100, 1, isin=isin("JP0AUD27")), emitter("B", 100, 700, isin=isin("JP0AUD26"))),
    [trucost(None, isin=isin(each), lei=lei("AUD26"), di_319522=5) for each in ("JP0AUD26", "JP0AUD27")],
)
def test_a_vendors_wrong_lei_does_not_unmatch_an_isin_of_the_firms_own_data(marts):
    assert_match(marts, "isin", 700)
