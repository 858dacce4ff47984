"""Section headings: rows that name an asset class, a side or a country, and hold nothing themselves."""

import re

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.reading import Table, country_code, dates_in, sql
from sfdr_warehouse.reading.words import shown, spaced
from sfdr_warehouse.sources.holdings.class_words import (
    BONDS,
    balance,
    class_in_column,
    class_of,
    class_of_heading,
    is_company,
    is_subheading,
)
from sfdr_warehouse.sources.holdings.headers import Columns

_SIDE = re.compile(
    r"(?P<short>shorts?( (positions?|positionen|sales))?|(securities|investments) sold short|leerverkaufe"
    r"|posiciones cortas|positions (courtes|vendeuses))"
    r"|longs?( (positions?|positionen))?|posiciones largas|positions (longues|acheteuses)"
)


# Follows a class word that holds only where the line itself shows no other.
UNLESS_SHOWN = "\x1e"


def leave_out(table: Table, columns: Columns) -> tuple[dict[int, str], str | None]:
    """Leave out the headings. Give the class words by row, and SQL for the side that each line stands under."""
    values = [amount.column for amount in columns.amounts] or [columns.at["weight"]]
    reworded = table.reworded("asset_class")
    [(last,)] = table.connection.execute(f"select max(source_row) from {table.rows}").fetchall()
    classes, sides, countries = {}, {}, []
    for row, cells in table.fetch(f"c{values[0]} is null", limit=1000):
        filled = [cell for cell in cells if cell]
        if len(filled) != 1 or row == last:
            continue
        if class_of_heading(reworded(filled[0])):
            classes[row] = filled[0]
        elif match := _SIDE.fullmatch(spaced(filled[0])):
            sides[row] = "short" if match["short"] else "long"
        elif len(filled[0]) > 3 and country_code(filled[0]):  # a shorter word could be a ticker
            countries.append(row)
    table.leave_out([*classes, *sides, *countries], "headings")
    # The first heading may stand above the header.
    above = [[cell for cell in cells if cell] for row, cells in table.sheet.head if row < table.header_row][-1:]
    if above and (named := heading_in(above[0])) and (classes or (len(above[0]) > 1 and class_of(named) != "fund")):
        classes = {table.header_row: named} | classes
    if table.sheet.heading:
        classes = {0: table.sheet.heading + UNLESS_SHOWN} | classes
    return classes, _side(table, columns, sides, classes)


def add_unknown(table: Table, columns: Columns, classes: dict[int, str], unknown: dict[int, str]) -> None:
    """Take in rows that have only a label and hold nothing. Each may be a heading that ends the class above it."""
    doubts = []
    for row, text in sorted(unknown.items()):
        above = classes.get(max((each for each in classes if each < row), default=-1))
        if class_of_heading(table.reworded("asset_class")(text)):
            classes[row] = text
        elif not is_subheading(text) and not is_company(text):
            # It may also be a line that was sold, so it changes nothing in a table without other headings.
            word = text if class_in_column(text) in ("equity", "bond", *BONDS) else above
            classes |= {row: word.removesuffix(UNLESS_SHOWN) + UNLESS_SHOWN} if above and word else {}
            doubts.append((row, text))
    for row, text in doubts[:1] if not columns.at.keys() & {"asset_class", "cic"} else ():
        message = (
            f"{shown(text)} may be a heading, and names no known asset class ({len(doubts):,} such rows). If it is "
            f"one, translate it in sfdr.yml under values: {{asset_class: {{{shown(text)}: ...}}}}."
        )
        table.findings.append(Finding("asset_class_in_doubt", "warning", message, row))


def refuse_unknown(table: Table, where: str, column: int | None = None) -> None:
    """Refuse a row with one cell, where the table cannot be read anyway: it may be the cause."""
    filled = " + ".join(f"(c{at} is not null)::integer" for at in range(table.grid.width))
    for row, cells in table.fetch(f"{where} and {filled} = 1", limit=1):
        text = shown(max(cells))
        remedy = (
            "Complete the row, or leave it out. If it is the heading of an asset class, translate it in sfdr.yml under "
            f"values: {{asset_class: {{{text}: ...}}}}."
        )
        error = table.error(f"The holding has no value, and {text} is no known heading", remedy, row, column)
        raise table.propose_leaving_out(error, f"{filled} = 1")


def heading_in(filled: list[str]) -> str | None:
    """The class word of a row such as `Equity` or `Equity, as of 12/31/2024`."""
    is_alone = len(filled) == 1 or (len(filled) == 2 and dates_in(filled[1]))
    return filled[0] if is_alone and class_of(filled[0]) else None


def _side(table: Table, columns: Columns, sides: dict[int, str], classes: dict[int, str]) -> str | None:
    """Cash and amounts owed often follow the short positions, and are not short themselves."""
    if not sides:
        return None
    side = under(sides | {row: "long" for row, word in classes.items() if class_of(word) in ("cash", "other")})
    for meaning in columns.at.keys() & {"name", "asset_class"}:
        cell = f"c{columns.at[meaning]}"
        balances = [text for text in table.distinct(cell) if balance(text)]
        side = f"(case when {sql.one_of(cell, balances)} then 'long' else {side} end)"
    return side


def under(headings: dict[int, str]) -> str | None:
    rows = sorted(headings, reverse=True)
    branches = " ".join(f"when source_row > {row} then {sql.literal(headings[row])}" for row in rows)
    return f"(case {branches} end)" if headings else None
