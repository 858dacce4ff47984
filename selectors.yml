# dbt build --selector pai builds a topic's marts with all that they read, the checks of the inputs included.
selectors:
  - name: pai
    description: Principal adverse impacts, from each date's figures to the statement.
    definition:
      union:
        - {method: fqn, value: sfdr_warehouse.marts.pai, parents: true, indirect_selection: buildable}
        # The topic's tests read which portfolios there are.
        - &portfolios
          {method: fqn, value: sfdr_warehouse.marts.positions.portfolios, parents: true, indirect_selection: buildable}
  - name: carbon
    description: Carbon footprints, their breakdowns and their changes.
    definition:
      union:
        - {method: fqn, value: sfdr_warehouse.marts.carbon, parents: true, indirect_selection: buildable}
        - *portfolios
  - name: sustainable
    description: Promoting and sustainable shares, and the commitments to them.
    definition:
      union:
        - {method: fqn, value: sfdr_warehouse.marts.sustainable, parents: true, indirect_selection: buildable}
        - *portfolios
  - name: periodic
    description: The figures of funds' periodic reports.
    definition:
      union:
        - {method: fqn, value: sfdr_warehouse.marts.periodic, parents: true, indirect_selection: buildable}
        - *portfolios
