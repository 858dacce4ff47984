"""Workbooks in which text is always text."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.exports.plain_text import printable

HEADER = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3A56", "text_wrap": True, "valign": "top"}
_MOST_ROWS = 1_048_576


class Book:
    def __init__(self, workbook: Any) -> None:
        self.workbook = workbook
        self._formats: dict[tuple[tuple[str, Any], ...], Any] = {}

    def style(self, **properties: Any) -> Any:
        key = tuple(sorted(properties.items()))
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format(properties)
        return self._formats[key]

    def put(self, sheet: Any, row: int, column: int, value: object, **properties: Any) -> None:
        """Never through `write`, which takes =1+1 and {=1+1} for formulas."""
        if value is None or value == "":
            sheet.write_blank(row, column, None, self.style(**properties))
        elif isinstance(value, bool):
            sheet.write_boolean(row, column, value, self.style(**properties))
        elif isinstance(value, int | float):
            sheet.write_number(row, column, value, self.style(**properties))
        elif isinstance(value, date):
            sheet.write_datetime(row, column, value, self.style(num_format="yyyy-mm-dd", align="left", **properties))
        elif (text := printable(str(value))).startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would copy such a string into the file as the XML of rich text.
            sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:], self.style(**properties))
        else:
            sheet.write_string(row, column, text, self.style(**properties))

    def add_list(self, name: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        """A sheet of plain rows, to filter and add up."""
        sheet = self.workbook.add_worksheet(name)
        widths = [len(title) + 2 for title in header]
        for column, title in enumerate(header):
            self.put(sheet, 0, column, title, **HEADER)
        index = 0
        for index, row in enumerate(rows, 1):
            if index >= _MOST_ROWS:
                raise SfdrError("The list has more rows than a worksheet holds. End --out in .csv.")
            for column, value in enumerate(row):
                is_large = isinstance(value, float) and abs(value) >= 1000
                self.put(sheet, index, column, value, **({"num_format": "#,##0"} if is_large else {}))
                shown = f"{value:,.0f}" if is_large else str(value)[: 11 if isinstance(value, float) else 60]
                widths[column] = max(widths[column], len(shown))
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width + 2)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, index, len(header) - 1)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0)


@contextmanager
def new_book(path: Path, *, row_by_row: bool = False) -> Iterator[Book]:
    """With `row_by_row`, each sheet must be written in order, and its rows are not kept in memory."""
    workbook = xlsxwriter.Workbook(str(path), {"tmpdir": str(path.parent), "constant_memory": row_by_row})
    yield Book(workbook)
    try:
        workbook.close()
    except FileCreateError as error:
        raise error.args[0] from None  # the OSError that it wraps
