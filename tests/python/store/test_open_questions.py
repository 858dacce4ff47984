"""One run names every problem, with a remedy that fits the command."""

import re

import duckdb
import pytest
from store_helpers import BARE, holdings

from sfdr_warehouse.building.dbt import Node, Outcome
from sfdr_warehouse.building.failures import explain_failure


@pytest.mark.parametrize("command", [["load"], ["load", "--dry-run"], ["build"]])
def test_a_folder_gets_all_its_problems_and_the_lines_for_sfdr_yml(desk, command):
    desk.write("bare.csv", BARE)
    desk.write("good.csv", holdings(1))
    desk.write("rival.csv", holdings(2))
    desk.write("sub/bad cell.csv", holdings("many", "B"))
    desk.write("sfdr.yml", "files: [gone.csv]")
    message = desk.refused(*command, desk.inputs)
    assert "The inputs have 6 problems" in message
    assert "No file matches gone.csv" in message
    assert "sub/bad cell.csv, row 2, column market_value" in message
    assert "and so does good.csv" in message
    assert not re.search("--(portfolio|as-of|currency|part)", message)

    lines = message[message.index("files:\n") :]
    assert "portfolio cannot be empty" in desk.refused("load", desk.write("sfdr.yml", lines))
    for option, answer in {"portfolio": "P", "as_of": "2024-06-30", "currency": "CHF"}.items():
        lines = lines.replace(f"{option}:", f"{option}: {answer}")
    desk.write("sfdr.yml", lines + "ignore: [rival.csv, sub]")
    desk.run("load", desk.inputs)
    assert desk.in_force() == [("FUND", "2024-12-31", 1), ("P", "2024-06-30", 100)]


def test_a_named_file_gets_a_command(desk):
    message = desk.refused("load", desk.write("bare.csv", BARE), "--portfolio", "P")
    assert re.search(r"sfdr load \S*bare.csv --as-of YYYY-MM-DD --currency CODE\n", message)
    assert "sfdr.yml" not in message


def test_a_title_with_two_dates_hides_no_later_question(desk):
    path = desk.write("two.csv", f"Holdings as of 2024-12-31\nValuation as of 2024-12-30\n{BARE}")
    message = desk.refused("load", path)
    assert "--portfolio ID --as-of YYYY-MM-DD --currency CODE" in message
    assert "1999" not in message


def test_a_faulty_mapping_is_not_blamed_on_its_extract(desk):
    mappings = "source,column_name,field\nacme,Kennung,isin\nacme,Tag,as_of_date\nacme,Ausstoss,{}\n"
    desk.write("mappings.csv", mappings.format("no_such_field"))
    desk.write("acme.csv", "Kennung,Tag,Ausstoss\nDE0007164600,2024-12-31,5\n")
    message = desk.refused("load", desk.inputs)
    assert "no_such_field" in message and "acme.csv" not in message
    desk.write("mappings.csv", mappings.format("scope_1_tco2e"))
    assert "acme.csv" in desk.run("init", desk.inputs).partition("other_vendors")[0]
    assert "To mend" not in (desk.inputs / "sfdr.yml").read_text()


def test_a_failed_build_gives_each_cause_once_without_what_follows_from_it():
    connection = duckdb.connect()
    connection.execute("""
        create schema interface;
        create table interface.input_errors as
        select 'missing_exchange_rate' as check_name, portfolio_id, date '2024-12-31' as as_of_date, null::int as year,
            null::varchar as metric_id, subject, 'a.csv' as source_file, 2 as source_row,
            'No rate for ' || subject as message
        from unnest(['ENTITY', 'FUND', 'OTHER']) as a(portfolio_id), unnest(['CLP', 'COP', 'PEN', 'TWD']) as b(subject)
    """)

    def explain(*nodes):
        outcome = Outcome(False, None, [Node(node[0], *node, "broke", 0) for node in nodes])
        return explain_failure(connection, outcome, is_strict=False)

    follows = ("positions_keep_their_value", "test", "fail")
    assert explain(follows, ("no_input_errors", "test", "fail")) == [
        f"  missing_exchange_rate: No rate for {code} (FUND, 2024-12-31, a.csv, row 2) And 2 more."
        for code in ("CLP", "COP", "PEN", "TWD")
    ]
    assert explain(follows, ("positions", "model", "error")) == ["  The model positions failed: broke"]
    assert explain(follows) == ["  The test positions_keep_their_value failed: broke"]
