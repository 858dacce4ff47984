"""Reading a file past its first open question, so that all of them can be asked at once."""

import re
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any

from duckdb import DuckDBPyConnection

from sfdr_warehouse.delivery import Delivery, FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.loading.inputs import InputFile

# A reader names an option as `sfdr load` spells it.
FLAG = re.compile(
    r"--(kind|source|portfolio|part|as-of|currency|nav|asset-class|sheet|encoding|decimal|date-order|accept"
    r"|header-row|last-row|skip-rows|scale|field|units)\b"
)

# Answers that serve only to read on. What is read with them is never landed.
_STAND_INS: dict[str, list[Any]] = {
    "portfolio": ["(portfolio)"],
    "as_of": [date(1999, 12, 31)],
    "currency": ["EUR", "USD", "GBP"],
    "asset_class": ["corporate_bond", "equity", "other"],
    "decimal": [".", ","],
    "date_order": ["dmy", "mdy"],
}
_PROPOSED = {"header_row", "last_row", "skip_rows", "units"}  # these come with their value, and are no questions
_HARMLESS = {"portfolio", "as_of"}  # a wrong answer to any other can make a good cell look bad


@dataclass
class Reading:
    problems: list[InputError] = field(default_factory=list)
    deliveries: list[Delivery] = field(default_factory=list)  # beside problems, they rest on stand-ins


def read(connection: DuckDBPyConnection, file: InputFile) -> Reading:
    """The file's tables, or its problems. The caller drops the temporary tables."""
    reading = Reading()
    stand_ins: dict[str, Any] = {}
    untried: dict[str, list[Any]] = {}
    while True:
        try:
            reading.deliveries = _read(connection, file, replace(file.options, **stand_ins))
            return reading
        except InputError as error:
            option = next((name for name in options_in(str(error)) if name in stand_ins), None)
            if option is None:
                option = error.option = asked_for(error.remedy, file.options)
                if option or stand_ins.keys() <= _HARMLESS:
                    reading.problems.append(error)
                if option not in _STAND_INS:
                    return reading
                untried[option] = list(_STAND_INS[option])
            elif stand_ins[option] == _STAND_INS["as_of"][0]:  # the title has several dates, and one must be chosen
                untried[option] = _dates_in(error.cause)
            if not untried[option]:
                return reading
            stand_ins[option] = untried[option].pop(0)


def options_in(text: str) -> list[str]:
    return [name.replace("-", "_") for name in FLAG.findall(text)]


def asked_for(remedy: str, given: FileOptions) -> str | None:
    """The option that a remedy asks for, unless the file has it already."""
    if remedy.startswith("Leave out"):
        return None
    asked = [name for name in options_in(remedy) if name not in _PROPOSED]
    return next((name for name in asked if not getattr(given, name, None)), None)


def drop_tables(connection: DuckDBPyConnection) -> None:
    for (table,) in connection.execute("select table_name from duckdb_tables() where temporary").fetchall():
        connection.execute(f"drop table temp.{table}")


def _read(connection: DuckDBPyConnection, file: InputFile, options: FileOptions) -> list[Delivery]:
    from sfdr_warehouse.sources import read_file

    def within_folder(name: str) -> str:
        return file.name.removesuffix(file.path.name) + name if name.startswith(file.path.name) else name

    try:
        deliveries = read_file(file.path, options, connection)
    except InputError as error:
        drop_tables(connection)
        error.file = within_folder(error.file or file.path.name)
        raise
    if not deliveries:
        raise InputError("It holds no table", "Check that it is the right file, or leave it out.", file=file.name)
    for delivery in deliveries:
        delivery.source_file = within_folder(delivery.source_file)
    return deliveries


def _dates_in(text: str) -> list[date]:
    from sfdr_warehouse.reading import dates

    found = (dates.parse_date(part, order) for part in dates.dates_in(text) for order in dates.ORDERS)
    return [day for day in found if day and day not in _STAND_INS["as_of"]]
