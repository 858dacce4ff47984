"""A Markdown file as its front matter and the parts under its top headings."""

import re
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import yaml

from sfdr_warehouse import yaml_limits
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import encodings, limits

SUFFIXES = (".md", ".markdown")
_FRONT_MATTER = re.compile(r"\s*---[ \t]*\n(.*?\n)(?:---|\.\.\.)[ \t]*(?:\n|\Z)", re.S)
_COMMENT = re.compile(r"(?<!`)<!--.*?-->", re.S)
_HEAD_BYTES = 8192


@dataclass(frozen=True)
class Part:
    row: int  # the line of its heading
    heading: str
    text: str  # still Markdown, without comments


def stated_kind(path: Path) -> str | None:
    """What the front matter says the file is. Even a faulty file has one, so that it is refused aloud."""
    if path.suffix.lower() not in SUFFIXES or not path.is_file():
        return None
    with path.open("rb") as file:
        head = re.sub(rb"[\0\r\x80-\xff]", b"", file.read(_HEAD_BYTES)).lstrip()  # ASCII, in any encoding
    front = head.split(b"\n---")[0] if head.startswith(b"---") else b""
    found = re.search(rb"""^\W*kind\W?\s*:\s*["']?(\w+)""", front, re.M | re.I)
    return found[1].decode().lower() if found else None


def read(path: Path, encoding: str | None) -> tuple[dict[str, object], list[Part]]:
    from markdown_it import MarkdownIt

    limits.enforce(path.stat().st_size, limits.WORKBOOK_BYTES, "bytes", path.name)
    try:
        text = path.read_text(encoding=encodings.detect(path, path.name, encoding)[0])
    except UnicodeError:
        raise InputError("The text cannot be decoded", encodings.REMEDY, file=path.name) from None
    found = _FRONT_MATTER.match(text)
    if not found:
        remedy = "Start the file with three lines: ---, kind: texts and ---."
        raise InputError("The Markdown has no front matter between two lines of ---", remedy, file=path.name)
    body = _blanked(found) + _COMMENT.sub(_blanked, text[found.end() :])
    lines, tokens = body.split("\n"), MarkdownIt().disable("html_block").parse(body)
    headings = [
        (token.map, title.content)
        for token, title in pairwise(tokens)
        if (token.type, token.tag, token.level) == ("heading_open", "h1", 0) and token.map
    ]
    starts = [*(place[0] for place, _ in headings), len(lines)]
    if stray := next((row for row, line in enumerate(lines[: starts[0]], 1) if line.strip()), None):
        remedy = "Put a top heading above it, such as # summary."
        raise InputError("This text is in no section", remedy, file=path.name, row=stray)
    parts = [
        Part(first + 1, title, re.sub(r"\A\s*\n", "", "\n".join(lines[after:end])).rstrip())
        for ((first, after), title), end in zip(headings, starts[1:], strict=True)
    ]
    return _front_matter(found[1], path.name), parts


def _blanked(found: re.Match[str]) -> str:
    """So that the lines after it keep their numbers."""
    return "\n" * found[0].count("\n")


def _front_matter(text: str, file: str) -> dict[str, object]:
    try:
        yaml_limits.check(text, file)
        front = yaml.load(text, yaml.BaseLoader)  # every scalar stays text: 007 is an id, and no a language
    except yaml.YAMLError:
        front = None
    if not isinstance(front, dict):
        raise InputError("The front matter is not valid YAML", "Write each line like year: 2025.", file=file)
    return {str(key).lower(): value for key, value in front.items()}
