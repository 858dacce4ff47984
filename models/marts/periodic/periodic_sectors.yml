models:
  - name: periodic_sectors
    description: >-
      One row per Article 8 or 9 fund, financial year, investee class, sector and NACE division, after look-through. A year's rows
      add up to 1.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: year
        data_type: int
        description: '{{ doc("financial_year") }}'
      - name: investee_class
        data_type: string
        description: '{{ doc("investee_class") }}'
      - name: sector
        data_type: string
        description: A company's sector, else the one in the holdings file. Null for other classes.
      - name: nace_section
        data_type: string
        description: '{{ doc("nace_section") }}'
      - name: nace_division
        data_type: string
        description: The sub-sector, as the first two digits of the NACE code.
      - name: net_share
        data_type: double
        description: The mean share of all investments, counting zero where nothing was held.
      - name: fossil_fuel_share
        data_type: double
        description: The share of all investments that is active in fossil fuels, as in T1.4. Null without any data.
      - name: fossil_fuel_coverage_share
        data_type: double
        description: The share of all investments for which that is known.
      - name: publication_id
        data_type: int
        description: '{{ doc("periodic_publication_id") }}'
