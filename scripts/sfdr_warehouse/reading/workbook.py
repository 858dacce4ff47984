"""Workbooks: xlsx, xlsb, xls, ods and Excel 2003 XML."""

import re
import zipfile
from collections.abc import Callable, Iterator, Sequence
from datetime import datetime, time
from functools import cached_property, partial
from pathlib import Path

from duckdb import DuckDBPyConnection
from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import encodings, limits, workbook_sizes, xml_workbook
from sfdr_warehouse.reading.delimited import read_csv_sql, write_rows
from sfdr_warehouse.reading.sheet import Grid, Row, Sheet
from sfdr_warehouse.reading.sql import materialise
from sfdr_warehouse.reading.words import clean

Cells = Sequence[Sequence[object]]
_STORED = "\x1f"  # marks a stored number on its way into DuckDB


def open_workbook(path: Path, file: str, scratch: Path) -> list[Sheet]:
    if zipfile.is_zipfile(path):
        workbook_sizes.check(path, file)
    try:
        with path.open("rb") as stream:  # by content: the extension may be wrong
            book = CalamineWorkbook.from_filelike(stream)
    except CalamineError as error:
        raise _unreadable(file, error) from None

    def cells(name: str) -> Cells:
        try:
            return book.get_sheet_by_name(name).to_python(skip_empty_area=False)
        except CalamineError as error:
            raise _unreadable(file, error) from None

    grids = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    sheets: list[Sheet] = []
    for grid in grids:
        label = f"{file}[{grid.name}]" if len(grids) > 1 else file
        sheets.append(Worksheet(partial(cells, grid.name), path, label, grid.name, scratch))
        sheets[-1].is_hidden = grid.visible != SheetVisibleEnum.Visible
    return sheets


def open_xml_workbook(path: Path, file: str, encoding: str | None, scratch: Path) -> list[Sheet]:
    limits.enforce(path.stat().st_size, limits.WORKBOOK_BYTES, "bytes", file)
    text = path.read_text(encodings.detect(path, file, encoding)[0], errors="replace")
    grids = list(xml_workbook.worksheets(text, file))
    return [
        Worksheet(cells.copy, path, f"{file}[{name}]" if len(grids) > 1 else file, name, scratch)
        for name, cells in grids
    ]


def _unreadable(file: str, error: Exception) -> InputError:
    return InputError(f"The workbook cannot be opened ({error})", "Save it again, without a password.", file=file)


def _text(cell: object, mark: str = "") -> str:
    if isinstance(cell, str):
        return clean(cell.replace(_STORED, "")).replace("\r\n", "\n")
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, int | float):
        return mark + repr(cell).removesuffix(".0")
    if isinstance(cell, datetime) and cell.time() == time():
        return cell.date().isoformat()
    return str(cell)


class Worksheet(Sheet):
    def __init__(self, load: Callable[[], Cells], path: Path, file: str, name: str, scratch: Path) -> None:
        super().__init__(file, name)
        self._load, self._path, self._scratch = load, path, scratch
        self.formats = {"sheet": name}

    @cached_property
    def _cells(self) -> Cells:
        return self._load()

    def _rows(self, mark: str) -> Iterator[Row]:
        for number, row in enumerate(self._cells, 1):
            cells = [_text(cell, mark) for cell in row]
            limits.enforce(sum(map(len, cells)), limits.ROW_BYTES, "characters in one row", self.file)
            if any(cells):
                yield number, cells

    def rows(self) -> Iterator[Row]:
        return self._rows("")

    def stage(self, connection: DuckDBPyConnection) -> Grid:
        width = len(self.head[0][1])
        typed = frozenset(at for at in range(width) if any(type(row[at]) in (int, float) for row in self._cells))
        relation = read_csv_sql(write_rows(self._rows(_STORED), width, self._scratch), ",", width + 2, parallel=False)
        columns = [f"nullif(replace(f{at + 2}, '{_STORED}', ''), '') as c{at}" for at in range(width)]
        columns += [f"case when prefix(f{at + 2}, '{_STORED}') then f{at + 2}[2:]::double end as n{at}" for at in typed]
        select = f"select f0::integer as source_row, f1::smallint as field_count, {', '.join(columns)} from {relation}"
        return Grid(materialise(connection, select), width, typed)

    def percent_columns(self) -> set[int]:
        if not zipfile.is_zipfile(self._path):
            return set()
        with zipfile.ZipFile(self._path) as archive:
            styles = archive.read("xl/styles.xml") if "xl/styles.xml" in archive.namelist() else b""
        if not re.search(rb'numFmtId="(9|10)"|formatCode="[^"]*%', styles):
            return set()
        from openpyxl import load_workbook  # calamine does not give number formats

        with self._path.open("rb") as stream:
            sheet = load_workbook(stream, read_only=True, data_only=True)[self.name]
            return {
                at
                for row in sheet.iter_rows(max_row=10 * limits.HEAD_ROWS)
                for at, cell in enumerate(row)
                # A quoted or escaped % is only a label: it does not scale.
                if type(cell.value) in (int, float) and "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
            }
