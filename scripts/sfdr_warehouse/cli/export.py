"""sfdr export"""

from pathlib import Path
from typing import Annotated

import typer

from sfdr_warehouse.cli.common import (
    DEFAULT_WAREHOUSE,
    HOW_TO_ADD_TEXTS,
    LanguageCode,
    Template,
    Warehouse,
    Wording,
    open_marts,
    warn_of_missing,
    warn_of_wording,
)
from sfdr_warehouse.cli.periodic import periodic
from sfdr_warehouse.cli.terminal import Progress, plural, say, show_table, warn
from sfdr_warehouse.marts import lookup, notices

app = typer.Typer(
    help="Write the statement, periodic reports, the EET, an audit pack or the marts.",
    no_args_is_help=True,
    rich_markup_mode=None,
)

Year = Annotated[int, typer.Option(min=1900, max=2200, help="The reference year.")]


@app.command()
def statement(
    year: Year,
    portfolio: Annotated[str, typer.Option(metavar="ID", help="A fund or mandate; ENTITY is the firm.")] = "ENTITY",
    out: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="An .xlsx, .docx or .html file. [default: pai-statement-YEAR.xlsx]"),
    ] = None,
    code: LanguageCode = "en",
    wording: Wording = None,
    template: Template = None,
    supplementary: Annotated[bool, typer.Option(help="Show the two lines that Annex I does not ask for.")] = True,
    name_holdings: Annotated[
        bool, typer.Option("--name-holdings", help="Name the three investees that moved each figure most.")
    ] = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Write the Annex I statement on principal adverse impacts."""
    from sfdr_warehouse.exports.statement import Options, default_name, write_statement
    from sfdr_warehouse.wording import Language

    language = Language(code, wording)
    options = Options(language, supplementary, name_holdings, template)
    with open_marts(warehouse) as connection:
        portfolio_id = lookup.find_portfolio(connection, portfolio)["portfolio_id"]
        out = out or default_name(year, portfolio_id, language.code, ".docx" if template else ".xlsx")
        document = write_statement(connection, year, portfolio_id, out, options)
        _say_if_made_up(lookup.is_made_up(connection))
        warnings = notices.statement_warnings(connection, portfolio_id, year, document.figures)
        say(f"Wrote {out}.")
        if not document.is_frozen:
            say(notices.how_to_end_draft(connection, year, document.figures))
    for warning in warnings:
        warn(warning)
    warn_of_wording(language, "statement", document.unlabelled)
    warn_of_missing(document.missing)
    if document.missing:
        say(HOW_TO_ADD_TEXTS)
    if tables := [number for number in (2, 3) if all(row["annex_table"] != number for row in document.figures)]:
        which = " and ".join(f"Table {number}" for number in tables)
        warn(f"It stays a draft without an indicator of {which}. Choose them in the setting additional_indicators.")


app.command()(periodic)


@app.command()
def eet(
    year: Year,
    portfolio: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Only this fund or mandate; repeatable. [default: all funds]")
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A .csv or .txt file. [default: eet-YEAR.csv]")
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Write the FinDatEx European ESG Template, V1.1.3."""
    from sfdr_warehouse.exports.eet import write_eet

    out = out or Path(f"eet-{year}.csv")
    with open_marts(warehouse) as connection:
        written = write_eet(connection, year, out, portfolio or ())
        drifted = notices.drift(connection, year, written.funds)
        _say_if_made_up(lookup.is_made_up(connection))

    def named(funds: list[str]) -> str:
        if funds == written.funds and len(funds) > 1:
            return "all funds"
        return ", ".join(funds[:6]) + (f" and {len(funds) - 6:,} more" if len(funds) > 6 else "")

    rows = (
        f", in {len(written.share_classes):,} share classes" if len(written.share_classes) > len(written.funds) else ""
    )
    say(f"Wrote {out}: {plural(len(written.funds), 'fund')}{rows}.")
    for warning, funds in written.warnings.items():
        warn(f"{warning} ({named(funds)}).")
    for notice in drifted:
        warn(notice)
    if written.missing:
        say(
            "\nMandatory fields still empty. Load them from a file with the columns portfolio_id, field and value.",
            "bold",
        )
        for name, funds in sorted(written.missing.items()):
            say(f"  {name}: {named(funds)}")
    if written.conditional:
        say("\nConditional fields left empty. Where the condition holds, load them as eet_fields:", "bold")
        by_case: dict[tuple[str, str], list[str]] = {}
        for (condition, code), funds in written.conditional.items():
            by_case.setdefault((condition, named(funds)), []).append(code)
        show_table(["Condition", "Funds", "Fields"], [(*case, ", ".join(codes)) for case, codes in by_case.items()])
    if written.uncovered:
        say("\nMandatory values left empty because their coverage is 0, as the template allows:", "bold")
        by_funds: dict[str, list[str]] = {}
        for name, funds in sorted(written.uncovered.items()):
            by_funds.setdefault(named(funds), []).append(name.partition("_")[0])
        show_table(["Funds", "Fields"], [(funds, ", ".join(codes)) for funds, codes in by_funds.items()])


@app.command()
def audit(
    year: Year,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="A .zip file. [default: audit-YEAR.zip]")] = None,
    code: LanguageCode = "en",
    wording: Wording = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Write the auditor's pack: a year's documents, what they rest on, and Table 1 in formulas."""
    from sfdr_warehouse.exports.audit import write_pack
    from sfdr_warehouse.wording import Language

    out, progress = out or Path(f"audit-{year}.zip"), Progress()
    with open_marts(warehouse) as connection:
        with progress.shown():
            pack = write_pack(connection, year, out, Language(code, wording), progress.working)
        _say_if_made_up(lookup.is_made_up(connection))
    say(f"Wrote {out}: {plural(len(pack.contents), 'file')}, which its README.txt describes.")
    for note in pack.notes:
        warn(note)


@app.command()
def marts(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write into.")] = Path("marts"),
    file_format: Annotated[str, typer.Option("--format", metavar="FORMAT", help="parquet or csv.")] = "parquet",
    mart: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Only this mart; repeatable.")] = None,
    skip: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Not this mart; repeatable.")] = None,
    bom: Annotated[bool, typer.Option(help="Start a CSV file with the byte order mark that Excel needs.")] = True,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Write each mart as a Parquet or CSV file."""
    from sfdr_warehouse.exports.marts import write_marts

    progress = Progress()
    with open_marts(warehouse, as_stored=True) as connection:
        with progress.shown():
            counts = write_marts(connection, out, file_format, mart or (), skip or (), progress.working, bom=bom)
        _say_if_made_up(lookup.is_made_up(connection))
    show_table(["File", "Rows"], [(name, f"{count:,}") for name, count in counts.items()], numeric=[1])
    say(f"Wrote {plural(len(counts), 'mart')} into {out}.")


@app.command("wording")
def wording_file(
    code: LanguageCode = "en",
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A new .yml file. [default: wording/CODE.yml]")
    ] = None,
) -> None:
    """Write all the wording of a language, to correct it or to translate it."""
    from sfdr_warehouse.exports.wording import write_copy

    out = out or Path("wording", f"{code}.yml")
    write_copy(code, out)
    say(f"Wrote {out}. Keep the keys that you change, and give --wording {out.parent}.")


def _say_if_made_up(is_made_up: bool) -> None:
    if is_made_up:
        say(lookup.MADE_UP, "yellow")
