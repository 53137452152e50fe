# Calls that never return, and what is known of constants and lists.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["process", "Member[exit,abort].ReturnValue", "never-returns"]
      - ["global", "Member[Deno].Member[exit].ReturnValue", "never-returns"]
      - ["assert", "Member[fail].ReturnValue", "never-returns"]
      - ["koa.Context", "Member[throw].ReturnValue", "never-returns"]
      - ["next/navigation", "Member[redirect,permanentRedirect,notFound,forbidden,unauthorized].ReturnValue", "never-returns"]
      - ["@sveltejs/kit", "Member[error,redirect].ReturnValue", "never-returns"]
      - ["koa.Context", "Member[assert].Argument[0]", "asserted"]
      - ["assert", "Argument[0]", "asserted"]
      - ["assert", "Member[ok,strict].Argument[0]", "asserted"]
      - ["assert/strict", "Argument[0]", "asserted"]
      - ["http-assert", "Argument[0]", "asserted"]
      - ["invariant", "Argument[0]", "asserted"]
      - ["tiny-invariant", "Argument[0]", "asserted"]
      - ["global", "Member[Object].Member[freeze].ReturnValue", "freezes"]
      - ["global", "Member[String].ReturnValue", "computes-to-text"]
      - ["global", "Member[Number,parseInt].ReturnValue", "computes-to-number"]
      - ["global", "Member[Array].ReturnValue", "empty-list"]
      - ["global", "Member[Boolean].ReturnValue", "computes-truth"]
      - ["global", "Member[Math].Member[abs].ReturnValue", "computes-absolute"]
      - ["global", "Member[Math].Member[max].ReturnValue", "computes-greater"]
      - ["global", "Member[Math].Member[min].ReturnValue", "computes-lesser"]
      - ["global", "Member[Math].Member[floor].ReturnValue", "computes-floor"]
  - addsTo:
      pack: quern/shared
      extensible: constantTypeModel
    data:
      - ["(literal)", "f64"]
  - addsTo:
      pack: quern/shared
      extensible: textMethodModel
    data:
      - ["(index)", "char-at"]
      - ["length", "length"]
      - ["startsWith", "starts-with"]
      - ["endsWith", "ends-with"]
      - ["includes", "contains"]
      - ["toUpperCase", "upper"]
      - ["toLowerCase", "lower"]
      - ["trim", "trim"]
      - ["indexOf", "index-of"]
      - ["charAt", "char-at"]
      - ["at", "item-at"]
      - ["charCodeAt", "code-at"]
      - ["codePointAt", "code-at"]
      - ["substring", "substring"]
      - ["slice", "slice"]
      - ["substr", "substring-of-length"]
      - ["concat", "concat"]
      - ["replaceAll", "replace-all"]
      - ["toString", "to-text"]
      - ["split", "split"]
      - ["replace", "replace-first"]
      - ["lastIndexOf", "last-index-of"]
  - addsTo:
      pack: quern/shared
      extensible: listMethodModel
    data:
      - ["reverse", 0, "reorder"]
      - ["sort", 0, "reorder"]
      - ["sort", 1, "reorder"]
      - ["splice", 2, "reorder"]
      - ["splice", 3, "reorder"]
      - ["splice", 4, "reorder"]
      - ["push", 1, "append"]
      - ["push", 2, "append"]
      - ["push", 3, "append"]
      - ["push", 4, "append"]
      - ["unshift", 1, "prepend"]
      - ["unshift", 2, "prepend"]
      - ["pop", 0, "remove-last"]
      - ["shift", 0, "remove-first"]
      - ["at", 1, "get"]
      - ["length", -1, "size"]
      - ["includes", 1, "look"]
      - ["indexOf", 1, "look"]
      - ["join", 0, "look"]
      - ["join", 1, "look"]
      - ["hasOwnProperty", 1, "look"]
