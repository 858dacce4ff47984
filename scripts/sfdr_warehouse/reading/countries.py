"""Country codes and names, in English, Spanish, German, French, Italian and Swedish."""

import re
from functools import cache

from sfdr_warehouse.reading.words import fold, spaced, synonyms

LANGUAGES = ("en", "es", "de", "fr", "it", "sv")

# Publishers' spellings and former codes that neither ISO 3166 nor the Unicode locale data has.
_OTHER_NAMES = {
    "GBR": "UK, Great Britain, Britain, England, Großbritannien, Gran Bretaña, Grande-Bretagne, Gran Bretagna",
    "USA": "Vereinigte Staaten von Amerika, EEUU, Estados Unidos de América, Stati Uniti d'America, "
    "États-Unis d'Amérique",
    "KOR": "Korea, Korea (South), Korea Rep., Republic of Korea, Korea (Süd), Republik Korea, Corea, Corée",
    "PRK": "Korea (North), Korea Dem. People's Rep.",
    "GRC": "EL",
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
    from babel import Locale

    return {
        fold(name): _english()[code.lower()]
        for language in LANGUAGES
        for code, name in Locale(language).territories.items()
        if code.lower() in _english()
    }


def is_region(text: str) -> bool:
    """Whether the text names something that is known not to be one country."""
    return bool(re.match(r"eu$|europ|eurozone|unione?europ|international|supranational|global|world", fold(text)))


def country_code(text: str) -> str | None:
    """The ISO 3166 alpha-3 code for a code or name (XKX for Kosovo). Regions and unknown names give None."""
    words = spaced(text).split()
    for key in (fold(text), "".join(word for word in words if word != "the")):
        if code := _english().get(key) or _translated().get(key):
            return code
    return None
