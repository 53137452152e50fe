# What tests and replacements say about a text, and which calls pass nothing on. docs/checks.md explains the traits.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["*", "", true, "ToLower,ToUpper,ToLowerInvariant,ToUpperInvariant,Trim,ToString,ToCharArray,AsSpan", "", "", "WithArity[0].ReturnValue", "same-text", "ai-manual"]
      - ["*", "", true, "EndsWith", "", "", "ReturnValue", "ends-with", "ai-manual"]
      - ["*", "", true, "IndexOf,IndexOfAny", "", "", "ReturnValue", "contains", "ai-manual"]
      - ["*", "", true, "IndexOf,IndexOfAny", "", "", "ReturnValue", "position", "ai-manual"]
      - ["*", "", true, "IsNullOrEmpty,IsNullOrWhiteSpace", "", "", "ReturnValue", "tests-empty", "ai-manual"]
      - ["System", "String", true, "Substring", "", "", "ReturnValue", "substring", "ai-manual"]
      - ["System", "String", true, "Split", "", "", "ReturnValue", "splits", "ai-manual"]
      - ["System", "String", true, "Join", "", "", "ReturnValue", "joins-elements", "ai-manual"]
      - ["System", "String", true, "Trim,TrimStart", "", "", "WithArity[1].ReturnValue", "trims", "ai-manual"]
      - ["*", "", true, "Last,First", "", "", "WithArity[0].ReturnValue", "takes-element", "ai-manual"]
      - ["*", "", true, "Add", "", "", "ReturnValue", "adds-element", "ai-manual"]
      - ["*", "", true, "Count,Length", "", "", "ReturnValue", "length", "ai-manual"]
      - ["*", "", true, "Any", "", "", "WithArity[0].ReturnValue", "length", "ai-manual"]
      - ["System.IO", "Path", true, "DirectorySeparatorChar,GetInvalidFileNameChars", "", "", "ReturnValue", "separator", "ai-manual"]
      - ["System.IO", "Path", true, "GetDirectoryName", "", "", "ReturnValue", "parent-path", "ai-manual"]
      - ["*", "", true, "UrlDecode,UnescapeDataString", "", "", "ReturnValue", "decodes-url", "ai-manual"]
      - ["*", "", true, "All", "", "", "ReturnValue", "all-match", "ai-manual"]
      - ["*", "", true, "Any", "", "", "ReturnValue", "any-match", "ai-manual"]
      - ["*", "", true, "Select", "", "", "ReturnValue", "visits-characters", "ai-manual"]
      - ["*", "", true, "Where", "", "", "ReturnValue", "keeps-matching", "ai-manual"]
      - ["System", "Char", true, "IsLetterOrDigit,IsLetter,IsDigit,IsAsciiLetterOrDigit,IsAsciiLetter,IsAsciiDigit", "", "", "ReturnValue", "accepts-plain", "ai-manual"]
      - ["System", "Int32,Int64,Double,Decimal,Boolean,Guid,DateTime,DateTimeOffset,TimeSpan", true, "Parse,ParseExact", "", "", "ReturnValue", "fails-unless-true", "ai-manual"]
      - ["System.IO", "Path", true, "Combine,Join", "", "", "ReturnValue", "joins-path", "ai-manual"]
      - ["System.IO", "Path", true, "GetRelativePath", "", "", "ReturnValue", "relative-path", "ai-manual"]
      - ["System.IO", "File", true, "OpenRead,OpenText,ReadAllText,ReadAllTextAsync,ReadAllBytes,ReadAllBytesAsync,ReadAllLines,WriteAllText,WriteAllBytes,Delete", "", "", "Argument[0]", "single-file", "ai-manual"]
      - ["System", "Uri", true, "Uri,TryCreate", "", "", "ReturnValue", "parses-url", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: barrierGuardModel
    data:
      - ["System", "Int32,Int64,Double,Decimal,Boolean,Guid,DateTime,DateTimeOffset,TimeSpan", true, "Parse,ParseExact,TryParse,TryParseExact", "", "", "Argument[0]", "true", "all", "ai-manual"]
      - ["System", "Char", true, "IsLetterOrDigit,IsLetter,IsDigit,IsAsciiLetterOrDigit,IsAsciiLetter,IsAsciiDigit", "", "", "Argument[0]", "true", "all", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: scalarTypeModel
    data:
      - ["int"]
      - ["long"]
      - ["double"]
      - ["decimal"]
      - ["bool"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["*", "", true, "GetString", "", "", "Argument[this]", "ReturnValue", "taint", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: barrierModel
    data:
      - ["Ganss.Xss", "HtmlSanitizer,IHtmlSanitizer", true, "Sanitize", "", "", "ReturnValue", "html-injection", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: neutralModel
    data:
      - ["System", "Convert", "ToHexString,ToInt32,ToInt64,ToBoolean,ToDouble", "", "summary", "ai-manual"]
      - ["System", "Enum,Version", "Parse,TryParse", "", "summary", "ai-manual"]
      - ["System.Net", "IPAddress", "Parse,TryParse", "", "summary", "ai-manual"]
      - ["*", "", "ComputeHash,HashData", "", "summary", "ai-manual"]
