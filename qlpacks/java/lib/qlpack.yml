name: quern/java-all
version: 0.1.0
library: true
extractor: java
dependencies:
  quern/shared: ${workspace}
dataExtensions:
  - models/*.yml
