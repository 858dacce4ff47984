"""A delivery in a few numbers per column, computed in DuckDB. Great Expectations judges these, not the cells."""

import json
from collections.abc import Sequence
from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from sfdr_warehouse.acceptance.catalogue import Catalogue, Measure, undated
from sfdr_warehouse.store.database import literal, quoted, records
from sfdr_warehouse.store.history import Load

_EARLIER_DELIVERIES_SEARCHED = 8
_VALUES_FOR_A_MEDIAN = 20


@dataclass
class Column:
    name: str
    measure: Measure | None
    filled_rows: int = 0
    non_zero: int = 0  # a zero is the same in any unit, so it says nothing of one
    outliers: int = 0
    first_outlier: tuple[int, str] | None = None  # row and cell
    blank_share_before: float | None = None
    median_ratio: float | None = None
    compared: int = 0  # the values behind the ratio


@dataclass
class Profile:
    rows: int
    columns: dict[str, Column]
    previous: Load | None = None
    previous_rows: int = 0
    replaces_previous: bool = False
    has_like_columns: bool = False
    has_new_dates: bool = False
    has_other_subjects: bool = False  # most of its issuers are not in the previous one
    compares_same_subjects: bool = False  # else the median ratios set one population against another

    @property
    def is_of_like_size(self) -> bool:
        return self.previous is not None and _are_alike(self.rows, self.previous_rows)


class _Cells:
    """A delivery's cells, with what the catalogue says of each column."""

    def __init__(self, connection: DuckDBPyConnection, relation: str, catalogue: Catalogue) -> None:
        self.relation = relation
        self.headers = connection.execute(f"select distinct column_name, column_code from {relation}").fetchall()
        self.mapped = {undated(name) for name, code in self.headers if catalogue.is_mapped(name, code)}
        self.identifiers = {
            rank: name
            for name, code in sorted(self.headers, key=str)
            if (rank := catalogue.identifier_rank(name, code)) is not None
        }
        [(self.rows,)] = connection.execute(f"select count(distinct source_row) from {relation}").fetchall()

    def has_columns_like(self, other: "_Cells") -> bool:
        return 2 * len(self.mapped & other.mapped) >= len(self.mapped | other.mapped)


def profile(
    connection: DuckDBPyConnection,
    source: str,
    table: str,
    rows: str,
    earlier: Sequence[Load],
    replaced: Sequence[Load],
) -> Profile:
    """Profile the temporary table `rows`, bound for raw.`table`, against the likest of the earlier loads."""
    catalogue = Catalogue(connection, source)
    # The union adds the columns that a reader may leave out.
    new = _Cells(connection, f"(from {rows} union all by name (from raw.{quoted(table)} limit 0))", catalogue)
    columns = {
        undated(name): Column(undated(name), catalogue.measure(name, code))
        for name, code in sorted(new.headers, key=str)
        if catalogue.is_mapped(name, code)
    }
    result = Profile(new.rows, columns)
    _define_measures(connection, columns)
    _count_outliers(connection, new, columns)
    if found := _previous(connection, table, new, earlier[-_EARLIER_DELIVERIES_SEARCHED:], replaced, catalogue):
        result.previous, old = found
        result.previous_rows, result.replaces_previous = old.rows, result.previous in replaced
        result.has_like_columns = new.has_columns_like(old)
        dates = f"select as_of_date from {new.relation} except select as_of_date from {old.relation} limit 1"
        result.has_new_dates = bool(connection.execute(dates).fetchall())
        _compare_medians(connection, new, old, result)
        if result.is_of_like_size:
            for name, count in _filled_rows(connection, new).items():
                if name in columns:
                    columns[name].filled_rows = count
            for name, count in _filled_rows(connection, old).items():
                if name in old.mapped:
                    columns.setdefault(name, Column(name, None)).blank_share_before = 1 - count / old.rows
    connection.execute("drop table delivery_measures")
    return result


def _define_measures(connection: DuckDBPyConnection, columns: dict[str, Column]) -> None:
    measures = [{"name": name, **vars(column.measure)} for name, column in columns.items() if column.measure]
    connection.execute(
        """
        create or replace temp table delivery_measures as
        select unnest(from_json(?, '[{"name": "varchar", "scale": "double", "shift": "double", "minimum": "double",
            "maximum": "double", "is_money": "boolean", "code_words": ["varchar"]}]'), max_depth := 2)
        """,
        [json.dumps(measures)],
    )


def _numbers(cells: _Cells) -> str:
    """The cells that are numbers of a measure, and no code words."""
    return f"""(
        with names as (
            select column_name, measures.*
            from (select distinct column_name from {cells.relation})
            join delivery_measures as measures
                on name in (column_name, regexp_replace(column_name, '_fy(\\d\\d){{1,2}}$', ''))
        )
        select name, source_row, text_value, number_value, minimum, maximum, shift + scale * number_value as value,
            case when is_money then currency end as unit
        from {cells.relation} join names using (column_name)
        where number_value is not null and not list_contains(code_words, lower(text_value))
    )"""


def _count_outliers(connection: DuckDBPyConnection, cells: _Cells, columns: dict[str, Column]) -> None:
    query = f"""
        select name, count(*) filter (number_value <> 0 or is_outlier) as non_zero,
            count(*) filter (is_outlier) as outliers,
            min((source_row, text_value)) filter (is_outlier) as first_outlier
        from (select *, value < minimum - 1e-9 or value > maximum + 1e-9 as is_outlier from {_numbers(cells)})
        group by name
    """
    for row in records(connection, query):
        column = columns[row["name"]]
        column.non_zero, column.outliers, column.first_outlier = row["non_zero"], row["outliers"], row["first_outlier"]


def _previous(
    connection: DuckDBPyConnection,
    table: str,
    new: _Cells,
    earlier: Sequence[Load],
    replaced: Sequence[Load],
    catalogue: Catalogue,
) -> tuple[Load, _Cells] | None:
    """The load that this one replaces; else the newest of like columns and size; else the largest."""
    candidates = []
    for load in {*earlier, *replaced}:
        old = _Cells(connection, f"(from raw.{quoted(table)} where load_id = {load.load_id})", catalogue)
        if old.mapped & new.mapped:
            is_alike = _are_alike(new.rows, old.rows) and new.has_columns_like(old)
            candidates.append(((load in replaced, is_alike, 0 if is_alike else old.rows, load.load_id), load, old))
    return max(candidates, key=lambda candidate: candidate[0])[1:] if candidates else None


def _shared_key(connection: DuckDBPyConnection, new: _Cells, old: _Cells) -> tuple[str, str, int]:
    """Each delivery's (source_row, key) by the identifier that most rows share, and how many keys they share."""

    def keys(cells: _Cells, rank: int | None) -> str:
        if rank is None:
            return f"(select distinct source_row, country as key from {cells.relation} where subject = 'country')"
        condition = f"column_name = {literal(cells.identifiers[rank])}"
        return f"(select source_row, min(text_value) as key from {cells.relation} where {condition} group by all)"

    found = []
    for rank in [*sorted(new.identifiers.keys() & old.identifiers.keys()), None]:
        pair = keys(new, rank), keys(old, rank)
        query = f"select count(*) from (select key from {pair[0]} intersect select key from {pair[1]})"
        found.append((*pair, connection.execute(query).fetchall()[0][0]))
    return max(found, key=lambda candidate: candidate[2])


def _compare_medians(connection: DuckDBPyConnection, new: _Cells, old: _Cells, result: Profile) -> None:
    """Issuer against the same issuer, so that a list of heavy emitters is not taken for a change of unit."""
    new_keys, old_keys, shared = _shared_key(connection, new, old)
    [(subjects,)] = connection.execute(f"select count(distinct key) from {new_keys}").fetchall()
    result.has_other_subjects = 2 * shared < subjects or not shared

    def per_subject(cells: _Cells, keys: str) -> str:
        return f"""(
            select name, key, unit, max(abs(number_value)) as size
            from {_numbers(cells)} join {keys} using (source_row)
            where number_value <> 0 group by all
        )"""

    def overall(cells: _Cells) -> str:
        return f"""(
            select name, unit, median(abs(number_value)) as size, count(*) as total
            from {_numbers(cells)} where number_value <> 0 group by all
        )"""

    same = "new.name = old.name and new.unit is not distinct from old.unit"
    ratios = connection.execute(f"""
        select new.name, median(new.size / old.size), count(*)
        from {per_subject(new, new_keys)} as new join {per_subject(old, old_keys)} as old
            on {same} and new.key = old.key group by all
    """).fetchall()
    result.compares_same_subjects = bool(ratios)
    if not ratios and result.is_of_like_size:  # no issuer in common, as after a change of ids
        ratios = connection.execute(f"""
            select new.name, arg_max(new.size / old.size, new.total), max(least(new.total, old.total))
            from {overall(new)} as new join {overall(old)} as old on {same}
            where least(new.total, old.total) >= {_VALUES_FOR_A_MEDIAN} group by all
        """).fetchall()
    for name, ratio, count in ratios:
        result.columns[name].median_ratio, result.columns[name].compared = ratio, count


def _filled_rows(connection: DuckDBPyConnection, cells: _Cells) -> dict[str, int]:
    filled: dict[str, int] = {}
    query = f"select column_name, count(*) from {cells.relation} group by all"
    for name, count in connection.execute(query).fetchall():
        filled[undated(name)] = max(filled.get(undated(name), 0), min(count, cells.rows))
    return filled


def _are_alike(rows: int, other_rows: int) -> bool:
    return other_rows <= 2 * rows and rows <= 2 * other_rows
