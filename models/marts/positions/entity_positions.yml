models:
  - name: entity_positions
    description: >-
      One row per line of ENTITY after look-through, under the fund or mandate that holds it. The rows of a date add up
      to the whole manager, because benchmarks, external funds and units of the manager's own funds are not among them.
    columns:
      - name: portfolio_id
        data_type: string
        description: The manager's own fund or mandate that holds the line.
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: security_id
        data_type: string
        description: '{{ doc("security_id") }}'
      - name: name
        data_type: string
        description: '{{ doc("name") }}'
      - name: investee_id
        data_type: string
        description: '{{ doc("investee_id") }}'
      - name: asset_class
        data_type: string
        description: '{{ doc("asset_class") }}'
      - name: investee_class
        data_type: string
        description: '{{ doc("investee_class") }}'
      - name: sector
        data_type: string
        description: '{{ doc("sector") }}'
      - name: country
        data_type: string
        description: '{{ doc("country") }}'
      - name: value_eur
        data_type: double
        description: The signed value in EUR.
      - name: net_value_eur
        data_type: double
        description: The value in EUR after longs and shorts have netted across the whole manager.
      - name: net_share
        data_type: double
        description: The net value as a share of all the manager's investments.
      - name: look_through_path
        data_type: string
        description: '{{ doc("look_through_path") }}'
