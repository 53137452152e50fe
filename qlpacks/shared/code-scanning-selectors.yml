- description: Security errors and warnings that are rarely wrong.
- include:
    tags contain: security
    kind: [problem, path-problem]
    precision: [very-high, high]
    problem.severity: [error, warning]
- apply: stable-selectors.yml
