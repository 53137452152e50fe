# What web frameworks carry between the functions that serve one request. See docs/calls-dynamic.md.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: typeModel
    data:
      - ["flask.ErrorHandler", "flask.Flask", "Member[errorhandler,app_errorhandler].ReturnValue.Argument[0]"]
      - ["flask.ErrorHandler", "flask.Flask", "Member[register_error_handler].Argument[1]"]
      - ["starlette.App", "fastapi", "Member[FastAPI].Instance"]
      - ["starlette.App", "starlette", "Member[applications].Member[Starlette].Instance"]
      - ["starlette.ErrorHandler", "starlette.App", "Member[exception_handler].ReturnValue.Argument[0]"]
      - ["starlette.ErrorHandler", "starlette.App", "Member[add_exception_handler].Argument[1]"]
      - ["starlette.Request", "starlette.ErrorHandler", "Parameter[0]"]
      - ["django.Request", "django", "Member[utils].Member[deprecation].Member[MiddlewareMixin].Member[process_request,process_view,process_response,process_exception].Parameter[0]"]
      - ["fastapi.Dependency", "fastapi", "Member[Depends,Security].Argument[0,dependency:]"]
      - ["starlette.Request", "starlette.App", "Member[middleware].ReturnValue.Argument[0].Parameter[0]"]
      - ["starlette.Request", "starlette", "Member[middleware].Member[base].Member[BaseHTTPMiddleware].Member[dispatch].Parameter[0]"]
      - ["aiohttp.Request", "aiohttp.web", "Member[middleware].Argument[0].Parameter[0]"]
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["flask.ErrorHandler", "ReturnValue", "response-body"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["flask", "Member[Flask].Instance", "application"]
      - ["starlette.App", "", "application"]
      - ["flask", "Member[g]", "per-request"]
      - ["flask", "Member[g]", "has-entries"]
      - ["flask.Request", "", "per-request"]
      - ["flask", "Member[session]", "per-request"]
      - ["flask", "Member[session]", "has-entries"]
      - ["django.Request", "Member[session]", "per-request"]
      - ["django.Request", "Member[session]", "has-entries"]
      - ["fastapi.Dependency", "Parameter[any]", "routed-parameter"]
      - ["django.Request", "", "per-request"]
      - ["starlette.Request", "Member[state]", "per-request"]
      - ["aiohttp.Request", "", "per-request"]
      - ["aiohttp.Request", "", "has-entries"]
      - ["flask.View", "", "request-handler"]
      - ["starlette.App", "Member[middleware].ReturnValue.Argument[0].Parameter[1].ReturnValue", "runs-handlers"]
      - ["starlette", "Member[middleware].Member[base].Member[BaseHTTPMiddleware].Member[dispatch].Parameter[1].ReturnValue", "runs-handlers"]
      - ["fastapi.Handler", "", "request-handler"]
      - ["flask.ErrorHandler", "Parameter[0]", "handled-error"]
      - ["starlette.ErrorHandler", "Parameter[1]", "handled-error"]
      - ["flask.Flask", "Member[errorhandler,app_errorhandler,register_error_handler].Argument[0]", "handled-class"]
      - ["starlette.App", "Member[exception_handler,add_exception_handler].Argument[0]", "handled-class"]
