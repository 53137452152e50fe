name: quern/javascript-queries
version: 0.1.0
extractor: javascript
suites: codeql-suites
defaultSuiteFile: codeql-suites/javascript-code-scanning.qls
dependencies:
  quern/javascript-all: ${workspace}
warnOnImplicitThis: true
