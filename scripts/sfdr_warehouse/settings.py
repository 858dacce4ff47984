"""Settings: checked against their declarations in dbt_project.yml, and kept in raw.settings for the models."""

import math
import re
from collections.abc import Callable, Collection, Iterable, Mapping
from datetime import date
from difflib import get_close_matches
from functools import cache
from typing import Any

import yaml
from duckdb import DuckDBPyConnection

from sfdr_warehouse import yaml_limits
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.project import PROJECT_DIR, seed

Definition = Mapping[str, str]

_BYTES = {"KB": 1e3, "MB": 1e6, "GB": 1e9, "TB": 1e12, "KIB": 2**10, "MIB": 2**20, "GIB": 2**30, "TIB": 2**40}
_SMALLEST_MEMORY_LIMIT = 100e6
OWN_INDICATOR = "(?:[a-su-z0-9]|t[a-z_])[a-z0-9_]*"  # what the id of one can be
_LEVEL_TESTS = ("above", "below", "highest_in_sector", "lowest_in_sector")
_BOOLEANS = {"true": True, "yes": True, "on": True, "1": True, "false": False, "no": False, "off": False, "0": False}


class _ImpossibleError(Exception):
    """A value that a setting cannot take. The message says what it can."""


def suggestion(word: str, known: Collection[str]) -> str:
    """The start of a remedy for a misspelt word, or nothing if no known word is near."""
    near = get_close_matches(word, list(known), n=1)
    return f"Did you mean {near[0]}? " if near else ""


@cache
def definitions() -> dict[str, Definition]:
    """Each declaration as text. What it leaves out is the empty string."""
    project = yaml.load((PROJECT_DIR / "dbt_project.yml").read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return {
        name: {
            **{key: declared.get(key, "") for key in ("type", "topic", "by_fund", "description", "see")},
            **dict(zip(("minimum", "maximum"), declared.get("range", ("", "")), strict=True)),
            "default_value": declared.get("default", ""),
            "choices": " ".join(declared.get("choices", [])),
        }
        for name, declared in project["vars"]["sfdr_settings"].items()
    }


OF_A_FUND = tuple(name for name, definition in definitions().items() if definition["by_fund"] == "true")


def validate(given: Mapping[Any, Any], where: str) -> dict[str, str]:
    """The settings as the rows of raw.settings. `where` names the file or option that gave them."""
    known = definitions()
    rows: dict[str, str] = {}
    for key, value in given.items():
        name, _, entry = str(key).partition(".")
        if name not in known or (entry and known[name]["type"] not in ("source_map", "policy_map")):
            remedy = f"{suggestion(name, known)}The settings are: {', '.join(known)}."
            raise InputError(f"There is no setting {key}", remedy, file=where)
        try:
            if known[name]["type"] == "source_map":
                rows |= _source_map(name, {entry: value} if entry else value)
            elif known[name]["type"] == "policy_map":
                rows |= _fund_policies(entry, value, where)
            else:
                rows[name] = _CONVERTERS[known[name]["type"]](value, known[name])
        except _ImpossibleError as error:
            shown = "empty" if value in (None, "") else repr(value)
            raise InputError(f"The setting {key} cannot be {shown}", str(error), file=where) from None
    return rows


def from_assignments(assignments: Iterable[str]) -> dict[str, str]:
    """The settings of `--set KEY=VALUE`. Lists and mappings may be written as in sfdr.yml."""
    given: dict[str, Any] = {}
    for assignment in assignments:
        name, equals, text = (part.strip() for part in assignment.partition("="))
        if not equals:
            raise InputError(f"{assignment!r} has no value", "Write KEY=VALUE, such as pai_method=esa.", file="--set")
        try:
            if is_yaml := text.startswith(("[", "{")):
                yaml_limits.check(text, "--set")
            given[name] = yaml.load(text, yaml.BaseLoader) if is_yaml else text
        except yaml.YAMLError:
            remedy = "Write a list as a,b and a mapping as {evic: [msci]}."
            raise InputError(f"The value of {name} cannot be read", remedy, file="--set") from None
    return validate(given, "--set")


def stored(connection: DuckDBPyConnection, origin: str) -> dict[str, str]:
    return dict(connection.execute("select name, value from raw.settings where origin = ?", [origin]).fetchall())


def replace(connection: DuckDBPyConnection, origin: str, rows: Mapping[str, str]) -> bool:
    """Make `rows` the settings of that origin, and say whether that changed anything."""
    if stored(connection, origin) == rows:
        return False
    connection.execute("delete from raw.settings where origin = ?", [origin])
    for name, value in sorted(rows.items()):
        connection.execute("insert into raw.settings values (?, ?, ?)", [name, value, origin])
    return True


def defaults() -> dict[str, str]:
    return {name: row["default_value"] for name, row in definitions().items()}


def in_force(connection: DuckDBPyConnection) -> dict[str, str]:
    return defaults() | stored(connection, "file") | stored(connection, "override")


def check_sources(connection: DuckDBPyConnection) -> None:
    """Refuse a misspelt source. A firm's mappings may add sources, so this can only follow their load."""
    loaded = connection.execute("select source from raw.vendor_mappings union select source from raw.loads").fetchall()
    known = {"plain", "edgar", "sbti", "eet", *defaults()["source_priority"].split(",")}
    known |= {row["source"] for row in seed("vendor_mappings")} | {source for (source,) in loaded}
    for name, value in in_force(connection).items():
        definition = definitions().get(name.partition(".")[0])
        if definition and definition["type"] in ("source_list", "source_map"):
            for source in _items(value):
                if source not in known:
                    remedy = f"{suggestion(source, known)}The sources are: {', '.join(sorted(known))}."
                    raise InputError(f"The setting {name} names {source}, which is no source", remedy)


def check_indicators(connection: DuckDBPyConnection) -> None:
    """Refuse a misspelt indicator. The firm may have its own, so this can only follow their load."""
    active = "where load_id in (select load_id from raw.loads where status = 'active')"
    own = connection.execute(f"select metric_id from raw.own_indicators {active}").fetchall()
    known = [*list_words("metric_list"), *(metric_id for (metric_id,) in own)]
    lists = connection.execute(f"""
        select 'fund_policies.' || portfolio_id || '.sustainability_indicators', sustainability_indicators
        from raw.fund_policies {active} qualify row_number() over (partition by portfolio_id order by load_id desc) = 1
    """).fetchall()
    for name, value in (dict(lists) | in_force(connection)).items():
        if name.endswith("sustainability_indicators"):
            for item in _items((value or "").replace(";", ",")):
                if item.lower() not in map(str.lower, known):
                    remedy = f"{suggestion(item, known)}An indicator of your own needs a row in own_indicators."
                    raise InputError(f"The setting {name} names {item}, which is no indicator", remedy)


def _items(value: Any) -> list[str]:
    parts = value if isinstance(value, list | tuple) else [] if value is None else [value]
    if any(isinstance(part, dict | list) for part in parts):
        raise _ImpossibleError("Give a list, such as [a, b].")
    items = (item.strip() for part in parts for item in str(part).split(","))
    return list(dict.fromkeys(item for item in items if item))


def _choice(value: Any, definition: Definition) -> str:
    word, choices = str(value).strip().lower(), definition["choices"].split()
    if word not in choices:
        raise _ImpossibleError(f"Choose one of: {', '.join(choices)}.")
    return word


def boolean(value: Any) -> bool | None:
    """What a word such as `yes` or `false` says, or None if it says neither."""
    return _BOOLEANS.get(str(value).strip().lower())


def _boolean(value: Any, _: Definition) -> str:
    if (truth := boolean(value)) is None:
        raise _ImpossibleError("Give true or false.")
    return str(truth).lower()


def _number(value: Any, definition: Definition) -> str:
    is_whole = definition["type"] == "integer"
    low, high = definition["minimum"] or "-inf", definition["maximum"] or "inf"
    try:
        number = float(str(value))
    except ValueError:
        number = math.nan
    if not (math.isfinite(number) and float(low) <= number <= float(high)) or (is_whole and not number.is_integer()):
        hint = " Shares are fractions: 25% is 0.25." if high == "1" else ""
        raise _ImpossibleError(f"Give a {'whole ' if is_whole else ''}number from {low} to {high}.{hint}")
    return str(int(number)) if number.is_integer() else repr(number)


def _date(value: Any, _: Definition) -> str:
    try:
        return date.fromisoformat(str(value).strip()).isoformat() if value else ""
    except ValueError:
        raise _ImpossibleError("Give a date as year-month-day, such as 2025-07-01.") from None


def _size(value: Any, _: Definition) -> str:
    match = re.fullmatch(r"([0-9]+(?:\.[0-9]+)?) ?([KMGT]I?B)", str(value).strip().upper())
    if not match or float(match[1]) * _BYTES[match[2]] < _SMALLEST_MEMORY_LIMIT:
        raise _ImpossibleError("Give a size of 100MB or more, such as 800MB or 4GB.")
    return match[1] + match[2].replace("I", "i")


def _indicator_list(value: Any, _: Definition) -> str:
    tables = {row["indicator_id"]: row["annex_table"] for row in seed("pai_metrics") if row["annex_table"] != "1"}
    chosen = list(dict.fromkeys(item.upper() for item in _items(value)))
    if unknown := [item for item in chosen if item not in tables]:
        raise _ImpossibleError(f"{unknown[0]} is no additional indicator. Choose from T2.1 to T2.22 and T3.1 to T3.24.")
    if {tables[item] for item in chosen} != {"2", "3"}:
        raise _ImpossibleError("Choose at least one indicator of Table 2 and one of Table 3, such as [T2.4, T3.9].")
    return ",".join(chosen)


def _source_list(value: Any, _: Definition | None = None) -> str:
    if not (sources := _items(value)):
        raise _ImpossibleError("Name at least one source, such as [plain, msci].")
    return ",".join(dict.fromkeys(source.lower() for source in sources))


def _source_map(name: str, value: Any) -> dict[str, str]:
    if value in (None, ""):
        return {}
    if not isinstance(value, dict):
        raise _ImpossibleError("Give fields with their sources, such as {evic: [trucost, msci]}.")
    fields = [row["field"] for row in seed("fields") if row["subject"] != "key"]
    for field in value:
        if field not in fields:
            raise _ImpossibleError(f"{field} is no field. {suggestion(str(field), fields)}See fields.csv in the seeds.")
    return {f"{name}.{field}": _source_list(sources) for field, sources in value.items()}


def list_words(kind: str) -> list[str]:
    """What a setting of that type may name."""
    metrics = seed("pai_metrics")
    if kind == "exclusion_list":
        flags = [row["field"] for row in seed("fields") if row["type"] == "flag" or row["code_list"] == "risk_level"]
        return [*flags, *(row["metric_id"] for row in metrics if row["kind"] in ("share", "covered_share")), "none"]
    shares = ["promotes_share", "sustainable_share", "environmental_share", "social_share"]
    ids = dict.fromkeys(row[column] for row in metrics for column in ("metric_id", "indicator_id"))
    return [*ids, *(shares if kind == "metric_list" else ["statement"]), "none"]


def _word_list(value: Any, definition: Definition) -> str:
    known = list_words(definition["type"])
    spelling = {item.lower(): item for item in known}
    if definition["type"] == "metric_list":  # check_indicators sees to these
        spelling |= {item: item for item in map(str.lower, _items(value)) if re.fullmatch(OWN_INDICATOR, item)}
    for item in _items(value):
        if item.lower() not in spelling:
            noun, remedy = "indicator", f"{definition['description']}."
            if definition["type"] == "exclusion_list":
                noun = "flag"
                remedy = "Name flag fields (is_excluded), flag metrics (T1.10) or risk fields (governance_risk)."
            raise _ImpossibleError(f"{item} is no {noun}. {suggestion(item, known)}{remedy}")
    return ",".join(dict.fromkeys(spelling[item.lower()] for item in _items(value)))


def _fund_policies(entry: str, value: Any, where: str) -> dict[str, str]:
    """`entry` is what follows the first dot of a flattened name, such as FUND.esg_best_quartile."""
    if flat := re.fullmatch(rf"(.+)\.pai_limits\.(.+?)(?:\.({'|'.join(_LEVEL_TESTS)}))?", entry):
        value = {flat[1]: {"pai_limits": {flat[2]: {flat[3]: value} if flat[3] else value}}}
    elif entry:
        fund, _, name = entry.rpartition(".")
        value = {entry: value} if isinstance(value, dict) and name != "pai_limits" else {fund: {name: value}}
    if value in (None, ""):
        return {}
    if not isinstance(value, dict) or not all(fund and isinstance(own, dict) for fund, own in value.items()):
        raise _ImpossibleError("Give funds with their settings, such as {FUND: {esg_best_quartile: 1}}.")
    rows: dict[str, str] = {}
    for fund, own in value.items():
        place, known = f"{where}, fund_policies of {fund}", (*OF_A_FUND, "pai_limits")
        if str(fund).upper() == "ENTITY":
            raise InputError("ENTITY has the firm's policy", "Give these directly under settings.", file=place)
        for name in own.keys() - set(known):
            remedy = f"{suggestion(str(name), known)}A fund can have: {', '.join(known)}."
            raise InputError(f"A fund cannot have its own {name}", remedy, file=place)
        given = validate({name: own[name] for name in own if name != "pai_limits"}, place)
        given |= _pai_limits(own.get("pai_limits") or {}, place)
        rows |= {f"fund_policies.{fund}.{name}": text for name, text in given.items()}
    return rows


def _pai_limits(limits: Any, where: str) -> dict[str, str]:
    """Only the shape is checked here. The build checks that each test suits its metric, as it must for a dbt var."""
    remedy = (
        f"Write them as {{T1.4: flag, T1.10: off, T1.13: {{below: 0.3}}}}. The tests are {', '.join(_LEVEL_TESTS)}."
    )
    if not isinstance(limits, dict):
        raise InputError("pai_limits has the wrong shape", remedy, file=where)
    rows: dict[str, str] = {}
    for metric, tests in limits.items():
        name = f"pai_limits.{metric}"
        if isinstance(tests, dict) and tests and tests.keys() <= set(_LEVEL_TESTS):
            any_number = {"type": "number", "minimum": "", "maximum": ""}
            rows |= {f"{name}.{test}": _number(level, any_number) for test, level in tests.items()}
        elif str(tests).lower() in ("flag", "off", "false"):
            rows[name] = str(tests).lower().replace("false", "off")
        else:
            raise InputError(f"The limit on {metric} cannot be {tests!r}", remedy, file=where)
    return rows


_CONVERTERS: dict[str, Callable[[Any, Definition], str]] = {
    "choice": _choice,
    "boolean": _boolean,
    "integer": _number,
    "number": _number,
    "date": _date,
    "size": _size,
    "indicator_list": _indicator_list,
    "source_list": _source_list,
    "exclusion_list": _word_list,
    "metric_list": _word_list,
    "pai_list": _word_list,
}
