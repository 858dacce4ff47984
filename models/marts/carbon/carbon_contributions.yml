models:
  - name: carbon_contributions
    description: 'One row per portfolio, date and investee: financed emissions are amount / base x emissions.'
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: asset_group
        data_type: string
        description: '{{ doc("asset_group") }}'
      - name: investee_id
        data_type: string
        description: '{{ doc("investee_id") }}'
      - name: investee_name
        data_type: string
        description: '{{ doc("investee_name") }}'
      - name: sector
        data_type: string
        description: The investee's sector.
      - name: country
        data_type: string
        description: The investee's country, as an ISO 3166 alpha-3 code.
      - name: net_value_eur
        data_type: double
        description: '{{ doc("net_value_eur") }}'
      - name: covered_eur
        data_type: double
        description: '{{ doc("covered_eur") }}'
      - name: amount_eur
        data_type: double
        description: The net value, with corporate bonds at nominal where that is the setting.
      - name: base_eur
        data_type: double
        description: A company's EVIC, a country's PPP GDP at the day's USD rate, or EUR 1m of a fund.
      - name: emissions_tco2e
        data_type: double
        description: The emissions that go with the base.
      - name: financed_tco2e
        data_type: double
        description: '{{ doc("financed_tco2e") }}'
      - name: footprint
        data_type: double
        description: '{{ doc("footprint") }}'
      - name: nav_share
        data_type: double
        description: '{{ doc("nav_share") }}'
      - name: intensity
        data_type: double
        description: Scope 1 and 2 tCO2e per EUR m of revenue.
      - name: pcaf_score
        data_type: int
        description: The PCAF data quality score, from 1 (verified) to 5.
      - name: gap_reason
        data_type: string
        description: '{{ doc("gap_reason") }}'
      - name: input_fields
        data_type: string
        description: '{{ doc("input_fields") }}'
      - name: data_date
        data_type: date
        description: '{{ doc("data_date") }}'
      - name: source_file
        data_type: string
        description: The file of the first field of the emissions.
      - name: source_row
        data_type: int
        description: '{{ doc("source_row") }}'
      - name: is_peer_estimate
        data_type: boolean
        description: '{{ doc("is_peer_estimate") }}'
