"""The vendor seeds agree with the catalogues and with the published field lists."""

import re
from collections import Counter

import pytest

from sfdr_warehouse.project import PROJECT_DIR, seed

MAPPINGS = seed("vendor_mappings")
FIELDS = {row["field"]: row for row in seed("fields")}
METRICS = {re.sub(r"\W", "_", row["metric_id"].lower()): row for row in seed("pai_metrics")}
FUND_FIELDS = {metric + suffix for metric in METRICS for suffix in ("", "_coverage", "_eligible")}
WORDS = {}
for word in seed("code_words"):
    WORDS.setdefault(word["code_list"], {})[word["word"]] = word["value"]


def mapping(source, column):
    """A column may also bound a revenue share, in a row of its own."""
    rows = [row for row in MAPPINGS if (row["source"], row["column_name"]) == (source, column)]
    [row] = [row for row in rows if len(rows) == 1 or not row["field"].endswith("_revenue_share")]
    return row


def test_every_mapping_names_a_known_field_and_code_list():
    assert {row["field"] for row in MAPPINGS} - {*FIELDS, *FUND_FIELDS, "nace_class"} == set()
    assert {row["code_list"] for row in MAPPINGS} - {"", *WORDS} == set()
    assert {row["quality"] for row in MAPPINGS} <= {"", "reported", "estimated"}
    assert {row["is_confirmed"] for row in MAPPINGS} == {"true", "false"}


def test_column_names_and_words_are_normalised_and_unique():
    assert [row for row in MAPPINGS if not re.fullmatch(r"[a-z0-9]+(_[a-z0-9]+)*", row["column_name"])] == []
    assert [row for row in seed("code_words") if row["word"] != row["word"].strip().lower()] == []
    assert max(Counter((row["source"], row["column_name"], row["field"]) for row in MAPPINGS).values()) == 1
    assert max(Counter((row["code_list"], row["word"]) for row in seed("code_words")).values()) == 1


def test_date_and_quality_columns_are_known_columns_of_their_source():
    known = {(row["source"], row["column_name"]) for row in MAPPINGS}
    cells = [(row["source"], row[key]) for row in MAPPINGS for key in ("date_column", "quality_column") if row[key]]
    named = {(source, name) for source, cell in cells for name in cell.split(" or ")}
    assert named
    assert named <= known


def test_code_lists_give_values_that_suit_the_field():
    for row in MAPPINGS:
        field = FIELDS.get(row["field"])
        if not field or not row["code_list"]:
            continue
        values = set(WORDS[row["code_list"]].values()) - {""}
        if field["code_list"]:
            assert values <= set(WORDS[field["code_list"]].values()), row
        else:
            assert all(float(field["minimum"]) <= float(value) <= float(field["maximum"]) for value in values), row


def test_every_amount_has_a_currency():
    amounts = [row for row in MAPPINGS if FIELDS.get(row["field"], {}).get("type") in ("stock", "flow")]
    assert amounts
    assert [row for row in amounts if not row["currency"]] == []


def test_msci_and_sustainalytics_can_feed_every_company_and_country_metric():
    mapped = {row["field"] for row in MAPPINGS if row["source"] in ("msci", "sustainalytics")}
    needed = {
        metric[column]
        for metric in METRICS.values()
        for column in ("field", "divisor_field", "ready_field")
        if metric["investee_class"] != "real_estate" and metric[column] in FIELDS
    }
    assert len(needed) > 60
    assert needed - mapped == set()


@pytest.mark.parametrize(
    ("source", "column", "word", "value"),
    [
        ("msci", "overall_flag", "red", "1"),
        ("msci", "overall_flag", "orange", "0"),
        ("msci", "mech_un_global_compact", "no evidence", "1"),
        ("msci", "workplace_acc_prev_pol", "not disclosed", "1"),
        ("msci", "active_ff_sector_exposure", "not disclosed", "0"),  # the column has no other "no"
        ("msci", "ops_srisk_child_labor", "not disclosed", "0"),
        ("msci", "ops_prot_biodiv_controvs", "not disclosed", ""),
        ("msci", "deforest_pol", "not disclosed", "1"),
        ("sustainalytics", "human_rights_policy", "not disclosed", ""),
        ("sustainalytics", "231112111799", "non-compliant", "1"),
        ("sustainalytics", "121010112599", "significant", "3"),
        ("sustainalytics", "172811112999", "1", "1"),
        ("sustainalytics", "172811112999", "0", ""),  # no coal says nothing of oil and gas
    ],
)
def test_code_words(source, column, word, value):
    assert WORDS[mapping(source, column)["code_list"]][word] == value


@pytest.mark.parametrize(
    ("column", "cell", "field", "value"),
    [
        ("pct_totl_ergy_consump_nonrenew", 80, "renewable_consumption_share", 0.2),
        ("female_directors_pct", 40, "board_women_share", 0.4),
        ("evic_eur", 1500, "evic", 1.5e9),
        ("marketcap_usd", 3e12, "market_cap", 3e12),
        ("fund_sfdr_violations_ungc_oecd", 1.5, "t1_10", 0.015),
    ],
)
def test_units(column, cell, field, value):
    row = mapping("msci", column)
    assert row["field"] == field
    assert float(row["shift"] or 0) + float(row["scale"] or 1) * cell == pytest.approx(value)


def test_eet_mappings_agree_with_the_template():
    template = PROJECT_DIR.parent / "shared" / "reference" / "eet-fields.tsv"
    if not template.exists():
        pytest.skip("the EET field list is not beside the checkout")
    lines = [line.split("\t") for line in template.read_text(encoding="utf-8").splitlines() if line[:1].isdigit()]
    fields = {line[1].split("_")[0]: (line[1], line[3]) for line in lines}
    rows = [row for row in MAPPINGS if row["source"] == "eet"]
    assert list(dict.fromkeys(row["column_name"] for row in rows)) == list(fields)  # a column may give two fields
    assert len({(row["column_name"], row["field"]) for row in rows}) == len(rows)
    for row in rows:
        name, codification = fields[row["column_name"]]
        assert row["scale"] == ""
        assert not row["field"].endswith("_coverage") or name.endswith("_Coverage")
        assert not row["field"].endswith("_eligible") or name.endswith("_Assets")
        if row["field"] in METRICS:
            assert (METRICS[row["field"]]["unit"] == "share") == ("0.5 = 50%" in codification), name
