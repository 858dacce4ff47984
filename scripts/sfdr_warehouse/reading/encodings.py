"""Which encoding a text file has."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path

from sfdr_warehouse.errors import InputError

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
]
_CODE_PAGES = ["cp1252", "cp1250", "cp1254", "cp1257", "cp850", "mac_roman"]
_UTF8_LETTER = re.compile(rb"[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\x84][\x80-\xbf]")
# What another code page looks like when read as Western: a symbol inside a word, or a word with no plain letters.
_NOT_WESTERN = re.compile(r"[A-Za-zÀ-ÿ][¡-©«-¬¯±-³µ¶¸¹»-¿ƒ„†‡ˆ‰‹‚˜›ŸŽ][a-z]|[^\x00-\x7f\xa0€–—]{4}")
REMEDY = "Name it with --encoding, or save the file as UTF-8."


def blocks(path: Path) -> Iterator[bytes]:
    """The file in large pieces that end at a line feed where they can."""
    with path.open("rb") as file:
        while block := file.read(2**22):
            yield block + file.readline(2**22)


def detect(path: Path, file: str, stated: str | None) -> tuple[str, bool]:
    """The encoding, and whether it is only a guess."""
    with path.open("rb") as stream:
        start = stream.read(4096)
    marked = next((name for mark, name in _MARKS if start.startswith(mark)), None)
    if stated:
        try:
            b"ab  ".decode(stated, "ignore")
        except LookupError:
            raise InputError(f"{stated} is not an encoding", "Use a name such as utf-8 or cp1252.", file=file) from None
        name = codecs.lookup(stated).name
        if marked and name[:5] != marked[:5]:
            raise InputError(f"The file is marked as {marked}, not {stated}", "Leave out --encoding.", file=file)
        return marked or name, False
    if marked:
        return marked, False
    if start.count(0) > len(start) / 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be", False
    if 0 in start:
        raise InputError("This is not text, a workbook, a zip or Parquet", "Export it as CSV or xlsx.", file=file)
    lines = 0
    for block in blocks(path):
        try:
            if not block.isascii():
                block.decode()
        except UnicodeDecodeError as error:
            if len(_UTF8_LETTER.findall(block)) * 2 >= len(re.findall(rb"[\x80-\xff]+", block)):
                row = lines + block.count(b"\n", 0, error.start) + 1
                cause = "The file is UTF-8 in parts, but this row has another encoding or is cut off"
                raise InputError(cause, "Retype the row, or give --encoding.", file=file, row=row) from None
            return _code_page(block, file), True
        lines += block.count(b"\n")
    return "utf-8", False


def _code_page(block: bytes, file: str) -> str:
    sample = b"\n".join([line for line in block.splitlines() if not line.isascii()][:2000])
    western = sample.decode("cp1252", "replace")
    if "\ufffd" not in western and not _NOT_WESTERN.search(western):
        return "cp1252"
    if runs := re.findall(rb"[\x80-\xff]{4,}", sample):  # another script: Russian letters all lie from 0xc0 up
        if min(b"".join(runs).translate(None, b"\xa8\xb8"), default=0) >= 0xC0:
            return "cp1251"
        raise InputError("The encoding is not UTF-8 or a European code page", REMEDY, file=file)
    central = sample.decode("cp1250", "replace")
    if all(char.isascii() or char.isalpha() or char in "\xa0€–—„“”’" for char in central):
        return "cp1250"
    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=_CODE_PAGES).best()
    if best is None:
        raise InputError("The encoding is not recognised", REMEDY, file=file)
    return best.encoding
