# What carries data from one function to another: tasks, errors and the storage of a request.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["", "Task", true, "init,detached", "", "", "Argument[N-1].ReturnValue", "ReturnValue.Field[value]", "value", "ai-manual"]
      - ["*", "", true, "updateValue", "", "", "Argument[0]", "Argument[this].KeyedBy[1]", "value", "ai-manual"]
      - ["*", "", true, "sync", "", "", "Argument[N-1].ReturnValue", "ReturnValue", "value", "ai-manual"]
      # A future of SwiftNIO has its result as an element.
      - ["*", "", true, "makeSucceededFuture,future", "", "", "Argument[0]", "ReturnValue.Element", "value", "ai-manual"]
      - ["*", "", true, "flatMapThrowing,whenSuccess", "", "", "Argument[this].Element", "Argument[0].Parameter[0]", "value", "ai-manual"]
      - ["*", "", true, "flatMapThrowing", "", "", "Argument[0].ReturnValue", "ReturnValue.Element", "value", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["*", "", true, "removeValue", "", "", "ReturnValue", "replaces-entry", "ai-manual"]
      - ["*", "", true, "removeAll", "", "", "WithArity[0].ReturnValue", "empties", "ai-manual"]
      - ["", "Request,Application", true, "storage", "", "", "ReturnValue", "context-table:request", "ai-manual"]
      - ["*", "", true, "withCheckedContinuation,withCheckedThrowingContinuation,withUnsafeContinuation,withUnsafeThrowingContinuation", "", "", "ReturnValue", "awaits-result", "ai-manual"]
      - ["", "AsyncStream,AsyncThrowingStream", true, "init", "", "", "ReturnValue", "collects-results", "ai-manual"]
      - ["*", "", true, "resume", "", "", "Argument[returning:]", "gives-result", "ai-manual"]
      - ["*", "", true, "yield", "", "", "Argument[0]", "gives-result", "ai-manual"]
      - ["*", "", true, "send,onNext", "", "", "WithArity[1].Argument[0]", "sent", "ai-manual"]
      - ["*", "", true, "sink,subscribe", "", "", "Argument[N-1].Parameter[0]", "received", "ai-manual"]
      - ["*", "", true, "eraseToAnyPublisher,asObservable,receive", "", "", "ReturnValue", "same-queue", "ai-manual"]
