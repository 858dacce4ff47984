"""Writing a site into a folder without touching anything that an earlier report did not put there."""

import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.store.outputs import mark_output

_MANIFEST = ".sfdr-report"
_PAGE = re.compile(r"(?:(?:portfolios|calculator)/)?[a-z0-9-]+\.html")
_REMEDY = "Give --out a new or empty folder."


def earlier_pages(folder: Path) -> set[str]:
    """The pages of the report that is in the folder. A folder that holds something else is refused."""
    if folder.exists() and not folder.is_dir():
        raise SfdrError(f"{folder} is a file. {_REMEDY}")
    manifest = folder / _MANIFEST
    if not manifest.is_file():
        if folder.exists() and any(not path.name.startswith(".") for path in folder.iterdir()):
            raise SfdrError(f"{folder} holds other files, and was left alone. {_REMEDY}")
        return set()
    names = manifest.read_text(encoding="utf-8", errors="replace").splitlines()
    return {name for name in names if _PAGE.fullmatch(name)}


def write_pages(folder: Path, pages: Mapping[str, str]) -> None:
    """Put the pages, by relative path, in place of the earlier ones."""
    earlier = earlier_pages(folder)
    if theirs := [name for name in pages if name not in earlier and (folder / name).exists()]:
        raise SfdrError(f"{folder / theirs[0]} is not a page of the report, and was left alone. {_REMEDY}")
    folder.mkdir(parents=True, exist_ok=True)
    mark_output(folder)
    # Listed first, so that a run that is killed leaves no page that the next one does not know.
    _list(folder, earlier | set(pages))
    for name, text in pages.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    dropped = earlier - set(pages)
    for name in dropped:
        (folder / name).unlink(missing_ok=True)
    for parent in {(folder / name).parent for name in dropped} - {folder}:
        with suppress(OSError):  # not empty
            parent.rmdir()
    _list(folder, set(pages))


def _list(folder: Path, names: set[str]) -> None:
    (folder / _MANIFEST).write_text("".join(f"{name}\n" for name in sorted(names)), encoding="utf-8")
