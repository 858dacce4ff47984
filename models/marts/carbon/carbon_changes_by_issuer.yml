models:
  - name: carbon_changes_by_issuer
    description: One row per row of carbon_changes and investee. Filter on portfolio and date.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: from_date
        data_type: date
        description: '{{ doc("from_date") }}'
      - name: comparison
        data_type: string
        description: '{{ doc("comparison") }}'
      - name: measure
        data_type: string
        description: '{{ doc("measure") }}'
      - name: asset_group
        data_type: string
        description: '{{ doc("asset_group") }}'
      - name: investee_id
        data_type: string
        description: '{{ doc("investee_id") }}'
      - name: investee_name
        data_type: string
        description: '{{ doc("investee_name") }}'
      - name: start_value
        data_type: double
        description: The measure at from_date; null where the investee was not held or not covered.
      - name: end_value
        data_type: double
        description: The measure at as_of_date; null where the investee is not held or not covered.
      - name: change
        data_type: double
        description: '{{ doc("change") }}'
      - name: new_holdings
        data_type: double
        description: '{{ doc("new_holdings") }}'
      - name: exits
        data_type: double
        description: '{{ doc("exits") }}'
      - name: position_size
        data_type: double
        description: '{{ doc("position_size") }}'
      - name: issuer_emissions
        data_type: double
        description: '{{ doc("issuer_emissions") }}'
      - name: evic_or_gdp
        data_type: double
        description: '{{ doc("evic_or_gdp") }}'
      - name: data_coverage
        data_type: double
        description: '{{ doc("data_coverage") }}'
      - name: trades
        data_type: double
        description: '{{ doc("change_by_trades") }}'
      - name: prices
        data_type: double
        description: '{{ doc("change_by_prices") }}'
      - name: portfolios
        data_type: double
        description: '{{ doc("change_by_portfolios") }}'
      - name: held_funds
        data_type: double
        description: '{{ doc("change_by_held_funds") }}'
