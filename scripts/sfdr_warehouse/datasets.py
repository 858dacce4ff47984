"""A folder of Parquet files that is one table, as Spark, DuckDB and Arrow write it."""

import re
from itertools import takewhile
from pathlib import Path
from urllib.parse import unquote

from sfdr_warehouse.errors import InputError

_PART = re.compile(r"(part|data|chunk)[-_.]?\d{1,3}(?!\d|-\d\d\b)|part-\d{5}|\d+_\d+\b|[0-9a-f-]{32,36}-\d")
_PARTITION = re.compile(r"([^=]+)=(.*)")
_NULLS = ("__HIVE_DEFAULT_PARTITION__", "NULL")


def parts(folder: Path) -> list[Path]:
    """The files of the table that a folder is. There are none if its files are tables of their own."""
    if (folder / "_delta_log").is_dir() or any(folder.glob("metadata/*.metadata.json")):
        cause = "This is a Delta or Iceberg table, whose files also hold rows that were since changed or deleted"
        raise InputError(cause, "Export its present version as Parquet.", file=folder.name)
    entries = [path for path in folder.iterdir() if not path.name.startswith((".", "_"))]
    found: list[Path] = []
    for path in sorted(entries, key=_by_number):
        if path.is_dir() and not path.is_symlink() and _PARTITION.fullmatch(path.name):
            inner = parts(path)
            if not inner and any(path.iterdir()):
                return []
            found += inner
        elif _is_part(path):
            found.append(path)
        else:
            return []
    return found


def partition_of(path: Path) -> dict[str, str | None]:
    """The columns that the folders above a file give, such as portfolio_id=A."""
    matches = takewhile(bool, (_PARTITION.fullmatch(parent.name) for parent in path.parents))
    pairs = [(unquote(match[1]), unquote(match[2])) for match in matches if match]
    return {name: None if value in _NULLS else value for name, value in reversed(pairs)}


def _is_part(path: Path) -> bool:
    if not path.is_file():
        return False
    folder = path.parent
    is_marked = folder.suffix == ".parquet" or (folder / "_SUCCESS").exists() or _PART.match(path.name)
    # Under year=2024, holdings.parquet and navs.parquet are two tables.
    if not is_marked and not (_PARTITION.fullmatch(folder.name) and _is_named_alike(path)):
        return False
    if path.suffix.lower() == ".parquet":
        return True
    with path.open("rb") as file:
        return file.read(4) == b"PAR1"


def _is_named_alike(path: Path) -> bool:
    return len({re.sub(r"\d", "", other.name) for other in path.parent.glob("[!._]*")}) == 1


def _by_number(path: Path) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), path.name)
