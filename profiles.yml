sfdr_warehouse:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('SFDR_WAREHOUSE', 'warehouse.duckdb') }}"
      threads: 1
      config_options:
        storage_compatibility_version: v1.2.0
        autoinstall_known_extensions: false
        memory_limit: "{{ env_var('SFDR_MEMORY_LIMIT', '2500MB') }}"
        temp_directory: "{{ env_var('SFDR_TEMP_DIR', env_var('SFDR_WAREHOUSE', 'warehouse.duckdb') ~ '.tmp') }}"
        preserve_insertion_order: false
        # Rows waiting to be written cannot spill.
        write_buffer_row_group_count: 1
        # DuckDB underestimates the lines after look-through, and would hash them in place of the small tables.
        disabled_optimizers: build_side_probe_side
        # Trying it on every text column takes a fifth of the time of writing, and saves under a tenth of the space.
        disabled_compression_methods: fsst
    # `sfdr build --target spark` starts the session: a local one, or one on the cluster at SFDR_SPARK_MASTER.
    spark:
      type: spark
      method: session
      host: localhost
      schema: marts
      threads: 2
