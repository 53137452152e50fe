- description: Alerts that are rarely wrong, and errors and warnings of medium precision.
- include:
    kind: [problem, path-problem]
    precision: [very-high, high, medium]
- exclude:
    precision: medium
    problem.severity: recommendation
- apply: stable-selectors.yml
