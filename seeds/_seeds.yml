seeds:
  - name: field_bounds
    description: Fields that cannot exceed others. Where one is a verdict, the threshold is the share that it is about.
    config:
      column_types:
        part: string
        whole: string
        threshold: double
  - name: field_formulas
    description: Fields formed from two others of one source and date. A negative precedence wins over a delivered value.
    config:
      column_types:
        field: string
        left_field: string
        operation: string
        right_field: string
        precedence: int
  - name: field_recipes
    description: Values built from chosen fields. The lowest tier wins; within a tier the newest, then the preference.
    config:
      column_types:
        field: string
        preference: int
        tier: int
        required_fields: string
        optional_fields: string
        unless_field: string
        divisor_field: string
        scale: double
        is_fallback: boolean
        is_partial: boolean
  - name: fields
    description: Every field that an issuer, country or fund can have.
    config:
      column_types:
        field: string
        subject: string
        type: string
        unit: string
        minimum: double
        maximum: double
        code_list: string
        currency: string
        description: string
  - name: pai_methods
    description: The weighting and denominator of each kind of metric under each method.
    config:
      column_types:
        kind: string
        method: string
        weighting: string
        denominator: string
  - name: pai_metrics
    description: Every part of the 64 indicators of Annex I, and two variants for the EET, each with its input and kind.
    config:
      column_types:
        metric_id: string
        indicator_id: string
        annex_table: int
        indicator_number: int
        sort_order: int
        investee_class: string
        nace_section: string
        kind: string
        field: string
        divisor_field: string
        scale: double
        shift: double
        ready_field: string
        whole_field: string
        datia_field: string
        datia_nace_sections: string
        fund_field: string
        unit: string
        part_name: string
        theme: string
        indicator_name: string
        metric_name: string
        is_in_annex: boolean
  - name: coverage_minimums
    description: The covered share of the eligible value below which a metric warns.
    config:
      column_types:
        metric_id: string
        minimum_coverage: double
  - name: pai_limits
    description: The PAI limits of the test for significant harm.
    config:
      column_types:
        metric_id: string
        test: string
        threshold: double
  - name: revenue_themes
    description: Which objective each revenue theme serves.
    config:
      column_types:
        field: string
        objective: string
  - name: name_terms
    description: >
      The words in a fund's name that bring ESMA's rules; * stands for any letters. Beyond ESMA's English examples the
      list is model-made.
    config:
      column_types:
        term: string
        category: string
        language: string
  - name: asset_classes
    description: The class of investee behind each asset class.
    config:
      column_types:
        asset_class: string
        investee_class: string
  - name: countries
    description: ISO 3166 codes and names, and Kosovo. The five regions are ours, and serve to narrow the peers of an estimate.
    config:
      column_types:
        country: string
        alpha_2: string
        name: string
        region: string
  - name: euro_fixed_rates
    description: The currencies that the euro has replaced, with the conversion rates that the Council fixed.
    config:
      column_types:
        currency: string
        joined_on: date
        per_eur: double
  - name: edgar_groups
    description: Countries that EDGAR reports together.
    config:
      column_types:
        edgar_code: string
        country: string
        is_largest: boolean
  - name: impact_amounts
    description: The amounts that the impact calculator offers.
    config:
      column_types:
        amount_eur: int
  - name: impact_factors
    description: Everyday equivalents, each with its origin.
    config:
      column_types:
        kpi: string
        equivalent: string
        operation: string
        factor: double
        origin: string
  - name: impact_kpi_definitions
    description: The six impact KPIs.
    config:
      column_types:
        kpi: string
        sort_order: int
        value_unit: string
        impact_unit: string
        better: string
        impact_kind: string
  - name: nace_sections
    description: NACE Rev. 2 sections and their divisions.
    config:
      column_types:
        nace_section: string
        first_division: int
        last_division: int
  - name: code_words
    description: Words in cells and the values they stand for.
    config:
      column_types:
        code_list: string
        word: string
        value: string
        pcaf_score: int
  - name: vendor_mappings
    description: Vendors' columns and the fields they give.
    config:
      column_types:
        source: string
        column_name: string
        field: string
        scale: double
        shift: double
        currency: string
        code_list: string
        date_column: string
        quality_column: string
        quality: string
        precedence: int
        is_confirmed: boolean
