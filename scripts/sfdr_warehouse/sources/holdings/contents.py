"""What only the cells can tell: which columns are in use, and which change what a row means."""

import re
from dataclasses import replace

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.reading import Table, currency_code, fold, is_missing, sql
from sfdr_warehouse.reading.number_columns import NumberColumn
from sfdr_warehouse.reading.words import shown, synonyms
from sfdr_warehouse.sources import scaling
from sfdr_warehouse.sources.holdings import identity
from sfdr_warehouse.sources.holdings.class_words import BONDS, balance, class_in_column
from sfdr_warehouse.sources.holdings.headers import IDENTIFIERS, MEANINGS, NAMES, Columns

_WORDS = {
    "side": synonyms(
        {
            "long": "long, l, buy, bought, largo, larga, longue, lungo, lång, kauf, asset, assets, a",
            "short": "short, s, sell, sold, written, corto, corta, court, courte, kort, leerverkauf, "
            "verkauf, liability, liabilities",
        }
    ),
    "put_call": synonyms({"put": "put, puts, p", "call": "call, calls, c", "": "no, none, na"}),
    "level": synonyms({"summary": "summary, position", "lot": "lot, tax lot, detail", "total": "total, subtotal"}),
}
# A column is taken for one of the above if it has only its words, and one of these in a cell or in its header.
_TELLING = {"side": {"short", "liability", "liabilities"}, "put_call": {"put", "call"}, "level": {"lot", "taxlot"}}
# Columns whose effect differs from one sender to the next. In a ledger a debit is an asset, and on a statement a debt.
_OWED = re.compile(r"sh|sollhaben|dc|drcr|debitcredit|debehaber|dareavere|sign|vorzeichen")
_REPEATED = re.compile(r"(hierarchy)?level|ebene|.*(lookthrough|lookthru|durchschau|transparis).*|parentfund|heldvia")
_STRIKE = re.compile(r"strike(price)?|exerciseprice|basispreis")
_MOST_CLASSES = 60
_ACCOUNT_TYPES = {"cash", "margin", "short"}


def settle_columns(table: Table, columns: Columns) -> None:
    """Pass over columns without content, and take up those whose header is unknown but whose cells are not."""
    at = columns.at
    if not columns.is_plain and columns.rivals:
        _pass_over_empty(table, columns)
    if "asset_class" in at and table.names[at["asset_class"]] == "type" and "ticker" in at:
        kinds = {fold(text) for text in table.distinct(f"c{at['asset_class']}")}
        if kinds <= _ACCOUNT_TYPES:  # a broker's type of account
            del at["asset_class"]
    if not columns.is_plain and columns.rivals:
        identity.settle(table, columns)
    if not columns.is_plain and {"isin", "name"} <= at.keys():
        _name_balances(table, at["isin"], at["name"])
    if not columns.is_plain and "asset_class" in at and len(rivals := columns.rivals.get("asset_class", [])) > 1:
        at.setdefault("subtype", rivals[1])
    unread = identity.unread(table, columns)
    if not unread or not columns.rivals:  # a template with numbered fields leaves nothing to guess
        return
    least = ", ".join(f"max({table.text(column)})" for column in unread)
    samples = table.connection.execute(f"select {least} from {table.rows}").fetchall()[0]
    for column, sample in zip(unread, samples, strict=True):
        if sample and (currency_code(sample) or any(fold(sample) in words for words in _WORDS.values())):
            _take_up(table, columns, column)
        elif sample and not columns.is_plain and not at.keys() & {"asset_class", "cic"}:
            _take_up_classes(table, columns, column)
        if sample and column not in at.values():
            _warn_if_unclear(table, columns, column)
    if found := scaling.unsaid_units(
        table, identity.unread(table, columns), {a.column: "currency" for a in columns.amounts}
    ):
        unit, value = table.key(found[0]), table.key(found[1][0])
        message = (
            f"The column {unit} may scale the values, but all rows load as they stand. If it does, write in sfdr.yml "
            f"units: {{{shown(value)}: {shown(unit)}}}, or else map it to ignore."
        )
        table.findings.append(Finding("column_not_understood", "warning", message, table.header_row, unit))


def _name_balances(table: Table, isin: int, name: int) -> None:
    """A statement writes Cash or Payables in its first column, which may be that of the ISINs."""
    unnamed = table.distinct(f"case when c{name} is null and not regexp_matches(c{isin}, '[0-9]') then c{isin} end")
    if labels := [text for text in unnamed if balance(text)]:
        is_label = f"c{name} is null and {sql.one_of(f'c{isin}', labels)}"
        table.rewrite(
            {
                name: f"case when {is_label} then c{isin} else c{name} end",
                isin: f"case when {is_label} then null else c{isin} end",
            }
        )


def _take_up_classes(table: Table, columns: Columns, column: int) -> None:
    """One word throughout may describe the fund, and Real Estate or Other may be sectors."""
    sample = {cells[column] for row, cells in table.sheet.head if row > table.header_row and column < len(cells)}
    if not any(class_in_column(text) for text in sample if len(text) < 80):
        return
    cells = {text: class_in_column(table.reworded("asset_class")(text)) for text in table.distinct(table.text(column))}
    found = [each for each in cells.values() if each]
    if len(cells) > _MOST_CLASSES or len(found) * 2 < len(cells) or not {"equity", "bond", *BONDS} & {*found}:
        return
    is_sure = len(found) == len(cells) and len({*found}) > 1
    if is_sure or (len(cells) > 1 and not re.search("strateg|mandat|manager|fund|portfolio", table.names[column])):
        columns.at["asset_class"] = column
        columns.guessed.add("asset_class")
    elif table.options.asset_class not in found and not (found[0] == "bond" and table.options.asset_class in BONDS):
        header = table.key(column)
        message = (
            f"The column {header} may give the asset class, as {shown(next(filter(cells.get, cells)))}, and is not "
            "used. In sfdr.yml, map it to asset_class or to ignore under `columns`."
        )
        table.findings.append(Finding("column_not_understood", "warning", message, table.header_row, header))


def _warn_if_unclear(table: Table, columns: Columns, column: int) -> None:
    header = table.headers[column]
    key = fold(header)
    if columns.amounts and not any(pattern.fullmatch(key) for pattern in (_OWED, _REPEATED, _STRIKE)):
        return
    cells = table.distinct(f"coalesce(c{column}, '')")
    translate = "In sfdr.yml, map it to {} under `columns` and translate its words under `values`"
    if _OWED.fullmatch(key) and len(cells) > 1:
        what, remedy = "mark amounts as owed", translate.format("side")
    elif _REPEATED.fullmatch(key) and len(cells) > 1:
        what, remedy = "mark lines that repeat a held fund", "Leave such rows out with `skip_rows` in sfdr.yml"
    elif _STRIKE.fullmatch(key) and len(cells) > 1 and not columns.at.keys() & {"put_call", "asset_class", "cic"}:
        what, remedy = "mark options", "Add a column of asset classes"
    elif (
        not columns.amounts
        and "%" not in header
        and MEANINGS.get(fold(re.split(r"[(\[,]", header)[0])) == "market_value"
    ):
        what, remedy = "hold the values, in a unit that is not known", "Map it to market_value under `columns`"
    else:
        return
    message = f"The column {header} may {what}, but all rows load as they stand. {remedy}, or map it to ignore."
    table.findings.append(Finding("column_not_understood", "warning", message, table.header_row, header))


def _pass_over_empty(table: Table, columns: Columns) -> None:
    def has_figures(column: int) -> bool:
        query = f"from {table.rows} where regexp_matches(c{column}, '[1-9]') limit 1"
        return bool(table.connection.execute(query).fetchall())

    at = columns.at
    for meaning in ("weight", "quantity"):
        if meaning in at and meaning not in columns.exact:
            usable = next(filter(has_figures, columns.rivals[meaning]), None)
            if usable is not None:
                at[meaning] = usable
            elif meaning == "quantity":
                del at[meaning]
                if "units" in columns.rivals and at.get("nominal") == columns.rivals["units"][0]:
                    at["units"] = at.pop("nominal")
    filled = [amount for amount in columns.amounts if has_figures(amount.column)]
    if len(filled) < len(columns.amounts) and (filled or ("weight" in at and has_figures(at["weight"]))):
        if not filled:
            message = f"The column {table.headers[columns.amounts[0].column]} is empty, so the weights are loaded."
            table.findings.append(Finding("values_missing", "info", message, table.header_row))
        columns.amounts = filled


def _take_up(table: Table, columns: Columns, column: int) -> None:
    cells = [text for text in table.distinct(f"c{column}") if not is_missing(text)]
    keys = set(map(fold, cells))
    for meaning, words in _WORDS.items():
        is_telling = keys & _TELLING[meaning] or any(word in table.names[column] for word in _TELLING[meaning])
        if meaning not in columns.at and keys <= words.keys() and (is_telling or keys in ({"l", "s"}, {"a", "l"})):
            columns.at[meaning] = column
            return
    if not all(len(text) == 3 and text.isupper() and (currency_code(text) or text == "GBX") for text in cells):
        return
    at, amounts = columns.at, columns.amounts
    if {"currency", "nominal_currency"} & at.keys() or not amounts or any(amount.currency for amount in amounts):
        return
    if len(cells) > 1 or not table.options.currency or cells[0] != currency_code(table.options.currency):
        at["currency"] = column  # whether of the values or of the instruments is tested as for any such column


def words(table: Table, columns: Columns, meaning: str) -> str:
    """SQL for the side, the kind of option or the level of each row. A word that is not known gets a warning."""
    column, known, reworded = columns.at[meaning], _WORDS[meaning], table.reworded(meaning)
    if meaning == "side" and ("liab" in table.names[column] or "a" in map(fold, table.distinct(f"c{column}"))):
        known = known | {"l": "short"}  # here it stands for liability
    if meaning == "side" and "short" in table.names[column] and "long" not in table.names[column]:
        known = known | synonyms({"short": "y, yes, true", "long": "n, no, false"})
    for text, row in table.distinct(f"c{column}").items():
        if fold(reworded(text)) not in known and not is_missing(reworded(text)):
            choices = " or ".join(filter(None, dict.fromkeys(known.values())))
            message = (
                f"{shown(text)} under {table.headers[column]} is not understood, so such rows load as they stand. "
                f"In sfdr.yml, translate it to {choices} under values: {{{meaning}: {{...}}}}, or ignore the column."
            )
            table.findings.append(Finding("column_not_understood", "warning", message, row, table.headers[column]))
            break
    return table.translate(column, lambda text: known.get(fold(reworded(text))) or None)


def leave_out_lots(table: Table, columns: Columns) -> None:
    """Lots repeat the summary row of their position. Without one, they are the position."""
    at = columns.at
    if "level" not in at:
        return
    level = words(table, columns, "level")
    codes = [f"c{at[name]}" for name in (*IDENTIFIERS, *NAMES) if name in at]
    key = f"coalesce({', '.join(codes) or 'null'})"
    group = ", ".join([*(f"c{at[name]}" for name in ("portfolio_id", "as_of_date") if name in at), key])
    query = f"""select source_row from (select *, {level} as level from {table.rows})
        qualify level = 'total' or (level = 'lot' and (bool_or(level = 'summary') over (partition by {group})
            or ({key} is null and bool_or(level = 'summary') over ()))) order by 1"""
    if rows := [row for (row,) in table.connection.execute(query).fetchall()]:
        table.leave_out(rows, "lots or sums of other rows")
        message = (
            f"By {table.headers[at['level']]}, {len(rows):,} rows repeat others as lots or sums, and are left out."
        )
        table.findings.append(Finding("lots_left_out", "info", message, rows[0]))


def signed(table: Table, columns: Columns, read: dict[str, NumberColumn], side: str | None) -> dict[str, NumberColumn]:
    """The numbers with a minus on short lines. `side` is SQL for what the section headings say."""
    if "side" in columns.at:
        side = words(table, columns, "side")
    if side is None:
        return read
    is_short = f"{side} = 'short'"
    return {
        name: each
        if name == "nav"
        else replace(each, sql=f"(case when {is_short} then -abs({each.sql}) else {each.sql} end)")
        for name, each in read.items()
    }
