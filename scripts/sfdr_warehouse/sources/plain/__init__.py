"""The plain layouts, but for holdings."""

from sfdr_warehouse.delivery import Delivery, FileOptions
from sfdr_warehouse.reading import Row, Sheet, Table, fold, renamed, sql
from sfdr_warehouse.reading.words import nearest, normalise
from sfdr_warehouse.sources import stated
from sfdr_warehouse.sources.holdings import headers
from sfdr_warehouse.sources.holdings.securities import security_columns
from sfdr_warehouse.sources.layout import Context, SheetLayout
from sfdr_warehouse.sources.misspellings import note_misspelt
from sfdr_warehouse.sources.plain import typed, wide
from sfdr_warehouse.sources.plain.specs import SPECS

_FINANCES = "finances_excluded_activities"
_OF_BONDS = ("bond_label", "is_eu_green_bond", "taxonomy_proceeds_share", _FINANCES)
_DESCRIPTIVE = ("issuer_id", "asset_class", *_OF_BONDS, "look_through_portfolio_id")
_SECURITY_COLUMNS = ("security_id", "name", "isin", "lei", "cusip", "ticker", "issuer_name", "country", *_DESCRIPTIVE)
_HEADERS = {
    *headers.MEANINGS,
    *(fold(name) for spec in SPECS.values() for column in spec.columns for name in (column.name, *column.aliases)),
}
# A table with these lists positions, whatever else it has. Taking it for reference data would lose them.
_POSITION_SIZES = {"quantity", "nominal", "units"}
_OF_POSITIONS = {*_POSITION_SIZES, "portfolio_id", "security_id", "asset_class"}


def _best_kind(cells: list[str], options: FileOptions) -> tuple[int, str | None]:
    """The kind with fixed columns that explains most of a header, and how many columns it explains."""
    filled = sum(map(bool, cells))
    keys = {fold(header) for header in renamed(cells, options)}
    if len(keys & _HEADERS) < (1 if options.kind else 2):
        return 0, None
    columns = headers.read_header(cells, options)
    fits = {}
    for kind, spec in SPECS.items():
        if options.kind in (None, kind):
            found = typed.positions(spec, cells, options)
            if not typed.lacking(spec, found, options):
                fits[kind] = len(found)
    described = {name for name in _SECURITY_COLUMNS if name in columns.at}
    is_listed = "securityid" in keys or (
        "isin" in keys and keys & {*map(fold, _DESCRIPTIVE[1:])} and len(described) * 2 > filled
    )
    if (options.kind == "securities" and described & {"security_id", "isin"}) or (not options.kind and is_listed):
        fits["securities"] = len(described) if len(described) > 1 else 0
    if not options.kind:
        has_fields = (wide.recognise(cells, options)[0] and not keys & {"sector", "fundnav"}) or "fundnav" in keys
        if columns.score() or _POSITION_SIZES & columns.at.keys() or has_fields:
            lists = ("securities", "portfolios", "share_classes", "navs", "prices")
            fits = {kind: n for kind, n in fits.items() if kind not in lists}
        if keys & {"asofdate", "nav"}:
            fits.pop("share_classes", None)
        if keys & {"portfolioid", "price", "asofdate"} or options.portfolio:
            fits.pop("securities", None)
        if keys & {"securityid", "asofdate", "metricid", "nav", "issuerid"} or "portfolioid" not in keys:
            fits.pop("portfolios", None)
        if "navs" in fits and columns.at.get("portfolio_id") is None and filled > fits["navs"]:
            del fits["navs"]  # a publisher's price history, whose NAV is per share
        # A vendor's wide extract can have any of these few words among its headers.
        fits = {kind: explained for kind, explained in fits.items() if explained * 3 >= filled or kind == "securities"}
    return max(((explained, kind) for kind, explained in fits.items() if explained), default=(0, None))


def _find(sheet: Sheet, options: FileOptions) -> tuple[Row, str] | None:
    header = sheet.find_header(lambda cells: _best_kind(cells, options)[0])
    kind = header and _best_kind(header[1], options)[1]
    if not header or not kind:
        return None
    # Two labelled cells in the title of a holdings file are not a table.
    is_title = any(sum(map(bool, cells)) > len(header[1]) + 1 for _, cells in sheet.head) and not options.kind
    return None if is_title and sheet.find_header(lambda c: headers.read_header(c, options).score()) else (header, kind)


def kind_of(sheet: Sheet, options: FileOptions) -> str | None:
    found = _find(sheet, options)
    return found[1] if found else None


def _read_typed(sheet: Sheet, context: Context) -> list[Delivery] | None:
    found = _find(sheet, context.options)
    if not found:
        return None
    header, kind = found
    table = Table(sheet, header, context.options, context.connection)
    return [_read_securities(table) if kind == "securities" else typed.read_typed(table, kind, SPECS[kind])]


def _read_securities(table: Table) -> Delivery:
    table.check_options((*_SECURITY_COLUMNS, "sector"))
    columns = headers.read_header(table.headers, table.options)
    columns.exact |= {"security_id", "market_value"}
    table.refuse_repeats(columns.repeated)
    select = security_columns(table, columns)
    if _FINANCES in columns.at:
        select[_FINANCES] = stated.flag(table, columns.at[_FINANCES], _FINANCES)
    column = columns.at.get("security_id", columns.at.get("isin"))
    table.refuse(f"{table.text(column or 0)} is null", column, "The cell is empty", "Fill it in, or delete the row.")
    listed = ", ".join(f"{cells} as {name}" for name, cells in select.items())
    rows = sql.materialise(table.connection, f"select source_row, {listed} from {table.rows}")
    rows = typed.without_repeats(table, rows, ("security_id",), [name for name in select if name != "security_id"])
    mapped = {at: name for name, at in columns.at.items() if name in (*_SECURITY_COLUMNS, "sector")}
    delivery = table.delivery("securities", "plain", "plain", {"securities": rows}, mapped)
    note_misspelt(delivery, _SECURITY_COLUMNS)
    return delivery


def _read_wide(sheet: Sheet, context: Context) -> list[Delivery] | None:
    options = context.options
    header = sheet.find_header(lambda cells: wide.recognise(cells, options)[1])
    kind = header and wide.recognise(header[1], options)[0]
    if not header or not kind or options.source not in (None, "plain"):
        return None
    # A holdings file has a sector too, and may carry a few figures per line.
    if not options.kind and sheet.find_header(lambda cells: headers.read_header(cells, options).score()):
        return None
    names = wide.field_names(header[1], options)
    is_only_sector = not wide.recognise([name for name in names if name != "sector"], FileOptions())[0]
    if not options.kind and is_only_sector and not {"as_of_date", "issuer_id"} & set(map(normalise, header[1])):
        return None
    return [wide.read_wide(Table(sheet, header, options, context.connection), kind)]


def missing_columns(sheet: Sheet, options: FileOptions) -> str | None:
    """For a sheet that fits no layout: what the nearest plain one would need."""
    needs: list[tuple[int, str, list[str], list[str]]] = []
    for _, cells in sheet.candidates:
        for kind, spec in SPECS.items():
            found = typed.positions(spec, cells, options)
            needs.append((len(found), kind, typed.lacking(spec, found, options), cells))
        columns = headers.read_header(cells, options)
        absent = ["security_id"] if columns.has_value else ["market_value or weight"]
        # A name and an ISIN head any list of companies, so they do not suggest holdings.
        is_telling = columns.at.keys() & _OF_POSITIONS or columns.at.keys() >= {"isin", "sector", "country"}
        if columns.has_value or options.kind or options.portfolio or is_telling:
            needs.append((len(columns.at) + len(columns.amounts), "holdings", absent, cells))
    needs = [need for need in needs if need[2] and (need[1] == options.kind or (not options.kind and need[0] > 1))]
    if not needs:
        return None
    _, kind, absent, cells = max(needs, key=lambda need: (need[0], -len(need[2])))
    slips = [f" Is {close} meant for {name}?" for name in absent if (close := nearest(name.split()[0], cells, 0.75))]
    return (
        f"As {kind} it lacks {', '.join(absent)}.{''.join(slips)} Add the column, or map a header to it under "
        "`columns` in sfdr.yml. --kind says what the file is."
    )


LAYOUTS = [SheetLayout(("securities", *SPECS), _read_typed)]
EXTRACT_LAYOUTS = [SheetLayout(tuple(wide.SUBJECTS), _read_wide)]
