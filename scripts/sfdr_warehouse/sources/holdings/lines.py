"""Reading a holdings table whose header is understood."""

from dataclasses import replace

from sfdr_warehouse.delivery import Delivery, Finding
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Table, is_missing, read_numbers, sql
from sfdr_warehouse.reading.number_columns import NumberColumn, check_currency_marks
from sfdr_warehouse.sources import stated, units
from sfdr_warehouse.sources.holdings import contents, headings, navs, totals, valuation
from sfdr_warehouse.sources.holdings import title as titles
from sfdr_warehouse.sources.holdings.class_words import BONDS
from sfdr_warehouse.sources.holdings.headers import IDENTIFIERS, NAMES, Columns
from sfdr_warehouse.sources.holdings.securities import security_columns
from sfdr_warehouse.sources.holdings.subtotals import leave_out_subtotals

_NUMBERS = ("market_value", "weight", "quantity", "nominal", "units", "exposure", "nav")
_EVIDENCE = ("price", "fx_rate")  # read only to learn what a bare "Currency" column means
_PENCE = {"GBX": "GBP", "ZAC": "ZAR", "ILA": "ILS"}


def read_lines(table: Table, columns: Columns) -> Delivery:
    at = columns.at
    table.refuse_repeats(columns.repeated)
    title = titles.read_title(table)
    contents.settle_columns(table, columns)
    contents.leave_out_lots(table, columns)
    amount = valuation.choose_amount(table, columns)
    if amount:
        at["market_value"] = amount.column
        columns.amounts = [amount]
    _tell_held_funds_from_portfolios(table, columns)
    contents.leave_out_unheld(table, columns)
    heading, side = headings.leave_out(table, columns)
    read = contents.signed(table, columns, _numbers(table, columns), side)
    value, possible = read["market_value" if amount else "weight"].sql, totals.possible_totals(table, columns)
    if named := leave_out_subtotals(table, columns, value, possible):
        heading = f"coalesce({named}, {heading or 'null'})"
    total = totals.leave_out_totals(table, possible, value)
    if not table.fetch(limit=1):
        raise table.error("The table has no holdings", "Export it again.", table.header_row)

    select = {"portfolio_id": _portfolio(table, columns, title), "as_of_date": _date(table, columns, title)}
    keys = ", ".join(f"{cells} as {name}" for name, cells in select.items())
    select |= security_columns(table, columns, heading)
    if not columns.is_plain:
        _leave_out_unvalued(table, columns, value, select["asset_class"])
        select |= _unnamed(table, columns, value, select)
    if amount and title.is_basket:
        select["weight"] = _basket_weight(table, read["market_value"].sql, total)
    elif amount:
        scale = amount.scale if amount.scale != 1 else title.scale
        select["market_value"] = f"{read['market_value'].sql} * {scale!r}"
        select["currency"] = valuation.value_currency(table, columns, amount, title, read)
        check_currency_marks(table, amount.column, read["market_value"].survey.currency_marks, select["currency"])
        if "exposure" in read:
            own = units.of_column(table, at["exposure"]).scale
            select["exposure"] = f"{read['exposure'].sql} * {own if own != 1 else scale!r}"
    if "weight" in read and "weight" not in select:
        unvalued = f"{select.get('market_value', 'null')} is null"
        if not amount or (columns.is_plain and table.fetch(unvalued, limit=1)):
            group = ", ".join(f"c{at[name]}" for name in ("portfolio_id", "as_of_date") if name in at) or "()"
            used = replace(read["weight"], sql=f"(case when {unvalued} then {read['weight'].sql} end)")
            select["weight"] = valuation.weight_fraction(table, columns, used, group)
    if not title.is_basket:
        select |= _sizes(table, columns, read, select["asset_class"])
    if table.options.part:
        select["part"] = sql.literal(table.options.part)
    has_spare_weights = "weight" in read and "weight" not in select
    for name, kind in (("market_value", "double"), ("weight", "double"), ("currency", "varchar")):
        select.setdefault(name, f"null::{kind}")
    listed = ", ".join(f"{cells} as {name}" for name, cells in select.items())
    lines = sql.materialise(table.connection, f"select source_row, {listed} from {table.rows}")
    _check(table, columns, lines)
    if has_spare_weights and amount and amount.basis != "local" and not columns.is_plain and not table.options.part:
        valuation.compare_with_weights(table, lines, read["weight"].sql)

    tables = {"holdings": lines}
    if nav_table := _navs(table, columns, title, read, keys, select["currency"], lines):
        tables["navs"] = nav_table
    mapped = {column: name for name, column in at.items() if name not in _EVIDENCE}
    return table.delivery("holdings", columns.layout, "plain", tables, mapped)


def _tell_held_funds_from_portfolios(table: Table, columns: Columns) -> None:
    """In a list of funds held, a column "Fund" names the holding: it differs on every row."""
    at = columns.at
    if columns.fund is not None and "name" not in at:
        is_unique = len(table.distinct(f"c{columns.fund}")) == sql.count(table.connection, table.rows) > 1
        if is_unique or not any(meaning in at for meaning in IDENTIFIERS + NAMES):
            at["name"] = at.pop("portfolio_id")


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
        result[name] = replace(result[name], sql=units.scaled(table, at[name], result[name].sql, ""))
    if "market_value" in result and result["market_value"].survey.has_percent:
        column = at["market_value"]
        table.refuse(f"contains(c{column}, '%')", column, "{} is not an amount", "Map the column to weight.")
    if at.keys() & {"currency", "nominal_currency"} and "currency" not in columns.exact:
        formats = dict(table.formats)
        for name in _EVIDENCE:
            if name in at:
                try:
                    result[name] = read_numbers(table, [at[name]])[at[name]]
                except InputError:
                    continue  # a column that is not loaded cannot refuse the file
        table.formats = formats
    return result


def _leave_out_unvalued(table: Table, columns: Columns, value: str, asset_class: str) -> None:
    """Publishers give no weight to a future, or mark that of a cash account as unknown. Neither can be given a zero."""
    column = columns.at["market_value" if columns.amounts else "weight"]
    has_weight = "weight" in columns.at and not columns.amounts
    kinds = f"{asset_class} = 'derivative' or ({asset_class} = 'cash' and c{column} is not null)"
    rows = [row for row, _ in table.fetch(f"{value} is null and ({kinds})")]
    if rows and len(rows) < sql.count(table.connection, table.rows):
        table.leave_out(rows)
        listed = ", ".join(map(str, rows[:10])) + ", ..." * (len(rows) > 10)
        message = f"Derivatives or cash without a {'weight' if has_weight else 'value'} are left out (row {listed})."
        table.findings.append(Finding("line_without_value", "warning", f"{message} Fill it in if it matters.", rows[0]))


def _unnamed(table: Table, columns: Columns, value: str, select: dict[str, str]) -> dict[str, str]:
    """A row with dashes for a name is filler if it has no value, and else a holding that is not disclosed."""
    is_dashed = contents.dashed(table, columns)
    if not table.fetch(is_dashed, limit=1):
        return {}
    is_unnamed = f"{is_dashed} and {select['security_id']} is null"
    table.leave_out([row for row, _ in table.fetch(f"{is_unnamed} and coalesce({value}, 0) = 0")])
    for row, _ in table.fetch(is_unnamed, limit=1):
        message = "Rows with a value and only dashes for a name count as other assets. Name them, if you can."
        table.findings.append(Finding("line_without_name", "warning", message, row))
    return {
        "security_id": f"case when {is_unnamed} then 'unnamed:other' else {select['security_id']} end",
        "asset_class": f"case when {is_unnamed} then 'other' else {select['asset_class']} end",
    }


def _portfolio(table: Table, columns: Columns, title: titles.Title) -> str:
    column, given = columns.at.get("portfolio_id"), table.options.portfolio
    # --portfolio may give our id to the one portfolio that a publisher knows by an ISIN or a name.
    if column is not None and given and "portfolio_id" not in columns.exact and len(table.distinct(f"c{column}")) <= 1:
        column = None
    return stated.portfolio(table, column, title.portfolio)


def _date(table: Table, columns: Columns, title: titles.Title) -> str:
    column = columns.at.get("as_of_date")
    is_vague = column is not None and table.names[column] in ("date", "datum", "fecha", "data")
    if is_vague and (title.days or table.options.as_of) and len(table.distinct(f"c{column}")) > 1:
        del columns.at["as_of_date"]  # beside a date for the whole file, these are trade or price dates
        column = None
    return stated.as_of(table, column, titles.as_of(table, title) if column is None else None)


def _basket_weight(table: Table, value: str, total: float | None) -> str:
    """An ETF's creation basket is a small slice of the fund, so only its proportions are the fund's."""
    table.formats["values"] = "per creation basket, loaded as weights"
    whole = total or table.connection.execute(f"select sum({value}) from {table.rows}").fetchall()[0][0]
    return f"{value} / nullif({sql.literal(whole)}, 0)"


def _sizes(table: Table, columns: Columns, read: dict[str, NumberColumn], asset_class: str) -> dict[str, str]:
    sizes = {name: read[name].sql for name in ("quantity", "nominal") if name in read}
    if "units" in read:
        is_bond = f"coalesce({sql.one_of(asset_class, BONDS)}, false)"
        sizes.setdefault("quantity", f"case when not {is_bond} then {read['units'].sql} end")
        sizes.setdefault("nominal", f"case when {is_bond} then {read['units'].sql} end")
    if "nominal" in sizes and (column := columns.at.get("nominal_currency")) is not None:
        code = table.translate(
            column, lambda text: None if is_missing(text) else _PENCE.get(text.upper(), text.upper())
        )
        sizes["nominal_currency"] = f"case when {sizes['nominal']} is not null then {code} end"
    return sizes


def _check(table: Table, columns: Columns, lines: str) -> None:
    at = columns.at
    faults = {
        "security_id is null": ("The row has no identifier or name", at.get("security_id", at.get("isin"))),
        "market_value is null and weight is null": (
            "The holding has no value",
            at.get("market_value", at.get("weight")),
        ),
        "market_value is not null and currency is null": ("The value has no currency", at.get("currency")),
    }
    firsts = ", ".join(f"min(source_row) filter ({condition})" for condition in faults)
    *rows, weighted = table.connection.execute(f"select {firsts}, count(weight) from {lines}").fetchall()[0]
    for row, (cause, column) in zip(rows, faults.values(), strict=True):
        if row:
            if not columns.is_plain and "no value" in cause:
                headings.refuse_unknown(table, f"source_row = {row}", column)
            raise table.error(cause, "Fill in the cell, or delete the row if it is not a holding.", row, column)
    if "quantity" in at and "side" not in at:
        query = (
            f"select min(source_row) from {lines} where quantity < 0 and market_value > 0 and asset_class = 'equity'"
        )
        if table.formats.get("values") is None and (row := table.connection.execute(query).fetchall()[0][0]):
            message = (
                "A share has a negative quantity and a positive value, and is loaded as long. Sign the value if short."
            )
            table.findings.append(Finding("sign_in_doubt", "warning", message, row))
    if not weighted:
        return
    query = f"""select portfolio_id, min(source_row) filter (weight is not null), sum(weight), count(market_value)
        from {lines} group by portfolio_id, as_of_date having count(weight) > 0 order by 2"""
    for portfolio, row, weights, valued in table.connection.execute(query).fetchall():
        if valued:
            cause = f"The row has only a weight, while other rows of {portfolio} on that date have values"
            raise table.error(cause, "Give all of them values, or all weights.", row, at["market_value"])
        if not 0.95 <= weights <= 1.05 and not table.options.part:
            message = f"The weights of {portfolio} sum to {weights:.2%}. Check that no line is missing."
            table.findings.append(Finding("weights_do_not_sum", "warning", message, row, portfolio))


def _navs(
    table: Table,
    columns: Columns,
    title: titles.Title,
    read: dict[str, NumberColumn],
    keys: str,
    currency: str,
    lines: str,
) -> str | None:
    at = columns.at
    if "nav" in read:
        unit = units.of_column(table, at["nav"])
        if unit.currency:
            currency = sql.literal(unit.currency)
        elif "base_currency" in at:
            currency = table.currency(at["base_currency"])
        elif not columns.amounts:
            currency = stated.currency(table, at["currency"] if "currency" in columns.exact else None)
        is_sure = "nav" in columns.exact or table.names[at["nav"]] != "nav"
        nav = f"({read['nav'].sql} * {unit.scale if unit.scale != 1 else title.scale!r})"
        if found := navs.from_column(table, at["nav"], keys, nav, currency, is_sure=is_sure):
            return found
        del at["nav"]
    if not columns.amounts and "currency" in columns.exact and table.options.nav and not table.options.currency:
        held = list(table.distinct(table.currency(at["currency"])))
        title.currency = held[0] if len(held) == 1 else title.currency
    return navs.from_title(table, title, lines)
