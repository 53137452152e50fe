- description: Security alerts that are rarely wrong, and security errors and warnings of medium precision.
- include:
    tags contain: security
    kind: [problem, path-problem]
    precision: [very-high, high, medium]
- exclude:
    precision: medium
    problem.severity: recommendation
- apply: stable-selectors.yml
