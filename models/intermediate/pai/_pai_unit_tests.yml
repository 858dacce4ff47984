unit_tests:
  - name: the_footprint_is_per_million_of_evic
    description: 1,200 t on an EVIC of 2m is 600 t per EUR m, and 0.0006 t for each euro. Without an EVIC it is unknown.
    model: int_investees_measured
    given:
      - input: ref('int_investees_enriched')
        rows:
          - {profile_key: 1, scope_123_tco2e: 1200, evic_eur: 2000000, renewable_consumption_share: 0.25}
          - {profile_key: 2, scope_123_tco2e: 1200}
    expect:
      rows:
        - {profile_key: 1, t1_2: 600, t1_1_total: 0.0006, t1_5_consumption: 0.75}
        - {profile_key: 2, t1_2: null, t1_1_total: null, t1_5_consumption: null}

  - name: each_method_divides_by_its_own_denominator
    description: A numerator of 400 is 4 over all 100, 8 over the 50 in scope and 10 over the 40 covered.
    model: int_pai_figured
    given:
      - &snapshot
        input: ref('int_snapshots')
        rows: [{snapshot_key: 1, as_of_date: 2024-12-31}]
      - input: ref('int_pai_summed')
        format: csv
        rows: |
          snapshot_key,as_of_date,formula_id,numerator,all_eur,eligible_eur,in_scope_eur,covered_eur
          1,2024-12-31,1,400,100,80,50,40
      - input: ref('int_metrics_by_method')
        rows:
          - {formula_id: 1, method: datia, denominator: all}
          - {formula_id: 1, method: sp_global, denominator: in_scope}
          - {formula_id: 1, method: esa, denominator: covered}
    expect:
      rows:
        - {method: datia, value: 4, value_eligible: 5, coverage_of_eligible: 0.5}
        - {method: sp_global, value: 8, value_eligible: 5, coverage_of_eligible: 0.5}
        - {method: esa, value: 10, value_eligible: 5, coverage_of_eligible: 0.5}

  - name: uncovered_is_null_and_not_eligible_is_zero
    description: T1.18 leaves exempt buildings out of its denominator, so 15 / (80 - 20) is 0.25.
    model: int_pai_figured
    given:
      - *snapshot
      - input: ref('int_pai_summed')
        format: csv
        rows: |
          snapshot_key,as_of_date,formula_id,numerator,all_eur,eligible_eur,covered_eur,exempt_eur
          1,2024-12-31,1,0,100,80,0,0
          1,2024-12-31,2,0,100,0,0,0
          1,2024-12-31,3,15,100,80,80,20
      - input: ref('int_metrics_by_method')
        rows:
          - {formula_id: 1, metric_id: uncovered, denominator: all}
          - {formula_id: 2, metric_id: not_eligible, denominator: all}
          - {formula_id: 3, metric_id: T1.18, denominator: regulated}
    expect:
      rows:
        - {metric_id: uncovered, value: null}
        - {metric_id: not_eligible, value: 0}
        - {metric_id: T1.18, value: 0.25}

  - name: eligible_in_scope_and_covered_value_narrow_in_turn
    description: >
      All investments are 40 + 20 + 10 + 16 + 14 = 100. Companies are 70, and half of the fund's 16 is eligible: 78. In
      scope are 60 + 8, and the terms cover 40 + 4, of which 40 is reported. Section C alone has 40.
    model: int_pai_summed
    given:
      - input: ref('int_snapshots')
        rows: [{snapshot_key: 1, basis: snapshot}]
      - input: ref('int_metrics_by_method')
        rows:
          - {formula_id: 1, is_formula_row: true, investee_class: company, denominator: all}
          - {formula_id: 2, is_formula_row: true, investee_class: company, denominator: covered, nace_sections: C}
      - input: ref('int_positions_summed')
        format: csv
        rows: |
          snapshot_key,investee_class,nace_section,is_in_scope,net_value_eur
          1,company,C,true,40
          1,company,K,true,20
          1,company,,false,10
          1,fund,,true,16
          1,cash,,false,14
      - input: ref('int_pai_terms')
        rows:
          - {snapshot_key: 1, formula_id: 1, numerator: 300, covered_eur: 40, quality_flags: 1}
          - {snapshot_key: 1, formula_id: 1, numerator: 50, covered_eur: 4, quality_flags: 0}
      - input: ref('int_positions_netted')
        rows: [{snapshot_key: 1, profile_key: 1, investee_class: fund, net_value_eur: 16}]
      - input: ref('int_fund_inputs')
        rows: [{profile_key: 1, formula_id: 1, eligible_share: 0.5, in_scope_share: 0.5}]
      - {input: ref('int_metric_inputs'), rows: []}
      - {input: ref('int_countries_added'), rows: []}
    expect:
      format: csv
      rows: |
        formula_id,numerator,all_eur,eligible_eur,in_scope_eur,covered_eur,reported_eur
        1,350,100,78,68,44,40
        2,0,100,40,40,0,0

  - name: a_term_is_owned_or_weighted_by_value
    description: >
      Owning 40 at 2.5 t for each euro is 100 t. A value of 40 at an intensity of 5 is 200. Without a stake the owned metric
      is uncovered, and the weighted one is still 10 x 3.
    model: int_pai_terms
    given:
      - input: ref('int_positions_netted')
        rows:
          - {basis: snapshot, profile_key: 1, investee_class: company, net_value_eur: 40, ownership: 0.125, owned_eur: 40}
          - {basis: snapshot, profile_key: 2, investee_class: company, net_value_eur: 10}
      - input: ref('int_metric_inputs_listed')
        rows:
          - {profile_key: 1, is_owned: true, inputs: "[{formula_id: 1, amount: 2.5}]"}
          - {profile_key: 1, is_owned: false, inputs: "[{formula_id: 2, amount: 5}]"}
          - {profile_key: 2, is_owned: true, inputs: "[{formula_id: 1, amount: 2.5}]"}
          - {profile_key: 2, is_owned: false, inputs: "[{formula_id: 2, amount: 3}]"}
      - {input: ref('int_investees_named'), rows: []}
      - {input: ref('int_metric_inputs'), rows: []}
      - {input: ref('int_metrics_by_method'), rows: []}
      - {input: ref('int_fund_inputs'), rows: []}
      - {input: ref('int_countries_added'), rows: []}
    expect:
      rows:
        - {profile_key: 1, formula_id: 1, numerator: 100, covered_eur: 40}
        - {profile_key: 1, formula_id: 2, numerator: 200, covered_eur: 40}
        - {profile_key: 2, formula_id: 1, numerator: null, covered_eur: null}
        - {profile_key: 2, formula_id: 2, numerator: 30, covered_eur: 10}

  - name: countries_green_bonds_and_funds_have_terms_of_their_own
    description: >
      A flagged country counts 1, whatever its value. Of a company's 40, 24 are known not to be EU Green Bonds and 8 to be.
      A fund of 80 adds 80 x 0.25, and covers half of itself.
    model: int_pai_terms
    given:
      - input: ref('int_positions_netted')
        rows:
          - {basis: snapshot, profile_key: 1, investee_class: sovereign, is_country: true, net_value_eur: 70}
          - {basis: snapshot, profile_key: 2, investee_class: company, net_value_eur: 40, not_eu_green_eur: 24, eu_green_eur: 8}
          - {basis: snapshot, profile_key: 3, investee_class: fund, net_value_eur: 80}
      - input: ref('int_metrics_by_method')
        rows:
          - {formula_id: 1, is_formula_row: true, investee_class: sovereign, weighting: count}
          - {formula_id: 2, is_formula_row: true, investee_class: company, kind: security_share}
      - input: ref('int_metric_inputs')
        rows: [{profile_key: 1, formula_id: 1, datum: 1}]
      - input: ref('int_fund_inputs')
        rows: [{profile_key: 3, formula_id: 3, numerator_per_eur: 0.25, coverage_share: 0.5}]
      - {input: ref('int_metric_inputs_listed'), rows: []}
      - {input: ref('int_investees_named'), rows: []}
      - {input: ref('int_countries_added'), rows: []}
    expect:
      rows:
        - {formula_id: 1, numerator: 1, covered_eur: 70}
        - {formula_id: 2, numerator: 24, covered_eur: 32}
        - {formula_id: 3, numerator: 20, covered_eur: 40}

  - name: the_year_is_the_mean_of_the_quarters_that_have_a_value
    description: >
      MEAN is (30 + 0 + 60) / 3, without its null quarter and without May, which ends no quarter. NEVER was eligible once
      and never covered, so its zero does not make a year.
    model: int_statement_computed
    given:
      - input: ref('int_pai_figured')
        format: csv
        rows: |
          metric_id,as_of_date,is_in_statement,is_chosen_method,eligible_share,coverage_share,value
          MEAN,2024-03-31,true,true,10,10,30
          MEAN,2024-05-31,false,true,10,10,900
          MEAN,2024-06-30,true,true,0,0,0
          MEAN,2024-09-30,true,true,10,0,
          MEAN,2024-12-31,true,true,500,500,60
          MEAN,2024-12-31,true,false,500,500,900
          NEVER,2024-09-30,true,true,0,0,0
          NEVER,2024-12-31,true,true,10,0,
    expect:
      rows:
        - {metric_id: MEAN, year: 2024, quarters: 4, value: 30}
        - {metric_id: NEVER, year: 2024, quarters: 2, value: null}
