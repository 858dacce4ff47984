"""What a TPT says of a line beyond the columns of any holdings file: liabilities, activities and underlyings."""

import re
from functools import cache

from sfdr_warehouse.delivery import Delivery, Finding
from sfdr_warehouse.project import seed
from sfdr_warehouse.reading import Table, country_code, is_missing, sql
from sfdr_warehouse.reading.words import shown
from sfdr_warehouse.sources import identifiers
from sfdr_warehouse.sources.holdings import cic
from sfdr_warehouse.sources.holdings.headers import Columns

# Rev. 2.1 split section J in two, which moved every later letter on by one.
_REV_2_LETTERS = dict(zip("KLMNOPQRSTUV", "JKLMNOPQRSTU", strict=True))
# Futures and options on shares, options on bonds, total return swaps, and credit derivatives.
_ON_ISSUERS = re.compile("A1|[BC][12]|D4|F.")


def complete(table: Table, columns: Columns, delivery: Delivery) -> None:
    at, lines = columns.at, delivery.tables["holdings"]
    _set(table, lines, {"nace_code": _nace(table, columns)}, "asset_class in ('equity', 'corporate_bond')")
    if "identifier_type" in at:  # 5 is a Bloomberg ticker, such as SAP GY Equity
        ticker = f"split_part(c{at['identifier']}, ' ', 1)"
        _set(table, lines, {"ticker": ticker}, f"c{at['identifier_type']} = '5' and asset_class = 'equity'")
    _sign_liabilities(table, columns, delivery)
    _describe_underlyings(table, columns, lines)


def _set(table: Table, lines: str, cells: dict[str, str], where: str, kind: str = "varchar") -> None:
    """Give columns of the lines new values, which are SQL over a line and its row of the file."""
    for name in cells:
        table.connection.execute(f"alter table {lines} add column if not exists {name} {kind}")
    changes = ", ".join(f"{name} = {value}" for name, value in cells.items())
    is_same_row = f"{lines}.source_row = written.source_row"
    table.connection.execute(f"update {lines} set {changes} from {table.rows} written where {is_same_row} and {where}")


def _sign_liabilities(table: Table, columns: Columns, delivery: Delivery) -> None:
    """Amounts should be signed, but a sender may instead mark a positive one as a liability. The NAV shows which."""
    at, lines = columns.at, delivery.tables["holdings"]
    marks = [f"upper(c{at[name]})" for name in ("asset_or_liability", "category") if name in at]
    is_marked = " or ".join(sql.one_of(mark, ("L", "LIABILITY", "LIABILITIES")) for mark in marks) or "false"
    is_owed = f"({is_marked}) and coalesce(market_value, weight) > 0"
    nav = "null"
    if "navs" in delivery.tables:
        nav = f"""select sum(nav) from {delivery.tables["navs"]} n
            where (n.portfolio_id, n.as_of_date) = (s.portfolio_id, s.as_of_date) and [n.currency] = s.currencies"""
    query = f"""select unnest(rows) from (
            select portfolio_id, as_of_date, list(distinct currency) as currencies, sum(market_value) as total,
                sum(market_value) filter ({is_owed}) as owed, list(source_row) filter ({is_owed}) as rows
            from {lines} join {table.rows} using (source_row) group by all
        ) s where coalesce(abs(total - ({nav})) > 0.01 * owed, true)"""
    if rows := [row for (row,) in table.connection.execute(query).fetchall()]:
        present = [name for name, *_ in table.connection.execute(f"describe {lines}").fetchall()]
        sizes = [name for name in ("market_value", "weight", "quantity", "nominal") if name in present]
        _set(table, lines, {name: f"-abs({name})" for name in sizes}, sql.one_of("written.source_row", rows), "double")
        message = "Lines that are marked as liabilities and have a positive value count as negative."
        delivery.findings.append(Finding("liability_signed", "info", message, min(rows)))


def _describe_underlyings(table: Table, columns: Columns, lines: str) -> None:
    """On a derivative the issuer fields name the counterparty, which is no investee."""
    at = columns.at

    def cell(name: str) -> str:
        return table.text(at[name]) if name in at else "null::varchar"

    country = table.translate(at["underlying_country"], country_code) if "underlying_country" in at else "null"
    lei = identifiers.compact_sql(cell("underlying_lei"))
    issuer = {
        "issuer_name": cell("underlying_issuer_name"),
        "lei": f"case when strlen({lei}) = 20 then {lei} end",
        "country": country,
    }
    _set(table, lines, issuer, "asset_class = 'derivative'")
    on_issuers = table.translate(at["cic"], lambda code: bool(_ON_ISSUERS.fullmatch(cic.kind_of(code))), "boolean")
    on_securities = f"substr({cell('underlying_cic')}, 3, 1) in ('1', '2', '3', '4')"
    has_exposure = f"coalesce(asset_class = 'derivative' and ({on_issuers} or {on_securities}), false)"
    _set(table, lines, {"exposure": "null"}, f"not {has_exposure}", "double")


def _nace(table: Table, columns: Columns) -> str:
    """SQL for the fuller of the two codes, lettered as in Rev. 2."""
    codes, unread = [], []
    for name, letters in (("nace", {}), ("nace_21", _REV_2_LETTERS)):
        if (column := columns.at.get(name)) is None:
            continue
        rows = table.distinct(f"c{column}")
        read = {text: _nace_code(text, letters) for text in rows if not is_missing(text) and text != "NA"}
        unread += [(rows[text], text) for text, code in read.items() if code is None]
        codes.append(sql.translation(table.connection, f"c{column}", read, "varchar"))
    if unread:
        row, text = min(unread)
        message = f"Sectors that are no NACE code, such as {shown(text)}, are left blank."
        table.findings.append(Finding("unknown_nace_code", "info", message, row))
    if len(codes) == 2:
        return f"case when strlen({codes[1]}) > coalesce(strlen({codes[0]}), 0) then {codes[1]} else {codes[0]} end"
    return codes[0] if codes else "null"


def _nace_code(text: str, letters: dict[str, str]) -> str | None:
    match = re.fullmatch(r"([A-V]?)(\d{0,4})", re.sub(r"[ .]", "", text.upper()))
    if not match:
        return None
    letter, digits = match.groups()
    if not letter:  # three digits could be a group, or a class that lost its zero
        section = _sections().get(digits[:2]) if len(digits) in (2, 4) else None
        return section and section + digits
    # A letter of either revision may stand in either field, and B610 is B0610.
    for code in (digits, f"0{digits}"):
        if (section := _sections().get(code[:2])) and section in (letter, _REV_2_LETTERS.get(letter)):
            return section + code
    return letters.get(letter, letter) if len(digits) < 2 else None


@cache
def _sections() -> dict[str, str]:
    return {
        f"{division:02}": row["nace_section"]
        for row in seed("nace_sections")
        for division in range(int(row["first_division"]), int(row["last_division"]) + 1)
    }
