"""Figures before and after, for the end of a build and for `sfdr what-if`."""

from collections.abc import Sequence
from itertools import groupby

from sfdr_warehouse.cli.terminal import plural, say, show_table
from sfdr_warehouse.marts.standing import Move

_LABELS = {
    "pai_footprint": "PAI 2, t/EUR m",
    "pai_coverage": "PAI 2 covered",
    "financed_tco2e": "Financed tCO2e",
    "companies_footprint": "Companies, t/EUR m",
    "sovereigns_footprint": "Sovereigns, t/EUR m",
    "carbon_coverage": "Financed covered",
    "promotes_share": "Promoting",
    "sustainable_share": "Sustainable",
    "taxonomy_aligned_share": "Taxonomy-aligned",
}
_MOST_DECIMALS = 6


def show_moves(moves: Sequence[Move], most_portfolios: int) -> None:
    # The adjusted total extends one asset class to another, so only --json has it.
    labelled = [move for move in moves if move.figure in _LABELS]
    groups = [list(group) for _, group in groupby(labelled, lambda move: move.portfolio_id)]
    rows = []
    for first, *others in groups[:most_portfolios]:
        dates = f"{first.date_before or 'new'} to {first.date_after or 'gone'}"
        place = [first.portfolio_id, first.date_after if first.date_before == first.date_after else dates]
        for move in (first, *others):
            shown = before_and_after(move.before, move.after, is_share=move.figure.endswith(("_share", "_coverage")))
            rows.append([*(place if move is first else ["", ""]), _LABELS[move.figure], *shown])
    show_table(["Portfolio", "Date", "Figure", "Before", "After"], rows, numeric={3, 4})
    if rest := groups[most_portfolios:]:
        say(f"and figures of {plural(len(rest), 'other portfolio')}, which --json lists")


def before_and_after(*values: float | None, is_share: bool) -> list[str]:
    """With as many decimals as it takes to tell them apart."""
    is_large = not is_share and any(value and abs(value) >= 1000 for value in values)
    for decimals in range(0 if is_large else 1, _MOST_DECIMALS + 1):
        shown = ["-" if value is None else f"{value:,.{decimals}{'%' if is_share else 'f'}}" for value in values]
        if len(set(shown)) == len({value and round(value, 10) for value in values}):
            break
    return shown
