name: quern/go-all
version: 0.1.0
library: true
extractor: go
dependencies:
  quern/shared: ${workspace}
dataExtensions:
  - models/*.yml
