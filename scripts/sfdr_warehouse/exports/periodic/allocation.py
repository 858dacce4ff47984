"""What the fund held: the first question's boxes, the top investments, the allocation and the sectors."""

from collections.abc import Iterator
from itertools import groupby

from sfdr_warehouse.exports.documents.model import (
    Band,
    Box,
    Cell,
    Colour,
    Column,
    Paragraph,
    Span,
    Table,
    Text,
    Tick,
    TickBoxes,
    Tree,
)
from sfdr_warehouse.exports.periodic.figures import is_some
from sfdr_warehouse.exports.periodic.sheet import Sheet
from sfdr_warehouse.marts.lookup import Record

# Each box of the tree: its column of periodic_reports, and its colour.
_BOXES = {
    "promoting": ("promotes_share", Colour.GREEN),
    "sustainable": ("sustainable_share", Colour.DARK_GREEN),
    "environmental": ("environmental_share", Colour.GREEN),
    "taxonomy": ("taxonomy_aligned_share", Colour.DARKEST_GREEN),
    "other_environmental": ("other_environmental_share", Colour.PALE_GREEN),
    "social": ("social_share", Colour.PALE_GREEN),
    "other_promoting": ("only_promoting_share", Colour.PALE_GREEN),
    "other": ("not_promoting_share", Colour.GREY),
    "not_sustainable": ("not_sustainable_share", Colour.GREY),
}
_BRANCHES: dict[int, dict[str, tuple[str, ...]]] = {
    8: {
        "investments": ("promoting", "other"),
        "promoting": ("sustainable", "other_promoting"),
        "sustainable": ("taxonomy", "other_environmental", "social"),
    },
    9: {
        "investments": ("sustainable", "not_sustainable"),
        "sustainable": ("environmental", "social"),
        "environmental": ("taxonomy", "other_environmental"),
    },
}
_TOP = 15  # Articles 52 and 60
_REASONS = ("cash", "derivative", "no_data", "failing", "held_funds_other")
_NEVER_COMPANIES = ("sovereign", "real_estate", "cash", "derivative")


def add_objective(sheet: Sheet) -> None:
    """The side of the other annex stays blank."""
    now, has_objective = sheet.report.now, sheet.report.article == 9

    def tick(key: str, column: str, level: int, on_side: bool) -> Tick:
        is_ticked = on_side and is_some(now.share(column))
        share = sheet.percent(now.share(column)) if is_ticked else sheet.say("ticks.blank")
        return Tick(sheet.spans(f"ticks.{key}", share=share)[0], is_ticked, level)

    is_known = now.is_assessed and not now.is_untested
    made_none = not has_objective and is_known and not is_some(now.share("sustainable_share"))
    yes = [
        Tick(sheet.spans("ticks.is_so")[0], has_objective),
        tick("environmental", "environmental_share", 1, has_objective),
        tick("in_taxonomy", "taxonomy_aligned_share", 2, has_objective),
        tick("outside_taxonomy", "other_environmental_share", 2, has_objective),
        tick("social", "social_share", 1, has_objective),
    ]
    no = [
        Tick(sheet.spans("ticks.is_not_so")[0], not has_objective),
        tick("promoted", "sustainable_share", 1, not has_objective),
        tick("with_taxonomy", "taxonomy_aligned_share", 2, not has_objective),
        tick("without_taxonomy", "other_environmental_share", 2, not has_objective),
        tick("with_social", "social_share", 2, not has_objective),
        Tick(sheet.spans("ticks.only_promoted")[0], made_none, 1),
    ]
    sheet.blocks.append(TickBoxes([yes, no]))
    if not is_known:
        why, gap = ("untested", "untested") if now.is_assessed else ("unassessed", "tick")
        sheet.blocks.append(Paragraph([Span(sheet.say(f"says.{why}") + " "), sheet.gap(gap)]))


def add_top(sheet: Sheet) -> None:
    def line(row: Record) -> list[Cell]:
        sector = _sector(sheet, row["sector"]) if row["sector"] else _kind(sheet, row["asset_class"])
        is_placeless = row["asset_class"] in ("cash", "derivative")
        unplaced = Span(sheet.language.say("not_applicable" if is_placeless else "no_data"), "quiet")
        country = Span(sheet.language.country(row["country"])) if row["country"] else unplaced
        return [[Span(row["name"] or row["security_id"])], [Span(sector)], sheet.share(row["net_share"]), [country]]

    widths = {"name": 43, "sector": 25, "share": 12, "country": 20}
    columns = [Column(sheet.say(f"top.{name}"), width, name == "share") for name, width in widths.items()]
    sheet.blocks.append(Table(columns, [line(row) for row in sheet.report.top]))
    is_short = len(sheet.report.top) < _TOP
    sheet.write(sheet.say("says.top"), sheet.say("says.short_top") if is_short else "", is_small=True)


def add_tree(sheet: Sheet) -> None:
    now, branches = sheet.report.now, _BRANCHES[sheet.report.article]
    has_sustainable = is_some(now.share("sustainable_share"))

    def grown(name: str) -> Tree:
        """As the template says, a box that the fund has nothing in is removed."""
        column, colour = _BOXES[name]
        held = [each for each in branches.get(name, ()) if has_sustainable and is_some(now.share(_BOXES[each][0]))]
        return Tree(sheet.say(f"tree.{name}"), sheet.percent(now.share(column)), colour, [*map(grown, held)])

    trunk = [grown(name) for name in branches["investments"]]
    sheet.blocks.append(Tree(sheet.say("tree.investments"), sheet.percent(1), Colour.GREY, trunk))
    key = sheet.spans("tree_key")
    if has_sustainable and sheet.report.article == 8:
        key += sheet.spans("tree_key_sustainable")
    sheet.blocks.append(Box(key))
    notes = [sheet.say("says.of_all"), sheet.say("says.rounded")]
    for name in ("unsplit", "fund_reported", "late_data"):
        if is_some(share := now.share(f"{name}_share")):
            notes.append(sheet.say(f"says.{name}", share=sheet.percent(share)))
    if is_some(now.share("taxonomy_aligned_share")):
        notes.append(sheet.say("says.taxonomy_box"))
    sheet.write(*notes, "" if now.is_assessed else sheet.say("says.unassessed"), is_small=True)


def add_history(sheet: Sheet) -> None:
    """Article 64 asks for it, though the template has no question."""
    branches = _BRANCHES[sheet.report.article]

    def lines(parent: str, depth: int) -> Iterator[list[Cell]]:
        for name in branches.get(parent, ()):
            shares = [period.share(_BOXES[name][0]) for period in sheet.periods]
            if not depth or any(map(is_some, shares)):
                label = Span("\N{EM SPACE}" * depth + sheet.say(f"tree.{name}"), "plain" if depth else "strong")
                yield [[label], *(sheet.share(share, is_minor=bool(depth)) for share in shares)]
                yield from lines(name, depth + 1)

    sheet.history("allocation", list(lines("investments", 0)))


def add_remainder(sheet: Sheet) -> bool:
    """#2 by reason. Gives whether there is any."""
    head, is_article_9 = sheet.report.head, sheet.report.article == 9
    reasons = [name for name in (*_REASONS, *["only_promoting"] * is_article_9) if is_some(head[f"{name}_share"])]
    if not reasons:
        sheet.write(sheet.say("says.no_remainder"))
        return False
    total = head["not_sustainable_share" if is_article_9 else "not_promoting_share"]
    rows: list[list[Cell]] = [
        [[Span(sheet.say(f"reasons.{name}"))], sheet.share(head[f"{name}_share"], is_minor=True)] for name in reasons
    ]
    rows.append([[Span(sheet.say("columns.total"), "strong")], sheet.share(total)])
    sheet.table("kind", [sheet.say("columns.share")], rows)
    sheet.write(sheet.say("says.rounded"), is_small=True)
    return True


def add_sectors(sheet: Sheet) -> None:
    head = sheet.report.head
    if is_some(head["fossil_fuel_coverage_share"]):
        share, coverage = (sheet.percent(head[f"fossil_fuel_{name}"]) for name in ("share", "coverage_share"))
        sheet.write(sheet.say("says.fossil", share=share, coverage=coverage))
    elif any(row["investee_class"] not in _NEVER_COMPANIES for row in sheet.report.sectors):
        sheet.write(sheet.say("says.fossil_unknown"))

    def figures(row: Record, *, is_minor: bool) -> list[Cell]:
        applies = row["investee_class"] not in _NEVER_COMPANIES
        fossil = sheet.share(row["fossil_fuel_share"], applies=applies, is_minor=is_minor)
        return [sheet.share(row["net_share"], is_minor=is_minor), fossil]

    rows: list[Band | list[Cell]] = []
    for (kind, sector), group in groupby(sheet.report.sectors, lambda row: (row["investee_class"], row["sector"])):
        total, *parts = group
        name = _sector(sheet, sector) if sector else sheet.say(f"classes.{kind}")
        rows.append([[Span(name, "strong")], *figures(total, is_minor=False)])
        if any(part["nace_division"] for part in parts):
            rows += [[_division(sheet, part["nace_division"]), *figures(part, is_minor=True)] for part in parts]
    numbers = [Column(sheet.say(f"columns.{name}"), 18, is_numeric=True) for name in ("share", "fossil")]
    sheet.blocks.append(Table([Column(sheet.say("columns.sector"), 64), *numbers], rows))
    sheet.write(*(sheet.say(f"says.{name}") for name in ("sectors", "of_all", "rounded")), is_small=True)


def _sector(sheet: Sheet, sector: str) -> str:
    """Sectors are named by the firm's data, so one that the wording lacks stays as it is."""
    known = {name.casefold(): text for name, text in sheet.words["sectors"].items()}
    return str(known.get(sector.casefold(), sector))


def _kind(sheet: Sheet, asset_class: str) -> str:
    return str(sheet.words["asset_classes"].get(asset_class) or sheet.language.say("no_data"))


def _division(sheet: Sheet, code: str | None) -> Text:
    name = f"{code} {sheet.words['divisions'].get(code, '')}".strip() if code else sheet.say("says.no_division")
    return [Span(f"\N{EM SPACE}{name}", "plain" if code else "quiet")]
