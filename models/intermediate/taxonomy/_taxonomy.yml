models:
  - name: int_alignment_reported
    description: One row per investee, source, date and KPI, with the aligned share, its parts and what contradicts it.
  - name: int_investees_aligned
    description: >
      One row per date, KPI and held investee that has Taxonomy data. A held fund has one for each graph, with or
      without data.
  - name: int_taxonomy_summed
    description: >
      The Taxonomy graphs. One row per judged snapshot, KPI and graph.
