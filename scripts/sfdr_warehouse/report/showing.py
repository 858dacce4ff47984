"""The templates' filters."""

import re
from collections.abc import Callable
from datetime import date

from sfdr_warehouse import formatting
from sfdr_warehouse.formatting import number, percent

# Below this a figure is flagged, unless the firm has a minimum of its own for it.
LOW_COVERAGE = 0.5

_NOISE = 1e-9


def is_low(coverage: float | None) -> bool:
    return coverage is not None and coverage < LOW_COVERAGE - _NOISE


def signed(value: float | None, show: Callable[[float | None], str] = number) -> str:
    if value is None:
        return formatting.NO_DATA
    if abs(value) < _NOISE:
        return show(0)
    return ("+" if value > 0 else "−") + show(abs(value))


def points(share: float | None) -> str:
    """The difference of two shares."""
    return signed(share, percent).replace("%", "\N{NO-BREAK SPACE}pts")


def percent_beside(share: float | None, limit: float) -> str:
    """With as many decimals as it takes not to look like the limit that it misses."""
    if share is None or percent(share) != percent(limit):
        return percent(share)
    decimals = next((places for places in range(2, 8) if f"{share:.{places}%}" != f"{limit:.{places}%}"), 8)
    return f"{share:.{decimals}%}"


def day(value: date) -> str:
    return f"{value.day} {value:%b %Y}"


def width(value: float | None, largest: float | None = 1.0) -> float:
    """The length of a bar, in percent of the longest. A negative figure has none."""
    return round(min(max(value / largest, 0), 1) * 100, 1) if value and largest else 0


def words(name: str) -> str:
    return re.sub(r"\bnav\b", "NAV", name.replace("_", " ").capitalize(), flags=re.IGNORECASE)


def sentence(text: str) -> str:
    """A mart's reason, with the names of fields in it as words."""
    return (text[:1].upper() + text[1:]).replace("_", " ")


FILTERS: dict[str, Callable[..., object]] = {
    "day": day,
    "euros": formatting.euros,
    "figure": formatting.figure,
    "long_date": formatting.long_date,
    "number": number,
    "percent": percent,
    "percent_beside": percent_beside,
    "points": points,
    "sentence": sentence,
    "signed": signed,
    "signed_percent": lambda share: signed(share, percent),
    "unit": formatting.unit_name,
    "width": width,
    "words": words,
}
