name: quern/java-tests
extractor: java
tests: .
dependencies:
  quern/java-queries: ${workspace}
