"""Where each portfolio stands at its latest date, and what differs between two such readings."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.marts.summary import read_figures
from sfdr_warehouse.store.database import has_table, records

FIGURES = (
    *("pai_footprint", "pai_coverage", "financed_tco2e", "adjusted_footprint", "carbon_coverage"),
    *("companies_footprint", "sovereigns_footprint"),
    *("promotes_share", "sustainable_share", "taxonomy_aligned_share"),
)
LATEST = "(select portfolio_id, max(as_of_date) as as_of_date from marts.sustainable_shares group by all)"

_SHARES = f"""
    select portfolio_id, promotes_share, case when aligned.coverage_share > 0 then aligned_share end as aligned_share
    from marts.sustainable_shares semi join {LATEST} using (portfolio_id, as_of_date)
    left join (from marts.taxonomy_alignment where kpi = 'turnover' and includes_sovereigns) as aligned
        using (portfolio_id, as_of_date)
"""


@dataclass(frozen=True)
class Move:
    portfolio_id: str
    figure: str
    before: float | None
    after: float | None
    date_before: date | None  # None for a portfolio that is new, or gone
    date_after: date | None


def read_headlines(connection: DuckDBPyConnection) -> list[Record]:
    """The figures of a build's summary, with the promoting and the aligned share."""
    figures = read_figures(connection)
    if figures and has_table(connection, "marts", "taxonomy_alignment"):
        shares = {row["portfolio_id"]: row for row in records(connection, _SHARES)}
        for row in figures:
            own = shares.get(row["portfolio_id"], {})
            row["promotes_share"] = None if row["sustainable_share"] is None else own.get("promotes_share")
            row["taxonomy_aligned_share"] = own.get("aligned_share")
    return figures


def moves(before: Sequence[Record], after: Sequence[Record]) -> list[Move]:
    """In the order of the summary. A figure that one of the readings never computed has not moved."""
    earlier, later = ({row["portfolio_id"]: row for row in rows} for rows in (before, after))
    found = []
    for portfolio in later | earlier:
        old, new = earlier.get(portfolio, {}), later.get(portfolio, {})
        for figure in FIGURES:
            is_computed = all(figure in row for row in (old, new) if row)
            if is_computed and differ(old.get(figure), new.get(figure)):
                dates = old.get("as_of_date"), new.get("as_of_date")
                found.append(Move(portfolio, figure, old.get(figure), new.get(figure), *dates))
    return found


def differ(before: float | None, after: float | None) -> bool:
    if before is None or after is None:
        return (before is None) != (after is None)
    return not math.isclose(before, after, rel_tol=1e-9, abs_tol=1e-10)
