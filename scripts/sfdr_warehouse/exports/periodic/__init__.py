"""A fund's periodic disclosure, in the form of Annex IV or V to Delegated Regulation (EU) 2022/1288."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.exports import files
from sfdr_warehouse.exports.documents.model import Document
from sfdr_warehouse.exports.periodic import figures, warnings
from sfdr_warehouse.exports.periodic.composing import compose
from sfdr_warehouse.exports.periodic.sheet import Sheet
from sfdr_warehouse.exports.texts import Texts
from sfdr_warehouse.exports.writers import writer
from sfdr_warehouse.marts import lookup
from sfdr_warehouse.store.database import records
from sfdr_warehouse.wording import Language

_FORMATS = (".docx", ".html")
_ANNEXES = {8: "Annex IV", 9: "Annex V"}
# A published report keeps the article that it was published under.
_FUNDS = """
    with reports as (
        select
            portfolio_id, list(year order by year) as years,
            any_value(sfdr_article) filter (year = $1) as sfdr_article
        from marts.periodic_reports group by all
    )
    select
        portfolio_id, coalesce(kind, 'fund') as kind, coalesce(years, []) as years, year_end_month,
        coalesce(reports.sfdr_article, portfolios.sfdr_article) as sfdr_article
    from marts.portfolios full join reports using (portfolio_id)
    order by portfolio_id
"""


@dataclass(frozen=True)
class Written:
    portfolio_id: str
    annex: str
    path: Path
    document: Document
    warnings: list[str]
    unlabelled: list[str]  # the firm's texts that state no language


def choose(connection: DuckDBPyConnection, year: int, wanted: Sequence[str]) -> tuple[list[str], list[str]]:
    """The funds to report on (all that can be, if none is wanted), and why others that may need a report have none."""
    funds = {row["portfolio_id"]: row for row in records(connection, _FUNDS, [year])}
    if wanted:
        chosen = list(dict.fromkeys(lookup.choose(name, list(funds), "portfolio") for name in wanted))
        if refusals := [refusal for name in chosen if (refusal := _refusal(funds[name], year))]:
            raise SfdrError("\n".join(refusals))
        return chosen, []
    own = [row for row in funds.values() if row["kind"] in ("fund", "mandate") and row["sfdr_article"] != 6]
    passed = [refusal for row in own if row["sfdr_article"] and (refusal := _refusal(row, year))]
    if unstated := [row["portfolio_id"] for row in own if not row["sfdr_article"]]:
        passed.append(_no_article(unstated))
    if chosen := [row["portfolio_id"] for row in own if not _refusal(row, year)]:
        return chosen, passed
    raise SfdrError("\n".join([f"No fund under Article 8 or 9 has a periodic report for {year}.", *passed]))


def targets(funds: Sequence[str], year: int, code: str, out: Path | None, file_format: str | None) -> list[Path]:
    """`out` is one fund's file, or a folder."""
    extension = "." + lookup.choose(file_format or "docx", [name[1:] for name in _FORMATS], "format")
    if out and out.suffix and not out.is_dir():
        if len(funds) > 1:
            raise SfdrError(
                f"{out} names one file, and there are reports for {lookup.listed(funds)}. "
                "Give --out a folder, or choose one --portfolio."
            )
        if file_format and out.suffix.lower() != extension:
            raise SfdrError(f"{out} is not a {extension} file. Leave out --format, or change --out.")
        return [out]
    names = [f"periodic-{year}-{files.name_part(fund)}{files.language_part(code)}{extension}" for fund in funds]
    return [(out or Path()) / name for name in names]


def write_periodic(
    connection: DuckDBPyConnection, year: int, fund: str, out: Path, language: Language, template: Path | None = None
) -> Written:
    """Write the report of a fund that `choose` gave, in the format that `out` ends in."""
    write = writer(files.check_target(connection, out, _FORMATS), out, template)
    report = figures.read(connection, fund, year)
    sheet = Sheet(report, language, Texts(connection, year, fund, language, report.frozen_texts))
    document = compose(sheet, is_made_up=lookup.is_made_up(connection))
    with files.replacing(out) as path:
        write(document, path)
    found = warnings.about(connection, sheet)
    return Written(fund, _ANNEXES[report.article], out, document, found, sheet.texts.unlabelled)


def _refusal(fund: lookup.Record, year: int) -> str | None:
    name = fund["portfolio_id"]
    if fund["kind"] not in ("fund", "mandate"):
        return f"{name} is of kind {fund['kind']}. Only the firm's own funds and mandates have a periodic report."
    if fund["sfdr_article"] is None:
        return _no_article([name])
    if fund["sfdr_article"] not in _ANNEXES:
        return f"{name} is under Article 6, which has no periodic report. If that is wrong, change its sfdr_article."
    if year not in fund["years"]:
        others = f", or choose one of: {lookup.listed(fund['years'])}" if fund["years"] else ""
        return (
            f"{name} has no report for the financial year that ends in {year}-{fund['year_end_month'] or 12:02}. "
            f"Load holdings for its quarter-ends{others}."
        )
    return None


def _no_article(names: Sequence[str]) -> str:
    return (
        f"No SFDR article is stated for {lookup.listed(names)}. Give sfdr_article (6, 8 or 9) in the portfolios file."
    )
