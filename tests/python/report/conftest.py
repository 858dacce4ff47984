"""The demo's report, a copy with odd cases edited in, and a browser that opens them from disk."""

import os
import shutil

import duckdb
import pytest
from report_names import HOSTILE, RENAMED

from sfdr_warehouse.report.site import write_report
from sfdr_warehouse.store.database import literal, records

_SHOWN = """
    portfolios carbon_footprint carbon_changes carbon_contributions carbon_breakdown pai_snapshots pai_statement
    coverage data_checks sustainable_shares sustainable_funnel sustainable_commitments impact_kpis positions
    breaches
    fund_name_checks carbon_by_asset_class carbon_largest_emitters target_progress
""".split()  # noqa: SIM905

_ODD_CASES = f"""
    update marts.portfolios set name = {literal(HOSTILE)} where portfolio_id in ('GLOBAL_EQUITY', 'BM_WORLD');
    update marts.carbon_contributions set investee_name = {literal(HOSTILE)}, sector = {literal(HOSTILE)};
    update marts.carbon_breakdown set member_name = {literal(HOSTILE)};
    update marts.data_checks set message = {literal(HOSTILE)};
    update raw.statement_texts set text = {literal(HOSTILE)} where section = 'firm_name';

    -- Thinly covered, and left with an earlier date than the rest.
    update marts.portfolios set last_date = date '2025-06-30' where portfolio_id = 'EUROPE_VALUE';
    delete from marts.carbon_footprint where portfolio_id = 'EUROPE_VALUE' and as_of_date > date '2025-06-30';
    update marts.carbon_footprint set coverage_share = 0.023
    where portfolio_id = 'EUROPE_VALUE' and asset_group in ('corporate', 'total');
    update marts.impact_kpis set coverage_share = 0.023, per_million_coverage_share = 0.023
    where portfolio_id = 'EUROPE_VALUE' and kpi = 'emissions';

    -- One date, and no data at all.
    delete from marts.carbon_footprint where portfolio_id = 'US_EQUITY' and as_of_date < date '2025-12-31';
    delete from marts.carbon_changes where portfolio_id = 'US_EQUITY';
    delete from marts.carbon_contributions where portfolio_id = 'US_EQUITY';
    delete from marts.pai_statement where portfolio_id = 'US_EQUITY';
    update marts.carbon_footprint set coverage_share = 0, financed_tco2e = null, adjusted_tco2e = null,
        covered_footprint = null,
        footprint = null, adjusted_footprint = null, waci = null, scope_3_tco2e = null, pcaf_score = null
    where portfolio_id = 'US_EQUITY' and coverage_share is not null;
    update marts.pai_snapshots set value = null, coverage_share = 0 where portfolio_id = 'US_EQUITY' and is_applicable;
    update marts.sustainable_shares set coverage_share = 0, promotes_share = 0, sustainable_share = 0,
        environmental_share = 0, social_share = 0 where portfolio_id = 'US_EQUITY';

    -- No companies.
    update marts.impact_kpis set value = null, per_million = null, impact_per_million = null, difference = null,
        relative_difference = null, is_better = null, per_million_coverage_share = null,
        coverage_share = case when portfolio_id = 'US_EQUITY' then 0 end
    where portfolio_id in ('US_EQUITY', 'EURO_BOND');

    -- Only funds without holdings to assess, and no footprint a year ago.
    update marts.sustainable_shares set assessed_share = 0, coverage_share = 0, sustainable_share = 0
    where portfolio_id = 'PENSION';
    update marts.carbon_footprint set coverage_share = 0.5 where portfolio_id = 'PENSION' and asset_group = 'fund';
    update marts.carbon_changes set start_value = null where portfolio_id = 'PENSION' and comparison = 'year_on_year';

    -- Weights only.
    update marts.carbon_footprint set financed_tco2e = null, adjusted_tco2e = null, value_eur = null, nav_eur = null
    where portfolio_id = 'PROPERTY';
    update marts.carbon_contributions set financed_tco2e = null where portfolio_id = 'PROPERTY';
    update marts.sustainable_funnel set remaining_eur = null, lost_eur = null where portfolio_id = 'PROPERTY';

    -- A breach at the latest date, by a hair, and a verdict that is unknown.
    update marts.sustainable_commitments set is_breached = true, actual_share = minimum_share - 0.0001
    where portfolio_id = 'GLOBAL_EQUITY' and commitment = 'promoting' and as_of_date >= date '2025-09-30';
    insert into marts.breaches (portfolio_id, rule, measure, first_date, last_date, is_open, limit_share, actual_share)
    values ('GLOBAL_EQUITY', 'promoting', 'promoting', '2025-09-30', '2025-12-31', true, 0.5, 0.4999);
    update marts.sustainable_commitments set is_breached = null, actual_share = null, headroom_share = null
    where portfolio_id = 'EURO_BOND' and commitment in ('sustainable', 'taxonomy');

    -- Level with its benchmark in print, and with control characters in its name.
    update marts.carbon_footprint set covered_footprint = 90.41, benchmark_covered_footprint = 90.39
    where portfolio_id = 'EURO_BOND';
    update marts.portfolios set name = 'Bond' || chr(27) || '[2J' || chr(8238) where portfolio_id = 'EURO_BOND';

    insert into marts.portfolios (portfolio_id, name, kind) values ('NEW', 'Not yet launched', 'fund');
"""


@pytest.fixture(scope="session")
def demo_report(demo_warehouse):
    """The report that `sfdr demo` wrote."""
    return demo_warehouse.parent / "demo-output" / "report"


@pytest.fixture(scope="session")
def demo_rows(demo_warehouse):
    def rows(query, *parameters):
        with duckdb.connect(str(demo_warehouse), read_only=True) as connection:
            return records(connection, query, parameters)

    return rows


@pytest.fixture(scope="session")
def odd_report(demo_warehouse, tmp_path_factory):
    folder = tmp_path_factory.mktemp("odd")
    with duckdb.connect(shutil.copy(demo_warehouse, folder)) as connection:
        views = {row["view_name"] for row in records(connection, "from duckdb_views() where schema_name = 'marts'")}
        for mart in views.intersection(_SHOWN):
            connection.execute(f"""
                create table marts.frozen as from marts.{mart};
                drop view marts.{mart};
                alter table marts.frozen rename to {mart}
            """)
        connection.execute(_ODD_CASES)
        for mart in _SHOWN:
            for old, new in RENAMED.items():
                connection.execute(f"update marts.{mart} set portfolio_id = ? where portfolio_id = ?", [new, old])
        return write_report(connection, folder / "report").parent


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not path:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("there is no Chromium on PATH")
    from playwright.sync_api import sync_playwright

    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=quiet)
        yield browser
        browser.close()


@pytest.fixture(scope="module")
def tab(browser):
    page = browser.new_page()
    yield page
    page.close()


@pytest.fixture
def visit(tab):
    """visit(path, width) opens a page. Any console message, dialog or request but for a page fails the test."""
    faults = []

    def check(request):
        if request.resource_type != "document" or not request.url.startswith("file://"):
            faults.append(request.url)

    def dismiss(dialog):
        faults.append(dialog.message)
        dialog.dismiss()

    listeners = {
        "console": lambda message: faults.append(message.text),
        "pageerror": lambda error: faults.append(str(error)),
        "request": check,
        "dialog": dismiss,
    }

    def visit(path, width=1280):
        tab.set_viewport_size({"width": width, "height": 800})
        tab.goto(path.as_uri())
        return tab

    for event, listener in listeners.items():
        tab.on(event, listener)
    yield visit
    tab.goto("about:blank")
    for event, listener in listeners.items():
        tab.remove_listener(event, listener)
    assert faults == []
