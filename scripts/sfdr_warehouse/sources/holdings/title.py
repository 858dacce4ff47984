"""What the rows above a holdings table say about the portfolio."""

import re
from dataclasses import dataclass, field
from datetime import date

from sfdr_warehouse.delivery import Finding
from sfdr_warehouse.reading import Row, Table, currency_code, dates, fold, is_missing, numbers
from sfdr_warehouse.reading.words import shown, spaced
from sfdr_warehouse.sources.holdings.headers import MEANINGS
from sfdr_warehouse.sources.identifiers import has_isin_check_digit
from sfdr_warehouse.sources.units import SCALES, in_header, in_line, unknown_in_line

_AS_OF = re.compile(
    r"\b(as of|as at|at close|holdings?|positions?|valuation|per|stand|stichtag|bestand|bewertungs\w+|fondsposition\w*"
    r"|al|au|a fecha|fecha|valoracion|posicion\w*|cartera a|valorisation|inventaire|posizioni|valutazione"
    r"|peildatum|posities"
    r"|^date|^datum|^data|nav date|report(ing)? date)\b"
)
_OTHER_DATE = re.compile(
    r"inception|launch|index date|auflage|auflegung|lanzamiento|lancement|creation|lancio|print|generat|generad|genere"
    r"|export|download|created|erstellt|druck|impres|run date|settlement|maturity"
    r"|emision|emissione|edition|edite|stampa"
)
_FUND_SIZE = re.compile(
    r"(total |fund )*(aum|net assets|assets under management|fund size)|fonds(volumen|vermogen)|patrimonio"
    r"|actif net|encours|attivi in gestione|activos (netos|gestionados|bajo gestion)|fondformogenhet"
    r"|actifs? (geres?|sous gestion)|verwaltetes vermogen"
)
_NAV = re.compile(r"(total |fund )*(nav|net asset value)\b|nettoinventarwert")
_PER_SHARE = re.compile(r"\b(share|unit|anteil|participacion|part|quota|azione|class|klasse|basket|date)\b")
_OF_ALL_AMOUNTS = re.compile(
    r"(notes? )?((all|alle|todos los|tous les) )?(market )?"
    r"(amounts|values|figures|betrage|werte|angaben|importes|cifras|montants|importi|valori|bedragen) "
    r"(are )?((expressed|stated|expresad[oa]s|exprimes|espressi) )?[ie]n "
)
_PORTFOLIO_LABELS = ("portfolio id", "portfolio", "fund id", "fund code", "isin", "ticker symbol", "ticker", "name")


@dataclass
class Title:
    portfolios: dict[str, str] = field(default_factory=dict)  # label -> identifier
    days: list[tuple[int, str]] = field(default_factory=list)  # dates labelled as those of the holdings
    loose_days: list[tuple[int, str]] = field(default_factory=list)
    currency: str | None = None
    scale: float = 1
    size: tuple[int, str] | None = None
    size_may_be_per_share: bool = False
    is_basket: bool = False

    @property
    def portfolio(self) -> str | None:
        return next((self.portfolios[label] for label in _PORTFOLIO_LABELS if label in self.portfolios), None)


def read_title(table: Table) -> Title:
    title = title_of([(row, cells) for row, cells in table.sheet.head if row < table.header_row])
    title.is_basket |= any(fold(header).startswith("basket") for header in table.headers)
    if title.scale == 1 and table.options.scale is None:
        _read_unit_below(table, title)
        above = [(row, cells) for row, cells in table.sheet.head if row < table.header_row]
        for row, cells in above + (table.footer if title.scale == 1 else []):
            line = " ".join(filter(None, cells))
            # Small print also has `Figures in italics`, so there a unit must name a currency.
            if unknown_in_line(line) and (row < table.header_row or in_header(line).currency):
                message = (
                    f"The unit in {shown(line)} is not known, so the values are loaded as they stand. Give --scale."
                )
                table.findings.append(Finding("unit_not_understood", "warning", message, row))
    return title


def _read_unit_below(table: Table, title: Title) -> None:
    """Small print may give the unit of all amounts, or only that of some other figure."""
    for row, cells in table.footer:
        for sentence in re.split(r"(?<=\w{4})[.;] ", " ".join(filter(None, cells))):
            if not (unit := in_line(sentence)) or unit[1] == 1:
                continue
            if _OF_ALL_AMOUNTS.match(spaced(sentence)):
                title.currency, title.scale = title.currency or unit[0], unit[1]
                table.formats["unit"] = f"from row {row}: {shown(sentence)}"
                return
            message = f"The note {shown(sentence)} is not applied. If it is about the values, give --scale."
            table.findings.append(Finding("assumed_values", "warning", message, row))


def title_of(rows: list[Row]) -> Title:
    title = Title()
    for row, cells in rows:
        filled = [cell for cell in cells if cell]
        line = " ".join(filled)
        if len(line) > 300:
            continue
        for day in dates.dates_in(line):
            before = spaced(line[: line.index(day)])[-45:]
            if not _OTHER_DATE.search(before):
                (title.days if _AS_OF.search(before) else title.loose_days).append((row, day))
        if unit := in_line(line):
            title.currency, title.scale = unit[0] or title.currency, max(unit[1], title.scale)
        pairs = [(label, value) for label, _, value in (cell.partition(": ") for cell in filled) if value]
        for label, value in pairs + list(zip(filled[::2], filled[1::2], strict=False)):
            if not is_missing(value):
                _read_pair(title, row, label, value.strip())
    return title


def _read_pair(title: Title, row: int, label: str, value: str) -> None:
    words, meaning = spaced(label), MEANINGS.get(fold(label))
    if meaning in ("base_currency", "currency"):
        title.currency = currency_code(value) or title.currency
    elif meaning == "isin" or (meaning == "portfolio_id" and has_isin_check_digit(value)):
        title.portfolios.setdefault("isin", value)
    elif meaning in ("portfolio_id", "ticker"):
        title.portfolios.setdefault(words if words in _PORTFOLIO_LABELS else "name", value)
    elif re.match(r"basket size|creation unit", words):
        title.is_basket = True
    elif not _PER_SHARE.search(words) and re.search(r"\d", value) and not dates.dates_in(value):
        unit = " ".join(word for word in words.split() if word in SCALES or currency_code(word))
        if _FUND_SIZE.match(words):
            title.size, title.size_may_be_per_share = (row, f"{value} {unit}"), False
        elif _NAV.match(words) and not title.size:
            title.size, title.size_may_be_per_share = (row, f"{value} {unit}"), True


def as_of(table: Table, title: Title) -> date | None:
    """The date of the holdings: --as-of, the title's, or the one in the worksheet's name."""
    given, order = table.options.as_of, table.options.date_order
    in_name = dates.dates_in(table.sheet.name) if "sheet" in table.formats else []
    stated = title.days or ([] if given else title.loose_days or [(0, text) for text in in_name])
    if not stated:
        return given
    row, text = stated[0]
    if not order:
        elsewhere = (day for _, cells in table.sheet.head for cell in cells for day in dates.dates_in(cell[:300]))
        proof = dates.proven_orders(elsewhere) if any(dates.is_ambiguous(text) for _, text in stated) else {}
        order = next(iter(proof)) if len(proof) == 1 else None
    orders = [order] if order else dates.ORDERS
    readings = {day for _, text in stated for each in orders if (day := dates.parse_date(text, each))}
    if given and given not in readings:
        raise table.error(f"The title says {shown(text)}, but --as-of says {given}", "Leave out --as-of.", row)
    if given:
        return given
    readings = readings & {dates.parse_date(text) for text in in_name} or readings
    if len(readings) == 1:
        return readings.pop()
    if len({text for _, text in stated}) == 1 and readings:
        raise table.error(f"{shown(text)} could have the day or the month first", dates.ORDER_REMEDY, row or None)
    raise table.error("The title does not give one clear date", "Give --as-of.", row or None)


def fund_size(table: Table, title: Title) -> tuple[float, str | None] | None:
    """The amount and currency of a text such as `12.154,63 mln EUR`."""
    if not title.size:
        return None
    row, text = title.size
    figure = re.search(r"\d(?:[\d.,'’ \xa0\u202f]*\d)?", text)
    words = re.findall(r"[^\W\d_]+|[€£]|(?<= )000$", text)
    if not figure or not all(word.lower() in SCALES or currency_code(word) for word in words):
        return None
    scale = next((SCALES[word.lower()] for word in words if word.lower() in SCALES), 1)
    is_stored = "sheet" in table.formats and re.fullmatch(r"\d{4,}\.\d+", figure[0])
    styles = [table.options.decimal] if table.options.decimal and not is_stored else [numbers.POINT, numbers.COMMA]
    readings = {value for style in styles if (value := numbers.parse_number(figure[0], style))}
    if len(readings) == 2 and table.options.nav is None:
        if (mark := table.formats.get("decimal mark")) not in ("point", "comma"):
            cause = f"{shown(figure[0])} could have a decimal mark or a thousands mark"
            raise table.error(cause, numbers.DECIMAL_REMEDY, row)
        readings = {numbers.parse_number(figure[0], "." if mark == "point" else ",") or 0}
    return (readings.pop() * scale, next(filter(None, map(currency_code, words)), None)) if len(readings) == 1 else None
