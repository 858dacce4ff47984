"""Which field a delivery's column gives, and the range that the field catalogue allows it."""

import re
from dataclasses import dataclass
from typing import Any

from duckdb import DuckDBPyConnection

from sfdr_warehouse import declarations, own_fields
from sfdr_warehouse.project import seed
from sfdr_warehouse.store.database import records

# The keys by which a row is found again in another delivery, best first.
_IDENTIFIERS = ("issuer_id", "security_id", "isin", "lei", "name")
_ACTIVE = "load_id in (select load_id from raw.loads where status = 'active')"


@dataclass(frozen=True)
class Measure:
    """A column of numbers. The field's value is shift + scale x the cell."""

    field: str
    scale: float
    shift: float
    minimum: float | None
    maximum: float | None
    is_money: bool
    code_words: list[str]  # cells that stand for something other than their number, such as -999


class Catalogue:
    """One source's mappings: the seed's, under the firm's own."""

    def __init__(self, connection: DuckDBPyConnection, source: str) -> None:
        self._fields = declarations.built_in_fields() | own_fields.read(connection)
        self._mappings: dict[str, list[dict[str, Any]]] = {}
        if source == "plain":
            self._mappings = {name: [{"field": name}] for name in self._fields}
        own = records(connection, f"from raw.vendor_mappings where {_ACTIVE} order by load_id, source_row")
        layers: list[list[dict[str, Any]]] = [list(seed("vendor_mappings")), own]
        for rows in layers:
            layer: dict[str, list[dict[str, Any]]] = {}
            for row in rows:
                if row["source"] == source:
                    layer.setdefault(_normalised(row["column_name"]), []).append(row)
            self._mappings |= layer
        self._words = [*seed("code_words"), *records(connection, f"from raw.code_words where {_ACTIVE}")]

    def identifier_rank(self, name: str, code: str | None) -> int | None:
        fields = [row["field"] for row in self._rows(name, code)]
        return next((rank for rank, identifier in enumerate(_IDENTIFIERS) if identifier in fields), None)

    def is_mapped(self, name: str, code: str | None) -> bool:
        return any(self._fields.get(row["field"], {}).get("subject") != "key" for row in self._rows(name, code))

    def measure(self, name: str, code: str | None) -> Measure | None:
        for row in self._rows(name, code):
            field = self._fields.get(row["field"])
            if field and field["type"] in ("number", "stock", "flow"):
                code_list = row.get("code_list") or field["code_list"]
                return Measure(
                    field=row["field"],
                    scale=float(row.get("scale") or 1),
                    shift=float(row.get("shift") or 0),
                    minimum=float(field["minimum"]) if field["minimum"] else None,
                    maximum=float(field["maximum"]) if field["maximum"] else None,
                    is_money=field["type"] != "number",
                    code_words=[word["word"].strip().lower() for word in self._words if word["code_list"] == code_list],
                )
        return None

    def _rows(self, name: str, code: str | None) -> list[dict[str, Any]]:
        return self._mappings.get(code or "") or self._mappings.get(name) or self._mappings.get(undated(name), [])


def undated(column_name: str) -> str:
    """scope_1_fy19 and scope_1_fy2020 are the same column in two years."""
    return re.sub(r"_fy(\d\d){1,2}$", "", column_name)


def _normalised(header: str) -> str:
    return re.sub(r"[^a-z0-9]+", "_", header.lower()).strip("_")
