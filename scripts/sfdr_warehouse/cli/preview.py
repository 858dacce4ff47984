"""What `sfdr load --dry-run` shows of each table."""

from duckdb import DuckDBPyConnection

from sfdr_warehouse.cli.terminal import plural, say
from sfdr_warehouse.delivery import Delivery
from sfdr_warehouse.loading.listener import Listener
from sfdr_warehouse.store.database import records

_MOST_LINES = 12


class Preview(Listener):
    wants_every_reading = True

    def read(self, connection: DuckDBPyConnection, delivery: Delivery) -> None:
        say(delivery.source_file, "bold")
        mapped = [name if name == ours else f"{name} -> {ours}" for name, ours in delivery.mapped_columns.items()]
        facts = {
            "kind": [f"{delivery.kind} (layout {delivery.layout}, source {delivery.source})"],
            "header row": [str(delivery.header_row or "none")],
            "columns mapped": [", ".join(mapped) or "none"],
            "columns ignored": [", ".join(delivery.ignored_columns) or "none"],
            "formats": [", ".join(f"{name} {value}" for name, value in delivery.formats.items()) or "as stored"],
            "rows": [f"{delivery.row_count:,}"],
            "total value": _totals(connection, delivery.tables["holdings"]) if "holdings" in delivery.tables else [],
            "findings": [
                f"{found.severity}{f', row {found.source_row}' if found.source_row else ''}: {found.message}"
                for found in delivery.findings
            ],
        }
        for label, lines in facts.items():
            more = [f"and {len(lines) - _MOST_LINES:,} more"] if len(lines) > _MOST_LINES else []
            for index, line in enumerate(lines[:_MOST_LINES] + more):
                say(f"  {'' if index else label:<16} {line}")
        say()


def _totals(connection: DuckDBPyConnection, table: str) -> list[str]:
    query = f"""
        select portfolio_id, as_of_date, case when market_value is not null then currency end as unit,
            count(*) as lines, sum(market_value) as value, sum(weight) as weight
        from (from {table} union all by name (from raw.holdings limit 0))
        group by all order by 1, 2, 3
    """
    return [
        f"{row['portfolio_id']} at {row['as_of_date']}: "
        + (f"{row['unit']} {row['value']:,.2f}" if row["unit"] else f"weights of {row['weight'] or 0:.2%}")
        + f" in {plural(row['lines'], 'line')}"
        for row in records(connection, query)
    ]
