models:
  - name: pai_contributions
    description: >-
      One row per basis, portfolio, date, metric and investee: what each adds to the figure, or why it is uncovered.
      Filter on portfolio and date.
    columns:
      - name: basis
        data_type: string
        description: '{{ doc("basis") }}'
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: metric_id
        data_type: string
        description: '{{ doc("metric_id") }}'
      - name: investee_id
        data_type: string
        description: '{{ doc("investee_id") }}'
      - name: investee_name
        data_type: string
        description: '{{ doc("investee_name") }}'
      - name: investee_class
        data_type: string
        description: '{{ doc("investee_class") }}'
      - name: net_value_eur
        data_type: double
        description: '{{ doc("net_value_eur") }}'
      - name: eligible_eur
        data_type: double
        description: The part of the net value that is eligible, in EUR; less than all only for a fund.
      - name: covered_eur
        data_type: double
        description: '{{ doc("covered_eur") }}'
      - name: evic_eur
        data_type: double
        description: The EVIC, or a property's value, where the metric is weighted by ownership.
      - name: ownership
        data_type: double
        description: Net value over evic_eur.
      - name: datum
        data_type: double
        description: The investee's own figure, such as its tonnes, its intensity, or 1 for a raised flag.
          Estimated tonnes of a company without an EVIC are per EUR m held.
      - name: numerator
        data_type: double
        description: What the investee adds to the numerator.
      - name: contribution
        data_type: double
        description: What it adds to the figure. The contributions add up to the figure.
      - name: gap_reason
        data_type: string
        description: '{{ doc("gap_reason") }}'
      - name: quality
        data_type: string
        description: '{{ doc("quality") }}'
      - name: data_date
        data_type: date
        description: '{{ doc("data_date") }}'
      - name: input_fields
        data_type: string
        description: '{{ doc("input_fields") }}'
      - name: source_file
        data_type: string
        description: The file of the datum's first field.
      - name: source_row
        data_type: int
        description: '{{ doc("source_row") }}'
      - name: evic_fields
        data_type: string
        description: The fields that evic_eur may be built from.
      - name: evic_source_file
        data_type: string
        description: The file of the first of them.
      - name: evic_source_row
        data_type: int
        description: The row in that file.
      - name: is_peer_estimate
        data_type: boolean
        description: '{{ doc("is_peer_estimate") }}'
      - name: snapshot_date
        data_type: date
        description: '{{ doc("snapshot_date") }}'
