- description: Every query that reports alerts. Audit and debug queries are run by name.
- include:
    kind: [problem, path-problem]
- exclude:
    tags contain: [audit, debug]
