{{ newest('policy_rules') }}
