"""Sheets made of the rows of another: one of its tables, several set under one header, or those between two rows."""

from collections import deque
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from itertools import islice, takewhile

from duckdb import DuckDBPyConnection

from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import limits
from sfdr_warehouse.reading.sheet import Grid, Row, Sheet

_TITLE_ROWS = 30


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
        self.heading = whole.heading
        self.header_row = whole.header_row if any(number == whole.header_row for number, _ in top) else None
        self._whole, self._grid, self._top, self._origins = whole, grid, top, origins

    @classmethod
    def where(cls, whole: Sheet, grid: Grid, condition: str, connection: DuckDBPyConnection) -> "Part":
        part = Grid(f"(from {grid.table} where {condition})", grid.width, grid.typed)
        return cls(whole, part, fetch(connection, part, "true", limits.HEAD_ROWS))

    def rows(self) -> Iterator[Row]:
        return iter(self._top)

    def stage(self, connection: DuckDBPyConnection) -> Grid:
        return self._grid

    def beneath(self) -> list[Row]:
        return self._whole.beneath()

    def percent_columns(self) -> set[int]:
        found = self._whole.percent_columns()
        return found if self._origins is None else {at for at, origin in self._origins.items() if origin in found}


class Framed(Sheet):
    """The rows from `header_row` to `last_row`, under their title. Row 0 heads a table that has no header."""

    def __init__(self, whole: Sheet, header_row: int | None, last_row: int | None) -> None:
        super().__init__(whole.file, whole.name)
        self.formats, self.doubts, self.separator = whole.formats, whole.doubts, whole.separator
        self._whole, self.header_row, self._last_row = whole, header_row, last_row or 2**31 - 1
        self._has_end = last_row is not None

    def rows(self) -> Iterator[Row]:
        rows = takewhile(lambda row: row[0] <= self._last_row, self._whole.rows())
        if self.header_row == 0:
            width = max((len(cells) for _, cells in self._whole.head), default=0)
            yield 0, [f"column {at + 1}" for at in range(width)]
        elif self.header_row:
            yield from self._top(rows, self.header_row)
        yield from rows

    def _top(self, rows: Iterator[Row], header_row: int) -> list[Row]:
        """The header and its title. Another table may stand above it, whose rows say nothing of this one."""
        title: deque[Row] = deque(maxlen=_TITLE_ROWS)
        for number, cells in rows:
            filled = [cell for cell in cells if cell]
            if number == header_row:
                return [*title, (number, cells)]
            if number > header_row:
                break
            if len(filled) <= 2 or filled[0].endswith(":") or ": " in filled[0]:
                title.append((number, cells))
        cause = f"The header cannot be in row {header_row} (--header-row), which is empty"
        raise InputError(cause, "Give the row's number as a spreadsheet shows it, and --sheet.", file=self.file)

    def stage(self, connection: DuckDBPyConnection) -> Grid:
        grid = self._whole.stage(connection)
        return replace(grid, table=f"(from {grid.table} where source_row <= {self._last_row})")

    @cached_property
    def _beneath(self) -> list[Row]:
        return list(islice((row for row in self._whole.rows() if row[0] > self._last_row), _TITLE_ROWS))

    def beneath(self) -> list[Row]:
        return self._beneath if self._has_end else []

    def percent_columns(self) -> set[int]:
        return self._whole.percent_columns()
