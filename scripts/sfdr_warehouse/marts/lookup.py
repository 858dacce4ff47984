"""Finding what the user asked for, or saying what there is."""

import difflib
from collections.abc import Sequence
from typing import Any

from duckdb import DuckDBPyConnection

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.store.database import has_table, records, scalar

Record = dict[str, Any]

ENTITY = "ENTITY"
MADE_UP = "Made-up sample data: the firm, its holdings and every figure are fictional."
_MOST_LISTED = 70


def is_made_up(connection: DuckDBPyConnection) -> bool:
    """Whether any file of the demo is in force."""
    query = "select bool_or(is_made_up) from raw.loads join raw.load_files using (load_id) where status = 'active'"
    return bool(scalar(connection, query))


def require_mart(connection: DuckDBPyConnection, mart: str) -> None:
    if not has_table(connection, "marts", mart):
        raise SfdrError(f"The warehouse was built without marts.{mart}. Run `sfdr build`.")


def column(connection: DuckDBPyConnection, query: str, parameters: Sequence[Any] = ()) -> list[Any]:
    return [row[0] for row in connection.execute(query, parameters).fetchall()]


def choose(wanted: str, choices: Sequence[str], noun: str) -> str:
    """The choice that was meant. Case matters only where two choices differ by nothing else."""
    alike = [choice for choice in choices if choice.casefold() == wanted.casefold()]
    if wanted in choices or len(alike) == 1:
        return wanted if wanted in choices else alike[0]
    if len(choices) > _MOST_LISTED:
        choices = [*dict.fromkeys([*difflib.get_close_matches(wanted, choices, 10), *choices])]
    raise SfdrError(f"There is no {noun} {wanted}. Choose one of: {listed(choices)}.")


def listed(choices: Sequence[object]) -> str:
    more = f" and {len(choices) - _MOST_LISTED:,} more" if len(choices) > _MOST_LISTED else ""
    return ", ".join(map(str, choices[:_MOST_LISTED])) + more


def find_portfolio(connection: DuckDBPyConnection, wanted: str) -> Record:
    """Its row of marts.portfolios. A portfolio known only by its published figures has just an id."""
    rows = records(
        connection,
        """
        select portfolio_id, coalesce(name, portfolio_id) as name, kind
        from marts.portfolios full join (select distinct portfolio_id from marts.pai_statement) using (portfolio_id)
        order by portfolio_id
        """,
    )
    by_id = {row["portfolio_id"]: row for row in rows}
    return by_id[choose(wanted, list(by_id), "portfolio")]


def check_statement_year(connection: DuckDBPyConnection, portfolio: Record, year: int) -> None:
    name = portfolio["portfolio_id"]
    years = column(
        connection, "select distinct year from marts.pai_statement where portfolio_id = ? order by 1", [name]
    )
    if year in years:
        return
    if portfolio["kind"] in ("benchmark", "external"):
        others = column(connection, "select distinct portfolio_id from marts.pai_statement order by 1")
        raise SfdrError(f"{name} is of kind {portfolio['kind']}, so it has no statement. These do: {listed(others)}.")
    choice = f" It has one for: {listed(years)}." if years else ""
    raise SfdrError(f"{name} has no statement for {year}. {how_to_get_figures(connection, name, year)}{choice}")


def how_to_get_figures(connection: DuckDBPyConnection, portfolio_id: str, year: int | None = None) -> str:
    query = """
        select distinct portfolio_id from marts.data_checks
        where check_name = 'nav_missing' and year(as_of_date) = coalesce(?, year(as_of_date)) order by 1
    """
    if portfolio_id == ENTITY and (weighted := column(connection, query, [year])):
        return f"It leaves out holdings given as weights without a NAV: load a navs file for {listed(weighted)}."
    return "Load holdings for its quarter-ends." if year else "Load its holdings."


def has_drifted(row: Record) -> bool:
    """Whether a row of marts.pai_statement shows a published figure other than what today's inputs give."""
    shown, recomputed = row["value"], row["recomputed_value"]
    if shown is None or recomputed is None:
        return (shown is None) != (recomputed is None)
    return bool(abs(shown - recomputed) > 1e-9 * abs(shown))


def is_unassessed(assessed_share: float | None, coverage_share: float | None, *, may_hold_companies: bool) -> bool:
    """With nothing to assess on, a sustainable share of 0 means that nothing was shown to qualify."""
    return not coverage_share and bool(assessed_share or may_hold_companies)
