name: quern/actions-queries
version: 0.1.0
extractor: actions
suites: codeql-suites
defaultSuiteFile: codeql-suites/actions-code-scanning.qls
dependencies:
  quern/actions-all: ${workspace}
warnOnImplicitThis: true
