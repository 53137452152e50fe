name: quern/shared
version: 0.1.0
library: true
dataExtensions:
  - models/*.yml
