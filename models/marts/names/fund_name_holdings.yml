models:
  - name: fund_name_holdings
    description: >
      One row per named fund, date, security and investee that falls under an exclusion or cannot be cleared of one.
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
      - name: exclusion_set
        data_type: string
        description: '{{ doc("exclusion_set") }}'
      - name: status
        data_type: string
        description: breached or cannot_tell.
      - name: exclusions
        data_type: string
        description: 'Those that it falls under: weapons, tobacco, norms, coal, oil, gas, oil_or_gas, power, proceeds.'
      - name: unknown_exclusions
        data_type: string
        description: Those that the data leave open.
      - name: detail
        data_type: string
        description: The same in words, with the revenue that decides it.
      - name: coal_revenue_share
        data_type: double
        description: The least that the company's share of revenue from hard coal and lignite is known to be.
      - name: oil_revenue_share
        data_type: double
        description: The least that the company's share of revenue from oil fuels is known to be.
      - name: gas_revenue_share
        data_type: double
        description: The least that the company's share of revenue from gaseous fuels is known to be.
      - name: oil_and_gas_revenue_share
        data_type: double
        description: The least that the company's share of revenue from oil and gas together is known to be.
      - name: high_carbon_power_revenue_share
        data_type: double
        description: The least that the company's share of revenue from high-carbon power is known to be.
      - name: net_value_eur
        data_type: double
        description: '{{ doc("net_value_eur") }}'
      - name: net_share
        data_type: double
        description: '{{ doc("net_share") }}'
