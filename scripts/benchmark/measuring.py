"""One build in a process of its own, timed from outside."""

import json
import os
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

from compare.checkouts import THIS, Checkout
from sfdr_warehouse.store.warehouse import work_folder


@dataclass(frozen=True)
class Measure:
    seconds: float
    cpu_seconds: float
    peak_mb: float
    model_seconds: dict[str, float]


def _resident_mb(process: psutil.Process) -> float:
    """Of the command and dbt's process together."""
    with suppress(psutil.Error):
        return float(sum(each.memory_info().rss for each in [process, *process.children(recursive=True)]) / 1e6)
    return 0


def _children_cpu_seconds() -> float:
    times = os.times()
    return times.children_user + times.children_system


def measure(warehouse: Path, *arguments: str | Path, checkout: Checkout = THIS) -> Measure:
    command = [str(checkout.python), "-m", "sfdr_warehouse.cli", *map(str, arguments), "--warehouse", str(warehouse)]
    output = warehouse.with_suffix(".txt")
    environment = {name: value for name, value in os.environ.items() if name != "SFDR_PARSE_CACHE"}
    started, cpu_before, peak_mb = time.perf_counter(), _children_cpu_seconds(), 0.0
    with output.open("wb") as file:
        process = psutil.Popen(command, stdout=file, stderr=subprocess.STDOUT, cwd=warehouse.parent, env=environment)
        while process.poll() is None:
            peak_mb = max(peak_mb, _resident_mb(process))
            time.sleep(0.05)
    seconds, cpu_seconds = time.perf_counter() - started, _children_cpu_seconds() - cpu_before
    if process.returncode:
        sys.exit(output.read_text(encoding="utf-8"))
    timings = work_folder(warehouse) / "logs" / "timings.json"
    return Measure(seconds, cpu_seconds, peak_mb, json.loads(timings.read_text(encoding="utf-8")))
