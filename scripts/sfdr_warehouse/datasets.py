"""A folder of Parquet files that is one table, as Spark, DuckDB and Arrow write it."""

import re
from itertools import takewhile
from pathlib import Path
from urllib.parse import unquote

from sfdr_warehouse.errors import InputError

_PART = re.compile(r"(part|data|chunk)[-_.]?\d{1,3}(?!\d|-\d\d\b)|part-\d{5}|\d+_\d+\b|[0-9a-f-]{32,36}-\d")
_MARKERS = ("_SUCCESS", "_metadata", "_common_metadata", "_started_", "_committed_", "_temporary")
_NULLS = ("__HIVE_DEFAULT_PARTITION__", "NULL")


def parts(folder: Path) -> list[Path]:
    """The files of the table that a folder is. There are none if its files are tables of their own."""
    if (folder / "_delta_log").is_dir() or any(folder.glob("metadata/*.metadata.json")):
        cause = "This is a Delta or Iceberg table, whose files also hold rows that were since changed or deleted"
        raise InputError(cause, "Export its present version as Parquet.", file=folder.name)
    entries = [path for path in folder.iterdir() if not is_clutter(path)]
    found: list[Path] = []
    for path in sorted(entries, key=_by_number):
        if path.is_dir() and not path.is_symlink() and _is_partition(path):
            inner = parts(path)
            if not inner and any(path.iterdir()):
                return []
            found += inner
        elif _is_part(path):
            found.append(path)
        else:
            return []
    return found


def is_clutter(path: Path) -> bool:
    """What may stand beside the parts, such as _SUCCESS."""
    return path.name.startswith((".", *_MARKERS)) or path.suffix in (".yml", ".yaml", ".md")


def is_marked(folder: Path) -> bool:
    """Whether the program that wrote the folder left a sign that it is one table."""
    return any(path.name.startswith(_MARKERS) for path in folder.rglob("_*"))


def folders_above(path: Path) -> list[Path]:
    """The folders that a file could be a part of, the outermost first."""
    return list(reversed(path.parents[: len(list(takewhile(_is_partition, path.parents))) + 1]))


def _is_partition(folder: Path) -> bool:
    return "=" in folder.name[1:]


def partition_of(path: Path) -> dict[str, str | None]:
    """The columns that the folders above a file give, such as portfolio_id=A."""
    pairs = [folder.name.split("=", 1) for folder in folders_above(path)[1:]]
    return {unquote(name): None if value in _NULLS else unquote(value) for name, value in pairs}


def _is_part(path: Path) -> bool:
    if not path.is_file():
        return False
    folder = path.parent
    is_marked = folder.suffix == ".parquet" or (folder / "_SUCCESS").exists() or _PART.match(path.name)
    # Under year=2024, holdings.parquet and navs.parquet are two tables.
    if not is_marked and not (_is_partition(folder) and _is_named_alike(path)):
        return False
    if path.suffix.lower() == ".parquet":
        return True
    with path.open("rb") as file:
        return file.read(4) == b"PAR1"


def _is_named_alike(path: Path) -> bool:
    return len({re.sub(r"\d", "", other.name) for other in path.parent.glob("[!._]*")}) == 1


def _by_number(path: Path) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), path.name)
