unit_tests:
  - name: series_rank_by_rate_then_source_then_age
    description: >
      The firm's values come before MSCI's newer one, the newer first. Its newest is in TWD, which has no rate, and comes
      last. That of 2020 has expired, and that of 2025 lies ahead.
    model: int_series_ranked
    given:
      - &year_end
        input: ref('int_snapshots')
        rows:
          - data_key: 1
            data_date: 2024-12-31
            rate_date: 2024-12-31
            oldest_fact_date: 2021-12-31
            newest_fact_date: 2024-12-31
      - input: ref('int_facts')
        format: csv
        rows: |
          series_key,source,field,type,fact_date,currency
          1,plain,evic,stock,2020-12-31,EUR
          2,plain,evic,stock,2022-12-31,EUR
          3,plain,evic,stock,2023-12-31,EUR
          4,plain,evic,stock,2024-12-31,TWD
          5,msci,evic,stock,2024-12-31,EUR
          6,plain,evic,stock,2025-03-31,EUR
      - input: ref('int_rates_dated')
        rows: [{day: 2024-12-31, currency: EUR, per_eur: 1}]
      - {input: ref('int_rates_in_force'), rows: []}
      - &priority {input: ref('stg_firm__settings'), rows: [{source_priority: "plain,msci"}]}
      - {input: ref('stg_firm__setting_values'), rows: []}
    expect:
      rows:
        - {series_key: 3, preference: 1}
        - {series_key: 2, preference: 2}
        - {series_key: 5, preference: 3}
        - {series_key: 4, preference: 4}

  - name: a_stock_takes_the_days_rate_and_a_flow_the_mean_of_its_own_year
    description: The EVIC of 2023 takes the 2 of the holding date. The revenue of 2023 takes (1 + 1.5) / 2 = 1.25.
    model: int_series_ranked
    given:
      - *year_end
      - input: ref('int_facts')
        rows:
          - {series_key: 1, source: plain, field: evic, type: stock, fact_date: 2023-12-31, currency: USD}
          - {series_key: 2, source: plain, field: revenue, type: flow, fact_date: 2023-12-31, currency: USD}
      - input: ref('int_rates_dated')
        rows: [{day: 2024-12-31, currency: USD, per_eur: 2}]
      - input: ref('int_rates_in_force')
        rows:
          - {currency: USD, rate_date: 2022-12-31, per_eur: 9, is_fixed: false}
          - {currency: USD, rate_date: 2023-01-02, per_eur: 1, is_fixed: false}
          - {currency: USD, rate_date: 2023-12-31, per_eur: 1.5, is_fixed: false}
          - {currency: USD, rate_date: 2024-12-31, per_eur: 2, is_fixed: false}
      - *priority
      - {input: ref('stg_firm__setting_values'), rows: []}
    expect:
      rows:
        - {field: evic, per_eur: 2}
        - {field: revenue, per_eur: 1.25}

  - name: each_investee_takes_the_first_series_that_has_a_value
    description: >
      Investee 1 has both series and takes the first: USD 500 at 1.25 is 400. Investee 2 has only the second. Investee 3
      is not held, so its EVIC is not needed.
    model: int_values_chosen
    given:
      - input: ref('int_series_ranked')
        rows:
          - {data_key: 1, series_key: 1, field_key: 1, field: evic, source: plain, preference: 1, per_eur: 1.25}
          - {data_key: 1, series_key: 2, field_key: 1, field: evic, source: msci, preference: 2, per_eur: 1}
      - input: ref('int_facts')
        rows:
          - {investee_key: 1, series_key: 1, number_value: 500}
          - {investee_key: 1, series_key: 2, number_value: 900}
          - {investee_key: 2, series_key: 2, number_value: 700}
          - {investee_key: 3, series_key: 2, number_value: 300}
      - input: ref('int_investees_needed')
        rows:
          - {data_key: 1, investee_key: 1, is_held: true}
          - {data_key: 1, investee_key: 2, is_held: true}
          - {data_key: 1, investee_key: 3, is_held: false}
      - {input: ref('stg_firm__pai_limits'), rows: []}
      - {input: ref('stg_firm__ranked_fields'), rows: []}
      - {input: ref('int_facts_outdated'), rows: []}
      - {input: ref('field_bounds'), rows: []}
      - {input: ref('int_overrides_dated'), rows: []}
    expect:
      rows:
        - {investee_key: 1, source: plain, number_value: 400}
        - {investee_key: 2, source: msci, number_value: 700}

  - name: evic_is_the_newer_of_the_given_and_its_parts_and_book_value_comes_last
    description: >
      Investee 1 has newer parts: 600 + 300 + 50. Those of 2 are of its EVIC's date. The old EVIC of 3 beats a newer total
      capital, which serves 4. Debt alone, for 5, is no EVIC.
    model: int_values_derived
    given:
      - input: ref('field_recipes')
        format: csv
        rows: |
          field,preference,tier,required_fields,optional_fields,is_fallback
          best_evic,1,1,evic,,false
          best_evic,2,1,"market_cap, total_debt","preferred_stock, minority_interest",false
          best_evic,3,2,total_capital,,true
      - input: ref('int_values_chosen')
        format: csv
        rows: |
          data_date,investee_key,field,fact_date,number_value
          2024-12-31,1,evic,2022-12-31,250
          2024-12-31,1,market_cap,2024-12-31,600
          2024-12-31,1,total_debt,2024-12-31,300
          2024-12-31,1,minority_interest,2024-12-31,50
          2024-12-31,2,evic,2024-12-31,250
          2024-12-31,2,market_cap,2024-12-31,600
          2024-12-31,2,total_debt,2024-12-31,300
          2024-12-31,3,evic,2022-12-31,250
          2024-12-31,3,total_capital,2024-12-31,400
          2024-12-31,4,total_capital,2024-12-31,400
          2024-12-31,5,total_debt,2024-12-31,300
    expect:
      rows:
        - {investee_key: 1, number_value: 950, is_fallback: false}
        - {investee_key: 2, number_value: 250, is_fallback: false}
        - {investee_key: 3, number_value: 250, is_fallback: false}
        - {investee_key: 4, number_value: 400, is_fallback: true}

  - name: a_recipe_divides_and_is_estimated_if_a_part_is
    description: >
      (96 + 32) t over a GDP of 64m is 2 t per million, from two years. A GDP of zero gives nothing, and nor does a recipe
      that a field rules out.
    model: int_values_derived
    given:
      - input: ref('field_recipes')
        rows:
          - {field: intensity, required_fields: "co2, methane", divisor_field: gdp, scale: 1000000, unless_field: ghg}
      - input: ref('int_values_chosen')
        format: csv
        rows: |
          investee_key,field,fact_date,number_value,quality
          1,co2,2023-12-31,96,reported
          1,methane,2023-12-31,32,estimated
          1,gdp,2024-12-31,64000000,
          2,co2,2023-12-31,96,
          2,methane,2023-12-31,32,
          2,gdp,2024-12-31,0,
          3,co2,2023-12-31,96,
          3,methane,2023-12-31,32,
          3,gdp,2024-12-31,64000000,
          3,ghg,2023-12-31,150,
    expect:
      rows: [{investee_key: 1, number_value: 2, quality: estimated, do_years_differ: true}]

  - name: a_revenue_in_millions_is_doubted_and_a_coal_company_is_not
    description: Revenue 1 is 500 beside an EVIC of 1bn. Company 2 emits 22,500 t per EUR m of its size, within 50,000.
    model: int_values_doubted
    given:
      - input: ref('int_values_chosen')
        rows:
          - {data_key: 1, investee_key: 1, field: revenue, number_value: 500}
          - {data_key: 1, investee_key: 2, field: revenue, number_value: 300000000}
          - {data_key: 1, investee_key: 2, field: scope_1_tco2e, number_value: 9000000}
      - input: ref('int_values_derived')
        rows:
          - {data_key: 1, investee_key: 1, field: best_evic, number_value: 1000000000}
          - {data_key: 1, investee_key: 2, field: best_evic, number_value: 400000000}
      - {input: ref('fields'), rows: []}
    expect:
      rows: [{investee_key: 1, field: revenue}]
