models:
  - name: periodic_figures
    description: >-
      One row per portfolio, financial year, period shown, section, item and measure: every figure of a periodic report,
      with the earlier periods beside it and any drift since it was published. The other periodic marts show its
      sections.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: year
        data_type: int
        description: '{{ doc("financial_year") }}'
      - name: period_year
        data_type: int
        description: >-
          The year that the figure describes: the report's own, or one of the five before it.
      - name: section
        data_type: string
        description: '{{ doc("periodic_section") }}'
      - name: item
        data_type: string
        description: '{{ doc("periodic_item") }}'
      - name: measure
        data_type: string
        description: '{{ doc("periodic_measure") }}'
      - name: value
        data_type: double
        description: The number, as published where the report is. Flags are 1 or 0.
      - name: text_value
        data_type: string
        description: The text, for measures that are no number.
      - name: publication_id
        data_type: int
        description: '{{ doc("periodic_publication_id") }}'
      - name: recomputed_value
        data_type: double
        description: The number from today's inputs. Null for the earlier periods of a draft.
      - name: has_drifted
        data_type: boolean
        description: Whether a published number of the report's own period would differ today.
