# Only in a host. A view named raw_<table> gives the command line and sfdr_publish what they would read from that raw table.
models:
  - name: sfdr_relations
    description: Where the host's naming has put each relation that the command line reads. One row per relation.
  - name: raw_loads
    description: One row per table of the host that is named in sfdr_inputs.
  - name: raw_statement_texts
    description: One row per row of the host's statement_texts.
  - name: raw_eet_fields
    description: One row per row of the host's eet_fields.
  - name: raw_waivers
    description: One row per row of the host's waivers.
  - name: raw_published_figures
    description: One row per row of the host's published_figures.
  - name: raw_load_files
    description: One row per loaded file, of which a host has none.
