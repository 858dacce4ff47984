"""Marts of format 1, given the columns and views that today's readers ask for. No figure is computed anew."""

import jinja2
import yaml
from duckdb import DuckDBPyConnection

from sfdr_warehouse.project import PROJECT_DIR
from sfdr_warehouse.store.database import columns_of, has_table

_MARTS = PROJECT_DIR / "models" / "marts"
_VALUES = {"is_whole": "true"}  # any other new column is unknown
_VIEWS = ("eet_indicators", "eet_products")  # they only rearrange other marts
_STAND_INS = {
    "stg_firm__share_classes": "(select *, false as is_listed from raw.share_classes where false)",
    # That version's EET gave the shares at the year's last quarter-end.
    "periodic_reports": """(
        select *, year(as_of_date) as year, as_of_date as last_date, null::date as period_end, true as is_complete,
            null::integer as publication_id, round(1 - promotes_share, 12) as not_promoting_share,
            round(abs(promotes_share - sustainable_share), 11) as only_promoting_share
        from marts.sustainable_shares semi join (
            select portfolio_id, max(as_of_date) as as_of_date from marts.pai_quarters group by portfolio_id, year
        ) using (portfolio_id, as_of_date)
    )""",
}
_MACROS = {
    "config": lambda **_: "",
    "ref": lambda model: _STAND_INS.get(model, f"marts.{model}"),
    "exact_mean": "avg({})".format,
    "rounded": "round({}, 12)".format,
    "if_isin": "nullif(regexp_extract({}, '^[A-Z]{{2}}[A-Z0-9]{{9}}[0-9]$'), '')".format,
}


def complete(copy: DuckDBPyConnection) -> None:
    """`copy` is a connection to a copy that is thrown away."""
    for path in sorted(_MARTS.rglob("*.yml")):
        for model in yaml.safe_load(path.read_text(encoding="utf-8")).get("models", []):
            if has_table(copy, "marts", model["name"]):
                _add_columns(copy, model["name"], model["columns"])
    for view in _VIEWS:
        [path] = _MARTS.rglob(f"{view}.sql")
        query = jinja2.Template(path.read_text(encoding="utf-8")).render(_MACROS)
        copy.execute(f"create or replace view marts.{view} as {query}")


def _add_columns(copy: DuckDBPyConnection, mart: str, columns: list[dict[str, str]]) -> None:
    present = columns_of(copy, f"marts.{mart}")
    added = [
        f"cast({_VALUES.get(column['name'], 'null')} as {column['data_type']}) as {column['name']}"
        for column in columns
        if column["name"] not in present
    ]
    if added:
        is_view = copy.execute("from duckdb_views() where schema_name = 'marts' and view_name = ?", [mart]).fetchone()
        copy.execute(f"alter {'view' if is_view else 'table'} marts.{mart} rename to {mart}_as_stored")
        copy.execute(f"create view marts.{mart} as select *, {', '.join(added)} from marts.{mart}_as_stored")
