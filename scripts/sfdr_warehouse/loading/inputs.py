"""From the paths of a command to the files that it loads, each with its options."""

import dataclasses
import glob
import hashlib
import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from sfdr_warehouse import datasets
from sfdr_warehouse.config import CONFIG_NAMES, Config, Entry, find_config
from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.paths import as_on_disk, relative
from sfdr_warehouse.sources.texts import is_texts_file
from sfdr_warehouse.store import database, outputs

# Whatever is in neither list is read, so that data with an unusual ending is refused aloud and not passed over.
_NOT_DATA = {".md", ".rst", ".yml", ".yaml", ".toml", ".duckdb", ".wal", ".log", ".py", ".pyc", ".sh", ".sql", ".ipynb"}
_NOT_DATA |= {".markdown"}  # like .md, unless its front matter says that it holds texts
_DOCUMENTS = {".pdf", ".doc", ".docx", ".pptx", ".html", ".htm", ".png", ".jpg", ".jpeg", ".svg", ".eml", ".msg"}
_NOT_DATA_NAMES = {"readme", "readme.txt", "license", "license.txt", "makefile", "thumbs.db", "desktop.ini", "__macosx"}


@dataclass(frozen=True)
class InputFile:
    path: Path  # absolute
    options: FileOptions
    folder: Path | None = None  # the folder that was loaded, unless the file was named itself
    accept: bool = False
    is_listed: bool = True  # named by the user, not merely found
    entry: Entry | None = None  # its entry in an sfdr.yml
    parts: tuple["InputFile", ...] = ()  # of a folder that may be one Parquet table

    @cached_property
    def sha256(self) -> str:
        return file_hash(self.path)

    @cached_property
    def options_json(self) -> str:
        given = {name: value for name, value in dataclasses.asdict(self.options).items() if value not in (None, {})}
        return json.dumps(given, sort_keys=True, default=str, ensure_ascii=False)

    @cached_property
    def demo_folder(self) -> Path | None:
        return outputs.demo_folder_of(self.path)

    @property
    def is_made_up(self) -> bool:
        return self.demo_folder is not None and self.sha256 in outputs.demo_hashes(self.demo_folder).values()

    @property
    def name(self) -> str:
        """Its path within the folder, which tells 2023/holdings.csv from 2024/holdings.csv."""
        is_inside = self.folder is not None and self.path.is_relative_to(self.folder)
        return self.path.relative_to(self.folder).as_posix() if self.folder and is_inside else self.path.name


@dataclass
class Inputs:
    files: list[InputFile] = field(default_factory=list)
    folders: list[Path] = field(default_factory=list)
    settings: dict[str, str] | None = None  # None where no folder has an sfdr.yml
    documents: list[Path] = field(default_factory=list)  # passed over, though they might hold data
    problems: list[InputError] = field(default_factory=list)  # told together with those of the files


def file_hash(path: Path) -> str:
    """Of a file, of the parts of a Parquet table, or of a database with the changes that are still in its log."""
    if path.is_dir():
        listing = [(part.relative_to(path).as_posix(), file_hash(part)) for part in datasets.parts(path)]
        return hashlib.sha256(json.dumps(listing).encode()).hexdigest()
    with path.open("rb") as file:
        digest = hashlib.file_digest(file, "sha256")
    if (log := path.with_name(f"{path.name}.wal")).is_file():
        digest.update(log.read_bytes())
    return digest.hexdigest()


def gather(
    paths: Iterable[Path], options: Mapping[str, Any] | None = None, *, accept: bool = False, may_be_empty: bool = False
) -> Inputs:
    """`options` win over sfdr.yml for a file that is named, and fill the gaps for the files of a folder."""
    inputs, options = Inputs(), options or {}
    for given in paths:
        path = _absolute(given)
        if not path.exists():
            raise InputError("There is no such file or folder", "Check the path.", file=str(given))
        if path.is_dir() or path.name in CONFIG_NAMES:
            folder = path if path.is_dir() else path.parent
            count = len(inputs.files)
            inputs.folders.append(folder)
            _FolderScan(inputs, folder, options, accept).visit(folder, [])
            if len(inputs.files) == count and not (may_be_empty or inputs.problems or find_config(folder)):
                remedy = "Put the holdings and other inputs there, or run `sfdr init` on it for templates."
                raise InputError("The folder has no data files", remedy, file=str(given))
        else:
            inputs.files += _named_file(path, options, accept)
    inputs.files = _with_tables(inputs.files)
    return inputs


def _with_tables(files: list[InputFile]) -> list[InputFile]:
    """Each file once, with what may be a Parquet table's parts under their folder, where all have the same options."""
    given = {(file.path, file.options_json) for file in files}

    @cache
    def is_table(folder: Path, options: str) -> bool:
        parts = datasets.parts(folder)
        return bool(parts) and all((part, options) in given for part in parts)

    result: dict[tuple[Path, str], list[InputFile]] = {}
    for file in files:
        is_found = file.folder is not None and (file.entry is None or file.path.name not in file.entry.pattern)
        above = datasets.folders_above(file.path) if is_found else []
        table = next((folder for folder in above if is_table(folder, file.options_json)), None)
        if table is None:
            result[file.path, file.options_json] = [file]
        elif not datasets.is_clutter(file.path):
            result.setdefault((table, file.options_json), []).append(file)
    return [found[0] if found[0].path == path else _table(path, found) for (path, _), found in result.items()]


def _table(path: Path, parts: list[InputFile]) -> InputFile:
    folder = parts[0].folder
    is_inside = folder is not None and not folder.is_relative_to(path)
    each_once = tuple({part.path: part for part in parts}.values())
    return dataclasses.replace(parts[0], path=path, folder=folder if is_inside else None, parts=each_once)


def _named_file(path: Path, options: Mapping[str, Any], accept: bool) -> list[InputFile]:
    if not path.is_file():
        raise InputError("This is not an ordinary file", "Save the data to a file and load that.", file=str(path))
    config = find_config(path.parent)
    entries = [entry for entry in config.entries if path in _matches(entry, path.parent)] if config else []
    return [
        InputFile(path, FileOptions(**{**entry.options, **options}), accept=accept or entry.accept, entry=entry)
        for entry in entries
    ] or [InputFile(path, FileOptions(**options), accept=accept)]


class _FolderScan:
    def __init__(self, inputs: Inputs, root: Path, options: Mapping[str, Any], accept: bool) -> None:
        self.inputs, self.root, self.options, self.accept = inputs, root, options, accept
        self.listed: set[Path] = set()
        self.visited: set[Path] = set()

    def visit(self, folder: Path, configs: list[Config]) -> None:
        if folder.resolve() in self.visited:  # links may form a loop
            return
        self.visited.add(folder.resolve())
        if config := find_config(folder):
            configs = [*configs, config]
            self._take_settings(config)
            self._take_entries(config, configs)
        ours = outputs.outputs_in(folder)
        for path in sorted(folder.iterdir()):
            if path.name in ours or path.resolve() in self.listed or _is_passed_over(path, configs):
                continue
            if path.is_dir():
                if not (path / outputs.DEMO_MANIFEST).exists() and not (path / "pyvenv.cfg").exists():
                    self.visit(path, configs)
            elif path.suffix.lower() in _DOCUMENTS:
                self.inputs.documents.append(path)
            elif path.is_file():
                self.inputs.files.append(InputFile(path, FileOptions(**self.options), self.root, self.accept, False))
            else:
                cause = "This is a broken link or no ordinary file"
                self.inputs.problems.append(InputError(cause, "Mend or remove it.", file=str(path)))

    def _take_settings(self, config: Config) -> None:
        earlier = self.inputs.settings or {}
        for name, value in config.settings.items():
            if earlier.get(name, value) != value:
                cause = f"The setting {name} is {value} here and {earlier[name]} in another sfdr.yml of this load"
                raise InputError(cause, "Set it in one place.", file=str(config.path))
        self.inputs.settings = earlier | config.settings

    def _take_entries(self, config: Config, configs: list[Config]) -> None:
        folder = config.path.parent
        for entry in config.entries:
            paths = _matches(entry, folder)
            if not paths:
                remedy = "Mend the path, which is relative to sfdr.yml, or remove the entry."
                self.inputs.problems.append(
                    InputError(f"No file matches {entry.pattern}", remedy, file=str(config.path))
                )
            options = FileOptions(**{**self.options, **entry.options})
            for path in paths:
                if path == _absolute(folder / entry.pattern) or not _is_ignored(path, configs):
                    self.listed.add(path.resolve())
                    self.inputs.files.append(
                        InputFile(path, options, self.root, self.accept or entry.accept, entry=entry)
                    )


def _matches(entry: Entry, folder: Path) -> list[Path]:
    pattern = os.path.expanduser(entry.pattern)
    if (folder / pattern).is_file():  # a name may contain [ or *
        return [_absolute(folder / pattern)]
    if (folder / pattern).is_dir():
        pattern = os.path.join(glob.escape(pattern), "**")
    paths = (folder / name for name in glob.glob(pattern, root_dir=folder, recursive=True))
    return sorted(
        _absolute(path)
        for path in paths
        if path.is_file() and not _is_passed_over(path, []) and path.suffix.lower() not in _DOCUMENTS
    )


def _is_passed_over(path: Path, configs: list[Config]) -> bool:
    if path.name.startswith((".", "~$")) or path.name.lower() in _NOT_DATA_NAMES or _is_ignored(path, configs):
        return True
    if not path.is_file():
        return False
    if (path.suffix.lower() in _NOT_DATA and not is_texts_file(path)) or outputs.is_blank_template(path):
        return True
    return database.is_database(path)


def _is_ignored(path: Path, configs: list[Config]) -> bool:
    for config in configs:
        inside = Path(relative(path, config.path.parent))
        names = [path.name, inside.as_posix(), *(parent.as_posix() for parent in inside.parents[:-1])]
        patterns = [pattern.removeprefix("./").removeprefix("**/").rstrip("/") for pattern in config.ignore]
        if any(name == pattern or fnmatchcase(name, pattern) for name in names for pattern in patterns):
            return True
    return False


def _absolute(path: Path) -> Path:
    """Links among the folders are followed; a link to a file keeps its own name, which is the one the user knows."""
    return as_on_disk(path.resolve() if path.is_dir() else path.parent.resolve() / path.name)
