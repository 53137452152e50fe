extensions:
  - addsTo:
      pack: quern/shared
      extensible: threatModelConfiguration
    data:
      - ["default", true, -2147483648]
  - addsTo:
      pack: quern/shared
      extensible: threatModelGrouping
    data:
      - ["remote", "default"]
      - ["commandargs", "local"]
      - ["database", "local"]
      - ["environment", "local"]
      - ["file", "local"]
      - ["stdin", "local"]
