"""The report's questions, in the order of Annexes IV and V. Those that do not apply to the fund are left out."""

from datetime import date

from sfdr_warehouse.exports import standing
from sfdr_warehouse.exports.documents.model import Box, Document, Heading, Paragraph, Span
from sfdr_warehouse.exports.periodic import allocation, indicators, taxonomy
from sfdr_warehouse.exports.periodic.figures import is_some
from sfdr_warehouse.exports.periodic.sheet import Sheet


def compose(sheet: Sheet, *, is_made_up: bool) -> Document:
    report, say = sheet.report, sheet.language.say
    _opening(sheet)
    _attainment(sheet)
    if considered := report.indicators("is_pai"):
        sheet.ask("adverse_impacts", notes=[] if _made_sustainable(sheet) else ["adverse_impacts"])
        sheet.own_text("adverse_impacts")
        indicators.add_adverse_impacts(sheet, considered)
    _holdings(sheet)
    _sustainable_shares(sheet)
    sheet.ask("other")
    if allocation.add_remainder(sheet):
        sheet.own_text("other")
    sheet.ask("actions")
    sheet.own_text("actions")
    indicators.add_engagement(sheet)
    if sheet.texts.exists("periodic_benchmark"):
        _benchmark(sheet)
    if report.publication:
        sheet.blocks.append(
            Paragraph(
                [Span(standing.published(sheet.language, sheet.texts, report.publication), "quiet")], is_small=True
            )
        )

    is_frozen = report.publication is not None
    is_draft = not is_frozen or bool(sheet.texts.marks)
    notices = [
        "" if is_frozen else sheet.say("draft"),
        standing.incomplete(sheet.language, sheet.texts),
        sheet.say("incomplete", days=_days(sheet, "missing_dates")) if report.head["missing_dates"] else "",
        say("document.made_up") if is_made_up else "",
        sheet.language.notice or "",
    ]
    footer = [
        say("document.draft") if is_draft else "",
        say("document.made_up_short") if is_made_up else "",
        _name(sheet),
        sheet.say("footer", year=report.now.year),
    ]
    return Document(
        say("document.draft_title", title=sheet.say("title")) if is_draft else sheet.say("title"),
        " · ".join(filter(None, footer)),
        is_draft,
        list(filter(None, notices)),
        sheet.blocks,
        missing=sheet.texts.missing,
        language=sheet.language.code,
        page_word=say("document.page"),
        is_upright=True,
        is_frozen=is_frozen,
    )


def _opening(sheet: Sheet) -> None:
    head = sheet.report.head
    days = _days(sheet, "dates")
    basis = sheet.say("says.mean" if "," in head["dates"] else "says.one_day", days=days)
    if head["unassessed_dates"]:
        basis += " " + sheet.say("says.unassessed_dates", days=_days(sheet, "unassessed_dates"))
    lei = head["lei"] or sheet.texts.get("periodic_lei")
    fields = [
        *(Span(sheet.say("product"), "strong"), Span(_name(sheet) + "\n")),
        *(Span(sheet.say("lei"), "strong"), Span(lei) if lei else sheet.gap("lei")),
        *(Span("\n" + sheet.say("period"), "strong"), Span(_period(sheet))),
    ]
    sheet.blocks += [Paragraph(fields), Paragraph([Span(basis)], is_small=True)]
    sheet.note("sustainable", "classification")
    sheet.blocks.append(Heading(sheet.say("heading")))
    sheet.ask("objective", 2)
    allocation.add_objective(sheet)


def _attainment(sheet: Sheet) -> None:
    report = sheet.report
    sheet.ask("attainment")
    sheet.own_text("attainment")
    sheet.own_text("social_only")
    sheet.ask("indicators", 2, ["indicators"])
    sheet.own_text("indicators")
    if chosen := report.indicators("is_indicator"):
        indicators.add_results(sheet, chosen)
    else:
        sheet.blocks.append(Paragraph([sheet.gap("indicator_choice")]))
    if report.earlier:
        sheet.ask("history", 2)
        sheet.own_text("history")
        if chosen:
            indicators.add_history(sheet, chosen)
        sheet.own_text("indicator_assurance")
    if _made_sustainable(sheet):
        if report.article == 8:
            sheet.ask("objectives", 2)
            sheet.own_text("objectives")
        sheet.ask("no_harm", 2, ["adverse_impacts"])
        sheet.own_text("no_harm")
        for name in ("adverse_indicators", "guidelines"):
            sheet.ask(name, 3)
            sheet.own_text(name)
    if report.article == 8 and _is_environmental(sheet):
        sheet.blocks.append(Box(sheet.spans("no_harm_box")))


def _holdings(sheet: Sheet) -> None:
    sheet.note("top", period=_period(sheet))
    sheet.ask("top")
    allocation.add_top(sheet)
    sheet.ask("proportion")
    sheet.ask("allocation", 2, ["allocation"])
    sheet.own_text("allocation")
    allocation.add_tree(sheet)
    if sheet.report.earlier:
        allocation.add_history(sheet)
    sheet.ask("sectors", 2)
    allocation.add_sectors(sheet)


def _sustainable_shares(sheet: Sheet) -> None:
    now = sheet.report.now
    if _is_environmental(sheet):
        taxonomy.add(sheet)
    for name, column in {"not_aligned": "other_environmental_share", "social": "social_share"}.items():
        if is_some(now.share(column)):
            sheet.ask(name, notes=[name] if name == "not_aligned" else [])
            sheet.write(sheet.say(f"says.{name}", share=sheet.percent(now.share(column))))
            sheet.own_text(name)


def _benchmark(sheet: Sheet) -> None:
    sheet.ask("benchmark", notes=["benchmark"])
    sheet.own_text("benchmark")
    sheet.ask("benchmark_difference", 2)
    sheet.own_text("benchmark_difference")
    sheet.ask("benchmark_indicators", 2)
    sheet.own_text("benchmark_indicators")
    indicators.add_benchmark(sheet, sheet.report.indicators("is_indicator"))
    for name in ("benchmark_performance", "broad_index"):
        sheet.ask(name, 2)
        sheet.own_text(name)


def _made_sustainable(sheet: Sheet) -> bool:
    return sheet.report.article == 9 or is_some(sheet.report.now.share("sustainable_share"))


def _is_environmental(sheet: Sheet) -> bool:
    """Whether Article 5 or 6 of the Taxonomy Regulation applies. It does unless the firm and the figures deny it."""
    report, section = sheet.report, "periodic_social_only"
    was_said_in_time = not report.publication or any(row["section"] == section for row in report.frozen_texts)
    return is_some(report.now.share("environmental_share")) or not (sheet.texts.exists(section) and was_said_in_time)


def _name(sheet: Sheet) -> str:
    return str(sheet.report.head["name"] or sheet.report.head["portfolio_id"])


def _period(sheet: Sheet) -> str:
    start, end = (sheet.language.day(sheet.report.head[f"period_{name}"]) for name in ("start", "end"))
    return sheet.say("from_to", start=start, end=end)


def _days(sheet: Sheet, column: str) -> str:
    days = [date.fromisoformat(day.strip()) for day in sheet.report.head[column].split(",")]
    return sheet.language.joined([sheet.language.day(day) for day in days])
