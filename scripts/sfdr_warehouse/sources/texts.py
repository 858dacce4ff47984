"""The firm's texts in Markdown: a top heading names each section, and the front matter says what they are for."""

import re
from collections.abc import Collection, Iterator
from itertools import product
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse.delivery import Delivery, FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import markdown, normalise, sql
from sfdr_warehouse.reading.words import shown, suggest
from sfdr_warehouse.sources.plain.specs import SPECS

KIND = "statement_texts"
_PER_METRIC = ("explanation", "actions")
_SCOPES = {
    "year": ("199[0-9]|2[01][0-9][0-9]", "2025"),
    "portfolio_id": (".+", "GLOBAL_EQUITY"),
    "language": ("[A-Za-z]{2,3}([-_][A-Za-z]{2})?", "en"),
}
_FOR_EDITORS = ("title", "author", "date", "description", "tags")
_COLUMNS = """
    null::integer as source_row, null::varchar as section, null::varchar as metric_id, null::varchar as text,
    null::integer as year, null::varchar as portfolio_id, null::varchar as language
"""


def is_texts_file(path: Path) -> bool:
    """Any other Markdown in a folder is someone's notes."""
    return markdown.stated_kind(path) in ("texts", "text", KIND)


def read(path: Path, options: FileOptions, connection: DuckDBPyConnection) -> Delivery:
    """A heading with nothing under it gives no text."""
    front, parts = markdown.read(path, options.encoding)
    if not is_texts_file(path) and options.kind != KIND:
        raise InputError("The front matter does not say what the file is", "Add the line kind: texts.", file=path.name)
    scopes = _scopes(front, options, path.name)
    texts: dict[tuple[str, str | None], markdown.Part] = {}
    for part in parts:
        for key in _subjects(part, path.name):
            if part.text and texts.setdefault(key, part) is not part:
                cause = f"{' '.join(filter(None, key))} has a text in row {texts[key].row} too"
                raise InputError(cause, "Keep one of them.", file=path.name, row=part.row)
    table = sql.materialise(connection, f"select {_COLUMNS} where false")
    rows = [[part.row, *key, part.text, *scope] for key, part in texts.items() for scope in scopes]
    if rows:
        connection.executemany(f"insert into {table} values (?, ?, ?, ?, ?, ?, ?)", rows)
    return Delivery(KIND, "Markdown", "plain", path.name, {KIND: table}, len(rows))


def _scopes(front: dict[str, object], options: FileOptions, file: str) -> list[tuple[str | None, ...]]:
    """Each year, portfolio and language that the texts are for. A misspelt key would give them to every fund."""
    for key in front:
        if key not in ("kind", *_SCOPES, *_FOR_EDITORS):
            raise InputError(f"The front matter has the unknown key {shown(key)}", suggest(key, _SCOPES), file=file)
    if options.portfolio and (front.get("portfolio_id") or options.portfolio) != options.portfolio:
        raise InputError("The front matter is for another portfolio", "Leave out --portfolio.", file=file)
    choices: list[list[str | None]] = []
    for key, (pattern, example) in _SCOPES.items():
        given = front.get(key) or (options.portfolio if key == "portfolio_id" else None) or []
        values = given if isinstance(given, list) else [given]
        for value in values:
            if not isinstance(value, str) or not re.fullmatch(pattern, value):
                raise InputError(f"{key} cannot be {shown(str(value))}", f"Write it like {example}.", file=file)
        choices.append([*dict.fromkeys("ENTITY" if each.upper() == "ENTITY" else each for each in values)] or [None])
    return list(product(*choices))


def _subjects(part: markdown.Part, file: str) -> Iterator[tuple[str, str | None]]:
    """`# actions T1.1, T1.2` gives one text to two indicators."""
    choices = {column.name: column.choices for column in SPECS[KIND].columns}

    def known(word: str, noun: str, among: Collection[str], hint: str = "") -> str:
        if found := next((each for each in among if normalise(each) == normalise(word)), None):
            return found
        remedy = suggest(word, among) + hint
        raise InputError(f"{shown(word)} is not a known {noun}", remedy, file=file, row=part.row)

    first, *metrics = re.split(r"[\s,:;]+", part.heading.strip(" :"))
    if normalise(first) not in _PER_METRIC:
        yield known(part.heading, "section", choices["section"], " A heading of your own starts with ##."), None
    elif not metrics:
        raise InputError(f"{first} needs an indicator", f"Write it as # {first} T1.4.", file=file, row=part.row)
    else:
        yield from ((normalise(first), known(metric, "indicator", choices["metric_id"])) for metric in metrics)
