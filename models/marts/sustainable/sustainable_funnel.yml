models:
  - name: sustainable_funnel
    description: 'One row per portfolio, date and step: the value that remains and that is lost.'
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: step_number
        data_type: int
        description: The order of the step.
      - name: step
        data_type: string
        description: The step's id.
      - name: description
        data_type: string
        description: What remains after the step.
      - name: remaining_share
        data_type: double
        description: The share of all investments that remains.
      - name: lost_share
        data_type: double
        description: The share of all investments lost at this step.
      - name: remaining_eur
        data_type: double
        description: The value that remains, in EUR.
      - name: lost_eur
        data_type: double
        description: The value lost at this step, in EUR.
