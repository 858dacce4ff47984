{{ newest('waivers') }}
