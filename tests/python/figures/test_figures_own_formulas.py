"""The metrics with a formula of their own: inefficient buildings and EU Green Bonds. Values are in EUR m."""

from figure_inputs import bond, building, cash, equity, given, issuer, line, near, sovereign


@given(
    [building(name, millions) for name, millions in zip("ABCDEFG", (1, 2, 4, 8, 16, 32, 64), strict=True)],
    cash(73),
    issuer("A", year_built=1990, epc_rating="C", is_subject_to_energy_rules=True),
    issuer("B", year_built=2020, epc_rating="B", meets_nzeb=False, is_subject_to_energy_rules=True),
    issuer("C", year_built=2021, epc_rating="A", meets_nzeb=False, is_subject_to_energy_rules=True),
    issuer("D", year_built=2021, epc_rating="D", meets_nzeb=True, is_subject_to_energy_rules=True),
    issuer("E", year_built=1700, epc_rating="G", is_subject_to_energy_rules=False),
    issuer("F", is_energy_inefficient=True, is_subject_to_energy_rules=True),
    issuer("G", year_built=2005, epc_rating="A+", is_subject_to_energy_rules=True),
)
def test_inefficient_buildings_follow_formula_5(marts):
    # Up to 2020 the certificate decides (A), afterwards NZEB does (C). E is outside the rules.
    assert marts.by_method("T1.18") == near(((1 + 4 + 32) / (1 + 2 + 4 + 8 + 32 + 64),) * 3)
    assert marts.pai("T1.18").coverage_share == near(127 / 200)


@given(building("A", 10), issuer("A", "2021-12-31", year_built=1990, epc_rating="D"), issuer("A", epc_rating="A"))
def test_a_new_certificate_counts_though_the_year_of_construction_is_not_repeated(marts):
    assert marts.pai("T1.18").value == 0


@given(
    *(building("A", 10), building("B", 30), cash(60)),
    issuer("A", year_built=1990, epc_rating="D", is_energy_inefficient=False),
    issuer("B", is_energy_inefficient=False),
)
def test_a_building_with_a_certificate_and_a_ready_verdict_counts_once_by_its_certificate(marts):
    assert (marts.pai("T1.18").value, marts.pai("T1.18").coverage_share) == near((10 / 40, 40 / 100))


LATER = "2025-12-31"


@given(
    equity("A", 20, day=LATER),
    bond("A", 10, day=LATER, bond_label="green", is_eu_green_bond=True),
    bond("B", 7, day=LATER, bond_label="green", is_eu_green_bond=False),
    bond("C", 3, day=LATER),
    sovereign("SVN", 30, day=LATER, bond_label="green", is_eu_green_bond=False),
    line("supranational_bond", "BANK", 5, day=LATER, issuer_id="BANK", is_eu_green_bond=True),
    cash(50, day=LATER),
)
def test_only_eu_green_bonds_are_issued_under_union_legislation(marts):
    assert marts.by_method("T2.16", day=LATER) == near(((20 + 7) / 125, (20 + 7) / (20 + 10 + 7 + 3), (20 + 7) / 125))
    assert marts.pai("T2.16", day=LATER).coverage_share == near((20 + 10 + 7) / 125)
    assert marts.by_method("T2.17", day=LATER) == near((30 / 125, 30 / (30 + 5), 30 / 125))


@given(bond("A", 10, day="2024-12-20", bond_label="green"), bond("A", 10, day="2024-12-21", bond_label="green"))
def test_no_bond_was_an_eu_green_bond_before_the_regulation_applied(marts):
    assert marts.pai("T2.16", day="2024-12-20").value == 1
    assert marts.pai("T2.16", day="2024-12-21").value is None
