# What carries data from one function to another: errors, contexts, and the methods that a library calls.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["errors,github.com/pkg/errors", "", true, "As", "", "", "Argument[0]", "Argument[1]", "value", "ai-manual"]
      - ["errors", "", true, "Join", "", "", "Argument[0..]", "ReturnValue", "value", "ai-manual"]
      - ["errors,github.com/pkg/errors", "", true, "Unwrap", "", "", "Argument[0]", "ReturnValue", "value", "ai-manual"]
      - ["github.com/pkg/errors", "", true, "Wrap,Wrapf,WithMessage,WithMessagef,WithStack,Cause", "", "", "Argument[0]", "ReturnValue", "value", "ai-manual"]
      - ["github.com/pkg/errors", "", true, "New,Errorf,Wrap,Wrapf,WithMessage,WithMessagef", "", "", "Argument[0..]", "ReturnValue", "taint", "ai-manual"]
      - ["*", "", true, "panic", "", "", "Argument[0]", "ReturnValue", "value", "ai-manual"]
      - ["sync", "Map", true, "Store,LoadOrStore,Swap", "", "", "Argument[1]", "Argument[receiver].KeyedBy[0]", "value", "ai-manual"]
      - ["sync", "Map", true, "Load,LoadOrStore,LoadAndDelete,Swap", "", "", "Argument[receiver].KeyedBy[0]", "ReturnValue[0]", "value", "ai-manual"]
      - ["sync/atomic", "Value,Pointer", true, "Store,Swap", "", "", "Argument[0]", "Argument[receiver].Element", "value", "ai-manual"]
      - ["sync/atomic", "Value,Pointer", true, "Load,Swap", "", "", "Argument[receiver].Element", "ReturnValue", "value", "ai-manual"]
      - ["golang.org/x/sync/errgroup", "Group", true, "Go,TryGo", "", "", "Argument[0].ReturnValue", "Argument[receiver].Element", "value", "ai-manual"]
      - ["golang.org/x/sync/errgroup", "Group", true, "Wait", "", "", "Argument[receiver].Element", "ReturnValue", "value", "ai-manual"]
      - ["slices", "", true, "ContainsFunc,IndexFunc,DeleteFunc,SortFunc,SortStableFunc", "", "", "Argument[0].Element", "Argument[1].Parameter[0..]", "value", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: neutralModel
    data:
      # The name of a file does not depend on what is written to it.
      - ["os", "File", "Name", "", "summary", "ai-manual"]
      - ["context", "", "WithValue", "", "summary", "ai-manual"]
      - ["context", "Context", "Value", "", "summary", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["builtin", "", true, "recover", "", "", "ReturnValue", "recovers", "ai-manual"]
      - ["net/http", "HandlerFunc", true, "ServeHTTP", "", "", "ReturnValue", "calls-receiver", "ai-manual"]
      - ["io", "", true, "Copy,CopyN,CopyBuffer,WriteString", "", "", "Argument[0]", "calls-back:Write", "ai-manual"]
      - ["fmt", "", true, "Fprint,Fprintf,Fprintln", "", "", "Argument[0]", "calls-back:Write", "ai-manual"]
      - ["fmt", "", true, "Sprint,Sprintf,Sprintln,Errorf", "", "", "Argument[0..]", "calls-back:Error", "ai-manual"]
      - ["fmt", "", true, "Sprint,Sprintf,Sprintln,Errorf", "", "", "Argument[0..]", "calls-back:String", "ai-manual"]
      - ["sync", "Map", true, "Store,Delete", "", "", "ReturnValue", "replaces-entry", "ai-manual"]
      - ["context", "", true, "WithValue", "", "", "Argument[1]", "context-key:request", "ai-manual"]
      - ["context", "", true, "WithValue", "", "", "Argument[2]", "context-value:request", "ai-manual"]
      - ["context", "Context", true, "Value", "", "", "Argument[0]", "context-key:request", "ai-manual"]
      - ["context", "Context", true, "Value", "", "", "ReturnValue", "context-entry:request", "ai-manual"]
      - ["github.com/gin-gonic/gin", "Context", true, "Set,Get,MustGet,GetString,GetStringSlice,GetStringMap,GetStringMapString,Value", "", "", "Argument[0]", "context-key:request", "ai-manual"]
      - ["github.com/gin-gonic/gin", "Context", true, "Set", "", "", "Argument[1]", "context-value:request", "ai-manual"]
      - ["github.com/gin-gonic/gin", "Context", true, "Get,MustGet,GetString,GetStringSlice,GetStringMap,GetStringMapString,Value", "", "", "ReturnValue[0]", "context-entry:request", "ai-manual"]
      - ["github.com/labstack/echo", "Context", true, "Set,Get", "", "", "Argument[0]", "context-key:request", "ai-manual"]
      - ["github.com/labstack/echo", "Context", true, "Set", "", "", "Argument[1]", "context-value:request", "ai-manual"]
      - ["github.com/labstack/echo", "Context", true, "Get", "", "", "ReturnValue", "context-entry:request", "ai-manual"]
      - ["github.com/gofiber/fiber", "Ctx", true, "Locals", "", "", "Argument[0]", "context-key:request", "ai-manual"]
      - ["github.com/gofiber/fiber", "Ctx", true, "Locals", "", "", "Argument[1]", "context-value:request", "ai-manual"]
      - ["github.com/gofiber/fiber", "Ctx", true, "Locals", "", "", "WithArity[1].ReturnValue", "context-entry:request", "ai-manual"]
      - ["builtin", "", true, "delete", "", "", "Argument[0]", "replaces-entry-of-argument", "ai-manual"]
      - ["builtin", "", true, "clear", "", "", "Argument[0]", "empties-of-argument", "ai-manual"]
      - ["errors", "", true, "Unwrap", "", "", "Argument[0]", "calls-back:Unwrap", "ai-manual"]
