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
      - ["request", "remote"]
      - ["commandargs", "local"]
      - ["database", "local"]
      - ["environment", "local"]
      - ["file", "local"]
      - ["stdin", "local"]
      - ["windows-registry", "local"]
      - ["android-external-storage-dir", "android"]
      - ["contentprovider", "android"]
      - ["browser", "remote"]
      - ["browser-message-event", "browser"]
      - ["browser-url", "browser"]
      - ["browser-url-fragment", "browser"]
      - ["browser-url-path", "browser"]
      - ["browser-url-query", "browser"]
      - ["browser-window-name", "browser"]
