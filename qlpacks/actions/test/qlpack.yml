name: quern/actions-tests
extractor: actions
tests: .
dependencies:
  quern/actions-queries: ${workspace}
