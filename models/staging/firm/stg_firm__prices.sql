{{ newest('prices', 'security_id, as_of_date') }}
