database_name: SFDR warehouse
sqlalchemy_uri: duckdb:///warehouse.duckdb
expose_in_sqllab: true
allow_dml: false
allow_csv_upload: false
extra:
  engine_params:
    connect_args:
      read_only: true
      config: {enable_external_access: false, autoinstall_known_extensions: false}
uuid: 97866afb-0b5f-5cc0-ad5c-b566c86cfd56
version: 1.0.0
