"""How much of a statement rests on the firm's corrections."""

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.store.database import has_table, records


def of_statement(
    connection: DuckDBPyConnection, portfolio_id: str, year: int, publication: Record | None
) -> Record | None:
    rows = []
    if publication and has_table(connection, "raw", "published_corrections"):
        query = "from raw.published_corrections where publication_id = ? and portfolio_id = ?"
        rows = records(connection, query, [publication["publication_id"], portfolio_id])
    elif not publication and has_table(connection, "marts", "statement_corrections"):
        query = "from marts.statement_corrections where year = ? and portfolio_id = ?"
        rows = records(connection, query, [year, portfolio_id])
    return next(iter(rows), None)
