"""What is expected of a delivery: each rule is an upper bound on one statistic of its profile."""

from collections.abc import Callable
from dataclasses import dataclass

from sfdr_warehouse.acceptance.profile import Column, Profile

# Fewer values than this may be odd by chance, so they warn and never refuse.
_ENOUGH_VALUES = 3
_ENOUGH_ROWS = 20


@dataclass(frozen=True)
class Rule:
    name: str
    description: str
    maximum: float
    is_gross: bool
    # Column (None for the whole delivery) -> its statistic, and what to say if that is too high.
    statistics: Callable[[Profile], dict[str | None, tuple[float, str]]]


def _outliers(profile: Profile) -> dict[str | None, tuple[float, str]]:
    return {
        name: (column.outliers, _range_message(column)) for name, column in profile.columns.items() if column.non_zero
    }


def _outlier_share(profile: Profile) -> dict[str | None, tuple[float, str]]:
    return {
        name: (column.outliers / column.non_zero if column.outliers >= _ENOUGH_VALUES else 0, _range_message(column))
        for name, column in profile.columns.items()
        if column.non_zero
    }


def _range_message(column: Column) -> str:
    if not column.measure or not column.first_outlier:
        return ""
    measure, (row, cell) = column.measure, column.first_outlier
    limits = [("at least", measure.minimum), ("at most", measure.maximum)]
    allowed = " and ".join(f"{words} {limit:g}" for words, limit in limits if limit is not None)
    scaled = f" once multiplied by {measure.scale:g}" if measure.scale != 1 else ""
    hint = "; shares are fractions, so 25% is 0.25" if measure.maximum == 1 and measure.scale == 1 else ""
    return (
        f"Column {column.name} has {column.outliers:,} of {column.non_zero:,} values out of range, first {cell} in row "
        f"{row}: {measure.field} must be {allowed}{scaled}. Check the values and their unit{hint}."
    )


def _median_move(profile: Profile) -> dict[str | None, tuple[float, str]]:
    values = "comparable values" if profile.compares_same_subjects else "values of other issuers, which may explain it"
    return {
        name: (
            max(column.median_ratio, 1 / column.median_ratio),
            f"The median of column {name} is {_times(column.median_ratio)} that of {profile.previous}, over "
            f"{column.compared:,} {values}. Check whether its unit changed.",
        )
        for name, column in profile.columns.items()
        if column.median_ratio
    }


def _unit_change(profile: Profile) -> dict[str | None, tuple[float, str]]:
    """A correction of a few issuers may well move them a thousandfold: that is what it is for."""
    if not profile.compares_same_subjects:  # other companies may be of any size
        return {}
    enough = max(_ENOUGH_VALUES, min(10, profile.previous_rows // 2))
    return {name: move for name, move in _median_move(profile).items() if profile.columns[str(name)].compared >= enough}


def _times(ratio: float) -> str:
    return f"{ratio:,.0f} times" if ratio >= 1 else f"1/{1 / ratio:,.0f} of"


def _blank_rise(profile: Profile) -> dict[str | None, tuple[float, str]]:
    if profile.rows < _ENOUGH_ROWS or not profile.has_like_columns:
        return {}
    return {
        name: (
            (blank := 1 - column.filled_rows / profile.rows) - column.blank_share_before,
            f"Column {name} is blank in {blank:.0%} of the rows, against {column.blank_share_before:.0%} in "
            f"{profile.previous}. Check that the extract is complete.",
        )
        for name, column in profile.columns.items()
        if column.blank_share_before is not None
    }


def _rows_lost(profile: Profile) -> dict[str | None, tuple[float, str]]:
    """A short file for dates that are already loaded is a correction, and expected to be short."""
    is_successor = profile.replaces_previous or (profile.has_like_columns and profile.has_new_dates)
    if profile.previous_rows < _ENOUGH_ROWS or not is_successor:
        return {}
    advice = (
        "It takes that load's place, so check that it was not cut short; give a correction a file name of its own."
        if profile.replaces_previous
        else "Unless it is meant as an addition, check that it was not cut short."
    )
    message = (
        f"The delivery has {profile.rows:,} rows, against {profile.previous_rows:,} in {profile.previous}. {advice}"
    )
    return {None: (1 - profile.rows / profile.previous_rows, message)}


def _rows_overwritten(profile: Profile) -> dict[str | None, tuple[float, str]]:
    """A file that was cut short has the earlier one's issuers. One about other companies only warns."""
    return _rows_lost(profile) if profile.replaces_previous and not profile.has_other_subjects else {}


# A gross rule stands before the milder one on the same statistic, which then stays silent on that column.
RULES = (
    Rule("share_out_of_range", "At most half of a column's values are outside its range", 0.5, True, _outlier_share),
    Rule("values_out_of_range", "Every value is within its field's range", 0, False, _outliers),
    Rule("unit_change", "No column's median moved more than 50-fold", 50, True, _unit_change),
    Rule("median_move", "No column's median moved more than tenfold", 10, False, _median_move),
    Rule("rows_overwritten", "A file that replaces a load has at least half of its rows", 0.5, True, _rows_overwritten),
    Rule("rows_lost", "The delivery has at least half of the previous one's rows", 0.5, False, _rows_lost),
    Rule("blank_rise", "No column's share of blanks rose by more than 30 points", 0.3, False, _blank_rise),
)
