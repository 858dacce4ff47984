"""A file of trades, for `sfdr what-if`. It is never loaded, so it is not among the layouts that a load tries."""

from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse.delivery import Delivery, FileOptions
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Table, open_sheets
from sfdr_warehouse.sources import check_options, units
from sfdr_warehouse.sources.holdings import ASSET_CLASSES
from sfdr_warehouse.sources.holdings.securities import BOND_LABELS
from sfdr_warehouse.sources.plain import typed
from sfdr_warehouse.sources.plain.specs import Check, Column, Spec

_SIZES = ("market_value", "quantity", "nominal")
_SIDES = ("direction", "buy sell", "buy or sell", "b/s", "action", "type", "trade type", "transaction type")
_SPEC = Spec(
    [
        Column("portfolio_id", "portfolio", required=True),
        Column("security_id", required=True, aliases=("isin",)),
        Column("side", words=("buy", "sell"), aliases=_SIDES),
        Column("market_value", "number", aliases=("amount", "value")),
        Column("currency", "currency"),
        Column("quantity", "number", aliases=("shares", "units")),
        Column("nominal", "number"),
        Column("name"),
        Column("isin", "isin"),
        Column("lei", "lei"),
        Column("issuer_id"),
        Column("issuer_name"),
        Column("asset_class", words=ASSET_CLASSES),
        Column("bond_label", words=BOND_LABELS),
    ],
    one_of=_SIZES,
    checks=[
        Check("security_id", f"coalesce({', '.join(_SIZES)}) is null", "The trade in {} has no size", "Give one."),
        Check(
            "market_value",
            "market_value is not null and currency is null",
            "The amount {} has no currency",
            "Fill in the column currency, or give --currency.",
        ),
        Check("side", f"side = 'buy' and least({', '.join(_SIZES)}) < 0", "A {} has a negative size", "Correct it."),
        Check(
            "security_id",
            f"side is null and least({', '.join(_SIZES)}) < 0 and greatest({', '.join(_SIZES)}) > 0",
            "The sizes of the trade in {} have opposite signs",
            "Give a sale negative sizes throughout, or add the column side.",
        ),
    ],
)


def read_trades(path: Path, options: FileOptions, connection: DuckDBPyConnection) -> Delivery:
    if not path.is_file():
        raise InputError("There is no such file", "Check the path.", file=str(path))
    check_options(options, path.name)
    with open_sheets(path, options) as sheets:
        headers = [
            (sheet, header) for sheet in sheets if (header := sheet.find_header(lambda cells: _score(cells, options)))
        ]
        if not headers:
            remedy = (
                f"It needs portfolio_id, security_id or isin, and one of {', '.join(_SIZES)}: see docs/policies.md."
            )
            raise InputError("The file has no table of trades", remedy, file=path.name)
        if len(headers) > 1:
            raise InputError("Several sheets have trades", "Choose one with --sheet.", file=path.name)
        table = Table(*headers[0], options, connection)
        at = typed.positions(_SPEC, table.headers, options)
        units.refuse_scaled_title(table)
        if "side" in at:
            table.refuse(f"{table.text(at['side'])} is null", at["side"], "The cell is empty", "Write buy or sell.")
        return typed.read_typed(table, "trades", _SPEC)


def _score(cells: list[str], options: FileOptions) -> int:
    found = typed.positions(_SPEC, cells, options)
    return len(found) if "security_id" in found and found.keys() & _SIZES else 0
