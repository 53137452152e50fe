- description: Alerts that are rarely wrong, and are not about security.
- include:
    kind: [problem, path-problem]
    precision: [very-high, high]
- exclude:
    tags contain: security
- apply: stable-selectors.yml
