name: quern/swift-queries
version: 0.1.0
extractor: swift
suites: codeql-suites
defaultSuiteFile: codeql-suites/swift-code-scanning.qls
dependencies:
  quern/swift-all: ${workspace}
warnOnImplicitThis: true
