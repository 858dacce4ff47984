models:
  - name: portfolios
    description: One row per portfolio, and one for ENTITY.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: name
        data_type: string
        description: The portfolio's name, or its id where it has none.
      - name: kind
        data_type: string
        description: fund, mandate, benchmark, external or entity.
      - name: benchmark_id
        data_type: string
        description: '{{ doc("benchmark_id") }}'
      - name: isin
        data_type: string
        description: The ISIN under which the portfolio's units are held.
      - name: first_date
        data_type: date
        description: The first date with holdings.
      - name: last_date
        data_type: date
        description: The last date with holdings.
      - name: sfdr_article
        data_type: int
        description: The article of the SFDR that the product falls under, which is 6, 8 or 9.
      - name: year_end_month
        data_type: int
        description: The month in which its financial year ends, 12 unless given.
      - name: lei
        data_type: string
        description: The portfolio's own legal entity identifier.
