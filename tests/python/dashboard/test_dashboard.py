"""The dashboard in a real Superset and a real browser, on the demo. `make test-dashboard` runs these."""

import re
import shutil
import subprocess
import zipfile
from types import SimpleNamespace

import duckdb
import psutil
import pytest
import yaml
from playwright.sync_api import expect, sync_playwright

from sfdr_warehouse.project import PROJECT_DIR

pytestmark = pytest.mark.dashboard

ASSETS = PROJECT_DIR / "dashboard" / "assets"
SERVE = [PROJECT_DIR / ".venv-superset" / "bin" / "python", PROJECT_DIR / "dashboard" / "serve.py"]
LAYOUT = yaml.safe_load((ASSETS / "dashboards" / "sfdr.yaml").read_bytes())["position"]
CHARTS = sorted(yaml.safe_load(path.read_bytes())["slice_name"] for path in (ASSETS / "charts").glob("*.yaml"))
LAST = "portfolio_id = 'ENTITY' and as_of_date = '2025-12-31'"
PATIENCE_MS = 180_000


@pytest.fixture(scope="module")
def server(demo_warehouse, tmp_path_factory):
    command = [*SERVE, "--warehouse", demo_warehouse, "--port", "0", "--home", tmp_path_factory.mktemp("superset")]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as process:
        try:
            lines = (
                re.match(r"Open ((http://[^/]+)\S+) as admin with the password (\S+)", line) for line in process.stdout
            )
            url, origin, password = next(filter(None, lines)).groups()
            yield SimpleNamespace(url=url, origin=origin, password=password, pid=process.pid)
        finally:
            process.terminate()


@pytest.fixture(scope="module")
def page(server):
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=quiet)
        page = browser.new_page(viewport={"width": 1500, "height": 1500}, locale="en-GB")
        page.set_default_timeout(PATIENCE_MS)
        page.route(lambda url: not url.startswith(server.origin), lambda route: route.abort())
        page.goto(f"{server.origin}/login/")
        page.fill("#username", "admin")
        page.fill("#password", server.password)
        page.keyboard.press("Enter")
        page.wait_for_url("**/welcome/")
        yield page
        browser.close()


@pytest.fixture(scope="module")
def answers(server, page, tmp_path_factory):
    """Each chart's answer to the query that the browser sends, by title. It also photographs each tab."""
    folder, responses = tmp_path_factory.mktemp("pictures"), []
    page.on("response", lambda response: responses.append(response) if "/chart/data" in response.url else None)
    page.goto(server.url)
    for tab in LAYOUT["TABS-all"]["children"]:
        page.get_by_role("tab", name=LAYOUT[tab]["meta"]["text"]).click()
        charts = sum(len(LAYOUT[row]["children"]) for row in LAYOUT[tab]["children"])
        expect(page.locator(".slice_container:visible")).to_have_count(charts + 1, timeout=PATIENCE_MS)
        page.wait_for_timeout(2000)  # for the animations
        page.screenshot(path=folder / f"{tab}.png")
    titles = {chart["id"]: chart["slice_name"] for chart in api(server, page, "dashboard/sfdr/charts")}
    return {
        titles[chart]: response.json()["result"][0]
        for response in responses
        if (chart := response.request.post_data_json["form_data"].get("slice_id"))
    }


@pytest.fixture(scope="module")
def mart(demo_warehouse):
    with duckdb.connect(demo_warehouse, read_only=True) as connection:
        yield lambda query: connection.execute(query).fetchone()[0]


def api(server, page, path):
    return page.request.get(f"{server.origin}/api/v1/{path}").json()["result"]


@pytest.mark.parametrize("title", CHARTS)
def test_a_chart_answers_with_something_in_every_column(title, answers):
    answer = answers[title]
    assert answer["status"] == "success" and answer["data"]
    empty = [name for name in answer["colnames"] if all(row[name] is None for row in answer["data"])]
    assert empty in ([], ["benchmark"], ["benchmark_footprint"])  # ENTITY has none


def test_the_figures_are_those_of_the_marts(answers, mart):
    footprint = mart(f"select value from marts.pai_snapshots where {LAST} and metric_id = 'T1.2'")
    assert answers["Carbon footprint (PAI 2)"]["data"] == [{"footprint": pytest.approx(footprint)}]
    firm = mart(f"select sum(net_value_eur) / 1e6 from marts.positions where {LAST}")
    assert sum(row["value"] for row in answers["The whole manager by fund, EUR m"]["data"]) == pytest.approx(firm)
    statement = answers["Principal adverse impacts: the mean of the quarter-ends"]["data"]
    fossil = mart(
        "select value from marts.pai_statement where (portfolio_id, year, metric_id) = ('ENTITY', 2025, 'T1.4')"
    )
    assert [row["impact"] for row in statement if row["metric_label"].startswith("T1.4 ")] == [
        pytest.approx(100 * fossil)
    ]
    assert answers["About these figures"]["data"][0]["notice"].startswith("Made-up data.")


def test_choosing_a_fund_shows_its_figure(answers, page, mart):
    where = LAST.replace("ENTITY", "EUROPE_VALUE")
    footprint = mart(f"select value from marts.pai_snapshots where {where} and metric_id = 'T1.2'")
    page.get_by_role("tab", name="Overview").click()
    page.get_by_role("combobox", name="Portfolio").first.fill("EUROPE_VALUE")
    page.locator(".ant-select-item-option", has_text="EUROPE_VALUE").first.click()
    page.get_by_role("button", name="Apply", exact=True).click()
    expect(page.get_by_text(f"{footprint:,.1f}", exact=True)).to_be_visible(timeout=PATIENCE_MS)


def test_the_zipped_folder_imports_as_a_dashboard(server, page, answers, tmp_path):
    """As in a shared Superset. The dashboard is deleted first, so that only the import can bring it back."""
    headers = {"X-CSRFToken": api(server, page, "security/csrf_token/")}
    dashboards = f"{server.origin}/api/v1/dashboard"
    assert page.request.delete(f"{dashboards}/{api(server, page, 'dashboard/sfdr')['id']}", headers=headers).ok
    zipfile.main(["-c", str(tmp_path / "sfdr.zip"), str(ASSETS)])
    file = {"name": "sfdr.zip", "mimeType": "application/zip", "buffer": (tmp_path / "sfdr.zip").read_bytes()}
    response = page.request.post(f"{dashboards}/import/", headers=headers, multipart={"formData": file})
    assert response.ok, response.text()
    assert sorted(chart["slice_name"] for chart in api(server, page, "dashboard/sfdr/charts")) == CHARTS


def test_it_listens_on_loopback_only(server):
    sockets = psutil.Process(server.pid).net_connections()
    assert {each.laddr.ip for each in sockets if each.status == psutil.CONN_LISTEN} == {"127.0.0.1"}


@pytest.mark.parametrize(("name", "remedy"), [("absent.duckdb", "make demo"), ("empty.duckdb", "sfdr build")])
def test_a_warehouse_without_marts_is_refused(name, remedy, tmp_path):
    duckdb.connect(tmp_path / "empty.duckdb").close()
    result = subprocess.run([*SERVE, "--warehouse", tmp_path / name], capture_output=True, encoding="utf-8")
    assert result.returncode == 1 and remedy in result.stderr
