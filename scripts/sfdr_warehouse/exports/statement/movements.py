"""How a figure moved from the year before, and mainly why."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from sfdr_warehouse.exports.statement.reading import Statement
from sfdr_warehouse.formatting import is_applicable
from sfdr_warehouse.marts.changes import PARTS
from sfdr_warehouse.marts.lookup import Record

_TRADING = ("new_holdings", "exits", "trades", "position_size")
_MATERIAL = 0.05  # of all causes together, whatever their signs
_SLIGHT, _NOISE = 5e-3, 1e-9  # of the figure
_EMISSIONS = ("T1.1", "T1.2", "T2.18")
_INTENSITIES = ("T1.3", "T1.15")

Part = tuple[str, float]  # a name, and what it added to the figure


@dataclass(frozen=True)
class _Scale:
    """A share moves in percentage points, a score or a count as it stands, and any other figure in percent."""

    statement: Statement
    kind: str  # percentage_points, plain or percent
    factor: float

    def digits(self, amount: float) -> str:
        """At least two significant digits, without zeros at the end."""
        size = abs(amount) * self.factor
        decimals = max(0, 1 - math.floor(math.log10(float(f"{size:.2g}"))))
        text = f"{size:,.{decimals}f}"
        return text.rstrip("0").removesuffix(".") if decimals else text

    def whole(self, change: float) -> str:
        digits = self.digits(change)
        if self.kind == "percent":
            return self.statement.say("moved.percent", percent=self.statement.language.with_percent_sign(digits))
        return self._counted(digits, self.kind)

    def part(self, amount: float, *, is_first: bool) -> str:
        return self._counted(self.digits(amount), "points" if is_first and self.kind != "plain" else "plain")

    def _counted(self, digits: str, key: str) -> str:
        number = self.statement.language.marked(digits)
        if key == "plain":
            return number
        return self.statement.say(f"moved.{key.removesuffix('s') if digits == '1' else key}", number=number)


def movement(statement: Statement, row: Record) -> list[str]:
    """Sentences on a row that has a figure."""
    value, before, year = row["value"], row["prior_value"], statement.year - 1
    if not is_applicable(before, statement.eligible_share(row, 1)):
        return [statement.say("moved.new", year=year)]
    if before is None:
        has_earlier = any(each["prior_value"] is not None for each in statement.rows)
        return [statement.say("moved.no_comparison", year=year)] if has_earlier else []
    change, size = value - before, max(abs(value), abs(before))
    parts = _causes(statement, row, size)
    kind = "percentage_points" if row["unit"] == "share" else "percent"
    if row["unit"] != "share" and (row["unit"] in ("score", "countries") or before <= 0):
        kind = "plain"
    factor = 100 / before if kind == "percent" else 1 if kind == "plain" else 100
    scale = _Scale(statement, kind, factor)
    if abs(change) < _SLIGHT * size or not size:
        sentences = [statement.say("moved.almost_unchanged" if abs(change) > _NOISE * size else "moved.unchanged")]
        if all(abs(amount) < 2 * _SLIGHT * size for _, amount in parts):  # causes that cancel may still matter
            return sentences
    else:
        sentences = [statement.say("moved.up" if change > 0 else "moved.down", amount=scale.whole(change))]
    if parts:
        sentences.append(_why(scale, change, parts))
    if movers := statement.movers.get(row["metric_id"]):
        sentences.append(statement.say("moved.movers", names=statement.language.joined(_named(scale, movers))))
    return sentences


def _causes(statement: Statement, row: Record, size: float) -> list[Part]:
    """Largest first. Purchases, sales and sizes mostly offset each other, so they are told as one.

    So are prices and EVICs, which cancel where the ownership stood still.
    """
    found = statement.causes.get(row["metric_id"])
    if not found or found["restatement"] is None:
        return []
    causes = found | {name: found.get(name) or 0 for name in PARTS}  # an earlier release published no parts
    causes["position_size"] -= causes["trades"] + causes["prices"] + causes["portfolios"]
    valued = "higher_valuations" if causes["valuation"] < 0 else "lower_valuations"
    if abs(causes["prices"]) > _NOISE * size:
        valued = "prices_and_valuations" if causes["valuation"] else "prices"
    traded = sum(causes[name] for name in _TRADING)
    gross = sum(abs(causes[name]) for name in _TRADING)
    trading = next((name for name in _TRADING if abs(causes[name]) >= 0.99 * gross), "holdings")
    own = "emissions" if row["indicator_id"] in _EMISSIONS else "figures"
    own = "intensities" if row["indicator_id"] in _INTENSITIES else own
    amounts = {
        trading: traded,
        f"{row['investee_class']}_{own}": causes["issuer_data"] - causes["held_funds"],
        "held_funds": causes["held_funds"],
        "portfolios": causes["portfolios"],
        valued: causes["prices"] + causes["valuation"],
        "data_coverage": causes["data_coverage"],
        "restatement": causes["restatement"],
    }
    parts = [(statement.say(f"causes.{key}"), amount) for key, amount in amounts.items() if abs(amount) > _NOISE * size]
    return sorted(parts, key=lambda part: -abs(part[1]))


def _why(scale: _Scale, change: float, parts: Sequence[Part]) -> str:
    say = scale.statement.say
    gross = sum(abs(amount) for _, amount in parts)
    material = [part for part in parts if abs(part[1]) >= _MATERIAL * gross]
    along = [part for part in material if (part[1] > 0) == (change > 0)]
    against = [part for part in material if part not in along]
    if len(material) == 1:
        text = say("moved.all" if len(parts) == 1 else "moved.nearly_all", cause=material[0][0])
    elif not against:
        text = _clause(scale, along, "account")
    else:
        groups = [group for group in (along, against) if group]
        text = "; ".join(_clause(scale, group, "raised" if group[0][1] > 0 else "lowered") for group in groups)
    return f"{text[:1].upper()}{text[1:]}."


def _clause(scale: _Scale, parts: Sequence[Part], verb: str) -> str:
    phrases = [
        scale.statement.say(
            f"moved.{'and_' if index else ''}{verb}", cause=cause, amount=scale.part(amount, is_first=not index)
        )
        for index, (cause, amount) in enumerate(parts)
    ]
    return scale.statement.language.joined(phrases)


def _named(scale: _Scale, movers: Sequence[Record]) -> list[str]:
    return [
        f"{mover['investee_name']} ({'+' if mover['change'] > 0 else '−'}"
        f"{scale.part(mover['change'], is_first=not index)})"
        for index, mover in enumerate(movers)
    ]
