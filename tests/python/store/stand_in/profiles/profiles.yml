stand_in:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('SFDR_WAREHOUSE') }}"
      config_options:
        storage_compatibility_version: v1.2.0
        memory_limit: "{{ env_var('SFDR_MEMORY_LIMIT') }}"
        temp_directory: "{{ env_var('SFDR_TEMP_DIR') }}"
