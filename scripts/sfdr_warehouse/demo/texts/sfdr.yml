# The run of a made-up manager. Every data file in this folder and below is recognised by its content;
# only those that leave something unsaid are listed.
settings:
  pai_method: esa
  additional_indicators: [T2.4, T3.9]

files:
  - {path: books/made_up_ishares_holdings.csv, portfolio: US_EQUITY, currency: USD}
  - {path: public/made_up_world_bank_income_groups.xlsx, as_of: 2023-07-01}

ignore:
  - texts/template.docx  # for --template
