"""Freezing a year's statement, with everything needed to show later how it was made."""

import json
from importlib.metadata import version
from typing import Any

from duckdb import DuckDBPyConnection

from sfdr_warehouse import settings
from sfdr_warehouse.building.pipeline import Run
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.marts import changes, country_sources, engagements, findings, providers
from sfdr_warehouse.marts.notices import EARLIER_YEARS
from sfdr_warehouse.store.database import columns_of, now, records, scalar

_ACTIVE = "load_id in (select load_id from raw.loads where status = 'active')"
_IS_RECOMPUTED = "not is_published and quarters = 4 and year between $1 - 5 and $1 - 1"
_RECOMPUTED_YEARS = f"""
    select coalesce(list(distinct year order by year), []) from marts.pai_statement
    where {_IS_RECOMPUTED} and is_selected
"""
# A fund that is looked through in March may have holdings of the December before.
_CONCERNS_YEARS = f"""
    {findings.UNWAIVED} and check_name not in ('incomplete_period', 'few_peers') and (
        coalesce(list_contains($1, year), true)
        or (portfolio_id, as_of_date) in (
            select (holder_id, holder_date) from interface.look_through_dates where list_contains($1, year(as_of_date))
        )
    )
"""


def publish(run: Run, year: int, restatement_reason: str | None) -> int:
    """Compute everything from raw, check, freeze and rebuild what reads the frozen rows. Gives the publication's id."""
    with run.stage.connect() as connection:
        _check_restatement(connection, year, restatement_reason)
    run.prepare()
    run.build(full_refresh=True)
    with run.stage.connect() as connection:
        _check_publishable(connection, year)
        publication_id = _freeze(connection, year, restatement_reason)
    # An ordinary build audits only ENTITY's last date. A dbt var would cost a second parse.
    selected = ["source:raw.published_statements+", "table_1_agrees_with_plain_sql"]
    run.run_dbt(["--select", *selected], {"SFDR_AUDIT": "all"})
    with run.stage.connect() as connection:
        changes.freeze(connection, year, publication_id)
        country_sources.freeze(connection, year, publication_id)
        providers.freeze(connection, year, publication_id)
        engagements.freeze(connection, year, publication_id)
    return publication_id


def _check_restatement(connection: DuckDBPyConnection, year: int, reason: str | None) -> None:
    when = scalar(connection, "select max(published_at) from raw.publications where year = ?", [year])
    loaded = f"select max(source_file) from raw.published_figures where year = ? and {_ACTIVE}"
    loaded += " and document is distinct from 'periodic'"
    # Only the firm's own figures are its statement. A fund's, from its annual report, are frozen as they stand.
    file = scalar(connection, f"{loaded} and portfolio_id = 'ENTITY'", [year])
    if (when or file) and reason is None:
        how = f"on {when:%Y-%m-%d}" if when else f"by other means, as {file} says"
        raise SfdrError(
            f"The statement for {year} was published {how}. To publish it anew, give --restate and a --reason; "
            "the earlier figures stay on record."
        )
    if reason is not None and not (when or scalar(connection, loaded, [year])):
        raise SfdrError(f"The statement for {year} was never published. Leave out --restate.")


def _check_publishable(connection: DuckDBPyConnection, year: int) -> None:
    query = "select coalesce(list(distinct year order by year), []) from interface.statement_computed"
    if year not in (years := scalar(connection, query)):
        others = f", or choose one of: {', '.join(map(str, years))}" if years else ""
        raise SfdrError(f"There is no statement for {year}. Load holdings for its quarter-ends{others}.")
    recomputed = scalar(connection, _RECOMPUTED_YEARS, [year])
    if lines := findings.describe(connection, "marts.data_checks", _CONCERNS_YEARS, [[year, *recomputed]]):
        start = f"The statement for {year} was not published, because these findings are open:"
        if recomputed:
            lines.append(
                f"Findings for {', '.join(map(str, recomputed))} count too, because the statement shows recomputed "
                "figures for that time. If others were published, load them as published_figures."
            )
        ending = f"{findings.HOW_TO_WAIVE} After `sfdr build`, {findings.HOW_TO_LIST}"
        raise SfdrError("\n".join([start, *lines, ending]))


def evidence(connection: DuckDBPyConnection, year: int, checked_years: list[int], fund: str | None = None) -> list[str]:
    """The settings, inputs, waivers and texts of a publication, as JSON. A fund's texts leave out other funds'."""
    inputs = f"""
        select load_id, kind, source, source_file, sha256, options, row_count, is_made_up
        from raw.loads join raw.load_files using (load_id) where {_ACTIVE} order by load_id
    """

    def rows(table: str, years: list[int], portfolios: list[str] | None) -> list[dict[str, Any]]:
        query = f"""
            from raw.{table} where {_ACTIVE} and coalesce(list_contains($1, year), true)
                and coalesce(list_contains($2::varchar[], portfolio_id), true)
            order by load_id, source_row
        """
        return records(connection, query, [years, portfolios])

    parts = [
        dict(connection.execute("select name, value from marts.settings order by 1").fetchall())
        if fund
        else settings.in_force(connection),
        records(connection, inputs),
        rows("waivers", checked_years, None),
        rows("statement_texts", [year], [fund, "ENTITY"] if fund else None),
    ]
    return [json.dumps(part, ensure_ascii=False) for part in parts]


def _freeze(connection: DuckDBPyConnection, year: int, reason: str | None) -> int:
    publication_id = int(scalar(connection, "select coalesce(max(publication_id), 0) + 1 from raw.publications"))
    years = [year, *scalar(connection, _RECOMPUTED_YEARS, [year])]
    connection.execute(
        "insert into raw.publications values (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        [publication_id, year, now(), version("sfdr-warehouse"), reason, *evidence(connection, year, years)],
    )
    # The mart shows a published figure where there is one: right for the earlier years, wrong for a restated one.
    earlier = [f"max(value) filter (year = $1 - {years}) as {name}" for years, name in enumerate(EARLIER_YEARS, 1)]
    earlier.append(f"string_agg(year::varchar, ',' order by year) filter ({_IS_RECOMPUTED}) as recomputed_years")
    figures = "interface.statement_computed"
    if reason is None:
        figures = f"(from marts.pai_statement semi join {figures} using (portfolio_id, year, metric_id))"
    kept = columns_of(connection, "raw.published_statements")
    computed = [
        f"computed.{name}" for name in kept if name not in ("publication_id", "recomputed_years", *EARLIER_YEARS)
    ]
    connection.execute(
        f"""
        insert into raw.published_statements by name
        select $2 as publication_id, {", ".join(computed)}, earlier.* exclude (portfolio_id, metric_id)
        from {figures} as computed
        left join (
            select portfolio_id, metric_id, {", ".join(earlier)} from marts.pai_statement
            where is_published or quarters = 4 group by all
        ) as earlier using (portfolio_id, metric_id)
        where computed.year = $1
        """,
        [year, publication_id],
    )
    return publication_id
