"""What the statement says of each move, and in which language."""

import json
import re

import openpyxl
import pytest
import yaml
from test_statement_export import FORMATS, rows_of, text_of

from sfdr_warehouse import publishing, settings
from sfdr_warehouse.errors import InputError, SfdrError
from sfdr_warehouse.exports.statement import Options, compose, write_statement
from sfdr_warehouse.exports.wording import write_copy
from sfdr_warehouse.marts import changes
from sfdr_warehouse.marts.lookup import column
from sfdr_warehouse.wording import Language

SPANISH = Options(Language("es"))


def freeze_explanations(db, is_restated=False):
    db.execute("""
        insert into raw.published_statements by name
        select 7 as publication_id, portfolio_id, year, metric_id, value, is_selected
        from marts.pai_statement where year = 2025""")
    publishing.freeze_explanations(db, 7, 2025, is_restated=is_restated)


def test_a_restatement_freezes_the_causes_that_the_marts_will_show(db):
    freeze_explanations(db, is_restated=True)
    causes = ", ".join(changes.CAUSES)
    frozen = db.execute(f"select portfolio_id, metric_id, {causes} from raw.published_changes order by 1, 2").fetchall()
    shown = db.execute(f"""
        select portfolio_id, metric_id, {causes} from marts.pai_changes
        semi join (from marts.metrics where is_selected) using (metric_id)
        where year = 2025 and restatement is not null order by 1, 2""").fetchall()
    assert any(row[-1] for row in frozen) and [row[:2] for row in frozen] == [row[:2] for row in shown]
    assert [row[2:] for row in frozen] == [pytest.approx(row[2:], rel=1e-9, abs=1e-12) for row in shown]


def publish(db, **in_force):
    """As `sfdr publish` leaves 2025, but with no explanation frozen, like the first release."""
    query = (
        "insert into raw.publications values (7, 2025, '2026-06-30', '1', null, ?, '[]', '[]', '[]', null, null, null)"
    )
    db.execute(query, [json.dumps(in_force)])
    db.execute("update marts.pai_statement set is_published = true, publication_id = 7 where year = 2025")


def explained(db, metric, before, value, causes, options=None):
    publish(db)
    db.execute(
        """
        update marts.pai_statement set prior_value = ?, value = ?, coverage_share = 0.48, eligible_share = 0.5
        where year = 2025 and metric_id = ?
        """,
        [before, value, metric],
    )
    if causes is not None:
        amounts = [*(causes.get(name, 0) for name in changes.CAUSES), *map(causes.get, changes.PARTS)]
        db.execute(f"insert into raw.published_changes values (7, 'ENTITY', ?{', ?' * 11})", [metric, *amounts])
    return rows_of(compose(db, 2025, "ENTITY", options))[metric][2]


@pytest.mark.parametrize(
    ("metric", "before", "value", "causes", "words"),
    [
        (
            *("T1.2", 200, 190, {"issuer_data": -8, "exits": -2}),
            "Down 5%. Companies' own emissions account for 4 points of that and sales for 1.",
        ),
        (
            *("T1.2", 200, 202, {"valuation": -8, "new_holdings": 30, "exits": -20}),
            "Up 1%. Changes in the holdings raised it by 5 points; higher valuations lowered it by 4 points.",
        ),
        (
            *("T1.2", 200, 200, {"issuer_data": -20, "valuation": 20}),
            "Unchanged. Companies' own emissions lowered it by 10 points; lower valuations raised it by 10 points.",
        ),
        ("T1.4", 0.1, 0.11, {"new_holdings": 0.01}, "Up 1 percentage point. Purchases account for all of that."),
        ("T1.2", 0, 12, {"restatement": 12}, "Up 12. Revisions since publication account for all of that."),
        (
            *("T1.1.total", 200, 190, {"position_size": 80, "prices": 80, "valuation": -80, "issuer_data": -10}),
            "Down 5%. Companies' own emissions account for all of that.",
        ),
        (
            *("T1.1.total", 200, 220, {"position_size": 100, "prices": 90, "trades": 10, "valuation": -80}),
            "Up 10%. Purchases and sales account for 5 points of that and changes in prices and valuations for 5.",
        ),
        (
            *("T1.2", 200, 100, {"issuer_data": -100, "held_funds": -100}),
            "Down 50%. The figures of the funds held account for all of that.",
        ),
        (
            *("T1.2", 200, 300, {"position_size": 100, "portfolios": 100}),
            "Up 50%. Portfolios that joined or left the firm account for all of that.",
        ),
        ("T1.4", 0, 0, {}, "Unchanged."),
        ("T1.2", 200, 200.1, {"position_size": 0.1}, "Almost unchanged."),
        ("T1.2", 200, 100, None, "Down 50%."),
        ("T1.2", None, 100, None, "There is no figure for 2024 to compare with."),
    ],
)
def test_a_row_says_how_it_moved_and_why_and_then_its_coverage(db, metric, before, value, causes, words):
    assert explained(db, metric, before, value, causes) == f"{words} Data covers 96.0% of eligible investments."


def test_spanish_has_its_own_sentences_and_numbers(db):
    assert explained(db, "T1.2", 2000, 1890, {"issuer_data": -90, "exits": -20}, SPANISH).replace("\xa0", " ") == (
        "La cifra baja un 5,5 %. Las emisiones de las propias empresas explican 4,5 puntos y las ventas explican 1. "
        "Los datos cubren el 96,0 % de las inversiones elegibles."
    )
    assert rows_of(compose(db, 2025, "ENTITY", SPANISH))["T1.2"][:2] == ["1.890", "2.000"]


def test_no_holding_is_named_unless_asked(db):
    names = column(
        db, "select distinct investee_name from intermediate.int_investees_named where investee_id like 'issuer:%'", []
    )
    plain, asked = (str(compose(db, 2025, "ENTITY", Options(names_holdings=on))) for on in (False, True))
    assert not [name for name in names if name in plain]
    query = (
        "select arg_max(investee_name, abs(change)) from marts.pai_changes_by_investee where portfolio_id = 'ENTITY'"
    )
    [largest] = column(db, f"{query} and metric_id = 'T1.2'", [])
    assert f"Largest moves: {largest} (" in asked


def test_a_published_explanation_outlives_its_inputs(db):
    db.execute("update marts.pai_statement set is_selected = true where metric_id = 'T3.21'")
    draft = rows_of(compose(db, 2025, "EURO_BOND"))
    publish(db)
    freeze_explanations(db)
    db.execute("update marts.pai_statement set recomputed_value = 2 * recomputed_value + 1")
    frozen = rows_of(compose(db, 2025, "EURO_BOND"))
    assert {metric: row[:3] for metric, row in frozen.items()} == {metric: row[:3] for metric, row in draft.items()}
    assert "territorial emissions" in frozen["T1.15"][2] and "World Bank" in frozen["T3.21"][2]


def test_the_lines_beyond_the_annex_can_be_left_out(db):
    shown, fewer = (rows_of(compose(db, 2025, "ENTITY", Options(has_supplementary_lines=on))) for on in (True, False))
    assert shown.keys() - fewer.keys() == {"T1.6.all", "T1.16.investments"}


def test_a_funds_statement_is_not_the_firms(db):
    firm, fund = (str(compose(db, 2025, portfolio).blocks) for portfolio in ("ENTITY", "BALANCED"))
    assert "consolidated statement" in firm and "consolidated" not in fund and "(BALANCED) alone" in fund


def test_the_period_starts_when_the_firm_began_and_a_publication_keeps_its_own(db):
    db.execute("update marts.settings set value = '2025-07-15' where name = 'considered_since'")
    assert "from 15 July to 31 December 2025" in str(compose(db, 2025, "ENTITY").blocks)
    assert "entre el 15 de julio y el 31 de diciembre de 2025" in str(compose(db, 2025, "ENTITY", SPANISH).blocks)
    assert "from 1 January to 31 December 2024" in str(compose(db, 2024, "ENTITY").blocks)
    publish(db, considered_since="2025-04-01")
    assert "from 1 April to" in str(compose(db, 2025, "ENTITY").blocks)
    with pytest.raises(InputError, match="year-month-day"):
        settings.validate({"considered_since": "1/7/2025"}, "sfdr.yml")


@pytest.mark.parametrize("extension", FORMATS)
def test_the_spanish_statement_has_no_english_and_says_who_translated_it(db, tmp_path, extension):
    db.execute("update marts.pai_statement set is_selected = true, peer_estimate_share = coverage_share / 10")
    publish(db)
    freeze_explanations(db)
    write_statement(db, 2025, None, tmp_path / f"s.{extension}", SPANISH)
    text = text_of(tmp_path / f"s.{extension}").partition("portfolio_id")[0]  # the sheet of figures is for programs
    text = text[text.rindex("}") :] if extension == "html" else text  # past the style sheet
    assert re.findall(r"\b(?:the|of|and|data|per|Impact|Missing)\b", text) == []
    for words in (
        "Las cifras se fijaron el 30 de junio de 2026",
        "modelo de lenguaje",
        "Huella de carbono",
        "El consejo aprueba",
    ):
        assert words in text


def test_a_text_in_another_language_is_missing_and_one_in_none_is_named(db, load):
    db.execute("delete from raw.statement_texts where section in ('policies', 'engagement') and language = 'es'")
    load("statement_texts", {"section": "engagement", "text": "Any language."})
    document = compose(db, 2025, "ENTITY", SPANISH)
    assert "policies" in document.missing and document.unlabelled == ["engagement"]
    assert "Any language." not in str(compose(db, 2025, "ENTITY").blocks)


@pytest.mark.parametrize("section", ["statement", "calculator"])
def test_our_spanish_is_whole_and_passes_the_checks_of_a_firms_file(tmp_path, section):
    assert Language("es").untranslated(section) == []
    write_copy("es", tmp_path / "es.yml")
    assert Language("es", tmp_path).words == Language("es").words


def test_a_firm_corrects_a_language_and_adds_another(db, tmp_path):
    (tmp_path / "es.yml").write_text('notice: ""\nindicators: {T1.2: Huella propia}\n', encoding="utf-8")
    corrected = compose(db, 2025, "ENTITY", Options(Language("es", tmp_path)))
    assert "2. Huella propia" in str(corrected.blocks) and "modelo" not in str(corrected.notices)
    french = {"statement": {"title": "Déclaration", "sheets": {"statement": "A/B: " + "x" * 40, "other": "History"}}}
    (tmp_path / "fr.yml").write_text(yaml.safe_dump(french), encoding="utf-8")
    language = Language("fr", tmp_path)
    document = write_statement(db, 2025, None, tmp_path / "s.xlsx", Options(language))
    assert "Déclaration" in document.title and "statement.period" in language.untranslated("statement")
    assert re.fullmatch(r"\d+,\d%", rows_of(document)["T1.13"][0])
    assert openpyxl.load_workbook(tmp_path / "s.xlsx").sheetnames[:2] == ["A B  " + "x" * 26, "History 2"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("statement: {titel: x}", "statement.titel is unknown"),
        ("statement: {footer: sin año}", "other placeholders.*{year}"),
        ("statement: {footer: '{year.real}'}", "other placeholders"),
        ("statement: {title: 'a {'}", "brace"),
        ("statement: x", "wrong shape"),
        ("statement: [", "not valid YAML"),
        ("- a", "no keys"),
        ("locale: zz_ZZ", "not a known locale"),
        ("statement: {day_pattern: 'd HH'}", "day_pattern"),
    ],
)
def test_faulty_wording_is_refused_with_its_key(db, tmp_path, content, message):
    (tmp_path / "es.yml").write_text(content, encoding="utf-8")
    with pytest.raises(SfdrError, match=message):
        compose(db, 2025, "ENTITY", Options(Language("es", tmp_path)))


def test_an_unknown_language_lists_those_there_are():
    with pytest.raises(SfdrError, match="en, es"):
        Language("../es")


def test_counts_of_engagement_and_the_providers_are_frozen_with_the_statement(db):
    change = "update marts.engagement_counts set actions = {}, issuers = 1, outcomes = 0"
    db.execute(change.format(2))
    draft = compose(db, 2025, "ENTITY")
    actions = rows_of(draft)["T1.13"][3]
    assert actions.startswith("Vote against") and actions.endswith("has 2 actions with 1 issuer.")
    publish(db)
    freeze_explanations(db)
    db.execute(change.format(9))
    db.execute("update marts.pai_statement set recomputed_value = null")
    published = compose(db, 2025, "ENTITY")
    assert rows_of(published)["T1.13"][3] == actions
    [named] = [block for block in draft.history if "MSCI" in str(block)]
    assert named in published.history


def test_the_method_says_how_much_rested_on_corrections_when_it_was_published(db):
    db.execute("delete from marts.statement_corrections")
    assert "We corrected" not in str(compose(db, 2025, "ENTITY").history)
    db.execute("insert into marts.statement_corrections values ('ENTITY', 2025, 3, 0.125)")
    publish(db)
    freeze_explanations(db)
    db.execute("update marts.statement_corrections set corrections = 9")
    [told] = [str(block) for block in compose(db, 2025, "ENTITY").history if "We corrected" in str(block)]
    assert "3 values" in told and "12.5%" in told
