"""XML that is no workbook, as a stream of elements. Entities are never expanded, and nothing is fetched."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from xml.parsers import expat

from duckdb import DuckDBPyConnection

from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import limits
from sfdr_warehouse.reading.sheet import Grid, Row, Sheet
from sfdr_warehouse.reading.words import clean


class Element(NamedTuple):
    path: tuple[str, ...]  # the names from the root down, without namespaces
    attributes: dict[str, str]
    text: str


class XmlDocument(Sheet):
    """It has no rows: a source that knows its elements makes a table of them."""

    def __init__(self, path: Path, file: str, name: str, scratch: Path) -> None:
        super().__init__(file, name)
        limits.enforce(path.stat().st_size, limits.WORKBOOK_BYTES, "bytes", file)
        self.path, self.scratch = path, scratch

    def rows(self) -> Iterator[Row]:
        return iter(())

    def stage(self, connection: DuckDBPyConnection) -> Grid:
        raise NotImplementedError

    def elements(self) -> Iterator[Element]:
        """Each element as it ends, so after those inside it."""
        collector = _Collector(self.file)
        parser = expat.ParserCreate(namespace_separator=" ")
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = collector.refuse_doctype
        parser.StartElementHandler, parser.EndElementHandler = collector.start, collector.end
        parser.CharacterDataHandler = collector.text
        with self.path.open("rb") as stream:
            block = stream.read(2**16).lstrip()  # EDGAR's copies have an empty line above the declaration
            while True:
                collector.since_tag += len(block)
                try:
                    parser.Parse(block, not block)
                except (expat.ExpatError, LookupError, ValueError) as error:
                    cause = f"The XML is damaged or cut off ({error})"
                    raise InputError(cause, "Download it again.", file=self.file) from None
                limits.enforce(collector.since_tag, limits.ROW_BYTES, "bytes or more in one element", self.file)
                yield from collector.ended
                collector.ended.clear()
                if not block:
                    return
                block = stream.read(2**16)


class _Collector:
    def __init__(self, file: str) -> None:
        self.ended: list[Element] = []
        self.since_tag = 0
        self._file = file
        self._open: list[tuple[tuple[str, ...], dict[str, str]]] = []
        self._text: list[str] = []

    def refuse_doctype(self, *_: object) -> None:
        cause = "The XML has a DOCTYPE, whose entities are not read"
        raise InputError(cause, "Use the document as it was filed, which has none.", file=self._file)

    def start(self, name: str, attributes: dict[str, str]) -> None:
        above = self._open[-1][0] if self._open else ()
        limits.enforce(len(above) + 1, limits.XML_DEPTH, "levels of nested elements", self._file)
        self._open.append(((*above, name.rpartition(" ")[2]), attributes))
        self._text, self.since_tag = [], 0

    def text(self, text: str) -> None:
        self._text.append(text)

    def end(self, _: str) -> None:
        self.ended.append(Element(*self._open.pop(), clean("".join(self._text))))
        self._text, self.since_tag = [], 0
