"""Which currency the market values are in, and whether weights are fractions or percentages."""

import re
import statistics

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.reading import Table, currency_code, fold, sql
from sfdr_warehouse.reading.number_columns import NumberColumn
from sfdr_warehouse.sources import stated
from sfdr_warehouse.sources.holdings.headers import Amount, Columns
from sfdr_warehouse.sources.holdings.title import Title


def choose_amount(table: Table, columns: Columns) -> Amount | None:
    """Of several value columns, the one in the currency asked for, else in EUR, else in the portfolio's currency."""
    given = table.options.currency and currency_code(table.options.currency)
    return min(
        columns.amounts,
        key=lambda amount: (
            not (columns.is_plain and fold(table.names[amount.column]) == "marketvalue"),
            not (given and amount.currency == given),
            amount.currency != "EUR",
            {"base": 0, None: 1, "local": 2}[amount.basis] if not amount.currency else 0,
        ),
        default=None,
    )


def fixed_currency(table: Table, said: str | None) -> str | None:
    """The one currency that the file or --currency gives."""
    given = table.options.currency and currency_code(table.options.currency)
    if said and given and said != given:
        raise table.error(f"The file says {said}, but --currency says {given}", "Leave out --currency.")
    return said or given or None


def value_currency(table: Table, columns: Columns, amount: Amount, title: Title, read: dict[str, NumberColumn]) -> str:
    """SQL for the currency of the market value. A currency column that proves to be the instrument's is re-labelled."""
    at = columns.at
    marks = read["market_value"].survey.currency_marks
    if "currency" in columns.exact and not amount.currency:
        if table.options.nav is not None:  # --currency is then the NAV's
            return f"coalesce({table.currency(at['currency'])}, {sql.literal(fixed_currency(table, None))})"
        return stated.currency(table, at["currency"])
    if amount.basis == "local" and (local := at.get("nominal_currency", at.get("currency"))) is not None:
        return table.currency(local)
    if "currency" in at and _is_instruments(table, columns, amount, title, read):
        at.setdefault("nominal_currency", at["currency"])
        del at["currency"]
    if amount.currency:
        return sql.literal(fixed_currency(table, amount.currency))
    if (column := at.get("currency", at.get("base_currency"))) is not None:
        if column == at.get("currency") and len(table.distinct(table.currency(column))) > 1:
            return table.currency(column)  # shown above to be each line's own, so --currency is the portfolio's
        return stated.currency(table, column)
    signed = {mark: currency_code(mark) for mark in marks}
    if len(set(signed.values())) > 1 and all(signed.values()):
        branches = " ".join(f"when contains(c{amount.column}, '{mark}') then '{code}'" for mark, code in signed.items())
        return f"(case {branches} end)"
    if code := fixed_currency(table, next(filter(None, signed.values()), title.currency)):
        if "nominal_currency" in at and not marks and not amount.basis and not columns.is_swedish_register:
            _warn_if_local(table, columns, read, code)
        return sql.literal(code)
    if columns.is_swedish_register:
        return "'SEK'"
    if marks == {"$"} or (not marks and re.search(r"(?<![A-Za-z])\$", table.headers[amount.column])):
        message = "The values are marked $ and are read as USD. For another dollar, give --currency."
        table.findings.append(Finding("assumed_currency", "warning", message))
        return "'USD'"
    remedy = "Give --currency. (A column of market or local currencies gives the instrument's, not the value's.)"
    raise table.error("The file does not say which currency its values are in", remedy, column=amount.column)


def _warn_if_local(table: Table, columns: Columns, read: dict[str, NumberColumn], code: str) -> None:
    """The values are taken to be in one currency. Their weights, or else their prices, may say otherwise."""
    column, value = columns.at["nominal_currency"], read["market_value"].sql
    currency = f"upper({table.text(column)})"
    size = next((read[name].sql for name in ("quantity", "units") if name in read), None)
    if "weight" in read:
        is_usable = bool(table.fetch(f"{value} > 0 and {read['weight'].sql} > 0 and {currency} is not null", limit=1))
        is_local = is_usable and not _weights_fit_one_currency(table, value, read["weight"].sql, currency)
    elif size and "price" in read:
        ratio = f"{value} / nullif({size} * {read['price'].sql}, 0)"
        query = f"select median({ratio}) from {table.rows} where {currency} <> '{code}'"
        is_local = abs((table.connection.execute(query).fetchall()[0][0] or 0) - 1) < 0.005
    else:
        return
    if is_local:
        header = table.headers[column]
        message = (
            f"The values are read as {code}, but their weights or prices suggest each row's {header}. If so, leave out "
            f"--currency, and map it in sfdr.yml under `columns`: {{{header}: currency}}."
        )
        table.findings.append(Finding("assumed_currency", "warning", message, table.header_row, header))


def _is_instruments(
    table: Table, columns: Columns, amount: Amount, title: Title, read: dict[str, NumberColumn]
) -> bool:
    """Whether a column headed only "Currency" is the instrument's, while the values are all in the portfolio's."""
    at = columns.at
    if amount.currency or amount.basis == "base":
        return bool(amount.currency or "base_currency" in at or title.currency or "nominal_currency" not in at)
    if "nominal_currency" in at:
        stated.currency(table, at["currency"])  # refuses a --currency that says otherwise
        return False
    value, currency = read["market_value"].sql, f"upper(c{at['currency']})"

    def by_currency(ratio: str) -> list[float]:
        query = f"""select median({ratio}) from {table.rows} where isfinite({ratio}) and {ratio} > 0
            and {currency} is not null group by {currency}"""
        return [median for (median,) in table.connection.execute(query).fetchall()]

    held = set(table.distinct(currency))
    units = [read[name].sql for name in ("quantity", "units", "nominal") if name in read]
    if "price" in read and units:
        # Bonds are priced per hundred, and London shares in pence.
        ratio = f"({value} * {amount.scale} / nullif(coalesce({', '.join(units)}) * {read['price'].sql}, 0))"
        ratios = by_currency(f"(case when {ratio} between 0.0097 and 0.0103 then 100 else 1 end * {ratio})")
        if len(ratios) == len(held) and all(0.99 < each < 1.01 for each in ratios) and "weight" not in read:
            if len(held) > 1:  # unless the prices are converted too, as --currency may be meant to say
                stated.currency(table, at["currency"])
            return False
        if len(held) == 1 and any(not 0.95 < each < 1.05 for each in ratios):
            return True
        if len(ratios) > 1 and "weight" not in read and max(ratios) / min(ratios) > 1.03:
            return True
    if "weight" in read and len(ratios := by_currency(f"({value} / nullif({read['weight'].sql}, 0))")) > 1:
        return _weights_fit_one_currency(table, value, read["weight"].sql, currency)
    is_converted = "fx_rate" in read and bool(table.fetch(f"{read['fx_rate'].sql} <> 1", limit=1))
    if is_converted and (table.options.currency or title.currency or columns.is_swedish_register):
        return True
    others = {title.currency, table.options.currency and currency_code(table.options.currency)} - {None}
    others |= set(table.distinct(f"upper(c{at['base_currency']})")) if "base_currency" in at else set()
    if is_converted or (others and held - others):
        header = table.headers[at["currency"]]
        remedy = f"In sfdr.yml, map it under `columns`: {{{header}: currency}} or {{{header}: nominal_currency}}."
        cause = "The column could give the currency of the values, or only that of the instruments"
        error = table.error(cause, remedy, table.header_row, at["currency"])
        raise error.proposing(
            "columns", {table.key(at["currency"]): "nominal_currency"}, "all values are in one currency"
        )
    if len(held) > 1:
        message = (
            f"Each value is read as being in its row's {table.headers[at['currency']]}. If they are all in one "
            "currency, map that column to nominal_currency under `columns`, and give --currency."
        )
        table.findings.append(Finding("assumed_currency", "warning", message, table.header_row))
    return False


def _weights_fit_one_currency(table: Table, value: str, weight: str, currency: str) -> bool:
    """Values in one currency stand in one ratio to their weights. Each currency's largest weight is least rounded."""
    lines = f"(select {value} as v, {weight} as w, {currency} as c from {table.rows})"
    places = " ".join(f"when bool_and(abs(w - round(w, {n})) < 1e-12) then 1e-{n}" for n in range(1, 9))
    [(step,)] = table.connection.execute(f"select (case {places} else 0 end)::double from {lines}").fetchall()
    query = f"select arg_max(v, w), max(w) from {lines} where w > 0 and v > 0 and c is not null group by c"
    largest = table.connection.execute(query).fetchall()
    lowest = max(amount / (share + step / 2) for amount, share in largest)
    highest = min(amount / (share - step / 2) for amount, share in largest)
    return bool(lowest < highest * 1.01)


def weight_fraction(table: Table, columns: Columns, weight: NumberColumn, group: str) -> str:
    """SQL for the weight as a fraction. `group` is SQL for the portfolio and date."""
    column = columns.at["weight"]
    if weight.survey.has_percent:
        is_text = f"n{column} is null" if column in table.grid.typed else "true"
        bare = f"{is_text} and not contains(c{column}, '%') and {weight.sql} <> 0"
        table.refuse(bare, column, "{} has no percent sign, and other weights have", "Write all weights one way.")
        table.formats["weights"] = "percent"
        return weight.sql
    if re.search(r"(?i)\bbps?\b", table.headers[column]):
        table.formats["weights"] = "basis points"
        return f"({weight.sql} / 10000)"
    query = f"select sum({weight.sql}) as total from {table.rows} group by {group} having total is not null"
    sums = [total for (total,) in table.connection.execute(query).fetchall()] or [1]
    usual = statistics.median(sums)
    says_percent = any(sign in table.headers[column].lower() for sign in ("%", "percent", "pct"))
    is_displayed_percent = says_percent and column in table.sheet.percent_columns()
    in_percent = not is_displayed_percent and (usual > 3 or (says_percent and not 0.9 < usual < 1.1))
    if (columns.is_plain and in_percent and not 90 < usual < 110) or (max(sums) > 3 and min(sums) < 1.5):
        cause = f"The weights of a portfolio sum to {max(sums):,.4g}"
        raise table.error(
            cause, "Write them as fractions (0.25) or with a percent sign (25%), or give --scale.", column=column
        )
    table.formats["weights"] = "percent" if in_percent else "fractions"
    return f"({weight.sql} / 100)" if in_percent else weight.sql


def compare_with_weights(table: Table, lines: str, weight: str) -> None:
    """Weights beside values show lost or doubled lines. The largest is the least rounded, so it gives the whole."""
    query = f"""select portfolio_id, min(source_row), sum(market_value) * max(w) / arg_max(market_value, w)
        from {lines} join (select source_row, {weight} as w from {table.rows}) using (source_row)
        group by portfolio_id, as_of_date
        having count(distinct currency) = 1 and max(w) > 0 and arg_max(market_value, w) > 0 order by 2"""
    for portfolio, row, whole in table.connection.execute(query).fetchall():
        share = whole / 100 if whole > 3 else whole
        if not 0.8 < share < 1.25:
            message = f"By their weights, the lines of {portfolio} are {share:.0%} of it. Check that none is missing "
            table.findings.append(Finding("weights_do_not_sum", "warning", f"{message}or a subtotal.", row, portfolio))
