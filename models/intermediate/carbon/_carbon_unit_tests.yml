unit_tests:
  - name: a_change_with_one_cause_goes_wholly_to_it
    model: int_carbon_changes_split
    given:
      - input: ref('int_snapshots_compared')
        rows:
          - {portfolio_id: P, as_of_date: 2024-12-31, comparison: previous, start_key: 1, end_key: 2, is_notional: false}
      - input: ref('int_investees_named')
        format: csv
        rows: |
          investee_key,investee_id
          1,A
          2,B
          3,C
          4,D
          5,E
      - {input: ref('int_positions_moved'), rows: []}
      - {input: ref('int_portfolios_moved'), rows: []}
      - input: ref('int_holdings_switched')
        rows: []
      - input: ref('int_carbon_financed')
        format: csv
        rows: |
          snapshot_key,investee_key,amount_eur,base_eur,emissions_tco2e,financed_tco2e,own_coverage,asset_group,portfolio_id,modelled_share
          2,1,10,100,50,5,1,corporate,P,0
          1,2,10,100,70,7,1,corporate,P,0
          1,3,10,100,,,1,corporate,P,0
          2,3,10,100,30,3,1,corporate,P,0
          1,4,10,100,0,0,1,corporate,P,0
          2,4,20,100,40,8,1,corporate,P,0
          1,5,10,100,20,2,0.5,fund,P,0
          2,5,10,100,40,4,1,fund,P,0
    expect:
      format: csv
      rows: |
        investee_key,new_holdings,exits,data_coverage,issuer_emissions,position_size,evic_or_gdp
        1,5,0,0,0,0,0
        2,0,-7,0,0,0,0
        3,0,0,3,0,0,0
        4,0,0,0,8,0,0
        5,0,0,2,0,0,0

  - name: each_group_finances_emissions_over_its_own_base
    description: >
      A company: 40 / 320 x 800 t. A country: EUR 80 is USD 100, of a GDP of 800 that emits 400 t. A fund: EUR 2m at 30 t
      per million, half covered. A building: a stake of half in 90 t. A company held beyond its EVIC is uncovered.
    model: int_carbon_financed
    given:
      - input: ref('int_positions_netted')
        rows:
          - {basis: snapshot, profile_key: 1, net_value_eur: 40}
          - {basis: snapshot, profile_key: 2, net_value_eur: 80}
          - {basis: snapshot, profile_key: 3, net_value_eur: 2000000}
          - {basis: snapshot, profile_key: 4, net_value_eur: 60, ownership: 0.5}
          - {basis: snapshot, profile_key: 5, net_value_eur: 640}
      - input: ref('int_investees_enriched')
        format: csv
        rows: |
          profile_key,data_date,is_held,investee_class,base_eur,scope_12_tco2e,gdp_ppp_usd,tco2e_per_ppp_usd
          1,2024-12-31,true,company,320,800,,
          2,2024-12-31,true,sovereign,,,800,0.5
          3,2024-12-31,true,fund,,,,
          4,2024-12-31,true,real_estate,100,90,,
          5,2024-12-31,true,company,320,800,,
      - input: ref('int_funds_figured')
        rows: [{profile_key: 3, metric_id: scope_12, figure: 30, coverage_share: 0.5}]
      - input: ref('int_rates_dated')
        rows: [{day: 2024-12-31, currency: USD, per_eur: 1.25}]
      - input: ref('stg_firm__settings')
        rows: [{bond_valuation: market_value}]
      - {input: ref('int_estimates_completed'), rows: []}
      - {input: ref('int_facts'), rows: []}
      - {input: ref('int_values_derived'), rows: []}
      - {input: ref('int_scopes_described'), rows: []}
      - {input: ref('int_series_ranked'), rows: []}
    expect:
      rows:
        - {asset_group: corporate, financed_tco2e: 100, covered_eur: 40}
        - {asset_group: sovereign, financed_tco2e: 50, covered_eur: 80}
        - {asset_group: fund, financed_tco2e: 60, covered_eur: 1000000}
        - {asset_group: real_estate, financed_tco2e: 45, covered_eur: 60}
        - {asset_group: corporate, financed_tco2e: null, covered_eur: 0}

  - name: the_total_adds_the_groups_and_unknown_stays_null
    description: >
      Companies finance 30 + 10 t on 60 of their 80, and the country 5 t. The opaque fund adds value alone. The scores
      weigh 40 x 2 + 20 x 5.
    model: int_carbon_summed
    given:
      - input: ref('int_positions_netted')
        format: csv
        rows: |
          snapshot_key,basis,investee_class,net_value_eur
          1,snapshot,other,7
      - input: ref('int_carbon_financed')
        format: csv
        rows: |
          snapshot_key,asset_group,net_value_eur,covered_eur,financed_tco2e,pcaf_score
          1,corporate,40,40,30,2
          1,corporate,20,20,10,5
          1,corporate,20,0,,
          1,sovereign,10,10,5,
          1,fund,10,0,,
    expect:
      format: csv
      rows: |
        asset_group,value_eur,covered_eur,financed_tco2e,weighted_score
        corporate,80,60,40,180
        sovereign,10,10,5,
        fund,10,0,,
        total,100,70,45,180
