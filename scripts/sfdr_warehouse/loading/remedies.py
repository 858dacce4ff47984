"""Wording a load's problems for the way in which their files were given: in a folder, or by name."""

import re
from collections.abc import Sequence
from pathlib import Path

import yaml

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
    "accept": ("", "true, if the delivery is right as it stands"),
}

Problem = tuple[InputFile | None, InputError]


def refusal(problems: Sequence[Problem], *, takes_options: bool) -> RefusedError:
    """`takes_options` says that the command has options for a file that it names."""
    entries: dict[Path, dict[int, tuple[InputFile, list[str]]]] = {}
    commands: dict[Path, str] = {}
    for file, error in problems:
        if file is None:
            continue
        if takes_options and file.folder is None:
            if error.option:
                start = commands.get(file.path, f"  sfdr load {as_argument(shown(file.path))}")
                commands[file.path] = f"{start} --{error.option.replace('_', '-')} {ANSWERS[error.option][0]}".rstrip()
            continue
        error.cause, error.remedy = as_keys(error.cause), as_keys(error.remedy)
        if not file.is_listed and error.column is None and error.option in (None, "kind"):
            error.remedy += f" If it is not an input, add it to sfdr.yml as ignore: [{file.name!r}]."
        if error.option:
            folder = file.entry.config_path.parent if file.entry else file.folder or file.path.parent
            entries.setdefault(folder, {}).setdefault(id(file), (file, []))[1].append(error.option)
    advice = ["Add these options to those that you gave:", *commands.values()] if commands else []
    for folder, files in entries.items():
        advice += [f"Run `sfdr init {as_argument(shown(folder))}`, or complete these lines in that folder's sfdr.yml:"]
        advice += ["files:", *(line for file, options in files.values() for line in _entry(file, folder, options))]
    return RefusedError([error for _, error in problems], "\n".join(advice))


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


def _entry(file: InputFile, folder: Path, options: list[str]) -> list[str]:
    if file.entry:
        start = f"  - path: {scalar(file.entry.pattern)}  # this entry is there already: add to it"
    else:
        start = f"  - path: {scalar(Path(relative(file.path, folder)).as_posix())}"
    return [start, *(f"    {option}:  # {ANSWERS[option][1]}" for option in dict.fromkeys(options))]


def as_argument(path: str) -> str:
    """A path in a command that the user may paste."""
    return path if re.fullmatch(r"[\w./\\:-]+", path) else f'"{path}"'
