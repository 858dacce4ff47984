"""The names of outputs, which are never those of an input or of another output."""

import hashlib
import re
from collections.abc import Collection
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse import paths
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.store import history
from sfdr_warehouse.store.outputs import outputs_in
from sfdr_warehouse.store.outputs import replacing as replacing
from sfdr_warehouse.wording.files import ENGLISH, codes

_MOST_CHARACTERS, _MOST_BYTES = 80, 200


def check_target(connection: DuckDBPyConnection, out: Path, extensions: Collection[str]) -> str:
    """The extension, which names the format."""
    if out.is_dir():
        raise SfdrError(f"{out} is a folder. Give --out the name of a file that ends in {' or '.join(extensions)}.")
    if out.suffix.lower() not in extensions:
        raise SfdrError(f"{out} names no format that can be written. End --out in one of: {', '.join(extensions)}.")
    path = paths.as_on_disk(out.resolve())
    is_theirs = path.exists() and path.name not in outputs_in(path.parent)
    if is_theirs and any(load.path == str(path) for load in history.loads(connection)):
        raise SfdrError(f"{out} is one of the warehouse's input files, and was left alone. Choose another --out.")
    return out.suffix.lower()


def name_part(portfolio_id: str) -> str:
    """An id as a part of a file name. One that has to be changed gets a digest, so that no other id has its name."""
    plain = re.sub(r"[^\w-]+", "_", portfolio_id)[:_MOST_CHARACTERS].encode()[:_MOST_BYTES].decode(errors="ignore")
    looks_translated = plain.endswith(tuple(f"-{code}" for code in codes(None) if code != ENGLISH))
    if plain == portfolio_id and not looks_translated:
        return plain
    return f"{plain}~{hashlib.sha256(portfolio_id.encode(errors='replace')).hexdigest()[:10]}"


def language_part(code: str) -> str:
    return "" if code == ENGLISH else f"-{code}"
