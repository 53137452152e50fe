# What web frameworks carry between the functions that serve one request. See docs/calls-dynamic.md.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: typeModel
    data:
      - ["fastify.ErrorHandler", "fastify.Server", "Member[setErrorHandler].Argument[0]"]
      - ["express.Request", "fastify.ErrorHandler", "Parameter[1]"]
      - ["fastify.Reply", "fastify.ErrorHandler", "Parameter[2]"]
      - ["hono.ErrorHandler", "hono.App", "Member[onError].Argument[0]"]
      - ["hono.Context", "hono.ErrorHandler", "Parameter[1]"]
      - ["express.Next", "express.Handler", "Parameter[2]"]
      - ["koa.Middleware", "koa.Router", "Member[get,post,put,patch,delete,all,use].Argument[0..]"]
      - ["hono.Context", "hono.Context", "Member[var]"]
      - ["express.Request", "*", "Member[switchToHttp].ReturnValue.Member[getRequest].ReturnValue"]
      - ["express.Next", "express", "Member[NextFunction].Instance"]
      - ["express.Request", "express.ErrorHandler", "Parameter[1]"]
      - ["express.Response", "express.ErrorHandler", "Parameter[2]"]
      - ["express.Next", "express.ErrorHandler", "Parameter[3]"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["express", "ReturnValue", "application"]
      - ["fastify", "ReturnValue", "application"]
      - ["koa", "Instance", "application"]
      - ["express.Request", "", "per-request"]
      - ["express.Request", "Member[session]", "per-request"]
      - ["express.Response", "Member[locals]", "per-request"]
      - ["koa.Context", "", "per-request"]
      - ["koa.Context", "Member[state]", "per-request"]
      - ["hono.Context", "", "per-request"]
      - ["hono.Context", "", "has-entries"]
      - ["express.Router", "Member[get,post,put,patch,delete].Argument[0..]", "route-handler"]
      - ["koa.Router", "Member[get,post,put,patch,delete].Argument[0..]", "route-handler"]
      - ["hono.App", "Member[get,post,put,patch,delete].Argument[0..]", "route-handler"]
      - ["express.Handler", "", "request-handler"]
      - ["koa.Middleware", "", "request-handler"]
      - ["koa.Middleware", "Parameter[1].ReturnValue", "runs-handlers"]
      - ["fastify.Handler", "", "request-handler"]
      - ["hono.App", "Member[get,post,put,patch,delete,all,use].Argument[0..]", "request-handler"]
      - ["express.Next", "", "passes-error"]
      - ["express.ErrorHandler", "Parameter[0]", "handled-error"]
      - ["fastify.ErrorHandler", "Parameter[0]", "handled-error"]
      - ["hono.ErrorHandler", "Parameter[0]", "handled-error"]
