"""The companies: who they are, what they are worth, and how the ESG raters see them."""

from dataclasses import dataclass
from functools import cache

from sfdr_warehouse.demo.world.chance import Dice, clamp, fairy_tale_places, made_up_isin, made_up_lei
from sfdr_warehouse.demo.world.countries import COUNTRIES, Country
from sfdr_warehouse.demo.world.markets import YEARS, Prices, per_eur, price_path, year_end
from sfdr_warehouse.demo.world.sectors import CLIMATE, INDUSTRIES, NEEDS, THEMES, Industry

_DOMICILES = (
    ["USA"] * 13
    + ["DEU", "FRA", "GBR"] * 3
    + ["JPN", "ESP", "NLD", "CHE"] * 2
    + ["ITA", "SWE", "FIN", "BEL", "CAN", "AUS"]
)
_LEGAL_FORMS = {"USA": "Inc", "CAN": "Inc", "DEU": "AG", "CHE": "AG", "GBR": "plc", "NLD": "NV", "ITA": "SpA"}
_LEGAL_FORMS |= {"SWE": "AB", "FIN": "Oyj", "JPN": "KK", "AUS": "Ltd"}


@dataclass(eq=False)
class Company:
    number: int
    place: str
    industry: Industry
    country: Country
    isin: str
    lei: str
    is_listed: bool
    prices: Prices
    shares: int
    debt_eur: float
    revenue_eur: dict[int, float]
    carbon_factor: float  # against its industry
    vendors: set[str]  # those that cover it; "plain" is the manager's own research
    esg_risk: dict[int, float]
    issue_risks: tuple[str, ...]  # governance, business ethics, human capital, health and safety; empty if unrated
    controversy: int
    controversy_outlook: str
    themes: dict[str, float]
    target: str = ""  # at the SBTi: 1.5°C, Well-below 2°C, Committed or Commitment removed
    medicine_rank: int | None = None
    is_own_medicine_leader: bool = False
    violates_norms: bool = False
    makes_weapons: bool = False
    has_one_woman_director: bool = False
    is_featured: bool = False  # shows a rare case, so the pension mandate always holds it

    @property
    def issuer_id(self) -> str:
        return f"CO{self.number:04d}"

    @property
    def short_name(self) -> str:
        return f"{self.place} {self.industry.noun}"

    @property
    def name(self) -> str:
        return f"{self.short_name} {_LEGAL_FORMS.get(self.country.code, 'SA')}"

    def market_cap_eur(self, year: int) -> float:
        return self.shares * self.prices[year_end(year)] / per_eur(self.country.currency, year_end(year))

    def evic_eur(self, year: int) -> float:
        return self.market_cap_eur(year) + self.debt_eur


@cache
def companies() -> list[Company]:
    industries = Dice("industries").shuffled([industry for industry in INDUSTRIES for _ in range(industry.companies)])
    pairs = zip(fairy_tale_places(), industries, strict=False)
    universe = [_company(number, place, industry) for number, (place, industry) in enumerate(pairs, start=1)]
    _feature_rare_cases(universe)
    return universe


@cache
def esg_quartiles(year: int) -> dict[Company, int]:
    """The rater's quartile of each company that it covers, within the sector."""
    sectors: dict[str, list[Company]] = {}
    for company in sorted(companies(), key=lambda company: company.esg_risk[year]):
        if "sustainalytics" in company.vendors:
            sectors.setdefault(company.industry.sector, []).append(company)
    return {peer: 1 + 4 * rank // len(peers) for peers in sectors.values() for rank, peer in enumerate(peers)}


def _company(number: int, place: str, industry: Industry) -> Company:
    dice = Dice("company", number)
    country = COUNTRIES[dice.pick(_DOMICILES)]
    is_listed = dice.chance(0.96)
    value_eur = (14e9 if is_listed else 4e9) * dice.factor(0.8)
    gearing = dice.between(0.55, 0.8) if industry.noun == "Bank" else dice.between(0.08, 0.4)
    rate = per_eur(country.currency, year_end(YEARS[0]))
    prices = price_path(dice, dice.between(15, 160) * rate, dice.between(0.6, 1.4), 0.07)
    revenue, growth = value_eur / industry.value_to_revenue * dice.factor(0.25), dice.around(1.04, 0.025)
    risk, risk_trend = clamp(dice.around(industry.esg_risk, 4.5), 9, 48), dice.around(-0.3, 0.6)
    coverage = {"msci": 0.93, "sustainalytics": 0.94, "trucost": 0.6, "plain": 0.95} if is_listed else {"plain": 1.0}
    return Company(
        number=number,
        place=place,
        industry=industry,
        country=country,
        isin=made_up_isin(number),
        lei=made_up_lei(number),
        is_listed=is_listed,
        prices=prices,
        shares=round(value_eur * (1 - gearing) * rate / prices[year_end(YEARS[0])]),
        debt_eur=value_eur * gearing,
        revenue_eur={year: revenue * growth**age * dice.factor(0.02) for age, year in enumerate(YEARS)},
        carbon_factor=dice.factor(0.45),
        vendors={vendor for vendor, share in coverage.items() if dice.chance(share)},
        esg_risk={year: round(risk + risk_trend * age + dice.around(0, 0.25), 1) for age, year in enumerate(YEARS)},
        issue_risks=tuple(_risk_level(dice.around(risk, 5)) for _ in range(4)),
        controversy=dice.pick((0, 0, 0, 1, 1, 1, 2, 2, 2, 3)),
        controversy_outlook=dice.pick(("Neutral", "Neutral", "Neutral", "Positive", "Negative")),
        themes=_themes(dice, industry),
        target=dice.pick(("",) * 10 + ("1.5°C",) * 6 + ("Well-below 2°C", "Committed", "Commitment removed")),
        violates_norms=risk > 27 and dice.chance(0.1),
    )


def _risk_level(score: float) -> str:
    limits = {"Negligible": 12, "Low": 22, "Medium": 33, "High": 40}
    return next((level for level, limit in limits.items() if score < limit), "Severe")


def _themes(dice: Dice, industry: Industry) -> dict[str, float]:
    themes = dict.fromkeys(THEMES, 0.0)
    if dice.chance(industry.theme_chance):
        themes[industry.theme] = round(dice.between(0.03, 0.85 * industry.theme_chance), 3)
        if dice.chance(0.25):
            themes[dice.pick([theme for theme in THEMES if theme != industry.theme])] = round(
                dice.between(0.01, 0.12), 3
            )
    return themes


def _feature_rare_cases(universe: list[Company]) -> None:
    """Give each rare branch of the Article 2(17) procedure a company that passes every test before it."""

    def feature(noun: str, risk: float = 13.0, **themes: float) -> Company:
        company = next(c for c in universe if c.industry.noun == noun and c.is_listed and not c.is_featured)
        company.is_featured = True
        company.vendors = {"msci", "sustainalytics", "trucost", "plain"}
        company.esg_risk = {year: round(risk - 0.2 * age, 1) for age, year in enumerate(YEARS)}
        company.issue_risks = ("Low", "Low", "Medium", "Low")
        company.controversy, company.violates_norms, company.target = 1, False, ""
        company.carbon_factor = min(company.carbon_factor, 0.8)
        company.themes = dict.fromkeys(THEMES, 0.0) | themes
        return company

    feature("Aerospace").makes_weapons = True
    feature("Mining").violates_norms = True
    feature("Petroleum", risk=30.8)
    feature("Bank").controversy = 5
    for outlook in ("Negative", "Neutral"):
        company = feature("Motors", **{CLIMATE: 0.3})
        company.controversy, company.controversy_outlook = 4, outlook
    for issue, noun in enumerate(("Software", "Bank", "Stores", "Builders")):
        feature(noun).issue_risks = tuple("High" if index == issue else "Low" for index in range(4))
    feature("Telecom").issue_risks = ()
    feature("Water", **{CLIMATE: 0.45, NEEDS: 0.3})
    feature("Machinery", **{CLIMATE: 0.12, NEEDS: 0.06})
    feature("Chips", **{CLIMATE: 0.1}).target = "1.5°C"
    feature("Chips", **{CLIMATE: 0.1}).target = "Committed"
    feature("Pharma", **{NEEDS: 0.15}).is_own_medicine_leader = True
    feature("Turbines", **{CLIMATE: 0.6}).has_one_woman_director = True
    feature("Farms", **{NEEDS: 0.4})
    feature("Crop Science", risk=26.0)
    for share in (0.4, 0.55):
        feature("Estates", risk=10.0, **{CLIMATE: share})
    leader = feature("Pharma", **{NEEDS: 0.15})
    others = [c for c in universe if c.industry.noun == "Pharma" and c.is_listed and not c.is_featured]
    for rank, company in enumerate([leader, *others[:19]], start=1):
        company.medicine_rank = rank
