"""The fields that the firm fills in itself."""

import difflib
import re

from duckdb import DuckDBPyConnection

from sfdr_warehouse.errors import InputError
from sfdr_warehouse.exports.eet.template import Field, fields
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.store.database import records

_ROWS = """
    from raw.eet_fields semi join (from raw.loads where status = 'active') using (load_id)
    order by load_id, source_row
"""


def static_fields(connection: DuckDBPyConnection) -> dict[str | None, dict[str, str]]:
    """Portfolio (None for all) -> field number -> value. Only the newest row for each counts, and is checked."""
    newest = {(row["portfolio_id"], _field(row)): row for row in records(connection, _ROWS)}
    given: dict[str | None, dict[str, str]] = {}
    for (portfolio, field), row in newest.items():
        if (value := field.read(row["value"])) is None:
            raise _error(row, "value", f"{field.name} cannot be {row['value']!r}", f"Give {field.expected}.")
        given.setdefault(portfolio, {})[field.code] = value
    return given


def _field(row: Record) -> Field:
    """By its number, which may have lost leading zeros in a spreadsheet, or by its whole name."""
    code, _, words = row["field"].strip().replace(" ", "_").partition("_")
    field = fields().get(code.zfill(5))
    if field and (not words or _letters(words) == _letters(field.name.partition("_")[2])):
        return field
    close = difflib.get_close_matches(row["field"], [field.name for field in fields().values()], 1, 0.4)
    hint = f", such as {field.name if field else close[0]}" if field or close else ""
    remedy = f"Give a field's number or its whole name{hint}."
    raise _error(row, "field", f"The EET has no field {row['field']}", remedy)


def _letters(name: str) -> str:
    """V1.1.2 had real estate as NACE L."""
    return re.sub("[^a-z0-9]", "", name.lower().replace("nace_l", "nace_m"))


def _error(row: Record, column: str, cause: str, remedy: str) -> InputError:
    remedy += " Then run `sfdr build` again."
    return InputError(cause, remedy, file=row["source_file"], row=row["source_row"], column=column)
