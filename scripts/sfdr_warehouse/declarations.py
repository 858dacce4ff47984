"""The raw tables, as models/staging/_sources.yml declares them for dbt and Python alike, and their fields."""

from functools import cache
from typing import Any

import yaml

from sfdr_warehouse import own_fields, settings
from sfdr_warehouse.project import PROJECT_DIR, seed

Declaration = dict[str, Any]

# These say how other files are read, so they land before them.
EXPLAINING_KINDS = ("own_fields", "vendor_mappings", "code_words")

_LINEAGE = {
    "load_id": {"type": "integer", "required": True},
    "source_file": {"required": True},
    "source_row": {"type": "integer", "required": True},
}


@cache
def _document() -> Any:
    text = (PROJECT_DIR / "models" / "staging" / "_sources.yml").read_text(encoding="utf-8")
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def shared(name: str) -> Any:
    """What the declarations have in common: `sql_types`, `setting_types` or `lists`."""
    return _document()["models"][0]["config"]["meta"][name]


@cache
def tables() -> dict[str, Declaration]:
    return {
        table["name"]: _completed(table["config"]["meta"])
        for source in _document()["sources"]
        for table in source["tables"]
    }


def _completed(table: Declaration) -> Declaration:
    own = {name: _setting_column(name) for name in settings.OF_A_FUND if table.get("has_fund_settings")}
    return {"layout": "plain", "source": "plain", "one_of": list(own)} | table | {"columns": table["columns"] | own}


def _setting_column(name: str) -> Declaration:
    setting = settings.definitions()[name]
    if setting["choices"]:
        return {"words": setting["choices"].split()}
    if setting["maximum"]:
        kind = "share" if (setting["type"], setting["maximum"]) == ("number", "1") else setting["type"]
        return {"type": kind, "range": [setting["minimum"], setting["maximum"]]}
    return {"type": shared("setting_types").get(setting["type"], "verbatim")}


def stored_columns(table: str) -> dict[str, tuple[str, bool]]:
    """Each column's type in SQL, and whether every row has a value."""
    declared, types = tables()[table], shared("sql_types")
    columns = ({} if declared["layout"] == "record" else _LINEAGE) | declared["columns"]
    return {
        name: (types.get(column.get("type"), "varchar"), column.get("required", "constant" in column))
        for name, column in columns.items()
        if column.get("stored", True)
    }


def fields() -> dict[str, dict[str, str]]:
    """The columns that a plain wide input can have."""
    own = own_fields.known()
    return built_in_fields() | own if own else built_in_fields()


@cache
def built_in_fields() -> dict[str, dict[str, str]]:
    """The rows of fields.csv, and three fund-level fields per metric."""
    number = {"subject": "fund", "type": "number", "code_list": "", "minimum": "", "maximum": ""}
    share = number | {"unit": "share", "minimum": "0", "maximum": "1"}
    implied = []
    for metric in seed("pai_metrics"):
        name = metric["metric_id"].lower().replace(".", "_")
        # A pay gap is a share that may be negative.
        figure = share | {"minimum": "-1"} if metric["unit"] == "share" else number | {"unit": metric["unit"]}
        implied += [figure | {"field": name}, *(share | {"field": name + end} for end in ("_coverage", "_eligible"))]
    return {row["field"]: row for row in (*implied, *seed("fields"))}
