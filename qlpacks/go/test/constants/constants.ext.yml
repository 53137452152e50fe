extensions:
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["*", "", true, "serve,Serve", "", "", "WithOption[1=true].Argument[0]", "test", "manual"]
