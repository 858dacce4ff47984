models:
  - name: pai_countries
    description: >-
      One row per portfolio, year and country whose debt it held at a quarter-end of the statement, directly or through
      a fund that lists it.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: year
        data_type: int
        description: '{{ doc("year") }}'
      - name: country
        data_type: string
        description: '{{ doc("country") }}'
      - name: is_flagged
        data_type: boolean
        description: Whether it was subject to social violations at any of those dates. Null where that is not known.
