# What tests and replacements say about a text, and which calls pass nothing on. docs/checks.md explains the traits.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["*", "", true, "toLowerCase,toUpperCase,lowercase,uppercase", "", "", "ReturnValue", "same-text", "ai-manual"]
      - ["*", "", true, "toLowerCase,toUpperCase,lowercase,uppercase", "", "", "ReturnValue", "of-receiver", "ai-manual"]
      - ["*", "", true, "trim,strip,toString,toCharArray,chars,codePoints", "", "", "WithArity[0].ReturnValue", "same-text", "ai-manual"]
      - ["java.lang", "String", true, "valueOf", "", "", "ReturnValue", "same-text", "ai-manual"]
      - ["*", "", true, "endsWith", "", "", "ReturnValue", "ends-with", "ai-manual"]
      - ["*", "", true, "indexOf", "", "", "ReturnValue", "position", "ai-manual"]
      - ["*", "", true, "isEmpty,isBlank,isNullOrEmpty,isNullOrBlank", "", "", "ReturnValue", "tests-empty", "ai-manual"]
      - ["java.lang", "String,CharSequence", true, "charAt,codePointAt", "", "", "ReturnValue", "character-at", "ai-manual"]
      - ["java.lang", "String", true, "substring", "", "", "ReturnValue", "substring", "ai-manual"]
      - ["*", "", true, "split", "", "", "ReturnValue", "splits", "ai-manual"]
      - ["*", "", true, "last,first", "", "", "WithArity[0].ReturnValue", "takes-element", "ai-manual"]
      - ["*", "", true, "add,put", "", "", "ReturnValue", "adds-element", "ai-manual"]
      - ["*", "", true, "size,length", "", "", "ReturnValue", "length", "ai-manual"]
      - ["java.io", "File", true, "separator,separatorChar", "", "", "ReturnValue", "separator", "ai-manual"]
      - ["java.io,java.nio.file", "File,Path", true, "getParent,getParentFile", "", "", "ReturnValue", "parent-path", "ai-manual"]
      - ["java.net", "URLDecoder", true, "decode", "", "", "ReturnValue", "decodes-url", "ai-manual"]
      - ["java.util.regex", "Matcher", true, "matches,find,lookingAt", "", "", "ReturnValue", "runs-matcher", "ai-manual"]
      - ["java.util.regex", "Matcher", true, "lookingAt", "", "", "ReturnValue", "matches-start", "ai-manual"]
      - ["kotlin", "Regex", true, "Regex", "", "", "ReturnValue", "compiles-pattern", "ai-manual"]
      - ["*", "", true, "toRegex", "", "", "ReturnValue", "compiles-pattern", "ai-manual"]
      - ["kotlin", "Regex", true, "matches,containsMatchIn,matchEntire", "", "", "ReturnValue", "receiver-matches-argument", "ai-manual"]
      - ["kotlin", "Regex", true, "matchEntire", "", "", "ReturnValue", "matches-whole", "ai-manual"]
      - ["kotlin", "Regex", true, "replace", "", "", "ReturnValue", "replaces-matches", "ai-manual"]
      - ["*", "", true, "allMatch,all", "", "", "ReturnValue", "all-match", "ai-manual"]
      - ["*", "", true, "anyMatch,any", "", "", "ReturnValue", "any-match", "ai-manual"]
      - ["*", "", true, "noneMatch,none", "", "", "ReturnValue", "none-match", "ai-manual"]
      - ["java.util", "Map", true, "getOrDefault", "", "", "ReturnValue", "entry-or-default", "ai-manual"]
      - ["*", "", true, "filter,takeIf", "", "", "ReturnValue", "keeps-matching", "ai-manual"]
      - ["java.lang", "Character", true, "isLetterOrDigit,isLetter,isDigit,isAlphabetic", "", "", "ReturnValue", "accepts-plain", "ai-manual"]
      - ["*", "", true, "require,check", "", "", "Argument[0]", "asserted", "ai-manual"]
      - ["com.google.common.base", "Preconditions,Verify", true, "checkArgument,checkState,verify", "", "", "Argument[0]", "asserted", "ai-manual"]
      - ["org.springframework.util,org.apache.commons.lang3", "Assert,Validate", true, "isTrue,state,validState", "", "", "Argument[0]", "asserted", "ai-manual"]
      - ["java.lang", "Integer,Long,Double", true, "parseInt,parseLong,parseDouble", "", "", "ReturnValue", "fails-unless-true", "ai-manual"]
      - ["java.util", "UUID", true, "fromString", "", "", "ReturnValue", "fails-unless-true", "ai-manual"]
      - ["java.io,java.nio.file", "File,Paths,Path", true, "File,get,of,resolve", "", "", "ReturnValue", "joins-path", "ai-manual"]
      - ["java.io,java.nio.file", "File,Paths,Path", true, "File,get,of", "", "", "WithArity[1].ReturnValue", "same-text", "ai-manual"]
      - ["*", "", true, "normalize", "", "", "WithArity[0].ReturnValue", "normalised-path", "ai-manual"]
      - ["java.io,java.nio.file", "File,Path", true, "toPath,toFile,toAbsolutePath,getAbsolutePath,getAbsoluteFile,getPath", "", "", "ReturnValue", "path-form", "ai-manual"]
      - ["java.io", "FileInputStream,FileOutputStream,FileReader,FileWriter", true, "FileInputStream,FileOutputStream,FileReader,FileWriter", "", "", "Argument[0]", "single-file", "ai-manual"]
      - ["java.nio.file", "Files", true, "readString,readAllBytes,readAllLines,lines,write,writeString,newInputStream,newOutputStream", "", "", "Argument[0]", "single-file", "ai-manual"]
      - ["java.net", "URI,URL", true, "URI,URL,create,toURL,toURI", "", "", "ReturnValue", "parses-url", "ai-manual"]
      - ["org.apache.commons.io", "FilenameUtils", true, "getBaseName,getExtension,getPath,getFullPath", "", "", "ReturnValue", "takes-apart", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: barrierGuardModel
    data:
      - ["java.lang", "Integer,Long,Double", true, "parseInt,parseLong,parseDouble", "", "", "Argument[0]", "true", "all", "ai-manual"]
      - ["java.util", "UUID", true, "fromString", "", "", "Argument[0]", "true", "all", "ai-manual"]
      - ["java.lang", "Character", true, "isLetterOrDigit,isLetter,isDigit,isAlphabetic", "", "", "Argument[0]", "true", "all", "ai-manual"]
      - ["*", "", true, "isLetterOrDigit,isLetter,isDigit,toIntOrNull,toLongOrNull,toDoubleOrNull", "", "", "WithArity[0].Argument[this]", "true", "all", "ai-manual"]
      - ["org.apache.commons.lang3", "StringUtils", true, "isAlphanumeric,isAlpha,isNumeric", "", "", "Argument[0]", "true", "all", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: scalarTypeModel
    data:
      - ["Int"]
  - addsTo:
      pack: quern/shared
      extensible: barrierModel
    data:
      - ["org.jsoup", "Jsoup", true, "clean", "", "", "ReturnValue", "html-injection", "ai-manual"]
      - ["org.owasp.html", "PolicyFactory", true, "sanitize", "", "", "ReturnValue", "html-injection", "ai-manual"]
      - ["org.springframework.web.util", "HtmlUtils", true, "htmlEscapeDecimal,htmlEscapeHex", "", "", "ReturnValue", "html-injection", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: neutralModel
    data:
      - ["java.security", "MessageDigest", "digest", "", "summary", "ai-manual"]
      - ["java.util", "HexFormat", "formatHex", "", "summary", "ai-manual"]
      - ["org.apache.commons.codec.digest", "DigestUtils", "", "", "summary", "ai-manual"]
