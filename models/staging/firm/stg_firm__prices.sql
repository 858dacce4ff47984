{{ newest('prices') }}
