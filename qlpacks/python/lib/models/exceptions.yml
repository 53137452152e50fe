# What exceptions keep of their arguments. The text of one is also an element of it, since that is what `str(e)`, a
# format and a sink read of an object. Its other fields stay clean.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: typeModel
    data:
      - ["builtins.ExceptionClass", "builtins", "Member[BaseException,Exception,RuntimeError,NotImplementedError,AssertionError]"]
      - ["builtins.ExceptionClass", "builtins", "Member[ValueError,TypeError,LookupError,KeyError,IndexError,AttributeError,NameError]"]
      - ["builtins.ExceptionClass", "builtins", "Member[OSError,IOError,FileNotFoundError,FileExistsError,PermissionError,TimeoutError]"]
      - ["builtins.ExceptionClass", "builtins", "Member[ConnectionError,ImportError,SyntaxError,ArithmeticError,OverflowError,EOFError]"]
      - ["builtins.ExceptionClass", "django", "Member[http].Member[Http404]"]
      - ["builtins.ExceptionClass", "django", "Member[core].Member[exceptions].AnyMember"]
      - ["builtins.ExceptionClass", "rest_framework", "Member[exceptions].AnyMember"]
      - ["builtins.ExceptionClass", "werkzeug", "Member[exceptions].AnyMember"]
      - ["starlette.ExceptionClass", "fastapi", "Member[HTTPException]"]
      - ["starlette.ExceptionClass", "starlette", "Member[exceptions].Member[HTTPException]"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["builtins.ExceptionClass", "", "Argument[0..]", "ReturnValue.Element", "value"]
      - ["builtins.ExceptionClass", "", "Argument[0..]", "ReturnValue.Attribute[args]", "value"]
      - ["builtins.ExceptionClass", "Instance.Member[__init__]", "Argument[0..]", "Argument[self].Element", "value"]
      - ["builtins.ExceptionClass", "Instance.Member[__init__]", "Argument[0..]", "Argument[self].Attribute[args]", "value"]
      - ["django", "Member[core].Member[exceptions].Member[ValidationError]", "Argument[0,message:]", "ReturnValue.Attribute[message,messages]", "value"]
      - ["rest_framework", "Member[exceptions].AnyMember", "Argument[0,detail:]", "ReturnValue.Attribute[detail]", "value"]
      - ["werkzeug", "Member[exceptions].AnyMember", "Argument[0,description:]", "ReturnValue.Attribute[description]", "value"]
      - ["starlette.ExceptionClass", "", "Argument[1,detail:]", "ReturnValue.Attribute[detail]", "value"]
      - ["flask", "Member[abort]", "Argument[1,description:]", "ReturnValue.Attribute[description]", "value"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["flask", "Member[abort].ReturnValue", "thrown"]
