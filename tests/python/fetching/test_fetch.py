"""sfdr fetch against a server on this machine. Every address is overridden, and every file is made up."""

import io
import json
import os
import threading
import time
import zipfile
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

import pytest

from sfdr_warehouse.cli import main
from sfdr_warehouse.fetching import catalogue, transfer
from sfdr_warehouse.loading.inputs import gather


def rates(days=20, usd=1.1):
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        lines = "".join(f"2025-01-{day:02},{usd},160\n" for day in range(1, days + 1))
        archive.writestr(zipfile.ZipInfo("eurofxref-hist.csv"), "Date,USD,JPY\n" + lines)
    return content.getvalue()


def series(code, pages=1):
    value = {"indicator": {"id": code, "value": "Made up"}, "country": {"id": "DE", "value": "Germany"}}
    value |= {"countryiso3code": "DEU", "date": "2024", "value": 1.5}
    return json.dumps([{"page": 1, "pages": pages, "per_page": 1, "total": pages}, [value]]).encode()


def answer(body=b"", status=200, delay=0, **headers):
    return body, status, delay, {"Content_Length": len(body)} | headers


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(self.path)
        body, status, delay, headers = self.server.answers.pop(0)
        time.sleep(delay)
        if not delay:
            self.send_response(status)
            for name, value in headers.items():
                self.send_header(name.replace("_", "-"), str(value))
            self.end_headers()
            self.wfile.write(body)

    do_CONNECT = do_GET

    def log_message(self, *_):
        pass


@pytest.fixture
def desk(tmp_path, monkeypatch, capsys):
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    pauses = []
    monkeypatch.setattr(transfer, "time", SimpleNamespace(sleep=pauses.append, monotonic=time.monotonic))
    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    server.asked, url = [], f"http://127.0.0.1:{server.server_port}"
    threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
    names = [download.name for download in catalogue.downloads(tmp_path)]
    (tmp_path / "sfdr-fetch.yml").write_text("".join(f"{name}: {url}/{name}\n" for name in names))

    def run(answers, *arguments, only=("rates",)):
        server.answers = list(answers)
        with pytest.raises(SystemExit) as ended:
            main(["fetch", str(tmp_path), *(f"--only={name}" for name in only), *arguments])
        return ended.value.code, "".join(capsys.readouterr())

    yield SimpleNamespace(run=run, url=url, asked=server.asked, pauses=pauses, file=tmp_path / "public/ecb_rates.zip")
    server.shutdown()
    server.server_close()


def test_a_file_arrives_with_its_terms_and_is_an_input(desk, tmp_path):
    for body, outcome in ((rates(), "new"), (rates(), "unchanged"), (rates(21), "updated")):
        code, said = desk.run([answer(body)])
        assert code == 0 and f"ecb_rates.zip: {outcome}" in said and "ECB is cited" in said
        assert desk.file.read_bytes() == body
    assert [file.name for file in gather([tmp_path]).files] == ["public/ecb_rates.zip"]


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (answer(status=404), "404 Not Found. If the file has moved"),
        (answer(rates(usd=2), status=206), "206"),
        (answer(status=503), "503"),
        (answer(b"<html><body>Please log in</body></html>"), "cannot be read"),
        (answer(b""), "cannot be read"),
        (answer(rates()[:200], Content_Length=9999), "broke off"),
        (answer(rates()[:200]), "cannot be read"),
        (answer(rates(3)), "6 values and the file in place 40"),
        (answer(rates(19)), "ends on 2025-01-19 and the file in place on 2025-01-20"),
        (answer(series("SP.POP.TOTL")), "another table"),
        (answer(delay=1), "silent for 0.5 s"),
    ],
)
def test_a_bad_answer_never_replaces_a_good_file(desk, bad, cause):
    desk.run([answer(rates())])
    code, said = desk.run([bad], "--retries=0", *(["--timeout=0.5"] if "silent" in cause else []))
    assert code == 1 and cause in said
    assert list(desk.file.parent.iterdir()) == [desk.file] and desk.file.read_bytes() == rates()


def test_passing_faults_are_tried_again_and_lasting_ones_are_not(desk):
    faults = [answer(status=429, Retry_After=7), answer(rates()[:50], Content_Length=999), answer(status=500)]
    assert desk.run([*faults, answer(rates())])[0] == 0 and desk.pauses == [7, 2, 4]
    assert desk.run([answer(status=403)])[0] == 1 and len(desk.asked) == 5


def test_a_wrong_proxy_password_is_tried_once_in_all(desk):
    tunnelled = f"--address=rates={desk.url.replace('http:', 'https:')}/rates"
    for asked, arguments in enumerate(([], [tunnelled]), 1):
        code, said = desk.run([answer(status=407)] * 9, f"--proxy={desk.url}", *arguments, only=["rates", "gdp"])
        assert code == 1 and "407" in said and len(desk.asked) == asked


def test_retry_after_as_a_date_and_an_end_that_only_the_file_shows(desk, monkeypatch):
    monkeypatch.setattr(Handler, "date_time_string", lambda _: "Wed, 01 Jan 2025 10:00:00 GMT")
    busy = answer(status=503, Retry_After="Wed, 01 Jan 2025 10:01:30 GMT")
    without_length = (rates()[:200], 200, 0, {})
    assert desk.run([busy, without_length, answer(rates())])[0] == 0 and desk.pauses == [90, 2]
    code, said = desk.run([answer(status=429, Retry_After=3600)])
    assert code == 1 and "60 minutes" in said and len(desk.asked) == 4


def test_a_smaller_file_can_be_accepted_and_a_damaged_one_is_mended(desk):
    desk.run([answer(rates())])
    assert desk.run([answer(rates(3))], "--accept")[0] == 0
    desk.file.write_bytes(b"damaged")
    assert desk.run([answer(rates(1))])[0] == 0 and desk.file.read_bytes() == rates(1)


def test_one_failure_does_not_stop_the_rest(desk):
    answers = [series("SP.POP.TOTL"), series("GOV_WGI_VA.EST", pages=2), series("GOV_WGI_CC.EST")]
    code, said = desk.run(map(answer, answers), only=["gdp", "voice", "corruption"])
    assert code == 1 and "2 of 3 downloads failed" in said
    assert [path.name for path in desk.file.parent.iterdir()] == ["world_bank_corruption.json"]


def test_addresses_redirects_and_proxies(desk, monkeypatch):
    desk.run([answer(status=302, Location="/moved"), answer(rates())], f"--address=rates={desk.url}/own?a=b")
    desk.run([answer(rates())], f"--proxy={desk.url}")
    monkeypatch.setenv("HTTP_PROXY", desk.url)
    desk.run([answer(rates())])
    assert desk.asked == ["/own?a=b", "/moved", *[f"{desk.url}/rates"] * 2]  # a proxy is asked for the whole address


def test_listing_and_slips_fetch_nothing(desk, tmp_path):
    code, said = desk.run([], "--list", only=[])
    assert code == 0 and f"{desk.url}/emissions" in said and "CC BY-NC-ND" in said
    assert "edgar" in desk.run([], only=["edgra"])[1]
    assert "no web address" in desk.run([], "--address=rates=rates.zip")[1]
    assert "no download" in desk.run([], f"--address=ecb={desk.url}")[1]
    assert not desk.asked and not desk.file.parent.exists()


@pytest.mark.parametrize(
    ("name", "file"),
    [
        ("rates", "country/eurofxref-hist.zip"),
        ("gdp", "country/gdp_nominal_bulk_2025.zip"),
        ("emissions", "country/EDGAR_2024_GHG_booklet_2024.xlsx"),
        ("targets", "company/sbti_companies_2026-02.xlsx"),
    ],
)
def test_the_publishers_own_files_are_taken(desk, shared, name, file):
    code, said = desk.run([answer((shared / "real" / file).read_bytes())], only=[name])
    assert code == 0 and ": new" in said
