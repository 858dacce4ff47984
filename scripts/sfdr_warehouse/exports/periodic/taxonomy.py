"""The question on alignment with the EU Taxonomy, with its graphs (Articles 55 and 62)."""

from sfdr_warehouse.exports.documents.model import (
    Band,
    Cell,
    Colour,
    Graph,
    Paragraph,
    Series,
    Span,
    Tick,
    TickBoxes,
)
from sfdr_warehouse.exports.periodic.figures import KPIS, is_some
from sfdr_warehouse.exports.periodic.sheet import Sheet

_ENERGY = {"fossil_gas": Colour.DARKEST_GREEN, "nuclear": Colour.DARK_GREEN}
_GRAPHS = {True: "including", False: "excluding"}


def add(sheet: Sheet) -> None:
    now = sheet.report.now
    held = [part for part in _ENERGY if any(is_some(now.aligned(kpi, part=part)) for kpi in KPIS)]
    is_known = any(now.aligned(kpi) is not None for kpi in KPIS)
    is_split = any(now.aligned(kpi, part="fossil_gas") is not None for kpi in KPIS)
    sheet.ask("taxonomy")
    if not now.claims_alignment:
        sheet.write(sheet.say("says.unclaimed", share=sheet.percent(0)))
    elif is_known:
        _add_basis(sheet)
    else:
        sheet.write(sheet.say("says.taxonomy_unknown"))
    sheet.own_text("taxonomy", is_needed=now.claims_alignment)
    _add_parts(sheet, "objective", "objectives")

    sheet.ask("gas_and_nuclear", 2, ["gas_and_nuclear"] if held else [])
    ticks = [
        Tick([Span(sheet.say("ticks.has_gas_or_nuclear"))], bool(held)),
        Tick([Span(sheet.say("ticks.gas"))], "fossil_gas" in held, 1),
        Tick([Span(sheet.say("ticks.nuclear"))], "nuclear" in held, 1),
        Tick([Span(sheet.say("ticks.has_neither"))], is_split and not held),
    ]
    sheet.blocks.append(TickBoxes([ticks]))
    if not is_split:
        sheet.blocks.append(Paragraph([sheet.gap("tick")]))
    elif now.claims_alignment:
        sheet.write(sheet.say("says.energy"), is_small=True)
    sheet.write(sheet.say("footnote"), is_small=True)
    sheet.note("expressed", "turnover", "capex", "opex")
    sheet.write(sheet.say("graphs.lead"))
    sheet.blocks.append(_graph(sheet, with_sovereigns=True, shows_energy=bool(held)))
    sheet.note("enabling", "transitional")  # beside their own short question they would run into the next note
    sheet.blocks.append(_graph(sheet, with_sovereigns=False, shows_energy=bool(held)))
    represented = now.taxonomy.get(("turnover", False), {}).get("investments_share")
    sheet.write(sheet.say("graphs.represents", share=sheet.percent(represented)))
    sheet.write(sheet.say("graphs.sovereigns"), is_small=True)
    sheet.write(sheet.say("says.totals"), sheet.say("says.rounded"), is_small=True)

    sheet.ask("transitional", 2)
    if not _add_parts(sheet, "activities", "activities"):
        sheet.write(sheet.say("says.none_aligned" if is_known else "says.taxonomy_unknown"))
    if sheet.report.earlier:
        sheet.ask("taxonomy_history", 2)
        _add_history(sheet)


def _add_basis(sheet: Sheet) -> None:
    now = sheet.report.now
    coverage = {kpi: sheet.percent(now.taxonomy[kpi, True]["coverage_share"]) for kpi in KPIS}
    years = now.taxonomy["turnover", True].get("data_years")
    aligned, estimated = now.aligned("turnover"), now.aligned("turnover", part="estimated")
    sheet.write(
        "" if aligned is None else sheet.say("says.aligned", share=sheet.percent(aligned)),
        sheet.say("says.taxonomy_estimated", share=sheet.percent(estimated)) if is_some(estimated) else "",
        sheet.say("says.taxonomy_coverage", **coverage),
        sheet.say("says.taxonomy_years", years=years) if years else "",
    )
    sheet.write(_two_bases(sheet))


def _two_bases(sheet: Sheet) -> str:
    """Why the allocation's box and the graphs give two figures for one thing. Empty if they print alike."""
    now = sheet.report.now
    box, graph = now.share("taxonomy_aligned_share"), now.aligned("turnover")
    if box is None or graph is None or sheet.percent(box) == sheet.percent(graph):
        return ""
    key = "says.two_bases_reported" if box > graph and is_some(now.share("fund_reported_share")) else "says.two_bases"
    return sheet.say(key, box=sheet.percent(box), graph=sheet.percent(graph))


def _add_parts(sheet: Sheet, title: str, group: str) -> bool:
    """The aligned share by objective or by kind of activity, if anything is aligned."""
    now = sheet.report.now
    if not any(is_some(now.aligned(kpi)) for kpi in KPIS):
        return False
    parts = list(sheet.words[group])
    # Investees often split only their turnover. Where none splits a KPI, its parts are unknown, and not zero.
    if not (split := [kpi for kpi in KPIS if any(is_some(now.aligned(kpi, part=part)) for part in parts)]):
        sheet.write(sheet.say(f"says.no_{group}"))
        return True
    rows: list[list[Cell]] = [
        [[Span(sheet.say(f"{group}.{part}"))], *(sheet.share(now.aligned(kpi, part=part)) for kpi in split)]
        for part in parts
    ]
    sheet.table(title, [sheet.say(f"graphs.{kpi}") for kpi in split], rows)
    sheet.write(sheet.say("says.of_all"), sheet.say(f"says.{group}"), is_small=True)
    return True


def _graph(sheet: Sheet, *, with_sovereigns: bool, shows_energy: bool) -> Graph:
    now = sheet.report.now
    applies = with_sovereigns or not now.has_only_sovereigns
    aligned = [now.aligned(kpi, with_sovereigns) for kpi in KPIS]

    def series(name: str, colour: Colour, shares: list[float | None]) -> Series:
        return Series(sheet.say(f"graphs.{name}"), colour, [sheet.share(share, applies=applies) for share in shares])

    parts = (_ENERGY if shows_energy else {}) | {"no_gas_or_nuclear": Colour.GREEN}
    green = [series(part, hue, [now.aligned(k, with_sovereigns, part) for k in KPIS]) for part, hue in parts.items()]
    rest = series("not_aligned", Colour.GREY, [None if share is None else 1 - share for share in aligned])
    start, middle, end = (sheet.language.with_percent_sign(mark) for mark in ("0", "50", "100"))
    return Graph(
        sheet.say(f"graphs.{_GRAPHS[with_sovereigns]}"),
        [sheet.say(f"graphs.{kpi}") for kpi in KPIS],
        [str(sheet.share(share, applies=applies)) for share in aligned],
        [*green, rest],
        (start, middle, end),
    )


def _add_history(sheet: Sheet) -> None:
    rows: list[Band | list[Cell]] = []
    for with_sovereigns, name in _GRAPHS.items():
        rows.append(Band(sheet.say(f"columns.{name}"), is_major=True))
        for kpi in KPIS:
            figures = [
                sheet.share(each.aligned(kpi, with_sovereigns), applies=with_sovereigns or not each.has_only_sovereigns)
                for each in sheet.periods
            ]
            rows.append([[Span(sheet.say(f"graphs.{kpi}"))], *figures])
    sheet.history("aligned", rows)
