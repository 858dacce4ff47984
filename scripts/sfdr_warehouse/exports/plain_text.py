"""Keeping users' text harmless in each kind of file."""

import re

_LINE_BREAK = re.compile("\r\n|[\r\x0b\x0c\x85\u2028\u2029]")
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")

# What a spreadsheet takes for the start of a formula when it opens a CSV file. DuckDB reads this pattern too.
FORMULA_START = r"^(\s*[=+@-]|[\t\r])"


def printable(text: str) -> str:
    """Every kind of line break becomes a newline, and what XML cannot hold a replacement character."""
    return _UNPRINTABLE.sub("\N{REPLACEMENT CHARACTER}", _LINE_BREAK.sub("\n", text))


def one_line(text: str) -> str:
    return " ".join(printable(text).split())


def no_formula(text: str) -> str:
    """For a CSV file, whose cells have no type: a leading apostrophe keeps the text from being run."""
    return "'" + text if re.match(FORMULA_START, text) else text
