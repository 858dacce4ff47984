models:
  - name: sustainable_shares
    description: One row per portfolio and date. All shares are of all investments.
    data_tests:
      - unique_grain:
          name: sustainable_shares_has_its_grain
          arguments: {columns: [portfolio_id, as_of_date]}
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: promotes_share
        data_type: double
        description: The share that promotes environmental or social characteristics.
      - name: sustainable_share
        data_type: double
        description: 'The share of sustainable investments: environmental plus social.'
      - name: environmental_share
        data_type: double
        description: The share with an environmental objective.
      - name: social_share
        data_type: double
        description: The share with a social objective.
      - name: assessed_share
        data_type: double
        description: The share in companies and sovereigns, which the procedure assesses.
      - name: promoting_company_share
        data_type: double
        description: The share that promotes and is not public debt.
      - name: no_harm_share
        data_type: double
        description: The share that also passes the tests of harm and governance.
      - name: coverage_share
        data_type: double
        description: The share that has a quartile or a bond label, so that step 1 could be decided on data.
      - name: all_investments_eur
        data_type: double
        description: '{{ doc("all_investments_eur") }}'
