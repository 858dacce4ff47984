"""Which loads are in force after files are repeated, corrected, moved and taken back."""

import shutil

from store_helpers import Desk, holdings

Q3, Q4 = "2024-09-30", "2024-12-31"
BARE = "security_id,market_value\nS1,100\n"
BARE_OPTIONS = ("--kind", "holdings", "--as-of", Q4)


def securities(*ids):
    return "security_id,asset_class\n" + "".join(f"{security},equity\n" for security in ids)


def test_the_same_content_changes_nothing_under_any_name(desk):
    desk.load("a.csv", holdings(100))
    before = desk.content()
    assert "Already loaded" in desk.load("a.csv", holdings(100))
    assert "Already loaded" in desk.load("copy.csv", holdings(100))
    assert desk.content() == before


def test_a_correction_wins_and_the_old_file_does_not_come_back(desk):
    desk.load("a.csv", holdings(100) + f"OTHER,{Q4},S1,5,EUR\n")
    assert f"FUND at {Q4} now come from load 2 (fix.csv), in place of load 1" in desk.load("fix.csv", holdings(200))
    assert "stays superseded" in desk.run("load", desk.inputs / "a.csv")
    assert desk.in_force() == [("FUND", Q4, 200), ("OTHER", Q4, 5)]
    assert "in force, partly replaced by 2" in desk.run("loads")
    assert "come from load 1 again" in desk.run("unload", 2)
    assert desk.in_force() == [("FUND", Q4, 100), ("OTHER", Q4, 5)]


def test_a_file_changed_back_is_current_again(desk):
    for value in (100, 200, 100):
        desk.load("a.csv", holdings(value))
    assert desk.in_force() == [("FUND", Q4, 100)]
    assert desk.statuses() == ["replaced", "replaced", "active"]
    assert desk.column("select market_value from raw.holdings order by load_id") == [100, 200, 100]


def test_one_name_for_each_new_date_or_fund_adds_up(desk):
    desk.load("export.csv", holdings(1, day=Q3))
    assert "sfdr unload 1" in desk.load("export.csv", holdings(2))
    desk.load("export.csv", holdings(3, "OTHER"))
    assert desk.in_force() == [("FUND", Q3, 1), ("FUND", Q4, 2), ("OTHER", Q4, 3)]


def test_a_portfolio_id_mended_in_a_folder_leaves_no_ghost(desk):
    desk.write("a.csv", holdings(100, "FNUD"))
    desk.run("load", desk.inputs)
    desk.write("a.csv", holdings(100))
    assert f"FNUD at {Q4} came from load 1 (a.csv) and are no longer in force" in desk.run("load", desk.inputs)
    assert desk.in_force() == [("FUND", Q4, 100)]


def test_corrected_options_replace_the_wrong_load(desk):
    desk.load("a.csv", BARE, *BARE_OPTIONS, "--portfolio", "FUND", "--currency", "USD")
    desk.load("a.csv", BARE, *BARE_OPTIONS, "--portfolio", "FUND", "--currency", "EUR")
    desk.load("a.csv", BARE, *BARE_OPTIONS, "--portfolio", "FUND", "--currency", "USD")
    assert desk.statuses() == ["replaced", "replaced", "active"]


def test_one_file_can_serve_two_portfolios(desk):
    desk.load("a.csv", BARE, *BARE_OPTIONS, "--portfolio", "A", "--currency", "EUR")
    assert "sfdr unload 1" in desk.load("a.csv", BARE, *BARE_OPTIONS, "--portfolio", "B", "--currency", "EUR")
    desk.load("a.csv", BARE.replace("100", "7"), *BARE_OPTIONS, "--portfolio", "A", "--currency", "EUR")
    assert desk.in_force() == [("A", Q4, 7), ("B", Q4, 100)]


def test_a_file_listed_twice_stays_loaded_twice(desk):
    entry = "  - {path: a.csv, kind: holdings, as_of: 2024-12-31, currency: EUR, portfolio: %s}\n"
    desk.write("sfdr.yml", "files:\n" + entry % "A" + entry % "B")
    for value in ("100", "100", "7"):
        desk.write("a.csv", BARE.replace("100", value))
        desk.run("load", desk.inputs)
        assert desk.in_force() == [("A", Q4, int(value)), ("B", Q4, int(value))]
    assert desk.statuses().count("active") == 2
    desk.write("sfdr.yml", "files:\n" + entry % "A")
    assert "sfdr unload 4" in desk.run("load", desk.inputs)


def test_two_files_for_one_portfolio_and_date_need_parts(desk):
    desk.write("bonds.csv", holdings(1))
    desk.write("shares.csv", holdings(2))
    message = desk.refused("load", desk.inputs)
    assert all(word in message for word in ("bonds.csv", "shares.csv", f"FUND at {Q4}", "`part`"))
    desk.write("sfdr.yml", "files: [{path: bonds.csv, part: bonds}, {path: shares.csv, part: shares}]")
    desk.run("load", desk.inputs)
    assert desk.in_force() == [("FUND", Q4, 1), ("FUND", Q4, 2)]


def test_unloading_restores_along_the_chain(desk):
    for security in "ABC":
        desk.load("securities.csv", securities(security))
    desk.run("unload", 2)
    assert desk.statuses() == ["replaced", "unloaded", "active"]
    assert "Restored load 1" in desk.run("unload", 3)
    assert desk.statuses() == ["active", "unloaded", "unloaded"]
    assert "already taken back" in desk.refused("unload", 3)
    assert "There is no load 9" in desk.refused("unload", 1, 9)
    desk.run("load", desk.inputs / "securities.csv")
    assert desk.statuses() == ["replaced", "unloaded", "unloaded", "active"]


def test_a_moved_folder_still_matches_and_a_namesake_does_not(desk):
    desk.write("a.csv", holdings(1))
    desk.write("securities.csv", securities("A", "B"))
    desk.run("load", desk.inputs)
    desk.inputs = desk.inputs.rename(desk.root / "moved")
    desk.write("securities.csv", securities("A"))
    assert "Warning" not in desk.run("load", desk.inputs)
    assert desk.statuses() == ["active", "replaced", "active"]
    desk.inputs = desk.root / "another fund"
    desk.write("securities.csv", securities("Z"))
    desk.run("load", desk.inputs)
    assert desk.statuses() == ["active", "replaced", "active", "active"]


def test_inputs_copied_with_their_warehouse_still_match(tmp_path):
    desk = Desk(tmp_path / "one")
    desk.load("securities.csv", securities("A", "B"))
    copy = Desk(shutil.copytree(desk.root, tmp_path / "two"))
    copy.load("securities.csv", securities("A"))
    assert copy.statuses() == ["replaced", "active"]


def test_an_archived_copy_stays_in_force_when_its_original_changes(desk):
    desk.write("securities.csv", securities("A"))
    desk.run("load", desk.inputs)
    desk.write("archive.csv", securities("A"))
    desk.write("securities.csv", securities("B"))
    desk.run("load", desk.inputs)
    active = "select security_id from raw.securities join raw.loads using (load_id) where status = 'active' order by 1"
    assert desk.column(active) == ["A", "B"]


def test_a_file_that_is_gone_is_warned_of_and_a_renamed_one_is_not(desk):
    first, second = desk.write("a.csv", holdings(1)), desk.write("b.csv", holdings(2, "OTHER"))
    desk.run("load", desk.inputs)
    first.rename(desk.inputs / "renamed.csv")
    second.unlink()
    output = desk.run("load", desk.inputs)
    assert "load 2 (b.csv) is gone" in output
    assert "load 1" not in output
    assert desk.statuses() == ["active", "active"]


def test_a_new_mapping_has_a_loaded_extract_read_again(desk):
    mappings = "source,column_name,field,scale\nacme,acme_id,issuer_id,\nacme,direct_co2,scope_1_tco2e,\n"
    desk.write("z_mappings.csv", mappings)
    desk.write("acme.csv", "acme_id,direct_co2,women\nA1,500,25%\n")
    desk.write("sfdr.yml", "files: [{path: acme.csv, source: acme, as_of: 2024-12-31}]")
    desk.run("load", desk.inputs)
    assert desk.column("select kind from raw.loads order by load_id") == ["vendor_mappings", "other_vendors"]
    desk.write("z_mappings.csv", mappings + "acme,women,board_women_share,0.01\n")
    desk.run("load", desk.inputs)
    cell = """
        select number_value from raw.other_vendors join raw.loads using (load_id)
        where status = 'active' and column_name = 'women'
    """
    assert desk.column(cell) == [25]
    before = desk.content()
    desk.run("load", desk.inputs)
    assert desk.content() == before


def test_a_row_deleted_from_an_extract_goes_and_a_rolling_window_keeps_its_past(desk):
    for years in ((2022, 2023, 2042), (2022, 2023), (2023, 2024)):
        rows = "".join(f"I1,{year}-12-31,Steel\n" for year in years)
        desk.load("issuers.csv", "issuer_id,as_of_date,sector\n" + rows)
    assert desk.statuses() == ["replaced", "active", "active"]
