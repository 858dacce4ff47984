"""Carrying the latest holdings of a copy forward, unchanged, to the date of data that is newer than they are."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date, timedelta

from duckdb import DuckDBPyConnection

from sfdr_warehouse import settings
from sfdr_warehouse.store.database import quoted, scalar

_ACTIVE = "load_id in (select load_id from raw.loads where status = 'active')"
# The World Bank dates an edition, whose values are of earlier years.
_DATED = """
    select table_name, column_name from duckdb_columns()
    where database_name = current_database() and schema_name = 'raw' and column_name in ('as_of_date', 'valid_from')
        and table_name not in ('holdings', 'navs', 'prices', 'splits', 'share_classes', 'world_bank')
        and (table_oid, 'load_id') in (select table_oid, column_name from duckdb_columns())
"""
_LATEST = f"select portfolio_id, max(as_of_date) from raw.holdings where {_ACTIVE} group by all"
_COPY_ROWS = """
    insert into raw.{table} select * replace ($3 as as_of_date) from raw.{table}
    where portfolio_id = $1 and as_of_date = $2
"""
_COPY_RATES = f"""
    insert into raw.fx_rates select * replace ($2 as rate_date) from raw.fx_rates where rate_date <= $1 and {_ACTIVE}
    qualify rate_date = max(rate_date) over (partition by currency)
"""


@dataclass(frozen=True)
class Carried:
    day: date
    dates: dict[str, date]  # of each portfolio's real holdings
    open_year: int | None  # the year whose statement would take the carried holdings for a quarter-end

    def notice(self) -> str:
        return (
            f"The newest data is of {self.day}, and so dated after the holdings of {max(self.dates.values())}. "
            "It is applied to those holdings, at their prices and rates."
        )


def carry(connection: DuckDBPyConnection, traded: Collection[str], candidates: Collection[int] = ()) -> Carried | None:
    """None where no data is newer. A rule that starts later counts only if it is among the `candidates` loads."""
    day, in_force = _newest(connection, candidates), settings.in_force(connection)
    latest: dict[str, date] = dict(connection.execute(_LATEST).fetchall())
    if day is None or not latest:
        return None
    oldest = max(latest.values()) - timedelta(int(in_force["look_through_max_age_days"]))
    dates = {name: last for name, last in latest.items() if last < day and (last >= oldest or name in traded)}
    if not dates:
        return None
    connection.execute("create schema if not exists what_if")
    for table in ("navs", "fx_rates"):
        connection.execute(f"create or replace table what_if.{table} as from raw.{table}")
    for name, last in dates.items():
        connection.execute("delete from raw.navs where portfolio_id = ? and as_of_date = ?", [name, day])
        for table in ("holdings", "navs"):
            connection.execute(_COPY_ROWS.format(table=table), [name, last, day])
    if day > max(latest.values()):
        connection.execute("delete from raw.fx_rates where rate_date = ?", [day])
        connection.execute(_COPY_RATES, [max(dates.values()), day])
    quarter_end = scalar(connection, "select last_day(make_date(year($1), quarter($1) * 3, 1))", [day])
    is_quarter_end = (quarter_end - day).days <= int(in_force["quarter_end_max_age_days"])
    return Carried(day, dates, day.year if is_quarter_end else None)


def take_back(connection: DuckDBPyConnection, carried: Carried) -> None:
    query = "delete from raw.holdings where list_contains(?, portfolio_id) and as_of_date = ?"
    connection.execute(query, [list(carried.dates), carried.day])
    for table in ("navs", "fx_rates"):
        connection.execute(f"delete from raw.{table}; insert into raw.{table} from what_if.{table}")


def _newest(connection: DuckDBPyConnection, candidates: Collection[int]) -> date | None:
    days = []
    for table, column in connection.execute(_DATED).fetchall():
        is_data = column == "as_of_date" or table == "overrides"
        query = f"select max({column}) from raw.{quoted(table)} where {_ACTIVE} and (? or list_contains(?, load_id))"
        days.append(scalar(connection, query, [is_data, list(candidates)]))
    return max(filter(None, days), default=None)
