name: quern/python-tests
extractor: python
tests: .
dependencies:
  quern/python-queries: ${workspace}
