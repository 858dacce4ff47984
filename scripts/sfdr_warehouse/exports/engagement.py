"""Counts of engagement in words, to stand beside the firm's own."""

from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.wording import Language


def sentence(language: Language, counts: Record) -> str:
    def counted(noun: str) -> str:
        count = round(counts[noun])
        return language.say(f"engagement.{noun}.{'one' if count == 1 else 'many'}", count=language.number(count))

    key = "engagement.with_outcomes" if counts["outcomes"] else "engagement.counted"
    return language.say(key, **{noun: counted(noun) for noun in ("actions", "issuers", "outcomes")})
