"""One build in a process of its own, timed from outside."""

import json
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

from sfdr_warehouse.store.warehouse import work_folder


@dataclass(frozen=True)
class Measure:
    seconds: float
    peak_mb: float
    model_seconds: dict[str, float]


def _resident_mb(process: psutil.Process) -> float:
    """Of the command and dbt's process together."""
    with suppress(psutil.Error):
        return float(sum(each.memory_info().rss for each in [process, *process.children(recursive=True)]) / 1e6)
    return 0


def measure(warehouse: Path, *arguments: str | Path) -> Measure:
    command = [sys.executable, "-m", "sfdr_warehouse.cli", *map(str, arguments), "--warehouse", str(warehouse)]
    output = warehouse.with_suffix(".txt")
    started, peak_mb = time.perf_counter(), 0.0
    with output.open("wb") as file:
        process = psutil.Popen(command, stdout=file, stderr=subprocess.STDOUT, cwd=warehouse.parent)
        while process.poll() is None:
            peak_mb = max(peak_mb, _resident_mb(process))
            time.sleep(0.1)
    seconds = time.perf_counter() - started
    if process.returncode:
        sys.exit(output.read_text(encoding="utf-8"))
    timings = work_folder(warehouse) / "logs" / "timings.json"
    return Measure(seconds, peak_mb, json.loads(timings.read_text(encoding="utf-8")))
