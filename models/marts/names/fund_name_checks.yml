models:
  - name: fund_name_checks
    description: >
      One row per own fund, date and rule that its name brings under ESMA's guidelines. A fund without such a term has
      none, nor has a date before the guidelines applied to the fund.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: rule
        data_type: string
        description: threshold (the 80%), exclusions or sustainable_minimum.
      - name: status
        data_type: string
        description: met, breached, or cannot_tell where unknown data could change the answer.
      - name: term
        data_type: string
        description: The words of the name that bring the rule, in lower case and without accents.
      - name: category
        data_type: string
        description: 'Their categories: transition, social, governance, environmental, impact, sustainability.'
      - name: exclusion_set
        data_type: string
        description: '{{ doc("exclusion_set") }}'
      - name: required_share
        data_type: double
        description: The least share needed. For the exclusions, the most that is allowed, which is 0.
      - name: actual_share
        data_type: double
        description: The share of all investments that promotes, is excluded, or is sustainable.
      - name: unknown_share
        data_type: double
        description: What unknown data could add to actual_share.
      - name: breach_eur
        data_type: double
        description: In a breach, the value that is excluded or lacking; else 0.
      - name: detail
        data_type: string
        description: What decides it, in words, with the three largest holdings concerned.
      - name: measure
        data_type: string
        description: 'What the share counts: promoting, or sustainable as for the 80% of an Article 9 fund.'
      - name: committed_share
        data_type: double
        description: For sustainable_minimum, the fund's own commitment. One below required_share is a breach.
