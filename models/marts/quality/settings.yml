models:
  - name: settings
    description: One row per setting in force.
    columns:
      - name: name
        data_type: string
        description: The setting. A fund's own is named fund_policies.<portfolio_id>.<setting>.
      - name: value
        data_type: string
        description: Its value, as text.
      - name: origin
        data_type: string
        description: default, fund_policies (a file of that kind), file (sfdr.yml), override (--set) or var (a dbt var).
