models:
  - name: periodic_quarters
    description: >-
      One row per portfolio, quarter-end, section, item and measure: what the periodic figures are the means of, as
      computed today.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: year
        data_type: int
        description: '{{ doc("financial_year") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: section
        data_type: string
        description: '{{ doc("periodic_section") }}'
      - name: item
        data_type: string
        description: '{{ doc("periodic_item") }}'
      - name: measure
        data_type: string
        description: '{{ doc("periodic_measure") }}'
      - name: value
        data_type: double
        description: The number at that date.
      - name: text_value
        data_type: string
        description: The text at that date. The year takes the last.
      - name: weight
        data_type: double
        description: The date's weight. The year's figure is the sum of weight x value.
