"""What passes between reading a file and landing it."""

import dataclasses
from dataclasses import dataclass
from datetime import date

# How the part of a fund's holdings begins that one share class gives. The staging models know it too.
SHARE_CLASS_PART = "share class "
SHEET_PART = "sheet "  # and the part that one sheet of a workbook gives


@dataclass(frozen=True)
class FileOptions:
    """What a file does not say about itself: the options of `sfdr load`, or an entry under `files` in sfdr.yml."""

    kind: str | None = None
    source: str | None = None
    portfolio: str | None = None
    part: str | None = None
    as_of: date | None = None
    currency: str | None = None
    nav: float | None = None
    asset_class: str | None = None
    sheet: str | None = None
    encoding: str | None = None
    decimal: str | None = None  # "." or ","
    date_order: str | None = None  # "dmy" or "mdy"
    columns: dict[str, str] = dataclasses.field(default_factory=dict)  # the file's header -> our column
    values: dict[str, dict[str, str]] = dataclasses.field(default_factory=dict)  # our column -> their word -> ours
    header_row: int | None = None  # 0 for a table without a header
    last_row: int | None = None
    skip_rows: dict[str, list[str]] = dataclasses.field(default_factory=dict)  # header -> patterns of its cells
    scale: float | dict[str, float] | None = None  # of all amounts, or by header
    field: str | None = None  # what stands under the years or dates across
    units: dict[str, str] = dataclasses.field(default_factory=dict)  # header -> the header of its column of units


@dataclass(frozen=True)
class Finding:
    """Something worth a look that does not refuse the file."""

    check_name: str
    severity: str  # "warning" or "info"
    message: str
    source_row: int | None = None
    subject: str | None = None


@dataclass(frozen=True)
class LeftOut:
    """Rows under the header that are not loaded, for one reason."""

    reason: str
    count: int
    rows: tuple[int, ...]  # the first few
    is_routine: bool = True  # as a total is; the load's message counts the others

    def __str__(self) -> str:
        listed = ", ".join(map(str, self.rows)) + ", ..." * (self.count > len(self.rows))
        return f"{self.count:,} row{'s' * (self.count > 1)} ({listed}): {self.reason}"


@dataclass
class Delivery:
    """One recognised table of a file, read and typed, and not yet landed."""

    kind: str
    layout: str
    source: str
    source_file: str
    # Raw table -> a temporary table in the connection that the reader was given. It has source_row and any of the
    # raw table's other columns, by name, but not load_id or source_file.
    tables: dict[str, str]
    row_count: int
    header_row: int | None = None
    mapped_columns: dict[str, str] = dataclasses.field(default_factory=dict)
    ignored_columns: list[str] = dataclasses.field(default_factory=list)
    formats: dict[str, str] = dataclasses.field(default_factory=dict)
    findings: list[Finding] = dataclasses.field(default_factory=list)
    left_out: list[LeftOut] = dataclasses.field(default_factory=list)
    applied: set[str] = dataclasses.field(default_factory=set)  # those of skip_rows, scale and units that took effect
