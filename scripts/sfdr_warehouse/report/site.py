"""The pages of the report."""

from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.marts.lookup import ENTITY
from sfdr_warehouse.marts.portfolios import Portfolio, read_portfolios, read_site
from sfdr_warehouse.report import charts
from sfdr_warehouse.report.calculator.pages import calculator_pages
from sfdr_warehouse.report.figures import read_figures
from sfdr_warehouse.report.folder import earlier_pages, write_pages
from sfdr_warehouse.report.gaps import outside_entity, read_findings, read_gaps
from sfdr_warehouse.report.rendering import render


def write_report(connection: DuckDBPyConnection, folder: Path, wording: Path | None = None) -> Path:
    """Write the whole site, in place of an earlier one, and give its first page."""
    earlier_pages(folder)
    site, portfolios = read_site(connection), read_portfolios(connection)
    figures = read_figures(connection, portfolios)
    outside, findings = outside_entity(figures, site), read_findings(connection)
    funds = _funds(portfolios)
    entity = next((item for item in figures if item.portfolio.portfolio_id == ENTITY), None)
    context = {"site": site, "entity": entity, "outside": outside, "has_calculator": bool(funds), "root": ""}
    pages = {
        "index.html": render(
            "overview.html",
            **context,
            rows=[item for item in figures if item is not entity],
            empty=[item for item in portfolios if not item.last_date and item.portfolio_id != ENTITY],
            findings=findings,
        ),
        "gaps.html": render("gaps.html", **context, gaps=read_gaps(connection, figures, outside), findings=findings),
    }
    for item in figures:
        pages[item.portfolio.page] = render("portfolio.html", **context | {"root": "../"}, figures=item, charts=charts)
    if funds:
        calculator = calculator_pages(connection, site, funds, wording)
        pages |= {f"calculator/{name}": page for name, page in calculator.items()}
    write_pages(folder, pages)
    return folder / "index.html"


def write_calculator(connection: DuckDBPyConnection, folder: Path, wording: Path | None = None) -> Path:
    """Write the calculator alone, and give its first page."""
    funds = _funds(read_portfolios(connection))
    if not funds:
        raise SfdrError(
            "The calculator shows portfolios of kind fund, and none has holdings. "
            "Load a fund's holdings, or correct `kind` in the portfolios file."
        )
    write_pages(folder, calculator_pages(connection, read_site(connection), funds, wording))
    return folder / "index.html"


def _funds(portfolios: list[Portfolio]) -> list[Portfolio]:
    """What may be shown to the public. A mandate is its client's own affair."""
    return [portfolio for portfolio in portfolios if portfolio.kind == "fund" and portfolio.last_date]
