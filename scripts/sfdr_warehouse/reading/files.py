"""From a file to its sheets. The content decides what a file is; the extension does not."""

import gzip
import re
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import IO

from sfdr_warehouse import datasets
from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import database, limits
from sfdr_warehouse.reading.delimited import TextSheet
from sfdr_warehouse.reading.parquet import ParquetSheet
from sfdr_warehouse.reading.parts import Framed
from sfdr_warehouse.reading.sheet import Sheet
from sfdr_warehouse.reading.words import fold, suggest
from sfdr_warehouse.reading.workbook import open_workbook, open_xml_workbook
from sfdr_warehouse.reading.xml_document import XmlDocument
from sfdr_warehouse.reading.xml_workbook import NAMESPACE

_WORKBOOK_PARTS = {"xl/workbook.xml", "xl/workbook.bin", "content.xml"}
_DATA_SUFFIXES = {"", ".csv", ".tsv", ".txt", ".psv", ".dat", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".parquet"}
_JSON = re.compile(rb'(\xef\xbb\xbf)?\s*(\{\s*["}]|\[\s*[\[{\]])')
_XML = re.compile(rb"(\xef\xbb\xbf)?\s*(<\?xml|<[\w:]+\s+xmlns)")
_MARKUP = re.compile(rb"(\xef\xbb\xbf)*\s*(<[?!]|<(?i:html|table|body|(ss:)?workbook)|%PDF)")


@contextmanager
def open_sheets(path: Path, options: FileOptions) -> Iterator[list[Sheet]]:
    """The sheets of a file, valid inside the `with`. JSON has none. Hidden worksheets are read only when named."""
    with tempfile.TemporaryDirectory(prefix="sfdr-read-") as scratch:
        try:
            parts = datasets.parts(path) if path.is_dir() else []
            limits.enforce(sum(each.stat().st_size for each in parts or [path]), limits.FILE_BYTES, "bytes", path.name)
            if parts:
                sheets: list[Sheet] = [ParquetSheet(parts, path.name, path.name)]
            else:
                sheets = _open(path, path.name, options, Path(scratch), is_packed=False)
        except (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, NotImplementedError) as error:
            cause = f"The archive or workbook is damaged or cut off ({error})"
            raise InputError(cause, "Download or save it again.", file=path.name) from None
        except OSError as error:
            remedy = "Check the path, its permissions and the free disk space."
            raise InputError(f"The file cannot be read ({error.strerror})", remedy, file=path.name) from None
        chosen = [sheet for sheet in sheets if not sheet.is_hidden]
        if options.sheet and not (chosen := [sheet for sheet in sheets if fold(sheet.name) == fold(options.sheet)]):
            remedy = suggest(options.sheet, [sheet.name for sheet in sheets])
            raise InputError(f"There is no sheet {options.sheet} (--sheet)", remedy, file=path.name)
        if options.header_row is not None or options.last_row:
            chosen = [Framed(sheet, options.header_row, options.last_row) if sheet.head else sheet for sheet in chosen]
        yield chosen


def _open(path: Path, file: str, options: FileOptions, scratch: Path, *, is_packed: bool) -> list[Sheet]:
    name = PurePosixPath(file).name
    with path.open("rb") as stream:
        start = stream.read(2048)
    if not start and not is_packed:
        raise InputError("The file is empty", "Export it again.", file=file)
    if start.startswith(b"PAR1"):
        return [ParquetSheet([path], file, name)]
    if database.is_database(start):
        return [database.open_table(path, file, options.sheet, scratch)]
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        limits.enforce(path.stat().st_size, limits.WORKBOOK_BYTES, "bytes", file)
        return open_workbook(path, file, scratch)
    if start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        with zipfile.ZipFile(path) as archive:
            if _WORKBOOK_PARTS.intersection(archive.namelist()):
                return open_workbook(path, file, scratch)
            if is_packed:
                raise InputError("This is an archive inside an archive", "Unpack it first.", file=file)
            return _members(archive, file, options, scratch)
    if start.startswith(b"\x1f\x8b") and not is_packed:
        with gzip.open(path) as packed:
            return _open(_unpack(packed, file, scratch), file, options, scratch, is_packed=True)
    if _JSON.match(start):
        return []
    if _MARKUP.match(start) and NAMESPACE in start:
        return open_xml_workbook(path, file, options.encoding, scratch)
    if _XML.match(start) and b"<html" not in start.lower():
        return [XmlDocument(path, file, name, scratch)]
    if _MARKUP.match(start):
        raise InputError("This is a web page or PDF, not a table", "Save it as CSV or xlsx.", file=file)
    return [TextSheet(path, file, name, options, scratch)]


def _members(archive: zipfile.ZipFile, file: str, options: FileOptions, scratch: Path) -> list[Sheet]:
    members = archive.infolist()
    limits.enforce(len(members), limits.ZIP_MEMBERS, "files in one zip", file)
    limits.enforce(sum(member.file_size for member in members), limits.UNPACKED_BYTES, "unpacked bytes", file)
    sheets: list[Sheet] = []
    for member in members:
        inner = PurePosixPath(member.filename)
        is_clutter = inner.name.startswith((".", "~$")) or "__MACOSX" in inner.parts
        if member.is_dir() or is_clutter or inner.suffix.lower() not in _DATA_SUFFIXES | {".zip", ".gz"}:
            continue
        if member.flag_bits & 1:
            raise InputError("The zip has a password", "Unpack it first.", file=file)
        with archive.open(member) as packed:
            sheets += _open(_unpack(packed, file, scratch), f"{file}/{inner}", options, scratch, is_packed=True)
    return sheets


def _unpack(packed: IO[bytes] | gzip.GzipFile, file: str, scratch: Path) -> Path:
    with tempfile.NamedTemporaryFile(dir=scratch, delete=False) as copy:
        while block := packed.read(2**22):
            copy.write(block)
            limits.enforce(copy.tell(), limits.UNPACKED_BYTES, "unpacked bytes", file)
    return Path(copy.name)
