"""What the marts `investees` and `securities` say of an issuer and its securities."""

from figure_inputs import bond, emitter, equity, given, isin, issuer, lei


@given(
    equity("MOTHER", 10, day="2021-12-31", name="Old name"),
    equity("MOTHER", 10, name="New name", isin=isin("PTSTAR")),
    bond("CHILD", 5, bond_label="green", lei=lei("STARCHILD")),
    issuer("MOTHER", "2021-12-31", sector="Old"),
    emitter(
        "MOTHER", 100, 7, name="Star Mother", lei=lei("STARMOTHER"), country="PRT", sector="New", nace_code="24.10"
    ),
    issuer("CHILD", parent_issuer_id="MOTHER"),
)
def test_investees_and_securities_are_as_last_described(marts):
    [mother], [child] = (marts.rows("investees", investee_id=f"issuer:{name}") for name in ("MOTHER", "CHILD"))
    assert (mother.name, mother.lei, mother.country_name) == ("Star Mother", lei("STARMOTHER"), "Portugal")
    assert (mother.investee_class, mother.sector, mother.nace_code, mother.nace_section) == (
        "company",
        "New",
        "24.10",
        "C",
    )
    assert (child.lei, child.parent_investee_id, mother.parent_investee_id) == (lei("STARCHILD"), "issuer:MOTHER", None)
    [share], [green] = (marts.rows("securities", security_id=name) for name in ("MOTHER", "CHILD-BOND"))
    assert (share.name, share.isin) == ("New name", isin("PTSTAR"))
    assert (green.bond_label, green.investee_id) == ("green", "issuer:CHILD")
    assert {(each.investee_id, each.sector, each.country) for each in marts.of("positions")} == {
        ("issuer:MOTHER", "New", "PRT")
    }
    assert {each.sector for each in marts.of("positions", day="2021-12-31")} == {"Old"}
