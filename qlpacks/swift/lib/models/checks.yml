# What tests and replacements say about a text, and which calls pass nothing on. docs/checks.md explains the traits.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["*", "", true, "lowercased,uppercased", "", "", "ReturnValue", "same-text", "ai-manual"]
      - ["*", "", true, "hasPrefix", "", "", "ReturnValue", "starts-with", "ai-manual"]
      - ["*", "", true, "hasSuffix", "", "", "ReturnValue", "ends-with", "ai-manual"]
      - ["*", "", true, "replacingOccurrences", "", "", "ReturnValue", "replaces-all", "ai-manual"]
      - ["*", "", true, "split,components", "", "", "ReturnValue", "splits", "ai-manual"]
      - ["*", "", true, "isEmpty", "", "", "ReturnValue", "tests-empty", "ai-manual"]
      - ["*", "", true, "append", "", "", "ReturnValue", "adds-element", "ai-manual"]
      - ["*", "", true, "allSatisfy", "", "", "ReturnValue", "all-match", "ai-manual"]
      - ["*", "", true, "filter", "", "", "ReturnValue", "keeps-matching", "ai-manual"]
      - [",*", "", true, "precondition", "", "", "Argument[0]", "asserted", "ai-manual"]
      - ["*", "", true, "standardized,standardizedFileURL,resolvingSymlinksInPath", "", "", "ReturnValue", "normalised-path", "ai-manual"]
      - ["*", "", true, "range", "", "", "WithOption[options=regularExpression].ReturnValue", "argument-matches-receiver", "ai-manual"]
      - ["*", "", true, "appendingPathComponent", "", "", "ReturnValue", "joins-path", "ai-manual"]
      - ["*", "", true, "path", "", "", "ReturnValue", "path-form", "ai-manual"]
      - ["", "URL,URLComponents", true, "init", "", "", "ReturnValue", "parses-url", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: barrierGuardModel
    data:
      - ["", "Int,Double,UUID", true, "init", "", "", "Argument[0]", "true", "all", "ai-manual"]
      - ["*", "", true, "isLetter,isNumber,isHexDigit", "", "", "Argument[this]", "true", "all", "ai-manual"]
