sources:
  - name: raw
    tables: [{name: holdings}, {name: loads}, {name: waivers}, {name: published_statements}]
models:
  - name: lines
    description: The holdings of the active loads
    columns:
      - {name: market_value, description: The line's value}
