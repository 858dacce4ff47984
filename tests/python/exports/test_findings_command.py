"""sfdr findings on the demo, and the breaches that a build calls new."""

import csv
import json
import shutil
from datetime import date

import pytest

from sfdr_warehouse import api
from sfdr_warehouse.errors import SfdrError
from sfdr_warehouse.exports.waivers import write_waivers
from sfdr_warehouse.marts.breaches import new_since


def test_it_lists_open_warnings_first_and_the_largest_first(sfdr, db, demo_warehouse):
    process = sfdr("findings", "--all", "--json", "--warehouse", demo_warehouse)
    things = json.loads(process.stdout)["findings"]
    [(checks,)] = db.execute("select count(*) from marts.data_checks").fetchall()
    assert sum(thing["check_count"] for thing in things) == checks > len(things)
    order = [(thing["is_waived"], thing["severity"] == "info", -(thing["value_eur"] or 0)) for thing in things]
    assert order == sorted(order)
    assert all(thing["remedy"] and thing["check_name"] in process.stderr for thing in things)


def test_the_waivers_load_only_once_they_have_reasons(db, demo_warehouse, tmp_path):
    out, warehouse = tmp_path / "waivers.csv", shutil.copy(demo_warehouse, tmp_path)
    assert write_waivers(db, out, "fund_name_breached", None) == 1
    with pytest.raises(SfdrError, match="exists"):
        write_waivers(db, out, None, None)
    with pytest.raises(SfdrError, match="reason"):
        api.load(out, warehouse=warehouse, dry_run=True)
    rows = list(csv.DictReader(out.read_text(encoding="utf-8-sig").splitlines()))
    assert {(row["portfolio_id"], row["subject"]) for row in rows} >= {("SUSTAINABLE", "exclusions")}
    assert all(row["valid_until"] for row in rows)
    with out.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(row | {"reason": "Made up"} for row in rows)
    [landed] = api.load(out, warehouse=warehouse, dry_run=True).loads.landed
    assert (landed.kind, landed.row_count) == ("waivers", len(rows))


def episode(subject, first, last):
    dates = {"first_date": date(2025, first, 28), "last_date": date(2025, last, 28), "is_open": last == 12}
    return {"portfolio_id": "F", "rule": "exclusions", "subject": subject, **dates}


def test_a_breach_is_new_unless_it_goes_on():
    goes_on, another, again, ended = episode("A", 9, 12), episode("B", 12, 12), episode("C", 12, 12), episode("C", 3, 3)
    after = [goes_on, another, again, ended]
    assert new_since([episode("A", 9, 11), ended], after) == [another, again]
    assert new_since(None, after) == [goes_on, another, again]
