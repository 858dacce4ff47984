"""What the last build was computed from, and so what the next one has to run."""

import hashlib
import json
from collections.abc import Collection
from dataclasses import asdict, dataclass, fields, replace
from typing import Any, Self

from duckdb import DuckDBPyConnection

from sfdr_warehouse import settings
from sfdr_warehouse.building import selecting
from sfdr_warehouse.building.selecting import ALWAYS, RANKED_RULES, SETTINGS
from sfdr_warehouse.store import history
from sfdr_warehouse.store.database import now, quoted, records, scalar

_RANKED_FIELDS = """
    select list(distinct lower(field) order by lower(field)) from raw.policy_rules
    where operator like 'among%' and load_id in (select load_id from raw.loads where status = 'active')
"""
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

    selectors: dict[str, list[str]]  # by input
    relations: list[str]  # those that dbt builds, as schema.name
    inputs: dict[str, str]  # see `fingerprints`
    catalog: str
    results: dict[str, dict[str, Any]]  # of each node, when it last ran

    @classmethod
    def of_last_build(cls, connection: DuckDBPyConnection, project: str) -> Self | None:
        """None unless this very project built the tables, and they are as it left them."""
        rows = records(connection, "from raw.builds where project_hash = ?", [project])
        stored = json.loads(rows[0].get("basis") or "{}") if rows else {}
        if stored.keys() != {field.name for field in fields(cls)}:
            return None
        basis = cls(**stored)
        return basis if basis.catalog == _catalog(connection, basis.relations) else None

    @classmethod
    def of_whole_build(cls, manifest: dict[str, Any], inputs: dict[str, str]) -> Self:
        built = [node for node in manifest["nodes"].values() if node.get("relation_name")]
        relations = [f"{node['schema']}.{node['alias']}".lower() for node in built]
        return cls(selecting.selectors(manifest, inputs), relations, inputs, "", {})

    def to_run(self, inputs: dict[str, str]) -> list[str]:
        changed = {ALWAYS, *(name for name in inputs | self.inputs if inputs.get(name) != self.inputs.get(name))}
        return sorted({selector for name in changed for selector in self.selectors.get(name, ["fqn:*"])})

    def after(self, connection: DuckDBPyConnection, inputs: dict[str, str], results: list[dict[str, Any]]) -> Self:
        kept = {each["unique_id"]: {"status": each["status"], "failures": each["failures"]} for each in results}
        catalog = _catalog(connection, self.relations)
        return replace(self, inputs=inputs, catalog=catalog, results=self.results | kept)


def record(connection: DuckDBPyConnection, project: str, basis: Basis | None) -> None:
    connection.execute("delete from raw.builds; alter table raw.builds add column if not exists basis varchar")
    row = [now(), project, history.inputs_hash(connection), basis and json.dumps(asdict(basis))]
    connection.execute("insert into raw.builds (built_at, project_hash, inputs_hash, basis) values (?, ?, ?, ?)", row)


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
    found[RANKED_RULES] = str(scalar(connection, _RANKED_FIELDS))
    return found


def _catalog(connection: DuckDBPyConnection, built: Collection[str]) -> str:
    """Changes when something else has dropped, redefined, filled or emptied what was built, or altered a raw table."""
    digest = hashlib.sha256()
    for name, definition, is_table in connection.execute(_RELATIONS).fetchall():
        if name in built or (name.startswith("raw.") and name != "raw.builds"):
            rows = scalar(connection, f"select count(*) from {_quoted(name)}") if is_table and name in built else None
            digest.update(json.dumps([definition, rows]).encode())
    return digest.hexdigest()


def _quoted(relation: str) -> str:
    return ".".join(map(quoted, relation.split(".", 1)))
