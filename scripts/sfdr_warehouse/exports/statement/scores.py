"""What a country score is and where it came from, which Table 3 wants in the Explanation column."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts.lookup import Record, has_drifted
from sfdr_warehouse.project import seed
from sfdr_warehouse.store.database import records

_GOVERNANCE = "the World Bank's Worldwide Governance Indicator of {} (higher is better)"
_WORLD_BANK = {
    "income_inequality_score": "the World Bank's Gini index (0 to 100; higher is less equal)",
    "freedom_of_expression_score": _GOVERNANCE.format("voice and accountability"),
    "corruption_score": _GOVERNANCE.format("control of corruption"),
    "political_stability_score": _GOVERNANCE.format("political stability and absence of violence"),
    "rule_of_law_score": _GOVERNANCE.format("rule of law"),
}
_SOURCES = {"plain": "the firm's own files", "msci": "MSCI", "sustainalytics": "Sustainalytics", "trucost": "S&P"}

_SOURCES_USED = """
    with held as (
        select distinct
            basis, investee_id,
            case basis when 'statement' then make_date(year, 12, 31) else as_of_date end as as_of_date
        from (from marts.statement_positions where portfolio_id = $1 and net_value_eur is distinct from 0)
        join (from marts.pai_quarters where portfolio_id = $1 and year = $2 and metric_id = 'T1.15') using (as_of_date)
    )
    select
        field, source, count(distinct investee_id) as investees,
        min(year(data_date)) as first_year, max(year(data_date)) as last_year
    from marts.issuer_values join held using (basis, investee_id, as_of_date)
    where list_contains($3, field)
    group by all order by investees desc, source
"""


def describe_scores(
    connection: DuckDBPyConnection, portfolio: str, year: int, rows: Sequence[Record]
) -> dict[str, tuple[str, bool]]:
    """Metric -> the sentences, and whether they leave the scale for the firm to explain."""
    field_of = {metric["metric_id"]: metric["field"] for metric in seed("pai_metrics")}
    scores = [row for row in rows if row["unit"] == "score" and row["value"] is not None and row["coverage_share"] != 0]
    fields = [field_of[row["metric_id"]] for row in scores]
    used = records(connection, _SOURCES_USED, [portfolio, year, fields]) if fields else []
    described = {}
    for row, field in zip(scores, fields, strict=True):
        # Today's sources say nothing about a published figure that they no longer give.
        sources = [] if has_drifted(row) else [source for source in used if source["field"] == field]
        parts = [_part(source) for source in sources]
        text = f"The score is {'; and '.join(parts)}." if parts else ""
        if len(parts) > 1:
            text += " The sources' scores are averaged as given, without rescaling."
        is_known = bool(sources) and all(source["source"] == "world_bank" for source in sources)
        described[row["metric_id"]] = (text, not (is_known and field in _WORLD_BANK))
    return described


def _part(used: Record) -> str:
    field, source, count = used["field"], used["source"], used["investees"]
    name = f"the {field.replace('_', ' ')} from {_SOURCES.get(source, source)}"
    if source == "world_bank":
        name = _WORLD_BANK.get(field, name)
    years = " to ".join(map(str, sorted({used["first_year"], used["last_year"]})))
    return f"{name}, dated {years}, for {count} {'investee' if count == 1 else 'investees'}"
