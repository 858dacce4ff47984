models:
  - name: metrics
    description: One row per metric of Annex I or own indicator, with its wording and its formula under the chosen method.
    columns:
      - name: metric_id
        data_type: string
        description: '{{ doc("metric_id") }}'
      - name: indicator_id
        data_type: string
        description: Table and number of the indicator.
      - name: annex_table
        data_type: int
        description: 1, 2 or 3, and null for an own indicator.
      - name: indicator_number
        data_type: int
        description: The indicator's number in its table.
      - name: sort_order
        data_type: int
        description: '{{ doc("sort_order") }}'
      - name: investee_class
        data_type: string
        description: 'The investments that the metric applies to: company, sovereign or real_estate.'
      - name: theme
        data_type: string
        description: The theme, in the words of Annex I.
      - name: indicator_name
        data_type: string
        description: The indicator, in the words of Annex I.
      - name: metric_name
        data_type: string
        description: The metric, in the words of Annex I.
      - name: part_name
        data_type: string
        description: A short name for the part, where the indicator has several.
      - name: unit
        data_type: string
        description: '{{ doc("unit") }}'
      - name: kind
        data_type: string
        description: The kind of aggregation.
      - name: method
        data_type: string
        description: '{{ doc("method") }}'
      - name: weighting
        data_type: string
        description: 'What each investee''s datum is multiplied by: ownership, value or count.'
      - name: denominator_name
        data_type: string
        description: '{{ doc("denominator_name") }}'
      - name: formula
        data_type: string
        description: The calculation in words.
      - name: is_in_annex
        data_type: boolean
        description: False for an own indicator, and for the scope 1 and 2 variants of T1.2 and T1.3, which only the EET asks for.
      - name: is_selected
        data_type: boolean
        description: '{{ doc("is_selected") }}'
      - name: metric_label
        data_type: string
        description: '{{ doc("metric_label") }}'
      - name: is_own
        data_type: boolean
        description: Whether it is one of the firm's own_indicators, whose label stands for the words of Annex I.
