# The English wording. A firm's own file, in the folder that --wording names, needs only the keys that it changes.
# Keep every {placeholder}. The names of the indicators are those of the seed pai_metrics, and may be changed likewise.
name: English
locale: en_GB
notice: ""
percent: "{}%"
amounts: {units: "EUR {number}", millions: "EUR {number}m"}
no_data: no data
not_applicable: not applicable

document:
  made_up: "Made-up sample data: the firm, its holdings and every figure are fictional."
  made_up_short: Made-up data
  draft: DRAFT
  draft_title: "Draft: {title}"
  page: Page
  missing: "[Missing: {what}]"
  published: Published on {day}.
  frozen: The figures were frozen on {day}.
  incomplete: "This is a draft, and not fit to send, because parts are marked as missing: {missing}."
  and_more: and more
  no_figure: a figure for {quote}
  restated: "Restated: {reason}."
  texts_added: Texts that were missing then have been added since.

engagement:
  counted: The engagement record for the period has {actions} with {issuers}.
  with_outcomes: The engagement record for the period has {actions} with {issuers}, and {outcomes}.
  of_a_fund: Only issuers that the product held in the period count. An action may concern several indicators, or none.
  actions: {title: Actions, one: "{count} action", many: "{count} actions"}
  issuers: {title: Issuers, one: "{count} issuer", many: "{count} issuers"}
  outcomes: {title: Outcomes, one: "{count} outcome", many: "{count} outcomes"}

# By the name of the source. Add any others.
providers:
  msci: MSCI
  sustainalytics: Sustainalytics
  trucost: S&P Trucost
  edgar: the European Commission's EDGAR database
  sbti: the Science Based Targets initiative
  access_to_medicine: the Access to Medicine Foundation
  ecb: the European Central Bank
  gleif: GLEIF
  eet: the managers of the funds held (European ESG Template)

units:
  tCO2e: tCO₂e
  tCO2e per EUR m invested: tCO₂e per EUR m invested
  tCO2e per EUR m revenue: tCO₂e per EUR m revenue
  tCO2e per EUR m GDP: tCO₂e per EUR m GDP
  GWh per EUR m revenue: GWh per EUR m revenue
  t per EUR m invested: t per EUR m invested
  m3 per EUR m revenue: m³ per EUR m revenue
  GWh per m2: GWh per m²
  per million hours worked: per million hours worked
  countries: countries
  ratio: ratio
  score: score
  days per EUR m invested: days per EUR m invested
  days per company: days per company
  incidents per EUR m invested: incidents per EUR m invested
  incidents per company: incidents per company
  cases per EUR m invested: cases per EUR m invested
  cases per company: cases per company
  convictions per EUR m invested: convictions per EUR m invested
  convictions per company: convictions per company
  fines per EUR m invested: fines per EUR m invested
  fines per company: fines per company
  EUR per EUR m invested: EUR per EUR m invested
  EUR per company: EUR per company

statement:
  title: Statement on principal adverse impacts of investment decisions on sustainability factors
  footer: Principal adverse impacts {year}
  draft: "This is a draft: the statement has not been published, and its figures may still change."
  partly_published: "Published by other means, and shown as published: {count} of its {total} figures."
  published_elsewhere: The figures are those that the firm published at the time.
  participant: "Financial market participant:"
  portfolio: "Portfolio:"
  considers: "{firm} considers principal adverse impacts of its investment decisions on sustainability factors."
  of_firm: >-
    The present statement is the consolidated statement on principal adverse impacts on sustainability factors of {firm}.
  of_group: >-
    The present statement is the consolidated statement on principal adverse impacts on sustainability factors of {firm}
    and its subsidiaries, namely {subsidiaries}.
  of_portfolio: >-
    The present statement covers the investments of {portfolio} alone. It is not the statement that {firm} publishes for
    all its investments.
  period: >-
    This statement on principal adverse impacts on sustainability factors covers the reference period from {start} to
    31 December {year}.
  day_pattern: d MMMM  # of {start}, as a Unicode date pattern
  see_method: How the figures are computed, and the quality of their data, is set out at the end under “{title}”.
  no_history: There are no figures for an earlier reference period.
  table: Table {number}
  headings:
    summary: Summary
    description: Description of the principal adverse impacts on sustainability factors
    other: Other indicators for principal adverse impacts on sustainability factors
    table_2: Table 2. Additional climate and other environment-related indicators
    table_3: >-
      Table 3. Additional indicators for social and employee, respect for human rights, anti-corruption and anti-bribery
      matters
    any_other: Any other indicators
    policies: Description of policies to identify and prioritise principal adverse impacts on sustainability factors
    engagement: Engagement policies
    standards: References to international standards
    history: Historical comparison
  sheets:
    statement: Statement
    other: Other indicators and policies
    history: Historical comparison
    method: Method and data quality
    figures: Figures
  columns:
    indicator: Adverse sustainability indicator
    impact: Adverse sustainability impact
    impact_on_factors: Adverse impact on sustainability factors (qualitative or quantitative)
    metric: Metric
    year: Impact {year}
    year_recomputed: Impact {year} (recomputed)
    year_partly_recomputed: Impact {year} (partly recomputed)
    explanation: Explanation
    actions: Actions taken, and actions planned and targets set for the next reference period
  bands:
    company: Indicators applicable to investments in investee companies
    sovereign: Indicators applicable to investments in sovereigns and supranationals
    real_estate: Indicators applicable to investments in real estate assets
    climate: CLIMATE AND OTHER ENVIRONMENT-RELATED INDICATORS
    social: INDICATORS FOR SOCIAL AND EMPLOYEE, RESPECT FOR HUMAN RIGHTS, ANTI-CORRUPTION AND ANTI-BRIBERY MATTERS
  missing:
    firm_name: name of the financial market participant
    summary: the summary (Article 5)
    indicator: at least one indicator of Table {number} (Article 6)
    policies: the policies (Article 7)
    engagement: the engagement policies (Article 8)
    standards: the references to international standards (Article 9)
    history: comment on the change from earlier periods (Article 10)
    actions: actions and targets
    score: what the score measures, and its scale

  # "Down 5%. Companies' own emissions account for 4 points of that and sales for 1."
  moved:
    up: Up {amount}.
    down: Down {amount}.
    unchanged: Unchanged.
    almost_unchanged: Almost unchanged.
    new: No investment fell under this indicator in {year}.
    no_comparison: There is no figure for {year} to compare with.
    percent: "{percent}"
    percentage_point: "{number} percentage point"
    percentage_points: "{number} percentage points"
    point: "{number} point"
    points: "{number} points"
    all: "{cause} account for all of that"
    nearly_all: "{cause} account for nearly all of that"
    account: "{cause} account for {amount} of that"
    and_account: "{cause} for {amount}"
    raised: "{cause} raised it by {amount}"
    lowered: "{cause} lowered it by {amount}"
    and_raised: "{cause} by {amount}"
    and_lowered: "{cause} by {amount}"
    movers: "Largest moves: {names}."
  # Each is a plural, and may start a sentence or stand inside one.
  causes:
    new_holdings: purchases
    exits: sales
    position_size: changes in the size of positions
    holdings: changes in the holdings
    trades: purchases and sales
    prices: changes in prices
    prices_and_valuations: changes in prices and valuations
    portfolios: portfolios that joined or left the firm
    held_funds: the figures of the funds held
    company_emissions: companies' own emissions
    company_intensities: companies' own emissions per euro of revenue
    company_figures: changes at the companies themselves
    sovereign_intensities: countries' own emissions per euro of GDP
    sovereign_figures: changes in the countries themselves
    real_estate_emissions: the buildings' own emissions
    real_estate_figures: changes in the buildings themselves
    higher_valuations: higher valuations
    lower_valuations: lower valuations
    data_coverage: changes in data coverage
    restatement: revisions since publication
  explained:
    covers: Data covers {covered} of eligible investments.
    covers_with_estimates: >-
      Data covers {covered} of eligible investments. A further {estimated} rest wholly or partly on our own estimates.
    covers_of_all: Data covers {covered} of all investments.
    supplementary: "Supplementary: Annex I does not ask for this line."
    as_published: The figure is the one published at the time.
    absent: No figure was computed or loaded for this year.
    none_published: No figure was published at the time.
    uncovered: There is no figure, because no eligible investment has the data that it needs.
    no_sector: There is no figure, because no company is known to be in this sector and some have no known sector.
    covers_sector: Data covers {covered} of the investments known to be in this sector.
    unknown_sector: The sector is not known for {share} of all investments, which may belong to any of these lines.
    all_scopes: All three scopes are known for {covered}.
    all_scopes_with_estimates: All three scopes are known or estimated for {covered}.
    no_nav: There is no total, because the holdings are weights without a net asset value.
    no_denominator: There is no figure, because its denominator is zero.
    nothing_in:
      company: No investment is known to be in companies.
      sector: No investment is known to be in companies of this sector.
      sovereign: No investment is known to be in sovereigns or supranationals.
      real_estate: No investment is known to be in real estate assets.
  countries:
    territorial: The figure rests on territorial emissions, those produced within each country, and not on scopes 1, 2 and 3.
    territorial_co2: The figure rests on territorial emissions of CO₂ wherever they are known, and not on scopes 1, 2 and 3.
    usual_emissions: The figure rests on territorial emissions wherever a country's scopes 1, 2 and 3 are not known.
    emissions: The figure rests on {kinds}.
    kinds:
      territorial: territorial emissions (those produced within each country)
      scopes: countries' emissions of scopes 1, 2 and 3
      given: intensities as a data provider or fund defines them
    score: The score is {sources}.
    for_one: "{what}, dated {years}, for {count} investee"
    for_several: "{what}, dated {years}, for {count} investees"
    not_rescaled: The sources' scores are averaged as given, without rescaling.
    gini: the World Bank's Gini index (0 to 100; higher is less equal)
    estimate: the World Bank's Worldwide Governance Indicator of {subject} (about −2.5 to 2.5; higher is better)
    hundred: the World Bank's Worldwide Governance Indicator of {subject} (0 to 100; higher is better)
    other: that from {source} (between {lowest} and {highest} for those held)
    sources: {plain: the firm's own files, world_bank: the World Bank}
    subjects:
      freedom_of_expression_score: voice and accountability
      corruption_score: control of corruption
      political_stability_score: political stability and absence of violence
      rule_of_law_score: rule of law
  method:
    title: Method and data quality
    not_on_record: The method of the figures that were published at the time is not on record.
    four_quarters: Each figure is the mean of the results at the {count} quarter-ends.
    period_quarters: Each figure is the mean of the results at the quarter-ends of the period, {count} in all.
    some_quarters: Each figure is the mean of the results at only {count} of the four quarter-ends.
    denominators:
      esa: The denominators are the European supervisors'.
      sp_global: The denominators are S&P Global's.
      datia: The denominators are Datia's.
    year_end_data: >-
      All quarters use the investee data of the year's end, and {repriced} of investments are valued at the price on the
      date of the investee's enterprise value including cash (EVIC).
    providers: The data on investees comes from {providers}.
    one_correction: >-
      We corrected one value in that data, and keep the reason on record. It concerns {share} of all investments, as an
      average of the quarters.
    corrections: >-
      We corrected {count} values in that data, and keep the reasons on record. They concern {share} of all investments, as
      an average of the quarters.
    own_date_data: Each quarter uses the data and prices of its own date.
    ownership: >-
      Totals, and amounts per million invested, count the part of each investee that is owned: the value held over its
      EVIC, or over a building's value. Other figures weigh each investee by the value held.
    causes: >-
      The change from the year before is split among its causes, and the explanations name the main ones. Where the change
      is in percent, a point is 1% of the earlier figure. Changes in the holdings are purchases, sales and the size of
      positions, which also moves with prices. A higher valuation spreads an investee's impact over more capital, and so
      lowers the figure with no change in the real world. Revisions since publication are the difference between a
      published figure and the one that later data and methods give.
    no_causes: No cause is given where the holdings behind a published figure, or its causes, are not on record.
    words: >-
      Eligible investments are those to which an indicator applies, such as companies for the companies' indicators.
      Investments without data add nothing to a total, nor to a figure that is divided by all investments, so low coverage
      can understate it. “No data” means that a figure is unknown, and “not applicable” that no investment is known to
      fall under the indicator.
    estimates: >-
      Where a company lacks emissions, energy, waste or water, we estimate them: from its other figures, else from its own
      last intensity of the past five years, else from the narrowest sector and region with five or more peers, scaled by
      revenue or EVIC. The estimate for a single company can be far off.
    table: In the table below, every percentage is of all investments.
    legend:
      reported_share: “Reported” is data that its source marks as the investee's own.
      estimated_share: “Estimated” is data that is marked as an estimate.
      unstated_share: “Not stated” is data whose source says neither.
      peer_estimate_share: “Our estimates” are the part of the estimates that we made ourselves.
      all_scopes_share: “All scopes” has emissions of scopes 1, 2 and 3, and the rest of what is covered only some.
      fallback_share: “Stand-in” has book value in place of EVIC, or a country's CO₂ in place of all gases.
      late_data_share: “Late data” is dated after the year.
    divided_by: Divided by
    columns:
      eligible_share: Eligible
      coverage_share: Covered
      reported_share: Reported
      estimated_share: Estimated
      peer_estimate_share: Our estimates
      unstated_share: Not stated
      all_scopes_share: All scopes
      fallback_share: Stand-in
      late_data_share: Late data
    over:
      none: "Nothing: a total"
      all: All investments
      in_scope: Investments with any data
      covered: Covered investments
      regulated: Covered assets under the EPC and NZEB rules
      countries: All countries held
      owned_whole: The area or weight owned
      unknown: Not on record

calculator:
  euros: "€{}"
  units: {litres: litres}
  less_than: less than {}
  problems:
    no_fund: The fund in this link is not here. Choose one from the list.
    empty: Enter an amount, such as {example}.
    unreadable: That cannot be read as an amount. Write it like {example}.
    too_small: Enter an amount of at least {least}.
    too_large: Enter an amount of at most {most}.

  page:
    title: Impact calculator
    lead: See what an investment in one of our funds stands for, beside the same amount in its benchmark.
    made_up: "Demonstration: these funds and all their figures are made up."
    language: Language
    fund: Fund
    amount: Amount invested
    benchmark: Benchmark
    results: "{amount} in {fund}"
    no_script: The calculator needs JavaScript. Please turn it on in your browser.
    reading: How to read these figures
    avoided: >-
      “Avoided” is a difference between two portfolios: what the same amount would stand for in the benchmark, less what
      it stands for in the fund. It is not a reduction in the real world. Buying a fund does not change what its companies
      emit, use or pay.
    extrapolated: >-
      Only holdings in companies count. The figures are extended from the companies that have data to the whole amount, as
      if all of it were invested in companies.
    nav: >-
      Only holdings in companies that have data count towards the figures for your amount. Nothing is added for the rest
      of the fund.
    attribution: >-
      Your amount is given the part of each company that it finances. Coverage is the share of the value held in companies
      for which there is data.
    definitions: >-
      Emissions are scopes 1 and 2. Water is the fresh water consumed and waste is all waste, both from a company's own
      operations. Tax is the charge in its income statement.
    disclaimer: These figures describe past holdings. They are not advice, a forecast or a measure of financial return.
    origins: Where the everyday equivalents come from

  facts:
    holdings: Holdings as of
    benchmark: Benchmark
    data: The fund's company data is dated
    companies: Share of the fund in companies
    no_benchmark: None
    no_benchmark_holdings: no data for this date

  badges: {better: Better, worse: Worse, equal: Equal, mixed: Mixed}
  difference: {label: "Difference: {}", points: "{} pts"}

  sentences:
    better: "The fund does better than its benchmark: {}."
    worse: "The fund does worse than its benchmark: {}."
    better_mixed: "The fund does worse than its benchmark per euro invested, although {}."
    worse_mixed: "The fund does better than its benchmark per euro invested, but worse for its companies' size: {}."
    equal: The fund equals its benchmark.
    point: "{} percentage point"
    points: "{} percentage points"
    relative: "{}"
    no_companies: The fund has no known holdings in companies, so this measure does not apply.
    no_data: There is no data on this for the fund's companies.
    no_level: There is no data for a comparison with the benchmark.
    no_benchmark: There is no benchmark to compare the fund with.
    no_benchmark_data: The benchmark has no data on this, so there is no comparison.

  no_impact:
    does_not_scale: The same for any amount.
    no_comparison: Without the benchmark's figure there is no difference to show for your amount.
    no_data: The data needed for your amount is missing.

  coverage:
    fund: "Coverage: fund {}."
    with_benchmark: "Coverage: fund {}, benchmark {}."
    both: "{} ({} for the amount)"
    low_fund: "Low coverage: this rests on only {} of the value in the fund's companies. Do not rely on it."
    low_benchmark: "Low coverage: the comparison rests on only {} of the benchmark's companies by value."

  # An equivalent has a singular and a plural.
  kpis:
    emissions:
      title: Greenhouse gases
      measure: Tonnes of CO₂e per €1 million invested
      caption_less: of CO₂e a year avoided against the benchmark
      caption_more: more CO₂e a year than the benchmark
      caption_level: tonnes of CO₂e a year per €1 million invested
      lower: its emissions per euro invested are {} lower
      higher: its emissions per euro invested are {} higher
      equivalents:
        petrol_litres: ["As much as burning {} litre of petrol.", "As much as burning {} litres of petrol."]
        petrol_tankers: ["As much as burning {} tanker of petrol.", "As much as burning {} tankers of petrol."]
    renewable_energy:
      title: Renewable energy
      measure: Renewable share of the energy consumed
      caption_own: of renewable energy used a year, your part of the companies' total
      caption_level: of the companies' energy is renewable
      lower: the renewable share of its companies' energy is {} lower
      higher: the renewable share of its companies' energy is {} higher
      equivalents:
        solar_panel_days: ["What a solar panel makes in {} day.", "What a solar panel makes in {} days."]
        solar_panel_months: ["What a solar panel makes in {} month.", "What a solar panel makes in {} months."]
        solar_panel_years: ["What {} solar panel makes in a year.", "What {} solar panels make in a year."]
    waste:
      title: Waste
      measure: Tonnes per €1 million of revenue
      caption_less: of waste a year avoided against the benchmark
      caption_more: more waste a year than the benchmark
      caption_level: tonnes of waste per €1 million of revenue
      lower: its companies' waste per euro of revenue is {} lower
      higher: its companies' waste per euro of revenue is {} higher
      equivalents:
        pet_bottles: ["The weight of {} plastic bottle.", "The weight of {} plastic bottles."]
        person_days: ["What a person throws away in {} day.", "What a person throws away in {} days."]
        person_months: ["What a person throws away in {} month.", "What a person throws away in {} months."]
        person_years: ["What a person throws away in {} year.", "What a person throws away in {} years."]
    water:
      title: Water
      measure: Cubic metres per €1 million of revenue
      caption_less: of water use a year avoided against the benchmark
      caption_more: more water a year than the benchmark
      caption_level: cubic metres of water per €1 million of revenue
      lower: its companies' water use per euro of revenue is {} lower
      higher: its companies' water use per euro of revenue is {} higher
      equivalents:
        person_days: ["What a person uses in {} day.", "What a person uses in {} days."]
        person_years: ["What {} person uses in a year.", "What {} people use in a year."]
        olympic_pools: ["Enough to fill {} Olympic pool.", "Enough to fill {} Olympic pools."]
    tax:
      title: Tax paid
      measure: Tax as a share of profit before tax
      caption_own: of tax a year, your part of what the companies pay
      caption_level: of the companies' profit goes to tax
      lower: its companies' tax rate is {} lower
      higher: its companies' tax rate is {} higher
      equivalent: Of that, a public budget spends about {education_eur} on education and {health_eur} on health.
    women_on_board:
      title: Women on boards
      measure: Share of board members who are women
      caption_level: of the companies' board members are women
      lower: the share of women on its companies' boards is {} lower
      higher: the share of women on its companies' boards is {} higher

  # The mart gives the origins in English.
  origins: {}

# Annexes IV and V. The template's own words are under article_8, article_9, questions, ticks, notes, top and graphs,
# and were transcribed second-hand. **Two asterisks** make a term bold.
periodic:
  footer: SFDR periodic disclosure {year}
  draft: "This is a draft: the report has not been published, and its figures may still change."
  incomplete: The figures leave out {days}, for which there are no holdings.
  product: "Product name: "
  lei: "Legal entity identifier: "
  period: "Reference period: "
  from_to: "{start} to {end}"

  article_8:
    title: Template periodic disclosure for the financial products referred to in Article 8, paragraphs 1, 2 and 2a, of Regulation (EU) 2019/2088 and Article 6, first paragraph, of Regulation (EU) 2020/852
    heading: Environmental and/or social characteristics
    questions:
      attainment: To what extent were the environmental and/or social characteristics promoted by this financial product met?
      objectives: What were the objectives of the sustainable investments that the financial product partially made and how did the sustainable investment contribute to such objectives?
      no_harm: How did the sustainable investments that the financial product partially made not cause significant harm to any environmental or social sustainable investment objective?
      taxonomy: To what extent were the sustainable investments with an environmental objective aligned with the EU Taxonomy?
      taxonomy_history: How did the percentage of investments that were aligned with the EU Taxonomy compare with previous reference periods?
      not_aligned: What was the share of sustainable investments with an environmental objective not aligned with the EU Taxonomy?
      other: What investments were included under “other”, what was their purpose and were there any minimum environmental or social safeguards?
      actions: What actions have been taken to meet the environmental and/or social characteristics during the reference period?
      benchmark: How did this financial product perform compared to the reference benchmark?
      benchmark_difference: How does the reference benchmark differ from a broad market index?
      benchmark_indicators: How did this financial product perform with regard to the sustainability indicators to determine the alignment of the reference benchmark with the environmental or social characteristics promoted?
    notes:
      classification: The **EU Taxonomy** is a classification system laid down in Regulation (EU) 2020/852, establishing a list of **environmentally sustainable economic activities**. That Regulation does not include a list of socially sustainable economic activities. Sustainable investments with an environmental objective might be aligned with the Taxonomy or not.
      indicators: "**Sustainability indicators** measure how the environmental or social characteristics promoted by the financial product are attained."
      enabling: "**Enabling activities** directly enable other activities to make a substantial contribution to an environmental objective."
      transitional: "**Transitional activities** are activities for which low-carbon alternatives are not yet available and among others have greenhouse gas emission levels corresponding to the best performance."
      turnover: "– **turnover** reflecting the share of revenue from green activities of investee companies."
      not_aligned: "⊘ are sustainable investments with an environmental objective that **do not take into account the criteria** for environmentally sustainable economic activities under Regulation (EU) 2020/852."
      benchmark: "**Reference benchmarks** are indexes to measure whether the financial product attains the environmental or social characteristics that they promote."
    footnote: ¹ Fossil gas and/or nuclear related activities will only comply with the EU Taxonomy where they contribute to limiting climate change (“climate change mitigation”) and do not significantly harm any EU Taxonomy objective - see explanatory note in the left hand margin. The full criteria for fossil gas and nuclear energy economic activities that comply with the EU Taxonomy are laid down in Commission Delegated Regulation (EU) 2022/1214.
    no_harm_box: |-
      The EU Taxonomy sets out a “do not significant harm” principle by which Taxonomy-aligned investments should not significantly harm EU Taxonomy objectives and is accompanied by specific Union criteria.
      The “do no significant harm” principle applies only to those investments underlying the financial product that take into account the EU criteria for environmentally sustainable economic activities. The investments underlying the remaining portion of this financial product do not take into account the EU criteria for environmentally sustainable economic activities.
      Any other sustainable investments must also not significantly harm any environmental or social objectives.
    tree:
      investments: Investments
      promoting: "#1 Aligned with E/S characteristics"
      sustainable: "#1A Sustainable"
      taxonomy: Taxonomy-aligned
      other_environmental: Other environmental
      social: Social
      other_promoting: "#1B Other E/S characteristics"
      other: "#2 Other"
    tree_key: |-
      **#1 Aligned with E/S characteristics** includes the investments of the financial product used to attain the environmental or social characteristics promoted by the financial product.
      **#2 Other** includes the remaining investments of the financial product which are neither aligned with the environmental or social characteristics, nor are qualified as sustainable investments.
    tree_key_sustainable: |-
      The category **#1 Aligned with E/S characteristics** covers:
      – The sub-category **#1A Sustainable** covers environmentally and socially sustainable investments.
      – The sub-category **#1B Other E/S characteristics** covers investments aligned with the environmental or social characteristics that do not qualify as sustainable investments.

  article_9:
    title: Template periodic disclosure for the financial products referred to in Article 9, paragraphs 1 to 4a, of Regulation (EU) 2019/2088 and Article 5, first paragraph, of Regulation (EU) 2020/852
    heading: Sustainable investment objective
    questions:
      attainment: To what extent was the sustainable investment objective of this financial product met?
      no_harm: How did the sustainable investments not cause significant harm to any sustainable investment objective?
      taxonomy: To what extent were sustainable investments with an environmental objective aligned with the EU Taxonomy?
      taxonomy_history: How did the percentage of investments aligned with the EU Taxonomy compare with previous reference periods?
      not_aligned: What was the share of sustainable investments with an environmental objective that were not aligned with the EU Taxonomy?
      other: What investments were included under “not sustainable”, what was their purpose and were there any minimum environmental or social safeguards?
      actions: What actions have been taken to attain the sustainable investment objective during the reference period?
      benchmark: How did this financial product perform compared to the reference sustainable benchmark?
      benchmark_difference: How did the reference benchmark differ from a broad market index?
      benchmark_indicators: How did this financial product perform with regard to the sustainability indicators to determine the alignment of the reference benchmark with the sustainable investment objective?
    notes:
      classification: The **EU Taxonomy** is a classification system laid down in Regulation (EU) 2020/852 establishing a list of **environmentally sustainable economic activities**. That Regulation does not include a list of socially sustainable economic activities. Sustainable investments with an environmental objective might be aligned with the Taxonomy or not.
      indicators: "**Sustainability indicators** measure how the sustainable objectives of this financial product are attained."
      enabling: "**Enabling activities** directly enable other activities to make a substantial contribution to an environmental objective"
      transitional: "**Transitional activities** are economic activities for which low-carbon alternatives are not yet available and that have greenhouse gas emission levels corresponding to the best performance."
      turnover: "– **turnover** reflecting the share of revenue from green activities of investee companies"
      not_aligned: "⊘ are sustainable investments with an environmental objective that **do not take into account the criteria** for environmentally sustainable economic activities under the EU Taxonomy."
      benchmark: "**Reference benchmarks** are indexes to measure whether the financial product attains the sustainable objective."
    footnote: ¹ Fossil gas and/or nuclear related activities will only comply with the EU Taxonomy where they contribute to limiting climate change (“climate change mitigation”) and do no significant harm to any EU Taxonomy objective - see explanatory note in the left hand margin. The full criteria for fossil gas and nuclear energy economic activities that comply with the EU Taxonomy are laid down in Commission Delegated Regulation (EU) 2022/1214.
    tree:
      investments: Investments
      sustainable: "#1 Sustainable"
      environmental: Environmental
      taxonomy: Taxonomy-aligned
      other_environmental: Other
      social: Social
      not_sustainable: "#2 Not sustainable"
    tree_key: |-
      **#1 Sustainable** covers sustainable investments with environmental or social objectives.
      **#2 Not sustainable** includes investments which do not qualify as sustainable investments.

  questions:
    objective: Did this financial product have a sustainable investment objective?
    indicators: How did the sustainability indicators perform?
    history: …and compared to previous periods?
    adverse_indicators: How were the indicators for adverse impacts on sustainability factors taken into account?
    guidelines: "Were sustainable investments aligned with the OECD Guidelines for Multinational Enterprises and the UN Guiding Principles on Business and Human Rights? Details:"
    adverse_impacts: How did this financial product consider principal adverse impacts on sustainability factors?
    top: What were the top investments of this financial product?
    proportion: What was the proportion of sustainability-related investments?
    allocation: What was the asset allocation?
    sectors: In which economic sectors were the investments made?
    gas_and_nuclear: Did the financial product invest in fossil gas and/or nuclear energy related activities complying with the EU Taxonomy¹?
    transitional: What was the share of investments made in transitional and enabling activities?
    social: What was the share of socially sustainable investments?
    benchmark_performance: How did this financial product perform compared with the reference benchmark?
    broad_index: How did this financial product perform compared with the broad market index?

  ticks:
    is_so: "**Yes**"
    is_not_so: "**No**"
    blank: ___%
    environmental: "It made **sustainable investments with an environmental objective:** {share}"
    in_taxonomy: in economic activities that qualify as environmentally sustainable under the EU Taxonomy
    outside_taxonomy: in economic activities that do not qualify as environmentally sustainable under the EU Taxonomy
    social: "It made **sustainable investments with a social objective:** {share}"
    promoted: It **promoted Environmental/Social (E/S) characteristics** and while it did not have as its objective a sustainable investment, it had a proportion of {share} of sustainable investments
    with_taxonomy: with an environmental objective in economic activities that qualify as environmentally sustainable under the EU Taxonomy
    without_taxonomy: with an environmental objective in economic activities that do not qualify as environmentally sustainable under the EU Taxonomy
    with_social: with a social objective
    only_promoted: It promoted E/S characteristics, but **did not make any sustainable investments**
    has_gas_or_nuclear: "Yes:"
    gas: In fossil gas
    nuclear: In nuclear energy
    has_neither: "No"

  notes:
    sustainable: "**Sustainable investment** means an investment in an economic activity that contributes to an environmental or social objective, provided that the investment does not significantly harm any environmental or social objective and that the investee companies follow good governance practices."
    adverse_impacts: "**Principal adverse impacts** are the most significant negative impacts of investment decisions on sustainability factors relating to environmental, social and employee matters, respect for human rights, anti-corruption and anti-bribery matters."
    top: "The list includes the investments constituting **the greatest proportion of investments** of the financial product during the reference period which is: {period}"
    allocation: "**Asset allocation** describes the share of investments in specific assets."
    gas_and_nuclear: To comply with the EU Taxonomy, the criteria for **fossil gas** include limitations on emissions and switching to fully renewable power or low-carbon fuels by the end of 2035. For **nuclear energy**, the criteria include comprehensive safety and waste management rules.
    expressed: "Taxonomy-aligned activities are expressed as a share of:"
    capex: "– **capital expenditure** (CapEx) showing the green investments made by investee companies, e.g. for a transition to a green economy."
    opex: "– **operational expenditure** (OpEx) reflecting green operational activities of investee companies."

  top: {name: Largest investments, sector: Sector, share: "% Assets", country: Country}

  graphs:
    lead: The graphs below show in green the percentage of investments that were aligned with the EU Taxonomy. As there is no appropriate methodology to determine the taxonomy-alignment of sovereign bonds*, the first graph shows the Taxonomy alignment in relation to all the investments of the financial product including sovereign bonds, while the second graph shows the Taxonomy alignment only in relation to the investments of the financial product other than sovereign bonds.
    including: 1. Taxonomy-alignment of investments including sovereign bonds*
    excluding: 2. Taxonomy-alignment of investments excluding sovereign bonds*
    turnover: Turnover
    capex: CapEx
    opex: OpEx
    fossil_gas: "Taxonomy-aligned: Fossil gas"
    nuclear: "Taxonomy-aligned: Nuclear"
    no_gas_or_nuclear: Taxonomy-aligned (no gas and nuclear)
    not_aligned: Non Taxonomy-aligned
    represents: This graph represents {share} of the total investments.
    sovereigns: "* For the purpose of these graphs, ‘sovereign bonds’ consist of all sovereign exposures."

  # From here on the words are not the template's.
  columns:
    indicator: Indicator
    coverage: Data coverage
    product: This product
    benchmark: Reference benchmark
    sector: Sector and sub-sector
    share: Share of investments
    allocation: Asset allocation
    kind: Kind of investment
    activities: Activities
    objective: Environmental objective
    aligned: Taxonomy-aligned
    including: Including sovereign bonds
    excluding: Excluding sovereign bonds
    unpublished: "{year}†"
    total: Total
    fossil: In fossil fuels

  says:
    method: The indicators follow the method {method}, whose denominators are not those of the European Supervisory Authorities.
    peer_estimates: estimated by us for a further {share} of investments
    unsplit: The sustainable investments include {share} of investments, held through funds that report no split between environmental and social objectives.
    fund_reported: Funds that count at the shares that they reported made up {share} of investments.
    sectors: Sub-sectors are divisions of NACE Rev. 2. Funds are looked through where their holdings are known.
    no_division: Sub-sector unknown
    aligned: By turnover, {share} of investments were aligned with the EU Taxonomy.
    taxonomy_estimated: Alignment that rests on estimates made up {share} of investments.
    none_aligned: No investment was shown to be aligned with the EU Taxonomy, so none counts as transitional or enabling.
    activities: Only what investees report as transitional or enabling is counted.
    objectives: Only what investees report by objective is counted, and an activity may serve several, so these shares need not add up to the aligned share.
    mean: The figures are the means of those at {days}.
    one_day: The figures are those at {days}.
    unassessed_dates: No investment could be assessed at {days}, so the asset allocation is the mean of the other dates.
    late_data: "{share} of investments are judged in part on data dated after their quarter-end, because there was none before."
    coverage: Data coverage is the share of all investments for which the indicator has data.
    unpublished: † Computed from today's data, and not taken from a published report.
    rounded: Figures are rounded, and so may not add up exactly.
    of_all: Each figure is a share of all investments.
    taxonomy_box: “Taxonomy-aligned” is the aligned part, by turnover, of the sustainable investments. The graphs below count aligned activities in all investments, and so can show more.
    two_bases: This report gives alignment by turnover on two bases. The graphs count the aligned activities of all investments ({graph}). The asset allocation counts only those of investments that also qualify as sustainable investments with an environmental objective ({box}).
    two_bases_reported: This report gives alignment by turnover on two bases. The graphs count the aligned activities of all investments ({graph}). The asset allocation ({box}) takes the funds held at the aligned share that they report for their own sustainable investments.
    untested: No investment had the data needed to test whether it is a sustainable investment.
    unassessed: No investment had the data needed to assess it.
    top: Securities are listed as held, without looking through funds.
    fossil: Companies active in the fossil fuel sector made up {share} of investments. They derive revenues from exploration, mining, extraction, production, processing, storage, refining or distribution, including transportation, storage and trade, of fossil fuels. Data on this covers {coverage} of investments.
    fossil_unknown: There is no data on which investees derive revenues from fossil fuels.
    taxonomy_years: The investees' figures are for {years}.
    taxonomy_coverage: Taxonomy data covers {turnover} of investments for turnover, {capex} for CapEx and {opex} for OpEx. Investments without data count as not aligned.
    unclaimed: This product claims no alignment with the EU Taxonomy, and so reports {share}.
    taxonomy_unknown: There is no Taxonomy data for any investment, so none can be shown to be aligned.
    no_objectives: There is no data on which environmental objectives the aligned activities serve.
    no_activities: None of the aligned activities was reported as transitional or enabling.
    short_top: The list is shorter than fifteen, because these made up at least half of all investments.
    not_eligible: An indicator is left out if no investment is known to fall under it.
    energy: Only what investees report as fossil gas or nuclear energy is counted.
    totals: The figure at the end of each bar is its Taxonomy-aligned total.
    not_aligned: ⊘ Sustainable investments with an environmental objective that were not aligned with the EU Taxonomy made up {share} of investments.
    social: Socially sustainable investments made up {share} of investments.
    no_remainder: There were no such investments.
    benchmark: "The reference benchmark is {name}."

  activities: {transitional: Transitional, enabling: Enabling}
  objectives:
    mitigation: Climate change mitigation
    adaptation: Climate change adaptation
    water: Sustainable use and protection of water and marine resources
    circular_economy: Transition to a circular economy
    pollution: Pollution prevention and control
    biodiversity: Protection and restoration of biodiversity and ecosystems

  # What a missing text should say.
  missing:
    lei: the product's LEI
    translation: this text, which exists in another language
    indicator_choice: the product's sustainability indicators
    benchmark_figures: the benchmark's figures
    tick: the answer, which the data does not give
    untested: whether the product made sustainable investments
    attainment: what the product promotes or aims at, and how far that was met, with any derivatives used to that end
    indicator_assurance: which indicators an auditor or a third party has reviewed
    objectives: the objectives of the sustainable investments, and how they contributed
    no_harm: how significant harm was avoided
    adverse_indicators: how the indicators for adverse impacts were used
    guidelines: alignment with the OECD Guidelines and the UN Guiding Principles
    adverse_impacts: how principal adverse impacts were considered
    taxonomy: whether an auditor or a third party reviewed the alignment, and whether equivalent information was used
    not_aligned: why the product invested in activities that are not aligned
    other: the purpose of these investments, and any minimum safeguards
    actions: the actions taken, including engagement
    benchmark: the designated index, and where its methodology can be found
    benchmark_difference: how the index differs from a broad market index
    benchmark_performance: the comparison with the reference benchmark
    broad_index: the comparison with a broad market index

  shares:
    promotes_share: Investments aligned with the E/S characteristics
    sustainable_share: Sustainable investments
    environmental_share: Sustainable investments with an environmental objective
    social_share: Sustainable investments with a social objective

  reasons:
    cash: Cash
    derivative: Derivatives
    no_data: Investments with insufficient data
    failing: Investments that did not meet the product's criteria
    held_funds_other: What the funds held report as their other investments
    only_promoting: Investments with E/S characteristics that were not sustainable

  classes:
    company: Companies of unknown sector
    sovereign: Sovereigns and supranationals
    fund: Funds not looked through
    real_estate: Real estate assets
    cash: Cash
    derivative: Derivatives
    other: Other

  asset_classes:
    sovereign_bond: Sovereign
    supranational_bond: Supranational
    fund: Fund
    structured: Structured product
    real_estate: Real estate asset
    cash: Cash
    derivative: Derivative

  # By the name that your data gives a sector. Add any others.
  sectors: {}

  # The divisions of NACE Rev. 2, under shortened names.
  divisions:
    "01": Crop and animal production
    "02": Forestry and logging
    "03": Fishing and aquaculture
    "05": Mining of coal and lignite
    "06": Extraction of crude petroleum and natural gas
    "07": Mining of metal ores
    "08": Other mining and quarrying
    "09": Mining support services
    "10": Food products
    "11": Beverages
    "12": Tobacco products
    "13": Textiles
    "14": Wearing apparel
    "15": Leather products
    "16": Wood and cork products
    "17": Paper and paper products
    "18": Printing and recorded media
    "19": Coke and refined petroleum products
    "20": Chemicals
    "21": Pharmaceuticals
    "22": Rubber and plastic products
    "23": Other non-metallic mineral products
    "24": Basic metals
    "25": Fabricated metal products
    "26": Computer, electronic and optical products
    "27": Electrical equipment
    "28": Machinery and equipment
    "29": Motor vehicles and trailers
    "30": Other transport equipment
    "31": Furniture
    "32": Other manufacturing
    "33": Repair and installation of machinery
    "35": Electricity, gas, steam and air conditioning
    "36": Water collection, treatment and supply
    "37": Sewerage
    "38": Waste collection, treatment and recovery
    "39": Remediation and other waste management
    "41": Construction of buildings
    "42": Civil engineering
    "43": Specialised construction
    "45": Trade and repair of motor vehicles
    "46": Wholesale trade
    "47": Retail trade
    "49": Land transport and pipelines
    "50": Water transport
    "51": Air transport
    "52": Warehousing and transport support
    "53": Postal and courier activities
    "55": Accommodation
    "56": Food and beverage services
    "58": Publishing
    "59": Film, television and music production
    "60": Programming and broadcasting
    "61": Telecommunications
    "62": Computer programming and consultancy
    "63": Information services
    "64": Financial services
    "65": Insurance and pension funding
    "66": Auxiliary financial and insurance activities
    "68": Real estate activities
    "69": Legal and accounting activities
    "70": Head offices and management consultancy
    "71": Architecture, engineering and testing
    "72": Scientific research and development
    "73": Advertising and market research
    "74": Other professional and technical activities
    "75": Veterinary activities
    "77": Rental and leasing
    "78": Employment activities
    "79": Travel agencies and tour operators
    "80": Security and investigation
    "81": Services to buildings and landscape
    "82": Office and business support
    "84": Public administration and defence
    "85": Education
    "86": Human health activities
    "87": Residential care
    "88": Social work without accommodation
    "90": Arts and entertainment
    "91": Libraries, archives and museums
    "92": Gambling and betting
    "93": Sports and recreation
    "94": Membership organisations
    "95": Repair of computers and household goods
    "96": Other personal services
    "97": Households as employers
    "98": Households as producers for own use
    "99": Extraterritorial organisations
