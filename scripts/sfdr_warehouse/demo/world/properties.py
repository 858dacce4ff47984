"""The buildings of the property fund."""

from dataclasses import dataclass
from functools import cache

from sfdr_warehouse.demo.world.chance import Dice, fairy_tale_places
from sfdr_warehouse.demo.world.markets import YEARS, Prices, price_path, year_end

_USES = ("Offices", "Apartments", "Logistics Park", "Arcade", "Offices", "Hotel")


@dataclass(frozen=True)
class Property:
    number: int
    name: str
    country: str
    values: Prices  # of the whole building, in EUR
    stake: float

    @property
    def issuer_id(self) -> str:
        return f"RE{self.number:03d}"

    def survey(self, year: int) -> dict[str, float | str | bool]:
        """The surveyor's figures, under the names of the field catalogue."""
        dice, age = Dice("survey", self.number), year - YEARS[0]
        is_new = self.number % 4 == 0
        area = round(self.values[year_end(YEARS[0])] / dice.between(2500, 6000))
        rating = "A" if is_new else dice.pick("ABBBCCDE")
        energy = area * (60 + 35 * "ABCDE".index(rating)) * dice.factor(0.1) * 0.97**age / 1e6
        plot, materials = round(area * dice.between(0.4, 1.6)), round(area * dice.between(0.05, 0.6))
        survey: dict[str, float | str | bool] = {
            "asset_value": self.values[year_end(year)],
            "is_fossil_fuel_asset": "Fuel" in self.name,
            "is_subject_to_energy_rules": self.number != 7,
            "year_built": dice.whole(2021, 2022) if is_new else dice.whole(1965, 2018),
            "epc_rating": rating,
            "is_taxonomy_aligned": rating == "A" and self.number != 8,
            "floor_area_m2": area,
            "lacks_waste_facilities": self.number % 6 == 1,
            "plot_area_m2": plot,
            "non_vegetated_area_m2": round(plot * dice.between(0.55, 0.95)),
        }
        if is_new:
            survey["meets_nzeb"] = self.number != 8
        if self.number % 9:
            survey["energy_consumed_gwh"] = energy
            survey["scope_1_tco2e"] = energy * dice.between(40, 90)
            survey["scope_2_tco2e"] = energy * dice.between(90, 170) * 0.96**age
            survey["scope_3_tco2e"] = energy * dice.between(60, 140)
        if self.number % 5:
            survey["building_materials_t"] = materials
            survey["raw_materials_t"] = round(materials * dice.between(0.55, 0.9))
        return survey


@cache
def properties() -> list[Property]:
    buildings = []
    for number, place in enumerate(fairy_tale_places()[-24:], start=1):
        dice = Dice("property", number)
        use = "Fuel Depot" if number == 3 else _USES[number % len(_USES)]
        path = price_path(dice, 38e6 * dice.factor(0.4), 0.15, 0.012)
        values = {day: round(value, -4) for day, value in path.items()}
        country = dice.pick(("DEU", "FRA", "ESP", "NLD"))
        buildings.append(Property(number, f"{place} {use}", country, values, dice.pick((0.4, 0.5, 0.6, 0.75))))
    return buildings
