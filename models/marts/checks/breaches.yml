models:
  - name: breaches
    description: >
      One row per episode: a run of a portfolio's holding dates on which it breached one commitment or name rule, or
      held one excluded investee. Waivers do not touch it.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: rule
        data_type: string
        description: >-
          A commitment, such as sustainable; a name's threshold, sustainable_minimum or exclusions; or policy_exclusions
          for what the fund's own policy excludes.
      - name: subject
        data_type: string
        description: For exclusions, the investee_id.
      - name: subject_name
        data_type: string
        description: That investee's name.
      - name: first_date
        data_type: date
        description: The first holding date in breach.
      - name: last_date
        data_type: date
        description: The last one.
      - name: is_open
        data_type: boolean
        description: Whether that is the portfolio's latest date.
      - name: cause
        data_type: string
        description: >-
          passive if the holdings of the date before would breach too at the first date's data and prices, else active.
          unknown on a portfolio's first date, or where the inputs leave both possible.
      - name: date_before
        data_type: date
        description: The holding date before the first.
      - name: date_count
        data_type: int
        description: How many holding dates the episode has.
      - name: measure
        data_type: string
        description: For a minimum, the share that it is of, named as a commitment.
      - name: kpi
        data_type: string
        description: For Taxonomy alignment, the KPI.
      - name: limit_share
        data_type: double
        description: The minimum at the last date, or 0 for exclusions.
      - name: actual_share
        data_type: double
        description: The share at the last date, or the excluded investee's share of all investments.
      - name: untraded_share
        data_type: double
        description: For a minimum, the share that the holdings of the date before would have had on the first date.
      - name: largest_breach_eur
        data_type: double
        description: The most that was lacking or excluded on any date, in EUR.
      - name: detail
        data_type: string
        description: The breach at its last date, in words.
