# FastAPI, Starlette, aiohttp and Tornado.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: typeModel
    data:
      - ["fastapi.Router", "fastapi", "Member[FastAPI,APIRouter].Instance"]
      - ["fastapi.Handler", "fastapi.Router", "Member[get,post,put,patch,delete,head,options,api_route,websocket].ReturnValue.Argument[0]"]
      - ["fastapi.Handler", "fastapi.Router", "Member[add_api_route].Argument[1,endpoint:]"]
      - ["starlette.Request", "fastapi", "Member[Request,WebSocket].Instance"]
      - ["starlette.Request", "starlette", "Member[requests,websockets].Member[Request,WebSocket].Instance"]
      - ["starlette.Request", "starlette", "Member[routing].Member[Route].Argument[1,endpoint:].Parameter[0]"]
      - ["starlette.responses", "fastapi", "Member[responses]"]
      - ["starlette.responses", "starlette", "Member[responses]"]
      - ["starlette.Response", "starlette.responses", "AnyMember.Instance"]
      - ["starlette.Response", "fastapi", "Member[Response].Instance"]
      - ["aiohttp.web", "aiohttp", "Member[web]"]
      - ["aiohttp.Handler", "aiohttp.web", "Member[get,post,put,patch,delete].Argument[1]"]
      - ["aiohttp.Handler", "aiohttp.web", "Member[RouteTableDef].Instance.Member[get,post,put,patch,delete,route].ReturnValue.Argument[0]"]
      - ["aiohttp.Handler", "aiohttp.web", "Member[Application].Instance.Member[router].Member[add_get,add_post,add_put,add_patch,add_delete,add_route].Argument[N-1]"]
      - ["aiohttp.Request", "aiohttp.Handler", "Parameter[0]"]
      - ["aiohttp.Request", "aiohttp.web", "Member[Request].Instance"]
      - ["aiohttp.Request", "aiohttp.web", "Member[View].Instance.Member[request]"]
      - ["tornado.Handler", "tornado", "Member[web,websocket].Member[RequestHandler,WebSocketHandler].Instance"]
  - addsTo:
      pack: quern/shared
      extensible: sourceModel
    data:
      - ["starlette.Request", "Member[query_params,path_params,headers,cookies,url]", "remote"]
      - ["starlette.Request", "Member[json,body,form,stream,receive_text,receive_bytes,receive_json].ReturnValue", "remote"]
      - ["aiohttp.Request", "Member[query,match_info,headers,cookies,rel_url,url,path,path_qs,query_string,content]", "remote"]
      - ["aiohttp.Request", "Member[json,text,read,post,multipart].ReturnValue", "remote"]
      - ["tornado.Handler", "Member[get_argument,get_arguments,get_query_argument,get_query_arguments,get_body_argument,get_body_arguments,get_cookie].ReturnValue", "remote"]
      - ["tornado.Handler", "Member[request].Member[arguments,query_arguments,body_arguments,body,files,headers,cookies,uri,path,query]", "remote"]
      - ["tornado.Handler", "Member[get,post,put,patch,delete,on_message].Parameter[0..]", "remote"]
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["starlette.responses", "Member[HTMLResponse].Argument[0,content:]", "response-body"]
      - ["starlette.responses", "Member[JSONResponse,PlainTextResponse].Argument[0,content:]", "response-data"]
      - ["starlette.responses", "Member[RedirectResponse].Argument[0,url:]", "url-redirection"]
      - ["starlette.responses", "Member[FileResponse].Argument[0,path:]", "path-injection"]
      - ["fastapi.Handler", "ReturnValue", "response-data"]
      - ["aiohttp.web", "Member[Response].WithOption[content_type=text/html].Argument[text:,body:]", "response-body"]
      - ["aiohttp.web", "Member[Response,json_response].Argument[0,text:,body:]", "response-data"]
      - ["aiohttp.web", "Member[HTTPFound,HTTPSeeOther,HTTPMovedPermanently,HTTPTemporaryRedirect,HTTPPermanentRedirect].Argument[0,location:]", "url-redirection"]
      - ["aiohttp.web", "Member[FileResponse].Argument[0,path:]", "path-injection"]
      - ["tornado.Handler", "Member[write,finish].Argument[0,chunk:]", "response-body"]
      - ["tornado.Handler", "Member[redirect].Argument[0,url:]", "url-redirection"]
      - ["tornado", "Member[template].Member[Template].Argument[0]", "template-injection"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["fastapi.Handler", "Parameter[any]", "routed-parameter"]
      - ["fastapi", "Member[Depends,Security].ReturnValue", "injected"]
      - ["starlette.Request", "Member[json,receive_json].ReturnValue", "structured"]
      - ["aiohttp.Request", "Member[json].ReturnValue", "structured"]
      - ["tornado.Handler", "Member[set_header].WithOption[0=content-type].Argument[1]", "content-type"]
      - ["starlette.Response", "Member[set_cookie].ReturnValue", "sets-cookie"]
      - ["aiohttp.web", "Member[Response].Instance.Member[set_cookie].ReturnValue", "sets-cookie"]
      - ["tornado.Handler", "Member[set_cookie].ReturnValue", "sets-cookie"]
