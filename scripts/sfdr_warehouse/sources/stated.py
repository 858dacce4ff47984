"""Facts that can come from a column, from the file's title or from an option. They must not contradict each other."""

from datetime import date

from sfdr_warehouse.errors import InputError
from sfdr_warehouse.project import seed
from sfdr_warehouse.reading import Table, currency_code, fold, is_missing
from sfdr_warehouse.reading.sql import Value, literal
from sfdr_warehouse.reading.words import shown


def with_option(table: Table, column: int | None, cells: str, value: Value, option: str) -> str:
    """SQL for a column whose blanks the option fills. A cell that says otherwise is refused."""
    if value is None:
        return cells
    if column is not None:
        cause = f"The file says {{}}, but {option} says {value}"
        table.refuse(f"{cells} <> {literal(value)}", column, cause, f"Leave out {option}, or correct the file.")
    return literal(value)


def require(table: Table, column: int | None, cells: str, what: str, option: str) -> None:
    if column is None:
        raise table.error(f"The file does not give {what}", f"Give {option}, or add the column.")
    table.refuse(f"{cells} is null", column, f"The row does not give {what}", "Fill in the cell.")


def as_of(table: Table, column: int | None, default: date | None = None, *, years: bool = False) -> str:
    """SQL for the date of each row. Where `years` allows a history, --as-of dates only the undated rows."""
    given = table.options.as_of
    cells = "null::date" if column is None else table.date(column, years=years)
    if given and not years:
        return with_option(table, column, cells, given, "--as-of")
    if given or default:
        return f"coalesce({cells}, {literal(given or default)})"
    require(table, column, cells, "the date", "--as-of")
    return cells


def currency(table: Table, column: int | None) -> str:
    """SQL for the currency of each row, null where nothing gives it."""
    cells = "null::varchar" if column is None else table.currency(column)
    given = table.options.currency
    return with_option(table, column, cells, given and currency_code(given), "--currency")


def portfolio(table: Table, column: int | None, default: str | None = None) -> str:
    """SQL for the portfolio of each row, which cannot be the whole firm."""
    given = table.options.portfolio or (default if column is None else None)
    written = {} if given or column is None else table.distinct(f"c{column}")
    cells = "null::varchar" if column is None else text(table, column, "portfolio_id")
    cells = with_option(table, column, cells, given, "--portfolio")
    reworded = table.reworded("portfolio_id")
    for name, row in {given: None}.items() if given else written.items():
        if reworded(name).upper() == "ENTITY":
            raise table.error("ENTITY is reserved for the whole firm", "Give the portfolio another id.", row, column)
    if not given:
        require(table, column, cells, "the portfolio", "--portfolio")
    return cells


def text(table: Table, column: int, name: str) -> str:
    """SQL for a text column, after the `values` option."""
    if not any(fold(key) == fold(name) for key in table.options.values):
        return table.text(column)
    reworded = table.reworded(name)
    return table.translate(column, lambda cell: None if is_missing(reworded(cell)) else reworded(cell))


def flag(table: Table, column: int, name: str) -> str:
    words = {row["word"]: row["value"] == "1" for row in seed("code_words") if row["code_list"] == "true_false"}
    reworded = table.reworded(name)

    def read(cell: str) -> bool | None:
        word = reworded(cell).lower()
        if word not in words and not is_missing(word):
            raise InputError(f"{shown(cell)} is neither true nor false", "Write true or false, or leave it empty.")
        return words.get(word)

    return table.translate(column, read, "boolean")
