unit_tests:
  - name: a_funds_units_give_way_to_its_lines_and_the_rest_of_its_nav
    description: >
      Units worth 50 are a quarter of F, whose one line is 160 of a NAV of 200. That is 40, and 10 are left as other. In
      the statement a quarter of the line's 16 shares, at 12, is 48; the rest stays 10.
    model: int_lines_looked_through
    given:
      - input: ref('int_snapshots')
        rows:
          - {snapshot_key: 1, basis: snapshot, data_key: 1, portfolio_id: P, as_of_date: 2024-12-31}
          - {snapshot_key: 2, basis: statement, data_key: 2, portfolio_id: P, as_of_date: 2024-12-31}
      - input: ref('int_paths_walked')
        format: csv
        rows: |
          portfolio_id,as_of_date,holder_id,holder_date,status,depth,path_key,parent_key,scale,nav_eur,lines_eur
          P,2024-12-31,P,2024-12-31,held,0,1,0,1,50,50
          P,2024-12-31,F,2024-12-31,held,1,2,1,0.25,50,40
      - input: ref('int_holdings_valued')
        format: csv
        rows: |
          portfolio_id,as_of_date,security_key,look_through_portfolio_id,position_eur,adjusted_quantity
          P,2024-12-31,1,F,50,
          F,2024-12-31,2,,160,16
      - &securities
        input: ref('int_securities_resolved')
        rows: [{security_key: 1}, {security_key: 2}, {security_key: 3}, {security_key: 4}, {security_key: 5}]
      - input: ref('int_prices_converted')
        rows: [{data_key: 2, security_key: 2, loaded_price_eur: 12}]
      - {input: ref('int_issuers_inheriting'), rows: []}
    expect:
      rows:
        - {snapshot_key: 1, balance_id: null, value_eur: 40}
        - {snapshot_key: 1, balance_id: "OTHER:F", value_eur: 10}
        - {snapshot_key: 2, balance_id: null, value_eur: 48}
        - {snapshot_key: 2, balance_id: "OTHER:F", value_eur: 10}

  - name: repricing_takes_the_first_price_that_fits_the_quantity
    description: >
      Each line is worth 100, and A to E are securities 1 to 5. A's 10 shares take the loaded 12 before the implied 11.
      B's price of 98 is per 100 of
      nominal, so the implied 0.75 serves. C has only such a price, and D no quantity: both keep their value. E's price
      makes it fivefold, which is used and doubted.
    model: int_lines_looked_through
    given:
      - input: ref('int_snapshots')
        rows: [{snapshot_key: 1, basis: statement, data_key: 1, portfolio_id: P, as_of_date: 2024-03-31}]
      - input: ref('int_paths_walked')
        rows: [{portfolio_id: P, as_of_date: 2024-03-31, holder_id: P, holder_date: 2024-03-31, status: held, scale: 1}]
      - input: ref('int_holdings_valued')
        format: csv
        rows: |
          portfolio_id,as_of_date,security_key,position_eur,adjusted_quantity
          P,2024-03-31,1,100,10
          P,2024-03-31,2,100,100
          P,2024-03-31,3,100,100
          P,2024-03-31,4,100,
          P,2024-03-31,5,100,10
      - *securities
      - input: ref('int_prices_converted')
        rows:
          - {data_key: 1, security_key: 1, loaded_price_eur: 12, implied_price_eur: 11}
          - {data_key: 1, security_key: 2, loaded_price_eur: 98, implied_price_eur: 0.75}
          - {data_key: 1, security_key: 3, loaded_price_eur: 98}
          - {data_key: 1, security_key: 4, loaded_price_eur: 12}
          - {data_key: 1, security_key: 5, loaded_price_eur: 50}
      - {input: ref('int_issuers_inheriting'), rows: []}
    expect:
      rows:
        - {security_key: 1, value_eur: 120, is_repriced: true, has_doubtful_price: false}
        - {security_key: 2, value_eur: 75, is_repriced: true, has_doubtful_price: false}
        - {security_key: 3, value_eur: 100, is_repriced: false, has_doubtful_price: true}
        - {security_key: 4, value_eur: 100, is_repriced: false, has_doubtful_price: false}
        - {security_key: 5, value_eur: 500, is_repriced: true, has_doubtful_price: true}

  - name: the_net_is_spread_over_the_long_lines
    description: Half of the longs is left after netting, so 60 and 20 become 30 and 10, and the short line has nothing.
    model: int_positions
    given:
      - input: ref('int_lines_looked_through')
        format: csv
        rows: |
          snapshot_key,profile_key,investee_key,value_eur
          1,1,1,60
          1,1,1,20
          1,1,1,-40
      - input: ref('int_positions_netted')
        rows: [{snapshot_key: 1, profile_key: 1, kept_share: 0.5}]
      - {input: ref('int_snapshots'), rows: [{snapshot_key: 1}]}
      - {input: ref('int_investees_named'), rows: [{investee_key: 1}]}
      - {input: ref('int_positions_summed'), rows: []}
      - {input: ref('int_paths_walked'), rows: []}
      - {input: ref('int_securities_resolved'), rows: []}
    expect:
      rows:
        - {value_eur: 60, net_value_eur: 30}
        - {value_eur: 20, net_value_eur: 10}
        - {value_eur: -40, net_value_eur: 0}

  - name: longs_and_shorts_net_per_investee_and_stop_at_zero
    description: >
      Investee 1 is 60 + 20 - 40 = 40, half of its longs and an eighth of its EVIC of 320. Investee 2 is net short, and 3
      cancels. Investee 4 is held for twice its EVIC, so its ownership is unknown.
    model: int_positions_netted
    given:
      - input: ref('int_snapshots')
        rows: [{snapshot_key: 1}]
      - input: ref('int_lines_looked_through')
        rows:
          - {snapshot_key: 1, profile_key: 1, value_eur: 60}
          - {snapshot_key: 1, profile_key: 1, value_eur: 20}
          - {snapshot_key: 1, profile_key: 1, value_eur: -40}
          - {snapshot_key: 1, profile_key: 2, value_eur: 10}
          - {snapshot_key: 1, profile_key: 2, value_eur: -30}
          - {snapshot_key: 1, profile_key: 3, value_eur: 10}
          - {snapshot_key: 1, profile_key: 3, value_eur: -10}
          - {snapshot_key: 1, profile_key: 4, value_eur: 10}
      - input: ref('int_investees_enriched')
        rows: [{profile_key: 1, base_eur: 320}, {profile_key: 4, base_eur: 5}]
      - {input: ref('int_securities_resolved'), rows: []}
      - {input: ref('int_paths_walked'), rows: []}
      - {input: ref('int_buildings_owned'), rows: []}
      - {input: ref('int_input_errors'), rows: []}
    expect:
      rows:
        - {profile_key: 1, net_value_eur: 40, kept_share: 0.5, ownership: 0.125, is_overowned: false}
        - {profile_key: 4, net_value_eur: 10, kept_share: 1, ownership: null, is_overowned: true}

  - name: a_price_passes_through_the_rate_of_its_evic
    description: EUR 10 on the EVIC's day was JPY 1,280. The EVIC converts at the closing 160, and so does the price, to 8.
    model: int_prices_converted
    given:
      - input: ref('int_snapshots')
        rows: [{is_judged: false, data_key: 1, data_date: 2024-12-31, rate_date: 2024-12-31}]
      - input: ref('int_securities_resolved')
        rows: [{security_key: 1, security_id: A, investee_key: 1, investee_class: company}]
      - input: ref('int_investees_enriched')
        rows: [{data_key: 1, investee_key: 1, investee_class: company, evic_date: 2023-12-31, evic_currency: JPY}]
      - input: ref('int_prices_dated')
        rows: [{origin: loaded, security_id: A, evic_date: 2023-12-31, price_date: 2023-12-31, price: 10, currency: EUR}]
      - input: ref('int_rates_dated')
        rows:
          - {day: 2023-12-31, currency: EUR, per_eur: 1}
          - {day: 2023-12-31, currency: JPY, per_eur: 128}
          - {day: 2024-12-31, currency: JPY, per_eur: 160}
      - {input: ref('int_rates_in_force'), rows: []}
      - {input: ref('int_issuers_inheriting'), rows: []}
    expect:
      rows: [{security_id: A, loaded_price_eur: 8}]

  - name: a_quantity_and_a_price_that_move_against_each_other_suggest_a_split
    description: SPLIT doubles at half the price. BOUGHT doubles at the same price, and FELL halves in price alone.
    model: int_quantities_doubted
    given:
      - input: ref('int_prices_implied')
        format: csv
        rows: |
          portfolio_id,security_id,as_of_date,quantity,price_eur
          P,SPLIT,2024-09-30,100,10
          P,SPLIT,2024-12-31,200,5
          P,BOUGHT,2024-09-30,100,10
          P,BOUGHT,2024-12-31,200,10
          P,FELL,2024-09-30,100,10
          P,FELL,2024-12-31,100,5
    expect:
      rows: [{doubt: split, security_id: SPLIT, quantity_growth: 2, value_eur: 1000}]
