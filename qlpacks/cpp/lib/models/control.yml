# Calls that never return, and what is known of constants and lists.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - [",std", "", true, "exit,_exit,_Exit,quick_exit,abort,terminate,longjmp,siglongjmp,pthread_exit,err,errx,verr,verrx,rethrow_exception", "", "", "ReturnValue", "never-returns", "ai-manual"]
      - [",std", "", true, "strlen", "", "", "ReturnValue", "computes-length", "ai-manual"]
      - [",std", "", true, "strcmp", "", "", "ReturnValue", "computes-compare", "ai-manual"]
      - [",std", "", true, "atoi", "", "", "ReturnValue", "computes-to-number", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: constantTypeModel
    data:
      - ["(literal)", "i32"]
      - ["int", "i32"]
      - ["long", "i64"]
      - ["long long", "i64"]
      - ["short", "i16"]
      - ["signed char", "i8"]
      - ["unsigned char", "u8"]
      - ["unsigned short", "u16"]
      - ["unsigned int", "u32"]
      - ["unsigned long", "u64"]
      - ["unsigned long long", "u64"]
      - ["size_t", "u64"]
      - ["int32_t", "i32"]
      - ["int64_t", "i64"]
      - ["uint8_t", "u8"]
      - ["uint16_t", "u16"]
      - ["uint32_t", "u32"]
      - ["uint64_t", "u64"]
      - ["(enum)", "same"]
      - ["double", "f64"]
      - ["char", "char"]
      - ["bool", "boolean"]
      - ["_Bool", "boolean"]
      - ["(pointer)", "text"]
  - addsTo:
      pack: quern/shared
      extensible: textMethodModel
    data:
      - ["(index)", "char-at"]
