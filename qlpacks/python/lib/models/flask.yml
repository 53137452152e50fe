# Flask, Werkzeug and MarkupSafe.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: typeModel
    data:
      - ["flask.Flask", "flask", "Member[Flask,Blueprint].Instance"]
      - ["flask.Flask", "flask", "Member[current_app]"]
      - ["flask.View", "flask.Flask", "Member[route,get,post,put,patch,delete].ReturnValue.Argument[0]"]
      - ["flask.View", "flask.Flask", "Member[add_url_rule].Argument[2,view_func:]"]
      - ["flask.View", "flask", "Member[views].Member[View,MethodView].Member[get,post,put,patch,delete,dispatch_request]"]
      - ["flask.Resource", "flask_restful", "Member[Resource].Member[get,post,put,patch,delete]"]
      - ["flask.Resource", "flask_restx", "Member[Resource].Member[get,post,put,patch,delete]"]
      - ["flask.Request", "flask", "Member[request]"]
      - ["flask.Response", "flask", "Member[make_response,Response,redirect,jsonify].ReturnValue"]
      - ["flask.Response", "flask.Flask", "Member[make_response,response_class].ReturnValue"]
      - ["werkzeug.Headers", "werkzeug", "Member[datastructures].Member[Headers].Instance"]
      - ["werkzeug.Headers", "flask.Response", "Member[headers]"]
      - ["logging.Logger", "flask.Flask", "Member[logger]"]
  - addsTo:
      pack: quern/shared
      extensible: sourceModel
    data:
      - ["flask.Request", "Member[args,form,values,files,cookies,headers,json,data,stream,query_string,path,full_path,url,base_url,view_args,referrer,user_agent,authorization]", "remote"]
      - ["flask.Request", "Member[get_json,get_data].ReturnValue", "remote"]
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["flask.View", "ReturnValue", "response-body"]
      - ["flask", "Member[make_response,Response].Argument[0,response:]", "response-body"]
      - ["flask.Response", "Member[set_data].Argument[0]", "response-body"]
      - ["flask.Response", "Member[data]", "response-body"]
      - ["flask", "Member[jsonify].Argument[any]", "response-data"]
      - ["flask", "Member[redirect].Argument[0,location:]", "url-redirection"]
      - ["werkzeug", "Member[utils].Member[redirect].Argument[0,location:]", "url-redirection"]
      - ["flask", "Member[send_file].Argument[0,path_or_file:,filename_or_fp:]", "path-injection"]
      - ["flask", "Member[send_from_directory].Argument[0,directory:]", "path-injection"]
      - ["flask.Request", "Member[files].AnyMember.Member[save].Argument[0,dst:]", "path-injection"]
      - ["flask.Request", "Member[files].Member[get].ReturnValue.Member[save].Argument[0,dst:]", "path-injection"]
      - ["flask", "Member[render_template_string,stream_template_string].Argument[0,source:]", "template-injection"]
      # Werkzeug refuses line breaks in the value of a header, but not in its name.
      - ["werkzeug.Headers", "Member[add,add_header,set,setdefault].Argument[0]", "response-splitting"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["flask", "Member[escape,Markup]", "Argument[0]", "ReturnValue", "taint"]
      - ["markupsafe", "Member[escape,Markup]", "Argument[0]", "ReturnValue", "taint"]
      - ["werkzeug", "Member[utils].Member[secure_filename]", "Argument[0]", "ReturnValue", "taint"]
  - addsTo:
      pack: quern/shared
      extensible: barrierModel
    data:
      - ["flask", "Member[escape].ReturnValue", "html-injection"]
      - ["markupsafe", "Member[escape].ReturnValue", "html-injection"]
      - ["werkzeug", "Member[utils].Member[secure_filename].ReturnValue", "path-injection"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["flask.View", "Parameter[any]", "routed-parameter"]
      - ["flask.Resource", "Parameter[any]", "routed-parameter"]
      - ["flask.Request", "Member[json]", "structured"]
      - ["flask.Request", "Member[get_json].ReturnValue", "structured"]
      - ["flask.Request", "Member[path,full_path,url,base_url]", "own-url"]
      - ["flask", "Member[Response].Argument[mimetype:,content_type:]", "content-type"]
      - ["flask.Response", "Member[mimetype,content_type]", "content-type"]
      - ["werkzeug.Headers", "Member[Content-Type]", "content-type"]
      - ["flask.Flask", "Member[run].WithOption[debug=true,debug=1,2=true].ReturnValue", "debug-server"]
      - ["flask.Response", "Member[set_cookie].ReturnValue", "sets-cookie"]
