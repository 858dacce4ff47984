"""A TPT describes share classes, each with its own part of the fund's lines and NAV."""

from sfdr_warehouse.delivery import SHARE_CLASS_PART, Delivery, FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Table, read_numbers, sql
from sfdr_warehouse.sources import stated
from sfdr_warehouse.sources.holdings.headers import Columns


def put_into_funds(table: Table, columns: Columns, options: FileOptions, delivery: Delivery) -> None:
    """Describe the classes, which were read as portfolios. One that `options` give to a fund becomes a part of it."""
    tables, run = delivery.tables, table.connection.execute
    tables["share_classes"] = classes = _classes(table, columns, options, tables["holdings"])
    _refuse_unlike_classes(table, tables["holdings"], classes)
    is_part = "c.portfolio_id != share_class_id and not is_whole_fund"
    part = f"case when {is_part} then '{SHARE_CLASS_PART}' || share_class_id end"
    for name in {"holdings", "navs"} & tables.keys():
        run(f"alter table {tables[name]} add column if not exists part varchar")
        run(f"""update {tables[name]} t set portfolio_id = c.portfolio_id, part = coalesce(t.part, {part})
            from {classes} c where t.portfolio_id = c.share_class_id and t.as_of_date = c.as_of_date""")
    query = f"select share_class_id || ' of ' || portfolio_id from {classes} where portfolio_id != share_class_id"
    if placed := sorted({text for (text,) in run(query).fetchall()}):
        delivery.formats["share classes"] = ", ".join(placed)


def _classes(table: Table, columns: Columns, options: FileOptions, lines: str) -> str:
    at = columns.at

    def cell(name: str) -> str:
        return table.text(at[name]) if name in at else "null::varchar"

    as_read, table.options = table.options, options
    fund = stated.portfolio(table, None if options.portfolio else at["portfolio_id"])
    table.options = as_read
    currency = table.currency(at["base_currency"]) if "base_currency" in at else "null::varchar"
    # Some senders give every class the lines and NAV of the whole fund, which then exceed its price times its shares.
    size = f"{_number(table, columns, 'share_price')} * {_number(table, columns, 'shares_in_issue')}"
    is_whole = f"max({size}) < 0.95 * max({_number(table, columns, 'nav')})"
    return sql.materialise(
        table.connection,
        f"""select min(source_row) as source_row, {fund} as portfolio_id, lines.portfolio_id as share_class_id,
            as_of_date, min({cell("share_class_name")}) as name, min({currency}) as currency,
            min({cell("share_class_code_type")}) as code_type,
            coalesce({is_whole}, false) or count(market_value) = 0 as is_whole_fund
        from {lines} lines join {table.rows} using (source_row) group by 2, 3, 4""",
    )


def _refuse_unlike_classes(table: Table, lines: str, classes: str) -> None:
    """The classes of one fund hold the same investments, apart from their currency hedges, and each only its part."""
    query = f"""
        with held as (
            select c.portfolio_id, c.as_of_date, c.source_row, share_class_id, is_whole_fund,
                list(distinct security_id) filter (coalesce(asset_class, '') not in ('cash', 'derivative')) as ids
            from {classes} c join {lines} l on l.portfolio_id = c.share_class_id and l.as_of_date = c.as_of_date
            group by all
        )
        select b.source_row, a.share_class_id, b.share_class_id, a.portfolio_id, a.is_whole_fund or b.is_whole_fund
        from held a join held b using (portfolio_id, as_of_date)
        where a.source_row < b.source_row and (a.is_whole_fund or b.is_whole_fund
            or 2 * len(list_intersect(a.ids, b.ids)) <= greatest(len(a.ids), len(b.ids)))
        order by 1 limit 1"""
    for row, first, second, fund, is_whole in table.connection.execute(query).fetchall():
        if is_whole:
            cause = f"The share classes {first} and {second} do not each give their own part of {fund}"
            raise table.error(cause, "Keep the rows of one of them, which then stand for the fund.", row)
        cause = f"{first} and {second} hold different investments, so they are not both share classes of {fund}"
        remedy = "Give each its fund in sfdr.yml under values: {portfolio_id: {...}}, and no portfolio for the file."
        raise table.error(cause, remedy, row)


def _number(table: Table, columns: Columns, name: str) -> str:
    if (column := columns.at.get(name)) is None:
        return "null::double"
    try:
        return f"nullif({read_numbers(table, [column])[column].sql}, 0)"
    except InputError:
        return "null::double"  # a column that is only evidence cannot refuse the file
