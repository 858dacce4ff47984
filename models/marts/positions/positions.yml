models:
  - name: positions
    description: >-
      One row per line after look-through, for every portfolio and for ENTITY. Portfolios overlap: to add them up, use
      entity_positions.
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
      - name: investee_class
        data_type: string
        description: '{{ doc("investee_class") }}'
      - name: bond_label
        data_type: string
        description: '{{ doc("bond_label") }}'
      - name: value_eur
        data_type: double
        description: '{{ doc("value_eur") }}'
      - name: net_value_eur
        data_type: double
        description: '{{ doc("net_value_eur") }}'
      - name: net_share
        data_type: double
        description: '{{ doc("net_share") }}'
      - name: match_route
        data_type: string
        description: '{{ doc("match_route") }}'
      - name: look_through_path
        data_type: string
        description: '{{ doc("look_through_path") }}'
      - name: holdings_date
        data_type: date
        description: The date of the holdings that the line comes from.
      - name: source_file
        data_type: string
        description: '{{ doc("source_file") }}'
      - name: source_row
        data_type: int
        description: '{{ doc("source_row") }}'
      - name: sector
        data_type: string
        description: '{{ doc("sector") }}'
      - name: country
        data_type: string
        description: '{{ doc("country") }}'
      - name: is_eu_green_bond
        data_type: boolean
        description: '{{ doc("is_eu_green_bond") }}'
      - name: taxonomy_proceeds_share
        data_type: double
        description: '{{ doc("taxonomy_proceeds_share") }}'
