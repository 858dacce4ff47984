"""Breaches of commitments and of the rules on funds' names, and the holdings behind them."""

from collections import defaultdict

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.marts.portfolios import by_portfolio
from sfdr_warehouse.store.database import has_table, records

RULES = {
    "promoting": "Minimum share that promotes the characteristics",
    "sustainable": "Minimum share of sustainable investments",
    "environmental": "Minimum share with an environmental objective",
    "social": "Minimum share with a social objective",
    "taxonomy": "Minimum share aligned with the EU Taxonomy",
    "taxonomy_ex_sovereigns": "Minimum share aligned with the EU Taxonomy, without sovereigns",
    "transitional": "Minimum share in transitional activities",
    "enabling": "Minimum share in enabling activities",
    "threshold": "The 80% that the fund's name needs",
    "exclusions": "The exclusions that the fund's name brings",
    "sustainable_minimum": "The sustainable share that the fund's name needs",
}
_MOST_EXPLAINED = 12

_OF_COMMITMENTS = """
    select portfolio_id, as_of_date, commitment as rule, kpi, actual_share, minimum_share,
        case when is_breached then 'breached' when not is_breached then 'met' else 'cannot_tell' end as status
    from marts.sustainable_commitments
"""
_OF_NAMES = """
    select portfolio_id, as_of_date, rule, actual_share, required_share as minimum_share, status
    from marts.fund_name_checks
"""
# An episode is a run of a portfolio's dates with one verdict. A doubt is worth telling only while it lasts.
_EPISODES = """
    with verdicts as ({verdicts}), runs as (
        select *,
            dense_rank() over (partition by portfolio_id, rule order by as_of_date)
            - dense_rank() over (partition by portfolio_id, rule, status order by as_of_date) as run
        from verdicts
    )
    select portfolio_id, rule, status, min(as_of_date) as first_date, max(as_of_date) as last_date,
        max(as_of_date) = any_value(portfolios.last_date) as is_open, arg_max_null(kpi, as_of_date) as kpi,
        arg_max_null(actual_share, as_of_date) as actual_share, arg_max(minimum_share, as_of_date) as minimum_share
    from runs join marts.portfolios using (portfolio_id)
    where status in ('breached', 'cannot_tell') and kind in ('fund', 'mandate')
    group by portfolio_id, rule, status, run
    having status = 'breached' or is_open
    order by not is_open, status, max(as_of_date) desc, portfolio_id, rule
"""

_AT = "portfolio_id = $portfolio_id and as_of_date = $last_date"
# What an investment counts for under each minimum. The first release had no fraction for promoting.
_PROMOTING = "coalesce(promoting_fraction, promotes_characteristics::int)"
_SUSTAINABLE = "environmental_fraction + social_fraction + coalesce(unsplit_fraction, 0)"
_COUNTED = {
    "promoting": _PROMOTING,
    "threshold": _PROMOTING,
    "sustainable": _SUSTAINABLE,
    "sustainable_minimum": _SUSTAINABLE,
    "environmental": "environmental_fraction",
    "social": "social_fraction",
}
_NOT_COUNTED = f"""
    select security_id, name, net_share, reason as why from marts.sustainable_flags
    where {_AT} and net_share > 0 and coalesce({{counted}}, 0) < 1
"""
_EXCLUDED = (
    f"select security_id, name, net_share, detail as why from marts.fund_name_holdings where {_AT} and status = $status"
)
_NOT_ALIGNED = f"""
    select security_id, min(name) as name, sum(weight) as net_share,
        case when max(aligned_fraction) is null then 'No Taxonomy data.' else 'Not aligned, or only in part.' end as why
    from marts.taxonomy_contributions
    where {_AT} and kpi = $kpi and includes_sovereigns and coalesce(aligned_fraction, 0) < 1
    group by security_id
"""


def read_breaches(connection: DuckDBPyConnection) -> defaultdict[str, list[Record]]:
    """By portfolio: open breaches, then open doubts, then the breaches that have ended, newest first."""
    has_names = has_table(connection, "marts", "fund_name_checks")
    verdicts = " union all by name ".join([_OF_COMMITMENTS, *[_OF_NAMES] * has_names])
    found = by_portfolio(connection, _EPISODES.format(verdicts=verdicts))
    for row in (row for rows in found.values() for row in rows):
        row |= {"title": RULES.get(row["rule"], row["rule"]), "anchor": f"breach-{row['rule']}-{row['first_date']}"}
    return found


def with_holdings(connection: DuckDBPyConnection, breaches: list[Record]) -> list[Record]:
    """The largest holdings that stood against each rule at the breach's last date, for the newest breaches."""
    return [
        breach | {"holdings": _holdings(connection, breach) if breach["is_open"] or place < _MOST_EXPLAINED else []}
        for place, breach in enumerate(breaches)
    ]


def _holdings(connection: DuckDBPyConnection, breach: Record) -> list[Record]:
    if breach["rule"] in _COUNTED:
        mart, query = "sustainable_flags", _NOT_COUNTED.format(counted=_COUNTED[breach["rule"]])
    elif breach["rule"] == "exclusions":
        mart, query = "fund_name_holdings", _EXCLUDED
    else:
        mart, query = "taxonomy_contributions", _NOT_ALIGNED
    if not has_table(connection, "marts", mart):  # views can be left in Spark
        return []
    largest = f"select *, count(*) over () as total from ({query}) order by net_share desc, security_id limit 10"
    return records(connection, largest, {name: value for name, value in breach.items() if f"${name}" in query})
