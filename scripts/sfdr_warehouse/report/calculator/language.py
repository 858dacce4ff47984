"""A language's words, and its way with numbers and dates."""

import math
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from babel import Locale
from babel.dates import format_date
from babel.numbers import get_decimal_symbol, get_group_symbol

PAGES = {"en": "index.html", "es": "es.html"}

_SIGNIFICANT_DIGITS = 3
_MOST_DECIMALS = 6


class Language:
    def __init__(self, code: str) -> None:
        self.words = _words(code)
        self._locale = Locale.parse(self.words["locale"])
        self._marks = str.maketrans(
            {",": get_group_symbol(self._locale), ".": get_decimal_symbol(self._locale), "-": "−"}
        )

    def number(self, value: float | None) -> str:
        """Three significant digits, and every digit before the decimal mark."""
        if value is None:
            return str(self.words["no_data"])
        digits = math.floor(math.log10(abs(value))) + 1 if value else _SIGNIFICANT_DIGITS
        text = f"{value:z,.{min(max(_SIGNIFICANT_DIGITS - digits, 0), _MOST_DECIMALS)}f}"
        return (text.rstrip("0").rstrip(".") if "." in text else text).translate(self._marks)

    def percent(self, share: float | None) -> str:
        """Rounding never turns a little into nothing, or nearly all into all."""
        if share is None:
            return str(self.words["no_data"])
        text = f"{share * 100:z,.1f}".removesuffix(".0")
        if 0 < share < 0.0005:
            text = "<0.1"
        elif 0.9995 <= share < 1 - 1e-9:
            text = ">99.9"
        return str(self.words["percent"].format(text.translate(self._marks)))

    def euros(self, value: float) -> str:
        text = f"{abs(value):,.{0 if abs(value) >= 100 else 2}f}".translate(self._marks)
        return ("−" if value <= -0.005 else "") + str(self.words["euros"].format(text))

    def day(self, day: date) -> str:
        return format_date(day, "medium", self._locale)


@cache
def _words(code: str) -> dict[str, Any]:
    return dict(yaml.safe_load(Path(__file__).with_name(f"{code}.yml").read_text(encoding="utf-8")))
