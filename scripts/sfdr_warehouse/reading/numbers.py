"""Numbers as people write them. The decimal mark is settled for a whole column, from its cells and its neighbours."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from functools import cache

from duckdb import DuckDBPyConnection

from sfdr_warehouse.reading import currencies
from sfdr_warehouse.reading.limits import PHRASE
from sfdr_warehouse.reading.sql import is_missing, literal, one_of
from sfdr_warehouse.reading.words import MISSING

POINT, COMMA = ".", ","
DOTS = "dots"  # 16.098.027.00: the last dot is the decimal mark, and the others group thousands
DECIMAL_REMEDY = "Give --decimal . or --decimal , to say which is the decimal mark."

# These patterns are read by both Python and DuckDB.
_GAP = "[ \xa0\u2009\u202f]"
_MINUS = "[-−–]"
_EXPONENT = "(?:[eE][-+]?[0-9]{1,3})?"
_DIGITS = f"[.,]?[0-9](?:[0-9.,'’]|{_GAP}[0-9])*{_EXPONENT}"
_NEGATIVE = f"[(]|(?:^|[^eE]){_MINUS}"


def _body(style: str) -> str:
    if style == DOTS:
        return r"(?:[1-9][0-9]{0,2}(?:\.[0-9]{3})*|0)\.[0-9]{2}"
    mark, group = (r"\.", ",") if style == POINT else (",", r"\.")
    grouped = "|".join(f"[1-9][0-9]{{0,2}}(?:{gap}[0-9]{{3}})+" for gap in (group, _GAP, "['’]"))
    lakhs = "|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}" if style == POINT else ""
    return f"(?:(?:{grouped}{lakhs})(?:{mark}[0-9]+)?|(?:[0-9]+(?:{mark}[0-9]*)?|{mark}[0-9]+){_EXPONENT})"


def _any_of(marks: Iterable[str]) -> str:
    """A pattern for currency codes and signs, the longest first."""
    ordered = sorted(marks, key=lambda mark: (-len(mark), mark))
    return "|".join(mark.replace("$", "[$]") + (r"\.?" if mark in ("kr", "Fr") else "") for mark in ordered)


_MARK = f"[A-Z]{{3}}|{_any_of(currencies.SIGNS)}"


def _known(marks: Iterable[str]) -> frozenset[str]:
    return frozenset(mark.rstrip(".") for mark in marks if mark and currencies.meanings(mark))


@cache
def pattern(style: str, marks: frozenset[str]) -> str:
    """A whole cell: the digits, at most one sign, and perhaps a percent sign or one of these currency marks."""
    before = f"(?:(?:{_any_of(marks)}){_GAP}*)?" if marks else ""
    after = f"(?:{_GAP}*(?:{_any_of({'%', *marks})}))?"
    body, sign = _body(style), f"(?:[+]|{_MINUS}){_GAP}*"
    forms = [
        f"(?:{sign})?{before}{body}{after}",
        f"{before}{sign}{body}{after}",
        f"{before}{body}{_MINUS}{after}",
        f"{before}[(]{_GAP}*{before}{body}{after}{_GAP}*[)]{after}",
    ]
    return f"'?(?:{'|'.join(forms)})"


def parse_number(text: str, style: str = POINT) -> float | None:
    """One cell in a known style, or None. A percent sign divides by 100."""
    digits = len(text) <= PHRASE and re.search(_DIGITS, re.sub(r"(kr|Fr)\.", "", text))
    if not digits or not re.fullmatch(pattern(style, _known(re.findall(_MARK, text))), text):
        return None
    bare = re.sub(f"[^0-9eE+{'' if style == DOTS else style}-]", "", digits[0]).replace(",", ".")
    value = float(bare) / (100 if style == DOTS else 1) / (100 if "%" in text else 1)
    return -value if re.search(_NEGATIVE, text) else value


def proven_styles(texts: Iterable[str]) -> set[str]:
    """The decimal marks that some of these cells can only be read with."""
    proven = set()
    for text in texts:
        if len(text) < 40 and ("." in text or "," in text) and re.search("[0-9]", text):
            possible = [style for style in (POINT, COMMA) if parse_number(text, style) is not None]
            proven |= set(possible) if len(possible) == 1 else set()
    return proven


def value_sql(cell: str, style: str, marks: Collection[str], *, is_plain: bool, percent: float = 100) -> str:
    """`parse_number` in SQL. `is_plain` promises that every number is bare digits with at most a minus and a point."""
    plain = f"case when regexp_full_match({cell}, '-?[0-9]+([.][0-9]+)?') then try_cast({cell} as double) end"
    if is_plain and style == POINT:
        return plain
    digits = f"regexp_extract(replace(replace({cell}, 'kr.', ''), 'Fr.', ''), {literal(_DIGITS)})"
    bare = f"regexp_replace({digits}, '[^0-9eE+{'' if style == DOTS else style}-]', '', 'g')"
    simple = "[0-9]+" if style == DOTS else f"-?[0-9]+([{style}][0-9]+)?"
    return (
        f"case when regexp_full_match({cell}, '{simple}') then try_cast(replace({cell}, ',', '.') as double) "
        f"when regexp_full_match({cell}, {literal(pattern(style, frozenset(marks)))}) "
        f"then try_cast(replace({bare}, ',', '.') as double) / {100 if style == DOTS else 1} "
        f"/ (case when contains({cell}, '%') then {percent} else 1 end) "
        f"* (case when regexp_matches({cell}, '{_NEGATIVE}') then -1 else 1 end) end"
    )


@dataclass
class Survey:
    """What the cells of one column look like: for each shape, the first row and its text."""

    shapes: dict[str, tuple[int, str]] = field(default_factory=dict)
    currency_marks: set[str] = field(default_factory=set)
    has_percent: bool = False
    is_plain: bool = True

    @property
    def proven(self) -> set[str]:
        return {DOTS} if DOTS in self.shapes and COMMA not in self.shapes else {POINT, COMMA} & set(self.shapes)

    def first(self, *shapes: str) -> tuple[int, str] | None:
        return min((self.shapes[shape] for shape in shapes if shape in self.shapes), default=None)

    def misfit(self, style: str) -> tuple[int, str] | None:
        """The first number that is not written in the style."""
        others = {POINT: (COMMA, DOTS), COMMA: (POINT, DOTS), DOTS: (COMMA, "either.", "either,")}
        return self.first(*others[style])


def survey(connection: DuckDBPyConnection, cells: str, columns: Collection[int]) -> dict[int, Survey]:
    """Survey a relation of (position, source_row, cell).

    The shapes are POINT, COMMA and DOTS where only that style fits; `either.` and `either,` for 1.234 and 1,234;
    `long` for 12345 (Spanish leaves 1234 ungrouped); `whole` for other whole numbers; `missing`; and `text`.
    """
    found: dict[int, Survey] = defaultdict(Survey)
    quick = f"""
        case when regexp_full_match(cell, '-?[0-9]+([.][0-9]+)?') then
            case when not contains(cell, '.') then case when strlen(cell) > 4 + prefix(cell, '-')::integer
                then 'long' else 'whole' end
            when strlen(cell) - strpos(cell, '.') = 3 and regexp_full_match(cell, '-?[1-9][0-9]{{0,2}}[.].*')
                then 'either.' else '.' end
        when {is_missing("cell", MISSING | {"na"})} then 'missing'
        when regexp_matches(cell, '[0-9]') then 'unsure' else 'text' end"""
    firsts = "min(source_row), arg_min(cell, source_row)"
    mark_sql = f"regexp_extract(cell, {literal(_MARK)})"
    query = f"""select position, {quick} as shape, case when shape = 'unsure' then {mark_sql} end, {firsts}
        from {cells} where cell is not null group by all"""
    seen = connection.execute(query).fetchall()
    for at, shape, _, row, text in seen:
        found[at].shapes[shape] = (row, text)
    marks = _known(mark for _, _, mark, _, _ in seen)
    unsure = [at for at in found if found[at].shapes.pop("unsure", None)]
    if unsure:
        patterns = (literal(pattern(style, marks)) for style in (POINT, COMMA, DOTS))
        point, comma, dots = (f"regexp_full_match(cell, {each})" for each in patterns)
        query = f"""
            select position,
                case when {point} then case when not {comma} then '.' when contains(cell, ',') then 'either,'
                    when regexp_matches(cell, '[0-9][.]') then 'either.' else 'whole' end
                when {comma} then ',' when {dots} then '{DOTS}' else 'text' end as shape,
                case when shape <> 'text' then {mark_sql} end, contains(cell, '%'),
                {firsts}
            from {cells}
            where {one_of("position", unsure)} and regexp_matches(cell, '[0-9]')
                and not regexp_full_match(cell, '-?[0-9]+([.][0-9]+)?')
            group by all"""
        for at, shape, mark, has_percent, row, text in connection.execute(query).fetchall():
            column = found[at]
            column.shapes[shape] = min(column.shapes.get(shape, (row, text)), (row, text))
            if shape != "text":
                column.is_plain = False
                column.has_percent |= has_percent
                column.currency_marks |= _known([mark])
    return {at: found[at] for at in columns}
