"""The plain layouts with one column per field: issuer_data, country_data and fund_data."""

import re
from collections import Counter
from contextlib import suppress
from functools import cache

from sfdr_warehouse import declarations, own_fields
from sfdr_warehouse.delivery import Delivery, FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Table, currency_code, fold, is_missing, normalise, renamed, sql
from sfdr_warehouse.reading.number_columns import write_out_multiples
from sfdr_warehouse.reading.words import MISSING, shown, suggest
from sfdr_warehouse.sources import identifiers, scaling, stated, units
from sfdr_warehouse.sources.extract import Extract, extract_cells
from sfdr_warehouse.sources.holdings.headers import MEANINGS
from sfdr_warehouse.sources.plain import catalogue
from sfdr_warehouse.sources.vendors import suggesting

SUBJECTS = {"issuer_data": "issuer", "country_data": "country", "fund_data": "fund"}
KEYS = {
    "issuer_data": ("issuer_id", "isin", "lei", "cusip", "ticker", "name"),
    "country_data": ("country",),
    "fund_data": ("security_id", "isin"),
}
_KINDS = {"company": "issuer_data", "real_estate": "issuer_data", "country": "country_data", "fund": "fund_data"}
_YEARS = ("year", "fiscalyear", "fyear", "datadate", "ano", "ejercicio", "jahr", "annee", "anno")
_BY_MEANING = ("as_of_date", "currency", "country", "isin", "lei", "name")


@cache
def _by_fold() -> dict[str, str]:
    """`Scope1 tCO2e` is scope_1_tco2e. Metric ids are left out, as t1_11 and t11_1 would be one."""
    return {fold(name): name for name in declarations.built_in_fields() if not re.match(r"t\d_", name)}


def field_names(cells: list[str], options: FileOptions) -> list[str]:
    headers = renamed(cells, options)
    own = {fold(name): name for name in own_fields.known()}
    names = [own.get(fold(header)) or _by_fold().get(fold(header), normalise(header)) for header in headers]
    for at, header in enumerate(headers):
        meaning = "as_of_date" if fold(header) in _YEARS else MEANINGS.get(fold(header))
        if meaning in _BY_MEANING and meaning not in names and names[at] not in declarations.fields():
            names[at] = meaning
    return names


def _field(name: str) -> dict[str, str] | None:
    return declarations.fields().get(re.sub(r"_fy(\d\d){1,2}$", "", name))


def recognise(cells: list[str], options: FileOptions) -> tuple[str | None, int]:
    """The kind that most of a header's fields belong to, and the number of known columns."""
    names = field_names(cells, options)
    known = [field for name in names if (field := _field(name))]
    votes = Counter(_KINDS[field["subject"]] for field in known if field["subject"] != "key")
    if "security_id" in names and "issuer_id" not in names:  # a fund's alignment may go by a company's names
        for name in names:
            if name.startswith("taxonomy_") and _field(name):
                votes.update(fund_data=1, issuer_data=-1)
    if {"is_excluded", *own_fields.known()} & set(names) and not {*KEYS["issuer_data"]} & set(names):
        votes["country_data"] += 1  # the firm's lists may name states
    if options.kind in KEYS:
        votes = Counter({options.kind: 1})
    elif "issuer_id" in names and {"as_of_date", "parent_issuer_id", "ultimate_parent_issuer_id"} & set(names):
        votes["issuer_data"] += "security_id" not in names
    kinds = [kind for kind, count in votes.most_common() if count and set(KEYS[kind]) & set(names)]
    return (kinds[0], len(known)) if kinds else (None, 0)


def read_wide(table: Table, kind: str) -> Delivery:
    table.names = field_names(table.headers, table.options)
    if kind != "country_data":
        _settle_codes(table)
    amounts = [at for at, name in enumerate(table.names) if (_field(name) or {}).get("unit") == "currency"]
    currency = scaling.currency_of_units(table, amounts, table.find("currency"))
    names = table.names
    fields = {at: field for at, name in enumerate(names) if (field := _field(name))}
    _leave_out_units(table, kind, fields)
    lists = catalogue.code_words(table.connection)
    worded = {at: field["code_list"] for at, field in fields.items() if field["code_list"]}
    worded |= {at: "data_quality" for at, name in enumerate(names) if name == "data_quality" or _of(name, "_source")}
    for at, code_list in worded.items():
        _check_words(table, at, code_list, lists.get(code_list, set()))
    years = [at for at, name in enumerate(names) if _of(name, "_year")]
    for at in years:
        table.date(at, years=True)
    if amounts:
        units.refuse_scaled_title(table)
        units.take_currency(table, amounts, currency)
    if amounts and not table.options.currency:
        for at in amounts:
            unpriced = f"{table.text(at)} is not null" + f" and {table.text(currency or 0)} is null" * (
                currency is not None
            )
            table.refuse(
                unpriced, at, "The amount {} has no currency", "Fill in a currency column, or give --currency."
            )
    mapped = {at: names[at] for at in (*fields, *worded, *years) if names[at] != "ignore"}
    numbers = {at: field["unit"] for at, field in fields.items() if field["type"] in ("number", "stock", "flow")}
    unused = [at for at in range(len(names)) if at not in mapped]
    _refuse_unsaid_units(table, unused, numbers)
    write_out_multiples(table, _with_letters(table, [*numbers]))
    of_units = scaling.unit_columns_used(table)
    extract = Extract(
        source="plain",
        subject=SUBJECTS[kind],
        keys=[at for at, name in enumerate(names) if name in KEYS[kind]],
        as_of=table.find("as_of_date"),
        currency=currency,
        country=table.find("country"),
        isins=[at for at, name in enumerate(names) if name == "isin"],
        leis=[at for at, name in enumerate(names) if name == "lei"],
        numbers=numbers,
        amounts=amounts,
        texts=[at for at, field in fields.items() if field["type"] in ("text", "key")],
        dates=years,
        respell={at: _nace for at, name in enumerate(names) if name == "nace_code"},
        skipped=[at for at in of_units if at not in mapped],
        unused=unused,
    )
    cells = extract_cells(table, extract)
    _convert(table, cells, numbers)
    delivery = table.delivery(kind, "plain", "plain", {kind: cells}, of_units | mapped)
    delivery.findings += suggesting.plain_findings(delivery)
    return delivery


def _settle_codes(table: Table) -> None:
    """Find the ISINs by their cells if no header names them, and complete CUSIPs."""
    name, isin = table.find("name"), table.find("isin")
    unknown = [
        at for at, each in enumerate(table.names) if not _field(each) and not identifiers.OF_ANOTHER.search(each)
    ]
    among = [isin] if isin is not None else unknown if name is None else [*unknown, name]
    for at in identifiers.isin_columns(table, among)[:1]:
        parts = identifiers.part_isin(table, at)
        if parts and at == name:
            table.add_column("isin", parts[0])
            table.rewrite({at: parts[1]})
        elif at != name:
            table.names[at] = "isin"
            table.rewrite({at: parts[0]} if parts else {})
    for at in [at for at, each in enumerate(table.names) if each == "cusip"]:
        whole = identifiers.whole_cusips(table.distinct(f"c{at}"))
        changed = {text: code for text, code in whole.items() if len(text) != 9}
        table.rewrite({at: f"coalesce({sql.translation(table.connection, f'c{at}', changed, 'varchar')}, c{at})"})


def _with_letters(table: Table, columns: list[int]) -> list[int]:
    """The columns in which a number is followed by letters."""
    tests = ", ".join(
        f"bool_or(c{at}[-1] not between '0' and '9' and regexp_matches(c{at}, '[0-9] ?[A-Za-z]'))" for at in columns
    )
    found = table.connection.execute(f"select {tests} from {table.rows}").fetchall()[0] if columns else ()
    return [at for at, has_letters in zip(columns, found, strict=True) if has_letters]


def _refuse_unsaid_units(table: Table, unused: list[int], numbers: dict[int, str]) -> None:
    if found := scaling.unsaid_units(table, unused, numbers):
        column, figures = found
        cause = f"The column gives units, and nothing says of which figures: {', '.join(map(table.key, figures))}"
        remedy = "Name them under `units` in sfdr.yml, or map the column to ignore under `columns`."
        pairs = {table.key(at): table.key(column) for at in figures}
        raise table.error(cause, remedy, table.header_row, column).proposing("units", pairs, "it is the unit of each")
    scaling.warn_of_unknown_units(table, unused if numbers else [])


def _convert(table: Table, cells: str, numbers: dict[int, str]) -> None:
    """The amounts that `scale` means are the money, but for a share's price; in a file without any, the quantities."""
    money = [at for at, unit in numbers.items() if unit == "currency" and table.names[at] != "share_price"]
    sized = [at for at, unit in numbers.items() if unit not in ("share", "") or table.options.field]
    for at, unit in numbers.items():
        if by := scaling.multiplier(table, at, unit, is_amount=at in (money or sized)):
            table.connection.execute(
                f"""update {cells} set number_value = number_value * factor
                from (select source_row, {by} as factor from {table.rows}) as factors
                where {cells}.source_row = factors.source_row and column_name = {sql.literal(table.names[at])}"""
            )


def _leave_out_units(table: Table, kind: str, fields: dict[int, dict[str, str]]) -> None:
    """A row of units under the header must name the layout's own: nothing is converted."""
    row = table.header_row + 1
    cells = dict(enumerate(units.row_under(table.sheet, (table.header_row, table.headers))))
    given = {at: cells[at] for at, field in fields.items() if cells.get(at) and field["unit"]}
    has_key = any(cells.get(at) for at, name in enumerate(table.names) if name in KEYS[kind])
    if has_key or not given or any(re.match(r"[-+(]?\d", cell) for cell in given.values()):
        return
    table.leave_out([row], "units")
    table.formats["row of units"] = str(row)
    for at, cell in given.items():
        unit = fields[at]["unit"]
        if unit == "currency" and (code := currency_code(cell)):
            differs = f"c{at} is not null and {stated.currency(table, table.find('currency'))} <> {sql.literal(code)}"
            table.refuse(differs, at, f"The row of units says {code}, and this row another currency", "Correct one.")
        elif fold(cell) not in (fold(unit), "fraction" if unit == "share" else fold(unit)):
            if scaling.is_scaled(table, at, unit):
                continue
            wanted = {"currency": "whole units of currency", "share": "fractions"}.get(unit, unit)
            cause = f"The row of units says {shown(cell)}, and this field is in {wanted}"
            error = table.error(cause, "Say with `scale` in sfdr.yml what the column is multiplied by.", row, at)
            with suppress(InputError):
                by = "NUMBER" if units.unknown_words(cell) else f"{units.factor(cell, unit):.12g}"
                error.instead("scale", {table.key(at): by}, f"that turns {cell} into {wanted}")
            raise error


def _nace(code: str) -> str:
    """A spreadsheet takes 01.10 for a number, and gives back 1.1 or 1,10."""
    match = re.fullmatch(r"(\d\d?)[.,](\d\d?)", code)
    return f"{match[1]:0>2}.{match[2]}" if match else code


def _of(name: str, ending: str) -> bool:
    return name.endswith(ending) and name.removesuffix(ending) in declarations.fields()


def _check_words(table: Table, column: int, code_list: str, words: set[str]) -> None:
    reworded = table.reworded(table.names[column])
    for cell, row in table.distinct(f"c{column}").items():
        word = reworded(cell).lower()
        if word not in words and not is_missing(word) and word != "na":
            hint = "Write true or false." if code_list == "true_false" else suggest(word, sorted(words - MISSING))
            remedy = f"{hint} A code_words file can add words to the list {code_list}."
            error = table.error(f"{shown(cell)} is not a known word for this field", remedy, row, column)
            raise error.instead("values", {table.names[column]: {cell: "WORD"}}, "you write a known word for WORD")
