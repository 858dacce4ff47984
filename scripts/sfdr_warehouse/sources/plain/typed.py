"""Reading a plain layout that has fixed columns."""

from sfdr_warehouse import declarations
from sfdr_warehouse.delivery import Delivery, FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Table, fold, is_missing, normalise, read_numbers, renamed, sql
from sfdr_warehouse.reading.number_columns import NumberColumn, check_currency_marks
from sfdr_warehouse.reading.words import shown, suggest
from sfdr_warehouse.sources import identifiers, scaling, stated, units
from sfdr_warehouse.sources.holdings.headers import MEANINGS
from sfdr_warehouse.sources.misspellings import note_misspelt
from sfdr_warehouse.sources.plain.specs import Column, Spec

_NUMERIC = ("number", "share", "integer", "year")
_OPTIONS = {"portfolio_id": "portfolio", "as_of_date": "as_of", "rate_date": "as_of", "currency": "currency"}
# These are also found under the words that holdings files use for them.
_BY_MEANING = {name: name for name in ("portfolio_id", "as_of_date", "currency", "price")} | {"rate_date": "as_of_date"}


def positions(spec: Spec, cells: list[str], options: FileOptions) -> dict[str, int]:
    keys = [fold(header) for header in renamed(cells, options)]
    found: dict[str, int] = {}
    for column in spec.columns:
        words = [fold(name) for name in (column.name, *column.aliases)]
        words += [key for key in keys if key in MEANINGS and MEANINGS[key] == _BY_MEANING.get(column.name)]
        free = [keys.index(word) for word in words if word in keys and keys.index(word) not in found.values()]
        if free:
            found[column.name] = free[0]
    return found


def lacking(spec: Spec, found: dict[str, int], options: FileOptions) -> list[str]:
    """The columns that neither the header nor an option gives."""
    absent = [column.name for column in spec.columns if column.required and column.name not in found]
    absent = [name for name in absent if not (name in _OPTIONS and getattr(options, _OPTIONS[name]))]
    if "currency" in absent and any(units.in_header(header).currency for header in options.columns):
        absent.remove("currency")
    return absent + ([" or ".join(spec.one_of)] if spec.one_of and not found.keys() & spec.one_of else [])


def read_typed(table: Table, kind: str, spec: Spec) -> Delivery:
    table.check_options([name for column in spec.columns for name in (column.name, *column.aliases)])
    at = positions(spec, table.headers, table.options)
    if kind in ("navs", "prices"):
        units.refuse_scaled_title(table)
        units.take_currency(table, [at[name] for name in ("nav", "price") if name in at], at.get("currency"))
        if (currency := scaling.currency_of_units(table, [*at.values()], at.get("currency"))) is not None:
            at["currency"] = currency
    table.refuse_repeats([p for p, name in enumerate(table.names) if name in {table.names[q] for q in at.values()}])
    numeric = read_numbers(table, [at[c.name] for c in spec.columns if c.type in _NUMERIC and c.name in at])
    select = {column.name: _cells(table, column, at.get(column.name), numeric) for column in spec.columns}
    for column in spec.columns:
        if column.required and column.name in at:
            empty = f"{select[column.name]} is null"
            table.refuse(empty, at[column.name], "The cell is empty", "Fill it in, or delete the row.")
        if column.type == "number" and column.name in at and "currency" in select and kind != "fx_rates":
            marks = numeric[at[column.name]].survey.currency_marks
            check_currency_marks(table, at[column.name], marks, select["currency"])
    select |= {name: sql.literal(value) for name, value in spec.constants.items()}
    listed = ", ".join(f'{cells} as "{name}"' for name, cells in select.items())
    rows = sql.materialise(table.connection, f"select source_row, {listed} from {table.rows}")
    for check in spec.checks:
        faulty = f"source_row in (select source_row from {rows} where {check.condition})"
        table.refuse(faulty, at.get(check.column), check.cause, check.remedy)
    if spec.key:
        rows = without_repeats(table, rows, spec.key, [name for name in select if name not in spec.key])
    delivery = table.delivery(kind, "plain", "plain", {kind: rows}, {column: name for name, column in at.items()})
    note_misspelt(delivery, select)
    return delivery


def without_repeats(table: Table, rows: str, key: tuple[str, ...], others: list[str]) -> str:
    """Refuse rows that share a key and differ, and keep the first of rows that are the same."""
    keys = ", ".join(f'"{name}"' for name in key)
    columns = ", ".join(f'"{name}"' for name in (*key, *others))
    unique = sql.materialise(
        table.connection, f"select min(source_row) as source_row, {columns} from {rows} group by all"
    )
    query = f"select min(source_row, 2), {keys} from {unique} group by all having count(*) > 1 order by 1 limit 1"
    for (first, second), *values in table.connection.execute(query).fetchall():
        subject = ", ".join(str(value) for value in values if value is not None)
        raise table.error(f"The row contradicts row {first}: both are for {subject}", "Keep one of them.", second)
    return unique


def _cells(table: Table, column: Column, at: int | None, numeric: dict[int, NumberColumn]) -> str:
    if column.type == "portfolio":
        return stated.portfolio(table, at)
    if column.type == "currency":
        return stated.currency(table, at)
    if column.type == "date" and column.name in _OPTIONS:
        return stated.as_of(table, at)
    if column.name == "portfolio_id":
        cells = "null::varchar" if at is None else stated.text(table, at, column.name)
        cells = f"(case when upper({cells}) = 'ENTITY' then 'ENTITY' else {cells} end)"
        return stated.with_option(table, at, cells, table.options.portfolio, "--portfolio")
    if at is None:
        return f"null::{declarations.shared('sql_types').get(column.type, 'varchar')}"
    if column.type in _NUMERIC:
        value = numeric[at].sql
        if column.type == "share" or column.name in ("nav", "price"):
            value = scaling.scaled(table, at, value, "share" if column.type == "share" else "currency")
        return _number(table, column.type, at, value)
    if column.type == "date":
        return table.date(at)
    if column.type == "header":
        return table.translate(at, lambda text: normalise(text) or None)
    if column.type in ("isin", "lei"):
        identifiers.check_digits(table, identifiers.compact_sql(table.text(at)), column.type)
        return identifiers.compact_sql(table.text(at))
    if column.type == "code":
        return identifiers.compact_sql(table.text(at))
    if column.type == "flag":
        return stated.flag(table, at, column.name)
    if column.type == "country":
        return table.country(at, strict=True)
    if column.type in ("verbatim", "lower_case"):
        return f"c{at}" if column.type == "verbatim" else f"lower(c{at})"
    return _choice(table, column, at) if column.choices else stated.text(table, at, column.name)


def _number(table: Table, kind: str, at: int, value: str) -> str:
    if kind == "share":
        units.refuse_beyond_whole(table, at, value)
    if kind == "year":
        table.refuse(f"{value} not between 1990 and 2200", at, "{} is not a year", "Write it as 2024.")
    if kind in ("year", "integer"):
        table.refuse(f"{value} <> trunc({value}) or abs({value}) > 1e9", at, "{} is not a whole number", "Correct it.")
        return f"{value}::integer"
    return value


def _choice(table: Table, column: Column, at: int) -> str:
    known = {normalise(choice): choice for choice in column.choices}
    reworded = table.reworded(column.name)

    def read(cell: str) -> str | None:
        text = reworded(cell)
        if normalise(text) not in known and not is_missing(text):
            raise InputError(f"{shown(text)} is not a known {column.name}", suggest(text, column.choices))
        return known.get(normalise(text))

    return table.translate(at, read)
