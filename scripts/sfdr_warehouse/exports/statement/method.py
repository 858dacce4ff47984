"""The section on method and data quality, which says once what holds for every row."""

from sfdr_warehouse.exports.documents.model import Band, Block, Cell, Column, Figure, Heading, Paragraph, Span, Table
from sfdr_warehouse.exports.statement.reading import Statement
from sfdr_warehouse.formatting import is_applicable
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.project import seed

_OWN_LAST = ("eet", "plain")
_ALWAYS = ("eligible_share", "coverage_share")
_IF_ANY = (
    *("reported_share", "estimated_share", "peer_estimate_share", "unstated_share", "all_scopes_share"),
    *("fallback_share", "late_data_share"),
)


def section(statement: Statement) -> list[Block]:
    say = statement.say
    rows = [
        row | {"unstated_share": _unstated(row)}
        for row in statement.rows
        if row["year"] and is_applicable(row["value"], row["eligible_share"])
    ]
    paragraphs = [_basis(statement), _providers(statement), _corrections(statement), _changes(statement)]
    paragraphs.append(say("method.words"))
    if any(row["peer_estimate_share"] for row in rows):
        paragraphs.append(say("method.estimates"))
    blocks: list[Block] = [Heading(say("method.title")), *(Paragraph([Span(text)]) for text in paragraphs if text)]
    if not any(row["coverage_share"] is not None for row in rows):
        return blocks
    shares = [*_ALWAYS, *(name for name in _IF_ANY if any(row[name] for row in rows))]
    legend = [say("method.table"), *(say(f"method.legend.{name}") for name in shares if name not in _ALWAYS)]
    return [*blocks, Paragraph([Span(" ".join(legend))]), _table(statement, rows, shares)]


def _unstated(row: Record) -> float | None:
    shares = [row[name] for name in ("coverage_share", "reported_share", "estimated_share")]
    return None if None in shares else max(round(shares[0] - shares[1] - shares[2], 9), 0)


def _basis(statement: Statement) -> str:
    say, row = statement.say, next((row for row in statement.rows if row["method"]), None)
    if row is None:
        return say("method.not_on_record")
    quarters, in_period = row["quarters"], row["quarters_in_period"]
    key = "four_quarters" if quarters == 4 else "period_quarters" if quarters == in_period else "some_quarters"
    sentences = [say(f"method.{key}", count=quarters), say(f"method.denominators.{row['method']}")]
    if row["statement_basis"] == "esa":
        sentences.append(say("method.year_end_data", repriced=statement.language.percent(row["repriced_share"])))
    else:
        sentences.append(say("method.own_date_data"))
    return " ".join([*sentences, say("method.ownership")])


def _providers(statement: Statement) -> str:
    names = [statement.language.provider(source) for source in sorted(statement.providers, key=_OWN_LAST.count)]
    return statement.say("method.providers", providers=statement.language.joined(names)) if names else ""


def _corrections(statement: Statement) -> str:
    if not (row := statement.corrections):
        return ""
    share = statement.language.percent(row["corrected_share"])
    key = "one_correction" if row["corrections"] == 1 else "corrections"
    return statement.say(f"method.{key}", count=row["corrections"], share=share)


def _changes(statement: Statement) -> str:
    compared = [row for row in statement.rows if None not in (row["value"], row["prior_value"])]
    causes = [statement.causes.get(row["metric_id"], {}).get("restatement") for row in compared]
    sentences = [statement.say("method.causes")] if any(each is not None for each in causes) else []
    if None in causes:
        sentences.append(statement.say("method.no_causes"))
    return " ".join(sentences)


def _table(statement: Statement, rows: list[Record], shares: list[str]) -> Table:
    say = statement.say
    columns = [Column(say("columns.indicator"), 64), Column(say("method.divided_by"), 30)]
    columns += [Column(say(f"method.columns.{name}"), 14, is_numeric=True) for name in shares]
    lines: list[Band | list[Cell]] = []
    for above, row in zip([None, *rows], rows, strict=False):
        if above is None or above["annex_table"] != row["annex_table"]:
            lines.append(Band(say("table", number=row["annex_table"]), is_major=True))
        name = ": ".join(filter(None, [row["indicator_name"], row["part_name"]]))
        cells: list[Cell] = [[Span(f"{row['indicator_number']}. {name}")], [Span(_denominator(statement, row))]]
        for share in shares:
            if share == "all_scopes_share" and row[share] is None:
                cells.append([Span("")])
            else:
                cells.append(Figure(row[share], "share", None, statement.language.percent(row[share]), is_minor=True))
        lines.append(cells)
    return Table(columns, lines)


def _denominator(statement: Statement, row: Record) -> str:
    """By the row's own method: a published one may no longer be the warehouse's."""
    rules = {(rule["kind"], rule["method"]): rule["denominator"] for rule in seed("pai_methods")}
    return statement.say(f"method.over.{rules.get((row['kind'], row['method']), 'unknown')}")
