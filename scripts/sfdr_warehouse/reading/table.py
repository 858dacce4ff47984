"""The rows under a header, held in DuckDB, with SQL expressions that read their columns."""

import datetime
from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from itertools import combinations

from duckdb import DuckDBPyConnection

from sfdr_warehouse.delivery import Delivery, FileOptions, Finding
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import body, dates, sql
from sfdr_warehouse.reading.countries import country_code, is_region
from sfdr_warehouse.reading.currencies import currency_code
from sfdr_warehouse.reading.sheet import Row, Sheet
from sfdr_warehouse.reading.words import MISSING, fold, is_missing, normalise, shown, suggest

_TAIL_ROWS = 300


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
    ) -> None:
        self.sheet, self.options, self.connection = sheet, options, connection
        self.header_row, self.headers = header
        self.names = [normalise(name) for name in renamed(self.headers, options)]
        self.formats = dict(sheet.formats)
        self.findings = [Finding("assumed_encoding", "info", doubt) for doubt in sheet.doubts]
        self.findings += [Finding("assumed_values", "warning", warning) for warning in sheet.warnings]
        self.grid = sheet.stage(connection)
        self._distinct: dict[str, dict[str, int]] = {}
        self._last_header_row = self.header_row + header_rows - 1
        filled = " or ".join(f"c{at} is not null" for at in range(self.grid.width))
        labels = [f"c{at} is not distinct from {sql.literal(text)}" for at, text in enumerate(self.headers) if text]
        # A header comes again at page breaks, and where files were joined.
        is_data = f"({filled}) and not ({' and '.join(labels[:8])}) and not {body.is_rule_sql(self.grid.width)}"
        self._conditions = [f"source_row > {self._last_header_row}"]
        others = connection.execute(f"select source_row from {self.rows} where not ({is_data}) limit 50").fetchall()
        if len(others) < 50:  # every later query is quicker with a list than with the test
            self.leave_out([row for (row,) in others])
        else:
            self._conditions.append(is_data)
        self._check_renames()
        self.footer = self._leave_out_footer(with_totals=not keep_totals)
        if sheet.separator:
            self._check_widths()

    @property
    def rows(self) -> str:
        return f"(from {self.grid.table} where {' and '.join(self._conditions)})"

    def leave_out(self, rows: Collection[int]) -> None:
        if rows:
            self._conditions.append(f"not {sql.one_of('source_row', rows)}")
            self._distinct.clear()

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
        return [(number, [cell or "" for cell in row[:fields]]) for number, fields, *row in found]

    def find(self, *names: str) -> int | None:
        """The position of the first of these normalised headers that the table has."""
        return next((self.names.index(name) for name in names if name in self.names), None)

    def error(self, cause: str, remedy: str, row: int | None = None, column: int | None = None) -> InputError:
        header = None if column is None else self.headers[column] or str(column + 1)
        return InputError(cause, remedy, file=self.sheet.file, row=row, column=header)

    def refuse(self, condition: str, column: int | None, cause: str, remedy: str) -> None:
        """Raise for the first row that meets the condition. `{}` in the cause stands for the cell."""
        cell = "''" if column is None else f"coalesce(c{column}, '')"
        query = f"select source_row, {cell} from {self.rows} where {condition} order by source_row limit 1"
        for row, text in self.connection.execute(query).fetchall():
            raise self.error(cause.replace("{}", shown(text)), remedy, row, column)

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
        return f"case when strlen(c{column}) > 8 or not {sql.one_of(f'lower(c{column})', MISSING)} then c{column} end"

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
            mapped_columns={self.headers[at]: name for at, name in sorted(mapped.items())},
            ignored_columns=[header for at, header in enumerate(self.headers) if header and at not in mapped],
            formats=self.formats,
            findings=self.findings,
        )

    def check_options(self, known: Collection[str]) -> None:
        """Refuse `columns` and `values` that name a column which the layout does not have."""
        for name in (*self.options.columns.values(), *self.options.values):
            if fold(name) not in {"ignore", *map(fold, known)}:
                cause = f"`columns` or `values` names {shown(name)}, which is not a column of this layout"
                raise self.error(cause, suggest(name, dict.fromkeys(known)))

    def refuse_repeats(self, columns: Collection[int]) -> None:
        """Refuse columns that have one header and different cells."""
        for first, second in combinations(sorted({*columns}), 2):
            if fold(self.names[first]) == fold(self.names[second]):
                cause = f"Columns {first + 1} and {second + 1} have the same header and different cells"
                self.refuse(f"c{first} is distinct from c{second}", second, cause, "Rename or remove one of them.")

    def _check_renames(self) -> None:
        present = {fold(header) for header in self.headers}
        for header in self.options.columns:
            if fold(header) not in present:
                remedy = suggest(header, filter(None, self.headers))
                raise self.error(f"`columns` names {shown(header)}, which the header lacks", remedy, self.header_row)

    def _leave_out_footer(self, *, with_totals: bool) -> list[Row]:
        query = f"select source_row from {self.rows} order by source_row desc limit {_TAIL_ROWS + 1}"
        last = [row for (row,) in self.connection.execute(query).fetchall()]
        before = last[-1] if len(last) > _TAIL_ROWS else self._last_header_row
        width = max(at for at, header in enumerate(self.headers) if header) + 1
        notes = body.footer(self.fetch(f"source_row > {before}"), width, before, with_totals=with_totals)
        if notes:
            self._conditions.append(f"source_row < {notes[0][0]}")
            row, start = notes[0][0], shown(next(filter(None, notes[0][1])))
            self.formats["footer"] = f"from row {row}: {start}"
            if row - 1 in last:  # no empty row sets it apart from the data
                message = f"The rows from {start} on were taken for a footer, and not loaded."
                self.findings.append(Finding("footer_left_out", "info", message, row))
        return notes

    def _check_widths(self) -> None:
        """A row with more or fewer fields than the rest has cells under the wrong headers, or is cut off."""
        named = max(at for at, header in enumerate(self.headers) if header) + 1
        beyond = " or ".join(f"c{at} is not null" for at in range(len(self.headers), self.grid.width)) or "false"
        query = f"select field_count, count(*), min(source_row), bool_or({beyond}) from {self.rows} group by 1"
        widths = self.connection.execute(f"{query} order by 2 desc, 3").fetchall()
        faulty = [w for w in widths if w[3] or w[0] < named or (w[0] > len(self.headers) and w[0] != widths[0][0])]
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


def renamed(headers: list[str], options: FileOptions) -> list[str]:
    """The headers after the `columns` option."""
    if not options.columns:
        return headers
    names = {fold(theirs): ours for theirs, ours in options.columns.items()}
    return [names.get(fold(header), header) for header in headers]
