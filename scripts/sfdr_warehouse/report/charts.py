"""Charts as inline SVG. pygal lays them out; the page's style sheet colours them."""

from collections.abc import Sequence
from datetime import date
from typing import Any

import pygal
from markupsafe import Markup
from pygal.style import Style

from sfdr_warehouse.formatting import number
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.report import showing

CAUSES = {
    "new_holdings": "New holdings",
    "exits": "Exits",
    "position_size": "Position size",
    "issuer_emissions": "Own emissions",
    "evic_or_gdp": "EVIC or GDP",
    "data_coverage": "Data gained or lost",
    "extension": "Uncovered holdings",
}

_MOST_DATE_LABELS = 4
_OPTIONS: dict[str, Any] = {
    "width": 460,
    "js": [],
    "css": [],
    "no_prefix": True,
    "show_legend": False,
    "disable_xml_declaration": True,
    "truncate_label": -1,
    "margin": 8,
    "style": Style(label_font_size=12, major_label_font_size=12, value_font_size=12),
}


def trend(rows: Sequence[Record]) -> Markup:
    """The adjusted footprint over time. A line breaks where there is no data, and a thinly covered point is hollow."""
    days = [row["as_of_date"].toordinal() for row in rows]
    chart = pygal.XY(
        **_OPTIONS,
        height=270,
        margin_right=28,
        include_x_axis=True,
        allow_interruptions=True,
        dots_size=3.5,
        max_scale=6,
        min_scale=3,
        value_formatter=lambda value: f"{value:,.10g}",
    )
    for prefix in ("benchmark_", ""):
        points = []
        for day, row in zip(days, rows, strict=True):
            is_low = showing.is_low(row[f"{prefix}coverage_share"])
            value = None if row[f"{prefix}coverage_share"] is None else row[f"{prefix}adjusted_footprint"]
            points.append({"value": (day, value), "node": {"data-low": str(is_low).lower()}})
        chart.add(prefix, points)
    chart.x_labels = [{"value": day, "label": f"{date.fromordinal(day):%b %Y}"} for day in _spaced(days)]
    return _svg(chart, "trend", "The adjusted carbon footprint over time. The table below has the figures.")


def target(years: Sequence[Record]) -> Markup:
    """The figure year by year, beside the path to its next target."""
    last = years[-1]
    scale = 100 if last["unit"] == "share" else 1
    path = {row["year"]: row["path_value"] for row in years}
    if last["target_value"] is not None:
        path[last["target_year"]] = last["target_value"]
    chart = pygal.XY(
        **_OPTIONS,
        height=240,
        margin_right=28,
        include_x_axis=True,
        dots_size=3.5,
        max_scale=6,
        min_scale=3,
        value_formatter=lambda value: f"{value:,.10g}{'%' if scale == 100 else ''}",
    )
    for points in (path, {row["year"]: row["value"] for row in years}):
        chart.add("", [(year, value * scale) for year, value in sorted(points.items()) if value is not None])
    step = max((max(path) - min(path)) // _MOST_DATE_LABELS, 1)
    chart.x_labels = [{"value": year, "label": str(year)} for year in range(max(path), min(path) - 1, -step)][::-1]
    return _svg(chart, "target", "The figure and its target's path over time. The table has the figures.")


def waterfall(change: Record) -> Markup:
    """From headline to headline, cause by cause. Each bar is a thick line, so that it can float."""
    level = change["start_headline"]
    bars = [(showing.day(change["from_date"]), "level", 0.0, level, number(level))]
    for cause, label in CAUSES.items():
        step = change[cause] or 0.0
        bars.append((label, "rise" if step > 0 else "fall", level, level + step, showing.signed(change[cause])))
        level += step
    end = change["end_headline"]
    bars.append((showing.day(change["as_of_date"]), "level", 0.0, end, number(end)))

    edges = [edge for bar in bars for edge in bar[2:4]]
    chart = pygal.XY(
        **_OPTIONS,
        height=270,
        margin_right=56,
        xrange=(min(edges), max(edges) or 1),
        range=(0.5, len(bars) + 0.5),
        show_x_labels=False,
        print_labels=True,
        dots_size=0,
    )
    heights = range(len(bars), 0, -1)
    for height, (_, _, start, stop, text) in zip(heights, bars, strict=True):
        chart.add("", [(min(start, stop), height), {"value": (max(start, stop), height), "label": text}])
    chart.y_labels = [{"value": height, "label": bar[0]} for height, bar in zip(heights, bars, strict=True)]
    description = "; ".join(f"{bar[0]}: {bar[4]}" for bar in bars)
    return _svg(chart, "waterfall", description, series_classes=[bar[1] for bar in bars])


def _spaced(days: Sequence[int]) -> list[int]:
    """The last date, and those before it that are far enough apart for their labels."""
    gap = (days[-1] - days[0]) / _MOST_DATE_LABELS
    chosen = [days[-1]]
    for day in reversed(days[:-1]):
        if chosen[-1] - day >= max(gap, 28):
            chosen.append(day)
    return chosen[::-1]


def _svg(chart: Any, kind: str, description: str, series_classes: Sequence[str] = ()) -> Markup:
    def tidy(root: Any) -> Any:
        # Out go pygal's scripts, styles, tooltips and its comment with today's date.
        for parent in list(root.iter()):
            for child in list(parent):
                if not isinstance(child.tag, str) or child.tag in ("defs", "title", "desc"):
                    parent.remove(child)
        for node in root.iter("g"):
            for index, name in enumerate(series_classes):
                if f"serie-{index}" in node.get("class", "").split():
                    node.set("class", f"series {name}")
        del root.attrib["id"]
        root.attrib.update({"class": f"chart {kind}", "role": "img", "aria-label": description})
        return root

    chart.add_xml_filter(tidy)
    return Markup(chart.render(is_unicode=True))
