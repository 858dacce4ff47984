"""One measure with its years or dates across the header. The option `field` says which measure."""

import calendar
import re
from collections.abc import Callable
from dataclasses import replace
from datetime import date

from sfdr_warehouse import declarations
from sfdr_warehouse.delivery import Delivery, FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import (
    Row,
    Sheet,
    dates,
    describing,
    fold,
    is_missing,
    limits,
    normalise,
    parts,
    renamed,
    sql,
)
from sfdr_warehouse.reading.body import is_figure
from sfdr_warehouse.reading.words import MISSING, shown, suggest
from sfdr_warehouse.sources import identifiers
from sfdr_warehouse.sources.holdings.headers import MEANINGS
from sfdr_warehouse.sources.layout import Context

Reader = Callable[[Sheet, Context], list[Delivery] | None]

# These have a row for each date. Any other field is one of the catalogue's.
_KINDS = {"price": "prices", "nav": "navs", "market_value": "holdings", "weight": "holdings"}
_SUBJECTS = {"company": "issuer_data", "real_estate": "issuer_data", "country": "country_data", "fund": "fund_data"}
_YEAR = re.compile(r"(?<![\d.,])((?:19|20)\d\d)(?:[.,]0)?(?![\d.,])|(?i:\b[FC]Y ?'?(\d\d)\b)")
_QUARTER = re.compile(r"(?i)(?<![a-z])[FC]?Q([1-4])(?!\d)|(?<!\d)([1-4])Q")
_OF_UNCLEAR_END = re.compile(r"\d{4}[-/–]\d\d|(?i:\bH[12]\b)")


def _period(header: str, order: str) -> date | None:
    """The last day of what a header names: a date, a month, a quarter or a year, alone or among words."""
    if len(header) > 100:
        return None
    if days := dates.dates_in(header):
        return dates.parse_date(days[0], order)
    if re.fullmatch(r"\d{4}-(0\d|1[0-2])", header):
        return dates.parse_date(header, years=True)
    if first := re.fullmatch(r"(\d\d?|[^\W\d_]{3,10})[-/. ]+\d{4}", header) and dates.parse_date(f"1 {header}"):
        return first.replace(day=calendar.monthrange(first.year, first.month)[1])
    years = {int(full or f"20{short}") for full, short in _YEAR.findall(header)}
    if len(years) != 1 or _OF_UNCLEAR_END.search(header) or identifiers.isin_in(header):
        return None
    year, month = years.pop(), 3 * int(match[1] or match[2]) if (match := _QUARTER.search(header)) else 12
    return date(year, month, calendar.monthrange(year, month)[1])


def _periods(cells: list[str], options: FileOptions) -> dict[int, date]:
    """The columns of a header that are periods. A row with any other figure is no header."""
    headers = renamed(cells, options)
    order = options.date_order or next(
        iter(dates.proven_orders(day for h in headers for day in dates.dates_in(h[:100]))), "dmy"
    )
    found = {at: day for at, header in enumerate(headers) if (day := _period(header, order))}
    others = [cell for at, cell in enumerate(headers) if at not in found]
    is_data = any(identifiers.isin_in(cell) or (is_figure(cell) and not _OF_UNCLEAR_END.match(cell)) for cell in others)
    return {} if is_data or not others else found


def _header(sheet: Sheet, options: FileOptions) -> Row | None:
    return sheet.find_header(lambda cells: len(_periods(cells, options)))


def why_unread(sheet: Sheet, options: FileOptions) -> InputError | None:
    header = _header(sheet, options)
    periods = _periods(header[1], options) if header else {}
    if not header or len(set(periods.values())) < 2:
        return None
    what = "years" if all(map(_is_year_end, periods.values())) else "dates"
    span = f"from {header[1][min(periods)]} to {header[1][max(periods)]}"
    cause = f"The columns {span} are {what}, and nothing says what the figures under them are"
    return InputError(cause, "Give --field.", file=sheet.file, row=header[0])


def read(sheet: Sheet, context: Context, reader: Reader) -> list[Delivery] | None:
    """Years become the columns `<field>_fy2023` of one table. Other dates are read one by one."""
    options, field = context.options, normalise(context.options.field or "")
    if (header := _header(sheet, options)) is None:
        return None
    periods = _periods(header[1], options)
    _refuse_doubts(sheet, header, periods, options)
    kind = options.kind or _kind(field, sheet, options)
    keys = {at: describing.key(at, header[1]) for at in periods}
    columns = _code_column(sheet, header, periods, "security_id" if kind == "prices" else "isin") | options.columns
    options = replace(options, kind=kind)
    grid = sheet.stage(context.connection)
    top = [row for row in sheet.head if row[0] <= header[0]]

    def read_where(condition: str, these: FileOptions) -> list[Delivery]:
        rows = parts.fetch(context.connection, grid, f"source_row > {header[0]} and {condition}", limits.HEAD_ROWS)
        part = parts.Part(sheet, replace(grid, table=f"(from {grid.table} where {condition})"), top + rows)
        part.header_row = header[0]
        return (reader(part, replace(context, options=these)) or _no_key(sheet, header, field)) if rows else []

    filled = {at: f"not {sql.is_missing(f'c{at}', MISSING | {'na'})}" for at in periods}
    held = [
        at for at in periods if parts.fetch(context.connection, grid, f"source_row > {header[0]} and {filled[at]}", 1)
    ]
    if not held:
        raise InputError("There is no figure under any date", "Export it again.", file=sheet.file, row=header[0])
    if field not in _KINDS and all(map(_is_year_end, periods.values())):
        columns |= {keys[at]: f"{field}_fy{day.year}" for at, day in periods.items()}
        as_of = options.as_of or max(periods[at] for at in held)
        return read_where("true", replace(options, columns=columns, as_of=as_of))
    columns |= dict.fromkeys(keys.values(), "ignore")
    deliveries = [
        delivery
        for at in held
        for delivery in read_where(filled[at], replace(options, columns=columns | {keys[at]: field}, as_of=periods[at]))
    ]
    for delivery in deliveries:
        delivery.ignored_columns = [
            name for name in delivery.ignored_columns if name not in map(header[1].__getitem__, periods)
        ]
    return [_as_one(deliveries, context)] if kind in ("prices", "navs") else deliveries


def _is_year_end(day: date) -> bool:
    return (day.month, day.day) == (12, 31)


def _kind(field: str, sheet: Sheet, options: FileOptions) -> str | None:
    """With a source, the field is one of that vendor's columns."""
    known = {
        name: _SUBJECTS[row["subject"]] for name, row in declarations.fields().items() if row["subject"] in _SUBJECTS
    }
    if options.source not in (None, "plain"):
        return None
    if field not in known | _KINDS:
        remedy = f"{suggest(field, known | _KINDS)} For a field of your own, give --kind too."
        raise InputError(f"--field cannot be {shown(field)}", remedy, file=sheet.file)
    return (known | _KINDS)[field]


def _refuse_doubts(sheet: Sheet, header: Row, periods: dict[int, date], options: FileOptions) -> None:
    row, cells = header
    days = [day for at in periods for day in dates.dates_in(cells[at])]
    if not options.date_order and any(map(dates.is_ambiguous, days)) and len(dates.proven_orders(days)) != 1:
        cause = f"{shown(next(filter(dates.is_ambiguous, days)))} could have the day or the month first"
        raise InputError(cause, dates.ORDER_REMEDY, file=sheet.file, row=row)
    first = {day: at for at, day in reversed(periods.items())}
    if again := {describing.key(at, cells): "ignore" for at, day in periods.items() if first[day] != at}:
        cause = "Several columns are of one date, so the file holds more than one measure"
        remedy = "Give the file an entry in sfdr.yml for each `field`, and map the others' columns to ignore."
        error = InputError(cause, remedy, file=sheet.file, row=row, column=next(iter(again)))
        raise error.proposing("columns", again, "the first columns are those of the field")


def _code_column(sheet: Sheet, header: Row, periods: dict[int, date], ours: str) -> dict[str, str]:
    """Terminals head their column of ISINs with Code or Type, or not at all."""
    below = [cells for row, cells in sheet.head if row > header[0]]
    if ours in map(normalise, header[1]):
        return {}
    for at, name in enumerate(header[1]):
        cells = [row[at] for row in below if at < len(row) and not is_missing(row[at])]
        if at not in periods and MEANINGS.get(fold(name)) != "name" and identifiers.are_isins(cells):
            return {describing.key(at, header[1]): ours}
    return {}


def _no_key(sheet: Sheet, header: Row, field: str) -> list[Delivery]:
    cause = f"No column says whose {field} a row gives, or in which currency"
    remedy = "Map one to isin, name, country, security_id or portfolio_id under `columns` in sfdr.yml."
    error = InputError(cause, remedy, file=sheet.file, row=header[0])
    raise error.proposing("columns", {describing.key(0, header[1]): "name"}, "that column has the names")


def _as_one(deliveries: list[Delivery], context: Context) -> Delivery:
    first, kind = deliveries[0], deliveries[0].kind
    union = " union all by name ".join(f"from {each.tables[kind]}" for each in deliveries)
    return replace(
        first,
        tables={kind: sql.materialise(context.connection, union)},
        row_count=sum(each.row_count for each in deliveries),
        mapped_columns={header: ours for each in deliveries for header, ours in each.mapped_columns.items()},
        findings=list(dict.fromkeys(finding for each in deliveries for finding in each.findings)),
    )
