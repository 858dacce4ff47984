unit_tests:
  - name: levels_are_weighted_by_value_and_quantities_owned
    description: >
      Waste: the intensities are 40 and 10, so 40 x 40 + 20 x 10 on 60. An eighth
      of the 80 t is owned, on 40. Emissions have no level, and are 800 / 8 + 40 / 4.
    model: int_impact_summed
    given:
      - input: ref('int_positions_netted')
        rows:
          - {basis: snapshot, profile_key: 1, net_value_eur: 40, ownership: 0.125}
          - {basis: snapshot, profile_key: 2, net_value_eur: 20, ownership: 0.25}
      - input: ref('int_investees_enriched')
        format: csv
        rows: |
          profile_key,investee_class,is_held,scope_12_tco2e,waste_t,waste_intensity
          1,company,true,800,80,40
          2,company,true,40,,10
      - input: ref('impact_kpi_definitions')
        rows: [{kpi: emissions, sort_order: 1}, {kpi: waste, sort_order: 3}]
      - {input: ref('int_estimates_completed'), rows: []}
    expect:
      rows:
        - {sort_order: 1, company_eur: 60, weighted_level: null, level_eur: null, owned: 110, owned_eur: 60}
        - {sort_order: 3, company_eur: 60, weighted_level: 1800, level_eur: 60, owned: 10, owned_eur: 40}
