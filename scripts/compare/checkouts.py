"""A version of the product that can be run: this one, or an earlier commit installed apart."""

import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from sfdr_warehouse.project import PROJECT_DIR

RELEASE = "8551702"
CACHE = PROJECT_DIR / "target" / "releases"


def run(*command: str | Path, cwd: Path) -> str:
    """What the command printed. If it fails, that is shown and the program ends."""
    # Each of these would point the command at another project or warehouse.
    diverting = ("DBT_", "SFDR_PROJECT_DIR", "SFDR_WAREHOUSE", "PYTHONPATH")
    environment = {name: value for name, value in os.environ.items() if not name.startswith(diverting)}
    result = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8")
    if result.returncode:
        sys.exit(f"{result.stdout}{result.stderr}\nThis failed in {cwd}: {' '.join(map(str, command))}")
    return result.stdout.strip()


@dataclass(frozen=True)
class Checkout:
    folder: Path
    python: Path
    commit: str = ""

    def sfdr(self, *arguments: str | Path, cwd: Path) -> None:
        run(self.python, "-m", "sfdr_warehouse.cli", *arguments, cwd=cwd)


THIS = Checkout(PROJECT_DIR, Path(sys.executable))


def earlier(against: str, cache: Path = CACHE) -> Checkout:
    """`against` is a commit, which is installed in the cache once, or a checkout that has its own .venv."""
    folder = Path(against).resolve()
    if (folder / "dbt_project.yml").exists():
        if not (folder / ".venv").exists():
            sys.exit(f"{folder} is not installed. Run `make install` there.")
        if run("git", "status", "--porcelain", "--untracked-files=no", cwd=folder):
            sys.exit(f"{folder} has changes that are not committed, so it does not stand for its commit.")
        commit = run("git", "rev-parse", "HEAD", cwd=folder)
    else:
        commit = run("git", "rev-parse", "--verify", f"{against}^{{commit}}", cwd=PROJECT_DIR)
        folder = cache.resolve() / commit / "checkout"
        if not (folder / ".venv" / "installed").exists():
            print(f"Installing {commit[:7]} in {folder}", flush=True)
            shutil.rmtree(folder, ignore_errors=True)
            run("git", "clone", "--quiet", "--no-checkout", PROJECT_DIR, folder, cwd=PROJECT_DIR)
            run("git", "checkout", "--quiet", commit, cwd=folder)
            run("make", "install", f"PYTHON={sys.executable}", cwd=folder)
    return Checkout(folder, folder / ".venv" / "bin" / "python", commit)
