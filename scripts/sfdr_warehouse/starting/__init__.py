"""Writing or completing a folder's sfdr.yml."""

import glob
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse import config
from sfdr_warehouse.errors import InputError, SfdrError
from sfdr_warehouse.loading import parquet_folders
from sfdr_warehouse.loading.inputs import InputFile, Inputs, gather
from sfdr_warehouse.loading.listener import Listener
from sfdr_warehouse.loading.questions import options_in
from sfdr_warehouse.loading.remedies import as_keys, proposed_lines, scalar
from sfdr_warehouse.paths import relative
from sfdr_warehouse.sources import explaining_kinds, reading_order
from sfdr_warehouse.sources.texts import is_texts_file
from sfdr_warehouse.starting.document import Document, comment
from sfdr_warehouse.starting.naming import propose
from sfdr_warehouse.starting.skeleton import write_skeleton
from sfdr_warehouse.starting.survey import Question, Survey, survey
from sfdr_warehouse.starting.templates import write_templates
from sfdr_warehouse.store.warehouse import rehearsal


class Asker(Listener):
    """Whoever can answer. This one takes each proposal and leaves the rest open."""

    def ask(self, found: Survey, question: Question, proposal: str) -> str:
        """The answer, or nothing."""
        return proposal

    def leaves_out(self, found: Survey) -> bool:
        """Whether a file that cannot be read is no input."""
        return False


@dataclass
class Item:
    found: Survey
    answers: dict[str, str] = field(default_factory=dict)
    proposal: str = ""
    is_left_out: bool = False


@dataclass
class Outcome:
    items: list[Item]
    written: list[Path]
    templates: list[str]
    problems: list[InputError]  # those of no single file


def init(folder: Path, asker: Asker) -> Outcome:
    if folder.exists() and not folder.is_dir():
        raise SfdrError(f"{folder} is a file. Give `sfdr init` the folder that holds the inputs.")
    folder.mkdir(parents=True, exist_ok=True)
    inputs = gather([folder], may_be_empty=True)
    inputs.files = parquet_folders.settle(inputs.files, [])
    [root] = inputs.folders
    items = _settle(inputs, asker)
    documents = {root: Document(_config_path(root))}
    for item in items:
        home = _home(item.found.file, root)
        if home not in documents:
            documents[home] = Document(_config_path(home))
        _write(documents[home], item)
    templates = [] if inputs.files or inputs.problems else write_templates(root)
    if not any(
        item.found.recognised.startswith("statement_texts") or is_texts_file(item.found.file.path) for item in items
    ):
        templates += write_skeleton(root, (inputs.settings or {}).get("additional_indicators", ""))
    return Outcome(items, [each.path for each in documents.values() if each.save()], templates, inputs.problems)


def _settle(inputs: Inputs, asker: Asker) -> list[Item]:
    files = sorted(inputs.files, key=lambda file: reading_order(explaining_kinds(file.path, file.options)))
    with _scratch((inputs.settings or {}).get("memory_limit")) as connection:
        items = []
        for number, file in enumerate(files, 1):
            asker.working(f"Reading {file.name} ({number} of {len(files)})")
            items.append(Item(survey(connection, file)))
        taken = {key for item in items for key in item.found.holdings}
        for item in items:
            entry = item.found.file.entry
            if entry and sum(file.entry is entry for file in files) > 1:
                continue  # an answer for one file of a pattern would hold for them all
            _interview(connection, item, asker, taken)
            item.is_left_out = not entry and _is_unread(item) and asker.leaves_out(item.found)
    return items


def _interview(connection: DuckDBPyConnection, item: Item, asker: Asker, taken: set[tuple[str, date]]) -> None:
    """Ask until nothing new is open. An answer may raise a question, as a NAV does that of its currency."""
    file, asked = item.found.file, set()
    while pending := [each for each in item.found.questions if (each.option, each.is_needed) not in asked]:
        before = dict(item.answers)
        dates = [] if item.found.needs("as_of") else [day for _, day in item.found.holdings]
        for question in pending:
            asked.add((question.option, question.is_needed))
            if question.goes_with and question.goes_with not in item.answers:
                continue
            proposal = ""
            # Only for holdings: a file of NAVs is of a portfolio that is named elsewhere.
            if question.option == "portfolio" and item.found.holdings:
                proposal = item.proposal = propose(file.name, dates, taken)
            if answer := _valid_answer(asker, item.found, question, proposal):
                item.answers[question.option] = answer
        if item.answers == before:
            return
        if item.answers.keys() - before.keys() == {"portfolio"} and item.proposal:  # no need to read it again
            item.found.questions = [each for each in item.found.questions if each.option != "portfolio"]
            taken |= {(item.answers["portfolio"], day) for day in dates}
            return
        item.found = survey(connection, _answered(file, item.answers))
        for fault in item.found.faults:
            if wrong := [name for name in options_in(str(fault)) if name in item.answers.keys() - before.keys()]:
                asker.note(as_keys(f"{fault.cause}."))
                del item.answers[wrong[0]]
                asked -= {(wrong[0], True), (wrong[0], False)}
                item.found = survey(connection, _answered(file, item.answers))
                break
        taken |= item.found.holdings


def _valid_answer(asker: Asker, found: Survey, question: Question, proposal: str) -> str:
    while answer := asker.ask(found, question, proposal).strip():
        try:
            config.typed_options({question.option: answer}, "")
            if question.option != "portfolio" or answer.upper() != "ENTITY":
                break
            asker.note("ENTITY is reserved for the whole firm.")
        except InputError as error:
            asker.note(str(error))
    return answer


def _answered(file: InputFile, answers: dict[str, str]) -> InputFile:
    return replace(file, options=replace(file.options, **config.typed_options(answers, "")))


def _is_unread(item: Item) -> bool:
    return bool(item.found.faults) and not item.found.questions and not item.answers


def _write(document: Document, item: Item) -> None:
    found = item.found
    comments = [comment(f"Note: {note}") for note in found.notes]
    for fault in found.faults:
        comments.append(comment(f"To mend: {as_keys(str(fault))}"))
        comments += map(comment, proposed_lines(fault, found.file.options))
    for question in found.questions:
        comments += [comment(f"{question.cause.rstrip('.')}.")] if question.cause else []
        comments.append(
            comment(f"{question.option}:   # {'Needed' if question.is_needed else 'Optional'}: {question.hint}")
        )
    if found.file.entry:
        document.complete(found.file.entry.index, item.answers, comments)
        return
    name = Path(relative(found.file.path, document.path.parent)).as_posix()
    path = f"- path: {scalar(f'./{name}' if name.startswith('~') else name)}"
    if item.is_left_out:
        document.ignore(glob.escape(name))
    elif _is_unread(item):  # an entry would win over `ignore`
        if f"{comment(path)}\n" not in document.text:
            other = comment("If it is not an input, list it under `ignore`.")
            document.append("files", [comment(path), *(f"  {line}" for line in [*comments, other])])
    else:
        lines = [comment(found.recognised)] if found.recognised else []
        for option, answer in item.answers.items():
            is_proposed = option == "portfolio" and answer == item.proposal
            lines.append(f"{option}: {scalar(answer)}" + ("  # proposed from the file's name" if is_proposed else ""))
        document.append("files", [path, *(f"  {line}" for line in lines + comments)])


def _home(file: InputFile, root: Path) -> Path:
    """The folder whose sfdr.yml lists the file, or else the nearest that has one."""
    if file.entry:
        return file.entry.config_path.parent
    inside = (folder for folder in file.path.parents if folder.is_relative_to(root))
    return next((folder for folder in inside if _config_path(folder).exists()), root)


def _config_path(folder: Path) -> Path:
    paths = [folder / name for name in config.CONFIG_NAMES]
    return next((path for path in paths if path.exists()), paths[0])


@contextmanager
def _scratch(memory_limit: str | None) -> Iterator[DuckDBPyConnection]:
    with (
        tempfile.TemporaryDirectory(prefix="sfdr-") as folder,
        rehearsal(Path(folder) / "scratch.duckdb") as stage,
        stage.connect(memory_limit) as connection,
    ):
        yield connection
