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
        lines = delivery.tables.get("holdings")
        facts = {
            "kind": [f"{delivery.kind} (layout {delivery.layout}, source {delivery.source})"],
            "header row": [str(delivery.header_row or "none")],
            "columns mapped": [", ".join(mapped) or "none"],
            "columns ignored": [", ".join(delivery.ignored_columns) or "none"],
            "formats": [", ".join(f"{name} {value}" for name, value in delivery.formats.items()) or "as stored"],
            "rows": [f"{delivery.row_count:,}"],
            "rows left out": [str(rows) for rows in delivery.left_out],
            "total value": _totals(connection, lines, "portfolio_id || ' at ' || as_of_date") if lines else [],
            "by asset class": _totals(connection, lines, "coalesce(asset_class, 'no class')") if lines else [],
            "findings": [
                f"{found.severity}{f', row {found.source_row}' if found.source_row else ''}: {found.message}"
                for found in sorted(delivery.findings, key=lambda found: found.severity != "warning")
                if found.check_name != "rows_left_out"
            ],
        }
        for label, said in facts.items():
            more = [f"and {len(said) - _MOST_LINES:,} more"] if len(said) > _MOST_LINES else []
            for index, line in enumerate(said[:_MOST_LINES] + more):
                say(f"  {'' if index else label:<16} {line}")
        say()


def _totals(connection: DuckDBPyConnection, table: str, group: str) -> list[str]:
    query = f"""
        select {group} as label, case when market_value is not null then currency end as unit,
            count(*) as lines, sum(market_value) as value, sum(weight) as weight
        from (from {table} union all by name (from raw.holdings limit 0))
        group by all order by 1, 2
    """
    return [
        f"{row['label']}: "
        + (f"{row['unit']} {row['value']:,.2f}" if row["unit"] else f"weights of {row['weight'] or 0:.2%}")
        + f" in {plural(row['lines'], 'line')}"
        for row in records(connection, query)
    ]
