name: quern/python-all
version: 0.1.0
library: true
extractor: python
dependencies:
  quern/shared: ${workspace}
dataExtensions:
  - models/*.yml
