"""Figures and names as readers see them. Unknown never looks like zero, and neither does a small number."""

import math
import re
from datetime import date

NO_DATA = "no data"
NOT_APPLICABLE = "not applicable"

_SIGNIFICANT_DIGITS = 3
_MOST_DECIMALS = 9  # smaller numbers get an exponent
_UNIT_NAMES = {"share": "%", "tCO2e": "tCO₂e", "m3": "m³", "m2": "m²"}

_LINE_BREAK = re.compile("\r\n|[\r\x0b\x0c\x85\u2028\u2029]")
# With the marks that turn the direction of the text after them, and so can reverse a figure beside a name.
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")

# What a spreadsheet takes for the start of a formula when it opens a CSV file. DuckDB reads this pattern too.
FORMULA_START = r"^(\s*[=+@-]|[\t\r])"


def printable(text: str) -> str:
    """Every kind of line break becomes a newline, and any other control character a replacement character."""
    return _UNPRINTABLE.sub("\N{REPLACEMENT CHARACTER}", _LINE_BREAK.sub("\n", text))


def number(value: float | None) -> str:
    """At least three significant digits: 1,818,728, 308, 27.1, 0.112, 0.0000457. A whole number has no decimals."""
    if value is None or not math.isfinite(value):
        return NO_DATA
    return _written(value, _number_decimals(value))


def percent(share: float | None) -> str:
    """A fraction as 35.4%, 0.47% or 0.0012%. Only the whole is 100%."""
    if share is None or not math.isfinite(share):
        return NO_DATA
    return _written(share * 100, _percent_decimals(share * 100)) + "%"


def euros(amount: float | None) -> str:
    """EUR 950, EUR 12,300, EUR 45.6m or EUR 1.23bn."""
    if amount is None or not math.isfinite(amount):
        return NO_DATA
    size, suffix = next((pair for pair in ((1e9, "bn"), (1e6, "m")) if abs(amount) >= pair[0]), (1, ""))
    return f"EUR {number(amount / size)}{suffix}"


def is_applicable(value: float | None, eligible_share: float | None) -> bool:
    """False where nothing is eligible, so that the mart's 0 or null is no measurement."""
    return eligible_share != 0 or bool(value)


def figure(value: float | None, unit: str | None, eligible_share: float | None = None) -> str:
    """A mart's value without its unit, but for the percent sign of a share."""
    if not is_applicable(value, eligible_share):
        return NOT_APPLICABLE
    return percent(value) if unit == "share" else number(value)


def figure_with_unit(value: float | None, unit: str | None, eligible_share: float | None = None) -> str:
    text = figure(value, unit, eligible_share)
    return text if not unit or unit == "share" or text in (NO_DATA, NOT_APPLICABLE) else f"{text} {unit_name(unit)}"


def unit_name(unit: str | None) -> str:
    return " ".join(_UNIT_NAMES.get(word, word) for word in (unit or "").split())


def long_date(day: date) -> str:
    return f"{day.day} {day:%B %Y}"


def spreadsheet_format(value: float, unit: str | None) -> str:
    """The number format under which a cell that holds the full value looks like `figure`."""
    is_share = unit == "share"
    decimals = _percent_decimals(value * 100) if is_share else _number_decimals(value)
    pattern = "0.00E+00" if decimals > _MOST_DECIMALS else "#,##0" + ("." + "0" * decimals if decimals else "")
    return pattern + ("%" if is_share else "")


def _number_decimals(value: float) -> int:
    return 0 if value == round(value) else _decimals_for(value, _SIGNIFICANT_DIGITS)


def _percent_decimals(percentage: float) -> int:
    gap = round(100 - percentage, 7)  # what is left below that is the noise of a sum
    if percentage == 0 or gap == 0:
        return 0
    return max(1, _decimals_for(percentage, 2), _decimals_for(gap, 1) if 0 < gap < 0.05 else 0)


def _decimals_for(value: float, digits: int) -> int:
    rounded = float(f"{abs(value):.{digits}g}")
    return max(0, digits - 1 - math.floor(math.log10(rounded)))


def _written(value: float, decimals: int) -> str:
    return f"{value:.2e}" if decimals > _MOST_DECIMALS else f"{value + 0.0:,.{decimals}f}"
