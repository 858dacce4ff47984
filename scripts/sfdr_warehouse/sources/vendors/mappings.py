"""The seeds' mappings and code words with the firm's own over them, as far as reading a file needs them."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from duckdb import DuckDBPyConnection

from sfdr_warehouse import own_fields
from sfdr_warehouse.project import seed
from sfdr_warehouse.reading import normalise

MSCI_KINDS = {"issuer": "msci_issuers", "country": "msci_governments", "fund": "msci_funds"}
OWN_TABLES = ("sustainalytics", "trucost", "eet", "access_to_medicine")
KINDS = (*MSCI_KINDS.values(), *OWN_TABLES, "other_vendors")

_TITLES = {
    "msci": "MSCI",
    "sustainalytics": "Sustainalytics",
    "trucost": "S&P Trucost",
    "eet": "European ESG Template",
    "access_to_medicine": "Access to Medicine ranking",
}
_SUBJECTS = {"company": "issuer", "real_estate": "issuer", "country": "country", "fund": "fund"}
_HISTORY = re.compile(r"_fy(\d\d|\d{4})$")


def title(source: str) -> str:
    return _TITLES.get(source, source)


def fields() -> dict[str, dict[str, str]]:
    own = own_fields.known()
    return _built_in_fields() | own if own else _built_in_fields()


@cache
def _built_in_fields() -> dict[str, dict[str, str]]:
    """fields.csv by field, with the fields that only a mapping can name."""
    metrics = [
        normalise(row["metric_id"]) + end for row in seed("pai_metrics") for end in ("", "_coverage", "_eligible")
    ]
    listed = {name: {"subject": "fund", "type": "number", "code_list": ""} for name in metrics}
    listed["nace_class"] = {"subject": "company", "type": "text", "code_list": ""}
    return listed | {row["field"]: row for row in seed("fields")}


@dataclass(frozen=True)
class Column:
    """The mapping rows of one header or field id. A column may give several fields."""

    name: str
    rows: Sequence[Mapping[str, Any]]

    @cached_property
    def precedences(self) -> dict[str, int]:
        return {row["field"]: int(row["precedence"] or 1) for row in self.rows if row["field"] in fields()}

    @cached_property
    def subjects(self) -> set[str]:
        """Whom the column's figures describe; empty for a key or an ignored column."""
        return {_SUBJECTS[s] for field in self.precedences if (s := fields()[field]["subject"]) in _SUBJECTS}

    @cached_property
    def types(self) -> set[str]:
        return {fields()[field]["type"] for field in self.precedences}

    @property
    def is_percent(self) -> bool:
        return any(abs(float(row["scale"] or 1)) == 0.01 for row in self.rows)

    @property
    def is_in_row_currency(self) -> bool:
        return bool(self.types & {"stock", "flow"}) and not any(row["currency"] for row in self.rows)

    @property
    def code_lists(self) -> set[str]:
        return {row["code_list"] or fields().get(row["field"], {}).get("code_list", "") for row in self.rows} - {""}

    def companions(self, role: str) -> set[str]:
        """The columns named under date_column or quality_column, where `a or b` names both."""
        named = {normalise(row[role]) for row in self.rows if row[role]}
        return named | {name for names in named for name in names.split("_or_")}


@dataclass(frozen=True)
class Vendor:
    source: str
    columns: Mapping[str, Column]

    def kind(self, subject: str) -> str:
        if self.source == "msci":
            return MSCI_KINDS[subject]
        return self.source if self.source in OWN_TABLES else "other_vendors"

    def spelling(self, name: str) -> str:
        """A normalised header as the mapping spaces it: period_end_date is periodenddate."""
        return name if name in self.columns else self._unspaced.get(name.replace("_", ""), name)

    def find(self, name: str, code: str | None) -> Column | None:
        """The mapping by field id, else by header, else that of the column whose history this is."""
        return self.columns.get(code or "") or self.columns.get(name) or self.columns.get(_HISTORY.sub("", name))

    @cached_property
    def _unspaced(self) -> dict[str, str]:
        return {name.replace("_", ""): name for name in self.columns if not name.isdigit()}


def read_mappings(connection: DuckDBPyConnection) -> dict[str, Vendor]:
    """Every source's mapping. The firm's rows for a column replace the seed's, and a later load an earlier one."""
    newest: dict[str, dict[str, list[Mapping[str, Any]]]] = defaultdict(dict)
    for row in [*seed("vendor_mappings"), *_firm_rows(connection, "vendor_mappings")]:
        rows = newest[row["source"]].setdefault(normalise(row["column_name"]), [])
        if rows and rows[0].get("load_id") != row.get("load_id"):
            rows.clear()
        rows.append(row)
    return {
        source: Vendor(source, {name: Column(name, rows) for name, rows in columns.items()})
        for source, columns in newest.items()
    }


def read_code_words(connection: DuckDBPyConnection) -> dict[str, set[str]]:
    """The words that each code list knows."""
    words = defaultdict(set)
    for row in [*seed("code_words"), *_firm_rows(connection, "code_words")]:
        words[row["code_list"]].add(row["word"].strip().lower())
    for code_list, word in own_fields.grade_words(connection):
        words[code_list].add(word)
    return words


def _firm_rows(connection: DuckDBPyConnection, table: str) -> list[dict[str, Any]]:
    exists = "select 1 from duckdb_tables() where schema_name = 'raw' and table_name = ?"
    if not connection.execute(exists, [table]).fetchall():
        return []
    result = connection.execute(
        f"from raw.{table} where load_id in (select load_id from raw.loads where status = 'active') order by load_id"
    )
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]
