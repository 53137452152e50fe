name: quern/csharp-tests
extractor: csharp
tests: .
dependencies:
  quern/csharp-queries: ${workspace}
