"""Writing outputs whole or not at all, and marking them so that a load never takes them for the firm's data."""

import hashlib
import json
import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from sfdr_warehouse.errors import InputError, SfdrError
from sfdr_warehouse.paths import as_on_disk, copy_access, staging

_OUTPUTS = ".sfdr-outputs"
_TEMPLATES = ".sfdr-templates"
_LARGEST_TEMPLATE = 2**16
DEMO_MANIFEST = ".sfdr-demo"


class Batch:
    """Files on their way into a folder."""

    def __init__(self, folder: Path, staged: Path) -> None:
        self.folder, self._staged = folder, staged
        self._written: list[tuple[Path, Path]] = []

    @contextmanager
    def file(self, name: str) -> Iterator[Path]:
        """Where to write the file that is to have this path within the folder."""
        path = self._staged / f"{len(self._written)}{Path(name).suffix}"
        with _naming(self.folder / name):
            yield path
        self._written.append((path, self.folder / name))

    def add(self, name: str, text: str) -> None:
        with self.file(name) as path:
            path.write_bytes(text.encode("utf-8"))

    def finish(self, *, marks: bool) -> None:
        """In the order of writing. Whatever needs space on the disk is done before the first file moves."""
        for path, out in self._written:
            with _naming(out):
                out.parent.mkdir(exist_ok=True)
                if out.is_file():
                    copy_access(out, path)
                if marks:
                    mark_output(out)
        for path, out in self._written:
            try:
                os.replace(path, out)
            except OSError as error:
                remedy = "Close any program that has it open, or change --out."
                raise SfdrError(f"{out} could not be replaced: {error.strerror}. {remedy}") from None


@contextmanager
def writing(folder: Path, *, marks: bool = True) -> Iterator[Batch]:
    """No file moves into the folder until the block has written them all."""
    with ExitStack() as stack:
        try:
            batch = Batch(folder, stack.enter_context(staging(folder)))
        except OSError as error:
            raise SfdrError(f"Nothing can be written into {folder}: {error.strerror}. Choose another --out.") from None
        yield batch
        batch.finish(marks=marks)


@contextmanager
def replacing(out: Path) -> Iterator[Path]:
    """A path to write to, which becomes `out` if the block succeeds."""
    out = out.resolve()
    with writing(out.parent) as batch, batch.file(out.name) as path:
        yield path


@contextmanager
def _naming(out: Path) -> Iterator[None]:
    """The error of a full disk names no file."""
    try:
        yield
    except OSError as error:
        raise SfdrError(
            f"{out} could not be written: {error.strerror or error}. What was there is unchanged. "
            "Free some space, or choose another --out."
        ) from None


def mark_output(path: Path) -> None:
    """Note a file or folder as ours, in a hidden list beside it."""
    path = as_on_disk(path.resolve())
    if path.name not in outputs_in(path.parent):
        with (path.parent / _OUTPUTS).open("a", encoding="utf-8") as file:
            file.write(path.name + "\n")


def outputs_in(folder: Path) -> set[str]:
    path = folder / _OUTPUTS
    return set(path.read_text(encoding="utf-8", errors="replace").splitlines()) if path.is_file() else set()


def mark_template(path: Path) -> None:
    """Note the file's content, so that it is no input until someone has filled it in."""
    with (path.parent / _TEMPLATES).open("a", encoding="utf-8") as file:
        file.write(hashlib.sha256(path.read_bytes()).hexdigest() + "\n")


def is_blank_template(path: Path) -> bool:
    marks = path.parent / _TEMPLATES
    if not marks.is_file() or path.stat().st_size > _LARGEST_TEMPLATE:
        return False
    return hashlib.sha256(path.read_bytes()).hexdigest().encode() in marks.read_bytes()


def demo_hashes(folder: Path) -> dict[str, str]:
    """Relative path -> SHA-256 of each file that `sfdr demo` wrote into this folder."""
    path = folder / DEMO_MANIFEST
    try:
        return dict(json.loads(path.read_bytes())) if path.is_file() else {}
    except (ValueError, TypeError):
        raise InputError("The demo's list of files is damaged", "Delete the demo's folder.", file=str(path)) from None


def demo_folder_of(path: Path) -> Path | None:
    return next((folder for folder in path.parents if (folder / DEMO_MANIFEST).is_file()), None)
