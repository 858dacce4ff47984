"""A copy of the example host project, and dbt run in it."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb

from sfdr_warehouse.project import PROJECT_DIR


class Host:
    def __init__(self, folder, package=PROJECT_DIR):
        self.folder = folder
        leftovers = shutil.ignore_patterns("dbt_packages", "package-lock.yml", "target", "logs", "*.duckdb")
        shutil.copytree(PROJECT_DIR / "examples" / "host", folder, ignore=leftovers, dirs_exist_ok=True)
        # What `dbt deps` makes of a local package.
        (folder / "dbt_packages").mkdir()
        (folder / "dbt_packages" / "sfdr_warehouse").symlink_to(package)

    def write(self, path, text):
        (self.folder / path).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / path).write_text(text, encoding="utf-8")

    def dbt(self, *arguments):
        self.process = subprocess.run(
            [Path(sys.executable).with_name("dbt"), *arguments, "--no-use-colors"],
            cwd=self.folder,
            env={name: value for name, value in os.environ.items() if not name.startswith("DBT_")},
            capture_output=True,
            encoding="utf-8",
        )
        return self.process

    def artifact(self, name):
        return json.loads((self.folder / "target" / f"{name}.json").read_text(encoding="utf-8"))

    def rows(self, query):
        with duckdb.connect(self.folder / "host.duckdb") as connection:
            return connection.execute(query).fetchall()
