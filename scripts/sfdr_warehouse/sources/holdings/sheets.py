"""A workbook with a sheet for each asset class. The sheets are the parts of one portfolio."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from sfdr_warehouse.delivery import SHEET_PART, Delivery, Finding
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Sheet
from sfdr_warehouse.sources.holdings.class_words import class_in_column
from sfdr_warehouse.sources.layout import Context

Read = Mapping[Sheet, list[Delivery] | None]


def is_class(name: str) -> bool:
    return class_in_column(name) not in (None, "security")


def as_parts(read: Read, context: Context, reader: Callable[[Sheet, Context], list[Delivery] | None]) -> Read:
    """Read again, as parts, the sheets that share a portfolio and date. All of them must be named as classes."""
    subjects = {sheet: _subjects(found or [], context) for sheet, found in read.items()} if len(read) > 1 else {}
    shared = [one for one in subjects if any(subjects[one] & subjects[other] for other in subjects if other is not one)]
    if not shared or not all(is_class(sheet.name) for sheet in shared):
        return {}
    again = {}
    for sheet in shared:
        sheet.heading = sheet.name
        part = " of ".join(filter(None, [SHEET_PART + sheet.name.lower(), context.options.part]))
        again[sheet] = reader(sheet, replace(context, options=replace(context.options, part=part))) or []
    deliveries = [delivery for found in again.values() for delivery in found]
    for delivery in [each for each in deliveries if "navs" in each.tables][1:]:
        del delivery.tables["navs"]
    if not context.options.part:
        _check_weights(deliveries, context)
    return again


def _subjects(deliveries: list[Delivery], context: Context) -> set[tuple[object, ...]]:
    tables = [each.tables["holdings"] for each in deliveries if "holdings" in each.tables]
    queries = [f"select distinct portfolio_id, as_of_date from {table}" for table in tables]
    return {row for query in queries for row in context.connection.execute(query).fetchall()}


def _check_weights(deliveries: list[Delivery], context: Context) -> None:
    """Each sheet may give weights within its own class, and those do not add up."""
    lines = " union all by name ".join(f"from {each.tables['holdings']}" for each in deliveries)
    query = f"""select portfolio_id, sum(weight), count(market_value) from ({lines})
        group by portfolio_id, as_of_date having count(weight) > 0"""
    for portfolio, weights, valued in context.connection.execute(query).fetchall():
        said = f"Over all sheets, the weights of {portfolio} sum to {weights:.2%}"
        if valued or weights > 1.5:
            remedy = "Give each sheet an entry in sfdr.yml with `sheet`, `part` and the `scale` of its weights."
            cause = "Some sheets have values, and others only weights" if valued else said
            raise InputError(cause, remedy, file=context.path.name)
        if not 0.95 <= weights <= 1.05:
            message = f"{said}. Check that no line is missing."
            deliveries[0].findings.append(Finding("weights_do_not_sum", "warning", message, subject=portfolio))
