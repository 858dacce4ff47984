"""Reading a holdings table whose header is understood."""

from dataclasses import replace

from sfdr_warehouse.delivery import Delivery, Finding
from sfdr_warehouse.reading import Table, is_missing, sql
from sfdr_warehouse.reading.number_columns import NumberColumn, check_currency_marks
from sfdr_warehouse.sources import scaling, stated, units
from sfdr_warehouse.sources.holdings import body, contents, empty_rows, headings, identity, navs, valuation
from sfdr_warehouse.sources.holdings import title as titles
from sfdr_warehouse.sources.holdings.class_words import BONDS
from sfdr_warehouse.sources.holdings.headers import IDENTIFIERS, NAMES, Columns
from sfdr_warehouse.sources.holdings.securities import security_columns

_PENCE = {"GBX": "GBP", "ZAC": "ZAR", "ILA": "ILS"}


def read_lines(table: Table, columns: Columns) -> Delivery:
    at = columns.at
    table.refuse_repeats(columns.repeated)
    contents.settle_columns(table, columns)
    contents.leave_out_lots(table, columns)
    amount = valuation.choose_amount(table, columns)
    if amount:
        at["market_value"] = amount.column
        columns.amounts = [amount]
        if not at.keys() & {"currency", "base_currency"} and (
            at_units := scaling.currency_of_units(table, [amount.column], None)
        ):
            at["currency"] = at_units
            columns.exact.add("currency")
    _tell_held_funds_from_portfolios(table, columns)
    found = body.read_body(table, columns)
    read, title = found.read, titles.read_title(table)
    value = read["market_value" if amount else "weight"].sql
    if not table.fetch(limit=1):
        raise table.error("The table has no holdings", "Export it again.", table.header_row)

    select = {"portfolio_id": _portfolio(table, columns, title), "as_of_date": _date(table, columns, title)}
    keys = ", ".join(f"{cells} as {name}" for name, cells in select.items())
    select |= security_columns(table, columns, found.heading)
    if not columns.is_plain:
        identity.warn_of_shared_ids(table, columns, select["security_id"])
        empty_rows.leave_out_unvalued(table, columns, value, select["asset_class"])
        select |= empty_rows.unnamed(table, columns, value, select)
    if amount and title.is_basket:
        select["weight"] = _basket_weight(table, read["market_value"].sql, found.totals.last)
    elif amount:
        scale = amount.scale if amount.scale != 1 else title.scale
        select["market_value"] = scaling.scaled(table, amount.column, value, "currency", stated=scale)
        select["currency"] = valuation.value_currency(table, columns, amount, title, read)
        check_currency_marks(table, amount.column, read["market_value"].survey.currency_marks, select["currency"])
        if "exposure" in read:
            own = units.of_column(table, at["exposure"]).scale
            select["exposure"] = scaling.scaled(
                table, at["exposure"], read["exposure"].sql, "currency", stated=own if own != 1 else scale
            )
    if "weight" in read and "weight" not in select:
        unvalued = f"{select.get('market_value', 'null')} is null"
        if not amount or (columns.is_plain and table.fetch(unvalued, limit=1)):
            group = ", ".join(f"c{at[name]}" for name in ("portfolio_id", "as_of_date") if name in at) or "()"
            used = replace(read["weight"], sql=f"(case when {unvalued} then {read['weight'].sql} end)")
            if not amount and table.options.scale:
                select["weight"] = scaling.scaled(table, at["weight"], used.sql, "share", stated=1, is_amount=True)
            else:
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
    mapped = scaling.unit_columns_used(table) | {
        column: name for name, column in at.items() if name not in body.EVIDENCE
    }
    return table.delivery("holdings", columns.layout, "plain", tables, mapped)


def _tell_held_funds_from_portfolios(table: Table, columns: Columns) -> None:
    """In a list of funds held, a column "Fund" names the holding: it differs on every row."""
    at = columns.at
    if columns.fund is not None and "name" not in at:
        is_unique = len(table.distinct(f"c{columns.fund}")) == sql.count(table.connection, table.rows) > 1
        if is_unique or not any(meaning in at for meaning in IDENTIFIERS + NAMES):
            at["name"] = at.pop("portfolio_id")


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
    for row, (condition, (cause, column)) in zip(rows, faults.items(), strict=True):
        if row:
            if not columns.is_plain and "no value" in cause:
                headings.refuse_unknown(table, f"source_row = {row}", column)
            error = table.error(cause, "Fill in the cell, or leave the row out if it is not a holding.", row, column)
            if not at.keys() & {*IDENTIFIERS, *NAMES} and (unread := identity.unread(table, columns)):
                raise error.instead("columns", {table.key(unread[0]): "name"}, "that column has the names")
            raise table.propose_leaving_out(error, f"source_row in (select source_row from {lines} where {condition})")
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
        scale = unit.scale if unit.scale != 1 else title.scale
        nav = scaling.scaled(table, at["nav"], read["nav"].sql, "currency", stated=scale)
        if found := navs.from_column(table, at["nav"], keys, nav, currency, is_sure=is_sure):
            return found
        del at["nav"]
    if not columns.amounts and "currency" in columns.exact and table.options.nav and not table.options.currency:
        held = list(table.distinct(table.currency(at["currency"])))
        title.currency = held[0] if len(held) == 1 else title.currency
    return navs.from_title(table, title, lines)
