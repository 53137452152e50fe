extensions:
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["*", "Member[serve].WithOption[debug=true].Argument[0]", "test"]
