"""The words of one card: a KPI of one fund. The page's script scales its impact to the investor's amount."""

from collections.abc import Sequence
from typing import Any

from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.report.calculator.language import Language
from sfdr_warehouse.report.showing import is_low, width

# By the mart's unit: each unit that a headline may use, with its size, largest first.
_UNITS = {
    "tCO2e": (("t", 1.0), ("kg", 1e-3)),
    "t": (("t", 1.0), ("kg", 1e-3)),
    "m3": (("m³", 1.0), ("litres", 1e-3)),
    "GWh": (("GWh", 1.0), ("MWh", 1e-3), ("kWh", 1e-6)),
}


def card(kpi: Record, equivalents: Sequence[Record], language: Language) -> dict[str, Any]:
    """`equivalents` are the KPI's rows of impact_equivalents for any one amount, smallest factor first."""
    words = language.words["kpis"][kpi["kpi"]]
    show = language.percent if kpi["unit"] == "share" else language.number
    holds_companies = kpi["coverage_share"] is not None
    values = (kpi["value"], kpi["benchmark_value"])
    largest = max((abs(value) for value in values if value is not None), default=0)
    texts = [
        show(kpi["value"]) if holds_companies else language.words["not_applicable"],
        language.words["not_applicable"] if kpi["benchmark_coverage_share"] is None else show(kpi["benchmark_value"]),
    ]
    standing = _standing(kpi, print_alike=texts[0] == texts[1])
    scales = kpi["impact_per_million"] is not None and bool(equivalents)
    # Without an impact the fund's own level is the headline, the same for any amount.
    caption = words["caption_" + _direction(kpi)] if scales else words["caption_level"] * (kpi["value"] is not None)
    return {
        "standing": standing,
        "badge": language.words["badges"].get(standing, ""),
        "caption": caption,
        "bars": [[text, width(value, largest)] for text, value in zip(texts, values, strict=True)],
        "difference": "" if standing == "equal" else _difference(kpi, language),
        "sentence": _sentence(kpi, standing, language),
        "coverage": _coverage(kpi, language) if holds_companies else "",
        "warning": _warning(kpi, language),
        "headline": "" if scales else texts[0][:1].upper() + texts[0][1:],
        "equivalent": "" if scales else _why_no_impact(kpi, language),
        "per_euro": _per_euro(equivalents, language) if scales else None,
    }


def _direction(kpi: Record) -> str:
    if kpi["impact_kind"] == "own":
        return "own"
    return "more" if kpi["impact_per_million"] < 0 else "less"


def _standing(kpi: Record, *, print_alike: bool) -> str:
    """Waste and water are compared per euro of revenue and attributed per euro invested, and the two can disagree."""
    if kpi["difference"] is None:
        return "unknown"
    if print_alike:
        return "equal"
    impact = kpi["impact_per_million"]
    if kpi["impact_kind"] == "difference" and impact and (impact > 0) != kpi["is_better"]:
        return "mixed"
    return "better" if kpi["is_better"] else "worse"


def _per_euro(rows: Sequence[Record], language: Language) -> dict[str, Any]:
    """The impact of one euro, the units that it may be told in, and its everyday equivalents with their words."""
    first, words = rows[0], language.words["kpis"][rows[0]["kpi"]]
    counts = {row["equivalent"]: row["equivalent_value"] / row["amount_eur"] for row in rows}
    impact = {"impact": first["impact"] / first["amount_eur"]}
    if first["impact_unit"] == "EUR":
        return impact | {"parts": counts, "pattern": words["equivalent"]}
    return impact | {
        "units": [(language.words["units"].get(unit, unit), size) for unit, size in _UNITS[first["impact_unit"]]],
        "equivalents": [
            (count, *words["equivalents"][name]) for name, count in counts.items() if name in words["equivalents"]
        ],
    }


def _why_no_impact(kpi: Record, language: Language) -> str:
    words = language.words["no_impact"]
    if kpi["value"] is None:
        return ""
    if kpi["impact_kind"] == "none":
        return str(words["does_not_scale"])
    return str(words["no_data" if kpi["per_million"] is None else "no_comparison"])


def _difference(kpi: Record, language: Language) -> str:
    if not kpi["difference"]:
        return ""
    words, sign, size = language.words["difference"], "+" if kpi["difference"] > 0 else "−", abs(kpi["difference"])
    text = words["points"].format(_points(size, language)) if kpi["unit"] == "share" else language.number(size)
    if kpi["relative_difference"] is not None:
        text += f" ({sign}{language.percent(abs(kpi['relative_difference']))})"
    return str(words["label"].format(sign + text))


def _points(difference: float, language: Language) -> str:
    points = abs(difference) * 100
    return language.number(round(points, 1) or float(f"{points:.1g}"))


def _sentence(kpi: Record, standing: str, language: Language) -> str:
    words = language.words["sentences"]
    if kpi["coverage_share"] is None:
        return str(words["no_companies"])
    if kpi["value"] is None:
        return str(words["no_data"] if kpi["impact_per_million"] is None else words["no_level"])
    if standing == "unknown":
        return str(words["no_benchmark_data" if kpi["benchmark_date"] else "no_benchmark"])
    if standing == "equal":
        return str(words["equal"])
    if kpi["unit"] == "share":
        points = _points(kpi["difference"], language)
        gap = words["point" if points == "1" else "points"].format(points)
    else:
        relative = kpi["relative_difference"]
        gap = "" if relative is None else words["relative"].format(language.percent(abs(relative)))
    direction = "higher" if kpi["difference"] > 0 else "lower"
    clause = language.words["kpis"][kpi["kpi"]][direction].format(gap)
    key = "better" if kpi["is_better"] else "worse"
    return " ".join(words[f"{key}_mixed" if standing == "mixed" else key].format(clause).split())


def _coverage(kpi: Record, language: Language) -> str:
    words = language.words["coverage"]

    def shares(prefix: str) -> str:
        level, owned = kpi[f"{prefix}coverage_share"], kpi[f"{prefix}per_million_coverage_share"]
        text = language.percent(level)
        if owned is None or language.percent(owned) == text:
            return text
        return str(words["both"].format(text, language.percent(owned)))

    if kpi["benchmark_coverage_share"] is None:
        return str(words["fund"].format(shares("")))
    return str(words["with_benchmark"].format(shares(""), shares("benchmark_")))


def _warning(kpi: Record, language: Language) -> str:
    """Only a figure that is shown needs one."""
    owned = kpi["impact_per_million"] is not None
    shown = {
        "fund": [(kpi["value"] is not None, "coverage_share"), (owned, "per_million_coverage_share")],
        "benchmark": [
            (kpi["benchmark_value"] is not None, "benchmark_coverage_share"),
            (owned and kpi["impact_kind"] == "difference", "benchmark_per_million_coverage_share"),
        ],
    }
    for side, columns in shown.items():
        if low := [kpi[column] for is_shown, column in columns if is_shown and is_low(kpi[column])]:
            return str(language.words["coverage"][f"low_{side}"].format(language.percent(min(low))))
    return ""
