"""Keeping users' text harmless in each kind of file."""

import re

from sfdr_warehouse.formatting import FORMULA_START
from sfdr_warehouse.formatting import printable as printable


def one_line(text: str) -> str:
    return " ".join(printable(text).split())


def no_formula(text: str) -> str:
    """For a CSV file, whose cells have no type: a leading apostrophe keeps the text from being run."""
    return "'" + text if re.match(FORMULA_START, text) else text
