import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from sfdr_warehouse.project import PROJECT_DIR


@pytest.fixture(scope="module")
def dbt(tmp_path_factory):
    """dbt(warehouse, *arguments) runs plain dbt in the project, and gives each node's result by name."""
    work = tmp_path_factory.mktemp("dbt")

    def run(warehouse, *arguments, is_refused=False):
        paths = ["--target-path", work / "target", "--log-path", work / "logs"]
        process = subprocess.run(
            [Path(sys.executable).with_name("dbt"), *arguments, *paths],
            cwd=PROJECT_DIR,
            env=os.environ | {"SFDR_WAREHOUSE": str(warehouse)},
            capture_output=True,
            encoding="utf-8",
        )
        run.printed = process.stdout
        assert process.returncode in ((2,) if is_refused else (0, 1)), process.stdout
        if is_refused:
            return None
        results = json.loads((work / "target" / "run_results.json").read_text(encoding="utf-8"))["results"]
        return {result["unique_id"]: result for result in results}

    run.target = work / "target"
    return run
