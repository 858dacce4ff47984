"""What passes between reading a file and landing it."""

from dataclasses import dataclass, field
from datetime import date

# How the part of a fund's holdings begins that one share class gives. The staging models know it too.
SHARE_CLASS_PART = "share class "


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
    columns: dict[str, str] = field(default_factory=dict)  # the file's header -> our column
    values: dict[str, dict[str, str]] = field(default_factory=dict)  # our column -> the file's word -> our word


@dataclass(frozen=True)
class Finding:
    """Something worth a look that does not refuse the file."""

    check_name: str
    severity: str  # "warning" or "info"
    message: str
    source_row: int | None = None
    subject: str | None = None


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
    mapped_columns: dict[str, str] = field(default_factory=dict)
    ignored_columns: list[str] = field(default_factory=list)
    formats: dict[str, str] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
