"""The names that a plain file may use, from the seeds."""

from functools import cache

from duckdb import CatalogException, DuckDBPyConnection

from sfdr_warehouse.project import seed
from sfdr_warehouse.reading import normalise


@cache
def fields() -> dict[str, dict[str, str]]:
    """The rows of fields.csv, and the fund-level fields that each metric implies."""
    implied = {
        normalise(metric) + ending: {"subject": "fund", "type": "number", "unit": unit, "code_list": ""}
        for metric, row in metrics().items()
        for ending, unit in (("", row["unit"]), ("_coverage", "share"), ("_eligible", "share"))
    }
    return implied | {row["field"]: row for row in seed("fields")}


@cache
def metrics() -> dict[str, dict[str, str]]:
    return {row["metric_id"]: row for row in seed("pai_metrics")}


def code_words(connection: DuckDBPyConnection) -> dict[str, set[str]]:
    """The words of each code list: the seed's and the firm's."""
    rows = [(row["code_list"], row["word"]) for row in seed("code_words")]
    try:
        active = "load_id in (select load_id from raw.loads where status = 'active')"
        rows += connection.execute(f"select code_list, word from raw.code_words where {active}").fetchall()
    except CatalogException:
        pass  # not a warehouse: there are only the seed's
    lists: dict[str, set[str]] = {}
    for name, word in rows:
        lists.setdefault(name, set()).add(word.lower())
    return lists
