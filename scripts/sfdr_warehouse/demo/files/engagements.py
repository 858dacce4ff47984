"""The made-up manager's record of what it asked of the companies that it holds."""

from pathlib import Path

from sfdr_warehouse.demo.files.formats import Row, write_csv
from sfdr_warehouse.demo.world.companies import companies
from sfdr_warehouse.demo.world.markets import YEARS

# The step between the companies, the month, the indicator, the action, and what came of every second one.
_CAMPAIGNS = [
    (9, 2, "T1.1", "Letter asking for a validated target", "Committed to a target"),
    (18, 9, "T1.1", "Meeting on the transition plan", "Plan published"),
    (14, 5, "T1.13", "Vote against the nomination committee", "A woman joined the board"),
    (31, 11, "T3.9", "Letter asking for a human rights policy", None),
]


def write(folder: Path) -> None:
    rows: list[Row] = [("isin", "date", "metric_id", "action", "outcome")]
    listed = [company for company in companies() if company.is_listed and company.vendors]
    for year in YEARS[-2:]:
        for step, month, metric, action, outcome in _CAMPAIGNS:
            for place, company in enumerate(listed[year % step :: step]):
                rows.append((company.isin, f"{year}-{month:02}-15", metric, action, outcome if place % 2 else None))
    write_csv(folder / "rules" / "engagements.csv", rows)
