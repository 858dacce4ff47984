"""The statement on principal adverse impacts, in the form of Annex I to Delegated Regulation (EU) 2022/1288."""

from importlib import import_module
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse.exports import files
from sfdr_warehouse.exports.documents.model import Document
from sfdr_warehouse.exports.statement.composing import compose as compose
from sfdr_warehouse.exports.statement.reading import Options as Options
from sfdr_warehouse.marts.lookup import ENTITY
from sfdr_warehouse.wording import ENGLISH

_WRITERS = {".xlsx": "statement.as_workbook", ".docx": "documents.as_word", ".html": "documents.as_page"}


def write_statement(
    connection: DuckDBPyConnection, year: int, portfolio: str | None, out: Path, options: Options | None = None
) -> Document:
    """Write the portfolio's statement (the entity's for None) in the format that `out` ends in."""
    extension = files.check_target(connection, out, _WRITERS)
    document = compose(connection, year, portfolio or ENTITY, options)
    with files.replacing(out) as path:
        import_module(f"sfdr_warehouse.exports.{_WRITERS[extension]}").write(document, path)
    return document


def default_name(year: int, portfolio: str, code: str = ENGLISH) -> Path:
    part = "" if portfolio.upper() == ENTITY else f"-{files.name_part(portfolio)}"
    return Path(f"pai-statement-{year}{part}{'' if code == ENGLISH else f'-{files.name_part(code)}'}.xlsx")
