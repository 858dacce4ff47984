"""Great Expectations on made-up deliveries."""

import subprocess
import sys

import pytest
from store_helpers import Desk

FAILED = "select expectation, column_name, is_gross from raw.delivery_checks where not is_success order by all"


def issuers(year, numbers=range(1, 41), emissions=lambda n: n**3, women=lambda n: 0.3):
    rows = [f"I{n},{year}-12-31,{emissions(n)},{women(n)}\n" for n in numbers]
    return "issuer_id,as_of_date,scope_1_tco2e,board_women_share\n" + "".join(rows)


def test_an_outlier_warns_and_stays(desk):
    output = desk.load("a.csv", issuers(2024, women=lambda n: 30 if n == 7 else 0.3))
    assert "1 of 40 values out of range, first 30 in row 8" in output
    assert desk.query(FAILED) == [("values_out_of_range", "board_women_share", False)]
    assert desk.column("select source_row from raw.issuer_data where number_value = 30") == [8]


def test_a_column_in_percent_is_refused_until_accepted_though_most_of_it_is_zero(desk):
    path = desk.write("a.csv", issuers(2024, women=lambda n: 30 if n < 6 else 0))
    message = desk.refused("load", path)
    assert all(word in message for word in ("a.csv, column board_women_share", "row 2", "25% is 0.25", "--accept"))
    desk.write("sfdr.yml", "files: [{path: a.csv, accept: true}]")
    desk.run("load", desk.inputs)
    assert desk.query(FAILED) == [("share_out_of_range", "board_women_share", True)]


def test_ranges_apply_after_the_mappings_scale_and_code_words(desk):
    mappings = (
        "source,column_name,field,scale,code_list\nacme,Acme ID,issuer_id,,\nacme,Women %,board_women_share,0.01,gaps\n"
    )
    desk.load("mappings.csv", mappings)
    desk.load("words.csv", "code_list,word,value\ngaps,-999,\n")
    desk.load("acme.csv", "Acme ID,Women %\nA,30\nB,100\nC,-999\nD,130\n", "--source", "acme", "--as-of", "2024-12-31")
    [message] = desk.column("select message from raw.delivery_checks where not is_success")
    assert "1 of 3 values out of range, first 130 in row 5" in message


@pytest.mark.parametrize(("factor", "words"), [(1000, "1,000 times"), (1e-6, "is 1/")])
def test_a_change_of_unit_is_refused(desk, factor, words):
    desk.load("2023.csv", issuers(2023))
    path = desk.write("2024.csv", issuers(2024, emissions=lambda n: f"{n**3 * factor:.6f}"))
    assert words in desk.refused("load", path)
    desk.run("load", path, "--accept")
    assert desk.query(FAILED) == [("unit_change", "scope_1_tco2e", True)]


def test_a_file_about_other_companies_is_never_refused_for_their_size_or_number(desk):
    desk.load("small.csv", issuers(2023))
    assert "other issuers" in desk.load("large.csv", issuers(2023, range(1001, 1041)))
    assert "5 rows, against 40" in desk.load("large.csv", issuers(2023, range(501, 506)))
    assert not any(is_gross for *_, is_gross in desk.query(FAILED))


def test_a_change_of_unit_is_seen_through_new_ids_by_the_names(desk):
    def named(prefix, factor):
        rows = "".join(f"{prefix}{n},Company {n},2023-12-31,{n * factor}\n" for n in range(1, 41))
        return f"issuer_id,name,as_of_date,scope_1_tco2e\n{rows}"

    desk.load("a.csv", named("A", 1))
    assert "1,000 times" in desk.refused("load", desk.write("b.csv", named("B", 1000)))


def test_short_lists_and_corrections_are_accepted_and_do_not_become_the_yardstick(desk):
    desk.load("2023.csv", issuers(2023))
    desk.load("smallest.csv", issuers(2024, range(1, 3)))  # its median is 1/2,000 of the universe's
    desk.load("mended.csv", issuers(2023, [9], emissions=lambda n: 729_000))
    desk.load("own_list.csv", "issuer_id,as_of_date,is_excluded\nI1,2024-12-31,true\n")
    assert not any(is_gross for *_, is_gross in desk.query(FAILED))
    assert "load 1 (2023.csv)" in desk.refused(
        "load", desk.write("2024.csv", issuers(2024, emissions=lambda n: n**3 * 1000))
    )


def test_a_change_of_currency_is_no_change_of_unit(desk):
    for year, currency, revenue in ((2023, "EUR", 1_000_000), (2024, "KRW", 1_500_000_000)):
        rows = "".join(f"I{n},{year}-12-31,{currency},{revenue}\n" for n in range(30))
        desk.load(f"{year}.csv", "issuer_id,as_of_date,currency,revenue\n" + rows)
    assert desk.query(FAILED) == []


def test_blanks_warn_and_a_file_cut_short_in_place_is_refused(desk):
    desk.load("2023.csv", issuers(2023))
    assert "blank in 75% of the rows, against 0%" in desk.load(
        "2024.csv", issuers(2024, women=lambda n: "" if n > 10 else 0.3)
    )
    assert "5 rows, against 40" in desk.refused("load", desk.write("2024.csv", issuers(2024, range(1, 6))))


def test_data_docs_show_the_stored_results(desk):
    desk.load("<b>{{ a }}.csv", issuers(2024, women=lambda n: 30 if n == 7 else 0.3))
    out = desk.inputs / "docs"
    for _ in range(2):
        desk.run("data-docs", "--out", out)
    [page] = [path.read_text(encoding="utf-8") for path in (out / "validations").rglob("*.html")]
    assert "board_women_share" in page
    assert "Every value is within" in page
    assert "<b>{{" not in page + (out / "index.html").read_text(encoding="utf-8")
    assert "Not read" not in desk.run("load", desk.inputs)
    assert "holds other files" in desk.refused("data-docs", "--out", desk.inputs)


def test_the_worked_cases_are_accepted(shared, tmp_path):
    files = sorted(shared.glob("cases/*/inputs/*_data.csv"))
    assert files
    for number, file in enumerate(files):
        desk = Desk(tmp_path / str(number))
        desk.run("load", file)
        assert desk.statuses() == ["active"]


def test_a_short_correction_raises_no_warning_and_a_short_new_year_does(desk):
    desk.load("2023.csv", issuers(2023))
    assert "Warning" not in desk.load("mended.csv", issuers(2023, [9], women=lambda n: 0.4))
    assert "5 rows, against 40" in desk.load("2024.csv", issuers(2024, range(1, 6)))


def test_validating_leaves_the_callers_process_as_it_was(desk):
    """Under `python -c`, importing pyspark as Great Expectations does would end the process, with status 0."""
    script = """
import sys
from sfdr_warehouse import api
api.load(sys.argv[1], warehouse=sys.argv[2])
print(sorted({"great_expectations", "pyspark", "dbt"} & sys.modules.keys()))
"""
    command = [sys.executable, "-c", script, desk.write("2024.csv", issuers(2024)), desk.warehouse]
    assert subprocess.run(command, capture_output=True, text=True).stdout == "[]\n"
    assert desk.column("select count(*) > 0 from raw.delivery_checks") == [True]
