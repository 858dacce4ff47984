"""The statement on principal adverse impacts, in the form of Annex I to Delegated Regulation (EU) 2022/1288."""

from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse.exports import files
from sfdr_warehouse.exports.documents.model import Document
from sfdr_warehouse.exports.statement.composing import compose as compose
from sfdr_warehouse.exports.statement.reading import Options as Options
from sfdr_warehouse.exports.writers import writer
from sfdr_warehouse.marts.lookup import ENTITY
from sfdr_warehouse.wording import ENGLISH

_FORMATS = (".xlsx", ".docx", ".html")


def write_statement(
    connection: DuckDBPyConnection, year: int, portfolio: str | None, out: Path, options: Options | None = None
) -> Document:
    """Write the portfolio's statement (the entity's for None) in the format that `out` ends in."""
    options = options or Options()
    extension = files.check_target(connection, out, _FORMATS)
    write = writer(extension, out, options.template)
    document = compose(connection, year, portfolio or ENTITY, options)
    with files.replacing(out) as path:
        write(document, path)
    return document


def default_name(year: int, portfolio_id: str, code: str = ENGLISH, extension: str = ".xlsx") -> Path:
    part = "" if portfolio_id == ENTITY else f"-{files.name_part(portfolio_id)}"
    return Path(f"pai-statement-{year}{part}{files.language_part(code)}{extension}")
