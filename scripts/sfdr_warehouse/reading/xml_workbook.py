"""Excel 2003 XML, which fund sites serve under the name .xls.

Their markup is often not well-formed, with a bare & in names and links, so it is scanned and not parsed.
"""

import html
import re
from collections.abc import Iterator

from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import limits

NAMESPACE = b"urn:schemas-microsoft-com:office:spreadsheet"
_TAG = re.compile(r"<(/?)(?:\w+:)?(Worksheet|Row|Cell|Data|Comment)\b([^<>]*)>")
_ATTRIBUTE = re.compile(r'(\w+)="([^"]*)"')


def worksheets(text: str, file: str) -> Iterator[tuple[str, list[list[object]]]]:
    """The name and the rectangle of cells of each worksheet."""
    if not re.search(r"</(\w+:)?Workbook>\s*$", text[-200:]):
        raise InputError("The workbook is cut off", "Download or save it again.", file=file)
    cells: dict[tuple[int, int], object] = {}
    name, row, column, span, in_comment = "", 0, 0, 0, False
    data_start, data_type = 0, ""
    for tag in _TAG.finditer(text):
        is_end, kind, attributes = bool(tag[1]), tag[2], dict(_ATTRIBUTE.findall(tag[3]))
        if kind == "Comment":
            in_comment = not is_end and not tag[3].endswith("/")
        elif kind == "Worksheet" and is_end:
            yield name, _rectangle(cells, file)
        elif kind == "Worksheet":
            name, cells, row = html.unescape(attributes.get("Name", "")), {}, 0
        elif kind == "Row" and not is_end:
            row, column, span = _number(attributes, "Index") or row + 1, 0, 0
        elif kind == "Cell" and not is_end:
            column, span = _number(attributes, "Index") or column + span + 1, _number(attributes, "MergeAcross")
        elif kind == "Data" and not is_end:
            data_start, data_type = tag.end(), attributes.get("Type", "")
        elif kind == "Data" and not in_comment:
            value = html.unescape(re.sub(r"<[^<>]*>", "", text[data_start : tag.start()]))
            is_number = data_type == "Number" and re.fullmatch(r"-?\d+(\.\d+)?([eE][-+]?\d\d?)?", value)
            cells[row, column] = float(value) if is_number else value


def _number(attributes: dict[str, str], name: str) -> int:
    return int(attributes[name]) if attributes.get(name, "").isdecimal() else 0


def _rectangle(cells: dict[tuple[int, int], object], file: str) -> list[list[object]]:
    height, width = (max((place[axis] for place in cells), default=0) for axis in (0, 1))
    limits.enforce(height * width, limits.SHEET_CELLS, "cells in the used area of a sheet", file)
    return [[cells.get((row, column), "") for column in range(1, width + 1)] for row in range(1, height + 1)]
