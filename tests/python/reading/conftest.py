"""A reader of made-up files. Every table in these tests is invented; a few real ISINs serve for their check digits."""

from dataclasses import dataclass

import duckdb
import pytest

from sfdr_warehouse.delivery import Delivery, FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.sources import read_file
from sfdr_warehouse.store import database


@dataclass
class Read:
    delivery: Delivery
    tables: dict[str, list[dict]]

    def column(self, name, table=None):
        return [row[name] for row in self.tables[table or self.delivery.kind]]

    def cells(self, name, value="number_value"):
        return [row[value] for row in self.tables[self.delivery.kind] if row["column_name"] == name]

    @property
    def checks(self):
        return [finding.check_name for finding in self.delivery.findings]


class Reader:
    def __init__(self, folder):
        self.folder = folder
        self.connection = duckdb.connect(config={"threads": 2})
        database.create(self.connection)

    def all(self, content, **options):
        """Read text, bytes or a path, and pass the rows through the raw tables, whose constraints they must meet."""
        path = content
        if isinstance(content, str | bytes):
            path = self.folder / "input.csv"
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return [
            Read(delivery, {raw: self._land(raw, rows) for raw, rows in delivery.tables.items()})
            for delivery in read_file(path, FileOptions(**options), self.connection)
        ]

    def __call__(self, content, **options):
        [read] = self.all(content, **options)
        return read

    def refusal(self, content, **options):
        with pytest.raises(InputError) as caught:
            self.all(content, **options)
        assert caught.value.file
        return str(caught.value)

    def _land(self, raw, rows):
        run = self.connection.execute
        run(f"insert into raw.{raw} by name select 1 as load_id, 'f' as source_file, * from {rows}; drop table {rows}")
        cursor = run(f"from raw.{raw} order by source_row")
        names = [column[0] for column in cursor.description]
        landed = [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]
        run(f"delete from raw.{raw}")
        return landed


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    return Reader(tmp_path_factory.mktemp("reading"))
