name: quern/cpp-tests
extractor: cpp
tests: .
dependencies:
  quern/cpp-queries: ${workspace}
