"""Reading a language's words: the firm's file over ours, over English."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any

import yaml

from sfdr_warehouse.errors import InputError, SfdrError
from sfdr_warehouse.project import seed

Words = dict[str, Any]

ENGLISH = "en"
OURS = Path(__file__).parent
# These take any key, because their keys are data: the English text that each translates.
_OPEN = ("units", "providers", "calculator.units", "calculator.origins", "calculator.kpis", "periodic.sectors")


def codes(folder: Path | None) -> list[str]:
    """The languages that have a file, English first."""
    if folder is not None and not folder.is_dir():
        raise SfdrError(f"{folder} is not a folder. Give --wording the folder that holds files such as es.yml.")
    found = {path.stem for each in (OURS, folder) if each for path in each.glob("*.yml")}
    return [ENGLISH, *sorted(found - {ENGLISH, "sfdr"})]


def own_words(code: str, folder: Path | None) -> Words:
    """What the language's files say themselves."""
    if code not in codes(folder):
        raise SfdrError(
            f"There is no wording for the language {code}. Choose one of: {', '.join(codes(folder))}. "
            f"To add it, translate the file that `sfdr export wording` writes, name it {code}.yml, and give its "
            "folder as --wording."
        )
    words = ours(code)
    if folder is not None and (path := folder / f"{code}.yml").is_file():
        theirs = _read(path)
        _check(theirs, ours(ENGLISH), "", path)
        words = merged(words, theirs)
    return words


def as_yaml(code: str) -> str:
    """Every key, the names of the indicators among them."""
    return yaml.safe_dump(merged(ours(ENGLISH), own_words(code, None)), allow_unicode=True, sort_keys=False, width=120)


@cache
def ours(code: str) -> Words:
    path = OURS / f"{code}.yml"
    words = _read(path) if path.is_file() else {}
    return merged(_catalogue(), words) if code == ENGLISH else words


def merged(below: Words, above: Words) -> Words:
    return below | {
        key: merged(below.get(key, {}), value) if isinstance(value, dict) else value for key, value in above.items()
    }


def leaves(words: Words, prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in words.items():
        if isinstance(value, dict):
            yield from leaves(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value


def placeholders(text: str) -> list[str]:
    """As written between the braces."""
    return [
        name + (f"!{conversion}" if conversion else "") + (f":{spec}" if spec else "")
        for _, name, spec, conversion in Formatter().parse(text)
        if name is not None
    ]


def _catalogue() -> Words:
    """The Annex's English is in the seed, where the marts take it from too."""
    rows = seed("pai_metrics")
    names: dict[str, set[str]] = {}
    for row in rows:
        names.setdefault(row["indicator_id"], set()).add(row["metric_name"])
    return {
        "themes": {row["theme"]: row["theme"] for row in rows},
        "indicators": {row["indicator_id"]: row["indicator_name"] for row in rows},
        "metrics": {
            row["indicator_id" if len(names[row["indicator_id"]]) == 1 else "metric_id"]: row["metric_name"]
            for row in rows
        },
        "parts": {row["metric_id"]: row["part_name"] for row in rows if row["part_name"]},
    }


def _read(path: Path) -> Words:
    try:
        # Every scalar stays text: YAML would read a Spanish "No" as false.
        words = yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader)) or {}
    except yaml.MarkedYAMLError as error:
        row = error.problem_mark.line + 1 if error.problem_mark else None
        remedy = "Mend the line; text with { or : needs quotes."
        raise InputError(f"This is not valid YAML: {error.problem}", remedy, file=str(path), row=row) from None
    except (yaml.YAMLError, RecursionError):
        raise InputError("This is not YAML in UTF-8", "Save it as UTF-8 text.", file=str(path)) from None
    if not isinstance(words, dict):
        raise InputError("It holds no keys", "Start from the file that `sfdr export wording` writes.", file=str(path))
    return words


def _check(given: Any, english: Any, key: str, path: Path) -> None:
    def refuse(cause: str, remedy: str) -> InputError:
        return InputError(f"{key} {cause}", remedy, file=str(path))

    if type(given) is not type(english) or (isinstance(given, list) and len(given) != len(english)):
        shapes = {"dict": "keys with their texts", "list": f"a list of {len(english)}", "str": "one text, in quotes"}
        raise refuse("has the wrong shape", f"Write it as {shapes[type(english).__name__]}.")
    if isinstance(given, dict):
        for name, value in given.items():
            inner = f"{key}.{name}" if key else name
            if name in english:
                _check(value, english[name], inner, path)
            elif not key.startswith(_OPEN):
                raise InputError(f"{inner} is unknown", f"The keys here are: {', '.join(english)}.", file=str(path))
    elif isinstance(given, list):
        for mine, theirs in zip(given, english, strict=True):
            _check(mine, theirs, key, path)
    else:
        try:
            used, wanted = placeholders(given), placeholders(english)
        except ValueError:
            raise refuse("has a brace without its pair", "Write a brace of your own twice: {{ or }}.") from None
        if set(used) != set(wanted) or used.count("") != wanted.count(""):
            names = ", ".join(f"{{{name}}}" for name in wanted) or "none"
            raise refuse("has other placeholders than the English text", f"It needs these: {names}.")
