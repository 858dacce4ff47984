"""Which issuer a name may mean, where it does not match. Names come in as the words that the models compare."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from rapidfuzz import fuzz, process
from rapidfuzz.distance import LCSseq

# Words by which a group tells its financing arms, holding companies and branches apart, and words that only connect.
_FILLERS = frozenset(
    """
    finance financial financing finances finanz finanzas finanza financiera financiers financement finansiering fin
    financieringsmaatschappij finanzierungs reit participations
    funding treasury capital credit leasing emisiones issuance issuer investment investments markets services
    international internacional intl global overseas worldwide europe european americas america north usa us uk
    netherlands nederland luxembourg lux ireland australia canada japan london branch
    holding holdings hldg hldgs hdg group groupe gruppo grupo groep gruppen grp gp companies cos enterprises operating
    inc corp corporation co company ltd limited plc llc lp ag sa se nv bv spa ab asa oyj gmbh publ
    the and of de del la le et i ii iii iv v
    """.split()  # noqa: SIM905
)
# A company is often known without such a first word.
_TITLES = frozenset("banco banca bank banque groupe grupo gruppo compagnie koninklijke royal assicurazioni".split())  # noqa: SIM905
# These begin the names of many companies that have nothing to do with each other.
_COMMON = _TITLES | frozenset(
    """
    general national american european united first new southern northern western eastern central pacific atlantic
    deutsche svenska nordic swiss china credit capital international global standard public energy state city
    """.split()  # noqa: SIM905
)
_LEAST_SIMILARITY = 90
_LEAST_ABBREVIATED_SHARE = 0.4


@dataclass(frozen=True)
class Likeness:
    place: int  # of the name in the directory
    reason: str
    similarity: float


class Directory:
    def __init__(self, names: Sequence[str]) -> None:
        self._names = list(names)
        self._cores = [_core(name) for name in names]
        self._joined = ["".join(core) for core in self._cores]
        self._by_name: dict[str, list[int]] = defaultdict(list)
        self._by_core: dict[str, list[int]] = defaultdict(list)
        self._untitled: dict[str, list[int]] = defaultdict(list)
        self._by_start: dict[str, list[int]] = defaultdict(list)
        self._by_initials: dict[str, list[int]] = defaultdict(list)
        for place, core in enumerate(self._cores):
            self._by_name[names[place].replace(" ", "")].append(place)
            self._by_core[self._joined[place]].append(place)
            self._by_start[self._joined[place][:3]].append(place)
            if core[0] in _TITLES and " of " not in names[place]:
                self._untitled["".join(core[1:])].append(place)
            for initials in _initials(names[place]):
                self._by_initials[initials].append(place)

    def alike(self, name: str) -> list[Likeness]:
        """The names that the closest rule finds, the most similar first."""
        for reason, places in self._rules(name):
            if places:
                found = [Likeness(at, reason, fuzz.ratio(name, self._names[at]) / 100) for at in places]
                return sorted(found, key=lambda each: (-each.similarity, each.place))
        return []

    def _rules(self, name: str) -> Iterator[tuple[str, list[int]]]:
        core = _core(name)
        joined = "".join(core)
        neighbours = self._by_start.get(joined[:3], [])
        yield "The name is the same", self._by_name.get(name.replace(" ", ""), [])
        yield "The names differ only in words such as Finance or Holding", self._by_core.get(joined, [])
        for length in range(len(core) - 1, 1, -1):
            yield "The name begins with the issuer's", self._by_core.get("".join(core[:length]), [])
        close = process.extract(
            joined, {at: self._joined[at] for at in neighbours}, scorer=fuzz.ratio, score_cutoff=_LEAST_SIMILARITY
        )
        yield "The names are spelt nearly alike", [at for _, _, at in close]
        yield "One name abbreviates the other", [at for at in neighbours if _abbreviates(self._cores[at], core)]
        is_telling = len(core[0]) > 2 and core[0] not in _COMMON
        if is_telling:
            yield "The name begins with the issuer's", self._by_core.get(core[0], [])
            yield "The name begins with the issuer's, less its first word", self._untitled.get(core[0], [])
        if is_telling or len(core) > 1:
            yield (
                "The issuer's name begins with this one",
                _sole([at for at in neighbours if _begins(self._cores[at], core)]),
            )
        yield "The name is the issuer's initials", _sole(self._by_initials.get(joined, []))
        spelt_out = [at for initials in _initials(name) for at in self._by_name.get(initials, [])]
        yield "The issuer's name is this one's initials", _sole(spelt_out)


def _core(name: str) -> list[str]:
    """The words that tell one group from another. A country does so in Bank of Ireland."""
    words = name.split()
    return [words[0], *(word for before, word in pairwise(words) if word not in _FILLERS or before == "of")]


def _initials(name: str) -> set[str]:
    return {
        "".join(word[0] for word in words)
        for words in (name.split(), _core(name))
        if len(words) > 2 and words[-1] != "reit"
    }


def _sole(places: list[int]) -> list[int]:
    return places if len(places) == 1 else []


def _begins(words: list[str], start: list[str]) -> bool:
    return words[: len(start)] == start


def _abbreviates(one: Sequence[str], other: Sequence[str]) -> bool:
    """The first word is whole, and the rest has lost letters, as in `international bus mchs`."""
    short, long = sorted((one, other), key=lambda words: len("".join(words)))
    rest, whole = "".join(short[1:]), "".join(long[1:])
    if short[0] != long[0] or len(rest) < 3 or rest[0] != whole[0]:
        return False
    return LCSseq.similarity(rest, whole) == len(rest) >= _LEAST_ABBREVIATED_SHARE * len(whole)
