models:
  - name: investees
    description: >-
      One row per investee that the holdings or the data name, as last described.
    columns:
      - name: investee_id
        data_type: string
        description: '{{ doc("investee_id") }}'
      - name: name
        data_type: string
        description: The investee's name, or its id where it has none.
      - name: investee_class
        data_type: string
        description: '{{ doc("investee_class") }}'
      - name: lei
        data_type: string
        description: The legal entity identifier, from the issuer data or else from a holding.
      - name: sector
        data_type: string
        description: '{{ doc("sector") }}'
      - name: nace_code
        data_type: string
        description: The NACE code as delivered. Only investees that are held have one here.
      - name: nace_section
        data_type: string
        description: '{{ doc("nace_section") }}'
      - name: country
        data_type: string
        description: '{{ doc("country") }}'
      - name: country_name
        data_type: string
        description: The country's name.
      - name: parent_investee_id
        data_type: string
        description: The parent that the data last named, where that parent is loaded too.
