"""GLEIF's mapping of ISINs to LEIs, and its relationship records.

They have millions of rows, so no code passes through Python, and their check digits are taken on trust.
"""

from sfdr_warehouse import declarations
from sfdr_warehouse.delivery import Delivery
from sfdr_warehouse.reading import Sheet, Table, sql
from sfdr_warehouse.sources.layout import Context
from sfdr_warehouse.sources.publishers.shapes import header_with, require_rows

_SHAPES = {"lei": "[A-Z0-9]{18}[0-9]{2}", "isin": "[A-Z]{2}[A-Z0-9]{9}[0-9]"}


def read_isins(sheet: Sheet, context: Context) -> list[Delivery] | None:
    return _read(sheet, context, "gleif_isins", "GLEIF's ISINs and LEIs", most_columns=2)


def read_relationships(sheet: Sheet, context: Context) -> list[Delivery] | None:
    return _read(sheet, context, "gleif_relationships", "GLEIF's relationships")


def _read(
    sheet: Sheet, context: Context, kind: str, layout: str, most_columns: int | None = None
) -> list[Delivery] | None:
    columns = declarations.tables()[kind]["columns"]
    headers = {name: (name, *column.get("aliases", ())) for name, column in columns.items()}
    header = header_with(sheet, context.options, *(headers[name] for name in columns if columns[name].get("required")))
    if header is None or (most_columns and not context.options.kind and sum(map(bool, header[1])) > most_columns):
        return None
    table = Table(sheet, header, context.options, context.connection)
    found = {name: at for name in columns if (at := table.find(*headers[name])) is not None}
    cells = {name: _cells(table, at, columns[name]) for name, at in found.items()}
    listed = ", ".join(f"{cell} as {name}" for name, cell in cells.items())
    rows = sql.materialise(table.connection, f"select source_row, {listed} from {table.rows}")
    require_rows(table, rows, "rows")
    return [table.delivery(kind, layout, "gleif", {kind: rows}, {at: name for name, at in found.items()})]


def _cells(table: Table, at: int, column: declarations.Declaration) -> str:
    remedy = "Correct the cell, or download the file again."
    if column.get("required"):
        table.refuse(f"c{at} is null", at, "The cell is empty", remedy)
    if column.get("type") == "date":
        day = f"try_cast(c{at}[1:10] as date)"
        table.refuse(f"c{at} is not null and {day} is null", at, "{} is not a date such as 2024-12-31", remedy)
        return day
    if shape := _SHAPES.get(column.get("type", "")):
        is_wrong = f"not regexp_full_match(upper(c{at}), '{shape}')"
        table.refuse(is_wrong, at, f"{{}} is not an {column['type'].upper()}", remedy)
    return f"upper(c{at})"
