"""Figures that a text quotes, as in {T1.2}, so that the prose says what the table does."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from sfdr_warehouse.wording import Language

# Not inside double braces, which belong to other templates.
QUOTE = re.compile(r"(?<!\{)\{\s*(?P<name>[\w.]+)(?::\s*(?P<part>\w+))?\s*\}(?!\})")
_METRIC = re.compile(r"T[123]\.\d[\w.]*|(promotes|sustainable|environmental|social|\w*aligned\w*)_share", re.I)


@dataclass(frozen=True)
class Quotable:
    value: float | None
    unit: str | None
    eligible_share: float | None = None
    coverage_share: float | None = None


class Quotes:
    """The figures of a document's own period and of the one before, by name."""

    def __init__(self, language: Language, now: Mapping[str, Quotable], before: Mapping[str, Quotable]) -> None:
        self._language = language
        self._now, self._before = ({name.lower(): each for name, each in given.items()} for given in (now, before))

    def is_ours(self, name: str) -> bool:
        """Also what only looks like a metric, so that a slip of the pen does not go out as it was typed."""
        return name.lower() in self._now or bool(_METRIC.fullmatch(name))

    def text(self, name: str, part: str | None) -> str | None:
        """None if the document has no such figure."""
        language, found = self._language, (self._before if part == "previous" else self._now).get(name.lower())
        if found is None:
            return None
        figure = (found.value, self._now.get(name.lower(), found).unit, found.eligible_share)
        if part == "coverage":
            return language.percent(found.coverage_share)
        if part == "number":
            return language.figure(*figure)
        return language.figure_with_unit(*figure) if part in (None, "previous") else None
