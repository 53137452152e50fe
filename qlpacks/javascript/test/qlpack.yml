name: quern/javascript-tests
extractor: javascript
tests: .
dependencies:
  quern/javascript-queries: ${workspace}
