"""What the last build was computed from, and so what the next one has to run."""

import hashlib
import json
from collections.abc import Collection
from dataclasses import asdict, dataclass, replace
from typing import Any, Self

from duckdb import DuckDBPyConnection

from sfdr_warehouse import settings
from sfdr_warehouse.building import lineage
from sfdr_warehouse.building.lineage import ALWAYS, SETTINGS, Step
from sfdr_warehouse.store import history
from sfdr_warehouse.store.database import columns_of, now, quoted, records, scalar

_RELATIONS = """
    select lower(schema_name || '.' || table_name), sql, true from duckdb_tables()
    where database_name = current_database()
    union all
    select lower(schema_name || '.' || view_name), sql, false from duckdb_views()
    where database_name = current_database() and not internal
    order by 1
"""


@dataclass(frozen=True)
class Basis:
    """Kept in raw.builds, so that it is committed with the tables it describes, and plain dbt withdraws it."""

    steps: dict[str, Step]
    inputs: dict[str, str]  # see `fingerprints`
    catalog: str
    results: dict[str, dict[str, Any]]  # of each step, when it last ran

    @classmethod
    def of_last_build(cls, connection: DuckDBPyConnection, project: str) -> Self | None:
        """None unless this very project built the tables, and they are as it left them."""
        rows = records(connection, "from raw.builds where project_hash = ?", [project])
        if not rows or not rows[0].get("basis"):
            return None
        stored = json.loads(rows[0]["basis"])
        basis = cls(**stored | {"steps": {key: Step(**step) for key, step in stored["steps"].items()}})
        return basis if basis.catalog == _catalog(connection, basis.steps.values()) else None

    @classmethod
    def of_whole_build(cls, connection: DuckDBPyConnection, manifest: dict[str, Any], inputs: dict[str, str]) -> Self:
        relations = [name for name, *_ in connection.execute(_RELATIONS).fetchall()]
        steps = lineage.derive(manifest, inputs, relations, lambda name: columns_of(connection, _quoted(name)))
        return cls(steps, inputs, "", {})

    def to_run(self, inputs: dict[str, str]) -> dict[str, Step]:
        changed = {ALWAYS, *(name for name in inputs | self.inputs if inputs.get(name) != self.inputs.get(name))}
        return {key: step for key, step in self.steps.items() if changed.intersection(step.inputs)}

    def after(self, connection: DuckDBPyConnection, inputs: dict[str, str], results: list[dict[str, Any]]) -> Self:
        kept = {each["unique_id"]: {"status": each["status"], "failures": each["failures"]} for each in results}
        catalog = _catalog(connection, self.steps.values())
        return replace(self, inputs=inputs, catalog=catalog, results=self.results | kept)


def record(connection: DuckDBPyConnection, project: str, basis: Basis | None) -> None:
    connection.execute("delete from raw.builds; alter table raw.builds add column if not exists basis varchar")
    row = [now(), project, history.inputs_hash(connection), basis and json.dumps(asdict(basis))]
    connection.execute("insert into raw.builds values (?, ?, ?, ?)", row)


def fingerprints(connection: DuckDBPyConnection) -> dict[str, str]:
    """Of each setting, and of each raw table's rows together with the loads that they belong to."""
    given: dict[str, list[Any]] = {name: [] for name in settings.definitions()}
    for row in connection.execute("from raw.settings order by all").fetchall():
        given.setdefault(row[0].partition(".")[0], []).append(row)
    found = {SETTINGS + name: json.dumps(rows) for name, rows in given.items()}
    query = """
        select table_name, contains(sql, '(load_id ') from duckdb_tables()
        where database_name = current_database() and schema_name = 'raw' and table_name not in ('settings', 'builds')
    """
    for table, has_loads in connection.execute(query).fetchall():
        sums = f"""
            select {"load_id" if has_loads else "null::integer"} as load_id, count(*), sum(hash(line))
            from raw.{quoted(table)} as line group by 1
        """
        whole = f"select sum(hash(hash(sums, loads))) from ({sums}) as sums left join raw.loads using (load_id)"
        found[table.lower()] = str(scalar(connection, whole))
    return found


def _catalog(connection: DuckDBPyConnection, steps: Collection[Step]) -> str:
    """Changes when something else has dropped, redefined, filled or emptied what was built, or altered a raw table."""
    built, digest = {step.relation for step in steps}, hashlib.sha256()
    for name, definition, is_table in connection.execute(_RELATIONS).fetchall():
        if name in built or (name.startswith("raw.") and name != "raw.builds"):
            rows = scalar(connection, f"select count(*) from {_quoted(name)}") if is_table and name in built else None
            digest.update(json.dumps([definition, rows]).encode())
    return digest.hexdigest()


def _quoted(relation: str) -> str:
    return ".".join(map(quoted, relation.split(".", 1)))
