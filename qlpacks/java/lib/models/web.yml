# Servlets, JAX-RS, Spring and Ktor.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: sourceModel
    data:
      - ["javax.servlet,jakarta.servlet", "ServletRequest", true, "getParameter,getParameterValues,getParameterMap,getParameterNames,getInputStream,getReader", "", "", "ReturnValue", "remote", "ai-manual"]
      - ["javax.servlet.http,jakarta.servlet.http", "HttpServletRequest", true, "getHeader,getHeaders,getHeaderNames,getCookies,getQueryString,getPathInfo,getRequestURI,getRequestURL,getServletPath,getPart,getParts", "", "", "ReturnValue", "remote", "ai-manual"]
      - ["javax.servlet.http,jakarta.servlet.http", "Cookie", true, "getValue", "", "", "ReturnValue", "remote", "ai-manual"]
      - ["javax.ws.rs,jakarta.ws.rs", "QueryParam,PathParam,FormParam,HeaderParam,CookieParam,MatrixParam,BeanParam", true, "", "", "Annotated", "", "remote", "ai-manual"]
      - ["javax.ws.rs.core,jakarta.ws.rs.core", "UriInfo", true, "getQueryParameters,getPathParameters,getPath,getRequestUri", "", "", "ReturnValue", "remote", "ai-manual"]
      - ["javax.websocket,jakarta.websocket", "OnMessage", true, "", "", "Annotated", "Parameter[0]", "remote", "ai-manual"]
      - ["org.springframework.web.bind.annotation", "RequestParam,PathVariable,RequestBody,RequestHeader,CookieValue,RequestPart,ModelAttribute,MatrixVariable", true, "", "", "Annotated", "", "remote", "ai-manual"]
      - ["org.springframework.web.context.request", "WebRequest", true, "getParameter,getParameterValues,getParameterMap,getHeader", "", "", "ReturnValue", "remote", "ai-manual"]
      - ["org.springframework.web.multipart", "MultipartFile", true, "getOriginalFilename,getBytes,getInputStream", "", "", "ReturnValue", "remote", "ai-manual"]
      - ["io.ktor.server.application", "ApplicationCall", true, "parameters,request,queryParameters,pathParameters", "", "", "", "remote", "ai-manual"]
      - ["io.ktor.server.application", "ApplicationCall", true, "receive,receiveText,receiveParameters,receiveMultipart", "", "", "ReturnValue", "remote", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["javax.servlet.http,jakarta.servlet.http", "HttpServletResponse", true, "sendRedirect", "", "", "Argument[0]", "url-redirection", "ai-manual"]
      - ["javax.servlet.http,jakarta.servlet.http", "HttpServletResponse", true, "setHeader,addHeader", "", "", "WithOption[0=location].Argument[1]", "url-redirection", "ai-manual"]
      - ["javax.servlet.http,jakarta.servlet.http", "HttpServletResponse", true, "setHeader,addHeader", "", "", "Argument[0..1]", "response-splitting", "ai-manual"]
      - ["javax.servlet.http,jakarta.servlet.http", "HttpServletResponse", true, "addCookie", "", "", "Argument[0]", "response-splitting", "ai-manual"]
      - ["javax.servlet.http,jakarta.servlet.http", "HttpServletResponse", true, "sendError", "", "", "Argument[1]", "response-data", "ai-manual"]
      - ["javax.servlet.http,jakarta.servlet.http", "HttpSession", true, "setAttribute,putValue", "", "", "Argument[0..1]", "trust-boundary-violation", "ai-manual"]
      - ["javax.ws.rs.core,jakarta.ws.rs.core", "Response", true, "seeOther,temporaryRedirect", "", "", "Argument[0]", "url-redirection", "ai-manual"]
      - ["javax.ws.rs.core,jakarta.ws.rs.core", "Response,Response$ResponseBuilder", true, "ok,entity", "", "", "Argument[0]", "response-data", "ai-manual"]
      - ["org.springframework.web.servlet.view", "RedirectView", true, "RedirectView,setUrl", "", "", "Argument[0]", "url-redirection", "ai-manual"]
      - ["org.springframework.core.io", "FileSystemResource,PathResource", true, "FileSystemResource,PathResource", "", "", "Argument[0]", "path-injection", "ai-manual"]
      - ["org.springframework.web.multipart", "MultipartFile", true, "transferTo", "", "", "Argument[0]", "path-injection", "ai-manual"]
      - ["org.springframework.web.client", "RestOperations", true, "getForObject,getForEntity,postForObject,postForEntity,exchange,execute,put,delete", "", "", "Argument[0]", "request-forgery", "ai-manual"]
      - ["org.springframework.web.reactive.function.client", "WebClient,WebClient$UriSpec", true, "create,uri", "", "", "Argument[0]", "request-forgery", "ai-manual"]
      - ["org.springframework.expression", "ExpressionParser", true, "parseExpression,parseRaw", "", "", "Argument[0]", "spel-injection", "ai-manual"]
      - ["org.springframework.jndi", "JndiTemplate", true, "lookup", "", "", "Argument[0]", "jndi-injection", "ai-manual"]
      - ["io.ktor.server.application", "ApplicationCall", true, "respondRedirect", "", "", "Argument[0]", "url-redirection", "ai-manual"]
      - ["io.ktor.server.application", "ApplicationCall", true, "respondFile", "", "", "Argument[0..1]", "path-injection", "ai-manual"]
      - ["io.ktor.server.application", "ApplicationCall", true, "respondText", "", "", "WithOption[1=Html,contentType=Html].Argument[0]", "response-body", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["org.springframework.web.util", "HtmlUtils,UriUtils", true, "htmlEscape,htmlUnescape,decode", "", "", "Argument[0]", "ReturnValue", "taint", "ai-manual"]
      - ["org.springframework.util", "StringUtils", true, "cleanPath,trimWhitespace,replace", "", "", "Argument[0]", "ReturnValue", "taint", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: barrierModel
    data:
      - ["org.springframework.web.util", "HtmlUtils", true, "htmlEscape", "", "", "ReturnValue", "html-injection", "ai-manual"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["javax.servlet,jakarta.servlet", "ServletResponse", true, "getWriter,getOutputStream", "", "", "ReturnValue", "response-writer", "ai-manual"]
      - ["javax.servlet,jakarta.servlet", "ServletResponse", true, "setContentType", "", "", "Argument[0]", "content-type", "ai-manual"]
      - ["javax.servlet.http,jakarta.servlet.http", "HttpServletResponse", true, "addCookie", "", "", "Argument[0]", "sent-cookie", "ai-manual"]
      - ["javax.servlet.http,jakarta.servlet.http", "HttpServletRequest", true, "getRequestURI,getRequestURL,getServletPath", "", "", "ReturnValue", "own-url", "ai-manual"]
      - ["org.springframework.web.bind.annotation", "RequestMapping,GetMapping,PostMapping,PutMapping,PatchMapping,DeleteMapping", true, "", "", "Annotated", "Parameter[0..]", "routed-parameter", "ai-manual"]
