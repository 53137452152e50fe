# The objects and methods of the language itself.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: wrapperModel
    data:
      - ["bind", -1]
      - ["catch", -1]
      - ["finally", -1]
      - ["promisify", 0]
      - ["promisifyAll", 0]
      - ["denodeify", 0]
      - ["pify", 0]
      - ["freeze", 0]
      - ["seal", 0]
      - ["assign", 0]
      - ["memo", 0]
      - ["forwardRef", 0]
      - ["useCallback", 0]
      - ["debounce", 0]
      - ["throttle", 0]
      - ["once", 0]
      - ["memoize", 0]
      - ["thenify", 0]
  - addsTo:
      pack: quern/shared
      extensible: typeModel
    data:
      - ["global", "global", "Member[window,self,globalThis,global,top,parent]"]
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["global", "Member[eval,execScript].Argument[0]", "code-injection"]
      - ["global", "Member[Function].Argument[0..]", "code-injection"]
      - ["global", "Member[setTimeout,setInterval,setImmediate].Argument[0]", "code-injection"]
      - ["global", "Member[WebAssembly].Member[compile,compileStreaming].Argument[0]", "code-injection"]
      - ["global", "Member[RegExp].Argument[0]", "regex-use"]
      - ["*", "Member[match,matchAll].WithArity[1].Argument[0]", "regex-use"]
      - ["global", "Member[console].Member[log,info,warn,error,debug,trace].Argument[0..]", "log-injection"]
      - ["global", "Member[console].Member[assert].Argument[1..]", "log-injection"]
      - ["global", "Member[console].Member[log,info,warn,error,debug,trace].WithArity[2..].Argument[0]", "format-string"]
      - ["global", "Member[console].Member[assert].WithArity[3..].Argument[1]", "format-string"]
      - ["global", "Member[Object].Member[assign,defineProperty,defineProperties].Argument[0]", "prototype-pollution"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["global", "Member[String,decodeURI,decodeURIComponent,encodeURI,encodeURIComponent,escape,unescape,atob,btoa,URL,URLSearchParams]", "Argument[0]", "ReturnValue", "taint"]
      - ["global", "Member[JSON].Member[parse,stringify]", "Argument[0]", "ReturnValue", "taint"]
      - ["global", "Member[JSON].Member[stringify]", "Argument[0].AnyMember", "ReturnValue", "taint"]
      - ["global", "Member[Buffer].Member[from,concat]", "Argument[0]", "ReturnValue", "taint"]
      - ["global", "Member[Buffer]", "Argument[0]", "ReturnValue", "taint"]
      - ["global", "Member[String].Member[raw]", "Argument[0..]", "ReturnValue", "taint"]
      - ["global", "Member[structuredClone,Set,Object]", "Argument[0]", "ReturnValue", "value"]
      - ["global", "Member[Map]", "Argument[0]", "ReturnValue", "taint"]
      - ["global", "Member[Array].Member[from]", "Argument[0]", "ReturnValue", "value"]
      - ["global", "Member[Array].Member[of]", "Argument[0..]", "ReturnValue.ArrayElement", "value"]
      - ["global", "Member[Object].Member[assign]", "Argument[1..]", "Argument[0]", "value"]
      - ["global", "Member[Object].Member[assign]", "Argument[0..]", "ReturnValue", "value"]
      - ["global", "Member[Object].Member[freeze,seal]", "Argument[0]", "ReturnValue", "value"]
      - ["global", "Member[Object].Member[keys,values,entries,fromEntries]", "Argument[0]", "ReturnValue", "taint"]
      - ["global", "Member[Object].Member[values,entries]", "Argument[0].AnyMember", "ReturnValue", "taint"]
      - ["global", "Member[Promise].Member[resolve,all]", "Argument[0]", "ReturnValue", "value"]
      - ["global", "Member[Promise].Member[race,any]", "Argument[0].ArrayElement", "ReturnValue", "value"]
      - ["global", "Member[Promise]", "Argument[0].Parameter[0].Argument[0]", "ReturnValue", "value"]
      - ["*", "Member[then]", "Argument[this]", "Argument[0].Parameter[0]", "value"]
      - ["*", "Member[then,catch]", "Argument[0].ReturnValue", "ReturnValue", "value"]
      - ["*", "Member[catch,finally,filter,sort,reverse,toSorted,toReversed,values,flat]", "Argument[this]", "ReturnValue", "value"]
      - ["*", "Member[forEach,map,flatMap,filter,find,findLast,findIndex,some,every]", "Argument[this].ArrayElement", "Argument[0].Parameter[0]", "value"]
      - ["*", "Member[reduce,reduceRight]", "Argument[this].ArrayElement", "Argument[0].Parameter[1]", "value"]
      - ["*", "Member[reduce,reduceRight]", "Argument[0].ReturnValue", "ReturnValue", "value"]
      - ["*", "Member[reduce,reduceRight]", "Argument[1]", "ReturnValue", "value"]
      - ["*", "Member[map,flatMap]", "Argument[0].ReturnValue", "ReturnValue.ArrayElement", "value"]
      - ["*", "Member[pop,shift,at,find,findLast]", "Argument[this].ArrayElement", "ReturnValue", "value"]
      - ["*", "Member[push,unshift,add]", "Argument[0..]", "Argument[this].ArrayElement", "value"]
      - ["*", "Member[splice]", "Argument[2..]", "Argument[this].ArrayElement", "value"]
      - ["*", "Member[splice,concat,replace,replaceAll,join,padStart,padEnd]", "Argument[this]", "ReturnValue", "taint"]
      - ["*", "Member[concat,join]", "Argument[0..]", "ReturnValue", "taint"]
      - ["*", "Member[replace,replaceAll,padStart,padEnd]", "Argument[1]", "ReturnValue", "taint"]
      - ["*", "Member[replace,replaceAll]", "Argument[this]", "Argument[1].Parameter[0..]", "taint"]
      - ["*", "Member[replace,replaceAll]", "Argument[1].ReturnValue", "ReturnValue", "taint"]
      - ["*", "Member[exec]", "Argument[0]", "ReturnValue", "taint"]
      - ["*", "Member[get,getAll]", "Argument[this].KeyedBy[0]", "ReturnValue", "value"]
      - ["*", "Member[set].WithArity[2]", "Argument[1]", "Argument[this].KeyedBy[0]", "value"]
  - addsTo:
      pack: quern/shared
      extensible: neutralModel
    data:
      - ["*", "Member[length,size]", "summary"]
      - ["*", "Member[indexOf,lastIndexOf,includes,startsWith,endsWith,has,hasOwnProperty,test,search,charCodeAt,codePointAt,localeCompare,toFixed,getTime,digest,on]", "summary"]
  - addsTo:
      pack: quern/shared
      extensible: barrierModel
    data:
      - ["global", "Member[encodeURIComponent,encodeURI,escape,btoa].ReturnValue", "html-injection"]
      - ["global", "Member[encodeURIComponent,escape].ReturnValue", "request-forgery"]
      - ["global", "Member[encodeURIComponent].ReturnValue", "url-redirection"]
      - ["global", "Member[encodeURIComponent].ReturnValue", "browser-navigation"]
      - ["global", "Member[encodeURIComponent,encodeURI].ReturnValue", "log-injection"]
      - ["global", "Member[JSON].Member[stringify].ReturnValue", "log-injection"]
      - ["global", "Member[JSON].Member[stringify].ReturnValue", "code-injection"]
  - addsTo:
      pack: quern/shared
      extensible: barrierGuardModel
    data:
      - ["global", "Member[isNaN].Argument[0]", "false", "all"]
      - ["global", "Member[Number].Member[isInteger,isFinite,isSafeInteger].Argument[0]", "true", "all"]
      - ["global", "Member[Object].Member[hasOwn].Argument[1]", "true", "all"]
      - ["global", "Member[Object].Member[prototype].Member[hasOwnProperty].Argument[0]", "true", "all"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["*", "Member[includes,indexOf,lastIndexOf,has,hasOwnProperty,contains].ReturnValue", "contains"]
      - ["*", "Member[indexOf].ReturnValue", "position"]
      - ["*", "Member[set].WithArity[2].ReturnValue", "replaces-entry"]
      - ["*", "Member[delete].WithArity[1].ReturnValue", "replaces-entry"]
      - ["*", "Member[clear].WithArity[0].ReturnValue", "empties"]
      - ["*", "Member[startsWith].ReturnValue", "starts-with"]
      - ["*", "Member[substring,substr,slice].ReturnValue", "substring"]
      - ["*", "Member[substring,substr,slice,replace,replaceAll,exec,match,matchAll,get,getAll].ReturnValue", "cuts-start"]
      - ["*", "Member[split].ReturnValue", "splits"]
      - ["*", "Member[replace].ReturnValue", "replaces-first"]
      - ["*", "Member[replaceAll].ReturnValue", "replaces-all"]
      - ["*", "Member[join].WithArity[0..1].ReturnValue", "joins-elements"]
      - ["*", "Member[concat].ReturnValue", "joins-arguments"]
      - ["*", "Member[get,pop,shift,at,find,filter,map].ReturnValue", "keeps-structure"]
      - ["global", "Member[JSON].Member[parse].ReturnValue", "structured"]
      - ["global", "Member[Object].Member[create].WithOption[0=null].ReturnValue", "no-prototype"]
      - ["global", "Member[Math].Member[random].ReturnValue", "predictable"]
      - ["global", "Member[Math].Member[floor,ceil,round,trunc,abs].ReturnValue", "arithmetic"]
      - ["global", "Member[String].Member[fromCharCode].ReturnValue", "arithmetic"]
      - ["global", "Member[parseInt].ReturnValue", "arithmetic"]
      - ["global", "Member[RegExp].ReturnValue", "compiles-pattern"]
      - ["*", "Member[test,exec].ReturnValue", "receiver-matches-argument"]
      - ["*", "Member[match].ReturnValue", "argument-matches-receiver"]
