"""Builds and publications, on a stand-in dbt project."""

import json
import shutil
import subprocess
import sys
import time
from hashlib import sha256

import duckdb
from store_helpers import STAND_IN, Desk, holdings

from sfdr_warehouse.store.warehouse import work_folder

HOSTILE = "O'Neil; {{ boom() }} {% if"


def start(desk, *arguments):
    command = [sys.executable, "-m", "sfdr_warehouse.cli", *arguments, "--warehouse", desk.warehouse]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)


def wait_until(condition):
    deadline = time.monotonic() + 90
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)


def test_hostile_names_an_open_reader_and_a_failed_test(desk):
    desk = Desk(desk.root / HOSTILE)
    desk.load(f"{HOSTILE}.csv", holdings(5, HOSTILE))
    with duckdb.connect(desk.warehouse, read_only=True) as reader:
        output = desk.run("build", "--set", "pai_method=datia")
        assert reader.execute("select count(*) from raw.holdings").fetchall() == [(1,)]
    assert f"{HOSTILE} has a small line at 2024-12-31 ({HOSTILE}.csv, row 2)" in output
    assert "Settings: pai_method=datia" in output
    assert "older" not in desk.run("loads")

    with duckdb.connect(shutil.copy(desk.warehouse, desk.root / "renamed.duckdb"), read_only=True) as renamed:
        assert renamed.execute("select portfolio_id, origin from marts.lines").fetchall() == [
            (HOSTILE, "warehouse.raw.holdings")
        ]
    assert desk.column("select comment from duckdb_views() where view_name = 'lines'") == [
        "The holdings of the active loads"
    ]
    assert desk.column("select comment from duckdb_columns() where table_name = 'lines' and comment > ''") == [
        "The line's value"
    ]

    desk.write("short.csv", holdings(-1, "SHORT"))
    message = desk.refused("build", desk.inputs)
    assert "small_line: SHORT has a small line at 2024-12-31 (short.csv, row 2)" in message
    assert "no_blocking_findings" in (work_folder(desk.warehouse) / "logs" / "dbt.log").read_text(encoding="utf-8")
    assert "marts are older than the loads" in desk.run("load", desk.inputs)


def test_a_killed_build_takes_dbt_with_it_and_the_waiting_one_goes_on(desk):
    desk.load("../first.csv", holdings(100))
    before = desk.content()
    desk.write("endless.csv", holdings(100, "ENDLESS"))
    log = work_folder(desk.warehouse) / "logs" / "dbt.log"
    with start(desk, "build", desk.inputs) as first:
        try:
            wait_until(lambda: log.exists() and "as counted" in log.read_text(encoding="utf-8"))
            table = subprocess.check_output(["ps", "-A", "-o", "ppid=,pid="], text=True).splitlines()
            [child] = [line.split()[1] for line in table if line.split()[0] == str(first.pid)]
            second = start(desk, "build")
            assert "Waiting for it to finish" in second.stdout.readline()
            assert desk.content() == before
        finally:
            first.kill()
    wait_until(lambda: subprocess.run(["ps", "-o", "stat=", "-p", child], capture_output=True).stdout[:1] in b"Z")
    output, _ = second.communicate()
    assert second.returncode == 0, output
    assert desk.column("select portfolio_id from marts.lines") == ["FUND"]


def test_only_a_changed_project_refreshes_in_full_and_each_build_has_its_own_overrides(desk, monkeypatch):
    project = shutil.copytree(STAND_IN, desk.root / "project")
    monkeypatch.setenv("SFDR_PROJECT_DIR", str(project))
    monkeypatch.setenv("DBT_TARGET", "another_project")
    files = sorted(project.rglob("*"))
    desk.write("a.csv", holdings(100))
    desk.run("build", desk.inputs, "--strict")
    assert desk.query("from raw.settings") == [("strict", "true", "override")]
    desk.load("b.csv", holdings(100, "OTHER"))
    desk.run("build")
    assert desk.query("from raw.settings") == []
    assert len(desk.query("from marts.runs")) == 2
    with (project / "models" / "runs.sql").open("a") as model:
        model.write("-- changed\n")
    desk.run("build")
    assert len(desk.query("from marts.runs")) == 1
    assert sorted(project.rglob("*")) == files


def test_a_build_runs_what_a_change_reaches_and_accounts_for_the_rest(desk, monkeypatch):
    project = shutil.copytree(STAND_IN, desk.root / "project")
    monkeypatch.setenv("SFDR_PROJECT_DIR", str(project))
    target = work_folder(desk.warehouse) / "target"

    def ran():
        output = desk.run("build", desk.inputs)
        results = json.loads((target / "run_results.json").read_bytes())["results"]
        assert len(results) == 9 and {result["status"] for result in results} == {"success", "pass"}
        assert {result["unique_id"] for result in results} < {
            *json.loads((target / "manifest.json").read_bytes())["nodes"]
        }
        return output, {result["unique_id"].split(".")[2] for result in results if result["timing"]}

    desk.write("a.csv", holdings(5))
    assert len(ran()[1]) == 9
    output, nodes = ran()
    assert "FUND has a small line" in output and not nodes
    shutil.rmtree(target)
    assert not ran()[1]
    desk.write("waivers.csv", "check_name,year,reason\nsmall_line,2024,Just launched\n")
    output, nodes = ran()
    assert "Waived: 1" in output and "data_checks" in nodes and "lines" not in nodes

    with duckdb.connect(desk.warehouse) as connection:
        connection.execute("delete from marts.pai_statement")
    assert len(ran()[1]) == 9 and desk.column("select value from marts.pai_statement") == [5]
    (project / "tests" / "no_blocking_findings.sql").write_text("from {{ ref('data_checks') }}")
    assert "The build stopped" in desk.refused("build")


def test_a_build_without_holdings_is_refused(desk):
    desk.write("securities.csv", "security_id,asset_class\nS1,equity\n")
    assert "no holdings" in desk.refused("build", desk.inputs)


def test_publishing_refusing_and_restating(desk):
    statement = "select year, value, prior_value from marts.pai_statement where year > 2022 order by year"
    desk.write("sfdr.yml", "settings: {pai_method: datia}")
    for day in ("2022-12-31", "2023-03-31", "2023-06-30", "2023-09-30", "2023-12-31"):
        desk.write(f"{day}.csv", holdings(1, day=day))
    desk.write("held.csv", holdings(2, "HELD", day="2021-12-31"))
    desk.write("2024.csv", holdings(4))
    desk.run("load", desk.inputs)
    message = desk.refused("publish", "--year", 2024)
    assert "small line at 2024-12-31" in message
    assert "Findings for 2023 count too" in message
    assert "check_name and reason" in message
    assert "never published" in desk.refused("publish", "--year", 2024, "--restate", "--reason", "why")

    # 2023 is whole and stands beside 2024, which also looks through holdings of 2021. 2022 plays no part.
    waivers = "check_name,year,reason\nsmall_line,2024,Just launched\nsmall_line,2023,Seeded\nsmall_line,2020,Old\n"
    desk.load("waivers.csv", waivers)
    message = desk.refused("publish", "--year", 2024)
    assert "HELD has a small line at 2021-12-31" in message
    assert "2022-12-31" not in message
    desk.load("waivers.csv", waivers + "small_line,2021,Held\n")
    desk.run("publish", "--year", 2024)
    [record] = desk.query("select settings, inputs, waivers from raw.publications")
    settings, inputs, waivers = map(json.loads, record)
    assert settings["pai_method"] == "datia"
    assert sha256(holdings(4).encode()).hexdigest() in [item["sha256"] for item in inputs]
    assert [waiver["reason"] for waiver in waivers] == ["Just launched", "Seeded"]

    desk.load("2024.csv", holdings(40))
    assert "--restate" in desk.refused("publish", "--year", 2024)
    assert "go together" in desk.refused("publish", "--year", 2024, "--restate")
    desk.run("publish", "--year", 2024, "--restate", "--reason", "A wrong price")
    assert len(desk.query("from marts.runs")) == 1  # computed from raw, and not on top of the build before
    assert desk.query(statement) == [(2023, 4, 1), (2024, 40, 4)]
    kept = """select reason, value, prior_value, value_2_years_before, recomputed_years
        from raw.publications natural join raw.published_statements order by value"""
    assert desk.query(kept) == [(None, 4, 4, None, "2023"), ("A wrong price", 40, 4, None, "2023")]
