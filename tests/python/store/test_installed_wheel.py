"""The wheel, installed away from the checkout."""

import os
import subprocess
import sys
from pathlib import Path

import duckdb

import guide

REPOSITORY = Path(__file__).resolve().parents[3]


def test_the_guide_runs_from_a_wheel_and_writes_nothing_into_it(tmp_path):
    def run(*command, **options):
        result = subprocess.run(command, capture_output=True, text=True, **options)
        assert result.returncode == 0, result.stdout + result.stderr
        return result.stdout

    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, REPOSITORY)
    environment, empty = tmp_path / "environment", tmp_path / "empty"
    run(sys.executable, "-m", "venv", "--without-pip", environment)
    python = environment / "bin" / "python"
    run(sys.executable, "-m", "pip", "--python", python, "install", "--no-deps", "--no-index", *tmp_path.glob("*.whl"))
    [package] = environment.glob("lib/*/site-packages/sfdr_warehouse")
    # This lends the dependencies. The checkout stays out, because .pth files in a lent folder are not read.
    (package.parent / "dependencies.pth").write_text(str(Path(duckdb.__file__).parents[1]))
    assert not (package / "dbt_project" / "tests" / "python").exists()
    installed = {path: path.stat().st_mtime_ns for path in environment.rglob("*")}

    empty.mkdir()
    as_a_user = {"cwd": empty, "env": os.environ | {"PYTHONPATH": ""}}
    sample = "import pathlib, sfdr_warehouse.demo as demo; demo.write_demo(pathlib.Path('inputs'))"
    (empty / "inputs").mkdir()
    run(python, "-c", sample, **as_a_user)
    output = {command[0]: run(environment / "bin" / "sfdr", *command, **as_a_user) for command in guide.TO_THE_DRAFT}

    assert "Now run `sfdr build inputs`" in output["init"]
    assert "ENTITY" in output["build"]
    assert "Carbon footprint" in output["explain"]
    assert all(
        (empty / name).stat().st_size for name in ("marts/data_checks.csv", "report/index.html", "draft-2024.xlsx")
    )
    assert {path: path.stat().st_mtime_ns for path in environment.rglob("*")} == installed
    assert str(package) in (empty / ".sfdr" / "warehouse.duckdb" / "target" / "project-dir").read_text()
    with duckdb.connect(empty / "warehouse.duckdb", read_only=True) as connection:
        assert connection.execute("select count(value) > 1000 from marts.pai_snapshots").fetchall() == [(True,)]
        assert connection.execute("select count(*) from raw.delivery_checks where is_gross").fetchall() == [(0,)]
