"""Great Expectations in a child process, which starts at the first call and ends with this one.

It keeps a global context and imports pyspark wherever that is installed. A program that calls our API must get neither.
"""

import atexit
import json
import os
import subprocess
import sys
import threading
from contextlib import suppress
from functools import cache
from typing import Any

from sfdr_warehouse.errors import SfdrError

_ONE_AT_A_TIME = threading.Lock()


def call(function: str, *arguments: Any) -> Any:
    """Run a function of `expectations.py`. Arguments and result pass as JSON."""
    with _ONE_AT_A_TIME:
        process = _process(os.getpid())
        assert process.stdin and process.stdout
        line = ""
        try:
            with suppress(BrokenPipeError):
                print(json.dumps([function, arguments], default=str), file=process.stdin, flush=True)
            line = process.stdout.readline()
        finally:
            if not line:  # its late reply must not answer the next call
                _end(process)
                _process.cache_clear()
    if not line:
        raise SfdrError("Great Expectations ended unexpectedly. If memory ran out, lower the setting memory_limit.")
    reply = json.loads(line)
    if "fault" in reply:
        raise RuntimeError(reply["fault"])
    return reply["result"]


@cache
def _process(parent: int) -> subprocess.Popen[str]:
    """One for each parent, since a fork must not share the pipes."""
    process = subprocess.Popen(
        [sys.executable, "-P", "-W", "ignore", "-m", "sfdr_warehouse.acceptance.worker"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=os.environ | {"GX_ANALYTICS_ENABLED": "false"},
        encoding="utf-8",
    )
    atexit.register(_end, process)
    return process


def _end(process: subprocess.Popen[str]) -> None:
    with suppress(OSError), process:
        process.kill()
