"""The holdings and the data behind each line of a breakdown."""

from collections import defaultdict
from datetime import date

from duckdb import DuckDBPyConnection

from sfdr_warehouse.explaining.question import Question
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.store.database import records

_POSITIONS = """
    select as_of_date, investee_id, security_id, look_through_path, value_eur, source_file, source_row
    from marts.{} where portfolio_id = ? and as_of_date between ? and ?
    order by value_eur desc nulls last, look_through_path, source_file, source_row
"""
_VALUES = """
    select
        as_of_date, investee_id, field, number_value, text_value, unit, data_date, quality, source_file, source_row,
        peer_estimate, replaced_number_value, replaced_text_value, replaced_source, override_reason
    from marts.issuer_values
    where basis = ? and as_of_date between ? and ? and field in (select unnest(?::varchar[]))
    order by peer_estimate nulls first  -- an estimate takes the place of an absurd value
"""


def trace(connection: DuckDBPyConnection, question: Question, dates: list[Record], lines: list[Record]) -> None:
    """Give each line its `positions`, and the `inputs` of its datum and its EVIC."""
    basis, first, last = dates[0]["basis"], dates[0]["as_of_date"], dates[-1]["as_of_date"]
    positions = defaultdict(list)
    query = _POSITIONS.format("statement_positions" if question.year else "positions")
    for row in records(connection, query, [question.portfolio_id, first, last]):
        positions[row["as_of_date"], row["investee_id"]].append(row)

    def data_date(day: date) -> date:
        return date(day.year, 12, 31) if basis == "statement" else day

    names = sorted({name for line in lines for name in _fields(line)})
    rows = records(connection, _VALUES, [basis, data_date(first), data_date(last), names]) if names else []
    values = {(row["as_of_date"], row["investee_id"], row["field"]): row for row in rows}
    loaded = {(row["as_of_date"], row["investee_id"], row["field"]): row for row in rows if not row["peer_estimate"]}
    for line in lines:
        line["positions"] = positions[line["as_of_date"], line["investee_id"]]
        keys = [(data_date(line["as_of_date"]), line["investee_id"], name) for name in _fields(line)]
        known = values if line["is_peer_estimate"] else loaded
        line["inputs"] = [known[key] for key in keys if key in known]


def _fields(line: Record) -> list[str]:
    names = f"{line['input_fields'] or ''},{line['evic_fields'] or ''}".split(",")
    return list(dict.fromkeys(name.strip() for name in names if name.strip()))
