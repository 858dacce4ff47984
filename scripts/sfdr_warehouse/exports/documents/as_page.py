"""A document as one HTML file, with no script and nothing to fetch."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from sfdr_warehouse.exports.documents.model import Band, Document, Table
from sfdr_warehouse.exports.plain_text import printable


def write(document: Document, path: Path) -> None:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    page = environment.get_template("page.html.j2").render(
        document=document, kind=lambda item: type(item).__name__, rows_spanned=_rows_spanned
    )
    path.write_text(printable(page), encoding="utf-8")


def _rows_spanned(table: Table, row: int, column: int) -> int:
    count = 1
    for below in table.rows[row + 1 :]:
        if isinstance(below, Band) or below[column] is not None:
            break
        count += 1
    return count
