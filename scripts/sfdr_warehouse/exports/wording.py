"""A language's wording as a file, for the firm to correct or to translate."""

from pathlib import Path

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.store import outputs
from sfdr_warehouse.wording.files import as_yaml


def write_copy(code: str, out: Path) -> None:
    text = as_yaml(code)
    if out.suffix != ".yml":
        raise SfdrError(f"{out} would not be found as wording. Name it for its language, such as {code}.yml.")
    if out.exists():  # it may hold someone's corrections
        raise SfdrError(f"{out} was not written: File exists. Choose another --out.")
    with outputs.writing(out.parent, marks=False) as batch:
        batch.add(out.name, text)
