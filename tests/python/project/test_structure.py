"""What the manifest of the demo's build says of the project: its descriptions and its layers."""

import json
import re

import duckdb
import pytest

from sfdr_warehouse.building.artifacts import Artifacts
from sfdr_warehouse.project import PROJECT_DIR
from sfdr_warehouse.store.warehouse import work_folder

INTERMEDIATE = """
    extracts identity lines facts values investees estimates exposures pai changes carbon impact taxonomy sustainable
    names
"""
ORDER = [
    "staging",
    *(f"intermediate/{name}" for name in INTERMEDIATE.split()),
    *(
        f"marts/{name}"
        for name in ["positions", "pai", "carbon", "impact", "taxonomy", "sustainable", "names", "quality"]
    ),
    *("periods", "marts/periodic", "marts/eet", "findings", "marts/checks", "audit", "interface"),
]


@pytest.fixture(scope="module")
def models(demo_warehouse):
    """Every model by its id, with those that exist only in a host."""
    path = Artifacts.in_folder(work_folder(demo_warehouse)).manifest
    manifest = json.loads(path.read_text(encoding="utf-8"))
    nodes = [*manifest["nodes"].values(), *(node for each in manifest["disabled"].values() for node in each)]
    return {node["unique_id"]: node for node in nodes if node["resource_type"] == "model"}


def layer(model):
    return model["fqn"][1]


def folder(model):
    return layer(model) if layer(model) in ("staging", "interface") else "/".join(model["fqn"][1:-1])


def test_every_model_is_described_with_its_grain(models):
    assert models
    assert [model["name"] for model in models.values() if not re.search(r"[Oo]ne\s+row", model["description"])] == []


def test_a_folder_reads_only_those_before_it(models):
    reads = [
        (model, models[read]) for model in models.values() for read in model["depends_on"]["nodes"] if read in models
    ]
    assert reads
    assert [(a["name"], b["name"]) for a, b in reads if ORDER.index(folder(b)) > ORDER.index(folder(a))] == []


def test_only_marts_stand_in_the_marts_folder(models):
    marts = [model for model in models.values() if layer(model) == "marts"]
    assert [model["name"] for model in marts if not model["config"]["contract"]["enforced"]] == []


def test_each_formula_of_the_catalogue_has_its_line(demo_warehouse):
    with duckdb.connect(demo_warehouse, read_only=True) as connection:
        query = "select distinct formula from intermediate.int_metrics_by_method where kind != 'security_share'"
        query += " and not is_own"
        formulas = {formula for (formula,) in connection.execute(query).fetchall()}
        assert set(connection.table("intermediate.int_investees_measured").columns) == {"profile_key", *formulas}


def test_no_mart_names_a_raw_table_itself(models):
    marts = [model for model in models.values() if layer(model) == "marts"]
    assert [model["name"] for model in marts if re.search(r"\b(from|join)\s+raw\.", model["raw_code"])] == []


def test_python_names_no_staging_or_intermediate_model():
    named = re.compile(r"\b(stg_\w+__\w+|int_[a-z]+_\w+|(from|join) (staging|intermediate|seeds)\.)")
    package = PROJECT_DIR / "scripts" / "sfdr_warehouse"
    files = [*package.rglob("*.py"), *package.rglob("*.sql")]
    assert files
    assert [(path.name, found[0]) for path in files if (found := named.search(path.read_text(encoding="utf-8")))] == []
