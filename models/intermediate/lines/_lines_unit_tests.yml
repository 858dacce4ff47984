unit_tests:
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
      - input: ref('int_securities_described')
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
