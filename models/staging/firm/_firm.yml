models:
  - name: stg_firm__commitments
    description: The minimum shares that each fund has promised. One row per portfolio and start date.
  - name: stg_firm__coverage_minimums
    description: >
      The least coverage that passes, with the firm's own over the default. One row per metric, or default for all.
  - name: stg_firm__holding_parts
    description: >
      Which load supplies each portfolio's holdings. One row per portfolio, date and part in force, such as a share
      class.
  - name: stg_firm__holdings
    description: The holdings in force, as loaded. One row per line, so a security may have several lots.
  - name: stg_firm__navs
    description: The stated NAVs in their own currency, with share classes added up. One row per portfolio and date.
  - name: stg_firm__policy_rules
    description: The rules as they were loaded. One row per owner, start date, test, class, name, field and operator.
  - name: stg_firm__ranked_fields
    description: What any rule ranks among peers. One row per field or metric.
  - name: stg_firm__pai_limits
    description: >
      The PAI thresholds of the test for significant harm. One row per policy, metric and test.
  - name: stg_firm__policies
    description: >
      The settings of the tests of Article 2(17). One row per policy: the firm's, as ENTITY, and each fund's own.
  - name: stg_firm__policy_ids
    description: ENTITY, and the funds with thresholds or limits of their own. One row per policy.
  - name: stg_firm__portfolios
    description: The firm's list of portfolios, merged by column. One row per listed portfolio.
  - name: stg_firm__prices
    description: The loaded prices, as traded. One row per security and date.
  - name: stg_firm__published_figures
    description: >
      What the firm has published, frozen here or loaded from elsewhere. One row per portfolio, year and metric.
  - name: stg_firm__earlier_reports
    description: >
      The figures of periodic reports made by other means. One row per portfolio, year, section, item and measure.
  - name: stg_firm__overrides
    description: The firm's corrections. One row per identifier, field and first day.
  - name: stg_firm__targets
    description: The firm's targets. One row per portfolio, metric, asset class, target year and kind.
  - name: stg_firm__engagements
    description: The firm's record of engagement. One row per issuer as named, date, metric and action.
  - name: stg_firm__published_reports
    description: The frozen periodic reports in force. One row per portfolio, year, period, section, item and measure.
  - name: stg_firm__revenue_themes
    description: The objective to which each revenue theme counts. One row per theme's field.
  - name: stg_firm__securities
    description: >
      The securities files, which correct the holdings, merged by column. One row per security that is listed or held.
      Those that are one security under several ids share a security_code.
  - name: stg_firm__setting_values
    description: The value of each setting as text, and where it was set. One row per setting, the firm's or a fund's.
  - name: stg_firm__settings
    description: The settings that have no topic, typed, as columns. One row in all.
  - name: stg_firm__share_classes
    description: >
      The share classes that the firm lists and those of the TPTs in force. One row per listed class, and one per class
      and date of a TPT.
  - name: stg_firm__splits
    description: The loaded share splits. One row per security and date.
  - name: stg_firm__waivers
    description: The warnings that the firm accepts, with its reasons. One row per waiver.
