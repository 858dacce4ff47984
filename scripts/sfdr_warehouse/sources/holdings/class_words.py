"""Words for asset classes, and the evidence that settles a word such as "Fixed Income"."""

import re

from sfdr_warehouse.reading import country_code, currency_code, fold
from sfdr_warehouse.reading.currencies import is_currency_name
from sfdr_warehouse.reading.limits import PHRASE
from sfdr_warehouse.reading.words import spaced, synonyms
from sfdr_warehouse.sources.holdings import states

# Entries of a balance sheet. Unlike "Altri" or "ABS", none of them is also a company.
_OTHER_ASSETS = "sonstige vermögensgegenstände, otros activos, autres actifs, altre attività, overige activa"
_BALANCES = (
    "receivable, payable, debtors, creditors, collateral, unsettled trades, pending trades, fordringar, skulder, "
    "cuentas a cobrar, cuentas a pagar, sicherheiten, "
    "liabilities, other liabilities, other assets and liabilities, receivables, payables, accrued interest, "
    "accrued income, accrued expenses, verbindlichkeiten, sonstige verbindlichkeiten, forderungen, stückzinsen, "
    "zinsansprüche, deudores, acreedores, créances, coupons courus, "
    "ratei attivi, net other assets, net current assets, "
    "other assets less liabilities, other net assets, net other assets and liabilities, vorderingen, schulden, "
    "opgelopen rente, dettes, debiti, crediti, pending activity"
)
_WORDS = {
    "equity": "equity, equities, stock, stocks, share, shares, common stock, common stocks, common equity, common, "
    "ordinary shares, ordinary share, preferred stock, preferred, preference shares, listed equity, private equity, "
    "reit, reits, adr, gdr, depositary receipt, depositary receipts, depository receipts, right, rights, aktie, "
    "aktien, stammaktie, vorzugsaktie, vorzugsaktien, bezugsrecht, bezugsrechte, acción, acciones, renta variable, "
    "equity & equity related, action, actions, azione, azioni, azionario, titoli azionari, aktier, "
    "aandeel, aandelen, depository receipt, "
    "preferred stocks, preferred shares, preferred equity, real estate investment trust, american depositary receipt, "
    "ação, ações",
    "corporate_bond": "corporate bond, corporate bonds, corporate debt, corporate, corporates, corp bond, "
    "covered bond, covered bonds, convertible bond, convertible bonds, convertible, commercial paper, "
    "certificate of deposit, unternehmensanleihe, unternehmensanleihen, pfandbrief, pfandbriefe, wandelanleihe, "
    "bono corporativo, bonos corporativos, renta fija privada, deuda corporativa, deuda privada, pagarés, cédulas, "
    "obligation d'entreprise, obligations d'entreprise, obligations d'entreprises, obligations privées, "
    "obbligazione societaria, obbligazioni societarie, obbligazioni corporate, företagsobligation, "
    "obligations convertibles, wandelanleihen, obbligazioni convertibili, bonos convertibles, "
    "företagsobligationer, bedrijfsobligatie, bedrijfsobligaties",
    "sovereign_bond": "sovereign bond, sovereign bonds, sovereign, sovereigns, sovereign debt, government bond, "
    "government bonds, government debt, government, govt, govt bond, treasury, treasuries, treasury bill, "
    "treasury bills, treasury bond, treasury note, t-bill, gilt, gilts, municipal bond, municipal bonds, "
    "local authority, local authorities, staatsanleihe, staatsanleihen, bundesanleihe, bundesanleihen, "
    "öffentliche anleihen, schatzpapier, schatzbriefe, "
    "deuda pública, renta fija pública, deuda soberana, bono soberano, "
    "bonos soberanos, bono del estado, bonos del estado, obligaciones del estado, letras del tesoro, "
    "provincial, provincials, provincial bonds, index linked gilts, government securities, "
    "obligation d'état, obligations d'état, emprunt d'état, emprunts d'état, obligation souveraine, "
    "obligations souveraines, titolo di stato, titoli di stato, obbligazioni governative, statsobligation, "
    "statsobligationer, staatsobligatie, staatsobligaties, staatslening, staatsleningen",
    "supranational_bond": "supranational bond, supranational bonds, supranational, supranationals, supranacional, "
    "supranacionales, bono supranacional, supranationale, supranationale anleihen, obligations supranationales, "
    "sovranazionale, sovranazionali",
    "fund": "fund, funds, etf, etfs, mutual fund, mutual funds, investment fund, investment funds, ucits, "
    "money market fund, money market funds, equity fund, bond fund, collective investment, unit trust, fonds, "
    "investmentfonds, investmentanteile, fondsanteile, aktienfonds, rentenfonds, geldmarktfonds, fondo, fondos, "
    "fondo de inversión, fondos de inversión, fondo monetario, iic, opc, opcvm, sicav, fcp, fonds monétaire, fondi, "
    "fondi comuni, oicr, fond, fonder, fondandel, fondandelar, beleggingsfonds, beleggingsfondsen, "
    "parti di oicr, quote di oicr, quote di fondi, titres d'opc, parts d'opc, parts d'opcvm, fundos, zielfonds, "
    "pooled, pooled investment vehicles, pooled investments, unit trusts, managed funds, oeic, "
    "fondsen, tracker, trackers, exchange traded fund, exchange traded funds, etfs & closed end funds",
    "structured": "structured, structured note, structured notes, structured product, structured products, "
    "zertifikat, zertifikate, strukturierte produkte, estructurado, estructurados, producto estructurado, "
    "produit structuré, produits structurés, prodotto strutturato, prodotti strutturati",
    "real_estate": "real estate, property, properties, direct property, immobilie, immobilien, inmueble, inmuebles, "
    "inmobiliario, immobilier, immeuble, immobili, immobiliare, fastighet, fastigheter, vastgoed",
    "cash": "cash, cash collateral and margins, cash collateral, cash equivalents, cash and equivalents, "
    "cash & equivalents, cash and cash equivalents, cash & cash equivalents, currency, deposit, deposits, "
    "time deposit, margin, repo, barmittel, bargeld, kasse, liquidität, liquide mittel, bankguthaben, festgeld, "
    "efectivo, liquidez, tesorería, depósito, depósitos, liquidités, trésorerie, espèces, liquidità, contanti, "
    "likvida medel, kassa, garanties en espèces et marges, disponibilités, cuenta corriente, cuentas corrientes, "
    "conto corrente, conti correnti, disponibilità liquide, kontokorrent, barsicherheiten und margins, "
    "liquiditeiten, liquide middelen, contanten, geldrekening, foreign currency, cash and money market, "
    "reverse repo, reverse repo / treps, treps, repurchase agreements, "
    "comptes financiers, overdraft, bank overdraft, variation margin, initial margin, call money, tagesgeld, "
    + _BALANCES,
    "derivative": "derivative, derivatives, future, futures, option, options, swap, swaps, forward, forwards, fx, "
    "fx forward, fx forwards, currency forward, currency forwards, index future, warrant, warrants, cds, cfd, derivat, "
    "derivate, optionen, optionsschein, termingeschäfte, devisentermingeschäft, derivado, derivados, futuro, futuros, "
    "opción, opciones, dérivé, dérivés, produits dérivés, contrats à terme, derivato, derivati, opzioni, "
    "derivatinstrument, derivatinstrument samt tekniker och instrument, derivaten, optie, opties, "
    "termijncontract, termijncontracten, equity and index options, equity option, equity future, put, call, "
    "devisentermingeschäfte, interest rate swap, credit default swap, total return swap",
    "other": "other, others, other assets, commodity, commodities, abs, mbs, cmbs, mbs pass-through, "
    "sonstige, sonstiges, otro, otros, autre, autres, altro, altri, övrigt, overig, overige, " + _OTHER_ASSETS,
    # The rest are not classes: they need evidence.
    "bond": "bond, bonds, fixed income, debt, note, notes, anleihe, anleihen, renten, rente, festverzinslich, "
    "festverzinsliche wertpapiere, renta fija, bono, bonos, obligaciones, obligation, obligations, obligataire, "
    "revenu fixe, obbligazione, obbligazioni, obbligazionario, reddito fisso, obligationer, "
    "verzinsliche wertpapiere, titres de créance, titoli di debito, debt securities, obligatie, obligaties, "
    "fixed interest, debt instruments, vastrentend, vastrentende waarden, räntebärande, obrigações, frn",
    "loan": "loan, loans, term loan, term loans, bank loan, bank loans, private debt, direct lending, darlehen, "
    "schuldschein, schuldscheine, schuldscheindarlehen, préstamo, préstamos, prêt, prêts, prestito, prestiti, "
    "finanziamenti, lån, lening, leningen",
    "money_market": "money market, geldmarkt, mercado monetario, monetario, marché monétaire, monétaire, "
    "money market instruments, mercato monetario, penningmarknadsinstrument, short-term reserves",
    "cash_or_derivative": "cash and/or derivatives, cash und/oder derivate, efectivo y derivados, "
    "liquidités et/ou produits dérivés, liquidità e/o derivati, liquide middelen en/of derivaten",
    "security": "security, securities, transferable security, transferable securities, överlåtbart värdepapper, "
    "wertpapiere",
}
WORDS = synonyms(_WORDS)
# Brokers' codes and those of Forms 13F and N-PORT. Outside a column of classes they would be tickers or countries.
CODES = synonyms(
    {
        "equity": "stk, sh, com, ec, ep",
        "corporate_bond": "prn, principal",
        "sovereign_bond": "bill",
        "structured": "sn",
        "real_estate": "re",
        "cash": "ra",
        "derivative": "opt, fut, fop, war, iopt, fxcfd, de, dfe, dir, dcr, dco, do",
        "other": "cmdty, crypto, comm, abs-mbs, abs-o, abs-cbdo, abs-apcp",
        "bond": "dbt",
        "loan": "lon",
        "money_market": "stiv",
    }
)
ISSUER_TYPES = synonyms(
    {
        "sovereign_bond": "ust, nuss, mun, government, sovereign, treasury, municipal",
        "corporate_bond": "corp, corporate, usga, usgse",
        "fund": "rf, pf, registered fund, private fund",
    }
)
# Where a class is listed or at home, which does not change it.
_QUALIFIER = re.compile(
    r"\b((un|non )?(listed|quoted)|domestic|foreign|international|overseas|global|uk|us|continued"
    r"|(no )?cotizad[oa]s?|nacional(es)?|extranjer[oa]s?"
    r"|interior|exterior|(nicht )?(borsen)?(notierte?|gehandelte)|(in|aus)landische?|(non )?cotee?s?|francaises"
    r"|etrangere?s|et (valeurs )?assimilee?s|(non )?quotat[ei]|italian[ei]|ester[ei])\b"
)
_OWED = re.compile(r"^accrued |\b(receivables?|payables?)$|^(receivables?|payables?) (for|from|to|on) ")
# What the last noun makes of a class in several words, the first match winning.
_NOUNS = {
    "derivative": r"\b(futures?|options?|swaps?|swaptions?|forwards?|warrants?)( contracts?)?$",
    "fund": r"\b(funds?|etfs?)$|^(fonds|fondos?|fondi) |\w(fonds|fonder)$",
    "structured": r"\b(structured|(credit|equity) linked) .*(bond|note|product)s?$|^(credit|equity) linked notes?$",
    "other": r"\b(asset|mortgage) backed\b|\b(mortgage|consumer|personal|policy|student|on) loans?$",
    "cash": rf"{_OWED.pattern}|^collateral (posted|received|pledged)|\bcollateral$",
    "loan": r"\bloans?( [a-d]| participations?)?$",
    "corporate_bond": r"\b(corporate|covered|convertible|agency|related|guaranteed) (.* )?(bond|note)s?$",
    "sovereign_bond": r"(?<!non )(?<!quasi )\b(government|treasury|sovereign|municipal) (.* )?(bond|note|bill)s?$",
    "bond": r"\b(bond|note|debenture)s?$|\wanleihen?$|^(obligations?|obbligazioni|bonos?) ",
    "equity": r"\b(common|ordinary|preferred|preference|registered|bearer) (stock|share)s?$|\waktien?$"
    r"|\bequit(y|ies)$",
}
_BALANCE_WORDS = synonyms({"cash": _BALANCES, "other": _OTHER_ASSETS})
ASSET_CLASSES = tuple(_WORDS)[:10]
BONDS = ("corporate_bond", "sovereign_bond", "supranational_bond")
# The classes that --asset-class may choose for a vague word.
FITTING = {"bond": BONDS, "money_market": (*BONDS, "cash", "fund"), "cash_or_derivative": ("cash", "derivative")}

_AGENCY = re.compile(r"government (related|sponsored|guaranteed)|agenc|owned no guarantee|staatsnah|regierungsnah")
_INDUSTRY = re.compile(
    r"\b(corporate|covered|collateralized|securitized|bank|banc|banq|financ|finanz|insur|versich|segur|assur|assicur|broker|reit"
    r"|real estate|immob|inmob|industr|capital goods|basic|material|mat[ei]|grundstoff|chemi|consum|konsum|consomm"
    r"|nichtzyklisch|zyklisch|beni|bienes|biens|retail|auto|energ|electric|natural gas|oil|utilit|versorg|servi|techno"
    r"|tecnolog|informat|it$|communic|kommunik|comunic|telecom|telekom|media|transport|health|gesundheit|salud|sant"
    r"|sanit|pharma|unternehmen)"
)
_SUPRANATIONAL = re.compile(
    r"european (union|investment bank|stability mechanism|financial stability)|europaische (union|investitionsbank)"
    r"|union europe|unione europea|banco europeo de inversiones|banque europeenne d invest|world bank|council of europe"
    r"|bank for recon|(asian|african|inter american|islamic|caribbean|new) development bank|nordic investment bank"
    r"|international (finance corp|development assoc)|asian infrastructure inv|^(eib|ibrd|ebrd|esm|efsf|eurofima)\b"
)
_SOVEREIGN = re.compile(
    r"\b(government|govt|republic|kingdom|commonwealth|duchy|state|province|canton|city|county|community|region) of\b"
    r"|\b(republic|kingdom|government) of$|^treasury (note|bond|bill|n b)"
    r"|bundesrep|\bbonos? estado|^bundes(anleihe|obligation|schatz)|^republi(k|que|ca) "
    r"|^repubblica |^reino de |^royaume d"
    r"|(bonos?|obligaciones|oblig) (y oblig )?del estado|letras del tesoro|^buoni (poliennali|ordinari)|^(btps?|oat) "
    r"|buoni poliennali|certificati di credito del tes|cash management bill|^stats(obligation|skuldvaxel)"
    r"|^staat der ned"
    r"|^(dbr|bund|bobl|spgb|frtr|ukt|jgb|ragb|bgb|nether|sgb|pgb|rfgb) \d"
    r"|\bgovernment (bond|bill)"
)
_REGIONAL = re.compile(
    r"^land |^freistaat|bundeslaender|prefecture|municipality|metropolitan government|administrative region"
    r"|capital territory|school district|\bcouncil$|treasury corp|^comunidad |local governments"
)
_COMPANY = re.compile(
    r"\b(inc|corp|corporation|co|ltd|limited|llc|lp|plc|ag|gmbh|se|sa|s a|sas|spa|s p a|nv|n v|bv|b v|ab|asa|oyj|kk"
    r"|bank|banco|banque|banca|holdings?|group)\b"
)
_MORTGAGES = re.compile(
    r"\b(fannie mae|freddie mac|ginnie mae|fnma|fhlmc|gnma)\b.*\b(pool|remics?)\b|\b(umbs|rmbs|cmbs)\b"
)
_FUND = re.compile(r"\b(fund|fnd|fonds|fondo|etf|sicav|ucits|mmf|money market|ics|liq|liquidity)\b")
_DERIVATIVE = re.compile(
    r"\b(futures?|fut|e ?mini|forward|fwd|swap|option|index)\b.*\d|\b(mar|jun|sep|dec) ?\d\d$"
    r"|\b(currency|fx|foreign exchange|forward|futures?) (contract|forward|fwd|hedge|swap)s?\b"
)
_CASH = {"cash", "barmittel", "kasse", "bankguthaben", "efectivo", "liquidez", "tesoreria", "liquidites", "liquidita"}
_CASH |= {"liquiditeiten", "contanten"}
_WITH_CASH = (
    "component of 1 creation unit balance account collateral margin and other equivalents at bank net in en "
    "receivables payables or derivatives ftx fund others assets investments"
)
_INTERNATIONAL = {"internationalorganisations", "internationalorganizations", "supranational", "snat"}


def class_of(text: str) -> str | None:
    """The class, or the vague word, that a text such as `Acciones cotizadas` names."""
    text = text[:PHRASE]
    return WORDS.get(fold(text)) or WORDS.get(fold(_QUALIFIER.sub("", spaced(text))))


def class_by_noun(text: str) -> str | None:
    """The class of a word such as `Floating Rate Note`. Only for a column of classes: names end like that too."""
    return next((found for found, pattern in _NOUNS.items() if re.search(pattern, spaced(text[:PHRASE]))), None)


def class_in_column(text: str) -> str | None:
    """The class of a cell in a column of classes."""
    parts = [class_of(part) or class_by_noun(part) for part in re.split(r" [-–] |[/:(,>|]", text[:PHRASE])]
    return class_of(text) or (_narrowed(parts[0], parts[1:]) if parts[0] else class_by_noun(text))


def class_of_heading(text: str) -> str | None:
    """The class of a row such as `(a) Common Stocks - 98.2%`."""
    bare = re.sub(r"^\(?(\w|[IVX]+|\d\d)[.)] ?|[-–—:( ]+[\d.,]+ ?%\)?$", "", text[:PHRASE])
    return class_of(text) or class_of(bare)


def is_subheading(text: str) -> bool:
    """Whether a heading only divides a class, by industry or by listing."""
    words = re.sub(r"^\w ", "", spaced(text))
    return bool(_QUALIFIER.match(words) and not re.search("bond|debt|fund|gov", words)) or bool(_INDUSTRY.match(words))


def _narrowed(first: str, rest: list[str | None]) -> str | None:
    """As in `Equity - REIT` or `Bonds (Government)`: a later part narrows the first, or says that it is a wrapper."""
    finer = {each for each in rest if each and each not in (first, "security")}
    if not finer:
        return first
    if wrappers := finer & {"fund", "derivative", "structured"}:
        return min(wrappers)
    if first in FITTING or first == "security":
        return finer.pop() if len(finer) == 1 and finer <= {*FITTING.get(first, finer)} else None
    is_remark = finer <= {"other", "real_estate"} or (first in BONDS and finer == {"bond"})
    return first if is_remark or first in ("fund", "derivative", "structured") else None


def balance(name: str) -> str | None:
    """The class of a line whose name shows that it is a balance. Amounts owed either way net with cash."""
    if is_cash(name) or WORDS.get(fold(name)) == "cash":
        return "cash"
    return "cash" if _OWED.search(spaced(name)) else _BALANCE_WORDS.get(fold(name))


def is_cash(name: str) -> bool:
    """Cash Converters is a company, so every word must be about cash."""
    words = {word for word in spaced(name).split() if not currency_code(word)} - set(_WITH_CASH.split())
    if WORDS.get(fold(name)) == "cash_or_derivative":
        return True
    return is_currency_name(name) or (bool(words) and words <= _CASH)


def public_issuer(name: str, country: str = "") -> str | None:
    """The class of a bond whose issuer's name shows that it is public debt."""
    words = spaced(name)
    if _SUPRANATIONAL.search(words) or fold(country) in _INTERNATIONAL:
        return "supranational_bond"
    is_state = _SOVEREIGN.search(words) or states.is_state(words)
    # Data vendors tell namesakes apart as "Orion Corp/Republic of Korea".
    has_legal_form = re.search(r"\b(bank|inc|corp|corporation|ltd|llc|plc|ag|sa|nv|spa)\b", words)
    return "sovereign_bond" if is_state and not has_legal_form else None


def is_company(name: str) -> bool:
    return bool(_COMPANY.search(spaced(name)))


def may_be_state(name: str) -> bool:
    return not is_company(name) and (is_regional(name) or states.may_be_state(spaced(name)))


def is_regional(name: str) -> bool:
    return bool(_REGIONAL.search(spaced(name)))


def is_agency(sector: str) -> bool:
    return bool(_AGENCY.search(spaced(sector)))


def _bond(sector: str, name: str, country: str) -> str | None:
    stated, public = WORDS.get(fold(sector.split("/")[0])), public_issuer(name, country)
    if public == "supranational_bond" or stated == "supranational_bond":
        return "supranational_bond"
    if stated == "sovereign_bond" or re.search(r"\b(abs|mbs|cmbs)\b", spaced(sector)):
        return stated or "other"
    if is_agency(sector):  # regions and cities are public debt; agencies and state-owned firms report as companies
        return public or ("sovereign_bond" if _REGIONAL.search(spaced(name)) else "corporate_bond")
    if _INDUSTRY.search(spaced(sector)):
        return "corporate_bond"
    if not public and _MORTGAGES.search(spaced(name)):
        return "other"
    if not public and re.search(r"\b(unsecured|subordina\w*|company guar|sr secured)\b", spaced(name)):
        return "corporate_bond"
    issuer = re.split(r"\d", name)[0].strip()
    if not public and len(issuer) > 3 and country_code(issuer):  # such as Italy 1.1% 2033
        return "sovereign_bond"
    return public or ("corporate_bond" if _COMPANY.search(spaced(name)) else None)


def from_evidence(vague: str | None, sector: str, name: str, country: str, has_isin: bool) -> str | None:
    """The class of a line that has only a vague word, or none. None if the line does not show it."""
    words = spaced(name)
    is_debt = re.search(r"\b(bonds?|treasuries|anleihen|bonos|obligations|obbligazioni)\b", spaced(sector))
    if vague == "bond" or (is_debt and vague in (None, "security")):
        return _bond(sector, name, country)
    if not has_isin and (found := balance(name)):
        return found
    vague = vague or ("cash_or_derivative" if WORDS.get(fold(sector)) == "cash_or_derivative" else None)
    if vague in ("money_market", "cash_or_derivative"):
        if _FUND.search(words):
            return "fund"
        if _CASH & set(words.split()) and not has_isin:
            return "cash"
    if _DERIVATIVE.search(words) and (vague == "cash_or_derivative" or not has_isin):
        return "derivative"
    return "fund" if re.search(r"\b(money market|etf)\b", words) else public_issuer(name, country)
