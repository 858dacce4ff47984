"""Freezing a year's statement, with everything needed to show later how it was made.

The checks and the SQL are in macros/publishing.sql, which a host's `dbt run-operation sfdr_publish` runs too.
"""

from duckdb import DuckDBPyConnection

from sfdr_warehouse import settings
from sfdr_warehouse.building.pipeline import Run
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.marts import findings
from sfdr_warehouse.marts.country_sources import SCORES
from sfdr_warehouse.marts.lookup import column
from sfdr_warehouse.project import INTERFACE, MARTS, RAW, publishing_sql, version
from sfdr_warehouse.store import sealing
from sfdr_warehouse.store.database import columns_of, has_table, literal, scalar


def publish(run: Run, year: int, restatement_reason: str | None, approved_by: str | None = None) -> int:
    """Compute everything from raw, check, freeze and rebuild what reads the frozen rows. Gives the publication's id."""
    with run.stage.connect() as connection:
        options = ("--restate and a --reason", "--restate")
        _refuse(connection, publishing_sql("conflict", RAW, year, restatement_reason, *options))
    run.prepare()
    run.build(full_refresh=True)
    with run.stage.connect() as connection:
        _refuse(connection, publishing_sql("absence", INTERFACE, year))
        recomputed = column(connection, publishing_sql("recomputed_years", MARTS, year))
        _check_findings(connection, year, recomputed)
        publication_id = _freeze(connection, year, recomputed, restatement_reason, approved_by)
    # An ordinary build audits only ENTITY's last date. A dbt var would cost a second parse.
    selected = ["source:raw.published_statements+", "table_1_agrees_with_plain_sql"]
    run.run_dbt(["--select", *selected], {"SFDR_AUDIT": "all"})
    return publication_id


def _refuse(connection: DuckDBPyConnection, query: str) -> None:
    if cause := scalar(connection, query):
        raise SfdrError(cause)


def _check_findings(connection: DuckDBPyConnection, year: int, recomputed: list[int]) -> None:
    condition = publishing_sql("is_stopped_by", INTERFACE, [year, *recomputed])
    if lines := findings.describe(connection, "marts.data_checks", condition):
        start = f"The statement for {year} was not published, because these findings are open:"
        if recomputed:
            lines.append(
                f"Findings for {', '.join(map(str, recomputed))} count too, because the statement shows recomputed "
                "figures for that time. If others were published, load them as published_figures."
            )
        ending = f"{findings.HOW_TO_WAIVE} After `sfdr build`, {findings.HOW_TO_LIST}"
        raise SfdrError("\n".join([start, *lines, ending]))


def _freeze(
    connection: DuckDBPyConnection, year: int, recomputed: list[int], reason: str | None, approved_by: str | None
) -> int:
    number = int(scalar(connection, "select coalesce(max(publication_id), 0) + 1 from raw.publications"))
    in_force = ", ".join(
        f"({literal(name)}, {literal(value)})" for name, value in settings.in_force(connection).items()
    )
    evidence = publishing_sql("evidence", RAW, f"(values {in_force}) as t(name, value)", year, [year, *recomputed])
    kept = columns_of(connection, "raw.published_statements")
    connection.execute(
        publishing_sql("freeze", RAW, MARTS, INTERFACE, number, year, reason, approved_by, version(), evidence, kept)
    )
    freeze_explanations(connection, number, year, is_restated=bool(reason))
    sealing.seal(connection, "publications", [number])
    return number


def freeze_explanations(connection: DuckDBPyConnection, number: int, year: int, *, is_restated: bool) -> None:
    shown = connection.execute(publishing_sql("shown", RAW, number)).fetchall()
    optional = ("pai_contributions", "engagement_counts", "statement_corrections")
    built = [mart for mart in optional if has_table(connection, "marts", mart)]
    connection.execute(publishing_sql("explanations", RAW, MARTS, number, year, is_restated, shown, SCORES, built))
