"""Where a table's rows end and its footer begins, and whether every row is whole."""

import re
from collections.abc import Iterable, Sequence

from sfdr_warehouse.reading.limits import PHRASE
from sfdr_warehouse.reading.sheet import Row
from sfdr_warehouse.reading.words import is_missing, spaced

_RULE = "-=_–—"
_TOTAL = re.compile(
    r"((grand|sub|portfolio|fund|net|account) ?)?(total|totals|totale|totales|totaux|totalt|totaal|sum|summe"
    r"|summa|suma|somma|somme|gesamt|gesamtsumme|gesamtergebnis|gesamtbestand|insgesamt|zwischensumme"
    r"|subtotale|sous total|delsumma|eindtotaal)\b"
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
    words = spaced(text[:PHRASE])
    match = _TOTAL.match(words)
    return words[match.end() :].strip() if match else None


def is_figure(text: str) -> bool:
    return bool(re.search(r"\d", text)) and not re.search("[A-Za-z]", text)


def is_rule_sql(width: int) -> str:
    """SQL for whether a row is only dashes or the like. Its first character spares most rows the full test."""
    cells = ", ".join(f"c{at}" for at in range(width))
    starts = f"unicode(coalesce({cells})) in ({', '.join(str(ord(mark)) for mark in _RULE)})"
    return f"(case when {starts} then regexp_full_match(concat({cells}), '[{_RULE} +]+') else false end)"


def second_header(rows: Iterable[Row]) -> int | None:
    """The row of labels that starts another table below the first: set apart, and with figures under it."""
    headers: list[int] = []
    labels, previous, is_apart = None, 0, True
    for number, cells in rows:
        filled = [cell for cell in cells if cell]
        has_figure = any(map(is_figure, filled))
        if labels and has_figure and len(filled) > 1:
            headers.append(labels)
        if len(headers) == 2:
            return headers[1]
        is_labels = len(filled) > 1 and not has_figure and not any(map(is_missing, filled))
        is_wide = len(filled) > 2 or len(cells) == 2
        labels = number if is_labels and is_wide and (is_apart or number > previous + 1 or not headers) else None
        previous, is_apart = number, len(filled) < min(3, len(cells))
    return None


def are_alike(rows: Sequence[Row]) -> bool:
    """Whether rows, two or more, have figures and text in the same columns."""
    shapes = {tuple((at, is_figure(cell)) for at, cell in enumerate(cells) if cell) for _, cells in rows}
    return len(rows) > 1 and len(shapes) == 1


def ends_at(rows: Sequence[Row]) -> bool:
    """Whether the first of a table's last rows ends it: it is a total or stands before a gap, and no line follows."""
    (number, cells), rest = rows[0], rows[1:]
    filled = [cell for cell in cells if cell]
    if any(re.fullmatch(r"[A-Z]{2}\w{9}\d", cell) for _, others in rest for cell in others):
        return False
    if total_label(filled[0]) is not None:
        return len(rest) > 1
    return rest[0][0] > number + 1 and all(sum(map(bool, others)) < len(filled) for _, others in rest)


def footer(tail: Sequence[Row], width: int, last_row_before: int, *, with_totals: bool) -> list[Row]:
    """The notes at the end of a table. What may be data is left to be read, and refused if it is faulty."""
    notes: list[Row] = []
    previous = last_row_before
    for number, cells in tail:
        filled = [cell for cell in cells if cell]
        is_apart = number > previous + 1 or bool(notes)
        is_total = with_totals and total_label(filled[0]) in ("", "rows", "records") and _are_sums(filled[1:])
        is_print = is_apart and _is_small_print(filled, width, notes)
        if is_total or is_print or _is_note(filled, len(cells), width, is_apart):
            notes.append((number, cells))
        else:
            notes = []
        previous = number
    return notes


def _is_small_print(filled: list[str], width: int, notes: list[Row]) -> bool:
    """Running text over several cells, or a few words that go on from it, such as a link."""
    if any(is_figure(cell) or re.fullmatch(r"(?=.*\d)[A-Z0-9]{6,20}", cell) for cell in filled) or " " not in filled[0]:
        return False
    is_sparse = len(filled) <= max(2, width // 2) and len(filled) < width
    if _is_sentence(filled, 5 if is_sparse else 15):
        return True
    return is_sparse and any(_is_sentence(cells, 7) for _, cells in notes)


def _is_sentence(cells: list[str], least: int) -> bool:
    words = " ".join(cells).split()
    return len(words) >= least and sum(word.islower() for word in words) > 0.6 * len(words)


def _are_sums(cells: list[str]) -> bool:
    return all(is_missing(cell) or (is_figure(cell) and not re.search(r"\d[-/.]\d\d?[-/.]\d", cell)) for cell in cells)


def _is_note(filled: list[str], fields: int, width: int, is_apart: bool) -> bool:
    if all(re.fullmatch(r"[-=_*+`]+", cell) for cell in filled):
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
