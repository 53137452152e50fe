# ASP.NET and ASP.NET Core.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: sourceModel
    data:
      - ["System.Web", "HttpRequest", true, "get_QueryString,get_Form,get_Params,get_Headers,get_Cookies,get_Files,get_InputStream,get_RawUrl,get_Url,get_UrlReferrer,get_UserAgent,get_Path,get_PathInfo,get_ServerVariables,get_Unvalidated", "", "", "ReturnValue", "remote", "ai-manual"]
      - ["Microsoft.AspNetCore.Http", "HttpRequest", true, "get_Query,get_QueryString,get_Form,get_Headers,get_Cookies,get_Body,get_BodyReader,get_Path,get_RouteValues,get_ContentType,ReadFormAsync,ReadFromJsonAsync", "", "", "ReturnValue", "remote", "ai-manual"]
      - ["System.Web.UI.WebControls", "TextBox", true, "get_Text", "", "", "ReturnValue", "remote", "ai-manual"]
      - ["System.Web.UI.WebControls,System.Web.UI.HtmlControls", "HiddenField,HtmlInputText,HtmlTextArea", true, "get_Value", "", "", "ReturnValue", "remote", "ai-manual"]
      - ["System.Net", "HttpListenerRequest", true, "get_QueryString,get_Headers,get_InputStream,get_RawUrl,get_Url", "", "", "ReturnValue", "remote", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["System.Web", "HttpResponse", true, "Write,BinaryWrite", "", "", "Argument[0]", "html-injection", "ai-manual"]
      - ["Microsoft.AspNetCore.Http", "HttpResponse", true, "WriteAsync", "", "", "Argument[0]", "response-body", "ai-manual"]
      - ["System.Web,System.Web.Mvc,Microsoft.AspNetCore.Html,Microsoft.AspNetCore.Components", "HtmlString,MvcHtmlString,MarkupString", true, "HtmlString,MvcHtmlString,MarkupString,Create", "", "", "Argument[0]", "html-injection", "ai-manual"]
      - ["System.Web.UI.WebControls", "Label,Literal,HyperLink,TableCell,LinkButton", true, "set_Text", "", "", "Argument[0]", "html-injection", "ai-manual"]
      - ["System.Web.UI.WebControls", "Table,Calendar", true, "set_Caption", "", "", "Argument[0]", "html-injection", "ai-manual"]
      - ["*", "", true, "set_InnerHtml,Raw,WriteLiteral,AppendHtml,SetHtmlContent", "", "", "Argument[0]", "html-injection", "ai-manual"]
      - ["*", "", true, "Content", "", "", "WithOption[1=text/html*].Argument[0]", "html-injection", "ai-manual"]
      - ["System.Web,System.Web.Mvc,Microsoft.AspNetCore.Http,Microsoft.AspNetCore.Mvc", "HttpResponse,Controller,ControllerBase,Results,TypedResults,RedirectResult", true, "Redirect,RedirectPermanent,RedirectPreserveMethod,RedirectPermanentPreserveMethod,RedirectResult,RedirectToPage", "", "", "Argument[0]", "url-redirection", "ai-manual"]
      - ["System.Web", "HttpServerUtility", true, "Transfer,Execute", "", "", "Argument[0]", "url-redirection", "ai-manual"]
      - ["System.Web", "HttpResponse", true, "AddHeader,AppendHeader", "", "", "WithOption[0=location].Argument[1]", "url-redirection", "ai-manual"]
      - ["System.Web,Microsoft.AspNetCore.Http,Microsoft.AspNetCore.Mvc", "HttpResponse,ControllerBase", true, "WriteFile,TransmitFile,SendFileAsync,PhysicalFile", "", "", "Argument[0]", "path-injection", "ai-manual"]
      - ["*", "", true, "WriteLiteralTo", "", "", "Argument[1]", "html-injection", "ai-manual"]
      - ["System.Net.Http", "StringContent", true, "StringContent", "", "", "WithOption[2=text/html*].Argument[0]", "html-injection", "ai-manual"]
      - ["*", "", true, "Add,Append,SetCommaSeparatedValues,AppendCommaSeparatedValues", "", "", "WithOption[0=location].Argument[1]", "url-redirection", "ai-manual"]
      - ["Microsoft.AspNetCore.Html", "HtmlString", true, "HtmlString", "", "", "Argument[value:]", "html-injection", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: barrierModel
    data:
      - ["System.Web", "HttpRequest", true, "get_RawUrl", "", "", "ReturnValue", "url-redirection", "ai-manual"]
      - ["*", "", true, "UrlEncode,EscapeDataString", "", "", "ReturnValue", "url-redirection", "ai-manual"]
      - ["*", "", true, "HtmlEncode,HtmlAttributeEncode,UrlEncode,JavaScriptStringEncode,Encode", "", "", "ReturnValue", "html-injection", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: barrierGuardModel
    data:
      - ["System", "Uri", true, "get_IsAbsoluteUri", "", "", "Argument[this]", "false", "url-redirection", "ai-manual"]
      - ["*", "", true, "IsLocalUrl,IsUrlLocalToHost", "", "", "Argument[0]", "true", "url-redirection", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["*", "", true, "MapGet,MapPost,MapPut,MapDelete,MapPatch,MapMethods", "", "", "Argument[1..].Parameter[0..]", "routed-parameter", "ai-manual"]
      - ["*", "", true, "set_ContentType", "", "", "Argument[0]", "content-type", "ai-manual"]
      - ["*", "", true, "View,PartialView", "", "", "ReturnValue", "renders-view", "ai-manual"]
