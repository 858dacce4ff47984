"""What a folder loads, and what sfdr.yml and --set may say."""

from datetime import date

import pytest
from store_helpers import holdings

from sfdr_warehouse import settings
from sfdr_warehouse.config import read_config
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.loading.inputs import gather
from sfdr_warehouse.project import PROJECT_DIR
from sfdr_warehouse.store.outputs import mark_output


def test_a_folder_gives_its_data_files_and_nothing_else(desk):
    desk.warehouse = desk.inputs / "store.db"
    desk.load("2024/holdings.csv", holdings(1))
    for name in (".hidden.csv", ".git/a.csv", "~$book.xlsx", "README.md", "notes.yml", "old/a.csv", "a.bak", "b.pdf"):
        desk.write(name, "not data")
    desk.write("demo/.sfdr-demo", "{}")
    desk.write("demo/holdings.csv", holdings(1))
    mark_output(desk.write("eet.csv", "ours"))
    desk.write("../elsewhere/x [1].csv", holdings(2))
    desk.write("sfdr.yml", "files: ['../elsewhere/x [1].csv']\nignore: [old/, '*.bak']")
    (desk.inputs / "loop").symlink_to(desk.inputs)
    inputs = gather([desk.inputs])
    assert [file.name for file in inputs.files] == ["x [1].csv", "2024/holdings.csv"]
    assert [path.name for path in inputs.documents] == ["b.pdf"]


def test_an_unrecognised_file_refuses_the_whole_folder_until_it_is_ignored(desk):
    desk.write("a.csv", holdings(1))
    desk.write("sub/lunch.csv", "dish,price\nsoup,4\n")
    message = desk.refused("load", desk.inputs)
    assert "sub/lunch.csv" in message
    assert "ignore: ['sub/lunch.csv']" in message
    assert not desk.warehouse.exists()
    desk.write("sfdr.yml", "ignore: ['sub/lunch.csv']")
    desk.run("load", desk.inputs)
    assert desk.statuses() == ["active"]


def test_a_missing_path_and_an_empty_folder_are_refused(desk):
    desk.inputs.mkdir()
    assert "no data files" in desk.refused("load", desk.inputs)
    assert "no such file" in desk.refused("load", desk.inputs / "a.csv")
    assert "no warehouse" in desk.refused("build")
    desk.write("sfdr.yml", "files: [{path: '*.csv'}]")
    assert "No file matches *.csv" in desk.refused("load", desk.inputs)


def test_a_dry_run_shows_the_reading_and_writes_nothing(desk):
    desk.write(
        "a.csv",
        "Report\nportfolio_id;as_of_date;security_id;market_value;currency;desk\nF;31.12.2024;S;1.234,50;EUR;x\n",
    )
    output = " ".join(desk.run("load", desk.inputs, "--dry-run").split())
    for fact in ("kind holdings", "header row 2", "columns ignored desk", "rows 1", "F at 2024-12-31: EUR 1,234.50"):
        assert fact in output
    assert [path.name for path in desk.root.iterdir()] == ["inputs"]


def test_entries_keep_their_text_as_written(desk):
    entry = "{path: a.csv, portfolio: 007, as_of: 2024-12-31, nav: 1e6, currency: usd, values: {country: {NO: NOR}}}"
    [read] = read_config(desk.write("sfdr.yml", f"files: [{entry}]")).entries
    assert read.options == {
        "portfolio": "007",
        "as_of": date(2024, 12, 31),
        "nav": 1e6,
        "currency": "USD",
        "values": {"country": {"NO": "NOR"}},
    }


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("setings: {}", "Did you mean settings?"),
        ("pai_method: esa", "belongs under settings"),
        ("files: [{path: a.csv, portfolo: A}]", "Did you mean portfolio?"),
        ("files: [{portfolio: A}]", "has no path"),
        ("files: {path: a.csv}", "files has the wrong shape"),
        ("files: [{path: a.csv, as_of: 2024-02-30}]", "as_of cannot be '2024-02-30'"),
        ("files: [{path: a.csv, nav: nan}]", "nav cannot be 'nan'"),
        ("files: [{path: a.csv, nav: 0}]", "nav cannot be '0'"),
        ("files: [{path: a.csv, accept: maybe}]", "accept is neither"),
        ("files: [{path: a.csv, columns: [a]}]", "columns has the wrong shape"),
        ("settings: {strict: true}\nsettings: {}", "row 2: This is not valid YAML: settings is given twice"),
        ("files: [", "not valid YAML"),
        ("settings: {fund_policies: {F: {esg_best_quartil: 1}}}", "Did you mean esg_best_quartile?"),
        ("settings: {fund_policies: {F: {pai_method: esa}}}", "cannot have its own pai_method"),
        ("settings: {fund_policies: {F: {social_revenue_threshold: 25}}}", "Shares are fractions"),
        ("settings: {fund_policies: {F: {pai_limits: {T1.2: 500}}}}", "The limit on T1.2 cannot be"),
        ("settings: {fund_policies: {F: {considered_pais: [T1.99]}}}", "T1.99 is no indicator"),
        ("settings: {fund_policies: {esg_best_quartile: 1}}", "Give funds with their settings"),
        ("settings: {fund_policies: {entity: {esg_best_quartile: 1}}}", "ENTITY has the firm's policy"),
        ("settings: {pai_metod: esa}", "Did you mean pai_method?"),
        ("settings: {pai_method: msci}", "esa, sp_global, datia"),
        ("settings: {social_revenue_threshold: 25}", "25% is 0.25"),
        ("settings: {esg_high_risk_score: nan}", "from 0 to 100"),
        ("settings: {look_through_max_depth: 2.5}", "whole number from 1 to 20"),
        ("settings: {strict: perhaps}", "true or false"),
        ('settings: {memory_limit: "1GB\'; --"}', "such as 800MB"),
        ("settings: {memory_limit: 1MB}", "100MB or more"),
        ("settings: {additional_indicators: [T2.1, T2.4]}", "one of Table 3"),
        ("settings: {additional_indicators: [T2.1, T3.25]}", "T3.25 is no additional indicator"),
        ("settings: {source_priority: []}", "at least one source"),
        ("settings: {source_priority_by_field: {evci: [msci]}}", "Did you mean evic?"),
        ("settings: {step_1_exclusions: [T1.2]}", "T1.2 is no flag"),
    ],
)
def test_a_fault_in_sfdr_yml_is_named(desk, text, expected):
    with pytest.raises(InputError, match=r"sfdr\.yml") as refusal:
        read_config(desk.write("sfdr.yml", text))
    assert expected in str(refusal.value)


def test_every_default_is_a_valid_setting():
    defaults = settings.defaults()
    del defaults["source_priority_by_field"], defaults["fund_policies"]  # a mapping without entries has no row
    assert settings.validate(defaults, "defaults") == defaults


def test_assignments_become_the_rows_that_the_models_read():
    assert settings.from_assignments(
        [
            "strict=Yes",
            "additional_indicators=[t2.10, T3.20]",
            "step_1_exclusions=t1.10, governance_risk",
            "source_priority_by_field={evic: [trucost, msci]}",
            "source_priority_by_field.revenue=MSCI",
            "memory_limit=4 gib",
        ]
    ) == {
        "strict": "true",
        "additional_indicators": "T2.10,T3.20",
        "step_1_exclusions": "T1.10,governance_risk",
        "source_priority_by_field.evic": "trucost,msci",
        "source_priority_by_field.revenue": "msci",
        "memory_limit": "4GiB",
    }


def test_a_folder_with_sfdr_yml_replaces_the_stored_settings(desk):
    stored = "select name, value, origin from raw.settings"
    desk.write("sfdr.yml", "settings: {pai_method: datia}")
    desk.run("load", desk.inputs)
    desk.load("a.csv", holdings(1))
    assert desk.query(stored) == [("pai_method", "datia", "file")]
    desk.write("sfdr.yml", "settings: {source_priority: [mcsi]}")
    assert "Did you mean msci?" in desk.refused("load", desk.inputs)
    desk.write("sfdr.yml", "settings: {strict: true}")
    desk.run("load", desk.inputs)
    assert desk.query(stored) == [("strict", "true", "file")]
    desk.write("sub/sfdr.yml", "settings: {strict: false}")
    assert "Set it in one place" in desk.refused("load", desk.inputs)


def test_the_manual_gives_every_setting_with_its_default():
    manual = (PROJECT_DIR / "docs" / "settings.md").read_text(encoding="utf-8")
    for name, default in settings.defaults().items():
        assert f"| `{name}` | {f'`{default}`' if default else 'none'} |" in manual


def test_a_funds_policy_reads_the_same_nested_or_flat():
    own = {"esg_best_quartile": 1, "pai_limits": {"T1.10": "off", "T1.6.C": {"above": 2}}}
    rows = settings.validate({"fund_policies": {"F.1": own}}, "sfdr.yml")
    assert rows == {
        "fund_policies.F.1.esg_best_quartile": "1",
        "fund_policies.F.1.pai_limits.T1.10": "off",
        "fund_policies.F.1.pai_limits.T1.6.C.above": "2",
    }
    assert settings.from_assignments(f"{name}={value}" for name, value in rows.items()) == rows
