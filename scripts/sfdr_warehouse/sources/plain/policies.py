"""The layout fund_policies: a row for each fund, and a column for each setting that it can have for itself."""

from sfdr_warehouse import settings
from sfdr_warehouse.sources.plain.specs import Check, Column, Spec


def _column(name: str, definition: settings.Definition) -> Column:
    if definition["type"] == "choice":
        return Column(name, choices=definition["choices"].split())
    if definition["type"].endswith("_list"):
        return Column(name, "verbatim")
    return Column(name, "share" if definition["maximum"] == "1" else definition["type"])


def _check(name: str, definition: settings.Definition) -> Check:
    if definition["type"].endswith("_list"):
        known = [word.lower() for word in settings.list_words(definition["type"])]
        is_unknown = f"not list_has_all({known}, regexp_extract_all(replace(lower({name}), ' ', ''), '[^,;]+'))"
        return Check(
            name, is_unknown, "{} names something unknown", f"{definition['description']}. Put commas between them."
        )
    low, high = definition["minimum"], definition["maximum"]
    return Check(name, f"{name} not between {low} and {high}", "{} is out of range", f"Give {low} to {high}.")


_DEFINITIONS = {name: settings.definitions()[name] for name in settings.OF_A_FUND}
FUND_POLICIES = Spec(
    [Column("portfolio_id", "portfolio", required=True), *(_column(*each) for each in _DEFINITIONS.items())],
    key=("portfolio_id",),
    one_of=settings.OF_A_FUND,
    checks=[_check(name, definition) for name, definition in _DEFINITIONS.items() if definition["type"] != "choice"],
)
