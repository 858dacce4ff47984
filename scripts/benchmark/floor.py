"""The least that any product must do: read the files, join positions to issuers' values, and sum."""

import time
from pathlib import Path

import duckdb

from sfdr_warehouse.project import seed


def time_floor(folder: Path, metric_count: int) -> float:
    """Seconds to sum as many issuer-level values as there are metrics, and the value covered, by portfolio and date."""
    fields = [row["field"] for row in seed("fields") if row["subject"] == "company" and row["type"] != "text"]
    fields = fields[:metric_count]
    values = ", ".join(f"{field}::double as {field}" for field in fields)
    sums = ", ".join(f"sum(market_value * {field}), sum(market_value * ({field} is not null)::int)" for field in fields)
    started = time.perf_counter()
    with duckdb.connect() as connection:
        connection.execute("set enable_progress_bar = false")
        for name in ["holdings", "securities", "issuer_data"]:
            connection.read_csv(str(folder / f"{name}.csv")).create(name)
        # Wide, since that is the fastest plain way, and a slow floor would flatter the product.
        connection.execute(f"""
            create table issuers as select issuer_id, {values} from issuer_data;
            create table totals as
            select portfolio_id, as_of_date, {sums}
            from holdings join securities using (security_id) join issuers using (issuer_id)
            group by portfolio_id, as_of_date
        """)
    return time.perf_counter() - started
