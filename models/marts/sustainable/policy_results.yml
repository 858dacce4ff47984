models:
  - name: policy_results
    description: >-
      One row per portfolio, date, security and rule of policy_rules: the value tested, its source and the result.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: security_id
        data_type: string
        description: '{{ doc("security_id") }}'
      - name: name
        data_type: string
        description: '{{ doc("name") }}'
      - name: investee_id
        data_type: string
        description: '{{ doc("investee_id") }}'
      - name: investee_class
        data_type: string
        description: '{{ doc("investee_class") }}'
      - name: bond_label
        data_type: string
        description: The label that the rules see, or none.
      - name: test
        data_type: string
        description: The test to which the rule belongs.
      - name: rule
        data_type: string
        description: The rule's name.
      - name: field
        data_type: string
        description: The field or metric that it reads.
      - name: operator
        data_type: string
        description: How it compares.
      - name: rule_value
        data_type: string
        description: What it compares with, as the rule gives it.
      - name: any_of
        data_type: string
        description: Of a test's rules that share this word, one must be met.
      - name: number_value
        data_type: double
        description: The value tested, where it is a number or a flag (1 or 0). Money is in EUR.
      - name: text_value
        data_type: string
        description: The value tested, where it is a grade, a text or a flag (true or false).
      - name: peer_group
        data_type: string
        description: For a rank, the sector or income block.
      - name: peer_share
        data_type: double
        description: For a rank, the share of the peers that is as far to that end or further, the investee included.
      - name: is_met
        data_type: boolean
        description: Whether the rule holds. Where the data cannot tell, it is what the rule's if_unknown says.
      - name: is_unknown
        data_type: boolean
        description: Whether the data cannot tell.
      - name: counts_as
        data_type: string
        description: The field that gives the fraction, in place of 1.
      - name: fraction
        data_type: double
        description: For an environmental or social rule, what it gives. Null where counts_as has no value from 0 to 1.
      - name: source
        data_type: string
        description: The source of the value. Null where it is unknown, a label, or a quartile or trend computed here.
      - name: data_date
        data_type: date
        description: The date of the value.
      - name: source_file
        data_type: string
        description: The file that gave the value, or the numerator of a ratio.
      - name: source_row
        data_type: int
        description: Its row there.
      - name: policy_id
        data_type: string
        description: Whose rule it is. ENTITY is the firm.
      - name: valid_from
        data_type: date
        description: The day from which the rule applies.
      - name: rule_file
        data_type: string
        description: The file that gave the rule.
      - name: rule_row
        data_type: int
        description: Its row there.
