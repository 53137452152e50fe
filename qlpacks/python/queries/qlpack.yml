name: quern/python-queries
version: 0.1.0
extractor: python
suites: codeql-suites
defaultSuiteFile: codeql-suites/python-code-scanning.qls
dependencies:
  quern/python-all: ${workspace}
warnOnImplicitThis: true
