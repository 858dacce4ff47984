models:
  - name: periodic_top_investments
    description: >-
      One row per fund not under Article 6, financial year and rank: the fifteen largest securities as held, or the fewer that make up
      half of all investments.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: year
        data_type: int
        description: '{{ doc("financial_year") }}'
      - name: rank
        data_type: int
        description: 1 is the largest. Ties go by security_id.
      - name: security_id
        data_type: string
        description: '{{ doc("security_id") }}'
      - name: name
        data_type: string
        description: '{{ doc("name") }}'
      - name: isin
        data_type: string
        description: The security's ISIN.
      - name: asset_class
        data_type: string
        description: '{{ doc("asset_class") }}'
      - name: sector
        data_type: string
        description: The company's sector when last held, else the one in the holdings file.
      - name: country
        data_type: string
        description: '{{ doc("country") }}'
      - name: country_name
        data_type: string
        description: The country's name in English.
      - name: net_share
        data_type: double
        description: The mean share of all investments before look-through, counting zero where it was not held.
      - name: publication_id
        data_type: int
        description: '{{ doc("periodic_publication_id") }}'
