/** Provides what libraries do, whichever they are. Models fill each concept, and extending its `Range` adds to it. */

private import Nodes
private import Semantics

/** Extend this for a sink that no model can describe. */
abstract class AdditionalSink extends Node {
  /** Gets its kind, as in a model. */
  abstract string getKind();
}

private predicate isDeclaredSink(Node sink, string kind) {
  sinkNode(sink, kind) or kind = sink.(AdditionalSink).getKind()
}

/** Gets the call that takes `sink`, directly or among its options. */
private InvokeNode userOf(Node sink) {
  isDeclaredSink(sink, _) and
  (sink = [result.getAnArgument(), result.getReceiver()] or sink = result.getOptionArgument(_, _))
}

/** Holds if `action`, which is a call or else the sink itself, takes `sink`. */
private predicate takes(Node action, Node sink, string kind) {
  isDeclaredSink(sink, kind) and
  if exists(userOf(sink)) then action = userOf(sink) else action = sink
}

/** Gets a sink of the given kind, whether a model, a concept or a class says so. */
Node aSink(string kind) {
  isDeclaredSink(result, kind)
  or
  kind = "sql-injection" and result = any(SqlExecution::Range action).getSql()
  or
  kind = "nosql-injection" and result = any(NoSqlExecution::Range action).getQuery()
  or
  kind = "command-injection" and result = any(SystemCommandExecution::Range action).getCommand()
  or
  kind = "code-injection" and result = any(CodeExecution::Range action).getCode()
  or
  kind = "path-injection" and result = any(FileSystemAccess::Range action).getAPathArgument()
  or
  kind = "log-injection" and result = any(Logging::Range action).getAnInput()
  or
  kind = "request-forgery" and result = any(ClientRequest::Range action).getUrl()
  or
  kind = "url-redirection" and result = any(HttpRedirect::Range action).getRedirectLocation()
  or
  kind = "response-body" and result = any(HttpResponse::Range action).getBody()
  or
  kind = "xpath-injection" and result = any(XPathExecution::Range action).getXPath()
  or
  kind = "ldap-injection" and result = any(LdapExecution::Range action).getFilter()
  or
  kind = "regex-use" and result = any(RegexExecution::Range action).getRegex()
  or
  kind = "template-injection" and result = any(TemplateConstruction::Range action).getSourceArg()
  or
  kind = "unsafe-deserialization" and result = any(UnsafeDecoding::Range action).getAnInput()
}

/** A run of an SQL statement. */
class SqlExecution extends Node {
  SqlExecution() { takes(this, _, "sql-injection") or this instanceof SqlExecution::Range }

  /** Gets the statement. */
  Node getSql() {
    takes(this, result, "sql-injection") or result = this.(SqlExecution::Range).getSql()
  }
}

/** Provides the way to add to `SqlExecution`. */
module SqlExecution {
  /** A run of an SQL statement, which no model describes. */
  abstract class Range extends Node {
    /** Gets the statement. */
    abstract Node getSql();
  }
}

/** A query of a document store. */
class NoSqlExecution extends Node {
  NoSqlExecution() { takes(this, _, "nosql-injection") or this instanceof NoSqlExecution::Range }

  /** Gets the query. */
  Node getQuery() {
    takes(this, result, "nosql-injection") or result = this.(NoSqlExecution::Range).getQuery()
  }
}

/** Provides the way to add to `NoSqlExecution`. */
module NoSqlExecution {
  /** A query of a document store, which no model describes. */
  abstract class Range extends Node {
    /** Gets the query. */
    abstract Node getQuery();
  }
}

/** A run of a system command. */
class SystemCommandExecution extends Node {
  SystemCommandExecution() {
    takes(this, _, "command-injection") or this instanceof SystemCommandExecution::Range
  }

  /** Gets the command. */
  Node getCommand() {
    takes(this, result, "command-injection") or
    result = this.(SystemCommandExecution::Range).getCommand()
  }
}

/** Provides the way to add to `SystemCommandExecution`. */
module SystemCommandExecution {
  /** A run of a system command, which no model describes. */
  abstract class Range extends Node {
    /** Gets the command. */
    abstract Node getCommand();
  }
}

/** An evaluation of text as code. */
class CodeExecution extends Node {
  CodeExecution() { takes(this, _, "code-injection") or this instanceof CodeExecution::Range }

  /** Gets the code. */
  Node getCode() {
    takes(this, result, "code-injection") or result = this.(CodeExecution::Range).getCode()
  }
}

/** Provides the way to add to `CodeExecution`. */
module CodeExecution {
  /** An evaluation of text as code, which no model describes. */
  abstract class Range extends Node {
    /** Gets the code. */
    abstract Node getCode();
  }
}

/** A use of the file system. */
class FileSystemAccess extends Node {
  FileSystemAccess() { takes(this, _, "path-injection") or this instanceof FileSystemAccess::Range }

  /** Gets a path that it uses. */
  Node getAPathArgument() {
    takes(this, result, "path-injection") or
    result = this.(FileSystemAccess::Range).getAPathArgument()
  }
}

/** Provides the way to add to `FileSystemAccess`. */
module FileSystemAccess {
  /** A use of the file system, which no model describes. */
  abstract class Range extends Node {
    /** Gets a path that it uses. */
    abstract Node getAPathArgument();
  }
}

/** An entry in a log. */
class Logging extends Node {
  Logging() { takes(this, _, "log-injection") or this instanceof Logging::Range }

  /** Gets something that it writes. */
  Node getAnInput() {
    takes(this, result, "log-injection") or result = this.(Logging::Range).getAnInput()
  }
}

/** Provides the way to add to `Logging`. */
module Logging {
  /** An entry in a log, which no model describes. */
  abstract class Range extends Node {
    /** Gets something that it writes. */
    abstract Node getAnInput();
  }
}

/** A request to another machine. */
class ClientRequest extends Node {
  ClientRequest() { takes(this, _, "request-forgery") or this instanceof ClientRequest::Range }

  /** Gets its URL, or its host. */
  Node getUrl() {
    takes(this, result, "request-forgery") or result = this.(ClientRequest::Range).getUrl()
  }
}

/** Provides the way to add to `ClientRequest`. */
module ClientRequest {
  /** A request to another machine, which no model describes. */
  abstract class Range extends Node {
    /** Gets its URL, or its host. */
    abstract Node getUrl();
  }
}

/** A response that redirects. */
class HttpRedirect extends Node {
  HttpRedirect() { takes(this, _, "url-redirection") or this instanceof HttpRedirect::Range }

  /** Gets where it leads. */
  Node getRedirectLocation() {
    takes(this, result, "url-redirection") or
    result = this.(HttpRedirect::Range).getRedirectLocation()
  }
}

/** Provides the way to add to `HttpRedirect`. */
module HttpRedirect {
  /** A response that redirects, which no model describes. */
  abstract class Range extends Node {
    /** Gets where it leads. */
    abstract Node getRedirectLocation();
  }
}

/** A response that a browser may show. */
class HttpResponse extends Node {
  HttpResponse() { takes(this, _, "response-body") or this instanceof HttpResponse::Range }

  /** Gets its body. */
  Node getBody() {
    takes(this, result, "response-body") or result = this.(HttpResponse::Range).getBody()
  }
}

/** Provides the way to add to `HttpResponse`. */
module HttpResponse {
  /** A response that a browser may show, which no model describes. */
  abstract class Range extends Node {
    /** Gets its body. */
    abstract Node getBody();
  }
}

/** An evaluation of XPath. */
class XPathExecution extends Node {
  XPathExecution() { takes(this, _, "xpath-injection") or this instanceof XPathExecution::Range }

  /** Gets the expression. */
  Node getXPath() {
    takes(this, result, "xpath-injection") or result = this.(XPathExecution::Range).getXPath()
  }
}

/** Provides the way to add to `XPathExecution`. */
module XPathExecution {
  /** An evaluation of XPath, which no model describes. */
  abstract class Range extends Node {
    /** Gets the expression. */
    abstract Node getXPath();
  }
}

/** A search of a directory. */
class LdapExecution extends Node {
  LdapExecution() { takes(this, _, "ldap-injection") or this instanceof LdapExecution::Range }

  /** Gets its filter or its base name. */
  Node getFilter() {
    takes(this, result, "ldap-injection") or result = this.(LdapExecution::Range).getFilter()
  }
}

/** Provides the way to add to `LdapExecution`. */
module LdapExecution {
  /** A search of a directory, which no model describes. */
  abstract class Range extends Node {
    /** Gets its filter or its base name. */
    abstract Node getFilter();
  }
}

/** A use of text as a regular expression. */
class RegexExecution extends Node {
  RegexExecution() { takes(this, _, "regex-use") or this instanceof RegexExecution::Range }

  /** Gets the pattern. */
  Node getRegex() {
    takes(this, result, "regex-use") or result = this.(RegexExecution::Range).getRegex()
  }
}

/** Provides the way to add to `RegexExecution`. */
module RegexExecution {
  /** A use of text as a regular expression, which no model describes. */
  abstract class Range extends Node {
    /** Gets the pattern. */
    abstract Node getRegex();
  }
}

/** A compilation of a template. */
class TemplateConstruction extends Node {
  TemplateConstruction() {
    takes(this, _, "template-injection") or this instanceof TemplateConstruction::Range
  }

  /** Gets its text. */
  Node getSourceArg() {
    takes(this, result, "template-injection") or
    result = this.(TemplateConstruction::Range).getSourceArg()
  }
}

/** Provides the way to add to `TemplateConstruction`. */
module TemplateConstruction {
  /** A compilation of a template, which no model describes. */
  abstract class Range extends Node {
    /** Gets its text. */
    abstract Node getSourceArg();
  }
}

/** A decoding that can run code. */
class UnsafeDecoding extends Node {
  UnsafeDecoding() {
    takes(this, _, "unsafe-deserialization") or this instanceof UnsafeDecoding::Range
  }

  /** Gets the data. */
  Node getAnInput() {
    takes(this, result, "unsafe-deserialization") or
    result = this.(UnsafeDecoding::Range).getAnInput()
  }
}

/** Provides the way to add to `UnsafeDecoding`. */
module UnsafeDecoding {
  /** A decoding that can run code, which no model describes. */
  abstract class Range extends Node {
    /** Gets the data. */
    abstract Node getAnInput();
  }
}
