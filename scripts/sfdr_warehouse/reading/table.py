"""The rows under a header, held in DuckDB, with SQL expressions that read their columns."""

import copy
import datetime
from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from itertools import combinations

from duckdb import DuckDBPyConnection

from sfdr_warehouse.delivery import Delivery, FileOptions, Finding, LeftOut
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import body, dates, describing, sql
from sfdr_warehouse.reading.countries import country_code, is_region
from sfdr_warehouse.reading.currencies import currency_code
from sfdr_warehouse.reading.describing import renamed
from sfdr_warehouse.reading.sheet import Row, Sheet
from sfdr_warehouse.reading.words import fold, is_missing, normalise, shown, suggest

_TAIL_ROWS = 300
_LISTED_ROWS = 10


class Table:
    """Columns are addressed by position. `self.rows` is the relation that every expression refers to."""

    def __init__(
        self,
        sheet: Sheet,
        header: Row,
        options: FileOptions,
        connection: DuckDBPyConnection,
        *,
        header_rows: int = 1,
        keep_totals: bool = False,
        checks_widths: bool = True,
    ) -> None:
        """Without `checks_widths`, the caller runs `check_widths` once it has left out what is no data."""
        self.sheet, self.options, self.connection = sheet, options, connection
        self.header_row, self.headers = header
        self._fields = len(self.headers)
        self.names = [normalise(name) for name in renamed(self.headers, options)]
        self.formats = dict(sheet.formats)
        self.findings = [Finding("assumed_encoding", "info", doubt) for doubt in sheet.doubts]
        self.findings += [Finding("assumed_values", "warning", warning) for warning in sheet.warnings]
        self.left_out: list[LeftOut] = []
        self.applied: set[str] = set()
        self.grid = sheet.stage(connection)
        self._width = self.grid.width  # before any column is added
        self._distinct: dict[str, dict[str, int]] = {}
        self._last_header_row = self.header_row + header_rows - 1
        filled = " or ".join(f"c{at} is not null" for at in range(self.grid.width))
        labels = [f"c{at} is not distinct from {sql.literal(text)}" for at, text in enumerate(self.headers) if text]
        # A header comes again at page breaks, and where files were joined.
        is_data = f"({filled}) and not ({' and '.join(labels[:8])}) and not {body.is_rule_sql(self.grid.width)}"
        self._conditions = [f"source_row > {self._last_header_row}"]
        others = connection.execute(f"select source_row from {self.rows} where not ({is_data}) limit 50").fetchall()
        if others:
            self._count(f"({filled}) and not ({is_data})", "only dashes, or the header again")
        if len(others) < 50:  # every later query is quicker with a list than with the test
            self.leave_out([row for (row,) in others])
        else:
            self._conditions.append(is_data)
        self._apply_options()
        self.footer = self._leave_out_footer(with_totals=not keep_totals) + sheet.beneath()
        if checks_widths:
            self.check_widths()

    @property
    def rows(self) -> str:
        return f"(from {self.grid.table} where {' and '.join(self._conditions)})"

    def leave_out(self, rows: Collection[int], reason: str = "", *, is_routine: bool = True) -> None:
        """With a reason, the delivery says that they are left out."""
        if rows:
            self._conditions.append(f"not {sql.one_of('source_row', rows)}")
            self._distinct.clear()
        if rows and reason:
            self.left_out.append(LeftOut(reason, len(rows), tuple(sorted(rows)[:_LISTED_ROWS]), is_routine))

    def leave_out_where(self, condition: str, reason: str, *, is_routine: bool = True) -> None:
        if self._count(condition, reason, is_routine=is_routine):
            self._conditions.append(f"not coalesce({condition}, false)")
            self._distinct.clear()

    def _count(self, condition: str, reason: str, *, is_routine: bool = True) -> int:
        query = f"select count(*), min(source_row, {_LISTED_ROWS}) from {self.rows} where {condition}"
        [(count, rows)] = self.connection.execute(query).fetchall()
        if count:
            self.left_out.append(LeftOut(reason, count, tuple(rows), is_routine))
        return int(count)

    def draft(self) -> "Table":
        """A copy on which a reading can be tried."""
        twin = copy.copy(self)
        vars(twin).update(
            {key: value.copy() for key, value in vars(self).items() if isinstance(value, list | dict | set)}
        )
        return twin

    def add_column(self, header: str, cells: str) -> int:
        """Put a column made by SQL after the file's, and give its position."""
        at = max(self.grid.width, len(self.headers))
        padding = "".join(f"null::varchar as c{spare}, " for spare in range(self.grid.width, at))
        self.grid = replace(
            self.grid, table=f"(select *, {padding}{cells} as c{at} from {self.grid.table})", width=at + 1
        )
        blanks = [""] * (at - len(self.headers))
        self.headers, self.names = [*self.headers, *blanks, header], [*self.names, *blanks, normalise(header)]
        return at

    def rewrite(self, cells: dict[int, str]) -> None:
        """From now on read these columns as the SQL given for each."""
        if cells:
            changed = ", ".join(f"{cell} as c{at}" for at, cell in cells.items())
            self.grid = replace(self.grid, table=f"(select * replace ({changed}) from {self.grid.table})")
            self._distinct.clear()

    def fetch(self, condition: str = "true", limit: int | None = None) -> list[Row]:
        """The first rows that meet a condition, as Python text."""
        cells = ", ".join(f"c{at}" for at in range(self.grid.width))
        query = f"select source_row, field_count, {cells} from {self.rows} where {condition} order by source_row"
        found = self.connection.execute(query + (f" limit {limit}" if limit else "")).fetchall()
        added = len(self.headers) * (len(self.headers) > self._fields)
        return [(number, [cell or "" for cell in row[: max(fields, added)]]) for number, fields, *row in found]

    def find(self, *names: str) -> int | None:
        """The position of the first of these normalised headers that the table has."""
        return next((self.names.index(name) for name in names if name in self.names), None)

    def error(self, cause: str, remedy: str, row: int | None = None, column: int | None = None) -> InputError:
        """A fault in a row of the body comes with the option that would leave the row out."""
        header = None if column is None else self.headers[column] or str(column + 1)
        error = InputError(cause, remedy, file=self.sheet.file, row=row, column=header)
        return self.propose_leaving_out(error, f"source_row = {row}") if row and row > self._last_header_row else error

    def propose_leaving_out(self, error: InputError, condition: str) -> InputError:
        faulty = self.fetch(condition, limit=_LISTED_ROWS)
        sound = f"{self.rows} where not coalesce({condition}, false)"
        if not faulty or not sql.count(self.connection, sound):
            error.proposals = ()
            return error
        first = faulty[0][0]
        query = f"select max(source_row) from {self.rows} where source_row < {first}"
        [(before,)] = self.connection.execute(query).fetchall()
        around = self.fetch(f"source_row >= {before or first}", limit=2 * _LISTED_ROWS)
        if before and len(around) < 2 * _LISTED_ROWS and body.ends_at(around):
            return error.instead("last_row", before, f"the table ends at row {before}")
        if patterns := describing.patterns_for(faulty, self.headers[: self._fields], self._matches):
            rows = f"row {first} is" if len(faulty) == 1 else f"rows {', '.join(str(row) for row, _ in faulty)} are"
            return error.instead("skip_rows", patterns, f"{rows} no part of the table")
        return error

    def _matches(self, column: int, pattern: str) -> int:
        return sql.count(self.connection, f"{self.rows} where {describing.matches_sql(column, [pattern])}")

    def position(self, header: str, option: str) -> int:
        """The column that an option names."""
        if (at := describing.position(header, self.headers, self.options)) is None:
            remedy = suggest(header, filter(None, self.headers))
            raise self.error(f"`{option}` names {shown(header)}, which the header lacks", remedy, self.header_row)
        return at

    def key(self, column: int) -> str:
        """What an option calls a column."""
        return describing.key(column, self.headers)

    def refuse(self, condition: str, column: int | None, cause: str, remedy: str) -> None:
        """Raise for the first row that meets the condition. `{}` in the cause stands for the cell."""
        cell = "''" if column is None else f"coalesce(c{column}, '')"
        query = f"select source_row, {cell} from {self.rows} where {condition} order by source_row limit 1"
        for row, text in self.connection.execute(query).fetchall():
            raise self.propose_leaving_out(self.error(cause.replace("{}", shown(text)), remedy, row, column), condition)

    def distinct(self, expression: str) -> dict[str, int]:
        """Each value of a text expression with the first row that has it, in the order of the file."""
        if expression not in self._distinct:
            query = f"select {expression} as v, min(source_row) from {self.rows} group by v having v is not null"
            self._distinct[expression] = dict(self.connection.execute(f"{query} order by 2").fetchall())
        return self._distinct[expression]

    def text(self, column: int) -> str:
        """SQL for a cell, null where it has a mark for "missing"."""
        if (seen := self._distinct.get(f"c{column}")) is not None and not any(map(is_missing, seen)):
            return f"c{column}"
        return f"case when not {sql.is_missing(f'c{column}')} then c{column} end"

    def translate(self, column: int, meaning: Callable[[str], sql.Value], kind: str = "varchar") -> str:
        """SQL for `meaning` of each cell. Python sees each distinct cell once; an InputError gets its place added."""
        mapping = {}
        for text, row in self.distinct(f"c{column}").items():
            try:
                mapping[text] = meaning(text)
            except InputError as error:
                raise self.error(error.cause, error.remedy, row, column) from None
        if all(text == value for text, value in mapping.items()):
            return f"(c{column}::{kind})"
        return sql.translation(self.connection, f"c{column}", mapping, kind)

    def reworded(self, name: str) -> Callable[[str], str]:
        """What the `values` option makes of a cell in our column of that name."""
        words = {
            str(theirs).strip().casefold(): "" if ours is None else str(ours)
            for column, pairs in self.options.values.items()
            if fold(column) == fold(name)
            for theirs, ours in pairs.items()
        }
        return lambda text: words.get(text.casefold(), text)

    def date(self, column: int, *, years: bool = False, strict: bool = True) -> str:
        """SQL for a column of dates. A cell that is no date is refused if `strict`, and else null."""
        return self.translate(column, self.date_reader(column, years=years, strict=strict), "date")

    def date_reader(
        self, column: int, *, years: bool = False, strict: bool = True
    ) -> Callable[[str], datetime.date | None]:
        order = self._date_order(column)

        def read(text: str) -> datetime.date | None:
            day = dates.parse_date(text, order, years=years)
            if day is None and strict and not is_missing(text) and text.upper() != "NA":
                under = f" with --date-order {order}" if dates.proven_orders([text]) else ""
                raise InputError(f"{shown(text)} is not a date{under}", "Write it as 2024-12-31.")
            return day

        return read

    def _date_order(self, column: int) -> str:
        cells = self.distinct(f"c{column}")
        proof = dates.proven_orders(cells)
        if not self.options.date_order and len(proof) == 2:
            cause = f"The column has the day first in {shown(proof['dmy'])} and second in {shown(proof['mdy'])}"
            raise self.error(cause, "Write all dates one way.", max(cells[text] for text in proof.values()), column)
        unsure = next(filter(dates.is_ambiguous, cells), None)
        if not proof and not unsure:
            return "dmy"
        if not proof and not self.options.date_order:
            proof = dates.proven_orders(day for _, row in self.sheet.head for c in row for day in dates.dates_in(c))
            if unsure and len(proof) != 1:
                cause = f"{shown(unsure)} could have the day or the month first"
                raise self.error(cause, dates.ORDER_REMEDY, cells[unsure], column)
        self.formats["date order"] = self.options.date_order or next(iter(proof))
        return self.formats["date order"]

    def country(self, column: int, *, strict: bool, needed_where: str = "false") -> str:
        """SQL for ISO alpha-3 codes. An unknown name is refused if `strict` or where needed, and is else null."""
        reworded = self.reworded("country")
        remedy = "Use an ISO code, or translate it in sfdr.yml under values: {country: {...}}."
        rows = self.distinct(f"c{column}")
        unknown: list[str] = []

        def read(text: str) -> str | None:
            code = None if is_missing(reworded(text)) else country_code(reworded(text))
            if code is None and not is_missing(reworded(text)):
                if strict:
                    raise InputError(f"{shown(text)} is not a country", remedy)
                unknown.append(text)
            return code

        codes = self.translate(column, read)
        if unknown:
            is_needed = f"{sql.one_of(f'c{column}', unknown)} and {needed_where}"
            self.refuse(is_needed, column, "{} is not a country, and this row needs one", remedy)
        for text in [text for text in unknown if not is_region(text)][:20]:
            message = f"{shown(text)} is not a country, so it is left blank. {remedy}"
            self.findings.append(Finding("unknown_country", "info", message, rows[text], text))
        return codes

    def currency(self, column: int) -> str:
        """SQL for ISO currency codes."""
        reworded = self.reworded("currency")

        def read(text: str) -> str | None:
            code = currency_code(reworded(text))
            if code is None and not is_missing(reworded(text)):
                remedy = "Use an ISO code such as EUR, with amounts in whole units and not in pence or cents."
                raise InputError(f"{shown(text)} is not a currency", remedy)
            return code

        return self.translate(column, read)

    def delivery(self, kind: str, layout: str, source: str, tables: dict[str, str], mapped: dict[int, str]) -> Delivery:
        """The delivery of these raw tables. `mapped` says what each used column was read as."""
        return Delivery(
            kind=kind,
            layout=layout,
            source=source,
            source_file=self.sheet.file,
            tables=tables,
            row_count=sql.count(self.connection, self.rows),
            header_row=self.header_row,
            mapped_columns={self.headers[at] or self.key(at): name for at, name in sorted(mapped.items())},
            ignored_columns=[header for at, header in enumerate(self.headers) if header and at not in mapped],
            formats=self.formats,
            findings=self.findings,
            left_out=self.left_out,
            applied=self.applied,
        )

    def check_options(self, known: Collection[str]) -> None:
        """Refuse `columns` and `values` that name a column which the layout does not have."""
        for name in (*self.options.columns.values(), *self.options.values):
            if fold(name) not in {"ignore", "unit", *map(fold, known)}:
                cause = f"`columns` or `values` names {shown(name)}, which is not a column of this layout"
                raise self.error(cause, suggest(name, dict.fromkeys(known)))

    def refuse_repeats(self, columns: Collection[int]) -> None:
        """Refuse columns that have one header and different cells."""
        for first, second in combinations(sorted({*columns}), 2):
            if fold(self.names[first]) == fold(self.names[second]) != "ignore":
                cause = f"Columns {first + 1} and {second + 1} have the same header and different cells"
                for row, _ in self.fetch(f"c{first} is distinct from c{second}", limit=1):
                    error = self.error(cause, "Map one of them to ignore under `columns`.", row, second)
                    raise error.instead(
                        "columns", {self.key(second): "ignore"}, f"column {first + 1} is the one to read"
                    )

    def _apply_options(self) -> None:
        options = self.options
        for header in options.columns:
            self.position(header, "columns")
        for header, patterns in options.skip_rows.items():
            self.applied.add("skip_rows")
            condition = describing.matches_sql(self.position(header, "skip_rows"), patterns)
            reason = f"by skip_rows, as {header} is {' or '.join(map(shown, patterns))}"
            self.leave_out_where(condition, reason, is_routine=False)
        if below := self.sheet.beneath():
            self.formats["last row"] = f"{options.last_row}, and nothing is loaded from row {below[0][0]} on"
            # A later edition of a file may be longer than the one that the option was written for.
            if below[0][0] - 1 == options.last_row and body.are_alike(
                [*self.fetch(f"source_row = {options.last_row}"), below[0]]
            ):
                message = f"Row {below[0][0]} looks like the row above it, but is past --last-row and is not loaded."
                self.findings.append(Finding("rows_past_the_last", "warning", message, below[0][0]))

    def _leave_out_footer(self, *, with_totals: bool) -> list[Row]:
        query = f"select source_row from {self.rows} order by source_row desc limit {_TAIL_ROWS + 1}"
        last = [row for (row,) in self.connection.execute(query).fetchall()]
        before = last[-1] if len(last) > _TAIL_ROWS else self._last_header_row
        width = max(at for at, header in enumerate(self.headers) if header) + 1
        notes = body.footer(self.fetch(f"source_row > {before}"), width, before, with_totals=with_totals)
        if notes:
            self.leave_out_where(f"source_row >= {notes[0][0]}", "the footer")
            row, start = notes[0][0], shown(next(filter(None, notes[0][1])))
            self.formats["footer"] = f"from row {row}: {start}"
            if row - 1 in last:  # no empty row sets it apart from the data
                message = f"The rows from {start} on were taken for a footer, and not loaded."
                self.findings.append(Finding("footer_left_out", "info", message, row))
        return notes

    def check_widths(self) -> None:
        """A row with more or fewer fields than the rest has cells under the wrong headers, or is cut off."""
        if not self.sheet.separator:
            return
        named = max(at for at, header in enumerate(self.headers[: self._fields]) if header) + 1
        beyond = " or ".join(f"c{at} is not null" for at in range(self._fields, self._width)) or "false"
        query = f"select field_count, count(*), min(source_row), bool_or({beyond}) from {self.rows} group by 1"
        widths = self.connection.execute(f"{query} order by 2 desc, 3").fetchall()
        faulty = [w for w in widths if w[3] or w[0] < named or (w[0] > self._fields and w[0] != widths[0][0])]
        if not faulty:
            return
        fields, _, row, _ = min(faulty, key=lambda width: width[2])
        if all(width[0] < named for width in faulty) and self._omits_empty_endings(widths, named):
            message = f"Rows end before the header's last column, {self.headers[named - 1]}; the rest is read as empty."
            self.findings.append(Finding("short_rows", "info", message, row))
            return
        remedy = (
            "Put quotation marks around cells that contain the separator."
            if fields > named
            else "Complete the row, or export the file again if it is cut off."
        )
        raise self.error(f"The row has {fields} fields and the header has {named}", remedy, row)

    def _omits_empty_endings(self, widths: Sequence[tuple[int, ...]], named: int) -> bool:
        """Some programs write no separators for the empty cells that end a row. Then no row ends in an empty cell."""
        if sum(rows for fields, rows, *_ in widths if fields < named) < 2:
            return False
        ends_empty = " or ".join(f"(field_count = {fields} and c{fields - 1} is null)" for fields, *_ in widths)
        return not self.fetch(ends_empty, limit=1)
