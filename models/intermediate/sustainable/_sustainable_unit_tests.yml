unit_tests:
  - name: quartiles_rank_the_whole_sector_and_ties_share_the_better
    description: >
      1 + floor(4 x lower scores / 4) gives 1, 2, 2 and 4, which the vendor's 3 replaces. Without a score or a sector there
      is no quartile. A score that fell from 12 is a positive trend.
    model: int_investees_ranked
    given:
      - input: ref('int_investees_enriched')
        format: csv
        rows: |
          is_judged,investee_class,investee_key,sector,esg_risk_score,esg_risk_score_year_before,esg_quartile
          true,company,1,Banks,10,12,
          true,company,2,Banks,20,,
          true,company,3,Banks,20,,
          true,company,4,Banks,25,,3
          true,company,5,Banks,,,
          true,company,6,,5,,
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
          investee_id,data_key,investee_key,profile_key,is_company,quartile,trend,risk_score,governance_risk,controversy_level,controversy_outlook
          A,1,1,1,true,2,negative,29,medium,4,neutral
          B,1,2,2,true,3,positive,30,high,4,negative
          C,1,3,3,true,3,neutral,20,,5,positive
      - input: ref('int_values_chosen')
        rows:
          - {data_key: 1, investee_key: 1, field: climate, number_value: 0.75}
          - {data_key: 1, investee_key: 1, field: resources, number_value: 0.5}
      - input: ref('stg_firm__revenue_themes')
        rows: [{field: climate, objective: environmental}, {field: resources, objective: environmental}]
      - input: ref('int_investees_governed')
        format: sql
        rows: |
          select
              'ENTITY' as policy_id, 'ENTITY' as thresholds_id, 'none' as label, 1 as data_key, n as profile_key,
              n as investee_key
          from (values (1), (2), (3)) as numbers (n)
      - {input: ref('int_limits_tested'), rows: []}
      - {input: ref('int_investees_aligned'), rows: []}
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

  - name: a_limit_is_crossed_only_beyond_it
    description: A footprint of 600 is above 500, and 500 is at the limit. Without a datum the answer is unknown.
    model: int_limits_tested
    given:
      - input: ref('stg_firm__pai_limits')
        rows: [{metric_id: T1.2, test: above, threshold: 500}]
      - input: ref('int_metrics_by_method')
        rows: [{metric_id: T1.2, method: esa, formula_id: 1}]
      - input: ref('int_investees_enriched')
        rows:
          - {profile_key: 1, data_date: 2024-12-31, investee_class: company}
          - {profile_key: 2, data_date: 2024-12-31, investee_class: company}
          - {profile_key: 3, data_date: 2024-12-31, investee_class: company}
      - input: ref('int_metric_inputs')
        rows:
          - {profile_key: 1, formula_id: 1, amount: 600}
          - {profile_key: 2, formula_id: 1, amount: 500}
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
      - &labels
        input: ref('int_investees_governed')
        format: sql
        rows: |
          select 'ENTITY' as policy_id, 'ENTITY' as thresholds_id, profile_key, label
          from (values (1), (2), (3)) as investees (profile_key)
          cross join (values ('none'), ('green'), ('social'), ('sustainability')) as labels (label)
      - &no_rules {input: ref('int_securities_ruled'), rows: []}
      - input: ref('int_investees_screened')
        format: csv
        rows: |
          policy_id,profile_key,investee_id,investee_class,passes_quartile_test,has_high_esg_risk,has_known_risk,has_failing_controversy,environmental_revenue_share,social_revenue_share,has_sbti_1_5_target
          ENTITY,1,PART,company,true,false,true,false,0.125,0.0625,false
          ENTITY,2,SBTI,company,true,false,true,false,0.125,0.0625,true
          ENTITY,3,BOTH,company,true,false,true,false,0.75,0.25,false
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
      - *labels
      - *no_rules
      - input: ref('int_investees_screened')
        format: csv
        rows: |
          policy_id,profile_key,investee_id,investee_class,passes_quartile_test,has_high_esg_risk,has_known_risk,has_failing_controversy
          ENTITY,1,LAGGARD,company,false,false,true,false
          ENTITY,2,HARMFUL,company,true,false,true,true
          ENTITY,3,STATE,sovereign,true,false,false,false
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
