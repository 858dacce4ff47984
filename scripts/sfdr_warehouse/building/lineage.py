"""Which inputs reach each node of the project, read from the manifest of a whole build.

An input is a raw table, such as `waivers`, or one setting, such as `settings.strict`. A node depends on all that its
parents depend on, with the three exceptions of `_Graph._through`. See docs/scaling.md.
"""

import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

ALWAYS = "always"  # the input of a node that reads what no fingerprint covers
SETTINGS = "settings."

_RUNNABLE = ("model", "seed", "snapshot", "test")
_DBT_PACKAGES = ("dbt", "dbt_duckdb")
_NARROWING = r"\s*/\* reads only:([^*]*)\*/"  # what the macro reads_only writes
_ASKS_DATABASE = re.compile(r"\b(run_query|load_result|adapter\.execute)\s*\(")
_UNREPEATABLE_JINJA = re.compile(r"\b(run_started_at|invocation_id|modules\.datetime)\b")
_UNREPEATABLE_SQL = re.compile(
    r"\b(current_date|current_time|current_timestamp|localtimestamp)\b"
    r"|\b(now|today|random|uuid\w*|gen_random_uuid|nextval|getenv|glob|query|query_table|read_\w+|\w+_scan)\s*\("
    r"|\b(from|join)\s+'[^'\n]*[./]"
)
_UNNAMED_COLUMNS = re.compile(r"\bcolumns\s*\(|\bunpivot\b|\bnatural\b|[(,]\s*\w*settings(\.\*)?\s*\)")

Json = dict[str, Any]


@dataclass(frozen=True)
class Step:
    selector: str
    relation: str | None  # schema.name
    inputs: list[str]  # those whose change makes it run again


def derive(
    manifest: Json, inputs: Collection[str], relations: Collection[str], columns_of: Callable[[str], list[str]]
) -> dict[str, Step]:
    """The steps by dbt's unique id. `relations` are all that the warehouse has."""
    graph = _Graph(manifest, inputs, relations, columns_of)
    return {
        key: Step(".".join(node["fqn"]), _relation(node), sorted(graph.reasons_to_run(key)))
        for key, node in manifest["nodes"].items()
        if node["resource_type"] in _RUNNABLE and not _is_ephemeral(node)
    }


class _Graph:
    def __init__(
        self, manifest: Json, inputs: Collection[str], relations: Collection[str], columns: Callable[[str], list[str]]
    ) -> None:
        self._nodes: dict[str, Json] = manifest["nodes"] | manifest["sources"]
        self._macros: dict[str, Json] = manifest["macros"]
        self._inputs, self._columns_of = set(inputs), columns
        self._built = {relation: key for key, node in manifest["nodes"].items() if (relation := _relation(node))}
        others = {relation for relation in relations if not relation.startswith("raw.")} - set(self._built)
        self._foreign_names = {relation.partition(".")[2] for relation in others}
        self._reaching: dict[str, set[str]] = {}
        self._jinja = cache(self._jinja_of)

    def reasons_to_run(self, key: str) -> set[str]:
        """A view shows its inputs as they are, unless its very SQL depends on them."""
        config, jinja = self._nodes[key]["config"], self._jinja(key)
        is_fixed = not (_ASKS_DATABASE.search(jinja) or _UNREPEATABLE_JINJA.search(jinja) or _hooks(self._nodes[key]))
        return set() if config["materialized"] == "view" and is_fixed else self._reached_by(key)

    def _reached_by(self, key: str) -> set[str]:
        if key not in self._reaching:
            self._reaching[key] = {ALWAYS}  # stands if names that bypass ref() make a loop
            self._reaching[key] = self._trace(key)
        return self._reaching[key]

    def _trace(self, key: str) -> set[str]:
        node = self._nodes[key]
        if node["resource_type"] == "source":
            return self._of_raw(node["identifier"].lower()) if node["schema"] == "raw" else {ALWAYS}
        if node["resource_type"] == "seed":
            return set()
        sql = (node.get("compiled_code") or "").lower()
        code = re.sub(r"--[^\n]*", "", "\n".join([sql, *_hooks(node)]).lower())
        found: set[str] = set()
        if (
            node["language"] != "sql"
            or not sql
            or _UNREPEATABLE_SQL.search(code)
            or _UNREPEATABLE_JINJA.search(self._jinja(key))
            or self._foreign_names.intersection(re.findall(r"\w+", code))
        ):
            found.add(ALWAYS)
        for parent in set(self._parents(key)):
            found |= self._through(parent, key, sql)
        # Tables that are named without ref() or source(), which would have put the database before them.
        for schema, name in re.findall(r'(?<![."\w])"?(\w+)"?\."?(\w+)', code):
            if schema == "raw":
                found |= self._of_raw(name)
            elif self._built.get(f"{schema}.{name}", key) != key:
                found |= self._reached_by(self._built[f"{schema}.{name}"])
        return found

    def _through(self, parent: str, key: str, sql: str) -> set[str]:
        """The parent's inputs that matter to this reader."""
        reaching, read, node = self._reached_by(parent), self._nodes[parent], self._nodes[key]
        if _ASKS_DATABASE.search(self._jinja(key)):
            return reaching
        uses = list(re.finditer(f"{re.escape(str(read['relation_name']).lower())}(?:{_NARROWING})?", sql))
        if "schedule" in read["tags"] and not uses:  # it says which dates to compute, and not what they are
            return set()
        if uses and all(use[1] is not None for use in uses):
            allowed = {ALWAYS, *(name for use in uses for name in use[1].split())}
            return {name for name in reaching if allowed & {name, name.partition(".")[0]}}
        if "column_per_setting" in read["tags"] and not _UNNAMED_COLUMNS.search(re.sub(r"--[^\n]*", "", sql)):
            named = set(re.findall(r"\w+", f"{sql} {node['raw_code']} {_hooks(node)}".lower()))
            named.update(self._columns_of(relation) if (relation := _relation(node)) else [])
            return {name for name in reaching if name.removeprefix(SETTINGS) in named or SETTINGS not in name}
        return reaching

    def _of_raw(self, table: str) -> set[str]:
        if table == "settings":
            return {name for name in self._inputs if name.startswith(SETTINGS)}
        return {table if table in self._inputs else ALWAYS}

    def _parents(self, key: str) -> Iterator[str]:
        """An ephemeral model is part of its reader's SQL."""
        for parent in self._nodes[key]["depends_on"]["nodes"]:
            yield from self._parents(parent) if _is_ephemeral(self._nodes[parent]) else [parent]

    def _jinja_of(self, key: str) -> str:
        """The code of a node or macro with all that it calls and inlines, but for dbt's own and the choice of dates."""
        texts, seen, waiting = [], {key}, [key]
        while waiting:
            item = self._nodes.get(current := waiting.pop()) or self._macros[current]
            if item["package_name"] in _DBT_PACKAGES or item["name"] == "is_stale":
                continue
            texts.append(item.get("raw_code") or item.get("macro_sql", ""))
            inlined = [read for read in item["depends_on"].get("nodes", []) if _is_ephemeral(self._nodes[read])]
            waiting += (new := {*item["depends_on"]["macros"], *inlined} - seen)
            seen |= new
        return "\n".join(texts)


def _is_ephemeral(node: Json) -> bool:
    return bool(node["config"].get("materialized") == "ephemeral")


def _relation(node: Json) -> str | None:
    return f"{node['schema']}.{node['alias']}".lower() if node.get("relation_name") else None


def _hooks(node: Json) -> list[str]:
    return [hook["sql"] for kind in ("pre-hook", "post-hook") for hook in node["config"].get(kind, [])]
