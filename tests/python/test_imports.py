"""Imports go one way."""

import ast
from pathlib import Path

import sfdr_warehouse

ROOT = Path(sfdr_warehouse.__file__).parent

# A package imports only from the lines below its own.
LAYERS = [
    "cli",
    "api starting demo fetching",
    "publishing_periodic",
    "publishing verifying explaining scenarios matching",
    "building exports report",
    "loading marts",
    "acceptance sources",
    "store reading config wording",
    "declarations",
    "settings own_fields formatting datasets",
    "yaml_limits",
    "delivery errors paths project",
]
DEPTH = {name: depth for depth, names in enumerate(LAYERS) for name in names.split()}


def imports():
    """(package, module imported), for those inside functions too."""
    for path in ROOT.rglob("*.py"):
        package = path.relative_to(ROOT).parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from ((package, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert not node.level, f"{path} has a relative import"
                yield from ((package, f"{node.module}.{alias.name}") for alias in node.names)


def test_a_package_imports_only_from_the_layers_below_it():
    edges = {(package, name.split(".")[1]) for package, name in imports() if name.startswith("sfdr_warehouse.")}
    assert ("cli", "api") in edges
    assert {(a, b) for a, b in edges if a != b and DEPTH[a] >= DEPTH[b]} == set()
    readers = {b for a, b in edges if a in ("exports", "explaining", "report")}
    assert "marts" in readers and "loading" not in readers


def test_dbt_and_great_expectations_each_stay_in_one_package():
    found = {(name.partition(".")[0], package) for package, name in imports()}
    assert {pair for pair in found if pair[0] in ("dbt", "great_expectations")} == {
        ("dbt", "building"),
        ("great_expectations", "acceptance"),
    }
