models:
  - name: impact_equivalents
    description: One row per portfolio, date, KPI, amount and everyday equivalent.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: kpi
        data_type: string
        description: '{{ doc("kpi") }}'
      - name: amount_eur
        data_type: int
        description: The amount invested, in EUR.
      - name: equivalent
        data_type: string
        description: The everyday thing in which the impact is told.
      - name: impact
        data_type: double
        description: >-
          The impact of the amount. A negative difference means that the fund does worse than its benchmark.
      - name: impact_unit
        data_type: string
        description: '{{ doc("impact_unit") }}'
      - name: equivalent_value
        data_type: double
        description: The impact in units of the equivalent.
      - name: factor
        data_type: double
        description: What the impact is divided by; for tax, multiplied by.
      - name: origin
        data_type: string
        description: Where the factor comes from.
      - name: peer_estimate_share
        data_type: double
        description: The share of the portfolio's company value whose quantity rests on our estimates from peers.
