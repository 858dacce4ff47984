"""The warehouse file under faults, and in other formats."""

import errno
import os
import subprocess
import sys
from contextlib import contextmanager
from subprocess import PIPE

import duckdb
import pytest
from store_helpers import holdings

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.store import database, replacing, warehouse

resource = pytest.importorskip("resource")


def test_a_bad_file_takes_the_good_ones_with_it(desk):
    desk.load("a.csv", holdings(1))
    desk.write("b.csv", holdings(2, "B"))
    desk.write("c.csv", holdings(3, "C") + "C,2024-12-31,S2,much,EUR\n")
    assert "c.csv, row 3" in desk.refused("load", desk.inputs)
    assert not (warehouse.work_folder(desk.warehouse) / "stage").exists()


@pytest.mark.parametrize("room", [0.5, 1.01], ids=["while copying", "while writing"])
def test_a_full_disk_leaves_the_warehouse_whole(desk, room):
    desk.load("a.csv", holdings(1))
    before = desk.content()
    path = desk.write("b.csv", holdings(2, "B") + "".join(f"B,2024-12-31,X{n * 7919},{n},EUR\n" for n in range(60_000)))
    limit = int(len(before) * room)
    result = subprocess.run(
        [sys.executable, "-m", "sfdr_warehouse.cli", "load", path, "--warehouse", desk.warehouse],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)),
        capture_output=True,
        text=True,
    )
    assert result.returncode == 1
    assert "disk has room" in result.stderr
    assert "Traceback" not in result.stderr
    assert desk.content() == before
    desk.load("b.csv", holdings(2, "B"))
    assert desk.statuses() == ["active", "active"]


@pytest.mark.parametrize("call", ["fsync", "replace"])
def test_a_kill_while_saving_leaves_the_warehouse_whole(desk, call):
    desk.load("a.csv", holdings(1))
    before, path = desk.content(), desk.write("a.csv", holdings(2))
    script = f"import os; os.{call} = lambda *_: os.kill(os.getpid(), 9); from sfdr_warehouse.cli import main; main()"
    assert subprocess.run([sys.executable, "-c", script, "load", path, "--warehouse", desk.warehouse]).returncode == -9
    assert desk.content() == before
    desk.run("load", path)
    assert desk.in_force() == [("FUND", "2024-12-31", 2)]


def write_and_crash(path):
    script = "import duckdb, os, sys; c = duckdb.connect(sys.argv[1]); "
    script += "c.execute('create table mine as select 42'); os._exit(0)"
    subprocess.run([sys.executable, "-c", script, path], check=True)
    log = path.with_name(path.name + ".wal")
    assert log.exists()
    return log


def test_a_log_left_by_another_program_is_taken_in(desk, monkeypatch):
    desk.load("a.csv", holdings(1))
    log, path, replace = write_and_crash(desk.warehouse), desk.write("a.csv", holdings(2)), os.replace

    def refuse_the_last_step(source, target):
        if target == desk.warehouse:
            raise OSError(errno.ENOSPC, "No space left on device")
        replace(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(os, "replace", refuse_the_last_step)
        assert "No space left" in desk.refused("load", path)
    assert log.exists()
    desk.run("load", path)
    assert not log.exists()
    assert desk.column("from mine") == [42]


def test_a_write_by_another_program_during_a_run_is_not_overwritten(desk):
    desk.load("a.csv", holdings(1))
    with pytest.raises(Exception, match="Another program"), warehouse.staged(desk.warehouse, print) as stage:
        write_and_crash(desk.warehouse)
        stage.commit()
    assert desk.column("from mine") == [42]


@contextmanager
def tool(path, *, read_only):
    """A SQL client in a process of its own. Gives a function that runs a statement there."""
    script = f"""
import duckdb, os, sys
connection = duckdb.connect(sys.argv[1], read_only={read_only})
for statement in sys.stdin:
    print(connection.execute(statement).fetchall(), flush=True)
os._exit(0)  # as a client that is killed, it leaves its log
"""
    with subprocess.Popen([sys.executable, "-c", script, path], stdin=PIPE, stdout=PIPE, text=True) as process:

        def run(statement):
            print(statement, file=process.stdin, flush=True)
            return process.stdout.readline().strip()

        assert run("select 1") == "[(1,)]"
        yield run


def test_a_tool_that_reads_blocks_nothing(desk):
    desk.load("a.csv", holdings(1))
    with tool(desk.warehouse, read_only=True) as run:
        desk.load("a.csv", holdings(2))
        assert run("select market_value from raw.holdings") == "[(1.0,)]"
    assert desk.in_force() == [("FUND", "2024-12-31", 2)]


def test_a_file_that_a_tool_may_write_is_not_replaced_so_its_log_stays_its_own(desk):
    desk.load("a.csv", holdings(1))
    path = desk.write("b.csv", holdings(2, "B"))
    with tool(desk.warehouse, read_only=False) as run:
        assert "a.csv" in desk.run("loads")
        assert "connect read-only" in desk.refused("load", path)
        run("insert into raw.holdings select * replace ('MINE' as portfolio_id) from raw.holdings")
        run("delete from raw.holdings where portfolio_id = 'MINE'")
    desk.run("load", path)
    assert desk.in_force() == [("B", "2024-12-31", 2), ("FUND", "2024-12-31", 1)]


def test_a_tool_that_connects_for_writing_during_a_run_stops_it(desk):
    desk.load("a.csv", holdings(1))
    inode = desk.warehouse.stat().st_ino
    with (
        warehouse.staged(desk.warehouse, print) as stage,
        tool(desk.warehouse, read_only=False),
        pytest.raises(SfdrError, match="open for writing"),
    ):
        stage.commit()
    assert desk.warehouse.stat().st_ino == inode


def test_no_writer_gets_in_between_the_check_and_the_swap(desk):
    desk.load("a.csv", holdings(1))
    script = "import duckdb, sys; duckdb.connect(sys.argv[1])"
    with replacing.writers_kept_out(desk.warehouse):
        result = subprocess.run([sys.executable, "-c", script, desk.warehouse], capture_output=True, text=True)
    assert "lock" in result.stderr


def test_a_connection_for_writing_in_the_same_process_counts_too(desk):
    desk.load("a.csv", holdings(1))
    with duckdb.connect(desk.warehouse):
        assert "open for writing" in desk.refused("load", desk.write("a.csv", holdings(2)))


@pytest.mark.parametrize("path", ["final?/w.duckdb", "final/why?.duckdb"])
def test_a_question_mark_in_the_path_is_refused_before_anything_is_made(desk, path):
    desk.warehouse = desk.root / path
    assert "question mark" in desk.refused("load", desk.write("a.csv", holdings(1)))
    assert not desk.warehouse.parent.exists()


def test_a_second_writer_gives_up_in_the_end(desk, monkeypatch):
    monkeypatch.setattr(warehouse, "LOCK_WAIT_SECONDS", 0)
    with warehouse.staged(desk.warehouse, print):
        assert "still changing" in desk.refused("load", desk.write("a.csv", holdings(1)))


def test_an_older_format_is_migrated_step_by_step_and_a_newer_one_refused(desk, monkeypatch):
    desk.load("a.csv", holdings(1))
    version, before = database.FORMAT_VERSION, desk.content()
    with monkeypatch.context() as later_release:
        later_release.setattr(database, "FORMAT_VERSION", version + 2)
        steps = {version: "create table raw.added (n integer)", version + 1: "insert into raw.added values (7)"}
        later_release.setattr(database, "MIGRATIONS", steps)
        assert "a.csv" in desk.run("loads")
        assert desk.content() == before
        desk.run("load", desk.inputs / "a.csv")
    assert desk.query("from raw.format, raw.added") == [(version + 2, 7)]
    assert desk.statuses() == ["active"]
    for command in (["loads"], ["load", desk.inputs], ["build"], ["unload", 1]):
        assert "Upgrade sfdr-warehouse" in desk.refused(*command)


def test_a_file_that_is_not_a_warehouse_is_left_alone(desk):
    path = desk.write("a.csv", holdings(1))
    with duckdb.connect(desk.warehouse) as connection:
        connection.execute("create table theirs as select 1")
    assert "not an sfdr warehouse" in desk.refused("load", path)
    desk.warehouse = path
    assert "not a DuckDB file" in desk.refused("load", path)


def test_the_file_keeps_its_old_storage_format_its_mode_and_its_link(desk):
    desk.load("a.csv", holdings(1))
    target, desk.warehouse = desk.warehouse, desk.root / "link.duckdb"
    target.chmod(0o640)
    desk.warehouse.symlink_to(target)
    desk.load("a.csv", holdings(2))
    assert desk.warehouse.is_symlink()
    assert target.stat().st_mode & 0o777 == 0o640
    assert desk.column("select tags['storage_version'] from duckdb_databases() where not internal") == ["v1.2.0+"]


@pytest.mark.parametrize(
    "name", ["raw.duckdb", "raw.old.duckdb", "marts.2026.duckdb", "q4.final.duckdb", "it's {{ 1 }}.db"]
)
def test_any_name_serves_for_the_warehouse(desk, name):
    desk.warehouse = desk.root / name
    desk.load("[red]a.csv", holdings(1, "[bold]:smile:"))
    assert "[red]a.csv holdings 1 [bold]:smile:" in " ".join(desk.run("loads").split())
