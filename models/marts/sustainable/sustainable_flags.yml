models:
  - name: sustainable_flags
    description: >-
      One row per portfolio, date and security: each test of Article 2(17), the values tested and the deciding reason.
      Where rules decide a test, the default procedure's verdicts on it are null, and policy_results has the rules'.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: security_id
        data_type: string
        description: '{{ doc("security_id") }}'
      - name: name
        data_type: string
        description: '{{ doc("name") }}'
      - name: asset_class
        data_type: string
        description: '{{ doc("asset_class") }}'
      - name: investee_id
        data_type: string
        description: '{{ doc("investee_id") }}'
      - name: investee_class
        data_type: string
        description: '{{ doc("investee_class") }}'
      - name: bond_label
        data_type: string
        description: '{{ doc("bond_label") }}'
      - name: net_value_eur
        data_type: double
        description: '{{ doc("net_value_eur") }}'
      - name: net_share
        data_type: double
        description: '{{ doc("net_share") }}'
      - name: promotes_characteristics
        data_type: boolean
        description: 'Step 1: whether the security promotes environmental or social characteristics; a held fund, in any part.'
      - name: environmental_fraction
        data_type: double
        description: The part of the position that is an environmentally sustainable investment.
      - name: social_fraction
        data_type: double
        description: The part of the position that is a socially sustainable investment.
      - name: reason
        data_type: string
        description: What decided the outcome, in plain words.
      - name: exclusions
        data_type: string
        description: The step 1 exclusions that apply, or the flags that it has and a rule of what promotes forbids.
      - name: peer_group
        data_type: string
        description: The sector or income block in which the investee is ranked.
      - name: risk_score
        data_type: double
        description: The ESG or country risk score; lower is better.
      - name: quartile
        data_type: int
        description: The quartile in the peer group; 1 is best.
      - name: is_vendor_quartile
        data_type: boolean
        description: Whether the vendor gave the quartile. Otherwise it is computed over all loaded peers.
      - name: trend
        data_type: string
        description: 'The trend or outlook: positive, neutral or negative.'
      - name: passes_quartile_test
        data_type: boolean
        description: Whether quartile and trend are good enough. A labelled bond need not pass.
      - name: has_high_esg_risk
        data_type: boolean
        description: Whether the score is too high. A labelled bond need not pass.
      - name: does_no_harm
        data_type: boolean
        description: 'Step 2: whether a company passes the tests of harm and governance.'
      - name: governance_risk
        data_type: string
        description: The governance risk level.
      - name: business_ethics_risk
        data_type: string
        description: The business ethics risk level.
      - name: human_capital_risk
        data_type: string
        description: The human capital risk level.
      - name: health_safety_risk
        data_type: string
        description: The health and safety risk level.
      - name: failing_risks
        data_type: string
        description: Those of the four risks that are too high.
      - name: has_known_risk
        data_type: boolean
        description: Whether any of the four risk levels is known.
      - name: controversy_level
        data_type: double
        description: The highest controversy level, 0 to 5.
      - name: controversy_outlook
        data_type: string
        description: The controversy's outlook.
      - name: has_failing_controversy
        data_type: boolean
        description: Whether the controversy fails step 2.
      - name: limits_crossed
        data_type: string
        description: The PAI limits that the company crosses.
      - name: unknowns
        data_type: string
        description: The fields and metrics that a test lacked, whether it then passed or failed.
      - name: environmental_revenue_share
        data_type: double
        description: The share of revenue in environmental themes.
      - name: social_revenue_share
        data_type: double
        description: The share of revenue in social themes.
      - name: has_sbti_1_5_target
        data_type: boolean
        description: Whether the company has a validated near-term 1.5°C target.
      - name: is_access_to_medicine_leader
        data_type: boolean
        description: Whether the company is an access-to-medicine leader.
      - name: is_wholly_environmental
        data_type: boolean
        description: 'Step 3: whether the revenue and target would count the whole position as environmental.'
      - name: is_wholly_social
        data_type: boolean
        description: 'Step 3: whether the revenue and ranking would count the whole position as social.'
      - name: reason_code
        data_type: string
        description: >-
          The reason, to group by. Does not promote: excluded, high_esg_risk, no_esg_score, no_peer_group,
          low_esg_quartile, unaligned_building. Promotes only: public_debt, failing_risk, controversy, pai_limit,
          governance_unknown, no_sustainable_revenue. Sustainable: labelled_bond, sustainable_in_full,
          sustainable_in_part, aligned_building. Under rules, also rule_not_met and rule_lacks_data (does not
          promote), harm_rule, harm_unknown and no_contribution (promotes only), and sustainable_by_rule. A held fund's
          own figures: fund_report. Otherwise not_assessed.
      - name: promoting_fraction
        data_type: double
        description: The part of the position that promotes. It is 0 or 1, except for a held fund or a building.
      - name: unsplit_fraction
        data_type: double
        description: The part of a held fund that it reported as sustainable, but as neither environmental nor social.
      - name: policy_id
        data_type: string
        description: Whose thresholds and rules judged it. The portfolio's id where it has its own, and otherwise ENTITY, the firm's.
      - name: reported_aligned_fraction
        data_type: double
        description: The Taxonomy-aligned box of a held fund's own asset allocation.
