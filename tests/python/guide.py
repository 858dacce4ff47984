"""The commands of docs/guide.md. Two tests that build anyway run them, each its half."""

import re
import shlex
from pathlib import Path

_TEXT = (Path(__file__).resolve().parents[2] / "docs" / "guide.md").read_text(encoding="utf-8")


def _arguments(text):
    commands = [shlex.split(line) for block in re.findall(r"(?s)```sh\n(.*?)```", text) for line in block.splitlines()]
    assert commands and all(command[0] == "sfdr" for command in commands)
    return [command[1:] for command in commands]


TO_THE_DRAFT, PUBLISHING = map(_arguments, _TEXT.split("\n## Publish\n"))
