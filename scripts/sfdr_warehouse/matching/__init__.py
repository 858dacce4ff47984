"""Proposing issuers for the securities that match none. A proposal counts only once the firm has loaded it."""

import csv
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.exports.plain_text import no_formula, one_line
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.matching.similar import Directory, Likeness
from sfdr_warehouse.store import outputs
from sfdr_warehouse.store.database import has_table, records

# The loader reads the first two. The others must be no header of any layout.
_COLUMNS = ("security_id", "issuer_id", "held_as", "proposed_issuer", "held_eur", "similarity", "why")
_MOST_RIVALS = 3


@dataclass(frozen=True)
class Proposal:
    security_id: str
    issuer_id: str
    held_as: str
    proposed_issuer: str
    held_eur: float
    similarity: float
    why: str


def read(connection: DuckDBPyConnection) -> tuple[list[Record], list[Record]]:
    """The securities that lead to no figures, and the issuers that have some."""
    if not has_table(connection, "interface", "match_wanted"):
        raise SfdrError("The last build left nothing to propose matches from. Run `sfdr build` on DuckDB first.")
    issuers = records(connection, "from interface.match_candidates where words is not null order by issuer_id, name")
    return records(connection, "from interface.match_wanted"), issuers


def propose(wanted: Sequence[Record], issuers: Sequence[Record]) -> list[Proposal]:
    """At most one issuer for each security, the largest security first."""
    alike = cache(Directory([issuer["words"] for issuer in issuers]).alike)
    proposals = [
        _proposal(security, found, issuers)
        for security in wanted
        if security["words"] and (found := alike(security["words"]))
    ]
    return sorted(proposals, key=lambda each: (-each.held_eur, each.security_id))


def _proposal(security: Record, found: Sequence[Likeness], issuers: Sequence[Record]) -> Proposal:
    best = max(found, key=lambda each: security["country"] in (None, issuers[each.place]["country"]))
    issuer, why = issuers[best.place], f"{best.reason}."
    rivals = {issuers[each.place]["issuer_id"]: issuers[each.place]["name"] for each in found}
    del rivals[issuer["issuer_id"]]
    is_abroad = security["country"] and issuer["country"] not in (None, security["country"])
    if is_abroad:
        why += f" The security is of {security['country']} and the issuer of {issuer['country']}."
    if rivals:
        named = [f"{name} ({issuer_id})" for issuer_id, name in rivals.items()]
        why += f" It could also be {' or '.join(named[:_MOST_RIVALS])}."
    if security["words"] == issuer["words"] and not (rivals or is_abroad):
        why += " It was not matched because an identifier disagrees, or issuer_matching is exact."
    value = security["value_eur"] or 0.0
    return Proposal(
        security["security_id"], issuer["issuer_id"], security["name"], issuer["name"], value, best.similarity, why
    )


def write(proposals: Sequence[Proposal], out: Path) -> None:
    """A securities file. Unlike an export it is not marked as an output, since it is meant to be loaded."""
    out = out.resolve()
    with (
        outputs.writing(out.parent, marks=False) as batch,
        batch.file(out.name) as path,
        path.open("w", encoding="utf-8-sig", newline="") as file,
    ):
        writer = csv.writer(file)
        writer.writerow(_COLUMNS)
        for each in proposals:
            texts = (each.security_id, each.issuer_id, one_line(each.held_as), one_line(each.proposed_issuer))
            writer.writerow(
                [*map(no_formula, texts), round(each.held_eur), f"{each.similarity:.2f}", one_line(each.why)]
            )
