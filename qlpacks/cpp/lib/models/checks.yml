# What tests and replacements say about a text, and which calls pass nothing on. docs/checks.md explains the traits.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - [",std", "", true, "strchr,strstr,strpbrk", "", "", "ReturnValue", "first-contains-second", "ai-manual"]
      - [",std", "", true, "strpbrk", "", "", "ReturnValue", "any-character", "ai-manual"]
      - ["std", "basic_string,basic_string_view,string", true, "c_str,data", "", "", "ReturnValue", "same-text", "ai-manual"]
      - ["std", "basic_string,basic_string_view,string", true, "starts_with", "", "", "ReturnValue", "starts-with", "ai-manual"]
      - ["std", "basic_string,basic_string_view,string,set,unordered_set,map,unordered_map", true, "contains,count", "", "", "ReturnValue", "contains", "ai-manual"]
      - ["std", "basic_string,basic_string_view,string,set,unordered_set,map,unordered_map", true, "find,find_first_of", "", "", "ReturnValue", "contains", "ai-manual"]
      - ["std", "basic_string,basic_string_view,string", true, "find,find_first_of", "", "", "ReturnValue", "position", "ai-manual"]
      - ["std", "basic_string,basic_string_view,string", true, "find_first_of", "", "", "ReturnValue", "any-character", "ai-manual"]
      - ["std", "basic_string,basic_string_view,string", true, "begin,cbegin", "", "", "ReturnValue", "same-text", "ai-manual"]
      - ["*", "", true, "end,cend", "", "", "ReturnValue", "past-the-end", "ai-manual"]
      - ["*", "", true, "all_of", "", "", "ReturnValue", "all-match", "ai-manual"]
      - ["*", "", true, "any_of", "", "", "ReturnValue", "any-match", "ai-manual"]
      - ["*", "", true, "none_of", "", "", "ReturnValue", "none-match", "ai-manual"]
      - ["*", "", true, "regex,basic_regex", "", "", "ReturnValue", "compiles-pattern", "ai-manual"]
      - ["*", "", true, "regex_match,regex_search", "", "", "WithArity[2].ReturnValue", "second-matches-first", "ai-manual"]
      - ["*", "", true, "regex_match", "", "", "ReturnValue", "matches-whole", "ai-manual"]
      - [",std", "", true, "strspn", "", "", "ReturnValue", "spans-characters", "ai-manual"]
      - [",std", "", true, "assert", "", "", "Argument[0]", "asserted", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: barrierGuardModel
    data:
      - [",std", "", true, "isalnum,isalpha,isdigit,isxdigit,islower,isupper", "", "", "Argument[0]", "true", "all", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: barrierModel
    data:
      - ["", "", true, "g_shell_quote", "", "", "ReturnValue", "command-injection", "ai-manual"]
