"""Windows, macOS and shared drives, as far as their behaviour can be imitated here."""

import ntpath
import os
import sys
from pathlib import Path

from store_helpers import holdings

from sfdr_warehouse import paths
from sfdr_warehouse.project import version
from sfdr_warehouse.store.warehouse import staged, work_folder


def test_files_are_staged_with_the_rights_of_their_folder_or_of_what_they_replace(desk):
    umask = os.umask(0o002)
    try:
        desk.load("a.csv", holdings(1))
        assert desk.warehouse.stat().st_mode & 0o777 == 0o664
        desk.warehouse.chmod(0o600)
        with staged(desk.warehouse, print) as stage, paths.staging(desk.root) as folder:
            modes = [path.stat().st_mode & 0o777 for path in (stage.folder, folder, stage.path)]
    finally:
        os.umask(umask)
    assert modes == [0o775, 0o775, 0o600]


def test_a_file_on_another_drive_keeps_its_whole_path(monkeypatch):
    with monkeypatch.context() as windows:
        windows.setattr(os.path, "relpath", ntpath.relpath)
        found = [paths.relative(path, r"C:\in") for path in (r"D:\custody\a.csv", r"C:\in\a.csv")]
    assert found == [r"D:\custody\a.csv", "a.csv"]


def test_a_path_takes_the_disks_spelling_only_where_the_disk_ignores_case(desk, monkeypatch):
    path, typed = desk.write("Cafe\u0301.csv", ""), desk.root / "INPUTS" / "caf\u00e9.CSV"
    assert paths.as_on_disk(typed) == (path if typed.exists() else typed)
    with monkeypatch.context() as macos:
        macos.setattr(Path, "exists", lambda _: True)
        assert paths.as_on_disk(typed) == path


def test_a_tool_that_holds_the_file_on_windows_is_noticed_before_dbt_starts(desk, monkeypatch):
    def in_use(*_):
        raise PermissionError(13, "The process cannot access the file because it is being used by another process")

    desk.load("a.csv", holdings(1))
    monkeypatch.setattr(os, "rename", in_use)
    assert "open in another program" in desk.refused("build")
    assert not (work_folder(desk.warehouse) / "logs").exists()


def test_on_windows_a_file_that_a_duckdb_reader_holds_is_renamed_aside(desk, monkeypatch):
    """DuckDB opens with FILE_SHARE_DELETE, so its file can be renamed, but nothing can be moved onto it."""
    desk.load("a.csv", holdings(1))
    replace, aside = os.replace, work_folder(desk.warehouse) / "aside.duckdb"

    def as_windows(source, target):
        if target == desk.warehouse and target.exists():
            raise PermissionError(13, "Access is denied")
        replace(source, target)

    monkeypatch.setattr(os, "replace", as_windows)
    desk.load("a.csv", holdings(2))
    assert desk.in_force() == [("FUND", "2024-12-31", 2)] and not aside.exists()
    desk.warehouse.rename(aside)  # as a kill between the two renames leaves it
    desk.load("b.csv", holdings(3, "B"))
    assert len(desk.in_force()) == 2


def test_the_version_and_a_python_that_is_too_new(desk, monkeypatch):
    monkeypatch.setattr("sfdr_warehouse.cli._TOO_NEW", sys.version_info[:2])
    assert desk.run("--version") == f"sfdr-warehouse {version()}\n"
    assert "cannot run dbt-core" in desk.refused("loads")
