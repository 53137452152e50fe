name: quern/actions-all
version: 0.1.0
library: true
extractor: actions
dependencies:
  quern/shared: ${workspace}
dataExtensions:
  - models/*.yml
