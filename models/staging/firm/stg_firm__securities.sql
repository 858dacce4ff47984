{{ newest('securities', 'security_id') }}
