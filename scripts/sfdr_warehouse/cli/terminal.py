"""Printing. Users' text is shown as it is: never as markup, and without control characters."""

import time
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Self

from rich import box
from rich.console import Console
from rich.status import Status
from rich.table import Table
from rich.text import Text

from sfdr_warehouse.formatting import printable
from sfdr_warehouse.loading.listener import Listener

_WIDTH_WITHOUT_TERMINAL = 160
_SECONDS_BETWEEN_LINES = 5


def say(message: str = "", style: str = "") -> None:
    _console().print(_text(message, style), soft_wrap=True)


def warn(message: str) -> None:
    _console().print(Text("Warning: ", "yellow").append(_text(message)), soft_wrap=True)


def complain(message: str) -> None:
    _console(stderr=True).print(Text("Error: ", "red").append(_text(message)), soft_wrap=True)


def show_table(headers: Sequence[str], rows: Iterable[Sequence[object]], numeric: Collection[int] = ()) -> None:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for index, header in enumerate(headers):
        table.add_column(_text(header), justify="right" if index in numeric else "left", overflow="fold")
    for row in rows:
        table.add_row(*(_text("" if cell is None else str(cell)) for cell in row))
    _console().print(table)


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


class Progress(Listener):
    """A spinner on a terminal; in a log, a line every few seconds."""

    def __init__(self) -> None:
        self._console = _console(stderr=True)
        self._status = Status("Starting", console=self._console)
        self._last_line = ("", 0.0)

    @contextmanager
    def shown(self) -> Iterator[Self]:
        if self._console.is_terminal:
            self._status.start()
        try:
            yield self
        finally:
            self._status.stop()

    def working(self, activity: str) -> None:
        self._status.update(_text(activity))
        step, when = self._last_line
        is_due = activity.split()[0] != step or time.monotonic() - when > _SECONDS_BETWEEN_LINES
        if is_due and not self._console.is_terminal:
            self._last_line = (activity.split()[0], time.monotonic())
            self.note(activity)

    def note(self, message: str) -> None:
        self._console.print(_text(message), soft_wrap=True)


def _console(*, stderr: bool = False) -> Console:
    console = Console(stderr=stderr, markup=False, emoji=False, highlight=False)
    if not console.is_terminal:
        console.width = _WIDTH_WITHOUT_TERMINAL
    return console


def _text(message: str, style: str = "") -> Text:
    return Text(printable(message.replace("\r", "\N{REPLACEMENT CHARACTER}")), style)
