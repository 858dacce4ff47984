"""A shortcut gives what dbt's own way gives."""

from types import SimpleNamespace

import pytest
from dbt.compilation import inject_ctes_into_sql

from sfdr_warehouse.building.shortcuts import inject_into_opening


@pytest.mark.parametrize(
    "sql",
    [
        "select 1",
        "\n\n-- A note with a select.\n\nwith a as (select 1)\nselect * from a",
        "-- Note\nselect *\nfrom (with a as (select 1) select * from a)",
        "WITH RECURSIVE a as (select 1) select * from a",
        "with recursive_rows as (select 1) select * from recursive_rows",
        "/* with */ from a",
    ],
)
def test_ephemeral_models_are_put_where_dbt_puts_them(sql):
    ctes = [SimpleNamespace(sql=" b as (select 2)"), SimpleNamespace(sql=" c as (select 3)")]
    assert inject_into_opening(inject_ctes_into_sql, sql, ctes) == inject_ctes_into_sql(sql, ctes)
