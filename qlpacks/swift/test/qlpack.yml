name: quern/swift-tests
extractor: swift
tests: .
dependencies:
  quern/swift-queries: ${workspace}
