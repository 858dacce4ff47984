"""The Python API and --json, on a stand-in dbt project."""

import json
from datetime import date

import pytest
from store_helpers import BARE, holdings

from sfdr_warehouse import api
from sfdr_warehouse.cli import main


@pytest.fixture
def run(desk, capfd):
    def run(*arguments, status=0):
        with pytest.raises(SystemExit) as ending:
            main([*map(str, arguments), "--json", "--warehouse", str(desk.warehouse)])
        printed = json.loads(capfd.readouterr().out)
        assert (ending.value.code, printed["ok"], printed["command"]) == (status, status == 0, arguments[0])
        return printed

    return run


def test_each_command_prints_one_object_and_dbts_files_are_kept(desk, run):
    def results(printed):
        with open(printed["dbt"]["run_results"]) as file, open(printed["dbt"]["manifest"]) as manifest:
            statuses = {result["unique_id"]: result["status"] for result in json.load(file)["results"]}
            assert statuses.keys() <= json.load(manifest)["nodes"].keys()
        return {name.rpartition(".")[2]: status for name, status in statuses.items()}

    path = desk.write("a.csv", holdings(100))
    assert run("load", path, "--dry-run")["is_dry_run"] and not desk.warehouse.exists()
    [landed] = run("load", path)["loads"]["landed"]
    assert (landed["source_file"], landed["kind"], landed["row_count"]) == ("a.csv", "holdings", 1)
    built = run("build", desk.inputs, "--set", "pai_method=datia")
    assert (built["loads"]["unchanged"], built["summary"]["settings"]["pai_method"]) == (["a.csv"], "datia")
    assert results(built)["no_blocking_findings"] == "pass"
    published = run("publish", "--year", 2024)
    assert (published["year"], published["publication_id"]) == (2024, 1)
    assert {"lines", "pai_statement"} <= results(published).keys()


def test_a_failure_is_one_object_too(desk, run, monkeypatch):
    path = desk.write("bare.csv", BARE)
    problems = run("load", path, status=1)["error"]["problems"]
    assert [(each["file"], each["option"]) for each in problems] == [
        ("bare.csv", option) for option in ("portfolio", "as_of", "currency")
    ]
    assert "no warehouse" in run("build", status=1)["error"]["message"]
    assert run("publish", "--year", "soon", status=2)["error"]["kind"] == "usage"
    monkeypatch.delenv("SFDR_DEBUG")
    for error, kind, status in ((KeyboardInterrupt, "interrupted", 130), (ZeroDivisionError, "fault", 1)):

        def fail(*_, error=error, **__):
            raise error

        monkeypatch.setattr(api, "load", fail)
        assert run("load", path, status=status)["error"]["kind"] == kind


def test_the_api_takes_python_values_and_prints_nothing(desk, capfd):
    path = str(desk.write("bare.csv", BARE))
    with pytest.raises(api.RefusedError) as refusal:
        api.load(path, warehouse=desk.warehouse, portfolio="P")
    assert [problem.option for problem in refusal.value.problems] == ["as_of", "currency"]
    with pytest.raises(api.SfdrError, match="Did you mean portfolio"):
        api.load(path, warehouse=desk.warehouse, portfolo="P")
    with pytest.raises(api.SfdrError, match="pai_method cannot be"):
        api.build(warehouse=desk.warehouse, settings={"pai_method": "mine"})
    result = api.load(path, warehouse=desk.warehouse, portfolio="P", as_of=date(2024, 12, 31), currency="EUR", nav=1e2)
    assert "no marts yet" in result.stale_notice
    assert desk.query("select portfolio_id, as_of_date, nav from raw.navs") == [("P", date(2024, 12, 31), 100)]
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize(
    ("function", "arguments", "words"),
    [
        (api.load, {"paths": iter([])}, "nothing to load"),
        (api.build, {"target": "sprak"}, "no target sprak"),
        (api.build, {"settings": {"additional_indicators": ("T2.4", "T3.9")}}, "no warehouse"),  # a tuple is a list
        (api.publish, {"year": "2024"}, "whole number"),
    ],
)
def test_the_api_checks_what_the_command_line_would(desk, function, arguments, words):
    with pytest.raises(api.SfdrError, match=words):
        function(warehouse=desk.warehouse, **arguments)
