"""The pages of the report."""

from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.marts.lookup import ENTITY
from sfdr_warehouse.marts.portfolios import Portfolio, read_portfolios, read_site
from sfdr_warehouse.report import charts
from sfdr_warehouse.report.breaches import read_breaches, with_holdings
from sfdr_warehouse.report.calculator.pages import calculator_pages
from sfdr_warehouse.report.figures import Headlines, read_figures
from sfdr_warehouse.report.folder import new_pages
from sfdr_warehouse.report.gaps import outside_entity, read_findings, write_gaps
from sfdr_warehouse.report.rendering import render


def write_report(connection: DuckDBPyConnection, folder: Path, wording: Path | None = None) -> Path:
    """Write the whole site, in place of an earlier one, and give its first page. It holds one portfolio at a time."""
    site, portfolios, breaches = read_site(connection), read_portfolios(connection), read_breaches(connection)
    funds, outside = _funds(portfolios), outside_entity(connection, portfolios, site)
    dated = [portfolio for portfolio in portfolios if portfolio.last_date]
    firm = next((portfolio for portfolio in dated if portfolio.portfolio_id == ENTITY), None)
    context: dict[str, object] = {
        "site": site,
        "firm": firm,
        "outside": outside,
        "has_calculator": bool(funds),
        "root": "",
    }
    context["portfolios"] = {portfolio.portfolio_id: portfolio for portfolio in portfolios}
    with new_pages(folder) as pages:
        headlines = {}
        for portfolio in dated:
            figures = read_figures(connection, portfolio)
            own = with_holdings(connection, breaches[portfolio.portfolio_id])
            page = render("portfolio.html", **context | {"root": "../"}, figures=figures, breaches=own, charts=charts)
            pages.add(portfolio.page, page)
            headlines[portfolio.portfolio_id] = Headlines.of(figures)
        findings = read_findings(connection)
        with pages.file("gaps.csv") as path:
            gaps = write_gaps(connection, [*filter(None, [firm]), *outside], path, site)
        pages.add("gaps.html", render("gaps.html", **context, gaps=gaps, findings=findings))
        if funds:
            for name, page in calculator_pages(connection, site, funds, wording).items():
                pages.add(f"calculator/{name}", page)
        overview = render(
            "overview.html",
            **context,
            entity=headlines.pop(ENTITY, None),
            rows=list(headlines.values()),
            breaches=breaches,
            empty=[item for item in portfolios if not item.last_date and item.portfolio_id != ENTITY],
            findings=findings,
        )
        pages.add("index.html", overview)
    return folder / "index.html"


def write_calculator(connection: DuckDBPyConnection, folder: Path, wording: Path | None = None) -> Path:
    """Write the calculator alone, and give its first page."""
    funds = _funds(read_portfolios(connection))
    if not funds:
        raise SfdrError(
            "The calculator shows portfolios of kind fund, and none has holdings. "
            "Load a fund's holdings, or correct `kind` in the portfolios file."
        )
    with new_pages(folder) as pages:
        for name, page in calculator_pages(connection, read_site(connection), funds, wording).items():
            pages.add(name, page)
    return folder / "index.html"


def _funds(portfolios: list[Portfolio]) -> list[Portfolio]:
    """What may be shown to the public. A mandate is its client's own affair."""
    return [portfolio for portfolio in portfolios if portfolio.kind == "fund" and portfolio.last_date]
