# Calls that never return, and what is known of constants and lists.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["random", "Member[shuffle].Argument[0]", "reordered"]
      - ["builtins", "Member[exit,quit].ReturnValue", "never-returns"]
      - ["sys", "Member[exit].ReturnValue", "never-returns"]
      - ["os", "Member[_exit,abort,execl,execle,execlp,execv,execve,execvp,execvpe].ReturnValue", "never-returns"]
      - ["flask", "Member[abort].ReturnValue", "never-returns"]
      - ["werkzeug", "Member[exceptions].Member[abort].ReturnValue", "never-returns"]
      - ["quart", "Member[abort].ReturnValue", "never-returns"]
      - ["flask_restful", "Member[abort].ReturnValue", "never-returns"]
      - ["flask_restx", "Member[abort].ReturnValue", "never-returns"]
      - ["flask_restx.Api", "Member[abort].ReturnValue", "never-returns"]
      - ["flask_restx.Namespace", "Member[abort].ReturnValue", "never-returns"]
      - ["flask_smorest", "Member[abort].ReturnValue", "never-returns"]
      - ["apiflask", "Member[abort].ReturnValue", "never-returns"]
      - ["bottle", "Member[abort,redirect].ReturnValue", "never-returns"]
      - ["sanic", "Member[exceptions].Member[abort].ReturnValue", "never-returns"]
      - ["argparse.ArgumentParser", "Member[error,exit].ReturnValue", "never-returns"]
      - ["optparse.OptionParser", "Member[error,exit].ReturnValue", "never-returns"]
      - ["click.Context", "Member[abort,exit,fail].ReturnValue", "never-returns"]
      - ["pytest", "Member[exit,fail,skip].ReturnValue", "never-returns"]
      - ["typing", "Member[assert_never].ReturnValue", "never-returns"]
      - ["builtins", "Member[len].ReturnValue", "computes-length"]
      - ["builtins", "Member[str].ReturnValue", "computes-to-text"]
      - ["builtins", "Member[int].ReturnValue", "computes-to-number"]
      - ["types", "Member[MappingProxyType].ReturnValue", "freezes"]
      - ["builtins", "Member[list].ReturnValue", "empty-list"]
      - ["collections", "Member[deque].ReturnValue", "empty-list"]
      - ["builtins", "Member[bool].ReturnValue", "computes-truth"]
      - ["builtins", "Member[abs].ReturnValue", "computes-absolute"]
      - ["builtins", "Member[max].ReturnValue", "computes-greater"]
      - ["builtins", "Member[min].ReturnValue", "computes-lesser"]
      - ["webapp2.RequestHandler", "Member[abort].ReturnValue", "never-returns"]
      - ["click.ParamType", "Member[fail].ReturnValue", "never-returns"]
      - ["rest_framework.views.APIView", "Member[permission_denied,throttled].ReturnValue", "never-returns"]
      - ["grpc.ServicerContext", "Member[abort,abort_with_status].ReturnValue", "never-returns"]
  - addsTo:
      pack: quern/shared
      extensible: constantTypeModel
    data:
      - ["(literal)", "integer"]
  - addsTo:
      pack: quern/shared
      extensible: textMethodModel
    data:
      - ["(index)", "item-at"]
      - ["(in)", "contains"]
      - ["startswith", "starts-with"]
      - ["endswith", "ends-with"]
      - ["upper", "upper"]
      - ["lower", "lower"]
      - ["casefold", "lower"]
      - ["strip", "trim"]
      - ["find", "index-of"]
      - ["replace", "replace-all"]
      - ["get", "item-at"]
      - ["split", "split"]
      - ["format", "format-braces"]
      - ["removeprefix", "without-prefix"]
      - ["rfind", "last-index-of"]
      - ["isdigit", "is-digits"]
      - ["isalpha", "is-letters"]
      - ["isalnum", "is-letters-or-digits"]
  - addsTo:
      pack: quern/shared
      extensible: listMethodModel
    data:
      - ["reverse", 0, "reorder"]
      - ["sort", 0, "reorder"]
      - ["sort", 1, "reorder"]
      - ["sort", 2, "reorder"]
      - ["remove", 1, "reorder"]
      - ["append", 1, "append"]
      - ["appendleft", 1, "prepend"]
      - ["insert", 2, "insert"]
      - ["pop", 1, "remove-at"]
      - ["pop", 0, "remove-last"]
      - ["popleft", 0, "remove-first"]
      - ["clear", 0, "clear"]
      - ["copy", 0, "look"]
      - ["count", 1, "look"]
      - ["index", 1, "look"]
      - ["get", 1, "look"]
      - ["get", 2, "look"]
      - ["keys", 0, "look"]
      - ["values", 0, "look"]
      - ["items", 0, "look"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["*", "Member[popleft]", "Argument[self].Element", "ReturnValue", "value"]
      - ["io.StringIO", "Member[write,writelines]", "Argument[0]", "Argument[self]", "taint"]
      - ["io.BytesIO", "Member[write,writelines]", "Argument[0]", "Argument[self]", "taint"]
      - ["configparser.ConfigParser", "Member[set]", "Argument[2]", "Argument[self].KeyedBy[1]", "value"]
      - ["configparser.ConfigParser", "Member[get]", "Argument[self].KeyedBy[1]", "ReturnValue", "value"]
