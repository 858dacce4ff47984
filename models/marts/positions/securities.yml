models:
  - name: securities
    description: >-
      One row per security that is or was held, as last described, and one for each balancing line that look-through may
      add.
    columns:
      - name: security_id
        data_type: string
        description: '{{ doc("security_id") }}'
      - name: isin
        data_type: string
        description: The ISIN, where it is known.
      - name: name
        data_type: string
        description: '{{ doc("name") }}'
      - name: asset_class
        data_type: string
        description: '{{ doc("asset_class") }}'
      - name: bond_label
        data_type: string
        description: '{{ doc("bond_label") }}'
      - name: is_eu_green_bond
        data_type: boolean
        description: '{{ doc("is_eu_green_bond") }}'
      - name: investee_id
        data_type: string
        description: >-
          The security's own investee. A position has the parent instead while it inherits the parent's data.
        data_tests:
          - refers_to: {name: securities_have_their_investee, arguments: {to: investees, field: investee_id}}
      - name: match_route
        data_type: string
        description: '{{ doc("match_route") }}'
      - name: look_through_portfolio_id
        data_type: string
        description: The portfolio whose holdings stand for it.
      - name: taxonomy_proceeds_share
        data_type: double
        description: '{{ doc("taxonomy_proceeds_share") }}'
