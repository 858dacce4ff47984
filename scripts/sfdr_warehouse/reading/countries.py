"""Country codes and names, in English, Spanish, German, French, Italian, Swedish, Dutch and Portuguese."""

import gettext
import re
from functools import cache

from sfdr_warehouse.reading.words import fold, spaced, synonyms

LANGUAGES = ("en", "es", "de", "fr", "it", "sv", "nl", "pt")
_LINKS = frozenset(spaced("the of de del della di d du des la le van von").split())

# Publishers' spellings and former codes that neither ISO 3166 nor the Unicode locale data has.
_OTHER_NAMES = {
    "GBR": "UK, Great Britain, Britain, England, Großbritannien, Gran Bretaña, Grande-Bretagne, Gran Bretagna",
    "USA": "Vereinigte Staaten von Amerika, EEUU, Estados Unidos de América, Stati Uniti d'America, "
    "États-Unis d'Amérique",
    "KOR": "Korea, Korea (South), Korea Rep., Republic of Korea, Korea (Süd), Republik Korea, Corea, Corée",
    "PRK": "Korea (North), Korea Dem. People's Rep.",
    "GRC": "EL",
    "CYM": "Cayman Is., Cayman",
    "JEY": "Jersey Channel Islands, Jersey C.I.",
    "GGY": "Guernsey Channel Islands, Guernsey C.I.",
    "NLD": "Holland, Holanda, Olanda",
    "CZE": "Tschechische Republik, República Checa, République tchèque, Repubblica Ceca",
    "TUR": "Turkey, Turkiye",
    "RUS": "Russische Föderation",
    "CHN": "Mainland China, Volksrepublik China",
    "HKG": "Hong Kong, Hongkong, Hong Kong SAR, Hong Kong SAR China, Hong Kong China",
    "MAC": "Macau, Macao SAR China",
    "TWN": "Taiwan China, Chinese Taipei",
    "DNK": "Dinamarca",
    "EGY": "Egypt Arab Rep.",
    "IRN": "Iran Islamic Rep.",
    "VEN": "Venezuela RB",
    "YEM": "Yemen Rep.",
    "COD": "ZAR, Congo Dem. Rep., DR Congo, Democratic Republic of the Congo",
    "COG": "Congo Rep.",
    "CIV": "Ivory Coast",
    "LAO": "Lao PDR",
    "FSM": "Micronesia Fed. Sts.",
    "MKD": "Macedonia",
    "SWZ": "Swaziland",
    "MMR": "Myanmar, Burma",
    "PSE": "WBG, Palestine, West Bank and Gaza",
    "ARE": "UAE",
    "HRV": "Croatia (Hrvatska)",
    "ROU": "ROM",
    "AND": "ADO",
    "TLS": "TMP, East Timor",
    "XKX": "XK, XKX, KSV, Kosovo",
}


@cache
def _english() -> dict[str, str]:
    import pycountry

    known = {
        fold(name): country.alpha_3
        for country in pycountry.countries
        for attribute in ("name", "official_name", "common_name", "alpha_2", "alpha_3")
        if (name := dict(country).get(attribute))
    }
    return known | synonyms(_OTHER_NAMES)


@cache
def _translated() -> dict[str, str]:
    """Everyday names from the Unicode locale data, and formal ones from the translations of ISO 3166."""
    import pycountry
    from babel import Locale

    names = [(name, code) for code, listed in _OTHER_NAMES.items() for name in listed.split(",")]
    for language in LANGUAGES:
        everyday = Locale(language).territories
        formal = gettext.translation("iso3166-1", pycountry.LOCALES_DIR, [language], fallback=True)
        for country in pycountry.countries:
            names.append((everyday.get(country.alpha_2, country.name), country.alpha_3))
            english = filter(None, map(dict(country).get, ("name", "official_name", "common_name")))
            names += [(formal.gettext(name), country.alpha_3) for name in english]
    codes: dict[str, set[str]] = {}
    for name, code in names:
        for key in (fold(name), _in_any_order(name)):
            codes.setdefault(key, set()).add(code)
    return {key: found.pop() for key, found in codes.items() if len(found) == 1}


def _in_any_order(name: str) -> str:
    """`Corea del Sud` is `Corea (Sud)`."""
    return " ".join(sorted(set(spaced(name).split()) - _LINKS))


def is_region(text: str) -> bool:
    """Whether the text names something that is known not to be one country."""
    return bool(re.match(r"eu$|europ|eurozone|unione?europ|international|supranational|global|world", fold(text)))


def country_code(text: str) -> str | None:
    """The ISO 3166 alpha-3 code for a code or name (XKX for Kosovo). Regions and unknown names give None."""
    words = spaced(text).split()
    for key in (fold(text), "".join(word for word in words if word != "the")):
        if code := _english().get(key) or _translated().get(key):
            return code
    if len(words) > 1 and (code := _translated().get(_in_any_order(text))):
        return code
    # `Paesi Bassi (Olanda)` names one country twice. `Congo (Kinshasa)` is not the Congo.
    both = re.fullmatch(r"([^()/]+)[(/]([^()/]+)\)?", text)
    codes = {country_code(name.strip()) for name in both.groups()} if both else set()
    return codes.pop() if len(codes) == 1 else None
