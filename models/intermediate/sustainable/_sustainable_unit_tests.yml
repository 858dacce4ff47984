unit_tests:
  - name: quartiles_rank_the_whole_sector_and_ties_share_the_better
    description: >
      1 + floor(4 x lower scores / 4) gives 1, 2, 2 and 4, which the vendor's 3 replaces. Without a score or a sector there
      is no quartile. A score that fell from 12 is a positive trend; one that is a year old has none.
    model: int_investees_ranked
    given:
      - input: ref('int_snapshots')
        rows: [{basis: snapshot, data_key: 1}]
      - input: ref('int_investees_needed')
        format: csv
        rows: |
          data_key,data_date,investee_key,investee_class
          1,2024-12-31,1,company
          1,2024-12-31,2,company
          1,2024-12-31,3,company
          1,2024-12-31,4,company
          1,2024-12-31,5,company
          1,2024-12-31,6,company
      - input: ref('int_values_chosen')
        format: csv
        rows: |
          data_key,data_date,investee_key,field,number_value,text_value,fact_date
          1,2024-12-31,1,sector,,Banks,2024-12-31
          1,2024-12-31,1,esg_risk_score,10,,2024-12-31
          1,2024-12-31,1,esg_risk_score_year_before,12,,2024-12-31
          1,2024-12-31,2,sector,,Banks,2024-12-31
          1,2024-12-31,2,esg_risk_score,20,,2023-12-31
          1,2024-12-31,2,esg_risk_score_year_before,20,,2024-12-31
          1,2024-12-31,3,sector,,Banks,2024-12-31
          1,2024-12-31,3,esg_risk_score,20,,2024-12-31
          1,2024-12-31,4,sector,,Banks,2024-12-31
          1,2024-12-31,4,esg_risk_score,25,,2024-12-31
          1,2024-12-31,4,esg_quartile,3,,2024-12-31
          1,2024-12-31,5,sector,,Banks,2024-12-31
          1,2024-12-31,6,esg_risk_score,5,,2024-12-31
    expect:
      format: csv
      rows: |
        investee_key,quartile,trend
        1,1,positive
        2,2,
        3,2,
        4,3,
        5,,
        6,,

  - name: steps_1_and_2_test_quartile_risks_and_controversies
    description: >
      Quartile 3 passes only with a positive trend, and a score of 30 is high. A controversy of level 4 fails only with a
      negative outlook. Themes of 0.75 and 0.5 are capped at 1.
    model: int_investees_screened
    given:
      - input: ref('stg_firm__policies')
        rows:
          - policy_id: ENTITY
            esg_best_quartile: 2
            esg_improving_quartile: 3
            esg_high_risk_score: 30
            failing_risk_level: high
            failing_controversy_level: 5
            failing_controversy_level_if_negative: 4
      - input: ref('int_investees_ranked')
        format: csv
        rows: |
          data_key,investee_key,profile_key,is_company,quartile,trend,risk_score,governance_risk,controversy_level,controversy_outlook
          1,1,1,true,2,negative,29,medium,4,neutral
          1,2,2,true,3,positive,30,high,4,negative
          1,3,3,true,3,neutral,20,,5,positive
      - input: ref('int_investees_named')
        rows: [{investee_key: 1, investee_id: A}, {investee_key: 2, investee_id: B}, {investee_key: 3, investee_id: C}]
      - input: ref('int_values_chosen')
        rows:
          - {data_key: 1, investee_key: 1, field: climate, number_value: 0.75}
          - {data_key: 1, investee_key: 1, field: resources, number_value: 0.5}
      - input: ref('stg_firm__revenue_themes')
        rows: [{field: climate, objective: environmental}, {field: resources, objective: environmental}]
      - input: ref('int_investees_governed')
        format: sql
        rows: |
          select 'ENTITY' as policy_id, 1 as profile_key, 1 as data_key, 1 as investee_key
          union all select 'ENTITY', 2, 1, 2
          union all select 'ENTITY', 3, 1, 3
      - {input: ref('int_limits_tested'), rows: []}
      - {input: ref('stg_firm__pai_limits'), rows: []}
      - {input: ref('fields'), rows: []}
      - {input: ref('pai_metrics'), rows: []}
    expect:
      format: csv
      rows: |
        investee_id,passes_quartile_test,has_high_esg_risk,has_known_risk,failing_risks,has_failing_controversy,environmental_revenue_share
        A,true,false,true,,false,1
        B,true,true,true,governance risk is high,true,
        C,false,false,false,,true,

  - name: a_limit_on_the_footprint_is_per_million_of_evic
    description: 1,200 t on an EVIC of 2m is 600, above 500. 1,000 t is at the limit. Without a datum the answer is unknown.
    model: int_limits_tested
    given:
      - input: ref('stg_firm__pai_limits')
        rows: [{metric_id: T1.2, test: above, threshold: 500}]
      - input: ref('int_metrics_by_method')
        rows: [{metric_id: T1.2, method: esa, formula_id: 1, per_million: 1000000}]
      - input: ref('int_investees_enriched')
        rows:
          - {profile_key: 1, data_date: 2024-12-31, investee_class: company, evic_eur: 2000000}
          - {profile_key: 2, data_date: 2024-12-31, investee_class: company, evic_eur: 2000000}
          - {profile_key: 3, data_date: 2024-12-31, investee_class: company, evic_eur: 2000000}
      - input: ref('int_metric_inputs')
        rows:
          - {profile_key: 1, data_date: 2024-12-31, formula_id: 1, amount: 1200}
          - {profile_key: 2, data_date: 2024-12-31, formula_id: 1, amount: 1000}
    expect:
      rows:
        - {profile_key: 1, is_crossed: true}
        - {profile_key: 2, is_crossed: false}
        - {profile_key: 3, is_crossed: null}

  - name: step_3_counts_revenue_shares_or_the_whole_position
    description: >
      Below 25% a share counts as it is. An SBTi target lifts an environmental eighth to the whole. With 0.75 and 0.25 both
      hold, and the position splits 3 to 1. A label decides whatever the revenue.
    model: int_securities_screened
    given:
      - &thresholds
        input: ref('stg_firm__policies')
        format: csv
        rows: |
          policy_id,environmental_revenue_threshold,social_revenue_threshold,sustainability_bond_environmental_share
          ENTITY,0.25,0.25,0.5
      - input: ref('int_investees_screened')
        format: csv
        rows: |
          policy_id,investee_id,investee_class,passes_quartile_test,has_high_esg_risk,has_known_risk,has_failing_controversy,environmental_revenue_share,social_revenue_share,has_sbti_1_5_target
          ENTITY,PART,company,true,false,true,false,0.125,0.0625,false
          ENTITY,SBTI,company,true,false,true,false,0.125,0.0625,true
          ENTITY,BOTH,company,true,false,true,false,0.75,0.25,false
    expect:
      format: csv
      rows: |
        investee_id,label,environmental_fraction,social_fraction
        PART,none,0.125,0.0625
        SBTI,none,1,0
        BOTH,none,0.75,0.25
        PART,green,1,0
        SBTI,green,1,0
        BOTH,green,1,0
        PART,social,0,1
        SBTI,social,0,1
        BOTH,social,0,1
        PART,sustainability,0.5,0.5
        SBTI,sustainability,0.5,0.5
        BOTH,sustainability,0.5,0.5

  - name: a_label_passes_step_1_but_never_step_2
    description: A laggard's labelled bonds count. Those of a company in a controversy, or of a state, only promote.
    model: int_securities_screened
    given:
      - *thresholds
      - input: ref('int_investees_screened')
        format: csv
        rows: |
          policy_id,investee_id,investee_class,passes_quartile_test,has_high_esg_risk,has_known_risk,has_failing_controversy
          ENTITY,LAGGARD,company,false,false,true,false
          ENTITY,HARMFUL,company,true,false,true,true
          ENTITY,STATE,sovereign,true,false,false,false
    expect:
      format: csv
      rows: |
        investee_id,label,promotes_characteristics,is_counted
        LAGGARD,none,false,false
        LAGGARD,green,true,true
        LAGGARD,social,true,true
        LAGGARD,sustainability,true,true
        HARMFUL,none,true,false
        HARMFUL,green,true,false
        HARMFUL,social,true,false
        HARMFUL,sustainability,true,false
        STATE,none,true,false
        STATE,green,true,false
        STATE,social,true,false
        STATE,sustainability,true,false
