models:
  - name: periodic_taxonomy
    description: >-
      One row per portfolio, financial year, KPI and graph: the means of taxonomy_alignment.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: year
        data_type: int
        description: '{{ doc("financial_year") }}'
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
      - name: no_gas_or_nuclear_share
        data_type: double
        description: The aligned share less fossil gas and nuclear energy.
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
      - name: coverage_share
        data_type: double
        description: The share that has a figure which counts, even if that is zero.
      - name: investments_share
        data_type: double
        description: The graph's investments as a share of all investments.
      - name: sovereign_share
        data_type: double
        description: Sovereign exposures as a share of all investments, with those inside held funds.
      - name: publication_id
        data_type: int
        description: '{{ doc("periodic_publication_id") }}'
      - name: data_years
        data_type: string
        description: The years that the KPIs behind the report's graphs describe, as 2024 or 2023–2024.
