/**
 * Tests what the built-in queries take as safe. A comment names each of their flows that ends on its line, as in
 * `$ alert=sql`, and what a path to SQL takes for granted: `assumption=function`, or a `doubt` about a check.
 */

private import codeql.Locations
private import quern.security.CommandInjection
private import quern.security.LogInjection
private import quern.security.PathInjection
private import quern.security.ReflectedXss
private import quern.security.RequestForgery
private import quern.security.SqlInjection
private import quern.security.UrlRedirect
private import quern.security.internal.Prelude
private import quern.test.InlineExpectations
private import SourceComments

private predicate isReached(Node sink, string query) {
  SqlInjection::Flow::flowTo(sink) and query = "sql"
  or
  PathInjection::Flow::flowTo(sink) and query = "path"
  or
  CommandInjection::Flow::flowTo(sink) and query = "command"
  or
  ReflectedXss::Flow::flowTo(sink) and query = "xss"
  or
  UrlRedirect::Flow::flowTo(sink) and query = "redirect"
  or
  RequestForgery::Flow::flowTo(sink) and query = "request"
  or
  LogInjection::Flow::flowTo(sink) and query = "log"
}

private module Sql = SqlInjection::Flow;

private predicate isLabelledOnTheWay(Node sink, string label, string function) {
  exists(Sql::PathNode step, Sql::PathNode end |
    end = step.getASuccessor*() and Sql::flowPath(_, end) and sink = end.getNode()
  |
    Sql::PathGraph::edges(_, step, "provenance", "assumed") and
    label = "assumption" and
    function = step.getNode().(InvokeNode).getCalleeName()
    or
    Sql::PathGraph::nodes(step, "checked", "by name") and label = "doubt" and function = ""
  )
}

private module CheckTest implements Make<SourceComments>::TestSig {
  string getARelevantTag() { result = ["alert", "assumption", "doubt"] }

  predicate hasActualResult(Location location, string element, string tag, string value) {
    exists(Node sink | location = sink.getLocation() and element = sink.toString() |
      isReached(sink, value) and tag = "alert" or isLabelledOnTheWay(sink, tag, value)
    )
  }
}

import Make<SourceComments>::MakeTest<CheckTest>
