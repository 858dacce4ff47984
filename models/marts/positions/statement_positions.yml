models:
  - name: statement_positions
    description: One row per line after look-through at each quarter-end, valued as the statement values it.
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
      - name: issuer_id
        data_type: string
        description: '{{ doc("issuer_id") }}'
      - name: investee_id
        data_type: string
        description: '{{ doc("investee_id") }}'
      - name: asset_class
        data_type: string
        description: '{{ doc("asset_class") }}'
      - name: unrepriced_eur
        data_type: double
        description: The signed value in EUR before repricing.
      - name: value_eur
        data_type: double
        description: '{{ doc("value_eur") }}'
      - name: net_value_eur
        data_type: double
        description: '{{ doc("net_value_eur") }}'
      - name: is_repriced
        data_type: boolean
        description: Whether the value is the quantity at the price of the EVIC's date.
      - name: match_route
        data_type: string
        description: '{{ doc("match_route") }}'
      - name: look_through_path
        data_type: string
        description: '{{ doc("look_through_path") }}'
      - name: source_file
        data_type: string
        description: '{{ doc("source_file") }}'
      - name: source_row
        data_type: int
        description: '{{ doc("source_row") }}'
      - name: investee_class
        data_type: string
        description: '{{ doc("investee_class") }}'
      - name: net_share
        data_type: double
        description: '{{ doc("net_share") }}'
      - name: sector
        data_type: string
        description: '{{ doc("sector") }}'
      - name: country
        data_type: string
        description: '{{ doc("country") }}'
      - name: issuer_basis
        data_type: string
        description: The basis of the line's row in issuers_enriched.
      - name: issuer_date
        data_type: date
        description: The as_of_date of that row.
