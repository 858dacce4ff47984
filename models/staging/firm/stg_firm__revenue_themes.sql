{{ overridden('revenue_themes', 'field', 'field, objective') }}
