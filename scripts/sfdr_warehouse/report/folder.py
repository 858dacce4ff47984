"""Writing a site into a folder without touching anything that an earlier report did not put there."""

import re
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import Path

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.store import outputs

_MANIFEST = ".sfdr-report"
_PAGE = re.compile(r"(?:(?:portfolios|calculator)/)?[a-z0-9-]+\.html|gaps\.csv")
_REMEDY = "Give --out a new or empty folder."


def _earlier_pages(folder: Path) -> set[str]:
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


class Pages:
    """The files of a new report, which take the place of the earlier ones when all are written."""

    def __init__(self, batch: outputs.Batch, earlier: set[str]) -> None:
        self._batch, self._earlier = batch, earlier
        self.names: set[str] = set()

    def file(self, name: str) -> AbstractContextManager[Path]:
        if name not in self._earlier and (theirs := self._batch.folder / name).exists():
            raise SfdrError(f"{theirs} is not a page of the report, and was left alone. {_REMEDY}")
        self.names.add(name)
        return self._batch.file(name)

    def add(self, name: str, text: str) -> None:
        with self.file(name) as path:
            path.write_bytes(text.encode("utf-8"))


@contextmanager
def new_pages(folder: Path) -> Iterator[Pages]:
    earlier = _earlier_pages(folder)
    with outputs.writing(folder, marks=False) as batch:
        pages = Pages(batch, earlier)
        yield pages
        outputs.mark_output(folder)
        # Listed before they move, so that a run that is killed leaves no page that the next one does not know.
        _list(folder, earlier | pages.names)
    if dropped := earlier - pages.names:
        for name in dropped:
            (folder / name).unlink(missing_ok=True)
        for parent in {(folder / name).parent for name in dropped} - {folder}:
            with suppress(OSError):  # not empty
                parent.rmdir()
        _list(folder, pages.names)


def _list(folder: Path, names: set[str]) -> None:
    with outputs.writing(folder, marks=False) as batch:
        batch.add(_MANIFEST, "".join(f"{name}\n" for name in sorted(names)))
