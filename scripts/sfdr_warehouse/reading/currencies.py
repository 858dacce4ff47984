"""Currency codes and signs."""

from functools import cache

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
    found = meanings(text)
    return next(iter(found)) if len(found) == 1 else None
