"""Booking trades into the latest holdings of a copy, at that date's prices and rates, against cash."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse import settings
from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.errors import InputError, RefusedError
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.store.database import columns_of, records, scalar

CASH = "WHAT-IF CASH"
_ROUNDING = 1e-6  # a sale within this share of the holding, or within a cent, sells all of it
_SIZES = ("market_value", "weight", "quantity", "nominal", "exposure")
_DESCRIPTION = ("name", "isin", "lei", "issuer_id", "issuer_name", "asset_class", "bond_label")
_PLACE = ("load_id", "source_file", "source_row", "portfolio_id", "as_of_date", "part")

_BOOKS = """
    from interface.book_parts
    qualify row_number() over (partition by portfolio_id order by as_of_date desc, load_id desc, part) = 1
"""
# Selling out the last line of a load would bring back the lines that it had replaced.
_DELETE_SUPERSEDED = """
    delete from raw.holdings as lines
    where upper(portfolio_id) in (select upper(unnest(?::varchar[]))) and not exists (
        from interface.book_parts as parts
        where parts.load_id = lines.load_id and upper(parts.portfolio_id) = upper(lines.portfolio_id)
            and parts.as_of_date = lines.as_of_date and parts.part is not distinct from lines.part
    )
"""
# The newest first, since the first line of a security stands for it where the portfolio has none.
_LINES = """
    from interface.book_lines where list_contains($1, security_id) or list_contains($1, known_isin)
    order by as_of_date desc, is_real_value desc, abs(value_eur) desc, portfolio_id, load_id, source_row
"""
_LISTED = """
    select unnest([security_id, isin]), security_id from raw.securities
    where load_id in (select load_id from raw.loads where status = 'active')
    qualify row_number() over (partition by security_id order by load_id desc, source_row desc) = 1
"""


@dataclass(frozen=True)
class Trade:
    portfolio_id: str
    as_of_date: date
    security_id: str
    value_eur: float  # negative for a sale
    source_row: int


def read(connection: DuckDBPyConnection, path: Path, options: FileOptions, warnings: list[str]) -> list[Record]:
    """The orders, with a sale's sizes negative."""
    from sfdr_warehouse.sources.trades import read_trades

    delivery = read_trades(path, options, connection)
    orders = records(connection, f"from {delivery.tables['trades']} order by source_row")
    if not orders:
        raise InputError("The file has no trades", "Give a row for each.", file=delivery.source_file)
    if delivery.ignored_columns:
        warnings.append(f"{delivery.source_file}: these columns were not read: {', '.join(delivery.ignored_columns)}.")
    warnings += [f"{delivery.source_file}: {one.message}" for one in delivery.findings if one.severity == "warning"]
    for order in orders:
        order["source_file"] = delivery.source_file
        if order["side"] == "sell":
            order |= {size: -abs(order[size]) for size in _SIZES if order.get(size) is not None}
    return orders


def apply(connection: DuckDBPyConnection, orders: Sequence[Record], warnings: list[str]) -> list[Trade]:
    """Book all of them in raw.holdings, or refuse all that cannot be. The models must be up to date."""
    desk, problems = _Desk(connection, orders), []
    for order in orders:
        try:
            desk.take(order)
        except InputError as error:
            problems.append(error)
    if problems := problems or desk.oversold():
        raise RefusedError(problems)
    desk.book(warnings)
    return desk.trades


@dataclass
class _Position:
    """A portfolio's lines of one security, and the orders in it."""

    held: list[Record]
    model: Record | None  # another line of the security, where the portfolio has none
    orders: list[Record]
    traded_eur: float = 0
    factor: float = 1  # what remains of the lines held

    @property
    def held_eur(self) -> float:
        return float(sum(line["value_eur"] for line in self.held))

    @property
    def is_closed(self) -> bool:
        return abs(self.factor) < _ROUNDING or (self.held_eur != 0 and abs(self.factor * self.held_eur) < 0.01)


class _Desk:
    def __init__(self, connection: DuckDBPyConnection, orders: Sequence[Record]) -> None:
        self._connection = connection
        self._books = {book["portfolio_id"]: book for book in records(connection, _BOOKS)}
        self._lines: dict[str, list[Record]] = defaultdict(list)
        codes = sorted({code for order in orders for code in (order["security_id"], order["isin"]) if code})
        for line in records(connection, _LINES, [codes]):
            for code in {line["security_id"], line["known_isin"]}:
                self._lines[code].append(line)
        self._listed: dict[str, str] = dict(connection.execute(_LISTED).fetchall())
        self._positions: dict[tuple[str, str], _Position] = {}
        self.trades: list[Trade] = []

    def take(self, order: Record) -> None:
        book = self._book_of(order)
        code: str = order["security_id"]
        known = self._lines.get(code) or (order["isin"] and self._lines.get(order["isin"])) or []
        today = [line for line in known if line["as_of_date"] == book["as_of_date"]]
        held = [line for line in today if line["portfolio_id"] == book["portfolio_id"]]
        model = next(iter(held + today + known), None)
        if model is None and code not in self._listed and order["asset_class"] is None:
            remedy = "Check the code. For a new one, give its asset_class, and its isin, lei or issuer_id."
            raise _refusal(order, f"No holdings or securities file has {code}", remedy)
        if (model["known_class"] if model else order["asset_class"]) == "cash":
            raise _refusal(order, f"{code} is cash", "Delete the row: every trade is settled in cash by itself.")
        key = book["portfolio_id"], model["security_id"] if model else self._listed.get(code, code)
        position = self._positions.setdefault(key, _Position(held, model, []))
        priced = [line for line in held or today[:1] if line["is_real_value"]]
        share = _share_of(priced, order)
        value_eur = self._amount_eur(order, book) if share is None else share * sum(x["value_eur"] for x in priced)
        if held and share is None and position.held_eur == 0:
            raise _refusal(order, f"{code} is held at no value, so an amount does not size it", "Give a quantity.")
        if held:
            position.factor += value_eur / position.held_eur if share is None else share
        position.orders.append(order)
        position.traded_eur += value_eur
        self.trades.append(Trade(key[0], book["as_of_date"], key[1], value_eur, order["source_row"]))

    def _book_of(self, order: Record) -> Record:
        name = order["portfolio_id"]
        if name not in self._books:
            remedy = f"{settings.suggestion(name, self._books)}`sfdr loads` shows what is loaded."
            raise _refusal(order, f"There are no holdings of {name}", remedy)
        if self._books[name]["is_weight_only"] and not self._books[name]["has_given_nav"]:
            raise _refusal(order, f"{name} has only weights, so a trade has no size beside it", "Load its NAV.")
        return self._books[name]

    def _amount_eur(self, order: Record, book: Record) -> float:
        day, currency = book["as_of_date"], order["currency"]
        if order["market_value"] is None:
            cause = f"No holding of {day} gives a price for that size of {order['security_id']}"
            raise _refusal(order, cause, "Give the trade's market_value and currency.")
        query = "select per_eur from interface.book_rates where day = ? and currency = ?"
        if not (per_eur := 1 if currency == "EUR" else scalar(self._connection, query, [day, currency])):
            raise _refusal(order, f"There is no rate for {currency} on {day}", "Load one, or give the amount in EUR.")
        return float(order["market_value"] / per_eur)

    def oversold(self) -> list[InputError]:
        problems = []
        for (portfolio, security), position in self._positions.items():
            if (position.factor < 0 and not position.is_closed) or (not position.held and position.traded_eur < -0.01):
                verb = "buy back" if position.held_eur < 0 else "sell"
                cause = (
                    f"The trades {verb} EUR {abs(position.traded_eur):,.2f} of {security}, and {portfolio} holds "
                    f"EUR {position.held_eur:,.2f} on {self._books[portfolio]['as_of_date']}"
                )
                remedy = "Lower the size. To try a short position, give new holdings as a candidate file."
                problems.append(_refusal(position.orders[-1], cause, remedy))
        return problems

    def book(self, warnings: list[str]) -> None:
        self._connection.execute(_DELETE_SUPERSEDED, [[portfolio for portfolio, _ in self._positions]])
        spent: dict[str, float] = defaultdict(float)
        for (portfolio, security), position in self._positions.items():
            book = self._books[portfolio]
            spent[portfolio] += position.traded_eur
            if position.held:
                self._scale(book, position)
            elif position.traded_eur >= 0.01:
                self._add(book, position.traded_eur, _new_line(book, position) | {"security_id": security})
        file = next(iter(self._positions.values())).orders[0]["source_file"]
        for portfolio, amount in spent.items():
            book = self._books[portfolio]
            query = """select coalesce(sum(value_eur), 0) from marts.holdings
                where portfolio_id = ? and as_of_date = ? and asset_class = 'cash'"""
            left = scalar(self._connection, query, [portfolio, book["as_of_date"]]) - amount
            if amount >= 0.01 and left <= -0.01:
                warnings.append(f"{portfolio} would be overdrawn by EUR {-left:,.0f}, which counts as borrowing.")
            if abs(amount) >= 0.01:
                line = {"security_id": CASH, "name": "Cash for the trades", "asset_class": "cash"}
                self._add(book, -amount, line | {"source_file": file, "source_row": 0})

    def _scale(self, book: Record, position: _Position) -> None:
        lines = "upper(portfolio_id) = upper($1) and as_of_date = $2 and list_contains($3, security_id)"
        which = [book["portfolio_id"], book["as_of_date"], [line["security_id"] for line in position.held]]
        if position.is_closed:
            self._connection.execute(f"delete from raw.holdings where {lines}", which)
        else:
            scaled = ", ".join(f"{size} = {size} * $4" for size in _SIZES)
            self._connection.execute(f"update raw.holdings set {scaled} where {lines}", [*which, position.factor])

    def _add(self, book: Record, value_eur: float, line: Record) -> None:
        size = {"market_value": value_eur, "currency": "EUR"}
        if book["is_weight_only"]:
            size = {"weight": value_eur / book["nav_eur"]}
        line = line | size | {name: book[name] for name in _PLACE if name in book}
        names = [name for name in columns_of(self._connection, "raw.holdings") if name in line]
        query = f"insert into raw.holdings ({', '.join(names)}) values ({', '.join('?' * len(names))})"
        self._connection.execute(query, [line[name] for name in names])


def _share_of(lines: Sequence[Record], order: Record) -> float | None:
    """The order's quantity or nominal as a share of the lines', if both have one."""
    for size in ("quantity", "nominal"):
        amounts = [line[size] for line in lines]
        if order[size] is not None and None not in amounts and sum(amounts):
            return float(order[size] / sum(amounts))
    return None


def _new_line(book: Record, position: _Position) -> Record:
    """Described as the security is elsewhere, and where it is held that day also priced so."""
    model, first = position.model or {}, position.orders[0]
    line = {name: value for name, value in model.items() if name not in (*_SIZES, "currency")}
    line |= {name: first[name] for name in (*_DESCRIPTION, "source_file", "source_row") if first[name] is not None}
    if model.get("as_of_date") == book["as_of_date"] and model["is_real_value"] and model["value_eur"]:
        share = position.traded_eur / model["value_eur"]
        line |= {size: model[size] * share for size in ("quantity", "nominal") if model[size] is not None}
        line["nominal_currency"] = model["nominal_currency"] or model["currency"]
        if model["exposure"] is not None and model["per_eur"]:
            line["exposure"] = model["exposure"] / model["per_eur"] * share
    elif all(order["nominal"] is not None and order["currency"] == first["currency"] for order in position.orders):
        line |= {"nominal": sum(order["nominal"] for order in position.orders), "nominal_currency": first["currency"]}
    return line


def _refusal(order: Record, cause: str, remedy: str) -> InputError:
    return InputError(cause, remedy, file=order["source_file"], row=order["source_row"])
