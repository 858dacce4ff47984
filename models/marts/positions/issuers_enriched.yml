models:
  - name: issuers_enriched
    description: >-
      One row per basis, date and investee held, with each input of Table 1 as the figures take it. Money is in EUR, and
      null is unknown. issuer_values has each value's source.
    columns:
      - name: basis
        data_type: string
        description: '{{ doc("basis") }}'
      - name: as_of_date
        data_type: date
        description: >-
          The date for which the values were chosen: a holding date, or 31 December for the statement.
      - name: snapshot_date
        data_type: date
        description: '{{ doc("snapshot_date") }}'
      - name: investee_id
        data_type: string
        description: '{{ doc("investee_id") }}'
      - name: investee_name
        data_type: string
        description: '{{ doc("investee_name") }}'
      - name: sector
        data_type: string
        description: '{{ doc("sector") }}'
      - name: nace_section
        data_type: string
        description: '{{ doc("nace_section") }}'
      - name: country
        data_type: string
        description: '{{ doc("country") }}'
      - name: evic_eur
        data_type: double
        description: Enterprise value including cash, in EUR; book equity plus debt where it is not known.
      - name: revenue_eur
        data_type: double
        description: Revenue in EUR.
      - name: scope_1_tco2e
        data_type: double
        description: Scope 1 emissions.
      - name: scope_2_tco2e
        data_type: double
        description: >-
          Scope 2 emissions: location-based, else market-based.
      - name: scope_3_tco2e
        data_type: double
        description: Scope 3 emissions.
      - name: scope_12_tco2e
        data_type: double
        description: Scope 1 and 2 emissions, where both or a combined figure are known.
      - name: scope_123_tco2e
        data_type: double
        description: The sum of the scopes that are known.
      - name: has_all_scopes
        data_type: boolean
        description: Whether scope_123_tco2e has all three scopes.
      - name: ready_ghg_intensity
        data_type: double
        description: A source's own ratio of scope 1, 2 and 3 tCO2e to EUR m of revenue.
      - name: ready_scope_12_intensity
        data_type: double
        description: A source's own ratio of scope 1 and 2 tCO2e to EUR m of revenue.
      - name: is_fossil_fuel_active
        data_type: boolean
        description: Whether it is active in the fossil fuel sector.
      - name: renewable_consumption_share
        data_type: double
        description: Renewable over all energy consumed.
      - name: renewable_production_share
        data_type: double
        description: Renewable over all energy produced.
      - name: energy_consumed_gwh
        data_type: double
        description: Energy consumed.
      - name: ready_energy_intensity
        data_type: double
        description: A source's own ratio of GWh consumed to EUR m of revenue.
      - name: harms_biodiversity_areas
        data_type: boolean
        description: Whether its activities harm biodiversity-sensitive areas.
      - name: water_emissions_t
        data_type: double
        description: Emissions to water, in tonnes.
      - name: hazardous_waste_t
        data_type: double
        description: Hazardous and radioactive waste, in tonnes.
      - name: violates_global_norms
        data_type: boolean
        description: Whether it was involved in violations of the UN Global Compact or the OECD Guidelines.
      - name: lacks_norms_monitoring
        data_type: boolean
        description: Whether it lacks processes to monitor compliance with them.
      - name: gender_pay_gap
        data_type: double
        description: The unadjusted gender pay gap, as a share of men's pay.
      - name: board_women_share
        data_type: double
        description: Women over all board members.
      - name: makes_controversial_weapons
        data_type: boolean
        description: Whether it makes or sells controversial weapons.
      - name: gdp_eur
        data_type: double
        description: A country's own nominal GDP, in EUR.
      - name: country_ghg_intensity
        data_type: double
        description: >-
          A country's tCO2e per EUR m of GDP: scope 1, 2 and 3, else territorial. Members of one of EDGAR's groups have
          the group's.
      - name: country_co2_intensity
        data_type: double
        description: The same with territorial CO2 first, as the method datia takes it.
      - name: has_social_violations
        data_type: boolean
        description: Whether a country is subject to social violations.
      - name: asset_value_eur
        data_type: double
        description: The value of a whole building, in EUR.
      - name: is_fossil_fuel_asset
        data_type: boolean
        description: Whether a building serves to extract, store, transport or make fossil fuels.
      - name: is_subject_to_energy_rules
        data_type: boolean
        description: Whether a building must follow the EPC and NZEB rules.
      - name: year_built
        data_type: double
        description: A building's year of construction.
      - name: epc_rating
        data_type: string
        description: A building's energy performance certificate, A to G.
      - name: meets_nzeb
        data_type: boolean
        description: Whether a building meets the nearly zero-energy standard.
      - name: is_energy_inefficient
        data_type: boolean
        description: A source's own verdict on a building under formula 5 of Annex I.
