"""An extract with one row per issuer and field, presented as a sheet with one column per field."""

import re
from collections.abc import Iterator
from dataclasses import replace

from duckdb import DuckDBPyConnection

from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.reading import Row, Sheet, Table, fold, normalise, renamed, sql
from sfdr_warehouse.reading.sheet import Grid
from sfdr_warehouse.sources.vendors.mappings import Vendor
from sfdr_warehouse.sources.vendors.recognising import code_in

# The column that carries the values of all fields without a mapping, of which there can be hundreds.
OTHERS = "fields without a mapping"
_NAME, _ID, _VALUE = "fieldname", "fieldid", "fieldvalue"


def _role(header: str) -> str:
    """MSCI calls a field a factor."""
    return re.sub("^factor(?=name$|value$)", "field", fold(header))


def long_header(sheet: Sheet, options: FileOptions) -> Row | None:
    def is_long(cells: list[str]) -> bool:
        names = set(map(_role, renamed(cells, options)))
        return _VALUE in names and bool(names & {_NAME, _ID})

    return sheet.find_header(is_long)


class Widened(Sheet):
    """Every row keeps its number, and fills the column of its own field."""

    def __init__(self, table: Table, vendors: list[Vendor]) -> None:
        super().__init__(table.sheet.file, table.sheet.name)
        self._table = table
        self.options = replace(table.options, columns={}, skip_rows={})
        self.formats = table.formats | {"layout": "one row per field"}
        at = {_role(name): position for position, name in enumerate(table.names)}
        self._value = at[_VALUE]
        self._kept = [position for position, name in enumerate(table.names) if _role(name) not in (_NAME, _ID, _VALUE)]
        self._field = f"nullif(concat_ws(' ', {', '.join(f'c{at[name]}' for name in (_NAME, _ID) if name in at)}), '')"
        named = at.get(_NAME, at.get(_ID))
        table.refuse(f"{self._field} is null", named, "The row names no field", "Fill in the cell, or delete the row.")
        written = list(table.distinct(self._field))
        self._known = [text for text in written if any(_is_known(normalise(text), vendor) for vendor in vendors)]
        self.unknown = [text for text in written if text not in self._known]
        # Spellings of one field, such as `ESG Risk Score` and `esg_risk_score`, share a column.
        self._columns: dict[str, list[str]] = {}
        for text in self._known:
            self._columns.setdefault(fold(text), []).append(text)
        self.shared: set[str] = (
            set()
        )  # the fields that date, qualify or identify the other rows of their issuer and date

    def rows(self) -> Iterator[Row]:
        table = self._table
        yield from (row for row in table.sheet.head if row[0] < table.header_row)
        kept = [renamed(table.headers, table.options)[at] for at in self._kept]
        yield table.header_row, [*kept, *(spellings[0] for spellings in self._columns.values()), OTHERS]

    def stage(self, connection: DuckDBPyConnection) -> Grid:
        table, kept = self._table, [f"c{at}" for at in self._kept]
        is_typed = self._value in table.grid.typed
        texts = list(kept)
        stored = {new: f"n{at}" for new, at in enumerate(self._kept) if at in table.grid.typed}
        for key, spellings in self._columns.items():
            is_field = sql.one_of(self._field, spellings)
            cell = f"case when {is_field} then c{self._value} end"
            if key in self.shared:
                cell = f"coalesce({cell}, max({cell}) over (partition by {', '.join(kept)}))"
            elif is_typed:
                stored[len(texts)] = f"case when {is_field} then n{self._value} end"
            texts.append(cell)
        texts.append(f"case when not {sql.one_of(self._field, self._known)} then c{self._value} end")
        cells = [f"{text} as c{at}" for at, text in enumerate(texts)] + [f"{n} as n{at}" for at, n in stored.items()]
        select = f"select source_row, {len(texts)} as field_count, {', '.join(cells)} from {table.rows}"
        return Grid(sql.materialise(connection, select), len(texts), frozenset(stored))

    def name_others(self, cells: str) -> None:
        """Give the landed cells of OTHERS their own fields' names."""
        names = sql.translation(
            self._table.connection, "field", {t: normalise(t) or "_" for t in self.unknown}, "varchar"
        )
        self._table.connection.execute(
            f"""update {cells} set column_name = {names}
            from (select source_row, {self._field} as field from {self._table.rows}) as written
            where {cells}.source_row = written.source_row and column_name = '{normalise(OTHERS)}'"""
        )


def _is_known(name: str, vendor: Vendor) -> bool:
    """A mapped field, or the year or source of one."""
    names = (name, name.removesuffix("_year"), name.removesuffix("_source"))
    return any(vendor.find(vendor.spelling(each), code_in(vendor, each)) for each in names)
