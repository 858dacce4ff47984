"""What a document says of itself: whether it is a draft and why, or when it was published."""

from sfdr_warehouse.exports.texts import Texts
from sfdr_warehouse.marts.lookup import Record
from sfdr_warehouse.wording import Language

_MOST_NAMED = 4


def incomplete(language: Language, texts: Texts) -> str:
    """Empty if nothing is marked as missing."""
    if not texts.marks:
        return ""
    more = [language.say("document.and_more")] if texts.marks[_MOST_NAMED:] else []
    return language.say("document.incomplete", missing="; ".join([*texts.marks[:_MOST_NAMED], *more]))


def published(language: Language, texts: Texts, publication: Record) -> str:
    """A document that is not fit to send does not call itself published."""
    key = "document.frozen" if texts.marks else "document.published"
    sentences = [language.say(key, day=language.day(publication["published_at"]))]
    if publication["reason"]:
        sentences.append(language.say("document.restated", reason=publication["reason"].removesuffix(".")))
    if texts.uses_current:
        sentences.append(language.say("document.texts_added"))
    return " ".join(sentences)
