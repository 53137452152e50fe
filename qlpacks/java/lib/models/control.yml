# Calls that never return, and what is known of constants and lists.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["java.util", "Arrays,Collections", true, "sort,reverse,shuffle,swap,rotate", "", "", "Argument[0]", "reordered", "ai-manual"]
      - ["java.lang", "System", true, "exit", "", "", "ReturnValue", "never-returns", "ai-manual"]
      - ["java.lang", "Runtime", true, "exit,halt", "", "", "ReturnValue", "never-returns", "ai-manual"]
      - ["kotlin", "", true, "error,TODO", "", "", "ReturnValue", "never-returns", "ai-manual"]
      - ["kotlin,kotlin.system", "", true, "exitProcess", "", "", "ReturnValue", "never-returns", "ai-manual"]
      - ["org.junit,org.junit.jupiter.api", "Assert,Assertions", true, "fail", "", "", "ReturnValue", "never-returns", "ai-manual"]
      - ["kotlin", "", true, "require,check", "", "", "Argument[0]", "asserted", "ai-manual"]
      - ["com.google.common.base", "Preconditions,Verify", true, "checkArgument,checkState,verify", "", "", "Argument[0]", "asserted", "ai-manual"]
      - ["org.springframework.util", "Assert", true, "isTrue,state", "", "", "Argument[0]", "asserted", "ai-manual"]
      - ["org.apache.commons.lang,org.apache.commons.lang3", "Validate", true, "isTrue,validState", "", "", "Argument[0]", "asserted", "ai-manual"]
      - ["java.util", "Objects", true, "equals", "", "", "ReturnValue", "computes-equals", "ai-manual"]
      - ["java.lang", "String", true, "valueOf", "", "", "ReturnValue", "computes-to-text", "ai-manual"]
      - ["java.lang", "Integer", true, "parseInt", "", "", "ReturnValue", "computes-to-number", "ai-manual"]
      - ["java.util", "ArrayDeque,Vector", true, "ArrayDeque,Vector", "", "", "ReturnValue", "empty-list", "ai-manual"]
      - ["java.util", "List,Arrays", true, "of,asList", "", "", "ReturnValue", "lists-arguments", "ai-manual"]
      - ["kotlin", "", true, "listOf,mutableListOf,arrayOf", "", "", "ReturnValue", "lists-arguments", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: constantTypeModel
    data:
      - ["(literal)", "i32"]
      - ["int", "i32"]
      - ["Int", "i32"]
      - ["long", "i64"]
      - ["Long", "i64"]
      - ["short", "i16"]
      - ["Short", "i16"]
      - ["byte", "i8"]
      - ["Byte", "i8"]
      - ["double", "f64"]
      - ["Double", "f64"]
      - ["char", "char"]
      - ["Char", "char"]
      - ["boolean", "same"]
      - ["Boolean", "same"]
      - ["String", "same"]
      - ["var", "same"]
  - addsTo:
      pack: quern/shared
      extensible: textMethodModel
    data:
      - ["(index)", "char-at"]
      - ["(in)", "contains"]
      - ["length", "length"]
      - ["isEmpty", "is-empty"]
      - ["isNotEmpty", "is-not-empty"]
      - ["equals", "equals"]
      - ["contentEquals", "equals"]
      - ["equalsIgnoreCase", "equals-ignoring-case"]
      - ["startsWith", "starts-with"]
      - ["endsWith", "ends-with"]
      - ["contains", "contains"]
      - ["toUpperCase", "upper"]
      - ["uppercase", "upper"]
      - ["toLowerCase", "lower"]
      - ["lowercase", "lower"]
      - ["trim", "trim"]
      - ["strip", "trim"]
      - ["indexOf", "index-of"]
      - ["charAt", "char-at"]
      - ["codePointAt", "code-at"]
      - ["substring", "substring"]
      - ["concat", "concat"]
      - ["replace", "replace-all"]
      - ["toString", "to-text"]
  - addsTo:
      pack: quern/shared
      extensible: listMethodModel
    data:
      - ["add", 1, "append"]
      - ["addLast", 1, "append"]
      - ["offer", 1, "append"]
      - ["addFirst", 1, "prepend"]
      - ["push", 1, "prepend"]
      - ["add", 2, "insert"]
      - ["set", 2, "set"]
      - ["get", 1, "get"]
      - ["getFirst", 0, "first"]
      - ["peek", 0, "first"]
      - ["getLast", 0, "last"]
      - ["remove", 1, "remove-at"]
      - ["removeAt", 1, "remove-at"]
      - ["removeFirst", 0, "remove-first"]
      - ["poll", 0, "remove-first"]
      - ["pop", 0, "remove-first"]
      - ["remove", 0, "remove-first"]
      - ["removeLast", 0, "remove-last"]
      - ["clear", 0, "clear"]
      - ["size", 0, "size"]
      - ["size", -1, "size"]
      - ["contains", 1, "look"]
      - ["indexOf", 1, "look"]
      - ["isEmpty", 0, "look"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["java.util", "List,Deque", true, "removeAt,removeFirst,removeLast", "", "", "Argument[this].Element", "ReturnValue", "value", "ai-manual"]
