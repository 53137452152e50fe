# Calls that never return, and what is known of constants and lists.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["System", "Array", true, "Sort,Reverse", "", "", "Argument[0]", "reordered", "ai-manual"]
      - ["System", "Environment", true, "Exit,FailFast", "", "", "ReturnValue", "never-returns", "ai-manual"]
      - ["System.Runtime.ExceptionServices", "ExceptionDispatchInfo", true, "Throw", "", "", "ReturnValue", "never-returns", "ai-manual"]
      - ["CommunityToolkit.Diagnostics", "Guard", true, "IsTrue", "", "", "Argument[0]", "asserted", "ai-manual"]
      - ["System", "String", true, "IsNullOrEmpty", "", "", "ReturnValue", "computes-is-empty", "ai-manual"]
      - ["System.Collections.Generic,System.Collections", "List,ArrayList", true, "List,ArrayList", "", "", "ReturnValue", "empty-list", "ai-manual"]
      - ["System", "Math", true, "Abs", "", "", "ReturnValue", "computes-absolute", "ai-manual"]
      - ["System", "Math", true, "Max", "", "", "ReturnValue", "computes-greater", "ai-manual"]
      - ["System", "Math", true, "Min", "", "", "ReturnValue", "computes-lesser", "ai-manual"]
      - ["System", "String", true, "IsNullOrWhiteSpace", "", "", "ReturnValue", "computes-is-blank", "ai-manual"]
      - ["System.Collections.Generic", "Queue,Stack", true, "Queue,Stack", "", "", "ReturnValue", "empty-list", "ai-manual"]
      - ["System.Collections.Generic", "List", true, "List", "", "", "ReturnValue", "list-with-capacity", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: constantTypeModel
    data:
      - ["(literal)", "i32"]
      - ["int", "i32"]
      - ["Int32", "i32"]
      - ["long", "i64"]
      - ["Int64", "i64"]
      - ["short", "i16"]
      - ["Int16", "i16"]
      - ["sbyte", "i8"]
      - ["byte", "u8"]
      - ["Byte", "u8"]
      - ["ushort", "u16"]
      - ["UInt16", "u16"]
      - ["uint", "u32"]
      - ["UInt32", "u32"]
      - ["ulong", "u64"]
      - ["UInt64", "u64"]
      - ["double", "f64"]
      - ["Double", "f64"]
      - ["char", "char"]
      - ["Char", "char"]
      - ["bool", "same"]
      - ["Boolean", "same"]
      - ["string", "same"]
      - ["String", "same"]
      - ["var", "same"]
  - addsTo:
      pack: quern/shared
      extensible: textMethodModel
    data:
      - ["(index)", "char-at"]
      - ["Length", "length"]
      - ["Equals", "equals"]
      - ["StartsWith", "starts-with"]
      - ["EndsWith", "ends-with"]
      - ["Contains", "contains"]
      - ["ToUpper", "upper"]
      - ["ToUpperInvariant", "upper"]
      - ["ToLower", "lower"]
      - ["ToLowerInvariant", "lower"]
      - ["Trim", "trim"]
      - ["IndexOf", "index-of"]
      - ["Substring", "substring-of-length"]
      - ["Replace", "replace-all"]
      - ["ToString", "to-text"]
      - ["Split", "split"]
      - ["LastIndexOf", "last-index-of"]
      - ["(^)", "-"]
  - addsTo:
      pack: quern/shared
      extensible: listMethodModel
    data:
      - ["Add", 1, "append"]
      - ["Insert", 2, "insert"]
      - ["ElementAt", 1, "get"]
      - ["First", 0, "first"]
      - ["Last", 0, "last"]
      - ["RemoveAt", 1, "remove-at"]
      - ["Clear", 0, "clear"]
      - ["Count", -1, "size"]
      - ["Count", 0, "size"]
      - ["Contains", 1, "look"]
      - ["IndexOf", 1, "look"]
      - ["Enqueue", 1, "append"]
      - ["Dequeue", 0, "remove-first"]
      - ["Push", 1, "prepend"]
      - ["Pop", 0, "remove-first"]
      - ["Peek", 0, "first"]
