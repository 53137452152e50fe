# The shared libraries need some schema. That of Actions is the smallest.
name: quern/shared-tests
extractor: actions
tests: .
dependencies:
  quern/actions-all: ${workspace}
