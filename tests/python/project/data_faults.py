"""Rows that the data tests must not let pass, as statements on the demo's warehouse."""

import re

import yaml

from sfdr_warehouse.project import PROJECT_DIR

MARTS = sorted(
    model["name"]
    for path in (PROJECT_DIR / "models" / "marts").glob("*/*.yml")
    for model in yaml.safe_load(path.read_bytes()).get("models", [])
    if model.get("columns")
)

# What each mart suffers in turn. `sampled` is the part of it that an ordinary build tests.
_A_ROW = "from {mart} where {sampled} order by all limit 1"
_SECOND_ROW = "select rowid from {mart} where {sampled} order by columns(*) limit 1 offset 1"
MART_FAULTS = {
    "empty": "delete from {mart}",
    "short": f"delete from {{mart}} where rowid not in ({_SECOND_ROW})",
    "repeated row": f"insert into {{mart}} {_A_ROW}",
    "null key": f"insert into {{mart}} select * replace (null as {{key}}) from ({_A_ROW})",
}


def find_check(mart, compiled):
    """The test that calls mart_faults for the mart, a key that the sample leaves free, and the sample's condition."""
    pattern = rf'count\(case when (.*) then 1 end\) as null_count\s+from \S+"{mart}"\s+where (.*)'
    for sql in filter(None, compiled.values()):
        if found := re.search(pattern, sql):
            keys = [key for key in re.findall(r"(\w+) is null", found[1]) if key not in found[2]]
            return sql, keys[-1], found[2]
    return None


def as_tables(connection):
    for (view,) in connection.execute("select view_name from duckdb_views() where schema_name = 'marts'").fetchall():
        connection.execute(f"""
            create table marts.stored as from marts.{view};
            drop view marts.{view};
            alter table marts.stored rename to {view}""")


def _set(mart, assignment, where="true", portfolio="PENSION"):
    return f"update marts.{mart} set {assignment} where portfolio_id = '{portfolio}' and {where}"


FAULTS = [
    (
        "int_values_chosen_has_its_grain",
        """insert into intermediate.int_values_chosen from intermediate.int_values_chosen
        where field = 'population' or field = 'corruption_score' limit 1""",
    ),
    ("securities_have_their_investee", "delete from marts.investees where investee_id = 'cash'"),
    ("no_input_errors", "insert into intermediate.int_input_errors (check_name) values ('missing_exchange_rate')"),
    ("no_rule_errors", "insert into intermediate.int_rule_errors (check_name) values ('invalid_rule')"),
    (
        "no_blocking_findings",
        """update staging.stg_firm__setting_values set value = 'true' where name = 'strict';
        insert into marts.data_checks (check_name, severity, is_waived) values ('low_coverage', 'warning', false)""",
    ),
    ("coverage_meets_minimum", "update marts.data_checks set is_waived = false where check_name = 'low_coverage'"),
    ("no_warnings", "update marts.data_checks set is_waived = false where check_name = 'fund_opaque'"),
    ("additional_indicators_are_chosen", "update marts.metrics set is_selected = false where annex_table = 3"),
    ("unknown_is_never_zero", _set("pai_snapshots", "value = 0, coverage_share = 0", "metric_id = 'T1.2'")),
    ("unknown_is_never_zero", _set("pai_snapshots", "coverage_share = null", "metric_id = 'T1.2'")),
    ("sustainable_shares_nest", _set("sustainable_shares", "promotes_share = 0")),
    ("no_public_debt_is_sustainable", _set("sustainable_shares", "sustainable_share = 1")),
    ("documents_agree", _set("periodic_indicators", "value = value + 1", "metric_id = 'T1.2'", "BALANCED")),
    ("documents_agree", _set("periodic_reports", "fossil_fuel_share = null", portfolio="BALANCED")),
    ("periodic_figures_add_up", _set("periodic_sectors", "net_share = null", portfolio="BALANCED")),
]
# A term of each sum is made a little wrong, and then null, which must not void the sum.
FAULTS += [
    (test, _set(mart, f"{column} = {wrong}", where, portfolio))
    for test, mart, column, where, portfolio in [
        ("table_1_agrees_with_plain_sql", "pai_snapshots", "value", "metric_id = 'T1.2'", "ENTITY"),
        ("table_1_agrees_with_plain_sql", "pai_by_method", "value", "method = 'sp_global'", "ENTITY"),
        ("table_1_agrees_with_plain_sql", "pai_by_method", "coverage_share", "method = 'datia'", "ENTITY"),
        ("holdings_keep_every_raw_line", "holdings", "value_eur", "true", "PENSION"),
        ("positions_keep_their_value", "positions", "value_eur", "true", "PENSION"),
        ("positions_keep_their_value", "positions", "value_eur", "look_through_path = 'PENSION'", "ENTITY"),
        ("positions_keep_their_value", "positions", "net_share", "true", "PENSION"),
        ("carbon_changes_have_no_residual", "carbon_changes", "exits", "true", "PENSION"),
        ("pai_changes_have_no_residual", "pai_changes", "exits", "true", "ENTITY"),
        ("sustainable_shares_nest", "sustainable_shares", "cash_share", "true", "PENSION"),
        ("periodic_figures_add_up", "periodic_reports", "cash_share", "true", "BALANCED"),
        ("no_public_debt_is_sustainable", "sustainable_flags", "social_fraction", "true", "ENTITY"),
        ("carbon_marts_are_whole", "carbon_breakdown", "financed_tco2e", "dimension = 'sector'", "ENTITY"),
        ("pai_marts_are_whole", "pai_contributions", "contribution", "metric_id = 'T1.2'", "BALANCED"),
    ]
    for wrong in (f"{column} + 0.01", "null")
]
