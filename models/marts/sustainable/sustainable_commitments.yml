models:
  - name: sustainable_commitments
    description: One row per portfolio, date and commitment in force.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: commitment
        data_type: string
        description: >
          promoting, sustainable, environmental, social, or of Taxonomy alignment: taxonomy, taxonomy_ex_sovereigns,
          transitional or enabling.
      - name: minimum_share
        data_type: double
        description: The share committed to.
      - name: actual_share
        data_type: double
        description: The share on the date. Null where nothing counts for want of data.
      - name: headroom_share
        data_type: double
        description: Actual less minimum share.
      - name: headroom_eur
        data_type: double
        description: The headroom in EUR.
      - name: is_breached
        data_type: boolean
        description: Whether the share is below the minimum. Null where too little is known to tell.
      - name: kpi
        data_type: string
        description: For a commitment of Taxonomy alignment, the KPI that it is measured by.
      - name: unknown_share
        data_type: double
        description: What unknown data could add to actual_share.
