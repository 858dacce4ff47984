"""`sfdr verify` on a published warehouse that other processes have damaged."""

import json
import os
import subprocess
import sys

import pytest
from store_helpers import STAND_IN, Desk, holdings

from sfdr_warehouse import api
from sfdr_warehouse.declarations import tables
from sfdr_warehouse.project import PROJECT_DIR, RAW, publishing_sql, version

AS_RELEASED = """
    update raw.format set version = 2; update raw.publications set product_version = '0.1.0';
    alter table raw.publications drop checksum; alter table raw.publications drop input_checksums;
    alter table raw.publications drop approved_by;"""


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    """2024 was published, restated with an approver, and has had a load since."""
    desk = Desk(tmp_path_factory.mktemp("published"))
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SFDR_PROJECT_DIR", str(STAND_IN))
        desk.load("a.csv", holdings(40))
        api.publish(2024, warehouse=desk.warehouse)
        desk.load("a.csv", holdings(50))
        desk.run("publish", "--year", 2024, "--restate", "--reason", "A price", "--approved-by", " O'Made-up ")
        desk.load("a.csv", holdings(60))
    return desk.content()


@pytest.fixture
def desk(desk, published):
    desk.warehouse.write_bytes(published)
    return desk


def edit(desk, statements):
    script = "import duckdb, sys; duckdb.connect(sys.argv[1]).execute(sys.argv[2]).close()"
    subprocess.run([sys.executable, "-c", script, desk.warehouse, statements], check=True)


def test_an_untouched_record_verifies_with_its_approver_and_version(desk, sfdr):
    result = json.loads(sfdr("verify", "--json", "--warehouse", desk.warehouse).stdout)
    found = [(each["approved_by"], each["product_version"], each["has_checksum"]) for each in result["publications"]]
    assert result["is_intact"] and found == [(None, version(), True), ("O'Made-up", version(), True)]


@pytest.mark.parametrize(
    "share, cause", [(0, "is empty"), (1e-6, "does not begin"), (0.002, "cut"), (0.6, "cut short")]
)
def test_a_file_that_is_cut_short(desk, sfdr, share, cause):
    os.truncate(desk.warehouse, int(len(desk.content()) * share))
    result = sfdr("verify", "--warehouse", desk.warehouse, check=False)
    assert result.returncode == 1 and cause in result.stderr and "Restore" in result.stderr


def test_a_file_with_a_few_bytes_overwritten(desk):
    content = bytearray(desk.content())
    content[20_000::262_144] = bytes(byte ^ 1 for byte in content[20_000::262_144])
    desk.warehouse.write_bytes(content)
    assert "damaged" in desk.refused("verify")


@pytest.mark.parametrize(
    "statements, cause",
    [
        ("update raw.published_statements set value = value + 1e-12 where publication_id = 1", "1 of the statement"),
        ("update raw.publications set approved_by = 'Another' where publication_id = 2", "was edited"),
        ("update raw.publications set checksum = null where publication_id = 2", "lost its checksum"),
        ("insert into raw.published_sources (publication_id, portfolio_id, metric_id) values (2, 'F', 'T')", "edited"),
        ("delete from raw.published_statements where publication_id = 2", "lost its figures"),
        ("delete from raw.publications where publication_id = 2", "was deleted"),
        (
            "delete from raw.publications where reason is null; delete from raw.published_statements where value = 40",
            "deleted",
        ),
        ("update raw.holdings set market_value = 1 where load_id = 1", "in raw.holdings"),
        ("update marts.pai_statement set value = 1", "sfdr build --full-refresh"),
        (AS_RELEASED + "update raw.published_statements set value = 1", "compare raw.published_statements"),
        (AS_RELEASED + "delete from raw.loads where load_id = 1", "loads that are gone"),
    ],
)
def test_an_edit_after_publication_is_one_problem(desk, statements, cause):
    edit(desk, statements)
    [problem] = api.verify(warehouse=desk.warehouse).problems
    assert cause in problem.cause + problem.remedy
    assert problem.cause in " ".join(desk.refused("verify").split())


def test_a_column_that_a_later_version_adds_changes_no_checksum(desk):
    edit(
        desk,
        "".join(f"alter table raw.{t} add later text;" for t in ("publications", "published_statements", "holdings")),
    )
    assert api.verify(warehouse=desk.warehouse).is_intact


def test_a_publication_of_an_earlier_release_verifies_as_far_as_it_can(desk):
    edit(desk, AS_RELEASED)
    assert " ".join(desk.run("verify").split()).count("before checksums were kept") == 2


def test_every_frozen_table_is_under_a_checksum_and_kept_in_a_host():
    frozen = [name for name, each in tables().items() if each["layout"] == "record" and name.startswith("published_")]
    statement, periodic = (
        publishing_sql("checksum", RAW, name, 1) for name in ("publications", "periodic_publications")
    )
    kept = (PROJECT_DIR / "macros" / "host" / "record.sql").read_text(encoding="utf-8")
    assert [name for name in frozen if name not in periodic and not (name in statement and name in kept)] == []
