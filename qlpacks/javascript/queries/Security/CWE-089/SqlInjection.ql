/**
 * @name SQL injection
 * @description Untrusted data in the text of an SQL statement can change what the statement does.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 8.8
 * @precision high
 * @id js/sql-injection
 * @tags security
 *       external/cwe/cwe-089
 */

import javascript
import quern.security.NoSqlInjection
import quern.security.SqlInjection

module Flow =
  DataFlow::MergePathGraph<SqlInjection::Flow::PathNode, NoSqlInjection::Flow::PathNode,
    SqlInjection::Flow::PathGraph, NoSqlInjection::Flow::PathGraph>;

import Flow::PathGraph

from Flow::PathNode source, Flow::PathNode sink
where
  SqlInjection::Flow::flowPath(source.asPathNode1(), sink.asPathNode1()) or
  NoSqlInjection::Flow::flowPath(source.asPathNode2(), sink.asPathNode2())
select sink.getNode(), source, sink, "This query is built from $@.", source.getNode(),
  "untrusted data"
