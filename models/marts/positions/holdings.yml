models:
  - name: holdings
    description: One row per line as loaded, from the newest load of each portfolio and date.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: security_id
        data_type: string
        description: '{{ doc("security_id") }}'
      - name: name
        data_type: string
        description: '{{ doc("name") }}'
      - name: asset_class
        data_type: string
        description: '{{ doc("asset_class") }}'
      - name: market_value
        data_type: double
        description: The value as given, in `currency`.
      - name: currency
        data_type: string
        description: The currency of market_value.
      - name: weight
        data_type: double
        description: The line's share of NAV, where the file gives it.
      - name: quantity
        data_type: double
        description: The number of units held.
      - name: nominal
        data_type: double
        description: A bond's face value.
      - name: per_eur
        data_type: double
        description: The exchange rate used, in units of `currency` per EUR.
      - name: value_eur
        data_type: double
        description: '{{ doc("value_eur") }}'
      - name: source_file
        data_type: string
        description: '{{ doc("source_file") }}'
      - name: source_row
        data_type: int
        description: '{{ doc("source_row") }}'
