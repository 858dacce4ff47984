"""A build recomputes the models and dates that a change touches, and ends where a full build would."""

import os
import shutil
from pathlib import Path
from random import Random

import duckdb
import pytest
from rebuilding import Story

from comparing import unequal_marts

INPUTS = Path(__file__).parents[1] / "figures" / "cases" / "small-manager" / "inputs"
HEADER = "portfolio_id,as_of_date,security_id,market_value,currency,quantity\n"
YEARS = range(2016, 2023)
# Inputs that reach a figure by a side way. Each has a year of its own, and one change that touches nothing else.
RARE_INPUTS = {
    "rare_holdings": "portfolio_id,as_of_date,security_id,issuer_id,asset_class,market_value,currency,quantity\n"
    "SPLIT,1990-03-31,S,S,equity,100,EUR,10\nSPLIT,1990-12-31,S,S,equity,100,EUR,20\n"
    "PARENT,1994-05-31,SUB,SUB,corporate_bond,100,EUR,\n"
    "HOUSE,1998-03-31,H,H,real_estate,80,EUR,\n"
    "STAYS,2002-05-31,S,S,equity,100,EUR,\nCLOSES,2002-05-29,S,S,equity,100,EUR,\n"
    "MOVES,1986-05-31,M,M,equity,100,EUR,\n"
    "PRICED,2006-03-31,P,P,equity,100,EUR,10\n",
    "rare_data": "issuer_id,as_of_date,currency,evic,asset_value,scope_1_tco2e\nS,1990-12-31,EUR,1e9,,500\n"
    "MOTHER,1993-12-31,EUR,1e9,,500\nH,1998-11-30,EUR,,100,2\nP,2006-06-30,EUR,1e9,,500\n",
    "rare_prices": "security_id,as_of_date,price,currency\nP,2006-06-30,12,USD\n",
    "rare_rates": "date,currency,per_eur\n2006-06-30,USD,1.2\n",
}
RARE_CHANGES = {
    "splits": "security_id,as_of_date,new_shares_per_old\nS,1990-06-01,2\n",
    "parents": "issuer_id,as_of_date,parent_issuer_id\nSUB,1994-01-31,MOTHER\n",
    "house": "portfolio_id,as_of_date,security_id,asset_class,market_value,currency\n"
    "HOUSE,1998-11-30,H,real_estate,100,EUR\n",
    "domicile": "issuer_id,as_of_date,country\nM,2009-12-31,PRT\n",
    "closed": "portfolio_id,kind,closed_on\nCLOSES,fund,2002-05-30\n",
    "rare_rates": "date,currency,per_eur\n2006-06-30,USD,1.5\n",
}


def lines(portfolio, day, **values):
    return "".join(f"{portfolio},{day},{name.replace('_', '-')},{value},EUR,\n" for name, value in values.items())


@pytest.fixture(scope="module")
def changed(tmp_path_factory, build, sfdr):
    """A history, then one change of each kind. They lie years apart, so that none hides what another misses."""
    folder = shutil.copytree(INPUTS, tmp_path_factory.mktemp("history") / "inputs")
    for year in YEARS:
        held = lines("GROWTH", f"{year}-05-31", EQ_001=1000 + year, UNITS_OUTSIDE=500)
        outside = lines("OUTSIDE", f"{year}-04-30", EQ_002=year, EQ_003=9)
        (folder / f"holdings_{year}.csv").write_text(HEADER + held + outside)
    (folder / "old_data.csv").write_text(
        "issuer_id,as_of_date,currency,evic,scope_1_tco2e,scope_2_tco2e\n"
        + "".join(
            f"CO00{n},{year}-12-31,EUR,1e9,{n * year},7\n" for n in (1, 2, 3) for year in (2015, 2016, 2018, 2021)
        )
    )
    for name, text in RARE_INPUTS.items():
        (folder / f"{name}.csv").write_text(text)
    warehouse = build(folder)
    for name, text in RARE_CHANGES.items():
        (folder / f"{name}.csv").write_text(text)

    # A fund that is looked through is restated, a month is added, and data arrives for a past year.
    (folder / "holdings_2016.csv").write_text(
        HEADER
        + lines("GROWTH", "2016-05-31", EQ_001=3016, UNITS_OUTSIDE=500)
        + lines("OUTSIDE", "2016-04-30", EQ_003=9)
    )
    # Its holder alone is restated, and still reads the fund's lines of a month before.
    (folder / "holdings_2022.csv").unlink()
    (folder / "restated.csv").write_text(HEADER + lines("GROWTH", "2022-05-31", EQ_001=7, UNITS_OUTSIDE=900))
    (folder / "holdings_2025.csv").write_text(HEADER + lines("GROWTH", "2025-01-31", EQ_003=1e6, NEW_SHARE=5))
    (folder / "new_data.csv").write_text("issuer_id,as_of_date,scope_1_tco2e\nCO003,2025-03-31,5\nCO006,2025-03-31,5\n")
    (folder / "late_data.csv").write_text("issuer_id,as_of_date,non_recycled_waste_t\nCO003,2025-02-28,55\n")
    with duckdb.connect(warehouse, read_only=True) as connection:
        [(load_id,)] = connection.execute("select load_id from raw.loads where source_file like '%2019%'").fetchall()
    (folder / "holdings_2019.csv").unlink()
    sfdr("unload", load_id, "--warehouse", warehouse)
    return build(folder, "--set", "esg_best_quartile=1", warehouse=warehouse)


def test_the_marts_equal_those_of_a_full_build(changed, sfdr, tmp_path):
    full = shutil.copy(changed, tmp_path / "full.duckdb")
    sfdr("build", "--full-refresh", "--set", "esg_best_quartile=1", "--warehouse", full)
    assert unequal_marts(changed, full) == []


def test_a_random_story_ends_with_the_marts_of_a_full_build(changed, sfdr, dbt, tmp_path):
    """For a longer one, with a comparison after every build: REBUILD_STEPS=50 REBUILD_SEED=2 pytest -k random_story"""
    random, steps = Random(int(os.environ.get("REBUILD_SEED", "1"))), int(os.environ.get("REBUILD_STEPS", "0"))
    story = Story(random, Path(shutil.copy(changed, tmp_path / "warehouse.duckdb")), sfdr, dbt)
    changes = [story.load_rule, story.load_data, story.change_setting, story.unload]
    if steps:
        events = [*changes * 4, story.change_setting, story.load_rule, story.kill_a_build, story.run_plain_dbt]
        chapters = [random.choices(events, k=random.randint(1, 2)) for _ in range(steps)]
    else:  # The events that recompute the most come first, where they cannot mend what a later build misses.
        chapters = [[story.run_plain_dbt], [story.load_data, story.load_rule], [story.change_setting, story.unload]]
        chapters += [[story.load_rule, story.kill_a_build]]
    for chapter in chapters:
        for event in chapter:
            event()
        output = sfdr(*story.arguments()).stdout
        assert "since the last build" in output
        if steps or chapter is chapters[-1]:
            full = shutil.copy(story.warehouse, tmp_path / "full.duckdb")
            sfdr(*story.arguments(full), "--full-refresh")
            assert unequal_marts(story.warehouse, full) == [], story.told
