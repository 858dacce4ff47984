"""The demo's files, damaged at random, must load or be refused with a cause and a remedy.

Each seed damages every file once. For a longer search, set DAMAGE_SEEDS=0:200.
"""

import csv
import io
import os
import random
import zipfile

import pytest
import xlsxwriter
import yaml
from python_calamine import CalamineWorkbook

from sfdr_warehouse.demo import write_demo
from sfdr_warehouse.errors import InputError

SEEDS = range(*map(int, os.environ.get("DAMAGE_SEEDS", "0:2").split(":")))
ROWS = 30  # of each table, as the time goes into its width
JUNK = [
    "",
    "-",
    "0",
    "-1",
    "1e999",
    "9" * 40,
    "NaN",
    "1.234",
    "1,5",
    "31/02/2024",
    "9999",
    "50%",
    "'",
    '"',
    "{}",
    "\x1f",
]
JUNK += ["Total", "Cash", "EUR", "ENTITY", "a\nb", "é€²", "%s\\", "x" * 300]


def cut(items, chance):
    start = chance.randrange(len(items))
    del items[start : chance.choice([start + 1, len(items)])]


def repeat(items, chance):
    start = chance.randrange(len(items))
    at = chance.choice([start, chance.randrange(len(items)), len(items)])
    items[at:at] = items[start : chance.choice([start + 1, len(items)])]


def swap(items, chance):
    first, second = chance.randrange(len(items)), chance.randrange(len(items))
    items[first], items[second] = items[second], items[first]


def damage_table(rows, chance):
    """Cut, repeat or swap rows, columns or one row's cells; or blank or garble a cell, a row or a column."""
    harm, reach = chance.choice([cut, repeat, swap, "blank", "garble"]), chance.choice(["rows", "columns", "cell"])
    row = chance.choice([rows[0], chance.choice(rows), chance.choice(rows)])
    if not row:
        return
    if isinstance(harm, str):
        column, junk = chance.randrange(len(row)), "" if harm == "blank" else chance.choice(JUNK)
        for cells in rows[1:] if reach == "columns" else [row]:
            for at in range(len(cells)):
                cells[at] = junk if reach == "rows" or at == column else cells[at]
    elif reach == "columns":
        harm(order := list(range(len(row))), chance)
        rows[:] = [[cells[at] for at in order if at < len(cells)] for cells in rows]
    else:
        harm(rows if reach == "rows" else row, chance)


def damaged_tables(tables, chance):
    tables = {name: [list(row) for row in rows] for name, rows in tables.items()}
    for _ in range(chance.randint(1, 3)):
        if rows := chance.choice(list(tables.values())):
            damage_table(rows, chance)
    return tables


def damaged_bytes(content, chance):
    data = bytearray(content)
    if harm := chance.choice([cut, repeat, swap, None, None]):
        harm(data, chance)
    else:
        for _ in range(chance.randint(1, 5)):
            data[chance.randrange(len(data))] = chance.randrange(256)
    return bytes(data)


def tables_of(path):
    if path.suffix == ".xlsx":
        book = CalamineWorkbook.from_path(path)
        return {name: book.get_sheet_by_name(name).to_python(False, ROWS) for name in book.sheet_names}
    if path.suffix == ".zip":
        with zipfile.ZipFile(path) as archive:
            texts = {name: archive.read(name) for name in archive.namelist()}
    else:
        texts = {path.name: path.read_bytes()}
    lines = {name: text.decode("utf-8-sig", "replace").splitlines()[:ROWS] for name, text in texts.items()}
    return {name: list(csv.reader(top, delimiter=max(",;|\t", key=top[-1].count))) for name, top in lines.items()}


def written(tables, suffix):
    stream = io.BytesIO()
    if suffix == ".xlsx":
        with xlsxwriter.Workbook(stream, {"in_memory": True, "default_date_format": "yyyy-mm-dd"}) as book:
            for name, rows in tables.items():
                sheet = book.add_worksheet(name)
                for at, row in enumerate(rows):
                    sheet.write_row(at, 0, row)
        return stream.getvalue()
    texts = {name: io.StringIO() for name in tables}
    for name, rows in tables.items():
        csv.writer(texts[name]).writerows(rows)
    if suffix != ".zip":
        return texts.popitem()[1].getvalue().encode()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in texts.items():
            archive.writestr(zipfile.ZipInfo(name), text.getvalue(), zipfile.ZIP_DEFLATED)
    return stream.getvalue()


@pytest.fixture(scope="module")
def samples(tmp_path_factory):
    write_demo(folder := tmp_path_factory.mktemp("demo"))
    options = {entry.pop("path"): entry for entry in yaml.safe_load((folder / "sfdr.yml").read_text())["files"]}
    paths = sorted(path for path in folder.glob("*/*") if path.is_file())
    return [(path, tables_of(path), options.get(path.relative_to(folder).as_posix(), {})) for path in paths]


@pytest.mark.parametrize("seed", SEEDS)
def test_a_damaged_file_loads_or_is_refused(read, samples, tmp_path, seed):
    outcomes = set()
    for path, tables, options in samples:
        chance = random.Random(f"{seed} {path.name}")
        if chance.random() < 0.25:
            content = damaged_bytes(written(tables, path.suffix), chance)
        else:
            content = written(damaged_tables(tables, chance), path.suffix)
        (copy := tmp_path / path.name).write_bytes(content)
        try:
            read.all(copy, **options)
            outcomes.add("loaded")
        except InputError as error:
            assert error.file.startswith(path.name) and error.cause and error.remedy
            outcomes.add("refused")
        except BaseException as error:
            error.add_note(f"The damaged file is {copy}")
            raise
    assert outcomes == {"loaded", "refused"}
