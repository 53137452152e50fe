name: quern/cpp-queries
version: 0.1.0
extractor: cpp
suites: codeql-suites
defaultSuiteFile: codeql-suites/cpp-code-scanning.qls
dependencies:
  quern/cpp-all: ${workspace}
warnOnImplicitThis: true
