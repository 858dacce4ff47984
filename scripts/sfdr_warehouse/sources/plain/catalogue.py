"""The code words that a plain file may use."""

from duckdb import CatalogException, DuckDBPyConnection

from sfdr_warehouse import own_fields
from sfdr_warehouse.project import seed


def code_words(connection: DuckDBPyConnection) -> dict[str, set[str]]:
    """The words of each code list: the seed's and the firm's."""
    rows = [(row["code_list"], row["word"]) for row in seed("code_words")] + own_fields.grade_words(connection)
    try:
        active = "load_id in (select load_id from raw.loads where status = 'active')"
        rows += connection.execute(f"select code_list, word from raw.code_words where {active}").fetchall()
    except CatalogException:
        pass  # not a warehouse: there are only the seed's
    lists: dict[str, set[str]] = {}
    for name, word in rows:
        lists.setdefault(name, set()).add(word.lower())
    return lists
