name: quern/csharp-queries
version: 0.1.0
extractor: csharp
suites: codeql-suites
defaultSuiteFile: codeql-suites/csharp-code-scanning.qls
dependencies:
  quern/csharp-all: ${workspace}
warnOnImplicitThis: true
