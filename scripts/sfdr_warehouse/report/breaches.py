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
    "policy_exclusions": "The exclusions of the fund's own policy",
    "sustainable_minimum": "The sustainable share that the fund's name needs",
}
_MOST_EXPLAINED = 24

_LOGGED = """
    select portfolio_id, rule, subject, subject_name, 'breached' as status, first_date, last_date, is_open, cause,
        measure, kpi, actual_share, limit_share as minimum_share, detail
    from marts.breaches
"""
_VERDICTS = """
    select portfolio_id, as_of_date, commitment as rule, commitment as measure, kpi, actual_share, minimum_share,
        case when is_breached then 'breached' when not is_breached then 'met' else 'cannot_tell' end as status
    from marts.sustainable_commitments where minimum_share > 0
    union all by name
    select portfolio_id, as_of_date, rule, actual_share, required_share as minimum_share, status,
        coalesce(measure, case rule when 'threshold' then 'promoting' when 'sustainable_minimum' then 'sustainable' end)
            as measure
    from marts.fund_name_checks
"""
# The log has no doubts, which are worth telling while they last. A warehouse of an earlier version has no log.
_UNLOGGED = f"""
    with runs as (
        select *,
            dense_rank() over (partition by portfolio_id, rule order by as_of_date)
            - dense_rank() over (partition by portfolio_id, rule, status order by as_of_date) as run
        from ({_VERDICTS})
    )
    select portfolio_id, rule, status, min(as_of_date) as first_date, max(as_of_date) as last_date,
        max(as_of_date) = any_value(portfolios.last_date) as is_open, any_value(measure) as measure,
        arg_max_null(kpi, as_of_date) as kpi, arg_max_null(actual_share, as_of_date) as actual_share,
        arg_max(minimum_share, as_of_date) as minimum_share
    from runs join marts.portfolios using (portfolio_id)
    group by portfolio_id, rule, status, run
    having (status = 'cannot_tell' and is_open) or (status = 'breached' and not {{has_log}})
"""
_EPISODES = f"""
    from ({_LOGGED} union all by name ({_UNLOGGED}))
    semi join (from marts.portfolios where kind in ('fund', 'mandate')) using (portfolio_id)
    order by not is_open, status, last_date desc, portfolio_id, rule, actual_share desc, subject
"""

_AT = "portfolio_id = $portfolio_id and as_of_date = $last_date"
# What an investment counts for under each minimum. The first release had no fraction for promoting.
_PROMOTING = "coalesce(promoting_fraction, promotes_characteristics::int)"
_SUSTAINABLE = "environmental_fraction + social_fraction + coalesce(unsplit_fraction, 0)"
_COUNTED = {
    "promoting": _PROMOTING,
    "sustainable": _SUSTAINABLE,
    "environmental": "environmental_fraction",
    "social": "social_fraction",
}
_NOT_COUNTED = f"""
    select security_id, name, net_share, reason as why from marts.sustainable_flags
    where {_AT} and net_share > 0 and coalesce({{counted}}, 0) < 1
"""
_EXCLUDED = f"""
    select security_id, name, net_share, detail as why from marts.fund_name_holdings
    where {_AT} and status = $status and coalesce(investee_id = $subject, true)
"""
_EXCLUDED_BY_POLICY = f"""
    select security_id, name, net_share, reason as why from marts.sustainable_flags
    where {_AT} and investee_id = $subject and net_share > 0
"""
_NOT_ALIGNED = f"""
    select security_id, min(name) as name, sum(weight) as net_share,
        case when max(aligned_fraction) is null then 'No Taxonomy data.' else 'Not aligned, or only in part.' end as why
    from marts.taxonomy_contributions
    where {_AT} and kpi = $kpi and includes_sovereigns and coalesce(aligned_fraction, 0) < 1
    group by security_id
"""


def read_breaches(connection: DuckDBPyConnection) -> defaultdict[str, list[Record]]:
    """By portfolio: open breaches, then open doubts, then the breaches that have ended, newest first."""
    found = by_portfolio(connection, _EPISODES.format(has_log=has_table(connection, "marts", "breaches")))
    for rows in found.values():
        for place, row in enumerate(rows, 1):
            anchor = f"breach-{row['rule']}-{row['first_date']}" + (f"-{place}" if row["subject"] else "")
            row |= {"title": RULES.get(row["rule"], row["rule"]), "anchor": anchor}
    return found


def with_holdings(connection: DuckDBPyConnection, breaches: list[Record]) -> list[Record]:
    """The largest holdings that stood against each rule at the breach's last date, for the newest breaches."""
    return [
        breach | {"holdings": _holdings(connection, breach) if place < _MOST_EXPLAINED else []}
        for place, breach in enumerate(breaches)
    ]


def _holdings(connection: DuckDBPyConnection, breach: Record) -> list[Record]:
    if breach["measure"] in _COUNTED:
        mart, query = "sustainable_flags", _NOT_COUNTED.format(counted=_COUNTED[breach["measure"]])
    elif breach["rule"] == "exclusions":
        mart, query = "fund_name_holdings", _EXCLUDED
    elif breach["rule"] == "policy_exclusions":
        mart, query = "sustainable_flags", _EXCLUDED_BY_POLICY
    else:
        mart, query = "taxonomy_contributions", _NOT_ALIGNED
    if not has_table(connection, "marts", mart):  # views can be left in Spark
        return []
    largest = f"select *, count(*) over () as total from ({query}) order by net_share desc, security_id limit 10"
    return records(connection, largest, {name: value for name, value in breach.items() if f"${name}" in query})
