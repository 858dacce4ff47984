unit_tests:
  - name: the_bundled_rates_serve_only_a_currency_without_others
    model: stg_rates__per_eur
    given:
      - input: source('raw', 'loads')
        rows:
          - {load_id: 1, status: active}
          - {load_id: 2, status: unloaded}
      - input: source('raw', 'fx_rates')
        rows:
          - {load_id: 1, source: ecb, currency: USD, rate_date: 2024-03-28, per_eur: 1.2}
          - {load_id: 1, source: plain, currency: USD, rate_date: 2024-03-28, per_eur: 1.25}
          - {load_id: 2, source: plain, currency: USD, rate_date: 2024-03-29, per_eur: 9}
          - {load_id: 1, source: ecb_bundled, currency: USD, rate_date: 2024-05-02, per_eur: 8}
          - {load_id: 1, source: ecb_bundled, currency: SEK, rate_date: 2024-05-02, per_eur: 11}
    expect:
      rows:
        - {currency: USD, per_eur: 1.2, is_own: false}
        - {currency: USD, per_eur: 1.25, is_own: true}
        - {currency: SEK, per_eur: 11, is_own: false}

  - name: an_own_rate_serves_until_it_expires_and_a_fixed_one_for_ever
    model: int_rates_in_force
    given:
      - input: ref('stg_rates__per_eur')
        rows:
          - {currency: USD, rate_date: 2024-03-01, per_eur: 1.1, is_own: false}
          - {currency: USD, rate_date: 2024-03-04, per_eur: 1.2, is_own: true}
          - {currency: USD, rate_date: 2024-03-08, per_eur: 1.3, is_own: false}
          - {currency: BGN, rate_date: 2025-12-31, per_eur: 1.9558, is_own: false}
          - {currency: BGN, rate_date: 2026-01-02, per_eur: 2, is_own: true}
      - input: ref('euro_fixed_rates')
        rows:
          - {currency: BGN, joined_on: 2026-01-01, per_eur: 1.95583}
      - input: ref('stg_firm__settings')
        rows:
          - {fx_max_age_days: 7}
    expect:
      rows:
        - {per_eur: 1.1, first_date: 2024-03-01, last_date: 2024-03-03}
        - {per_eur: 1.2, first_date: 2024-03-04, last_date: 2024-03-11}
        - {per_eur: 1.3, first_date: 2024-03-12, last_date: 2024-03-15}
        - {per_eur: 1.9558, first_date: 2025-12-31, last_date: 2025-12-31}
        - {per_eur: 1.95583, first_date: 2026-01-01, last_date: 9999-12-31}
        - {per_eur: 1, first_date: 0001-01-01, last_date: 9999-12-31}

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

  - name: buildings_follow_formula_5
    model: int_buildings_rated
    given:
      - input: ref('int_values_chosen')
        rows:
          - {data_key: 1, investee_key: 1, field: year_built, number_value: 2020}
          - {data_key: 1, investee_key: 1, field: epc_rating, text_value: C}
          - {data_key: 1, investee_key: 2, field: year_built, number_value: 2021}
          - {data_key: 1, investee_key: 2, field: epc_rating, text_value: C}
          - {data_key: 1, investee_key: 2, field: meets_nzeb, number_value: 1}
          - {data_key: 1, investee_key: 3, field: is_subject_to_energy_rules, number_value: 0}
          - {data_key: 1, investee_key: 4, field: epc_rating, text_value: G}
    expect:
      rows:
        - {investee_key: 1, is_inefficient: 1, is_exempt: false}
        - {investee_key: 2, is_inefficient: 0, is_exempt: false}
        - {investee_key: 3, is_inefficient: 0, is_exempt: true}

  - name: a_change_with_one_cause_goes_wholly_to_it
    model: int_carbon_changes_split
    given:
      - input: ref('int_snapshots_compared')
        rows:
          - {portfolio_id: P, as_of_date: 2024-12-31, comparison: previous, start_key: 1, end_key: 2, is_notional: false}
      - input: ref('int_holdings_switched')
        rows: []
      - input: ref('int_carbon_financed')
        format: csv
        rows: |
          snapshot_key,investee_key,amount_eur,base_eur,emissions_tco2e,financed_tco2e,own_coverage,asset_group
          2,1,10,100,50,5,1,corporate
          1,2,10,100,70,7,1,corporate
          1,3,10,100,,,1,corporate
          2,3,10,100,30,3,1,corporate
          1,4,10,100,0,0,1,corporate
          2,4,20,100,40,8,1,corporate
          1,5,10,100,20,2,0.5,fund
          2,5,10,100,40,4,1,fund
    expect:
      format: csv
      rows: |
        investee_key,new_holdings,exits,data_coverage,issuer_emissions,position_size,evic_or_gdp
        1,5,0,0,0,0,0
        2,0,-7,0,0,0,0
        3,0,0,3,0,0,0
        4,0,0,0,8,0,0
        5,0,0,2,0,0,0
