"""The demo's warehouse, and a copy whose changes each test takes back."""

import shutil

import pytest

from sfdr_warehouse.store.database import connect


@pytest.fixture(scope="session")
def _copy(demo_warehouse, tmp_path_factory):
    with connect(shutil.copy(demo_warehouse, tmp_path_factory.mktemp("exports"))) as connection:
        yield connection


@pytest.fixture
def db(_copy):
    _copy.begin()
    yield _copy
    _copy.rollback()


@pytest.fixture
def load(db):
    """load(table, *rows) lands rows, given as dictionaries, as the newest load."""

    def load(table, *rows, status="active"):
        [(load_id,)] = db.execute("select max(load_id) + 1 from raw.loads").fetchall()
        db.execute(
            "insert into raw.loads values (?, 99, ?, '', 'plain', 'own.csv', '', '', '{}', 0, '2026-01-01', ?)",
            [load_id, table, status],
        )
        for number, row in enumerate(rows, 2):
            row = {"load_id": load_id, "source_file": "own.csv", "source_row": number, **row}
            marks = ", ".join("?" * len(row))
            db.execute(f"insert into raw.{table} ({', '.join(row)}) values ({marks})", list(row.values()))

    return load
