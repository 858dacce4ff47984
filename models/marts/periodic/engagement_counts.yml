models:
  - name: engagement_counts
    description: >-
      One row per portfolio, document, year and indicator, and one for all indicators together: how much the firm
      engaged with the portfolio's investees. A period without any engagement has no row.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: document
        data_type: string
        description: statement for the calendar year, or periodic for the fund's financial year.
      - name: year
        data_type: int
        description: The calendar year in which that period ends.
      - name: indicator_id
        data_type: string
        description: An indicator such as T1.4. Null for all actions together, also those on no indicator.
      - name: actions
        data_type: int
        description: The actions taken. Rows with the same issuer, date and action are one.
      - name: issuers
        data_type: int
        description: The issuers that they concerned.
      - name: outcomes
        data_type: int
        description: The actions that have an outcome on record.
