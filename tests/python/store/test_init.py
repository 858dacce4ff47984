"""sfdr init"""

import io
import re
import shutil
from datetime import date

import pytest
from store_helpers import BARE, holdings

from sfdr_warehouse.config import read_config
from sfdr_warehouse.starting.naming import propose

DATED = f"Holdings as of 2024-12-31\n{BARE}"


def init(desk, *options):
    desk.run("init", desk.inputs, *options)
    return (desk.inputs / "sfdr.yml").read_text(encoding="utf-8")


def answer(text, **answers):
    for option, value in answers.items():
        text = re.sub(rf"# {option}: (?= +# Needed)", f"{option}: {value}", text)
    return text


def options(desk):
    return {entry.pattern: entry.options for entry in read_config(desk.inputs / "sfdr.yml").entries}


def test_one_edit_settles_a_folder_and_no_date_or_currency_is_guessed(desk):
    desk.write("World: [A] #1 2024-06-30 EUR.csv", BARE)
    desk.write("plain.csv", holdings(1))
    text = init(desk)
    assert options(desk) == {"World: [A] #1 2024-06-30 EUR.csv": {"portfolio": "WORLD_A_1_EUR"}, "plain.csv": {}}
    assert "# holdings, 1 row, of FUND, at 2024-12-31, in EUR" in text
    assert init(desk) == text
    assert "2 problems" in desk.refused("load", desk.inputs)
    desk.write("sfdr.yml", answer(text, as_of="2024-06-28", currency="USD"))
    desk.run("load", desk.inputs)
    assert desk.in_force() == [("FUND", "2024-12-31", 1), ("WORLD_A_1_EUR", "2024-06-28", 100)]


@pytest.mark.parametrize(
    "theirs",
    [
        "# mine\nfiles:\n  - path: a.csv  # why\n    portfolio: 007\n\n# the end\nsettings: {strict: true}",
        "files:\n- {path: a.csv, portfolio: 007}  # why\nignore: [old]\n",
        "\ufefffiles:\r\n    -   path: a.csv\r\n        portfolio: 007\r\n        columns:\r\n          Name: name\r\n",
        "files:\n  - a.csv\n",
        "files:  # none yet\nsettings:\n  strict: true\n",
        "files: [{path: a.csv, portfolio: 007}]\n",
        "files: []\n",
        "# only a comment",
    ],
)
def test_what_the_user_wrote_stays(desk, theirs, monkeypatch):
    desk.write("a.csv", DATED)
    desk.write("b.csv", DATED)
    path = desk.inputs / "sfdr.yml"
    path.write_bytes(theirs.encode())
    text = init(desk)
    assert text.count("# currency:") == 2
    assert init(desk) == text
    monkeypatch.setattr("sys.stdin", io.StringIO("usd\nCHF\n"))
    assert "# currency:" not in init(desk, "--ask")
    found = options(desk)
    assert (found["a.csv"]["portfolio"], found["a.csv"]["currency"]) == ("007" if "007" in theirs else "A", "USD")
    assert found["b.csv"] == {"portfolio": "B", "currency": "CHF"}
    written = iter(path.read_bytes().decode())
    assert all(char in written for char in theirs.replace("files: [", "files:").removesuffix("]\n"))


def test_a_file_too_intricate_to_add_to_is_left_alone(desk):
    desk.write("a.csv", DATED)
    path = desk.write("sfdr.yml", "{files: [a.csv]}")
    assert "left alone" in desk.refused("init", desk.inputs)
    assert path.read_text() == "{files: [a.csv]}"


def test_a_wrong_answer_is_asked_again_and_the_end_of_input_leaves_the_rest_open(desk, monkeypatch):
    desk.write("a.csv", BARE)
    desk.write("b notes.csv", "colour,shape\nred,round\n")
    desk.write("c.csv", BARE)
    monkeypatch.setattr("sys.stdin", io.StringIO("entity\nMINE\n31/12/2024\n2024-12-31\nQQQ\nEUR\ny\n"))
    text = init(desk, "--ask")
    assert options(desk) == {
        "a.csv": {"portfolio": "MINE", "as_of": date(2024, 12, 31), "currency": "EUR"},
        "c.csv": {"portfolio": "C"},
    }
    assert read_config(desk.inputs / "sfdr.yml").ignore == ["b notes.csv"]
    assert text.count("# Needed") == 2


def test_patterns_subfolders_and_unread_files(desk):
    for name in ("q/1.csv", "q/2.csv", "own/x.csv"):
        desk.write(name, DATED)
    desk.write("notes.csv", "colour,shape\nred,round\n")
    desk.write("sfdr.yml", "files:\n  - path: q/*.csv\n")
    own = desk.write("own/sfdr.yml", "# theirs\n")
    text = init(desk)
    assert options(desk) == {"q/*.csv": {}}
    assert text.count("# portfolio:") == 1 and "# - path: notes.csv" in text
    assert [entry.pattern for entry in read_config(own).entries] == ["x.csv"]
    assert init(desk) == text


def test_templates_are_loaded_once_they_are_filled_in(desk):
    init(desk)
    rows = {
        "holdings.csv": {
            "portfolio_id": "P",
            "as_of_date": "2024-12-31",
            "security_id": "S",
            "market_value": 5,
            "currency": "EUR",
        },
        "securities.csv": {"security_id": "S", "asset_class": "equity"},
        "portfolios.csv": {"portfolio_id": "P", "name": "Made-up fund"},
        "fx_rates.csv": {"rate_date": "2024-12-31", "currency": "USD", "per_eur": 1.1},
        "issuer_data.csv": {"issuer_id": "I", "as_of_date": "2024-12-31", "scope_1_tco2e": 1},
        "rules/waivers.csv": {"check_name": "low_coverage", "reason": "Made up"},
    }
    for name, row in rows.items():
        header = (desk.inputs / name).read_text(encoding="utf-8-sig")
        desk.write(name, header + ",".join(str(row.get(column, "")) for column in header.strip().split(",")) + "\n")
    assert "Warning" not in desk.run("load", desk.inputs)
    assert dict(desk.query("select source_file, kind from raw.loads")) == {
        name: name.removeprefix("rules/").removesuffix(".csv") for name in rows
    }


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Growth_holdings_2024-03-31.csv", "GROWTH"),
        ("2024/Q2/Énergie 30.06.2024.xlsx", "ENERGIE"),
        ("stoxx600 Dec 2024.csv", "STOXX600"),
        ("holdings.csv", "PORTFOLIO"),
        ("Target 2040.csv", "TARGET_2040"),
        ("target.csv", "TARGET_2"),
    ],
)
def test_a_funds_dates_share_an_id_and_two_funds_do_not(name, expected):
    day = date(2024, 12, 31)
    assert propose(name, [day], {("TARGET", day), ("GROWTH", date(2024, 6, 30))}) == expected


def test_publishers_files_need_one_edit(desk, shared):
    desk.inputs.mkdir()
    for start in ("ishares_de", "se_fi", "vaneck", "xtrackers"):
        for path in (shared / "real" / "holdings").glob(f"{start}*"):
            shutil.copyfile(path, desk.inputs / path.name)
    desk.write("sfdr.yml", answer(init(desk), currency="EUR"))
    desk.run("load", desk.inputs)
    assert desk.column("select count(distinct portfolio_id) from raw.holdings") == [4]


def test_a_date_of_open_order_is_not_shown_and_the_next_command_can_be_pasted(desk):
    desk.write("my files/a.csv", "portfolio_id,as_of_date,security_id,market_value,currency\nP,03/04/2024,A,1,EUR\n")
    said = desk.run("init", desk.inputs / "my files")
    text = (desk.inputs / "my files" / "sfdr.yml").read_text(encoding="utf-8")
    assert "# holdings, 1 row, of P, in EUR" in text and "# date_order:" in text
    assert 'my files"`' in said
