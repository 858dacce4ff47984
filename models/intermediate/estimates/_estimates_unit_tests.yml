unit_tests:
  - name: estimated_scopes_complete_the_sums
    model: int_estimates_completed
    given:
      - input: ref('int_gaps_estimated')
        rows:
          - {profile_key: 1, field: best_scope_2_tco2e, number_value: 2000, intensity: 10}
      - {input: ref('int_quantities_implied'), rows: []}
      - input: ref('int_investees_enriched')
        rows:
          - {profile_key: 1, data_key: 1, investee_key: 1, revenue_m: 200, evic_eur: 1000000000}
      - input: ref('int_values')
        rows:
          - {data_key: 1, investee_key: 1, field: scope_1_tco2e, number_value: 50000}
    expect:
      rows:
        - {field: best_scope_2_tco2e, number_value: 2000, intensity: 10, is_partial: false}
        - {field: best_scope_12_tco2e, number_value: 52000, intensity: 260, is_partial: false}
        - {field: best_scope_123_tco2e, number_value: 52000, intensity: 260, is_partial: true}

  - name: a_gap_is_scaled_by_revenue_or_else_by_evic
    model: int_gaps_estimated
    given:
      - input: ref('stg_firm__settings')
        rows:
          - {estimate_gaps: true}
      - input: ref('int_investees_enriched')
        format: csv
        rows: |
          profile_key,data_key,investee_key,is_held,investee_class,revenue_m,evic_eur
          1,1,1,true,company,200,1000000000
          2,1,2,true,company,,1000000000
          3,1,3,true,company,200,
          4,1,4,true,company,200,1000000000
      - input: ref('int_quantities_implied')
        rows:
          - {profile_key: 4, field: best_scope_12_tco2e, route: stated}
      - input: ref('int_peers_pooled')
        format: csv
        rows: |
          data_key,investee_key,field,base,per_million
          1,1,scope_1_tco2e,revenue,100
          1,1,scope_1_tco2e,evic,50
          1,2,scope_1_tco2e,revenue,100
          1,2,scope_1_tco2e,evic,50
          1,3,scope_1_tco2e,revenue,100
          1,3,scope_1_tco2e,evic,50
          1,4,scope_1_tco2e,revenue,100
    expect:
      rows:
        - {profile_key: 1, number_value: 20000, is_per_million_held: false, pcaf_score: 4}
        - {profile_key: 2, number_value: 50000, is_per_million_held: false, pcaf_score: 5}
        - {profile_key: 3, number_value: 50, is_per_million_held: true, pcaf_score: 5}

  - name: peers_are_pooled_without_the_company_itself
    model: int_peers_pooled
    given:
      - input: ref('int_peers_grouped')
        format: csv
        rows: |
          data_key,peers_key,data_date,investee_key,revenue_eur,group_key
          1,2,2024-12-31,1,100000000,7
          1,2,2024-12-31,2,100000000,7
          1,2,2024-12-31,3,100000000,7
          1,2,2024-12-31,4,100000000,7
          1,2,2024-12-31,5,600000000,7
          1,2,2024-12-31,6,200000000,7
      - input: ref('int_values')
        format: csv
        rows: |
          data_key,data_date,investee_key,field,number_value,is_partial,quality
          2,2024-12-31,1,waste_t,1000,false,reported
          2,2024-12-31,2,waste_t,1000,false,reported
          2,2024-12-31,3,waste_t,1000,false,reported
          2,2024-12-31,4,waste_t,1000,false,reported
          2,2024-12-31,5,waste_t,96000,false,reported
          2,2024-12-31,6,waste_t,5,false,estimated
      - input: ref('stg_firm__settings')
        rows: [{estimate_method: interquartile}]
      - input: ref('int_snapshots')
        rows: [{basis: snapshot, data_date: 2024-12-31}]
      - {input: ref('int_investees_needed'), rows: []}
      - input: ref('fields')
        rows:
          - {field: energy_intensity, maximum: 100000}
    expect:
      # 100,000 t over EUR 1,000m. The middle three have 10 t. Each of the five has only four others.
      rows:
        - {investee_key: 6, base: revenue, peer_count: 5, pooled: 100, per_million: 10}
