"""The auditor's pack: a year's documents and what they rest on, in one zip file. See docs/statement.md."""

import hashlib
import json
import zipfile
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

from duckdb import DuckDBPyConnection

from sfdr_warehouse import project
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.exports import files, periodic
from sfdr_warehouse.exports.audit.table_1 import write_table_1
from sfdr_warehouse.exports.eet import write_eet
from sfdr_warehouse.exports.statement import Options, default_name, write_statement
from sfdr_warehouse.marts import copying, lookup, notices
from sfdr_warehouse.marts.lookup import ENTITY
from sfdr_warehouse.store import history
from sfdr_warehouse.store.database import has_table, records
from sfdr_warehouse.wording import Language

_ACTIVE = "load_id in (select load_id from raw.loads where status = 'active')"
# Each list's table, what it holds, and its query. A financial year may begin in the year before.
_LISTS = {
    "inputs": (
        "raw.loads",
        "Every file that was loaded, with its SHA-256. Those that are active make today's figures",
        "select * exclude (source_path) from raw.loads order by load_id",
    ),
    "settings": ("marts.settings", "The settings in force", "from marts.settings order by name"),
    "overrides": (
        "marts.overrides",
        "Corrections, with the values that they replace",
        "from marts.overrides order by all",
    ),
    "waivers": ("raw.waivers", "Accepted warnings, with reasons", f"from raw.waivers where {_ACTIVE} order by all"),
    "findings": (
        "marts.findings",
        "The things to mend that touch the year, open or waived",
        "from marts.findings where coalesce(first_year <= {year} and last_year >= {since}, true) order by place",
    ),
    "data_checks": (
        "marts.data_checks",
        "The rows behind those findings",
        "from marts.data_checks where coalesce(year between {since} and {year}, true) order by all",
    ),
    "breaches": (
        "marts.breaches",
        "Breaches of commitments, name rules and exclusions",
        "from marts.breaches where year(first_date) <= {year} and year(last_date) >= {since} order by all",
    ),
}
_SINCE = "select coalesce(min(year(period_start)), $1) from marts.periodic_reports where year = $1"


@dataclass
class Pack:
    contents: dict[str, str] = field(default_factory=dict)  # what each file is
    notes: list[str] = field(default_factory=list)  # what is a draft, has drifted, or is left out


def write_pack(
    connection: DuckDBPyConnection, year: int, out: Path, language: Language, working: Callable[[str], None]
) -> Pack:
    files.check_target(connection, out, (".zip",))
    lookup.require_mart(connection, "findings")
    lookup.check_statement_year(connection, lookup.find_portfolio(connection, ENTITY), year)
    pack = Pack(notes=list(filter(None, [history.stale_notice(connection)])))
    with files.replacing(out) as path, TemporaryDirectory(dir=path.parent) as temporary:
        folder = Path(temporary)
        working("Writing the documents")
        _documents(connection, year, folder, language, pack)
        working("Recomputing Table 1")
        if write_table_1(connection, year, folder / "table-1.xlsx"):
            pack.contents["table-1.xlsx"] = "Table 1, recomputed by formulas from the holdings and the issuers' data"
        else:
            pack.notes.append(f"There is no table-1.xlsx, since no holdings of {year} are loaded.")
        working("Packing the records")
        _records(connection, year, folder, pack)
        sums = "".join(f"{_sha256(folder / name)}  {name}\n" for name in pack.contents)
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("README.txt", _read_me(year, pack, is_made_up=lookup.is_made_up(connection)))
            for name in pack.contents:
                archive.write(folder / name, name)
            archive.writestr("SHA256SUMS", sums)
    return pack


def _documents(connection: DuckDBPyConnection, year: int, folder: Path, language: Language, pack: Pack) -> None:
    for extension in (".xlsx", ".docx"):
        name = f"documents/{default_name(year, ENTITY, language.code, extension)}"
        statement = write_statement(connection, year, ENTITY, folder / name, Options(language))
        pack.contents[name] = "The statement on principal adverse impacts" + ", a draft" * statement.is_draft
    if not statement.is_frozen:
        pack.notes.append(f"The statement for {year} is not published, so its figures can still change.")
    pack.notes += notices.statement_warnings(connection, ENTITY, year, statement.figures)
    try:
        funds, passed_over = periodic.choose(connection, year, ())
    except SfdrError as reason:
        funds, passed_over = [], str(reason).splitlines()
    pack.notes += passed_over
    for fund, target in zip(funds, periodic.targets(funds, year, language.code, None, None), strict=True):
        report = periodic.write_periodic(connection, year, fund, folder / "documents" / target, language)
        pack.contents[f"documents/{target}"] = f"{report.annex} for {fund}" + ", a draft" * report.document.is_draft
    pack.notes += notices.periodic_drift(connection)
    try:
        write_eet(connection, year, folder / "documents" / f"eet-{year}.csv")
        pack.contents[f"documents/eet-{year}.csv"] = "The European ESG Template"
    except SfdrError as reason:
        pack.notes.append(f"There is no EET. {reason}")


def _records(connection: DuckDBPyConnection, year: int, folder: Path, pack: Pack) -> None:
    [since] = lookup.column(connection, _SINCE, [year])
    for name, (table, about, query) in _LISTS.items():
        if has_table(connection, *table.split(".")):
            rows = copying.for_spreadsheets(connection, query.format(year=year, since=since))
            copying.copy(connection, rows, folder / f"{name}.csv")
            pack.contents[f"{name}.csv"] = about
    published = {
        kind: [
            row | {name: json.loads(row[name]) for name in ("settings", "inputs", "waivers", "texts") if row.get(name)}
            for row in records(connection, f"from raw.{table} where year = ? order by publication_id", [year])
        ]
        for kind, table in {"statement": "publications", "periodic": "periodic_publications"}.items()
    }
    text = json.dumps(published, default=str, ensure_ascii=False, indent=1)
    (folder / "publications.json").write_text(text, encoding="utf-8")
    pack.contents["publications.json"] = "Each publication of the year, with its inputs, settings and waivers of then"


def _sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _read_me(year: int, pack: Pack, *, is_made_up: bool) -> str:
    paragraphs = [
        f"The SFDR figures of {year}, packed by sfdr-warehouse {project.version()}.",
        *[lookup.MADE_UP] * is_made_up,
        "The documents show what was published. The workbook and the lists show the warehouse as it is now.",
        *pack.notes,
        *(f"{name}\n    {about}." for name, about in pack.contents.items()),
        "SHA256SUMS\n    The checksums of these files, for `sha256sum -c SHA256SUMS`.",
    ]
    return "\n\n".join(paragraphs) + "\n"
