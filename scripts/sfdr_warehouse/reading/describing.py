"""How an option names a column or a row: by its header or as `column 3`, and by a pattern of its cells."""

import re
from collections.abc import Callable, Sequence

from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.reading.body import is_figure
from sfdr_warehouse.reading.sheet import Row
from sfdr_warehouse.reading.sql import literal
from sfdr_warehouse.reading.words import fold

_LONGEST_PATTERN = 60


def _same(header: str) -> str:
    """`%` and `#` fold to nothing, and `Value %` is not `Value`."""
    return fold(header) + "%" * ("%" in header) or header


def mapped_to(headers: Sequence[str], options: FileOptions) -> dict[int, str]:
    """The columns that `columns` names, each with our name for it."""
    found = {at: ours for theirs, ours in options.columns.items() for at in _named(theirs, headers)}
    return found | {
        at: ours for theirs, ours in options.columns.items() if (at := _numbered(theirs, headers)) is not None
    }


def renamed(headers: list[str], options: FileOptions) -> list[str]:
    """The headers after the `columns` option."""
    names = mapped_to(headers, options) if options.columns else {}
    return [names.get(at, header) for at, header in enumerate(headers)] if names else headers


def _named(name: str, headers: Sequence[str]) -> list[int]:
    exact = [at for at, header in enumerate(headers) if _same(header) == _same(name)]
    return exact or [at for at, header in enumerate(headers) if fold(header) == fold(name) != ""]


def _numbered(name: str, headers: Sequence[str]) -> int | None:
    match = re.fullmatch(r"column(\d{1,4})", fold(name))
    return int(match[1]) - 1 if match and 0 < int(match[1]) <= len(headers) and not _named(name, headers) else None


def position(name: str, headers: list[str], options: FileOptions) -> int | None:
    """The column that has this header, this number, or this name after `columns`."""
    found = [*_named(name, headers), _numbered(name, headers), *_named(name, renamed(headers, options))]
    return next((at for at in found if at is not None), None)


def key(column: int, headers: Sequence[str]) -> str:
    """The header, or the column's number where the header is empty or comes twice."""
    header = headers[column] if column < len(headers) else ""
    return header if header and _named(header, headers) == [column] else f"column {column + 1}"


def matches_sql(column: int, patterns: Sequence[str]) -> str:
    """SQL for whether the whole cell fits a pattern, in any case. `*` is any text, and `?` any character."""
    likes = [re.sub(r"[\\%_]", r"\\\g<0>", each.strip()).replace("*", "%").replace("?", "_") for each in patterns]
    tests = [f"coalesce(c{column}, '') ilike {literal(like)} escape '\\'" for like in likes]
    return f"({' or '.join(tests) or 'false'})"


def patterns_for(rows: Sequence[Row], headers: Sequence[str], count: Callable[[int, str], int]) -> dict[str, list[str]]:
    """A value for `skip_rows` that leaves out these rows and no other, as far as their cells tell them apart."""
    found: dict[str, list[str]] = {}
    for _, cells in rows:
        filled = [at for at, cell in enumerate(cells[: len(headers)]) if cell]
        empty = [at for at, header in enumerate(headers) if header and at not in filled]
        for at in [*sorted(filled, key=lambda at: is_figure(cells[at]))[:6], *empty[:3]]:
            cell = cells[at] if at in filled else ""
            pattern = cell if len(cell) <= _LONGEST_PATTERN else cell[:_LONGEST_PATTERN] + "*"
            if pattern in found.get(key(at, headers), []):
                break
            if count(at, pattern) == sum((other[at] if at < len(other) else "") == cell for _, other in rows):
                found.setdefault(key(at, headers), []).append(pattern)
                break
    return found
