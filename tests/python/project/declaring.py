"""A copy of the project with one more input, made up for the tests: a declaration and a staging model of one line."""

import shutil

from sfdr_warehouse.project import PROJECT_DIR

DECLARATION = """\
      - name: site_visits
        description: Visits to investees.
        config:
          meta:
            folder: rules
            key: [isin, visited_on]
            columns:
              isin: {type: isin, required: true}
              visited_on: {type: date, required: true, aliases: [day]}
              metric_id: {list: indicators}
              outcome: {words: [good, bad]}
              country: {type: country}
              is_announced: {type: flag}
              days: {type: integer, range: [1, 30]}
            rules:
              - column: metric_id
                when: outcome = 'bad' and metric_id not in {company_metrics}
                cause: A visit can't fault {}
                remedy: Name a company's metric.

"""


def project_with_site_visits(folder):
    for part in ("macros", "models", "seeds", "tests"):
        shutil.copytree(PROJECT_DIR / part, folder / part, ignore=shutil.ignore_patterns("python"))
    shutil.copy(PROJECT_DIR / "dbt_project.yml", folder)
    sources, last = folder / "models/staging/_sources.yml", "      - name: loads\n"
    sources.write_text(sources.read_text(encoding="utf-8").replace(last, DECLARATION + last), encoding="utf-8")
    (folder / "models/staging/firm/stg_firm__site_visits.sql").write_text("{{ newest('site_visits') }}\n")
    return folder
