name: quern/csharp-all
version: 0.1.0
library: true
extractor: csharp
dependencies:
  quern/shared: ${workspace}
dataExtensions:
  - models/*.yml
