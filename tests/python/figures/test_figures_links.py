"""Links are dated, and weak links yield."""

from figure_inputs import (
    DAY,
    QUARTERS,
    bond,
    country,
    each_given,
    emitter,
    equity,
    given,
    isin,
    issuer,
    lei,
    line,
    near,
    row,
    sovereign,
    sustainalytics,
)


def namesake(word, security, asset_class="equity", **described):
    known = {"name": f"{word} Oyj", "isin": isin(f"FI{word[:8]}".upper()), "lei": lei(word.upper()), "country": "FI"}
    return [emitter("A", 100, 700, ticker=word[:5].upper(), **known), line(asset_class, security, 10, **described)]


@each_given(
    "route",
    {
        "another LEI": (namesake("Quillon", "S", name="Quillon Corp", lei=lei("KOREAN")), None),
        "a share of another country": (namesake("Brindle", isin("KR0LINK1"), name="Brindle Corp"), None),
        "a ticker with another LEI": (namesake("Corvina", "S", ticker="CORVI", country="FI", lei=lei("OTHER")), None),
        "a ticker of a share abroad": (namesake("Dunmore", isin("SE0LINK2"), ticker="DUNMO", country="FI"), None),
        "another share of its country": (namesake("Ellery", isin("FI0LINK3"), name="Ellery"), "name"),
        "a bond issued abroad": (namesake("Farrow", isin("US0LINK4"), "corporate_bond", name="Farrow"), "name"),
        "a ticker": (namesake("Gannet", "S", ticker="GANNE", country="FI"), "ticker"),
    },
)
def test_a_name_or_ticker_yields_to_an_lei_or_a_shares_country_and_is_listed(marts, route):
    assert marts.one("positions").match_route == (route or "unmatched")
    assert marts.pai("T1.1.scope_1").value == near(70 if route else None)
    assert [each.value_eur for each in marts.findings("issuer_matched_weakly")] == ([10e6] if route else [])


@given(
    equity("A", 10),
    issuer("A", name="Hollin Oyj", country="FI", evic=1e8),
    sustainalytics("S", entityname="Hollin Corp", isin=isin("KR0LINK5"), scope_1_ghg_emissions=700),
)
def test_a_vendors_namesake_with_an_isin_of_another_country_stays_apart(marts):
    assert marts.pai("T1.1.scope_1").value is None


PARENTS = [emitter("OIL", 1000, 1_000_000, "2021-12-31"), emitter("SOFT", 1000, 1000, "2021-12-31")]
SUB = [bond("SUB", 10, day=day) for day in QUARTERS]


def owned_by(*parents):
    return [*PARENTS, *SUB, *(issuer("SUB", day, parent_issuer_id=parent) for day, parent in parents)]


@each_given(
    "first, last, stated",
    {
        "bought years later": (owned_by(("2021-12-31", "OIL"), ("2024-06-30", "SOFT")), 10_000, 10_000, 10_000),
        "bought in the year": (owned_by(("2021-12-31", "OIL"), ("2022-08-01", "SOFT")), 10_000, 10, 10),
        "no parent until later": (owned_by(("2024-06-30", "SOFT")), None, None, None),
        "named in the months after": (owned_by(("2023-02-01", "OIL")), None, None, None),
        "spun off": (owned_by(("2021-12-31", "OIL"), ("2022-08-01", "SUB")), 10_000, None, None),
        "sold to an unknown": (owned_by(("2021-12-31", "OIL"), ("2022-08-01", "NEW")), 10_000, None, None),
    },
)
def test_a_parent_holds_from_its_date(marts, first, last, stated):
    found = [marts.pai("T1.1.scope_1", day=day).value for day in (QUARTERS[0], DAY)]
    assert [*found, marts.statement("T1.1.scope_1").value] == near([first, last, stated])


HARMLESS = {"sector": "Grid", "esg_quartile": 1, "governance_risk": "low"}


@given(
    *(equity("A", 10), issuer("A", isin=isin("ES0LINK6"), revenue_share_climate_action=0.1, **HARMLESS)),
    [
        row("sbti", company_name=name, isin=isin(key), near_term_target_classification="1.5°C", **cells)
        for name, key, cells in (
            ("Cedar", "ES0LINK6", {"near_term_status": "Targets set", "date_updated": "2017-11-10"}),
            ("Elm", "ES0LINK7", {"near_term_status": "Committed", "date_updated": "2023-02-12"}),
        )
    ],
)
def test_age_does_not_end_a_validated_target(marts):
    assert marts.one("sustainable_shares").sustainable_share == 1


@given(sovereign("TON", 10), country("TON", country_risk_score=1))
def test_an_unknown_income_group_is_no_peer_group(marts):
    found = marts.flags("TON")
    assert (found.quartile, found.promotes_characteristics) == (None, False)
    assert "no income group" in found.reason


@given(bond("A", 10, is_eu_green_bond=True), issuer("A", **HARMLESS))
def test_an_eu_green_bond_is_a_green_bond(marts):
    assert marts.one("sustainable_shares").environmental_share == 1
