models:
  - name: taxonomy_contributions
    description: >
      One row per row of taxonomy_alignment and long position in its graph. Choose one KPI and one graph before
      summing.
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
      - name: security_id
        data_type: string
        description: '{{ doc("security_id") }}'
      - name: name
        data_type: string
        description: '{{ doc("name") }}'
      - name: investee_id
        data_type: string
        description: '{{ doc("investee_id") }}'
      - name: investee_class
        data_type: string
        description: '{{ doc("investee_class") }}'
      - name: look_through_path
        data_type: string
        description: '{{ doc("look_through_path") }}'
      - name: route
        data_type: string
        description: >
          Whose share counts: that of the company, real_estate or fund, or the security's own as an eu_green_bond or
          by its proceeds. Else sovereign, cash, derivative or other.
      - name: investments_eur
        data_type: double
        description: The net value in the graph. Without sovereigns, a held fund's sovereign part is left out.
      - name: weight
        data_type: double
        description: That value as a share of the graph's investments.
      - name: aligned_fraction
        data_type: double
        description: The aligned part of the position; null where no figure counts.
      - name: owned_fraction
        data_type: double
        description: The part of the position that can count. It is 1 unless derivatives give exposure.
      - name: contribution
        data_type: double
        description: What it adds to aligned_share.
      - name: coverage_share
        data_type: double
        description: What it adds to coverage_share.
      - name: aligned_eur
        data_type: double
        description: Net value times owned_fraction times aligned_fraction.
      - name: fossil_gas_eur
        data_type: double
        description: The value known to be aligned in fossil gas (activities 4.29 to 4.31).
      - name: nuclear_eur
        data_type: double
        description: The value known to be aligned in nuclear energy (activities 4.26 to 4.28).
      - name: transitional_eur
        data_type: double
        description: The value known to be aligned in transitional activities.
      - name: enabling_eur
        data_type: double
        description: The value known to be aligned in enabling activities.
      - name: mitigation_eur
        data_type: double
        description: The value known to be aligned for climate change mitigation.
      - name: adaptation_eur
        data_type: double
        description: The value known to be aligned for climate change adaptation.
      - name: water_eur
        data_type: double
        description: The value known to be aligned for water and marine resources.
      - name: circular_economy_eur
        data_type: double
        description: The value known to be aligned for the circular economy.
      - name: pollution_eur
        data_type: double
        description: The value known to be aligned for pollution prevention and control.
      - name: biodiversity_eur
        data_type: double
        description: The value known to be aligned for biodiversity and ecosystems.
      - name: status
        data_type: string
        description: reported, estimated, estimate_not_counted, contradicted, no_data or never_aligned.
      - name: source
        data_type: string
        description: The source of the investee's figure.
      - name: fact_date
        data_type: date
        description: The date that the figure describes.
      - name: data_file
        data_type: string
        description: The file that gave the figure.
      - name: data_row
        data_type: int
        description: Its row in that file.
      - name: source_file
        data_type: string
        description: '{{ doc("source_file") }}'
      - name: source_row
        data_type: int
        description: '{{ doc("source_row") }}'
      - name: contradiction
        data_type: string
        description: Which of the investee's figures exceed their whole, and so do not count.
