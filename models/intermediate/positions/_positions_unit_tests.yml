unit_tests:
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

  - name: a_line_becomes_euro_and_a_weight_takes_the_nav
    description: >
      USD 125 at 1.25 is 100. A weight of 0.25 in a NAV of USD 1,000 is 200, and without a NAV it is of EUR 1m. A split of
      2 for 1 makes 10 shares 20, and a quantity of zero or of the other sign is none.
    model: int_holdings_valued
    given:
      - input: ref('stg_firm__holdings')
        format: csv
        rows: |
          source_row,portfolio_id,as_of_date,security_key,market_value,currency,weight,quantity
          1,P,2024-12-31,1,125,USD,,10
          2,P,2024-12-31,1,,,0.25,
          3,NO_NAV,2024-12-31,1,,,0.25,10
          4,P,2024-12-31,1,125,USD,,0
          5,P,2024-12-31,1,125,USD,,-10
      - input: ref('stg_firm__navs')
        rows: [{portfolio_id: P, as_of_date: 2024-12-31, nav: 1000, currency: USD}]
      - input: ref('int_rates_dated')
        rows: [{day: 2024-12-31, currency: USD, per_eur: 1.25}]
      - input: ref('int_securities_resolved')
        rows: [{security_key: 1, security_id: A, is_exposure: false}]
      - input: ref('int_splits_dated')
        rows: [{security_id: A, first_date: 2020-01-01, last_date: 2025-01-31, new_shares_per_old: 2}]
    expect:
      format: csv
      rows: |
        source_row,value_eur,is_real_value,adjusted_quantity
        1,100,true,20
        2,200,true,
        3,250000,false,
        4,100,true,
        5,100,true,

  - name: the_nav_is_the_one_given_else_the_signed_sum
    description: USD 250 at 1.25 is 200. Lines of 120 and -20 are 100. Weights alone make a fund notional, but no benchmark.
    model: int_portfolios_valued
    given:
      - input: ref('int_holdings_summed')
        format: csv
        rows: |
          portfolio_id,as_of_date,line_count,valued_line_count,value_eur
          GIVEN,2024-12-31,1,1,190
          SUMMED,2024-12-31,1,1,120
          SUMMED,2024-12-31,1,1,-20
          WEIGHTS,2024-12-31,1,0,990000
          INDEX,2024-12-31,1,0,990000
      - input: ref('int_portfolios_classified')
        rows:
          - {portfolio_id: GIVEN, kind: fund}
          - {portfolio_id: SUMMED, kind: fund}
          - {portfolio_id: WEIGHTS, kind: fund}
          - {portfolio_id: INDEX, kind: benchmark}
      - input: ref('stg_firm__navs')
        rows: [{portfolio_id: GIVEN, as_of_date: 2024-12-31, nav: 250, currency: USD}]
      - input: ref('int_rates_dated')
        rows: [{day: 2024-12-31, currency: USD, per_eur: 1.25}]
    expect:
      rows:
        - {portfolio_id: GIVEN, nav_eur: 200, is_notional: false}
        - {portfolio_id: SUMMED, nav_eur: 100, is_notional: false}
        - {portfolio_id: WEIGHTS, nav_eur: 1000000, is_notional: true}
        - {portfolio_id: INDEX, nav_eur: 1000000, is_notional: false}

  - name: look_through_multiplies_value_held_over_nav
    description: >
      P holds 50 of F's NAV of 200, a quarter. F holds 40 of G's 80, a half, so P has an eighth of G. OLD's holdings are
      184 days old and are not used.
    model: int_paths_walked
    given:
      - input: ref('int_portfolios_valued')
        rows:
          - {portfolio_id: P, as_of_date: 2024-12-31, nav_eur: 100}
          - {portfolio_id: F, as_of_date: 2024-11-30, nav_eur: 200}
          - {portfolio_id: G, as_of_date: 2024-11-30, nav_eur: 80}
          - {portfolio_id: OLD, as_of_date: 2024-06-30, nav_eur: 80}
      - input: ref('int_holdings_summed')
        rows:
          - {portfolio_id: P, as_of_date: 2024-12-31, look_through_portfolio_id: F, value_eur: 50}
          - {portfolio_id: P, as_of_date: 2024-12-31, look_through_portfolio_id: OLD, value_eur: 50}
          - {portfolio_id: F, as_of_date: 2024-11-30, look_through_portfolio_id: G, value_eur: 40}
      - {input: ref('int_pool'), rows: []}
      - &look_through_settings
        input: ref('stg_firm__settings')
        rows: [{look_through_max_age_days: 100, look_through_max_depth: 10, look_through_max_branching: 1000}]
    expect:
      rows:
        - {path: P, scale: 1, nav_eur: 100}
        - {path: P > F, scale: 0.25, nav_eur: 50}
        - {path: P > F > G, scale: 0.125, nav_eur: 10}
        - {path: F, scale: 1, nav_eur: 200}
        - {path: F > G, scale: 0.5, nav_eur: 40}
        - {path: G, scale: 1, nav_eur: 80}
        - {path: OLD, scale: 1, nav_eur: 80}

  - name: the_entity_does_not_look_through_its_own_funds
    description: P holds a quarter of F. ENTITY has F whole already, so there those 50 are marked to come off.
    model: int_paths_walked
    given:
      - input: ref('int_portfolios_valued')
        rows:
          - {portfolio_id: P, as_of_date: 2024-12-31, nav_eur: 100}
          - {portfolio_id: F, as_of_date: 2024-12-31, nav_eur: 200}
      - input: ref('int_holdings_summed')
        rows: [{portfolio_id: P, as_of_date: 2024-12-31, look_through_portfolio_id: F, value_eur: 50}]
      - input: ref('int_pool')
        rows:
          - {as_of_date: 2024-12-31, member_id: P, member_date: 2024-12-31, nav_eur: 100}
          - {as_of_date: 2024-12-31, member_id: F, member_date: 2024-12-31, nav_eur: 200}
      - *look_through_settings
    expect:
      rows:
        - {portfolio_id: P, path: P, status: held, nav_eur: 100}
        - {portfolio_id: P, path: P > F, status: held, nav_eur: 50}
        - {portfolio_id: F, path: F, status: held, nav_eur: 200}
        - {portfolio_id: ENTITY, path: P, status: held, nav_eur: 100}
        - {portfolio_id: ENTITY, path: F, status: held, nav_eur: 200}
        - {portfolio_id: ENTITY, path: P > F, status: pooled, nav_eur: 50}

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
          portfolio_id,as_of_date,security_key,security_id,look_through_portfolio_id,position_eur,adjusted_quantity
          P,2024-12-31,1,UNITS,F,50,
          F,2024-12-31,2,A,,160,16
      - input: ref('int_prices_converted')
        rows: [{data_key: 2, security_key: 2, loaded_price_eur: 12}]
      - {input: ref('int_issuers_inheriting'), rows: []}
    expect:
      rows:
        - {basis: snapshot, security_id: A, value_eur: 40}
        - {basis: snapshot, security_id: "OTHER:F", value_eur: 10}
        - {basis: statement, security_id: A, value_eur: 48}
        - {basis: statement, security_id: "OTHER:F", value_eur: 10}

  - name: repricing_takes_the_first_price_that_fits_the_quantity
    description: >
      Each line is worth 100. A's 10 shares take the loaded 12 before the implied 11. B's price of 98 is per 100 of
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
          portfolio_id,as_of_date,security_key,security_id,position_eur,adjusted_quantity
          P,2024-03-31,1,A,100,10
          P,2024-03-31,2,B,100,100
          P,2024-03-31,3,C,100,100
          P,2024-03-31,4,D,100,
          P,2024-03-31,5,E,100,10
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
        - {security_id: A, value_eur: 120, is_repriced: true, has_doubtful_price: false}
        - {security_id: B, value_eur: 75, is_repriced: true, has_doubtful_price: false}
        - {security_id: C, value_eur: 100, is_repriced: false, has_doubtful_price: true}
        - {security_id: D, value_eur: 100, is_repriced: false, has_doubtful_price: false}
        - {security_id: E, value_eur: 500, is_repriced: true, has_doubtful_price: true}

  - name: a_price_passes_through_the_rate_of_its_evic
    description: EUR 10 on the EVIC's day was JPY 1,280. The EVIC converts at the closing 160, and so does the price, to 8.
    model: int_prices_converted
    given:
      - input: ref('int_snapshots')
        rows: [{basis: statement, data_key: 1, data_date: 2024-12-31, rate_date: 2024-12-31}]
      - input: ref('int_securities_resolved')
        rows: [{security_key: 1, security_id: A, investee_key: 1, investee_class: company}]
      - input: ref('int_investees_profiled')
        rows: [{data_key: 1, investee_key: 1, investee_class: company, evic_date: 2023-12-31, evic_currency: JPY}]
      - input: ref('int_prices_dated')
        rows: [{origin: loaded, security_id: A, evic_date: 2023-12-31, price_date: 2023-12-31, price: 10, currency: EUR}]
      - input: ref('int_rates_dated')
        rows:
          - {day: 2023-12-31, currency: EUR, per_eur: 1}
          - {day: 2023-12-31, currency: JPY, per_eur: 128}
          - {day: 2024-12-31, currency: JPY, per_eur: 160}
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

  - name: longs_and_shorts_net_per_investee_and_stop_at_zero
    description: >
      Investee 1 is 60 + 20 - 40 = 40, half of its longs and an eighth of its EVIC of 320. Investee 2 is net short, and 3
      cancels. Investee 4 is held for twice its EVIC, so its ownership is unknown.
    model: int_positions_netted
    overrides:
      macros: {key_of: summed.investee_key}
    given:
      - input: ref('int_snapshots')
        rows: [{snapshot_key: 1}]
      - input: ref('int_lines_looked_through')
        rows:
          - {snapshot_key: 1, investee_key: 1, value_eur: 60}
          - {snapshot_key: 1, investee_key: 1, value_eur: 20}
          - {snapshot_key: 1, investee_key: 1, value_eur: -40}
          - {snapshot_key: 1, investee_key: 2, value_eur: 10}
          - {snapshot_key: 1, investee_key: 2, value_eur: -30}
          - {snapshot_key: 1, investee_key: 3, value_eur: 10}
          - {snapshot_key: 1, investee_key: 3, value_eur: -10}
          - {snapshot_key: 1, investee_key: 4, value_eur: 10}
      - input: ref('int_investees_profiled')
        rows: [{profile_key: 1, evic_eur: 320}, {profile_key: 4, evic_eur: 5}]
      - {input: ref('int_paths_walked'), rows: []}
      - {input: ref('int_buildings_owned'), rows: []}
      - {input: ref('int_input_errors'), rows: []}
    expect:
      rows:
        - {investee_key: 1, net_value_eur: 40, kept_share: 0.5, ownership: 0.125, is_overowned: false}
        - {investee_key: 4, net_value_eur: 10, kept_share: 1, ownership: null, is_overowned: true}

  - name: the_net_is_spread_over_the_long_lines
    description: Half of the longs is left after netting, so 60 and 20 become 30 and 10, and the short line has nothing.
    model: int_positions
    given:
      - input: ref('int_lines_looked_through')
        format: csv
        rows: |
          snapshot_key,as_of_date,investee_key,investee_class,value_eur
          1,2024-12-31,1,company,60
          1,2024-12-31,1,company,20
          1,2024-12-31,1,company,-40
      - input: ref('int_positions_netted')
        rows: [{snapshot_key: 1, as_of_date: 2024-12-31, investee_key: 1, investee_class: company, kept_share: 0.5}]
      - {input: ref('int_securities_resolved'), rows: []}
    expect:
      rows:
        - {value_eur: 60, net_value_eur: 30}
        - {value_eur: 20, net_value_eur: 10}
        - {value_eur: -40, net_value_eur: 0}
