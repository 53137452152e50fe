name: quern/go-queries
version: 0.1.0
extractor: go
suites: codeql-suites
defaultSuiteFile: codeql-suites/go-code-scanning.qls
dependencies:
  quern/go-all: ${workspace}
warnOnImplicitThis: true
