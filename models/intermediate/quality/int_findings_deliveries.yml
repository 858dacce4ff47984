models:
  - name: int_findings_deliveries
    description: What was wrong with the files as delivered. One row per finding.
