"""Reading files into a warehouse that has only its raw schema. Every table that these tests write is made up."""

import csv

import duckdb
import pytest
import xlsxwriter

from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.project import PROJECT_DIR
from sfdr_warehouse.sources import read_file
from sfdr_warehouse.store import database


class Desk:
    """Writes files and reads them. Rows pass through the raw tables, so their contract is checked too."""

    def __init__(self, folder, connection):
        self.folder, self.connection = folder, connection
        self.deliveries = []

    def text(self, name, content):
        (self.folder / name).write_text(content, encoding="utf-8")
        return self.folder / name

    def csv(self, name, rows, delimiter=","):
        with (self.folder / name).open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, delimiter=delimiter).writerows(rows)
        return self.folder / name

    def workbook(self, name, **sheets):
        with xlsxwriter.Workbook(self.folder / name) as book:
            for title, rows in sheets.items():
                sheet = book.add_worksheet(title)
                for number, row in enumerate(rows):
                    sheet.write_row(number, 0, row)
        return self.folder / name

    def real(self, name):
        path = PROJECT_DIR.parent / "shared" / "real" / name
        if not path.exists():
            pytest.skip("the publishers' own files are not beside the checkout")
        return path

    def read(self, path, **options):
        self.deliveries = read_file(path, FileOptions(**options), self.connection)
        for table in {table for delivery in self.deliveries for table in delivery.tables}:
            self.connection.execute(f"delete from raw.{table}")
        for delivery in self.deliveries:
            for table, rows in delivery.tables.items():
                self.connection.execute(
                    f"insert into raw.{table} by name select 1 as load_id, '' as source_file, * from {rows}"
                )
        return self.deliveries[0]

    def refusal(self, path, **options):
        with pytest.raises(InputError) as caught:
            self.read(path, **options)
        return str(caught.value)

    def select(self, columns, where="true"):
        """Sorted rows of the first delivery's raw table."""
        [table] = self.deliveries[0].tables
        return self.connection.execute(f"select {columns} from raw.{table} where {where} order by all").fetchall()

    def findings(self):
        return [(found.check_name, found.source_row) for delivery in self.deliveries for found in delivery.findings]

    def add_rules(self, table, columns, rows, status="active"):
        [(load_id,)] = self.connection.execute("select count(*) + 10 from raw.loads").fetchall()
        self.connection.execute(
            "insert into raw.loads values (?, 1, ?, '', 'plain', '', '', '', '{}', 0, '2025-01-01', ?)",
            [load_id, table, status],
        )
        marks = ", ".join("?" * len(rows[0]))
        self.connection.executemany(
            f"insert into raw.{table} (load_id, source_file, source_row, {columns}) values ({load_id}, '', 2, {marks})",
            rows,
        )


@pytest.fixture
def desk(tmp_path):
    with duckdb.connect() as connection:
        database.create(connection)
        yield Desk(tmp_path, connection)
