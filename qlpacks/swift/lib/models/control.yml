# Calls that never return, and what is known of constants and lists.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["*", "", true, "fatalError,preconditionFailure", "", "", "ReturnValue", "never-returns", "ai-manual"]
      - ["*", "", true, "precondition", "", "", "Argument[0]", "asserted", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: constantTypeModel
    data:
      - ["(literal)", "i64"]
      - ["Int", "i64"]
      - ["Int64", "i64"]
      - ["Int32", "i32"]
      - ["Int16", "i16"]
      - ["Int8", "i8"]
      - ["UInt8", "u8"]
      - ["UInt16", "u16"]
      - ["UInt32", "u32"]
      - ["UInt", "u64"]
      - ["UInt64", "u64"]
      - ["Double", "f64"]
      - ["Bool", "same"]
      - ["String", "same"]
      - ["Character", "same"]
  - addsTo:
      pack: quern/shared
      extensible: textMethodModel
    data:
      - ["count", "length"]
      - ["isEmpty", "is-empty"]
      - ["hasPrefix", "starts-with"]
      - ["hasSuffix", "ends-with"]
      - ["contains", "contains"]
      - ["uppercased", "upper"]
      - ["lowercased", "lower"]
  - addsTo:
      pack: quern/shared
      extensible: listMethodModel
    data:
      - ["reverse", 0, "reorder"]
      - ["sort", 0, "reorder"]
      - ["sort", 1, "reorder"]
      - ["shuffle", 0, "reorder"]
      - ["swapAt", 2, "reorder"]
      - ["append", 1, "append"]
      - ["insert", 2, "insert-at-second"]
      - ["first", -1, "first"]
      - ["last", -1, "last"]
      - ["remove", 1, "remove-at"]
      - ["removeFirst", 0, "remove-first"]
      - ["removeLast", 0, "remove-last"]
      - ["popLast", 0, "remove-last"]
      - ["removeAll", 0, "clear"]
      - ["count", -1, "size"]
      - ["contains", 1, "look"]
      - ["(assignment)", 0, "copy"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["*", "", true, "remove", "", "", "Argument[this].Element", "ReturnValue", "value", "ai-manual"]
