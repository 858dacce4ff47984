"""What a zipped workbook would take in memory, measured before it is opened.

A sheet is read as a full rectangle, and each cell gets its own copy of a shared text. So one far cell, a repeated row
or a long text can make a small file take all memory.
"""

import re
import struct
import zipfile
from collections.abc import Iterator
from pathlib import Path

from sfdr_warehouse.reading import limits

_PLACE = re.compile(rb"""r=["']([A-Z]+)(\d+)["'][^>/]*>""")  # a cell that is only formatted closes itself
_FAR_PLACE = re.compile(rb"""r=["'](?:[A-Z]{3}|[A-Z]+\d{5})""")
_SHARED = re.compile(rb"""t=["']s["'][^>]*>\s*<(?:\w+:)?v>(\d{1,9})<""")
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)([\s/][^>]*)?>|<text:s\s[^>]*>")
_ODS_TIMES = re.compile(rb"""(?:-repeated|text:c)=["'](\d{1,18})""")
_AREA = "cells in the used area of a sheet"
_TEXT = "characters in all cells"
_SHORT = 1_000  # shared texts up to this length are not counted cell by cell
_LONGEST_BYTES = 6 * limits.ROW_BYTES  # of a row's XML, where a character may take several bytes


def check(path: Path, file: str) -> None:
    with zipfile.ZipFile(path) as archive:
        limits.enforce(sum(m.file_size for m in archive.infolist()), limits.WORKBOOK_BYTES, "unpacked bytes", file)
        names = archive.namelist()
        lengths = [
            len(text)
            for name in names
            if name.lower().endswith("sharedstrings.xml")
            for piece in _pieces(archive, name, b"si>", file)
            for text in re.split(rb"</(?:\w+:)?si>|<(?:\w+:)?si/>", piece)[:-1]
        ]
        long_texts = {at: length for at, length in enumerate(lengths) if length > _SHORT}
        for name in names:
            if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name, re.IGNORECASE):
                _check_xlsx(archive, name, long_texts, file)
            elif re.fullmatch(r"xl/worksheets/[^/]+\.bin", name, re.IGNORECASE):
                _check_xlsb(archive.read(name), file)
            elif name == "content.xml":
                _check_ods(archive, name, file)


def _pieces(archive: zipfile.ZipFile, name: str, tag: bytes, file: str) -> Iterator[bytes]:
    """A member in pieces that end where an element closes."""
    rest = b""
    with archive.open(name) as stream:
        while block := stream.read(2**20):
            rest += block
            end = max(rest.rfind(b"</" + tag), rest.rfind(b"</x:" + tag), rest.rfind(b"/>"))
            end = rest.find(b">", end) + 1 if end >= 0 else 0
            yield rest[:end]
            rest = rest[end:]
            if len(rest) > _LONGEST_BYTES:
                limits.enforce(len(rest) // 4, limits.ROW_BYTES, "characters or more in one row", file)
    yield rest


def _check_xlsx(archive: zipfile.ZipFile, name: str, long_texts: dict[int, int], file: str) -> None:
    is_far, characters = False, 0
    for piece in _pieces(archive, name, b"c>", file):
        is_far = is_far or bool(_FAR_PLACE.search(piece))
        if long_texts:
            characters += sum(long_texts.get(int(index), 0) for index in _SHARED.findall(piece))
            limits.enforce(characters, limits.WORKBOOK_BYTES, _TEXT, file)
    width = height = 0
    for piece in _pieces(archive, name, b"c>", file) if is_far else ():
        places = _PLACE.findall(piece)
        width = max([width, *map(_column, {letters for letters, _ in places})])
        height = max([height, *(int(row[:18]) for row in {row for _, row in places})])
        limits.enforce(width * height, limits.SHEET_CELLS, _AREA, file)


def _column(letters: bytes) -> int:
    return int(sum((letter - 64) * 26**at for at, letter in enumerate(reversed(letters[:9]))))


def _check_xlsb(records: bytes, file: str) -> None:
    """Each record is a type and a length, seven bits to a byte. Type 0 opens a row, and 2 to 11 are filled cells."""
    at = row = width = height = 0
    while at + 8 < len(records):
        numbers = []
        for _ in ("type", "length"):
            number = 0
            for shift in (0, 7, 14, 21):
                number, at = number | (records[at] & 127) << shift, at + 1
                if records[at - 1] < 128:
                    break
            numbers.append(number)
        if numbers[0] != 1 and numbers[0] <= 11 and at + 4 <= len(records):
            [place] = struct.unpack_from("<I", records, at)
            if numbers[0] == 0:
                row = place
            else:
                width, height = max(width, place + 1), max(height, row + 1)
        at += numbers[1]
    limits.enforce(width * height, limits.SHEET_CELLS, _AREA, file)


def _check_ods(archive: zipfile.ZipFile, name: str, file: str) -> None:
    row = rows = column = width = characters = 0
    for piece in _pieces(archive, name, b"table:table-cell>", file):
        for tag in _ODS_TAG.finditer(piece):
            times = int(repeat[1]) if (repeat := _ODS_TIMES.search(tag[0])) else 1
            if tag[1] == b"table":
                row = width = 0
            elif tag[1] == b"table-row":
                row, rows, column = row + times, times, 0
            elif tag[1] is None:
                limits.enforce(times, limits.ROW_BYTES, "characters in one row", file)
                characters += times
            else:
                column += times
                if b"value-type" in tag[0]:
                    width = max(width, column)
                    limits.enforce(width * row, limits.SHEET_CELLS, _AREA, file)
                    if rows * times > 1:
                        characters += rows * times * max(piece.find(b"</table:", tag.end()) - tag.end(), 0)
            limits.enforce(characters, limits.WORKBOOK_BYTES, _TEXT, file)
