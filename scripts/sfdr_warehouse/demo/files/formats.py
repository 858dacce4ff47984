"""CSV files, workbooks and zips that carry no trace of when or where they were written."""

import csv
import io
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

import xlsxwriter

NOTICE = "Made-up sample data: nothing here is a real figure or comes from the publisher whose layout it follows"

Row = Sequence[object]
Record = dict[str, object]

_WRITTEN = datetime(2026, 1, 31)


def table(records: Sequence[Record], columns: Sequence[str] = ()) -> list[Row]:
    """A header and rows. The columns are those given, then any others in the order in which they first occur."""
    header = list(dict.fromkeys([*columns, *(column for record in records for column in record)]))
    return [header, *([record.get(column) for column in header] for record in records)]


def figure(value: float | None, scale: float = 1.0) -> float | None:
    """Five significant digits, as a publisher would print them."""
    if value is None:
        return None
    rounded = float(f"{value * scale:.5g}")
    return int(rounded) if rounded.is_integer() else rounded


def csv_text(rows: Iterable[Row], **dialect: Any) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n", **dialect)
    writer.writerows([str(cell).lower() if isinstance(cell, bool) else cell for cell in row] for row in rows)
    return text.getvalue()


def write_text(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode())


def write_csv(path: Path, rows: Iterable[Row], **dialect: Any) -> None:
    write_text(path, csv_text(rows, **dialect))


def write_zip(path: Path, members: Mapping[str, str | bytes]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(path, "w") as archive:
        archive.comment = NOTICE.encode()
        for name, text in members.items():
            member = zipfile.ZipInfo(name, _WRITTEN.timetuple()[:6])
            member.create_system, member.external_attr = 3, 0o644 << 16
            archive.writestr(member, text, zipfile.ZIP_DEFLATED)


def write_workbook(path: Path, sheets: Mapping[str, Sequence[Row]]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with xlsxwriter.Workbook(path, {"in_memory": True, "default_date_format": "yyyy-mm-dd"}) as workbook:
        workbook.set_properties({"created": _WRITTEN, "title": NOTICE})
        bold = workbook.add_format({"bold": True})
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            sheet.set_column(0, max(map(len, rows)) - 1, 24)
            sheet.set_row(0, None, bold)
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)
