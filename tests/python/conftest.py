"""Fixtures that run the product as a user does."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from filelock import FileLock

for _name in [name for name in os.environ if name.startswith("SFDR_")]:
    del os.environ[_name]  # a developer's own warehouse must be out of the tests' reach
os.environ["SFDR_DEBUG"] = "1"  # so that a crash cannot pass for a refusal


@pytest.fixture(scope="session", autouse=True)
def parse_once(tmp_path_factory):
    """A new warehouse would otherwise spend a third of its build on parsing the same project again."""
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "parsed"
    folder.mkdir(exist_ok=True)
    os.environ["SFDR_PARSE_CACHE"] = str(folder)


def run_sfdr(*arguments, cwd=None, env=None, check=True):
    """Run the command line in a process of its own. With `check`, it must succeed."""
    result = subprocess.run(
        [sys.executable, "-m", "sfdr_warehouse.cli", *map(str, arguments)],
        cwd=cwd,
        env=os.environ | (env or {}),
        capture_output=True,
        encoding="utf-8",
    )
    assert "Traceback" not in result.stderr, result.stderr
    assert not check or result.returncode == 0, result.stdout + result.stderr
    return result


@pytest.fixture(scope="session")
def sfdr():
    """sfdr(*arguments, cwd=None, env=None, check=True) gives the finished process."""
    return run_sfdr


@pytest.fixture(scope="session")
def build(tmp_path_factory):
    """build(folder, *arguments) builds the folder and gives the warehouse: a new one, unless `warehouse` is given."""

    def build(folder, *arguments, warehouse=None):
        warehouse = warehouse or tmp_path_factory.mktemp("build") / "warehouse.duckdb"
        run_sfdr("build", folder, *arguments, "--warehouse", warehouse)
        return warehouse

    return build


@pytest.fixture(scope="session")
def demo_warehouse(tmp_path_factory):
    """The demo's warehouse, built once for all workers. Open it read-only, or copy it.

    Beside it are the folder demo with its inputs, and output.txt with what the command printed.
    """
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "shared-demo"
    folder.mkdir(exist_ok=True)
    output, failure = folder / "output.txt", folder / "failure.txt"
    with FileLock(folder / "lock"):
        if not output.exists() and not failure.exists():
            result = run_sfdr("demo", cwd=folder, check=False)
            (failure if result.returncode else output).write_text(result.stdout + result.stderr, encoding="utf-8")
    assert not failure.exists(), failure.read_text(encoding="utf-8")
    return folder / "warehouse.duckdb"


@pytest.fixture(scope="session")
def shared():
    """The folder of worked cases and publishers' files, which is not part of the repository."""
    folder = Path(__file__).resolve().parents[3] / "shared"
    if not folder.is_dir():
        pytest.skip("the folder of worked cases and publishers' files is absent")
    return folder
