"""The asset class of each line: from its own word, then from the rest of the line, then from --asset-class."""

import copy
import re
from typing import NamedTuple

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.reading import Table, country_code, fold, is_missing, sql
from sfdr_warehouse.reading.currencies import ends_like_money
from sfdr_warehouse.reading.limits import PHRASE
from sfdr_warehouse.reading.words import shown, suggest
from sfdr_warehouse.sources.holdings import cic, class_words, contents, headings, instruments
from sfdr_warehouse.sources.holdings.class_words import ASSET_CLASSES, BONDS, CODES, FITTING, ISSUER_TYPES, class_of
from sfdr_warehouse.sources.holdings.headers import Columns
from sfdr_warehouse.sources.identifiers import ISIN_SHAPE

_JOINT = "\x1f"
_DIRECT = ("equity", *BONDS)
_ETFS = re.compile("etfs?|exchangetradedfunds?")
_TO_CHANGE = "To change that, give their asset_class in a securities file."


class _Line(NamedTuple):
    """What a line shows of its class."""

    word: str
    sector: str
    name: str
    country: str
    isin: str
    subtype: str
    issuer_type: str
    terms: str  # `bond` or `doubt`, by its columns of maturity, coupon and size
    is_priced_at_one: str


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
        if text.endswith(headings.UNLESS_SHOWN):
            found = meaning(text.removesuffix(headings.UNLESS_SHOWN))
            return f"{found}{headings.UNLESS_SHOWN}" if found in (*_DIRECT, "cash") else found
        text = reworded(text)
        found = (is_cic and cic.class_of(cic.kind_of(text))) or class_of(text) or CODES.get(fold(text))
        if not found and not columns.is_plain and len(text) <= PHRASE:
            found = class_words.class_of_heading(text) or class_words.class_in_column(text)
        return found or (None if is_missing(text) else "?")

    meanings = {text: meaning(text) for text in (table.distinct(word) if column is not None or heading else ())}
    settled = {text: found for text, found in meanings.items() if found in ASSET_CLASSES}
    by_word = word if all(k == v for k, v in meanings.items()) and len(settled) == len(meanings) else None
    by_word = by_word or sql.translation(table.connection, word, settled, "varchar")
    if is_cic:
        by_word = f"coalesce({cic.asset_class(table, columns)}, {by_word})"
    judge = _Judge(table, columns, column)
    if not is_cic:
        by_word = _but_for_funds(table, columns, by_word, judge)
    if column is not None and not is_cic and not columns.is_plain:
        by_word = _but_for_finer_words(table, columns, by_word)
    if "name" in at and not columns.is_plain:  # publishers often class receivables and payables as Other
        balances = _but_for_balances(table, at["name"], "'other'")
        by_word = f"coalesce(case when ({by_word}) = 'other' then {balances} end, {by_word})"
    if "issuer_type" in at:
        issuers = table.translate(at["issuer_type"], lambda text: ISSUER_TYPES.get(fold(text)))
        by_word = f"case when {issuers} = 'fund' and ({by_word}) = 'equity' then 'fund' else {by_word} end"
    if "put_call" in at:
        by_word = (
            f"case when {contents.words(table, columns, 'put_call')} is not null then 'derivative' else {by_word} end"
        )
    is_silent = given is None or not at.keys() & {"name", "issuer_name", "isin", "maturity"}
    if columns.is_plain and is_silent and all(text in settled or found is None for text, found in meanings.items()):
        return f"coalesce({by_word}, {sql.literal(given)})"

    def cell(*names: str) -> str:
        return "concat_ws(' ', " + ", ".join([table.text(at[name]) for name in names if name in at] or ["''"]) + ")"

    code = cell(next((name for name in ("security_id", "identifier") if name in at), ""))
    isin = f"coalesce(nullif({cell('isin')}, ''), regexp_extract({code}, '^{ISIN_SHAPE}$'))"
    parts = [f"coalesce({word}, '')", cell("sector"), cell("issuer_name", "name"), cell("country"), isin]
    parts += [cell("subtype"), cell("issuer_type"), _terms(table, columns)]
    parts.append(f"regexp_extract({cell('price')}, '^(1)([.,]0*)?$', 1)")
    parts[1:] = [f"left({part}, {PHRASE})" for part in parts[1:]]
    joined = ", ".join(f"replace({part}, chr(31), ' ')" for part in parts)
    line = f"case when not coalesce({sql.one_of(word, settled)}, false) then concat_ws('{_JOINT}', {joined}) end"
    by_line = {}
    for key, row in table.distinct(line).items():
        shows = _Line(*key.split(_JOINT))
        by_line[key] = judge.decide(shows, meanings.get(shows.word), row)
    return f"coalesce({by_word}, {sql.translation(table.connection, line, by_line, 'varchar')})"


def _terms(table: Table, columns: Columns) -> str:
    at = columns.at

    def has(name: str) -> str:
        return f"coalesce(regexp_matches(c{at[name]}, '[1-9]'), false)" if name in at else "false"

    is_bond = f"{has('maturity')} and ({has('coupon')} or {has('nominal')} or {'coupon' in at})"
    is_doubt = f"{has('maturity')} or {has('coupon')}"
    if "size_type" in at:
        is_bond += f" or lower(c{at['size_type']}) in ('prn', 'principal')"
    if "quantity" in at:
        is_uncounted = f"{table.text(at['quantity'])} is null"
        is_bond += f" or ({is_uncounted} and ({has('nominal')} or {columns.is_swedish_register}))"
    return f"case when {is_bond} then 'bond' when {is_doubt} then 'doubt' else '' end"


def _but_for_funds(table: Table, columns: Columns, stated: str, judge: "_Judge") -> str:
    """Publishers give an ETF the class of what it holds. In the plain layout the class stands, with a warning."""
    cells = [f"c{columns.at[name]}" for name in ("name", "issuer_name", "subtype") if name in columns.at]
    if "name" in columns.at and "issuer_name" in columns.at:
        cells.remove(f"c{columns.at['issuer_name']}")
    rows = {text: row for cell in cells for text, row in table.distinct(cell).items()}
    funds = {text: found for text in rows if (found := instruments.fund_class(text[:PHRASE]))}
    if not funds:
        return stated
    named = f"coalesce({', '.join(sql.translation(table.connection, cell, funds, 'varchar') for cell in cells)})"
    is_fund = f"{named} is not null and {sql.one_of(f'({stated})', _DIRECT)}"
    for name, row in list(table.distinct(f"case when {is_fund} then {cells[0]} end").items())[:1]:
        if columns.is_plain:
            judge.doubt(row, name, "are named as funds, but have the class of a share or bond", "Correct asset_class.")
        else:
            judge.note(row, name, "are named as funds, and count as such whatever class the file gives them")
    return stated if columns.is_plain else f"case when {is_fund} then {named} else {stated} end"


def _but_for_finer_words(table: Table, columns: Columns, stated: str) -> str:
    """Beside the class Equity, a column of security types may say ETF or Future, and one of sectors may say ETF."""
    for meaning in ("subtype", "sector"):
        if (column := columns.at.get(meaning)) is None:
            continue
        texts = [text for text in table.distinct(f"c{column}") if meaning == "subtype" or _ETFS.fullmatch(fold(text))]
        finer = {text: found for text in texts if (found := _finer_class(text)) in ("fund", "derivative")}
        if finer:
            said = sql.translation(table.connection, f"c{column}", finer, "varchar")
            is_direct = f"coalesce({sql.one_of(f'({stated})', _DIRECT)}, true)"
            stated = f"case when {said} is not null and {is_direct} then {said} else {stated} end"
    return stated


def _finer_class(text: str) -> str | None:
    return class_words.class_in_column(text)


def _but_for_balances(table: Table, name: int, heading: str) -> str:
    """Cash and payables often follow the last section without a heading of their own."""
    balances = {text: found for text in table.distinct(f"c{name}") if (found := class_words.balance(text))}
    return f"coalesce({sql.translation(table.connection, f'c{name}', balances, 'varchar')}, {heading})"


class _Judge:
    def __init__(self, table: Table, columns: Columns, column: int | None) -> None:
        self.table, self.column, self.is_plain = table, column, columns.is_plain
        self.given, self.given_by = table.options.asset_class, "--asset-class"
        self.is_guessed = "asset_class" in columns.guessed
        self.noted: set[str] = set()

    def decide(self, line: _Line, meaning: str | None, row: int) -> str | None:
        if meaning and meaning.endswith(headings.UNLESS_SHOWN):
            under = copy.copy(self)
            under.given, under.given_by = meaning.removesuffix(headings.UNLESS_SHOWN), "their heading or sheet"
            return under.decide(line, "bond" if under.given in BONDS else None, row)
        if meaning == "?" and self.is_guessed and self.column is not None:
            header = self.table.key(self.column)
            remedy = f"Translate it in sfdr.yml under values: {{asset_class: {{{shown(line.word)}: ...}}}}."
            self.doubt(
                row, line.name, f"go by what they show: {shown(line.word)} under {header} is no known class", remedy
            )
            meaning = None
        if meaning == "?":
            cause = f"{shown(line.word)} is not a known asset class"
            raise self._refusal(cause, line.word, row, suggest(line.word, ASSET_CLASSES))
        if meaning is None and self.is_plain and not self.given:
            return None  # a securities file may give it
        if (chosen := self.table.reworded("sector")(line.sector)) != line.sector and chosen in ASSET_CLASSES:
            return chosen
        is_open = meaning in (None, "security")
        found = self._shown(line, meaning, row)
        if found in (*BONDS, "fund") and is_open and self.given not in (None, found):
            self.note(row, line.name, f"show that they are {found}, and count as that, not as {self.given}")
        if found:
            return found
        if is_open and self.given == "equity" and (line.terms or instruments.has_coupon(line.name)):
            self.doubt(row, line.name, f"count as equity by {self.given_by}, but have a coupon or a maturity")
        elif self.given in _DIRECT and instruments.may_be_fund(line.name, line.sector):
            self.doubt(row, line.name, f"count as {self.given} by {self.given_by}, but may be funds")
        elif self.given == "corporate_bond" and class_words.may_be_state(line.name):
            self.doubt(row, line.name, f"count as corporate by {self.given_by}, but are named like a state")
        if meaning is None or self.given in FITTING.get(meaning, ASSET_CLASSES):
            return self.given
        if fold(line.word) == "shorttermreserves":
            return "cash"
        if self.column is None:
            headings.refuse_unknown(self.table, f"source_row <= {row}")
        word = line.word.removesuffix(headings.UNLESS_SHOWN)
        cause = f"{shown(word)} could be several asset classes, and the row ({shown(line.name)}) does not show which"
        raise self._refusal(cause, word, row, "Give --asset-class for such rows.")

    def _shown(self, line: _Line, meaning: str | None, row: int) -> str | None:
        """The class that the line itself shows."""
        is_open = meaning in (None, "security")
        name = f"{line.name} {line.subtype}".strip()
        has_isin = bool(re.match(r"[A-Za-z]{2}.*\d", line.isin))  # publishers write Unassigned or _CURRENCYUSD for cash
        if is_open and (instruments.is_option(line.name) or (not has_isin and instruments.is_swap(line.name))):
            return "derivative"
        if found := instruments.fund_class(name):
            return found
        if meaning == "loan":  # an investment in its borrower
            return class_words.public_issuer(name, line.country) or "corporate_bond"
        if is_open and not has_isin and line.is_priced_at_one and ends_like_money(line.name):
            return "cash"
        if is_open and (stated := class_of(line.subtype) or CODES.get(fold(line.subtype))) in ASSET_CLASSES:
            return stated
        if meaning in ("bond", "money_market") and (found := ISSUER_TYPES.get(fold(line.issuer_type))):
            return "supranational_bond" if class_words.public_issuer(name) == "supranational_bond" else found
        found = class_words.from_evidence(meaning, line.sector, line.name, line.country, has_isin=has_isin)
        has_terms = line.terms == "bond" or instruments.is_bond(name, line.isin) or class_of(line.subtype) == "bond"
        is_debt = meaning == "bond" or (is_open and self.given in BONDS)
        if (
            is_debt
            and found != "corporate_bond"
            and not has_terms
            and not line.terms
            and instruments.is_named_fund(line.name)
        ):
            return "fund"  # a bond would have its coupon or maturity
        if not found and is_open and self.given in BONDS and len(line.name) > 3 and country_code(line.name):
            return "sovereign_bond"
        is_bond = meaning == "bond" or (has_terms and (is_open or meaning == "money_market"))
        if is_bond and not found and not (meaning == "money_market" and self.given in ("cash", "fund")):
            found = class_words.from_evidence("bond", line.sector, line.name, line.country, has_isin=has_isin)
            found = "sovereign_bond" if line.isin.startswith("US912") else found
            if not found and (finer := _finer_class(line.subtype)) in (*BONDS, "structured", "other"):
                found = finer
            if not found and (self.given or is_open) and self.given not in (*BONDS, "structured", "other"):
                self.doubt(row, line.name, "are bonds that do not show their kind of issuer, and count as corporate")
                return "corporate_bond"
        if meaning is None and self.given == "equity" and found in BONDS and not is_bond:
            # A share's name can sound like a state's, but not like a state's debt.
            if re.search(r"(?i)bond|\bbills?\b|\bnotes?\b|gilt|\d", f"{line.sector} {name}"):
                return found
            self.doubt(row, line.name, f"count as equity by {self.given_by}, but are named like a public issuer")
            return None
        if found == "corporate_bond" and class_words.is_agency(line.sector):
            message = (
                f"Bonds of sector {shown(line.sector)} count as corporate, unless the issuer is named as a state, "
                "region or city. To change that, map the sector to a class in sfdr.yml under values: {sector: {...}}."
            )
            self._add(message, Finding("asset_class_inferred", "info", message, row))
        return found

    def _refusal(self, cause: str, text: str, row: int, remedy: str) -> InputError:
        remedy += f" Or translate it in sfdr.yml under values: {{asset_class: {{{shown(text)}: ...}}}}."
        error = self.table.error(cause, remedy, row, self.column)
        words = (
            [text] if self.column is None else [text, *filter(self._is_unknown, self.table.distinct(f"c{self.column}"))]
        )
        classes = {"asset_class": dict.fromkeys(words[:20], "CLASS")}
        return error.instead("values", classes, f"you write one of {', '.join(ASSET_CLASSES)} for CLASS")

    def _is_unknown(self, text: str) -> bool:
        text = self.table.reworded("asset_class")(text)
        return not (is_missing(text) or class_words.class_in_column(text) or fold(text) in CODES)

    def note(self, row: int, name: str, what: str) -> None:
        self._add(
            what, Finding("asset_class_inferred", "info", f"Lines such as {shown(name)} {what}. {_TO_CHANGE}", row)
        )

    def doubt(self, row: int, name: str, what: str, remedy: str = _TO_CHANGE) -> None:
        self._add(
            what, Finding("asset_class_in_doubt", "warning", f"Lines such as {shown(name)} {what}. {remedy}", row)
        )

    def _add(self, key: str, finding: Finding) -> None:
        if key not in self.noted:
            self.noted.add(key)
            self.table.findings.append(finding)
