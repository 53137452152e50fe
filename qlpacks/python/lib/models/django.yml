# Django and its REST framework.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: typeModel
    data:
      - ["django.ViewClass", "django", "Member[views].Member[View]"]
      - ["django.ViewClass", "django", "Member[views].Member[generic].AnyMember"]
      - ["django.ViewClass", "rest_framework", "Member[views,generics,viewsets].AnyMember"]
      - ["django.View", "django", "Member[urls].Member[path,re_path].Argument[1,view:]"]
      - ["django.View", "django", "Member[conf].Member[urls].Member[url].Argument[1,view:]"]
      - ["django.View", "django.ViewClass", "Member[get,post,put,patch,delete,head,options,list,create,retrieve,update,partial_update,destroy]"]
      - ["django.View", "rest_framework", "Member[decorators].Member[api_view,action].ReturnValue.Argument[0]"]
      - ["django.Request", "django.View", "Parameter[0]"]
      - ["django.Request", "django.ViewClass", "Instance.Member[request]"]
      - ["django.Request", "django", "Member[http].Member[HttpRequest].Instance"]
      - ["django.Response", "django", "Member[http].Member[HttpResponse,JsonResponse,HttpResponseRedirect].Instance"]
      - ["django.Response", "django", "Member[shortcuts].Member[render,redirect].ReturnValue"]
      - ["django.QuerySet", "*", "Member[objects]"]
      - ["django.QuerySet", "django.QuerySet", "Member[all,filter,exclude,annotate,order_by,using,select_related,prefetch_related,values,distinct].ReturnValue"]
      - ["dbapi.Connection", "django", "Member[db].Member[connection]"]
      - ["dbapi.Connection", "django", "Member[db].Member[connections].AnyMember"]
      - ["logging.Logger", "django", "Member[utils].Member[log].Member[request_logger]"]
  - addsTo:
      pack: quern/shared
      extensible: sourceModel
    data:
      - ["django.Request", "Member[GET,POST,FILES,COOKIES,META,headers,body,path,path_info,data,query_params]", "remote"]
      - ["django.Request", "Member[get_full_path,build_absolute_uri,read,readline].ReturnValue", "remote"]
      - ["django.ViewClass", "Instance.Member[kwargs]", "remote"]
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["django.QuerySet", "Member[raw].Argument[0,raw_query:]", "sql-injection"]
      - ["django.QuerySet", "Member[extra].Argument[0,1,select:,where:,tables:,order_by:]", "sql-injection"]
      - ["django", "Member[db].Member[models].Member[expressions].Member[RawSQL].Argument[0,sql:]", "sql-injection"]
      - ["django", "Member[http].Member[HttpResponse,HttpResponseBadRequest,HttpResponseNotFound,HttpResponseForbidden,HttpResponseServerError].Argument[0,content:]", "response-body"]
      - ["django.Response", "Member[write].Argument[0]", "response-body"]
      - ["django", "Member[http].Member[JsonResponse].Argument[0,data:]", "response-data"]
      - ["rest_framework", "Member[response].Member[Response].Argument[0,data:]", "response-data"]
      - ["django", "Member[utils].Member[safestring].Member[mark_safe].Argument[0]", "html-injection"]
      - ["django", "Member[http].Member[HttpResponseRedirect,HttpResponsePermanentRedirect].Argument[0,redirect_to:]", "url-redirection"]
      - ["django", "Member[shortcuts].Member[redirect].Argument[0,to:]", "url-redirection"]
      - ["django", "Member[template].Member[Template].Argument[0]", "template-injection"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["django", "Member[utils].Member[html].Member[escape,conditional_escape,strip_tags]", "Argument[0]", "ReturnValue", "taint"]
      - ["django", "Member[utils].Member[encoding].Member[force_str,smart_str,force_bytes,iri_to_uri]", "Argument[0]", "ReturnValue", "taint"]
  - addsTo:
      pack: quern/shared
      extensible: barrierModel
    data:
      - ["django", "Member[utils].Member[html].Member[escape,conditional_escape].ReturnValue", "html-injection"]
  - addsTo:
      pack: quern/shared
      extensible: barrierGuardModel
    data:
      - ["django", "Member[utils].Member[http].Member[url_has_allowed_host_and_scheme,is_safe_url].Argument[0,url:]", "true", "url-redirection"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["django.View", "Parameter[1..]", "routed-parameter"]
      - ["django.Request", "Member[data]", "structured"]
      - ["django.Request", "Member[path,path_info]", "own-url"]
      - ["django.Request", "Member[get_full_path,build_absolute_uri].ReturnValue", "own-url"]
      - ["django", "Member[http].Member[HttpResponse].Argument[1,content_type:]", "content-type"]
      - ["django.Response", "Member[set_cookie].ReturnValue", "sets-cookie"]
