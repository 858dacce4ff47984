"""What publishers' tables have in common: a header known by its words, and a column for each year or currency."""

import re
from collections.abc import Collection, Mapping, Sequence

from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.reading import Row, Sheet, Table, country_code, normalise, read_numbers, renamed, sql

_YEAR = re.compile(r"(?:y_?|yr)?((?:19|20)\d\d)(?:_0|_yr\d{4})?")
_LABEL_COLUMNS = 40


def header_with(sheet: Sheet, options: FileOptions, *groups: Collection[str]) -> Row | None:
    """The first row that has a normalised header from each group."""
    for number, cells in sheet.candidates:
        names = {normalise(cell) for cell in renamed(cells[:_LABEL_COLUMNS], options)}
        if all(names.intersection(group) for group in groups):
            return number, cells
    return None


def position(table: Table, names: Sequence[str]) -> int:
    """The position of a column that `header_with` has found."""
    return table.names.index(next(name for name in names if name in table.names))


def title_lines(sheet: Sheet, header_row: int) -> list[str]:
    return [" ".join(filter(None, cells)) for number, cells in sheet.head if number < header_row]


def year_columns(headers: Sequence[str]) -> dict[int, int]:
    """Position -> year, for headers such as 2023, Y_2023 and `2023 [YR2023]`."""
    return {at: int(match[1]) for at, header in enumerate(headers) if (match := _YEAR.fullmatch(normalise(header)))}


def unpivoted(table: Table, labels: Mapping[int, sql.Value], keys: str) -> str:
    """A relation of source_row, the `keys` expressions, and label, cell and number for each number in the columns."""
    numbers = read_numbers(table, labels)
    lists = {
        "label": [sql.literal(label) for label in labels.values()],
        "cell": [f"c{at}" for at in labels],
        "number": [numbers[at].sql for at in labels],
    }
    unnested = ", ".join(f"unnest([{', '.join(items)}]) as {name}" for name, items in lists.items())
    return f"(from (select source_row, {keys}, {unnested} from {table.rows}) where number is not null)"


def iso_code(code: str) -> str | None:
    """The country of a publisher's three-letter code. Regions, income groups and the world have none."""
    return country_code(code) if len(code) == 3 else None


def keep_rows(table: Table, condition: str) -> int:
    """Leave out the rows that do not meet the condition, and give their number."""
    query = f"select source_row from {table.rows} where not coalesce({condition}, false)"
    rows = [row for (row,) in table.connection.execute(query).fetchall()]
    table.leave_out(rows)
    return len(rows)


def require_rows(table: Table, relation: str, what: str) -> None:
    if not sql.count(table.connection, relation):
        raise table.error(f"The table has no {what}", "Download it again.", table.header_row)
