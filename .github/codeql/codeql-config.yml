# These have flaws on purpose.
paths-ignore:
  - examples
  - qlpacks/*/test
  - test/languages/samples
