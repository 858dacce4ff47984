"""The NAV that comes with a holdings file: in a column, in the title, or from --nav."""

import math

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.reading import Table, sql
from sfdr_warehouse.sources.holdings import title as titles
from sfdr_warehouse.sources.holdings.valuation import fixed_currency


def from_column(table: Table, column: int, keys: str, nav: str, currency: str, *, is_sure: bool) -> str | None:
    """A temporary table of NAVs, or None where a column headed NAV varies by line and so is a price."""
    navs = sql.materialise(
        table.connection,
        f"""select min(source_row) as source_row, portfolio_id, as_of_date, nav, currency
        from (select source_row, {keys}, {nav} as nav, {currency}::varchar as currency from {table.rows})
        where nav is not null group by all""",
    )
    rank = "row_number() over (partition by portfolio_id, as_of_date order by source_row)"
    query = f"select source_row from {navs} qualify {rank} > 1 or nav <= 0 or currency is null order by 1 limit 1"
    for (row,) in table.connection.execute(query).fetchall():
        if not is_sure:
            return None
        remedy = "Give each portfolio and date one NAV above zero, in one currency."
        raise table.error("The NAV is not usable, or differs from an earlier row's", remedy, row, column)
    if table.options.nav is not None:
        differs = f"abs({nav} / {table.options.nav} - 1) > 0.001"
        table.refuse(
            differs, column, f"The file says {{}}, but --nav says {table.options.nav:,.2f}", "Leave out --nav."
        )
    return navs if sql.count(table.connection, navs) else None


def from_title(table: Table, title: titles.Title, lines: str) -> str | None:
    """A temporary table of the one NAV that the title or --nav gives, if any."""
    given, size = table.options.nav, titles.fund_size(table, title)
    if given is None and size is None:
        return None
    query = f"select portfolio_id, as_of_date, list(distinct currency), sum(market_value) from {lines} group by all"
    groups = table.connection.execute(query).fetchall()
    if len(groups) > 1:
        if given is None:
            return None
        raise table.error("--nav is one amount, but the file has several portfolios or dates", "Load a navs file.")
    portfolio, day, held, total = groups[0]
    of_lines = held[0] if len(held) == 1 else None
    row = title.size[0] if title.size else table.header_row
    if size and title.size_may_be_per_share and not (0.5 < size[0] / total < 2 if total else size[0] > 100_000):
        size = None
    if size and given is not None and not math.isclose(size[0], given, rel_tol=0.001):
        raise table.error(f"The title says {size[0]:,.2f}, but --nav says {given:,.2f}", "Leave out --nav.", row)
    nav = given or (size and size[0])
    if not nav:
        return None
    own = size and size[1]
    currency = own if own and of_lines else fixed_currency(table, own or title.currency) or of_lines
    if not currency:
        raise table.error("The file does not say which currency the NAV is in", "Give --currency.")
    if total and currency == of_lines and not table.sheet.heading and not 0.5 < nav / total < 2:
        message = f"The NAV is {nav:,.0f} {currency}, but the lines sum to {total:,.0f}. Check both for a wrong unit."
        table.findings.append(Finding("nav_far_from_lines", "warning", message, row, portfolio))
    table.formats["NAV"] = f"{nav:,.2f} {currency}"
    types = {"source_row": "integer", "portfolio_id": "varchar", "as_of_date": "date", "nav": "double"}
    return sql.from_rows(table.connection, types | {"currency": "varchar"}, [(row, portfolio, day, nav, currency)])
