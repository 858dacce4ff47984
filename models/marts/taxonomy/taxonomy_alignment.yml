models:
  - name: taxonomy_alignment
    description: >
      One row per portfolio, date, KPI and graph of Article 17. Shares are of the graph's investments, and null where
      it has none. What has no data counts as not aligned, so read each share beside coverage_share.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: kpi
        data_type: string
        description: '{{ doc("taxonomy_kpi") }}'
      - name: includes_sovereigns
        data_type: boolean
        description: '{{ doc("includes_sovereigns") }}'
      - name: aligned_share
        data_type: double
        description: The share that is aligned with the EU Taxonomy.
      - name: fossil_gas_share
        data_type: double
        description: The share known to be aligned in fossil gas (activities 4.29 to 4.31).
      - name: nuclear_share
        data_type: double
        description: The share known to be aligned in nuclear energy (activities 4.26 to 4.28).
      - name: transitional_share
        data_type: double
        description: The share known to be aligned in transitional activities.
      - name: enabling_share
        data_type: double
        description: The share known to be aligned in enabling activities.
      - name: mitigation_share
        data_type: double
        description: The share known to be aligned for climate change mitigation.
      - name: adaptation_share
        data_type: double
        description: The share known to be aligned for climate change adaptation.
      - name: water_share
        data_type: double
        description: The share known to be aligned for water and marine resources.
      - name: circular_economy_share
        data_type: double
        description: The share known to be aligned for the circular economy.
      - name: pollution_share
        data_type: double
        description: The share known to be aligned for pollution prevention and control.
      - name: biodiversity_share
        data_type: double
        description: The share known to be aligned for biodiversity and ecosystems.
      - name: eligible_share
        data_type: double
        description: The share known to be eligible, which includes all that is aligned.
      - name: estimated_share
        data_type: double
        description: The share that is aligned on estimates, under the setting taxonomy_estimates.
      - name: no_gas_or_nuclear_share
        data_type: double
        description: The aligned share less fossil gas and nuclear energy.
      - name: coverage_share
        data_type: double
        description: The share that has a figure which counts, even if that is zero.
      - name: investments_share
        data_type: double
        description: The graph's investments as a share of all investments.
      - name: sovereign_share
        data_type: double
        description: Sovereign exposures as a share of all investments, with those inside held funds.
      - name: investments_eur
        data_type: double
        description: The graph's investments, which are the denominator. Null for weights without a NAV.
      - name: aligned_eur
        data_type: double
        description: The aligned value, which is the numerator. Null for weights without a NAV.
