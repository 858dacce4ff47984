models:
  - name: periodic_positions
    description: >-
      One row per own fund, financial year, date and long line, after look-through: what it adds to the year's asset
      allocation.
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
      - name: security_id
        data_type: string
        description: '{{ doc("security_id") }}'
      - name: name
        data_type: string
        description: '{{ doc("name") }}'
      - name: look_through_path
        data_type: string
        description: '{{ doc("look_through_path") }}'
      - name: investee_id
        data_type: string
        description: '{{ doc("investee_id") }}'
      - name: investee_class
        data_type: string
        description: '{{ doc("investee_class") }}'
      - name: sector
        data_type: string
        description: '{{ doc("sector") }}'
      - name: nace_division
        data_type: string
        description: The two digits of a company's NACE division.
      - name: share_at_date
        data_type: double
        description: The line's share of all investments on its date.
      - name: net_share
        data_type: double
        description: What the line adds to the year's investments. Zero on a date that is left out of the mean.
      - name: promotes_share
        data_type: double
        description: 'What the line adds to box #1.'
      - name: environmental_share
        data_type: double
        description: What the line adds to the environmentally sustainable investments.
      - name: taxonomy_aligned_share
        data_type: double
        description: The part of those that is Taxonomy-aligned.
      - name: social_share
        data_type: double
        description: What the line adds to the socially sustainable investments.
      - name: unsplit_share
        data_type: double
        description: What a held fund adds to the sustainable investments without telling their objective.
      - name: reason_code
        data_type: string
        description: The step of the tests that decided, for a company or a sovereign.
      - name: reason
        data_type: string
        description: The verdict in words.
      - name: has_late_data
        data_type: boolean
        description: Whether a value that the tests read is dated after the line.
      - name: source_file
        data_type: string
        description: '{{ doc("source_file") }}'
      - name: source_row
        data_type: int
        description: '{{ doc("source_row") }}'
