# Calls that never return, and what is known of constants and lists.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["sort,slices", "", true, "Strings,Slice,SliceStable,Sort,SortFunc,Reverse", "", "", "Argument[0]", "reordered", "ai-manual"]
      - ["builtin", "", true, "panic", "", "", "ReturnValue", "never-returns", "ai-manual"]
      - ["builtin", "", true, "recover", "", "", "ReturnValue", "recovers", "ai-manual"]
      - ["os,syscall", "", true, "Exit", "", "", "ReturnValue", "never-returns", "ai-manual"]
      - ["runtime", "", true, "Goexit", "", "", "ReturnValue", "never-returns", "ai-manual"]
      - ["log,github.com/sirupsen/logrus", ",Logger,Entry", true, "Fatal,Fatalf,Fatalln,Panic,Panicf,Panicln", "", "", "ReturnValue", "never-returns", "ai-manual"]
      - ["github.com/golang/glog,k8s.io/klog", "", true, "Fatal,Fatalf,Fatalln,Exit,Exitf,Exitln", "", "", "ReturnValue", "never-returns", "ai-manual"]
      - ["go.uber.org/zap", "Logger,SugaredLogger", true, "Fatal,Fatalf,Fatalw,Panic,Panicf,Panicw", "", "", "ReturnValue", "never-returns", "ai-manual"]
      - ["testing", "T,B,TB", true, "Fatal,Fatalf,FailNow,Skip,Skipf,SkipNow", "", "", "ReturnValue", "never-returns", "ai-manual"]
      - ["github.com/astaxie/beego,github.com/beego/beego/server/web", "Controller", true, "Abort,CustomAbort,StopRun", "", "", "ReturnValue", "never-returns", "ai-manual"]
      - ["builtin", "", true, "len", "", "", "ReturnValue", "computes-length", "ai-manual"]
      - ["strconv", "", true, "Itoa", "", "", "ReturnValue", "computes-to-text", "ai-manual"]
      - ["strings", "", true, "HasPrefix", "", "", "ReturnValue", "computes-starts-with", "ai-manual"]
      - ["strings", "", true, "HasSuffix", "", "", "ReturnValue", "computes-ends-with", "ai-manual"]
      - ["strings", "", true, "Contains", "", "", "ReturnValue", "computes-contains", "ai-manual"]
      - ["strings", "", true, "EqualFold", "", "", "ReturnValue", "computes-equals-ignoring-case", "ai-manual"]
      - ["strings", "", true, "ToUpper", "", "", "ReturnValue", "computes-upper", "ai-manual"]
      - ["strings", "", true, "ToLower", "", "", "ReturnValue", "computes-lower", "ai-manual"]
      - ["strings", "", true, "TrimSpace", "", "", "ReturnValue", "computes-trim", "ai-manual"]
      - ["strings", "", true, "Index", "", "", "ReturnValue", "computes-index-of", "ai-manual"]
      - ["strings", "", true, "ReplaceAll", "", "", "ReturnValue", "computes-replace-all", "ai-manual"]
      - ["strings", "", true, "Compare", "", "", "ReturnValue", "computes-compare", "ai-manual"]
      - ["strings", "", true, "Split", "", "", "ReturnValue", "computes-split", "ai-manual"]
      - ["strings", "", true, "TrimPrefix", "", "", "ReturnValue", "computes-without-prefix", "ai-manual"]
      - ["strings", "", true, "LastIndex", "", "", "ReturnValue", "computes-last-index-of", "ai-manual"]
      - ["fmt", "", true, "Sprintf", "", "", "ReturnValue", "computes-format-percent", "ai-manual"]
      - ["builtin", "", true, "max", "", "", "ReturnValue", "computes-greater", "ai-manual"]
      - ["builtin", "", true, "min", "", "", "ReturnValue", "computes-lesser", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: constantTypeModel
    data:
      - ["(literal)", "i64"]
      - ["int", "i64"]
      - ["int64", "i64"]
      - ["int32", "i32"]
      - ["int16", "i16"]
      - ["int8", "i8"]
      - ["uint8", "u8"]
      - ["uint16", "u16"]
      - ["uint32", "u32"]
      - ["uint", "u64"]
      - ["uint64", "u64"]
      - ["float64", "f64"]
      - ["byte", "char"]
      - ["rune", "char"]
      - ["string", "text"]
      - ["bool", "same"]
  - addsTo:
      pack: quern/shared
      extensible: textMethodModel
    data:
      - ["(index)", "char-at"]
