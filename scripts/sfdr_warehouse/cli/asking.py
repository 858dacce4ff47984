"""The questions of `sfdr init` on a terminal."""

from sfdr_warehouse.cli.terminal import Progress, say
from sfdr_warehouse.loading.remedies import as_keys
from sfdr_warehouse.starting import Asker
from sfdr_warehouse.starting.survey import Question, Survey


class Prompts(Progress, Asker):
    def __init__(self, asks: bool) -> None:
        super().__init__()
        self._asks = asks
        self._file = ""

    def ask(self, found: Survey, question: Question, proposal: str) -> str:
        need = "Needed" if question.is_needed else "Optional"
        lines = [f"{question.cause.rstrip('.')}."] if question.cause else []
        prompt = f"{question.option} [{proposal}]" if proposal else question.option
        return self._input(found, [*lines, f"{need}: {question.hint}."], prompt) or proposal

    def leaves_out(self, found: Survey) -> bool:
        lines = [as_keys(str(fault)) for fault in found.faults]
        return self._input(found, lines, "Leave it out, as no input? [y/N]").lower() in ("y", "yes")

    def _input(self, found: Survey, lines: list[str], prompt: str) -> str:
        if not self._asks:
            return ""
        self._status.stop()
        if not self._file:
            say("Enter takes the proposal or leaves a question open. Ctrl-C leaves the rest open, and saves.", "dim")
        if self._file != found.file.name:
            self._file = found.file.name
            say(f"\n{self._file}{f': {found.recognised}' if found.recognised else ''}", "bold")
        try:
            for line in lines:
                say(f"  {line}", "dim")
            return input(f"  {prompt}: ").strip()
        except (EOFError, KeyboardInterrupt):
            self._asks = False
            say()
            return ""
