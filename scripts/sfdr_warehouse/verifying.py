"""Whether the warehouse file is whole, and its publications are as they were made."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.marts.lookup import Record, column
from sfdr_warehouse.project import RAW, publishing_sql
from sfdr_warehouse.store import database, hosted, sealing
from sfdr_warehouse.store.database import columns_of, has_table, quoted, records, scalar
from sfdr_warehouse.store.warehouse import reading, require

_BEFORE_CHECKSUMS = "0.1.0"


@dataclass(frozen=True)
class Problem:
    cause: str
    remedy: str


@dataclass(frozen=True)
class Publication:
    document: str  # statement or periodic
    publication_id: int
    year: int
    portfolio_id: str | None
    published_at: datetime
    product_version: str
    approved_by: str | None
    has_checksum: bool
    is_intact: bool


@dataclass(frozen=True)
class VerifyResult:
    warehouse: Path
    is_intact: bool
    problems: list[Problem]
    publications: list[Publication] = field(default_factory=list)


@dataclass(frozen=True)
class _Kind:
    document: str
    record: str
    figures: str
    mart: str
    key: str  # of the figures, within a publication
    period: str  # what a later publication replaces


_KINDS = (
    _Kind(
        "statement", "publications", "published_statements", "pai_statement", "portfolio_id, year, metric_id", "year"
    ),
    _Kind(
        "periodic",
        "periodic_publications",
        "published_periodic_figures",
        "periodic_figures",
        "portfolio_id, year, period_year, section, item, measure",
        "portfolio_id, year",
    ),
)


def verify(warehouse: Path) -> VerifyResult:
    require(warehouse)
    if warehouse.stat().st_size == 0:
        return _unreadable(warehouse, "is empty")
    if not database.is_database(warehouse):
        return _unreadable(warehouse, "does not begin as a DuckDB file does")
    try:
        with reading(warehouse, may_be_hosted=True) as connection:
            _read_every_block(connection)
            checker = _Checker(connection, warehouse)
            for kind in _KINDS:
                checker.check(kind)
    except (SfdrError, duckdb.Error) as error:
        cause = error if isinstance(error, duckdb.Error) else error.__cause__
        if not isinstance(cause, duckdb.Error) or isinstance(cause, duckdb.OutOfMemoryException):
            raise
        return _unreadable(warehouse, f"is cut short or damaged ({str(cause).splitlines()[0]})")
    return VerifyResult(warehouse, not checker.problems, checker.problems, checker.publications)


def _restoring(warehouse: Path, when: str) -> str:
    return f"Restore {warehouse} from a backup {when}, and first delete {warehouse.name}.wal if it is there."


def _unreadable(warehouse: Path, cause: str) -> VerifyResult:
    remedy = _restoring(warehouse, "made after the last publication")
    remedy += " Without one, build a new warehouse from the input files, and load what was filed as published_figures."
    return VerifyResult(warehouse, False, [Problem(f"{warehouse} {cause}.", remedy)])


def _read_every_block(connection: DuckDBPyConnection) -> None:
    """DuckDB keeps a checksum in each block, and tries it only on reading the block."""
    for place in connection.execute("select database_name, schema_name, table_name from duckdb_tables()").fetchall():
        connection.execute(f"select bit_xor(hash(columns(*))) from {'.'.join(map(quoted, place))}").fetchall()


class _Checker:
    def __init__(self, connection: DuckDBPyConnection, warehouse: Path) -> None:
        self.connection, self.warehouse = connection, warehouse
        self.is_hosted = hosted.is_hosted(connection)
        self.problems: list[Problem] = []
        self.publications: list[Publication] = []
        self._inputs: dict[tuple[int, ...], dict[str, str]] = {}

    def check(self, kind: _Kind) -> None:
        count = len(self.problems)
        rows = records(self.connection, f"from raw.{kind.record} order by publication_id")
        for row in rows:
            if cause := next(self._changes(kind, row), None):
                remedy = _restoring(
                    self.warehouse, f"made after {row['published_at']:%Y-%m-%d %H:%M} UTC that verifies"
                )
                self.problems.append(Problem(f"{_named(kind, row['publication_id'], row)} {cause}.", remedy))
            facts: Record = {name: row.get(name) for name in Publication.__dataclass_fields__}
            state = {"document": kind.document, "has_checksum": bool(row["checksum"]), "is_intact": not cause}
            self.publications.append(Publication(**(facts | state)))
        is_built = has_table(self.connection, "marts", kind.mart)
        named = f"select publication_id from raw.{kind.figures}"
        named += f" union select publication_id from marts.{kind.mart} where publication_id is not null" * is_built
        kept = {row["publication_id"] for row in rows}
        for lost in sorted({*column(self.connection, named), *range(1, max(kept, default=0))} - kept):
            remedy = _restoring(self.warehouse, "that verifies and lists it")
            self.problems.append(Problem(f"{_named(kind, lost, {})} was deleted.", remedy))
        if is_built and len(self.problems) == count:  # else the marts' difference follows from that
            self._check_mart(kind)

    def _changes(self, kind: _Kind, row: Record) -> Iterator[str]:
        """How a publication is no longer what it was, the plainest first."""
        connection, key = self.connection, [row["publication_id"]]
        query = f"select count(*), count(distinct ({kind.key})) from raw.{kind.figures} where publication_id = ?"
        [(count, distinct)] = connection.execute(query, key).fetchall()
        if not count:
            yield "has lost its figures"
        if count != distinct:
            yield "has figures that are repeated"
        if row["checksum"] is None and row["product_version"] != _BEFORE_CHECKSUMS:
            yield "has lost its checksum"
        if row["checksum"] not in (None, scalar(connection, publishing_sql("checksum", RAW, kind.record, *key))):
            yield "was edited after it was published"
        try:
            files = {each["load_id"]: (each["sha256"], each["source_file"]) for each in json.loads(row["inputs"])}
        except (ValueError, TypeError, KeyError):
            yield "has lost the list of its inputs"
            return
        if self.is_hosted:  # a host's tables change as they please
            return
        loaded = dict(connection.execute("select load_id, sha256 from raw.loads").fetchall())
        if gone := [name for load_id, (sha256, name) in files.items() if loaded.get(load_id) != sha256]:
            yield f"rests on loads that are gone or changed: {', '.join(gone[:5])}"
        if row["input_checksums"]:
            if (ids := tuple(files)) not in self._inputs:
                self._inputs[ids] = sealing.input_checksums(connection, ids)
            if changed := json.loads(row["input_checksums"]).items() ^ self._inputs[ids].items():
                tables = ", ".join(sorted({f"raw.{table}" for table, _ in changed}))
                yield f"rests on loaded rows that were edited after it was published, in {tables}"

    def _check_mart(self, kind: _Kind) -> None:
        """The documents are written from the marts, which must show what is in force."""
        if self.is_hosted and hosted.stale_notice(self.connection):
            in_force = f"select distinct publication_id from marts.{kind.mart}"  # it may await the build after one
        else:
            in_force = f"select max(publication_id) from raw.{kind.record} group by {kind.period}"
        shown = columns_of(self.connection, f"marts.{kind.mart}")
        names = ", ".join(name for name in columns_of(self.connection, f"raw.{kind.figures}") if name in shown)
        frozen = f"select {names} from raw.{kind.figures} where publication_id in ({in_force})"
        built = f"select {names} from marts.{kind.mart} where publication_id is not null"
        if scalar(
            self.connection,
            f"select count(*) from (({frozen} except all {built}) union all ({built} except all {frozen}))",
        ):
            command = "dbt build" if self.is_hosted else "sfdr build --full-refresh"
            remedy = f"Run `{command}` to take them from the record again."
            if not all(each.has_checksum for each in self.publications if each.document == kind.document):
                remedy = (
                    f"Without a checksum either may be the edited one: compare raw.{kind.figures} with what was filed. "
                )
                remedy += f"If they agree, run `{command}`. If not: {_restoring(self.warehouse, 'that verifies')}"
            self.problems.append(Problem(f"marts.{kind.mart} does not show the figures as published.", remedy))


def _named(kind: _Kind, publication_id: int, row: Record) -> str:
    about = ", ".join(str(row[name]) for name in ("portfolio_id", "year") if name in row)
    document = "the statement" if kind.document == "statement" else "the periodic reports"
    return f"Publication {publication_id} of {document}" + (f" ({about})" if about else "")
