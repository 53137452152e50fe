name: quern/java-queries
version: 0.1.0
extractor: java
suites: codeql-suites
defaultSuiteFile: codeql-suites/java-code-scanning.qls
dependencies:
  quern/java-all: ${workspace}
warnOnImplicitThis: true
