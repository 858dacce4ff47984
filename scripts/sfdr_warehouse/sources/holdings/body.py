"""Which rows of a holdings table are its lines: not headings, sums, rows that hold nothing, or notes beneath."""

from copy import deepcopy
from dataclasses import dataclass, replace

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Table, read_numbers
from sfdr_warehouse.reading.number_columns import NumberColumn
from sfdr_warehouse.reading.words import shown
from sfdr_warehouse.sources import scaling
from sfdr_warehouse.sources.holdings import contents, empty_rows, headings, totals
from sfdr_warehouse.sources.holdings.headers import NAMES, Columns
from sfdr_warehouse.sources.holdings.subtotals import leave_out_subtotals

_NUMBERS = ("market_value", "weight", "quantity", "nominal", "units", "exposure", "nav")
EVIDENCE = ("price", "fx_rate")  # read only to learn what a bare "Currency" column means
_OF_WHICH = "(?i)^[^a-z0-9]*(of which|thereof|davon|darunter|dont|di cui|waarvan|varav|de l[oa]s cuales)[ :]"


@dataclass(frozen=True)
class Body:
    read: dict[str, NumberColumn]
    heading: str | None  # SQL for the class word that a line stands under
    totals: totals.Totals


def read_body(table: Table, columns: Columns) -> Body:
    """Leave out all but the lines, and read their numbers."""
    if not columns.is_plain and columns.rivals:
        empty_rows.read_nil_as_dash(table, columns)
        _end_at_grand_total(table, columns)
    return _read(table, columns)


def _read(table: Table, columns: Columns) -> Body:
    classes, side = headings.leave_out(table, columns)
    table.check_widths()
    read = contents.signed(table, columns, _numbers(table, columns), side)
    value, possible = read["market_value" if columns.amounts else "weight"].sql, totals.possible_totals(table, columns)
    named = leave_out_subtotals(table, columns, value, possible)
    found = totals.leave_out_totals(table, possible, value)
    headings.add_unknown(table, columns, classes, empty_rows.leave_out(table, columns, read, total_agrees=found.agree))
    if not found.agree and not columns.is_plain:
        _doubt_parts(table, columns)
    heading = headings.under(classes)
    return Body(read, f"coalesce({named}, {heading or 'null'})" if named else heading, found)


def _doubt_parts(table: Table, columns: Columns) -> None:
    """A row such as `of which on loan` may repeat money of the row above, and only a total could tell."""
    for at in [columns.at[name] for name in NAMES if name in columns.at]:
        for row, cells in table.fetch(f"regexp_matches(c{at}, '{_OF_WHICH}')", limit=1):
            message = (
                f"Rows such as {shown(cells[at])} count as holdings, but may be part of another row. If they are, "
                "name them under `skip_rows` in sfdr.yml."
            )
            table.findings.append(Finding("assumed_values", "warning", message, row))
            return


def _end_at_grand_total(table: Table, columns: Columns) -> None:
    """A statement goes on with notes and other tables. It has ended where a grand total is the sum of all above it."""
    for row, valued_below in totals.possible_ends(table, columns):
        draft = table.draft()
        draft.leave_out_where(f"source_row > {row}", "")
        try:
            found = _read(draft, deepcopy(columns)).totals
        except InputError:
            continue
        if found.whole_row == row:
            table.footer = table.fetch(f"source_row > {row}", limit=300) + table.footer
            table.leave_out_where(f"source_row > {row}", f"under the grand total in row {row}", is_routine=False)
            if valued_below:
                message = (
                    f"Row {valued_below} may be a holding, but stands under the grand total in row {row}, and is not "
                    f"loaded. If the table does end there, --last-row with {row} says so."
                )
                table.findings.append(Finding("rows_past_the_last", "warning", message, valued_below))
            return


def _numbers(table: Table, columns: Columns) -> dict[str, NumberColumn]:
    at = columns.at
    needed = [name for name in _NUMBERS if name in at]
    try:
        read = read_numbers(table, [at[name] for name in needed])
    except InputError as error:
        is_spare = "weight" in at and columns.amounts and not columns.is_plain
        if not (is_spare and error.column == table.headers[at["weight"]]):
            raise
        del at["weight"]  # beside values, weights are only evidence
        return _numbers(table, columns)
    result = {name: read[at[name]] for name in needed}
    for name in result.keys() & {"quantity", "nominal", "units"}:
        result[name] = replace(result[name], sql=scaling.scaled(table, at[name], result[name].sql, ""))
    if "market_value" in result and result["market_value"].survey.has_percent:
        column = at["market_value"]
        table.refuse(f"contains(c{column}, '%')", column, "{} is not an amount", "Map the column to weight.")
    if at.keys() & {"currency", "nominal_currency"} and "currency" not in columns.exact:
        formats = dict(table.formats)
        for name in EVIDENCE:
            if name in at:
                try:
                    result[name] = read_numbers(table, [at[name]])[at[name]]
                except InputError:
                    continue  # a column that is not loaded cannot refuse the file
        table.formats = formats
    return result
