"""Sheets made of the rows of another: one of its tables, or several set under one header."""

from collections.abc import Iterator

from duckdb import DuckDBPyConnection

from sfdr_warehouse.reading import limits
from sfdr_warehouse.reading.sheet import Grid, Row, Sheet


def fetch(connection: DuckDBPyConnection, grid: Grid, condition: str, limit: int) -> list[Row]:
    """The first filled rows of a grid that meet a condition."""
    cells = ", ".join(f"c{at}" for at in range(grid.width))
    query = f"""select source_row, field_count, {cells} from {grid.table}
        where ({condition}) and coalesce({cells}) is not null order by source_row limit {limit}"""
    return [(n, [cell or "" for cell in row[:fields]]) for n, fields, *row in connection.execute(query).fetchall()]


class Part(Sheet):
    """Rows that are in DuckDB already, under the name of their sheet. Only the top ones can be read in Python."""

    def __init__(self, whole: Sheet, grid: Grid, top: list[Row], origins: dict[int, int] | None = None) -> None:
        super().__init__(whole.file, whole.name)
        self.formats, self.doubts, self.separator = whole.formats, whole.doubts, whole.separator
        self._whole, self._grid, self._top, self._origins = whole, grid, top, origins

    @classmethod
    def where(cls, whole: Sheet, grid: Grid, condition: str, connection: DuckDBPyConnection) -> "Part":
        part = Grid(f"(from {grid.table} where {condition})", grid.width, grid.typed)
        return cls(whole, part, fetch(connection, part, "true", limits.HEAD_ROWS))

    def rows(self) -> Iterator[Row]:
        return iter(self._top)

    def stage(self, connection: DuckDBPyConnection) -> Grid:
        return self._grid

    def percent_columns(self) -> set[int]:
        found = self._whole.percent_columns()
        return found if self._origins is None else {at for at, origin in self._origins.items() if origin in found}
