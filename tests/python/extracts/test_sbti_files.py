from datetime import date

import pytest

ISIN, OTHER_ISIN, BAD_ISIN = "XS0000000009", "XS0000000017", "XS0000000001"
TARGETS = "name, term, status, classification"
BY_TARGET = [
    "Company Name",
    "ISIN",
    "Action",
    "Commitment Type",
    "Status",
    "Company Temperature Alignment",
    "Target",
    "Target Classification",
    "Date Published",
]


@pytest.mark.parametrize(
    "header",
    [
        "company_name,isin,near_term_status,near_term_target_classification,long_term_status,date_updated",
        "Company Name,ISIN,Near term - Target Status,Near term - Target Classification,Long term - Target Status,Date",
    ],
)
def test_list_by_company(desk, header):
    rows = [
        header.split(","),
        ["Alpha", ISIN, "Targets set", "1.5°C", "Targets set", "2023-05-04"],
        ["Beta", "", "Committed", "", "", "2024-02-01"],
        ["Gamma", "", "Commitment removed", "", "", "2022-01-13"],
        ["Delta", "", "Pending", "1.5°C", "", "2022-01-13"],
        ["", "", "", "", "", "2024-02-08"],
    ]
    desk.read(desk.csv("a.csv", rows))
    assert desk.select(TARGETS) == [
        ("Alpha", "long_term", "validated", None),
        ("Alpha", "near_term", "validated", "1.5°C"),
        ("Beta", "near_term", "committed", None),
        ("Delta", "near_term", None, "1.5°C"),
        ("Gamma", "near_term", "removed", None),
    ]
    dates = desk.select("distinct isin, as_of_date, published_date", "name = 'Alpha'")
    assert dates == [(ISIN, date(2024, 2, 8), date(2023, 5, 4))]
    assert ("unknown_code_word", 5) in desk.findings()


def test_list_by_target_never_takes_a_commitment_for_a_target(desk):
    rows = [
        BY_TARGET,
        ["Alpha", "NA", "Target", "NA", "NA", "1.5°C", "Near-Term", "NA", "2023-05-04"],
        ["Beta", "NA", "Commitment", "Standard", "Target set", "NA", "NA", "NA", "2023-05-04"],
        ["Delta", "NA", "Target", "NA", "Expired", "1.5°C", "Near-term", "1.5°C", "2023-05-04"],
        ["Gamma", "NA", "Target", "NA", "", "Well-below 2°C", "Near-term", "1.5°C", "2023-05-04"],
        ["Omega", "NA", "Commitment", "Net-zero", "Removed", "", "", "", "2023-05-04"],
    ]
    desk.read(desk.csv("a.csv", rows), as_of=date(2023, 12, 31))
    assert desk.select(TARGETS) == [
        ("Alpha", "near_term", "validated", "1.5°C"),
        ("Beta", "near_term", "committed", None),
        ("Delta", "near_term", "expired", "1.5°C"),
        ("Gamma", "near_term", "validated", "Well-below 2°C"),
        ("Omega", "net_zero", "removed", None),
    ]
    assert desk.select("distinct as_of_date, isin") == [(date(2023, 12, 31), None)]


@pytest.mark.parametrize(
    ("cell", "isins", "findings"),
    [
        (f"Shares: {ISIN}; bonds {OTHER_ISIN}", [ISIN, OTHER_ISIN], []),
        ("xs 0000 0000 09", [ISIN], []),
        (BAD_ISIN, [BAD_ISIN], [("bad_check_digit", 2)]),
        ("Not applicable", [None], []),
        ("Registered number: 0123", [None], [("not_an_identifier", 2)]),
    ],
)
def test_isin_cells(desk, cell, isins, findings):
    desk.read(desk.csv("a.csv", [BY_TARGET, ["Alpha", cell, "Target", "", "", "2°C", "Near-term", "", "2023-05-04"]]))
    assert desk.select("isin") == [(isin,) for isin in isins]
    assert desk.findings() == findings


def test_a_list_without_classification_or_date_is_refused(desk):
    header = "company_name,isin,near_term_status"
    path = desk.text("a.csv", f"{header}\nAlpha,,Targets set\n")
    assert "which targets are for 1.5°C" in desk.refusal(path, as_of=date(2024, 1, 1))
    path = desk.text("a.csv", f"{header},near_term_target_classification\nAlpha,,Targets set,2°C\n")
    assert "--as-of" in desk.refusal(path)


def test_real_list_by_company(desk):
    assert desk.read(desk.real("company/sbti_companies_2026-02.xlsx")).row_count == 13_867
    statuses = desk.select("status, count(*)", "term = 'near_term' group by 1")
    assert statuses == [("committed", 2650), ("removed", 1097), ("validated", 10_120)]
    assert desk.select("count(*)", "term = 'near_term' and classification = '1.5°C'") == [(9720,)]
    assert desk.select("distinct as_of_date") == [(date(2026, 2, 5),)]


def test_real_list_by_target(desk):
    assert desk.read(desk.real("company/sbti_cta_2023-11.xlsx")).row_count == 11_877
    assert desk.select("count(distinct source_row)", "status = 'validated'") == [(8058,)]
    assert desk.select("count(distinct source_row)", "status = 'validated' and term = 'near_term'") == [(6761,)]
    assert desk.select("distinct isin", "isin in ('JP3970300004', 'US75629J1016')") == [
        ("JP3970300004",),
        ("US75629J1016",),
    ]
    assert desk.select("distinct as_of_date") == [(date(2023, 11, 23),)]


@pytest.mark.parametrize(
    ("header", "validated", "committed"),
    [
        (
            "company_name,near_term_status,near_term_target_classification,date_updated",
            "Validated Targets",
            "Commitment to Set Targets",
        ),
        ("Company Name,Status,Target Qualification,Date Committed / Target published", "Targets Set", "Committed"),
        ("Company Name,Target Status,Target Classification,Date", "Targets Set", "Committed"),
    ],
)
def test_the_present_wording_and_that_of_2021(desk, header, validated, committed):
    desk.read(desk.text("a.csv", f"{header}\nAlpha,{validated},1.5C,2021-06-01\nBeta,{committed},,2021-03-01\n"))
    assert desk.select(TARGETS) == [
        ("Alpha", "near_term", "validated", "1.5C"),
        ("Beta", "near_term", "committed", None),
    ]
    assert (desk.select("distinct as_of_date"), desk.findings()) == ([(date(2021, 6, 1),)], [])


def test_a_commitment_that_led_to_validated_targets_is_itself_no_target(desk):
    row = ["Alpha", "", "Commitment", "Standard", "Validated Targets", "1.5°C", "", "", "2023-05-04"]
    desk.read(desk.csv("a.csv", [BY_TARGET, row]))
    assert desk.select("status") == [("committed",)]


def test_an_id_that_was_saved_as_a_decimal(desk):
    header = "sbti_id,company_name,near_term_status,near_term_target_classification,date_updated"
    desk.read(desk.text("list.csv", f"{header}\n41.0,Alpha,Targets set,1.5°C,2024-05-22\n"))
    assert desk.select("sbti_id") == [("41",)]
