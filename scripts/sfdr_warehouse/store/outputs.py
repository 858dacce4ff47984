"""Marks on what the product writes, so that loading a folder never takes it for the firm's data."""

import hashlib
import json
from pathlib import Path

from sfdr_warehouse.errors import InputError
from sfdr_warehouse.paths import as_on_disk

_OUTPUTS = ".sfdr-outputs"
_TEMPLATES = ".sfdr-templates"
_LARGEST_TEMPLATE = 2**16
DEMO_MANIFEST = ".sfdr-demo"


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
