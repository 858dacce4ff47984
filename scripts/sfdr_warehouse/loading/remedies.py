"""Wording a load's problems for the way in which their files were given: in a folder, or by name."""

import re
from collections.abc import Sequence
from pathlib import Path

import yaml

from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.errors import InputError, RefusedError
from sfdr_warehouse.loading.inputs import InputFile
from sfdr_warehouse.loading.questions import FLAG
from sfdr_warehouse.paths import relative

# Option -> its placeholder on a command line, and what to write.
ANSWERS = {
    "kind": ("KIND", "what the file holds, such as holdings or issuer_data"),
    "source": ("VENDOR", "the vendor, as named in the mappings"),
    "portfolio": ("ID", "your id for the portfolio"),
    "part": ("NAME", "a name for this part of the portfolio"),
    "as_of": ("YYYY-MM-DD", "the date of the data, as YYYY-MM-DD"),
    "currency": ("CODE", "the currency of the amounts, as a three-letter code"),
    "nav": ("AMOUNT", "the net asset value, without thousands marks"),
    "asset_class": ("CLASS", "the class of the lines that show none, such as equity or corporate_bond"),
    "sheet": ("NAME", "the sheet to read"),
    "encoding": ("NAME", "the text encoding, such as cp1252"),
    "decimal": (".|,", 'the decimal mark, "." or ","'),
    "date_order": ("dmy|mdy", "dmy or mdy"),
    "scale": ("NUMBER", "what the amounts are multiplied by, such as 1 or 1000"),
    "field": ("NAME", "what the figures under the years or dates are, such as scope_1_tco2e, evic or price"),
    "accept": ("", "true, if the delivery is right as it stands"),
}

_LONGEST_LINE = 2_000

Problem = tuple[InputFile | None, InputError]


def refusal(problems: Sequence[Problem], *, takes_options: bool) -> RefusedError:
    """`takes_options` says that the command has options for a file that it names."""
    entries: dict[Path, dict[int, tuple[InputFile, list[str]]]] = {}
    commands: dict[Path, str] = {}
    for file, error in problems:
        if file is None:
            continue
        folder = file.entry.config_path.parent if file.entry else file.folder or file.path.parent
        lines = proposed_lines(error, file.options)
        if takes_options and file.folder is None:
            if error.option:
                start = commands.get(file.path, f"  sfdr load {as_argument(shown(file.path))}")
                commands[file.path] = f"{start} --{error.option.replace('_', '-')} {ANSWERS[error.option][0]}".rstrip()
        else:
            error.cause, error.remedy = as_keys(error.cause), as_keys(error.remedy)
            if not file.is_listed and error.column is None and error.option in (None, "kind"):
                error.remedy += f" If it is not an input, add it to sfdr.yml as ignore: [{file.name!r}]."
            if error.option and not (lines and error.option == "kind"):
                lines.insert(0, f"{error.option}:  # {ANSWERS[error.option][1]}")
        if lines:
            entries.setdefault(folder, {}).setdefault(id(file), (file, []))[1].extend(lines)
    advice = ["Add these options to those that you gave:", *commands.values()] if commands else []
    for folder, files in entries.items():
        advice += [f"Run `sfdr init {as_argument(shown(folder))}`, or complete these lines in that folder's sfdr.yml:"]
        advice += ["files:", *(line for file, lines in files.values() for line in _entry(file, folder, lines))]
    return RefusedError([error for _, error in problems], "\n".join(advice))


def proposed_lines(error: InputError, given: FileOptions) -> list[str]:
    """The lines of an entry that would get past an error. Each keeps what the option has already."""
    lines = []
    for proposal in error.proposals:
        before = getattr(given, proposal.option)
        kept = ", in place of the line that is there" if before else ""
        lines.append(f"{proposal.option}: {_flow(_merged(before, proposal.value))}  # if {proposal.condition}{kept}")
    return [line for line in lines if len(line) <= _LONGEST_LINE]


def _merged(before: object, added: object) -> object:
    if isinstance(before, dict) and isinstance(added, dict):
        return before | {key: _merged(before.get(key), value) for key, value in added.items()}
    return [*before, *added] if isinstance(before, list) and isinstance(added, list) else added


def _flow(value: object) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{scalar(key)}: {_flow(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return _flow(value[0]) if len(value) == 1 else f"[{', '.join(map(_flow, value))}]"
    return scalar(str(value))


def as_keys(text: str) -> str:
    """A reader's message, with its options as the keys of sfdr.yml."""
    text = re.sub(r"load it with --accept, or ", "", text)
    text = re.sub(r"--as-of, or as_of for this file in sfdr\.yml", "--as-of", text)
    text = re.sub(r"--decimal ([.,])(?= )", r'`decimal: "\1"`', text)
    text = re.sub(r"--date-order (dmy|mdy)", r"`date_order: \1`", text)
    text = FLAG.sub(lambda flag: f"`{flag[1].replace('-', '_')}`", text)
    return (
        text if "sfdr.yml" in text else re.sub(r"(?i)(give|with|leave out) `\w+`", r"\g<0> in sfdr.yml", text, count=1)
    )


def scalar(text: str) -> str:
    """Text as a YAML value, quoted only where it must be. sfdr.yml reads every value as text."""
    if re.fullmatch(r"\w[\w./-]*", text):
        return text
    return yaml.safe_dump(text, default_style='"', allow_unicode=True, width=2**20).strip()


def shown(path: Path) -> str:
    """From the working folder, unless that leads upwards."""
    near = relative(path, Path.cwd())
    return str(path) if near.startswith("..") else near


def _entry(file: InputFile, folder: Path, lines: list[str]) -> list[str]:
    if file.entry:
        start = f"  - path: {scalar(file.entry.pattern)}  # this entry is there already: add to it"
    else:
        start = f"  - path: {scalar(Path(relative(file.path, folder)).as_posix())}"
    return [start, *(f"    {line}" for line in dict.fromkeys(lines))]


def as_argument(path: str) -> str:
    """A path in a command that the user may paste."""
    return path if re.fullmatch(r"[\w./\\:-]+", path) else f'"{path}"'
