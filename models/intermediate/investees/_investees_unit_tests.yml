unit_tests:
  - name: buildings_follow_formula_5
    model: int_investees_enriched
    given:
      - &four_investees
        input: ref('int_investees_needed')
        rows:
          - {data_key: 1, investee_key: 1}
          - {data_key: 1, investee_key: 2}
          - {data_key: 1, investee_key: 3}
          - {data_key: 1, investee_key: 4}
      - input: ref('int_values')
        rows:
          - {data_key: 1, investee_key: 1, field: year_built, number_value: 2020}
          - {data_key: 1, investee_key: 1, field: epc_rating, text_value: C}
          - {data_key: 1, investee_key: 2, field: year_built, number_value: 2021}
          - {data_key: 1, investee_key: 2, field: epc_rating, text_value: C}
          - {data_key: 1, investee_key: 2, field: meets_nzeb, number_value: 1}
          - {data_key: 1, investee_key: 3, field: is_subject_to_energy_rules, number_value: 0}
          - {data_key: 1, investee_key: 4, field: epc_rating, text_value: G}
      - {input: ref('int_values_chosen'), rows: []}
      - {input: ref('int_investees_named'), rows: []}
    expect:
      rows:
        - {investee_key: 1, is_inefficient: 1, efficiency_field: epc_rating}
        - {investee_key: 2, is_inefficient: 0, efficiency_field: meets_nzeb}
        - {investee_key: 3, is_inefficient: 0, efficiency_field: is_subject_to_energy_rules}
        - {investee_key: 4, is_inefficient: null, efficiency_field: null}

  - name: parts_beat_a_ready_ratio_and_an_old_score_is_not_its_own_past
    description: >
      80 t on a revenue of 2m is 40, whatever the ready 99 says; investee 2 has only a ready 10. Investee 3 had a score of
      12 a year before. The only score of 4 is a year old.
    model: int_investees_enriched
    given:
      - *four_investees
      - input: ref('int_values')
        format: csv
        rows: |
          data_key,investee_key,field,number_value,fact_date
          1,1,waste_t,80,
          1,1,revenue,2000000,
          1,1,waste_intensity,99,
          1,2,waste_intensity,10,
          1,3,esg_risk_score,10,2024-12-31
          1,3,esg_risk_score_year_before,12,2024-12-31
          1,4,esg_risk_score,20,2023-12-31
          1,4,esg_risk_score_year_before,20,2024-12-31
      - {input: ref('int_values_chosen'), rows: []}
      - {input: ref('int_investees_named'), rows: []}
    expect:
      rows:
        - {investee_key: 1, waste_intensity: 40, esg_risk_score_year_before: null}
        - {investee_key: 2, waste_intensity: 10, esg_risk_score_year_before: null}
        - {investee_key: 3, waste_intensity: null, esg_risk_score_year_before: 12}
        - {investee_key: 4, waste_intensity: null, esg_risk_score_year_before: null}
