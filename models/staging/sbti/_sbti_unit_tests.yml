unit_tests:
  - name: only_a_validated_near_term_target_at_1_5_counts
    model: stg_sbti__targets
    given:
      - input: source('raw', 'loads')
        rows:
          - {load_id: 1, status: active}
      - input: source('raw', 'sbti')
        rows:
          - {load_id: 1, name: validated, term: near_term, status: validated, classification: 1.5°C}
          - {load_id: 1, name: weaker, term: near_term, status: validated, classification: Well-below 2°C}
          - {load_id: 1, name: committed, term: near_term, status: committed, classification: 1.5°C}
          - {load_id: 1, name: distant, term: long_term, status: validated, classification: 1.5°C}
    expect:
      rows:
        - {name: validated, is_validated_1_5: true}
        - {name: weaker, is_validated_1_5: false}
        - {name: committed, is_validated_1_5: false}
        - {name: distant, is_validated_1_5: false}
