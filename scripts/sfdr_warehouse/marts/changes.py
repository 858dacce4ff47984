"""Why a statement's figures moved."""

from collections import defaultdict
from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts.lookup import Record, column
from sfdr_warehouse.store.database import has_table, records

# In the order in which they are shown. The last has no investees.
CAUSES = {
    "new_holdings": "New holdings",
    "exits": "Exits",
    "position_size": "Position size",
    "issuer_data": "Own data",
    "valuation": "Valuation",
    "data_coverage": "Data coverage",
    "restatement": "Restatement",
}
OF_INVESTEES = tuple(CAUSES)[:-1]
# What is known of two causes. The last is a part of issuer_data, and the others of position_size.
PARTS = {
    "trades": "Trades",
    "prices": "Prices",
    "portfolios": "Portfolios that joined or left",
    "held_funds": "Held funds' own figures",
}


def of_year(connection: DuckDBPyConnection, portfolio_id: str, year: int, metrics: Sequence[str]) -> dict[str, Record]:
    """By metric. The marts of an earlier release have none."""
    if not has_table(connection, "marts", "pai_changes"):
        return {}
    query = f"from marts.pai_changes where portfolio_id = ? and year = ? and metric_id in {_places(metrics)}"
    return {row["metric_id"]: row for row in records(connection, query, [portfolio_id, year, *metrics])}


def of_newest_statements(connection: DuckDBPyConnection, portfolio_ids: Sequence[str]) -> dict[str, list[Record]]:
    """By portfolio, the reported figures that have causes, in the Annex's order and with their names."""
    found: dict[str, list[Record]] = defaultdict(list)
    if not has_table(connection, "marts", "pai_changes"):
        return found
    metrics = column(connection, "select metric_id from marts.metrics where is_selected and is_in_annex", [])
    newest = """
        select year, list(portfolio_id)
        from (select portfolio_id, max(year) as year from marts.pai_statement group by all)
        where list_contains(?, portfolio_id) group by all
    """
    for year, ids in connection.execute(newest, [list(portfolio_ids)]).fetchall():
        query = f"""
            select changes.*, indicator_name, part_name
            from marts.pai_changes as changes join marts.metrics using (metric_id)
            where year = ? and portfolio_id in {_places(ids)} and changes.metric_id in {_places(metrics)}
                and is_start_shown and restatement is not null and (start_value != 0 or end_value != 0)
            order by sort_order
        """
        for row in records(connection, query, [year, *ids, *metrics]):
            found[row["portfolio_id"]].append(row)
    return found


def as_published(connection: DuckDBPyConnection, portfolio_id: str, publication_id: int) -> dict[str, Record]:
    """By metric. An earlier release froze none."""
    query = "from raw.published_changes where portfolio_id = ? and publication_id = ?"
    return {row["metric_id"]: row for row in records(connection, query, [portfolio_id, publication_id])}


def largest(
    connection: DuckDBPyConnection, portfolio_id: str, year: int, metrics: Sequence[str], count: int
) -> list[Record]:
    """The investees that moved each metric most, either way, largest first."""
    if not metrics or not has_table(connection, "marts", "pai_changes_by_investee"):
        return []
    query = f"""
        from marts.pai_changes_by_investee
        where portfolio_id = ? and year = ? and metric_id in {_places(metrics)}
            and abs(change) > 1e-9 * (abs(coalesce(start_value, 0)) + abs(coalesce(end_value, 0)))
        qualify row_number() over (partition by metric_id order by abs(change) desc, investee_id) <= ?
        order by abs(change) desc, investee_id
    """
    return records(connection, query, [portfolio_id, year, *metrics, count])


def _places(values: Sequence[str]) -> str:
    """The marts are views, which compute only the metrics and portfolios that a query lists."""
    return f"({', '.join('?' * len(values)) or 'null'})"
