- id: quern
  name: Quern
  description: Fails on a vulnerability that the last commit does not have.
  entry: quern scan . --baseline HEAD --fail-on error
  language: system
  pass_filenames: false
