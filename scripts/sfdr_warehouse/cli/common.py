"""What the commands share."""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from duckdb import DuckDBPyConnection

from sfdr_warehouse import api, marts
from sfdr_warehouse.cli.terminal import warn

if TYPE_CHECKING:
    from sfdr_warehouse.wording import Language

HOW_TO_ADD_TEXTS = "Write them in a Markdown file of the input folder, and build. `sfdr init` gives a skeleton."
DEFAULT_WAREHOUSE = api.DEFAULT_WAREHOUSE
Warehouse = Annotated[Path, typer.Option(envvar="SFDR_WAREHOUSE", metavar="PATH", help="The warehouse file.")]
# Read by `main`, which must also answer in JSON when the other options cannot be parsed.
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object, and all else to standard error.")]
Accept = Annotated[bool, typer.Option("--accept", help="Load a delivery even if it grossly fails validation.")]
LanguageCode = Annotated[str, typer.Option("--language", metavar="CODE", help="en, es, or one that --wording adds.")]
Wording = Annotated[
    Path | None,
    typer.Option(envvar="SFDR_WORDING", metavar="DIR", help="A folder of the firm's own wording, such as es.yml."),
]
Template = Annotated[
    Path | None,
    typer.Option(metavar="FILE.docx", help="The firm's Word file, for its styles, page size, header and footer."),
]


class ResultWithStatus(BaseException):
    """Ends a command that has its result, and an exit status other than 0 to give with it."""

    def __init__(self, result: object, status: int) -> None:
        self.result, self.status = result, status


def open_marts(warehouse: Path, *, as_stored: bool = False) -> AbstractContextManager[DuckDBPyConnection]:
    return marts.connect(warehouse, warn, as_stored=as_stored)


def warn_of_missing(missing: Sequence[str], subject: str = "") -> None:
    """`missing` has the sections that have no text, and the quotes that name no figure."""
    if texts := [name for name in missing if not name.startswith("{")]:
        warn(f"{subject}These texts are marked as missing, so it stays a draft: {', '.join(texts)}.")
    if quotes := [name for name in missing if name.startswith("{")]:
        warn(
            f"{subject}The texts quote figures that it does not have, so it stays a draft: {', '.join(quotes)}. "
            "Quote one of its metrics, such as {T1.1.total}, or put backticks around what is no quote."
        )


def warn_of_wording(language: "Language", section: str, unlabelled: Sequence[str]) -> None:
    """What a document may not say rightly in its language. `unlabelled` are the firm's texts that state none."""
    if language.notice:
        warn(
            f"The wording of {language.code}.yml is a model-made translation, and the document says so. Check it "
            'against the Official Journal; then set notice to "" in your own copy (`sfdr export wording`).'
        )
    if keys := language.untranslated(section):
        more = f" and {len(keys) - 5:,} more" if len(keys) > 5 else ""
        warn(f"{language.code}.yml lacks these, which are given in English: {', '.join(keys[:5])}{more}.")
    if unlabelled and language.code != "en":
        warn(f"These texts state no language, and are shown as they were written: {', '.join(unlabelled)}.")
