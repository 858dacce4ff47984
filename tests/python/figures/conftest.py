"""Builds each book once for all workers, from the scenarios of the tests that were selected."""

import os

import pytest
from figure_inputs import DEFAULTS, RATES, Row
from figure_warehouse import Marts, Warehouse, prefixed, write_files
from filelock import FileLock

ENGINE = ("--target", os.environ["FIGURES_TARGET"]) if "FIGURES_TARGET" in os.environ else ()


def pytest_configure(config):
    config.addinivalue_line("markers", "scenario(scenario): the made-up inputs of a test of the figures")


def scenario_of(item):
    mark = item.get_closest_marker("scenario")
    return mark and mark.args[0]


@pytest.fixture(scope="session")
def prefixes(request):
    scenarios = dict.fromkeys(filter(None, map(scenario_of, request.session.items)))
    return {scenario: f"S{number}~" for number, scenario in enumerate(scenarios)}


@pytest.fixture(scope="session")
def open_book(prefixes, sfdr, tmp_path_factory):
    base = tmp_path_factory.getbasetemp()
    base = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    opened = {}

    def rows_of(book):
        yield from (*RATES, *book.rules)
        for scenario, prefix in prefixes.items():
            if scenario.book is book:
                yield from (Row(file, prefixed(cells, prefix)) for file, cells in scenario.rows)

    def open_book(book):
        folder = base / f"figures-{book.name}"
        path, failure = folder / "warehouse.duckdb", folder / "failure.txt"
        if book not in opened:
            with FileLock(f"{folder}.lock"):
                if not folder.exists():
                    inputs = write_files(folder / "inputs", rows_of(book), book.settings)
                    # Every scenario also tries the audit of Table 1.
                    options = ("--warehouse", path, *ENGINE)
                    result = sfdr("build", inputs, *options, env={"SFDR_AUDIT": "all"}, check=False)
                    if result.returncode:
                        failure.write_text(result.stdout + result.stderr, encoding="utf-8")
            if failure.exists():
                pytest.fail(failure.read_text(encoding="utf-8"), pytrace=False)
            opened[book] = Warehouse(path)
        return opened[book]

    yield open_book
    for warehouse in opened.values():
        warehouse.connection.close()


@pytest.fixture
def marts(request, prefixes, open_book):
    scenario = scenario_of(request.node)
    if ENGINE and scenario.book is not DEFAULTS:
        pytest.skip("on Spark only the default settings are tried, since each build takes minutes")
    return Marts(open_book(scenario.book), prefixes[scenario])
