"""The demo never overwrites a user's files, and its data never mixes with a firm's."""

import pytest
from store_helpers import holdings

from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.loading import made_up


def small_demo(folder):
    (folder / "holdings.csv").write_text(holdings(1, "MADE_UP"))
    (folder / "sfdr.yml").write_text("settings: {pai_method: datia}")


@pytest.mark.parametrize("name", ["holdings.csv", "mine.csv"])
def test_edited_and_added_files_are_not_overwritten(tmp_path, name):
    for _ in range(2):
        made_up.write_folder(tmp_path, small_demo)
    (tmp_path / name).write_text("mine")
    with pytest.raises(SfdrError, match=f"{name} is your own or was edited"):
        made_up.write_folder(tmp_path, small_demo)
    assert (tmp_path / name).read_text() == "mine"


def test_a_later_demo_removes_the_files_of_an_earlier_one(tmp_path):
    made_up.write_folder(tmp_path, small_demo)
    made_up.write_folder(tmp_path, lambda folder: (folder / "new.csv").write_text("new"))
    assert sorted(path.name for path in tmp_path.iterdir()) == [".sfdr-demo", "new.csv"]


def test_the_demo_refuses_a_warehouse_with_real_loads(desk):
    desk.load("a.csv", holdings(1))
    assert "holds your own data" in desk.refused("demo", "--folder", desk.root / "demo")
    assert not (desk.root / "demo").exists()


def test_the_demo_stays_for_experiments_and_gives_way_to_real_portfolios(desk):
    made_up.write_folder(desk.root / "demo", small_demo)
    desk.run("load", desk.root / "demo")
    desk.load("what_if.csv", holdings(2, "MADE_UP"))
    assert desk.statuses() == ["active", "active"]
    desk.run("unload", 2)
    assert "made-up data and settings were taken out" in desk.load("a.csv", holdings(3))
    assert desk.in_force() == [("FUND", "2024-12-31", 3)]
    assert desk.query("from raw.settings") == []
