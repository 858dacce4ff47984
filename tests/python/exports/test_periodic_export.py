import html
import json
import re
from datetime import date

import docx
import pytest

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.exports.documents.model import Band, Figure, Graph, Heading, MarginNote, Table, TickBoxes, Tree
from sfdr_warehouse.exports.periodic import choose, figures, targets, warnings, write_periodic
from sfdr_warehouse.exports.periodic.composing import compose
from sfdr_warehouse.exports.periodic.sheet import Sheet
from sfdr_warehouse.exports.texts import Texts
from sfdr_warehouse.store.database import scalar
from sfdr_warehouse.wording import Language
from sfdr_warehouse.wording.files import leaves, ours, placeholders

ARTICLE_8, ARTICLE_9 = "GLOBAL_EQUITY", "SUSTAINABLE"
ANNEX_IV = [
    "Environmental and/or social characteristics",
    "Did this financial product have a sustainable investment objective?",
    "To what extent were the environmental and/or social characteristics",
    "How did the sustainability indicators perform?",
    "…and compared to previous periods?",
    "What were the objectives of the sustainable investments",
    "How did the sustainable investments that the financial product partially made not cause",
    "How were the indicators for adverse impacts",
    "Were sustainable investments aligned with the OECD",
    "How did this financial product consider principal adverse impacts",
    "What were the top investments",
    "What was the proportion of sustainability-related investments?",
    "What was the asset allocation?",
    "In which economic sectors",
    "To what extent were the sustainable investments with an environmental objective aligned",
    "Did the financial product invest in fossil gas",
    "What was the share of investments made in transitional",
    "How did the percentage of investments that were aligned",
    "What was the share of sustainable investments with an environmental objective not aligned",
    "What was the share of socially sustainable investments?",
    "What investments were included under “other”",
    "What actions have been taken to meet",
]
ALLOCATION = {  # 10 + 20 + 5 = 35 sustainable; with 45 more, 80 promote; 2 + 1 + 7 + 10 = 20 do not
    "taxonomy_aligned": 0.1, "other_environmental": 0.2, "environmental": 0.3, "social": 0.05, "unsplit": 0,
    "sustainable": 0.35, "only_promoting": 0.45, "promotes": 0.8, "not_promoting": 0.2, "not_sustainable": 0.65,
    "cash": 0.02, "derivative": 0.01, "no_data": 0.07, "failing": 0.1, "held_funds_other": 0, "coverage": 0.9,
}  # fmt: skip
NONE_SUSTAINABLE = dict.fromkeys(
    ["taxonomy_aligned", "other_environmental", "environmental", "social", "sustainable"], 0
)


def report_of(db, fund=ARTICLE_8, **shares):
    report = figures.read(db, fund, 2025)
    report.head.update({f"{name}_share": share for name, share in (ALLOCATION | shares).items()})
    return report


def set_taxonomy(report, **shares):
    for row in report.now.taxonomy.values():
        row.update({name: 0 for name in row if name.endswith("_share")} | {"investments_share": 1})
        row.update({f"{name}_share": share for name, share in shares.items()})


def sheet_of(db, report, code="en"):
    language = Language(code)
    return Sheet(report, language, Texts(db, 2025, report.head["portfolio_id"], language, report.frozen_texts))


def composed(db, report, code="en"):
    return compose(sheet_of(db, report, code), is_made_up=False)


def blocks(document, kind):
    return [block for block in document.blocks if isinstance(block, kind)]


def words(spans):
    return str(spans) if isinstance(spans, Figure) else "".join(span.text for span in spans).strip()


def prose(document):
    return "\n".join(words(block.spans) for block in document.blocks if hasattr(block, "spans"))


def questions(document):
    return "\n".join(heading.text for heading in blocks(document, Heading))


def ticked(document, index):
    return [words(t.spans) for column in blocks(document, TickBoxes)[index].columns for t in column if t.is_ticked]


def tables(document, title):
    found = [table for table in blocks(document, Table) if table.columns[0].title == title]
    return [[[words(cell) for cell in row] for row in table.rows if not isinstance(row, Band)] for table in found]


def outline(tree):
    return (tree.label, tree.figure, *map(outline, tree.branches))


def text_of(path):
    if path.suffix == ".html":
        return html.unescape(re.sub("<[^>]*>", "", path.read_text(encoding="utf-8")))
    return "".join(docx.Document(path).element.xpath("//w:t/text()"))


def test_annex_iv_has_the_templates_questions_in_order(db):
    document = composed(db, report_of(db))
    for heading, start in zip(blocks(document, Heading), ANNEX_IV, strict=True):
        assert heading.text.startswith(start)
    assert "Article 8, paragraphs 1, 2 and 2a" in document.title and document.missing == []
    # A frame in Word takes its place from the next paragraph, which a table is not.
    following = [document.blocks[i + 1] for i, block in enumerate(document.blocks) if isinstance(block, MarginNote)]
    assert len(following) >= 8 and not any(isinstance(block, Table | TickBoxes | Tree) for block in following)


def test_annex_iv_ticks_and_draws_the_allocation(db):
    document = composed(db, report_of(db))
    no, promoted, *kinds = ticked(document, 0)
    assert no == "No" and "a proportion of 35.0% of sustainable" in promoted and len(kinds) == 3
    boxes = [("Taxonomy-aligned", "10.0%"), ("Other environmental", "20.0%"), ("Social", "5.0%")]
    sustainable = ("#1A Sustainable", "35.0%", *boxes)
    promoting = (
        "#1 Aligned with E/S characteristics",
        "80.0%",
        sustainable,
        ("#1B Other E/S characteristics", "45.0%"),
    )
    assert outline(*blocks(document, Tree)) == ("Investments", "100%", promoting, ("#2 Other", "20.0%"))
    assert [row[1] for row in tables(document, "Kind of investment")[0]] == ["2.0%", "1.0%", "7.0%", "10.0%", "20.0%"]
    assert "may not add up" in prose(document)


def test_annex_v_has_its_own_words_tree_and_remainder(db):
    report = report_of(db, ARTICLE_9)
    document = composed(db, report)
    assert "Article 9, paragraphs 1 to 4a" in document.title and "partially made" not in questions(document)
    assert [text[-5:] for text in ticked(document, 0)] == ["Yes", "30.0%", "onomy", "onomy", " 5.0%"]
    environmental = ("Environmental", "30.0%", ("Taxonomy-aligned", "10.0%"), ("Other", "20.0%"))
    sustainable = ("#1 Sustainable", "35.0%", environmental, ("Social", "5.0%"))
    assert outline(*blocks(document, Tree)) == ("Investments", "100%", sustainable, ("#2 Not sustainable", "65.0%"))
    assert [row[1] for row in tables(document, "Kind of investment")[0][-2:]] == ["45.0%", "65.0%"]
    assert "reference sustainable benchmark?" in questions(document) and document.missing == []
    assert any("only hedging and liquidity" in text for text in warnings.about(db, sheet_of(db, report)))


def test_what_does_not_apply_is_left_out(db, load):
    report = report_of(db, **NONE_SUSTAINABLE, only_promoting=0.8)
    report.earlier = []
    for row in report.now.indicators.values():
        row["is_pai"] = False
    assert "aligned with the EU Taxonomy?" in questions(composed(db, report))
    load("statement_texts", {"section": "periodic_social_only", "text": "Only social.", "language": "es"})
    document = composed(db, report)
    kept = [ANNEX_IV[index] for index in (0, 1, 2, 3, 10, 11, 12, 13, 20, 21)]
    assert all(heading.text.startswith(start) for heading, start in zip(blocks(document, Heading), kept, strict=True))
    assert ticked(document, 0) == [
        "No",
        "It promoted E/S characteristics, but did not make any sustainable investments",
    ]
    assert blocks(document, Tree)[0].depth == 2 and document.missing == ["periodic_social_only"]
    assert "EU Taxonomy" in questions(composed(db, report_of(db)))  # its figures deny the text


def test_adverse_impacts_that_no_investment_falls_under_are_left_out(db):
    report = report_of(db)
    report.now.indicators["T1.4"].update(value=0, eligible_share=0)
    document = composed(db, report)
    names = [row[0] for row in tables(document, "Indicator")[-2]]
    assert len(names) == len(report.indicators("is_pai")) - 1 and not any("fossil" in name for name in names)
    assert "left out if no investment is known to fall under it" in prose(document)


def test_a_held_fund_without_a_split_is_told(db):
    assert "include 4.0% of investments, held through" in prose(composed(db, report_of(db, unsplit=0.04)))


def test_the_graphs_show_gas_and_nuclear_only_if_held(db):
    report = report_of(db)
    set_taxonomy(report, aligned=0.25, nuclear=0.05, no_gas_or_nuclear=0.2, coverage=0.5, investments=0.8)
    document = composed(db, report)
    first, second = blocks(document, Graph)
    assert [str(series.figures[0]) for series in first.series] == ["0%", "5.0%", "20.0%", "75.0%"]
    assert [(each.start, each.end) for each in first.segments(0)] == [(0, 10), (10, 50), (50, 200)]
    assert second.totals == ["25.0%"] * 3 and "This graph represents 80.0% of" in prose(document)
    assert ticked(document, 1) == ["Yes:", "In nuclear energy"]
    assert "no data on which environmental objectives" in prose(document) and not tables(document, "Activities")
    report.now.taxonomy["turnover", True]["enabling_share"] = 0.03
    assert tables(composed(db, report), "Activities") == [[["Transitional", "0%"], ["Enabling", "3.0%"]]]

    set_taxonomy(report, coverage=0.5)
    document = composed(db, report)
    assert [str(series.figures[0]) for series in blocks(document, Graph)[0].series] == ["0%", "100%"]
    assert ticked(document, 1) == ["No"]


def test_unknown_is_never_zero(db):
    nothing = NONE_SUSTAINABLE | {"promotes": 0, "only_promoting": 0, "coverage": 0, "fossil_fuel_coverage": 0}
    report = report_of(db, **nothing, not_promoting=1, no_data=0.97, failing=0)
    set_taxonomy(report)
    for row in report.now.indicators.values():
        row.update(value=0, coverage_share=0, eligible_share=0.9)
    document = composed(db, report)
    assert (ticked(document, 0), ticked(document, 1)) == (["No"], [])
    assert [branch.figure for branch in blocks(document, Tree)[0].branches] == ["no data", "100%"]
    assert all(graph.totals == ["no data"] * 3 and not graph.segments(0) for graph in blocks(document, Graph))
    assert {row[1] for table in tables(document, "Indicator")[:-1] for row in table} == {"no data"}
    assert "no data on which investees derive revenues from fossil fuels" in prose(document)


def test_a_fund_of_sovereigns_has_no_second_graph_to_fill(db):
    report = report_of(db)
    report.now.taxonomy["turnover", False]["investments_share"] = 0
    assert blocks(composed(db, report), Graph)[1].totals == ["not applicable"] * 3


def test_the_tables_are_those_of_the_marts(db):
    document, percent = composed(db, figures.read(db, ARTICLE_8, 2025)), Language().percent
    where = f"where portfolio_id = '{ARTICLE_8}' and year"
    top = db.execute(f"select name, net_share from marts.periodic_top_investments {where} = 2025 order by rank")
    assert [(row[0], row[2]) for row in tables(document, "Largest investments")[0]] == [
        (name, percent(share)) for name, share in top.fetchall()
    ]
    energy = scalar(db, f"select sum(net_share) from marts.periodic_sectors {where} = 2025 and sector = 'Energy'")
    assert {row[0]: row[1] for row in tables(document, "Sector and sub-sector")[0]}["Energy"] == percent(energy)
    promoting = scalar(db, f"select list(promotes_share order by year desc) from marts.periodic_reports {where} > 0")
    assert tables(document, "Asset allocation")[0][0][1:] == [*map(percent, promoting), "64.2%"]  # 2023 was loaded
    query = f"select aligned_share from marts.periodic_taxonomy {where} = 2024"
    query += " and kpi = 'capex' and not includes_sovereigns"
    assert tables(document, "Taxonomy-aligned")[0][4][2] == percent(scalar(db, query))
    assert "† Computed from today's data" in prose(document)


def test_missing_texts_are_marked_and_a_funds_own_win(db, load):
    db.execute("delete from raw.statement_texts where section = 'periodic_no_harm' and language = 'es'")
    load("statement_texts", {"section": "periodic_actions", "portfolio_id": ARTICLE_8, "text": "Its own."})
    english, spanish = (composed(db, report_of(db), code) for code in ("en", "es"))
    assert "Its own." in prose(english) and "Its own." not in prose(composed(db, report_of(db, ARTICLE_9)))
    assert (english.missing, spanish.missing) == ([], ["periodic_no_harm"])
    assert "[Falta: cómo se ha evitado un perjuicio significativo]" in prose(spanish)


def test_a_published_report_keeps_its_texts_and_sections(db, load):
    report = report_of(db, **NONE_SUSTAINABLE)
    assert composed(db, report).title.startswith("Draft: ") and "DRAFT" in composed(db, report).footer
    text = {"section": "periodic_actions", "text": "As filed.", "language": "en", "load_id": 1, "source_row": 2}
    texts = json.dumps([text | dict.fromkeys(["year", "portfolio_id", "metric_id"])])
    db.execute(
        "insert into raw.periodic_publications values (7, ?, 2025, '2026-03-02', '', 'A wrong price.', '', '', '', ?, "
        "null, null, null)",
        [ARTICLE_8, texts],
    )
    db.execute("update marts.periodic_figures set publication_id = 7 where portfolio_id = ?", [ARTICLE_8])
    report = report_of(db, **NONE_SUSTAINABLE)
    load("statement_texts", {"section": "periodic_social_only", "text": "Said later."})
    document = composed(db, report)
    assert not document.is_draft and document.notices == [] and "DRAFT" not in document.footer
    assert "As filed." in prose(document) and "voted at every meeting" not in prose(document)
    assert "Published on 2 March 2026. Restated: A wrong price. Texts that were missing" in prose(document)
    assert blocks(document, Graph)


def test_spanish_has_its_numbers_dates_and_notice(db):
    report = report_of(db)
    report.head.update(period_start=date(2024, 7, 1), period_end=date(2025, 6, 30), missing_dates="2024-09-30")
    document = composed(db, report, "es")
    assert "del 1 de julio de 2024 al 30 de junio de 2025" in prose(document)
    assert "un porcentaje del 35,0\N{NO-BREAK SPACE}% de" in ticked(document, 0)[1]
    assert "30 de septiembre de 2024" in document.notices[1] and "Diario Oficial" in document.notices[2]
    assert "Energía" in [row[0] for row in tables(document, "Sector y subsector")[0]]


def test_the_spanish_wording_is_whole():
    english, spanish = (dict(leaves(ours(code)["periodic"])) for code in ("en", "es"))
    for key, text in english.items():
        assert sorted(placeholders(spanish[key])) == sorted(placeholders(text)), key
        assert text.count("**") == spanish[key].count("**"), key


@pytest.mark.parametrize("extension", ["docx", "html"])
def test_each_format_has_every_kind_of_block(db, load, tmp_path, extension):
    load("statement_texts", {"section": "periodic_social", "text": "<b>R&D</b> **as typed**"})
    path = write_periodic(db, 2025, ARTICLE_8, tmp_path / f"annex.{extension}", Language()).path
    text = text_of(path)
    shown = ["☒", "☐", "#1A Sustainable", "Non Taxonomy-aligned", "Asset allocation describes", "Any other sustainable"]
    assert [part for part in [*ANNEX_IV, *shown, "<b>R&D</b> **as typed**", "Made-up"] if part not in text] == []


@pytest.mark.parametrize(
    ("fund", "year", "message"),
    [
        ("US_EQUITY", 2025, "US_EQUITY is under Article 6"),
        ("BM_WORLD", 2025, "BM_WORLD is of kind benchmark"),
        ("entity", 2025, "ENTITY is of kind entity"),
        ("NOPE", 2025, "There is no portfolio NOPE"),
        (ARTICLE_8, 2019, "ends in 2019-12. .* choose one of: 2024, 2025"),
        (None, 2019, "No fund under Article 8 or 9 has a periodic report for 2019"),
    ],
)
def test_refusals_name_the_cause(db, fund, year, message):
    with pytest.raises(SfdrError, match=message):
        choose(db, year, [fund] if fund else [])


def test_a_fund_without_an_article_is_refused_or_named(db):
    db.execute("insert into marts.portfolios (portfolio_id, name, kind) values ('NEW', 'New', 'fund')")
    with pytest.raises(SfdrError, match="No SFDR article is stated for NEW"):
        choose(db, 2025, ["new"])
    funds, passed_over = choose(db, 2025, [])
    assert {ARTICLE_8, ARTICLE_9} <= set(funds) and "US_EQUITY" not in funds and "NEW" in passed_over[-1]


def test_each_fund_gets_a_file_of_its_own(tmp_path):
    funds = ["A/B", "A:B", "A_B", "A B", "x" * 80 + "1", "x" * 80 + "2", "F", "F-es", "基" * 80]
    paths = [path for code in ("en", "es") for path in targets(funds, 2025, code, tmp_path, "HTML")]
    assert len({path.name.casefold() for path in paths}) == 2 * len(funds)
    assert [targets([fund], 2025, "en", tmp_path, "html")[0] for fund in funds] == paths[: len(funds)]
    assert paths[2].name == "periodic-2025-A_B.html" and all(len(path.name.encode()) < 255 for path in paths)
    with pytest.raises(SfdrError, match="names one file"):
        targets(["A", "B"], 2025, "en", tmp_path / "annex.docx", None)
    with pytest.raises(SfdrError, match=r"is not a \.html file"):
        targets(["A"], 2025, "en", tmp_path / "annex.docx", "html")


def test_the_command_writes_all_funds_and_tells_of_name_breaches(sfdr, db, demo_warehouse, tmp_path):
    arguments = ["export", "periodic", "--year", 2025, "--language", "es", "--format", "html", "--out", "annexes"]
    output = sfdr(*arguments, "--warehouse", demo_warehouse, cwd=tmp_path).stdout
    assert "Objetivo de inversión sostenible" in text_of(tmp_path / "annexes" / f"periodic-2025-{ARTICLE_9}-es.html")
    assert f"Annex IV for {ARTICLE_8}, a draft" in output and "Official Journal" in output
    query = "select min(portfolio_id) from marts.fund_name_checks where status = 'breached' and year(as_of_date) = 2025"
    assert re.search(f"{scalar(db, query)}: The rule on its name .* was breached", output)


def test_the_demo_writes_a_report_under_each_article(demo_warehouse):
    folder = demo_warehouse.parent / "demo-output"
    for fund, article in {ARTICLE_8: "Article 8", ARTICLE_9: "Article 9"}.items():
        text = text_of(folder / f"periodic-2025-{fund}.docx")
        assert f"referred to in {article}" in text and "[Missing" not in text
        assert (
            "Made-up Lane" in docx.Document(folder / f"periodic-2025-{fund}.docx").sections[0].footer.paragraphs[0].text
        )


@pytest.mark.parametrize("code", ["en", "es"])
def test_no_annex_of_the_demo_lacks_anything(db, code):
    for fund in choose(db, 2025, [])[0]:
        sheet = sheet_of(db, figures.read(db, fund, 2025), code)
        compose(sheet, is_made_up=True)
        assert sheet.texts.marks == [], fund


def test_two_figures_for_alignment_are_explained(db):
    report = report_of(db)
    set_taxonomy(report, aligned=0.25, no_gas_or_nuclear=0.25, coverage=0.5)
    assert re.search(r"two bases.*all investments \(25.0%\).*objective \(10.0%\)", prose(composed(db, report)))
    set_taxonomy(report, aligned=0.10001, no_gas_or_nuclear=0.1, coverage=0.5)
    assert "two bases" not in prose(composed(db, report))


def test_a_published_report_without_an_lei_is_a_draft_until_the_firm_says_so(db, load):
    report = report_of(db)
    report.head["lei"] = None
    report.publication = {"published_at": date(2026, 3, 2), "reason": None, "texts": "[]"}
    document = composed(db, report)
    assert document.title.startswith("Draft") and "the product's LEI" in document.notices[0]
    load("statement_texts", {"section": "periodic_lei", "text": "None, as it is a mandate"})
    assert not composed(db, report).is_draft


def test_a_fund_that_claims_no_alignment_says_zero_and_no_without_any_data(db):
    db.execute("delete from raw.statement_texts where section = 'periodic_taxonomy'")
    report = report_of(db, taxonomy_aligned=0)
    set_taxonomy(report)
    report.now.claims_alignment = False
    document = composed(db, report)
    assert ticked(document, 1) == ["No"] and blocks(document, Graph)[0].totals == ["0%"] * 3
    assert "claims no alignment" in prose(document) and "[Missing" not in prose(document)


def test_an_untested_fund_is_told_which_answer_is_open_and_only_its_remedy(db):
    sheet = sheet_of(db, report_of(db, **NONE_SUSTAINABLE, untested_dates=1))
    document = compose(sheet, is_made_up=False)
    assert ticked(document, 0) == ["No"]
    assert "[Missing: whether the product made sustainable investments]" in prose(document)
    [remedy] = [warning for warning in warnings.about(db, sheet) if "left open" in warning]
    assert "minimum_sustainable of 0" in remedy and "claims_taxonomy_alignment" not in remedy


def test_the_actions_have_the_counts_of_engagement(db):
    query = """
        select actions, issuers, outcomes from marts.engagement_counts
        where portfolio_id = ? and document = 'periodic' and year = 2025 order by indicator_id nulls first
    """
    whole, first, *_ = db.execute(query, [ARTICLE_8]).fetchall()
    document = composed(db, report_of(db))
    assert "has {} actions with {} issuers, and {} outcomes.".format(*whole) in prose(document)
    assert tables(document, "Indicator")[-1][0] == ["GHG emissions", *map(str, first)]
