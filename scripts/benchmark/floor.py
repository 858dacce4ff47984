"""The least that any product must do: read the files, join positions to issuers' values, and sum."""

import time
from pathlib import Path

import duckdb

from sfdr_warehouse.project import seed


def time_floor(folder: Path, metric_count: int) -> float:
    """Seconds to sum as many issuer-level values as there are metrics, by portfolio, date and metric."""
    fields = [row["field"] for row in seed("fields") if row["subject"] == "company" and row["type"] != "text"]
    values = ", ".join(f"{field}::double" for field in fields[:metric_count])
    started = time.perf_counter()
    with duckdb.connect() as connection:
        connection.execute("set enable_progress_bar = false")
        for name in ["holdings", "securities", "issuer_data"]:
            connection.read_csv(str(folder / f"{name}.csv")).create(name)
        # Integer keys throughout, since a slow floor would flatter the product.
        connection.execute(f"""
            create table issuer_values as
            select rowid::int as issuer, unnest(range({metric_count}))::int as metric, unnest([{values}]) as datum
            from issuer_data;
            create table snapshots as select distinct portfolio_id, as_of_date from holdings;
            create table positions as
            select snapshots.rowid::int as snapshot, issuer_data.rowid::int as issuer, market_value
            from holdings
            join snapshots using (portfolio_id, as_of_date)
            join securities using (security_id)
            join issuer_data using (issuer_id);
            create table totals as
            select snapshot, metric, sum(market_value * datum) as total
            from positions join issuer_values using (issuer)
            group by snapshot, metric
        """)
    return time.perf_counter() - started
