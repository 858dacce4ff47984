"""The columns that say which security a line is, judged by their cells."""

import re

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.reading import Table, is_missing
from sfdr_warehouse.reading.body import is_figure
from sfdr_warehouse.reading.words import shown
from sfdr_warehouse.sources import identifiers
from sfdr_warehouse.sources.holdings.headers import IDENTIFIERS, NAMES, Columns

_NAME = re.compile(r"name|navn|namn|naam|nimi|nom|descr|bezeich|securit|instrument|issuer|compan|invest|papir|titel")
_OTHER_NAME = re.compile(r"fund|fond|portfolio|manager|countr|sector|industr|account|class|type|curr|exchange|custod")


def unread(table: Table, columns: Columns) -> list[int]:
    used = {*columns.at.values(), *(amount.column for amount in columns.amounts)}
    return [at for at, name in enumerate(table.names) if at not in used and name != "ignore" and at < table.grid.width]


def settle(table: Table, columns: Columns) -> None:
    _settle_name(table, columns)
    _settle_isin(table, columns)


def _cells(table: Table, column: int) -> list[str]:
    below = (cells for row, cells in table.sheet.head if row > table.header_row and column < len(cells))
    return [cells[column] for cells in below if not is_missing(cells[column])]


def _are_figures(cells: list[str]) -> bool:
    return sum(map(is_figure, cells)) * 2 > len(cells)


def _settle_name(table: Table, columns: Columns) -> None:
    """A column of numbers is no name, whatever its header: `Holding` is also the number of shares."""
    at = columns.at
    if "name" in at and "name" not in columns.exact:
        for column in columns.rivals["name"]:
            if _are_figures(_cells(table, column)) and table.names[column] in ("holding", "holdings"):
                at.setdefault("quantity", column)
        usable = [column for column in columns.rivals["name"] if not _are_figures(_cells(table, column))]
        if usable:
            at["name"] = usable[0]
        elif at["name"] == at.get("quantity") or at.keys() & {*IDENTIFIERS, "issuer_name"} or _names(table, columns):
            del at["name"]
    if not at.keys() & {*NAMES} and columns.fund is None and (names := _names(table, columns)):
        at["name"] = names[0]


def _names(table: Table, columns: Columns) -> list[int]:
    """Unread columns with a header that could mean a name, and words that mostly differ."""
    named = [
        at for at in unread(table, columns) if _NAME.search(table.names[at]) and not _OTHER_NAME.search(table.names[at])
    ]
    words = {at: [text for text in _cells(table, at) if re.search(r"[^\W\d]{2}.* |[a-z]{3}", text)] for at in named}
    return [at for at in named if len(set(words[at])) * 2 > len(_cells(table, at))]


def _settle_isin(table: Table, columns: Columns) -> None:
    at = columns.at
    spare = identifiers.isin_columns(table, unread(table, columns))
    coded = identifiers.isin_columns(table, [at[name] for name in ("isin", "identifier", "security_id") if name in at])
    if "isin" in at and coded[:1] == [at["isin"]] and (parts := identifiers.part_isin(table, at["isin"])):
        if "name" not in at:
            at["name"] = table.add_column(f"{table.key(at['isin'])}, without the ISIN", parts[1])
            table.rewrite({at["isin"]: parts[0]})
        else:
            table.rewrite({at["isin"]: f"coalesce({parts[0]}, c{at['isin']})"})
    if "isin" in at or coded:
        return
    is_own = [
        column
        for column in spare
        if not identifiers.OF_ANOTHER.search(table.names[column])
        and (len(set(_cells(table, column))) > 1 or len(_cells(table, column)) == 1)
    ]
    others = identifiers.isin_columns(table, [at[name] for name in (*NAMES, "ticker") if name in at])
    for column in (is_own or others)[:1]:
        parts = identifiers.part_isin(table, column)
        at["isin"] = (
            table.add_column(f"the ISIN in {table.key(column)}", parts[0] if parts else _only_isin(column))
            if parts or column in others
            else column
        )
        if parts and (column in others or "name" not in at):
            table.rewrite({column: parts[1]})
            at.setdefault("name", column)
    for column in spare[:1] if "isin" not in at else ():
        header, sample = table.key(column), shown(_cells(table, column)[0])
        message = (
            f"The column {header} holds ISINs, such as {sample}, and is not used, as they may be those of something "
            "else than the lines. In sfdr.yml, map it to isin, portfolio_id or ignore under `columns`."
        )
        table.findings.append(Finding("column_not_understood", "warning", message, table.header_row, header))


def _only_isin(column: int) -> str:
    return f"case when regexp_full_match(c{column}, '{identifiers.ISIN_SHAPE}') then c{column} end"


def warn_of_shared_ids(table: Table, columns: Columns, security_id: str) -> None:
    """Lines that are known only by their name are added up under it, even if an unread column tells them apart."""
    if columns.at.keys() & {*IDENTIFIERS}:
        return
    for column in unread(table, columns):
        cells = _cells(table, column)
        if _are_figures(cells) or len(set(cells)) * 2 <= len(cells):
            continue
        query = f"""select min(source_row), any_value(id) from (select *, {security_id} as id from {table.rows})
            group by id having count(distinct c{column}) > 1 order by 1 limit 1"""
        for row, name in table.connection.execute(query).fetchall():
            header = table.key(column)
            message = (
                f"The lines named {shown(name or '')} count as one security, but differ in the column {header}. "
                "In sfdr.yml, map it to issuer_name, security_id or ignore under `columns`."
            )
            table.findings.append(Finding("column_not_understood", "warning", message, row, header))
            return
