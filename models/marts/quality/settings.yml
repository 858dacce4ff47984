models:
  - name: settings
    description: One row per setting in force.
    columns:
      - name: name
        data_type: string
        description: The setting.
      - name: value
        data_type: string
        description: Its value, as text.
      - name: origin
        data_type: string
        description: default, file (sfdr.yml), override (--set) or var (a dbt var).
