name: quern/cpp-all
version: 0.1.0
library: true
extractor: cpp
dependencies:
  quern/shared: ${workspace}
dataExtensions:
  - models/*.yml
