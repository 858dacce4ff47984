models:
  - name: stg_gleif__isins
    description: The LEI of each ISIN's issuer. It has millions of rows, so join it to few. One row per load and ISIN.
  - name: stg_gleif__parents
    description: >
      The direct and ultimate accounting parents of legal entities, with the days between which each held. One row per
      load, entity and relationship.
