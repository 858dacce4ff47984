"""The plain layouts that have fixed columns, as the reader needs their declarations."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from sfdr_warehouse import declarations, settings
from sfdr_warehouse.declarations import Declaration
from sfdr_warehouse.project import seed
from sfdr_warehouse.reading.sql import literal

# The types that a file's cell is read like, where only a host's tables need to tell them apart.
_READ_AS = {"positive": "number", "ratio": "number", "word": "text"}


@dataclass(frozen=True)
class Column:
    name: str
    type: str = "text"
    required: bool = False
    words: Collection[str] = ()
    aliases: tuple[str, ...] = ()
    word_list: str | None = None

    @property
    def choices(self) -> Collection[str]:
        """A list is looked up at each reading, since the firm's own fields add to it."""
        return _words(self.word_list) if self.word_list else self.words


@dataclass(frozen=True)
class Check:
    """A row is refused where `condition`, SQL over the typed columns, is true."""

    column: str
    condition: str
    cause: str
    remedy: str


@dataclass(frozen=True)
class Spec:
    columns: list[Column]
    key: tuple[str, ...] = ()  # rows with one key must agree
    one_of: tuple[str, ...] = ()  # the header needs at least one of these
    checks: list[Check] = field(default_factory=list)
    constants: dict[str, str] = field(default_factory=dict)


def _words(name: str) -> list[str]:
    listed = declarations.shared("lists")[name]
    rows = list(declarations.fields().values()) if listed.get("is_catalogue") else seed(listed["from"])
    for column, pattern in listed.get("where", {}).items():
        rows = [row for row in rows if re.fullmatch(pattern, row[column])]
    return list(
        dict.fromkeys([*(row[column] for column in listed["columns"] for row in rows), *listed.get("also", ())])
    )


def _column(name: str, declared: Declaration) -> Column:
    kind: str = declared.get("type", "text")
    words, word_list = declared.get("words", ()), declared.get("list")
    aliases = (*declared.get("aliases", ()), *declared.get("synonyms", ()))
    return Column(name, _READ_AS.get(kind, kind), declared.get("required", False), words, aliases, word_list)


def _checks(declared: Declaration) -> Iterator[Check]:
    for name, column in declared["columns"].items():
        if column.get("type") == "positive":
            yield Check(name, f'"{name}" <= 0', "{} is not above zero", "Correct the cell, or delete the row.")
        if "range" in column:
            low, high = column["range"]
            yield Check(name, f'"{name}" not between {low} and {high}', "{} is out of range", f"Give {low} to {high}.")
    for rule in declared.get("rules", ()):
        when = re.sub(r"\{([a-z_]+)\}", lambda name: f"({', '.join(map(literal, _words(name[1])))})", rule["when"])
        yield Check(rule.get("column", ""), when, rule["cause"], rule["remedy"])
    if declared.get("has_fund_settings"):
        yield from _checks_of_listed_words()


def _spec(declared: Declaration) -> Spec:
    constants = {name: column["constant"] for name, column in declared["columns"].items() if "constant" in column}
    read = {name: each for name, each in declared["columns"].items() if each.get("in_files", name not in constants)}
    key = tuple(name for name in declared.get("key", ()) if name in read)
    columns = [_column(*each) for each in read.items()]
    return Spec(columns, key, tuple(declared["one_of"]), list(_checks(declared)), constants)


def _checks_of_listed_words() -> Iterator[Check]:
    """The build checks these in a host, as it does for a dbt var."""
    for name in settings.OF_A_FUND:
        definition = settings.definitions()[name]
        if definition["type"].endswith("_list"):
            known = [word.lower() for word in settings.list_words(definition["type"])]
            items = f"regexp_extract_all(replace(lower({name}), ' ', ''), '[^,;]+')"
            if definition["type"] == "metric_list":  # settings.check_indicators sees to the firm's own
                items = f"[item for item in {items} if not regexp_full_match(item, '{settings.OWN_INDICATOR}')]"
            is_unknown = f"not list_has_all({known}, {items})"
            remedy = f"{definition['description']}. Put commas between them."
            yield Check(name, is_unknown, "{} names something unknown", remedy)


SPECS = {kind: _spec(declared) for kind, declared in declarations.tables().items() if declared["layout"] == "plain"}
