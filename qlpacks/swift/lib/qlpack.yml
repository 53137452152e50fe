name: quern/swift-all
version: 0.1.0
library: true
extractor: swift
dependencies:
  quern/shared: ${workspace}
dataExtensions:
  - models/*.yml
