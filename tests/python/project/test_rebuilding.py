"""A build runs only what a change reaches, and ends where a whole build would."""

import json
import re
import shutil
from pathlib import Path

import pytest

from comparing import unequal_marts
from sfdr_warehouse import settings
from sfdr_warehouse.building import selecting
from sfdr_warehouse.building.artifacts import Artifacts
from sfdr_warehouse.store.warehouse import work_folder

INPUTS = Path(__file__).parents[1] / "figures" / "cases" / "small-manager" / "inputs"


@pytest.fixture(scope="module")
def manifest(demo_warehouse):
    return Artifacts.in_folder(work_folder(demo_warehouse)).read_manifest()


def test_a_rebuild_runs_little_and_equals_a_whole_build(build, sfdr, tmp_path):
    folder = shutil.copytree(INPUTS, tmp_path / "inputs")
    warehouse = build(folder)
    first = shutil.copy(warehouse, tmp_path / "first.duckdb")
    (folder / "waivers.csv").write_text("check_name,reason\nlow_coverage,Made up\n")
    (folder / "commitments.csv").write_text("portfolio_id,minimum_sustainable\nGROWTH,0.9\n")
    (folder / "rules.csv").write_text(
        "portfolio_id,test,rule,field,operator,value\nGROWTH,promotes,Low,T1.3,below,99\n"
    )
    changed = ["--set", "esg_best_quartile=1", "--set", "considered_pais=T1.2", "--set", "strict=false"]
    build(folder, *changed, warehouse=warehouse)
    ran = json.loads((work_folder(warehouse) / "logs" / "timings.json").read_bytes())
    assert "no_input_errors" in ran and not {"int_positions_netted", "pai_snapshots", "carbon_footprint"} & set(ran)
    assert unequal_marts(first, warehouse)

    whole = shutil.copy(warehouse, tmp_path / "whole.duckdb")
    sfdr("build", "--full-refresh", *changed, "--warehouse", whole)
    assert unequal_marts(warehouse, whole) == []


def test_a_model_that_names_its_settings_reads_no_others(manifest):
    naming = [node for node in manifest["nodes"].values() if any(tag.startswith("setting_") for tag in node["tags"])]
    assert naming
    assert [node["name"] for node in naming if "setting_values" in node["raw_code"]] == []


def test_every_setting_but_the_memory_limit_reaches_more_than_the_readers_of_all(manifest):
    found = selecting.selectors(manifest, [selecting.SETTINGS + name for name in settings.definitions()])
    of_all = found["settings.memory_limit"]
    unread = {name for name in settings.definitions() if found[selecting.SETTINGS + name] == of_all}
    periodic = {name for name, each in settings.definitions().items() if each["topic"] == "periodic"}
    assert unread == {"memory_limit", *periodic} - {"claims_taxonomy_alignment"}  # which also reaches the EET


def test_what_is_taken_to_be_empty_stops_the_build_otherwise(manifest):
    [tagged] = [key for key, node in manifest["nodes"].items() if "empty_or_stops" in node["tags"]]
    assert manifest["nodes"]["test.sfdr_warehouse.no_input_errors"]["depends_on"]["nodes"] == [tagged]


def test_the_loads_are_only_looked_up_for_a_row(manifest):
    """A load alone selects nothing. A model that lists loads needs the tag `always`."""
    for node in manifest["nodes"].values():
        if node["name"] != "stg_firm__loads" and "always" not in node["tags"]:
            read = r"(\w+) \{\{ (?:ref\('stg_firm__loads'\)|input_table\('loads'\))"
            assert set(re.findall(read, node["raw_code"])) <= {"join"}, node["name"]


def test_a_source_outside_raw_and_a_model_tagged_always_run_every_time():
    source = {"schema": "own", "identifier": "notes", "source_name": "own", "name": "notes"}
    project = {"sources": {"a": source}, "nodes": {"b": {"name": "clock", "tags": ["always"]}}}
    assert selecting.selectors(project, ["notes"]) == {"notes": [], "always": ["source:own.notes+", "clock+"]}
