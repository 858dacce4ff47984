"""What there is to download, and from where."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

import yaml

from sfdr_warehouse import yaml_limits
from sfdr_warehouse.errors import InputError, SfdrError
from sfdr_warehouse.reading.words import suggest

ADDRESSES_FILE = "sfdr-fetch.yml"


@dataclass(frozen=True)
class Publisher:
    key: str
    name: str
    terms: str
    terms_address: str
    kind: str


@dataclass(frozen=True)
class Download:
    name: str
    publisher: Publisher
    file: str
    address: str
    column: str | None = None


def downloads(folder: Path, only: Sequence[str] = (), assignments: Sequence[str] = ()) -> list[Download]:
    """Those that `only` names, or else all. An assignment NAME=ADDRESS wins over the folder's file of addresses."""
    publishers = yaml.safe_load(Path(__file__).with_name("downloads.yml").read_text(encoding="utf-8"))
    names = [name for entry in publishers.values() for name in entry["downloads"]]
    given = dict(text.partition("=")[::2] for text in assignments)
    addresses = _checked(_saved(folder / ADDRESSES_FILE), names, ADDRESSES_FILE) | _checked(given, names, "--address")
    for name in only:
        if name not in (*publishers, *names):
            raise SfdrError(f"There is no download or publisher {name}. {suggest(name, [*publishers, *names])}")
    found = []
    for key, entry in publishers.items():
        publisher = Publisher(key, entry["name"], entry["terms"], entry["terms_address"], entry["kind"])
        for name, each in entry["downloads"].items():
            if not only or key in only or name in only:
                address = addresses.get(name, each["address"])
                found.append(Download(name, publisher, each["file"], address, each.get("column")))
    return found


def _saved(path: Path) -> Mapping[object, object]:
    if not path.is_file():
        return {}
    try:
        yaml_limits.check(text := path.read_bytes(), str(path))
        content = yaml.safe_load(text) or {}
    except yaml.YAMLError:
        content = None
    if not isinstance(content, dict):
        raise InputError("This is no list of addresses", "Write each line as `name: address`.", file=str(path))
    return content


def _checked(given: Mapping[object, object] | Mapping[str, str], names: list[str], where: str) -> dict[str, str]:
    addresses = {str(name).strip(): str(address).strip() for name, address in given.items()}
    for name, address in addresses.items():
        if name not in names:
            raise SfdrError(f"{where} names {name}, which is no download. {suggest(name, names)}")
        if not _is_web_address(address):
            raise SfdrError(f"{where} gives {name} no web address. It must start with https:// or http://.")
    return addresses


def _is_web_address(text: str) -> bool:
    try:
        parts = urlsplit(text)
        return parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        return False
