"""sfdr init"""

import sys
from pathlib import Path
from typing import Annotated

import typer

from sfdr_warehouse.cli.terminal import plural, say, show_table, warn
from sfdr_warehouse.loading.remedies import as_argument, as_keys, shown


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder of inputs.", show_default=False)],
    ask: Annotated[
        bool | None, typer.Option("--ask/--no-ask", help="Ask the open questions. [default: on a terminal]")
    ] = None,
) -> None:
    """Write or complete DIR/sfdr.yml, or write templates into an empty folder."""
    from sfdr_warehouse import starting
    from sfdr_warehouse.cli.asking import Prompts

    asks = sys.stdin.isatty() and sys.stdout.isatty() if ask is None else ask
    prompts = Prompts(asks)
    with prompts.shown():
        outcome = starting.init(folder, prompts)
    rows, needed, faults = [], 0, list(outcome.problems)
    for item in outcome.items:
        found = item.found
        if not item.is_left_out:
            faults += found.faults
            needed += sum(question.is_needed for question in found.questions)
            still_open = [each.option if each.is_needed else f"({each.option})" for each in found.questions]
            rows.append([found.file.name, found.recognised or "not read yet", ", ".join(still_open)])
    if rows:
        say()
        show_table(["File", "Recognised", "Open (optional)"], rows)
        say()
    for fault in faults:
        warn(as_keys(str(fault)))
    for note in (f"{item.found.file.name}: {note}" for item in outcome.items for note in item.found.notes):
        warn(note)
    say(f"Wrote {', '.join(map(shown, outcome.written))}." if outcome.written else "sfdr.yml has nothing to add.")
    if any(fault.proposals for fault in faults):
        say("Under a problem, sfdr.yml proposes the line that gets past it. If it is right, take away its #.")
    if any(item.proposal and item.proposal == item.answers.get("portfolio") for item in outcome.items):
        say("Check the proposed portfolio ids: all files of one portfolio need the same.")
    if outcome.templates:
        say(f"Wrote {plural(len(outcome.templates), 'template')}. Only those that you fill in are loaded.")
    steps = [] if outcome.items else ["Fill in holdings.csv, or add your own files"]
    steps += [f"Answer the {plural(needed, 'question')} marked Needed in sfdr.yml"] if needed else []
    steps += [f"Mend the {plural(len(faults), 'problem')} above"] if faults else []
    command = f"sfdr build {as_argument(str(folder))}"
    say(f"{''.join(f'{step}. ' for step in steps)}{'Then' if steps else 'Now'} run `{command}`.", "bold")
