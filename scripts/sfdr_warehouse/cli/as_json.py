"""The one object that `--json` prints."""

import json
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any

from sfdr_warehouse.errors import InputError, RefusedError
from sfdr_warehouse.loading.inputs import InputFile
from sfdr_warehouse.store.history import Load

_COMMANDS = ("load", "build", "findings", "publish", "verify", "what-if")
_SHOWN = {
    Load: ("load_id", "source_file", "path", "kind", "source", "row_count", "sha256"),
    InputError: ("file", "row", "column", "cause", "remedy", "option"),
}


def from_command(arguments: list[str]) -> list[str]:
    """Without the one option that stands before a command."""
    first = arguments[0] if arguments else ""
    return arguments[2:] if first == "--schema" else arguments[first.startswith("--schema=") :]


def is_wanted(arguments: list[str]) -> bool:
    options = arguments[: arguments.index("--")] if "--" in arguments else arguments
    return "--json" in options and "--help" not in options and options[0] in _COMMANDS


def success(command: str, result: object) -> str:
    return json.dumps({"ok": True, "command": command, **_plain(result)}, default=_plain)


def failure(command: str, kind: str, message: str, error: BaseException | None = None) -> str:
    problems = error.problems if isinstance(error, RefusedError) else [error] if isinstance(error, InputError) else []
    details = {"kind": kind, "message": message, "problems": problems}
    return json.dumps({"ok": False, "command": command, "error": details}, default=_plain)


def _plain(value: Any) -> Any:
    if type(value) in _SHOWN:
        return {name: getattr(value, name) for name in _SHOWN[type(value)]}
    if isinstance(value, InputFile):
        return value.name
    if is_dataclass(value):
        return {field.name: getattr(value, field.name) for field in fields(value)}
    return str(value.absolute() if isinstance(value, Path) else value)
