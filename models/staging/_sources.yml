# Every raw table, declared once. The warehouse's schema, the reader of plain files, the templates of `sfdr init` and the
# checks of a host's tables all follow from this file. docs/architecture.md explains the keys, under "Declaring an input".
#
# Rows are only ever added: a load that is replaced or taken back changes its status and keeps its rows. Each input has
# load_id, source_file and source_row before its own columns. A new column goes last in its table.

sources:
  - name: raw
    description: Files as `sfdr load` landed them. Every row keeps its load, file and row number.
    config:
      enabled: "{{ (var('sfdr_inputs', none) is none) | as_bool }}"
    tables: &tables
      - name: holdings
        description: Holdings lines as delivered. The newest load of a portfolio, date and part is in force.
        config:
          loaded_at_field: cast(as_of_date as timestamp)
          freshness: &quarterly  # warns when a quarter-end is more than a month overdue
            warn_after: {count: 123, period: day}
            filter: load_id in (select load_id from raw.loads where status = 'active')
          meta:
            layout: own
            columns:
              portfolio_id: &portfolio {type: portfolio, required: true}
              as_of_date: &day {type: date, required: true}
              part: {}
              security_id: &security {required: true, aliases: [isin]}
              name: {}
              isin: {type: isin}
              lei: {type: lei}
              cusip: {type: code}
              ticker: {}
              issuer_id: {}
              issuer_name: {}
              asset_class: &asset_class {type: word, list: asset_classes}
              country: {type: country}
              bond_label: &bond_label {words: [green, social, sustainability]}
              is_eu_green_bond: {type: flag}
              look_through_portfolio_id: {}
              market_value: {type: number}
              currency: {type: currency}
              weight: {type: ratio}
              quantity: {type: number}
              nominal: {type: number}
              nominal_currency: {type: currency}
              exposure: {type: number, description: "Of a derivative to its underlying, signed, in the line's currency"}
              sector: {description: In the file's own words}
              nace_code: {type: nace, description: "Of the issuer, lettered as in Rev. 2"}
              taxonomy_proceeds_share: {type: share}
              nav: {type: positive, stored: false, description: Goes to navs}
            rules:
              - when: market_value is null and weight is null
                cause: The row has neither a market_value nor a weight
                remedy: Give one.
              - when: coalesce(market_value, nav) is not null and currency is null
                cause: The amount has no currency
                remedy: Give one.
              - when: >-
                  nav is not null and (nav != min(nav) over (partition by portfolio_id, as_of_date, part) or currency !=
                  min(case when nav is not null then currency end) over (partition by portfolio_id, as_of_date, part))
                cause: The nav or its currency differs from that of another row of the portfolio and date
                remedy: Keep one of them.
              - when: >-
                  source_row = min(source_row) over (partition by portfolio_id, as_of_date)
                  and sum(weight) over (partition by portfolio_id, as_of_date) > 5
                cause: The weights of the portfolio look like percentages
                remedy: Give fractions.
              - when: >-
                  source_row = min(source_row) over (partition by portfolio_id, as_of_date)
                  and count(market_value) over (partition by portfolio_id, as_of_date) = 0
                  and sum(weight) over (partition by portfolio_id, as_of_date) not between 0.95 and 1.05
                cause: The weights of the portfolio do not sum to 1
                remedy: Check that no line is missing.
                warning: weights_do_not_sum

      - name: securities
        description: The firm's security master.
        config:
          meta:
            layout: own
            key: [security_id]
            merges: true
            columns:
              security_id: *security
              name: {}
              isin: {type: isin}
              lei: {type: lei}
              cusip: {type: code}
              ticker: {}
              issuer_id: {}
              issuer_name: {}
              asset_class: *asset_class
              country: {type: country}
              bond_label: *bond_label
              is_eu_green_bond: {type: flag}
              look_through_portfolio_id: {}
              taxonomy_proceeds_share: {type: share}
              sector: {}
              finances_excluded_activities: {type: flag}

      - name: portfolios
        description: Funds, mandates, benchmarks and external funds.
        config:
          meta:
            key: [portfolio_id]
            merges: true
            one_of: [name, kind, benchmark_id, isin, closed_on, sfdr_article, year_end_month, lei, name_rules_from]
            columns:
              portfolio_id: *portfolio
              name: {synonyms: [portfolio name, fund name, nombre, nom, nome, bezeichnung]}
              kind: {words: [fund, mandate, benchmark, external]}
              benchmark_id: {synonyms: [benchmark]}
              isin: {type: isin}
              closed_on: {type: date}
              sfdr_article: {type: integer}
              year_end_month: {type: integer, range: [1, 12]}
              lei: {type: lei}
              name_rules_from: {type: date}
            rules:
              - column: benchmark_id
                when: benchmark_id = portfolio_id
                cause: "{} is its own benchmark"
                remedy: Leave it empty.
              - column: sfdr_article
                when: sfdr_article not in (6, 8, 9)
                cause: "{} is no product's article"
                remedy: Write 6, 8 or 9.

      - name: share_classes
        description: The share classes of funds, as the firm lists them and, with a date, as TPTs describe them.
        config:
          meta:
            key: [share_class_id]
            merges: true
            columns:
              portfolio_id: *portfolio
              share_class_id: {required: true}
              name: {}
              currency: {type: currency}
              as_of_date: {type: date, in_files: false}
              code_type: {in_files: false, description: "Of share_class_id, in FinDatEx's list: 1 is an ISIN"}
              is_whole_fund: {type: flag, in_files: false, description: "The lines are the fund's, not the class's part"}

      - name: navs
        description: Net asset values.
        config:
          meta:
            key: [portfolio_id, as_of_date, part]
            columns:
              portfolio_id: *portfolio
              as_of_date: *day
              nav: {type: positive, required: true, synonyms: [net asset value, patrimonio]}
              currency: &currency {type: currency, required: true}
              part: {in_files: false, description: Where the NAV is that of one of the fund's share classes}

      - name: prices
        description: Prices for repricing the statement.
        config:
          meta:
            key: [security_id, as_of_date]
            columns:
              security_id: *security
              as_of_date: *day
              price: {type: positive, required: true}
              currency: *currency

      - name: splits
        description: Share splits, each dated the first day on which quantities and prices are those of the new shares.
        config:
          meta:
            key: [security_id, as_of_date]
            columns:
              security_id: *security
              as_of_date: *day
              new_shares_per_old: {type: positive, required: true}

      - name: fx_rates
        description: Units of currency per euro, the ECB's and the firm's own.
        config:
          loaded_at_field: cast(rate_date as timestamp)
          freshness: *quarterly
          meta:
            key: [rate_date, currency]
            dated_by: rate_date
            columns:
              source: {constant: plain, description: "plain, which wins, or the publisher"}
              rate_date: {type: date, required: true, aliases: [date]}
              currency: *currency
              per_eur: {type: positive, required: true}
            rules:
              - column: per_eur
                when: currency = 'EUR' and per_eur != 1
                cause: One euro is not {} euros
                remedy: Delete the row.

      # Extracts have any columns, so they land as one row per filled cell, key columns included.
      - name: issuer_data
        description: Cells of plain issuer files.
        config:
          meta: &cells
            layout: cells
            columns:
              source: {required: true, description: As in the seed vendor_mappings}
              subject: {required: true, description: "issuer, country or fund"}
              as_of_date: {type: date, required: true, description: "The row's date, else the extract's"}
              currency: {description: "The row's currency, where it has one"}
              country: {description: "The country described, or an issuer's domicile"}
              column_name: {required: true, description: "The header in lower case, with _ for all but a-z and 0-9"}
              column_code: {description: The field id of a second header row}
              text_value: {required: true, description: "The cell as written, trimmed"}
              number_value: {type: number, description: "The cell in the unit of its column, where it is a number"}
              date_value: {type: date, description: The cell in date and year columns; a year is its 31 December}
      - name: country_data
        description: Cells of plain country files.
        config: {meta: *cells}
      - name: fund_data
        description: Cells of plain fund-level files.
        config: {meta: *cells}
      - name: msci_issuers
        description: Cells of MSCI issuer extracts.
        config: {meta: {<<: *cells, source: msci}}
      - name: msci_governments
        description: Cells of MSCI government extracts.
        config: {meta: {<<: *cells, source: msci}}
      - name: msci_funds
        description: Cells of MSCI fund metrics.
        config: {meta: {<<: *cells, source: msci}}
      - name: sustainalytics
        description: Cells of Sustainalytics extracts.
        config: {meta: {<<: *cells, source: sustainalytics}}
      - name: trucost
        description: Cells of S&P Trucost extracts.
        config: {meta: {<<: *cells, source: trucost}}
      - name: other_vendors
        description: Cells of extracts that the firm has mapped itself.
        config: {meta: {<<: *cells, source: other_vendors}}
      - name: eet
        description: Cells of received European ESG Templates.
        config: {meta: {<<: *cells, source: eet}}
      - name: access_to_medicine
        description: Cells of access-to-medicine rankings.
        config: {meta: {<<: *cells, source: access_to_medicine}}
      - name: world_bank
        description: World Bank indicators and income groups.
        config: {meta: {<<: *cells, source: world_bank, is_profiled: false}}

      - name: edgar
        description: Territorial emissions by country or country group, under EDGAR's own code. No aggregates.
        config:
          meta:
            layout: own
            source: edgar
            key: [country, year, gas]
            dated_by: year
            columns:
              country: {required: true}
              year: {type: integer, required: true}
              gas: {required: true, words: [ghg, co2, lulucf], description: lulucf is net land use of all gases}
              megatonnes: {type: number, required: true}

      - name: sbti
        description: The company list of the Science Based Targets initiative, under the date of the list.
        config:
          meta:
            layout: own
            source: sbti
            columns:
              as_of_date: *day
              sbti_id: {}
              name: {required: true}
              isin: {type: isin}
              lei: {type: lei}
              country: {type: country}
              term: {words: [near_term, long_term, net_zero]}
              status: {words: [validated, committed, removed, expired]}
              classification: {description: "As written, such as 1.5°C or Well-below 2°C"}
              published_date: {type: date}

      - name: gleif_isins
        description: GLEIF's mapping of each ISIN to its issuer's LEI.
        config:
          meta:
            layout: own
            source: gleif
            columns:
              lei: {type: lei, required: true}
              isin: {type: isin, required: true}

      - name: gleif_relationships
        description: GLEIF's relationships between legal entities. Each has up to five periods, of several types.
        config:
          meta:
            layout: own
            source: gleif
            columns:
              lei: {type: lei, required: true, aliases: [relationship_startnode_nodeid]}
              parent_lei: {type: lei, required: true, aliases: [relationship_endnode_nodeid]}
              relationship: {required: true, aliases: [relationship_relationshiptype]}
              status: {aliases: [relationship_relationshipstatus]}
              registration: {aliases: [registration_registrationstatus]}
              start_date_1: {type: date, aliases: [relationship_period_1_startdate]}
              end_date_1: {type: date, aliases: [relationship_period_1_enddate]}
              period_type_1: {aliases: [relationship_period_1_periodtype]}
              start_date_2: {type: date, aliases: [relationship_period_2_startdate]}
              end_date_2: {type: date, aliases: [relationship_period_2_enddate]}
              period_type_2: {aliases: [relationship_period_2_periodtype]}
              start_date_3: {type: date, aliases: [relationship_period_3_startdate]}
              end_date_3: {type: date, aliases: [relationship_period_3_enddate]}
              period_type_3: {aliases: [relationship_period_3_periodtype]}
              start_date_4: {type: date, aliases: [relationship_period_4_startdate]}
              end_date_4: {type: date, aliases: [relationship_period_4_enddate]}
              period_type_4: {aliases: [relationship_period_4_periodtype]}
              start_date_5: {type: date, aliases: [relationship_period_5_startdate]}
              end_date_5: {type: date, aliases: [relationship_period_5_enddate]}
              period_type_5: {aliases: [relationship_period_5_periodtype]}

      - name: vendor_mappings
        description: The firm's own column mappings.
        config:
          meta:
            folder: rules
            key: [source, column_name, field]
            columns:
              source: {type: header, required: true}
              column_name: {type: header, required: true}
              field: {required: true, list: mapped_fields}
              scale: {type: number}
              shift: {type: number}
              currency: {type: currency}
              code_list: {}
              date_column: {type: header}
              quality_column: {type: header}
              quality: {words: [reported, estimated]}
              precedence: {type: integer}
            rules:
              - column: scale
                when: scale = 0
                cause: A scale of {} would wipe out the column
                remedy: Leave it empty for 1.

      - name: code_words
        description: The firm's own code words.
        config:
          meta:
            folder: rules
            key: [code_list, word]
            columns:
              code_list: {required: true}
              word: {type: lower_case, required: true}
              value: {}
              pcaf_score: {type: integer, range: [1, 5]}

      - name: coverage_minimums
        description: The firm's own coverage minimums.
        config:
          meta:
            folder: rules
            key: [metric_id]
            columns:
              metric_id: &metric {required: true, list: metrics}
              minimum_coverage: {type: share, required: true}

      - name: revenue_themes
        description: The firm's own grouping of revenue themes.
        config:
          meta:
            folder: rules
            key: [field]
            columns:
              field: {required: true, list: revenue_shares}
              objective: {required: true, words: [environmental, social, none]}

      - name: pai_limits
        description: The firm's own PAI limits.
        config:
          meta:
            folder: rules
            key: [portfolio_id, metric_id, test]
            columns:
              metric_id: *metric
              test: {required: true, words: [flag, above, below, highest_in_sector, lowest_in_sector, "off"]}
              threshold: {type: ratio, description: "A level, or for the sector tests the failing share of the sector"}
              portfolio_id: {description: The fund whose own limit this is; blank for the firm's}
            rules:
              - column: metric_id
                when: metric_id not in {company_metrics}
                cause: "{} is not about companies"
                remedy: Delete the row.
              - column: metric_id
                when: test = 'flag' and metric_id not in {flag_metrics}
                cause: "{} is not a flag"
                remedy: Test it with above, below, highest_in_sector or lowest_in_sector.
              - column: metric_id
                when: test not in ('flag', 'off') and metric_id in {flag_metrics}
                cause: "{} is a flag, and has no level or rank"
                remedy: Test it with flag.
              - column: test
                when: test not in ('flag', 'off') and threshold is null
                cause: "{} needs a threshold"
                remedy: Give one.
              - column: threshold
                when: test = 'flag' and threshold is not null
                cause: A flag has no threshold
                remedy: Leave it empty.
              - column: threshold
                when: test like '%sector' and not (threshold > 0 and threshold < 1)
                cause: "{} is not a share of the sector"
                remedy: Give a fraction between 0 and 1, such as 0.1.
              - column: threshold
                when: >-
                  test in ('above', 'below')
                  and (metric_id in {share_metrics} and abs(threshold) > 1 or threshold < 0 and metric_id != 'T1.12')
                cause: The metric cannot be {}
                remedy: Give a level that it can have; a share is a fraction, such as 0.25.

      - name: fund_policies
        description: Funds' own values of the settings of the same names. A blank leaves the firm's.
        config:
          meta:
            folder: rules
            key: [portfolio_id]
            merges: true
            has_fund_settings: true
            columns:
              portfolio_id: *portfolio

      - name: own_fields
        description: The firm's own fields of companies and countries.
        config:
          meta:
            folder: rules
            key: [field]
            columns:
              field: {type: header, required: true}
              type: {required: true, words: [flag, number, grade, text]}
              subject: {words: [company, country], description: Blank means company}
              label: {}
              unit: {description: "Of a number. share is a fraction from 0 to 1"}
              grades: {type: verbatim, description: "Worst first, with ; between them"}
            rules:
              - column: field
                when: field in {built_in_fields}
                cause: "{} is a field already"
                remedy: Delete the row, or choose another name.
              - column: field
                when: >-
                  regexp_extract(field, '^(best|group|taxonomy|fund_taxonomy|reaches|t[0-9]+)_|^[0-9]', 0) != ''
                  or regexp_extract(field, '_(year|year_before|date|source|per_nav|per_million|fy[0-9]+)$', 0) != ''
                cause: "{} begins or ends like a column that has a meaning of its own"
                remedy: Choose another name.
              - column: type
                when: (type = 'grade') != (coalesce(instr(grades, ';'), 0) > 0)
                cause: A grade needs its grades, and no other type has any
                remedy: Give them worst first, as in C;B;A, or change the type.
              - column: unit
                when: lower(unit) in ('currency', '%', 'percent')
                cause: "{} is not converted in a field of your own"
                remedy: Name one currency, such as EUR, or write share and give fractions or cells such as 25%.

      - name: policy_rules
        description: The firm's and its funds' own rules of what promotes and what is sustainable.
        config:
          meta:
            folder: rules
            key: [portfolio_id, valid_from, test, investee_class, rule, field, operator]
            columns:
              portfolio_id: {description: Blank for the firm's}
              valid_from: {type: date}
              test: {required: true, words: [promotes, good_governance, no_harm, environmental, social]}
              rule: {required: true, description: Its name}
              investee_class: {words: [company, sovereign], description: Blank means the class that the field describes}
              field: {required: true, description: "A field, a metric or bond_label"}
              operator:
                required: true
                words: [is, is_not, at_least, at_most, above, below, one_of, none_of, among_highest, among_lowest]
              value: {type: verbatim}
              any_of: {description: "Of a test's rules that share this word, one must hold"}
              if_unknown: {words: [fail, pass]}
              counts_as: {description: "The field whose value is the sustainable fraction, in place of 1"}

      - name: own_indicators
        description: The firm's own sustainability indicators.
        config:
          meta:
            folder: rules
            key: [metric_id]
            columns:
              metric_id: {type: header, required: true}
              label: {required: true}
              field: {required: true}
              kind: {required: true, words: [average, share, count, owned_total, owned_per_million]}
            rules:
              - column: metric_id
                when: >-
                  regexp_extract(metric_id, '^t[0-9]|^(promotes|sustainable|environmental|social)_share$', 0) != ''
                  or metric_id in ('none', 'statement', 'financed_tco2e', 'footprint', 'waci', 'taxonomy', 'name')
                  or metric_id in ('allocation', 'top_investments', 'sectors', 'indicators', 'sustainable')
                cause: "{} names a figure already"
                remedy: Choose another id.

      - name: commitments
        description: Minimum shares to which funds have committed.
        config:
          meta:
            folder: rules
            key: [portfolio_id, valid_from]
            merges: true
            one_of: [
              minimum_promoting, minimum_sustainable, minimum_environmental, minimum_social, minimum_taxonomy,
              minimum_taxonomy_ex_sovereigns, minimum_transitional, minimum_enabling
            ]
            columns:
              portfolio_id: *portfolio
              valid_from: {type: date}
              minimum_promoting: {type: share}
              minimum_sustainable: {type: share}
              minimum_environmental: {type: share}
              minimum_social: {type: share}
              minimum_taxonomy: {type: share}
              minimum_taxonomy_ex_sovereigns: {type: share}
              minimum_transitional: {type: share}
              minimum_enabling: {type: share}
              taxonomy_kpi: {words: [turnover, capex, opex]}

      - name: name_terms
        description: The firm's own reading of the terms in its funds' names.
        config:
          meta:
            folder: rules
            one_of: [term, portfolio_id]
            columns:
              portfolio_id: {description: Blank means every fund}
              term: {description: "Blank gives the fund this category, whatever its name"}
              category:
                required: true
                words: [transition, social, governance, environmental, impact, sustainability, none]
            rules:
              - column: category
                when: portfolio_id is null and term is null
                cause: "{} is for no term or fund"
                remedy: Give one.

      - name: waivers
        description: Findings that the firm accepts, with reasons. A blank matches any.
        config:
          meta:
            folder: rules
            columns:
              check_name: {required: true}
              portfolio_id: {}
              metric_id: {list: indicators}
              subject: {}
              year: {type: year}
              reason: {required: true}
              valid_until: {type: date}
              approved_by: {}

      - name: published_figures
        description: Figures that the firm published by other means.
        config:
          meta:
            folder: rules
            key: [portfolio_id, year, metric_id, document]
            one_of: [value]
            columns:
              portfolio_id: {required: true}
              year: {type: year, required: true}
              metric_id: {list: published_metrics, required: true}
              value: {type: ratio}
              eligible_share: {type: share}
              coverage_share: {type: share}
              document: {words: [statement, periodic], description: Blank is the statement}
            rules:
              - column: value
                when: (metric_id in {share_metrics} or metric_id not in {metrics}) and abs(value) > 1
                cause: "{} is not a share"
                remedy: Write it as a fraction (0.25) or with a percent sign (25%).
              - column: metric_id
                when: metric_id not in {metrics} and coalesce(document, 'statement') = 'statement'
                cause: "{} is a figure of a periodic report"
                remedy: Write periodic in the column document.
              - column: portfolio_id
                when: portfolio_id = 'ENTITY' and document = 'periodic'
                cause: The firm has no periodic report
                remedy: Name the fund.

      - name: overrides
        description: The firm's corrections of its sources' values, each with its reason.
        config:
          meta:
            folder: rules
            key: [issuer_id, isin, lei, security_id, country, field, valid_from]
            one_of: [issuer_id, isin, lei, security_id, country]
            columns:
              issuer_id: {}
              isin: {type: isin}
              lei: {type: lei}
              security_id: {}
              country: {type: country}
              field: {required: true, list: data_fields}
              value: {description: "In the field's unit, with a decimal point. A blank makes the field unknown"}
              currency: {type: currency}
              valid_from: *day
              valid_until: {type: date}
              reason: {required: true}
              made_by: {}
              approved_by: {}
            rules:
              - column: field
                when: coalesce(issuer_id, isin, lei, security_id, country) is null
                cause: The row does not say whose {} it corrects
                remedy: Give an issuer_id, isin, lei, security_id or country.
              - column: value
                when: >-
                  field in {number_fields}
                  and regexp_extract(value, '^[-+]?[0-9]*[.]?[0-9]+([eE][-+]?[0-9]+)? ?%?$', 0) = ''
                cause: "{} is not a number"
                remedy: Write it with a decimal point and nothing between the thousands.
              - column: field
                when: field in {money_fields} and field != 'gdp_usd' and value is not null and currency is null
                cause: "{} is an amount, and has no currency"
                remedy: Give one.
              - column: valid_until
                when: valid_until < valid_from
                cause: "{} is before valid_from"
                remedy: Correct one of them.

      - name: targets
        description: The firm's targets, each on one figure of a portfolio or of ENTITY.
        config:
          meta:
            folder: rules
            key: [portfolio_id, metric_id, asset_class, target_year, below_benchmark]
            one_of: [target_value, reduction, below_benchmark]
            columns:
              portfolio_id: {required: true, description: "A portfolio, or ENTITY for the whole firm"}
              metric_id:
                required: true
                description: A metric or own indicator; with an asset_class, financed_tco2e, footprint or waci
              asset_class: {words: [equity, corporate_bond, sovereign_bond, real_estate, fund]}
              base_year: {type: year}
              target_year: {type: year}
              target_value: {type: ratio, description: "The figure to reach, in the metric's unit"}
              reduction: {type: share, description: "The cut from the base year's figure, such as 50%"}
              below_benchmark: {type: share, description: "How far below the benchmark to stay in every year"}
            rules:
              - column: metric_id
                when: >-
                  cast(target_value is not null as int) + cast(reduction is not null as int)
                  + cast(below_benchmark is not null as int) != 1
                cause: "The target on {} needs exactly one of target_value, reduction and below_benchmark"
                remedy: Give one, and use another row for another target.
              - column: metric_id
                when: below_benchmark is null and not coalesce(base_year < target_year, false)
                cause: "The target on {} needs a base_year and a later target_year"
                remedy: Give both.
              - column: metric_id
                when: asset_class is null and lower(metric_id) in ('financed_tco2e', 'footprint', 'waci')
                cause: "{} is a figure of one asset class"
                remedy: Give the asset_class, or name a metric such as T1.2.
              - column: metric_id
                when: asset_class is not null and lower(metric_id) not in ('financed_tco2e', 'footprint', 'waci')
                cause: "{} is not computed by asset class"
                remedy: Write financed_tco2e, footprint or waci, or leave asset_class empty.
              - column: asset_class
                when: lower(metric_id) = 'waci' and asset_class not in ('equity', 'corporate_bond')
                cause: "Only companies have a waci, and {} has none"
                remedy: Set the target on footprint.
              - column: metric_id
                when: >-
                  below_benchmark is not null
                  and (lower(metric_id) = 'financed_tco2e' or lower(metric_id) like 't1.1.%' or lower(metric_id) like 't2.18.%')
                cause: "{} is a total, which a benchmark does not have"
                remedy: Set the target on a footprint.

      - name: engagements
        description: What the firm did about which issuer and indicator.
        config:
          meta:
            folder: rules
            key: [issuer_id, isin, lei, date, metric_id, action]
            one_of: [issuer_id, isin, lei]
            columns:
              issuer_id: {}
              isin: {type: isin}
              lei: {type: lei}
              date: {type: date, required: true}
              metric_id: {list: indicators}
              action: {required: true}
              outcome: {}
            rules:
              - column: action
                when: coalesce(issuer_id, isin, lei) is null
                cause: The row names no issuer
                remedy: Give its issuer_id, isin or lei.

      - name: statement_texts
        description: The firm's texts for the statement and the periodic reports. A blank matches any.
        config:
          meta:
            folder: rules
            key: [section, metric_id, year, portfolio_id, language]
            columns:
              section:
                required: true
                words: [
                  firm_name, firm_lei, subsidiaries, summary, policies, engagement, standards, historical_comparison,
                  other_indicators, explanation, actions,
                  periodic_attainment, periodic_social_only, periodic_indicators, periodic_history,
                  periodic_indicator_assurance, periodic_objectives, periodic_no_harm, periodic_adverse_indicators,
                  periodic_guidelines, periodic_adverse_impacts, periodic_allocation, periodic_taxonomy,
                  periodic_not_aligned, periodic_social, periodic_other, periodic_actions, periodic_benchmark,
                  periodic_benchmark_difference, periodic_benchmark_indicators, periodic_benchmark_performance,
                  periodic_broad_index, periodic_lei
                ]
              metric_id: {list: indicators}
              year: {type: year}
              portfolio_id: {}
              text: {type: verbatim, required: true}
              language: {}
            rules:
              - column: section
                when: section in ('explanation', 'actions') and metric_id is null
                cause: "{} needs a metric_id"
                remedy: Give one, such as T1.4.
              - column: section
                when: section not in ('explanation', 'actions') and metric_id is not null
                cause: "{} takes no metric_id"
                remedy: Remove it.
              - column: language
                when: regexp_extract(language, '^[A-Za-z]{2,3}([-_][A-Za-z]{2})?$', 0) = ''
                cause: "{} is not the code of a language"
                remedy: Write it as en or es, or leave it blank for a text that serves every language.

      - name: eet_fields
        description: The firm's static EET fields. A blank portfolio_id matches every fund.
        config:
          meta:
            folder: rules
            key: [portfolio_id, field]
            columns:
              portfolio_id: {}
              field: {required: true}
              value: {type: verbatim, required: true}

      # The records, which only the command line writes.
      - name: loads
        description: Every load, with its file, hash and status.
        config:
          loaded_at_field: loaded_at
          freshness: {<<: *quarterly, filter: status = 'active'}
          meta:
            layout: record
            columns:
              load_id: &id {type: integer, required: true}
              batch_id: {<<: *id, description: Shared by the loads of one command}
              kind: &filled {required: true}
              layout: *filled
              source: *filled
              source_file: *filled
              source_path: *filled
              sha256: *filled
              options: &json {required: true, description: JSON}
              row_count: {type: count, required: true}
              loaded_at: &time {type: timestamp, required: true}
              status: {required: true, description: "active, replaced or unloaded; models read active loads only"}

      - name: settings
        description: The settings of sfdr.yml and of --set.
        config:
          meta:
            layout: record
            columns:
              name: {required: true, description: A mapping is flattened to names such as source_priority_by_field.evic}
              value: {required: true, description: Lists are comma-separated}
              origin: {required: true, description: "file (sfdr.yml) or override (--set, --strict), which wins"}

      - name: load_findings
        description: What reading a file noticed and did not refuse.
        config:
          meta:
            layout: record
            columns:
              load_id: *id
              source_file: *filled
              source_row: {type: integer}
              check_name: *filled
              severity: {required: true, description: warning or info}
              subject: {}
              message: *filled

      - name: delivery_checks
        description: Great Expectations' result for each expectation of each delivery.
        config:
          meta:
            layout: record
            columns:
              load_id: *id
              source_file: *filled
              expectation: *filled
              column_name: {}
              is_success: {type: flag, required: true}
              is_gross: {type: flag, required: true}
              message: *filled
              result: *json

      - name: published_statements
        description: Statements frozen by sfdr publish.
        config:
          meta:
            layout: record
            columns:
              publication_id: *id
              portfolio_id: *filled
              year: *id
              metric_id: *filled
              value: &number {type: number}
              quarters: {type: integer}
              eligible_share: *number
              coverage_share: *number
              reported_share: *number
              estimated_share: *number
              fallback_share: *number
              all_scopes_share: *number
              late_data_share: *number
              repriced_share: *number
              method: {}
              statement_basis: {}
              is_selected: {type: flag}
              prior_value: *number
              value_2_years_before: *number
              value_3_years_before: *number
              value_4_years_before: *number
              value_5_years_before: *number
              recomputed_years: {description: "The earlier years that had not been published, comma-separated"}
              peer_estimate_share: *number
              surely_eligible_share: *number
              unknown_sector_share: *number

      - name: periodic_publications
        description: Each publication of a fund's periodic report. The newest of a fund's year is in force.
        config:
          meta:
            layout: record
            columns:
              publication_id: *id
              portfolio_id: *filled
              year: *id
              published_at: *time
              product_version: *filled
              reason: {}
              settings: *json
              inputs: *json
              waivers: *json
              texts: *json
              approved_by: {}
              input_checksums: {description: "JSON: for each raw table, a digest of the rows that were in force"}
              checksum: {description: SHA-256 of this row and of the frozen rows}

      - name: published_periodic_figures
        description: The rows of the mart periodic_figures as sfdr publish froze them.
        config:
          meta:
            layout: record
            columns:
              publication_id: *id
              portfolio_id: *filled
              year: *id
              period_year: *id
              section: *filled
              item: *filled
              measure: *filled
              value: *number
              text_value: {}

  - name: bookkeeping
    description: The command line's records that no model reads.
    schema: raw
    config: {enabled: false}
    tables: &bookkeeping
      - name: format
        description: The version of the warehouse's format.
        config: {meta: {layout: record, columns: {version: *id}}}

      - name: publications
        description: Each publication of the statement. The newest of a year is in force.
        config:
          meta:
            layout: record
            columns:
              publication_id: *id
              year: *id
              published_at: *time
              product_version: *filled
              reason: {}
              settings: *json
              inputs: *json
              waivers: *json
              texts: *json
              approved_by: {}
              input_checksums: {description: "JSON: for each raw table, a digest of the rows that were in force"}
              checksum: {description: SHA-256 of this row and of the frozen rows}

      - name: published_changes
        description: The causes that a published statement gave for its figures' changes.
        config:
          meta:
            layout: record
            columns:
              publication_id: *id
              portfolio_id: *filled
              metric_id: *filled
              new_holdings: *number
              exits: *number
              position_size: *number
              issuer_data: *number
              valuation: *number
              data_coverage: *number
              restatement: *number
              trades: *number
              prices: *number
              portfolios: *number
              held_funds: *number

      - name: published_providers
        description: The sources whose data a published statement's figures read.
        config:
          meta:
            layout: record
            columns:
              publication_id: *id
              portfolio_id: *filled
              source: *filled

      - name: published_corrections
        description: How much of a published statement rested on overrides.
        config:
          meta:
            layout: record
            columns:
              publication_id: *id
              portfolio_id: *filled
              corrections: {type: integer}
              corrected_share: {type: number}

      - name: published_engagements
        description: The counts of engagement that a published statement gave.
        config:
          meta:
            layout: record
            columns:
              publication_id: *id
              portfolio_id: *filled
              indicator_id: {description: Blank for all together}
              actions: {type: integer}
              issuers: {type: integer}
              outcomes: {type: integer}

      - name: published_sources
        description: What a published statement's figures for countries rested on.
        config:
          meta:
            layout: record
            columns:
              publication_id: *id
              portfolio_id: *filled
              metric_id: *filled
              source: {description: "For T1.15, the kind of emissions"}
              investees: {type: integer}
              lowest: *number
              highest: *number
              first_year: {type: integer}
              last_year: {type: integer}

      - name: load_files
        description: Where each load's file is, and what replaced the load.
        config:
          meta:
            layout: record
            columns:
              load_id: *id
              reading_id: {<<: *id, description: Shared by the loads that one reading of a file gave}
              path: {required: true, description: Where the file was last seen}
              path_from_warehouse: {required: true, description: Finds it again when inputs and warehouse move together}
              folder: {description: "The folder that was loaded, unless the file was named itself"}
              mappings: {required: true, description: The loads of mappings and code words that it was read under}
              is_made_up: {type: flag, required: true, description: A file of the demo}
              replaced_by: {type: integer}

      - name: builds
        description: The last build of the command line.
        config:
          meta:
            layout: record
            columns:
              built_at: *time
              project_hash: {required: true, description: Of the dbt project's files}
              inputs_hash: {required: true, description: Of the active loads and the settings}
              basis: {description: JSON by which the next build tells what changed}
              is_audited: {type: flag, description: "In a host, whether all of Table 1 has passed its audit since"}

# In a host the sources are disabled, so the macros find the declarations on a model that is always there.
models:
  - name: stg_firm__loads
    description: The loads in force. One row per load.
    config:
      meta:
        tables: *tables
        bookkeeping: *bookkeeping
        # Every other type is stored as text.
        sql_types: {
          number: double, positive: double, ratio: double, share: double, integer: int, year: int, count: bigint,
          date: date, timestamp: timestamp, flag: boolean
        }
        # The column for a setting of this type. Any other is verbatim.
        setting_types: {boolean: flag, date: date, integer: integer, number: number}
        # Words that the catalogue gives. `where` has a regular expression for a column's whole text.
        lists:
          asset_classes: {from: asset_classes, columns: [asset_class]}
          metrics: {from: pai_metrics, columns: [metric_id]}
          indicators: {from: pai_metrics, columns: [metric_id, indicator_id]}
          published_metrics:
            from: pai_metrics
            columns: [metric_id]
            also: [
              promotes_share, sustainable_share, only_promoting_share, environmental_share, taxonomy_aligned_share,
              other_environmental_share, social_share, not_promoting_share, not_sustainable_share,
              aligned_turnover_share, aligned_capex_share, aligned_opex_share, aligned_turnover_ex_sovereigns_share,
              aligned_capex_ex_sovereigns_share, aligned_opex_ex_sovereigns_share
            ]
          company_metrics: {from: pai_metrics, columns: [metric_id], where: {investee_class: company}}
          flag_metrics: {from: pai_metrics, columns: [metric_id], where: {kind: share}}
          share_metrics: {from: pai_metrics, columns: [metric_id], where: {unit: share}}
          built_in_fields: {from: fields, columns: [field], also: [bond_label, nace_class, holdings_sector, data_quality]}
          mapped_fields: {from: stg_catalogue__fields, is_catalogue: true, columns: [field], also: [nace_class]}
          data_fields: {from: stg_catalogue__fields, is_catalogue: true, columns: [field], where: {type: flag|flow|number|stock|text}}
          number_fields: {from: stg_catalogue__fields, is_catalogue: true, columns: [field], where: {type: flow|number|stock}}
          money_fields: {from: stg_catalogue__fields, is_catalogue: true, columns: [field], where: {type: flow|stock}}
          revenue_shares: {from: stg_catalogue__fields, is_catalogue: true, columns: [field], where: {field: revenue_share.*}}
