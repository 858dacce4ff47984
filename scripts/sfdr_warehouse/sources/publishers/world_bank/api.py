"""An answer of the World Bank's indicator API, as JSON. A figure's place in the list stands for its row."""

import json
import math
import re
from datetime import date
from typing import Any

from sfdr_warehouse.delivery import Delivery
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import country_code, limits, normalise, sql
from sfdr_warehouse.sources.layout import Context
from sfdr_warehouse.sources.publishers.shapes import iso_code
from sfdr_warehouse.sources.publishers.world_bank import cells

_TYPES = {"source_row": "integer", "country": "varchar", "day": "date", "indicator": "varchar", "cell": "varchar"}
_AGAIN = "Download it again, or use the indicator's CSV download."


def read(context: Context) -> list[Delivery] | None:
    if context.sheets:
        return None
    with context.path.open("rb") as stream:
        if not re.match(rb'(\xef\xbb\xbf)?\s*\[\s*\{.*"(pages|message)"', stream.read(1024), re.DOTALL):
            return None
    file = context.path.name
    known = cells.mapped_indicators(context.connection)
    found: dict[str, tuple[str, int]] = {}
    rows = []
    for number, record in enumerate(_records(context), 1):
        try:
            code = record["indicator"]["id"]
            found.setdefault(code, (record["indicator"].get("value", ""), number))
            if normalise(code) in known and (country := _country(record)) and record["value"] is not None:
                if not math.isfinite(float(record["value"])):
                    raise ValueError(record["value"])
                rows.append((number, country, date(int(record["date"]), 12, 31), normalise(code), record["value"]))
        except (KeyError, TypeError, ValueError, AttributeError):
            cause = "The entry is not a yearly figure with an indicator and a country"
            raise InputError(cause, _AGAIN, file=file, row=number) from None
    findings = cells.check_indicators(context.connection, file, found)
    if not rows:
        raise InputError("The answer has no figures for countries", _AGAIN, file=file)
    figures = f"(select *, cell as number from {sql.from_rows(context.connection, _TYPES, rows)})"
    return [
        Delivery(
            kind=cells.SOURCE,
            layout="World Bank API answer",
            source=cells.SOURCE,
            source_file=file,
            tables={cells.SOURCE: cells.land(context.connection, figures)},
            row_count=len(rows),
            formats={"indicators": ", ".join(code for code in found if normalise(code) in known)},
            findings=findings,
        )
    ]


def _records(context: Context) -> list[Any]:
    file = context.path.name
    limits.enforce(context.path.stat().st_size, limits.WORKBOOK_BYTES, "bytes", file)
    try:
        about, *rest = json.loads(context.path.read_bytes())
        if "message" in about:
            raise InputError(f"The API answered with an error: {json.dumps(about['message'])[:200]}", _AGAIN, file=file)
        records, pages, total = list(rest[0] or []), int(about["pages"]), int(about["total"])
    except (ValueError, KeyError, IndexError, TypeError, RecursionError):
        raise InputError("The JSON is cut off, or is no answer of the World Bank's API", _AGAIN, file=file) from None
    if pages > 1 or len(records) != total:
        raise InputError(
            f"The answer is incomplete: page {about.get('page')} of {pages}, with {len(records):,} of {total:,} rows",
            f"Ask again with per_page={total}, or use the indicator's CSV download.",
            file=file,
        )
    return records


def _country(record: dict[str, Any]) -> str | None:
    """Some databases leave the three-letter code empty. Two-letter ids of aggregates are no ISO codes."""
    code = record.get("countryiso3code")
    return iso_code(code) if code else country_code(record["country"]["id"])
