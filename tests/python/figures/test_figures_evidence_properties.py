"""How the same evidence is cut into files, and in which order they load, moves no figure. Tried from fixed seeds."""

from random import Random

import pytest
from figure_inputs import DAY, M, given, isin, line, near, row

COMPANIES = range(10)
CLAIMS = ("promotes_share", "sustainable_share", "environmental_share", "social_share", "aligned_share")
# Each of these is evidence for a claim. A claim needs no evidence against harm: see the last test.
REMOVABLE = (
    *("esg_quartile", "governance_risk", "revenue_share_climate_action", "taxonomy_turnover_share", "evic"),
    *("bond_label", "taxonomy_proceeds_share", "issuer_id"),
)


def evidence(seed, tag):
    """Holdings, and {kind: [(keys, cells)]}. A variant's tag is in all of its ids, and its figures are the seed's."""
    random = Random(seed)
    lines, tables = [], {"securities": [], "issuers": []}
    for number in COMPANIES:
        company, name = f"{tag}-C{number}", f"Firm {seed}x{tag}x{number} AG"
        fields = {
            "evic": random.randint(2000, 9000) * M,
            "scope_1_tco2e": random.randint(1, 900_000),
            "esg_quartile": random.choice([1, 1, 2, 4]),
            "governance_risk": random.choice(["low", "low", "high"]),
            "revenue_share_climate_action": random.randint(0, 60) / 100,
            "taxonomy_turnover_share": random.randint(0, 40) / 100,
            "violates_global_norms": number == 0 or random.random() < 0.1,
        }
        if number == 0:
            fields |= {"esg_quartile": 1, "governance_risk": "low", "revenue_share_climate_action": 0.6}
        tables["issuers"].append(({"issuer_id": company, "name": name, "as_of_date": DAY, "currency": "EUR"}, fields))
        for kind, asset_class in (("S", "equity"), ("B", "corporate_bond")):
            code, security = isin(f"XS{seed}{tag}{kind}{number}"), f"{tag}-{kind}{number}"
            # A third are found by their name alone.
            is_named = random.random() < 0.33
            held_as = f"{name} 2% 2030" if is_named else None
            lines.append(line(asset_class, security, random.randint(1, 40), tag, isin=code, name=held_as))
            cells = {} if is_named else {"issuer_id": company}
            if kind == "B" and random.random() < 0.5:
                cells |= {"bond_label": "green", "taxonomy_proceeds_share": random.randint(40, 100) / 100}
            tables["securities"].append(({"security_id": security, "isin": code}, cells))
    tables["portfolios"] = [({"portfolio_id": tag}, {"kind": "fund", "sfdr_article": 8, "year_end_month": 12})]
    tables["commitments"] = [({"portfolio_id": tag}, {"minimum_promoting": 0.5, "minimum_sustainable": 0.2})]
    tables["policies"] = [({"portfolio_id": tag}, {"esg_best_quartile": 1, "esg_improving_quartile": 1})]
    return lines, tables


def whole(seed, tag, without=None):
    lines, tables = evidence(seed, tag)
    random = Random(seed)
    for kind, rows in tables.items():
        for place, (keys, cells) in enumerate(rows):
            is_removed = place == 0 or random.random() < 0.5
            kept = {name: cell for name, cell in cells.items() if name != without or not is_removed}
            lines.append(row(f"cut_{kind}_1", **keys, **kept))
    return lines


def split(seed, tag, files):
    """Each cell goes to one of two files. The second knows a security by its ISIN alone."""
    lines, tables = evidence(seed, tag)
    random = Random(seed)
    for kind, rows in tables.items():
        for keys, cells in rows:
            first = {name: cell for name, cell in cells.items() if random.random() < 0.5}
            second = {name: cell for name, cell in cells.items() if name not in first}
            other_keys = {"security_id": keys["isin"]} if kind == "securities" else keys
            for file, known_by, part in zip(files, (keys, other_keys), (first, second), strict=True):
                lines.append(row(f"cut_{kind}_{file}", **known_by, **dict.fromkeys(cells) | part))
    return lines


def added(seed, tag):
    """Files that repeat some cells, and lists that say nothing against any security."""
    random, lines, tables = Random(seed), whole(seed, tag), evidence(seed, tag)[1]
    for kind, rows in tables.items():
        for keys, cells in rows:
            repeated = {name: cell if random.random() < 0.5 else None for name, cell in cells.items()}
            lines.append(row(f"cut_{kind}_2", **keys, **repeated))
    codes = [keys["isin"] for keys, _ in tables["securities"]]
    return lines + [row("cut_list", isin=code, as_of_date=DAY, is_excluded=False) for code in codes]


def variants(seed):
    rows = [*whole(seed, "W"), *split(seed, "S", "12"), *split(seed, "R", "21"), *added(seed, "A")]
    for place, field in enumerate((*REMOVABLE, "violates_global_norms")):
        rows += whole(seed, f"L{place}", without=field)
    return rows


SEEDS = pytest.mark.parametrize("seed", [pytest.param(seed, marks=given(variants(seed))) for seed in range(2)])


def claims(marts, tag):
    shares = vars(marts.one("sustainable_shares", tag))
    shares |= vars(marts.one("taxonomy_alignment", tag, kpi="turnover", includes_sovereigns=True))
    return {name: shares[name] or 0 for name in CLAIMS}


def figures(marts, tag):
    # An own indicator of another scenario reads a field that the added file gives for the first time.
    of_annex = [each for each in marts.of("pai_snapshots", tag) if each.metric_id.startswith("T")]
    found = {each.metric_id: (each.value, each.coverage_share) for each in of_annex}
    found |= {each.commitment: each.headroom_share for each in marts.of("sustainable_commitments", tag)}
    found["article"] = marts.rows("portfolios", portfolio_id=tag)[0].sfdr_article
    return found | claims(marts, tag)


@SEEDS
@pytest.mark.parametrize("tag", ["S", "R", "A"], ids=["split", "in the other order", "with more that agrees"])
def test_the_files_that_evidence_comes_in_change_no_figure(marts, seed, tag):
    expected = figures(marts, "W")
    assert expected["T1.1.scope_1"][1] == near(1) and expected["sustainable_share"] and expected["aligned_share"]
    assert figures(marts, tag) == {name: near(value) for name, value in expected.items()}
    assert not [
        each for each in marts.rows("data_checks", check_name="reference_rows_differ") if "cut_" in each.message
    ]


@SEEDS
def test_removing_evidence_raises_no_share_that_a_fund_claims(marts, seed):
    before = claims(marts, "W")
    after = {field: claims(marts, f"L{place}") for place, field in enumerate(REMOVABLE)}
    assert [(field, name) for field in after for name in CLAIMS if after[field][name] > before[name] + 1e-12] == []
    assert sum(shares != before for shares in after.values()) >= 4


@SEEDS
def test_an_unknown_harm_passes_as_the_procedure_has_it_and_is_listed(marts, seed):
    tag = f"L{len(REMOVABLE)}"
    assert claims(marts, tag)["sustainable_share"] > claims(marts, "W")["sustainable_share"]
    assert "T1.10" in marts.flags(f"{tag}-S0", tag).unknowns
