# A program in C often runs with more rights than whoever gives it arguments, files and an environment.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: threatModelConfiguration
    data:
      - ["local", true, -2147483647]
