"""Where a table's rows end and its footer begins, and whether every row is whole."""

import re
from collections.abc import Sequence

from sfdr_warehouse.reading.sheet import Row
from sfdr_warehouse.reading.words import is_missing, spaced

_TOTAL = re.compile(
    r"((grand|sub|portfolio|fund|net) ?)?(total|totals|totale|totales|totaux|totalt|sum|summe|summa|suma|somma|somme"
    r"|gesamt|gesamtsumme|gesamtergebnis|gesamtbestand|insgesamt|zwischensumme|subtotale|sous total|delsumma)\b"
)
_NOTE = re.compile(
    r"[*#©†]|//|-{3}|={3}|[^:]{2,40}:(\s|$)|\(\d\)"
    r"|(source|sources|quelle|fuente|fonte|källa|notes?|nota|hinweis|disclaimer|copyright|confidential|generated"
    r"|exported|printed|created|downloaded|erstellt|generado|généré|generato|last updated|data as of|end of|page \d"
    r"|seite \d|página \d|pagina \d|\(?\d+ (rows?|records?|lines?)|(row|record) count|number of (rows|records))\b",
    re.IGNORECASE,
)


def total_label(text: str) -> str | None:
    """What follows the word for "total" ("" if nothing does), or None if the text does not start with one."""
    words = spaced(text)
    match = _TOTAL.match(words)
    return words[match.end() :].strip() if match else None


def is_figure(text: str) -> bool:
    return bool(re.fullmatch(r"[^A-Za-z]*\d[^A-Za-z]*", text))


def footer(tail: Sequence[Row], width: int, last_row_before: int, *, with_totals: bool) -> list[Row]:
    """The notes at the end of a table. What may be data is left to be read, and refused if it is faulty."""
    notes: list[Row] = []
    previous = last_row_before
    for number, cells in tail:
        filled = [cell for cell in cells if cell]
        is_apart = number > previous + 1 or bool(notes)
        is_total = with_totals and total_label(filled[0]) in ("", "rows", "records") and _are_sums(filled[1:])
        if is_total or _is_note(filled, len(cells), width, is_apart):
            notes.append((number, cells))
        else:
            notes = []
        previous = number
    return notes


def _are_sums(cells: list[str]) -> bool:
    return all(is_missing(cell) or (is_figure(cell) and not re.search(r"\d[-/.]\d\d?[-/.]\d", cell)) for cell in cells)


def _is_note(filled: list[str], fields: int, width: int, is_apart: bool) -> bool:
    if all(re.fullmatch(r"[-=_*+]+", cell) for cell in filled):
        return True
    is_marked = bool(_NOTE.match(filled[0]))
    is_prose = len(filled[0].split()) >= 7
    if len(filled) == 1 and width > 1:
        is_code = bool(re.fullmatch(r"[A-Z0-9][A-Z0-9_.-]*", filled[0])) and not is_figure(filled[0])
        is_stamp = fields >= width and bool(re.fullmatch(r"\d{4}-\d\d-\d\d.*", filled[0]))
        return is_marked or is_prose or is_stamp or (is_apart and not is_code)
    # An unquoted sentence falls apart at its commas, and a label may have its value beside it.
    has_figure = any(map(is_figure, filled))
    if is_marked and has_figure:
        return (len(filled) == 2 < width and (is_apart or filled[0].endswith(":"))) or (is_apart and fields < width)
    if is_marked:
        return is_apart or fields < width
    return is_prose and is_apart and fields != width and not has_figure
