"""From bytes to cells, numbers and dates. Nothing here knows what the cells mean."""

from sfdr_warehouse.reading.countries import country_code
from sfdr_warehouse.reading.currencies import currency_code
from sfdr_warehouse.reading.dates import dates_in, parse_date
from sfdr_warehouse.reading.describing import renamed
from sfdr_warehouse.reading.files import open_sheets
from sfdr_warehouse.reading.number_columns import read_numbers
from sfdr_warehouse.reading.numbers import parse_number
from sfdr_warehouse.reading.sheet import Grid, Row, Sheet
from sfdr_warehouse.reading.table import Table
from sfdr_warehouse.reading.words import fold, is_missing, normalise

__all__ = [
    "Grid",
    "Row",
    "Sheet",
    "Table",
    "country_code",
    "currency_code",
    "dates_in",
    "fold",
    "is_missing",
    "normalise",
    "open_sheets",
    "parse_date",
    "parse_number",
    "read_numbers",
    "renamed",
]
