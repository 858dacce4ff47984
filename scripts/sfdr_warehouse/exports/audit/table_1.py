"""Table 1 of the firm's statement as a workbook of formulas: holdings, then investees, then a sheet for each metric.

No formula has a stored result, so whatever the workbook shows was computed by the spreadsheet.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import groupby
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection
from xlsxwriter.utility import xl_col_to_name

from sfdr_warehouse.exports.workbooks import HEADER, Book, new_book
from sfdr_warehouse.marts import lookup
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.store.database import records, scalar

_MOST_LINES = 1_000_000
_LINES = "marts.statement_positions where portfolio_id = 'ENTITY' and year(as_of_date) = $1 and net_value_eur > 0"
_HOLDINGS = f"""
    select as_of_date, investee_id, investee_class, security_id, name, net_value_eur, look_through_path, source_file,
        source_row, issuer_basis, issuer_date
    from {_LINES}
"""
_BY_SECURITY = f"""
    select as_of_date, investee_id, investee_class, security_id, min(name), sum(net_value_eur), null, null, null,
        issuer_basis, issuer_date
    from {_LINES} group by all
"""
_ISSUER_DATA = {
    "evic_eur": "EVIC, EUR",
    "revenue_eur": "Revenue, EUR",
    "scope_1_tco2e": "Scope 1, tCO2e",
    "scope_2_tco2e": "Scope 2, tCO2e",
    "scope_3_tco2e": "Scope 3, tCO2e",
    "energy_consumed_gwh": "Energy consumed, GWh",
}
_COLUMN = {name: xl_col_to_name(place) for place, name in enumerate(_ISSUER_DATA, 5)}
_SCOPES = ("scope_1_tco2e", "scope_2_tco2e", "scope_3_tco2e")
# The amounts that a metric's datum adds up, and whether it is per EUR m of revenue.
_PARTS: dict[str, tuple[tuple[str, ...], bool]] = {
    **{f"T1.1.scope_{number}": ((scope,), False) for number, scope in enumerate(_SCOPES, 1)},
    "T1.1.total": (_SCOPES, False),
    "T1.2": (_SCOPES, False),
    "T1.3": (_SCOPES, True),
    "T1.6": (("energy_consumed_gwh",), True),
}
_METRICS = """
    select metrics.*, statement.recomputed_value, case when is_published then statement.value end as published_value
    from marts.metrics join marts.pai_statement as statement using (metric_id)
    where portfolio_id = 'ENTITY' and year = ? and annex_table = 1 and is_in_annex order by sort_order
"""
_QUARTERS = "from marts.pai_quarters where portfolio_id = 'ENTITY' and year = ? order by as_of_date"
_TERMS = """
    create or replace temp table audited_terms as from marts.pai_contributions
    where portfolio_id = 'ENTITY' and basis = $basis and as_of_date between $first and $last
        and list_contains($days, as_of_date) and metric_id like 'T1.%'
"""
_NOTES = (
    "Each quarter's figure is the sum of the terms on the metric's sheet, over its denominator. A year is their mean.",
    "Holdings are after look-through, netting and repricing. A datum that is a number, not a formula, is as its source"
    " gave it or as it was estimated.",
    "Denominators that count countries, or that leave out what is exempt or out of scope, are given as numbers.",
    "If the cells are empty, enable editing or recalculate the workbook.",
)


class Formula(str):
    """Only these are written as formulas, and none holds a user's text."""


@dataclass(frozen=True)
class _Investee:
    row: int
    data: Record


_Investees = dict[tuple[date, str, str], _Investee]


class _Sheet:
    def __init__(self, book: Book, name: str, header: Sequence[object], widths: Sequence[int] = (11, 26, 30)) -> None:
        self._book, self._sheet, self.rows = book, book.workbook.add_worksheet(name), 0
        for column in range(len(header)):
            self._sheet.set_column(column, column, widths[column] if column < len(widths) else 18)
        self._sheet.freeze_panes(1, 0)
        self.add(*header, **HEADER)

    def add(self, *cells: object, **style: Any) -> None:
        for column, cell in enumerate(cells):
            if isinstance(cell, Formula):
                self._sheet.write_formula(self.rows, column, f"={cell}", None, "")
            elif cell is not None:
                self._book.put(self._sheet, self.rows, column, cell, **style)
        self.rows += 1


def write_table_1(connection: DuckDBPyConnection, year: int, path: Path) -> bool:
    """False, and no file, where the year has no holdings."""
    quarters = {(row["metric_id"], row["as_of_date"]): row for row in records(connection, _QUARTERS, [year])}
    if not quarters:
        return False
    for mart in ("statement_positions", "pai_contributions", "issuers_enriched"):  # views can be left in Spark
        lookup.require_mart(connection, mart)
    days = sorted({day for _, day in quarters})
    basis = next(iter(quarters.values()))["basis"]
    connection.execute(_TERMS, {"basis": basis, "first": days[0], "last": days[-1], "days": days})
    with new_book(path, row_by_row=True) as book:
        header = ["Metric", "Name", "Unit", "Recomputed", "Warehouse", "Agrees", "Published", *map(str, days)]
        table = _Sheet(book, "Table 1", header, (17, 60, 26))
        investees, totals = _write_positions(connection, book, year)
        for metric in records(connection, _METRICS, [year]):
            spans = _write_terms(connection, book, metric, investees)
            at = table.rows + 1
            figures = f"H{at}:{xl_col_to_name(6 + len(days))}{at}"
            covered = f"SUM('{metric['metric_id']}'!F:F)"
            is_known = f"AND(COUNT({figures})>0,{covered}>0)" if spans else f"COUNT({figures})>0"
            table.add(
                *(metric["metric_id"], metric["metric_label"], metric["unit"]),
                Formula(f'IF({is_known},AVERAGE({figures}),"")'),
                metric["recomputed_value"],
                Formula(f"IF(COUNT(D{at}:E{at})=2,ABS(D{at}-E{at})<=1E-9*ABS(E{at})+1E-12,COUNT(D{at}:E{at})=0)"),
                metric["published_value"],
                *(_figure(quarters[metric["metric_id"], day], spans.get(day), totals.get(day, "0")) for day in days),
            )
        for note in (None, *[lookup.MADE_UP] * lookup.is_made_up(connection), *_NOTES):
            table.add(note)
    connection.execute("drop table audited_terms")
    return True


def _write_positions(connection: DuckDBPyConnection, book: Book, year: int) -> tuple[_Investees, dict[date, str]]:
    """Gives each investee's row, and the formula of all investments on each date."""
    header = ["Date", "Investee", "Class", "Security", "Name", "Net value, EUR", "Held through", "File", "Row"]
    holdings = _Sheet(book, "Holdings", header, (11, 26, 12, 18, 30))
    sheet = _Sheet(book, "Investees", ["Date", "Investee", "Name", "Class", "Net value, EUR", *_ISSUER_DATA.values()])
    query = f"""
        select basis, as_of_date, investee_id, investee_name, {", ".join(_ISSUER_DATA)} from marts.issuers_enriched
        where (basis, as_of_date, investee_id) in (select issuer_basis, issuer_date, investee_id from {_LINES})
    """
    issuers = {(row["basis"], row["as_of_date"], row["investee_id"]): row for row in records(connection, query, [year])}
    lines = _HOLDINGS if scalar(connection, f"select count(*) from {_LINES}", [year]) <= _MOST_LINES else _BY_SECURITY
    investees: _Investees = {}
    first_rows: dict[date, int] = {}
    totals: dict[date, str] = {}
    for (day, investee, kind), held in groupby(
        _each(connection, f"{lines} order by all", [year]), lambda line: line[:3]
    ):
        first = holdings.rows + 1
        for line in held:
            holdings.add(*line[:-2])
        data = issuers.get((*line[-2:], investee), {})
        value = Formula(f"SUM(Holdings!F{first}:F{holdings.rows})")
        sheet.add(day, investee, data.get("investee_name", line[4]), kind, value, *map(data.get, _ISSUER_DATA))
        investees[day, investee, kind] = _Investee(sheet.rows, data)
        totals[day] = f"SUM(Investees!E{first_rows.setdefault(day, sheet.rows)}:E{sheet.rows})"
    return investees, totals


def _each(connection: DuckDBPyConnection, query: str, parameters: Sequence[object]) -> Iterator[tuple[Any, ...]]:
    cursor = connection.execute(query, parameters)
    while rows := cursor.fetchmany(10_000):
        yield from rows


def _write_terms(
    connection: DuckDBPyConnection, book: Book, metric: Record, investees: _Investees
) -> dict[date, tuple[int, int]]:
    """Gives the first and last row of each date."""
    header = ["Date", "Investee", "Name", "Net value, EUR", "Datum", "Covered, EUR", "Term", "File", "Row", "Note"]
    sheet = _Sheet(book, metric["metric_id"], header)
    query = "from audited_terms where metric_id = ? order by as_of_date, net_value_eur desc, investee_id"
    spans: dict[date, tuple[int, int]] = {}
    for term in records(connection, query, [metric["metric_id"]]):
        day, at = term["as_of_date"], sheet.rows + 1
        investee = investees[day, term["investee_id"], term["investee_class"]]
        computed: list[object] = [None] * 3
        if term["covered_eur"]:
            share = term["covered_eur"] / term["net_value_eur"]
            covered = Formula(f"D{at}" if math.isclose(share, 1) else f"D{at}*{share:.15G}")
            computed = [_datum(metric, term, investee), covered, _term(metric, term, investee, at)]
        note = "estimated" if term["is_peer_estimate"] else term["gap_reason"]
        value = Formula(f"Investees!E{investee.row}")
        named = (day, term["investee_id"], term["investee_name"])
        sheet.add(*named, value, *computed, term["source_file"], term["source_row"], note)
        spans[day] = (spans.get(day, (at,))[0], at)
    return spans


def _datum(metric: Record, term: Record, investee: _Investee) -> object:
    """A formula where the datum is made of the investee's amounts, and not a ready total or ratio of its source."""
    parts, is_per_revenue = _PARTS.get(metric["metric_id"]) or _PARTS.get(metric["indicator_id"], ((), False))
    known = [part for part in parts if investee.data.get(part) is not None]
    divisor = (investee.data.get("revenue_eur") or 0) / 1e6 if is_per_revenue else 1
    if not (known and divisor and math.isclose(sum(investee.data[part] for part in known) / divisor, term["datum"])):
        return term["datum"]
    total = "+".join(f"Investees!{_COLUMN[part]}{investee.row}" for part in known)
    return Formula(f"({total})/(Investees!{_COLUMN['revenue_eur']}{investee.row}/1E6)" if is_per_revenue else total)


def _term(metric: Record, term: Record, investee: _Investee, at: int) -> object:
    is_fund = term["investee_class"] == "fund"
    if metric["weighting"] == "count":  # a fund adds the flagged countries that nothing else has
        return term["numerator"] if is_fund else Formula(f"E{at}")
    if metric["weighting"] == "ownership":
        # The tonnes of a fund, and estimates for a company without an EVIC, are per EUR m held.
        whole = "1E6" if is_fund or term["evic_eur"] is None else f"Investees!{_COLUMN['evic_eur']}{investee.row}"
        return Formula(f"D{at}/{whole}*E{at}")
    # A fund's intensities and shares are of all its investments, and its averages of what it covers.
    return Formula(f"{'D' if metric['kind'] in ('intensity', 'share') else 'F'}{at}*E{at}")


def _figure(quarter: Record, span: tuple[int, int] | None, all_investments: str) -> Formula:
    """Zero where nothing is eligible, and empty where nothing eligible is covered."""
    terms, covered = (f"SUM('{quarter['metric_id']}'!{c}{span[0]}:{c}{span[1]})" if span else "0" for c in "GF")
    denominators = {"none": "1", "all": all_investments, "covered": covered}
    denominator = denominators.get(quarter["denominator_name"], f"{quarter['denominator'] or 0:.15G}")
    per_million = "*1E6" if quarter["unit"].endswith("per EUR m invested") else ""
    is_unknown = f"OR({covered}=0,{denominator}=0)" if span else f"{denominator}=0"
    return Formula(f'IF({is_unknown},"",{terms}/{denominator}{per_million})')
