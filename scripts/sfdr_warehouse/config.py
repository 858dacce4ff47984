"""sfdr.yml: a folder's settings, the options of its files, and what to leave out."""

import dataclasses
import math
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any

import yaml

from sfdr_warehouse import settings, yaml_limits
from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.errors import InputError, RefusedError

CONFIG_NAMES = ("sfdr.yml", "sfdr.yaml")
_OPTION_NAMES = [option.name for option in dataclasses.fields(FileOptions)]
_SHAPES: dict[type, str] = {dict: "a mapping, such as {key: value}", list: "a list, such as [a, b]", str: "one value"}
_CHOICES = {
    "decimal": (".", ","),
    "date_order": ("dmy", "mdy"),
    "asset_class": (
        *("equity", "corporate_bond", "sovereign_bond", "supranational_bond", "fund"),
        *("structured", "real_estate", "cash", "derivative", "other"),
    ),
}


@dataclass(frozen=True)
class Entry:
    """An item under `files`."""

    pattern: str
    options: dict[str, Any]
    accept: bool
    config_path: Path
    index: int


@dataclass(frozen=True)
class Config:
    path: Path
    settings: dict[str, str] = field(default_factory=dict)
    entries: list[Entry] = field(default_factory=list)
    ignore: list[str] = field(default_factory=list)


class _TextLoader(yaml.BaseLoader):
    """Keeps every scalar as text, since YAML would read portfolio 007 as 7 and Norway's NO as false."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                raise yaml.MarkedYAMLError(problem=f"{key.value} is given twice", problem_mark=key.start_mark)
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)


def find_config(folder: Path) -> Config | None:
    paths = [folder / name for name in CONFIG_NAMES if (folder / name).is_file()]
    if len(paths) > 1:
        raise InputError("It has both sfdr.yml and sfdr.yaml", "Keep one of them.", file=str(folder))
    return read_config(paths[0]) if paths else None


def read_config(path: Path) -> Config:
    where = str(path)
    try:
        yaml_limits.check(text := path.read_bytes(), where)
        content = yaml.load(text, _TextLoader) or {}
    except yaml.MarkedYAMLError as error:
        row = error.problem_mark.line + 1 if error.problem_mark else None
        remedy = "Mend the line; text with *, {, : or a comma needs quotes."
        raise InputError(f"This is not valid YAML: {error.problem}", remedy, file=where, row=row) from None
    except yaml.YAMLError:
        raise InputError("This is not YAML in UTF-8", "Save it as UTF-8 text.", file=where) from None
    _check_keys(_shaped(content, dict, "The file", where), ("settings", "files", "ignore"), where)
    files = _shaped(content.get("files"), list, "files", where)
    return Config(
        path=path,
        settings=settings.validate(_shaped(content.get("settings"), dict, "settings", where), where),
        entries=_entries(files, path),
        ignore=[_shaped(item, str, "ignore", where) for item in _shaped(content.get("ignore"), list, "ignore", where)],
    )


def typed_options(given: Mapping[str, Any], where: str) -> dict[str, Any]:
    """Arguments for FileOptions, from an entry, the command line or a caller in Python."""
    _check_keys(given, _OPTION_NAMES, where)
    return {name: _option(name, value, where) for name, value in given.items() if value is not None}


def _entries(items: list[Any], path: Path) -> list[Entry]:
    entries, problems = [], []
    for index, item in enumerate(items):
        try:
            entries.append(_entry(item, path, index))
        except InputError as error:
            problems.append(error)
    if problems:
        raise RefusedError(problems) if len(problems) > 1 else problems[0]
    return entries


def _entry(item: Any, path: Path, index: int) -> Entry:
    where = f"{path}, entry {index + 1} of files"
    given = {"path": item} if isinstance(item, str) else dict(_shaped(item, dict, "The entry", where))
    _check_keys(given, ("path", *_OPTION_NAMES, "accept"), where)
    pattern = _shaped(given.pop("path", ""), str, "path", where)
    if not pattern:
        raise InputError("The entry has no path", "Write it as {path: holdings.csv, portfolio: FUND}.", file=where)
    where += f" ({pattern})"
    accept = settings.boolean(given.pop("accept", False))
    if accept is None:
        raise InputError("accept is neither true nor false", "Write accept: true, or leave it out.", file=where)
    return Entry(pattern, typed_options(given, where), accept, path, index)


def _option(name: str, value: Any, where: str) -> Any:
    if name in ("columns", "units"):
        return _words(value, name, where)
    if name == "skip_rows":
        listed = {
            key: each if isinstance(each, list) else [each] for key, each in _shaped(value, dict, name, where).items()
        }
        return {key: [_shaped(text, str, f"{key} in {name}", where) for text in each] for key, each in listed.items()}
    if name == "scale" and isinstance(value, dict):
        return {header: _option(name, _shaped(str(by), str, name, where), where) for header, by in value.items()}
    if name == "values":
        columns = _shaped(value, dict, name, where)
        return {column: _words(words, f"values of {column}", where) for column, words in columns.items()}
    text = _shaped(str(value) if isinstance(value, date | int | float) else value, str, name, where).strip()

    def refusal(remedy: str) -> InputError:
        return InputError(f"{name} cannot be {repr(text) if text else 'empty'}", remedy, file=where)

    if name in _CHOICES:
        if text.lower() not in _CHOICES[name]:
            raise refusal(f"Choose one of: {', '.join(map(repr, _CHOICES[name]))}.")
        return text.lower()
    if not text:
        raise refusal("Give it a value, or leave it out.")
    if name == "as_of":
        try:
            return date.fromisoformat(text)
        except ValueError:
            raise refusal("Write the date as 2024-12-31.") from None
    if name in ("header_row", "last_row"):
        if not re.fullmatch("[0-9]{1,9}", text):
            raise refusal("Give the row's number, as a spreadsheet shows it.")
        return int(text)
    if name in ("nav", "scale"):
        if not re.fullmatch(r"[0-9][0-9_]*(\.[0-9]+)?([eE][-+]?[0-9]+)?", text):
            example = "1250000.50" if name == "nav" else "1000"
            raise refusal(f"Write a positive number without thousands marks, such as {example}.")
        if name == "scale" and re.fullmatch(r"[1-9][0-9]*\.000", text):
            raise refusal("Write it without a thousands mark, as 1000.")
        if not 0 < (number := float(text.replace("_", ""))) < math.inf:
            raise refusal("Give a positive amount.")
        return number
    if name == "currency":
        if not re.fullmatch("[A-Za-z]{3}", text):
            raise refusal("Give a three-letter code, such as EUR.")
        return text if text == "GBp" else text.upper()  # GBp is pence
    return text


def _words(value: Any, name: str, where: str) -> dict[str, str]:
    return {
        key: _shaped(word, str, f"{key} in {name}", where) for key, word in _shaped(value, dict, name, where).items()
    }


def _shaped(value: Any, shape: type, name: str, where: str) -> Any:
    if value in (None, ""):
        return shape()
    if not isinstance(value, shape):
        raise InputError(f"{name} has the wrong shape", f"Write it as {_SHAPES[shape]}.", file=where)
    return value


def _check_keys(given: Mapping[str, Any], known: Collection[str], where: str) -> None:
    for key in given:
        if key not in known:
            hint = "It belongs under settings. " if key in settings.definitions() else settings.suggestion(key, known)
            raise InputError(f"The key {key} is unknown", f"{hint}The keys here are: {', '.join(known)}.", file=where)
