"""Units that a file states: in the title, in a row under the header, or in a header that sfdr.yml maps."""

import re
from dataclasses import dataclass, replace

from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Row, Sheet, Table, currency_code, dates_in, describing, fold
from sfdr_warehouse.reading.words import is_missing, shown, spaced

SCALES = {
    word: scale
    for scale, words in {
        1e-2: "hundredths",
        1e3: "k 000 000s 1000 1000s thousand thousands tsd tausend miles milliers migliaia duizend duizenden tusen "
        "milhares tusental tusind tusinde tuhatta tys tis",
        1e6: "1000000 m mm mn mln mio mill million millions millionen millones milioni miljoen miljoenen "
        "miljoner milhoes millioner miljoonaa",
        1e9: "bn bln billion billions mrd mld mds mdr milliarde milliarden milliard milliards miliardi miljard "
        "miljarder milliarder",
        1e5: "100000 lakh lakhs lac lacs",
        1e7: "crore crores",
        1e12: "tn trn trillion trillions",
    }.items()
    for word in words.split()
}
_VALUES_IN = re.compile(
    r"(?:\b(?:values?|amounts?|figures|werte|beträge|angaben|importes|valores|cifras|datos|expresad[oa]s|montants"
    r"|valeurs|chiffres|exprimée?s|importi|valori|dati|espressi|bedragen|expressed|stated"
    r"|rs\.?|rupees|inr|beløb|belopp) "
    r"(?:are )?|^|\(|[$€£₹] )(?:[ie]n|i(?= \w*[.,]? ?(?:kr|000)| mio| tus)) (.+)",
    re.IGNORECASE,
)
_UNIT_LABEL = re.compile(
    r"(?i)(?:unit|scale|einheit|unidad|unité|unità|eenheid|currency|währung|valuta|devise|divisa|amounts|values"
    r"|beträge|bedragen|importes|montants|importi)[: ]+(.+)"
)
_OF_ONE_FIGURE = re.compile(
    r"\b(aum|size|nav|cap|capitali[sz]ation|outstanding|encours|patrimonio|under management)\b|volumen"
    r"|^(total |fund )*net assets|^fondsvermogen"
)
_MEASURES = {
    "t": {"kg": 1e-3, "kt": 1e3, "mt": 1e6, "gt": 1e9, "kilotonnes": 1e3, "megatonnes": 1e6}
    | dict.fromkeys(("t", "ton", "tons", "tonne", "tonnes", "tonnen", "toneladas"), 1.0),
    "GWh": {
        "kwh": 1e-6,
        "mwh": 1e-3,
        "gwh": 1,
        "twh": 1e3,
        "mj": 1 / 3.6e6,
        "gj": 1 / 3600,
        "tj": 1 / 3.6,
        "pj": 1 / 0.0036,
    },
    "m3": {"m3": 1, "litres": 1e-3, "liters": 1e-3, "megalitres": 1e3, "megaliters": 1e3},
    "m2": {"m2": 1, "sqm": 1, "sqft": 0.09290304},
    "share": {"bp": 1e-4, "bps": 1e-4},
}
_CODES = "EUR|USD|GBP|CHF|SEK|NOK|DKK|JPY|ISK|PLN|CZK|HUF|CAD|AUD|NZD|INR|ZAR"
_MAJOR = ("euro", "euros", *_CODES.lower().split("|"))
SIGN_WORDS = {"kr", "kroner", "kronor", "rs", "rupees", "fr", "dollars", "1"}  # of no one currency, or as in 1,000
# What may stand beside a unit, and leaves its size as it is.
_NEUTRAL = SIGN_WORDS | {
    *spaced(
        "in en i de di d of per s co2 co2e co2eq ghg e eq equivalent equivalents metric unit units whole "
        "actual absolute "
        "base local fund portfolio reporting ccy currency whg währung divisa devise valuta percent pct fraction share "
        "clean dirty net gross total incl excl accrued interest market book fair value amount audited unaudited "
        "reported estimated location based scope fy cy yr year as at revenue sales evic invested shares number"
    ).split()
}
_UNIT_WORDS = set(spaced("in en de di d whg währung ccy currency divisa devise valuta local base percent pct").split())


def words_of(text: str) -> list[str]:
    """The words of a header or a unit, with TEUR, M€ and EUR000 taken apart."""
    text = re.sub(rf"(?<=[a-z]{{2}})(?=[TKM]?({_CODES}))", " ", text.replace("_", " "))
    text = re.sub(r"(?i)\bmd ?(€|\$|eur\b)|\bmiles de millones\b", lambda m: f"bn {m[1] or ''}", text)
    text = re.sub(r"(?i)\b(t|k|m|mn|mdr|mia)\.? ?kr\b", lambda m: {"t": "k", "mia": "bn"}.get(m[1].lower(), m[1]), text)
    text = re.sub(r"(?i)(\bin |\b(?:rs|inr)\.? ?|₹ ?)crs?\b", r"\1 crore", text)
    text = re.sub(r"(?i)(?<![a-z])T(?=[€$£])|\bt\. ?(?=EUR|DKK|NOK|SEK)", "k ", text)
    text = re.sub(r"(?i)(?<![a-z])x ?([$€£]?) ?1[.,]?000(?![.,]?\d)", r" \1 k ", text)
    text = re.sub(r"(?i)([$€£]|\b(?:EUR|USD|GBP|CHF|in)) ?b\b|\(b\)", r"\1 bn", text)
    text = re.sub(r"\b(GB[pxX]|[Pp]ence)\b", "GBP hundredths", text)
    text = text.replace("€", " EUR ").replace("£", " GBP ").replace("US$", " USD ")
    text = re.sub(rf"\bM({_CODES})\b", r"m \1", text, flags=re.IGNORECASE)
    text = re.sub(rf"\b[TK]({_CODES})\b", r"k \1", text, flags=re.IGNORECASE)
    return spaced(re.sub(rf"(?i)\b({_CODES})(000s?|m[mn]?|bn|k)\b", r"\1 \2", text)).split()


@dataclass(frozen=True)
class Unit:
    """What a header says of its numbers."""

    scale: float = 1
    currency: str | None = None
    measure: str | None = None  # a key of _MEASURES; the scale then leads to that unit
    is_ratio: bool = False  # such as t/EUR m


def in_header(header: str) -> Unit:
    """The unit of any header, such as `Outstanding ($B)` or `Scope 1 (kt CO2e)`."""
    if "%" in header or re.search(r"(?i)\b(percent|pct)\b", header.replace("_", " ")):
        return Unit(0.01, measure="share")
    text = re.sub(r"(?i)(?<![a-z])([kmg]?t)(co[2₂])", r"\1 \2", header)
    words, bracketed = words_of(text), words_of(" ".join(re.findall(r"[(\[](.*?)[)\]]", text)))
    written = {word.lower() for word in re.findall(r"(?<![A-Z])[A-Z]{3}(?![A-Z])", text)}
    # ALL, TOP and TRY are currencies too.
    codes = [w for w in words if currency_code(w) and (w in _MAJOR or (w in written and w in (*bracketed, words[-1])))]
    measures = [(name, sizes[word]) for word in words for name, sizes in _MEASURES.items() if word in sizes]
    scale = 1.0
    for at, word in enumerate(words):
        # A lone letter is a scale only where a unit would stand: not in `Value M-1` or `12 M average`.
        is_placed = word in bracketed or codes or measures or at == len(words) - 1 or re.search("[$¥]", text)
        is_period = word == "m" and at > 0 and words[at - 1] in ("3", "6", "12", "24", "36") and not (codes or measures)
        if word in SCALES and (len(word) > 1 or is_placed) and not is_period:
            scale *= SCALES[word]
    measure, size = measures[-1] if measures else (None, 1)
    is_ratio = bool(re.search(r"/|\bper\b", text)) and bool(measure or scale != 1)
    return Unit(scale * size, currency_code(codes[-1]) if codes else None, measure, is_ratio)


def of_column(table: Table, column: int) -> Unit:
    """The unit in a header that the `columns` option maps. Our own headers state none."""
    return in_header(table.headers[column]) if is_mapped(table, column) else Unit()


def is_mapped(table: Table, column: int) -> bool:
    ours = describing.mapped_to(table.headers, table.options).get(column)
    return ours is not None and fold(ours) != fold(table.headers[column])


def unknown_words(unit: str) -> list[str]:
    """The words of a unit that could change its size, for all that is known of them."""
    for day in dates_in(unit):
        unit = unit.replace(day, " ")
    words = words_of(
        re.sub(r"(?i)(?<![a-z])([kmg]?t)(co[2₂])|\b(?:scope ?\d|(?:fy|yr)? ?(?:19|20)\d\d)\b", r"\1 \2", unit)
    )
    known = {*SCALES, *_NEUTRAL, *(word for sizes in _MEASURES.values() for word in sizes)}
    return [word for word in words if word not in known and not currency_code(word)]


def unit_part(header: str) -> str:
    """Where a header would have its unit: in brackets, after a comma or `in`, or before a closing currency."""
    bracketed = re.findall(r"[(\[](.*?)[)\]]", header)
    bare = re.sub(r"[(\[].*?[)\]]", "", header).replace("_", " ").strip()
    tail = re.search(rf"(?i)(?:,| [ie]n | i )(.+)|\w (\S+ (?:{_CODES}|kr\.?|euroa?))$|\w (?:{_CODES}) (\S+)$", bare)
    return " ".join([*bracketed, *filter(None, tail.groups() if tail else ())])


def factor(text: str, wanted: str) -> float:
    """What turns numbers in the unit that a header or cell names into the unit wanted."""
    unit, ours = in_header(text), in_header(wanted)
    if re.search(r"(?<![A-Za-z])(MT|mt)(?![a-bd-zA-BD-Z])", text) and unit.measure == "t":
        raise InputError("MT could be metric tons or megatonnes", "Give --scale: 1 for tons, or 1000000.")
    measure = "share" if wanted == "share" else ours.measure
    if ours.is_ratio:
        bare = re.sub(r"^[^(\[]*[(\[]", "", text)
        sides = [[in_header(side) for side in re.split(r"/|\bper\b", each, maxsplit=1)] for each in (bare, wanted)]
        if not unit.is_ratio and not unit.measure and unit.scale == 1:
            return 1
        if len(sides[0]) == 2:
            (top, bottom), (our_top, our_bottom) = sides
            if (top.measure, bottom.measure, bottom.currency) == (
                our_top.measure,
                our_bottom.measure,
                our_bottom.currency,
            ):
                return top.scale / bottom.scale / (our_top.scale / our_bottom.scale)
    elif (
        unit.measure in (None, measure)
        and not unit.is_ratio
        and ours.currency in (None, unit.currency or ours.currency)
    ):
        return unit.scale
    what = "an amount" if wanted == "currency" else wanted or "a number"
    raise InputError(
        f"The unit of {shown(text)} cannot be turned into {what}", "Map it to another field, or give --scale."
    )


def refuse_beyond_whole(table: Table, column: int, share: str) -> None:
    remedy = "Write it as a fraction (0.25) or with a percent sign (25%)."
    table.refuse(f"{share} not between 0 and 1", column, "{} is not a share between 0 and 1", remedy)


def take_currency(table: Table, amounts: list[int], column: int | None) -> None:
    """Let the currency in mapped headers stand for --currency, which it must not contradict, nor a column."""
    for at in amounts:
        if code := of_column(table, at).currency:
            given = table.options.currency and currency_code(table.options.currency)
            if given and given != code:
                cause = f"The header says {code}, but --currency or another header says {given}"
                raise table.error(cause, "Give the amounts of a file in one currency.", table.header_row, at)
            if column is not None:
                cause = f"The row says {{}}, but the header {table.headers[at]} says {code}"
                table.refuse(f"{table.currency(column)} <> '{code}'", column, cause, "Map this column to ignore.")
            table.options = replace(table.options, currency=code)


def in_line(line: str) -> tuple[str | None, float] | None:
    """The currency and scale of a line such as `Amounts in EUR millions`."""
    if re.search(r"\)[ :]*\d[\d.,' ]*$", line) and not dates_in(line.rpartition(")")[2]):
        return None  # the unit of one figure, as in `Fund size (in EUR m) 120`
    match = _VALUES_IN.search(line)
    words = [word for word in words_of(match[1]) if word not in ("of", "de", "di", "d")] if match else []
    if not words or not (words[0] in SCALES or currency_code(words[0]) or (words[1:2] and words[1] in SCALES)):
        return _bare_unit(line)
    currency = next(filter(None, map(currency_code, words[:2])), None)
    return currency, next((SCALES[word] for word in words[:3] if word in SCALES), 1)


def unknown_in_line(line: str) -> bool:
    """Whether a line gives the unit of all amounts, as `Amounts in wan` does, in words that are not known."""
    match = re.search(
        r"(?i)\b(?:values|amounts|figures|werte|beträge|importes|montants|rs\.?) (?:are )?[ie]n (.{1,30})$", line
    )
    unit = in_line(line)
    return bool(match and (not unit or unit[1] == 1) and len(match[1].split()) < 4 and unknown_words(match[1]))


def _bare_unit(line: str) -> tuple[str | None, float] | None:
    """As in `Unit: EUR million` or `Valuation (EUR '000)`. In a fund's name, `(M EUR)` is a share class."""
    labelled = _UNIT_LABEL.fullmatch(line)
    bracketed = [text for text in re.findall(r"\(([^()]*)\)", line) if not re.search(r"(^| )([A-Z]|1000)( |$)", text)]
    for text in [labelled[1]] if labelled else [] if _OF_ONE_FIGURE.search(spaced(line)) else bracketed:
        words = [word for word in words_of(text) if word not in ("s", "of", "omitted")]
        scales, codes = [word for word in words if word in SCALES], list(filter(None, map(currency_code, words)))
        if len(scales) == 1 and len(words) == 1 + len(codes) and (codes or "$" in text or len(scales[0]) > 2):
            return next(iter(codes), None), SCALES[scales[0]]
    return None


def refuse_scaled_title(table: Table) -> None:
    """For the plain layouts, whose amounts are in whole units. A title does not say which columns it means."""
    for row, cells in table.sheet.head:
        line = " ".join(filter(None, cells))
        if row < table.header_row and table.options.scale is None and (unit := in_line(line)) and unit[1] != 1:
            cause = f"The title says {shown(line)}, and this layout takes amounts in whole units"
            error = table.error(cause, "Say with `scale` in sfdr.yml what they are multiplied by.", row)
            raise error.proposing("scale", int(unit[1]) or unit[1], "the title is about every amount")


def row_under(sheet: Sheet, header: Row) -> list[str]:
    """The cells of the row under a header, with marks for "missing" emptied."""
    cells = next((cells for row, cells in sheet.head if row == header[0] + 1), [])
    return ["" if is_missing(cell) else cell for cell in cells]


def joined_header(sheet: Sheet, header: Row) -> list[str] | None:
    """The header together with a row of units under it, such as `Kurswert` over `in TEUR`. None without such a row."""
    units = row_under(sheet, header)
    words = [word for cell in units for word in words_of(cell)]
    is_unit = all(word in SCALES or word in _UNIT_WORDS or currency_code(word) for word in words)
    if not is_unit or not (words or "%" in units) or any(units[len(header[1]) :]):
        return None
    joined, above = [], ""
    for at, cell in enumerate(header[1]):
        unit, above = units[at] if at < len(units) else "", cell or above  # a merged cell heads several units
        joined.append(f"{above} {unit}".strip() if unit else cell)
    return joined
