"""What the user should know of a statement's standing, and the next step."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts.lookup import Record, column, listed
from sfdr_warehouse.store.database import records
from sfdr_warehouse.store.hosted import is_hosted

EARLIER_YEARS = ("prior_value", *(f"value_{years}_years_before" for years in range(2, 6)))
_MOST_NAMED = 6

_DRIFTED = """
    select year, count(*) as figures, list(distinct portfolio_id order by portfolio_id) as portfolios,
        bool_or(publication_id is not null or portfolio_id = 'ENTITY') as is_statement
    from marts.pai_statement_drift
    where has_drifted and year = coalesce($1, year) and coalesce(list_contains($2::varchar[], portfolio_id), true)
    group by year order by year
"""
_OUTDATED_YEARS = " union ".join(
    f"""
    select earlier.year from marts.pai_statement as frozen
    join marts.pai_statement as earlier using (portfolio_id, metric_id)
    where portfolio_id = $1 and frozen.year = $2 and earlier.year = $2 - {back} and frozen.is_selected
        and frozen.publication_id is not null and (earlier.is_published or earlier.quarters = 4)
        and frozen.{name} is distinct from earlier.value
    """
    for back, name in enumerate(EARLIER_YEARS, 1)
)


def drift(
    connection: DuckDBPyConnection, year: int | None = None, portfolios: Sequence[str] | None = None
) -> list[str]:
    """A notice for each year with published figures that today's inputs no longer give."""
    notices = []
    for row in records(connection, _DRIFTED, [year, portfolios]):
        names = ", ".join(row["portfolios"][:_MOST_NAMED])
        names += f" and {more:,} more" if (more := len(row["portfolios"][_MOST_NAMED:])) else ""
        # A fund's figure from elsewhere is no reason to call the firm's first statement a restatement.
        remedy = f"; {_publishing(connection, row['year'], anew=True)} replaces them" if row["is_statement"] else ""
        notices.append(
            f"The published figures for {row['year']} stand, but {row['figures']:,} of them would differ today "
            f"({names}). marts.pai_statement_drift compares them{remedy}."
        )
    return notices


def periodic_drift(connection: DuckDBPyConnection) -> list[str]:
    query = """
        select year, list(portfolio_id order by portfolio_id) from marts.periodic_reports
        where has_drifted group by year order by year
    """
    return [
        f"The published periodic reports for {year} stand, but would differ today ({listed(funds)}). "
        f"marts.periodic_figures compares them; `sfdr publish --periodic --year {year} --portfolio ID --restate "
        "--reason TEXT` replaces one."
        for year, funds in connection.execute(query).fetchall()
    ]


def statement_warnings(
    connection: DuckDBPyConnection, portfolio_id: str, year: int, rows: Sequence[Record]
) -> list[str]:
    warnings = drift(connection, year, [portfolio_id])
    if years := sorted(column(connection, _OUTDATED_YEARS, [portfolio_id, year])):
        warnings.append(
            f"The earlier years are shown as they stood at publication, and the figures for {listed(years)} were "
            f"loaded or changed since. {_publishing(connection, year, anew=True)} takes them in."
        )
    if 0 < (quarters := max(row["quarters"] or 0 for row in rows)) < rows[0].get("quarters_in_period", 4):
        warnings.append(f"The figures rest on only {quarters} of the four quarter-ends.")
    return warnings


def how_to_end_draft(connection: DuckDBPyConnection, year: int, rows: Sequence[Record]) -> str:
    if any(row["quarters"] for row in rows):
        return f"It says that it is a draft until {_publishing(connection, year)} has frozen the figures."
    absent = [row["metric_id"] for row in rows if not row["is_published"]]
    return (
        f"It says that it is a draft, because {year} has no holdings and the published figures leave out "
        f"{listed(absent)}. Add them to the file of published figures."
    )


def _publishing(connection: DuckDBPyConnection, year: int, *, anew: bool = False) -> str:
    if is_hosted(connection):
        arguments = f"{{year: {year}{', reason: TEXT' if anew else ''}}}"
        return f"`dbt run-operation sfdr_publish --args '{arguments}'`, followed by `dbt build`,"
    return f"`sfdr publish --year {year}{' --restate --reason TEXT' if anew else ''}`"
