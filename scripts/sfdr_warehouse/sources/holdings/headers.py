"""What the headers of a holdings file mean."""

import re
from dataclasses import dataclass, field, replace
from functools import lru_cache

from sfdr_warehouse.delivery import FileOptions
from sfdr_warehouse.reading import currencies, describing, fold, renamed
from sfdr_warehouse.reading.words import spaced, synonyms
from sfdr_warehouse.sources.units import SCALES, SIGN_WORDS, in_header, words_of

# Where a file has several headers of one meaning, the earliest in its list is read.
_SYNONYMS = {
    "portfolio_id": "portfolio id, portfolio code, portfolio, fund id, fund code, portfolio number, account number, "
    "account id, client account id, portefeuillenummer, rekeningnummer, cartera, código de cartera, depot, "
    "depotnummer, fondsnummer, portefeuille, code portefeuille, portafoglio, codice portafoglio, portfölj, fund isin, "
    "fund ticker, fond isin, fonds isin, share class isin, depot nr, portfolio nr, portfolio name, fund name, "
    "fondsname, fond namn, nombre del fondo, nom du fonds, nome del fondo, fund, fonds, fondo, account",
    "as_of_date": "as of date, as of, valuation date, position date, holdings date, holding date, portfolio date, "
    "nav date, reporting date, report date, stichtag, bewertungsdatum, bewertungstag, bestandsdatum, "
    "fecha de valoración, fecha valoración, fecha de posición, date de valorisation, date d'inventaire, "
    "date de position, data di valutazione, data valutazione, data di riferimento, kvartalsslut, innehavsdatum, "
    "peildatum, waarderingsdatum, rapportagedatum, period of report, date, datum, fecha, data",
    "security_id": "security id",
    "isin": "isin, isin code, code isin, codice isin, código isin, isin kod, isin kod instrument, isin nummer, "
    "isin number, security isin, instrument isin, constituent isin, identifier isin, isin value",
    "cusip": "cusip, cusip code, cusip number, issuer cusip",
    "sedol": "sedol, sedol code",
    "identifier": "identifier, security identifier, security code, instrument id, instrument code, asset id, "
    "symbol isin, symbool isin, símbolo isin, simbolo isin, ticker isin, symbole isin, isin symbol, "
    "id, code, código, codice, identificador, identifiant, code valeur, kennung, kennnummer, wkn, valorennummer",
    "ticker": "ticker, issuer ticker, ticker symbol, symbol, bloomberg ticker, holding ticker, stock ticker, "
    "emittententicker, ticker dell'emittente, ticker del emisor, ticker de l'émetteur, símbolo, kortnamn, symbool",
    "name": "security name, instrument name, holding name, name, security description, description, security, "
    "instrument, holding, holdings, asset name, company name, company, components, constituent name, constituent, "
    "bezeichnung, wertpapierbezeichnung, bezeichnung der position, wertpapiername, wertpapier, gattungsbezeichnung, "
    "nombre, nombre del valor, denominación, descripción, descripción del valor, instrumento, activo, nom, libellé, "
    "libellé valeur, désignation, nom du titre, titre, nome, nome titolo, denominazione, descrizione, "
    "descrizione titolo, titolo, strumento, instrumentnamn, namn, värdepapper, "
    "naam, fondsnaam, omschrijving, effect, full name, long name, short name, investment name, name of security, "
    "name of instrument, issuer title, product, produkt, producto, produit, prodotto, produto, securities, valor, "
    "designação, navn, name of the instrument, investment, stock, stock name, selskab, selskap",
    "issuer_id": "issuer id",
    "issuer_name": "issuer name, name of issuer, issuer, uitgevende instelling, emittent, emisor, émetteur, emittente, "
    "borrower, obligor, investee, investee name, name of the issuer, udsteder, utsteder",
    "lei": "lei, issuer lei, lei code, código lei, code lei, codice lei",
    "asset_class": "asset class, asset type, security type, type of security, instrument type, asset category, "
    "holding type, anlageklasse, assetklasse, wertpapierart, wertpapiertyp, anlageart, gattung, clase de activo, "
    "clase de activos, tipo de activo, tipo de instrumento, tipo de valor, classe d'actif, classe d'actifs, "
    "type d'actif, type d'instrument, classe di attivo, classe di attività, tipo di strumento, tipo strumento, "
    "tipo di attività, tipologia, tillgångsslag, tillgångsslag enligt lvf 5 kap, asset cat, beleggingscategorie, "
    "tipo de ativo, classe de ativo, "
    "activaklasse, vermogenscategorie, beleggingssoort, soort, type, typ, tipo, clase, classe",
    # These only help to tell the class.
    "subtype": "title of class, class of shares, sub category, security sub type, sub asset class, asset sub class, "
    "sub type, class",
    "issuer_type": "issuer cat, issuer category, issuer type",
    "size_type": "ssh prnamt type, sh prn, shares or principal",
    "maturity": "maturity, maturity date, maturity dt, final maturity, fälligkeit, endfälligkeit, fälligkeitsdatum, "
    "vencimiento, fecha de vencimiento, échéance, date d'échéance, scadenza, förfallodag, vervaldatum, einddatum",
    "coupon": "coupon, coupon rate, coupon yield, kupon, zinssatz, cupón, cedola, kupong, couponrente",
    "put_call": "put call, call put, put or call, put call indicator, option type, c/p, p/c",
    "level": "level of detail, data discriminator, detail level",
    "cic": "cic, cic code, código cic, code cic",
    "sector": "sector, gics sector, industry, industry classification, sektor, branche, secteur, settore, industria, "
    "bransch, bedrijfstak, sub industry, sector classification, constituent industry classification name",
    "country": "country, issuer country, country of risk, country code, location, country of domicile, domicile, "
    "country of issue, incorporation country, country of incorporation, land, standort, sitzland, emittentenland, "
    "país, país del emisor, localización, ubicación, pays, pays de l'émetteur, lieu, localisation, paese, nazione, "
    "area geografica, landkod emittent, landkod, constituent country, trade country name, "
    "issuer country code, inv country, investment country, land van vestiging, locatie, region",
    "bond_label": "bond label",
    "is_eu_green_bond": "is eu green bond",
    "taxonomy_proceeds_share": "taxonomy proceeds share",
    "finances_excluded_activities": "finances excluded activities",
    "look_through_portfolio_id": "look through portfolio id",
    "market_value": "market value, dirty market value, total market value, mkt value, mkt val, mv, fair value, "
    "position value, holding value, current value, marktwert, kurswert, verkehrswert, valor de mercado, "
    "valor mercado, valor efectivo, efectivo, valor razonable, valor de realización, valoración, valeur de marché, "
    "valeur boursière, valeur marchande, valorisation, évaluation, valore di mercato, controvalore, valore corrente, "
    "marknadsvärde, kursværdi, markedsværdi, markedsverdi, market fair value, bid market value, bid value, "
    "marktwaarde, beurswaarde, actuele waarde, val, valuation, value, total value, waarde, wert, "
    "betrag, importe, valeur, valore",
    "weight": "weight, weighting, weights, weightings, portfolio weight, fund weight, index weight, market weight, "
    "of net assets, of nav, of fund, of portfolio, of total, of assets, of market value, of funds, gewichtung, "
    "gewicht, des fondsvolumens, des fondsvermögens, anteil am fondsvermögen, peso, ponderación, del patrimonio, "
    "sobre patrimonio, de la cartera, poids, pondération, de l'actif net, actif net, ponderazione, andel av fond, "
    "andel av fonden, "
    "wgt, port wgt, port weight, "
    "to nav, to net assets, to aum, of aum, constituent weighting, weging, van portefeuille, "
    "of account, of acct, pct val, vikt, andel, anteil, porcentaje",
    "quantity": "quantity, shares, shares held, number of shares, no of shares, units, units held, qty, basket shares, "
    "stück, stücke, stückzahl, anzahl, anteile, menge, cantidad, títulos, número de títulos, nº de títulos, acciones, "
    "participaciones, parts, quantité, nombre de titres, quantità, numero di azioni, antal, aantal, stuks, "
    "aandelen, quantidade",
    "nominal": "par value, face value, nominal amount, nominal value, par, par amount, principal amount, nennwert, "
    "nominalbetrag, nominalwert, valor nominal, valeur nominale, valore nominale, nominellt belopp, "
    "face amount, nominale waarde",
    # A number of shares on some lines, and a face amount on bonds.
    "units": "nominal, nominale, shares par, shares par value, quantity nominal, nominal quantity, stück nominal, "
    "stück nominale, bestand, títulos nominal, nominal títulos, quantité nominal, quantità nominale, "
    "nominaal, ssh prnamt, shares prn amount, shrs or prn amt",
    "exposure": "exposure",
    "side": "long short, long or short, l/s, long short indicator, payoff profile, long short flag, "
    "position side, side, position type, asset liability, asset or liability, direction, "
    "kauf verkauf, is short, short flag, short indicator",
    "price": "price, market price, last price, local price, kurs, preis, precio, cotización, cours, prix, prezzo, "
    "mark price, close price, closing price, koers, slotkoers",
    "fx_rate": "fx rate, exchange rate, devisenkurs, wechselkurs, tipo de cambio, taux de change, tasso di cambio, "
    "cambio, valutakurs, wisselkoers, fx rate to base",
    "currency": "currency, ccy, currency code, curr, währung, whg, divisa, moneda, devise, valuta, munt, moeda, "
    "muntsoort, currency primary, cur cd",
    "base_currency": "base currency, base ccy, fund currency, fund ccy, portfolio currency, portfolio ccy, "
    "reporting currency, reference currency, valuation currency, fondswährung, basiswährung, referenzwährung, "
    "divisa base, moneda base, divisa del fondo, divisa de referencia, devise de référence, devise du fonds, "
    "devise de base, valuta di riferimento, valuta di base, valuta base, valuta del fondo, basvaluta, "
    "devise du portefeuille, divisa de la cartera, depotwährung, portfoliowährung, valuta del portafoglio",
    "nominal_currency": "nominal currency, market currency, local currency, local ccy, instrument currency, "
    "security currency, trading currency, price currency, quotation currency, marktwährung, handelswährung, "
    "kurswährung, divisa de mercado, divisa del mercado, divisa local, moneda local, devise de marché, "
    "devise de cotation, devise locale, valuta di mercato, valuta locale, constituent currency iso code, "
    "marktvaluta, beursvaluta, lokale valuta",
    "nav": "nav, fund nav, total net assets, fondsvermögen, patrimonio del fondo, fond förmögenhet",
}
MEANINGS = synonyms(_SYNONYMS)
_RANKS = {word: rank for rank, word in enumerate(MEANINGS)}
_OWN_NAMES = {fold(meaning): meaning for meaning in _SYNONYMS}
_ONLY_AS_PERCENT = {"actifnet", "anteil", "andel"}  # without a % these are other things
IDENTIFIERS = ("security_id", "isin", "identifier", "cusip", "sedol", "ticker")
NAMES = ("name", "issuer_name")
HINTS = frozenset({"subtype", "issuer_type", "size_type", "maturity", "coupon"})

_BASE = {"base", "fund", "portfolio", "reporting", "fondswahrung", "basiswahrung", "referenzwahrung", "reference"}
_BASE |= {"portefeuille", "fonds", "cartera", "fondo", "portafoglio", "riferimento", "referencia", "depotwahrung"}
_LOCAL = {"local", "locale", "lokal", "lokale", "lokaler", "quotation", "handelswahrung", "lokalwahrung", "whg"}
_FILLERS = {
    "in",
    "en",
    "de",
    "di",
    "d",
    "du",
    "del",
    "la",
    "of",
    "ccy",
    "currency",
    "divisa",
    "moneda",
    "devise",
    "valuta",
}


@dataclass(frozen=True)
class Amount:
    """A column of market values, with what its header adds."""

    column: int
    currency: str | None = None
    scale: float = 1
    basis: str | None = None  # base or local


@dataclass
class Columns:
    """The position of each meaning in a header."""

    at: dict[str, int] = field(default_factory=dict)
    amounts: list[Amount] = field(default_factory=list)
    exact: set[str] = field(default_factory=set)  # under our own name, so meant as the plain layout specifies
    guessed: set[str] = field(default_factory=set)  # found by its cells alone
    rivals: dict[str, list[int]] = field(default_factory=dict)  # every column of a meaning, the best first
    repeated: list[int] = field(default_factory=list)
    fund: int | None = None  # a column headed "Fund", which may name the portfolio or the holding
    is_swedish_register: bool = False  # Finansinspektionen's, with every value in kronor
    layout: str = "holdings by header"

    @property
    def has_value(self) -> bool:
        return bool(self.amounts) or "weight" in self.at

    @property
    def is_plain(self) -> bool:
        return "security_id" in self.exact and bool(self.exact & {"market_value", "weight"})

    def score(self) -> int:
        has_identity = self.fund is not None or any(meaning in self.at for meaning in IDENTIFIERS + NAMES)
        return len(self.at) + 1 if has_identity and self.has_value else 0


@lru_cache(maxsize=4096)
def _amount(header: str) -> tuple[int, str | None, float, str | None] | None:
    """The rank, currency, scale and basis of a header such as `Market Value (EUR m)`."""
    words, currency, scale, basis = [], None, 1.0, None
    for word in words_of(re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", header)):
        if word in SCALES:
            scale *= SCALES[word]
        elif word in SIGN_WORDS and (word != "1" or "000" in header):
            continue
        elif code := currencies.currency_code(word):
            currency = code
        elif word in _BASE | _LOCAL:
            basis = "base" if word in _BASE else "local"
        else:
            words.append(word)
    while words and words[-1] in _FILLERS:
        words.pop()
    while words and words[0] in _FILLERS:
        words.pop(0)
    key = "".join(words)
    key = "value" if key == "valor" and (currency or basis) else key  # alone, it is Spanish for a security
    return (_RANKS[key], currency, scale, basis) if MEANINGS.get(key) == "market_value" and "%" not in header else None


@lru_cache(maxsize=4096)
def _meaning(header: str) -> tuple[str, int] | None:
    key = fold(header)
    bare = re.sub(r"^(percent|percentage|pct|in)|(in|en|percent|pct|(in)?bps?)$", "", key)
    if MEANINGS.get(key if key in MEANINGS else bare) == "weight":
        word = key if key in MEANINGS else bare
        return None if word in _ONLY_AS_PERCENT and "%" not in header else ("weight", _RANKS[word])
    if MEANINGS.get(key) == "coupon":
        return "coupon", _RANKS[key]
    if "%" in header:
        return ("weight", len(_RANKS)) if key in ("", "nav", "marketvalue", "patrimonio", "netassets") else None
    if key in MEANINGS:
        return MEANINGS[key], _RANKS[key]
    # As in `Name (ISIN)` or `ISIN / Bezeichnung`. The cells are parted later.
    words = spaced(header).split()
    beside = "".join(word for word in words if word not in ("isin", "and", "und", "code"))
    return (
        ("name", len(_RANKS)) if "isin" in words and MEANINGS.get(beside) == "name" and beside != "security" else None
    )


def _without_gloss(header: str) -> str:
    """`Qty (Quantity)` says one thing twice."""
    match = re.fullmatch(r"(.+) \((.+)\)", header)
    meanings = {MEANINGS.get(fold(name)) for name in match.groups()} if match else set()
    return match[2] if match and len(meanings) == 1 and None not in meanings else header


def read_header(cells: list[str], options: FileOptions) -> Columns:
    columns = Columns()
    mapped = describing.mapped_to(cells, options)
    ranked: list[tuple[int, int, str]] = []
    amounts: list[tuple[int, Amount]] = []
    for at, header in enumerate(renamed(cells, options)):
        if not header or len(header) > 60 or header[0].isdigit():
            continue
        header = _without_gloss(header)
        is_mapped = at in mapped
        if amount := _amount(header):
            if is_mapped and fold(header) != fold(cells[at]):
                unit, own = in_header(cells[at]), _amount(cells[at])
                amount = (amount[0], unit.currency, unit.scale, own and own[3])
            amounts.append((-1 if is_mapped else amount[0], Amount(at, *amount[1:])))
        elif is_mapped and fold(header) in _OWN_NAMES:
            ranked.append((-1, at, _OWN_NAMES[fold(header)]))
            columns.exact.add(_OWN_NAMES[fold(header)])
        elif found := _meaning(header):
            ranked.append((found[1], at, found[0]))
    best: dict[str, int] = {}
    for rank, at, meaning in sorted(ranked):
        if best.get(meaning) == rank:
            columns.repeated += [columns.at[meaning], at]
        best.setdefault(meaning, rank)
        columns.at.setdefault(meaning, at)
        columns.rivals.setdefault(meaning, []).append(at)
    chosen = [amount for rank, amount in amounts if rank < 0]
    columns.amounts = chosen or [amount for _, amount in sorted(amounts, key=lambda pair: pair[0])]
    # "Name" and "Value" alone head many a sheet of notes.
    is_vague = all(rank >= _RANKS["val"] for rank, _ in amounts) and len(columns.at.keys() - HINTS) < 3
    if (
        is_vague
        and not options.kind
        and not any(name in columns.at for name in ("security_id", "isin", "cusip", "ticker"))
    ):
        columns.amounts = []
    _settle(columns, [fold(header) for header in renamed(cells, options)])
    return columns


def _settle(columns: Columns, keys: list[str]) -> None:
    at = columns.at
    values = [amount.column for amount in columns.amounts]
    columns.repeated += [column for column in values if [keys[each] for each in values].count(keys[column]) > 1]
    own = {meaning for meaning, column in at.items() if keys[column] == fold(meaning)}
    own |= {"market_value"} if any(keys[column] == "marketvalue" for column in values) else set()
    if "security_id" in own and own & {"market_value", "weight"}:
        columns.exact |= own
        columns.layout = "plain"
        if "name" in at and keys[at["name"]].startswith(("prod", "fondsnaam")):
            del at["name"]  # a broker's word for a security, and a manager's for a fund
    if "assetcat" in keys:  # Form N-PORT gives every value in dollars, beside the instrument's currency
        columns.amounts = [replace(amount, currency=amount.currency or "USD") for amount in columns.amounts]
        at |= {"units": keys.index("balance")} if "balance" in keys else {}
        at.pop("quantity", None)
    for meaning in () if columns.is_plain else ("price", "fx_rate", *(["weight"] if values else [])):
        if at.get(meaning) in columns.repeated:  # these are only evidence, and two under one header are none
            columns.repeated = [column for column in columns.repeated if column not in columns.rivals[meaning]]
            del at[meaning]
    columns.is_swedish_register = any(key.startswith("tillgangsslagenligtlvf") for key in keys)
    if "fxratetobase" in keys:  # a rate that is still to be applied
        columns.amounts = [a if a.currency or a.basis else replace(a, basis="local") for a in columns.amounts]
    if "exposure" not in columns.exact:
        at.pop("exposure", None)  # in a publisher's file it may be a percentage, or unsigned
    if "portfolio_id" in at and keys[at["portfolio_id"]] in ("fund", "fundname", "fonds", "fondsname", "fondo"):
        columns.fund = at["portfolio_id"]
    if "units" in at and "nominal" in at and keys[at["nominal"]] in ("nominalwert", "valornominal", "valorenominale"):
        del at["nominal"]  # beside "Nominale", ETF files use these for the notional value
    if "units" in at and "nominal" not in at and (columns.is_plain or "quantity" in at):
        at["nominal"] = at.pop("units")
