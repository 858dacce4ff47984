"""sfdr matches proposes what is too loose to match, and a proposal counts only once it is loaded."""

import csv

import pytest
from figure_inputs import DAY, emitter, given, isin, line, near, row

from sfdr_warehouse import matching

ISSUERS = {
    "ALDER": "alder",
    "BANK": "bank of birchland",
    "CEDAR": "banco cedro",
    "ELM": "elm works machines",
    "FIR": "fir envmtl mchs",
    "SOUTH": "southern",
    "OAK": "oak instrument",
    "PINE": "pine laboratories",
}


def proposed(words, issuers=ISSUERS, countries=None):
    known = [
        {"issuer_id": key, "name": name, "words": name, "country": (countries or {}).get(key)}
        for key, name in issuers.items()
    ]
    wanted = {"security_id": "B", "name": words, "words": words, "country": "SWE", "value_eur": 1.0}
    return matching.propose([wanted], known)


@pytest.mark.parametrize(
    ("words", "issuer", "reason"),
    [
        ("alder international finance", "ALDER", "differ only in words"),
        ("alder car", "ALDER", "begins with the issuer's"),
        ("cedro consumer finance", "CEDAR", "less its first word"),
        ("ewm capital", "ELM", "initials"),
        ("fir environmental machines", "FIR", "abbreviates"),
        ("oak instruments", "OAK", "nearly alike"),
        ("pine ireland financing", "PINE", "begins with this one"),
        ("bank of ireland", None, None),
        ("southern water", None, None),
        ("willow", None, None),
    ],
)
def test_a_proposal_gives_its_reason(words, issuer, reason):
    assert [(each.issuer_id, reason in each.why) for each in proposed(words)] == ([(issuer, True)] if issuer else [])


def test_of_two_namesakes_that_of_the_same_country_is_proposed_and_the_other_named():
    [found] = proposed("yew", {"KOREAN": "yew", "SWEDISH": "yew"}, {"KOREAN": "KOR", "SWEDISH": "SWE"})
    assert (found.issuer_id, found.why) == ("SWEDISH", "The name is the same. It could also be yew (KOREAN).")


BY_ISIN = isin("DE0PROP1")
DATA = row(
    "issuer_data", isin=BY_ISIN, name="Zelkova AG", as_of_date=DAY, currency="EUR", evic=1e9, scope_1_tco2e=100_000
)


@given(
    *(DATA, emitter("A", 1000, 1, name="Ziricote SA")),
    line("corporate_bond", "SMALL", 10, name="Ziricote Finance BV 0.875% 2028-09-22"),
    line("corporate_bond", "LARGE", 20, name="Zelkova Capital Corp 1% 2030"),
    line("corporate_bond", "FOUND", 30, name="Ziricote SA 1% 2030"),
)
def test_proposals_come_largest_first_as_a_file_that_loads(marts, sfdr, tmp_path):
    [(warehouse,)] = marts.warehouse.connection.execute(
        "select path from duckdb_databases() where not internal"
    ).fetchall()
    out = tmp_path / "proposals.csv"
    sfdr("matches", "--out", out, "--warehouse", warehouse)
    with out.open(encoding="utf-8-sig", newline="") as file:
        rows = [each for each in csv.DictReader(file) if each["security_id"].startswith(marts.prefix)]
    assert [(each["security_id"], each["issuer_id"]) for each in rows] == [
        (f"{marts.prefix}LARGE", f"plain:isin:{BY_ISIN}"),
        (f"{marts.prefix}SMALL", f"{marts.prefix}A"),
    ]
    assert marts.pai("T1.1.scope_1").coverage_share == near(0.5)
    said = sfdr("load", out, "--dry-run", "--warehouse", tmp_path / "new.duckdb")
    assert "securities" in said.stdout and "Warning" not in said.stdout + said.stderr


@given(
    row("issuer_data", isin=isin("DE0PROP2"), as_of_date=DAY, currency="EUR", evic=1e9, scope_1_tco2e=100_000),
    line("corporate_bond", "B", 10, isin=isin("XS0PROP3")),
    row("reviewed", security_id="B", issuer_id=f"plain:isin:{isin('DE0PROP2')}"),
)
def test_a_proposal_for_an_issuer_without_an_id_counts_once_loaded(marts):
    assert marts.pai("T1.1.scope_1").value == near(1000)
