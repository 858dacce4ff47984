name: sfdr_warehouse
version: &version "0.3.0"
profile: sfdr_warehouse
require-dbt-version: [">=1.11.0", "<1.12.0"]

flags:
  send_anonymous_usage_stats: false
  # A selection runs only the tests whose models it builds.
  indirect_selection: buildable

clean-targets: [target, logs]

on-run-start:
  - >-
    {{ sfdr_warehouse.require_a_load() }}{{ sfdr_warehouse.notice_host_materialization() }}
    {{ sfdr_warehouse.forget_last_build() }}{{ sfdr_warehouse.forget_host_build() }}

on-run-end:
  - "{{ sfdr_warehouse.note_host_build(results) }}"

# In a host the schemas get its usual prefix. Here they lose sfdr_: see macros/dbt_overrides.sql.
seeds:
  sfdr_warehouse:
    +schema: sfdr_seeds
    +full_refresh: true

models:
  sfdr_warehouse:
    staging:
      +schema: sfdr_staging
      +materialized: view
    intermediate:
      +schema: sfdr_intermediate
      +materialized: table
    periods:
      +schema: sfdr_intermediate
      +materialized: table
    findings:
      +schema: sfdr_intermediate
      +materialized: table
    audit:
      +materialized: ephemeral
    marts:
      +schema: sfdr_marts
      +materialized: table
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
    interface:
      +schema: sfdr_interface
      +materialized: view

unit_tests:
  sfdr_warehouse:
    # They test our SQL, not a host's data. This file cannot see a host's vars, so the profile has to tell.
    +enabled: "{{ (target.profile_name == 'sfdr_warehouse') | as_bool }}"

vars:
  sfdr_version: *version
  # Every setting, for the models, the command line and the manual: see "A setting" in docs/architecture.md.
  # To give one a value, use sfdr.yml or a dbt var of its own name.
  sfdr_settings:
    pai_method:
      type: choice
      default: esa
      choices: [esa, sp_global, datia]
      description: Whose denominators give `value`
    statement_basis:
      type: choice
      default: auto
      choices: [auto, esa, snapshots]
      description: >-
        esa uses year-end data and prices for all four quarters; snapshots averages the snapshots; auto is snapshots
        under sp_global, else esa
    considered_since:
      type: date
      description: >-
        The day on which the firm first considered adverse impacts. That year's statement starts then and leaves out
        earlier quarter-ends
    additional_indicators:
      type: indicator_list
      default: T2.4,T3.9
      description: >-
        The firm's chosen indicators: at least one of Table 2 and one of Table 3
    strict:
      type: boolean
      default: false
      topic: run
      description: Every warning that is not waived stops the build
    issuer_matching:
      type: choice
      default: full
      choices: [full, exact]
      description: exact stops after issuer id, LEI and ISIN
    inherit_parent_data:
      type: boolean
      default: true
      description: A subsidiary without data takes its parent's, unless matching is exact
    source_priority:
      type: source_list
      default: plain,msci,sustainalytics,trucost
      description: The order in which sources are asked for a field; other sources follow by name
    source_priority_by_field:
      type: source_map
      description: >-
        Sources to ask first for single fields, such as {evic: [trucost, msci]}
    data_max_age_months:
      type: integer
      default: 36
      range: [1, 240]
      description: The age at which issuer, country and fund data expires
    late_data_months:
      type: integer
      default: 6
      range: [0, 12]
      description: How long after the year a value may be dated and still fill a gap in the statement
    fx_max_age_days:
      type: integer
      default: 7
      range: [0, 366]
      description: How far back an exchange rate may be taken
    price_max_age_days:
      type: integer
      default: 7
      range: [0, 31]
      description: How far before the date of an EVIC a price may be taken
    quarter_end_max_age_days:
      type: integer
      default: 7
      range: [0, 31]
      description: How far before a quarter-end, or a date of the entity, holdings may be dated
    look_through_max_age_days:
      type: integer
      default: 100
      range: [0, 1000]
      description: How old a fund's holdings may be for look-through
    look_through_max_depth:
      type: integer
      default: 10
      range: [1, 20]
      description: The deepest nesting of funds; deeper is an error
    look_through_max_branching:
      type: integer
      default: 1000
      range: [1, 1000000]
      description: The most that the numbers of funds of funds held at each level may multiply to; more is an error
    bond_valuation:
      type: choice
      default: market
      choices: [market, nominal]
      description: What a corporate bond's ownership is based on in the carbon footprint
    derivatives:
      type: choice
      default: market_value
      choices: [market_value, exposure]
      description: Whether a derivative counts at its market value, or as its exposure to the underlying
      see: methods.md#derivatives
    estimate_gaps:
      type: boolean
      default: false
      description: A company that lacks emissions, energy, waste or water gets an estimate, from its own figures or its peers'
      see: methods.md#estimates-for-gaps
    estimate_method:
      type: choice
      default: pooled
      choices: [pooled, interquartile]
      description: The peers' intensity is their total over their total size, or the mean of their middle half
      see: methods.md#estimates-for-gaps
    impact_basis:
      type: choice
      default: extrapolated
      choices: [extrapolated, nav]
      description: Whether impact per EUR m is over the covered value or over NAV
    esg_best_quartile:
      type: integer
      default: 2
      range: [1, 4]
      topic: policy
      by_fund: true
      description: Quartiles up to this one promote characteristics
    esg_improving_quartile:
      type: integer
      default: 3
      range: [1, 4]
      topic: policy
      by_fund: true
      description: Quartiles up to this one promote with a positive trend or outlook
    esg_high_risk_score:
      type: number
      default: 30
      range: [0, 100]
      topic: policy
      by_fund: true
      description: A company with this ESG risk score or more does not promote
    step_1_exclusions:
      type: exclusion_list
      topic: policy
      by_fund: true
      description: >-
        Flag fields, flag metrics (T1.10) or risk fields (governance_risk) that stop an investee from promoting
    failing_risk_level:
      type: choice
      default: high
      choices: [low, medium, high, severe]
      topic: policy
      by_fund: true
      description: A governance, ethics, human capital or safety risk at this level or above fails step 2
    failing_controversy_level:
      type: integer
      default: 5
      range: [1, 6]
      topic: policy
      by_fund: true
      description: A controversy at this level or above fails step 2; 6 turns the test off
    failing_controversy_level_if_negative:
      type: integer
      default: 4
      range: [1, 6]
      topic: policy
      by_fund: true
      description: The same for a controversy with a negative outlook
    environmental_revenue_threshold:
      type: number
      default: 0.25
      range: [0, 1]
      topic: policy
      by_fund: true
      description: The environmental revenue share from which the whole position counts
    social_revenue_threshold:
      type: number
      default: 0.25
      range: [0, 1]
      topic: policy
      by_fund: true
      description: The social revenue share from which the whole position counts
    sustainability_bond_environmental_share:
      type: number
      default: 0.5
      range: [0, 1]
      topic: policy
      by_fund: true
      description: The environmental part of a sustainability bond; the rest is social
    access_to_medicine_top_rank:
      type: integer
      default: 5
      range: [0, 100]
      topic: policy
      by_fund: true
      description: Ranks up to this one are access-to-medicine leaders
    taxonomy_estimates:
      type: boolean
      default: false
      description: Estimates of Taxonomy alignment count where a company reports none
    taxonomy_max_age_months:
      type: integer
      default: 24
      range: [1, 240]
      description: The age at which a Taxonomy KPI expires, if that is before data_max_age_months
    name_sustainable_minimum:
      type: number
      default: 0.5
      range: [0, 1]
      description: The share of sustainable investments that a sustainability term in a fund's name needs
    minimum_esg_coverage:
      type: number
      default: 0.5
      range: [0, 1]
      topic: coverage
      description: The share of a fund's securities that must have the data to tell whether they promote
      see: policies.md#commitments
    minimum_taxonomy_coverage:
      type: number
      default: 0.5
      range: [0, 1]
      topic: coverage
      description: The share of a fund's securities, without sovereigns, that must have Taxonomy data
      see: policies.md#commitments
    periodic_basis:
      type: choice
      default: quarter_ends
      choices: [quarter_ends, period_end]
      description: Whether a periodic report gives the mean of the fund's four quarter-ends, or the end of its year
      see: methods.md#periodic-figures
    sustainability_indicators:
      type: metric_list
      default: promotes_share,sustainable_share
      topic: periodic
      by_fund: true
      description: >-
        The indicators of a periodic report: metrics (T1.2), promotes_share, sustainable_share, environmental_share or
        social_share
      see: periodic.md#indicators
    considered_pais:
      type: pai_list
      default: statement
      topic: periodic
      by_fund: true
      description: >-
        The adverse impacts that a periodic report shows: metrics, statement for those of the firm's statement, or
        none
    claims_taxonomy_alignment:
      type: boolean
      default: true
      topic: periodic
      by_fund: true
      description: With false, a periodic report and the EET give 0% Taxonomy alignment, whatever the data
      see: periodic.md#a-fund-that-claims-no-alignment
    fund_policies:
      type: policy_map
      description: >-
        A fund's own thresholds, exclusions, PAI limits and indicators, such as {FUND: {esg_best_quartile: 1}}
      see: policies.md#thresholds-and-limits
    memory_limit:
      type: size
      default: 2500MB
      topic: run
      description: The memory that DuckDB may use before it spills to disk
