"""A table in one or more Parquet files.

The column names count as row 1, so that rows are numbered as in the same table saved as CSV.
"""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import duckdb

from sfdr_warehouse import datasets
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import limits
from sfdr_warehouse.reading.sheet import NOT_ASCII, Grid, Row, Sheet, cleaned_sql
from sfdr_warehouse.reading.sql import literal, numbered
from sfdr_warehouse.reading.words import clean

_NUMERIC = re.compile(r"U?(TINY|SMALL|BIG|HUGE)?INT(EGER)?|FLOAT|DOUBLE|DECIMAL\(.*\)")
_FIXED = re.compile(r"BOOLEAN|DATE|TIME[A-Z_ ]*")
_NO_DOWNLOADS: dict[str, str | bool | int | float | list[str]] = {"autoinstall_known_extensions": False}


def listed(paths: Sequence[Path]) -> str:
    """SQL for a list of files, whose names must not be taken for patterns."""
    return "[" + ", ".join(literal(re.sub(r"([*?\[])", r"[\1]", str(path))) for path in paths) + "]"


def layouts(connection: duckdb.DuckDBPyConnection, paths: Sequence[Path]) -> list[set[str]]:
    """The names of each file's columns."""
    query = f"select list(name) from parquet_schema({listed(paths)}) where type is not null group by file_name"
    return [set(names) for (names,) in connection.execute(query).fetchall()]


class ParquetSheet(Sheet):
    def __init__(self, paths: Sequence[Path], file: str, name: str) -> None:
        super().__init__(file, name)
        self.formats = {"format": "Parquet" if len(paths) == 1 else f"Parquet, {len(paths):,} files"}
        try:
            with duckdb.connect(config=_NO_DOWNLOADS) as connection:
                source = self._relation(connection, paths)
                described = connection.execute(f"describe from {source}").fetchall()
        except duckdb.Error as error:
            raise self._damaged(error) from None
        limits.enforce(len(described), limits.COLUMNS, "columns", file)
        self._headers = [clean(column[0]) for column in described]
        self._types = [column[1] for column in described]
        self._source = f"{source} as t({', '.join(f'f{at}' for at in range(len(described)))})"
        self._check_size()

    def _check_size(self) -> None:
        """A text that is stored once can stand in every row, so the file's size says nothing of the table's."""
        texts = [
            at for at, kind in enumerate(self._types) if not _FIXED.fullmatch(kind) and not _NUMERIC.fullmatch(kind)
        ]
        length = f"list_sum([{', '.join(f'strlen(f{at}::varchar)' for at in texts) or '0'}])"
        try:
            with duckdb.connect(config=_NO_DOWNLOADS) as connection:
                query = (
                    f"select coalesce(max(n), 0), coalesce(sum(n), 0) from (select {length} as n from {self._source})"
                )
                [(longest, whole)] = connection.execute(query).fetchall()
        except duckdb.Error as error:
            raise self._damaged(error) from None
        limits.enforce(longest, limits.ROW_BYTES, "bytes of text in one row", self.file)
        limits.enforce(whole, limits.UNPACKED_BYTES, "unpacked bytes", self.file)

    def _relation(self, connection: duckdb.DuckDBPyConnection, paths: Sequence[Path]) -> str:
        """The files one after another, with the columns that their folders give. Those stay text: 007 is not 7."""
        files, names = listed(paths), layouts(connection, paths)
        partitions = [datasets.partition_of(path) for path in paths]
        if odd := [name for each in names for name in each ^ names[0]]:
            cause = f"The Parquet files are not one table: only some have the column {min(odd)}"
            raise InputError(cause, "Give each table a folder of its own.", file=self.file)
        if len({tuple(each) for each in partitions}) > 1:
            cause = "The Parquet files are not one table: their folders name different columns"
            raise InputError(cause, "Write the folder again, after emptying it.", file=self.file)
        added = [
            f"([{', '.join(literal(each[name]) for each in partitions)}]::varchar[])[file_index::integer + 1] "
            f'as "{name.replace(chr(34), "")}"'
            for name in partitions[0]
            if name.lower() not in map(str.lower, names[0])
        ]
        scan = f"read_parquet({files}, hive_partitioning = false, union_by_name = true)"
        return f"(select {', '.join(['*', *added])} from {scan})"

    def _damaged(self, error: Exception) -> InputError:
        cause = f"The Parquet file is damaged or cut off ({str(error).splitlines()[0]})"
        return InputError(cause, "Export it again.", file=self.file)

    def _text(self, at: int) -> str:
        if self._types[at] in ("DOUBLE", "FLOAT"):  # an id stored as 123.0 is 123
            is_whole = f"f{at} = trunc(f{at}) and abs(f{at}) < 1e15"
            return f"case when {is_whole} then f{at}::bigint::varchar else f{at}::varchar end"
        if self._types[at] == "TIMESTAMP WITH TIME ZONE":  # held in UTC, where midnight in Madrid is the day before
            moment = f"make_timestamp(epoch_us(f{at}))"
            return (
                f"{moment}::varchar || case when hour({moment}) > 20 then ' UTC, on an unclear local day' else '' end"
            )
        if self._types[at] == "DATE" or _NUMERIC.fullmatch(self._types[at]):
            return f"f{at}::varchar"
        return cleaned_sql(f"f{at}::varchar", f" \t\n{NOT_ASCII}")

    def rows(self) -> Iterator[Row]:
        yield 1, self._headers
        cells = ", ".join(self._text(at) for at in range(len(self._types)))
        try:
            with duckdb.connect(config=_NO_DOWNLOADS) as connection:
                connection.execute(f"select row_number() over () + 1, {cells} from {self._source}")
                while batch := connection.fetchmany(limits.HEAD_ROWS):
                    yield from ((number, [cell or "" for cell in row]) for number, *row in batch if any(row))
        except duckdb.Error as error:
            raise self._damaged(error) from None

    def stage(self, connection: duckdb.DuckDBPyConnection) -> Grid:
        width = len(self._types)
        typed = frozenset(at for at, kind in enumerate(self._types) if _NUMERIC.fullmatch(kind))
        columns = [f"{self._text(at)} as c{at}" for at in range(width)]
        # A 32-bit 0.1 goes through text, or it would become 0.10000000149.
        columns += [f"f{at}{'::varchar' * (self._types[at] == 'FLOAT')}::double as n{at}" for at in typed]
        select = f"select {width}::smallint as field_count, {', '.join(columns)}"
        try:
            return Grid(numbered(connection, f"{select} from {self._source}", first=2), width, typed)
        except duckdb.OutOfMemoryException:
            raise
        except duckdb.Error as error:
            raise self._damaged(error) from None
