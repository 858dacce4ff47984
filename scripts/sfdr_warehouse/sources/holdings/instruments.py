"""What the name or ISIN of a line shows it to be, whatever class the file or an option gives it."""

import re

from sfdr_warehouse.reading.words import spaced

# Brands count only where no listed company shares them, as Invesco and Amundi do.
_FUND = re.compile(
    r"(?i)\b(etfs?|ucits|sicav|oeic|index fund|indexfonds?|money market fund)\b"
    r"|. (acc|accum|accumulat(ion|ing)|(income|accumulation) (units?|shares)|unit trust|icav|pooled( fund)?)"
    r"( (GBP|EUR|USD|CHF))?$"
    r"|. (gross|net|[A-Z]\d?|hedged|hdg|GBP|EUR|USD) (acc|dist?|dis)\b|. (gross|hedged|hdg|GBP|EUR) inc$"
    r"|^(ishares|ishs|ishrs|spdr|xtrackers|lyxor)\b"
    r"|^(vanguard|vang|amundi|invesco|ish) (ftse|msci|s&p|stoxx|total|index|prime|qqq)\b"
    r"|^(x|xtr|db x|ubs|hsbc|deka|bnpp? easy|jpm) (msci|ftse|s&p|(euro )?stoxx|dax)\b"
)
_PERHAPS_FUND = re.compile(r"\b(fund|fonds|fondo|fond)\b(?! (manag|services))")
_PROPERTY = re.compile(r"reit|real estate|immobil|inmobil|propert|fastighet|vastgoed")
_COMMODITY = re.compile(r"\b(etc|physical (gold|silver|platinum|palladium)|(gold|silver|bitcoin) (trust|shares))\b")
_OPTION = re.compile(
    r"(?i)\d{6}[CP]\d{8}|\d.*\b(put|call)$|^(put|call)\b.*\d|\b(put|call) (on|option)\b"
    r"|\d\d [\d.]+ [CP]$|\d/\d\d [CP]\d+"
)
_DAY = r"\d\d?[-/.]\d\d?[-/.]\d\d|\d\d?[- ]?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[- ]?\d\d"
_COUPON = re.compile(r"(?i)\d ?%|.\b(frn|float|floating|flt|mtn|emtn|zero coupon)\b")
_MATURITY = re.compile(rf"(?i){_DAY}|\b20\d\d\b|\b\d\d?[-/]\d\d\b|\b[2-7]\d[01]\d[0-3]\d\b|\d\(\d\d\)|\bperp")
_TERMS = re.compile(rf"(?i) \d\d?([.,]\d+| \d/\d|[ ]?[¼½¾⅛⅜⅝⅞])? +({_DAY})")  # as in DBR 2.3 02/15/33
_YEARLY_TERMS = re.compile(r" \d\d?[.,]\d{1,4} +(20[2-9]\d|[01]\d/\d\d)\b")  # as in KFW 2.875 2029
# Nordic bonds lead with a bare coupon, or say that it varies, and give only the year of maturity.
_BARE_TERMS = re.compile(
    r"(?i)(^\d\d?[.,]\d{1,4} |^\d\d? .{6}|\b(var|variabel|cibor\w*|stibor|nibor)\b).*\b(20[2-9]\d|\d\d/\d\d)\b"
)
_PREFERRED = re.compile(r"(?i)\b(pfd|pref|preferred|preference|prf)\b")


def is_option(name: str) -> bool:
    return bool(_OPTION.search(name))


def is_swap(name: str) -> bool:
    """A fund that tracks its index by a swap says so in its name."""
    return bool(re.search(r"(?i).\b(swap|trs)\b|\bswap on\b", name)) and not re.search(
        r"(?i)\bucits\b|^xtrackers", name
    )


def fund_class(name: str) -> str | None:
    """`fund` for a name that only a fund has, and `other` for one that holds a metal or the like."""
    if not _FUND.search(name):
        return None
    return "other" if _COMMODITY.search(spaced(name)) else "fund"


def is_named_fund(name: str) -> bool:
    """Whether a name ends in the word, perhaps with a share class. The funds that issue bonds are states' or banks'."""
    words = spaced(name)
    is_issuer = re.search(r"\b(monetary|stability|guarantee|pension|development|investment fund)\b", words)
    return not is_issuer and bool(
        re.search(r". (fund|fd|fonds)( (class|cl))?( [a-z]\d?)?( (eur|usd|gbp|inc))*$", words)
    )


def may_be_fund(name: str, sector: str) -> bool:
    """Listed property companies are often called funds."""
    return bool(_PERHAPS_FUND.search(spaced(name))) and not _PROPERTY.search(spaced(f"{name} {sector}"))


def has_coupon(name: str) -> bool:
    return bool(_COUPON.search(name)) and not _PREFERRED.search(name)


def is_bond(name: str, isin: str) -> bool:
    """A coupon with a maturity, a Eurobond's ISIN, or a US one with a letter in the issue number, as only debt has."""
    if _PREFERRED.search(name):
        return False
    has_terms = bool(_COUPON.search(name) and _MATURITY.search(name)) or bool(_TERMS.search(name))
    has_terms = has_terms or bool(_YEARLY_TERMS.search(name) or _BARE_TERMS.search(name))
    return has_terms or bool(re.fullmatch(r"XS\d{10}|US\d{3}\w{3}([A-Z]\w|\d[A-Z])\d\d", isin))
