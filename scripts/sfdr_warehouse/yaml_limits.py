"""Sizes past which a user's YAML is refused. An alias is small, and what it stands for can be vast."""

import yaml

from sfdr_warehouse.errors import InputError

_CHARACTERS = 5_000_000
_VALUES = 200_000
_DEPTH = 20


def check(text: bytes | str, where: str) -> None:
    """Measure a document with its aliases written out, without writing them out. Bad YAML raises PyYAML's errors."""
    if len(text) > _CHARACTERS:
        raise InputError(f"{len(text):,} bytes is over the limit of {_CHARACTERS:,}", "Shorten it.", file=where)
    sizes: dict[str | None, tuple[int, int, int]] = {}  # by anchor: values, characters and depth
    opened: list[tuple[str | None, int, int]] = []
    deepest = [0]  # within each open collection
    values = characters = 0
    for event in yaml.parse(text, yaml.BaseLoader):
        size = (0, 0, 0)
        if isinstance(event, yaml.CollectionStartEvent):
            sizes[event.anchor] = (_VALUES + 1, 0, 0)  # an alias inside its own anchor has no end
            opened.append((event.anchor, values, characters))
            deepest.append(0)
            size = (1, 0, 0)
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, values_before, characters_before = opened.pop()
            size = (0, 0, deepest.pop() + 1)
            sizes[anchor] = (values - values_before, characters - characters_before, size[2])
        elif isinstance(event, yaml.ScalarEvent):
            size = sizes[event.anchor] = (1, len(event.value), 0)
        elif isinstance(event, yaml.AliasEvent):
            size = sizes.get(event.anchor, size)
        values, characters, deepest[-1] = values + size[0], characters + size[1], max(deepest[-1], size[2])
        row = event.start_mark.line + 1 if event.start_mark else None
        if len(opened) + size[2] > _DEPTH:
            cause = f"Brackets or indents are nested deeper than the limit of {_DEPTH} levels"
            raise InputError(cause, "Check that each bracket is closed.", file=where, row=row)
        if values > _VALUES or characters > _CHARACTERS:
            limit = f"{_VALUES:,} values" if values > _VALUES else f"{_CHARACTERS:,} characters"
            cause = f"With its aliases written out, the YAML is over the limit of {limit}"
            raise InputError(cause, "Use fewer aliases.", file=where, row=row)
