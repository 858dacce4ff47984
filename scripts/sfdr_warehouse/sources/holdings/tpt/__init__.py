"""The FinDatEx Tripartite Template, whose headers start with a field number that is stable across versions."""

import re
from dataclasses import replace
from itertools import pairwise

from sfdr_warehouse.delivery import Delivery, FileOptions
from sfdr_warehouse.reading import Row, Sheet, Table, fold, renamed
from sfdr_warehouse.sources.holdings.headers import MEANINGS, Amount, Columns
from sfdr_warehouse.sources.holdings.lines import read_lines
from sfdr_warehouse.sources.holdings.tpt import positions, share_classes
from sfdr_warehouse.sources.layout import Context

_FIELDS = {
    "1": "portfolio_id",
    "2": "share_class_code_type",
    "3": "share_class_name",
    "4": "base_currency",
    "5": "nav",
    "6": "as_of_date",
    "8": "share_price",
    "8b": "shares_in_issue",
    "12": "cic",
    "14": "identifier",
    "15": "identifier_type",
    "17": "name",
    "17b": "asset_or_liability",
    "18": "quantity",
    "19": "nominal",
    "21": "nominal_currency",
    "26": "weight",
    "28": "exposure",
    "46": "issuer_name",
    "47": "lei",
    "48": "lei_type",
    "52": "country",
    "54": "nace",
    "67": "underlying_cic",
    "68": "underlying_code",
    "80": "underlying_issuer_name",
    "81": "underlying_lei",
    "86": "underlying_country",
    "131": "category",
    "137": "counterparty_sector",
    "148": "nace_21",
}
_CHOICES = ("share_class_code_type", "identifier_type", "lei_type", "category", "counterparty_sector")
# Values with accrued interest come first: they are the ones that sum to the NAV.
_VALUES = {"24": "base", "22": "local", "25": "base", "23": "local"}
# The template allows these beside ISO codes. Each is another name for a currency, or is fixed to it at par.
_CURRENCIES = {"CNT": "CNY", "GGP": "GBP", "IMP": "GBP", "JEP": "GBP", "KID": "AUD", "TVD": "AUD", "NIS": "ILS"}


def read(sheet: Sheet, context: Context) -> list[Delivery] | None:
    options = context.options
    header = sheet.find_header(lambda cells: read_header(cells, options).score())
    header = header or _numbers_and_names(sheet, options)
    if header is None:
        return None
    columns = read_header(header[1], options)
    # A supranational issuer has no country.
    words = {"currency": _CURRENCIES, "country": {"EU": "", "XA": ""}}
    values = options.values | {name: ours | options.values.get(name, {}) for name, ours in words.items()}
    table = Table(sheet, header, replace(options, values=values), context.connection, keep_totals=True)
    table.check_options([*MEANINGS.values()])
    _tidy_choices(table, columns)
    if table.distinct(table.text(columns.at["portfolio_id"])):  # each class is first read as a portfolio of its own
        values = {name: pairs for name, pairs in values.items() if fold(name) != "portfolioid"}
        table.options = replace(options, portfolio=None, values=values)
    _leave_out_empty_columns(table, columns)
    delivery = read_lines(table, columns)
    positions.complete(table, columns, delivery)
    share_classes.put_into_funds(table, columns, options, delivery)
    return [delivery]


def _numbers_and_names(sheet: Sheet, options: FileOptions) -> Row | None:
    """A header in two rows, the fields' numbers in one and their names in the other."""
    for (_, upper), (row, lower) in pairwise(sheet.head):
        for numbers, names in ((upper, lower), (lower, upper)):
            if {"1", "12", "14"} <= set(numbers):
                cells = [f"{number}_{name}" for number, name in zip(numbers, names, strict=False)]
                if read_header(cells, options).score():
                    return row, cells
    return None


def read_header(cells: list[str], options: FileOptions) -> Columns:
    numbered = {
        match[1].lstrip("0").lower(): at
        for at, header in enumerate(renamed(cells, options))
        if (match := re.match(r"(\d+[a-zA-Z]?)[ _.-]+[A-Za-z]", header))
    }
    if not {"1", "12", "14"} <= set(numbered) or "cic" not in cells[numbered["12"]].lower():
        return Columns()
    columns = Columns(at={_FIELDS[n]: at for n, at in numbered.items() if n in _FIELDS}, layout="FinDatEx TPT")
    columns.amounts = [Amount(numbered[n], basis=basis) for n, basis in _VALUES.items() if n in numbered]
    columns.exact = {"nav"}
    if "7" in numbered:
        columns.at.setdefault("as_of_date", numbered["7"])
    return columns


def _tidy_choices(table: Table, columns: Columns) -> None:
    """A choice from a numbered list may come as 1.0, as 01, or with its wording."""
    places = [columns.at[name] for name in _CHOICES if name in columns.at]
    table.rewrite({at: f"regexp_replace(c{at}, '^0?([0-9]+[LX]?)([.,]0+| *[-–] .*)?$', '\\1')" for at in places})


def _leave_out_empty_columns(table: Table, columns: Columns) -> None:
    """Senders write every header of the template, and fill the fields that they have."""
    filled = [amount for amount in columns.amounts if table.fetch(f"{table.text(amount.column)} is not null", limit=1)]
    columns.amounts = (filled or columns.amounts)[:1]
