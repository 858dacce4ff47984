"""Commitments, name rules, the statement and the securities' status, before and after."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from duckdb import DuckDBPyConnection

from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.marts.standing import LATEST, differ, read_headlines
from sfdr_warehouse.scenarios.trading import Trade
from sfdr_warehouse.store.database import records

_COMMITMENTS = f"""
    select portfolio_id, commitment as rule, as_of_date, minimum_share as required_share, actual_share, headroom_share,
        case when is_breached then 'breached' when not is_breached then 'met' else 'cannot_tell' end as status
    from marts.sustainable_commitments semi join {LATEST} using (portfolio_id, as_of_date) order by all
"""
_NAME_RULES = f"""
    select portfolio_id, rule, as_of_date, required_share, actual_share,
        (actual_share - required_share) * if(rule = 'exclusions', -1, 1) as headroom_share, status, detail
    from marts.fund_name_checks semi join {LATEST} using (portfolio_id, as_of_date) order by all
"""
_STATEMENT = """
    select year, metric_id, metrics.metric_label as name, metrics.unit, recomputed_value as value, is_published
    from marts.pai_statement as statement join marts.metrics using (metric_id)
    where portfolio_id = 'ENTITY' and (statement.is_selected or metrics.is_selected)
    order by year desc, metrics.sort_order
"""
_SECURITIES = f"""
    with latest as (
        from {LATEST} semi join (from marts.portfolios where kind in ('fund', 'mandate')) using (portfolio_id)
    )
    select portfolio_id, security_id, name, net_value_eur, reason, {{
        'promoting_fraction': round(promoting_fraction, 9),
        'environmental_fraction': round(environmental_fraction, 9),
        'social_fraction': round(social_fraction, 9),
        'sustainable_fraction': round(environmental_fraction + social_fraction + coalesce(unsplit_fraction, 0), 9),
        'name_exclusion': names.status
    }} as status
    from marts.sustainable_flags semi join latest using (portfolio_id, as_of_date)
    left join (
        select portfolio_id, security_id, min(status) as status
        from marts.fund_name_holdings semi join latest using (portfolio_id, as_of_date) group by all
    ) as names using (portfolio_id, security_id)
    where as_of_date in (select as_of_date from latest)
"""
_EXCLUDED = f"""
    with latest as (from {LATEST} join marts.portfolios using (portfolio_id) where kind in ('fund', 'mandate'))
    select portfolio_id, rule, investee_id, status, min(coalesce(name, security_id)) as name, min(detail) as detail,
        sum(net_value_eur) as value_eur
    from (
        select portfolio_id, as_of_date, security_id, name, investee_id, net_value_eur, 'exclusions' as rule, status,
            detail
        from marts.fund_name_holdings
        union all
        select portfolio_id, as_of_date, security_id, name, investee_id, net_value_eur, 'policy_exclusions', 'breached',
            'excluded for ' || exclusions
        from marts.sustainable_flags
        where exclusions is not null and net_share > 0
            and portfolio_id in (select portfolio_id from latest where sfdr_article is distinct from 6)
    ) semi join latest using (portfolio_id, as_of_date)
    where as_of_date in (select as_of_date from latest)
    group by all
"""
# To go from excluded to untested is no step back.
_NEWLY_EXCLUDED = """
    select later.*, earlier.value_eur as value_before_eur
    from what_if.excluded_after as later
    left join (
        select portfolio_id, rule, investee_id, unnest(['breached', 'cannot_tell']) as status,
            unnest([count(*) filter (status = 'breached'), count(*)]) as held,
            unnest([sum(value_eur) filter (status = 'breached'), sum(value_eur)]) as value_eur
        from what_if.excluded_before group by portfolio_id, rule, investee_id
    ) as earlier using (portfolio_id, rule, investee_id, status)
    where coalesce(earlier.held, 0) = 0 or (? and later.value_eur > earlier.value_eur * (1 + 1e-9) + 0.01)
    order by status, later.value_eur desc nulls last, portfolio_id, rule, investee_id
"""
_CHANGED_SECURITIES = """
    select security_id, min(coalesce(later.name, earlier.name)) as name, earlier.status as before,
        later.status as after, min(later.reason) as reason, list(portfolio_id order by portfolio_id) as portfolios,
        round(sum(coalesce(later.net_value_eur, earlier.net_value_eur)), 2) as value_eur
    from what_if.securities_before as earlier
    full join what_if.securities_after as later using (portfolio_id, security_id)
    where earlier.status is distinct from later.status
        and ((earlier.status is not null and later.status is not null) or list_contains(?::varchar[], security_id))
    group by security_id, earlier.status, later.status
    order by value_eur desc nulls last, security_id, portfolios
"""


@dataclass(frozen=True)
class Standing:
    figures: list[Record]
    statement: list[Record]
    commitments: list[Record]
    name_rules: list[Record]


def read_standing(connection: DuckDBPyConnection, when: str) -> Standing:
    """The securities can be millions, and stay in the copy for `securities`."""
    connection.execute("create schema if not exists what_if")
    connection.execute(f"create or replace table what_if.securities_{when} as {_SECURITIES}")
    connection.execute(f"create or replace table what_if.excluded_{when} as {_EXCLUDED}")
    others = (records(connection, query) for query in (_STATEMENT, _COMMITMENTS, _NAME_RULES))
    return Standing(read_headlines(connection), *others)


def exclusions(connection: DuckDBPyConnection, *, has_trades: bool) -> list[Record]:
    """Each investee stands by itself, so that selling one excluded company does not pay for buying another."""
    return records(connection, _NEWLY_EXCLUDED, [has_trades])


def verdict(compared: Sequence[Record], excluded: Sequence[Record]) -> str:
    if any(rule["would_breach"] for rule in compared) or any(row["status"] == "breached" for row in excluded):
        return "breach"
    return "cannot_tell" if excluded or any(rule["is_in_doubt"] for rule in compared) else "no_breach"


def rules(before: Sequence[Record], after: Sequence[Record], excluded: Sequence[Record] = ()) -> list[Record]:
    """Every rule that applies before or after.

    It `would_breach` if its breach is new or deeper, and `is_in_doubt` if it cannot be told and may have got worse.
    """
    added = {(row["portfolio_id"], row["rule"], row["status"]) for row in excluded}
    earlier, later = (_by(rows, "portfolio_id", "rule") for rows in (before, after))
    compared = []
    for portfolio, rule in sorted(earlier | later):
        old, new = earlier.get((portfolio, rule)), later.get((portfolio, rule))
        has_changed = (
            not old
            or not new
            or old["status"] != new["status"]
            or any(differ(old[name], new[name]) for name in ("required_share", "actual_share"))
        )
        would_breach, is_in_doubt = (
            (portfolio, rule, status) in added or (has_changed and _has_worsened(old, new, status))
            for status in ("breached", "cannot_tell")
        )
        named = {"portfolio_id": portfolio, "rule": rule, "before": old, "after": new}
        found = {"has_changed": has_changed or would_breach, "would_breach": would_breach, "is_in_doubt": is_in_doubt}
        compared.append(named | found)
    return compared


def _has_worsened(old: Record | None, new: Record | None, status: str) -> bool:
    if not new or new["status"] != status:
        return False
    if not old or old["status"] != status:
        return status == "breached" or not old or old["status"] == "met"
    return bool(_margin(new) < _margin(old))


def _margin(rule: Record) -> float:
    """A name's rule can be breached by the fund's commitment while its holdings have room to spare."""
    headroom = rule["headroom_share"]
    return float(-rule["required_share"] if headroom is None else min(headroom, 0))


def statement(before: Sequence[Record], after: Sequence[Record]) -> list[Record]:
    """The firm's figures that differ, as computed from the inputs. What is published stays as it is."""
    earlier, later = (_by(rows, "year", "metric_id") for rows in (before, after))
    changed = []
    for key in later | earlier:
        old, new = (rows.get(key, {}).get("value") for rows in (earlier, later))
        if differ(old, new):
            described = {name: value for name, value in (later.get(key) or earlier[key]).items() if name != "value"}
            changed.append({"year": key[0], "metric_id": key[1], **described, "before": old, "after": new})
    return changed


def securities(connection: DuckDBPyConnection, trades: Sequence[Trade]) -> list[Record]:
    """Those whose status differs. One that a trade brings in or sells out has no status on the other side."""
    return records(connection, _CHANGED_SECURITIES, [[trade.security_id for trade in trades]])


def _by(rows: Sequence[Record], first: str, second: str) -> dict[tuple[Any, Any], Record]:
    return {(row[first], row[second]): {k: v for k, v in row.items() if k not in (first, second)} for row in rows}
