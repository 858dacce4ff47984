"""sfdr export periodic"""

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
from sfdr_warehouse.cli.terminal import say, warn
from sfdr_warehouse.marts import lookup


def periodic(
    year: Annotated[int, typer.Option(min=1900, max=2200, help="The year in which the fund's financial year ends.")],
    portfolio: Annotated[
        list[str] | None,
        typer.Option(metavar="ID", help="A fund or mandate; repeatable. [default: all under Article 8 or 9]"),
    ] = None,
    out: Annotated[
        Path | None,
        typer.Option(metavar="PATH", help="One fund's .docx or .html file, or a folder. [default: this folder]"),
    ] = None,
    file_format: Annotated[
        str | None, typer.Option("--format", metavar="FORMAT", help="For a folder: docx or html. [default: docx]")
    ] = None,
    code: LanguageCode = "en",
    wording: Wording = None,
    template: Template = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Write a fund's periodic report: Annex IV under Article 8, Annex V under Article 9."""
    from sfdr_warehouse.exports.periodic import choose, targets, write_periodic
    from sfdr_warehouse.wording import Language

    language = Language(code, wording)
    unlabelled: list[str] = []
    drafts, lacks_texts = [], False
    with open_marts(warehouse) as connection:
        funds, passed_over = choose(connection, year, portfolio or ())
        paths = targets(funds, year, language.code, out, file_format)
        if lookup.is_made_up(connection):
            say(lookup.MADE_UP, "yellow")
        for fund, path in zip(funds, paths, strict=True):
            written = write_periodic(connection, year, fund, path, language, template)
            say(f"Wrote {path}: {written.annex} for {fund}{', a draft' if written.document.is_draft else ''}.")
            for warning in written.warnings:
                warn(f"{fund}: {warning}")
            warn_of_missing(written.document.missing, f"{fund}: ")
            lacks_texts |= bool(written.document.missing)
            unlabelled += written.unlabelled
            drafts += [fund] * (not written.document.is_frozen)
    for reason in passed_over:
        warn(reason)
    warn_of_wording(language, "periodic", list(dict.fromkeys(unlabelled)))
    if lacks_texts:
        say(HOW_TO_ADD_TEXTS)
    if drafts:
        which = f" --portfolio {drafts[0]}" if len(drafts) == 1 else ""
        say(f"To freeze the figures and end the draft, run `sfdr publish --periodic --year {year}{which}`.")
