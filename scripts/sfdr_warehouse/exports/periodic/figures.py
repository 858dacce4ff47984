"""A fund's report as the periodic marts hold it. Those of a published report are already the frozen ones."""

import json
from dataclasses import dataclass, field

from duckdb import DuckDBPyConnection

from sfdr_warehouse.exports.quoting import Quotable
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.store.database import records

KPIS = ("turnover", "capex", "opex")
_EX_SOVEREIGNS = "_ex_sovereigns"
_BY_TAXONOMY = ("taxonomy_aligned_share", "other_environmental_share")
_OF_SUSTAINABLE = ("sustainable_share", "only_promoting_share", "environmental_share", "social_share", *_BY_TAXONOMY)
_NOISE = 1e-10  # what a sum of shares leaves over

# A row with is_total stands for its whole sector.
_SECTORS = """
    select
        investee_class, sector, nace_division, grouping(nace_division) = 1 as is_total,
        sum(net_share) as net_share, sum(fossil_fuel_share) as fossil_fuel_share
    from marts.periodic_sectors
    where portfolio_id = ? and year = ?
    group by grouping sets ((investee_class, sector), (investee_class, sector, nace_division))
    order by
        investee_class != 'company', sector is null,
        max(abs(sum(net_share))) over (partition by investee_class, sector) desc, investee_class, sector,
        is_total desc, nace_division is null, sum(net_share) desc, nace_division
"""


def is_some(share: float | None) -> bool:
    return share is not None and abs(share) > _NOISE


def shown(indicator: Record) -> float | None:
    """A sum over no data is 0 in the marts."""
    value: float | None = indicator.get("value")
    return None if not value and indicator.get("coverage_share") == 0 else value


@dataclass
class Period:
    """The figures that are compared from year to year."""

    year: int
    allocation: Record = field(default_factory=dict)
    taxonomy: dict[tuple[str, bool], Record] = field(default_factory=dict)  # by KPI, and whether with sovereigns
    indicators: dict[str, Record] = field(default_factory=dict)
    is_recomputed: bool = False
    claims_alignment: bool = True

    @property
    def is_assessed(self) -> bool:
        """If not, a share of 0 only means that nothing was shown to qualify."""
        known = any(is_some(self.allocation.get(name)) for name in ("coverage_share", "promotes_share"))
        return known or not is_some(self.allocation.get("no_data_share"))

    @property
    def is_untested(self) -> bool:
        """Nothing that promotes had the data to show whether it is a sustainable investment."""
        return bool(self.allocation.get("untested_dates_share") == 1)

    def share(self, name: str) -> float | None:
        """A share of the allocation. What is left over is known even when nothing was assessed."""
        if self.is_untested and name in _OF_SUSTAINABLE:
            return None
        if (
            name in _BY_TAXONOMY
            and self.aligned("turnover") is None
            and not is_some(self.allocation.get(_BY_TAXONOMY[0]))
        ):
            return None if self.taxonomy else self.allocation.get(name)
        return self.allocation.get(name) if self.is_assessed or name.startswith("not_") else None

    def aligned(self, kpi: str, with_sovereigns: bool = True, part: str = "aligned") -> float | None:
        row = self.taxonomy.get((kpi, with_sovereigns), {})
        is_measured = is_some(row.get("coverage_share")) or is_some(row.get("aligned_share"))
        is_stated = not self.claims_alignment or "coverage_share" not in row  # or loaded from an earlier report
        return row.get(f"{part}_share") if is_measured or is_stated else None

    def quotable(self) -> dict[str, Quotable]:
        """What the firm's texts may quote, as the tables show it."""
        coverage = self.allocation.get("coverage_share")
        shares = [name for name in self.allocation if name.endswith("_share")]
        found = {name: Quotable(self.share(name), "share", None, coverage) for name in shares}
        for (kpi, with_sovereigns), row in self.taxonomy.items():
            name = f"aligned_{kpi}{'' if with_sovereigns else _EX_SOVEREIGNS}_share"
            found[name] = Quotable(self.aligned(kpi, with_sovereigns), "share", None, row.get("coverage_share"))
        for name, row in self.indicators.items():
            found[name] = Quotable(shown(row), row.get("unit"), row.get("eligible_share"), row.get("coverage_share"))
        return found

    @property
    def has_only_sovereigns(self) -> bool:
        return self.taxonomy.get(("turnover", False), {}).get("investments_share") == 0


@dataclass
class Report:
    head: Record  # its row of periodic_reports
    now: Period
    earlier: list[Period]  # the latest first
    top: list[Record]
    sectors: list[Record]
    publication: Record | None = None
    engagements: dict[str, Record] = field(default_factory=dict)  # by indicator, and under "" for all

    @property
    def article(self) -> int:
        return int(self.head["sfdr_article"])

    @property
    def frozen_texts(self) -> list[Record]:
        return list(json.loads(self.publication["texts"])) if self.publication else []

    def indicators(self, role: str) -> list[Record]:
        return [row for row in self.now.indicators.values() if row[role]]


def read(connection: DuckDBPyConnection, portfolio_id: str, year: int) -> Report:
    key = [portfolio_id, year]

    def rows(mart: str, ending: str = "") -> list[Record]:
        return records(connection, f"from marts.periodic_{mart} where portfolio_id = ? and year = ? {ending}", key)

    [head] = rows("reports")
    taxonomy = {(row["kpi"], row["includes_sovereigns"]): row for row in rows("taxonomy")}
    indicators = {row["metric_id"]: row for row in rows("indicators", "order by sort_order")}
    engagements: dict[str, Record] = {}
    for row in rows("figures", "and section = 'engagements'"):
        engagements.setdefault(row["item"], {})[row["measure"]] = row["value"]
    query = "from raw.periodic_publications where portfolio_id = ? and year = ? and publication_id = ?"
    return Report(
        head,
        Period(year, head, taxonomy, indicators, claims_alignment=head["claims_taxonomy_alignment"] is not False),
        _earlier(rows("figures", "and period_year < year order by period_year desc")),
        rows("top_investments", "order by rank"),
        records(connection, _SECTORS, key),
        next(iter(records(connection, query, [*key, head["publication_id"]])), None),
        engagements,
    )


def _earlier(figures: list[Record]) -> list[Period]:
    periods: dict[int, Period] = {}
    for row in figures:
        period = periods.setdefault(row["period_year"], Period(row["period_year"]))
        item, measure, value = row["item"], row["measure"], row["value"]
        match row["section"]:
            case "allocation":
                period.allocation[measure] = value
            case "indicators":
                period.indicators.setdefault(item, {})[measure] = value
            case "taxonomy":
                kpi = item.removesuffix(_EX_SOVEREIGNS)
                period.taxonomy.setdefault((kpi, kpi == item), {})[measure] = value
            case "report" if measure == "is_recomputed":
                period.is_recomputed = bool(value)
            case "report" if measure == "claims_taxonomy_alignment":
                period.claims_alignment = bool(value)
    return list(periods.values())
