"""Which code writes a document in which format."""

from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.exports.documents.model import Document

_MODULES = {".xlsx": "statement.as_workbook", ".docx": "documents.as_word", ".html": "documents.as_page"}


def writer(extension: str, out: Path, template: Path | None) -> Callable[[Document, Path], None]:
    """Each format's library is slow to import, so only the one that is needed is."""
    if template and extension != ".docx":
        raise SfdrError(f"--template gives its look to a Word file, and {out} is none. Write a .docx, or leave it out.")
    if template and out.exists() and template.exists() and out.samefile(template):
        raise SfdrError(f"{out} is the template, and was left alone. Choose another --out.")
    write = import_module(f"sfdr_warehouse.exports.{_MODULES[extension]}").write
    return partial(write, template=template) if template else partial(write)
