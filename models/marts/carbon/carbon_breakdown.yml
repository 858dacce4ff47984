models:
  - name: carbon_breakdown
    description: >-
      One row per portfolio, date, dimension and member. Each dimension adds up to the total of carbon_footprint.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: dimension
        data_type: string
        description: issuer, sector, country or asset_type. The last splits funds without holdings by their asset mix.
      - name: member
        data_type: string
        description: The investee, sector, country code or asset type.
      - name: member_name
        data_type: string
        description: The member's name.
      - name: value_eur
        data_type: double
        description: The member's net value, in EUR.
      - name: nav_share
        data_type: double
        description: '{{ doc("nav_share") }}'
      - name: coverage_share
        data_type: double
        description: Covered value over the member's value.
      - name: financed_tco2e
        data_type: double
        description: '{{ doc("financed_tco2e") }}'
      - name: footprint
        data_type: double
        description: '{{ doc("footprint") }}'
      - name: peer_estimate_share
        data_type: double
        description: The part of coverage_share that rests on our estimates from peers.
