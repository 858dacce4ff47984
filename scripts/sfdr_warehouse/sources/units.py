"""Units that a file states away from its headers: in the title, or in a row under the header."""

import re

from sfdr_warehouse.reading import Row, Sheet, Table, currency_code
from sfdr_warehouse.reading.words import is_missing, shown, spaced

SCALES = {
    word: scale
    for scale, words in {
        1e3: "k 000 000s thousand thousands tsd tausend miles milliers migliaia",
        1e6: "m mm mn mln mio mill million millions millionen millones milioni",
        1e9: "bn billion billions mrd mld milliarden milliards miliardi",
    }.items()
    for word in words.split()
}
_VALUES_IN = re.compile(
    r"(?:\b(?:values?|amounts?|figures|werte|beträge|angaben|importes|valores|cifras|datos|expresad[oa]s|montants"
    r"|valeurs|chiffres|exprimée?s|importi|valori|dati|espressi|expressed|stated) (?:are )?|^|\()[ie]n (.+)",
    re.IGNORECASE,
)
_UNIT_WORDS = set(spaced("in en de di d whg währung ccy currency divisa devise valuta local base percent pct").split())


def words_of(text: str) -> list[str]:
    """The words of a header or a unit, with TEUR, M€ and EUR000 taken apart."""
    text = text.replace("€", " EUR ").replace("£", " GBP ").replace("US$", " USD ")
    text = re.sub(r"\bM(EUR|USD|CHF|SEK|NOK|DKK)\b", r"m \1", text)
    text = re.sub(r"\b[TK](EUR|USD|CHF|SEK)\b", r"k \1", text, flags=re.IGNORECASE)
    return spaced(re.sub(r"\b(EUR|USD|GBP|CHF)(000|mn?|bn|k)\b", r"\1 \2", text)).split()


def in_line(line: str) -> tuple[str | None, float] | None:
    """The currency and scale of a line such as `Amounts in EUR millions`."""
    match = _VALUES_IN.search(line)
    words = [word for word in words_of(match[1]) if word not in ("of", "de", "di", "d")] if match else []
    if not words or not (words[0] in SCALES or currency_code(words[0]) or (words[1:2] and words[1] in SCALES)):
        return None
    currency = next(filter(None, map(currency_code, words[:2])), None)
    return currency, next((SCALES[word] for word in words[:3] if word in SCALES), 1)


def refuse_scaled_title(table: Table) -> None:
    """For the plain layouts, whose amounts are in whole units. A title does not say which columns it means."""
    for row, cells in table.sheet.head:
        line = " ".join(filter(None, cells))
        if row < table.header_row and (unit := in_line(line)) and unit[1] != 1:
            cause = f"The title says {shown(line)}, and this layout takes amounts in whole units"
            raise table.error(cause, "Multiply the amounts out, and delete that line.", row)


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
