"""The example host, from its tables to a published statement, and the command line on its file."""

import json
import shutil

import duckdb
import openpyxl
import pytest

from hosting import Host
from sfdr_warehouse import api, marts
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.project import version

FOOTPRINT = "from analytics_sfdr_marts.pai_statement where portfolio_id = 'ENTITY' and metric_id = 'T1.2'"


def publish(host, **arguments):
    return host.dbt("run-operation", "sfdr_publish", "--args", json.dumps({"year": 2024} | arguments))


@pytest.fixture(scope="module")
def host(tmp_path_factory):
    """Published, and then built afresh from holdings that have changed. `said` has each step's output."""
    host = Host(tmp_path_factory.mktemp("host"))
    assert host.dbt("build", "--vars", "{sfdr_audit: all}").returncode == 0, host.process.stdout[-1500:]
    host.said = {"build": host.process.stdout}
    [(host.footprint,)] = host.rows(f"select value {FOOTPRINT}")
    host.rows("update analytics_sfdr_marts.data_checks set is_waived = false where check_name = 'fund_opaque'")
    host.said["open findings"] = publish(host).stdout
    host.rows("update analytics_sfdr_marts.data_checks set is_waived = true where check_name = 'fund_opaque'")
    assert publish(host, approved_by="The board's chair").returncode == 0, host.process.stdout
    host.said["before the next build"] = publish(host, reason="Too soon").stdout

    host.write("models/stg_research.sql", "select * replace (2 * evic as evic) from {{ ref('issuer_data') }}")
    assert host.dbt("build", "--full-refresh").returncode == 0, host.process.stdout[-1500:]
    host.said["again"] = publish(host).stdout
    host.said["unaudited"] = publish(host, reason="New data").stdout
    host.file = host.folder / "host.duckdb"
    return host


@pytest.mark.parametrize(
    "step, cause",
    [
        ("open findings", "fund_opaque"),
        ("before the next build", "Run `dbt build`"),
        ("again", "To publish it anew, give a reason"),
        ("unaudited", "Table 1 has not been audited"),
    ],
)
def test_publishing_is_refused(host, step, cause):
    assert cause in host.said[step]


def test_the_record_survives_a_full_refresh_and_new_data(host):
    [(value, recomputed, number)] = host.rows(f"select value, recomputed_value, publication_id {FOOTPRINT}")
    assert (value, number) == (host.footprint, 1) and recomputed < value
    [row] = host.rows(
        "select product_version, approved_by, waivers, texts from analytics_sfdr_record.sfdr_publications"
    )
    assert row[:2] == (version(), "The board's chair")
    assert "fund_opaque" in row[2] and "Made-up Asset Management" in row[3]
    assert host.rows("from analytics_sfdr_record.sfdr_published_sources where metric_id = 'T1.15'")


def test_the_command_line_reads_the_hosts_file_and_leaves_it_alone(host, sfdr, tmp_path):
    before = host.file.read_bytes()

    def run(*arguments, check=True):
        result = sfdr(*arguments, "--warehouse", host.file, cwd=tmp_path, check=check)
        return result.stdout + result.stderr

    said = " ".join(run("export", "statement", "--year", 2024, "--out", "s.xlsx").split())
    assert "draft" not in said and "sfdr_publish --args '{year: 2024, reason: TEXT}'" in said
    cells = [cell for sheet in openpyxl.load_workbook(tmp_path / "s.xlsx") for row in sheet.values for cell in row]
    assert "Made-up Asset Management" in str(cells) and pytest.approx(host.footprint) in cells
    assert "stg_research" in run("explain", "ENTITY", "T1.2", "--year", 2024)
    run("report")
    run("export", "marts", "--mart", "pai_statement")
    assert (tmp_path / "report" / "index.html").exists() and (tmp_path / "marts" / "pai_statement.parquet").exists()
    assert json.loads(sfdr("--schema", "analytics", "verify", "--json", "--warehouse", host.file).stdout)["is_intact"]
    assert "sfdr_publish" in run("publish", "--year", 2024, check=False)
    assert host.file.read_bytes() == before


def test_verify_finds_an_edit_of_the_hosts_record(host, tmp_path):
    with duckdb.connect(copy := shutil.copy(host.file, tmp_path)) as connection:
        connection.execute("update analytics_sfdr_record.sfdr_published_statements set value = 1 where value > 1")
    assert ["was edited" in problem.cause for problem in api.verify(warehouse=copy).problems] == [True]


def test_of_two_targets_in_one_file_one_must_be_named(host, tmp_path, monkeypatch):
    copy = tmp_path / host.file.name
    with duckdb.connect(shutil.copy(host.file, copy)) as connection:
        connection.execute("""
            create view other as select * replace (replace(schema_name, 'analytics', 'dev') as schema_name)
            from analytics_sfdr_interface.sfdr_relations""")
    with pytest.raises(SfdrError, match=r"several schemas.*dev_sfdr_marts"), marts.connect(copy, print):
        pass
    monkeypatch.setenv("SFDR_SCHEMA", "analytics_sfdr_marts")
    with marts.connect(copy, print) as connection:
        assert connection.execute("from marts.pai_statement").fetchall()


def test_a_project_wide_materialization_is_noticed_at_the_start(host, tmp_path):
    assert "+materialized" not in host.said["build"]
    other = Host(tmp_path)
    project = (tmp_path / "dbt_project.yml").read_text(encoding="utf-8")
    other.write("dbt_project.yml", project + "\nmodels:\n  +materialized: view\n")
    printed = other.dbt("seed", "--select", "waivers").stdout
    assert printed.index("models: {host: {+materialized: view}}") < printed.index("START seed")
