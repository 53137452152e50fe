/**
 * @name Untrusted text in SQL
 * @description Text that is joined to a query can change what the query means.
 * @kind path-problem
 * @problem.severity error
 * @security-severity 8.8
 * @precision high
 * @id cpp/sql-injection
 * @tags security
 *       external/cwe/cwe-089
 */

import cpp
import semmle.code.cpp.security.Injections
import SqlText::Flow::PathGraph

from SqlText::Flow::PathNode source, SqlText::Flow::PathNode sink
where SqlText::Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "This query is made from $@.", source.getNode(),
  "untrusted data"
