"""Where the dbt project is, and its seeds as Python sees them."""

import csv
import os
import re
from functools import cache
from pathlib import Path
from typing import Any

import jinja2

_PACKAGE = Path(__file__).resolve().parent

# A wheel carries the dbt project inside the package; a checkout has it at the root.
PROJECT_DIR = _PACKAGE / "dbt_project" if (_PACKAGE / "dbt_project").is_dir() else _PACKAGE.parents[1]


def project_dir() -> Path:
    """SFDR_PROJECT_DIR names a dbt project to run in place of the packaged one, such as a firm's extended copy."""
    return Path(os.environ.get("SFDR_PROJECT_DIR") or PROJECT_DIR).resolve()


@cache
def seed(name: str) -> list[dict[str, str]]:
    """The rows of a seed as text; a blank cell is the empty string."""
    [path] = (PROJECT_DIR / "seeds").glob(f"*/{name}.csv")
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def version() -> str:
    """Declared once, in dbt_project.yml, where dbt and the wheel's build read it too."""
    [found] = re.findall(r'^version: &version "(.+)"', (PROJECT_DIR / "dbt_project.yml").read_text("utf-8"), re.M)
    return str(found)


class Schema:
    """A schema's relations by name, as the publishing macros take them."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __getitem__(self, table: str) -> str:
        return f"{self._name}.{table}"


RAW, MARTS, INTERFACE = Schema("raw"), Schema("marts"), Schema("interface")


def publishing_sql(name: str, *arguments: object) -> str:
    """What the macro publication_<name> of macros/publishing.sql gives."""
    return str(_publishing_macros()[f"publication_{name}"](*arguments))


@cache
def _publishing_macros() -> dict[str, Any]:
    package: dict[str, Any] = {}  # the macros call each other by the package's name
    source = (PROJECT_DIR / "macros" / "publishing.sql").read_text(encoding="utf-8")
    package.update(vars(jinja2.Template(source).make_module({"sfdr_warehouse": package})))
    return package
