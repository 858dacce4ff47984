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
  restated: "Restated: {reason}."
  texts_added: Texts that were missing then have been added since.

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

calculator:
  euros: "€{}"
  units: {litres: litres}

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
