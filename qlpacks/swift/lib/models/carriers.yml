# What carries data from one function to another: tasks, errors and the storage of a request.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["", "Task", true, "init,detached", "", "", "Argument[N-1].ReturnValue", "ReturnValue.Field[value]", "value", "ai-manual"]
      - ["*", "", true, "updateValue", "", "", "Argument[0]", "Argument[this].KeyedBy[1]", "value", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["*", "", true, "removeValue", "", "", "ReturnValue", "replaces-entry", "ai-manual"]
      - ["*", "", true, "removeAll", "", "", "WithArity[0].ReturnValue", "empties", "ai-manual"]
      - ["", "Request,Application", true, "storage", "", "", "ReturnValue", "context-table:request", "ai-manual"]
