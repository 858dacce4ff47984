"""Subtotals that do not say "total", such as a row "Equities" or "Germany" with the sum of the lines next to it."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.reading import Table, sql
from sfdr_warehouse.reading.words import shown
from sfdr_warehouse.sources.holdings.class_words import BONDS, class_of, is_cash
from sfdr_warehouse.sources.holdings.headers import IDENTIFIERS, NAMES, Columns

_MOST = 20_000
_SECURITIES = ("equity", "bond", "fund", "structured", "security", *BONDS)


@dataclass(frozen=True)
class _Suspect:
    row: int
    name: str
    value: float
    sum_before: float  # of the rows that are surely lines
    lines_before: int


@dataclass(frozen=True)
class _Group:
    row: int
    name: str
    far_end: int  # its lines lie between this row and its own
    lines: range


def leave_out_subtotals(table: Table, columns: Columns, value: str, totals: Collection[int]) -> str | None:
    """Leave them out, and give SQL for the asset class that they name for each line. `totals` say that they are."""
    if columns.is_plain or not any(each in columns.at for each in NAMES):
        return None
    name, is_suspect = _suspects(table, columns)
    line = "case when not suspect then value end"
    found = table.connection.execute(
        f"""select source_row, name, value, coalesce(sum({line}) over running, 0), count({line}) over running,
            coalesce(sum({line}) over (), 0), count({line}) over ()
        from (select source_row, {name} as name, ({value})::double as value, coalesce({is_suspect}, false) as suspect
            from {table.rows} where not {sql.one_of("source_row", totals)})
        window running as (order by source_row) qualify suspect and value <> 0 order by source_row limit {_MOST}"""
    ).fetchall()
    if not found:
        return None
    whole, lines = found[0][5:]
    downwards = [_Suspect(*row[:5]) for row in found]
    upwards = [_Suspect(s.row, s.name, s.value, whole - s.sum_before, lines - s.lines_before) for s in downwards[::-1]]
    readings = [_groups(upwards, 2**31 - 1), _groups(downwards, 0)]
    groups = max((each for each in readings if _is_grouping(each, lines)), key=len, default=[])
    _warn_of_doubts(table, downwards, readings, {group.row for group in groups})
    if not groups:
        return None
    table.leave_out([group.row for group in groups], "subtotals")
    first = min(groups, key=lambda group: group.row)
    message = f"Rows that equal the sum of the lines next to them, such as {shown(first.name)}, are subtotals."
    table.findings.append(Finding("subtotals_left_out", "info", f"{message} {len(groups)} were left out.", first.row))
    reworded = table.reworded("asset_class")
    branches = [
        f"when source_row between {min(g.row, g.far_end)} and {max(g.row, g.far_end)} then {sql.literal(g.name)}"
        for g in groups
        if class_of(reworded(g.name))
    ]
    return f"(case {' '.join(branches)} end)" if branches else None


def _suspects(table: Table, columns: Columns) -> tuple[str, str]:
    """SQL for a row's label, and for whether the row lacks what marks a security."""
    name = next(f"c{columns.at[each]}" for each in NAMES if each in columns.at)
    codes = [table.text(columns.at[each]) for each in IDENTIFIERS if each in columns.at]
    code = f"coalesce({', '.join([*codes, 'null::varchar'])})"
    # Without codes, only a class's name marks a suspect. With them, that name may stand where the code would.
    word = f"(case when {name} is null then {code} end)" if codes else name
    is_class = sql.one_of(word, [text for text in table.distinct(word) if class_of(text)])
    return f"coalesce({name}, {code})", f"({name} is not null and {code} is null) or {is_class}" if codes else is_class


def _warn_of_doubts(table: Table, suspects: list[_Suspect], readings: list[list[_Group]], gone: set[int]) -> None:
    sums = {group.row for groups in readings for group in groups if len(group.lines) > 1}
    for each in suspects:
        named = class_of(each.name)
        is_doubt = named in _SECURITIES or (each.row in sums and named is None and not is_cash(each.name))
        if is_doubt and each.row not in gone:
            message = (
                f"{shown(each.name)} is loaded as a holding, but looks like a subtotal. If it is one, give --skip-rows."
            )
            table.findings.append(Finding("possible_subtotal", "warning", message, each.row))
            return


def _groups(suspects: Sequence[_Suspect], edge: int) -> list[_Group]:
    """The suspects that equal the sum of the rows since an earlier one. Inner groups come before outer ones."""
    groups: list[_Group] = []
    starts = [(edge, 0.0, 0, 0)]  # a row, and up to it the sum, the sure lines, and the suspects that are lines
    kept, kept_count = 0.0, 0
    for each in suspects:
        for row, before, lines, others in reversed([starts[0], *starts[-100:]]):
            count = each.lines_before - lines + kept_count - others
            rounding = 0.5 if each.value.is_integer() else 0.005
            slack = min(rounding * (count + 1), abs(each.value) / 100) if count > 1 else 0
            is_sum = count and math.isclose(each.value, each.sum_before + kept - before, abs_tol=slack)
            # Two cash accounts can hold the same amount.
            if is_sum and (each.lines_before > lines or class_of(each.name)):
                groups.append(_Group(each.row, each.name, row, range(lines, each.lines_before)))
                break
        else:
            kept, kept_count = kept + each.value, kept_count + 1
        starts.append((each.row, each.sum_before + kept, each.lines_before, kept_count))
    return groups


def _is_grouping(groups: Sequence[_Group], lines: int) -> bool:
    """One equal sum can be chance: cash may be half of a portfolio. Subtotals take in every line."""
    reach = 0
    for group in sorted(groups, key=lambda group: group.lines.start):
        if group.lines.start <= reach:
            reach = max(reach, group.lines.stop)
    if lines == 0 or reach != lines:
        return False
    names = [group.name for group in groups if group.lines]
    if len(names) > 1:
        return True
    named = class_of(names[0])
    return named in _SECURITIES if named else lines > 2 and not is_cash(names[0])
