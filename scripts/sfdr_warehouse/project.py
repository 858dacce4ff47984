"""Where the dbt project is, and its seeds as Python sees them."""

import csv
import os
from functools import cache
from pathlib import Path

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
