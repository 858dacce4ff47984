"""Repeatable randomness, and names and identifiers that cannot be anyone's."""

import math
from collections.abc import Sequence
from random import Random
from typing import TypeVar

from stdnum import isin
from stdnum.iso7064 import mod_97_10

T = TypeVar("T")

SEED = "2088"
MANAGER = "Fablemere Asset Management"

_HEADS = """Moon Thistle Pixie Wonder Dream Bramble Dragon Lantern Whimsy Riddle Puffin Goblin Marzi Wizard Acorn
    Tinker Nimbus Sprite Dapple Elfin Quill Mirage Fairy Jumble Pebble Snooze Twinkle Wisp Yonder Gnome"""
_TAILS = """brook hollow wick mere spire glen thorpe fell haven dale shire wold stow combe holm garth march
    cairn firth ness"""


class Dice:
    """A stream of its own for each label, so that a change to one part of the demo leaves the others alone.

    Everything derives from Random.random, the one method whose sequence Python keeps between versions.
    """

    def __init__(self, *label: object) -> None:
        self.unit = Random(" ".join(map(str, (SEED, *label)))).random

    def chance(self, probability: float) -> bool:
        return self.unit() < probability

    def between(self, low: float, high: float) -> float:
        return low + (high - low) * self.unit()

    def whole(self, low: int, high: int) -> int:
        return int(self.between(low, high + 1))

    def around(self, mean: float, deviation: float) -> float:
        """Bell-shaped, and never more than three deviations out."""
        return mean + deviation * 2 * (self.unit() + self.unit() + self.unit() - 1.5)

    def factor(self, spread: float) -> float:
        return math.exp(self.around(0, spread))

    def pick(self, choices: Sequence[T]) -> T:
        return choices[int(self.unit() * len(choices))]

    def shuffled(self, items: Sequence[T]) -> list[T]:
        return sorted(items, key=lambda _: self.unit())


def fairy_tale_places() -> list[str]:
    return Dice("names").shuffled([head + tail for head in _HEADS.split() for tail in _TAILS.split()])


def made_up_isin(number: int) -> str:
    """XF is a user-assigned country code, under which no numbering agency issues."""
    body = f"XFDEMO{number:05d}"
    return body + str(isin.calc_check_digit(body))


def made_up_lei(number: int) -> str:
    """DEMO is the prefix of no LEI issuer."""
    body = f"DEMO00MADEUP{number:06d}"
    return body + str(mod_97_10.calc_check_digits(body))


def clamp(value: float, low: float, high: float) -> float:
    return max(low, min(high, value))
