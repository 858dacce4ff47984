"""What the person who exports a report must know before filing it."""

from duckdb import DuckDBPyConnection

from sfdr_warehouse.exports.periodic.figures import is_some
from sfdr_warehouse.exports.periodic.sheet import Sheet
from sfdr_warehouse.formatting import percent
from sfdr_warehouse.store.database import records

_GAPS = {
    "lei": "It has no LEI. Give one in the column lei of the portfolios file, or say so in the text periodic_lei.",
    "indicator_choice": "It has no sustainability indicators. Choose them in the setting sustainability_indicators.",
    "benchmark_figures": "Its benchmark has no figures. Give it a benchmark_id, and load that benchmark's holdings.",
    "tick": (
        "Tick boxes are left open for lack of ESG or Taxonomy data. Load the data, "
        "or set claims_taxonomy_alignment to false for a fund that claims no alignment."
    ),
    "untested": (
        "No data shows whether any investment is sustainable, so that box is left open. Load data on what the "
        "investees contribute, or give a fund that makes none a minimum_sustainable of 0 in its commitments."
    ),
}
_IN_PERIOD = "portfolio_id = $1 and as_of_date between $2 and $3"
_NAME_RULES = f"""
    select rule, status, count(*) as dates, max(as_of_date) as last_date, arg_max(detail, as_of_date) as detail
    from marts.fund_name_checks where {_IN_PERIOD} and status != 'met' group by all order by status, rule
"""
_COMMITMENTS = f"""
    select
        commitment, count(*) as dates, max(as_of_date) as last_date,
        arg_max(actual_share, as_of_date) as actual_share, arg_max(minimum_share, as_of_date) as minimum_share
    from marts.sustainable_commitments where {_IN_PERIOD} and is_breached group by all order by commitment
"""


def about(connection: DuckDBPyConnection, sheet: Sheet) -> list[str]:
    head = sheet.report.head
    period = [head["portfolio_id"], head["period_start"], head["period_end"]]
    found = []
    for row in records(connection, _NAME_RULES, period):
        result = "was breached" if row["status"] == "breached" else "cannot be told"
        found.append(
            f"The rule on its name ({row['rule']}) {result} {_when(row['dates'], row['last_date'])}: {row['detail']}"
        )
    for row in records(connection, _COMMITMENTS, period):
        shares = f"{percent(row['actual_share'])} against {percent(row['minimum_share'])}"
        found.append(f"Its minimum ({row['commitment']}) was missed {_when(row['dates'], row['last_date'])}: {shares}.")
    others = ("no_data_share", "failing_share", "held_funds_other_share", "only_promoting_share")
    if sheet.report.article == 9 and any(is_some(head[name]) for name in others):
        found.append(
            "It is under Article 9, and what is not sustainable includes more than cash and derivatives. "
            "Article 61 of Regulation 2022/1288 foresees only hedging and liquidity."
        )
    if head["missing_dates"]:
        found.append(f"It has no holdings at {head['missing_dates']}, so the figures rest on the other dates.")
    if head["has_drifted"]:
        found.append("Today's inputs give other figures than those published and shown. See marts.periodic_figures.")
    return found + [_GAPS[name] for name in sheet.gaps]


def _when(dates: int, last: object) -> str:
    return f"at {last}" if dates == 1 else f"at {dates} dates, last at {last}"
