# What tests and replacements say about a text, and which calls pass nothing on. docs/checks.md explains the traits.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["strings", "", true, "ToLower,ToUpper,TrimSpace", "", "", "ReturnValue", "same-text", "ai-manual"]
      - ["path/filepath", "", true, "ToSlash,FromSlash", "", "", "ReturnValue", "same-text", "ai-manual"]
      - ["strings", "", true, "HasSuffix", "", "", "ReturnValue", "ends-with", "ai-manual"]
      - ["strings", "", true, "EqualFold", "", "", "ReturnValue", "equals", "ai-manual"]
      - ["strings", "", true, "Index,IndexByte,IndexRune,IndexAny", "", "", "ReturnValue", "first-contains-second", "ai-manual"]
      - ["strings", "", true, "Index,IndexByte,IndexRune,IndexAny", "", "", "ReturnValue", "position", "ai-manual"]
      - ["strings", "", true, "ContainsAny,IndexAny", "", "", "ReturnValue", "any-character", "ai-manual"]
      - ["strings", "", true, "Split", "", "", "ReturnValue", "splits-first", "ai-manual"]
      - ["strings", "", true, "Trim,TrimLeft", "", "", "ReturnValue", "trims", "ai-manual"]
      - ["builtin", "", true, "len", "", "", "ReturnValue", "length", "ai-manual"]
      - ["os,path/filepath", "", true, "PathSeparator,Separator", "", "", "ReturnValue", "separator", "ai-manual"]
      - ["path,path/filepath", "", true, "Dir", "", "", "ReturnValue", "parent-path", "ai-manual"]
      - ["net/url", "", true, "PathUnescape,QueryUnescape", "", "", "ReturnValue", "decodes-url", "ai-manual"]
      - ["github.com/tidwall/gjson,github.com/buger/jsonparser", "", true, "Get,GetBytes,GetString", "", "", "ReturnValue", "takes-apart", "ai-manual"]
      - ["strings", "Replacer", true, "Replace", "", "", "ReturnValue", "replaces-by-receiver", "ai-manual"]
      - ["strings,slices", "", true, "ContainsFunc", "", "", "ReturnValue", "any-match", "ai-manual"]
      - ["strings", "", true, "Map", "", "", "ReturnValue", "visits-characters", "ai-manual"]
      - ["strconv", "", true, "Atoi,ParseInt,ParseUint,ParseFloat,ParseBool", "", "", "ReturnValue", "fails-unless-true", "ai-manual"]
      - ["github.com/google/uuid", "", true, "Parse", "", "", "ReturnValue", "fails-unless-true", "ai-manual"]
      - ["path/filepath", "", true, "Rel", "", "", "ReturnValue", "relative-path", "ai-manual"]
      - ["path,path/filepath", "", true, "Join", "", "", "ReturnValue", "joins-path", "ai-manual"]
      - ["os,io/ioutil", "", true, "ReadFile,WriteFile,Create", "", "", "Argument[0]", "single-file", "ai-manual"]
      - ["net/url", "", true, "Parse,ParseRequestURI", "", "", "ReturnValue", "parses-url", "ai-manual"]
      - ["net/url", "URL", true, "String", "", "", "ReturnValue", "same-text", "ai-manual"]
      - ["net/http", "Request", true, "FormValue,PostFormValue,PathValue", "", "", "ReturnValue", "steady", "ai-manual"]
      - ["net/url", "URL", true, "Query,Hostname", "", "", "ReturnValue", "steady", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: barrierGuardModel
    data:
      - ["strconv", "", true, "Atoi,ParseInt,ParseUint,ParseFloat,ParseBool", "", "", "Argument[0]", "true", "all", "ai-manual"]
      - ["github.com/google/uuid", "", true, "Parse", "", "", "Argument[0]", "true", "all", "ai-manual"]
      - ["unicode", "", true, "IsLetter,IsDigit,IsNumber,IsLower,IsUpper", "", "", "Argument[0]", "true", "all", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["strings", "", true, "Map", "", "", "Argument[1]", "Argument[0].Parameter[0]", "taint", "ai-manual"]
      - ["strings", "", true, "Map", "", "", "Argument[0].ReturnValue", "ReturnValue", "taint", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: barrierModel
    data:
      - ["regexp", "", true, "QuoteMeta", "", "", "ReturnValue", "regex-use", "ai-manual"]
      - ["github.com/microcosm-cc/bluemonday", "Policy", true, "Sanitize,SanitizeBytes", "", "", "ReturnValue", "html-injection", "ai-manual"]
      - ["github.com/cyphar/filepath-securejoin", "", true, "SecureJoin", "", "", "ReturnValue[0]", "path-injection", "ai-manual"]
      - ["github.com/alessio/shellescape,al.essio.dev/pkg/shellescape", "", true, "Quote,QuoteCommand", "", "", "ReturnValue", "command-injection", "ai-manual"]
      - ["github.com/lib/pq", "", true, "QuoteIdentifier,QuoteLiteral", "", "", "ReturnValue", "sql-injection", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: neutralModel
    data:
      - ["strconv", "", "Atoi,ParseInt,ParseUint,ParseFloat,ParseBool,Itoa", "", "summary", "ai-manual"]
      - ["builtin", "", "len,cap,make", "", "summary", "ai-manual"]
      - ["time", "", "Parse,ParseDuration", "", "summary", "ai-manual"]
      - ["mime", "", "TypeByExtension", "", "summary", "ai-manual"]
      - ["net", "", "ParseIP", "", "summary", "ai-manual"]
      - ["net/http", "", "DetectContentType,StatusText", "", "summary", "ai-manual"]
      - ["github.com/google/uuid", "", "Parse,MustParse", "", "summary", "ai-manual"]
      - ["golang.org/x/crypto/bcrypt", "", "GenerateFromPassword,CompareHashAndPassword", "", "summary", "ai-manual"]
