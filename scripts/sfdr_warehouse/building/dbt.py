"""dbt in a child process, so that it starts and parses while the files are still being loaded."""

import hashlib
import json
import os
import shutil
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.project import PROJECT_DIR
from sfdr_warehouse.store.warehouse import Stage


@dataclass(frozen=True)
class Node:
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


@dataclass(frozen=True)
class Artifacts:
    """dbt's own files. They stay until the next command that builds."""

    manifest: Path
    run_results: Path
    log: Path

    @classmethod
    def in_folder(cls, work: Path) -> Self:
        return cls(work / "target" / "manifest.json", work / "target" / "run_results.json", work / "logs" / "dbt.log")


def project_dir() -> Path:
    """SFDR_PROJECT_DIR names a dbt project to run in place of the packaged one, such as a firm's extended copy."""
    return Path(os.environ.get("SFDR_PROJECT_DIR") or PROJECT_DIR).resolve()


def project_hash() -> str:
    """Changes with any file that shapes a model."""
    root, digest = project_dir(), hashlib.sha256()
    paths = [path for folder in ("models", "macros", "seeds") for path in sorted((root / folder).rglob("*"))]
    for path in [root / "dbt_project.yml", *paths]:
        if path.is_file():
            digest.update(path.relative_to(root).as_posix().encode() + b"\0" + path.read_bytes() + b"\0")
    return digest.hexdigest()


class Dbt:
    """Call `parse` as early as can be, then `build` with the staged file closed."""

    def __init__(self, stage: Stage, target: str | None = None) -> None:
        self.artifacts = Artifacts.in_folder(stage.work)
        self.log = self.artifacts.log
        self._stage, self._target = stage, target
        self._console = stage.work / "logs" / "dbt-console.log"
        self._is_parsing = False
        self._saved_parse = stage.work / "target" / "partial_parse.msgpack"
        self._shared_parse: Path | None = None
        self._forget_other_project()
        self.artifacts.manifest.unlink(missing_ok=True)  # an earlier run's must not pass for this one's
        self.artifacts.run_results.unlink(missing_ok=True)
        shutil.rmtree(self.log.parent, ignore_errors=True)
        self.log.parent.mkdir()
        # A DBT_ variable meant for the user's other projects could divert this run.
        environment = {name: value for name, value in os.environ.items() if not _is_dbt_flag(name)}
        with self._console.open("wb") as console:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", "sfdr_warehouse.building.worker"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=console,
                cwd=stage.work,
                env=environment | {"DO_NOT_TRACK": "1", "PYTHONUTF8": "1"},
                encoding="utf-8",
            )

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._process.kill()
        with suppress(OSError):
            self._process.communicate()

    def parse(self, memory_limit: str) -> None:
        """Returns at once."""
        stage = self._stage
        # Relative paths keep the names of the user's folders out of dbt's Jinja and SQL.
        environment = {
            "SFDR_WAREHOUSE": stage.path.relative_to(stage.work).as_posix(),
            "SFDR_TEMP_DIR": stage.spill_folder.relative_to(stage.work).as_posix(),
            "SFDR_MEMORY_LIMIT": memory_limit,
            "SFDR_KEEPS_DATES": "true",  # see macros/refresh.sql
        }
        if folder := os.environ.get("SFDR_PARSE_CACHE"):
            parsed_for = [str(project_dir()), project_hash(), self._target, environment]
            self._shared_parse = Path(folder, hashlib.sha256(json.dumps(parsed_for).encode()).hexdigest())
            if self._shared_parse.exists() and not self._saved_parse.exists():
                shutil.copyfile(self._shared_parse, self._saved_parse)
        self._send(["parse", "--no-write-json"], environment)
        self._is_parsing = True

    def build(
        self, arguments: list[str], progress: Callable[[str], None], environment: dict[str, str] | None = None
    ) -> Outcome:
        if failure := self._await_parse(progress):
            return failure
        earlier = self._run_results()
        self._send(["build", "--exclude-resource-type", "unit_test", *arguments], environment or {})
        outcome = self._receive(progress)
        if earlier and (later := self._run_results()) and later != earlier:
            # A command may run dbt twice, and its record is of both runs.
            results = {result["unique_id"]: result for result in earlier["results"] + later["results"]}
            later |= {"results": [*results.values()], "elapsed_time": earlier["elapsed_time"] + later["elapsed_time"]}
            self.artifacts.run_results.write_text(json.dumps(later), encoding="utf-8")
        return outcome

    def _run_results(self) -> dict[str, Any]:
        path = self.artifacts.run_results
        return dict(json.loads(path.read_bytes())) if path.exists() else {}

    def call(self, step: str, arguments: list[str], progress: Callable[[str], None]) -> Outcome:
        """Run one of the worker's steps for Spark."""
        if failure := self._await_parse(progress):
            return failure
        self._request(call=step, arguments=arguments)
        return self._receive(progress)

    def _await_parse(self, progress: Callable[[str], None]) -> Outcome | None:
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
            *(("--target", self._target) if self._target else ()),
        ]
        self._request(arguments=arguments, environment=environment)

    def _request(self, **request: Any) -> None:
        assert self._process.stdin
        with suppress(BrokenPipeError):  # _receive reports a child that is gone
            self._process.stdin.write(json.dumps(request) + "\n")
            self._process.stdin.flush()

    def _receive(self, progress: Callable[[str], None]) -> Outcome:
        assert self._process.stdout
        while (line := self._process.stdout.readline()).endswith("\n"):
            message: dict[str, Any] = json.loads(line)
            if "started" not in message:
                return Outcome(**message | {"nodes": [Node(**node) for node in message["nodes"]]})
            progress(f"Building {message['index']} of {message['total']}: {message['started']}")
        raise SfdrError(
            f"dbt ended unexpectedly (status {self._process.wait()}), and {self._stage.shown_as} is as it was. "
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
