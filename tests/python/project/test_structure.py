"""What the manifest of the demo's build says of the project: its descriptions and its layers."""

import json
import re

import pytest

from sfdr_warehouse.building.artifacts import Artifacts
from sfdr_warehouse.project import PROJECT_DIR
from sfdr_warehouse.store.warehouse import work_folder


@pytest.fixture(scope="module")
def models(demo_warehouse):
    """Every model by its id, with those that exist only in a host."""
    path = Artifacts.in_folder(work_folder(demo_warehouse)).manifest
    manifest = json.loads(path.read_text(encoding="utf-8"))
    nodes = [*manifest["nodes"].values(), *(node for each in manifest["disabled"].values() for node in each)]
    return {node["unique_id"]: node for node in nodes if node["resource_type"] == "model"}


def layer(model):
    return model["fqn"][1]


def test_every_staging_and_intermediate_model_is_described_with_its_grain(models):
    inner = [model for model in models.values() if layer(model) in ("staging", "intermediate", "interface")]
    assert inner
    assert [model["name"] for model in inner if not re.search(r"One\s+row", model["description"])] == []


@pytest.mark.parametrize(
    "reader, allowed",
    [
        ("staging", {"source", "seed", "staging"}),
        ("intermediate", {"source", "seed", "staging", "intermediate"}),
        ("marts", {"seed", "staging", "intermediate", "marts"}),
        ("interface", {"seed", "staging", "intermediate", "marts"}),
    ],
)
def test_a_layer_reads_only_what_comes_before_it(models, reader, allowed):
    reads = [
        (model["name"], read, layer(models[read]) if read in models else read.partition(".")[0])
        for model in models.values()
        if layer(model) == reader
        for read in model["depends_on"]["nodes"]
    ]
    assert reads
    assert [(name, read) for name, read, kind in reads if kind not in allowed] == []


def test_no_mart_names_a_raw_table_itself(models):
    marts = [model for model in models.values() if layer(model) == "marts"]
    assert [model["name"] for model in marts if re.search(r"\b(from|join)\s+raw\.", model["raw_code"])] == []


def test_python_names_no_staging_or_intermediate_model():
    named = re.compile(r"\b(stg_\w+__\w+|int_[a-z]+_\w+|(from|join) (staging|intermediate|seeds)\.)")
    package = PROJECT_DIR / "scripts" / "sfdr_warehouse"
    files = [*package.rglob("*.py"), *package.rglob("*.sql")]
    assert files
    assert [(path.name, found[0]) for path in files if (found := named.search(path.read_text(encoding="utf-8")))] == []
