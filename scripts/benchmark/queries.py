"""What a BI tool asks: each mart for one portfolio and date, and for one investee."""

import threading
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import duckdb

# The benchmark's inputs have these. Of a mart's date columns, the first listed is filtered.
PORTFOLIO, INVESTEE = "portfolio_id = 'P7'", "investee_id = 'issuer:I7'"
DATES = {"as_of_date": "date '2024-12-31'", "year": "2024"}
PATIENCE_SECONDS = 10


def _conditions(columns: list[str]) -> Iterator[tuple[str, str]]:
    dated = [f"{column} = {value}" for column, value in DATES.items() if column in columns][:1]
    if "portfolio_id" in columns:
        yield "a portfolio", " and ".join([PORTFOLIO, *dated])
    elif dated:
        yield "a date", dated[0]
    if "investee_id" in columns:
        yield "an investee", INVESTEE


def time_queries(warehouse: Path) -> dict[str, float]:
    """Seconds to compute every column of the rows, each time on a new connection, so that DuckDB has nothing cached."""
    with duckdb.connect(warehouse, read_only=True) as connection:
        marts = connection.execute(
            "select table_name, list(column_name) from duckdb_columns() where schema_name = 'marts' group by 1"
        ).fetchall()
    seconds = {}
    for mart, columns in marts:
        for label, condition in _conditions(columns):
            with duckdb.connect(warehouse, read_only=True) as connection:
                connection.execute("set enable_progress_bar = false")
                timer = threading.Timer(PATIENCE_SECONDS, connection.interrupt)
                timer.start()
                started = time.perf_counter()
                with suppress(duckdb.InterruptException):
                    connection.execute(f"select max(columns(*)) from marts.{mart} where {condition}").fetchall()
                timer.cancel()
                seconds[f"{mart} for {label}"] = time.perf_counter() - started
    return seconds
