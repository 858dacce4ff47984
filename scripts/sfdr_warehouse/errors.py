"""Failures that the user can mend. The command line prints them without a traceback."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self


class SfdrError(Exception):
    """A failure whose message gives the cause and the remedy."""


@dataclass(frozen=True)
class Proposal:
    """An option of a file that would get past a refusal, and what must be true for it to be right."""

    option: str
    value: object
    condition: str


class InputError(SfdrError):
    """A fault in an input file, located as closely as is known."""

    option: str | None = None  # the file's option that would settle it, if there is one
    proposals: tuple[Proposal, ...] = ()

    def __init__(
        self, cause: str, remedy: str, *, file: str | None = None, row: int | None = None, column: str | None = None
    ) -> None:
        super().__init__(cause)
        self.cause, self.remedy, self.file, self.row, self.column = cause, remedy, file, row, column

    def proposing(self, option: str, value: object, condition: str) -> Self:
        """The error with this proposal in place of any other for the option."""
        self.proposals = (
            *(each for each in self.proposals if each.option != option),
            Proposal(option, value, condition),
        )
        return self

    def instead(self, option: str, value: object, condition: str) -> Self:
        """The error with this proposal alone."""
        self.proposals = ()
        return self.proposing(option, value, condition)

    def __str__(self) -> str:
        parts = [self.file, self.row and f"row {self.row}", self.column and f"column {self.column}"]
        place = ", ".join(part for part in parts if part)
        return f"{place}{': ' if place else ''}{self.cause.rstrip('.')}. {self.remedy}"


class RefusedError(SfdrError):
    """Every problem that a run found in its inputs. `advice` has the lines or commands that settle them."""

    def __init__(self, problems: Sequence[InputError], advice: str = "") -> None:
        super().__init__(problems, advice)
        self.problems, self.advice = list(problems), advice

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems]
        if len(lines) > 1:
            lines = [f"The inputs have {len(lines)} problems.", *(f"  {line}" for line in lines)]
        return "\n".join([*lines, *(["", self.advice] if self.advice else [])])
