"""Text files with a separator. Python settles the dialect from the top rows, and DuckDB reads the file."""

import csv
import re
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import TextIO

import duckdb

from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import encodings, limits
from sfdr_warehouse.reading.sheet import Grid, Row, Sheet, cleaned_sql, marks_in
from sfdr_warehouse.reading.sql import literal, materialise, numbered
from sfdr_warehouse.reading.words import clean

SEPARATORS = "\t;|,"  # on a tie the first wins: decimal commas can make a comma look regular
# DuckDB skips empty lines, which would shift the row numbers, so they are filled with this padding.
_FILLER = "\x1a"


def read_csv_sql(path: Path, separator: str, width: int, parallel: bool) -> str:
    """A relation of text columns f0, f1.... A field is '' where empty, and null where the row ends."""
    columns = ", ".join(f"'f{at}': 'varchar'" for at in range(width))
    # Python has measured the rows that it wrote, in characters. A longer one in the file itself sends it to Python.
    longest = limits.ROW_BYTES * (1 if parallel else 5)
    return (
        f"read_csv({literal(str(path))}, auto_detect = false, header = false, delim = {literal(separator)}, "
        f"""quote = '"', escape = '"', new_line = '\\n', columns = {{{columns}}}, null_padding = true, """
        f"nullstr = '\x1e', strict_mode = true, compression = 'none', hive_partitioning = false, "
        f"parallel = {parallel}, max_line_size = {longest}, buffer_size = {longest + 3 * limits.ROW_BYTES})"
    )


def write_rows(rows: Iterable[Row], width: int, scratch: Path) -> Path:
    """A regular CSV file of the row number, the number of fields and `width` cells."""
    with tempfile.NamedTemporaryFile("w", encoding="utf-8", newline="", dir=scratch, delete=False) as file:
        writer = csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL)
        writer.writerows([number, len(cells), *cells, *[""] * (width - len(cells))] for number, cells in rows)
    return Path(file.name)


class TextSheet(Sheet):
    separator: str

    def __init__(self, path: Path, file: str, name: str, options: FileOptions, scratch: Path) -> None:
        super().__init__(file, name)
        self._path, self._scratch = path, scratch
        self._encoding, is_guess = encodings.detect(path, file, options.encoding)
        if is_guess:
            self.doubts.append(
                f"The file is not UTF-8 and was read as {self._encoding}. If names look wrong, give --encoding."
            )
        csv.field_size_limit(limits.ROW_BYTES)
        first = max((options.header_row or 1) - 1, 0)
        last = max(first, min(first + 2 * limits.HEAD_ROWS, options.last_row or 2**31))
        self.separator = _separator(list(islice(self._lines(), first, last)))
        self.formats = {"encoding": self._encoding, "separator": self.separator.replace("\t", "tab")}

    def _open(self) -> TextIO:
        return self._path.open(encoding=self._encoding)

    def _lines(self) -> Iterator[str]:
        try:
            with self._open() as stream:
                while line := stream.readline(limits.ROW_BYTES + 1):
                    limits.enforce(len(line), limits.ROW_BYTES, "characters or more in one row", self.file)
                    yield line
        except UnicodeError:
            raise self._undecodable() from None

    def _undecodable(self) -> InputError:
        with self._path.open(encoding=self._encoding, errors="replace") as stream:
            row = next((number for number, line in enumerate(stream, 1) if "\ufffd" in line), None)
        cause = f"The text is cut off, or its encoding is not {self._encoding}"
        return InputError(cause, encodings.REMEDY, file=self.file, row=row)

    def rows(self) -> Iterator[Row]:
        at_end = False

        def lines() -> Iterator[str]:
            nonlocal at_end
            yield from self._lines()
            at_end = True

        number = 0
        remedy = "Close the quotation mark, or export the file again if it is cut off."
        try:
            for number, fields in enumerate(csv.reader(lines(), delimiter=self.separator, skipinitialspace=True), 1):
                # The reader asks for a line past the last only while a quoted cell is open.
                if at_end or any(self._swallowed_rows(cell, len(fields)) for cell in fields if "\n" in cell):
                    raise InputError("A quoted cell is never closed", remedy, file=self.file, row=number)
                limits.enforce(len(fields), limits.COLUMNS, "columns", self.file)
                limits.enforce(sum(map(len, fields)), limits.ROW_BYTES, "characters in one row", self.file)
                cells = [clean(cell) for cell in fields]
                if any(cells):
                    yield number, cells
        except csv.Error:
            cause = f"A quoted cell is never closed within the limit of {limits.ROW_BYTES:,} characters"
            raise InputError(cause, remedy, file=self.file, row=number + 1) from None

    def _swallowed_rows(self, cell: str, width: int) -> bool:
        """A stray quotation mark runs on to the next one, and takes the rows between into one cell."""
        pieces = [line.count(self.separator) for line in cell.split("\n")]
        is_prose = cell.count(self.separator + " ") * 2 > sum(pieces)
        return not is_prose and width > 2 and sum(pieces) >= width - 1 and all(pieces[1:-1])

    def stage(self, connection: duckdb.DuckDBPyConnection) -> Grid:
        width = max(len(cells) for _, cells in self.head) + 1  # a spare column shows rows that are too long
        if prepared := self._as_utf8():
            path, marks = prepared
            ends = " ".join(f"when f{at} is not null then {at + 1}" for at in reversed(range(width)))
            cells = ", ".join(f"{cleaned_sql(f'f{at}', marks)} as c{at}" for at in range(width))
            relation = read_csv_sql(path, self.separator, width, parallel=True)
            # Python's reader is slower, but it copes with loose quoting and can name the row at fault.
            with suppress(duckdb.InvalidInputException, duckdb.NotImplementedException, duckdb.ConversionException):
                select = f"select (case {ends} else 0 end)::smallint as field_count, {cells} from {relation}"
                return Grid(numbered(connection, select, first=1), width)
        width = max(len(cells) for _, cells in self.rows())
        relation = read_csv_sql(write_rows(self.rows(), width, self._scratch), ",", width + 2, parallel=False)
        cells = ", ".join(f"nullif(f{at + 2}, '') as c{at}" for at in range(width))
        select = f"select f0::integer as source_row, f1::smallint as field_count, {cells} from {relation}"
        return Grid(materialise(connection, select), width)

    def _as_utf8(self) -> tuple[Path, str] | None:
        """The file as DuckDB wants it, copied only if need be, and its `marks_in`. None if it is loosely quoted."""
        marks: set[str] = set()
        if self._encoding == "utf-8" and not re.search(r"[*?\[]", str(self._path)):
            for block in encodings.blocks(self._path):
                if block.startswith(b"\n") or any(odd in block for odd in (b"\r", b'"', b"\0", b"\n\n")):
                    break
                marks |= marks_in(block)
            else:
                return self._path, "".join(sorted(marks - {"\n", self.separator}))
        with tempfile.NamedTemporaryFile("w", encoding="utf-8", newline="", dir=self._scratch, delete=False) as copy:
            try:
                with self._open() as stream:
                    while text := stream.read(2**22):
                        text += stream.readline(limits.ROW_BYTES)
                        if "\0" in text:
                            raise InputError("The file has zero bytes in it", "Export it again.", file=self.file)
                        if '"' in text and not self._is_simply_quoted(text):
                            return None
                        filled = f"\n{text}".replace("\n\n", f"\n{_FILLER}\n").replace("\n\n", f"\n{_FILLER}\n")
                        copy.write(filled[1:])
                        marks |= marks_in(filled)
            except UnicodeError:
                raise self._undecodable() from None
        return Path(copy.name), "".join(sorted(marks - {"\n"}))

    def _is_simply_quoted(self, text: str) -> bool:
        """No quoted cell spans lines or follows padding."""
        parts = text.split('"')
        return len(parts) % 2 == 1 and "\n" not in "".join(parts[1::2]) and f'{self.separator} "' not in text


def _separator(lines: list[str]) -> str:
    if lines and (declared := re.match(r'"?sep=(.)', lines[0], re.IGNORECASE)):
        return declared[1]

    def regularity(separator: str) -> tuple[bool, int]:
        """Whether a row of labels has the usual width, and how many rows share it."""
        rows: list[list[str]] = []
        with suppress(csv.Error):  # reported with its row when the file is read
            rows.extend(row for row in csv.reader(lines, delimiter=separator, skipinitialspace=True) if len(row) > 1)
        if not rows:
            return False, 0
        width, times = Counter(map(len, rows)).most_common(1)[0]
        others = re.compile("[" + SEPARATORS.replace(separator, "").replace(",", "") + "]")
        return any(len(row) >= width - 1 and not others.search("".join(row).strip()) for row in rows), times

    best = max(SEPARATORS, key=regularity)
    return best if regularity(best)[1] else ","
