"""The firm's own fields, in the shape of the catalogue's rows."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from duckdb import DuckDBPyConnection

Fields = dict[str, dict[str, str]]

_IN_FORCE = """
    select field, type, coalesce(subject, 'company'), coalesce(label, field), coalesce(unit, ''), coalesce(grades, '')
    from raw.own_fields where load_id in (select load_id from raw.loads where status = 'active') order by load_id
"""
# A header is recognised by many small functions that know no warehouse.
_known: ContextVar[Fields] = ContextVar("own_fields")


def read(connection: DuckDBPyConnection) -> Fields:
    """As the models' catalogue has them. A connection that is no warehouse has none."""
    exists = "select 1 from duckdb_tables() where schema_name = 'raw' and table_name = 'own_fields'"
    rows = connection.execute(_IN_FORCE).fetchall() if connection.execute(exists).fetchall() else []
    fields = {}
    for name, kind, subject, label, unit, grades in rows:
        is_share = unit.lower() in ("share", "fraction")
        fields[name] = {
            "field": name,
            "subject": subject,
            "type": kind.replace("grade", "text"),
            "unit": "share" if is_share else unit,
            "minimum": "0" if is_share or kind == "flag" else "",
            "maximum": "1" if is_share or kind == "flag" else "",
            "code_list": {"flag": "true_false", "grade": f"{name}_grades"}.get(kind, ""),
            "currency": "",
            "description": label,
            "grades": grades,
        }
    return fields


def grade_words(connection: DuckDBPyConnection) -> list[tuple[str, str]]:
    """The code list and the word of each grade."""
    graded = [(field["code_list"], word) for field in read(connection).values() for word in field["grades"].split(";")]
    return [(code_list, word.strip().lower()) for code_list, word in graded if word.strip()]


@contextmanager
def made_known(connection: DuckDBPyConnection) -> Iterator[None]:
    """While a file is read for this warehouse, `known` gives its fields."""
    token = _known.set(read(connection))
    try:
        yield
    finally:
        _known.reset(token)


def known() -> Fields:
    return _known.get({})
