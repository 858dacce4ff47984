"""`make compare` sees each kind of difference, and only those."""

import duckdb
import pytest

from compare.marts import lost_names, opened, unlike_rows

ROWS = "from (values ('A', 'T1.2', 1.5::double), ('A', 'T1.3', null), ('B', 'T1.2', 0)) as t(id, metric, value)"


def compared(folder, change):
    for name, statement in [("before", "select 1"), ("after", change.format("marts.pai_statement"))]:
        with duckdb.connect(folder / f"{name}.duckdb") as connection:
            connection.execute(f"create schema marts; create table marts.pai_statement as {ROWS}")
            connection.execute(f"create view marts.other as select 1 as n; {statement}")
    with opened(folder / "before.duckdb") as before, opened(folder / "after.duckdb") as after:
        return str(lost_names(before, after) | unlike_rows(before, after, 1e-9))


@pytest.mark.parametrize(
    "change, said",
    [
        ("update {} set value = 1.500001 where value = 1.5", "value was 1.5, and is 1.500001"),
        ("update {} set value = 0 where value is null", "value was None, and is 0.0"),
        ("update {} set value = null where value = 0", "value was 0.0, and is None"),
        ("update {} set value = 'nan' where value = 0", "value was 0.0, and is nan"),
        ("update {} set value = 1.5 - value", "columns: value (2 rows)"),
        ("update {} set metric = 'T1.4' where id = 'B'", "columns: metric"),
        ("delete from {} where id = 'B'", "1 rows only before, such as id=B, metric=T1.2"),
        ("insert into {0} from {0} where id = 'B'", "3 rows before, 4 after"),
        ("alter table {} drop value", "value was DOUBLE, and is gone"),
        ("alter table {} alter value type float", "value was DOUBLE, and is FLOAT"),
        ("drop view marts.other", "the mart is gone"),
    ],
)
def test_a_difference_is_named(tmp_path, change, said):
    assert said in compared(tmp_path, change)


@pytest.mark.parametrize(
    "change",
    [
        "update {} set value = value * (1 + 1e-12)",
        "create or replace table {0} as from {0} order by all desc",
        "alter table {} add note text",
    ],
)
def test_last_bits_order_and_additions_are_no_difference(tmp_path, change):
    assert compared(tmp_path, change) == "{}"
