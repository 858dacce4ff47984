"""The one routine that writes every output."""

import subprocess
import sys

from sfdr_warehouse.store.outputs import replacing

KILLED = """
import os, sys, pathlib
from sfdr_warehouse.store.outputs import replacing
with replacing(pathlib.Path(sys.argv[1])) as path:
    path.write_text("half")
    os._exit(9)
"""


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def test_what_a_killed_export_left_is_cleared_by_the_next(tmp_path):
    (tmp_path / "a.csv").write_text("earlier")
    subprocess.run([sys.executable, "-c", KILLED, tmp_path / "a.csv"])
    (tmp_path / ".sfdr-new-0123abcd").mkdir()  # an earlier release took no lock
    assert len(names(tmp_path)) == 4 and (tmp_path / "a.csv").read_text() == "earlier"
    with replacing(tmp_path / "b.csv") as path:
        path.write_text("new")
    assert names(tmp_path) == [".sfdr-outputs", "a.csv", "b.csv"]


def test_an_export_that_is_still_running_is_left_alone(tmp_path):
    with replacing(tmp_path / "a.csv") as first:
        first.write_text("a")
        with replacing(tmp_path / "b.csv") as second:
            second.write_text("b")
    assert [(tmp_path / name).read_text() for name in ("a.csv", "b.csv")] == ["a", "b"]
