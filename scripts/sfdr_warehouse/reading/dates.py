"""Dates in their usual spellings. Whether the day or the month comes first is settled for a whole column."""

import calendar
import re
from collections.abc import Iterable
from datetime import date, timedelta
from functools import cache

from sfdr_warehouse.reading.countries import LANGUAGES
from sfdr_warehouse.reading.words import fold, spaced

ORDERS = ("dmy", "mdy")
ORDER_REMEDY = "Give --date-order dmy or --date-order mdy."
_TIME = re.compile(
    r"(?:T|,?\s+)\d{1,2}:\d\d(:\d\d([.,]\d+)?)?\s*([AP]M)?\s*(Z|UTC|GMT|CES?T|[+-]\d\d(:?\d\d)?)?$", re.I
)
_FILLERS = {"de", "del", "of", "st", "nd", "rd", "th", "er", "o"}
_EXCEL_EPOCH = date(1899, 12, 30)
_IN_TEXT = re.compile(
    r"(?<![\d.,])(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:\d{4}|\d\d)|(?:19|20)\d{6}"
    r"|\d\d?(?:st|nd|rd|th|er)?[-/. ]*(?:de )?[^\W\d_]{3,10}[-/., ]*(?:de )?(?:\d{4}|\d\d)"
    r"|[^\W\d_]{3,10}[-/. ]+\d\d?(?:st|nd|rd|th)?[-/, ]+\d{4})(?!\d)"
)


@cache
def _months() -> dict[str, int]:
    from babel.dates import get_month_names

    months = {"mrz": 3, "maerz": 3, "janner": 1}
    for language in LANGUAGES:
        for month, name in get_month_names("wide", locale=language).items():
            months |= {fold(name)[:length]: month for length in (3, 4, 20)}
    del months["jui"]  # juin or juillet
    return months


def parse_date(text: str, order: str = "dmy", *, years: bool = False) -> date | None:
    """The date that a cell spells, or None. With `years`, 2023 and FY2023 are 31 December and 2023-06 is 30 June."""
    text = _TIME.sub("", text.strip().lstrip("'"))
    try:
        if years and (match := re.fullmatch(r"(?:[FC]Y ?)?((?:19|20|21)\d\d)(?:[.,]0+)?", text, re.I)):
            return date(int(match[1]), 12, 31)
        if years and (match := re.fullmatch(r"((?:19|20)\d\d)-(\d\d)", text)):
            return date(int(match[1]), int(match[2]), calendar.monthrange(int(match[1]), int(match[2]))[1])
        if match := re.fullmatch(r"([2-7]\d{4})(?:[.,]\d+)?", text):
            return _EXCEL_EPOCH + timedelta(days=int(match[1]))
        if match := re.fullmatch(r"((?:19|20)\d\d)(\d\d)(\d\d)(?:\.0)?", text):
            return date(int(match[1]), int(match[2]), int(match[3]))
        return _from_parts(text, order)
    except ValueError:
        return None


def _from_parts(text: str, order: str) -> date | None:
    parts = [part for part in re.findall(r"[0-9]+|[^\W\d_]+", spaced(text)) if part not in _FILLERS]
    if len(parts) == 4 and parts[0].isalpha() and sum(part.isalpha() for part in parts) == 2:
        parts = parts[1:]  # the day of the week
    if len(parts) != 3:
        return None
    if len(parts[0]) == 4 and parts[0].isdigit():
        year, month, day = parts
    elif parts[0].isalpha() or (order == "mdy" and parts[1].isdigit()):
        month, day, year = parts
    else:
        day, month, year = parts
    if len(year) not in (2, 4) or len(day) > 2 or (len(month.lstrip("0123456789")) == 0 and len(month) > 2):
        return None
    full_year = int(year) if len(year) == 4 else int(year) + (2000 if int(year) < 70 else 1900)
    number = int(month) if month.isdigit() else _months().get(month, 0)
    return date(full_year, number, int(day)) if full_year >= 1900 else None


def proven_orders(texts: Iterable[str]) -> dict[str, str]:
    """Each order that some text can only be read in, with the first such text."""
    proof: dict[str, str] = {}
    for text in texts:
        possible = [order for order in ORDERS if parse_date(text, order)]
        if len(possible) == 1:
            proof.setdefault(possible[0], text)
    return proof


def is_ambiguous(text: str) -> bool:
    return len({parse_date(text, order) for order in ORDERS} - {None}) == 2


def dates_in(text: str) -> list[str]:
    """The parts of a sentence that are dates."""
    found, start = [], 0
    while match := _IN_TEXT.search(text, start):
        is_date = any(parse_date(match[0], order) for order in ORDERS)
        if is_date:
            found.append(match[0])
        start = match.end() if is_date else match.start() + 1
    return found
