"""Markdown files with a heading for each text that the documents ask for, and its question in a comment."""

from collections.abc import Iterator
from pathlib import Path

from sfdr_warehouse.project import seed
from sfdr_warehouse.store.outputs import mark_template, writing
from sfdr_warehouse.wording import Language

_START = """\
---
kind: texts
language: en
# year: 2025          # without it, every year
# portfolio_id: {portfolio}
---

<!-- Answer under each heading, with lists, emphasis and tables if you like. Your own headings start with ##.
{quotes} Comments like this one are left out.
A document stays a draft while a text that it needs is missing. -->
"""
_OF_THE_STATEMENT = {
    "firm_name": "firm_name",
    "summary": "summary",
    "policies": "policies",
    "engagement": "engagement",
    "standards": "standards",
    "historical_comparison": "history",
}
_QUESTIONS = {"indicator_assurance": "history"}  # any other text is named as its question is
_NO_TEXTS = ("lei", "translation", "indicator_choice", "benchmark_figures", "tick", "untested")


def write_skeleton(folder: Path, additional_indicators: str) -> list[str]:
    """Gives the names of the files that were not there."""
    language = Language()
    texts = {
        "texts/statement.md": _statement(language, additional_indicators.split(",")),
        "texts/periodic.md": _periodic(language),
    }
    wanted = [name for name in texts if not (folder / name).exists()]
    with writing(folder, marks=False) as batch:
        for name in wanted:
            batch.add(name, "\n".join(texts[name]))
    for name in wanted:
        mark_template(folder / name)
    return wanted


def _statement(language: Language, additional: list[str]) -> Iterator[str]:
    yield _START.format(
        portfolio="ENTITY  # without it, also the statement of each fund",
        quotes="{T1.2} quotes a figure, and {T1.2:previous} that of the year before.",
    )
    for section, key in _OF_THE_STATEMENT.items():
        yield _asking(section, language.say(f"statement.missing.{key}"))
    yield _asking("firm_lei", "the firm's LEI, if it has one")
    chosen = {name.strip().upper() for name in additional}
    indicators = {
        row["indicator_id"]: row["indicator_name"]
        for row in seed("pai_metrics")
        if row["indicator_id"].startswith("T1.") or chosen & {row["indicator_id"], row["metric_id"].upper()}
    }
    for indicator, name in indicators.items():
        yield _asking(f"actions {indicator}", f"{name}. {language.say('statement.columns.actions')}")
    yield "<!-- Add a heading such as `actions T2.4` for each further indicator in additional_indicators. -->\n"


def _periodic(language: Language) -> Iterator[str]:
    yield _START.format(
        portfolio="FUND    # without it, every fund; copy the file for what is true of one alone",
        quotes="{promotes_share} quotes a figure, and {T1.2} one of the fund's indicators.",
    )
    words = language.words["periodic"]
    questions = words["questions"] | words["article_8"]["questions"]
    for name, what in words["missing"].items():
        if name not in _NO_TEXTS:
            needed = " Only if an index was designated." if "benchmark" in name or name == "broad_index" else ""
            yield _asking(f"periodic_{name}", f"{questions[_QUESTIONS.get(name, name)]}{needed}\nSay: {what}")


def _asking(heading: str, question: str) -> str:
    return f"# {heading}\n\n<!-- {question[:1].upper()}{question[1:]}. -->\n"
