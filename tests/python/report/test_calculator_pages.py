"""The impact calculator in a browser, against the marts."""

import re

import pytest
from report_names import HOSTILE

from sfdr_warehouse.marts.portfolios import slug
from sfdr_warehouse.report.calculator.language import Language

AMOUNTS = [1000, 5000, 10000, 15000, 20000, 25000, 50000, 100000, 1000000]
UNITS = {"t": 1, "kg": 1e-3, "m³": 1, "litres": 1e-3, "litros": 1e-3, "GWh": 1, "MWh": 1e-3, "kWh": 1e-6}
CARDS = """cards => Object.fromEntries(cards.map(card => [card.dataset.kpi, Object.fromEntries(
    ["headline", "caption", "equivalent", "sentence", "coverage", "warning", "badge", "value"].map(
        part => [part, card.querySelector("." + part).textContent]))]))"""


def choose(page, portfolio_id, amount):
    page.select_option("#fund", slug(portfolio_id))
    page.fill("#amount", str(amount))
    return page.locator(".card").evaluate_all(CARDS)


def read(text, file):
    """The first number in a text, as a reader of that page takes it."""
    digits = re.search(r"\d(?:[\d.,]*\d)?", text)[0]
    return float(digits.replace(".", "").replace(",", ".") if file == "es.html" else digits.replace(",", ""))


@pytest.mark.parametrize(("file", "worse"), [("index.html", "does worse"), ("es.html", "peor")])
@pytest.mark.parametrize("fund", ["SUSTAINABLE", "EUROPE_VALUE"])
def test_choosing_a_fund_and_an_amount_shows_the_marts_figure(visit, demo_report, demo_rows, fund, file, worse):
    where = "where portfolio_id = ? and as_of_date = date '2025-12-31'"
    kpis = demo_rows(f"from marts.impact_kpis {where}", fund)
    equivalents = demo_rows(f"from marts.impact_equivalents {where}", fund)
    page = visit(demo_report / "calculator" / file)
    for amount in AMOUNTS:
        cards = choose(page, fund, amount)
        assert len(cards) == len(kpis) == 6
        for kpi in kpis:
            card, scale = cards[kpi["kpi"]], 100 if kpi["unit"] == "share" else 1
            assert read(card["value"], file) == pytest.approx(kpi["value"] * scale, rel=5e-3)
            assert read(card["coverage"], file) == pytest.approx(kpi["coverage_share"] * 100, abs=0.051)
            rows = [row for row in equivalents if (row["kpi"], row["amount_eur"]) == (kpi["kpi"], amount)]
            does_worse = not kpi["is_better"] or any(row["impact"] < 0 for row in rows)
            assert (worse in card["sentence"].replace("but worse", "does worse")) == does_worse
            if not rows:
                assert card["headline"] == card["value"]
                continue
            size = 1 if kpi["kpi"] == "tax" else UNITS[card["headline"].split()[-1]]
            assert read(card["headline"], file) * size == pytest.approx(abs(rows[0]["impact"]), rel=5e-3)
            assert card["caption"].startswith(("more", "más")) == (rows[0]["impact"] < 0)
            counts = [pytest.approx(abs(row["equivalent_value"]), rel=0.05) for row in rows]
            if re.search("less than|menos de", card["equivalent"]):
                assert max(abs(row["equivalent_value"]) for row in rows) < 1
                continue
            assert read(card["equivalent"], file) in counts


def test_the_keyboard_chooses_and_the_choice_survives_a_change_of_language(visit, demo_report):
    page = visit(demo_report / "calculator" / "index.html", width=360)
    for key in ("Tab", "Tab", "Tab", "ArrowDown", "Tab", *"15000"):
        page.keyboard.press(key)
    assert page.inner_text("#chosen") == "€15,000 in Fablemere Euro Bond"
    assert "It is not a reduction in the real world" in page.inner_text("main")
    for key in ("Shift+Tab", "Shift+Tab", "Enter"):
        page.keyboard.press(key)
    page.wait_for_url("**/es.html#*")
    assert page.inner_text("#chosen").split() == ["15.000", "€", "en", "Fablemere", "Euro", "Bond"]
    assert page.get_attribute("html", "lang") == "es"
    assert page.inner_text("[data-fact=holdings]") == "31 dic 2025"
    assert page.inner_text("[data-fact=data]").endswith("31 dic 2025")


@pytest.mark.parametrize(
    ("file", "typed", "shown"),
    [
        ("es.html", "10000", "10.000\xa0€"),
        ("es.html", "10.000", "10.000\xa0€"),
        ("es.html", "1.234,5 €", "1.234,50\xa0€"),
        ("es.html", "12 500", "12.500\xa0€"),
        ("es.html", "10,000", "No se puede leer"),
        ("es.html", "10.5", "No se puede leer"),
        ("index.html", "€10,000.50", "€10,000.50"),
        ("index.html", "10.000", "cannot be read"),
        ("index.html", "1e9", "cannot be read"),
        ("index.html", "", "Enter an amount, such as 10,000"),
        ("index.html", "-5", "at least €1"),
        ("index.html", "0", "at least €1"),
        ("index.html", "9" * 400, "at most €1,000,000,000"),
    ],
)
def test_an_amount_is_read_as_the_language_writes_it(visit, demo_report, file, typed, shown):
    page = visit(demo_report / "calculator" / file)
    page.fill("#amount", typed)
    is_amount = shown[0] in "€1"
    assert page.locator("#results").is_visible() == is_amount
    assert page.text_content("#chosen").startswith(shown) if is_amount else shown in page.text_content("#problem")


@pytest.mark.parametrize(
    ("address", "message"),
    [
        ("fund=closed&amount=7", "not here"),
        ("fund=constructor", "not here"),
        ("amount=-1", "at least"),
        ("amount=x", "read"),
    ],
)
def test_a_faulty_address_shows_no_figures_and_says_why(visit, demo_report, address, message):
    page = visit(demo_report / "calculator" / "index.html")
    page.goto(f"{page.url}#{address}")
    page.reload()
    assert message in page.inner_text("#problem") and not page.locator("#results").is_visible()
    choose(page, "BALANCED", 7)
    assert (page.inner_text("#chosen"), page.inner_text("#problem")) == ("€7 in Fablemere Balanced", "")


@pytest.mark.parametrize(
    ("file", "per_million", "amount", "shown"),
    [
        # The published example: 50 t per EUR m x 5,000 = 0.25 t, and 0.25 / 0.00225 = 111.
        ("index.html", 50, 5000, ["250\xa0kg", "As much as burning 111 litres of petrol."]),
        ("es.html", 225, 5000, ["1.125\xa0kg", "Equivale a quemar 500 litros de gasolina."]),
        ("es.html", 225, 1000000, ["225\xa0t", "Equivale a quemar 4 camiones cisterna de gasolina."]),
        ("index.html", 50, 30, ["1.5\xa0kg", "As much as burning less than 1 litre of petrol."]),
        ("index.html", 0, 5000, ["0\xa0kg", ""]),
    ],
)
def test_the_unit_and_the_equivalent_suit_the_size(visit, demo_report, file, per_million, amount, shown):
    script = """([impact, amount]) => {
        const card = data.funds[fundField.value].cards.emissions.per_euro, scale = impact / card.impact;
        const equivalents = card.equivalents.map(([count, ...words]) => [count * scale, ...words]);
        return Object.values(scaled({ ...card, impact, equivalents }, amount));
    }"""
    assert visit(demo_report / "calculator" / file).evaluate(script, [per_million / 1e6, amount]) == shown


def test_odd_funds_are_told_as_they_are(visit, odd_report):
    page = visit(odd_report / "calculator" / "index.html")
    assert {card["headline"] for card in choose(page, "US_EQUITY", 5000).values()} == {"No data"}
    assert {card["headline"] for card in choose(page, "EURO_BOND", 5000).values()} == {"Not applicable"}
    cards = choose(page, "EUROPE_VALUE", 5000)
    assert "only 2.3%" in cards["emissions"]["warning"]
    assert cards["tax"]["warning"] == ""
    alone = choose(page, "PROPERTY", 5000)["emissions"]
    assert (alone["badge"], alone["sentence"]) == ("", "There is no benchmark to compare the fund with.")
    assert "avoided" not in alone["caption"]
    choose(page, "GLOBAL_EQUITY", 5000)
    assert page.inner_text("#chosen") == f"€5,000 in {HOSTILE}"
    assert page.inner_text("[data-fact=benchmark]").startswith(HOSTILE)


def test_every_factor_has_its_origin_and_its_words_in_both_languages(demo_report, demo_rows):
    for code, file in [("en", "index.html"), ("es", "es.html")]:
        words, page = Language(code).words, (demo_report / "calculator" / file).read_text(encoding="utf-8")
        for row in demo_rows("select distinct kpi, equivalent, origin from marts.impact_equivalents"):
            assert (row["origin"] if code == "en" else words["origins"][row["origin"]]) in page
            kpi = words["kpis"][row["kpi"]]
            assert row["equivalent"] in (kpi.get("equivalents") or kpi["equivalent"])
