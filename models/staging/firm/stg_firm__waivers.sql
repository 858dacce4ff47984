{{ active('waivers') }}
