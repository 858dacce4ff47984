"""Currency codes and signs."""

import unicodedata
from functools import cache

from sfdr_warehouse.reading.words import spaced

# A sign and the currencies that it can stand for.
SIGNS = {
    "US$": {"USD"},
    "R$": {"BRL"},
    "HK$": {"HKD"},
    "C$": {"CAD"},
    "A$": {"AUD"},
    "$": {"USD", "CAD", "AUD", "NZD", "HKD", "SGD", "TWD", "MXN", "CLP", "COP", "ARS"},
    "€": {"EUR"},
    "£": {"GBP"},
    "¥": {"JPY", "CNY"},
    "₹": {"INR"},
    "₩": {"KRW"},
    "zł": {"PLN"},
    "Kč": {"CZK"},
    "kr": {"SEK", "NOK", "DKK", "ISK"},
    "Fr": {"CHF"},
}
# Withdrawn codes that the ECB's history has, and the offshore yuan.
_NOT_IN_ISO = "BGN HRK CYP EEK LTL LVL MTL ROL SIT SKK TRL ANG ZWL CNH"
_HUNDREDTHS = {"GBp", "GBX", "GBx", "ZAc", "ZAC", "ILA", "ILa", "USd", "USX"}


@cache
def codes() -> frozenset[str]:
    import pycountry

    return frozenset({currency.alpha_3 for currency in pycountry.currencies} | set(_NOT_IN_ISO.split()))


def meanings(mark: str) -> set[str]:
    """The currencies that a code or sign can stand for."""
    if mark in _HUNDREDTHS:  # pence are not pounds
        return set()
    code = {"EURO": "EUR", "EUROS": "EUR", "RMB": "CNY"}.get(mark.upper(), mark.upper())
    return {code} if code in codes() else SIGNS.get(mark.rstrip("."), set())


def currency_code(text: str) -> str | None:
    """The ISO 4217 code, where the text can mean only one."""
    found = meanings(unicodedata.normalize("NFKC", text).removesuffix("."))
    return next(iter(found)) if len(found) == 1 else None


def _singular(text: str) -> list[str]:
    return [word.removesuffix("s") for word in spaced(text.replace(".", "")).split()]


@cache
def _names() -> dict[str, list[set[str]]]:
    """For each word that ends a currency's name, such as koruna, all the words that go with each such currency."""
    import pycountry
    from babel import Locale
    from babel.numbers import get_currency_name, get_territory_currencies

    english = Locale("en")
    names = {each.alpha_3: [each.name, get_currency_name(each.alpha_3, 2, english)] for each in pycountry.currencies}
    lands: dict[str, set[str]] = {}
    for country in pycountry.countries:
        for code in get_territory_currencies(country.alpha_2):
            lands.setdefault(code, set()).update(_singular(english.territories.get(country.alpha_2, "")))
    found: dict[str, list[set[str]]] = {}
    for code in lands.keys() & names.keys():
        words = {word for name in names[code] for word in _singular(name)}
        for noun in {_singular(name)[-1] for name in names[code]}:
            found.setdefault(noun, []).append(
                words | lands[code] | {code.lower(), "new", "currency", "uk" * (code == "GBP")}
            )
    return found


def is_currency_name(text: str) -> bool:
    """As `Czech Koruna`, `British Pounds` and `Taiwan Dollar` are, and `Dollar Tree` and `Sterling` are not."""
    words = _singular(text[:60])
    if not 1 < len(words) < 6:
        return words == ["euro"]
    return any({*words} <= known for word in words for known in _names().get(word, []))


def ends_like_money(text: str) -> bool:
    return any(word in _names() for word in _singular(text[:60])[-1:])
