"""Rows that hold nothing: a line that was sold, a placeholder of dashes, a heading that is not known."""

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.reading import Table, is_missing, sql
from sfdr_warehouse.reading.number_columns import NumberColumn
from sfdr_warehouse.sources.holdings.headers import IDENTIFIERS, NAMES, Columns

_SIZES = ("quantity", "nominal", "units")
_NOTHING = ("-", "--", "---", "–", "—")
_ROUNDING, _SLACK = 0.003, 0.02  # how far the weights may be from the whole: unremarked, and with a warning


def read_nil_as_dash(table: Table, columns: Columns) -> None:
    at = [columns.at[name] for name in ("market_value", "weight", *_SIZES) if name in columns.at]
    table.rewrite({n: f"case when lower(c{n}) = 'nil' then '-' else c{n} end" for n in at})


def leave_out(table: Table, columns: Columns, read: dict[str, NumberColumn], *, total_agrees: bool) -> dict[int, str]:
    """Leave out the rows without a value, where the others are the whole. Give those that have only a label.

    Without that proof, an empty cell may be a value that was lost. It stays, to be refused.
    """
    own = "market_value" if columns.amounts else "weight"
    is_unvalued = f"{read[own].sql} is null" + (
        f" and coalesce({read['weight'].sql}, 0) = 0" if "weight" in read else ""
    )
    if not table.fetch(is_unvalued, limit=1) or not table.fetch(f"{read[own].sql} is not null", limit=1):
        return {}
    sizes = [name for name in _SIZES if name in read]
    has_size = " or ".join(f"coalesce({read[name].sql}, 0) <> 0" for name in sizes) or "false"
    gap = 0.0 if total_agrees else _gap(table, columns, read)
    if gap > _SLACK:
        # A quantity of nothing says as much itself.
        is_nil = " or ".join(f"{read[n].sql} = 0 or {sql.one_of(f'c{columns.at[n]}', _NOTHING)}" for n in sizes)
        is_unvalued += f" and not ({has_size}) and ({is_nil or 'false'})"
    rows = table.fetch(is_unvalued)
    is_unknown = f"not {sql.one_of(f'c{columns.at[own]}', _NOTHING)}"  # as n/a says
    doubtful = rows if _ROUNDING < gap <= _SLACK else table.fetch(f"{is_unvalued} and ({has_size} or {is_unknown})")
    if doubtful:
        listed = ", ".join(str(row) for row, _ in doubtful[:10]) + ", ..." * (len(doubtful) > 10)
        message = f"Lines without a {own.replace('market_', '')} are left out (row {listed}). Fill it in if it matters."
        table.findings.append(Finding("line_without_value", "warning", message, doubtful[0][0]))
    reason = "nothing is held" if gap > _SLACK else "no value, and the other rows add up"
    table.leave_out([row for row, _ in rows], reason, is_routine=0 < len(doubtful) == len(rows))
    return {row: labels[0] for row, cells in rows if len(labels := _labels(cells, columns)) == 1}


def _labels(cells: list[str], columns: Columns) -> list[str]:
    """The cells that say what a row is. Others, such as a date or a remark, may be filled on a heading too."""
    places = [columns.at[name] for name in (*IDENTIFIERS, *NAMES, "asset_class", "country") if name in columns.at]
    own = [cells[at] for at in places if at < len(cells) and not is_missing(cells[at])]
    return own or [cell for cell in cells if not is_missing(cell)]


def _gap(table: Table, columns: Columns, read: dict[str, NumberColumn]) -> float:
    """How far the weights of any portfolio and date are from the whole."""
    if "weight" not in read:
        return 1
    group = ", ".join(f"c{columns.at[name]}" for name in ("portfolio_id", "as_of_date") if name in columns.at) or "()"
    query = f"select sum({read['weight'].sql}) as total from {table.rows} group by {group} having total is not null"
    sums = [total for (total,) in table.connection.execute(query).fetchall()]
    return float(max((min(abs(total / whole - 1) for whole in (1, 100, 10_000)) for total in sums), default=1))


def leave_out_unvalued(table: Table, columns: Columns, value: str, asset_class: str) -> None:
    """Publishers give no weight to a future, or mark that of a cash account as unknown. Neither can be given a zero."""
    column = columns.at["market_value" if columns.amounts else "weight"]
    has_weight = "weight" in columns.at and not columns.amounts
    kinds = f"{asset_class} = 'derivative' or ({asset_class} = 'cash' and c{column} is not null)"
    rows = [row for row, _ in table.fetch(f"{value} is null and ({kinds})")]
    if rows and len(rows) < sql.count(table.connection, table.rows):
        table.leave_out(rows, "derivatives or cash without a value")
        listed = ", ".join(map(str, rows[:10])) + ", ..." * (len(rows) > 10)
        message = f"Derivatives or cash without a {'weight' if has_weight else 'value'} are left out (row {listed})."
        table.findings.append(Finding("line_without_value", "warning", f"{message} Fill it in if it matters.", rows[0]))


def unnamed(table: Table, columns: Columns, value: str, select: dict[str, str]) -> dict[str, str]:
    """A row with dashes for a name is filler if it has no value, and else a holding that is not disclosed."""
    codes = [columns.at[name] for name in (*IDENTIFIERS, *NAMES) if name in columns.at]
    is_blank = " and ".join(f"({table.text(at)}) is null" for at in codes)
    is_dashed = f"{is_blank} and coalesce({', '.join(f'c{at}' for at in codes)}) is not null"
    if not codes or not table.fetch(is_dashed, limit=1):
        return {}
    is_unnamed = f"{is_dashed} and {select['security_id']} is null"
    table.leave_out([row for row, _ in table.fetch(f"{is_unnamed} and coalesce({value}, 0) = 0")], "only dashes")
    for row, _ in table.fetch(is_unnamed, limit=1):
        message = "Rows with a value and only dashes for a name count as other assets. Name them, if you can."
        table.findings.append(Finding("line_without_name", "warning", message, row))
    return {
        "security_id": f"case when {is_unnamed} then 'unnamed:other' else {select['security_id']} end",
        "asset_class": f"case when {is_unnamed} then 'other' else {select['asset_class']} end",
    }
