- description: Leaves out what no everyday suite should run.
- exclude:
    tags contain: [audit, debug, experimental]
- exclude:
    query path: /^experimental\//
- exclude:
    deprecated: //
