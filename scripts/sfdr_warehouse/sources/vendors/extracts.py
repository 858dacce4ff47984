"""A recognised vendor's table, as one delivery for each subject that it describes."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date

from sfdr_warehouse.delivery import Delivery, Finding
from sfdr_warehouse.reading import Row, Sheet, Table, country_code, fold, sql
from sfdr_warehouse.reading.words import shown
from sfdr_warehouse.sources import scaling
from sfdr_warehouse.sources.extract import Extract, extract_cells
from sfdr_warehouse.sources.layout import Context
from sfdr_warehouse.sources.vendors import dating, refusals, suggesting, tidying
from sfdr_warehouse.sources.vendors.long_layout import OTHERS, Widened, long_header
from sfdr_warehouse.sources.vendors.mappings import Vendor, read_code_words, read_mappings, title
from sfdr_warehouse.sources.vendors.recognising import IDENTIFIERS, Header, candidates, recognise

_SUBJECTS = {"issuer": "issuers", "country": "countries", "fund": "funds"}
_NO_ROWS = "The extract has a header and no rows"
_ALWAYS = date(1900, 1, 1)  # the date of a reference file that has none: its links hold at any date


def read(sheet: Sheet, context: Context) -> list[Delivery] | None:
    vendors = read_mappings(context.connection)
    if long := long_header(sheet, context.options):
        return _read_long(sheet, long, context, vendors)
    return _read_wide(sheet, recognise(sheet, context.options, vendors), context)


def _read_long(sheet: Sheet, long: Row, context: Context, vendors: Mapping[str, Vendor]) -> list[Delivery] | None:
    table = Table(sheet, long, context.options, context.connection)
    if not sql.count(table.connection, table.rows):
        raise table.error(_NO_ROWS, "Export it again.", table.header_row)
    wide = Widened(table, candidates(sheet, context.options, vendors))
    header = recognise(wide, wide.options, vendors)
    if header is None or header.is_reference:
        raise refusals.of_long_layout(table, wide, context)
    figures = [at for subject in header.subjects for at in _figures(header, subject)]
    shared = [*header.companions(figures, "date_column"), *header.companions(figures, "quality_column")]
    wide.shared = {fold(header.labels[at]) for at in (*shared, *_keys(header, *IDENTIFIERS, "currency", "country"))}
    deliveries = _read_wide(wide, header, replace(context, options=wide.options))
    for delivery in deliveries or []:
        wide.name_others(delivery.tables[delivery.kind])
        delivery.findings += table.findings
        delivery.left_out += table.left_out
        delivery.applied |= table.applied
    return deliveries


def _read_wide(sheet: Sheet, header: Header | None, context: Context) -> list[Delivery] | None:
    if header is None or context.options.kind not in (None, *map(header.vendor.kind, header.subjects)):
        return None
    deliveries = []
    for subject in header.subjects:
        rows = header.last_row - header.row + 1
        table = Table(sheet, (header.row, header.labels), context.options, context.connection, header_rows=rows)
        table.names = header.names
        tidying.leave_out_labels(table, _keys(header, *IDENTIFIERS), header.last_row + 1)
        _keep_rows_of(subject, table, header)
        if sql.count(table.connection, table.rows):
            deliveries.append(_delivery(table, header, subject))
    if not deliveries:
        raise table.error(_NO_ROWS, "Export it again.", header.row)
    return deliveries


def _figures(header: Header, subject: str) -> list[int]:
    return [at for at, column in enumerate(header.columns) if column and subject in column.subjects]


def _keys(header: Header, *fields: str) -> list[int]:
    """The columns of these fields, the preferred one first."""
    found = [
        (column.precedences[field], at)
        for at, column in enumerate(header.columns)
        for field in fields
        if column and field in column.precedences
    ]
    return list(dict.fromkeys(at for _, at in sorted(found)))


def _keep_rows_of(subject: str, table: Table, header: Header) -> None:
    """One export can hold companies and governments. A row with no figures at all stays with the first subject."""
    if len(header.subjects) == 1:
        return

    def is_filled(*subjects: str) -> str:
        return " or ".join(f"{table.text(at)} is not null" for each in subjects for at in _figures(header, each))

    elsewhere = is_filled(*header.subjects[1:]) if subject == header.subjects[0] else "true"
    query = f"select source_row from {table.rows} where not ({is_filled(subject)}) and ({elsewhere})"
    table.leave_out([row for (row,) in table.connection.execute(query).fetchall()])


def _delivery(table: Table, header: Header, subject: str) -> Delivery:
    columns = {at: column for at, column in enumerate(header.columns) if column}
    figures = _figures(header, subject)
    others = {at for other in header.subjects for at in _figures(header, other)} - {*figures}
    identifiers = _keys(header, *IDENTIFIERS, "parent_issuer_id", "ultimate_parent_issuer_id")
    coded = [*identifiers, *_keys(header, "nace_class")]
    tidying.clean_codes(table, {at: set(columns[at].precedences) for at in coded})
    country = _country(table, header) if subject == "country" else next(iter(_keys(header, "country")), None)
    dated = _keys(header, "as_of_date")
    default = (dating.extract_date(table) or _ALWAYS) if header.is_reference else _default_date(table, dated)
    companions = header.companions(figures, "date_column")
    numbers = [at for at in figures if columns[at].types & {"number", "stock", "flow"}]
    percents = [at for at in numbers if columns[at].is_percent]
    code_words = read_code_words(table.connection)
    words = {at: {word for name in columns[at].code_lists for word in code_words[name]} for at in figures}
    qualities = header.companions(figures, "quality_column")
    unused = [at for at in range(len(header.columns)) if at not in (*columns, *companions, *qualities)]
    _warn_of_units(table, [at for at in unused if table.names[at]])
    extract = Extract(
        source=header.vendor.source,
        subject=subject,
        keys=[country] if subject == "country" and country is not None else _keys(header, *IDENTIFIERS),
        as_of=next(iter(dated), None),
        default_date=default or date.min,  # without a default, _date_from_later_columns replaces it on every row
        currency=next(iter(_keys(header, "currency")), None),
        country=country,
        isins=_keys(header, "isin"),
        leis=_keys(header, "lei"),
        numbers_or_words=numbers,
        percents=percents,
        amounts=[at for at in numbers if columns[at].is_in_row_currency],
        texts=[*identifiers, *(at for at in figures if columns[at].types == {"text"})],
        dates=[*dated, *companions],
        codes={at: code for at, code in enumerate(header.codes) if code},
        words={word for known in words.values() for word in known},
        skipped=others,
        unused=unused,
    )
    cells = extract_cells(table, extract)
    _date_from_later_columns(table, cells, dated)
    tidying.drop_placeholders(table, cells, words, keys=[*identifiers, *_keys(header, "country")])
    tidying.report_unread_dates(table, cells, companions)
    tidying.report_fractions(table, cells, percents)
    mapped = dict.fromkeys(companions, "date of another column") | {
        at: ", ".join(column.precedences)
        for at, column in columns.items()
        if at not in others and set(column.precedences) - {"ignore"}
    }
    mapped |= dict.fromkeys(qualities, "quality of another column")
    source, kind = header.vendor.source, header.vendor.kind(subject)
    layout = f"{title(source)}, {'identifiers only' if header.is_reference else _SUBJECTS[subject]}"
    delivery = table.delivery(kind, layout, source, {kind: cells}, mapped)
    _suggest_mappings(delivery, header, table.sheet)
    return delivery


def _warn_of_units(table: Table, unused: list[int]) -> None:
    """A mapping has one scale for a column, which cannot be right if the unit changes from row to row."""
    if found := scaling.varying_units(table, unused):
        header = table.key(found[0])
        message = (
            f"The column {header} gives several units, but each figure is read in the one unit of its mapping. To "
            "convert row by row, load the file as issuer_data with `columns` and `units` in sfdr.yml."
        )
        table.findings.append(Finding("unit_not_understood", "warning", message, table.header_row, header))


def _suggest_mappings(delivery: Delivery, header: Header, sheet: Sheet) -> None:
    others = sheet.unknown if isinstance(sheet, Widened) else []
    delivery.ignored_columns = [label for label in (*delivery.ignored_columns, *others) if label != OTHERS]
    unmapped = {*header.unmapped, *others}
    given = {field for column in header.columns if column for field in column.precedences}
    guesses = suggesting.suggestions([h for h in delivery.ignored_columns if h in unmapped], header.vendor, given)
    delivery.findings += suggesting.findings(guesses, delivery.source, header.row)


def _country(table: Table, header: Header) -> int:
    """The column that names the most rows' countries. Rows about anything else are reported and left out."""
    reworded = table.reworded("country")

    def unplaced(at: int) -> list[tuple[int, str | None]]:
        codes = table.translate(at, lambda text: country_code(reworded(text)))
        return table.connection.execute(f"select source_row, c{at} from {table.rows} where {codes} is null").fetchall()

    candidates = {at: unplaced(at) for at in _keys(header, "country") or _keys(header, "name")}
    column = min(candidates, key=lambda at: len(candidates[at]))
    rows = sorted(candidates[column])
    remedy = "Use an ISO code, or translate it in sfdr.yml under values: {country: {...}}."
    if len(rows) == sql.count(table.connection, table.rows):
        raise table.error(f"{shown(rows[0][1] or '')} is not a country", remedy, rows[0][0], column)
    for text, row in {text or "": row for row, text in reversed(rows)}.items():
        message = f"{shown(text)} under {table.headers[column]} is not a country, so its figures are not loaded."
        table.findings.append(Finding("unknown_country", "warning", f"{message} {remedy}", row, text or None))
    table.leave_out([row for row, _ in rows], "no country")
    return column


def _row_date(table: Table, columns: list[int]) -> str:
    return f"coalesce({', '.join([*(table.date(at, years=True) for at in columns), 'null::date'])})"


def _default_date(table: Table, columns: list[int]) -> date | None:
    """The date of the rows that give none, if there are any."""
    is_undated = f"{_row_date(table, columns)} is null"
    if not table.fetch(is_undated, limit=1):
        return None
    if day := dating.extract_date(table):
        return day
    if columns:
        table.refuse(is_undated, columns[0], "The row has no date", "Fill in the cell, or give --as-of.")
    raise dating.undated(table)


def _date_from_later_columns(table: Table, cells: str, columns: list[int]) -> None:
    """Where the preferred date column is empty, the next one goes before the extract's date."""
    if len(columns) > 1:
        days = (
            f"select source_row, {_row_date(table, columns)} as day from {table.rows} "
            f"where {_row_date(table, columns[:1])} is null and day is not null"
        )
        table.connection.execute(
            f"update {cells} set as_of_date = day from ({days}) as days where {cells}.source_row = days.source_row"
        )
