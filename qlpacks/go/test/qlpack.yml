name: quern/go-tests
extractor: go
tests: .
dependencies:
  quern/go-queries: ${workspace}
