"""The fields of FinDatEx's European ESG Template, V1.1.3, and how a value is written in each."""

import csv
import re
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache
from pathlib import Path

from sfdr_warehouse.exports.plain_text import no_formula, one_line

VERSION = "V1.1.3"
_NUMBER = r"-?\d+(\.\d+)?([eE][-+]?\d{1,2})?"
_WORDS = {"YES": "Y", "TRUE": "Y", "NO": "N", "FALSE": "N"}
_EXPECTED = {
    "share": "a share from 0 to 1, or a percentage such as 25%",
    "number": "a number with a decimal point and no thousands mark",
    "integer": "a whole number",
    "date": "a date such as 2024-12-31",
    "currency": "an ISO 4217 code such as EUR",
}


@dataclass(frozen=True)
class Field:
    name: str
    need: str  # in an EET for SFDR entity-level reporting: M is mandatory, and C conditional
    type: str

    @property
    def is_mandatory(self) -> bool:
        return self.need == "M"

    @property
    def is_conditional(self) -> bool:
        return self.need == "C"

    @property
    def code(self) -> str:
        return self.name.partition("_")[0]

    @property
    def expected(self) -> str:
        return _EXPECTED.get(self.type, self.type)

    def read(self, text: str) -> str | None:
        """A user's value as the template codifies it, or None if it is no such value."""
        text = text.strip()
        if self.type == "text":
            return as_text(text)
        if self.type.startswith("one of "):
            choices = {choice.upper(): choice for choice in self.type.split()[2:]}
            return choices.get(text.upper()) or choices.get(_WORDS.get(text.upper(), ""))
        if self.type == "currency":
            return text.upper() if re.fullmatch("[A-Za-z]{3}", text) else None
        if self.type == "date":
            try:
                return date.fromisoformat(re.sub("[ T]00:00:00$", "", text)).isoformat()
            except ValueError:
                return None
        return self._read_number(text)

    def _read_number(self, text: str) -> str | None:
        digits = text.removesuffix("%").strip() if self.type == "share" else text
        if not re.fullmatch(_NUMBER, digits):
            return None
        value = float(digits) / (1 if digits == text else 100)
        lowest = -1 if "Pay_Gap_Value" in self.name else 0
        is_valid = {"share": lowest <= value <= 1, "integer": value.is_integer()}.get(self.type, True)
        return as_number(value) if is_valid else None


@cache
def fields() -> dict[str, Field]:
    """By the number that starts the name, in file order."""
    with Path(__file__).with_name("fields.csv").open(encoding="utf-8", newline="") as file:
        found = [Field(**row) for row in csv.DictReader(file)]
    return {field.code: field for field in found}


def as_number(value: float) -> str:
    """Twelve significant digits, as the marts keep, and never an exponent."""
    return f"{Decimal(f'{value + 0.0:.12g}'):f}"


def as_text(text: str) -> str:
    """Recipients split on pipes and line ends, and differ on quoting, so a value holds none of the three."""
    return no_formula(one_line(text).replace("|", "/").replace('"', "'"))
