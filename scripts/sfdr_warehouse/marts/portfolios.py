"""Reading a mart once for all portfolios, each at its own latest date."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts.lookup import Record, is_made_up
from sfdr_warehouse.store import history
from sfdr_warehouse.store.database import literal, records, scalar


@dataclass(frozen=True)
class Portfolio:
    portfolio_id: str
    name: str
    kind: str
    last_date: date | None
    benchmark_name: str | None

    @property
    def slug(self) -> str:
        return slug(self.portfolio_id)

    @property
    def at_last_date(self) -> str:
        """SQL that picks its rows of a mart."""
        return f"portfolio_id = {literal(self.portfolio_id)} and as_of_date = date '{self.last_date}'"

    @property
    def page(self) -> str:
        return f"portfolios/{self.slug}.html"


@dataclass(frozen=True)
class Site:
    """What every page says of its origin."""

    firm: str | None
    is_made_up: bool
    stale_notice: str | None
    settings: dict[str, str]


def read_site(connection: DuckDBPyConnection) -> Site:
    firm = scalar(
        connection,
        """
        select text from raw.statement_texts semi join (from raw.loads where status = 'active') using (load_id)
        where section = 'firm_name' and coalesce(portfolio_id, 'ENTITY') = 'ENTITY'
        order by coalesce(lower(language), 'en') = 'en' desc, load_id desc, year desc nulls last, source_row desc
        limit 1
        """,
    )
    settings = dict(connection.execute("select name, value from marts.settings").fetchall())
    return Site(firm, is_made_up(connection), history.stale_notice(connection), settings)


def read_portfolios(connection: DuckDBPyConnection) -> list[Portfolio]:
    """The entity, then the firm's own funds and mandates by name."""
    rows = connection.execute("""
        select own.portfolio_id, own.name, own.kind, own.last_date, coalesce(other.name, own.benchmark_id)
        from marts.portfolios as own
        left join marts.portfolios as other on own.benchmark_id = other.portfolio_id
        where own.kind in ('entity', 'fund', 'mandate')
        order by own.kind, lower(strip_accents(own.name)), own.portfolio_id
    """).fetchall()
    return [Portfolio(*row) for row in rows]


def literals(values: Iterable[str | date | None]) -> str:
    """A list of literals for `in`. Unlike a join, DuckDB pushes these down through the views."""
    items = {f"date '{value}'" if isinstance(value, date) else literal(value) for value in values if value is not None}
    return f"({', '.join(sorted(items)) or 'null'})"


def latest(mart: str, portfolios: Sequence[Portfolio]) -> str:
    """A relation of the mart's rows for each of the portfolios at its latest date."""
    return f"""(
        from (
            from marts.{mart}
            where as_of_date in {literals(portfolio.last_date for portfolio in portfolios)}
                and portfolio_id in {literals(portfolio.portfolio_id for portfolio in portfolios)}
        ) as dated
        semi join marts.portfolios
            on dated.portfolio_id = portfolios.portfolio_id and dated.as_of_date = portfolios.last_date
    )"""


def by_portfolio(connection: DuckDBPyConnection, query: str) -> defaultdict[str, list[Record]]:
    grouped: defaultdict[str, list[Record]] = defaultdict(list)
    for row in records(connection, query):
        grouped[row["portfolio_id"]].append(row)
    return grouped


def slug(portfolio_id: str) -> str:
    """A name that is safe in any file system and address, and that no other id has, whatever its case."""
    words = re.sub(r"[^a-z0-9]+", "-", portfolio_id.lower())[:40].strip("-") or "portfolio"
    return f"{words}-{hashlib.sha256(portfolio_id.encode()).hexdigest()[:10]}"
