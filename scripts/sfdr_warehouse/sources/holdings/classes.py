"""The asset class of each line: from its own word, then from the rest of the line, then from --asset-class."""

import re

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Table, is_missing, sql
from sfdr_warehouse.reading.words import shown, suggest
from sfdr_warehouse.sources.holdings import cic, class_words
from sfdr_warehouse.sources.holdings.class_words import ASSET_CLASSES, FITTING, class_of
from sfdr_warehouse.sources.holdings.headers import Columns

_JOINT = "\x1f"


def asset_class(table: Table, columns: Columns, heading: str | None = None) -> str:
    """SQL for the class. `heading` is SQL for the section heading that a line stands under."""
    at = columns.at
    column = at.get("asset_class", at.get("cic"))
    is_cic = "asset_class" not in at and "cic" in at
    if heading and column is None and "name" in at:
        heading = _but_for_balances(table, at["name"], heading)
    word = heading or "null::varchar" if column is None else f"c{column}"
    reworded = table.reworded("asset_class")
    given = table.options.asset_class

    def meaning(text: str) -> str | None:
        text = reworded(text)
        return (is_cic and cic.class_of(cic.kind_of(text))) or class_of(text) or (None if is_missing(text) else "?")

    meanings = {text: meaning(text) for text in (table.distinct(word) if column is not None or heading else ())}
    settled = {text: found for text, found in meanings.items() if found in ASSET_CLASSES}
    by_word = word if all(k == v for k, v in meanings.items()) and len(settled) == len(meanings) else None
    by_word = by_word or sql.translation(table.connection, word, settled, "varchar")
    if is_cic:
        by_word = f"coalesce({cic.asset_class(table, columns)}, {by_word})"
    if columns.is_plain and all(text in settled or found is None for text, found in meanings.items()):
        return f"coalesce({by_word}, {sql.literal(given)})"

    def cell(*names: str) -> str:
        return "concat_ws(' ', " + ", ".join([table.text(at[name]) for name in names if name in at] or ["''"]) + ")"

    parts = [f"coalesce({word}, '')", cell("sector"), cell("issuer_name", "name"), cell("country"), cell("isin")]
    line = (
        f"case when not coalesce({sql.one_of(word, settled)}, false) then concat_ws('{_JOINT}', {', '.join(parts)}) end"
    )
    judge = _Judge(table, column, columns.is_plain)
    by_line = {}
    for key, row in table.distinct(line).items():
        text, *evidence = key.split(_JOINT, 4)
        by_line[key] = judge.decide(text, meanings.get(text), evidence, row)
    return f"coalesce({by_word}, {sql.translation(table.connection, line, by_line, 'varchar')})"


def _but_for_balances(table: Table, name: int, heading: str) -> str:
    """Cash and payables often follow the last section without a heading of their own."""
    balances = {text: found for text in table.distinct(f"c{name}") if (found := class_words.balance(text))}
    return f"coalesce({sql.translation(table.connection, f'c{name}', balances, 'varchar')}, {heading})"


class _Judge:
    def __init__(self, table: Table, column: int | None, is_plain: bool) -> None:
        self.table, self.column, self.is_plain = table, column, is_plain
        self.given = table.options.asset_class
        self.noted: set[str] = set()

    def decide(self, text: str, meaning: str | None, evidence: list[str], row: int) -> str | None:
        sector, name, country, isin = evidence
        if meaning == "?":
            raise self._refusal(f"{shown(text)} is not a known asset class", text, row, suggest(text, ASSET_CLASSES))
        if meaning is None and self.is_plain:
            return self.given
        if (chosen := self.table.reworded("sector")(sector)) != sector and chosen in ASSET_CLASSES:
            return chosen
        has_isin = bool(re.match(r"[A-Za-z]{2}.*\d", isin))  # publishers write Unassigned or _CURRENCYUSD for cash
        found = class_words.from_evidence(meaning, sector, name, country, has_isin=has_isin)
        if meaning is None and self.given == "equity" and found in class_words.BONDS and "bond" not in sector.lower():
            found = None  # a share whose name only sounds like a state's
        if found == "corporate_bond" and class_words.is_agency(sector):
            self._note(
                row,
                f"Bonds of sector {shown(sector)} count as corporate, unless the issuer is named as a state, region or "
                "city. To change that, map the sector to a class in sfdr.yml under values: {sector: {...}}.",
            )
        if found or meaning is None:
            return found or self.given
        if self.given in FITTING.get(meaning, ASSET_CLASSES):
            return self.given
        cause = f"{shown(text)} could be several asset classes, and the row ({shown(name)}) does not show which"
        raise self._refusal(cause, text, row, "Give --asset-class for such rows.")

    def _refusal(self, cause: str, text: str, row: int, remedy: str) -> InputError:
        remedy += f" Or translate it in sfdr.yml under values: {{asset_class: {{{shown(text)}: ...}}}}."
        return self.table.error(cause, remedy, row, self.column)

    def _note(self, row: int, message: str) -> None:
        if message not in self.noted:
            self.noted.add(message)
            self.table.findings.append(Finding("asset_class_inferred", "info", message, row))
