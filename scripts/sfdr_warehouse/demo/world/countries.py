"""Countries. The names are real, since the inputs need ISO codes; every figure is made up."""

from dataclasses import dataclass

from sfdr_warehouse.demo.world.chance import Dice

HIGH, UPPER, LOWER = "High income", "Upper middle income", "Lower middle income"


@dataclass(frozen=True)
class Country:
    code: str
    alpha_2: str
    name: str
    currency: str  # of its companies and of the government bonds held
    income_group: str
    gdp_usd_bn: float
    megatonnes: float

    def gdp_usd(self, year: int) -> int:
        growth = 1.04 ** (year - 2023) * Dice("gdp", self.code, year).factor(0.008)
        return round(self.gdp_usd_bn * growth) * 10**9

    def gdp_ppp_usd(self, year: int) -> int:
        low, high = (1.05, 1.4) if self.income_group == HIGH else (1.8, 2.8)
        return int(round(self.gdp_usd(year) * Dice("ppp", self.code).between(low, high), -8))

    def emissions_mt(self, year: int) -> float:
        trend = 0.97 if self.income_group == HIGH else 1.015
        return round(self.megatonnes * trend ** (year - 2023) * Dice("ghg", self.code, year).factor(0.008), 2)

    def land_use_mt(self, year: int) -> float:
        """Net, so negative where forests take up more than is cleared."""
        low, high = (-0.12, 0.02) if self.income_group == HIGH else (-0.05, 0.3)
        return round(self.emissions_mt(year) * Dice("land use", self.code).between(low, high), 2)

    def score(self, subject: str, year: int, best: float, worst: float) -> float:
        """A draw that depends on nothing about the country but its income group."""
        low, high = (0.0, 0.5) if self.income_group == HIGH else (0.4, 1.0)
        place = Dice(subject, self.code).between(low, high) + Dice(subject, self.code, year).around(0, 0.012)
        return round(best + (worst - best) * place, 2)


COUNTRIES = {
    country.code: country
    for country in (
        Country("AUS", "AU", "Australia", "AUD", HIGH, 1600, 550),
        Country("AUT", "AT", "Austria", "EUR", HIGH, 500, 80),
        Country("BEL", "BE", "Belgium", "EUR", HIGH, 600, 110),
        Country("BRA", "BR", "Brazil", "USD", UPPER, 2000, 1200),
        Country("CAN", "CA", "Canada", "CAD", HIGH, 2000, 700),
        Country("CHE", "CH", "Switzerland", "CHF", HIGH, 850, 45),
        Country("DEU", "DE", "Germany", "EUR", HIGH, 4300, 720),
        Country("ESP", "ES", "Spain", "EUR", HIGH, 1500, 300),
        Country("FIN", "FI", "Finland", "EUR", HIGH, 280, 50),
        Country("FRA", "FR", "France", "EUR", HIGH, 2900, 400),
        Country("GBR", "GB", "United Kingdom", "GBP", HIGH, 3200, 400),
        Country("IDN", "ID", "Indonesia", "USD", UPPER, 1300, 1100),
        Country("IND", "IN", "India", "USD", LOWER, 3400, 3900),
        Country("IRL", "IE", "Ireland", "EUR", HIGH, 520, 60),
        Country("ITA", "IT", "Italy", "EUR", HIGH, 2200, 390),
        Country("JPN", "JP", "Japan", "JPY", HIGH, 4300, 1100),
        Country("MAR", "MA", "Morocco", "EUR", LOWER, 140, 100),
        Country("MEX", "MX", "Mexico", "USD", UPPER, 1700, 750),
        Country("NLD", "NL", "Netherlands", "EUR", HIGH, 1100, 160),
        Country("PRT", "PT", "Portugal", "EUR", HIGH, 270, 55),
        Country("SWE", "SE", "Sweden", "SEK", HIGH, 600, 50),
        Country("USA", "US", "United States", "USD", HIGH, 26000, 6000),
    )
}

# Nobody lives on these two islands and neither has a government, so the demo accuses no one.
SANCTIONED = Country("BVT", "BV", "Bouvet Island", "USD", LOWER, 60, 55)
TAX_HAVEN = Country("HMD", "HM", "Heard Island and McDonald Islands", "USD", UPPER, 40, 12)
SOVEREIGNS = (*COUNTRIES.values(), SANCTIONED, TAX_HAVEN)

EUROPE = frozenset(code for code, country in COUNTRIES.items() if country.currency in ("EUR", "GBP", "CHF", "SEK"))
