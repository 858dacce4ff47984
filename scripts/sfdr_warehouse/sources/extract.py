"""A wide table of issuers, countries or funds, turned into one row per filled cell."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from datetime import date

from sfdr_warehouse.reading import Table, numbers, sql
from sfdr_warehouse.reading.number_columns import check_currency_marks, settle_styles
from sfdr_warehouse.reading.words import MISSING
from sfdr_warehouse.sources import identifiers, stated


@dataclass(frozen=True)
class Extract:
    """What a source knows about its table. Columns are given by position."""

    source: str
    subject: str  # issuer, country or fund
    keys: Collection[int]  # identifiers and names: every row needs one, and they stay text
    as_of: int | None = None
    default_date: date | None = None  # for rows without a date, when --as-of gives none
    currency: int | None = None
    country: int | None = None
    isins: Collection[int] = ()
    leis: Collection[int] = ()
    numbers: Collection[int] = ()  # anything but a number is refused
    numbers_or_words: Collection[int] = ()  # words may stand among the numbers
    percents: Collection[int] = ()  # in percent: "25%" and "25" are both 25
    amounts: Collection[int] = ()  # in the row's currency: a sign in the cell must agree with it
    texts: Collection[int] = ()  # never numbers, such as NACE codes
    dates: Collection[int] = ()  # dates or years; headers that end in _year or _date are added
    codes: Mapping[int, str] = field(default_factory=dict)  # the field ids of a second header row
    words: Collection[str] = ()  # lower-case marks for "missing", such as n/a, that a code list gives a meaning
    respell: Mapping[int, Callable[[str], str]] = field(default_factory=dict)  # mends what a locale did to a code
    skipped: Collection[int] = ()
    unused: Collection[int] = ()  # they land, but nothing reads them


def extract_cells(table: Table, extract: Extract) -> str:
    """Make a temporary table with the columns of raw.issuer_data, and give its name."""
    columns = _columns(table, extract)
    has_no_key = " and ".join(f"{table.text(at)} is null" for at in extract.keys) or "false"
    if table.fetch(has_no_key, limit=1):
        figures = [at for at in columns if at not in (*extract.unused, extract.as_of, extract.currency)]
        is_empty = " and ".join([has_no_key, *(f"{table.text(at)} is null" for at in figures)])
        table.leave_out_where(is_empty, "no identifier and no figure", is_routine=False)
        table.refuse(has_no_key, None, _NO_KEY, "Fill in an identifier, or leave the row out.")
    currency = stated.currency(table, extract.currency)
    is_country = extract.subject == "country"
    country = "null" if extract.country is None else table.country(extract.country, strict=is_country)
    as_of = stated.as_of(table, extract.as_of, extract.default_date, years=True)
    for kind, positions in (("isin", extract.isins), ("lei", extract.leis)):
        for at in positions:
            identifiers.check_digits(table, identifiers.compact_sql(table.text(at)), kind)
    rows = sql.materialise(
        table.connection,
        f"select source_row, {as_of} as as_of_date, {currency}::varchar as currency, {country}::varchar as country "
        f"from {table.rows}",
    )
    dated = {at for at in columns if at in extract.dates or table.names[at].endswith(("_year", "_date"))}
    dated = (dated - {*extract.numbers}) | ({extract.as_of} if extract.as_of is not None else set())
    cells = _long(table, extract, columns)
    number = _number_sql(table, extract, cells, columns, dated, currency)
    names = sql.from_rows(
        table.connection,
        {"position": "integer", "column_name": "varchar", "column_code": "varchar"},
        [(at, table.names[at], extract.codes.get(at)) for at in columns],
    )
    days = sql.from_rows(
        table.connection,
        {"position": "integer", "cell": "varchar", "date_value": "date"},
        [
            (at, text, read(text))
            for at in sorted(dated)
            for read in [table.date_reader(at, years=True, strict=False)]
            for text in table.distinct(f"c{at}")
        ],
    )
    return sql.materialise(
        table.connection,
        f"""select source_row, {sql.literal(extract.source)} as source, {sql.literal(extract.subject)} as subject,
            as_of_date, currency, country, column_name, column_code, cell as text_value,
            case when isfinite(number) then number end as number_value, date_value
        from (select *, ({number})::double as number from {cells})
        join {rows} using (source_row) join {names} using (position) left join {days} using (position, cell)""",
    )


_NO_KEY = "The row does not say whom it describes"


def _columns(table: Table, extract: Extract) -> list[int]:
    """The columns that land. Two under one name cannot be told apart later."""
    seen: dict[tuple[str, str | None], int] = {}
    for at, name in enumerate(table.names):
        if at in extract.skipped or name == "ignore" or not (name or at in extract.codes):
            continue
        first = seen.setdefault((name, extract.codes.get(at)), at)
        if at not in extract.unused:
            table.refuse_repeats([first, at])
    return list(seen.values())


def _long(table: Table, extract: Extract, columns: list[int]) -> str:
    """A temporary table of (source_row, position, cell, stored), without the cells that say "missing"."""
    texts, stored = [], []
    for at in columns:
        text = f"c{at}"
        if table.names[at] in table.options.values:
            text = f"nullif({table.translate(at, table.reworded(table.names[at]))}, '')"
        elif at in extract.respell:
            text = table.translate(at, extract.respell[at])
        if at in extract.isins or at in extract.leis:
            text = identifiers.compact_sql(table.text(at))
        texts.append(text)
        stored.append(f"case when {text} = c{at} then n{at} end" if at in table.grid.typed else "null::double")
    stored_sql = f"unnest([{', '.join(stored)}])" if table.grid.typed else "null::double"
    is_missing = sql.is_missing("cell", MISSING - {*extract.words})
    may_be_na = sql.one_of("position", [at for at in columns if at in extract.keys or at == extract.country])
    is_na = "false" if "na" in extract.words else f"cell = 'NA' and not {may_be_na}"
    return sql.materialise(
        table.connection,
        f"""from (select source_row, unnest({columns}) as position, unnest([{", ".join(texts)}]) as cell,
            {stored_sql} as stored from {table.rows})
        where cell is not null and not ({is_missing} or {is_na})""",
    )


def _number_sql(table: Table, extract: Extract, cells: str, columns: list[int], dated: set[int], currency: str) -> str:
    never = {*extract.keys, *extract.texts, extract.currency, extract.country, extract.as_of}
    candidates = [at for at in columns if at not in never]
    written = f"(from {cells} where {sql.one_of('position', candidates)} and (stored is null or not isfinite(stored)))"
    surveys = numbers.survey(table.connection, written, candidates)
    strict = {*extract.numbers} & {*candidates}
    lenient = {*extract.numbers_or_words, *extract.percents} & {*candidates} - dated
    styles = settle_styles(table, surveys, strict, lenient)
    for at in {*extract.amounts} & {*candidates}:
        check_currency_marks(table, at, surveys[at].currency_marks, currency)
    groups: dict[tuple[str, bool, bool], list[int]] = {}
    for at, style in styles.items():
        groups.setdefault((style, surveys[at].is_plain, at in extract.percents), []).append(at)
    fractions = table.sheet.percent_columns() & {*extract.percents} if extract.percents else set()
    marks = {mark for found in surveys.values() for mark in found.currency_marks}
    branches = [
        f"when {sql.one_of('position', positions)} then "
        + numbers.value_sql("cell", style, marks, is_plain=is_plain, percent=1 if in_percent else 100)
        for (style, is_plain, in_percent), positions in groups.items()
    ]
    return (
        f"case when not {sql.one_of('position', candidates)} then null when stored is not null "
        f"then stored * (case when {sql.one_of('position', fractions)} then 100 else 1 end) {' '.join(branches)} end"
    )
