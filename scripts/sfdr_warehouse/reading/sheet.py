"""A grid of cells, whatever file it came from."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

from duckdb import DuckDBPyConnection

from sfdr_warehouse.reading import limits
from sfdr_warehouse.reading.words import PADDING, WIDE_DIGITS

NOT_ASCII = "\xa0"
MARKS = " \t\n\x1a=" + NOT_ASCII  # a cell may need cleaning if it starts or ends with one of these, or is not ASCII
Row = tuple[int, list[str]]  # the row's number as a spreadsheet shows it, and its trimmed cells


@dataclass(frozen=True)
class Grid:
    """A sheet as a relation in DuckDB: source_row, field_count, and text columns c0, c1... that are null where empty.

    A column in `typed` has a twin n0, n1... with the cells that the file itself stores as numbers.
    """

    table: str
    width: int
    typed: frozenset[int] = field(default_factory=frozenset)


class Sheet(ABC):
    """A text file, a worksheet or a Parquet file, alone or inside a zip."""

    separator: str | None = None
    is_hidden = False
    header_row: int | None = None  # where the user says that the header is
    heading: str | None = None  # what the sheet's name says of all its rows

    def __init__(self, file: str, name: str) -> None:
        self.file = file  # for messages and source_file, such as book.xlsx[Sheet2] or bulk.zip/data.csv
        self.name = name  # the worksheet's or the file's own name
        self.formats: dict[str, str] = {}
        self.doubts: list[str] = []  # what had to be assumed in order to read it
        self.warnings: list[str] = []  # the same, where it could change a figure

    @abstractmethod
    def rows(self) -> Iterator[Row]:
        """Every row that has a filled cell. Stored numbers have a decimal point, and stored dates are ISO."""

    @abstractmethod
    def stage(self, connection: DuckDBPyConnection) -> Grid:
        """The same cells in DuckDB."""

    def percent_columns(self) -> set[int]:
        """The columns whose stored numbers are fractions that the file displays as percentages."""
        return set()

    @cached_property
    def head(self) -> list[Row]:
        head = list(islice(self.rows(), limits.HEAD_ROWS))
        limits.enforce(max((len(cells) for _, cells in head), default=0), limits.COLUMNS, "columns", self.file)
        return head

    @property
    def candidates(self) -> list[Row]:
        """The rows that may be the header."""
        return [row for row in self.head if self.header_row in (None, row[0])]

    def beneath(self) -> list[Row]:
        """The first rows after the one that the user calls the last."""
        return []

    def find_header(self, score: Callable[[list[str]], float]) -> Row | None:
        """The first of the top rows with the highest score above zero; a true counts as 1."""
        best, best_score = None, 0.0
        for row in self.candidates:
            if (points := score(row[1])) > best_score:
                best, best_score = row, points
        return best


def marks_in(text: str | bytes) -> set[str]:
    found = {mark for mark in MARKS[:-1] if (mark in text if isinstance(text, str) else mark.encode() in text)}
    return found if text.isascii() else found | {NOT_ASCII}


def cleaned_sql(cell: str, marks: str = MARKS) -> str:
    """`words.clean` in SQL, with null for an empty cell. Trimming is slow, so only cells that need it are trimmed.

    `marks` are those of MARKS that occur in the file.
    """
    if not marks:
        return f"nullif({cell}, '')"
    tests = [f"{end}({cell}, '{mark}')" for mark in marks if mark.isascii() for end in ("prefix", "suffix")]
    needs = " or ".join(tests + [f"strlen({cell}) <> length({cell})"] * (NOT_ASCII in marks))
    plain = f"nfc_normalize(replace(trim({cell}, '{PADDING}'), '\xa0', ' '))"
    if NOT_ASCII in marks:
        narrow = f"translate(trim({cell}, '{PADDING}'), '{WIDE_DIGITS}', '0123456789.,-')"
        plain = f"case when regexp_full_match({cell}, ' *[{WIDE_DIGITS}]+ *') then {narrow} else {plain} end"
    trimmed = f"""regexp_replace({plain}, '^="(.*)"$', '\\1')"""
    return f"case when {cell} = '' then null when {needs} then nullif({trimmed}, '') else {cell} end"
