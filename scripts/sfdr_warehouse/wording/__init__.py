"""A language's words, and its way with numbers and dates. The words are in one YAML file for each language."""

from collections.abc import Mapping, Sequence
from datetime import date
from pathlib import Path
from typing import Any

from babel import Locale, UnknownLocaleError
from babel.dates import format_date
from babel.lists import format_list
from babel.numbers import get_decimal_symbol, get_group_symbol

from sfdr_warehouse import formatting
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.project import seed
from sfdr_warehouse.wording import files
from sfdr_warehouse.wording.files import ENGLISH as ENGLISH


class Language:
    """`folder` holds the firm's own files. What a language lacks is said in English."""

    def __init__(self, code: str = ENGLISH, folder: Path | None = None) -> None:
        self.code = code
        self.own_words = files.own_words(code, folder)
        self.words = files.merged(files.ours(ENGLISH), self.own_words)
        name = self.own_words.get("locale", code)
        try:
            self.locale = Locale.parse(name.replace("-", "_"))
        except (ValueError, UnknownLocaleError):
            raise SfdrError(f"{name} is not a known locale. In {code}.yml, write one such as locale: fr_FR.") from None
        self._marks = str.maketrans({",": get_group_symbol(self.locale), ".": get_decimal_symbol(self.locale)})

    def say(self, key: str, /, **values: object) -> str:
        """The text at a path such as statement.title, with its placeholders filled."""
        words: Any = self.words
        for step in key.split("."):
            words = words[step]
        return str(words.format(**values))

    @property
    def notice(self) -> str | None:
        """What a reader must know about the translation."""
        return self.say("notice") or None

    def untranslated(self, section: str) -> list[str]:
        """The keys that a document needs and the language lacks. `section` is the document's own."""
        others = {"calculator", "statement", "periodic", "locale", "notice"} - {section}
        own = dict(files.leaves(self.own_words))
        return [key for key, _ in files.leaves(self.words) if key not in own and key.partition(".")[0] not in others]

    def marked(self, digits: str) -> str:
        """1,234.5 with the locale's marks."""
        return digits.translate(self._marks)

    def number(self, value: float | None) -> str:
        text = formatting.number(value)
        return self.say("no_data") if text == formatting.NO_DATA else self.marked(text)

    def percent(self, share: float | None) -> str:
        text = formatting.percent(share)
        return self.say("no_data") if text == formatting.NO_DATA else self.with_percent_sign(text.removesuffix("%"))

    def with_percent_sign(self, digits: str) -> str:
        return str(self.words["percent"].format(self.marked(digits)))

    def euros(self, amount: float | None) -> str:
        if amount is None:
            return self.say("no_data")
        size, key = (1e6, "millions") if abs(amount) >= 1e6 else (1, "units")
        return self.say(f"amounts.{key}", number=self.number(amount / size))

    def figure(self, value: float | None, unit: str | None, eligible_share: float | None = None) -> str:
        """A mart's value without its unit, but for the percent sign of a share."""
        if not formatting.is_applicable(value, eligible_share):
            return self.say("not_applicable")
        return self.percent(value) if unit == "share" else self.number(value)

    def figure_with_unit(self, value: float | None, unit: str | None, eligible_share: float | None = None) -> str:
        text = self.figure(value, unit, eligible_share)
        is_number = value is not None and formatting.is_applicable(value, eligible_share)
        return f"{text} {self.unit(unit)}" if is_number and unit and unit != "share" else text

    def unit(self, unit: str | None) -> str:
        return str(self.words["units"].get(unit) or formatting.unit_name(unit))

    def day(self, day: date, pattern: str = "long") -> str:
        try:
            return format_date(day, pattern, self.locale)
        except (AttributeError, KeyError, ValueError):
            raise SfdrError(
                f"In {self.code}.yml, the day_pattern {pattern} is no date. Write one such as d MMMM."
            ) from None

    def country(self, code: str) -> str:
        """By its two- or three-letter ISO code."""
        short = next((row["alpha_2"] for row in seed("countries") if row["country"] == code), code)
        return str(self.locale.territories.get(short, code))

    def provider(self, source: str) -> str:
        """One that the wording lacks goes by the name that the firm's mapping gives it."""
        known = self.words["statement"]["countries"]["sources"] | self.words["providers"]
        return str(known.get(source) or source.replace("_", " ").title())

    def joined(self, items: Sequence[str]) -> str:
        return format_list(items, locale=self.locale)

    def metric(self, row: Mapping[str, Any]) -> dict[str, Any]:
        """The row, with the names of its metric_id in the language."""
        known = next(each for each in seed("pai_metrics") if each["metric_id"] == row["metric_id"])
        metric, indicator, names = known["metric_id"], known["indicator_id"], self.words["metrics"]
        return {
            **row,
            "theme": self.words["themes"][known["theme"]],
            "indicator_name": self.words["indicators"][indicator],
            "metric_name": names.get(metric) or names[indicator],
            "part_name": self.words["parts"].get(metric),
        }
