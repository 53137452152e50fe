# Built-in functions, and the methods of strings and collections.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["builtins", "Member[eval,exec,execfile].Argument[0]", "code-injection"]
      # What `!command` in a notebook stands for.
      - ["builtins", "Member[get_ipython].ReturnValue.Member[system,getoutput].Argument[0]", "command-injection"]
      - ["builtins", "Member[open].Argument[0,file:]", "path-injection"]
      - ["builtins", "Member[print].Argument[0..]", "printed"]
  - addsTo:
      pack: quern/shared
      extensible: sourceModel
    data:
      - ["builtins", "Member[input,raw_input].ReturnValue", "stdin"]
      - ["builtins", "Member[open].ReturnValue", "file"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["builtins", "Member[str,bytes,bytearray,unicode,repr,ascii,format,compile,max,min]", "Argument[0,object:]", "ReturnValue", "taint"]
      - ["builtins", "Member[list,tuple,set,frozenset,dict,iter]", "Argument[0]", "ReturnValue", "value"]
      - ["builtins", "Member[sorted,reversed]", "Argument[0].Element", "ReturnValue.Element", "value"]
      - ["builtins", "Member[next]", "Argument[0].Element", "ReturnValue", "value"]
      - ["builtins", "Member[next]", "Argument[1]", "ReturnValue", "value"]
      - ["builtins", "Member[enumerate,zip]", "Argument[0..]", "ReturnValue", "taint"]
      - ["builtins", "Member[getattr]", "Argument[0,2]", "ReturnValue", "taint"]
      - ["builtins", "Member[map,filter]", "Argument[1].Element", "Argument[0].Parameter[0]", "value"]
      - ["builtins", "Member[map]", "Argument[0].ReturnValue", "ReturnValue.Element", "value"]
      - ["builtins", "Member[filter]", "Argument[1]", "ReturnValue", "value"]
      - ["*", "Member[format,format_map,join,replace]", "Argument[self]", "ReturnValue", "taint"]
      - ["*", "Member[format,format_map,join]", "Argument[any]", "ReturnValue", "taint"]
      - ["*", "Member[replace]", "Argument[1]", "ReturnValue", "taint"]
      - ["*", "Member[get,pop,setdefault,getlist,getall,getone]", "Argument[self].KeyedBy[0]", "ReturnValue", "value"]
      - ["*", "Member[get,pop,setdefault]", "Argument[1,default:]", "ReturnValue", "value"]
      - ["*", "Member[setdefault]", "Argument[1]", "Argument[self].KeyedBy[0]", "value"]
      - ["*", "Member[append,appendleft,add,put,put_nowait]", "Argument[0]", "Argument[self].Element", "value"]
      - ["*", "Member[insert]", "Argument[1]", "Argument[self].Element", "value"]
      - ["*", "Member[extend]", "Argument[0].Element", "Argument[self].Element", "value"]
      - ["*", "Member[update]", "Argument[0]", "Argument[self]", "value"]
      - ["*", "Member[copy]", "Argument[self]", "ReturnValue", "value"]
  - addsTo:
      pack: quern/shared
      extensible: neutralModel
    data:
      - ["*", "Member[startswith,endswith,isdigit,isdecimal,isnumeric,isalnum,isalpha,isspace,islower,isupper,count,index,rfind,exists,is_valid,hexdigest,digest]", "summary"]
  - addsTo:
      pack: quern/shared
      extensible: barrierGuardModel
    data:
      - ["*", "Member[isdigit,isdecimal,isnumeric,isalnum,isalpha,isidentifier].Argument[self]", "true", "all"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["builtins", "Member[dict].ReturnValue", "elements-from-keywords"]
      - ["*", "Member[pop].ReturnValue", "replaces-entry"]
      - ["*", "Member[clear].WithArity[0].ReturnValue", "empties"]
      - ["builtins", "Member[getattr].ReturnValue", "reads-named-field"]
      - ["builtins", "Member[isinstance].ReturnValue", "tests-type"]
      - ["*", "Member[startswith].ReturnValue", "starts-with"]
      - ["*", "Member[replace].ReturnValue", "replaces-all"]
      - ["*", "Member[format].ReturnValue", "formats-receiver"]
      - ["*", "Member[join].ReturnValue", "joins-elements"]
      - ["*", "Member[get,pop,copy,values,items].ReturnValue", "keeps-structure"]
