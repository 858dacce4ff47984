"""dbt in a child process, so that it starts and parses while the files are still being loaded."""

import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path
from typing import Any, Self

import yaml

from sfdr_warehouse.building.artifacts import Artifacts
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.project import project_dir
from sfdr_warehouse.store.warehouse import Stage, work_folder

_FOLDERS = {
    "model-paths": ["models"],
    "macro-paths": ["macros"],
    "seed-paths": ["seeds"],
    "snapshot-paths": ["snapshots"],
    "packages-install-path": "dbt_packages",
}
_ENVIRONMENT_VARIABLE = re.compile(rb"""env_var\(\s*["'](\w+)""")


@dataclass(frozen=True)
class Node:
    unique_id: str
    name: str
    resource_type: str
    status: str
    message: str
    seconds: float


@dataclass(frozen=True)
class Outcome:
    is_success: bool
    error: str | None
    nodes: list[Node]
    result: Any = None


def project_hash() -> str:
    """Changes with any file, environment variable or engine that shapes a model or a test."""
    root, digest = project_dir(), hashlib.sha256()
    declared = {}
    with suppress(OSError, yaml.YAMLError, TypeError, ValueError):  # dbt will say what is wrong with it
        declared = dict(yaml.safe_load((root / "dbt_project.yml").read_bytes()))
    named = [declared.get(key) or default for key, default in _FOLDERS.items()]
    folders = [folder for each in named for folder in (each if isinstance(each, list) else [each])]
    paths = [path for folder in folders for path in sorted((root / str(folder)).rglob("*"))]
    for folder in declared.get("test-paths") or ["tests"]:
        paths += sorted(path for path in (root / str(folder)).rglob("*") if path.suffix in (".sql", ".yml", ".yaml"))
    variables: set[bytes] = set()
    for path in [root / "dbt_project.yml", root / ".dbtignore", *paths]:
        if path.is_file():
            content = path.read_bytes()
            digest.update(os.fsencode(Path(os.path.relpath(path, root)).as_posix()) + b"\0" + content + b"\0")
            variables.update(_ENVIRONMENT_VARIABLE.findall(content))
    values = [os.environ.get(name.decode()) for name in sorted(variables) if name != b"SFDR_WAREHOUSE"]
    digest.update(json.dumps([values, *map(version, ("dbt-core", "dbt-duckdb", "duckdb"))]).encode())
    return digest.hexdigest()


def borrow_parse(stage: Stage) -> None:
    """Give a rehearsal the parse of the last real build. dbt parses anew if it does not fit."""
    saved, target = work_folder(stage.warehouse) / "target", stage.work / "target"
    target.mkdir()
    with suppress(OSError):
        for path in [saved / "project-dir", saved / "partial_parse.msgpack", *saved.glob("manifest-*.json")]:
            shutil.copyfile(path, target / path.name)


class Dbt:
    """Call `parse` as early as can be, then `build` with the staged file closed. The child starts when first needed."""

    def __init__(self, stage: Stage, target: str) -> None:
        self.artifacts = Artifacts.in_folder(stage.work)
        self.log = self.artifacts.log
        self.memory_limit, self.threads = "", 0  # 0 leaves the threads to the profile
        self._stage, self._target = stage, target
        self._child: subprocess.Popen[str] | None = None
        self._is_parsing = self._has_parsed = False
        self._saved_parse = stage.work / "target" / "partial_parse.msgpack"
        self._shared_parse: Path | None = None
        self._forget_other_project()
        self.artifacts.clear()
        if stage.is_new:
            self._process()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._child:
            self._child.kill()
            with suppress(OSError):
                self._child.communicate()

    def _process(self) -> subprocess.Popen[str]:
        if self._child is None:
            # A DBT_ variable meant for the user's other projects could divert this run.
            environment = {name: value for name, value in os.environ.items() if not _is_dbt_flag(name)}
            with self.log.with_name("dbt-console.log").open("wb") as console:
                self._child = subprocess.Popen(
                    [sys.executable, "-P", "-m", "sfdr_warehouse.building.worker"],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=console,
                    cwd=self._stage.work,
                    env=environment | {"DO_NOT_TRACK": "1", "PYTHONUTF8": "1"},
                    encoding="utf-8",
                )
        return self._child

    def parse(self) -> None:
        """Returns at once. Set `memory_limit` first."""
        if self._has_parsed:
            return
        stage = self._stage
        # Relative paths keep the names of the user's folders out of dbt's Jinja and SQL.
        environment = {
            "SFDR_WAREHOUSE": stage.path.relative_to(stage.work).as_posix(),
            "SFDR_TEMP_DIR": stage.spill_folder.relative_to(stage.work).as_posix(),
            "SFDR_MEMORY_LIMIT": self.memory_limit,
            "SFDR_PRIVATE_COPY": "true",  # see macros/materializations.sql
        }
        if folder := os.environ.get("SFDR_PARSE_CACHE"):
            parsed_for = [str(project_dir()), project_hash(), self._target, environment]
            self._shared_parse = Path(folder, hashlib.sha256(json.dumps(parsed_for).encode()).hexdigest())
            if self._shared_parse.exists() and not self._saved_parse.exists():
                shutil.copyfile(self._shared_parse, self._saved_parse)
        self._send(["parse", "--no-write-json"], environment)
        self._is_parsing = self._has_parsed = True

    def build(
        self, arguments: list[str], progress: Callable[[str], None], environment: dict[str, str] | None = None
    ) -> Outcome:
        if failure := self._await_parse(progress):
            return failure
        earlier = self.artifacts.read_results()
        threads = ["--threads", str(self.threads)] if self.threads else []
        self._send(["build", "--exclude-resource-type", "unit_test", *threads, *arguments], environment or {})
        outcome = self._receive(progress)
        self.artifacts.add_earlier_run(earlier)
        return outcome

    def write_manifest(self, progress: Callable[[str], None]) -> Outcome:
        if failure := self._await_parse(progress):
            return failure
        self._send(["parse"], {})
        return self._receive(progress)

    def call(self, step: str, arguments: list[str], progress: Callable[[str], None]) -> Outcome:
        """Run one of the worker's steps for Spark."""
        if failure := self._await_parse(progress):
            return failure
        self._request(call=step, arguments=arguments)
        return self._receive(progress)

    def _await_parse(self, progress: Callable[[str], None]) -> Outcome | None:
        self.parse()
        if not self._is_parsing:
            return None
        progress("Starting dbt")
        self._is_parsing = False
        parsed = self._receive(progress)
        if parsed.is_success and self._shared_parse and not self._shared_parse.exists():
            with suppress(OSError):  # another build may be sharing its own
                shutil.copyfile(self._saved_parse, own := self._shared_parse.with_suffix(f".{os.getpid()}"))
                own.replace(self._shared_parse)
        return None if parsed.is_success else parsed

    def _send(self, arguments: list[str], environment: dict[str, str]) -> None:
        root = project_dir()
        arguments = [
            *arguments,
            *("--project-dir", str(root), "--profiles-dir", str(root / "profiles")),
            *("--target-path", str(self._stage.work / "target"), "--log-path", str(self.log.parent)),
            *("--log-level", "none", "--log-level-file", "debug", "--log-file-max-bytes", "0"),
            "--no-use-colors-file",
            "--no-send-anonymous-usage-stats",
            *("--target", self._target),  # always named, since dbt would parse anew if it came and went
        ]
        self._request(arguments=arguments, environment=environment)

    def _request(self, **request: Any) -> None:
        process = self._process()
        assert process.stdin
        with suppress(BrokenPipeError):  # _receive reports a child that is gone
            process.stdin.write(json.dumps(request) + "\n")
            process.stdin.flush()

    def _receive(self, progress: Callable[[str], None]) -> Outcome:
        process = self._process()
        assert process.stdout
        while (line := process.stdout.readline()).endswith("\n"):
            message: dict[str, Any] = json.loads(line)
            if "started" not in message:
                return Outcome(**message | {"nodes": [Node(**node) for node in message["nodes"]]})
            progress(f"Building {message['index']} of {message['total']}: {message['started']}")
        raise SfdrError(
            f"dbt ended unexpectedly (status {process.wait()}), and {self._stage.shown_as} is as it was. "
            f"If memory ran out, lower the setting memory_limit. See the logs in {self.log.parent}."
        )

    def _forget_other_project(self) -> None:
        """dbt's saved parse holds absolute paths, which are wrong once the installation has moved."""
        target = self._stage.work / "target"
        stamp = target / "project-dir"
        if not stamp.exists() or stamp.read_bytes() != bytes(project_dir()):
            shutil.rmtree(target, ignore_errors=True)
            target.mkdir()
            stamp.write_bytes(bytes(project_dir()))


def _is_dbt_flag(name: str) -> bool:
    return name.startswith("DBT_") and not name.startswith("DBT_ENV_")
