"""Whether a bond's name is that of a state: a country, or its people, beside a word for the state or its debt."""

import re
from functools import cache

from sfdr_warehouse.reading import country_code
from sfdr_warehouse.reading.words import spaced

_STATE = set(
    spaced(
        "government governments govt gov gvt republic republik republique republica repubblica rep kingdom kgdm king "
        "federation confederation commonwealth sultanate emirate principality state states stat staat staten treasury "
        "treas tsy tesoro tesouro tresor gilt gilts sovereign obrigacoes staatsanleihe staatsanleihen statsobligation"
    ).split()
)
_BESIDE = set(
    spaced(
        "the of de do da del di du la van der and federal federative fed people peoples s arab islamic democratic "
        "socialist oriental bolivarian plurinational international intl global bond bonds bd bds bill bills note notes "
        "nts stock loan inflation index linked domestic"
    ).split()
)
# The words for a people that do not start like their country.
_PEOPLES = set(
    spaced(
        "us usa uk british french dutch swiss spanish danish danske swedish svenska norwegian norske finnish polish "
        "irish greek hellenic turkish thai czech philippine"
    ).split()
)
_LEADING = {"government", "govt", "treasury", "treas", "gilt", "republic", "kingdom", "confederation"}
_ADJECTIVE = re.compile(r"(.{3,}?)(ian|ean|an|ese|ish|ic|i)")


@cache
def _countries() -> list[str]:
    import pycountry
    from babel import Locale

    return [spaced(Locale("en").territories.get(country.alpha_2, country.name)) for country in pycountry.countries]


def _is_country(words: list[str]) -> bool:
    text = " ".join(words)
    if text.replace(" ", "") in _PEOPLES or (len(text) > 3 and country_code(text)):
        return True
    adjective = _ADJECTIVE.fullmatch(text)
    stem = adjective[1].removesuffix("v") if adjective else ""
    return bool(stem) and any(name.startswith(stem) and len(name) <= len(stem) + 3 for name in _countries())


def _issuer(words: str) -> list[str]:
    """The words before the coupon or the date."""
    return re.split(r"\d| due ", re.sub(r"^[\d ]+", "", words))[0].split()[:12]


def is_state(words: str) -> bool:
    """`words` are spaced. Custodians cut names short, so the last may be the start of a word."""
    issuer = _issuer(words)
    if len(issuer) > 1 and len(issuer[-1]) > 3 and issuer[-1] not in _STATE | _BESIDE:
        issuer[-1] = next((word for word in sorted(_STATE | _BESIDE) if word.startswith(issuer[-1])), issuer[-1])
    marks = [at for at, word in enumerate(issuer) if word in _STATE]
    rest = [word for word in issuer if word not in _STATE | _BESIDE or (word, "u") == ("s", issuer[0])]
    if marks and rest and _is_country([word for word in rest if word != "united"] or ["us"]):
        return True
    if {"tesoro", "tesouro", "tresor"} & {*issuer} and _is_country(issuer[:1]):
        return True
    # What follows `Canada Government` or `United States Treasury` describes the bond.
    return any(issuer[at] in _LEADING and _is_country([w for w in issuer[:at] if w != "federal"]) for at in marks if at)


def may_be_state(words: str) -> bool:
    issuer = _issuer(words)
    return bool(_LEADING.intersection(issuer)) or any(_is_country(issuer[:length]) for length in (1, 2) if issuer)
