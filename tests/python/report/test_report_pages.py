"""The report in a browser, against the marts."""

import csv
import re
from urllib.parse import urlsplit
from urllib.request import url2pathname

import pytest
from report_names import HOSTILE, RENAMED, page_of

from sfdr_warehouse.formatting import euros, figure, number, percent
from sfdr_warehouse.marts.changes import CAUSES

LATEST = "as_of_date = date '2025-12-31'"
ROWS = "rows => rows.map(row => [...row.cells].map(cell => cell.innerText.trim()))"


def table(page, label):
    return page.get_by_role("region", name=label, exact=True).first.locator("tbody tr").evaluate_all(ROWS)


def tiles(page):
    return [text.strip() for text in page.locator(".tiles .big").all_inner_texts()]


@pytest.mark.parametrize("report", ["demo_report", "odd_report"])
def test_every_page_fits_a_phone_links_to_pages_and_says_that_it_is_made_up(visit, request, report):
    pages = sorted(request.getfixturevalue(report).rglob("*.html"))
    assert len(pages) == 13  # overview, gaps, two calculators, the entity and eight portfolios
    for path in pages:
        page = visit(path, width=360)
        page.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path
        assert page.locator(".made-up").is_visible()
        assert page.locator("img, svg script").count() == 0
        assert not re.search(r"\b[A-Z][a-z]+_[a-z]+\b|[\x00-\x08\x1b\u202e]", page.inner_text("main")), path
        words = set(page.inner_text("main").replace("None of", "").split())
        assert not words & ({"nan", "inf", "undefined", "null"} | (set() if "calculator" in path.parts else {"None"}))
        for link in page.evaluate("[...document.links].map(link => link.href)"):
            assert url2pathname(urlsplit(link).path) in map(str, [*pages, pages[0].parents[1] / "gaps.csv"])


@pytest.mark.parametrize(("group", "label"), [("corporate", "Companies"), ("sovereign", "Sovereigns")])
def test_the_overview_sets_each_group_beside_the_benchmarks(visit, demo_report, demo_rows, group, label):
    shown = table(visit(demo_report / "index.html"), f"{label} against the benchmark")
    shown = {row[0].splitlines()[0]: row[1:4] for row in shown}
    rows = demo_rows(f"""
        select name, covered_footprint as own, benchmark_covered_footprint as other
        from marts.carbon_footprint join marts.portfolios using (portfolio_id)
        where kind in ('fund', 'mandate') and asset_group = '{group}' and coverage_share > 0 and {LATEST}
    """)
    assert shown == {
        row["name"]: [number(row["own"]), "not applicable", ""]
        if row["other"] is None
        else [number(row["own"]), number(row["other"]), "worse" if row["own"] > row["other"] else "better"]
        for row in rows
    }
    assert {row[2] for row in shown.values()} & {"better", "worse"}


def test_the_footprint_has_buildings_and_says_what_it_leaves_out(visit, demo_report):
    assert "Cash and derivatives count" in visit(demo_report / "index.html").inner_text("main")
    assert "Buildings" in visit(page_of(demo_report, "PROPERTY")).locator("#carbon").inner_text()


def test_the_pai_table_has_every_metric_with_its_coverage_and_statement(visit, demo_report, demo_rows):
    page = visit(page_of(demo_report, "GLOBAL_EQUITY"))
    page.get_by_text("The other indicators").click()
    rows = page.locator("[data-metric]")
    metrics = rows.evaluate_all("rows => rows.map(row => row.dataset.metric)")
    shown = dict(zip(metrics, rows.evaluate_all(ROWS), strict=True))
    expected = demo_rows(f"""
        select now.*, yearly.value as yearly, yearly.eligible_share as yearly_eligible, is_below_minimum
        from (from marts.pai_snapshots where {LATEST}) as now
        join (from marts.pai_statement where year = 2025) as yearly using (portfolio_id, metric_id)
        left join (from marts.coverage where {LATEST}) using (portfolio_id, metric_id)
        join marts.metrics using (metric_id)
        where portfolio_id = 'GLOBAL_EQUITY' and is_in_annex
    """)
    assert len(shown) == len(expected) > 64
    assert not {"T1.2.scope_12", "T1.3.scope_12"} & set(shown)
    for row in expected:
        _, value, covered, _, _, yearly, _ = shown[row["metric_id"]]
        assert value.splitlines()[0] == figure(row["value"], row["unit"], row["eligible_share"])
        assert yearly.splitlines()[0] == figure(row["yearly"], row["unit"], row["yearly_eligible"])
        assert covered.split("\n")[0] == (percent(row["coverage_share"]) if row["is_applicable"] else "")
        if row["is_below_minimum"] is not None and row["value"] is not None:
            assert ("low coverage" in value) == row["is_below_minimum"]
    assert shown["T1.15"][1] == "not applicable"


def test_carbon_trend_waterfall_contributors_and_funnel_are_the_marts(visit, demo_report, demo_rows):
    page = visit(page_of(demo_report, "SUSTAINABLE"))
    own = f"portfolio_id = 'SUSTAINABLE' and {LATEST}"
    assert page.locator(".trend .dot").count() == 2 * 8

    [change] = demo_rows(f"""
        select new_holdings, exits, position_size, issuer_emissions, evic_or_gdp, data_coverage
        from marts.carbon_changes
        where {own} and comparison = 'year_on_year' and measure = 'footprint' and asset_group = 'total'
    """)
    labels = page.locator(".waterfall").first.locator("text.label").all_text_contents()
    start, *steps, end = (float(text.replace("−", "-")) for text in labels)
    assert steps[:-1] == pytest.approx(list(change.values()), 5e-3, 1e-9)
    assert start + sum(steps) == pytest.approx(end, abs=0.2)
    assert labels[-1] == table(page, "Carbon footprint by asset group")[-1][1]
    page.get_by_text("The figures", exact=True).click()
    assert [labels[0]] == [row[1] for row in table(page, "Footprint over time") if row[0] == "31 Dec 2024"]

    largest = demo_rows(f"from marts.carbon_contributions where {own} order by footprint desc nulls last limit 10")
    assert [row[:2] for row in table(page, "Largest contributors")] == [
        [row["investee_name"], number(row["footprint"])] for row in largest
    ]
    funnel = table(page, "From all investments to sustainable ones")
    steps = demo_rows(f"from marts.sustainable_funnel where {own} order by step_number")
    assert [row[1].splitlines()[0] for row in funnel] == [percent(step["remaining_share"]) for step in steps]
    assert "minimum 80.0%" in funnel[-1][0]


def test_gaps_are_ranked_by_the_value_that_they_would_cover(visit, demo_report, demo_rows):
    gaps = demo_rows(f"""
        select sum(uncovered_eur) as value from marts.data_gaps where portfolio_id = 'ENTITY' and {LATEST}
        group by gap_reason order by 1 desc
    """)
    shown = table(visit(demo_report / "gaps.html"), "The data to get first")
    assert [row[1] for row in shown] == [euros(gap["value"]) for gap in gaps]


def test_the_keyboard_reaches_a_portfolio_and_its_figures(visit, demo_report):
    page = visit(demo_report / "index.html")

    def press_on(text):
        for _ in range(30):
            page.keyboard.press("Tab")
            if page.evaluate("document.activeElement.textContent") == text:
                assert page.evaluate("getComputedStyle(document.activeElement).outlineStyle") == "solid"
                return page.keyboard.press("Enter")
        pytest.fail(f"Tab does not reach {text}")

    press_on("Skip to the content")
    press_on("Fablemere Balanced")
    page.wait_for_url("**/portfolios/*")
    press_on("The figures")
    assert len(table(page, "Footprint over time")) == 8


def test_names_stay_text_and_awkward_ids_get_pages_of_their_own(visit, odd_report):
    page = visit(page_of(odd_report, "GLOBAL_EQUITY"))
    assert page.inner_text("h1") == page.inner_text(".masthead p") == HOSTILE
    assert table(page, "Largest contributors")[0][0] == HOSTILE
    titles = [visit(page_of(odd_report, name)).inner_text("h1") for name in RENAMED.values()]
    assert titles == ["Fablemere Balanced", "Fablemere Sustainable Future"]


def test_unknown_is_never_zero(visit, odd_report):
    page = visit(page_of(odd_report, "US_EQUITY"))
    assert tiles(page)[1:] == ["no data", "not applicable", "no data"]
    assert page.inner_text("[data-metric='T1.2'] .key").strip() == "no data"
    assert page.locator("svg").count() == 0
    page = visit(page_of(odd_report, "PENSION"))
    assert tiles(page)[3] == "no data"
    assert page.get_by_text("Why the footprint moved").all_inner_texts() == [
        "Why the footprint moved since 30 September 2025"
    ]


def test_weights_have_ratios_but_no_totals(visit, odd_report, demo_report):
    footprint = tiles(visit(page_of(demo_report, "PROPERTY")))[1]
    assert footprint[0].isdigit() and tiles(visit(page_of(odd_report, "PROPERTY")))[:2] == ["no data", footprint]


def test_low_coverage_is_flagged_beside_every_adjusted_figure(visit, odd_report):
    page = visit(page_of(odd_report, "EUROPE_VALUE"))
    total = table(page, "Carbon footprint by asset group")[-1]
    assert all("low coverage: 2.3%" in text for text in (tiles(page)[1], total[1], total[6]))
    assert page.locator(".trend .serie-1 [data-low=true]").count() == 6
    rows = table(visit(odd_report / "index.html"), "Companies against the benchmark")
    assert "low coverage: 2.3%" in next(row[1] for row in rows if "European Value" in row[0])


def test_a_portfolio_with_an_earlier_date_is_shown_at_that_date_with_its_own_gaps(visit, odd_report, demo_rows):
    [june] = demo_rows("""
        from marts.carbon_footprint
        where portfolio_id = 'EUROPE_VALUE' and as_of_date = date '2025-06-30' and asset_group = 'total'
    """)
    assert tiles(visit(page_of(odd_report, "EUROPE_VALUE")))[0] == euros(june["nav_eur"])
    assert "No holdings are loaded for: Not yet launched" in visit(odd_report / "index.html").inner_text("main")
    page = visit(odd_report / "gaps.html")
    assert "Fablemere European Value (30 Jun 2025)" in page.locator(".notice").last.inner_text()
    assert "Would cover" in page.locator("section", has_text="Holdings at 30 June 2025").inner_text()


def test_a_name_breach_shows_with_its_holding_beside_the_taxonomy_shares(visit, demo_report, demo_rows):
    [[_, threshold, exclusions, _]] = table(visit(demo_report / "index.html"), "Funds' names")
    assert (threshold, exclusions) == ("met", "breached")
    page = visit(page_of(demo_report, "SUSTAINABLE"))
    assert "coal at 3.0% of revenue" in table(page, "Holdings that decide the exclusions")[0][0]
    [row] = demo_rows(
        f"""from marts.taxonomy_alignment
        where portfolio_id = 'SUSTAINABLE' and {LATEST} and kpi = 'turnover' and includes_sovereigns"""
    )
    shown = table(page, "Alignment with the EU Taxonomy")[0]
    assert shown[:3] == ["Turnover", percent(row["aligned_share"]), percent(row["coverage_share"])]


def test_the_causes_of_the_statements_changes_are_the_marts(visit, demo_report, demo_rows):
    shown = table(visit(page_of(demo_report, "EUROPE_VALUE")), "Why the statement moved")
    [cells] = [row[1:] for row in shown if "T1.2 " in row[0]]
    [row] = demo_rows("from marts.pai_changes where portfolio_id = 'EUROPE_VALUE' and metric_id = 'T1.2'")
    expected = [row[name] for name in ("change", *CAUSES)]
    assert [float(cell.replace("−", "-")) for cell in cells] == pytest.approx(expected, rel=0.01)


def test_breaches_come_first_and_lead_to_their_holdings(visit, demo_report):
    page = visit(demo_report / "index.html")
    lines = [" ".join(text.split()) for text in page.locator("#breaches li").all_inner_texts()]
    assert page.locator("#breaches").bounding_box()["y"] < page.locator(".tiles").bounding_box()["y"]
    assert [line.split(" breach ")[0] for line in lines] == ["open"] * 8 + ["ended"] * 8
    assert any("On 31 March 2025: 77.2% against a minimum of 80.0%. Active" in line for line in lines)
    assert any("of investments in Moonthorpe Railways plc. Passive" in line for line in lines)
    assert "breached on 31 Mar 2025" in str(table(page, "Sustainable investments"))
    page.locator("#breaches a", has_text="the fund's name").click()
    assert "Moonthorpe Railways" in page.inner_text(":target") and "coal at 3.0%" in page.inner_text(":target")
    assert page.locator("#breaches").bounding_box()["y"] < page.locator(".tiles").bounding_box()["y"]
    page.get_by_text("The largest holdings that did not count in full").first.click()
    assert table(page, "The largest holdings that did not count in full")[0][:2] == ["Cash in EUR\nCASH-EUR", "21.9%"]


def test_an_open_breach_and_an_unknown_verdict_never_read_as_met(visit, odd_report):
    page = visit(odd_report / "index.html")
    text = " ".join(page.inner_text("#breaches").split())
    assert "Since 30 September 2025: 49.99% against a minimum of 50.0%." in text and text.count("cannot tell") == 2
    verdicts = {row[0].splitlines()[0][:4]: row[3] for row in table(page, "Sustainable investments")}
    assert (verdicts["Bond"], verdicts[HOSTILE[:4]]) == ("cannot tell", "1 of 2 breached")
    [level] = [row[1:4] for row in table(page, "Sovereigns against the benchmark") if row[0].startswith("Bond")]
    assert level == ["90.4", "90.4", "level"]
    page = visit(page_of(odd_report, "EURO_BOND"))
    assert "cannot tell" in table(page, "Shares and commitments")[1][0] and "and so worse" not in page.inner_text(
        "main"
    )
    assert "\\u001b" not in (odd_report / "calculator" / "index.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("report", ["demo_report", "odd_report"])
def test_on_a_phone_a_swiped_table_keeps_its_row_names_and_leaves_room_for_figures(visit, request, report):
    script = """regions => regions.flatMap(region => {
        region.scrollLeft = 10000;
        const name = region.querySelector("tbody th[scope=row]").getBoundingClientRect();
        const whole = region.getBoundingClientRect();
        return region.scrollLeft ? [[Math.round(name.left - whole.left), name.width / whole.width < 0.6]] : [];
    })"""
    folder = request.getfixturevalue(report)
    for path in (folder / "index.html", folder / "gaps.html", page_of(folder, "GLOBAL_EQUITY")):
        swiped = visit(path, width=390).locator(".scroll").evaluate_all(script)
        assert swiped and all(each == [0, True] for each in swiped), path


def test_double_counting_is_told_only_where_there_is_any(visit, demo_report):
    told = [
        "emissions twice" in visit(page_of(demo_report, fund)).inner_text("main")
        for fund in ("GLOBAL_EQUITY", "BALANCED")
    ]
    assert told == [False, True]


def test_the_whole_list_of_gaps_is_a_download_with_codes(visit, demo_report, demo_rows):
    with (demo_report / "gaps.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == len(demo_rows(f"from marts.data_gaps where portfolio_id = 'ENTITY' and {LATEST}")) > 242
    assert all(row["isin"] or row["lei"] for row in rows if row["investee_class"] == "company")
    page = visit(demo_report / "gaps.html")
    assert page.get_attribute("a[download]", "href") == "gaps.csv"
    assert "ISIN XFDEMO" in table(page, "The largest investees with gaps")[0][0]
    assert not any("T1." in row[4] for row in table(page, "The data to get first"))


def test_asset_classes_emitters_and_targets_are_the_marts(visit, demo_report, demo_rows):
    page, own = visit(page_of(demo_report, "PENSION")), "portfolio_id = 'PENSION'"
    [shares] = demo_rows(f"from marts.carbon_by_asset_class where {own} and {LATEST} and asset_class = 'equity'")
    assert table(page, "Carbon by asset class")[0][:2] == ["Shares", number(shares["footprint"])]
    [first] = demo_rows(f"from marts.carbon_largest_emitters where {own} and {LATEST} and place = 1")
    assert table(page, "Largest emitters")[0][:2] == [first["investee_name"], percent(first["emissions_share"])]
    [target] = demo_rows(f"from marts.target_progress where {own} and year = 2025")
    shown = table(page, "Carbon footprint: shares by year")[0]
    assert shown[1:3] == [number(shares["footprint"]), number(target["path_value"])]
    *causes, whole = (float(row[1].replace("−", "-")) for row in table(page, "Carbon footprint: shares: what moved it"))
    assert sum(causes) == pytest.approx(whole, abs=0.2) and whole == pytest.approx(target["change"], abs=0.2)
    assert page.locator(".target .dot").count() == 3 + 2
