"""Comparing words the way people mean them."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

# "NA" is missing from this list because it is also Namibia and a ticker. "None" is a level in vendors' scales.
MISSING = frozenset(
    {"-", "--", "---", "–", "—", ".", "..", "...", "n/a", "#n/a", "n.a.", "n.a", "#n/a n/a", "<na>", "null", "\\n"}
    | {"n/d", "#n/d", "n.d.", "k.a.", "#nv", "saknad", "#na", "@na"}
)
# What Datastream, Bloomberg, Capital IQ and Refinitiv write where they have no figure. Python and DuckDB both read it.
NO_DATA = r"(?i)^([$][$]ER|#N/A .|#ERROR$|#INVALID |[(]Invalid Identifier[)]$|Unable to (collect|resolve) )"
_NO_DATA = re.compile(NO_DATA)
WIDE_DIGITS = "０１２３４５６７８９．，－"
PADDING = " \t\r\n\xa0\u2007\u2009\u202f\u3000\u200b\ufeff\x1a"


def clean(text: str) -> str:
    """A cell without padding, and without the ="..." that exports use to keep Excel from changing it."""
    text = text.strip(PADDING)
    if not text.isascii():  # look-alikes must compare equal: accents stored apart, and no-break spaces
        text = unicodedata.normalize("NFC", text.replace("\xa0", " "))
        text = text if text.strip(WIDE_DIGITS) else unicodedata.normalize("NFKC", text)
    return text[2:-1] if len(text) > 2 and text.startswith('="') and text.endswith('"') else text


def is_missing(text: str) -> bool:
    return not text or text.lower() in MISSING or bool(_NO_DATA.match(text))


@lru_cache(maxsize=2**16)
def normalise(header: str) -> str:
    """A header as the raw tables hold it: lower case, with each run of other characters than a-z and 0-9 one _."""
    return re.sub(r"[^a-z0-9]+", "_", header.lower()).strip("_")


@lru_cache(maxsize=2**16)
def fold(text: str) -> str:
    """A key for synonym tables: no case, accents, spaces or punctuation, so `Market Value` is `market_value`."""
    return "".join(char for char in unicodedata.normalize("NFKD", text.casefold()) if char.isalnum())


def spaced(text: str) -> str:
    """Like `fold`, with one space between words."""
    bare = "".join(char for char in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(char))
    return " ".join(re.findall(r"[^\W_]+", bare))


def synonyms(table: dict[str, str]) -> dict[str, str]:
    """Turn {meaning: "word, other word"} into {folded word: meaning}, keeping the order."""
    return {fold(word): meaning for meaning, words in table.items() for word in words.split(",") if word.strip()}


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    by_lower = {choice.lower(): choice for choice in known}
    close = difflib.get_close_matches(word.lower(), by_lower, n=1, cutoff=cutoff)
    return by_lower[close[0]] if close else None


def suggest(word: str, known: Iterable[str]) -> str:
    """The remedy for a word that is not among the known ones."""
    choices = list(known)
    close = nearest(word, choices)
    guess = f"Did you mean {close}? " if close else ""
    return f"{guess}Use one of: {', '.join(choices)}." if len(choices) <= 30 else guess.strip() or "Check its spelling."


def shown(text: str) -> str:
    """A cell quoted in a message."""
    return repr(text if len(text) <= 80 else text[:77] + "...")
