{{ newest('splits', 'security_id, as_of_date') }}
