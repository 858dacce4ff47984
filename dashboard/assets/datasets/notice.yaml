table_name: sfdr_notice
description: Whether the figures are made up, and the method of the PAI.
schema: marts
sql: |
  select
      case when exists (select 1 from raw.loads join raw.load_files using (load_id) where status = 'active' and is_made_up)
          then 'Made-up data. ' else '' end
      || 'PAI method: ' || value || '. N/A is unknown, never zero.' as notice
  from marts.settings
  where name = 'pai_method'
columns:
  - {column_name: notice, type: VARCHAR, verbose_name: Notice}
metrics: []
database_uuid: 97866afb-0b5f-5cc0-ad5c-b566c86cfd56
uuid: 6ff6327e-9912-50c6-8648-16d7ff2f78bf
version: 1.0.0
