"""A rule or an own indicator that cannot be applied is refused, with its remedy."""

import shutil

import duckdb
import pytest

from sfdr_warehouse import api, settings
from sfdr_warehouse.errors import SfdrError

RULES = {
    "promotes,esg_risk_scor,below,30,,": "esg_risk_scor is no field or metric. Did you mean esg_risk_score?",
    "promotes,is_excluded,above,0,,": "above does not fit the flag is_excluded. Use is or is_not.",
    "promotes,sector,below,A,,": "below does not fit the text sector",
    "promotes,is_excluded,is,perhaps,,": "perhaps is no value of a flag",
    "promotes,governance_risk,one_of,low;lowish,,": "lowish is no value of governance_risk. Write one of negligible",
    "promotes,coal_revenue_share,below,5,,": "5 is not a share",
    "promotes,esg_risk_score,below,30%,,": "esg_risk_score is not a share",
    'promotes,revenue,above,"1,000",,': "1,000 is not a number",
    "promotes,esg_risk_score,below,,,": "It needs a value",
    "promotes,esg_risk_score,among_lowest,50,,": "50 is not a share of the peers",
    "promotes,esg_risk_score,below,30,,sovereign": "esg_risk_score is not about a sovereign",
    "promotes,esg_risk_score,below,30,tax_rate,": "Only an environmental or social rule has a counts_as",
    "social,esg_risk_score,below,30,revenue,": "revenue is not a share, so it cannot be counts_as",
    "social,esg_risk_score,below,30,tax_rat,": "Did you mean tax_rate?",
}
INDICATORS = {
    "esg_risk_scor,average": "Did you mean esg_risk_score?",
    "sector,average": "sector is no number or flag",
    "esg_risk_score,count": "A count needs a flag",
    "tax_rate,owned_total": "tax_rate is no amount that can be owned",
}


@pytest.fixture(scope="module")
def messages(demo_warehouse, dbt, tmp_path_factory):
    folder = tmp_path_factory.mktemp("faulty")
    warehouse = shutil.copy(demo_warehouse, folder / "warehouse.duckdb")
    with duckdb.connect(warehouse) as connection:
        for table, header, lines in [
            ("policy_rules", "rule,test,field,operator,value,counts_as,investee_class", RULES),
            ("own_indicators", "metric_id,field,kind", INDICATORS),
        ]:
            text = "\n".join([header, *(f"{table}_{number},{line}" for number, line in enumerate(lines))])
            (folder / "rows.csv").write_text(text + "\n")
            label = ", 'Made up' as label" if table == "own_indicators" else ""
            query = f"""
                insert into raw.{table} by name
                select *, (select max(load_id) from raw.{table}) as load_id, 'rows.csv' as source_file,
                    100 + row_number() over () as source_row {label}
                from read_csv(?, header = true, all_varchar = true, quote = '"')
            """
            connection.execute(query, [str(folder / "rows.csv")])
    results = dbt(warehouse, "build", "--select", "int_rules_read", "int_rule_errors")
    assert results["test.sfdr_warehouse.no_rule_errors"]["status"] == "fail"
    with duckdb.connect(warehouse, read_only=True) as connection:
        return dict(connection.execute("select subject, message from interface.rule_errors").fetchall())


def test_each_fault_is_named_with_its_remedy(messages):
    expected = {
        f"{table}_{number}": words
        for table, cases in [("policy_rules", RULES), ("own_indicators", INDICATORS)]
        for number, words in enumerate(cases.values())
    }
    assert messages.keys() == expected.keys()
    assert {name: messages[name] for name, words in expected.items() if words not in messages[name]} == {}


@pytest.mark.parametrize(
    ("files", "words"),
    [
        (["field,type\nsector,text"], "sector.* is a field already"),
        (["field,type\nour_rating,grade"], "A grade needs its grades"),
        (["test,rule,field,operator\npromotes,Low,evic,at_leest"], "Did you mean at_least"),
        (
            ["issuer_id,as_of_date,our_rating\nA,2024-12-31,D", "field,type,grades\nour_rating,grade,C;B;A"],
            "known word",
        ),
    ],
)
def test_a_file_is_refused_as_it_loads(tmp_path, files, words):
    paths = [tmp_path / f"{number}.csv" for number in range(len(files))]
    for path, text in zip(paths, files, strict=True):
        path.write_text(text + "\n")
    with pytest.raises(SfdrError, match=words):
        api.load(paths, warehouse=tmp_path / "warehouse.duckdb")


def test_a_misspelt_own_indicator_is_refused_with_the_nearest(tmp_path):
    (tmp_path / "a.csv").write_text("metric_id,label,field,kind\naverage_risk,Risk,esg_risk_score,average\n")
    (tmp_path / "b.csv").write_text("portfolio_id,sustainability_indicators\nP,T1.2;average_rsk\n")
    api.load([tmp_path / "a.csv", tmp_path / "b.csv"], warehouse=tmp_path / "warehouse.duckdb")
    refusal = pytest.raises(SfdrError, match=r"(?s)average_rsk.*Did you mean average_risk")
    with duckdb.connect(tmp_path / "warehouse.duckdb") as connection, refusal:
        settings.check_indicators(connection)
