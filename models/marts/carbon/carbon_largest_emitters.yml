models:
  - name: carbon_largest_emitters
    description: >-
      One row per portfolio, date and each of the twenty companies whose scope 1 and 2 emissions it finances most.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: place
        data_type: int
        description: 1 for the largest.
      - name: investee_id
        data_type: string
        description: '{{ doc("investee_id") }}'
      - name: investee_name
        data_type: string
        description: '{{ doc("investee_name") }}'
      - name: sector
        data_type: string
        description: The company's sector.
      - name: financed_tco2e
        data_type: double
        description: What the portfolio finances. Null for weights without a NAV.
      - name: emissions_share
        data_type: double
        description: Its share of what all companies in the portfolio finance.
      - name: is_peer_estimate
        data_type: boolean
        description: '{{ doc("is_peer_estimate") }}'
      - name: has_sbti_1_5_target
        data_type: boolean
        description: Whether the SBTi has validated its near-term target for 1.5°C. Null where no source says.
      - name: has_reduction_initiatives
        data_type: boolean
        description: Whether it has initiatives to cut emissions in line with the Paris Agreement. Null where no source says.
