"""A sheet with several tables of holdings: one for each asset class, or one for each portfolio or date."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from sfdr_warehouse.delivery import Delivery, Finding
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Grid, Row, Sheet, Table, dates_in, fold, parts, sql
from sfdr_warehouse.reading.body import is_figure
from sfdr_warehouse.sources.holdings.class_words import class_of
from sfdr_warehouse.sources.holdings.headers import IDENTIFIERS, NAMES, Columns
from sfdr_warehouse.sources.holdings.headings import heading_in
from sfdr_warehouse.sources.holdings.title import title_of
from sfdr_warehouse.sources.layout import Context

_MOST_ROWS = 20_000  # without a figure, among which other headers are looked for
_MOST_TABLES = 500
_TITLE_ROWS = 15
_END = 2**31 - 1
_APART = "If they add up, give each an entry in sfdr.yml with `header_row`, `last_row` and `part`."


@dataclass
class _Section:
    header: Row
    columns: Columns
    title: list[Row]
    end: int = _END  # the row at which the next one starts

    @property
    def start(self) -> int:
        return (self.title[0] if self.title else self.header)[0]

    @property
    def value(self) -> int:
        return self.columns.amounts[0].column if self.columns.amounts else self.columns.at["weight"]

    @property
    def headings(self) -> list[tuple[int, str]]:
        found = [(row, heading_in([cell for cell in cells if cell])) for row, cells in self.title]
        return [(row, word) for row, word in found if word]


def is_tagged(header: Row) -> bool:
    """In a broker's statement, every row starts with the name of its table, and then Header or Data."""
    return header[1][1:2] == ["Header"]


def split(sheet: Sheet, header: Row, read_header: Callable[[list[str]], Columns], context: Context) -> list[Sheet]:
    """A sheet for each list of holdings, with its title. Tables that only continue a list are set under one header."""
    connection = context.connection
    grid = sheet.stage(connection)
    if is_tagged(header):
        is_own = f"c0 = {sql.literal(header[1][0])} and (c1 = 'Data' or source_row = {header[0]})"
        return [parts.Part.where(sheet, grid, f"{is_own} or (c0 = 'Statement' and c1 = 'Data')", connection)]
    sections = _sections(sheet, grid, header, read_header, context)
    if len(sections) == 1 or _is_complete(sections[0], grid, context):
        return [parts.Part(sheet, grid, sheet.head)]
    lists = [[sections[0]]]
    for section in sections[1:]:
        if _continues(lists[-1][0], section):
            lists[-1].append(section)
        else:
            lists.append([section])
    return [_joined(sheet, grid, each, context) for each in lists]


def _is_complete(first: _Section, grid: Grid, context: Context) -> bool:
    """Whether the first table has a grand total of 100%. What follows it is then an annex, such as the ten largest."""
    weight = first.columns.at.get("weight")
    cells = ", ".join(f"c{at}" for at in range(grid.width))
    is_grand = f"regexp_matches(concat_ws(' ', {cells}), '(?i)grand total')"
    is_whole = f"regexp_full_match(c{weight}, '(100|1)([.,]0*)? ?%?')" if weight is not None else "false"
    found = parts.fetch(context.connection, grid, f"{is_grand} and {is_whole}", 2)
    return len(found) == 1 and found[0][0] < first.end


def _sections(
    sheet: Sheet, grid: Grid, header: Row, read_header: Callable[[list[str]], Columns], context: Context
) -> list[_Section]:
    best = _Section(header, read_header(header[1]), [])
    no_figure = f"not coalesce(regexp_matches(c{best.value}, '^[^A-Za-z]*[0-9][^A-Za-z]*$'), false)"
    found = {header[0]: best}
    is_possible = f"{no_figure} and source_row > {sheet.header_row or 0}"
    for row, cells in parts.fetch(context.connection, grid, is_possible, _MOST_ROWS):
        if row != header[0] and sum(map(bool, cells)) > 1 and not any(map(is_figure, cells)):
            columns = read_header(cells)
            is_listing = columns.at.keys() & {*IDENTIFIERS, *NAMES} and columns.score() > (1 if row > header[0] else 2)
            if cells == header[1] or is_listing:
                found[row] = _Section((row, cells), columns, [])
    sections: list[_Section] = []
    previous = None
    for row, section in sorted(found.items()):
        if previous is None:
            section.title = [each for each in sheet.head if each[0] < row]
        else:
            section.title = _title_above(grid, previous, row, context)
        is_same = bool(sections) and section.header[1] == sections[-1].header[1]
        # The table itself copes with a header that comes again at a page break, or under a heading.
        if not is_same or any(not class_of(" ".join(filter(None, cells))) for _, cells in section.title):
            if sections:
                sections[-1].end = section.start
            sections.append(section)
        previous = section
        if len(sections) > _MOST_TABLES:
            raise InputError(
                f"The sheet is over the limit of {_MOST_TABLES} tables", "Export it as one.", file=sheet.file, row=row
            )
    return sections


def _title_above(grid: Grid, previous: _Section, row: int, context: Context) -> list[Row]:
    """The rows between the last line of one table and the header of the next."""
    span = f"source_row > {max(previous.header[0], row - 2 * _TITLE_ROWS)} and source_row < {row}"
    title: list[Row] = []
    for number, cells in reversed(parts.fetch(context.connection, grid, span, 2 * _TITLE_ROWS)):
        filled = [cell for cell in cells if cell]
        value = cells[previous.value] if previous.value < len(cells) else ""
        is_value = (
            re.search(r"\d", value) and not dates_in(value) and not re.search(r"[A-Za-z]{4}|^[A-Z]{2}\w{10}$", value)
        )
        has_code = len(filled) > 1 and any(re.fullmatch(r"[A-Z]{2}\w{9}\d", cell) for cell in filled[:1])
        if is_value or has_code or len(filled) > 2:
            break
        title.insert(0, (number, cells))
    return title


def _continues(first: _Section, section: _Section) -> bool:
    """Whether a table goes on with the list above it. A title that has a date, portfolio or unit starts another."""
    ours, headings = title_of(first.title), dict(section.headings)
    theirs = title_of(section.title)
    days = [{text for _, text in title.days or title.loose_days} for title in (ours, theirs)]
    if days[1] - days[0] or theirs.portfolio not in (None, ours.portfolio):
        return False
    if theirs.currency not in (None, ours.currency) or theirs.scale not in (1, ours.scale):
        return False
    return bool(headings) or not (days[1] or theirs.portfolio) or "weight" not in section.columns.at


def _keys(section: _Section) -> dict[str, int]:
    """What each column is, so that tables with other headers or another order line up."""
    meanings = {column: meaning for meaning, column in section.columns.at.items()}
    for amount in section.columns.amounts:
        key = f"value {amount.currency} {amount.scale} {amount.basis}"
        meanings |= {} if key in meanings.values() else {amount.column: key}
    return {meanings.get(at, f"header {fold(text)}"): at for at, text in enumerate(section.header[1]) if text}


def _joined(sheet: Sheet, grid: Grid, sections: list[_Section], context: Context) -> Sheet:
    connection, first = context.connection, sections[0]
    if len(sections) == 1:
        return parts.Part.where(sheet, grid, f"source_row >= {first.start} and source_row < {first.end}", connection)
    tables = []
    for section in sections:
        span = f"source_row >= {section.header[0]} and source_row < {section.end}"
        part = parts.Part.where(sheet, grid, span, connection)
        table = Table(
            part,
            section.header,
            replace(context.options, columns={}, skip_rows={}, last_row=None),
            connection,
            keep_totals=True,
        )
        if table.fetch(limit=1):
            tables.append((section, table, _keys(section)))
    if not tables:
        return parts.Part(sheet, grid, sheet.head)
    labels: dict[str, str] = {}
    origins: dict[str, int] = {}
    for section, _, keys in tables:
        for key, at in keys.items():
            labels.setdefault(key, section.header[1][at])
            origins.setdefault(key, at)
    values = [key for key in labels if key.startswith("value ")]
    selects, findings = [], []
    for section, table, keys in tables:
        if values and values[0] not in keys:
            keys[values[0]] = _stand_in(section, table, labels[values[0]])
            findings.append(f"The table at row {section.header[0]} has no values, so its face amounts stand for them.")
        cells = [
            f"{f'c{keys[key]}' if key in keys else 'null::varchar'} as c{at}, "
            f"{f'n{keys[key]}' if keys.get(key) in grid.typed else 'null::double'} as n{at}"
            for at, key in enumerate(labels)
        ]
        selects.append(f"select source_row, {', '.join(cells)} from {table.rows}")
        is_new_page = section.header[1] == first.header[1] and not section.headings
        if section is not first and not is_new_page and any(each.headings for each in sections):
            # A table without a heading is not under that of the table above.
            row, word = (section.headings or [(section.header[0], "Securities")])[-1]
            selects.append(f"select {row} as source_row, {sql.literal(word)} as c0")
    union = " union all by name ".join(selects)
    joined = sql.materialise(connection, f"select *, {len(labels)}::smallint as field_count from ({union})")
    typed = frozenset(at for at, key in enumerate(labels) if any(keys.get(key) in grid.typed for *_, keys in tables))
    whole = Grid(joined, len(labels), typed)
    top = [*first.title, (first.header[0], list(labels.values())), *parts.fetch(connection, whole, "true", 100)]
    result = parts.Part(sheet, whole, top, dict(enumerate(origins.values())))
    result.formats = sheet.formats | {"tables": "from rows " + ", ".join(str(each.header[0]) for each, *_ in tables)}
    result.warnings = findings
    return result


def _stand_in(section: _Section, table: Table, label: str) -> int:
    """Cash is worth its face amount. Any other table needs the first one's column of values."""
    is_cash = any(class_of(word) in ("cash", "money_market") for _, word in section.headings[-1:])
    if is_cash and not section.columns.amounts and "nominal" in section.columns.at:
        return section.columns.at["nominal"]
    cause = f"The sheet has a second table, without the other's column {label}"
    raise _apart(table.error(cause, _APART, section.header[0]), section.start)


def _apart(error: InputError, start: int | None) -> InputError:
    return error.proposing("last_row", start - 1, "only what stands above that table is wanted") if start else error


def without_repeats(deliveries: list[Delivery], context: Context) -> list[Delivery]:
    """Of two lists for one portfolio and date, the second shows the same money again, as through a held fund."""
    kept: dict[frozenset[tuple[object, ...]], tuple[Delivery, float]] = {}
    for delivery in deliveries:
        query = f"""select portfolio_id, as_of_date, sum(coalesce(market_value, weight))
            from {delivery.tables["holdings"]} group by all"""
        sums = context.connection.execute(query).fetchall()
        subjects, total = frozenset(row[:2] for row in sums), sum(row[2] for row in sums)
        clash = next((earlier for key, earlier in kept.items() if key & subjects), None)
        if clash is None:
            kept[subjects] = delivery, total
        elif abs(total - clash[1]) <= 0.02 * abs(clash[1]):
            message = "A second table for the same portfolio and date has the same total, and is not loaded."
            clash[0].findings.append(Finding("second_table_left_out", "warning", message, delivery.header_row))
        else:
            cause = "The sheet has a second table for the same portfolio and date"
            error = InputError(cause, _APART, file=delivery.source_file, row=delivery.header_row)
            raise _apart(error, delivery.header_row)
    return [delivery for delivery, _ in kept.values()]


def refuse_overlap(delivery: Delivery, context: Context) -> None:
    """Tables under one title must not list the same lines, as one of the ten largest does."""
    if "tables" not in delivery.formats:
        return
    starts = re.findall(r"\d+", delivery.formats["tables"])
    query = f"""
        with lines as (
            select *, len(list_filter([{", ".join(starts)}], lambda start: start < source_row)) as place
            from {delivery.tables["holdings"]} where coalesce(asset_class, '') not in ('cash', 'derivative')
        ), marked as (
            select place, source_row, count(distinct place) over (
                partition by portfolio_id, as_of_date, coalesce(lower(name), security_id), market_value, weight
            ) > 1 as is_repeat from lines
        )
        select max(place) filter (share > 0)
        from (select place, avg(is_repeat::integer) as share from marked group by place)
        having max(share) > 0.5"""
    for (place,) in context.connection.execute(query).fetchall():
        cause = "The sheet has a second table that repeats lines of another table"
        row, remedy = int(starts[place - 1]), "Say where the one to read is, with --header-row and --last-row."
        raise _apart(InputError(cause, remedy, file=delivery.source_file, row=row), row)
