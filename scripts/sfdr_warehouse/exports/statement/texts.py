"""The firm's own words."""

import json

from duckdb import DuckDBPyConnection

from sfdr_warehouse.exports.documents.model import Span
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.store.database import records, scalar


class Texts:
    """What a publication froze comes first. Today's files fill in only what it lacks."""

    def __init__(self, connection: DuckDBPyConnection, year: int, portfolio: str, publication_id: int | None) -> None:
        active = "from raw.statement_texts semi join (from raw.loads where status = 'active') using (load_id)"
        frozen = scalar(connection, "select texts from raw.publications where publication_id = ?", [publication_id])
        self._frozen = _in_force(json.loads(frozen or "[]"), year, portfolio)
        self._current = _in_force(records(connection, active), year, portfolio)
        self.uses_current = False
        self.missing: list[str] = []

    def get(self, section: str, metric: Record | None = None) -> str | None:
        """A text on the metric wins over one on its indicator."""
        subjects = [metric["metric_id"], metric["indicator_id"]] if metric else [None]
        for texts in (self._frozen, self._current):
            for subject in subjects:
                if (section, subject) in texts:
                    self.uses_current |= texts is self._current
                    return texts[section, subject]
        return None

    def required(self, section: str, what: str, metric: Record | None = None) -> Span:
        text = self.get(section, metric)
        return Span(text) if text else self.mark(section, what, metric)

    def mark(self, section: str, what: str, metric: Record | None = None) -> Span:
        name = f"{section} {metric['indicator_id']}" if metric else section
        if name not in self.missing:
            self.missing.append(name)
        return Span(f"[Missing: {what}]", "missing")


def _in_force(rows: list[Record], year: int, portfolio: str) -> dict[tuple[str, str | None], str]:
    """A row for the portfolio wins, then one for the year, then the newest."""
    rows = [row for row in rows if row["year"] in (None, year) and row["portfolio_id"] in (None, portfolio)]
    rows.sort(key=lambda row: (bool(row["portfolio_id"]), bool(row["year"]), row["load_id"], row["source_row"]))
    return {(row["section"], row["metric_id"]): row["text"] for row in rows if row["text"].strip()}
