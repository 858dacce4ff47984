{{ newest('own_indicators', 'metric_id') }}
