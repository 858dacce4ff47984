"""The calculator's words, and its rounder way with numbers."""

import math
from datetime import date
from pathlib import Path

from sfdr_warehouse import wording
from sfdr_warehouse.wording import files

_SIGNIFICANT_DIGITS = 3
_MOST_DECIMALS = 6


class Language:
    def __init__(self, code: str, folder: Path | None = None) -> None:
        self._full = wording.Language(code, folder)
        self.page = "index.html" if code == files.ENGLISH else f"{code}.html"
        self.marks = {"group": self._full.marked(","), "decimal": self._full.marked(".")}
        common = {key: self._full.words[key] for key in ("name", "no_data", "not_applicable")}
        self.words = common | self._full.words["calculator"]

    def number(self, value: float | None) -> str:
        """Three significant digits, and every digit before the decimal mark."""
        if value is None:
            return str(self.words["no_data"])
        digits = math.floor(math.log10(abs(value))) + 1 if value else _SIGNIFICANT_DIGITS
        text = f"{value:z,.{min(max(_SIGNIFICANT_DIGITS - digits, 0), _MOST_DECIMALS)}f}".replace("-", "−")
        return self._full.marked(text.rstrip("0").rstrip(".") if "." in text else text)

    def percent(self, share: float | None) -> str:
        """Rounding never turns a little into nothing, or nearly all into all."""
        if share is None:
            return str(self.words["no_data"])
        text = f"{share * 100:z,.1f}".removesuffix(".0").replace("-", "−")
        if 0 < share < 0.0005:
            text = "<0.1"
        elif 0.9995 <= share < 1 - 1e-9:
            text = ">99.9"
        return self._full.with_percent_sign(text)

    def day(self, day: date) -> str:
        return self._full.day(day, "medium")


def languages(folder: Path | None) -> dict[str, Language]:
    """By code, those whose file has words for the calculator."""
    return {
        code: Language(code, folder) for code in files.codes(folder) if "calculator" in files.own_words(code, folder)
    }
