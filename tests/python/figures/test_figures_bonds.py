"""Bonds find their issuers: by their names, and through GLEIF."""

from figure_inputs import DAY, QUARTERS, each_given, emitter, given, isin, issuer, lei, line, near, row


def named(written, known, country=None, **cells):
    return [
        emitter("A", 1000, 100_000, name=known, **cells),
        line("corporate_bond", "B", 10, name=written, country=country),
    ]


SAME = {
    "Rowan AG 1,25% 2031-11-15": "ROWAN",
    "Hazel AB FRN 2029-01-31": "HAZEL B",
    "Aspen Inc 1.45 % 2037-06-22": "Aspen Inc.",
    "Linden SpA 5 2040-09-01": "LINDEN",
    "MAPLE 3 7/8 05/15/29": "Maple Corp",
    "0,875% Poplar SE 2021(31)": "POPLAR PREF.",
    "Walnut A/S EMTN 2.5 15JAN28": "WALNUT 'B'",
    "Spruce N.V. VAR PERP": "Spruce",
    "Sorrel AB (publ) 4½% 2027": "Sorrel ser. A",
    "JP Myrtle & Co Green Bond 2030": "JPMYRTLE & CO.",
    "Juniper Senior Living Inc Sr Unsecured 144A 06/28": "Juniper Senior Living",
    "3W Co 2.25% 09/19/2026": "3W",
}
OTHER = {
    "Laurel Car AB 2.5% 2027-10-07": "LAUREL",
    "Hornbeam International Finance BV 0.875% 2028-09-22": "Hornbeam AG",
    "Medlar KGaA 0.5% 2028-07-16": "MEDLAR & COMPANY",
    "Quince Senior Living 3% 2030": "Quince",
    "Sumac 66 3% 2030": "Sumac",
}


@each_given(
    "tonnes",
    {written: (named(written, known), 1000) for written, known in SAME.items()}
    | {written: (named(written, known), None) for written, known in OTHER.items()}
    | {
        "in another country": (named("Catalpa Oyj 1% 2030", "CATALPA", "FI", isin=isin("KR0BOND1")), None),
        "two classes in the data": (
            [*named("Cypress AB 1% 2030", "CYPRESS A"), emitter("C", 1, 1, name="CYPRESS B")],
            None,
        ),
        "its own class": ([*named("Ginkgo A", "GINKGO A"), emitter("C", 1, 1, name="GINKGO B")], 1000),
    },
)
def test_a_name_matches_less_coupon_maturity_programme_and_class_and_no_looser(marts, tonnes):
    assert marts.pai("T1.1.scope_1").value == near(tonnes)


def mapped(entity, code):
    return row("lei_isin", LEI=lei(entity), ISIN=isin(code))


def consolidated(child, parent, kind="IS_DIRECTLY_CONSOLIDATED_BY", start="2015-01-01", end=None, status="ACTIVE"):
    cells = {
        "StartNode.NodeID": lei(child),
        "EndNode.NodeID": lei(parent),
        "RelationshipType": kind,
        "RelationshipStatus": status,
        "Period.1.startDate": "2024-01-01T00:00:00Z",
        "Period.1.endDate": "2024-12-31T00:00:00Z",
        "Period.1.periodType": "ACCOUNTING_PERIOD",
        "Period.2.startDate": f"{start}T00:00:00+01:00",
        "Period.2.endDate": end and f"{end}T00:00:00.000Z",
        "Period.2.periodType": "RELATIONSHIP_PERIOD",
    }
    return row("relationships", **{f"Relationship.{name}": value for name, value in cells.items()})


def group(word, *rows, name=None):
    """A bond of the entity SUB, and a company TOP with data."""
    bonds = [line("corporate_bond", isin(f"XS{word}"), 10, day=day, name=name) for day in (QUARTERS[0], DAY)]
    top = emitter("A", 1000, 100_000, "2021-12-31", lei=lei(f"{word}TOP"), name=f"{word} Oy")
    return [*bonds, mapped(f"{word}SUB", f"XS{word}"), top, *rows]


@each_given(
    "first, last",
    {
        "to the ultimate parent": (
            group("GA", consolidated("GASUB", "GATOP", "IS_ULTIMATELY_CONSOLIDATED_BY")),
            1000,
            1000,
        ),
        "through one without data": (
            group("GB", consolidated("GBSUB", "GBMID"), consolidated("GBMID", "GBTOP")),
            1000,
            1000,
        ),
        "to the nearest with data": (
            group(
                "GC",
                *(consolidated("GCSUB", "GCMID"), consolidated("GCMID", "GCTOP")),
                emitter("M", 1000, 500, "2021-12-31", lei=lei("GCMID")),
            ),
            5,
            5,
        ),
        "its own data first": (
            group("GD", consolidated("GDSUB", "GDTOP"), emitter("S", 1000, 700, "2021-12-31", lei=lei("GDSUB"))),
            7,
            7,
        ),
        "to the share's ISIN": (
            group("GE", mapped("GESUB", "DEGE"), emitter("S", 1000, 900, "2021-12-31", isin=isin("DEGE"))),
            9,
            9,
        ),
        "past a place on a list": (
            group("GF", consolidated("GFSUB", "GFTOP"), issuer("S", "2021-12-31", lei=lei("GFSUB"), sector="Finance")),
            1000,
            1000,
        ),
        "bought in the year": (group("GG", consolidated("GGSUB", "GGTOP", start="2022-08-01")), None, 1000),
        "sold in the year": (
            group("GH", consolidated("GHSUB", "GHTOP", end="2022-08-01", status="INACTIVE")),
            1000,
            None,
        ),
        "ended at no known date": (group("GI", consolidated("GISUB", "GITOP", status="INACTIVE")), None, None),
        "not to a fund's manager": (group("GJ", consolidated("GJSUB", "GJTOP", "IS_FUND-MANAGED_BY")), None, None),
        "not to a namesake": (group("GK", name="GK Oy 1% 2030"), None, None),
        "in a loop": (group("GL", consolidated("GLSUB", "GLMID"), consolidated("GLMID", "GLSUB")), None, None),
    },
)
def test_gleif_leads_from_an_isin_to_an_lei_and_on_to_its_parents(marts, first, last):
    assert [marts.pai("T1.1.scope_1", day=day).value for day in (QUARTERS[0], DAY)] == near([first, last])


@given(group("GM", consolidated("GMSUB", "GMTOP")))
def test_a_bond_of_a_subsidiary_shows_its_route(marts):
    assert (marts.one("positions").match_route, marts.one("positions").investee_id) == ("parent", "issuer:A")
    assert not marts.findings("issuer_unmatched")
