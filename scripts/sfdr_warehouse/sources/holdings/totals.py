"""Rows of a holdings table that are totals."""

import math
import re
from typing import NamedTuple

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.reading import Row, Table, currency_code, fold, is_missing, sql
from sfdr_warehouse.reading.body import is_figure, total_label
from sfdr_warehouse.reading.words import spaced
from sfdr_warehouse.sources.holdings.class_words import balance, class_of
from sfdr_warehouse.sources.holdings.headers import IDENTIFIERS, MEANINGS, NAMES, Columns
from sfdr_warehouse.sources.identifiers import ISIN_SHAPE

_HINT = (
    "tota|sum|somm|gesamt|net asset|nav|verm.gen|inventar|actif net|patrimonio|bertrag|forward|reporter|riporto"
    "|anteil|outstanding|liquidativ|quota"
)
# Statements end with these, under the column of values.
_SHARE_DATA = re.compile(
    r"(nav|net asset value) per (share|unit)|(shares|units) outstanding|anteilwert|(umlaufende|ausgegebene) anteile"
    r"|valor liquidativo|valeur liquidative|valore (della )?quota"
)
_RUNNING_SUM = re.compile(
    r"(fund |portfolio )?(net assets|net asset value|nav)"
    r"|(netto|gesamt|fonds|sonder|depot|nettofonds|wertpapier)vermogen"
    r"|(netto)?inventarwert|actif net|patrimonio( neto| netto| del fondo| total| totale)?"
    r"|ubertrag|(carried|brought) forward|suma y sigue|suma anterior|a reporter|(a )?riporto"
)
_OF_WHAT = re.compile(
    r"((de|del|della|du|des|der|la|of|for) )*(general|generale|net|assets|net assets|investments?|positions?|holdings"
    r"|inversiones|investissements|investimenti|vermogen|patrimonio|actif|actif net|rows|records)?"
)
_GRAND = re.compile(
    r"grand total( .*)?|(total |fund )*net asset(s| value)( attributable .*)?|total (fund|generale?)|eindtotaal"
    r"|gesamtsumme|(netto|gesamt|fonds|nettofonds)vermogen|(total )?(actif net|patrimonio( nett?o)?)"
)
_WHOLE = re.compile(r"100([.,]0*)? ?%?")
_MOST, _MOST_ENDS = 200_000, 3


class Totals(NamedTuple):
    last: float | None = None  # what the last one states
    agree: bool = False  # each is a sum of lines, and no line is under none
    whole_row: int | None = None  # the last that is the sum of every line


def possible_ends(table: Table, columns: Columns) -> list[tuple[int, int | None]]:
    """The totals that claim to be of everything and have rows beneath, each with the first such row with a value."""
    at = columns.at
    ends: list[tuple[int, int | None]] = []
    value = f"regexp_matches(c{at.get('market_value', at.get('weight'))}, '[1-9]')"
    is_coded = " or ".join(f"regexp_full_match(c{at[name]}, '[A-Z0-9.]{{2,12}}')" for name in IDENTIFIERS if name in at)
    has_isin = f"regexp_full_match(c{at['isin']}, '{ISIN_SHAPE}')" if "isin" in at else "false"
    is_placed = " or ".join(f"c{at[name]} is not null" for name in ("portfolio_id", "as_of_date") if name in at)
    for row, cells in reversed(_candidates(table, columns)):
        is_grand = any(_GRAND.fullmatch(spaced(cell)) for cell in cells)
        weight = cells[at["weight"]] if at.get("weight", len(cells)) < len(cells) else ""
        is_whole = (_WHOLE.fullmatch(weight) or weight == "1") and any(map(_is_label, cells))
        rest = table.fetch(f"source_row > {row}", limit=20) if is_grand or is_whole else []
        if all(any(map(_is_about_shares, others)) for _, others in rest):
            continue
        below = f"source_row > {row} and ({value} or {has_isin})"
        valued = [each for each in table.fetch(below, limit=300) if not any(map(_is_about_shares, each[1]))]
        # Cash may follow the total of the securities, and one portfolio another.
        goes_on = bool(valued) and any(balance(cell) for cell in valued[0][1] if cell)
        is_line = f"({is_placed or 'false'}) or ({is_coded or 'false'}) and {not is_grand or bool(ends)}"
        if goes_on or table.fetch(f"{below} and ({is_line})", limit=1):
            break
        ends.append((row, valued[0][0] if valued else None))
    return ends[-_MOST_ENDS:]


def _is_about_shares(cell: str) -> bool:
    return bool(_SHARE_DATA.fullmatch(spaced(cell)))


def possible_totals(table: Table, columns: Columns) -> dict[int, str]:
    """The rows that look like totals, with how sure that is. Those about the fund's own shares are left out."""
    rows = dict(_candidates(table, columns))
    about_shares = {row for row, cells in rows.items() if any(map(_is_about_shares, cells))}
    table.leave_out(about_shares, "about the fund's own shares")
    settled = about_shares | _nameless_balances(table, columns, rows)
    return {row: kind for row, cells in rows.items() if row not in settled and (kind := _kind(cells, columns))}


def _nameless_balances(table: Table, columns: Columns, rows: dict[int, list[str]]) -> set[int]:
    """Rows that only say "cash" in the column of classes. They are no subtotal if no named line is of that class."""
    column = columns.at.get("asset_class")
    if column is None:
        return set()
    words = {
        row: cells[column] for row, cells in rows.items() if column < len(cells) and not any(map(_is_label, cells))
    }
    words = {row: word for row, word in words.items() if class_of(word) in ("cash", "derivative", "other")}
    if not words:
        return set()
    named = table.distinct(f"case when not {sql.one_of('source_row', rows)} then c{column} end")
    return {row for row, word in words.items() if word not in named}


def leave_out_totals(table: Table, candidates: dict[int, str], value: str) -> Totals:
    """Leave out total rows, checking each against the lines."""
    if not candidates:
        return Totals()
    is_candidate = sql.one_of("source_row", candidates)
    line = f"case when not {is_candidate} then value end"
    found = table.connection.execute(
        f"""select source_row, value, coalesce(sum({line}) over (order by source_row), 0),
            count({line}) over (order by source_row), coalesce(sum({line}) over (), 0), count({line}) over ()
        from (select source_row, {value} as value from {table.rows}) qualify {is_candidate} order by source_row"""
    ).fetchall()
    totals: dict[int, float | None] = {}
    kept = 0.0  # the value of candidates that proved to be holdings
    starts = [0.0]
    whole_row, is_closed, has_mismatch = None, False, False
    for index, (row, stated, above, lines_above, whole, lines) in enumerate(found):
        kind = candidates[row]
        below = (found[index + 1][2] if index + 1 < len(found) else whole) - above
        sums = [above + kept - start for start in [0.0, *starts[-100:]]] + [whole + kept, below]
        slack = _rounding(stated) * math.sqrt(lines + 1)
        slack = min(slack, abs(stated or 0) / 50) if kind == "likely" else slack
        agrees = stated is not None and any(math.isclose(stated, s, rel_tol=1e-6, abs_tol=slack) for s in sums if s)
        is_last = lines_above == lines and lines > 0
        is_large = stated is None or (stated > 0.9 * (above + kept - starts[-1]) and is_last and lines_above > 1)
        if not (agrees or kind == "labelled" or (kind in ("code", "bare") and is_large)):
            kept += stated or 0
            continue
        totals[row] = stated
        is_closed |= agrees and is_last
        if stated is not None and math.isclose(stated, whole + kept, rel_tol=1e-6, abs_tol=slack):
            whole_row = row
        starts.append(above + kept)
        if stated is not None and not agrees:
            has_mismatch = True
            message = (
                f"The total row says {stated:,.2f}, but the lines above it sum to {above + kept:,.2f}. It is not "
                "loaded as a holding. Check that no line is missing."
            )
            table.findings.append(Finding("total_mismatch", "warning", message, row))
    table.leave_out(totals, "totals")
    if totals:
        table.formats["total rows"] = ", ".join(map(str, list(totals)[:10])) + ", ..." * (len(totals) > 10)
    agree = not has_mismatch and (is_closed or whole_row is not None)
    return Totals(totals[max(totals)] if totals else None, agree, whole_row)


def _rounding(stated: float | None) -> float:
    """How far one rounded line may be off: weights are small numbers, and whole amounts lose up to one unit."""
    return min(1.0, abs(stated or 0) * 2e-4) if stated is None or abs(stated) > 1.5 else 2e-4


def _candidates(table: Table, columns: Columns) -> list[Row]:
    ids = [columns.at[name] for name in IDENTIFIERS if name in columns.at]
    names = [columns.at[name] for name in NAMES if name in columns.at]
    labelled = [
        sql.one_of(f"c{at}", [text for text in table.distinct(f"c{at}") if re.search(_HINT, text, re.IGNORECASE)])
        for at in ids
    ]
    no_id, no_name = (" and ".join(f"{table.text(at)} is null" for at in group) or "true" for group in (ids, names))
    row = f"concat_ws(' ', {', '.join(f'c{at}' for at in range(table.grid.width))})"
    unnamed = f"case when {no_id} then ({no_name}) or regexp_matches({row}, '(?i){_HINT}') else false end"
    return table.fetch(" or ".join([*labelled, unnamed]), limit=_MOST)


def _kind(cells: list[str], columns: Columns) -> str | None:
    """`labelled` for a sure total; `bare`, `code` or `likely` if its value must show it; None for a holding."""

    def cell(meaning: str) -> str:
        at = columns.at.get(meaning, len(cells))
        return "" if at >= len(cells) or is_missing(cells[at]) else cells[at]

    identity = [text for text in map(cell, IDENTIFIERS + NAMES) if text]
    if not all(map(_is_label, identity)):
        return None
    labels = [text for text in cells if _is_label(text)]
    # The company Total has a country, a sector or a class.
    details = [
        text for text in map(cell, ("country", "sector", "asset_class", "issuer_id")) if text not in ("", *labels)
    ]
    if not labels:
        context = {cell(meaning) for meaning in ("currency", "base_currency")}
        return (
            "bare"
            if not cell("as_of_date") and all(is_missing(text) or is_figure(text) or text in context for text in cells)
            else "likely"
        )
    if identity and details:
        return None if cell("country") else "likely"
    if labels == [cell("portfolio_id")] and cell("as_of_date"):
        return "likely"  # a line of the fund Total Return
    if _RUNNING_SUM.fullmatch(spaced(labels[0])):
        return "code" if labels[0] in map(cell, IDENTIFIERS) else "labelled"  # NAV is a ticker too
    rest = total_label(labels[0])
    if rest is None:
        rest = re.sub(r" (sub)?total$", "", spaced(labels[0]))
    if not rest and labels[0] in map(cell, IDENTIFIERS):
        return "code"  # SUM and TOTAL are tickers too
    is_sure = _OF_WHAT.fullmatch(rest) or class_of(rest) or fold(rest) in MEANINGS or currency_code(rest)
    return "labelled" if is_sure or not identity or rest == spaced(cell("portfolio_id")) else "likely"


def _is_label(text: str) -> bool:
    words = spaced(text)
    return total_label(text) is not None or bool(_RUNNING_SUM.fullmatch(words) or re.search(r" (sub)?total$", words))
