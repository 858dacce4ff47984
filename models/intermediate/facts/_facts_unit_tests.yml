unit_tests:
  - name: a_later_load_restates_and_names_its_rival
    description: >
      Fact 1 comes in two batches, so the later serves and has a rival. Fact 2 comes twice in one, and neither serves.
      Fact 3 is restated by a later extract, which no order of loading changes.
    model: int_facts_delivered
    given:
      - input: ref('int_facts_candidates')
        format: csv
        rows: |
          fact_key,investee_key,type,extract_date,number_value,load_id,source_row
          1,1,number,2024-12-31,100,1,2
          1,1,number,2024-12-31,130,2,7
          2,2,number,2024-12-31,100,2,3
          2,2,number,2024-12-31,130,3,4
          3,3,number,2025-03-31,100,1,5
          3,3,number,2024-12-31,130,2,6
      - input: ref('stg_firm__loads')
        rows: [{load_id: 1, batch_id: 1}, {load_id: 2, batch_id: 2}, {load_id: 3, batch_id: 2}]
    expect:
      rows:
        - {investee_key: 1, number_value: 130, is_conflicting: false, rival_load_id: 1, rival_source_row: 2}
        - {investee_key: 2, number_value: 100, is_conflicting: true, rival_load_id: 3, rival_source_row: 4}
        - {investee_key: 3, number_value: 100, is_conflicting: false, rival_load_id: null, rival_source_row: null}
