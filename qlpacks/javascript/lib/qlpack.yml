name: quern/javascript-all
version: 0.1.0
library: true
extractor: javascript
dependencies:
  quern/shared: ${workspace}
dataExtensions:
  - models/*.yml
